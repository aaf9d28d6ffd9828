"""A capacity below zero counts as zero, so the planes of the mechanisms overrate Pf where a normal strength is.

The excess lies within the event that any strength is below zero. Where that is less likely than failure, a few samples
of it are enough to take the excess off.
"""

import math
from collections.abc import Generator

import numpy as np

from ...arrays import Floats, Indices, blocks
from ...probability.sampling.mixture import weights
from ...probability.unions.union import Estimate
from ..frames.system import FailureSystem
from .fields import RatedMargins
from .mechanisms import KnownMechanisms

_FEWEST_DRAWS = 100


class _Strengths:
    def __init__(self, system: FailureSystem) -> None:
        self._terms = system.strength_terms()
        self.margin_count = len(self._terms.columns)

    def margins_at(self, x: Floats) -> Floats:
        return self._terms.at(x)

    def margin_rows(self, which: Indices) -> Floats:
        return self._terms.rows(which)


def with_floors(
    union: Estimate, known: KnownMechanisms, cov: float, rng: np.random.Generator
) -> Generator[None, None, Estimate]:
    """From the union of the planes, with a further c.o.v. of at most ``cov``. The variables must be normal."""
    space = known.system.space
    below_zero = RatedMargins(_Strengths(known.system), space)
    # A share of draws has a standard error of at most 1 / (2 √draws).
    draws = max(math.ceil((below_zero.total / (2 * cov * union.pf)) ** 2), _FEWEST_DRAWS)
    by_planes = known.verdict_so_far(floors=False)
    by_floors = known.verdict_so_far()
    excesses = []
    for some in blocks(draws, max(space.dimension, len(known.found))):
        points = below_zero.draw(len(some), rng)
        x = space.physical(points)
        excesses.append(weights(below_zero, points) * (by_planes(x) & ~by_floors(x)))
        yield
    excess = np.concatenate(excesses)
    pf = union.pf - float(excess.mean())
    error = math.hypot(union.pf * union.cov, float(excess.std()) / math.sqrt(draws), below_zero.total / draws)
    return Estimate(pf, error / pf)
