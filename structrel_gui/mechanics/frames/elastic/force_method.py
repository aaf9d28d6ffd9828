"""The force method, by dense factors. It stays accurate beside nearly rigid members."""

import numpy as np
from scipy import linalg, sparse

from ....arrays import Floats
from ....model.errors import ModelError, Ref
from ....model.limits import MOST_DENSE_FORCES, check_dense
from ....model.message import Message
from ..equilibrium.structure import Structure
from .free_motion import factorised, instability

# A self-stress with less than this share of another's strain energy is lost in round-off.
_LEAST_ENERGY = 1e-14


def check_dense_forces(structure: Structure) -> None:
    """Refuses a structure that is too large for dense factors."""
    check_dense(len(structure.basic_forces), MOST_DENSE_FORCES, "member forces to analyse")


class ForceMethod:
    """Solves B s = p with s = s₀ + G x, where B G = 0 and compatibility is Gᵀ(f s + v₀) = 0.

    Raises ModelError, with the free motion, if the structure is unstable.
    """

    def __init__(self, structure: Structure, flexibility: sparse.csr_array) -> None:
        check_dense_forces(structure)
        self._structure = structure
        self._flexibility = flexibility
        count = len(structure.free)
        factors = factorised(structure)
        if factors.rank < count:
            raise instability(structure, factors.free_motions()[0])
        self._order = factors.order
        self._range = factors.orthogonal[:, :count]
        self._triangular = np.asfortranarray(factors.triangular[:count])
        self.self_stresses: Floats = factors.orthogonal[:, count:]
        self.energy_basis = self._energy_basis(structure.force_scales[:, None] * self.self_stresses)

    def forces(self, loads: Floats, initial: Floats) -> Floats:
        """Under loads (degrees of freedom, cases) and initial deformations (basic forces, cases)."""
        structure = self._structure
        balanced = linalg.solve_triangular(self._triangular, structure.scaled(loads)[self._order], trans="T")
        forces: Floats = structure.force_scales[:, None] * (self._range @ balanced)
        # The second pass removes what round-off in the first left of the misfit.
        for _ in range(2):
            forces += self.locked_in(self._flexibility @ forces + initial)
        return forces

    def locked_in(self, deformations: Floats) -> Floats:
        return -self.energy_basis @ (self.energy_basis.T @ deformations)

    def displacements(self, deformations: Floats) -> Floats:
        scaled = np.zeros(len(self._order))
        projected = self._range.T @ (deformations * self._structure.force_scales)
        scaled[self._order] = linalg.blas.dtrsv(self._triangular, projected) if len(scaled) else 0.0
        return self._structure.by_degree(scaled)

    def misfits(self, deformations: Floats) -> Floats:
        """For each case, the size of the scaled deformations that no motion has."""
        return np.asarray(
            np.linalg.norm(self.self_stresses.T @ (deformations * self._structure.force_scales[:, None]), axis=0)
        )

    def _energy_basis(self, self_stresses: Floats) -> Floats:
        energies, vectors = np.linalg.eigh(self_stresses.T @ (self._flexibility @ self_stresses))
        if len(energies) and energies[0] < _LEAST_ENERGY * energies[-1]:
            raise stiffnesses_too_far_apart(self._structure, self._flexibility)
        return np.asarray(self_stresses @ (vectors / np.sqrt(energies)))


def stiffnesses_too_far_apart(structure: Structure, flexibility: sparse.csr_array) -> ModelError:
    flexibilities = flexibility.diagonal() * structure.force_scales**2
    stiff = _owner(structure, int(np.where(flexibilities > 0, flexibilities, np.inf).argmin()))
    soft = _owner(structure, int(flexibilities.argmax()))
    message = Message(
        "The stiffnesses of {stiff_kind} {stiff} and {soft_kind} {soft} differ too much to be solved "
        "together; check E, A, I and the springs against the units.",
        stiff_kind=stiff.kind,
        stiff=stiff.key,
        soft_kind=soft.kind,
        soft=soft.key,
    )
    return ModelError(message, [stiff, soft])


def _owner(structure: Structure, index: int) -> Ref:
    """The member of a basic force, or the node of a spring."""
    force = structure.basic_forces[index]
    if force.part == "spring":
        return Ref("node", structure.model.nodes[force.member // structure.width].id)
    return Ref("member", structure.model.members[force.member].id)
