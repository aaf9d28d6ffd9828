"""Importance sampling from a mixture that is placed on the likely parts of a rare event."""

import math
from typing import Protocol

import numpy as np
from scipy.special import log_ndtr, ndtri_exp

from ...arrays import Floats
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
    return np.asarray(1 / np.maximum(density.densities(points).sum(axis=1), TINY))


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


class Blend:
    """Several densities, each with its share of the samples."""

    def __init__(self, *parts: tuple[float, Density]) -> None:
        self._parts = parts

    def draw(self, count: int, rng: np.random.Generator) -> Floats:
        counts = rng.multinomial(count, [share for share, _ in self._parts])
        return np.concatenate([part.draw(size, rng) for size, (_, part) in zip(counts, self._parts, strict=True)])

    def densities(self, points: Floats) -> Floats:
        return np.column_stack([share * part.densities(points).sum(axis=1) for share, part in self._parts])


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
