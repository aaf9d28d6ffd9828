"""A symmetric matrix whose variables fall into groups, within which they are interchangeable.

Correlations are given for whole groups, so even thousands of variables have few distinct rows. With Z the matrix of
memberships, M = diag(own) + Z S Zᵀ. Any function of M has that form too, and takes only the eigenvalues of a matrix
with one row for each group.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property

import numpy as np

from ...arrays import Floats, Indices

# With fewer variables than this, or fewer than so many to a group, a product with the whole matrix is the quicker.
_FEW_VARIABLES = 100
_FEW_TO_A_GROUP = 4


class GroupedMatrix:
    #: NumPy then leaves ``rows @ matrix`` to this class.
    __array_ufunc__ = None

    def __init__(self, groups: Indices, own: Floats, shared: Floats) -> None:
        """``groups`` (variables,) numbers them from 0, ``own`` is (groups,), and ``shared`` is S: (groups, groups)."""
        self._groups = groups
        self._own = own
        self._shared = shared

    @classmethod
    def of(cls, matrix: Floats | GroupedMatrix) -> GroupedMatrix:
        if isinstance(matrix, GroupedMatrix):
            return matrix
        size = len(matrix)
        if size < _FEW_VARIABLES:
            return cls(np.arange(size), np.zeros(size), matrix)
        numbers: dict[bytes, int] = {}
        groups = np.zeros(size, dtype=np.intp)
        within = np.zeros(size)
        for index, row in enumerate(matrix):
            # Two of one group have the same row, once each has its entry for the other in place of its diagonal.
            within[index] = np.delete(row, index).max()
            key = np.append(row, row[index])
            key[index] = within[index]
            groups[index] = numbers.setdefault(key.tobytes(), len(numbers))
        firsts = np.unique(groups, return_index=True)[1]
        shared = matrix[np.ix_(firsts, firsts)]
        np.fill_diagonal(shared, within[firsts])
        return cls(groups, matrix.diagonal()[firsts] - within[firsts], shared)

    def __len__(self) -> int:
        return len(self._groups)

    def __rmatmul__(self, rows: Floats) -> Floats:
        if len(self) < max(_FEW_VARIABLES, _FEW_TO_A_GROUP * len(self._own)):
            return rows @ self.dense
        members, spread = self._factors
        product: Floats = rows * self._own[self._groups]
        product += rows @ members @ spread
        return product

    @cached_property
    def _factors(self) -> tuple[Floats, Floats]:
        """Z and S Zᵀ."""
        return np.eye(len(self._own))[self._groups], self._shared[:, self._groups]

    @cached_property
    def dense(self) -> Floats:
        matrix = self._shared[np.ix_(self._groups, self._groups)]
        matrix[np.diag_indices(len(self))] += self._own[self._groups]
        return matrix

    @property
    def is_identity(self) -> bool:
        is_alone = self._counts == 1
        off_diagonal = self._shared - np.diag(self._shared.diagonal() * is_alone)
        return bool(not off_diagonal.any() and (self._own + self._shared.diagonal() == 1).all())

    def among(self, variables: Indices) -> GroupedMatrix:
        kept, groups = np.unique(self._groups[variables], return_inverse=True)
        return GroupedMatrix(groups, self._own[kept], self._shared[np.ix_(kept, kept)])

    def least_eigenvalue(self) -> float:
        of_differences = self._own[self._counts > 1]
        return float(np.append(np.linalg.eigvalsh(self._on_sums()), of_differences).min(initial=np.inf))

    def mapped(self, function: Callable[[Floats], Floats]) -> GroupedMatrix:
        """The matrix with the same eigenvectors, and this function of the eigenvalues."""
        values, vectors = np.linalg.eigh(self._on_sums())
        own = np.where(self._counts > 1, function(self._own), 0.0)
        on_sums = (vectors * function(values)) @ vectors.T
        roots = np.sqrt(self._counts)
        return GroupedMatrix(self._groups, own, (on_sums - np.diag(own)) / np.outer(roots, roots))

    def _on_sums(self) -> Floats:
        """M on the unit vectors that are even over one group. On all that is at right angles to those it is ``own``."""
        roots = np.sqrt(self._counts)
        return np.asarray(np.diag(self._own) + self._shared * np.outer(roots, roots))

    @cached_property
    def _counts(self) -> Indices:
        return np.bincount(self._groups, minlength=len(self._own))
