"""The lightest design that is safe enough (Thoft-Christensen's review, section 6), verified by collapse."""

import math
from collections.abc import Generator, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Annotated, Literal, NamedTuple

import numpy as np
from pydantic import BeforeValidator, Field

from ...arrays import Floats
from ...failure.frames.system import FailureSystem
from ...model.editing.sizing import Sized, design_variables, weights
from ...model.errors import ModelError, listed
from ...model.message import Message, joined
from ...model.periods import interval_scope, renewed_names
from ...model.schema import Model
from ..collapse import method as collapse
from ..completion.running import run_method
from ..core.events import Designed, Event, Events, Progress
from ..core.method import Method
from ..core.options import TargetOptions, level_or
from ..core.result import Result
from .design_search import DesignSearch

_FIRST_MOVE = 0.6
_CORRECTING_MOVE = 0.05
_MOST_CORRECTIONS = 3
# A design is taken if its β lies this far above the target at most, and each step aims at the middle of that.
_BAND = 0.01
_SETTLED = 1.5e-3
# A checked β this far short of the search's is not down to sampling error.
_MISSED_A_MODE = 0.04
_OTHER_TARGETS = (0.5, 1.0), (-0.5, -1.0)


class OptimizeOptions(TargetOptions):
    level: Annotated[int | Literal["collapse"], BeforeValidator(level_or("collapse"))] = Field(
        default="collapse", title="Level", description="Failure is 'collapse', or this many elements failing."
    )
    iterations: int = Field(default=30, ge=1, le=500, title="Iterations", description="The most designs to try.")


@dataclass(frozen=True)
class SizedGroup:
    name: str
    members: Sequence[str]
    #: On its first area.
    factor: float
    area: float
    #: The bound of its area that it has reached.
    bound: Literal["least", "greatest"] | None


@dataclass(frozen=True, kw_only=True)
class DesignResult(collapse.CollapseResult):
    target_beta: float
    level: int | Literal["collapse"]
    reached: bool
    #: The design's β at that level.
    level_beta: float
    weight: float
    initial_weight: float
    cost: float
    groups: list[SizedGroup]
    history: list[Designed]
    #: Rough designs for other targets, by rising β.
    weight_curve: list[Designed]


class _Trial(NamedTuple):
    design: Floats
    beta: float


class _Verified(NamedTuple):
    result: collapse.CollapseResult
    #: They are passed on only for the design that is taken.
    events: list[Event]


def run(model: Model, options: OptimizeOptions) -> Events:
    if not FailureSystem(model).space.dimension:
        raise ModelError("No variable is random, so there is no β to design for.")
    caveats = list(_warnings_on_time(model, options))
    model = model.but(evidence=())
    variables = design_variables(model)
    target = options.target_for(model)
    level = None if options.level == "collapse" else options.level
    search = DesignSearch(model, variables, level, options.seed)
    trials: list[_Trial] = []
    has_settled = yield from _descend(search, target, options.iterations, trials)
    safe = [trial for trial in trials if trial.beta >= target]
    safest = max(trials, key=lambda trial: trial.beta)
    best = min(safe, key=lambda trial: search.cost(trial.design), default=safest)
    if level is None:
        best, verified = yield from _corrected(
            search, best.design, target, options.seed, _MOST_CORRECTIONS if safe else 0
        )
        if has_settled and best.beta > target + _BAND:
            best, verified = yield from _trimmed(search, best, verified, target, options.seed)
    else:
        verified = yield from _verified(search, best.design, options.seed)
    weight_curve = yield from _weight_against_target(search, best, target)
    yield from verified.events

    designed = search.model_of(best.design)
    factors = np.exp(best.design).tolist()
    result = DesignResult(
        **vars(replace(verified.result, method=METHOD.name, design=designed)),
        target_beta=target,
        level=options.level,
        reached=best.beta >= target and not verified.result.left_out,
        level_beta=best.beta,
        weight=search.weight(best.design),
        initial_weight=sum(weights(model).values()),
        cost=search.cost(best.design),
        groups=[_sized_group(designed, *pair) for pair in zip(variables, factors, strict=True)],
        history=[Designed(search.weight(trial.design), trial.beta) for trial in trials],
        weight_curve=weight_curve,
    )
    yield replace(
        result,
        label=joined(", ", ["new design" if result.reached else "target not reached", result.label]),
        meaning=Message("{meaning} It is that of the new design, which is a local optimum.", meaning=result.meaning),
        warnings=(*caveats, *_warnings(result, has_settled), *result.warnings),
        notes=(*_notes(result, model.units.force), *result.notes),
    )


def _warnings_on_time(model: Model, options: OptimizeOptions) -> Iterator[str]:
    if model.evidence:
        yield "The new design is without the evidence, since it is not the structure that survived."
    if renewed_names(model) and options.level != "collapse":
        template = "The β at level {level}, which the design aims at, is {scope}."
        yield Message(template, level=options.level, scope=interval_scope(model.but(evidence=())))


def _warnings(result: DesignResult, has_settled: bool) -> Iterator[str]:
    iterations = len(result.history)
    if result.left_out and result.level_beta >= result.target_beta:
        effects = listed([finding.effect.value for finding in result.left_out])
        template = "Do not use this design: it was sized without {effects}. Turn that on, and optimize again."
        yield Message(template, effects=effects)
    elif not result.reached:
        how = "within the groups' bounds" if has_settled else Message("in {count} iterations", count=iterations)
        template = "The target β = {target:g} was not reached {how}; the best design has {beta}."
        yield Message(template, target=result.target_beta, how=how, beta=_beta_at_level(result))
    elif not has_settled:
        template = "The search had not settled after {count} iterations, so a lighter design may exist."
        yield Message(template, count=iterations)


def _notes(result: DesignResult, unit: str) -> Iterator[str]:
    size = f"{result.weight:.4g} {unit} ({result.weight / result.initial_weight - 1:+.1%})"
    template = "The design weighs {size}, with {beta}."
    if result.left_out:
        template = "The design weighs {size}, with {beta} in the model as it stands."
    yield Message(template, size=size, beta=_beta_at_level(result))
    if result.level != "collapse" and result.design and result.design.is_second_order:
        yield "The β at a level is that of first-order theory, and the design's Pf of collapse is second-order."
    if bounded := [group.name for group in result.groups if group.bound]:
        yield Message("At a bound of its area: {groups}.", groups=listed(bounded))


def _beta_at_level(result: DesignResult) -> str:
    if result.level == "collapse":
        return Message("β = {beta:.3f}", beta=result.level_beta)
    return Message("β = {beta:.3f} at level {level}", beta=result.level_beta, level=result.level)


def _corrected(
    search: DesignSearch, design: Floats, target: float, seed: int, most_corrections: int
) -> Generator[Event, None, tuple[_Trial, _Verified]]:
    """Small steps on, while the checked answer falls short of the target that the search had met."""
    corrections = 0
    while True:
        verified = yield from _verified(search, design, seed)
        trial = _Trial(design, verified.result.beta or 0.0)
        if trial.beta >= target or corrections == most_corrections:
            return trial, verified
        moves = np.full(len(design), _CORRECTING_MOVE)
        aim = target + _BAND
        progress = Progress("Correcting the design")
        if trial.beta < target - _MISSED_A_MODE:
            yield from search.rate(design, aim, progress, is_thorough=True)
        design = yield from search.improved(design, trial.beta, aim, moves, progress)
        corrections += 1


def _trimmed(
    search: DesignSearch, safe: _Trial, verified: _Verified, target: float, seed: int
) -> Generator[Event, None, tuple[_Trial, _Verified]]:
    """One small step back, where the checked answer has more in hand than the search's rough one had."""
    moves = np.full(len(safe.design), _CORRECTING_MOVE)
    progress = Progress("Correcting the design")
    design = yield from search.improved(safe.design, safe.beta, target + _BAND / 2, moves, progress)
    if math.log(search.cost(safe.design) / search.cost(design)) < _SETTLED:
        return safe, verified
    lighter, its_check = yield from _corrected(search, design, target, seed, most_corrections=0)
    return (lighter, its_check) if lighter.beta >= target else (safe, verified)


def _verified(search: DesignSearch, design: Floats, seed: int) -> Generator[Event, None, _Verified]:
    events: list[Event] = []
    for event in run_method(collapse.METHOD, search.model_of(design), collapse.CollapseOptions(seed=seed)):
        if not isinstance(event, Progress | Result):
            events.append(event)
        yield Progress("Verifying the design by collapse")
    assert isinstance(event, collapse.CollapseResult)
    return _Verified(event, events)


def _descend(
    search: DesignSearch, target: float, iterations: int, trials: list[_Trial]
) -> Generator[Event, None, bool]:
    """Adds each design tried. True if the search settled."""
    design = np.clip(0.0, search.low, search.high)
    moves = np.full(len(design), _FIRST_MOVE)
    last_step = 0 * design
    aim = target + _BAND / 2
    for number in range(1, iterations + 1):
        progress = Progress(
            Message("Design {number}: weight {weight:.4g}", number=number, weight=search.weight(design))
        )
        beta = yield from search.rate(design, aim, progress)
        trials.append(_Trial(design, beta))
        yield Designed(search.weight(design), beta)
        step = (yield from search.improved(design, beta, aim, moves, progress)) - design
        gain = abs(math.log(search.cost(design + step) / search.cost(design)))
        if np.abs(step).max() < 2e-4 or (gain < _SETTLED and 0 <= beta - target <= _BAND):
            return True
        # A group that turns round has passed its optimum, and takes shorter steps.
        moves = np.where(step * last_step < 0, np.maximum(moves / 2, 0.01), np.minimum(1.2 * moves, _FIRST_MOVE))
        design = design + step
        last_step = step
        if number > 8 and all(abs(trial.beta - beta) < 2e-3 and trial.beta < aim - _BAND for trial in trials[-4:]):
            return True
    return False


def _weight_against_target(search: DesignSearch, best: _Trial, target: float) -> Generator[Event, None, list[Designed]]:
    """Rough designs for other targets, from the modes that are known."""
    points = [Designed(search.weight(best.design), best.beta)]
    offset = best.beta - search.union_beta(best.design) if math.isfinite(best.beta) else math.nan
    if not abs(offset) < 1:
        return points
    progress = Progress("Trying other targets")
    for shifts in _OTHER_TARGETS:
        design, beta = best
        for shift in shifts:
            aim = min(target, best.beta) + shift
            for move, corrects in ((0.3, False), (0.1, True)):
                design = yield from search.improved(design, beta, aim, np.full(len(design), move), progress, corrects)
                beta = search.union_beta(design) + offset
            if abs(beta - aim) < 0.25:
                points.append(Designed(search.weight(design), beta))
    return sorted(points, key=lambda point: point.beta)


def _sized_group(designed: Model, variable: Sized, factor: float) -> SizedGroup:
    section = designed.sections_by_name()[designed.members_by_id()[variable.members[0]].section]
    group = SizedGroup(variable.group.name, variable.members, factor, section.A, bound=None)
    if factor < 1.001 * variable.least:
        return replace(group, bound="least")
    if factor > 0.999 * variable.greatest:
        return replace(group, bound="greatest")
    return group


METHOD = Method(
    "optimize",
    "Optimal design",
    "Finds the lightest sizes of the member groups that reach a target β, and verifies them by collapse.",
    OptimizeOptions,
    run,
    linearises=False,
    follows_time=True,
)
