"""The published estimates and bounds for a series system of linear margins.

Equation numbers are those of Thoft-Christensen and Sørensen (1984).
"""

import math
from functools import cache
from typing import NamedTuple

import numpy as np
from scipy.special import log_ndtr, ndtr

from ...arrays import Floats
from ..normal import density
from ..space import Planes
from ..variables.correlation import square_root
from .pairs import both_fail, conditional_bounds
from .union import union_probability

PNET_DEMARCATION = 0.7
# The c.o.v. to which a union is integrated here.
_COV = 2e-3

Interval = tuple[float, float]


class _Pairs(NamedTuple):
    """Every pair of margins, in the order of a lower triangle."""

    first: Floats  # β
    second: Floats
    rho: Floats
    both_fail: Floats


def series_estimates(planes: Planes, seed: int = 0) -> dict[str, float | Interval]:
    """Every estimate of P(⋃{Mᵢ ≤ 0}) by name: a probability, or a lower and an upper bound."""
    if not len(planes.betas):
        return {}
    planes = planes.pick(np.argsort(planes.betas, kind="stable"))
    betas = np.clip(planes.betas, -38, 38)
    rho = planes.correlations()
    singles = ndtr(-betas)
    pairs = _pairs(betas, rho)
    estimates: dict[str, float | Interval] = {
        "union": union_probability(planes, _COV, seed).pf,
        "simple": (singles[0], singles.sum()),
        "ditlevsen": _ditlevsen(singles, pairs.both_fail, pairs.both_fail),
        "ditlevsen_conditional": _ditlevsen(singles, *conditional_bounds(pairs.first, pairs.second, pairs.rho)),
        "pnet": float(-np.expm1(log_ndtr(betas[pnet_leaders(rho)]).sum())),
        **_from_equal_correlation(betas, pairs, seed),
    }
    return {
        name: (_probability(value[0]), _probability(value[1])) if isinstance(value, tuple) else _probability(value)
        for name, value in estimates.items()
    }


def _pairs(betas: Floats, rho: Floats) -> _Pairs:
    later, earlier = np.tril_indices(len(betas), -1)
    first = betas[later]
    second = betas[earlier]
    return _Pairs(first, second, rho[later, earlier], both_fail(first, second, rho[later, earlier]))


def _from_equal_correlation(betas: Floats, pairs: _Pairs, seed: int) -> dict[str, float | Interval]:
    """The estimates that start from the union at one common ρ, and take off the pairs' excess overlap (eq. 19)."""

    @cache
    def excess_overlaps(common: float) -> Floats:
        return pairs.both_fail - both_fail(pairs.first, pairs.second, common)

    def plain_and_corrected(common: float) -> tuple[float, float]:
        union = equally_correlated_union(betas, common, seed)
        return union, union - float(excess_overlaps(common).sum())

    rho = pairs.rho if len(pairs.rho) else np.zeros(1)
    at_mean, corrected_mean = plain_and_corrected(rho.mean())
    at_highest, corrected_highest = plain_and_corrected(rho.max())
    if rho.min() * (len(betas) - 1) >= -1:
        at_lowest, corrected_lowest = plain_and_corrected(rho.min())
    else:
        # No n variables can all have a correlation below −1/(n − 1); the sum of the probabilities then stands in.
        at_lowest = float(ndtr(-betas).sum())
        corrected_lowest = 0.0
    closest = int(rho.argmax())
    corrected_for_closest = at_mean - float(excess_overlaps(rho.mean())[closest : closest + 1].sum())

    # With many overlapping margins the corrections of eq. 19 and 20 can exceed the sum; they then say nothing.
    estimates: dict[str, float | Interval] = {"average_correlation": at_mean}
    if 0 <= corrected_for_closest <= 1:
        estimates["equivalent_correlation"] = corrected_for_closest
    estimates["plackett_bounds"] = (max(at_highest, corrected_lowest), min(at_lowest, corrected_highest))
    if 0 <= corrected_mean <= 1:
        estimates["plackett"] = corrected_mean
    return estimates


def equally_correlated_union(betas: Floats, rho: float, seed: int = 0) -> float:
    """Dunnett and Sobel's integral (eq. 10), ∫ φ(t) [1 − Π Φ((βᵢ − √ρ t) / √(1 − ρ))] dt. It needs ρ ≥ 0."""
    if rho > 1 - 1e-9 or len(betas) == 1:
        return float(ndtr(-betas.min()))
    if rho < -1e-12:
        matrix = np.full((len(betas),) * 2, rho) + (1 - rho) * np.eye(len(betas))
        return union_probability(Planes(betas, square_root(matrix)), _COV, seed).pf
    common = math.sqrt(max(rho, 0.0))
    own = math.sqrt(1 - rho)
    # The bracket steps from 0 to 1 over a width of √(1 − ρ), so the grid is refined there.
    wide = np.linspace(-9, 9 + max(betas.min(), 0.0), 1200 if own < 0.3 else 400)
    step = betas.min() / max(common, 0.3)
    t = np.union1d(wide, step + own * np.linspace(-9, 9, 600)) if own < 0.1 else wide
    fails = -np.expm1(log_ndtr((betas[:, None] - common * t) / own).sum(axis=0))
    return float(np.trapezoid(density(t) * fails, t))


def _ditlevsen(singles: Floats, low_pairs: Floats, high_pairs: Floats) -> Interval:
    """Kounias's and Ditlevsen's bounds, given bounds on each pair's probability (in lower-triangle order)."""
    low, high = np.zeros((2, len(singles), len(singles)))
    low[np.tril_indices(len(singles), -1)] = low_pairs
    high[np.tril_indices(len(singles), -1)] = high_pairs
    lower = np.maximum(singles - high.sum(axis=1), 0.0).sum()
    upper = (singles - low.max(axis=1)).sum()
    return float(lower), float(upper)


def pnet_leaders(rho: Floats, demarcation: float = PNET_DEMARCATION) -> list[int]:
    """Each margin stands for the less likely ones that are highly correlated with it; those left are independent."""
    leaders: list[int] = []
    for index in range(len(rho)):
        if not (rho[index, leaders] >= demarcation).any():
            leaders.append(index)
    return leaders


def _probability(value: float) -> float:
    return min(max(float(value), 0.0), 1.0)
