"""The displacement method, by sparse factors. Its time and memory grow about in step with the structure."""

from typing import NamedTuple

import numpy as np
import scipy
from scipy import sparse

from ....arrays import Floats
from ....model.errors import ModelError
from ...symmetric import SymmetricSolver
from ..equilibrium.structure import Structure
from .free_motion import instability
from .members import stiffness_matrix

# A motion that strains the members by less than this share of itself is free.
_FREE = 1e-8
# A pivot below this share of its diagonal entry means a free motion, or else a nearly rigid member.
_SUSPECT = 1e-7
# Forces that miss equilibrium by the first share of the greatest load need no further pass, and by the second are no
# solution.
_BALANCED = 1e-12
_UNBALANCED = 1e-4
_MOST_PASSES = 5
# Inverse iteration shifts its matrix by this much, so that a singular one can be factorised.
_SHIFT = 1e-13


class Solved(NamedTuple):
    forces: Floats  # (basic forces, cases)
    displacements: Floats  # of the free degrees of freedom of the nodes: (degrees, cases)


class DisplacementMethod:
    """B k Bᵀ d = p + B k v₀ on the nodes, with k = f⁻¹. A force inside a member follows from those at its ends.

    Raises ModelError, with the free motion, if the structure is unstable.
    """

    def __init__(self, structure: Structure) -> None:
        self._structure = structure
        self._nodal = structure.free[structure.free < structure.nodal]
        self._equilibrium = structure.equilibrium[self._nodal]
        self._stiffness = stiffness_matrix(structure)
        self._straining = self._stiffness @ self._equilibrium.T
        #: Each equation inside a member has one force of its own, with the factor 1.
        self._inner_equations = structure.equilibrium[structure.nodal :]
        self._inner_forces = structure.inner_forces
        matrix = sparse.csc_array(self._equilibrium @ self._straining)
        self._solver = SymmetricSolver(matrix)
        factors = self._solver.factors if len(self._nodal) else None
        self._is_solvable = factors is not None
        is_firm = factors is not None and (factors.U.diagonal()[factors.perm_c] >= _SUSPECT * matrix.diagonal()).all()
        if len(self._nodal) and not is_firm:
            _check_stable(structure)

    def solve(self, loads: Floats, initial: Floats) -> Solved:
        """Under loads (degrees of freedom, cases) and initial deformations (basic forces, cases)."""
        structure = self._structure
        forces = -(self._stiffness @ self._at_ends(initial)) if initial.any() else np.zeros(initial.shape)
        on_nodes = loads[self._nodal]
        displacements = np.zeros(on_nodes.shape)
        greatest = np.abs(on_nodes).max(axis=0, initial=0.0) + np.abs(forces).max(axis=0)
        unbalanced = on_nodes - self._equilibrium @ forces
        # Further passes win back the digits that nearly rigid members cost.
        for _ in range(_MOST_PASSES):
            if not self._is_solvable or (np.abs(unbalanced) <= _BALANCED * greatest).all():
                break
            step = self._solver.solve(unbalanced)
            displacements += step
            forces += self._straining @ step
            unbalanced = on_nodes - self._equilibrium @ forces
        if (np.abs(unbalanced) > _UNBALANCED * greatest.max()).any():
            raise ModelError("The members' stiffnesses differ too much; check E, A and I against the units.")
        if len(self._inner_forces):
            forces[self._inner_forces] = loads[structure.nodal :] - self._inner_equations @ forces
        return Solved(forces, displacements)

    def forces(self, loads: Floats, initial: Floats) -> Floats:
        return self.solve(loads, initial).forces

    def locked_in(self, deformations: Floats) -> Floats:
        return self._unloaded(deformations.reshape(len(deformations), -1)).forces.reshape(deformations.shape)

    def displacements(self, deformations: Floats) -> Floats:
        motion = np.zeros(self._structure.degrees.count)
        motion[self._nodal] = self._unloaded(deformations[:, None]).displacements[:, 0]
        motion[self._structure.nodal :] = deformations[self._inner_forces]
        return motion

    def misfits(self, deformations: Floats) -> Floats:
        """For each case, the size of the scaled deformations that no motion has."""
        left = self._at_ends(deformations) - self._equilibrium.T @ self._unloaded(deformations).displacements
        return np.asarray(np.linalg.norm(left * self._structure.force_scales[:, None], axis=0))

    def _unloaded(self, deformations: Floats) -> Solved:
        return self.solve(np.zeros((self._structure.degrees.count, deformations.shape[1])), deformations)

    def _at_ends(self, deformations: Floats) -> Floats:
        """With each kink or stretch inside a member moved to its ends."""
        if not len(self._inner_forces):
            return deformations
        return np.asarray(deformations - self._inner_equations.T @ deformations[self._inner_forces])


def _check_stable(structure: Structure) -> None:
    """Inverse iteration on B Bᵀ finds the motion that strains the members least."""
    equilibrium = structure.scaled_equilibrium()
    count = equilibrium.shape[0]
    factors = scipy.sparse.linalg.splu(sparse.csc_array(equilibrium @ equilibrium.T + _SHIFT * sparse.eye_array(count)))
    motion = np.random.default_rng(0).standard_normal(count)
    for _ in range(3):
        motion = factors.solve(motion / np.linalg.norm(motion))
    if np.linalg.norm(equilibrium.T @ motion) < _FREE * np.linalg.norm(motion):
        raise instability(structure, motion)
