"""Importance sampling from a mixture that is placed on the likely parts of a rare event."""

import math
from dataclasses import dataclass

import numpy as np
from scipy.special import log_ndtr, ndtri_exp

from ..arrays import Flags, Floats
from .space import Planes
from .union import Estimate


@dataclass(frozen=True)
class Mixture:
    """Each component is the standard normal density, changed only along its plane's α.

    A *cut* component is confined to the plane's failure side, which bounds every weight (Owen, Maximov and Chertkov).
    Any other is shifted to the design point βα, and so reaches everywhere.
    """

    planes: Planes
    cut: Flags
    shares: Floats

    @classmethod
    def on(cls, planes: Planes, cut: bool, shares: Floats | None = None) -> "Mixture":
        """By default each component's share is its plane's probability. Negligible ones are left out."""
        if shares is None:
            logs = log_ndtr(-planes.betas)
            shares = np.exp(logs - logs.max())
        kept = shares > 1e-9 * shares.max()
        betas = np.maximum(planes.betas[kept], -38.0 if cut else 0.0)
        return cls(Planes(betas, planes.alphas[kept]), np.full(len(betas), cut), shares[kept] / shares[kept].sum())

    def blended(self, other: "Mixture", share_of_other: float) -> "Mixture":
        shares = np.concatenate([(1 - share_of_other) * self.shares, share_of_other * other.shares])
        return Mixture(Planes.joined([self.planes, other.planes]), np.concatenate([self.cut, other.cut]), shares)

    def draw(self, count: int, rng: np.random.Generator) -> Floats:
        """(count, dimension) points."""
        chosen = rng.choice(len(self.shares), count, p=self.shares)
        betas, alphas = self.planes.pick(chosen)
        points = rng.standard_normal(alphas.shape)
        along = np.einsum("ij,ij->i", points, alphas)
        beyond = -ndtri_exp(log_ndtr(-betas) - rng.standard_exponential(count))
        return np.asarray(points + np.where(self.cut[chosen], beyond - along, betas)[:, None] * alphas)

    def densities(self, points: Floats) -> Floats:
        """Each component's share times its density over φ: (points, components)."""
        betas, along = self.planes.betas, points @ self.planes.alphas.T
        if self.cut.all():
            return np.asarray((along >= betas - 1e-9) * (self.shares * np.exp(-log_ndtr(-betas))))
        logs = np.where(
            self.cut, np.where(along >= betas - 1e-9, -log_ndtr(-betas), -np.inf), betas * (along - betas / 2)
        )
        return np.asarray(self.shares * np.exp(np.minimum(logs, 700.0)))

    def weights(self, points: Floats) -> Floats:
        """φ over the mixture's density."""
        return np.asarray(1 / np.maximum(self.densities(points).sum(axis=1), 1e-300))


class Tally:
    """The running mean of weighted samples, with its standard error."""

    def __init__(self) -> None:
        self.count, self.hits = 0, 0
        self._unit, self._sum, self._squares = 0.0, 0.0, 0.0

    def add(self, weights_of_hits: Floats, drawn: int) -> None:
        self.count += drawn
        self.hits += len(weights_of_hits)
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
