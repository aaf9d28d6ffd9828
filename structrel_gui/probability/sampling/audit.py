"""An audit of a sampling density, by failures that were found without it.

Sampling around the regions that a search found can never show that it missed one. So two samplers that know nothing of
any search look for failures: a widened normal density, and subset simulation. Each has blind spots of its own: the
first in many dimensions, and the second where the margin leads away from the main region.
"""

import math
from collections.abc import Callable, Generator, Sequence
from typing import NamedTuple

import numpy as np

from ...arrays import Floats
from ..normal import TINY, capped_exp
from ..space import NormalSpace, Planes
from .mixture import Blend, Density, Mixture, weights
from .subset import subset_simulation

#: From points (count, dimension) to values (count,) that are negative where the system fails.
Margin = Callable[[Floats], Floats]

# The widened density reaches out to about these distances, in all directions at once and along one variable.
_REACHES = np.array([3.0, 6.0, 11.0])
_ONE_VARIABLE_DEVIATION = 5.0
_MOST_NEW_COMPONENTS = 60
# In more dimensions than this, a sample's coordinates are mostly noise, and no place for a component.
_FEW_DIMENSIONS = 6
_BISECTIONS = 8
#: A mended density draws these shares of its samples from its old components and from its new ones.
OLD_SHARE = 0.6
NEW_SHARE = 0.4


class Widened:
    """An even mixture of normal densities round the origin: half of it wider in every direction, and half wider only
    in the direction in which one variable grows."""

    def __init__(self, space: NormalSpace) -> None:
        self._directions = space.directions
        self._correlated = space.correlated
        self._deviations = np.sqrt(1 + _REACHES**2 / space.dimension)

    def draw(self, count: int, rng: np.random.Generator) -> Floats:
        points = rng.standard_normal((count, len(self._directions)))
        everywhere = rng.random(count) < 0.5
        points[everywhere] *= rng.choice(self._deviations, (int(everywhere.sum()), 1))
        rays = self._directions[rng.integers(len(self._directions), size=int((~everywhere).sum()))]
        along = np.vecdot(points[~everywhere], rays)
        points[~everywhere] += (_ONE_VARIABLE_DEVIATION - 1) * along[:, None] * rays
        return points

    def densities(self, points: Floats) -> Floats:
        dimension = len(self._directions)
        squares = np.vecdot(points, points)[:, None]
        everywhere = squares * (1 - self._deviations**-2) / 2 - dimension * np.log(self._deviations)
        along = self._correlated(points) ** 2
        one_variable = along * (1 - _ONE_VARIABLE_DEVIATION**-2) / 2 - math.log(_ONE_VARIABLE_DEVIATION)
        return np.column_stack([capped_exp(part).mean(axis=1) / 2 for part in (everywhere, one_variable)])


class Failures(NamedTuple):
    """Failed samples, each with the probability that it stands for."""

    points: Floats  # (count, dimension)
    masses: Floats  # (count,)

    @classmethod
    def joined(cls, parts: Sequence["Failures"]) -> "Failures":
        return cls(np.concatenate([part.points for part in parts]), np.concatenate([part.masses for part in parts]))

    @property
    def pf(self) -> float:
        return float(self.masses.sum())

    @property
    def effective_count(self) -> float:
        """Kish's number of equal samples that are worth as much. A chain repeats its points, which count once."""
        which = np.unique(self.points.sum(axis=1), return_inverse=True)[1]
        return float(1 / np.sum(np.bincount(which, self.masses / self.pf) ** 2))

    def heavier_than(self, weight: float, density: Density) -> "Failures":
        """Those in places where the density is so thin that a sample of its own would have more than this weight."""
        is_heavy = weights(density, self.points) > weight
        return Failures(self.points[is_heavy], self.masses[is_heavy])

    def sample(self, most: int, rng: np.random.Generator) -> Floats:
        """Distinct points, drawn by their masses."""
        keys = np.log(np.maximum(self.masses, TINY)) + rng.gumbel(size=len(self.masses))
        return self.points[np.argsort(-keys)[:most]]


def widened_samples(space: NormalSpace) -> int:
    """As many as a cheap margin judges in a few milliseconds."""
    return int(np.clip(2e5 / space.dimension, 2000, 20_000))


def blind_failures(
    margin: Margin, space: NormalSpace, rng: np.random.Generator, samples: int, batch: int = 4000
) -> Generator[None, None, list[Failures]]:
    """Two estimates of the whole failure set: by this many widened samples, and by subset simulation."""
    widened = Widened(space)
    parts = []
    for drawn in range(0, samples, batch):
        points = widened.draw(min(batch, samples - drawn), rng)
        failed = points[margin(points) < 0]
        parts.append(Failures(failed, weights(widened, failed) / samples))
        yield
    by_subsets = yield from subset_failures(margin, space.dimension, rng)
    return [Failures.joined(parts), by_subsets]


def subset_failures(margin: Margin, dimension: int, rng: np.random.Generator) -> Generator[None, None, Failures]:
    pf, points = yield from subset_simulation(margin, dimension, rng)
    return Failures(points, np.full(len(points), pf / max(len(points), 1)))


def least_covered(audits: Sequence[Failures], weight: float, density: Density | None) -> Failures:
    """Of the audit that finds the most probability where the density is thin, the failures there."""
    uncovered = audits if density is None else [failures.heavier_than(weight, density) for failures in audits]
    return max(uncovered, key=lambda failures: failures.pf)


def mended(density: Density | None, uncovered: Failures, margin: Margin, rng: np.random.Generator) -> Density:
    """The density with further components on the limit state, beside some of the failures that it does not cover."""
    points = _on_limit_state(uncovered.sample(_MOST_NEW_COMPONENTS, rng), margin)
    if points.shape[1] > _FEW_DIMENSIONS:
        points = _feet_of_tangent_planes(points, margin)
    planes = Planes.joined([Planes.through(point) for point in points])
    further = Mixture(planes, cut=False, shares=np.ones(len(points)))
    return further if density is None else Blend((OLD_SHARE, density), (NEW_SHARE, further))


def _on_limit_state(failed: Floats, margin: Margin) -> Floats:
    """Each point drawn in towards the origin, as far as it still fails."""
    safe_share = np.zeros(len(failed))
    failed_share = np.ones(len(failed))
    for _ in range(_BISECTIONS):
        middle = (safe_share + failed_share) / 2
        has_failed = margin(middle[:, None] * failed) < 0
        safe_share = np.where(has_failed, safe_share, middle)
        failed_share = np.where(has_failed, middle, failed_share)
    return failed_share[:, None] * failed


def _feet_of_tangent_planes(points: Floats, margin: Margin) -> Floats:
    """For each point, the nearest to the origin of the plane that touches the margin there, by forward differences."""
    steps = np.vstack([np.zeros(points.shape[1]), 0.05 * np.eye(points.shape[1])])
    feet = points.copy()
    for foot, point in zip(feet, points, strict=True):
        values = np.clip(margin(point + steps), -1e100, 1e100)
        gradient = values[1:] - values[0]
        if gradient.any():
            foot[:] = gradient * (gradient @ point) / (gradient @ gradient)
    return feet
