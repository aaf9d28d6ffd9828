"""What matters most: each variable's importance, design value, partial factor and sensitivities, to first order."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from ..arrays import Floats
from ..model.errors import ModelError
from ..model.json_data import IN_JSON_IF_SET, NOT_IN_JSON
from ..model.schema import Variable
from ..probability.normal import beta_of, density
from ..probability.space import Planes
from ..probability.transforms.normal_correlation import pair_correlations
from ..probability.unions.union import union_probability
from ..probability.variables.distributions import Distribution
from ..probability.variables.marginals import Marginals, distribution_of
from .modes import Mode
from .variables.random_set import RandomSet

#: Unless a variable has its own, a characteristic value is this fractile of a strength, and one minus it of a load.
CHARACTERISTIC = 0.05
_MOST_MODES = 120
_MODES_REPORTED = 20
_FACE_SAMPLES = 1000
# A mode with less than this share of the sum of the densities gets fewer.
_MINOR = 0.01
_SAMPLES_IF_MINOR = 250
# Central differences of a distribution's own formulas take this share of its deviation as their step.
_STEP = 1e-4


@dataclass(frozen=True)
class LeadingMode:
    """The mode in which a variable matters most, and the variable's figures there."""

    number: int
    design_value: float
    partial_factor: float


@dataclass(frozen=True)
class VariableImportance:
    variable: str
    importance: float
    design_value: float
    partial_factor: float
    dbeta_dmean: float
    dbeta_dstd: float
    #: +1 if β rises with it, and else −1.
    sense: int = field(metadata=NOT_IN_JSON)
    #: Given for the system, and not for one mode.
    leading_mode: LeadingMode | None = field(metadata=IN_JSON_IF_SET)


@dataclass(frozen=True)
class Importances:
    """None stands where β is not finite."""

    system: list[VariableImportance] | None
    modes: list[list[VariableImportance] | None]


@dataclass(frozen=True)
class Importance:
    """One entry for each variable in every array."""

    #: The slope of β along the variable's own standardized value, as a unit vector: positive for what resists.
    gamma: Floats
    design_values: Floats
    partial_factors: Floats
    by_mean: Floats
    by_deviation: Floats
    #: Of the system: for each variable the number of the mode in which it matters most, and that mode's own figures.
    leading: tuple[tuple[int, "Importance"], ...] = ()

    def by_variable(self, variables: Sequence[Variable]) -> list[VariableImportance]:
        # Plain floats, and no negative zero.
        figures = np.stack([self.gamma**2, self.design_values, self.partial_factors, self.by_mean, self.by_deviation])
        each = zip(variables, (figures.T + 0.0).tolist(), np.where(self.gamma > 0, 1, -1).tolist(), strict=True)
        return [
            VariableImportance(variable.name, share, value, factor, by_mean, by_std, sense, self._leading_mode(index))
            for index, (variable, (share, value, factor, by_mean, by_std), sense) in enumerate(each)
        ]

    def _leading_mode(self, index: int) -> LeadingMode | None:
        if not self.leading:
            return None
        number, own = self.leading[index]
        return LeadingMode(number, _figure(own.design_values[index]), _figure(own.partial_factors[index]))


def characteristic_fractile(variable: Variable, resists: bool) -> float:
    """``resists`` says that β rises with the variable."""
    return variable.characteristic_fractile or (CHARACTERISTIC if resists else 1 - CHARACTERISTIC)


def partial_factor(design_value: float, characteristic: float, resists: bool) -> float:
    """Design over characteristic value for what loads, and the inverse for what resists; NaN if their signs differ."""
    if not characteristic * design_value > 0:
        return math.nan
    return characteristic / design_value if resists == (characteristic > 0) else design_value / characteristic


def importance_of(system: RandomSet, modes: Sequence[Mode], union: float | None = None) -> Importances:
    """``union`` is the probability that any of the modes' planes fails, if that is known."""
    sensitivities = Sensitivities(system)
    whole = sensitivities.of_system(modes, union if len(modes) <= _MOST_MODES else None)
    each = [sensitivities.of_mode(mode) if mode.has_design_point else None for mode in modes[:_MODES_REPORTED]]
    return Importances(
        system=whole.by_variable(system.variables) if whole else None,
        modes=[part.by_variable(system.variables) if part else None for part in each],
    )


class Sensitivities:
    def __init__(self, system: RandomSet) -> None:
        self._system = system
        self._space = system.space
        self._distributions = [distribution_of(variable) for variable in system.variables]
        self._characteristics: dict[tuple[int, bool], float] = {}

    def of_mode(self, mode: Mode, acting_at: Floats | None = None) -> Importance:
        """∂β/∂θ = (∂g/∂θ) / ‖∇g‖ at the design point, or at another point of its plane. β must be finite."""
        space = self._space
        count = len(self._system.variables)
        (beta,), (alpha,) = mode.plane
        point = beta * alpha
        z, stretches = np.zeros((2, count))
        z[space.random] = np.clip(space.correlated(point if acting_at is None else acting_at), -36, 36)
        stretches[space.random] = space.derivatives(point)[0]
        if mode.row is not None:
            slopes = space.slopes(mode.row, point) / np.linalg.norm(space.tangent(mode.row, point))
        else:  # an equivalent margin exists only in the normalized space, and knows nothing of constants
            slopes = np.full(count, np.nan)
            slopes[space.random] = -(alpha @ space.undo_directions) / np.maximum(stretches[space.random], 1e-300)
        pulls = np.nan_to_num(slopes) * stretches
        if space.is_linear:
            by_mean, by_deviation = slopes, slopes * z
        else:
            shifts = np.array([neighbours.slopes(z) for neighbours in self._neighbours])
            # The moments also move the correlations of z, and ∂β/∂ρᵢⱼ = −β cᵢ cⱼ.
            by_mean, by_deviation = slopes * shifts - beta * pulls * (self._correlation_slopes @ pulls)
        values = space.physical(point)[:count]
        return Importance(_unit(pulls), values, self._partial_factors(values, pulls), by_mean, by_deviation)

    def of_system(self, modes: Sequence[Mode], union: float | None = None) -> Importance | None:
        """Each mode counts by the part of its limit state that no other hides. Design values are the first mode's."""
        numbers = [number for number, mode in enumerate(modes[:_MOST_MODES], start=1) if mode.has_design_point]
        modes = [modes[number - 1] for number in numbers]
        if not modes:
            return None
        planes = Planes.joined([mode.plane for mode in modes])
        visible_shares, centres = _visible_parts(planes)
        weights = density(planes.betas) * visible_shares
        union = union_probability(planes, 3e-3).pf if union is None else union
        height = float(density(np.array(beta_of(union))))
        if not height or not weights.any():
            return None
        shares = [
            (weight / height, self.of_mode(mode, centre))
            for weight, mode, centre in zip(weights, modes, centres, strict=True)
            if weight > 1e-4 * weights.max()
        ]
        gamma, by_mean, by_deviation = (
            np.sum([share * getattr(part, name) for share, part in shares], axis=0)
            for name in ("gamma", "by_mean", "by_deviation")
        )
        if any(mode.formula for mode in modes):
            # A formula can fail on both sides of a variable, and the slopes would then cancel.
            gamma = np.copysign(np.sqrt(sum(share * part.gamma**2 for share, part in shares)), gamma)
        first = shares[0][1]
        numbers = [number for number, weight in zip(numbers, weights, strict=True) if weight > 1e-4 * weights.max()]
        strongest = np.round([share * np.abs(part.gamma) for share, part in shares], 9).argmax(axis=0)
        leading = tuple((numbers[index], shares[index][1]) for index in strongest.tolist())
        return Importance(_unit(gamma), first.design_values, first.partial_factors, by_mean, by_deviation, leading)

    def _partial_factors(self, values: Floats, pulls: Floats) -> Floats:
        """NaN for a bystander."""
        factors = np.full(len(values), math.nan)
        acting = np.flatnonzero(np.abs(pulls) > 1e-9)
        each = zip(acting.tolist(), values[acting].tolist(), (pulls[acting] > 0).tolist(), strict=True)
        factors[acting] = [
            partial_factor(value, self._characteristic(index, resists), resists) for index, value, resists in each
        ]
        return factors

    def _characteristic(self, index: int, resists: bool) -> float:
        if (index, resists) not in self._characteristics:
            fractile = characteristic_fractile(self._system.variables[index], resists)
            self._characteristics[index, resists] = self._distributions[index].fractile(fractile)
        return self._characteristics[index, resists]

    @cached_property
    def _neighbours(self) -> list["_Neighbours"]:
        """For the means, and for the deviations."""
        return [_Neighbours(self._system.variables, moment) for moment in (0, 1)]

    @cached_property
    def _correlation_slopes(self) -> Floats:
        """∂ρ(zᵢ, zⱼ) by the mean and by the deviation of variable i: (2, variables, variables)."""
        correlation = self._system.correlation
        slopes = np.zeros((2, *correlation.shape))
        between = correlation - np.eye(len(correlation))
        for moment, neighbours in enumerate(self._neighbours):
            below, above = (pair_correlations(end, self._distributions, between) for end in neighbours.ends)
            steps = neighbours.steps[:, None]
            np.divide(np.nan_to_num(above - below), steps, out=slopes[moment], where=steps != 0)
        return slopes


def _visible_parts(planes: Planes) -> tuple[Floats, Floats]:
    """The share of each plane's probability density that no other plane hides, and the middle of that part, where a
    change of deviation acts, since it also tilts the plane."""
    noise = np.random.default_rng(0).standard_normal((_FACE_SAMPLES, planes.alphas.shape[1]))
    # Each sample is followed by its mirror image.
    along = np.kron(planes.alphas @ noise.T, [1, -1]).astype(np.float32)
    clearances = planes.betas[:, None].astype(np.float32) - along
    is_visible = np.zeros(along.shape, dtype=bool)
    is_minor = density(planes.betas) < _MINOR * density(planes.betas).sum()
    counts = np.where(is_minor, 2 * _SAMPLES_IF_MINOR, 2 * _FACE_SAMPLES)
    for index, (count, rho) in enumerate(zip(counts.tolist(), planes.correlations(), strict=True)):
        is_clear = np.outer(rho.astype(np.float32), clearances[index, :count]) < clearances[:, :count]
        # Of two modes on one plane, the first takes it all.
        alike = np.flatnonzero((rho > 1 - 1e-10) & (np.abs(planes.betas - planes.betas[index]) < 1e-5))
        is_clear[alike] = (alike >= index)[:, None]
        is_visible[index, :count] = is_clear.all(axis=0)
    visible = is_visible.sum(axis=1)
    middles = (1.0 * is_visible[:, ::2] - is_visible[:, 1::2]) @ noise / np.maximum(visible, 1)[:, None]
    return visible / counts, middles + (planes.betas - np.vecdot(middles, planes.alphas))[:, None] * planes.alphas


class _Neighbours:
    """The distributions with each variable's mean (moment 0) or deviation (1) just below and just above its own."""

    def __init__(self, variables: Sequence[Variable], moment: int) -> None:
        self._moment = moment
        below, above = ([self._moved(variable, sign) for variable in variables] for sign in (-1, 1))
        self.ends = [[distribution for distribution, _ in end] for end in (below, above)]
        self.steps = np.array([high - low for (_, low), (_, high) in zip(below, above, strict=True)])
        self._marginals = [Marginals(end) for end in self.ends]

    def slopes(self, z: Floats) -> Floats:
        """∂x/∂θ of each variable at a fixed z."""
        below, above = (marginals.at(z) for marginals in self._marginals)
        of_constants = np.full(len(z), float(self._moment == 0))
        return np.asarray(np.divide(above - below, self.steps, out=of_constants, where=self.steps != 0))

    def _moved(self, variable: Variable, sign: int) -> tuple[Distribution, float]:
        shift = sign * _STEP * variable.deviation
        mean, deviation = variable.mean + shift * (1 - self._moment), variable.deviation + shift * self._moment
        try:
            return distribution_of(variable.but(mean=mean, std=deviation, cov=None)), shift
        except ModelError:  # at the edge of what its family allows
            return distribution_of(variable), 0.0


def _figure(value: float) -> float:
    """A plain float, and no negative zero."""
    return float(value) + 0.0


def _unit(vector: Floats) -> Floats:
    return vector / (np.linalg.norm(vector) or 1.0)
