"""A model's variable as a distribution, and the ways to set one other than by its moments."""

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import fields, replace
from functools import lru_cache

import numpy as np
import scipy

from ...arrays import Floats, Indices
from ...model.errors import ModelError, Ref
from ...model.message import Message
from ...model.schema import BOUNDED, Variable
from ..normal import FARTHEST
from .distributions import FAMILIES, Distribution, Normal, Unreachable


def distribution_of(variable: Variable) -> Distribution:
    """Raises ModelError if no distribution of its family has its moments."""
    try:
        return _with_moments(variable.distribution, variable.mean, variable.deviation, *variable.limits)
    except Unreachable as error:
        raise _refusal(variable, error) from None


@lru_cache(maxsize=4096)
def _with_moments(family: str, mean: float, deviation: float, low: float, high: float) -> Distribution:
    # Below this the variable is a constant to all purposes, and the other families' shapes would overflow.
    if deviation <= 1e-9 * abs(mean):
        return Normal(mean, deviation)
    return FAMILIES[family].with_moments(mean, deviation, low, high)


def _refusal(variable: Variable, error: Exception) -> ModelError:
    cause = str(error) if isinstance(error, Unreachable) else "cannot have these parameters"
    return ModelError(
        Message(
            "Variable {variable} is {distribution}, so it {cause}.",
            variable=variable.name,
            distribution=variable.distribution,
            cause=cause,
        ),
        [Ref("variable", variable.name)],
    )


def with_family(variable: Variable, family: str) -> Variable:
    """The same moments in another family; one with bounds starts with them five deviations out, but not below zero."""
    bounds = None
    if family in BOUNDED:
        reach = 5 * variable.deviation or 1.0
        low = 0.0 if 0.3 * reach < variable.mean < reach else variable.mean - reach
        bounds = (low, variable.mean + reach)
    return variable.but(distribution=family, bounds=bounds)


def with_moments(variable: Variable, mean: float, deviation: float) -> Variable:
    """Keeps the spread in the form in which it was given, a deviation or a c.o.v."""
    if variable.cov is not None and mean:
        return variable.but(mean=mean, cov=deviation / abs(mean))
    return variable.but(mean=mean, std=deviation, cov=None)


def with_parameter(variable: Variable, index: int, value: float) -> Variable:
    old = distribution_of(variable)
    try:
        new = replace(old, second=value) if index else replace(old, first=value)
        mean, deviation = new.moments()
        if not deviation > 0:
            raise ValueError(deviation)
    except (ValueError, ArithmeticError) as error:
        raise _refusal(variable, error) from None
    return with_moments(variable, float(mean), float(deviation))


def with_fractile(variable: Variable, probability: float, value: float) -> Variable:
    """The mean that gives this characteristic value, with the c.o.v. or the deviation as it was given."""

    def excess(mean: float) -> float:
        try:
            return distribution_of(variable.but(mean=mean)).fractile(probability) - value
        except ModelError:
            return math.nan

    means = _trial_means(variable, value)
    excesses = np.array([excess(mean) for mean in means])
    crossings = np.flatnonzero(excesses[:-1] * excesses[1:] <= 0)
    if not len(crossings):
        cause = Message(
            "cannot have {value:g} as its {probability:.3g} fractile with this spread",
            value=value,
            probability=probability,
        )
        raise _refusal(variable, Unreachable(cause))
    nearest = crossings[np.abs(means[crossings] - value).argmin()]
    mean = scipy.optimize.brentq(excess, means[nearest], means[nearest + 1], rtol=1e-13, xtol=1e-300)
    return variable.but(mean=float(mean))


def _trial_means(variable: Variable, value: float) -> Floats:
    """Rising, and closest together near ``value``. Not every mean is possible, so no one bracket would do."""
    reach = abs(value - variable.mean) + 8 * variable.deviation + abs(value)
    around = value + reach * np.sinh(np.linspace(-4, 4, 41)) / 8
    multiples = value * 2.0 ** np.arange(-4, 5)
    return np.union1d(around, [variable.mean, *multiples])


class Marginals:
    """Several distributions side by side, on the last axis of an array."""

    def __init__(self, distributions: Sequence[Distribution]) -> None:
        columns: dict[type[Distribution], list[int]] = defaultdict(list)
        for index, distribution in enumerate(distributions):
            columns[type(distribution)].append(index)
        self._groups: list[tuple[Indices | slice, Distribution]] = []
        for family, indices in columns.items():
            names = [field.name for field in fields(family)]
            parameters = np.array(
                [[getattr(distributions[index], name) for name in names] for index in indices], dtype=float
            )
            is_a_run = indices[-1] - indices[0] == len(indices) - 1  # a slice copies nothing
            own = slice(indices[0], indices[-1] + 1) if is_a_run else np.array(indices)
            self._groups.append((own, family(*parameters.T.copy())))
        self.low = np.array([distribution.low for distribution in distributions], dtype=float)
        self.high = np.array([distribution.high for distribution in distributions], dtype=float)

    def at(self, z: Floats) -> Floats:
        z = np.clip(z, -FARTHEST, FARTHEST)
        x = np.empty(z.shape)
        for columns, group in self._groups:
            x[..., columns] = group.at(z[..., columns])
        return x

    def expansion(self, z: Floats) -> Sequence[Floats]:
        """x, dx/dz and d²x/dz², for |z| up to 37."""
        if len(self._groups) == 1:
            return self._groups[0][1].expansion(z)
        parts = np.empty((3, *z.shape))
        for columns, group in self._groups:
            parts[:, ..., columns] = group.expansion(z[..., columns])
        return list(parts)
