"""The tables that any result can have, and all of a result's tables in their order."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from ...failure.importance import VariableImportance
from ...failure.modes import Mode
from ...methods.core.estimators import Estimates, Estimator
from ...methods.core.result import Result
from ...methods.registry import DEFAULT_METHOD
from ...model.message import Message, joined
from ...model.schema import Model
from ...probability.normal import pf_of
from ..notation import beta_and_pf, beta_text, error_text, number_text, probability_text, share_text
from .over_time import time_tables
from .table import OfElement, Table

if TYPE_CHECKING:
    from ...methods.studies.compare import ComparisonLine


def all_tables(result: Result, model: Model) -> list[Table]:
    """Those that have rows. The further ones come first where the answer is in them, and not in the modes."""
    further = further_tables(result, model)
    first, later = (further, []) if result.design or result.over_time or result.evidence else ([], further)
    tables = [
        *first,
        comparison_table(getattr(result, "comparison", ())),
        _with_scope(modes_table(result.modes or ()), result),
        estimates_table(result.all_estimates()),
        *later,
        _with_scope(importance_table(result), result),
    ]
    return [table for table in tables if table.rows]


def _with_scope(table: Table, result: Result) -> Table:
    return replace(table, title=joined(" ", [table.title, result.scope_of_modes]))


def further_tables(result: Result, model: Model) -> list[Table]:
    """Those that only some methods or some models have."""
    tables = [*_own_tables(result, model), *time_tables(result)]
    if result.fatigue:
        rows = [
            (life.id, beta_text(life.beta), number_text(life.service_life), number_text(life.median_life, 3))
            for life in result.fatigue
        ]
        headers = ("Element", "β", "Service\nyears", "Median life\nyears")
        tables.append(Table("Fatigue", headers, rows, subjects=[OfElement(life.id) for life in result.fatigue]))
    return tables


def _own_tables(result: Result, model: Model) -> list[Table]:
    if result.method == DEFAULT_METHOD:  # it has none, and need not wait for the import of every other method
        return []
    from .of_methods import own_tables

    return own_tables(result, model)


def modes_table(modes: Sequence[Mode], with_pf: bool = True) -> Table:
    """Each mode's name, and below it the ids of its elements."""
    rows = []
    for number, mode in enumerate(modes, start=1):
        figures = [beta_text(mode.beta), probability_text(pf_of(mode.beta))] if with_pf else [beta_text(mode.beta)]
        share = "" if mode.share is None else share_text(mode.share)
        rows.append((str(number), *figures, share, joined("\n", [mode.name, elements_text(mode)])))
    headers = ("#", "β", "Pf", "Share", "Mode") if with_pf else ("#", "β", "Share", "Mode")
    return Table("Modes", headers, rows, text_column=len(headers) - 1)


def elements_text(mode: Mode) -> str:
    steps = [*mode.elements, "instability"] if mode.is_unstable else mode.elements
    if mode.formula is not None:  # its name says it all
        return ""
    return (", " if mode.kind == "mechanism" else " → ").join(steps)


def estimates_table(estimates: Estimates) -> Table:
    shown = [estimator for estimator in Estimator if estimator in estimates]
    rows = [(estimator.title, *beta_and_pf(estimates[estimator])) for estimator in shown]
    return Table("Estimates", ("Estimate", "β", "Pf"), rows, subjects=shown, lists_terms=True)


def comparison_table(lines: Sequence[ComparisonLine]) -> Table:
    rows = [
        (
            Message("{method}: {remark}", method=line.name, remark=line.remark),
            *beta_and_pf(line.interval if line.pf is None else line.pf),
            error_text(line.error),
            "" if line.seconds is None else f"{line.seconds:.2f}",
        )
        for line in lines
    ]
    return Table("Comparison", ("Method", "β", "Pf", "Error in Pf", "Time [s]"), rows)


def importance_table(result: Result) -> Table:
    """Of the system, the most important variable first. Its design value is that in the mode where it matters most."""
    variables = result.importance.system if result.importance else None
    rows = [_importance_row(variable) for variable in sorted(variables or (), key=lambda each: -each.importance)]
    of_system = ("System's\nimportance", "System's\n∂β/∂mean", "System's\n∂β/∂dev.")
    of_mode = ("Matters\nmost in\nmode", "Design\nvalue\nthere", "Partial\nfactor\nthere")
    return Table("Variables", ("Variable", *of_system, *of_mode), rows)


def _importance_row(variable: VariableImportance) -> tuple[str, ...]:
    def text(value: float) -> str:
        return "" if math.isnan(value) else number_text(value)

    mode = variable.leading_mode
    assert mode is not None
    of_system = (f"{variable.importance:.1%}", text(variable.dbeta_dmean), text(variable.dbeta_dstd))
    return (variable.variable, *of_system, str(mode.number), text(mode.design_value), text(mode.partial_factor))
