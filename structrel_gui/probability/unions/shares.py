"""Divides the probability of a union among its margins."""

import numpy as np
from scipy.special import log_ndtr, ndtr, ndtri, ndtri_exp

from ...arrays import Floats
from ..space import Planes
from .sobol import uniform_points

_POWER = 10
# Only the likeliest margins take a part of what another holds. Past these, each gets fewer points.
_MOST_RIVALS = 150
_FEWEST_POINTS = 32
# So does one with less than this share of the sum of the probabilities.
_MINOR = 0.01
_POINTS_IF_MINOR = 256


def divided_probabilities(planes: Planes) -> Floats:
    """pᵢ = P(Mᵢ ≤ 0) · E[1/N | Mᵢ ≤ 0], where N counts the margins that fail, so that Σ pᵢ = P(⋃{Mᵢ ≤ 0}).

    The margins must be in the order of rising β. Each expectation is over the same points, moved along αᵢ into Mᵢ ≤ 0.
    """
    betas = np.clip(planes.betas, -40, 40)
    rivals = slice(_MOST_RIVALS)
    # Only the products of the α with each other count, and those need no more dimensions than there are margins.
    alphas = planes.alphas
    if len(betas) < alphas.shape[1]:
        alphas = np.asarray(np.linalg.qr(alphas.T, mode="r")).T
    uniform = uniform_points(alphas.shape[1] + 1, _POWER, np.random.default_rng(0))
    normal = ndtri(uniform[:, 1:])
    log_depths = np.log(uniform[:, 0])
    excesses = (alphas[rivals] @ normal.T - betas[rivals, None]).astype(np.float32)
    divided: Floats = ndtr(-betas)
    is_minor = divided < _MINOR * divided.sum()
    for index in np.flatnonzero(divided).tolist():
        used = slice(_FEWEST_POINTS if index >= _MOST_RIVALS else _POINTS_IF_MINOR if is_minor[index] else None)
        shifts = -ndtri_exp(log_ndtr(-betas[index]) + log_depths[used]) - normal[used] @ alphas[index]
        falls = np.outer((alphas[rivals] @ -alphas[index]).astype(np.float32), shifts.astype(np.float32))
        fails = excesses[:, used] >= falls
        fails[index : index + 1] = False
        divided[index] *= np.mean(1 / (1.0 + fails.sum(axis=0, dtype=np.uint8)))
    return divided
