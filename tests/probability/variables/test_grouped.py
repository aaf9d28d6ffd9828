import numpy as np
import pytest

from structrel_gui.probability.variables.correlation import grouped_root, is_possible
from structrel_gui.probability.variables.grouped import GroupedMatrix


def correlations(seed):
    """Groups of any size, in any order, with ρ up to 1 within them and of either sign between them."""
    rng = np.random.default_rng(seed)
    groups = rng.integers(rng.integers(1, 40), size=130)
    factors = rng.normal(size=(groups.max() + 1, 3))
    factors *= rng.choice([0, 0.5, 0.9, 1], (len(factors), 1)) / np.linalg.norm(factors, axis=1, keepdims=True)
    matrix = (factors @ factors.T)[np.ix_(groups, groups)]
    np.fill_diagonal(matrix, 1.0)
    return matrix


@pytest.mark.parametrize("seed", range(12))
def test_the_root_by_groups_is_the_symmetric_root(seed):
    matrix = correlations(seed)
    kept = np.arange(5, 125)
    root = grouped_root(GroupedMatrix.of(matrix).among(kept))
    assert root.dense @ root.dense == pytest.approx(matrix[np.ix_(kept, kept)], abs=1e-8)
    assert np.linalg.eigvalsh(root.dense).min() > -1e-8
    rows = np.random.default_rng(seed).normal(size=(3, len(kept)))
    assert rows @ root == pytest.approx(rows @ root.dense)


@pytest.mark.parametrize(("rho", "can_be"), [(-1 / 129, True), (-1 / 128, False), (1, True)])
def test_many_variables_cannot_all_oppose_each_other(rho, can_be):
    assert is_possible(np.full((130, 130), rho) + (1 - rho) * np.eye(130)) == can_be


def test_only_the_unit_matrix_is_taken_for_it():
    matrix = np.eye(130)
    assert GroupedMatrix.of(matrix).is_identity
    matrix[3, 7] = matrix[7, 3] = -0.2
    assert not GroupedMatrix.of(matrix).is_identity
    assert GroupedMatrix.of(matrix).dense == pytest.approx(matrix)
