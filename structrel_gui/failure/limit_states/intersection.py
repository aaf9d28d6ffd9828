"""The static bound from several force fields at once (Thoft-Christensen and Sørensen, eq. 22–23).

Collapse needs every balanced field to exceed a capacity, so it lies in their intersection I. For any event U,

    Pf ≤ P(I) ≤ P(U) + P(I without U).

U is the union of the known mechanisms, which is integrated closely. Only the small rest is sampled, from the set in
which the first field exceeds a capacity. The bound holds whichever mechanisms are known.
"""

import math
from collections.abc import Callable, Generator, Sequence

import numpy as np
from scipy.special import gammaincinv, ndtr

from ...arrays import Flags, Floats
from ...mechanics.frames.plastic.limit import PATIENTLY
from ...probability.sampling.curved_union import Cover
from ...probability.sampling.mixture import weights
from ...probability.space import Planes
from .fields import Field
from .mechanisms import KnownMechanisms

# The one-sided confidence of three standard errors.
_CONFIDENCE = float(ndtr(3.0))
_BATCH = 2000
# Each try steers the forces less far inside their limits, and so settles points that are nearer to collapse.
_PROJECTIONS = ((1e-2, 25), PATIENTLY)

#: Which of some points (count, dimension) lie in I and not in U. It may overstate that, but never understate it.
RestTest = Callable[[Floats], Generator[None, None, Flags]]


def draws_to_show(cover: Cover, probability: float, most: float) -> int:
    """How many draws without a hit bring the limit on the rest down to this probability."""
    needed = _upper_limit(cover, 0, 1) / probability if probability > 0 else most
    return math.ceil(min(needed, most))


def sampled_rest(
    cover: Cover, is_in_rest: RestTest, draws: int, rng: np.random.Generator, batch: int = _BATCH
) -> Generator[None, None, float]:
    """An upper limit on P(I without U). The cover is that of the first field, whose margins must be planes."""
    hits = 0
    for start in range(0, draws, batch):
        points = cover.density.draw(min(batch, draws - start), rng)
        # Lighter points are thinned out, so that each one left stands for the same probability.
        is_kept = rng.random(len(points)) < weights(cover.density, points) / cover.heaviest
        hits += int((yield from is_in_rest(points[is_kept])).sum())
        yield
    return _upper_limit(cover, hits, draws)


def _upper_limit(cover: Cover, hits: int, draws: int) -> float:
    """By Poisson's law, which is wider than the binomial one, and holds even for no hit."""
    return cover.heaviest * float(gammaincinv(hits + 1, _CONFIDENCE)) / draws


def beyond_linear_fields(mechanisms: Planes, fields: Sequence[Planes]) -> RestTest:
    """For fields that are linear in the variables, as the paper's are. Each is given by its margins."""

    def is_in_rest(points: Floats) -> Generator[None, None, Flags]:
        left = np.flatnonzero(~_any_fails(mechanisms, points))
        for margins in fields:
            left = left[_any_fails(margins, points[left])]
            yield
        return np.isin(np.arange(len(points)), left)

    return is_in_rest


def _any_fails(margins: Planes, points: Floats) -> Flags:
    if not len(margins.betas):
        return np.zeros(len(points), dtype=bool)
    return np.asarray((points @ margins.alphas.T > margins.betas).any(axis=1))


def beyond_fitted_fields(
    known: KnownMechanisms,
    first: Field,
    is_in_union: Callable[[Floats], Flags],
    most_analyses: float,
    strengths: Floats | float = 1.0,
    keeps: bool = False,
) -> RestTest:
    """For fields that are fitted to each point: the first, plus a self-stress that undoes its excess there.

    Projections find most of those, and limit analysis the others. Past its budget a point counts as a hit.
    ``strengths`` multiplies the capacities. With ``keeps``, the mechanism of each hit joins those that are known.
    """
    allowance = known.limit_analyses + most_analyses

    def is_in_rest(points: Floats) -> Generator[None, None, Flags]:
        x = known.system.space.physical(points)
        is_open = ~is_in_union(x)
        for clearance, steps in _PROJECTIONS:
            balanced = known.balanced(x[is_open], first, strengths)
            is_open[is_open] = ~known.limit.proves_safe(*balanced, clearance, steps)
            yield
        for index in np.flatnonzero(is_open):
            if known.limit_analyses >= allowance:
                break
            factor, _ = known.analyse(x[index], 1.0 if keeps else 0.0, strengths)
            is_open[index] = factor < 1
            yield
        return is_open

    return is_in_rest
