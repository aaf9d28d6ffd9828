"""The boundary of the union of the known mechanisms, where a variant of one of them would show first."""

import math

import numpy as np
from scipy.special import ndtr

from ...arrays import Floats
from ...probability.normal import FARTHEST
from ...probability.space import Planes
from .mechanism import Mechanism


def points_on_boundary(planes: Planes, count: int, rng: np.random.Generator) -> Floats:
    """Random lines along the α of likely planes, each at the point where it enters their union."""
    planes = planes.pick(planes.betas < FARTHEST)
    probabilities = ndtr(-planes.betas)
    along = planes.alphas[rng.choice(len(probabilities), count, p=probabilities / probabilities.sum())]
    starts = rng.standard_normal(along.shape)
    starts -= np.vecdot(starts, along)[:, None] * along
    slopes = along @ planes.alphas.T
    is_ahead = slopes > 0.5
    crossings = np.where(is_ahead, (planes.betas - starts @ planes.alphas.T) / np.where(is_ahead, slopes, 1.0), np.inf)
    return np.asarray(starts + crossings.min(axis=1)[:, None] * along)


def gain_at(mechanism: Mechanism, point: Floats) -> float:
    """By what share a line's probability rises, where this mechanism forms before the line reaches the point."""
    depth = float(mechanism.plane.alphas[0] @ point) - mechanism.beta
    return math.expm1(min(max(mechanism.beta, 1.0) * depth, 5.0)) if depth > 0 else 0.0
