"""Limit analysis of a ductile structure, and a quick proof of safety for many load cases at once."""

import math
from functools import cached_property
from typing import NamedTuple

import numpy as np
from scipy import sparse

from ....arrays import Flags, Floats, Indices
from ..elastic.solution import ElasticSolution
from .limited_forces import LimitedForces
from .linear_program import UNLIMITED, maximising_last_column, optimum
from .sites import span_of

_PROJECTIONS = 25
# Forces are steered this share of their range inside their limits, so that they arrive in a few steps.
_CLEARANCE = 0.01
_OVER_RELAXATION = 1.5
_STEPS_BETWEEN_TESTS = 4
#: A clearance and a number of steps that settle samples which are nearer to collapse.
PATIENTLY = (1e-4, 150)


class Collapse(NamedTuple):
    load_factor: float
    #: The plastic rates of the limited forces, on which the loads do positive work; None if nothing limits the load.
    rates: Floats | None


class Equations(NamedTuple):
    """matrix · s = loads · y, in scaled forces. ``limited`` are the columns that have a capacity."""

    matrix: sparse.csr_array
    loads: sparse.csr_array
    limited: Indices


class LimitAnalysis:
    """max λ subject to C q = λ N P y and lower ≤ q ≤ upper. One HiGHS model stays warm from solve to solve."""

    def __init__(self, elastic: ElasticSolution, limited: LimitedForces, equations: Equations | None = None) -> None:
        """By default the forces without a capacity are left out of the equations."""
        self._elastic = elastic
        self._forces = limited
        self._basis = limited.basis
        equations = equations or Equations(self._basis.rates, self._basis.work, np.arange(len(limited)))
        self._limited = equations.limited.astype(np.int32)
        self._scales = limited.scales
        self._case_sizes = np.where(elastic.case_sizes > 0, elastic.case_sizes, 1.0)
        # The columns are s, then z = λ y, then λ, so that a new y changes only one coefficient for each case.
        cases = len(self._case_sizes)
        balance = [equations.matrix, -equations.loads / self._case_sizes, None]
        matrix = sparse.block_array([balance, [None, sparse.eye_array(cases), -np.ones((cases, 1))]], format="csc")
        rows, columns = matrix.shape
        self._first_case_row = rows - cases
        self._factor_column = columns - 1
        self._highs = maximising_last_column(matrix)

    @cached_property
    def self_stresses(self) -> Floats:
        """An orthonormal basis of the scaled self-stresses of the limited forces: (limited, rank)."""
        return span_of(self._forces.scaled @ self._elastic.self_stresses)

    def solve(self, case_values: Floats, lower: Floats, upper: Floats) -> Collapse:
        """``lower`` ≤ 0 ≤ ``upper`` are the limits of the limited forces."""
        loads = case_values * self._case_sizes
        load_unit = float(np.abs(loads).max())
        if not load_unit or not len(lower):
            return Collapse(math.inf, None)
        force_unit = self._force_unit(lower, upper)
        highs = self._highs
        unit = self._scales * force_unit
        highs.changeColsBounds(len(self._limited), self._limited, lower / unit, upper / unit)
        for case, load in enumerate((loads / load_unit).tolist()):
            highs.changeCoeff(self._first_case_row + case, self._factor_column, -load)
        factor = optimum(highs)
        if factor >= UNLIMITED:
            return Collapse(math.inf, None)
        rates = -np.array(highs.getSolution().col_dual)[self._limited] / self._scales
        return Collapse(factor * force_unit / load_unit, rates)

    def _force_unit(self, lower: Floats, upper: Floats) -> float:
        """The median range. It is needed for every solve, and ``np.median`` is slow to start."""
        ranges = (upper - lower) / self._scales
        rising = ranges[ranges > 0]
        rising.sort()
        return float(rising[len(rising) // 2]) if len(rising) else 1.0

    def proves_safe(
        self, forces: Floats, lower: Floats, upper: Floats, clearance: float = _CLEARANCE, steps: int = _PROJECTIONS
    ) -> Flags:
        """Which rows (samples, limited) of balanced forces a self-stress brings within their limits.

        By the static theorem those samples are safe; the others are undecided. The search alternates projections
        between the limits and equilibrium, each step stretched to the farthest point that cannot overshoot.
        """
        # Measured from the middle of its range, a force is within its limits if its size is within half of that.
        offsets = np.ascontiguousarray(((forces - (lower + upper) / 2) / self._scales).T)
        halves = np.ascontiguousarray(((upper - lower) / (2 * self._scales)).T)
        safe = np.zeros(len(forces), dtype=bool)
        undecided = np.arange(len(forces))
        is_lost = np.zeros(len(forces), dtype=bool)
        for step in range(1, steps + 1):
            excess = np.abs(offsets) - halves
            is_within = excess.max(axis=0, initial=-np.inf) <= 0
            if not (goes_on := ~(is_within | is_lost)).all():
                safe[undecided[is_within]] = True
                undecided = undecided[goes_on]
                is_lost = is_lost[goes_on]
                offsets, halves, excess = (part.compress(goes_on, axis=1) for part in (offsets, halves, excess))
            if not len(undecided):
                break
            excess += 2 * clearance * halves
            unwanted = np.copysign(np.maximum(excess, 0.0, out=excess), offsets, out=excess)
            possible = self._basis.self_stress_in(unwanted)
            if step % _STEPS_BETWEEN_TESTS == 0:
                # What no self-stress undoes is a mechanism. If its loads outdo its capacities, no step will help.
                rates = unwanted - possible
                is_lost = np.einsum("ij,ij->j", rates, offsets) > np.einsum("ij,ij->j", np.abs(rates), halves)
            whole = np.einsum("ij,ij->j", unwanted, unwanted)
            part = np.einsum("ij,ij->j", possible, possible)
            possible *= _OVER_RELAXATION * whole / np.maximum(part, 1e-3 * whole + 1e-300)
            offsets -= possible
        return safe
