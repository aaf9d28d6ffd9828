"""Variables of any distribution: the Nataf model, in which x = F⁻¹(Φ(z)) and z is correlated normal."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from ...arrays import Floats
from ...model.errors import ModelError
from ...model.schema import Model, Variable
from ..approximations.form import OUT_OF_REACH, DesignPoints, FurtherTerm, find_design_points
from ..approximations.rays import Crossings, Rays
from ..normal import FARTHEST
from ..space import NormalSpace, Planes
from ..variables.correlation import check_correlations, correlation_matrix
from ..variables.distributions import Normal
from ..variables.grouped import GroupedMatrix
from ..variables.marginals import Marginals, distribution_of
from .normal_correlation import normal_correlations

# An unconverged search farther out than this concerns no probability that is ever shown beside others.
_IRRELEVANT = 12.0
_MOST_RAYS = 100
_MOST_RESTARTS = 3
# Further regions are looked for round this many margins, along this many variables of each.
_MOST_WITH_REGIONS = 40
_MOST_AXES = 5
#: Design points closer together than this are sampled as one.
SAME_REGION = 0.7
# A point that a search reached is near failure if the margin fails at this multiple of it.
_JUST_BEYOND = 1.15


def space_of(variables: Sequence[Variable], correlation: Floats | GroupedMatrix) -> NormalSpace:
    distributions = [distribution_of(variable) for variable in variables]
    if all(isinstance(distribution, Normal) for distribution in distributions):
        return NormalSpace(variables, correlation)
    return NatafSpace(variables, normal_correlations(variables, GroupedMatrix.of(correlation).dense))


def check_joint_distribution(model: Model) -> None:
    """Refuse distributions and correlations that cannot exist together."""
    check_correlations(model)
    normal_correlations(model.variables, correlation_matrix(model))


class NatafSpace(NormalSpace):
    """A margin's plane is its tangent at the design point. ``gradients`` stays that of the mean-value approximation."""

    is_linear = False

    def __init__(self, variables: Sequence[Variable], normal_correlation: Floats) -> None:
        super().__init__(variables, normal_correlation)
        self._variables = variables
        self._correlation = normal_correlation
        self._marginals = Marginals([distribution_of(variables[i]) for i in self.random.tolist()])
        self._fixed = np.where(self.deviations, 0.0, self.means)
        ends = np.clip([self._marginals.low, self._marginals.high], -1e150, 1e150)
        self._least_and_greatest = np.concatenate([ends, ends[::-1]], axis=1).T

    def physical(self, u: Floats) -> Floats:
        x = np.empty((*u.shape[:-1], len(self.means)))
        x[...] = self.means
        x[..., self._axes] = self._marginals.at(self.correlated(u))
        return x

    def derivatives(self, u: Floats) -> tuple[Floats, Floats]:
        _, first, second = self._marginals.expansion(np.clip(self.correlated(u), -FARTHEST, FARTHEST))
        return first, second

    def planes(self, rows: Floats) -> Planes:
        """FORM. Raises ModelError rather than give the β of a search that did not converge."""
        slopes = rows[:, self.random]
        constants = rows @ self._fixed
        # Within the variables' bounds, a margin may be unable to change its sign at all.
        signed = np.concatenate([np.maximum(slopes, 0.0), np.minimum(slopes, 0.0)], axis=1)
        least, greatest = (signed @ self._least_and_greatest).T + constants
        betas = np.where(least >= -self._round_off(rows), np.inf, -np.inf)
        alphas = np.zeros(slopes.shape)
        undecided = np.flatnonzero((betas < 0) & (greatest > 0))
        if len(undecided):
            betas[undecided], alphas[undecided] = self._tangent_planes(rows[undecided])
        return Planes(betas, alphas)

    def regions(self, rows: Floats, planes: Planes) -> Planes:
        """Heavy tails give a margin further likely regions, each where one variable is extreme; a search from that
        side finds it, or passes through it."""
        likeliest = np.argsort(planes.betas)[:_MOST_WITH_REGIONS]
        likeliest = likeliest[(planes.betas[likeliest] > 0) & (planes.betas[likeliest] < OUT_OF_REACH)]
        if not len(likeliest):
            return planes
        rows = rows[likeliest]
        own = planes.pick(likeliest)
        design_points = own.betas[:, None] * own.alphas
        crossings = self._rays.crossings(rows, own.betas + 3.0, design_points).nearest(_MOST_AXES)
        leaning = self._leaning_starts(own)
        owners = np.concatenate([crossings.margins, leaning.margins])
        starts = np.concatenate([crossings.points, leaning.points])

        found = [planes]
        for steps in (1, 30):
            points = self._search(rows[owners], starts, steps).points
            is_new = np.linalg.norm(points - design_points[owners], axis=1) > SAME_REGION
            is_near_failure = np.vecdot(rows[owners], self.physical(_JUST_BEYOND * np.nan_to_num(points))) < 0
            kept = np.flatnonzero(is_new & is_near_failure)
            _, distinct = np.unique(np.round(points[kept], 1) + 0.0, axis=0, return_index=True)
            kept = kept[distinct]
            radii = np.maximum(np.linalg.norm(points[kept], axis=1), 1e-9)
            # One step may stop short of the limit state, and must not look likelier than the design point.
            found.append(Planes(np.maximum(radii, own.betas[owners[kept]]), points[kept] / radii[:, None]))
        return Planes.joined(found)

    def _leaning_starts(self, planes: Planes) -> Crossings:
        """For each margin, points between its design point and each sense of its most important variables' rays."""
        axes = np.argsort(-np.abs(planes.alphas), axis=1)[:, :_MOST_AXES]
        rays = np.concatenate([self.directions[axes], -self.directions[axes]], axis=1)
        leaning = 0.3 * planes.alphas[:, None] + rays
        points = 1.2 * planes.betas[:, None, None] * leaning / np.linalg.norm(leaning, axis=2, keepdims=True)
        return Crossings(np.repeat(np.arange(len(axes)), rays.shape[1]), points.reshape(-1, self.dimension))

    @cached_property
    def _rays(self) -> Rays:
        """Of the variables with the longest tails, where there are too many for all."""
        low, median, high = self._marginals.at(np.outer([-5.0, 0.0, 5.0], np.ones(self.dimension)))
        tails = np.maximum(high - median, median - low) / self.deviations[self.random]
        return Rays(self.directions[np.argsort(-tails, kind="stable")[:_MOST_RAYS]], self.physical)

    def _tangent_planes(self, rows: Floats) -> Planes:
        found = self._nearest_design_points(rows)
        return _tangents(found) if found.converged.all() else self._with_unconverged(rows, found)

    def _nearest_design_points(self, rows: Floats) -> DesignPoints:
        """A search from the origin ends at a local minimum of the distance. Each ray that meets failure on the safe
        side of its tangent plane starts another search, and the nearest end is kept."""
        found = self._search(rows)
        distances = np.where(found.converged, np.linalg.norm(found.points, axis=1), np.inf)
        known = np.where(found.converged[:, None], found.points, 0.0)
        is_safe_at_origin = ~found.converged | (np.vecdot(known, found.gradients) < 0)
        safe = np.flatnonzero(is_safe_at_origin)
        crossings = self._rays.crossings(rows[safe], distances[safe] + 1.0, known[safe]).nearest(_MOST_RESTARTS)
        if not len(crossings.margins):
            return found
        owners = safe[crossings.margins]
        again = self._search(rows[owners], crossings.points)
        for owner, point, gradient, converged in zip(owners.tolist(), *again, strict=True):
            distance = np.linalg.norm(point)
            if converged and point @ gradient < 0 and distance < distances[owner] - 1e-6:
                distances[owner] = distance
                found.points[owner] = point
                found.gradients[owner] = gradient
                found.converged[owner] = True
        return found

    def secant(self, reach: Floats) -> NormalSpace:
        return NormalSpace(self._matching_normals(reach), self._correlation)

    def _matching_normals(self, reach: Floats) -> list[Variable]:
        medians, at_reach = self._marginals.at(np.array([0 * reach, reach]))
        slopes = (at_reach - medians) / reach
        variables = list(self._variables)
        for index, median, slope in zip(self.random.tolist(), medians, slopes, strict=True):
            deviation = max(slope, 1e-9 * self.deviations[index])
            variables[index] = Variable(name=variables[index].name, mean=median, std=deviation)
        return variables

    def _search(
        self, rows: Floats, start: Floats | None = None, steps: int = 300, further: FurtherTerm | None = None
    ) -> DesignPoints:
        directions = None if self._independent else self.directions
        slopes = rows[:, self.random]
        constants = rows @ self._fixed
        return find_design_points(self._marginals, directions, slopes, constants, start, steps, further)

    def _with_unconverged(self, rows: Floats, found: DesignPoints) -> Planes:
        """A search that ran far out, or whose margin does not vary at all, means that the margin keeps its sign."""
        unconverged = ~found.converged
        at_origin = rows @ self.physical(np.zeros(self.dimension))
        flat = np.linalg.norm(self.gradients(rows), axis=1) <= self._round_off(rows)
        # Near the bounds of its variables a margin is so flat that a search ends there for want of a gradient.
        saturated = np.linalg.norm(found.gradients, axis=1) <= 1e-9 * np.linalg.norm(self.gradients(rows), axis=1)
        if (unconverged & ~flat & ~saturated & (np.linalg.norm(found.points, axis=1) < _IRRELEVANT)).any():
            raise ModelError("FORM did not converge on one of the safety margins; the method simulation needs no FORM.")
        betas = np.where(at_origin >= 0, np.inf, -np.inf)
        alphas = np.zeros(found.points.shape)
        good = found.converged
        betas[good], alphas[good] = _tangents(DesignPoints(found.points[good], found.gradients[good], good[good]))
        return Planes(betas, alphas)


def _tangents(found: DesignPoints) -> Planes:
    alphas = found.gradients / -np.sqrt(np.vecdot(found.gradients, found.gradients))[:, None]
    return Planes(np.vecdot(alphas, found.points), alphas)
