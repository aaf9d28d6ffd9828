"""The probability of collapse with brittle elements: event-to-event analysis of samples drawn around failure paths."""

import math
from collections.abc import Generator

import numpy as np
from scipy.special import ndtr

from ..arrays import Floats
from ..failure.sequences import KnownPaths
from ..probability.mixture import Mixture, Tally
from ..probability.space import Planes
from ..probability.subset import SubsetRun, subset_simulation
from ..probability.union import Estimate
from .collapse_ductile import Checked
from .events import Event, Events, Progress, reporting
from .mode_tree import ModeTree

# This share of the samples is drawn from all first failures, which every collapse must start with.
_DEFENSIVE = 0.25
_MOST_CENTRES = 300
_SEARCH_ROUNDS, _MOST_AUDITS, _SUBSET_RUNS = 4, 3, 12
# The budget, as samples × elements.
_SAMPLES = 6e6


class BrittleCollapse:
    def __init__(self, known: KnownPaths, tree: ModeTree, target_cov: float, rng: np.random.Generator) -> None:
        self._known, self._tree, self._target, self._rng = known, tree, target_cov, rng
        self._system, self._space = known.system, known.system.space
        self._first_failures = self._system.field_planes(self._system.forces)
        size = max(len(self._system.elements), 15)
        self._budget = _SAMPLES / size * max(0.02 / target_cov, 1.0)
        self._batch = known.batch

    def run(self) -> Generator[Event, None, Checked]:
        any_failure = float(ndtr(-self._first_failures.betas).sum())
        if any_failure == 0:
            return Checked(0.0, 0.0)
        yield from self._search()
        audited = missed = 0
        for _ in range(_MOST_AUDITS):
            mixture = yield from self._tuned_mixture()
            estimate, count = yield from self._sample(mixture)
            # No collapse can weigh more than this in the estimate, wherever it lies.
            uncovered = 0.0
            if any_failure / _DEFENSIVE / count <= self._target * estimate.pf / 2:
                break
            # Otherwise the paths found carry the estimate, and failures that were found without them test that.
            failures = (yield from self._subset("Auditing by subset simulation")).failures
            heavy = mixture.weights(failures) / count > self._target * estimate.pf
            audited, missed = audited + len(failures), missed + int(heavy.sum())
            uncovered = float(heavy.mean()) if len(failures) else 1.0
            if uncovered <= self._target / 2 or not heavy.any():
                break
            yield from self._learn(self._rng.permutation(failures[heavy])[:60], as_centres=True)
        estimate = Estimate(estimate.pf, math.hypot(estimate.cov, uncovered))
        warnings = []
        if estimate.cov > 4 * self._target:
            runs = []
            for number in range(_SUBSET_RUNS):
                runs.append((yield from self._subset(f"Subset simulation {number + 1} of {_SUBSET_RUNS}")).pf)
            mean = float(np.mean(runs))
            if mean and (cov := float(np.std(np.divide(runs, mean), ddof=1)) / math.sqrt(len(runs))) < estimate.cov:
                estimate = Estimate(mean, cov)
                warnings.append("Sampling around the failure paths did not converge, so Pf is from subset simulation.")
        yield from self._tree.add_paths(self._known.found)
        return Checked(estimate.pf, estimate.cov, audited, missed, warnings=(*warnings, *self._known.warnings()))

    def _search(self) -> Events:
        """Load to collapse at points out towards every first failure, then at and around each path's design point."""
        directions = self._system.search_directions()
        yield from self._learn(np.concatenate([np.zeros((1, self._space.dimension)), 2 * directions, 5 * directions]))
        tried: set[int] = set()
        for _ in range(_SEARCH_ROUNDS):
            fresh = [path for path in self._known.likeliest(40) if id(path) not in tried]
            tried.update(map(id, fresh))
            if fresh:
                centres = np.array([1.02 * max(path.centre.betas[0], 0) * path.centre.alphas[0] for path in fresh])
                yield from self._learn(np.concatenate([centres, centres + self._rng.standard_normal(centres.shape)]))

    def _learn(self, points: Floats, as_centres: bool = False) -> Events:
        for start in range(0, len(points), 25):
            self._known.learn(points[start : start + 25], as_centres)
            yield Progress(f"Searching: {len(self._known.found):,} failure paths")
            yield from self._tree.add_paths(self._known.found, most=3)

    def _mixture(self, centres: Planes, shares: Floats | None = None) -> Mixture:
        defensive = Mixture.on(self._first_failures, cut=True)
        return Mixture.on(centres, False, shares).blended(defensive, _DEFENSIVE) if len(centres.betas) else defensive

    def _tuned_mixture(self) -> Generator[Event, None, Mixture]:
        """A path's margins ignore the order of events and can overrate it, so pilot runs set each centre's share."""
        centres = self._known.centres(_MOST_CENTRES)
        if not len(centres.betas):
            return self._mixture(centres)
        likely = np.exp(-0.25 * (np.maximum(centres.betas, 0) ** 2 - max(centres.betas.min(), 0) ** 2))
        shares, mass = likely / likely.sum(), np.zeros(len(likely))
        for _ in range(2):
            mixture, even = self._mixture(centres, shares), Mixture.on(centres, False, np.maximum(shares, 1e-8))
            for _ in range(max(1000 // self._batch, 1)):
                points = mixture.draw(min(self._batch, 1000), self._rng)
                points = points[self._known.collapse(points)]
                parts = even.densities(points) + 1e-300
                mass += mixture.weights(points) @ (parts / parts.sum(axis=1, keepdims=True))
                yield Progress("Tuning the sampling density")
            if mass.any():
                shares = 0.8 * mass / mass.sum() + 0.2 * likely / likely.sum()
        return self._mixture(centres, shares)

    def _sample(self, mixture: Mixture) -> Generator[Event, None, tuple[Estimate, int]]:
        tally = Tally()
        while tally.count < self._budget and (tally.count < 2000 or tally.estimate().cov > 0.9 * self._target):
            points = mixture.draw(self._batch, self._rng)
            tally.add(mixture.weights(points[self._known.collapse(points)]), len(points))
            pf, cov = tally.estimate()
            yield Progress(
                f"Sampling: {tally.count:,} samples", min((self._target / (cov or 1e-9)) ** 2, 1.0), pf or None
            )
        return tally.estimate(), tally.count

    def _subset(self, task: str) -> Generator[Event, None, SubsetRun]:
        simulation = subset_simulation(lambda u: self._known.load_factors(u) - 1, self._space.dimension, self._rng)
        return (yield from reporting(simulation, task))
