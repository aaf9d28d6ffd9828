"""Linear elastic analysis: by the force method, or for a large structure by the displacement method."""

from functools import cached_property

import numpy as np
from scipy import sparse

from ....arrays import Floats, Indices, blocks
from ....model.limits import MOST_DENSE_FORCES
from ..equilibrium.structure import Structure
from .displacement_method import DisplacementMethod
from .force_method import ForceMethod, stiffnesses_too_far_apart
from .members import flexibility_matrix, imposed_deformations, span_deformations
from .response import Response

# A force below this share of its load case's largest is round-off.
_ROUND_OFF = 1e-12
# Imposed deformations whose misfit is below this share of their size fit together.
_FITS = 1e-10
# With more basic forces than this, sparse factors are the quicker.
_MANY_FORCES = 350
# They keep all digits while the flexibilities are within the first ratio, and some up to the second.
_NARROW_SPREAD = 1e7
_WIDEST_SPREAD = 1e11


class ElasticSolution:
    """Raises ModelError, with the free motion, if the structure is unstable."""

    def __init__(self, structure: Structure) -> None:
        self.structure = structure
        self.flexibility = flexibility_matrix(structure)
        #: G and H are then made only if something asks for them.
        self.is_sparse = self._suits_sparse_factors()
        self._method = DisplacementMethod(structure) if self.is_sparse else self._force_method
        nothing = sparse.csc_array((len(structure.basic_forces), len(structure.cases)))
        of_span_loads = sparse.csc_array(span_deformations(structure))
        imposed = sparse.csc_array(imposed_deformations(structure)) if structure.has_imposed_deformations else nothing
        self._initial = of_span_loads + imposed
        #: (basic forces, cases)
        self.forces: Floats = np.empty(nothing.shape)
        #: Each load case's largest scaled force: (cases,).
        self.case_sizes: Floats = np.empty(len(structure.cases))
        for cases in blocks(len(structure.cases), len(structure.basic_forces)):
            span = slice(cases[0], cases[-1] + 1)
            initial = np.zeros((len(structure.basic_forces), len(cases)))
            if self._initial.nnz:
                initial = of_span_loads[:, span].toarray() + self._restrained(imposed[:, span].toarray())
            forces = self._method.forces(structure.loads[:, span], initial)
            sizes = np.abs(forces) / structure.force_scales[:, None]
            self.case_sizes[span] = sizes.max(axis=0)
            self.forces[:, span] = np.where(sizes < _ROUND_OFF * self.case_sizes[span], 0.0, forces)

    def _suits_sparse_factors(self) -> bool:
        count = len(self.structure.basic_forces)
        if count <= _MANY_FORCES:
            return False
        flexibilities = self.flexibility.diagonal() * self.structure.force_scales**2
        spread = float(flexibilities.max() / flexibilities[flexibilities > 0].min())
        if count > MOST_DENSE_FORCES and spread > _WIDEST_SPREAD:
            raise stiffnesses_too_far_apart(self.structure, self.flexibility)
        return count > MOST_DENSE_FORCES or spread <= _NARROW_SPREAD

    @cached_property
    def _force_method(self) -> ForceMethod:
        return ForceMethod(self.structure, self.flexibility)

    @property
    def self_stresses(self) -> Floats:
        """G, with B G = 0, orthonormal in scaled forces and independent of stiffness: (basic forces, redundancy)."""
        return self._force_method.self_stresses

    @property
    def energy_basis(self) -> Floats:
        """H = G (Gᵀ f G)^(−1/2), so that a plastic deformation v causes the forces −H Hᵀ v. Same shape as G."""
        return self._force_method.energy_basis

    @property
    def redundancy(self) -> int:
        return len(self.structure.basic_forces) - len(self.structure.free)

    def locked_in(self, deformations: Floats) -> Floats:
        """−H Hᵀ v, the forces that plastic deformations (basic forces, …) leave in the unloaded structure."""
        return self._method.locked_in(deformations)

    def is_redundant(self, force: int) -> bool:
        """Whether the rest can stand without this basic force."""
        unit = np.eye(len(self.structure.basic_forces), 1, -force) / self.structure.force_scales[force]
        return bool(self._method.misfits(unit)[0] > 1e-6)

    def deflections_at(self, degrees: Indices) -> tuple[Floats, Floats]:
        """By virtual work, these displacements for each case (degrees, cases) and for a unit plastic deformation of
        each basic force (degrees, basic forces). The second is also the forces under a unit load there."""
        structure = self.structure
        if not len(degrees):
            return self.forces[:0], np.zeros((0, len(self.forces)))
        loads = structure.unit_loads(degrees)
        unit = self._method.forces(loads, np.zeros((len(self.forces), len(degrees)))).T
        imposed = loads.T * structure.degrees.supported @ structure.settlements
        return unit @ self.flexibility @ self.forces + unit @ self._initial + imposed, unit

    def motion(self, deformations: Floats) -> Floats:
        """``displacements`` as a (nodes, width) table in global axes."""
        return self.structure.in_global_axes(self.displacements(deformations))

    def displacements(self, deformations: Floats) -> Floats:
        """The d with Bᵀ d = v, for compatible deformations v (basic forces,): (degrees of freedom,)."""
        return self._method.displacements(deformations)

    def deformations(self, case_values: Floats, forces: Floats | None = None) -> Floats:
        """The elastic v = f s + v₀ under these loads, for the elastic forces unless others are given."""
        forces = self.forces @ case_values if forces is None else forces
        return np.asarray(self.flexibility @ forces + self._initial @ case_values)

    def response(self, case_values: Floats) -> Response:
        motion = self.motion(self.deformations(case_values)) + self.structure.settled(case_values)
        return Response(self.structure, case_values, self.forces @ case_values, motion)

    def _restrained(self, imposed: Floats) -> Floats:
        """Without the cases that the structure can follow freely, Gᵀ v₀ = 0, whose forces would be all round-off."""
        sizes = np.linalg.norm(imposed * self.structure.force_scales[:, None], axis=0)
        return np.where(self._method.misfits(imposed) > _FITS * sizes, imposed, 0.0)
