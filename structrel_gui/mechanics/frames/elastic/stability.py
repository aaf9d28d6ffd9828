"""Elastic stability of the whole structure, by eigenvalue and by second-order analysis.

A beam's curvature is a sum of five Legendre polynomials. Its end rotations fix the first two, and the others are
degrees of freedom of its own, so that a beam needs no dividing to buckle between its ends. A bar stays straight.
A beam's axial force varies along it with the loads along it.
"""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, NamedTuple

import numpy as np
from numpy.polynomial import Legendre, legendre
from scipy import linalg, sparse

from ....arrays import Flags, Floats, Indices
from ...symmetric import symmetric_factors
from ..equilibrium.basic_forces import ABSENT, AXIAL, TORQUE
from ..equilibrium.matrix import Entries, along_diagonal, assembled, rescaled
from .members import stiffness_matrix
from .solution import ElasticSolution

if TYPE_CHECKING:
    from scipy.sparse.linalg import SuperLU

_TERMS = 5
_INNER_TERMS = _TERMS - 2
_POINTS_DRAWN = 17
# Gauss's points and weights, moved from [−1, 1] to [0, 1].
_PLACES = (legendre.leggauss(_TERMS + 2)[0] + 1) / 2
_WEIGHTS = legendre.leggauss(_TERMS + 2)[1] / 2
_BENT = [Legendre.basis(k, domain=(0, 1)).integ(2, lbnd=0) for k in range(_TERMS)]
#: The offset from the chord, over the length, that each term of the curvature causes.
CURVATURE_OFFSETS = [bent - bent(1.0) * Legendre.identity(domain=(0, 1)) for bent in _BENT]
_SLOPES = np.array([offset.deriv()(_PLACES) for offset in CURVATURE_OFFSETS]).T
# From an axial force at many places to its best polynomial at the Gauss points, which a step does not upset.
_FINE_PLACES = (np.arange(400) + 0.5) / 400
_TO_POLYNOMIAL = np.linalg.pinv(legendre.legvander(2 * _FINE_PLACES - 1, len(_PLACES) - 1))
_TO_GAUSS_POINTS = legendre.legvander(2 * _PLACES - 1, len(_PLACES) - 1) @ _TO_POLYNOMIAL
# Below this many degrees of freedom the dense eigenvalue solver is the quicker.
_DENSE = 120

# A second-order analysis gives up this far above the eigenvalue, and counts a slope of this many radians as failure.
_FARTHEST = 3.0
_STEEPEST = 1.0
# Its first steps divide the eigenvalue in so many, and it ends when a step is this share of the load.
_FIRST_STEPS = 6
_FINEST_STEP = 3e-4
_NEWTON_ITERATIONS = 10
# Each of Newton's corrections must be at most this share of the one before.
_CONTRACTION = 0.7


class _State(NamedTuple):
    motion: Floats  # (degrees,)
    forces: Floats  # axial: (members,)


class Buckled(NamedTuple):
    factors: Floats  # rising; only the finite ones
    modes: Floats  # (degrees, len(factors))


class StabilityAnalysis:
    """The strain energy is ½ ‖E d‖², and axial forces add ½ Σ N L (Q d)², summed over points along each member."""

    def __init__(self, elastic: ElasticSolution) -> None:
        structure = elastic.structure
        self._elastic = elastic
        self._structure = structure
        self._nodal = structure.free[structure.free < structure.nodal]
        # A beam in space stands here once for each of its planes.
        can_bend = np.isfinite(structure.rigidities.bending[:, : structure.dimension - 1])
        self._beams, self._planes = np.nonzero(can_bend)
        end_moments = structure.moment_slots[self._beams, self._planes]
        # Each beam's inner terms are degrees of freedom of its own, and so is the rotation of a released end.
        is_own = np.column_stack([end_moments == ABSENT, np.ones((len(self._beams), _INNER_TERMS), dtype=bool)]).ravel()
        self.size = len(self._nodal) + int(is_own.sum())

        deformations = self._widened(structure.equilibrium[self._nodal].T)
        self._terms = self._curvature_terms(deformations, end_moments, is_own)
        self._stretch = deformations[structure.slots[:, AXIAL]]
        self._axial = structure.rigidities.axial / structure.lengths
        #: E, and the rigidity behind each of its rows, as an index into (axial…, bending…, springs).
        self.strains, self.strain_owners = self._strain_matrix(deformations)
        self.stiffness = sparse.csc_array(self.strains.T @ self.strains)

        self._chords = self._widened(structure.chord_rotations()[:, self._nodal])
        self._slopes, self._slope_owners, self._slope_lengths = self._slope_matrix()
        self._of_span_loads = self._axial_forces_of_span_loads()

    def _widened(self, of_nodes: sparse.sparray) -> sparse.csr_array:
        """With empty columns for the beams' own degrees of freedom."""
        matrix = sparse.csr_array(of_nodes)
        matrix.resize((matrix.shape[0], self.size))
        return matrix

    def _curvature_terms(self, deformations: sparse.csr_array, end_moments: Indices, is_own: Flags) -> sparse.csr_array:
        """The Legendre coefficients of each beam's curvature, times its length: (beams × terms, degrees)."""
        beams = len(self._beams)
        picked = np.column_stack([end_moments, np.zeros((beams, _INNER_TERMS), dtype=np.intp)]).ravel()
        of_nodes = rescaled(deformations[picked], np.where(is_own, 0.0, 1.0))
        rows = np.flatnonzero(is_own)
        columns = np.arange(len(self._nodal), self.size)
        of_own = sparse.csr_array((np.ones(len(rows)), (rows, columns)), shape=(len(is_own), self.size))
        from_end_rotations = linalg.block_diag([[1, 1], [-3, 3]], np.eye(_INNER_TERMS))
        return along_diagonal(from_end_rotations, beams) @ (of_nodes + of_own)

    def _strain_matrix(self, deformations: sparse.csr_array) -> tuple[sparse.csr_array, Indices]:
        """The rows are the members' stretches, the terms of the curvatures, the twists, and the springs."""
        structure = self._structure
        members = len(structure.lengths)
        torques = structure.slots[:, TORQUE:]  # none in the plane
        uncoupled = np.concatenate([torques[torques != ABSENT], structure.spring_forces])
        uncoupled_stiffnesses = stiffness_matrix(structure).diagonal()[uncoupled] if len(uncoupled) else np.zeros(0)
        per_length = structure.rigidities.bending[self._beams, self._planes] / structure.lengths[self._beams]
        mean_squares = 1 / (2 * np.arange(_TERMS) + 1)  # of Legendre's polynomials
        rows = [
            rescaled(self._stretch, np.sqrt(self._axial)),
            rescaled(self._terms, np.sqrt(np.outer(per_length, mean_squares)).ravel()),
            rescaled(deformations[uncoupled], np.sqrt(uncoupled_stiffnesses)),
        ]
        owners = [
            np.arange(members),
            np.repeat(members + self._beams, _TERMS),
            members + np.nonzero(torques != ABSENT)[0],
            np.full(len(structure.spring_forces), 2 * members),
        ]
        return sparse.vstack(rows, format="csr"), np.concatenate(owners)

    def _slope_matrix(self) -> tuple[sparse.csr_array, Indices, Floats]:
        """Q, for each bar's chord and each beam's Gauss points; with each row's member and the length it stands for."""
        structure = self._structure
        beams = self._beams
        planes = structure.dimension - 1
        bars = np.flatnonzero(np.repeat(~structure.is_beam, planes))
        of_bending = along_diagonal(_SLOPES, len(beams)) @ self._terms
        of_beams = self._chords[np.repeat(planes * beams + self._planes, len(_PLACES))] + of_bending
        slopes = sparse.vstack([self._chords[bars], of_beams], format="csr")
        owners = np.concatenate([bars // planes, np.repeat(beams, len(_PLACES))])
        shares = np.append(np.ones(len(bars)), np.tile(_WEIGHTS, len(beams)))
        return slopes, owners, structure.lengths[owners] * shares

    def _axial_forces_of_span_loads(self) -> sparse.csr_array:
        """N₀ at each slope: (slopes, cases)."""
        structure = self._structure
        planes = structure.dimension - 1
        entries = [Entries(self._beams[:0], self._beams[:0], 0.0)]
        for member in structure.span_loads.stretched_members().intersection(self._beams.tolist()):
            fine = structure.span_loads.axial_forces_at(np.full(len(_FINE_PLACES), member), _FINE_PLACES)
            forces = np.tile(_TO_GAUSS_POINTS @ fine, (planes, 1))
            points, cases = np.nonzero(forces)
            entries.append(Entries(np.flatnonzero(self._slope_owners == member)[points], cases, forces[points, cases]))
        return assembled((len(self._slope_owners), len(structure.cases)), entries)

    def axial_forces(self, case_values: Floats) -> Floats:
        """The mean along each member."""
        return np.asarray((self._elastic.forces @ case_values)[self._structure.slots[:, AXIAL]])

    def geometric(self, case_values: Floats) -> sparse.csc_array:
        """K_g under the first-order forces of these loads."""
        return self._geometric(self._at_slopes(case_values))

    def softening(self, mode: Floats) -> Floats:
        """1/λ by Rayleigh's quotient for this mode, for a unit value of each load case: (cases,)."""
        shortenings = self._slope_lengths * (self._slopes @ mode) ** 2
        axial_forces = self._structure.slots[self._slope_owners, AXIAL]
        by_force = np.bincount(axial_forces, shortenings, len(self._elastic.forces))
        work = -(by_force @ self._elastic.forces + shortenings @ self._of_span_loads)
        return np.asarray(work / np.sum((self.strains @ mode) ** 2))

    def work_by_member(self, mode: Floats, case_values: Floats) -> tuple[Floats, Floats]:
        """The work of each member's compression in a mode: all of it, and the part that is due to its chord turning."""
        structure = self._structure
        each = -self._at_slopes(case_values) * self._slope_lengths * (self._slopes @ mode) ** 2
        turns = ((self._chords @ mode) ** 2).reshape(len(structure.lengths), -1).sum(axis=1)
        whole = np.bincount(self._slope_owners, each, len(structure.lengths)).astype(float)
        return whole, -self.axial_forces(case_values) * structure.lengths * turns

    def _at_slopes(self, case_values: Floats) -> Floats:
        return np.asarray(self.axial_forces(case_values)[self._slope_owners] + self._of_span_loads @ case_values)

    def _geometric(self, at_slopes: Floats) -> sparse.csc_array:
        return sparse.csc_array(self._slopes.T @ rescaled(self._slopes, at_slopes * self._slope_lengths))

    def buckle(self, case_values: Floats, count: int = 1) -> Buckled:
        """The lowest λ > 0 for which K + λ K_g is singular."""
        forces = self._at_slopes(case_values)
        if not self.size or forces.min() >= -1e-9 * np.abs(forces).max():
            return Buckled(np.zeros(0), np.zeros((self.size, 0)))
        softening = -self._geometric(forces)
        if self.size < _DENSE:
            values, vectors = linalg.eigh(softening.toarray(), self.stiffness.toarray())
        else:
            from scipy.sparse.linalg import eigsh

            start = np.cos(np.arange(self.size))  # any fixed vector, so that a run can be repeated
            values, vectors = eigsh(softening, count, self.stiffness, which="LA", v0=start, tol=1e-9)
        order = np.argsort(-values)[:count]
        order = order[values[order] > 1e-10 * np.abs(values).max()]
        return Buckled(1 / values[order], vectors[:, order])

    def critical_factor(self, case_values: Floats) -> float:
        return float(self.buckle(case_values).factors.min(initial=math.inf))

    def second_order_factor(self, case_values: Floats) -> float:
        """The loads grow in steps, with equilibrium on the deflected structure, until the tangent stiffness is lost."""
        eigenvalue = self.critical_factor(case_values)
        if eigenvalue == math.inf:
            return eigenvalue
        elastic = self._elastic
        forces = self.axial_forces(case_values)
        motion: Floats = np.zeros(self.size)
        motion[: len(self._nodal)] = elastic.displacements(elastic.deformations(case_values))[self._nodal]
        varying = self._geometric(self._of_span_loads @ case_values)
        factor = 0.0
        step = eigenvalue / _FIRST_STEPS
        state = _State(0 * motion, 0 * forces)
        while step > _FINEST_STEP * max(factor, 1e-6 * eigenvalue):
            if factor > _FARTHEST * eigenvalue:
                return math.inf
            start = _State(state.motion + step * motion, state.forces + step * forces)
            linear = _State((factor + step) * motion, (factor + step) * forces)
            reached = self._balance(linear, (factor + step) * varying, start)
            if reached is None:
                step /= 2
            else:
                factor = factor + step
                state = reached
        return factor + step

    def shape(self, mode: Floats) -> Floats:
        """Displacements (members, points along each, axes)."""
        structure = self._structure
        values = np.zeros(structure.degrees.count)
        values[self._nodal] = mode[: len(self._nodal)]
        offsets = np.zeros((len(structure.lengths), structure.dimension - 1, _POINTS_DRAWN))
        terms = (self._terms @ mode).reshape(-1, _TERMS)
        offsets[self._beams, self._planes] = terms @ np.array(
            [offset(np.linspace(0, 1, _POINTS_DRAWN)) for offset in CURVATURE_OFFSETS]
        )
        return structure.shape(
            structure.in_global_axes(values), offsets.transpose(0, 2, 1) * structure.lengths[:, None, None]
        )

    def _balance(self, linear: _State, varying: sparse.csc_array, start: _State) -> _State | None:
        """Newton's method with the axial forces as unknowns of their own, which is not upset by stiff members.
        A member that turns or bends is stretched by ½ L (Q d)². ``varying`` is the K_g of the loads along members.
        None if there is no stable equilibrium near."""
        motion, forces = start
        owners = self._slope_owners
        count = len(forces)
        summing = sparse.csr_array((self._slope_lengths, (owners, np.arange(len(owners)))), shape=(count, len(owners)))
        bending = self.strains[count:].T @ self.strains[count:]
        rigidity = sparse.diags_array(self._axial)
        last_size = math.inf
        for _ in range(_NEWTON_ITERATIONS):
            slopes = self._slopes @ motion
            extra = motion - linear.motion
            turning = summing @ sparse.diags_array(slopes) @ self._slopes
            stretch = self._stretch + turning
            strained = linear.forces + self._axial * (self._stretch @ extra + summing @ slopes**2 / 2)
            residual = bending @ extra + varying @ motion + stretch.T @ strained - self._stretch.T @ linear.forces
            geometric = self._geometric(forces[owners]) + varying
            factors = _if_positive_definite(bending + geometric + stretch.T @ rigidity @ stretch)
            if factors is None or np.abs(slopes).max() > _STEEPEST:
                return None
            change = -factors.solve(residual)
            size = float(np.abs(self._slopes @ change).max())
            # A correction that grows is on its way to another branch, as after a snap-through.
            if size > max(_CONTRACTION * last_size, 1e-7):
                return None
            motion = motion + change
            forces = strained + self._axial * (stretch @ change)
            last_size = size
            if size <= 1e-6 * np.abs(self._slopes @ start.motion).max() + 1e-12:
                return _State(motion, forces)
        return None


def _if_positive_definite(matrix: sparse.csr_array) -> SuperLU | None:
    factors = symmetric_factors(sparse.csc_array(matrix))
    if factors is None or not (factors.U.diagonal() > 0).all():
        return None
    return factors
