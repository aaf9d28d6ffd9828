"""Equilibrium without the forces that have no capacity: one sparse equation C q = N p for each independent mechanism.

Row k of N is a motion that deforms only the limited forces q, and row k of C is its plastic rates. So every mechanism
is θ = Cᵀ d, and every self-stress has C q = 0. All is in scaled forces.
"""

from functools import cached_property

import numpy as np
from scipy import sparse

from ....arrays import Floats, Indices
from ..equilibrium.structure import Structure
from .normal_equations import NormalEquations, dense_if_small

# A column whose entries are all below this is a sum of those that are gone already.
_ZERO = 1e-8
# What is left of two terms that cancel to this share of themselves is round-off.
_CANCELLED = 1e-11
# A pivot may be this share of its column's greatest entry, if its row is the shorter.
_LEAST_PIVOT = 0.1
# Up to this many forces, one dense product is quicker than the sparse factors.
_MOST_FOR_PROJECTOR = 600

_Row = dict[int, float]


class MechanismBasis:
    def __init__(self, structure: Structure, equilibrium: sparse.csr_array, limited: Indices) -> None:
        """``limited`` are the columns of the scaled ``equilibrium`` that have a capacity."""
        self._structure = structure
        equations, forces = equilibrium.shape
        # The unit matrix beside the equations records which of them each row is the sum of.
        table = sparse.hstack([equilibrium, sparse.eye_array(equations)], format="csr")
        reduced = _without_columns(table, np.setdiff1d(np.arange(forces), limited))
        sizes = np.sqrt(reduced[:, limited].power(2).sum(axis=1))
        reduced.data /= np.repeat(sizes, np.diff(reduced.indptr))
        #: C, with rows of the length 1: (mechanisms, limited).
        self.rates = sparse.csr_array(reduced[:, limited])
        self._motions = sparse.csr_array(reduced[:, forces : forces + len(structure.free)])
        #: C in the form that is the quickest to multiply by.
        self.matrix = dense_if_small(self.rates)

    def __len__(self) -> int:
        return int(self.rates.shape[0])

    @cached_property
    def work(self) -> sparse.csr_array:
        """N p, the work of each load case on each mechanism: (mechanisms, cases)."""
        return sparse.csr_array(self._motions @ self._structure.scaled_loads())

    def self_stress_in(self, forces: Floats) -> Floats:
        """The self-stresses that are nearest to these forces (limited, …): q − Cᵀ (C Cᵀ)⁻¹ C q."""
        if len(forces) <= _MOST_FOR_PROJECTOR:
            return self._projector @ forces
        return forces - self._evenly.least_change(self.matrix @ forces)

    def displacements(self, scaled_rates: Floats) -> Floats:
        """Of the mechanism with these rates: (degrees of freedom,)."""
        amounts = self._evenly.multipliers(self.matrix @ scaled_rates)
        return self._structure.by_degree(self._of_amounts @ amounts)

    @cached_property
    def _of_amounts(self) -> sparse.csr_array:
        return sparse.csr_array(self._motions.T)

    @cached_property
    def _projector(self) -> Floats:
        unit = np.eye(self.rates.shape[1])
        return unit - self._evenly.least_change(self.matrix @ unit)

    @cached_property
    def _evenly(self) -> NormalEquations:
        return NormalEquations(self.matrix, np.ones(self.rates.shape[1]))


def _without_columns(matrix: sparse.csr_array, columns: Indices) -> sparse.csr_array:
    """Gaussian elimination of these columns, the emptiest first. Each costs one row; the others are returned."""
    matrix.eliminate_zeros()
    entries = list(zip(matrix.indices.tolist(), matrix.data.tolist(), strict=True))
    starts = matrix.indptr.tolist()
    rows = {number: dict(entries[starts[number] : starts[number + 1]]) for number in range(matrix.shape[0])}
    rows_with: dict[int, set[int]] = {column: set() for column in columns.tolist()}
    for number, row in rows.items():
        for column in row.keys() & rows_with.keys():
            rows_with[column].add(number)

    for column in sorted(rows_with, key=lambda column: len(rows_with[column])):
        numbers = sorted(rows_with.pop(column))
        values = {number: rows[number].pop(column) for number in numbers if column in rows.get(number, ())}
        greatest = max(map(abs, values.values()), default=0.0)
        if greatest <= _ZERO:
            continue
        firm = (number for number, value in values.items() if abs(value) >= _LEAST_PIVOT * greatest)
        chosen = min(firm, key=lambda number: len(rows[number]))
        pivot_row = rows.pop(chosen)
        pivot = values.pop(chosen)
        for number, value in values.items():
            _add(rows[number], pivot_row, -value / pivot)
        for other in pivot_row:
            if other in rows_with:
                rows_with[other].update(values)

    kept = list(rows.values())
    data = np.array([value for row in kept for value in row.values()], dtype=float)
    indices = np.array([column for row in kept for column in row], dtype=np.int32)
    ends = np.cumsum([0, *map(len, kept)])
    return sparse.csr_array((data, indices, ends), shape=(len(kept), matrix.shape[1]))


def _add(row: _Row, other: _Row, factor: float) -> None:
    for column, value in other.items():
        added = factor * value
        total = row.get(column, 0.0) + added
        if abs(total) > _CANCELLED * abs(added):
            row[column] = total
        else:
            row.pop(column, None)
