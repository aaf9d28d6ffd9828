"""A model made ready for reliability analysis: everything that is factored or assembled once."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from ..arrays import Floats
from ..mechanics.elastic import ElasticSolution
from ..mechanics.structure import Structure
from ..model.checks import check_complete
from ..model.errors import listed
from ..model.schema import Capacity, Model
from ..probability.space import NormalSpace
from .elements import VariableSet, failure_elements

# A hinge rotation or a load's work below this share of a mechanism's largest is round-off.
_ROUND_OFF = 1e-8


class FailureSystem:
    """Capacities and elastic forces of the failure elements, as rows over (variables…, 1).

    Raises ModelError if the model cannot be analysed.
    """

    def __init__(self, model: Model) -> None:
        check_complete(model)
        self.model = model
        self.structure = Structure(model)
        in_use = VariableSet(model)
        self.elastic = ElasticSolution(self.structure)
        self.elements = failure_elements(self.structure, in_use)
        for name in filter(None, self.structure.cases):
            in_use.use(name)
        self.variables, self._correlation = in_use.expanded()
        self.means = np.array([*(variable.mean for variable in self.variables), 1.0])
        #: Each element's basic force.
        self.watched = np.array([element.force for element in self.elements], dtype=np.intp)
        self.scales: Floats = self.structure.force_scales[self.watched]
        self.brittle = np.array([element.brittle for element in self.elements], dtype=bool)
        #: Each load case's value: (cases, variables + 1).
        self.case_rows = self._rows([Capacity(variable=name) for name in self.structure.cases])
        #: R⁺, R⁻ and the intact structure's S, each (elements, variables + 1).
        self.positive = self._rows([element.positive for element in self.elements])
        self.negative = self._rows([element.negative for element in self.elements])
        self.forces: Floats = self.elastic.forces[self.watched] @ self.case_rows
        self._load_sizes = self.elastic.case_sizes @ self.case_rows

    @cached_property
    def space(self) -> NormalSpace:
        return NormalSpace(self.variables, self._correlation)

    def capacity(self, element: int, sense: int) -> Floats:
        return np.asarray((self.positive if sense > 0 else self.negative)[element])

    def without_round_off(self, rates: Floats) -> Floats:
        """Plastic deformation rates (…, elements) with exact zeros where a hinge does not turn."""
        sizes = np.abs(rates) * self.scales
        return np.where(sizes > _ROUND_OFF * sizes.max(axis=-1, keepdims=True), rates, 0.0)

    def load_work(self, rates: Floats) -> Floats:
        """The loads' work on mechanisms (…, elements), as rows. By virtual work it is θ·S for any balanced S."""
        work = rates @ self.forces
        noise = _ROUND_OFF * (np.abs(rates) @ self.scales)[..., None] * self._load_sizes
        return np.where(np.abs(work) > noise, work, 0.0)

    def dissipation(self, rates: Floats) -> Floats:
        """Σ |θᵢ| Rᵢ as rows, each capacity in the sense in which its element deforms."""
        return np.maximum(rates, 0.0) @ self.positive + np.maximum(-rates, 0.0) @ self.negative

    def motion(self, rates: Floats) -> Floats:
        """The (nodes, 3) displacement rates of a mechanism."""
        deformations = np.zeros(len(self.structure.basic_forces))
        deformations[self.watched] = rates
        return self.elastic.motion(deformations)

    def warnings(self) -> list[str]:
        """What the failure elements leave out of this model."""
        loaded = [load.member for load in self.model.loads if load.member and not load.is_zero]
        if not loaded:
            return []
        return [
            f"The distributed load on {listed([f'member {name}' for name in dict.fromkeys(loaded)])} can cause failure "
            "inside the span, which is not checked, so the structure may be weaker than shown; "
            "add nodes along a beam to let hinges form there."
        ]

    def _rows(self, terms: Sequence[Capacity]) -> Floats:
        column = {variable.name: i for i, variable in enumerate(self.variables)}
        rows = np.zeros((len(terms), len(self.variables) + 1))
        for row, term in zip(rows, terms, strict=True):
            row[-1 if term.variable is None else column[term.variable]] = term.factor
        return rows
