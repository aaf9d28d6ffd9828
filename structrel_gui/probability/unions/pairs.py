"""The probability that two correlated margins both fail, with a small relative error far into the tails."""

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import ndtr

from ...arrays import Floats
from ..normal import between

_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(48)
# θ runs as a squared sine of the node, which crowds the points at both ends, where the integrand is steep near ρ = ±1.
_PLACES = np.sin(np.pi / 4 * (_NODES + 1)) ** 2
_SHARES = _WEIGHTS * np.pi / 4 * np.sin(np.pi / 2 * (_NODES + 1))


def both_fail(first: ArrayLike, second: ArrayLike, rho: ArrayLike) -> Floats:
    """Φ₂(−β₁, −β₂; ρ) = Φ₂(−β₁, −β₂; ρ₀) + ∫ φ₂ dρ, from ρ₀ = 0 or ρ₀ = −1 so that no term is negative."""
    a, b = np.broadcast_arrays(np.clip(first, -38, 38), np.clip(second, -38, 38))
    rho = np.asarray(np.clip(rho, -1, 1))  # one ρ for all pairs needs its angles only once
    start = np.where(rho < 0, -np.pi / 2, 0.0)
    length = np.arcsin(rho) - start
    angles = start[..., None] + length[..., None] * _PLACES
    sines = np.sin(angles)
    squares = np.maximum((1 - sines) * (1 + sines), 1e-100)
    exponents = np.square(a[..., None] - b[..., None] * sines)
    exponents *= -0.5 / squares
    exponents -= 0.5 * b[..., None] ** 2
    base = np.where(rho < 0, between(a, -b), ndtr(-a) * ndtr(-b))
    integral = length * (np.exp(exponents, out=exponents) @ _SHARES) / (2 * np.pi)
    less_likely = ndtr(-np.maximum(a, b))
    return np.asarray(np.minimum(base + integral, less_likely))


def conditional_bounds(first: Floats, second: Floats, rho: Floats) -> tuple[Floats, Floats]:
    """Ditlevsen's bounds on the same probability from the two conditional indices (βⱼ − ρ βᵢ) / √(1 − ρ²)."""
    spread = np.sqrt(np.maximum(1 - rho**2, 1e-18))
    one = ndtr(-first) * ndtr((rho * first - second) / spread)
    other = ndtr(-second) * ndtr((rho * second - first) / spread)
    # The wedge construction behind them needs the origin to be safe in both margins.
    holds = (first >= 0) & (second >= 0)
    most = ndtr(-np.maximum(first, second))
    low = np.where(holds & (rho > 0), np.maximum(one, other), 0.0)
    high = np.where(holds, np.where(rho > 0, one + other, np.minimum(one, other)), most)
    return low, np.minimum(high, most)
