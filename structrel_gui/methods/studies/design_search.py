"""Moves a design towards the least cost that has a target β.

At each design the failure modes are searched for anew and added to those known. Each known mode's β is then taken as
linear in the logarithms of the groups' sizes, and the cheapest design within a move limit is the next one.
"""

import math
from collections.abc import Generator, Hashable, Sequence
from itertools import compress
from typing import NamedTuple

import numpy as np
import scipy

from ...arrays import Floats
from ...failure.elements.element_set import Scatter
from ...failure.frames.system import FailureSystem
from ...failure.limit_states.kept import KeptMechanisms
from ...failure.limit_states.span_hinges import with_one_hinge_per_stretch
from ...failure.modes import Mode, margin_key
from ...failure.samples.second_order import SecondOrderSamples
from ...failure.second_order.margins import planes_near
from ...failure.stages.cache import StageCache
from ...failure.stages.known_paths import KnownPaths
from ...failure.stages.paths import closing_of, mode_of_rated, rate_paths
from ...failure.stages.stage import Path
from ...failure.time.judges import judge_for
from ...model.editing.sizing import Sized, resized, weights
from ...model.periods import depends_on_time
from ...model.schema import Model
from ...probability.normal import beta_of, pf_of
from ...probability.sampling.smooth_union import SmoothUnion
from ...probability.space import Planes
from ...probability.unions.union import union_probability
from ..core.checked import Checked
from ..core.events import ROOT, Branch, Event, Events, ModeFound, Progress, with_whole_tree
from ..core.tree.failure_tree import FailureTree
from ..core.tree.mode_tree import ModeTree
from ..core.warm_start import warmed
from ..solvers.frames.brittle import BrittleCollapse
from ..solvers.frames.checking import checked_probability
from ..solvers.life import LifeStudy
from ..unzipping.search import UnzippingSearch

_MOST_MECHANISMS = 200
_MOST_PATHS = 30
_STAGES = 1500
_DIFFERENCE = 0.01
_NEAR = 0.7
# Within this move of a design, the slopes and the failure paths that were found there still serve.
_NEARBY = 0.05
_FAR = 30.0
_ROUGH_COV = 0.04
# A shortfall of 1 in β counts as much as this many e-folds of cost.
_PENALTY = 50.0


class _Slopes(NamedTuple):
    design: Floats
    slopes: Floats


class DesignSearch:
    """A design is the logarithm of each group's factor."""

    def __init__(self, model: Model, variables: Sequence[Sized], level: int | None, seed: int) -> None:
        self._model = model
        self._variables = variables
        self._level = level
        self._seed = seed
        self._stations = (with_one_hinge_per_stretch(model) if level else FailureSystem(model)).structure.stations
        self.low, self.high = np.log([(variable.least, variable.greatest) for variable in variables]).T
        each = weights(model)
        self._weights = np.array([sum(each[member] for member in variable.members) for variable in variables])
        self._costs = self._weights * [variable.group.cost for variable in variables]
        self._fixed = sum(each.values()) - float(self._weights.sum())
        self._by_peaks = model.is_second_order and not level
        #: The plastic rates of ductile mechanisms, the design points of second-order modes, or else failure paths.
        self._known: dict[Hashable, Floats | Path] = {}
        self._kept = KeptMechanisms()
        self._searched_at = np.full(len(variables), np.inf)
        #: Of each known mode, the slopes of its β and the design at which they were taken.
        self._slopes: dict[Hashable, _Slopes] = {}
        self._last_rated: tuple[Hashable, Planes] | None = None

    def model_of(self, design: Floats) -> Model:
        return resized(self._model, self._variables, np.exp(design).tolist())

    def weight(self, design: Floats) -> float:
        return self._fixed + float(self._weights @ np.exp(design))

    def cost(self, design: Floats) -> float:
        return self._fixed + float(self._costs @ np.exp(design))

    def rate(
        self, design: Floats, target: float, progress: Progress, is_thorough: bool = False
    ) -> Generator[Event, None, float]:
        """The system's β, from a search whose modes are kept. A brittle one is audited only if ``is_thorough``."""
        system = self._system_of(design)
        if self._level:
            stages = _STAGES // (1 if system.space.is_linear else 5)
            unzipping = UnzippingSearch(system, self._level, None, False).run(stages)
            return _first_order_beta((yield from self._learn(system, unzipping, progress)))
        over_years = depends_on_time(self._model)
        tree = ModeTree(system)
        is_brittle = not (system.is_ductile or self._by_peaks or system.sites.resist_any_load())

        beta = math.nan

        def check() -> Events:
            nonlocal beta
            if is_brittle and not is_thorough:
                checked = yield from self._quick_check(design, tree, None if over_years else target)
            else:
                checked = yield from checked_probability(tree, _ROUGH_COV, self._seed)
            if over_years:
                study = LifeStudy(system, judge_for(system), self._seed)
                checked = yield from study.check(checked, tree.modes, _ROUGH_COV)
            beta = beta_of(checked.pf)

        yield from self._learn(system, warmed(check(), self._kept), progress)
        return beta

    def _quick_check(self, design: Floats, tree: ModeTree, target: float | None) -> Generator[Event, None, Checked]:
        """It starts from the paths of the earlier designs. Their first-order union serves while the target is far."""
        paths = KnownPaths(tree.stages)
        paths.add(tuple(path) for path in self._known.values())
        collapse = BrittleCollapse(paths, tree, _ROUGH_COV, np.random.default_rng(self._seed), is_quick=True)
        searches = not paths.found or np.abs(design - self._searched_at).max() > _NEARBY
        if searches:
            self._searched_at = design
        yield from collapse.list_paths(searches)
        if target is not None and tree.modes and abs((beta := _first_order_beta(tree.modes)) - target) > _NEAR:
            return Checked(pf_of(beta), math.inf)
        return (yield from collapse.run())

    def _learn(self, system: FailureSystem, events: Events, progress: Progress) -> Generator[Event, None, list[Mode]]:
        tree = FailureTree()
        stages = StageCache(system)
        for event in with_whole_tree(events):
            if isinstance(event, Branch):
                tree.add(event)
            elif isinstance(event, ModeFound):
                tree.add_mode(event.mode)
            elif isinstance(event, Progress):
                yield progress
        if self._by_peaks:
            likeliest = (mode for mode in tree.modes[:_MOST_PATHS] if mode.has_design_point)
            self._known |= {(mode.name, mode.elements): mode.beta * mode.plane.alphas[0] for mode in likeliest}
            return tree.modes
        is_plastic = system.is_ductile and not self._level
        for path in (tree.path(mode.node) for mode in tree.modes[: _MOST_MECHANISMS if is_plastic else _MOST_PATHS]):
            if is_plastic:
                rates = closing_of(stages[path[:-1]], path[-1]).rates
                self._known[margin_key(rates)] = rates
            else:
                self._known[path] = path
        return tree.modes

    def union_beta(self, design: Floats) -> float:
        """Of the known modes alone."""
        return beta_of(union_probability(self._known_planes(design), 5e-3).pf)

    def improved(
        self, design: Floats, beta: float, target: float, moves: Floats, progress: Progress, corrects: bool = False
    ) -> Generator[Event, None, Floats]:
        """The cheapest design within the moves that reaches the target, or else the one with the highest β.

        A step that only ``corrects`` the last one takes its slopes, however long that was.
        """
        low = np.maximum(self.low - design, -moves)
        high = np.minimum(self.high - design, moves)
        planes = self._known_planes(design)
        most = (
            _MOST_PATHS
            if self._by_peaks or any(isinstance(mode, tuple) for mode in self._known.values())
            else _MOST_MECHANISMS
        )
        kept = np.argsort(planes.betas, kind="stable")[: min(most, int((planes.betas < _FAR).sum()))]
        entries = list(self._known.items())
        self._known = dict(entries[index] for index in kept)
        planes = planes.pick(kept)
        if not len(kept) or planes.betas[0] < -5:
            return np.asarray(design + (low if beta > target else high))
        slopes = yield from self._slopes_at(design, planes, math.inf if corrects else _NEARBY, progress)
        union = SmoothUnion(planes, target, np.random.default_rng(self._seed))
        offset = beta - union.beta(planes.betas)[0] if -1 < beta < target + 1 else 0.0

        def objective(trial: Floats) -> tuple[float, Floats]:
            costs = self._costs * np.exp(design + trial[:-1])
            return math.log(costs.sum()) + _PENALTY * trial[-1], np.append(costs / costs.sum(), _PENALTY)

        constraint = {
            "type": "ineq",
            "fun": lambda trial: union.beta(planes.betas + slopes @ trial[:-1])[0] + offset + trial[-1] - target,
            "jac": lambda trial: np.append(union.beta(planes.betas + slopes @ trial[:-1])[1] @ slopes, 1.0),
        }
        start = np.append(0 * design, np.clip(target - beta, 0, 20))
        bounds = [*zip(low, high, strict=True), (0, None)]
        options = {"maxiter": 40, "ftol": 1e-6}
        found = scipy.optimize.minimize(
            objective, start, jac=True, method="SLSQP", bounds=bounds, constraints=constraint, options=options
        )
        return np.asarray(design + np.clip(found.x[:-1], low, high))

    def _slopes_at(
        self, design: Floats, planes: Planes, reach: float, progress: Progress
    ) -> Generator[Event, None, Floats]:
        """∂β/∂design of the known modes, whose planes these are: (modes, groups)."""
        nearby = {key: taken for key, taken in self._slopes.items() if np.abs(taken.design - design).max() <= reach}
        is_new = [key not in nearby for key in self._known]
        new = list(compress(self._known, is_new))
        slopes = np.empty((len(new), len(design)))
        for index, step in enumerate(_DIFFERENCE * np.eye(len(design)) if new else ()):
            betas = self._planes(design + step, new).betas
            slopes[:, index] = np.clip((betas - planes.pick(is_new).betas) / _DIFFERENCE, -50, 50)
            yield progress
        self._slopes = nearby | {key: _Slopes(design, own) for key, own in zip(new, slopes, strict=True)}
        return np.array([self._slopes[key].slopes for key in self._known])

    def _system_of(self, design: Floats) -> FailureSystem:
        """With the same elements in the same order for every design."""
        scatter = Scatter.FORCES if self._level else Scatter.WHERE_COLLAPSE_DEPENDS_ON_IT
        return FailureSystem(self.model_of(design), self._stations, merges_shared_hinges=False, scatter=scatter)

    def _known_planes(self, design: Floats) -> Planes:
        """The last answer is kept, since a design is rated and then improved."""
        question = design.tobytes(), tuple(self._known)
        if self._by_peaks or self._last_rated is None or self._last_rated[0] != question:
            self._last_rated = question, self._planes(design, list(self._known))
        return self._last_rated[1]

    def _planes(self, design: Floats, keys: Sequence[Hashable]) -> Planes:
        system = self._system_of(design)
        modes = [self._known[key] for key in keys]
        if modes and self._by_peaks:
            return planes_near(SecondOrderSamples(system), np.array(modes))
        if modes and not isinstance(modes[0], tuple):
            return system.space.planes(system.work.margin(np.array(modes)))
        stages = StageCache(system)
        paths = rate_paths(stages, [tuple(path) for path in modes])
        return Planes.joined([mode_of_rated(stages, rated, ROOT).plane for rated in paths])


def _first_order_beta(modes: Sequence[Mode]) -> float:
    return beta_of(union_probability(Planes.joined([mode.plane for mode in modes])).pf)
