"""The correlations of the normal variables z that give the variables x(z) the correlations that the model states."""

from collections.abc import Sequence
from functools import cache, lru_cache

import numpy as np
from numpy.polynomial import hermite_e, polynomial

from ...arrays import Flags, Floats, Indices
from ...model.errors import ModelError, Ref
from ...model.message import Message
from ...model.schema import Variable
from ..variables.correlation import check_possible
from ..variables.distributions import Distribution, Normal
from ..variables.marginals import distribution_of

# A correlation this near to the end of its possible range is that end.
_AT_END = 1e-8
_NEGLIGIBLE = 1e-18
_MOST_STEPS = 60
_PAIRS_AT_ONCE = 10_000
# Two series that agree to so many decimals are of one shape.
_DIGITS = 11


def normal_correlations(variables: Sequence[Variable], correlation: Floats) -> Floats:
    """The correlations of z that give x these ordinary ones: (variables, variables)."""
    distributions = [distribution_of(variable) for variable in variables]
    above = pair_correlations(distributions, distributions, np.triu(correlation, 1))
    for i, j in np.argwhere(np.isnan(above)).tolist():
        raise _out_of_range(variables[i], variables[j], float(correlation[i, j]))
    matrix = above + above.T + np.diag(correlation.diagonal())
    check_possible(matrix, [variable.name for variable in variables])
    return matrix


def pair_correlations(firsts: Sequence[Distribution], seconds: Sequence[Distribution], wanted: Floats) -> Floats:
    """ρ(z₁, z₂) for each ρ(x₁, x₂) that is wanted (firsts, seconds); NaN where the two distributions cannot have it."""
    found = wanted.copy()
    (is_normal, is_constant), (other_is_normal, other_is_constant) = _kinds(firsts), _kinds(seconds)
    stays = (wanted == 0) | (is_normal[:, None] & other_is_normal) | is_constant[:, None] | other_is_constant
    rows, columns = np.nonzero(~stays)
    if not len(rows):
        return found
    # Distributions of one shape have the same series, so most pairs of a large model are alike.
    (series, shapes), (other_series, other_shapes) = _shapes(firsts, rows), _shapes(seconds, columns)
    values, which_value = np.unique(wanted[rows, columns], return_inverse=True)
    sizes = len(series), len(other_series), len(values)
    cases, which_case = np.unique(np.ravel_multi_index((shapes, other_shapes, which_value), sizes), return_inverse=True)
    roots = np.empty(len(cases))
    for start in range(0, len(cases), _PAIRS_AT_ONCE):
        some = slice(start, start + _PAIRS_AT_ONCE)
        first, second, value = np.unravel_index(cases[some], sizes)
        roots[some] = _roots(series[first] * other_series[second], values[value])
    found[rows, columns] = roots[which_case]
    return found


def _kinds(distributions: Sequence[Distribution]) -> tuple[Flags, Flags]:
    """Which are normal, and which are constants."""
    is_normal = np.array([isinstance(distribution, Normal) for distribution in distributions], dtype=bool)
    return is_normal, is_normal & np.array([not distribution.second for distribution in distributions], dtype=bool)


def _shapes(distributions: Sequence[Distribution], indices: Indices) -> tuple[Floats, Indices]:
    """The distinct series of the distributions with these indices, and which of them each has."""
    distinct, places = np.unique(indices, return_inverse=True)
    series = np.array([_coefficients(distributions[index]) for index in distinct.tolist()])
    _, firsts, shapes = np.unique(series.round(_DIGITS) + 0.0, axis=0, return_index=True, return_inverse=True)
    return series[firsts], shapes.ravel()[places]


@lru_cache(maxsize=4096)
def _coefficients(distribution: Distribution) -> Floats:
    """The Hermite coefficients of the standardized x(z). By Mehler's formula, ρ(x₁, x₂) = Σ aₖ bₖ ρ(z₁, z₂)ᵏ."""
    nodes, root_weights, hermite = _quadrature()
    coefficients = (distribution.at(nodes) * root_weights) @ hermite
    coefficients[0] = 0.0
    return np.asarray(coefficients / np.linalg.norm(coefficients))


def _roots(series: Floats, wanted: Floats) -> Floats:
    """Where each rising series (pairs, terms) has its wanted value: Newton's method, kept within a bracket."""
    terms = np.flatnonzero(np.abs(series).max(axis=0) > _NEGLIGIBLE).max(initial=1) + 1
    series = np.ascontiguousarray(series[:, :terms].T)
    slopes = polynomial.polyder(series)
    least, greatest = polynomial.polyval((-1.0, 1.0), series).T
    is_inside = (least + _AT_END < wanted) & (wanted < greatest - _AT_END)
    low, high = -np.ones_like(wanted), np.ones_like(wanted)
    rho = wanted
    for _ in range(_MOST_STEPS):
        excess = np.where(is_inside, polynomial.polyval(rho, series, tensor=False) - wanted, 0.0)
        low, high = np.where(excess < 0, rho, low), np.where(excess > 0, rho, high)
        step = -excess / np.maximum(polynomial.polyval(rho, slopes, tensor=False), 1e-30)
        rho = np.where((low <= rho + step) & (rho + step <= high), rho + step, (low + high) / 2)
        if np.abs(step).max() < 1e-12:
            break
    is_possible = (least - _AT_END <= wanted) & (wanted <= greatest + _AT_END)
    return np.where(is_inside, rho, np.where(is_possible, np.sign(wanted), np.nan))


def _out_of_range(first: Variable, second: Variable, correlation: float) -> ModelError:
    series = _coefficients(distribution_of(first)) * _coefficients(distribution_of(second))
    ends = polynomial.polyval((-1.0, 1.0), series)
    low, high = np.trunc(ends * (1e4 + 1e-4)) / 1e4  # inwards, so that both can be typed in
    message = Message(
        "With their distributions, {first} and {second} can have a correlation from {low:g} to {high:g}, "
        "not {correlation:g}.",
        first=first.name,
        second=second.name,
        low=low,
        high=high,
        correlation=correlation,
    )
    return ModelError(message, [Ref("variable", first.name), Ref("variable", second.name)])


@cache
def _quadrature() -> tuple[Floats, Floats, Floats]:
    """Gauss and Hermite's nodes, the roots of their weights, and the orthonormal polynomials there times those."""
    nodes, weights = hermite_e.hermegauss(96)
    hermite = hermite_e.hermevander(nodes, len(nodes) - 1) * np.sqrt(weights)[:, None]
    return nodes, np.sqrt(weights), hermite / np.linalg.norm(hermite, axis=0)
