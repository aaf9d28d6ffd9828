"""Runs a method at one value of a parameter after another, until β meets the target."""

import math
from collections.abc import Callable, Generator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from ....failure.limit_states.kept import KeptMechanisms
from ....model.errors import ModelError, listed
from ....model.message import Message
from ....model.schema import Model
from ....probability.normal import density
from ....probability.variables.correlation import correlation_matrix
from ...completion.running import run_method
from ...core.events import Event, Progress, Swept
from ...core.method import Method
from ...core.result import Result
from ...core.warm_start import warmed
from ..sweep import parse_parameter, varied
from .root import RootSearch, Trial

# How near β must come to the target: at first, and after so many trials within the bracket.
_TOLERANCE = 1e-4
_LOOSER = 2e-3
_PATIENCE = 5
_MOST_TRIALS = 60
_WORDS = {"mean": "mean of {names}", "cov": "c.o.v. of {names}", "rho": "correlation of {names}"}


class Parameter(NamedTuple):
    kind: str
    names: list[str]

    @property
    def text(self) -> str:
        """As the option ``parameter`` takes it."""
        return f"{self.kind}:{','.join(self.names)}"

    @property
    def words(self) -> str:
        return Message(_WORDS[self.kind], names=listed(self.names))

    def slope_in(self, result: Result, model: Model) -> float | None:
        """dβ/d(mean) to first order, for a mean whose variable has no copies and so stands under its own name."""
        figures = (result.importance.system or ()) if result.importance and self.kind == "mean" else ()
        own = next((each for each in figures if each.variable == self.names[0]), None)
        if own is None or not math.isfinite(own.dbeta_dmean + own.dbeta_dstd):
            return None
        variable = model.variables_by_name()[own.variable]
        return own.dbeta_dmean + own.dbeta_dstd * math.copysign(variable.cov or 0.0, variable.mean)

    def search_in(self, model: Model) -> RootSearch:
        variable = model.variables_by_name()[self.names[0]]
        if self.kind == "rho":
            first, second = map(list(model.variables_by_name()).index, self.names)
            return RootSearch(float(correlation_matrix(model)[first, second]), 1.0, -1.0, 1.0)
        if self.kind == "cov":
            if not variable.mean:
                template = "Variable {variable} has a mean of zero, so it has no c.o.v."
                raise ModelError(Message(template, variable=variable.name))
            cov = variable.deviation / abs(variable.mean) or 0.1
            return RootSearch(cov, cov, 0.0, 10.0)
        # A c.o.v. would shrink the scatter to nothing on the way through zero.
        keeps_sign = variable.cov is not None or variable.name in model.strength_names()
        low = 0.0 if keeps_sign and variable.mean > 0 else -math.inf
        high = 0.0 if keeps_sign and variable.mean < 0 else math.inf
        return RootSearch(variable.mean, abs(variable.mean) or variable.deviation or 1.0, low, high)


def parameters_of(model: Model) -> list[Parameter]:
    """Those to offer: every mean, the c.o.v. of what is random, and the correlations that join just two variables."""
    means = [Parameter("mean", [variable.name]) for variable in model.variables]
    covs = [Parameter("cov", [variable.name]) for variable in model.variables if variable.mean and variable.deviation]
    pairs = [Parameter("rho", list(group.between)) for group in model.correlations if len(group.between) == 2]
    return [*means, *covs, *pairs]


class Run(NamedTuple):
    value: float
    model: Model
    result: Result
    #: They are passed on only for the value that is taken.
    events: Sequence[Event]

    @property
    def beta(self) -> float:
        assert self.result.beta is not None
        return self.result.beta

    @property
    def beta_error(self) -> float:
        """The standard error of a sampled β: that of Pf over φ(β)."""
        height = float(density(np.array(self.beta)))
        return (self.result.pf_cov or 0.0) * (self.result.pf or 0.0) / height if height else 0.0


class Fit(NamedTuple):
    run: Run
    #: dβ/d(value) there, where the trials tell it.
    slope: float | None
    trials: list[Swept]


@dataclass(frozen=True)
class Fitter:
    model: Model
    parameter: Parameter
    target: float
    method: Method
    seed: int
    #: Each trial starts from the mechanisms of the one before.
    kept: KeptMechanisms = field(default_factory=KeptMechanisms)

    @classmethod
    def of(cls, model: Model, parameter: str | None, target: float, method: Method, seed: int) -> "Fitter":
        return cls(model, Parameter(*parse_parameter(model, parameter)), target, method, seed)

    def fit(self, prepared: Callable[[Model], Model] = lambda model: model) -> Generator[Event, None, Fit]:
        """``prepared`` turns the model at each value into the one that is analysed."""
        search = self.parameter.search_in(self.model)
        best = yield from self._run(search.start, prepared)
        search.slope = self.parameter.slope_in(best.result, best.model)
        search.add(Trial(best.value, best.beta - self.target))
        trials = [Swept(best.value, best.result.pf or 0.0)]
        for _ in range(_MOST_TRIALS):
            if self._is_near(best, search.tried_in_bracket) or (value := search.next_value()) is None:
                break
            try:
                run = yield from self._run(value, prepared)
            except ModelError:  # such as a mean that its distribution cannot have
                search.add(Trial(value, None))
                continue
            search.add(Trial(value, run.beta - self.target))
            trials.append(Swept(value, run.result.pf or 0.0))
            best = min(best, run, key=lambda each: abs(each.beta - self.target))
        if search.bracket is None and not self._is_near(best, _PATIENCE):
            raise self._out_of_reach(best, trials)
        return Fit(best, search.slope_at(best.value), trials)

    def _is_near(self, run: Run, tried_in_bracket: int) -> bool:
        """Nothing is gained by coming much nearer than β's own error."""
        tolerance = _TOLERANCE if tried_in_bracket < _PATIENCE else _LOOSER
        return abs(run.beta - self.target) <= max(tolerance, min(run.beta_error / 2, _LOOSER))

    def _run(self, value: float, prepared: Callable[[Model], Model]) -> Generator[Event, None, Run]:
        model = prepared(varied(self.model, *self.parameter, value))
        progress = Progress(Message("Trying {parameter} = {value:.5g}", parameter=self.parameter.words, value=value))
        events: list[Event] = []
        for event in warmed(run_method(self.method, model, self.method.parse({"seed": self.seed})), self.kept):
            if not isinstance(event, Progress | Result):
                events.append(event)
            yield progress
        assert isinstance(event, Result)
        return Run(value, model, event, events)

    def _out_of_reach(self, best: Run, trials: Sequence[Swept]) -> ModelError:
        template = (
            "No {parameter} from {low:.3g} to {high:.3g} gives β = {target:g}; "
            "the nearest is β = {beta:.2f}, at {value:.4g}."
        )
        values = [trial.value for trial in trials]
        reach = {"low": min(values), "high": max(values), "beta": best.beta, "value": best.value}
        return ModelError(Message(template, parameter=self.parameter.words, target=self.target, **reach))
