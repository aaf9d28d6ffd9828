"""The probability of collapse with brittle elements: event-to-event analysis of samples drawn around failure paths."""

import math
from collections.abc import Generator
from typing import NamedTuple

import numpy as np

from ....arrays import Floats
from ....failure.limit_states.directions import search_directions
from ....failure.samples.cascade import Cascade, cascade_for
from ....failure.stages.known_paths import KnownPaths, unresolved_warnings
from ....model.message import Message
from ....probability.sampling.audit import Failures, blind_failures, least_covered, mended, subset_failures
from ....probability.sampling.corners import Corners
from ....probability.sampling.curved_union import audited_cover
from ....probability.sampling.mixture import Blend, Density, Mixture, Tally, weights
from ....probability.sampling.product import ProductDensity
from ....probability.space import Planes
from ....probability.unions.union import Estimate
from ...core.checked import Checked
from ...core.events import Event, Events, Progress, reporting
from ...core.tree.mode_tree import ModeTree

# This share of the samples is drawn from all first failures, which every collapse must start with.
_DEFENSIVE = 0.25
_MOST_CORNERS = 2500
_MOST_PILOTS = 6
_MOST_ROUNDS = 4
_SUBSET_RUNS = 12
_LISTED_IN_FULL = 8
_PRODUCT_FITS = 5
# A density is efficient if its samples are worth this share of their number.
_EFFICIENT = 0.12
# A path with less than this share of the likeliest one's probability is not searched around.
_WORTH_A_LOOK = 1e-2
# Budgets, as samples × elements.
_SAMPLES = 4e6
_SEARCH = 4e4
_QUICK_EFFORT = 0.15


class _Sampling(NamedTuple):
    estimate: Estimate
    samples: int
    failures: Failures


class BrittleCollapse:
    def __init__(
        self, known: KnownPaths, tree: ModeTree, target_cov: float, rng: np.random.Generator, is_quick: bool = False
    ) -> None:
        self._known = known
        self._tree = tree
        self._target = target_cov
        self._rng = rng
        self._system = known.system
        self._space = known.system.space
        self._is_quick = is_quick
        self._effort = _QUICK_EFFORT if is_quick else 1.0
        size = max(len(self._system.elements), 15)
        self._budget = self._effort * _SAMPLES / size * max(0.02 / target_cov, 1.0)
        self._batch = min(known.batch, 400) if is_quick else known.batch
        self._audited = 0
        self._missed = 0
        #: Whether the search left no likely path to look around; None before it has run.
        self._is_exhaustive: bool | None = None

    def list_paths(self, searches: bool = True) -> Events:
        """The paths alone, with no sampling. A later ``run`` goes on from them."""
        self._is_exhaustive = (yield from self._search(self._effort)) if searches else False
        yield from self._tree.add_paths(self._known.found)

    def run(self) -> Generator[Event, None, Checked]:
        rows = self._system.field_rows(self._system.forces)
        covering = audited_cover(self._space, rows, self._space.planes(rows), self._rng)
        cover = yield from reporting(covering, "Finding the first failures")
        if cover is None:
            return Checked(0.0, 0.0)
        self._cover = cover
        self._cascade, is_efficient = yield from self._tuned_cascade()
        if self._is_exhaustive is None:
            # With an efficient cascade, the paths are wanted only for the list of modes.
            self._is_exhaustive = yield from self._search(_QUICK_EFFORT / 2 if is_efficient else self._effort)
        if self._cascade is not None and is_efficient:
            density: Density = Blend((1 - _DEFENSIVE, self._cascade), (_DEFENSIVE, cover.density))
        else:
            density = yield from self._tuned_density()
        estimate, density = yield from self._audited_estimate(density, self._is_exhaustive or is_efficient)
        warnings = []
        if estimate.cov > 4 * self._target and not self._is_quick:
            by_subsets = yield from self._by_subset_simulation()
            if by_subsets.cov < estimate.cov:
                estimate = by_subsets
                warnings.append("Sampling around the failure paths did not converge, so Pf is from subset simulation.")
        if len(self._system.elements) <= _LISTED_IN_FULL and not self._is_quick:
            # Paths that share one corner are alike to the sampling, but the reader should see them all.
            points = density.draw(self._batch, self._rng)
            yield from self._learn(points[self._known.collapse(points)][:100])
        yield from self._tree.add_paths(self._known.found)
        warnings += unresolved_warnings(self._known.unresolved)
        return Checked(estimate.pf, estimate.cov, self._audited, self._missed, warnings=tuple(warnings))

    def _tuned_cascade(self) -> Generator[Event, None, tuple[Cascade | None, bool]]:
        """The density that needs no paths, where enough elements have strengths of their own, and whether it would
        reach the target alone."""
        if (cascade := cascade_for(self._system)) is None:
            return None, False
        pilot = min(self._batch, 600)
        for _ in range(4 if cascade.has_other_variables else 1):
            failures = yield from self._failures_from(cascade, pilot)
            if not failures.pf:
                return None, False
            cascade.centre_on(failures.masses @ failures.points / failures.pf)
        return cascade, failures.effective_count > _EFFICIENT * pilot

    def _audited_estimate(
        self, density: Density, is_exhaustive: bool
    ) -> Generator[Event, None, tuple[Estimate, Density]]:
        """Sample, audit the density, and mend it for as long as either falls short."""
        rounds = 2 if self._is_quick else _MOST_ROUNDS
        for rounds_left in reversed(range(rounds)):
            (pf, cov), count, own = yield from self._sample(density, may_give_up=rounds_left > rounds - 3)
            if cov <= self._target and (self._is_quick or self._is_covered(pf, count)):
                return Estimate(pf, cov), density
            audits = yield from self._audit(is_exhaustive)
            uncovered = least_covered(audits, self._target * pf * count, density)
            self._missed += len(uncovered.points)
            has_witnesses = any(failures.pf for failures in audits)
            doubt = uncovered.pf / pf if pf and has_witnesses else math.inf
            estimate = Estimate(pf, math.hypot(cov, doubt))
            if (estimate.cov <= self._target and doubt <= self._target / 2) or not rounds_left:
                break
            if not (pf or has_witnesses):
                break
            density = yield from self._mended(density, uncovered, [own, *audits], is_first=rounds_left == rounds - 1)
        return estimate, density

    def _audit(self, is_exhaustive: bool) -> Generator[Event, None, list[Failures]]:
        """Failures that were found without the paths."""
        task = "Auditing by subset simulation"
        widened = min(4 * self._batch, 4000)
        audits = yield from reporting(blind_failures(self._margin, self._space, self._rng, widened, self._batch), task)
        # One run's failures descend from few ancestors, so a search that was cut short is tested by several.
        runs = [audits.pop()]
        for _ in range(0 if is_exhaustive or self._is_quick else 3):
            runs.append((yield from reporting(subset_failures(self._margin, self._space.dimension, self._rng), task)))
        audits.append(Failures.joined([Failures(run.points, run.masses / len(runs)) for run in runs]))
        self._audited += sum(len(failures.points) for failures in audits)
        return audits

    def _mended(
        self, density: Density, uncovered: Failures, estimates: list[Failures], is_first: bool
    ) -> Generator[Event, None, Density]:
        """The paths of the failures that were not covered get corners. Components that need no paths join them."""
        if uncovered.pf:
            if is_first:
                yield from self._learn(uncovered.sample(math.ceil(300 * self._effort), self._rng))
                density = yield from self._tuned_density()
            density = mended(density, uncovered, self._margin, self._rng)
        failures = _pooled(estimates)
        for _ in range(_PRODUCT_FITS):
            pilot = Blend((0.2, density), (0.8, ProductDensity(failures)))
            found = yield from self._failures_from(pilot, math.ceil(self._budget / 25))
            failures = _pooled([failures, found])
        rivals: list[Density] = [ProductDensity(failures)]
        if self._cascade is not None:
            self._cascade.centre_on(failures.masses @ failures.points / failures.pf)
            rivals.append(self._cascade)
        blends = [Blend((1 - share, density), (share, rival)) for rival in rivals for share in (0.1, 0.5, 0.9)]
        return min(blends, key=lambda blend: float(failures.masses / failures.pf @ weights(blend, failures.points)))

    def _by_subset_simulation(self) -> Generator[Event, None, Estimate]:
        runs = []
        for number in range(1, _SUBSET_RUNS + 1):
            simulation = subset_failures(self._margin, self._space.dimension, self._rng)
            task = Message("Subset simulation {number} of {count}", number=number, count=_SUBSET_RUNS)
            failures = yield from reporting(simulation, task)
            runs.append(failures.pf)
        mean = float(np.mean(runs))
        return Estimate(mean, float(np.std(np.divide(runs, mean), ddof=1)) / math.sqrt(len(runs)) if mean else math.inf)

    def _margin(self, points: Floats) -> Floats:
        return self._known.load_factors(points) - 1

    def _search(self, effort: float) -> Generator[Event, None, bool]:
        """Load to collapse at points out towards every first failure, then around each likely path.

        True if no likely path was left to look around.
        """
        has_head_start = bool(self._known.found)
        directions = search_directions(self._system)
        yield from self._learn(np.concatenate([np.zeros((1, self._space.dimension)), 2 * directions, 5 * directions]))
        tried: set[int] = set()
        allowance = effort * _SEARCH / max(len(self._system.elements), 10)
        while self._known.found:
            ranked = self._known.likeliest(len(self._known.found))
            within = math.sqrt(ranked[0].centre.betas[0] ** 2 + 2 * math.log(1 / _WORTH_A_LOOK))
            fresh = [path for path in ranked if path.centre.betas[0] < within and id(path) not in tried][:60]
            if not fresh or allowance < 0:
                return not fresh
            tried.update(map(id, fresh))
            centres = np.array([1.02 * path.centre.betas[0] * path.centre.alphas[0] for path in fresh[:20]])
            points = [*centres, *(centres + self._rng.standard_normal(centres.shape))]
            together = max(self._known.batch // 100, 1)
            for start in range(0, len(fresh), together):
                points += self._known.turnings(fresh[start : start + together], within)
                yield Progress(Message("Searching: {count:,} failure paths", count=len(self._known.found)))
                if has_head_start and len(points) > allowance:
                    yield from self._learn(np.array(points))
                    return False
            allowance -= len(points)
            yield from self._learn(np.array(points))
        return False

    def _learn(self, points: Floats) -> Events:
        together = max(self._known.batch // 10, 25)
        for start in range(0, len(points), together):
            self._known.learn(points[start : start + together])
            yield Progress(Message("Searching: {count:,} failure paths", count=len(self._known.found)))
        yield from self._tree.add_paths(self._known.found, most=3)

    def _tuned_density(self) -> Generator[Event, None, Density]:
        """Pilot runs add the paths of collapses that lie in no known corner, and then set each corner's share.

        A path's margins ignore the order of events, so its own probability can be a poor guide.
        """
        defensive = self._cover.density
        for _ in range(2 if self._is_quick else _MOST_PILOTS):
            centres, planes = self._known.corners(_MOST_CORNERS)
            if not planes:
                return defensive
            corners = Corners(planes)
            prior = np.exp(-0.35 * (centres.betas**2 - centres.betas.min() ** 2)) + 1e-12
            prior /= prior.sum()
            corners.shares = prior
            density = self._blend(corners, centres, defensive)
            points, masses = yield from self._failures_from(density, 400 if self._is_quick else 1500)
            parts = corners.densities(points)
            inside = parts.any(axis=1)
            if inside.any():
                found = masses[inside] @ (parts[inside] / parts[inside].sum(axis=1, keepdims=True))
                corners.shares = 0.5 * prior + 0.5 * found / found.sum()
            if masses[~inside].sum() <= 0.05 * masses.sum() or self._is_covered(masses.sum(), 10_000):
                break
            yield from self._learn(points[~inside][np.argsort(-masses[~inside])[: math.ceil(150 * self._effort)]])
            if len(self._known.corners(_MOST_CORNERS)[1]) == len(planes):
                break
        return self._blend(corners, centres, defensive)

    def _blend(self, corners: Corners, centres: Planes, defensive: Density) -> Density:
        around = Mixture(centres, cut=False, shares=corners.shares)
        return Blend((0.45, corners), (0.55 - _DEFENSIVE, around), (_DEFENSIVE, defensive))

    def _is_covered(self, pf: float, samples: int) -> bool:
        """Whether the samples from the first failures alone keep any collapse, wherever it lies, from weighing much."""
        return self._cover.heaviest / _DEFENSIVE / samples <= self._target * pf / 2

    def _sample(self, density: Density, may_give_up: bool) -> Generator[Event, None, _Sampling]:
        """It gives up early where the budget would plainly not reach the target."""
        tally = Tally()
        parts = []
        fewest = 400 if self._is_quick else 2000
        while tally.count < self._budget and (tally.count < fewest or tally.estimate().cov > 0.85 * self._target):
            points = density.draw(self._batch, self._rng)
            failed = points[self._known.collapse(points)]
            parts.append(Failures(failed, weights(density, failed)))
            tally.add(parts[-1].masses, len(points))
            pf, cov = tally.estimate()
            share = min((self._target / (cov or 1e-9)) ** 2, 1.0)
            yield Progress(Message("Sampling: {count:,} samples", count=tally.count), share, pf or None)
            if may_give_up and tally.count > self._budget / 20 and tally.count > share * self._budget:
                break
        points, masses = Failures.joined(parts)
        return _Sampling(tally.estimate(), tally.count, Failures(points, masses / tally.count))

    def _failures_from(self, density: Density, count: int) -> Generator[Event, None, Failures]:
        parts = []
        for drawn in range(0, count, self._batch):
            points = density.draw(min(self._batch, count - drawn), self._rng)
            failed = points[self._known.collapse(points)]
            parts.append(Failures(failed, weights(density, failed) / count))
            yield Progress("Tuning the sampling density")
        return Failures.joined(parts)


def _pooled(estimates: list[Failures]) -> Failures:
    """Several estimates of one failure set as one, each counted by its effective number of samples."""
    estimates = [failures for failures in estimates if failures.pf]
    counts = np.array([failures.effective_count for failures in estimates])
    scale = max(failures.pf for failures in estimates)
    shares = counts / counts.sum()
    return Failures.joined(
        [Failures(f.points, f.masses / f.pf * share * scale) for f, share in zip(estimates, shares, strict=True)]
    )
