"""A result as tables of text, for the terminal and for the window."""

from collections.abc import Sequence
from dataclasses import dataclass

from ..failure.modes import Mode
from ..methods.result import Result
from ..model.schema import Model
from ..probability.normal import beta_of, pf_of
from .notation import beta_text, number_text, probability_text

_ESTIMATE_NAMES = {"exact_paths": "The paths found, without equivalent margins"}


@dataclass(frozen=True)
class Table:
    title: str
    headers: tuple[str, ...]
    rows: Sequence[tuple[str, ...]]
    #: The column of words; all others hold figures.
    text_column: int = 0


def _mode_row(number: int, mode: Mode) -> tuple[str, ...]:
    elements = (", " if mode.kind == "mechanism" else " → ").join(mode.elements)
    return str(number), beta_text(mode.beta), probability_text(pf_of(mode.beta)), elements


def modes_table(modes: Sequence[Mode]) -> Table:
    rows = [_mode_row(number, mode) for number, mode in enumerate(modes, start=1)]
    return Table("Modes", ("#", "β", "Pf", "Elements"), rows, text_column=3)


def detail_tables(result: Result, model: Model) -> list[Table]:
    """Every table but that of the modes."""
    details, units, tables = result.details, model.units, []
    if "estimates" in details:
        rows = [_estimate_row(name, value) for name, value in details["estimates"].items()]
        tables.append(Table("Estimates", ("Estimate", "β", "Pf"), rows))
    for key, header in (("elements", "Element"), ("members", "Member")):
        if key in details:
            entries = sorted(details[key], key=lambda entry: round(entry["beta"], 9))
            rows = [(e["id"], beta_text(e["beta"]), probability_text(pf_of(e["beta"]))) for e in entries]
            tables.append(Table(key.capitalize(), (header, "β", "Pf"), rows))
    force, length, moment = units.force, units.length, units.moment
    for key, title, headers in (
        ("reactions", "Reactions", ("Node", f"Fx [{force}]", f"Fy [{force}]", f"M [{moment}]")),
        ("displacements", "Displacements", ("Node", f"x [{length}]", f"y [{length}]", "Rotation")),
        ("member_forces", "Forces", ("Member", f"N [{force}]", f"M start [{moment}]", f"M end [{moment}]")),
    ):
        if key in details:
            rows = [(name, *map(number_text, values)) for name, values in details[key].items()]
            tables.append(Table(title, headers, rows))
    return tables


def _estimate_row(name: str, pf: float) -> tuple[str, ...]:
    return _ESTIMATE_NAMES[name], beta_text(beta_of(pf)), probability_text(pf)
