"""Sparse factors of a symmetric matrix."""

from __future__ import annotations

from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np
from scipy import sparse

from ..arrays import Floats

if TYPE_CHECKING:
    from scipy.sparse.linalg import SuperLU


def symmetric_factors(matrix: sparse.csc_array) -> SuperLU | None:
    """L U with the pivots on the diagonal, so that their signs are the eigenvalues'. None if it is singular."""
    from scipy.sparse.linalg import splu  # a small structure needs none of that large module

    try:
        return splu(matrix, permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True})
    except RuntimeError:
        return None


class SymmetricSolver:
    """Unlike SciPy's factors it can be sent to another process, where it factorises anew when it is first used."""

    def __init__(self, matrix: sparse.csc_array) -> None:
        self._matrix = matrix

    @cached_property
    def factors(self) -> SuperLU | None:
        return symmetric_factors(self._matrix)

    def solve(self, sides: Floats) -> Floats:
        """Raises LinAlgError if the matrix is singular."""
        if self.factors is None:
            raise np.linalg.LinAlgError
        return np.asarray(self.factors.solve(sides))

    def __reduce__(self) -> tuple[type, tuple[sparse.csc_array]]:
        return SymmetricSolver, (self._matrix,)
