"""The standard normal distribution, accurate in the tails."""

import math

import numpy as np
from scipy.special import ndtr, ndtri

from ..arrays import Floats


def pf_of(beta: float) -> float:
    """Φ(−β)."""
    return float(ndtr(-beta))


def beta_of(pf: float) -> float:
    """The generalized index −Φ⁻¹(pf); infinite where pf is 0 or 1."""
    return -float(ndtri(min(max(pf, 0.0), 1.0))) + 0.0


def density(u: Floats) -> Floats:
    """φ(u)."""
    return np.exp(-0.5 * u * u) / math.sqrt(2 * math.pi)


def between(low: Floats, high: Floats) -> Floats:
    """P(low < U < high), taken in whichever tail keeps its digits."""
    flip = np.where(low > 0, -1.0, 1.0)
    return np.asarray(np.maximum(flip * (ndtr(flip * high) - ndtr(flip * low)), 0.0))
