"""β against one mean, c.o.v. or correlation."""

from dataclasses import dataclass
from typing import Literal

import numpy as np
from pydantic import Field

from ...model.editing.variable_edits import change_variables, correlate
from ...model.errors import ModelError
from ...model.message import Message, joined
from ...model.schema import Model
from ...probability.normal import beta_of
from ..collapse import method as collapse
from ..collapse import probability_alone
from ..core.events import Events, Progress, Swept
from ..core.method import Method
from ..core.result import Result
from ..core.workers import WorkerOptions
from ..load_factors import design_points
from ..unzipping import mechanisms
from ..unzipping import method as unzipping
from .batch import analyse_each

METHODS = {
    method.name: method for method in (collapse.METHOD, unzipping.METHOD, mechanisms.METHOD, design_points.METHOD)
}
_POSSIBLE_VALUES = {"mean": (-1e30, 1e30), "cov": (0, 1e30), "rho": (-1, 1)}


class SweepOptions(WorkerOptions):
    parameter: str | None = Field(default=None, description="What to vary: mean:NAME, cov:NAME or rho:NAME,NAME.")
    start: float | None = Field(
        default=None, description="Its first value. By default the range is around the model's."
    )
    stop: float | None = Field(default=None, description="Its last value.")
    steps: int = Field(default=9, ge=2, le=1000, description="How many values.")
    using: Literal["collapse", "unzipping", "mechanisms", "design-points"] = Field(
        default="collapse",
        description="The method, with its defaults: collapse, unzipping, mechanisms or design-points.",
    )


def parse_parameter(model: Model, text: str | None) -> tuple[str, list[str]]:
    kind, _, rest = (text or "").partition(":")
    if kind not in _POSSIBLE_VALUES:
        raise ModelError("The option 'parameter' must be mean:NAME, cov:NAME or rho:NAME,NAME.")
    variables = model.variables_by_name()
    # A name may itself hold a comma, so the pair is split wherever both halves are names.
    pairs = [[rest[:at], rest[at + 1 :]] for at, letter in enumerate(rest) if letter == ","]
    readings = pairs if kind == "rho" else [[rest]]
    for names in readings:
        if len(set(names)) == len(names) and all(name in variables for name in names):
            return kind, names
    wanted = "two different variables" if kind == "rho" else "a variable"
    raise ModelError(Message("'{given}' does not name {wanted} of the model.", given=rest, wanted=wanted))


def default_range(model: Model, parameter: str | None) -> tuple[float, float]:
    kind, names = parse_parameter(model, parameter)
    variable = model.variables_by_name()[names[0]]
    if kind == "rho":
        return -0.8, 0.8
    if kind == "mean":
        reach = 0.3 * abs(variable.mean) or variable.deviation or 1.0
        return variable.mean - reach, variable.mean + reach
    if not variable.mean:
        raise ModelError(Message("Variable {variable} has a mean of zero, so it has no c.o.v.", variable=variable.name))
    cov = variable.deviation / abs(variable.mean) or 0.1
    return cov / 2, 1.5 * cov


def varied(model: Model, kind: str, names: list[str], value: float) -> Model:
    if kind == "rho":
        return correlate(model, names, value)
    return change_variables(model, names, lambda v: v.but(mean=value) if kind == "mean" else v.but(cov=value, std=None))


@dataclass(frozen=True)
class SweepPoint:
    value: float
    pf: float
    beta: float
    label: str


@dataclass(frozen=True, kw_only=True)
class SweepResult(Result):
    parameter: str
    sweep: list[SweepPoint]


def run(model: Model, options: SweepOptions) -> Events:
    kind, names = parse_parameter(model, options.parameter)
    values = _values(model, kind, options)
    models = [varied(model, kind, names, value) for value in values]
    method = probability_alone.METHOD if options.using == collapse.METHOD.name else METHODS[options.using]
    points = []
    warnings = []
    waiting = iter(values)
    for outcome in analyse_each(models, method, method.parse({"seed": options.seed}), options, "Value"):
        if isinstance(outcome, Progress):
            yield outcome
            continue
        value = next(waiting)
        if isinstance(outcome, ModelError):
            refusal = outcome
            warnings.append(Message("At {value:g}: {warning}", value=value, warning=outcome))
            continue
        assert outcome.pf is not None
        warnings += [Message("At {value:g}: {warning}", value=value, warning=warning) for warning in outcome.warnings]
        rated = outcome
        points.append(SweepPoint(value, outcome.pf, beta_of(outcome.pf), outcome.label))
        yield Swept(value, outcome.pf)
    if not points:
        raise refusal
    yield SweepResult(
        method=METHOD.name,
        label=method.title,
        meaning=Message(
            "{beta} by {method} against {parameter}.",
            beta=joined(" ", ["β", rated.scope]),
            method=method.name,
            parameter=options.parameter,
        ),
        period=rated.period,
        scope=rated.scope,
        is_of_whole_period=rated.is_of_whole_period,
        warnings=tuple(warnings),
        parameter=str(options.parameter),
        sweep=points,
    )


def _values(model: Model, kind: str, options: SweepOptions) -> list[float]:
    low, high = default_range(model, options.parameter)
    start = low if options.start is None else options.start
    stop = high if options.stop is None else options.stop
    least, greatest = _POSSIBLE_VALUES[kind]
    if not (least <= min(start, stop) and max(start, stop) <= greatest):
        template = "The sweep from {start:g} to {stop:g} leaves the values that a {kind} can have."
        raise ModelError(Message(template, start=start, stop=stop, kind=kind))
    return list(np.round(np.linspace(start, stop, options.steps), 12).tolist())


METHOD = Method(
    "sweep",
    "Parameter sweep",
    "Runs a method over a range of one mean, c.o.v. or correlation.",
    SweepOptions,
    run,
    linearises=False,
    formulas="counts",
    follows_time=True,
)
