"""The least change of forces q that meets C q = r, where each force has a weight: A⁻¹ Cᵀ (C A⁻¹ Cᵀ)⁻¹ r."""

from typing import TypeAlias

import numpy as np
from scipy import linalg, sparse

from ....arrays import Floats, Indices
from ...symmetric import SymmetricSolver

# Up to this many entries, a matrix is quicker to work with if it is dense.
_FEW_ENTRIES = 50_000

Matrix: TypeAlias = Floats | sparse.csr_array


def dense_if_small(matrix: sparse.csr_array) -> Matrix:
    return matrix.toarray() if matrix.shape[0] * matrix.shape[1] <= _FEW_ENTRIES else matrix


class NormalEquations:
    def __init__(self, rates: Matrix, weights: Floats) -> None:
        """``rates`` is C, and ``weights`` the diagonal of A. Raises LinAlgError if they are too uneven to be solved."""
        self._solver = None
        if isinstance(rates, np.ndarray):
            self._spread = rates.T / weights[:, None]
            self._cholesky = linalg.cho_factor(rates @ self._spread, check_finite=False)
            return
        self._spread = sparse.csr_array(rates.T / weights[:, None])
        self._solver = SymmetricSolver(sparse.csc_array(rates @ self._spread))
        if rates.shape[0] and self._solver.factors is None:
            raise np.linalg.LinAlgError

    def least_change(self, misfits: Floats) -> Floats:
        """From r (mechanisms, …) to (forces, …)."""
        return np.asarray(self._spread @ self.multipliers(misfits))

    def multipliers(self, misfits: Floats) -> Floats:
        """(C A⁻¹ Cᵀ)⁻¹ r."""
        if not misfits.size:
            return misfits
        if self._solver is None:
            return np.asarray(linalg.cho_solve(self._cholesky, misfits, check_finite=False))
        return self._solver.solve(misfits)

    def influences(self, forces: Indices) -> Floats:
        """The change in each of these forces for a unit of each r: (len(forces), mechanisms)."""
        rows = self._spread[forces]
        return self.multipliers(rows.T if isinstance(rows, np.ndarray) else rows.toarray().T).T
