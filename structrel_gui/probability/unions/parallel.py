"""Parallel systems: the probability that several linear margins all fail, and the one margin that stands for them."""

import math
from collections.abc import Sequence
from itertools import combinations
from typing import NamedTuple

import numpy as np
import scipy
from scipy.special import ndtr, ndtri

from ...arrays import Floats
from ..normal import FARTHEST, TINY, beta_of, between, capped_exp, pf_of
from ..space import Planes
from .sobol import uniform_points

# A direction with less than this left outside the span of the others lies in that span.
_DEPENDENT = 1e-6
# So few need no solver, and the import of SciPy's takes longer than the analysis of a small truss.
_FEW_MARGINS = 3


class JointDesignPoint(NamedTuple):
    point: Floats  # (dimension,)
    multipliers: Floats  # (margins,)


def design_point(planes: Planes) -> JointDesignPoint | None:
    """The nearest point u with α·u ≥ β for all margins, and the λ ≥ 0 with u = αᵀλ; None if there is no such point.

    This least-distance problem is solved as non-negative least squares (Lawson and Hanson).
    """
    if len(planes.betas) <= _FEW_MARGINS and (nearest := _by_trying_each_corner(planes)) is not None:
        return nearest
    system = np.vstack([planes.alphas.T, planes.betas])
    target = np.zeros(len(system))
    target[-1] = 1.0
    weights = scipy.optimize.nnls(system, target, maxiter=50 * len(planes.betas))[0]
    slack = 1.0 - planes.betas @ weights
    if slack < 1 / (1 + FARTHEST**2):
        return None
    return JointDesignPoint(planes.alphas.T @ weights / slack, weights / slack)


def _by_trying_each_corner(planes: Planes) -> JointDesignPoint | None:
    """The point on some of the planes that is beyond the others, with no λ below zero. None if none is clearly that."""
    count = len(planes.betas)
    cosines = planes.alphas @ planes.alphas.T
    for size in range(count, 0, -1):
        for corner in map(list, combinations(range(count), size)):
            among = cosines[corner][:, corner]
            if np.linalg.det(among) < _DEPENDENT:
                continue
            multipliers = np.zeros(count)
            multipliers[corner] = np.linalg.solve(among, planes.betas[corner])
            if multipliers.min() >= 0 and (cosines @ multipliers >= planes.betas - 1e-9).all():
                is_near = multipliers @ planes.betas < FARTHEST**2
                return JointDesignPoint(multipliers @ planes.alphas, multipliers) if is_near else None
    return None


def equivalent_plane(planes: Planes, power: int = 10) -> Planes:
    """The one margin with the probability of ⋂{Mᵢ ≤ 0} and the same sensitivity to a shift of the origin.

    β = −Φ⁻¹(P), and α is along ∇P = E[u; all fail]. The integral takes 2^power points of Genz's sequential
    conditioning, tilted towards the design point so that its relative error stays small far out in the tail.
    """
    no_direction = np.zeros((1, planes.alphas.shape[1]))
    planes = planes.pick(planes.betas > -FARTHEST)
    if len(planes.betas) == 0:
        return Planes(np.array([-np.inf]), no_direction)
    if len(planes.betas) == 1:
        return planes
    nearest = design_point(planes) if planes.betas.max() < FARTHEST else None
    if nearest is None:
        return Planes(np.array([np.inf]), no_direction)
    basis = _ordered_basis(planes, *nearest)
    weights, points = _integrate(planes.betas, planes.alphas @ basis.T, nearest.multipliers, power)
    beta = beta_of(float(weights.mean()))
    if not math.isfinite(beta):
        # The probability rounds to 1, or the margins leave no room between them.
        return planes.pick([planes.betas.argmax()]) if beta < 0 else Planes(np.array([beta]), no_direction)
    # Where nearly every point fails, the mean of the points is noise, and the least likely margin decides.
    centre = (weights / weights.max()) @ points @ basis if beta > -2 else planes.alphas[planes.betas.argmax()]
    return Planes(np.array([beta]), (centre / np.linalg.norm(centre))[None])


def union_of_parallel_systems(systems: Sequence[Planes], seed: int) -> float:
    """P(⋃ₖ ⋂ᵢ {Mₖᵢ ≤ 0}) = Σₖ P(system k fails, no earlier one does), with no equivalent margins.

    The likeliest systems should come first. Each term is sampled from inside its system, to about 0.3% of the sum.
    """
    rng = np.random.default_rng(seed)
    systems = [Planes(np.clip(system.betas, -FARTHEST, FARTHEST), system.alphas) for system in systems]
    every = Planes.joined(systems)
    starts = np.cumsum([0, *(len(system.betas) for system in systems)])
    total = 0.0
    for index, system in enumerate(systems):
        probability = pf_of(float(equivalent_plane(system).betas[0]))
        system = system.pick(system.betas > -FARTHEST)
        if not len(system.betas):
            return 1.0
        nearest = design_point(system) if index and probability else None
        if nearest is not None:
            # A system that adds little to the sum gets few points.
            power = int(np.clip(16 + math.log2(probability / total), 7, 14))
            weights, points = _sample_inside(system, nearest, power, rng)
            earlier = starts[index]
            failing = every.alphas[:earlier] @ points.T >= every.betas[:earlier, None] - 1e-9
            is_new = ~np.logical_and.reduceat(failing, starts[:index], axis=0).any(axis=0)
            probability = float(weights @ is_new) / len(weights)
        total += probability
    return min(total, 1.0)


def _sample_inside(
    system: Planes, nearest: JointDesignPoint, power: int, rng: np.random.Generator
) -> tuple[Floats, Floats]:
    """Weights (n,) and points (n, dimension) at which all of its margins fail."""
    basis = _ordered_basis(system, *nearest)
    weights, inside = _integrate(system.betas, system.alphas @ basis.T, nearest.multipliers, power)
    points = rng.standard_normal((len(weights), basis.shape[1]))
    points += (inside - points @ basis.T) @ basis
    return weights, points


def _ordered_basis(planes: Planes, point: Floats, multipliers: Floats) -> Floats:
    """An orthonormal basis (rank, dimension) of the α, the most restrictive margins first."""
    order = np.lexsort((np.round(planes.alphas @ point - planes.betas, 9), -multipliers))
    basis = np.zeros((0, planes.alphas.shape[1]))
    for alpha in planes.alphas[order]:
        rest = alpha - (basis @ alpha) @ basis
        size = np.linalg.norm(rest)
        if size > _DEPENDENT:
            basis = np.vstack([basis, rest / size])
    return basis


def _integrate(betas: Floats, alphas: Floats, multipliers: Floats, power: int) -> tuple[Floats, Floats]:
    """Weights (n,) and points (n, rank) in the failure set. Each margin bounds the last axis that it involves."""
    rank = alphas.shape[1]
    last_axis = rank - 1 - np.argmax(np.abs(alphas[:, ::-1]) > 0.5 * _DEPENDENT, axis=1)
    uniforms = uniform_points(rank, power)
    points = np.zeros_like(uniforms)
    weights = np.ones(len(uniforms))
    for axis in range(rank):
        here = last_axis == axis
        later = last_axis > axis
        tilt = multipliers[later] @ alphas[later, axis]
        slopes = alphas[here, axis]
        limits = (betas[here] - points[:, :axis] @ alphas[here, :axis].T) / slopes - tilt
        low = limits[:, slopes > 0].max(axis=1, initial=-np.inf)
        high = limits[:, slopes < 0].min(axis=1, initial=np.inf)
        mass = between(low, high)
        flip = np.where(low > 0, -1.0, 1.0)
        quantile = np.clip(ndtr(flip * low) + flip * uniforms[:, axis] * mass, TINY, 1 - 1e-16)
        drawn = np.where(mass > 0, flip * ndtri(quantile), 0.0)
        points[:, axis] = drawn + tilt
        weights *= mass * capped_exp(-tilt * (drawn + 0.5 * tilt))
    return weights, points
