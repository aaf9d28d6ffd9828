"""The standard normal distribution, accurate in the tails."""

import math

import numpy as np
from scipy.special import ndtr, ndtri

from ..arrays import Floats

#: Beyond this many deviations the probability of a tail underflows.
FARTHEST = 37.0
#: Stands for zero in a divisor or a logarithm.
TINY = 1e-300
_GREATEST_EXPONENT = 700.0


def pf_of(beta: float) -> float:
    """Φ(−β)."""
    return float(ndtr(-beta))


def beta_of(pf: float) -> float:
    """The generalized index −Φ⁻¹(pf); infinite where pf is 0 or 1."""
    return -float(ndtri(min(max(pf, 0.0), 1.0))) + 0.0  # the sum turns −0.0 into 0.0


def density(u: Floats) -> Floats:
    """φ(u)."""
    return np.exp(-0.5 * u * u) / math.sqrt(2 * math.pi)


def between(low: Floats, high: Floats) -> Floats:
    """P(low < U < high), taken in whichever tail keeps its digits."""
    flip = np.where(low > 0, -1.0, 1.0)
    return np.asarray(np.maximum(flip * (ndtr(flip * high) - ndtr(flip * low)), 0.0))


def capped_exp(logs: Floats) -> Floats:
    """A ratio of densities from its logarithm, kept finite."""
    # Results that underflow take many times as long.
    held = np.asarray(np.clip(logs, -_GREATEST_EXPONENT, _GREATEST_EXPONENT))
    return np.asarray(np.exp(held, out=held))
