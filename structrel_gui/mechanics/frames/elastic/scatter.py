"""How forces and deflections change when each member's stiffness is off its mean, for many samples at once.

Each basic force's flexibility f is multiplied by its own ratio r, and the force method is solved again:
s = s̄ + H y, with Hᵀ (r (f s + v₀) + imposed) = 0, since settlement, temperature and lack of fit owe nothing to the
stiffness. Ratios are (samples, basic forces) throughout.
"""

from typing import NamedTuple

import numpy as np

from ....arrays import Floats
from .members import span_deformations
from .solution import ElasticSolution

# Samples × basic forces × redundancy in one step.
_MOST_AT_ONCE = 4e6


class WeightedRedundants(NamedTuple):
    """w · y for each sample's own weights w, with its derivatives."""

    values: Floats  # (samples,)
    by_case: Floats  # (samples, cases)
    by_ratio: Floats  # (samples, basic forces)


class ScatteredElastic:
    def __init__(self, elastic: ElasticSolution) -> None:
        self._flexibility = elastic.flexibility
        self._basis = elastic.energy_basis
        self._strained = elastic.flexibility @ elastic.energy_basis
        self._deformations = elastic.flexibility @ elastic.forces + span_deformations(elastic.structure).toarray()

    def redundants(self, case_values: Floats, ratios: Floats) -> Floats:
        """y (samples, redundancy) under the loads (samples, cases)."""
        misfit = ((ratios - 1) * (case_values @ self._deformations.T)) @ self._basis
        return -self.solve(ratios, misfit[..., None])[..., 0]

    def weighted_redundants(self, weights: Floats, case_values: Floats, ratios: Floats) -> WeightedRedundants:
        """By the adjoint method, which needs one more solution whatever the number of derivatives."""
        redundants = self.redundants(case_values, ratios)
        adjoint_forces = self.solve(ratios, weights[..., None])[..., 0] @ self._basis.T
        return WeightedRedundants(
            values=np.vecdot(weights, redundants),
            by_case=-(adjoint_forces * (ratios - 1)) @ self._deformations,
            by_ratio=-adjoint_forces * (case_values @ self._deformations.T + redundants @ self._strained.T),
        )

    def added_deflection(self, unit_forces: Floats, case_values: Floats, ratios: Floats) -> Floats:
        """By virtual work with the forces (basic forces,) under a unit load: (samples,)."""
        added = (ratios - 1) * (case_values @ self._deformations.T)
        added += ratios * (self.redundants(case_values, ratios) @ self._strained.T)
        return np.asarray(added @ unit_forces)

    def unit_redundants(self, unit_forces: Floats, ratios: Floats) -> Floats:
        """y (samples, redundancy, loads) under unit loads whose forces at the mean stiffness are these rows."""
        deformations = self._flexibility @ unit_forces.T
        return -self.solve(ratios, np.einsum("nf,fr,fl->nrl", ratios - 1, self._basis, deformations, optimize=True))

    def solve(self, ratios: Floats, right: Floats) -> Floats:
        """(Hᵀ r f H)⁻¹ times each sample's matrix (samples, redundancy, columns)."""
        solutions = np.zeros(right.shape)
        if not self._basis.size:
            return solutions
        step = max(int(_MOST_AT_ONCE / self._basis.size), 1)
        for start in range(0, len(ratios), step):
            batch = slice(start, start + step)
            flexibilities = self._basis.T @ (ratios[batch, :, None] * self._strained)
            solutions[batch] = np.linalg.solve(flexibilities, right[batch])
        return solutions
