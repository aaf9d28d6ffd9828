"""Correlation matrices: whether one is possible, its square root, and the nearest possible one."""

from collections import Counter
from collections.abc import Sequence

import numpy as np

from ...arrays import Floats
from ...model.checks import check_given_once
from ...model.errors import ModelError, Ref, listed
from ...model.limits import MOST_VARIABLES, check_count
from ...model.message import Message
from ...model.schema import Model
from .grouped import GroupedMatrix

# Round-off on a singular matrix, such as one with ρ = ±1, stays well below this.
_EIGENVALUE_TOLERANCE = 1e-10


def correlation_matrix(model: Model) -> Floats:
    """ρ between the model's variables, in their order: (variables, variables)."""
    check_count(len(model.variables), MOST_VARIABLES, "variables to analyse")
    index = {variable.name: i for i, variable in enumerate(model.variables)}
    matrix = np.eye(len(index))
    for group in model.correlations:
        members = [index[name] for name in group.between if name in index]
        matrix[np.ix_(members, members)] = group.rho
    np.fill_diagonal(matrix, 1.0)
    return matrix


def is_possible(matrix: Floats) -> bool:
    return GroupedMatrix.of(matrix).least_eigenvalue() >= -_EIGENVALUE_TOLERANCE


def check_correlations(model: Model) -> None:
    """Refuse correlations that no set of variables can have."""
    check_given_once(model)
    check_possible(correlation_matrix(model), [variable.name for variable in model.variables])


def check_possible(matrix: Floats, names: Sequence[str]) -> None:
    """Refuse an impossible matrix, naming a set of variables that is impossible and has none to spare.

    A name that stands several times in ``names`` is a variable with copies.
    """
    if is_possible(matrix):
        return
    weights = np.abs(np.linalg.eigh(matrix)[1][:, 0])
    culprits = list(range(len(matrix)))
    for candidate in np.argsort(weights):
        rest = [i for i in culprits if i != candidate]
        if not is_possible(matrix[np.ix_(rest, rest)]):
            culprits = rest
    involved = Counter(names[index] for index in culprits)
    parties = [Message("the copies of {name}", name=name) if count > 1 else name for name, count in involved.items()]
    message = Message(
        "The correlations between {variables} contradict each other: no variables can have them all.",
        variables=listed(parties),
    )
    raise ModelError(message, [Ref("variable", name) for name in involved])


def square_root(matrix: Floats) -> Floats:
    """The symmetric S with S S = matrix. Unlike a Cholesky factor it exists at ρ = ±1."""
    return grouped_root(GroupedMatrix.of(matrix)).dense


def grouped_root(matrix: GroupedMatrix) -> GroupedMatrix:
    return matrix.mapped(lambda values: np.sqrt(np.where(values < _EIGENVALUE_TOLERANCE, 0.0, values)))


def nearest_possible(matrix: Floats) -> Floats:
    """The nearest correlation matrix in the Frobenius norm (Higham's alternating projections), to 3 decimals."""
    current = matrix.copy()
    correction = np.zeros_like(matrix)
    for _ in range(500):
        shifted = current - correction
        values, vectors = np.linalg.eigh(shifted)
        projected = (vectors * np.maximum(values, 0.0)) @ vectors.T
        correction = projected - shifted
        current = projected.copy()
        np.fill_diagonal(current, 1.0)
        if np.abs(current - projected).max() < 1e-9:
            break
    # Rounding can undo the projection, so the result shrinks towards independence until it survives.
    identity = np.eye(len(matrix))
    shrunk = (np.round(current + share * (identity - current), 3) for share in np.linspace(0, 1, 2001))
    return np.asarray(next(candidate for candidate in shrunk if is_possible(candidate)))
