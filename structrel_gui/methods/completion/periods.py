"""Says what span of time a result is for, and sets the whole period beside a method that knows only one interval."""

from collections.abc import Generator
from dataclasses import replace

from ...model.errors import ModelError
from ...model.message import Message, joined
from ...model.periods import depends_on_time, interval_scope, one_interval, renewed_names, whole_period, whole_scope
from ...model.schema import Model
from ..core.checked import QUICK_COV, Checked
from ..core.events import Event, Progress, quietly
from ..core.over_time import Figure
from ..core.result import Result
from ..solvers.choice import solver_for
from .quick_check import USELESS_COV, figures_of


def with_period(result: Result, model: Model) -> Result:
    """For a result that is of the model's own reference period and evidence."""
    if result.scope or not whole_scope(model):
        return result
    result = _with_scope(result, whole_period(model), whole_scope(model))
    if depends_on_time(model):
        return _with_modes_of_one_interval(result, interval_scope(model))
    if model.reference_period:
        note = "No variable is renewed within the reference period, so each distribution counts as that of all of it."
    else:
        note = "No reference period is set, so each variable takes one value."
    return replace(result, notes=(*result.notes, note))


def _with_scope(result: Result, period: float | None, scope: str) -> Result:
    label = joined(", ", [scope, result.label])
    meaning = joined(" ", [result.meaning, Message("It is {scope}.", scope=scope)])
    return replace(result, period=period, scope=scope, label=label, meaning=meaning)


def _with_modes_of_one_interval(result: Result, scope: str) -> Result:
    note = Message("The modes, the importances and the screening are {scope}.", scope=scope)
    findings = [replace(finding, scope=scope) for finding in result.left_out]
    reworded = {old.sentence: new.sentence for old, new in zip(result.left_out, findings, strict=True)}
    warnings = tuple(reworded.get(warning, warning) for warning in result.warnings)
    return replace(
        result, scope_of_modes=scope, notes=(note, *result.notes), warnings=warnings, left_out=tuple(findings)
    )


def beside_whole_period(result: Result, model: Model, seed: int) -> Generator[Event, None, Result]:
    """For a result that has one value of each variable and no evidence, although the model asks for more."""
    if result.pf is None:
        return result
    checked = None
    if result.limit_state != "shakedown":
        checked = yield from quietly(_quick_check(model, seed), Progress("Finding the answer for the whole period"))
    left_out = [
        "takes one value of each variable" if renewed_names(model) else "",
        "does not use the evidence" if model.evidence else "",
    ]
    template = "These figures are {scope}, since the method {left_out}."
    sentences = [Message(template, scope=interval_scope(model), left_out=joined(" and ", left_out))]
    figure = None
    if checked is not None and checked.cov < USELESS_COV:
        figure = Figure(checked.pf, checked.cov)
        template = "The method collapse gives {found} {scope}."
        sentences.append(Message(template, found=figures_of(checked.pf), scope=whole_scope(model)))
    return replace(
        _with_scope(result, one_interval(model), interval_scope(model)),
        is_checked=False,
        is_of_whole_period=False,
        whole_period=figure,
        warnings=(joined(" ", sentences), *result.warnings),
    )


def _quick_check(model: Model, seed: int) -> Generator[Event, None, Checked | None]:
    from ..solvers.life import LifeStudy

    try:
        search = solver_for(model).collapse_search("limit")
        study = LifeStudy(search.system, search.judge(), seed)
        once = yield from search.check(2 * QUICK_COV, seed)
        return (yield from study.check(once, search.modes, QUICK_COV))
    except ModelError:  # the method's own result stands without it
        return None
