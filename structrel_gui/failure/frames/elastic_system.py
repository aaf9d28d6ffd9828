"""The failure elements of a frame with their elastic forces: everything that is factored or assembled once."""

from functools import cached_property

import numpy as np
from scipy.special import ndtr

from ...arrays import Floats, Indices
from ...mechanics.frames.elastic.solution import ElasticSolution
from ...mechanics.frames.equilibrium.stations import Stations
from ...mechanics.frames.equilibrium.structure import Structure
from ...mechanics.frames.plastic.sites import Sites
from ...model.checks import check_complete
from ...model.errors import ModelError
from ...model.limits import MOST_CASE_FORCES, MOST_FORCES, check_count
from ...model.schema import Model
from ..elements.element_set import ElementSet, Scatter
from ..elements.kinds import YIELD
from ..variables.terms import Terms
from .divisions import affordable_structure


class ElasticSystem(ElementSet):
    """Raises ModelError if the model cannot be analysed."""

    def __init__(
        self,
        model: Model,
        stations: Stations | int | None = None,
        merges_shared_hinges: bool = True,
        scatter: Scatter = Scatter.WHERE_COLLAPSE_DEPENDS_ON_IT,
    ) -> None:
        check_complete(model)
        if model.has_only_formulas:
            raise ModelError("This needs a structure of bars and beams, and the model has only formulas.")
        if model.shells:
            raise ModelError("This method is for bars and beams; a shell takes collapse, design-points or static.")
        self.model = model
        is_divided = stations is not None
        self.structure = Structure(model, stations, local_axials=True) if is_divided else affordable_structure(model)
        self.scatter = scatter
        check_count(len(self.structure.basic_forces), MOST_FORCES, "member forces to analyse")
        case_forces = len(self.structure.basic_forces) * len(self.structure.cases)
        check_count(case_forces, MOST_CASE_FORCES, "member forces × load variables")
        self.elastic = ElasticSolution(self.structure)
        super().__init__(self.structure, self.elastic, merges_shared_hinges, scatter)
        spread = np.abs(self.means) + np.pad([v.deviation for v in self.variables], (0, len(self.derived) + 1))
        self._typical_force = float(self.elastic.case_sizes @ spread[self.case_columns]) or 1.0
        self.sites = Sites(self.elastic, [element.site for element in self.elements], self._typical_force)
        self.limited = self.sites.limited
        self.scales = self.sites.scales
        self.is_ductile = self.sites.are_plastic
        #: The elements that lose strength when they fail.
        self.brittle = self.sites.retained < 1
        #: The failures that a later margin can take for granted: a break, and with a deflection limit or a
        #: beam-column every one.
        has_beam_columns = any(member.beam_column for member in model.members)
        self.conditional = self.brittle | self.sites.is_deflection.any() | has_beam_columns
        #: The size of the loads that each variable drives, against which round-off is judged: (variables + 1,).
        self.load_sizes = self.rows_of_cases(self.elastic.case_sizes)
        if (added := self._added_forces) is not None:
            self.load_sizes += self.rows(added.quantities).sum(axis=0)

    @cached_property
    def forces(self) -> Floats:
        """The intact structure's S: (elements, variables + 1)."""
        self.check_rows_fit()
        rows = self.rows_of_cases(self.sites.forces)
        if (added := self._added_forces) is not None:
            rows[: len(self.limited)] += self.limited.matrix @ added.forces @ self.rows(added.quantities)
        return rows

    def force_rows(self, elements: Indices) -> Floats:
        """``forces[elements]``, without the others."""
        return self.forces[elements] if self.has_scattered_forces else self.rows_of_cases(self.sites.forces[elements])

    def forces_at(self, x: Floats) -> Floats:
        """The intact structure's forces (…, elements) at values x."""
        return x @ self.forces.T if self.has_scattered_forces else x[..., self.case_columns] @ self.sites.forces.T

    @property
    def has_scattered_forces(self) -> bool:
        return self._added_forces is not None

    @cached_property
    def basic_force_rows(self) -> Floats:
        """The intact structure's basic forces: (basic forces, variables + 1)."""
        return self.rows_of_basic_forces(np.arange(len(self.structure.basic_forces)))

    def rows_of_basic_forces(self, which: Indices) -> Floats:
        rows = self.rows_of_cases(self.elastic.forces[which])
        added = self._added_forces
        return rows if added is None else rows + added.forces[which] @ self.rows(added.quantities)

    def flexibilities(self, x: Floats) -> Floats:
        """Each basic force's flexibility over its mean, at values (samples, variables + 1)."""
        assert self._stiffness is not None
        return self._stiffness.flexibilities(list(self.rows(self._stiffness.terms) @ x.T), len(x))

    def first_betas(self) -> Floats:
        """Each element's β in the intact structure, in its likelier sense."""
        return np.asarray(self.field_planes(self.forces).betas.reshape(2, -1).min(axis=0))

    def limits(self, x: Floats) -> tuple[Floats, Floats]:
        """The least and the greatest force (…, elements) at values x. A capacity below zero counts as zero."""
        values = np.maximum(x, 0.0)
        lower = self.negative_terms.at(values)
        upper = self.positive_terms.at(values)
        if len(self.cracks):
            unbroken = 1e9 * self._typical_force * self.scales[self.cracks]
            outlives_service = upper[..., self.cracks] >= 1
            upper[..., self.cracks] = np.where(outlives_service, unbroken, 0.0)
            lower[..., self.cracks] = upper[..., self.cracks]
        return -lower, upper

    def negative_capacity_probability(self) -> float:
        """An upper bound on the probability that any capacity falls below zero."""
        strengths = self.strength_terms()
        return float(ndtr(-self.space.betas(strengths.rows, len(strengths.columns))).sum())

    def strength_terms(self) -> Terms:
        """Each variable that an element yields by, once."""
        yields = [element.kind == YIELD and not element.site.kind.ends_analysis for element in self.elements]
        is_yielding = np.array(yields, dtype=bool)
        used = [
            terms.columns[is_yielding & (terms.factors != 0)] for terms in (self.positive_terms, self.negative_terms)
        ]
        columns = np.union1d(*used)
        return Terms(columns, np.ones(len(columns)), len(self.means))
