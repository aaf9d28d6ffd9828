"""The structure after some basic forces are no longer elastic but prescribed. Each release is a rank-one update."""

from dataclasses import dataclass

import numpy as np
import scipy

from ....arrays import Flags, Floats
from .sites import Sites

#: The squared share of a force in the remaining self-stresses, below which equilibrium alone fixes it.
DETERMINATE = 1e-10


@dataclass(frozen=True)
class Released:
    """With the forces t prescribed in the released elements F, all forces are s = s_el + A (t − s_el[F]).

    The test for a mechanism looks at the geometry alone, so neither units nor stiffness ratios can mislead it.
    """

    sites: Sites
    order: tuple[int, ...]  # F
    influence: Floats  # A: (elements, released)
    geometry_used: Floats  # an orthonormal basis of G[F]: (released, redundancy)
    energy_used: Floats  # the same of H[F]
    freedom: Floats  # the squared norm of each row of G outside that basis: (elements,)

    @classmethod
    def intact(cls, sites: Sites) -> "Released":
        count, redundancy = sites.geometry.shape
        nothing = np.zeros((0, redundancy))
        freedom = np.einsum("ij,ij->i", sites.geometry, sites.geometry)
        return cls(sites, (), np.zeros((count, 0)), nothing, nothing, freedom)

    @property
    def determinate(self) -> Flags:
        """The elements whose force equilibrium fixes. Releasing one that is not yet released makes a mechanism."""
        return self.freedom < DETERMINATE

    def release(self, element: int) -> "Released":
        """The state with one more element released, which must not be determinate."""
        sites = self.sites
        geometric = _unit_remainder(sites.geometry[element], self.geometry_used)
        energetic = _unit_remainder(sites.energy[element], self.energy_used)
        column = sites.energy @ energetic
        if len(sites.deflections):
            coupling = sites.energy[list(self.order)] @ sites.energy[element]
            moved = sites.deflections[:, element] + self.influence[sites.ends_analysis] @ coupling
            column[sites.ends_analysis] = -moved / column[element]
        column /= column[element]
        by_release = np.concatenate([self.influence.T, column[None]])
        add_outer(by_release[:-1], -self.influence[element], column)
        return Released(
            sites,
            (*self.order, element),
            by_release.T,
            np.concatenate([self.geometry_used, geometric[None]]),
            np.concatenate([self.energy_used, energetic[None]]),
            self.freedom - (sites.geometry @ geometric) ** 2,
        )


def add_outer(matrix: Floats, left: Floats, right: Floats) -> None:
    """matrix += left rightᵀ in place, with no temporary of its size. Its rows must follow each other in memory."""
    if matrix.size:
        scipy.linalg.blas.dger(1.0, right, left, a=matrix.T, overwrite_a=True)


def _unit_remainder(vector: Floats, basis: Floats) -> Floats:
    # Gram–Schmidt keeps the basis orthogonal to round-off only if it is done twice.
    for _ in range(2):
        vector = vector - (basis @ vector) @ basis
    return np.asarray(vector / np.sqrt(vector @ vector))
