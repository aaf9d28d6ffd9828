"""The probability that any of some curved margins fails: importance sampling, with an audit of its density."""

import math
from collections.abc import Generator
from typing import NamedTuple

import numpy as np
from scipy.special import ndtr

from ...arrays import Floats
from ..normal import FARTHEST
from ..space import NormalSpace, Planes
from ..unions.union import Estimate
from .audit import NEW_SHARE, OLD_SHARE, Margin, blind_failures, least_covered, mended, widened_samples
from .mixture import ControlledTally, Density, Mixture, Tally, distinct_regions, weights

_BATCH = 4000
# However small the error looks, so many samples are drawn, and fewer only in many dimensions.
_FEWEST_SAMPLES = 20_000
_FEWEST_NUMBERS = 1.2e6
_MOST_AUDITS = 6


class SampledUnion(NamedTuple):
    #: Its error includes the probability that the audit found where the density is thin.
    estimate: Estimate
    #: None if nothing was found to fail.
    density: Density | None
    audited: int = 0
    missed: int = 0


class Tangents(NamedTuple):
    """Planes near the curved margins, with the probability of their union."""

    planes: Planes
    union: Estimate


class Cover(NamedTuple):
    """A density for all of the set in which any of some margins fails, and the weight that no point there exceeds.

    For curved margins that weight is typical of the heaviest, and not a bound.
    """

    density: Density
    heaviest: float


def least_margin(space: NormalSpace, rows: Floats, floored: Floats | None = None) -> Margin:
    """The least of these margins (count, variables + 1), each over its deviation.

    ``floored`` is the part of each row whose variables count as zero where they are below it.
    """
    deviations = np.linalg.norm(space.gradients(rows), axis=1)
    sizes = np.abs(rows) @ (np.abs(space.means) + space.deviations)
    can_vary = sizes > 0
    units = np.maximum(deviations, 1e-3 * sizes)[can_vary, None]
    scaled = (rows[can_vary] / units).T
    scaled_floored = None if floored is None else (floored[can_vary] / units).T

    can_be_floored = np.flatnonzero(0 if floored is None else floored.any(axis=0))

    def margin(points: Floats) -> Floats:
        x = space.physical(points)
        values = x @ scaled
        if scaled_floored is not None:
            below = np.flatnonzero(x[:, can_be_floored].min(axis=1, initial=0.0) < 0)
            values[below] -= np.minimum(x[below], 0.0) @ scaled_floored
        return np.asarray(values.min(axis=1, initial=1e30))

    return margin


def sampled_union(
    space: NormalSpace,
    margin: Margin,
    regions: Planes,
    cov: float,
    most_samples: float,
    rng: np.random.Generator,
    tangents: Tangents | None = None,
) -> Generator[Estimate | None, None, SampledUnion]:
    """P(margin < 0), sampled round the regions that a search found, and round any that the audit adds."""
    density = _around(distinct_regions(regions))
    fewest_samples = np.clip(_FEWEST_NUMBERS / space.dimension, 2 * _BATCH, _FEWEST_SAMPLES)
    audited = 0
    missed = 0
    for _ in range(_MOST_AUDITS):
        tally = Tally() if tangents is None else ControlledTally(tangents.union)
        while density is not None and not _is_enough(tally, cov, fewest_samples, most_samples):
            points = density.draw(_BATCH, rng)
            fails = margin(points) < 0
            if isinstance(tally, Tally):
                tally.add(weights(density, points[fails]), _BATCH)
            elif tangents is not None:
                hits = np.stack([fails, (points @ tangents.planes.alphas.T > tangents.planes.betas).any(axis=1)])
                counts = hits.any(axis=0)
                tally.add(weights(density, points[counts]), hits[:, counts], _BATCH)
            yield tally.estimate()
        pf, sampling_cov = tally.estimate()

        audits = yield from blind_failures(margin, space, rng, widened_samples(space))
        uncovered = least_covered(audits, cov * pf * tally.count, density)
        audited += sum(len(failures.points) for failures in audits)
        if not pf and not uncovered.pf:
            return SampledUnion(Estimate(0.0, 0.0 if density is None else math.inf), None, audited)
        estimate = Estimate(pf, math.hypot(sampling_cov, uncovered.pf / pf) if pf else math.inf)
        if uncovered.pf <= cov * pf / 2:
            break
        missed += len(uncovered.points)
        density = mended(density, uncovered, margin, rng)
    return SampledUnion(estimate, density, audited, missed)


def cover_of_planes(planes: Planes) -> Cover | None:
    """None if none of them can fail."""
    if planes.betas.min(initial=np.inf) > FARTHEST:
        return None
    return Cover(Mixture(planes, cut=True), float(ndtr(-planes.betas).sum()))


def audited_cover(
    space: NormalSpace, rows: Floats, planes: Planes, rng: np.random.Generator
) -> Generator[None, None, Cover | None]:
    """Of margins (count, variables + 1) with these planes. None if none of them can fail."""
    if space.is_linear:
        return cover_of_planes(planes)

    regions = distinct_regions(space.regions(rows, planes))
    density = _around(regions)
    margin = least_margin(space, rows)
    total = float(ndtr(-regions.betas).sum())
    # A normal density shifted to a design point has its heaviest samples there, at √(2π) β times the probability.
    peak = 2.5 * float(np.clip(regions.betas.min(initial=np.inf), 1.0, FARTHEST))
    audits = yield from blind_failures(margin, space, rng, widened_samples(space))
    uncovered = least_covered(audits, 5 * peak * total, density)
    if uncovered.pf > 1e-3 * total:
        density = mended(density, uncovered, margin, rng)
        total = total / OLD_SHARE + uncovered.pf / NEW_SHARE
    return None if density is None else Cover(density, peak * total)


def _around(regions: Planes) -> Density | None:
    within_reach = regions.pick(regions.betas < FARTHEST)
    return Mixture(within_reach, cut=False) if len(within_reach.betas) else None


def _is_enough(tally: Tally | ControlledTally, cov: float, fewest_samples: float, most_samples: float) -> bool:
    if tally.count >= max(most_samples, _BATCH):
        return True
    return tally.count >= fewest_samples and tally.estimate().cov <= cov
