"""What an elastic solution looks like under one set of loads: reactions, diagrams and the deflected shape."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ....arrays import Floats
from ..equilibrium.basic_forces import ABSENT, AXIAL
from ..equilibrium.structure import Structure

_POINTS = 17
# In a drawing of few members, enough that the greatest moment of a span is right to three digits.
_POINTS_FOR_PEAKS = 81
_FEW_MEMBERS = 60
_POINTS_FOR_KINKS = 49
# A diagram steps at a point load, so it has a point this share of the member before it too.
_JUST_BEFORE = 1e-9


@dataclass(frozen=True)
class Response:
    structure: Structure
    case_values: Floats
    forces: Floats  # (basic forces,)
    displacements: Floats  # (nodes, 3)

    def reactions(self) -> Floats:
        """What the supports and the springs exert on the structure: (nodes, 3)."""
        structure = self.structure
        unbalanced = structure.equilibrium @ self.forces - structure.loads @ self.case_values
        reactions = np.where(structure.degrees.supported, unbalanced, 0.0)
        reactions[structure.spring_degrees] = -self.forces[structure.spring_forces]
        return structure.in_global_axes(reactions)

    @cached_property
    def places(self) -> Floats:
        """Shares of each member's length (members, points), with one just before and one at each point load."""
        members = len(self.structure.lengths)
        point_loads = self.structure.span_loads.point_loads()
        most_loads = max(map(len, point_loads.values()), default=0)
        at_loads = np.ones((members, 2 * most_loads))
        for member, places in point_loads.items():
            at_loads[member, : 2 * len(places)] = np.add.outer(places, (-_JUST_BEFORE, 0.0)).ravel()
        even = np.tile(np.linspace(0, 1, self._even_points()), (members, 1))
        return np.sort(np.column_stack([even, at_loads]), axis=1)

    def _even_points(self) -> int:
        if not self.structure.span_loads:
            return 2
        return _POINTS_FOR_PEAKS if len(self.structure.lengths) < _FEW_MEMBERS else _POINTS

    def diagrams(self) -> dict[str, Floats]:
        """N, V = dM/dx and M at ``places``; in space V and M are resultants. A bar's own loads go to its nodes."""
        structure = self.structure
        of_loads = structure.span_loads.along(self.places, self.case_values)
        start, end = self._end_moments()
        is_beam = structure.is_beam[:, None, None]
        axial = self.forces[structure.slots[:, AXIAL, None]] + is_beam[..., 0] * of_loads.axial
        added_shear, added_moment = self._of_thrust(axial)
        shear = (end - start) / structure.lengths[:, None, None] + is_beam * of_loads.shear + added_shear
        moment = start + (end - start) * self.places[..., None] + is_beam * of_loads.moment + added_moment
        if structure.dimension == 2:
            return {"N": axial, "V": shear[..., 0], "M": moment[..., 0]}
        return {"N": axial, "V": np.linalg.norm(shear, axis=2), "M": np.linalg.norm(moment, axis=2)}

    def _of_thrust(self, axial: Floats) -> tuple[Floats, Floats]:
        """What the axial forces add to the shear and to the moment, which in first-order theory is nothing."""
        return np.zeros(1), np.zeros(1)

    def deflected_shape(self) -> Floats:
        """Displacements (members, points, axes) at even steps along each member: its chord's, plus its bending."""
        return self.structure.shape(self.displacements, self.offsets())

    def offsets(self) -> Floats:
        """From each member's chord, at even steps along it: (members, points, planes)."""
        structure = self.structure
        along = np.linspace(0, 1, _POINTS)[:, None]
        start, end = self._end_moments()
        unit_bending = -along * (1 - along) * (start * (2 - along) + end * (1 + along)) / 6
        of_end_moments = unit_bending * structure.lengths[:, None, None] ** 2
        of_loads = structure.span_loads.along(np.tile(along.T, (len(start), 1)), self.case_values).deflection
        offsets: Floats = (of_end_moments + of_loads) / structure.rigidities.bending[:, None, :2]
        curvatures = structure.imposed_strains.curvatures @ self.case_values
        offsets[..., 0] -= np.outer(curvatures * structure.lengths**2, along * (1 - along) / 2)
        return offsets

    def _end_moments(self) -> Floats:
        """(ends, members, 1, planes)"""
        slots = self.structure.moment_slots
        return np.where(slots != ABSENT, self.forces[slots], 0.0).transpose(2, 0, 1)[:, :, None]


def mechanism_shape(structure: Structure, motion: Floats, deformations: Floats) -> Floats:
    """Displacements (members, points, axes) in a mechanism, whose members are straight but for their kinks."""
    kinks = deformations[structure.span_forces]
    if not kinks.any():
        return np.asarray(motion[structure.ends, : structure.dimension])
    along = np.linspace(0, 1, _POINTS_FOR_KINKS)
    at = structure.span_places[:, None]
    offsets = np.zeros((len(structure.lengths), structure.dimension - 1, len(along)))
    bends = -kinks[:, None] * np.minimum(along * (1 - at), at * (1 - along))
    np.add.at(offsets, (structure.span_members, structure.span_planes), bends)
    return structure.shape(motion, offsets.transpose(0, 2, 1) * structure.lengths[:, None, None])
