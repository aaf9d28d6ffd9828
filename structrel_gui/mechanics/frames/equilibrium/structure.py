"""A model as basic forces s and one equilibrium equation, B s = p, put together from the other modules here."""

from collections.abc import Mapping
from functools import cached_property

import numpy as np
from scipy import sparse

from ....arrays import Floats, Indices
from ....model.schema import Model
from .basic_forces import ABSENT, AXIAL, BasicForces
from .degrees import Degrees
from .geometry import Geometry
from .imposed_strains import imposed_strains
from .load_cases import load_cases, loads_and_settlements
from .matrix import chord_rotation_matrix, equilibrium_matrix, rescaled
from .rigidities import Rigidities, mean_rigidities
from .span_loads import SpanLoads
from .stations import Stations, beams_with_varying_axial_force, even_stations


class Structure(Geometry):
    """The equilibrium of a checked model, and the ways between its vectors and the model's nodes and members.

    ``stations`` are given, or are a number of divisions for each loaded span, or by default as fine as is affordable.
    With ``local_axials``, a beam whose failure depends on its axial force has a local one at each end and station.
    """

    def __init__(self, model: Model, stations: Stations | int | None = None, local_axials: bool = False) -> None:
        super().__init__(model)
        self.cases = load_cases(model)
        self.span_loads = SpanLoads(model, model.loads, self.cases, self.lengths, self.axes)

        #: Into how many parts a loaded span is divided; 0 if that was not chosen here.
        self.divisions = 0
        if not isinstance(stations, Mapping):
            stations, self.divisions = even_stations(model, self.span_loads, stations)
        self.stations: Stations = stations

        with_local_axials = beams_with_varying_axial_force(model, self.span_loads) if local_axials else ()
        forces = BasicForces(self, stations, with_local_axials)
        self.basic_forces = forces.all
        self.slots = forces.slots
        self.moment_slots = forces.moment_slots
        self.span_forces = forces.span_forces
        self.span_members = forces.span_members
        self.span_planes = forces.span_planes
        self.span_places = forces.span_places
        self.spring_forces = forces.spring_forces
        self.spring_degrees = forces.spring_degrees
        self._local_axials = forces.local_axials
        #: The force that goes with each degree of freedom after the nodes'.
        self.inner_forces: Indices = np.array([*forces.span_forces, *forces.local_axials.values()], dtype=np.intp)

        self.degrees = Degrees(self, forces)
        self.free = self.degrees.free
        #: B: (degrees of freedom, basic forces).
        self.equilibrium = equilibrium_matrix(self, forces, self.degrees)
        #: p, and the displacements of the supports: each (degrees of freedom, cases).
        self.loads, self.settlements = loads_and_settlements(self, forces, self.degrees, self.span_loads, self.cases)
        self.imposed_strains = imposed_strains(self, self.cases)

        # Moments are measured in force × a typical length, so that no tolerance depends on the units.
        self.force_scales = self._force_scales()
        self.load_scales = self._load_scales()

    @cached_property
    def rigidities(self) -> Rigidities:
        return mean_rigidities(self)

    @property
    def has_imposed_deformations(self) -> bool:
        """Whether a support settles, or a member has a temperature or a lack of fit."""
        return bool(self.settlements.any()) or self.imposed_strains.any()

    def chord_rotations(self) -> sparse.csr_array:
        return chord_rotation_matrix(self, self.degrees)

    def scaled_equilibrium(self) -> sparse.csr_array:
        """The dimensionless B of the free degrees of freedom."""
        return rescaled(self.equilibrium[self.free], 1 / self.load_scales, self.force_scales)

    def scaled(self, loads: Floats) -> Floats:
        """Loads (degrees of freedom, cases) as the p that goes with ``scaled_equilibrium``: (free, cases)."""
        return np.asarray(loads[self.free] / self.load_scales[:, None])

    def scaled_loads(self) -> sparse.csr_array:
        """Its own loads likewise, without their zeros."""
        return rescaled(sparse.csr_array(self.loads)[self.free], 1 / self.load_scales)

    def by_degree(self, scaled_motion: Floats) -> Floats:
        """A motion of the scaled free degrees of freedom as the displacements of all."""
        motion = np.zeros(self.degrees.count)
        motion[self.free] = scaled_motion / self.load_scales
        return motion

    def by_node(self, scaled_motion: Floats) -> Floats:
        """A motion of the scaled free degrees of freedom as (nodes, width) displacements."""
        return self.in_global_axes(self.by_degree(scaled_motion))

    def by_member(self, values: Floats) -> Floats:
        """Values of the basic forces in the places of ``slots``."""
        return np.where(self.slots != ABSENT, values[self.slots], 0.0)

    def settled(self, case_values: Floats) -> Floats:
        """The displacements (nodes, width) that the supports impose."""
        return self.in_global_axes(self.settlements @ case_values * self.degrees.supported)

    def unit_loads(self, degrees: Indices) -> Floats:
        """A load of 1 along the global axis of each of these translations: (degrees of freedom, len(degrees))."""
        loads = np.zeros((self.degrees.count, len(degrees)))
        nodes, axes = np.divmod(degrees, self.width)
        for row in range(self.dimension):
            loads[self.width * nodes + row, np.arange(len(degrees))] = self.node_axes[nodes, row, axes]
        return loads

    def axial_force_at(self, member: int, at: float) -> int:
        """The basic force that is the axial force at an end or a station."""
        return self._local_axials.get((member, at), int(self.slots[member, AXIAL]))

    def moments_at(self, forces: Floats, members: Indices, places: Floats) -> Floats:
        """From the basic forces (basic forces, cases), the moments at one place each: (entries, planes, cases)."""
        slots = self.moment_slots[members]
        start, end = np.where(slots[..., None] != ABSENT, forces[slots], 0.0).transpose(2, 0, 1, 3)
        of_end_moments = start + places[:, None, None] * (end - start)
        return np.asarray(of_end_moments + self.span_loads.moments_at(members, places))

    def _force_scales(self) -> Floats:
        is_force = np.array([force.is_axial for force in self.basic_forces])
        is_force[self.spring_forces] = ~self.degrees.turns[self.spring_degrees]
        return np.where(is_force, 1.0, self.typical_length)

    def _load_scales(self) -> Floats:
        is_moment = self.degrees.turns.copy()
        is_moment[self.degrees.kinks] = True
        return np.where(is_moment, self.typical_length, 1.0)[self.free]
