"""Limit analysis on the true yield surfaces, with hinges anywhere along a span, by cutting planes.

The linear program starts from facets that touch each surface from outside. Wherever its forces lie beyond a surface,
the tangent plane there is added, and it is solved again. Every solution on the way is a true mechanism.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy import sparse

from ....arrays import Floats, Indices
from ....model.failure_settings import Interaction
from ..elastic.solution import ElasticSolution
from .limit import Equations, LimitAnalysis
from .limited_forces import LimitedForces
from .linear_program import optimum
from .yield_surfaces import utilisation

_TOLERANCE = 1e-5
# Parts that stay rigid can go on wandering past their surfaces long after the load factor has settled.
_MOST_ROUNDS = 80
_IDLE_ROUNDS = 4
_MOST_CUTS_FOR_EACH_HINGE = 40
# The solver meets its constraints to 1e-7, so a cut for a smaller excess would change nothing.
_SOLVER_SLACK = 2e-7


class CrossSections(NamedTuple):
    """The places along members at which the yield condition must hold."""

    #: From the basic forces and then the load cases to Mp (mz, my, t, n): (4 × places, basic forces + cases).
    forces: sparse.csr_array
    #: The hinge whose plastic moment holds at each place: (places,).
    hinges: Indices
    #: The yield curve of each hinge.
    interactions: Sequence[Interaction | None]


class TrueCollapse(NamedTuple):
    """A mechanism's margin is Σ |rate| × limit + Σ rotation × Mp − work · load cases."""

    load_factor: float
    rates: Floats  # (limited,)
    rotations: Floats  # (hinges,)
    work: Floats  # (cases,)


class TrueLimitAnalysis(LimitAnalysis):
    def __init__(self, elastic: ElasticSolution, limited: LimitedForces, sections: CrossSections) -> None:
        structure = elastic.structure
        # The cuts need every basic force, with a capacity or without.
        equilibrium, unknowns = limited.as_unknowns()
        loads = structure.scaled_loads()
        loads.resize((equilibrium.shape[0], len(structure.cases)))
        super().__init__(elastic, limited, Equations(equilibrium, loads, unknowns))
        self._sections = sections
        self._length = structure.typical_length
        self._rows_without_cuts = self._highs.getNumRow()
        count = len(sections.interactions)
        self._moment_columns = (self._factor_column + 1 + np.arange(count)).astype(np.int32)
        self._highs.addVars(count, np.zeros(count), np.zeros(count))

        of_forces = np.arange(len(structure.basic_forces))
        of_cases = np.arange(self._factor_column - len(structure.cases), self._factor_column)
        scales = np.concatenate([structure.force_scales, 1 / self._case_sizes]) / self._length
        to_columns = sparse.csr_array(
            (scales, (np.arange(len(scales)), np.concatenate([of_forces, of_cases]))),
            shape=(len(scales), self._highs.getNumCol()),
        )
        self._from_columns = sparse.csr_array(sections.forces @ to_columns)
        curves = [sections.interactions[hinge] for hinge in sections.hinges.tolist()]
        self._places_of = {curve: np.flatnonzero([own == curve for own in curves]) for curve in dict.fromkeys(curves)}

    def collapse(self, case_values: Floats, lower: Floats, upper: Floats, moments: Floats) -> TrueCollapse | None:
        """``lower`` and ``upper`` limit the limited forces, and ``moments`` is each hinge's Mp. None if nothing limits
        the load."""
        highs = self._highs
        self._drop_cuts_if_many(len(moments))
        scaled_moments = moments / (self._length * self._force_unit(lower, upper))
        highs.changeColsBounds(len(moments), self._moment_columns, scaled_moments, scaled_moments)
        first = self.solve(case_values, lower, upper).load_factor
        if first == math.inf:
            return None

        objectives = [-float(highs.getObjectiveValue())]
        while len(objectives) < _MOST_ROUNDS and not self._has_settled(objectives) and self._cut(scaled_moments):
            objectives.append(optimum(highs))
        solution = highs.getSolution()
        reduced_costs = -np.array(solution.col_dual)
        work = np.array(solution.row_dual)[self._first_case_row : self._rows_without_cuts] * self._case_sizes
        return TrueCollapse(
            load_factor=first * objectives[-1] / objectives[0] if objectives[0] > 0 else 0.0,
            rates=reduced_costs[self._limited] / self._scales,
            rotations=np.maximum(reduced_costs[self._moment_columns], 0.0) / self._length,
            work=work if work @ case_values >= 0 else -work,
        )

    def _drop_cuts_if_many(self, hinges: int) -> None:
        """The cuts of earlier solves stay valid and save rounds, until their number slows the solver."""
        cuts = np.arange(self._rows_without_cuts, self._highs.getNumRow(), dtype=np.int32)
        if len(cuts) > min(_MOST_CUTS_FOR_EACH_HINGE * hinges, 2000 + 4 * hinges):
            self._highs.deleteRows(len(cuts), cuts)

    @staticmethod
    def _has_settled(objectives: list[float]) -> bool:
        return len(objectives) > _IDLE_ROUNDS and objectives[-1] >= (1 - _TOLERANCE) * objectives[-1 - _IDLE_ROUNDS]

    def _cut(self, moments: Floats) -> bool:
        """Add the tangent plane at each hinge's worst place, if that is beyond its surface. False if none is."""
        hinges = self._sections.hinges
        forces = (self._from_columns @ np.array(self._highs.getSolution().col_value)).reshape(-1, 4)
        needed = np.empty(len(forces))
        normals = np.empty(forces.shape)
        for curve, places in self._places_of.items():
            needed[places], normals[places] = utilisation(curve, forces[places])
        excess = needed - (1 + _TOLERANCE) * moments[hinges] - _SOLVER_SLACK
        beyond = np.flatnonzero(excess > 0)
        beyond = beyond[np.argsort(-excess[beyond], kind="stable")]
        _, first_of_each_hinge = np.unique(hinges[beyond], return_index=True)
        worst = beyond[first_of_each_hinge]
        if not len(worst):
            return False

        count = len(worst)
        entries = np.repeat(np.arange(count), 4), (4 * worst[:, None] + np.arange(4)).ravel()
        demands = sparse.csr_array((normals[worst].ravel(), entries), shape=(count, forces.size)) @ self._from_columns
        supplies = (np.ones(count), (np.arange(count), self._moment_columns[hinges[worst]]))
        rows = sparse.csr_array(demands - sparse.csr_array(supplies, shape=demands.shape))
        self._highs.addRows(
            count, np.full(count, -np.inf), np.zeros(count), rows.nnz, rows.indptr[:-1], rows.indices, rows.data
        )
        return True
