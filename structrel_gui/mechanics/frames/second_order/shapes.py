"""How each member can deform, as *strains*: the few numbers that its energy is a sum of squares of.

A member's strains are its stretch, in space its twist, the Legendre terms of its curvature in each plane, and last
its slope w′ at some Gauss points in each plane. The first are elastic. The slopes carry the second-order effects: the
axial force does the work ½ ∫ N w′² ds, and the member is stretched by ½ ∫ w′² ds (von Kármán). A slope holds the turn
of the chord, which is P-Δ, and the bending between the ends, which is P-δ. A bar stays straight.

A *shape* is the strains that a unit value of something causes: a motion of the ends, a hinge's rotation, or a load.
"""

import math
from functools import cached_property
from itertools import pairwise

import numpy as np
from numpy.polynomial import legendre
from scipy import sparse

from ....arrays import Flags, Floats
from ..elastic.members import stiffness_matrix
from ..elastic.solution import ElasticSolution
from ..elastic.stability import CURVATURE_OFFSETS
from ..equilibrium.basic_forces import ABSENT, AXIAL, TORQUE
from ..equilibrium.structure import Structure

#: The place of the stretch among a member's strains.
STRETCH = 0
_TWIST = 1
_TERMS = len(CURVATURE_OFFSETS)
# The first two terms of the curvature for a unit rotation of the start and of the end.
_OF_END_ROTATIONS = np.array([[1.0, -3.0], [1.0, 3.0]])
_DIFFERENCE = 1e-6
_STEPS_DRAWN = 16


class MemberShapes:
    def __init__(self, elastic: ElasticSolution) -> None:
        structure = elastic.structure
        self.structure = structure
        self.members = len(structure.lengths)
        self.planes = structure.dimension - 1
        #: The free degrees of freedom of the nodes, which are the unknowns of the whole structure.
        self.nodal = structure.free[structure.free < structure.nodal]
        self._places, shares = _gauss_points(structure)
        points = self._places.shape[1]
        self._terms = _TERMS if structure.is_beam.any() else 0
        self._first_term = 2 if self.planes == 2 and self._terms else 1
        first_slope = self._first_term + self.planes * self._terms
        self.size = first_slope + self.planes * points
        self.elastic = slice(first_slope)
        self.slopes = slice(first_slope, self.size)
        shares[_stays_unstretched(elastic)] = 0.0
        #: The length that each slope stands for: (members, slopes).
        self.spans: Floats = np.tile(shares * structure.lengths[:, None], self.planes)
        #: That of each elastic strain: (members, elastic strains).
        self.stiffnesses = self._stiffnesses()

        #: For a unit rotation of each end from the chord: (members, planes, ends, strains).
        self._end_turns = self._bent(_OF_END_ROTATIONS)
        #: For each motion of a member's ends: (members, motions, strains). The matrix gives those motions from the
        #: displacements: (members × motions, degrees of freedom of the nodes).
        self.outer, self.to_outer = self._outer_shapes()
        #: Those that move no node, which are the higher terms and a released end's rotation: (members, count, strains).
        self.inner = self._inner_shapes()
        #: For a unit plastic deformation of each basic force of a member: (basic forces, strains).
        self.plastic = self._plastic_shapes()
        #: For each load case, with the nodes held: (cases, members, strains). The first is inverse to EI.
        self.of_span_loads = self._span_load_shapes()
        self.imposed = self._imposed_shapes()
        #: N₀ at each slope: (cases, members, slopes).
        self.varying_forces = self._varying_axial_forces()
        #: The stiffness of the springs on each free degree of freedom.
        self.springs = self._springs()

    def leaning(self, axis: int) -> Floats:
        """The slopes (members, slopes) when every point is moved along this axis by its own height."""
        structure = self.structure
        turns = structure.tangents[:, 1, None] * structure.normals[:, :, axis]
        return np.repeat(turns, self._places.shape[1], axis=1)

    def offsets(self, strains: Floats) -> Floats:
        """Each member's distance from its chord at even steps, in one sample: (members, steps, planes)."""
        slopes = strains[:, self.slopes].reshape(self.members, self.planes, -1)
        return np.asarray(self._to_offsets @ slopes.transpose(0, 2, 1))

    @cached_property
    def _to_offsets(self) -> Floats:
        """The slopes of each piece between stations are integrated as the polynomial through them."""
        steps = np.linspace(0, 1, _STEPS_DRAWN + 1)
        rises = np.zeros((self.members, len(steps), self._places.shape[1]))
        for member, (rise, places) in enumerate(zip(rises, self._places, strict=True)):
            distinct = np.diff(places, prepend=-1.0) > 0
            for start, stop in pairwise([0.0, *self.structure.stations.get(member, ()), 1.0]):
                own = np.flatnonzero(distinct & (places > start) & (places < stop))
                powers = np.arange(1, len(own) + 1)
                integrals = np.clip((steps - start) / (stop - start), 0, 1)[:, None] ** powers / powers
                values = np.vander((places[own] - start) / (stop - start), increasing=True)
                rise[:, own] = (stop - start) * integrals @ np.linalg.inv(values)
        return np.asarray((rises - steps[:, None] * rises[:, -1:]) * self.structure.lengths[:, None, None])

    def _curvature(self, plane: int) -> slice:
        start = self._first_term + plane * self._terms
        return slice(start, start + self._terms)

    def _slopes_in(self, plane: int) -> slice:
        points = self._places.shape[1]
        start = self.slopes.start + plane * points
        return slice(start, start + points)

    def _stiffnesses(self) -> Floats:
        structure = self.structure
        rigidities = structure.rigidities
        per_length = np.where(structure.is_beam[:, None], rigidities.bending, 0.0) / structure.lengths[:, None]
        stiffnesses = np.zeros((self.members, self.elastic.stop))
        stiffnesses[:, STRETCH] = rigidities.axial / structure.lengths
        if self._first_term > _TWIST:
            stiffnesses[:, _TWIST] = per_length[:, -1]
        for plane in range(self.planes):
            stiffnesses[:, self._curvature(plane)] = per_length[:, plane, None] / (2 * np.arange(self._terms) + 1)
        return stiffnesses

    def _bent(self, curvatures: Floats) -> Floats:
        """From the leading terms (count, terms) of some curvatures: (members, planes, count, strains)."""
        shapes = np.zeros((self.members, self.planes, len(curvatures), self.size))
        if not self._terms:
            return shapes
        terms = np.pad(curvatures, ((0, 0), (0, _TERMS - curvatures.shape[1])))
        slopes = np.stack([offset.deriv()(self._places) for offset in CURVATURE_OFFSETS], axis=1)
        for plane in range(self.planes):
            shapes[:, plane, :, self._curvature(plane)] = terms
            shapes[:, plane, :, self._slopes_in(plane)] = terms @ slopes
        shapes[~self.structure.is_beam] = 0.0
        return shapes

    def _outer_shapes(self) -> tuple[Floats, sparse.csr_array]:
        structure = self.structure
        deformations = sparse.csr_array(structure.equilibrium[: structure.nodal].T)
        chords = structure.chord_rotations()[:, : structure.nodal]

        def of_forces(slots: np.ndarray) -> sparse.csr_array:
            return sparse.csr_array(sparse.diags_array((slots != ABSENT) * 1.0) @ deformations[slots])

        def unit(strains: int | slice) -> Floats:
            shape = np.zeros((self.members, self.size))
            shape[:, strains] = 1.0
            return shape

        motions = [(unit(STRETCH), of_forces(structure.slots[:, AXIAL]))]
        if self._first_term > _TWIST:
            motions.append((unit(_TWIST), of_forces(structure.slots[:, TORQUE])))
        for plane in range(self.planes):
            motions.append((unit(self._slopes_in(plane)), chords[plane :: self.planes]))
            for end in range(2 if self._terms else 0):
                motions.append((self._end_turns[:, plane, end], of_forces(structure.moment_slots[:, plane, end])))
        by_member = np.arange(len(motions) * self.members).reshape(len(motions), -1).T.ravel()
        matrix = sparse.vstack([rows for _, rows in motions], format="csr")[by_member]
        matrix.eliminate_zeros()
        return np.stack([shape for shape, _ in motions], axis=1), matrix

    def _inner_shapes(self) -> Floats:
        released = self._end_turns * (self.structure.moment_slots == ABSENT)[..., None]
        shapes = np.concatenate([self._bent(np.eye(_TERMS)[2:]), released], axis=2).reshape(self.members, -1, self.size)
        return shapes[:, shapes.any(axis=(0, 2))]

    def _plastic_shapes(self) -> Floats:
        """With its nodes held, a member makes up for a plastic deformation by bending or stretching the other way."""
        forces = self.structure.basic_forces
        shapes = np.zeros((len(forces), self.size))
        for shape, force in zip(shapes, forces, strict=True):
            if force.is_axial or force.part == "torsion":
                shape[STRETCH if force.is_axial else _TWIST] = -1.0
            elif force.part != "spring":
                shape -= (1 - force.at, force.at) @ self._end_turns[force.member, force.plane]
                shape[self._slopes_in(force.plane)] += force.at - (self._places[force.member] < force.at)
        return shapes

    def _span_load_shapes(self) -> Floats:
        """The curvature's terms are those of the moment beyond M₀, which then needs no terms of its own."""
        structure = self.structure
        shapes = np.zeros((len(structure.cases), self.members, self.size))
        if not (structure.span_loads and self._terms):
            return shapes
        rigidities = structure.rigidities.bending[:, : self.planes]
        rotations = (
            structure.span_loads.end_rotations().summed(self.members, len(shapes)) / rigidities[:, None, :, None]
        )
        shapes -= np.einsum("mcpe,mpes->cms", rotations, self._end_turns)
        points = self._places.shape[1]
        places = np.column_stack([self._places - _DIFFERENCE, self._places + _DIFFERENCE, np.ones(self.members)])
        for shape, unit in zip(shapes, np.eye(len(shapes)), strict=True):
            deflections = structure.span_loads.along(places, unit).deflection / rigidities[:, None]
            rises = (deflections[:, points:-1] - deflections[:, :points]).transpose(0, 2, 1)
            shape[:, self.slopes] += rises.reshape(self.members, -1) / (2 * _DIFFERENCE * structure.lengths[:, None])
        return shapes

    def _imposed_shapes(self) -> Floats:
        """Of settlement, temperature and lack of fit. An even curvature that is held at the ends leaves no slope."""
        structure = self.structure
        shifts = (structure.settlements * structure.degrees.supported[:, None])[: structure.nodal]
        motions = (self.to_outer @ shifts).reshape(*self.outer.shape[:2], -1)
        shapes: Floats = np.einsum("mec,mes->cms", motions, self.outer)
        stretches, curvatures = structure.imposed_strains
        shapes[..., STRETCH] -= stretches.T
        if self._terms:
            shapes[..., self._first_term] -= curvatures.T * structure.lengths
        return shapes

    def _varying_axial_forces(self) -> Floats:
        structure = self.structure
        points = self._places.shape[1]
        forces = np.zeros((len(structure.cases), self.members, self.planes * points))
        for member in structure.span_loads.stretched_members():
            if structure.is_beam[member]:
                along = structure.span_loads.axial_forces_at(np.full(points, member), self._places[member])
                forces[:, member] = np.tile(along.T, self.planes)
        return forces

    def _springs(self) -> Floats:
        structure = self.structure
        stiffnesses = np.zeros(structure.degrees.count)
        stiffnesses[structure.spring_degrees] = stiffness_matrix(structure).diagonal()[structure.spring_forces]
        return stiffnesses[self.nodal]


def _gauss_points(structure: Structure) -> tuple[Floats, Floats]:
    """Their places and shares, each (members, points). A hinge puts a step in the slope, so each piece between two
    stations has points of its own. A member that needs fewer repeats its last with no share."""
    if not structure.is_beam.any():
        return np.full((len(structure.lengths), 1), 0.5), np.ones((len(structure.lengths), 1))
    rules = {count: legendre.leggauss(count) for count in range(2, _TERMS + 2)}
    each = []
    for member in range(len(structure.lengths)):
        pieces = []
        for start, stop in pairwise([0.0, *structure.stations.get(member, ()), 1.0]):
            places, weights = rules[min(max(math.ceil(8 * (stop - start) - 1e-9), 2), _TERMS + 1)]
            pieces.append([start + (stop - start) * (places + 1) / 2, (stop - start) * weights / 2])
        each.append(np.concatenate(pieces, axis=1))
    most = max(rule.shape[1] for rule in each)
    return (
        np.array([np.pad(places, (0, most - len(places)), "edge") for places, _ in each]),
        np.array([np.pad(shares, (0, most - len(shares))) for _, shares in each]),
    )


def _stays_unstretched(elastic: ElasticSolution) -> Flags:
    """The beams in which no load and no hinge can cause an axial force, such as a straight beam between two pins.

    Their own sag would stretch them, and they would carry load as a rope does. No credit is taken for that.
    """
    structure = elastic.structure
    axial = structure.slots[:, AXIAL]
    if any(member.after_failure != "ductile" for member in structure.model.members if member.type == "bar"):
        return np.zeros(len(axial), dtype=bool)
    is_bending = np.array([not force.is_axial for force in structure.basic_forces])
    coupling = np.abs(elastic.self_stresses[axial] @ elastic.self_stresses[is_bending].T).max(axis=1, initial=0.0)
    unstretched: Flags = structure.is_beam & ~elastic.forces[axial].any(axis=1) & (coupling < 1e-9)
    unstretched[list(structure.span_loads.stretched_members())] = False
    return unstretched
