"""The forces that have a capacity. Each is a basic force, or a sum of several, as on a facet of a yield surface."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np
from scipy import sparse

from ....arrays import Floats, Indices
from ..equilibrium.matrix import rescaled
from ..equilibrium.structure import Structure
from .mechanism_basis import MechanismBasis

#: Further basic forces, each with its factor.
Mix = tuple[tuple[int, float], ...]


class LimitedForces:
    """q = C s."""

    def __init__(self, structure: Structure, leading: Sequence[int], mixes: Sequence[Mix] = ()) -> None:
        self._structure = structure
        #: The basic force that has the factor 1 in each.
        self.leading: Indices = np.array(leading, dtype=np.intp)
        self.scales: Floats = structure.force_scales[self.leading]
        entries = [(row, force, 1.0) for row, force in enumerate(leading)]
        entries += [(row, force, factor) for row, mix in enumerate(mixes) for force, factor in mix]
        rows, columns, factors = np.array(entries).reshape(-1, 3).T
        shape = len(leading), len(structure.basic_forces)
        self.matrix = sparse.csr_array((factors, (rows.astype(np.intp), columns.astype(np.intp))), shape=shape)
        #: C for scaled forces.
        self.scaled = rescaled(self.matrix, 1 / self.scales, structure.force_scales)

    def __len__(self) -> int:
        return len(self.leading)

    @cached_property
    def basis(self) -> MechanismBasis:
        return MechanismBasis(self._structure, *self.as_unknowns())

    def as_unknowns(self) -> tuple[sparse.csr_array, Indices]:
        """The scaled B with one more column and one more equation for each q that is no basic force of its own,
        and the column of every q."""
        equilibrium = self._structure.scaled_equilibrium()
        is_own = np.zeros(len(self), dtype=bool)
        unmixed = np.flatnonzero(np.diff(self.matrix.indptr) == 1)
        _, first_on_each_force = np.unique(self.leading[unmixed], return_index=True)
        is_own[unmixed[first_on_each_force]] = True
        if is_own.all():
            return equilibrium, self.leading
        tied = np.flatnonzero(~is_own)
        columns = self.leading.copy()
        columns[tied] = equilibrium.shape[1] + np.arange(len(tied))
        blocks = [[equilibrium, None], [-self.scaled[tied], sparse.eye_array(len(tied))]]
        return sparse.block_array(blocks, format="csr"), columns
