"""Importance sampling from a mixture that is placed on the likely parts of a rare event."""

import math
from typing import Protocol

import numpy as np
from scipy.special import log_ndtr, ndtri_exp

from ...arrays import Flags, Floats
from ..normal import FARTHEST, TINY, capped_exp
from ..space import Planes
from ..unions.union import Estimate

# A component whose probability has a logarithm this far below the greatest is left out.
_NEGLIGIBLE_LOG = 20
_FEW_COMPONENTS = 30
# A sample from a normal density that is centred this far off has a weight that varies by half of itself.
_NEAR = 0.5


class Density(Protocol):
    def draw(self, count: int, rng: np.random.Generator) -> Floats:
        """(count, dimension) points."""

    def densities(self, points: Floats) -> Floats:
        """Each component's share times its density over φ: (points, components)."""


def weights(density: Density, points: Floats) -> Floats:
    """φ over the sampling density."""
    return np.asarray(1 / np.maximum(_whole(density, points), TINY))


def _whole(density: Density, points: Floats) -> Floats:
    return density.whole(points) if isinstance(density, Mixture) else density.densities(points).sum(axis=1)


def beyond(planes: Planes, rng: np.random.Generator) -> Floats:
    """For each plane, a point of the standard normal density on its failure side."""
    points = rng.standard_normal(planes.alphas.shape)
    heights = -ndtri_exp(log_ndtr(-np.maximum(planes.betas, -38.0)) - rng.standard_exponential(len(points)))
    points += (heights - np.vecdot(points, planes.alphas))[:, None] * planes.alphas
    return points


def distinct_regions(planes: Planes) -> Planes:
    """Of many planes, without each whose design point is so near to a likelier one's that its samples serve both."""
    if len(planes.betas) <= _FEW_COMPONENTS:
        return planes
    planes = planes.pick(np.argsort(planes.betas, kind="stable"))
    points = np.clip(planes.betas, 0.0, FARTHEST)[:, None] * planes.alphas
    squares = np.vecdot(points, points)
    is_free = np.ones(len(points), dtype=bool)
    kept = []
    for index in range(len(points)):
        if is_free[index]:
            kept.append(index)
            is_free &= squares + squares[index] - 2 * (points @ points[index]) > _NEAR**2
    return planes.pick(kept)


class Mixture:
    """One component for each plane: the standard normal density, changed only along the plane's α.

    *Cut* components are confined to the failure side, which bounds every weight (Owen, Maximov and Chertkov).
    Otherwise each is shifted to the design point βα, and so reaches everywhere.
    """

    def __init__(self, planes: Planes, cut: bool, shares: Floats | None = None) -> None:
        """By default each component's share is its plane's probability, and negligible ones are left out."""
        if shares is None:
            logs = log_ndtr(-planes.betas)
            kept = logs > logs.max() - _NEGLIGIBLE_LOG
            planes = planes.pick(kept)
            shares = np.exp(logs[kept] - logs.max())
        self._planes = Planes(np.maximum(planes.betas, -38.0 if cut else 0.0), planes.alphas)
        self._design_points = self._planes.betas[:, None] * self._planes.alphas
        self._cut = cut
        self._shares = shares / shares.sum()

    def draw(self, count: int, rng: np.random.Generator) -> Floats:
        chosen = rng.choice(len(self._shares), count, p=self._shares)
        if self._cut:
            return beyond(self._planes.pick(chosen), rng)
        points = rng.standard_normal((count, self._design_points.shape[1]))
        points += self._design_points[chosen]
        return points

    def densities(self, points: Floats) -> Floats:
        betas = self._planes.betas
        if self._cut:
            is_beyond = points @ self._planes.alphas.T >= betas - 1e-9
            return np.asarray(is_beyond * (self._shares * capped_exp(-log_ndtr(-betas))))
        logs = points @ self._design_points.T
        logs += np.log(np.maximum(self._shares, TINY)) - betas**2 / 2
        return capped_exp(logs)

    def whole(self, points: Floats) -> Floats:
        """The sum of ``densities``. For many components single precision is three times as quick, and is enough."""
        betas = self._planes.betas
        if self._cut or len(betas) <= _FEW_COMPONENTS:
            return np.asarray(self.densities(points).sum(axis=1))
        logs = self._design_points.astype(np.float32) @ points.astype(np.float32).T
        logs += (np.log(np.maximum(self._shares, TINY)) - betas**2 / 2).astype(np.float32)[:, None]
        greatest = logs.max(axis=0)
        logs -= greatest
        np.exp(np.maximum(logs, -_NEGLIGIBLE_LOG, out=logs), out=logs)
        return np.asarray(logs.sum(axis=0) * capped_exp(greatest.astype(float)))


class Blend:
    """Several densities, each with its share of the samples."""

    def __init__(self, *parts: tuple[float, Density]) -> None:
        self._parts = parts

    def draw(self, count: int, rng: np.random.Generator) -> Floats:
        counts = rng.multinomial(count, [share for share, _ in self._parts])
        return np.concatenate([part.draw(size, rng) for size, (_, part) in zip(counts, self._parts, strict=True)])

    def densities(self, points: Floats) -> Floats:
        return np.column_stack([share * _whole(part, points) for share, part in self._parts])


class Tally:
    """The running mean of weighted samples, with its standard error."""

    def __init__(self) -> None:
        self.count = 0
        self._unit = 0.0
        self._sum = 0.0
        self._squares = 0.0

    def add(self, weights_of_hits: Floats, drawn: int) -> None:
        self.count += drawn
        if len(weights_of_hits):
            # Kept in units of a typical weight, whose square could underflow.
            self._unit = self._unit or float(weights_of_hits.max())
            self._sum += float((weights_of_hits / self._unit).sum())
            self._squares += float(np.square(weights_of_hits / self._unit).sum())

    def estimate(self) -> Estimate:
        if not self._sum:
            return Estimate(0.0, math.inf)
        cov = math.sqrt(max(self._squares / self._sum**2 - 1 / self.count, 0.0))
        return Estimate(min(self._unit * self._sum / self.count, 1.0), cov)


class ControlledTally:
    """The same for an event that is much like another of known probability: only their difference is sampled.

    pf = mean(w I) − b (mean(w I₀) − p₀), where b is the slope of the regression of w I on w I₀.
    """

    def __init__(self, known: Estimate) -> None:
        self.count = 0
        self._known = known
        self._sums = np.zeros(2)
        self._products = np.zeros((2, 2))

    def add(self, weights_of_points: Floats, hits: Flags, drawn: int) -> None:
        """``hits`` is (2, points): whether each is in the event, and whether it is in the known one."""
        self.count += drawn
        values = hits * (weights_of_points / self._known.pf)
        self._sums += values.sum(axis=1)
        self._products += values @ values.T

    def estimate(self) -> Estimate:
        if not self._sums[0]:
            return Estimate(0.0, math.inf)
        means = self._sums / self.count
        (own, shared), (_, of_known) = self._products / self.count - np.outer(means, means)
        slope = float(np.clip(shared / of_known, 0.0, 1.0)) if of_known > 0 else 0.0
        ratio = means[0] - slope * (means[1] - 1)
        if ratio <= 0:
            return Estimate(float(means[0]) * self._known.pf, math.inf)
        # Where the two have never differed, one more sample might.
        unseen = self._products[0, 0] / self._sums[0] / self.count
        left = max(own - 2 * slope * shared + slope**2 * of_known, 0.0) / self.count
        error = math.hypot(math.sqrt(left), unseen, slope * self._known.cov)
        return Estimate(min(float(ratio) * self._known.pf, 1.0), error / float(ratio))
