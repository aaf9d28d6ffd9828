"""The probability of collapse where the safe set is rounded, so that no number of mechanisms is all of them.

The known mechanisms are faces outside it. Limit analysis of a sample near the limit state shows by what share they
overrate the load factor there. Each such gap, if it held everywhere, would leave out the probability of a band, and
the mean of those bands is what the known mechanisms miss.
"""

import math
from collections.abc import Generator
from typing import NamedTuple, Protocol

import numpy as np
from scipy import sparse

from ...arrays import Floats, blocks
from ...mechanics.frames.plastic.normal_equations import Matrix, dense_if_small
from ...model.message import Message
from ...probability.sampling.curved_union import SampledUnion, least_margin, sampled_union
from ...probability.sampling.mixture import Density, Mixture, distinct_regions, weights
from ...probability.space import NormalSpace
from ...probability.unions.union import Estimate
from ..core.checked import Checked
from ..core.events import Event, Progress, estimating

_MOST_SAMPLES = 2e6
_MOST_ROUNDS = 12
_MOST_RESTARTS = 3
# The audit takes its samples from this near the limit state, in the load factor.
_BAND = 0.04
# Where the audit has added more than this share, the samples were drawn for other mechanisms than those that matter.
_OUTGROWN = 1.25
_WIDTH_OF_A_BLOCK = 200


class RoundedSurface(Protocol):
    def margins(self) -> tuple[Floats, Floats]:
        """The resisting part and the work of every known mechanism: each (mechanisms, variables + 1)."""

    def load_factor_at(self, point: Floats) -> Generator[Event, None, float]:
        """By limit analysis at a point of the normalized space. Its mechanism is then known."""


class _Gaps(NamedTuple):
    #: The true probability over that of the mechanisms that were known at the start, and the c.o.v. of that.
    growth: Estimate
    audited: int
    missed: int


def least_factors(resisting: Matrix, work: Matrix, x: Floats) -> Floats:
    """The least load factor of these mechanisms, for values (samples, variables + 1)."""
    least = np.full(len(x), np.inf)
    for samples in blocks(len(x), 4 * work.shape[0]):
        # The greatest 1/λ needs no test of the sign of the work.
        ratios = x[samples] @ work.T
        with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
            ratios /= np.maximum(x[samples], 0.0) @ resisting.T
            least[samples] = 1 / np.abs(np.fmax.reduce(ratios, axis=1, initial=0.0))
    return least


def beyond_known_mechanisms(
    surface: RoundedSurface, space: NormalSpace, cov: float, rng: np.random.Generator
) -> Generator[Event, None, SampledUnion]:
    resisting, work = surface.margins()
    rows = resisting - work
    regions = space.regions(rows, space.planes(rows))
    sampling = sampled_union(space, least_margin(space, rows, resisting), regions, cov, _MOST_SAMPLES, rng)
    return (yield from estimating(sampling, "Sampling"))


def checked_rounded(
    surface: RoundedSurface,
    space: NormalSpace,
    cov: float,
    analyses_a_round: int,
    rng: np.random.Generator,
    of_known: Estimate | None = None,
) -> Generator[Event, None, Checked]:
    """``of_known`` is the probability of the known mechanisms, if the caller has it."""
    audited = 0
    missed = 0
    for _ in range(_MOST_RESTARTS):
        density: Density | None
        if of_known is None:
            of_known, density, *_ = yield from beyond_known_mechanisms(surface, space, cov / 2, rng)
        else:
            resisting, work = surface.margins()
            density = Mixture(distinct_regions(space.planes(resisting - work)), cut=False)
        if density is None or not of_known.pf:
            return Checked(of_known.pf, of_known.cov, audited, missed)
        gaps = yield from _close_gaps(surface, space, density, cov, analyses_a_round, rng)
        audited += gaps.audited
        missed += gaps.missed
        pf = min(of_known.pf * gaps.growth.pf, 1.0)
        checked = Checked(pf, math.hypot(of_known.cov, gaps.growth.cov), audited, missed)
        if gaps.growth.pf < _OUTGROWN:
            break
        of_known = None
    return checked


def _close_gaps(
    surface: RoundedSurface,
    space: NormalSpace,
    density: Density,
    cov: float,
    analyses_a_round: int,
    rng: np.random.Generator,
) -> Generator[Event, None, _Gaps]:
    count = int(np.clip(4e6 / space.dimension, 8000, 40_000) * np.clip(0.02 / cov, 1, 4))
    parts = list(blocks(count, max(space.dimension, _WIDTH_OF_A_BLOCK)))
    # Single precision, since a large frame has thousands of dimensions.
    points = np.concatenate([density.draw(len(part), rng).astype(np.float32) for part in parts])
    masses = np.concatenate([weights(density, points[part].astype(float)) for part in parts])

    def factors_from(first_mechanism: int) -> Floats:
        resisting, work = (dense_if_small(sparse.csr_array(rows[first_mechanism:])) for rows in surface.margins())
        return np.concatenate(
            [least_factors(resisting, work, space.physical(points[part].astype(float))) for part in parts]
        )

    factors = factors_from(0)
    failed_at_first = factors < 1
    at_first = float(masses[failed_at_first].sum())
    if not at_first:
        return _Gaps(Estimate(1.0, math.inf), 0, 0)
    masses /= at_first
    audited = 0
    missed = 0
    for _ in range(_MOST_ROUNDS):
        known = len(surface.margins()[1])
        near = masses * (np.abs(factors - 1) < _BAND)
        bands = []
        chosen = rng.choice(count, analyses_a_round, p=near / near.sum()).tolist() if near.any() else []
        for index in chosen:
            true_factor = yield from surface.load_factor_at(points[index].astype(float))
            gap = factors[index] / true_factor if true_factor else math.inf
            bands.append(float(masses[(factors >= 1) & (factors < gap)].sum()))
            missed += bool(1 <= factors[index] < gap)
        audited += len(bands)
        unseen = float(np.mean(bands or [0.0]))
        growth = float(masses[factors < 1].sum()) + unseen
        # The spread of a few bands says little, so their error is at least a share of their mean.
        doubt = math.hypot(float(np.std(bands or [0.0])) / math.sqrt(analyses_a_round), 4 * unseen / analyses_a_round)
        error = math.hypot(doubt, float(np.linalg.norm(masses[(factors < 1) & ~failed_at_first]))) / growth
        if doubt <= cov * growth / 3:
            break
        factors = np.minimum(factors, factors_from(known))
        yield Progress(Message("Auditing: {audited:,} limit analyses", audited=audited))
    return _Gaps(Estimate(growth, error), audited, missed)
