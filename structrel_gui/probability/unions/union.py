"""Series systems: the probability that at least one linear margin fails, with a small relative error at any β.

The margins are gathered into bundles of nearly parallel ones, and P(⋃) = Σₖ P(bundle k fails, no earlier one does).
On a line along a bundle's first α that event is an interval, whose probability is exact; only the lines are sampled.
The sum has no cancellation, unlike 1 − Φₙ(β; ρ).
"""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from scipy.special import ndtr, ndtri

from ...arrays import Floats
from ..normal import between
from ..space import Planes
from .sobol import uniform_points

_FEWEST_REPLICATES = 12
# A replicate has 2 to this power of lines, and fewer for a c.o.v. that is rough.
_POWER = 9
_ROUGH_POWER = 6
_ROUGH = 0.01
# So few of Sobol's points are no more even than random ones past these dimensions.
_EVEN_DIMENSIONS = 32
# Replicates are worked out together while that takes no more numbers than this.
_AT_ONCE = 250_000
# Margins whose probabilities sum to less than this share of the largest cannot change a printed digit.
_NEGLIGIBLE = 1e-6
# Evaluations of one margin on one line: about ten seconds' worth.
_MOST_WORK = 1.5e9
# What a bundle costs in those, however few lines it has.
_WORK_OF_A_BUNDLE = 2e4


class Estimate(NamedTuple):
    """A probability and its coefficient of variation, which is zero where nothing was sampled."""

    pf: float
    cov: float


def union_probability(planes: Planes, cov: float = 1e-3, seed: int = 0) -> Estimate:
    *_, last = refine_union(planes, cov, seed)
    return last


def refine_union(planes: Planes, cov: float, seed: int) -> Iterator[Estimate]:
    """Ever better estimates of P(⋃{Mᵢ ≤ 0}), until the c.o.v. is reached or the work limit is."""
    planes = _significant(planes)
    if len(planes.betas) < 2 or planes.betas[0] == -np.inf:
        yield Estimate(float(ndtr(-planes.betas[:1]).sum()), 0.0)
        return
    lines = _Lines(planes, _ROUGH_POWER if cov >= _ROUGH else _POWER)
    rng = np.random.default_rng(seed)
    replicates: list[float] = []
    while True:
        replicates += lines.replicates(rng)
        count = len(replicates)
        mean = float(np.mean(replicates))
        error = float(np.std(np.divide(replicates, mean), ddof=1)) / math.sqrt(count) if count > 1 else math.inf
        yield Estimate(min(mean, 1.0), error)
        if count >= _FEWEST_REPLICATES and (error <= cov or count * lines.work > _MOST_WORK):
            return


def _significant(planes: Planes) -> Planes:
    """The margins that matter, by rising β."""
    order = np.argsort(planes.betas, kind="stable")
    probabilities = ndtr(-planes.betas[order])
    remaining = np.cumsum(probabilities[::-1])[::-1]
    return planes.pick(order[remaining > _NEGLIGIBLE * probabilities[:1].sum()])


class _Lines:
    """The lines along each bundle's first α. A less likely bundle has fewer."""

    def __init__(self, planes: Planes, power: int) -> None:
        self._power = power
        # Coordinates on the principal axes of the α, so that Sobol's best dimensions go where they matter.
        planes = Planes(planes.betas, _on_principal_axes(planes.alphas))
        bundles = _bundles(planes)
        planes = planes.pick(np.concatenate(bundles))
        self._betas = planes.betas
        self._alphas = planes.alphas
        self._stops = np.cumsum([len(bundle) for bundle in bundles])
        self._starts = np.concatenate([[0], self._stops[:-1]])
        self._slopes = self._alphas[self._starts] @ self._alphas.T
        self._slopes[np.abs(self._slopes) < 1e-12] = 1e-12
        shares = ndtr(-planes.betas[self._starts]) / ndtr(-planes.betas[0])
        self._counts = 2 ** np.clip(np.ceil(np.log2(shares)) + power, 3, power).astype(int)
        self._weights = np.repeat(1 / self._counts, self._counts)
        self.work = float(self._counts @ self._stops) + _WORK_OF_A_BUNDLE * len(bundles)
        self._together = next((n for n in (12, 6, 4, 3, 2) if n * len(self._betas) * 2**power <= _AT_ONCE), 1)

    def replicates(self, rng: np.random.Generator) -> list[float]:
        """Some unbiased estimates that are independent of each other."""
        heights = self._alphas @ self._points(rng).T
        clearances = self._betas[:, None] - heights
        lows, highs, origins = [], [], []
        counts = self._together * self._counts
        for start, stop, slopes, count in zip(self._starts, self._stops, self._slopes, counts, strict=True):
            crossings: Floats = clearances[:stop, :count] * (1 / slopes[:stop, None])
            earlier = crossings[:start]
            low = np.minimum.reduce(crossings[start:])
            if (falling := slopes[:start] < 0).any():
                low = np.maximum(low, np.maximum.reduce(earlier[falling]))
                earlier = earlier[~falling]
            lows.append(low)
            highs.append(np.minimum.reduce(earlier, initial=np.inf))
            origins.append(heights[start, :count])
        origin = np.concatenate(origins)
        on_lines = between(origin + np.concatenate(lows), origin + np.concatenate(highs))
        return list((self._weights @ on_lines.reshape(-1, self._together)).tolist())

    def _points(self, rng: np.random.Generator) -> Floats:
        """(lines × replicates, dimension): the first line of each replicate, then the second of each, and so on."""
        dimension = self._alphas.shape[1]
        even = min(dimension, _EVEN_DIMENSIONS)
        nets = np.stack([uniform_points(even, self._power, rng) for _ in range(self._together)], axis=1)
        points = ndtri(nets).reshape(-1, even)
        return np.hstack([points, rng.standard_normal((len(points), dimension - even), dtype=np.float32)])


def _on_principal_axes(alphas: Floats) -> Floats:
    if len(alphas) <= _EVEN_DIMENSIONS or len(alphas) > 2 * alphas.shape[1]:
        left, sizes, _ = np.linalg.svd(alphas, full_matrices=False)
        return np.asarray((left * sizes)[:, sizes > 1e-9])
    variances, axes = np.linalg.eigh(alphas @ alphas.T)
    kept = np.flatnonzero(variances > 1e-13 * variances[-1])[::-1]
    return np.asarray(axes[:, kept] * np.sqrt(variances[kept]))


def _bundles(planes: Planes) -> list[list[int]]:
    """Groups within an angle θ of their first margin; β tan θ ≤ 0.8 keeps a line's probability from varying much."""
    free = np.ones(len(planes.betas), dtype=bool)
    least_cosines = 1 / np.hypot(1.0, 0.8 / np.maximum(planes.betas, 1.0))
    cosines = planes.alphas @ planes.alphas.T
    bundles = []
    while free.any():
        first = int(free.argmax())
        joins = free & (cosines[first] >= least_cosines)
        joins[first] = True
        bundles.append(np.flatnonzero(joins).tolist())
        free &= ~joins
    return bundles
