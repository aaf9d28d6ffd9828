"""The failure elements of a structure with their capacities and variables."""

from collections.abc import Iterable
from enum import Enum, auto
from functools import cached_property

import numpy as np

from ...arrays import Flags, Floats, Indices
from ...mechanics.frames.elastic.solution import ElasticSolution
from ...mechanics.frames.equilibrium.structure import Structure
from ...mechanics.frames.plastic.shakedown import load_ranges
from ...mechanics.frames.plastic.sites import SiteKind
from ...model.failure_settings import Imperfection
from ...model.limits import MOST_ELEMENTS, MOST_ROW_ENTRIES, check_count, check_dense
from ...model.records import Capacity
from ...probability.space import Planes
from ..variables.random_set import RandomSet
from ..variables.variable_set import VariableSet
from .further import FurtherElements
from .limit_curve import LimitCurve
from .stiffness_terms import AddedSelfStresses, StiffnessTerms, scatter_moves_forces
from .yielding import deflection_limits, failure_elements


class Scatter(Enum):
    """Which elastic forces follow a random stiffness. The collapse of a ductile structure depends on none."""

    WHERE_COLLAPSE_DEPENDS_ON_IT = auto()
    FORCES = auto()
    LOAD_RANGES = auto()


class ElementSet(RandomSet):
    """Without an elastic solution it has only the elements that need no analysis. Their order is that of ``Sites``."""

    def __init__(
        self,
        structure: Structure,
        elastic: ElasticSolution | None = None,
        merges_shared_hinges: bool = True,
        scatter: Scatter = Scatter.WHERE_COLLAPSE_DEPENDS_ON_IT,
    ) -> None:
        in_use = VariableSet(structure.model)
        deflections = deflection_limits(structure)
        elements = failure_elements(structure, in_use, merges_shared_hinges)
        self.limit_curve: LimitCurve | None = None
        self._stiffness: StiffnessTerms | None = None
        #: What a random stiffness adds to the elastic forces, and to the swing of each group of loads with a range.
        self._added_forces: AddedSelfStresses | None = None
        self.added_swings: dict[int, AddedSelfStresses] = {}
        if elastic is not None and structure.model.has_further_elements:
            further = FurtherElements(elastic, in_use)
            further_elements = list(further.elements())
            elements += further_elements
            deflections = list(map(further.with_scatter, deflections))
            self.limit_curve = further.limit_curve
            is_ductile = all(member.after_failure == "ductile" for member in structure.model.members)
            collapse_depends_on_forces = deflections or further_elements or not is_ductile
            self._add_scatter(Scatter.FORCES if collapse_depends_on_forces else scatter, elastic, further, in_use)
        self.elements = sorted(
            elements + deflections,
            key=lambda element: element.site.kind.ends_analysis + element.site.kind.limits_load_factor,
        )
        if elastic is not None:
            check_count(len(self.elements), MOST_ELEMENTS, "failure elements")
        model = structure.model
        #: In second-order theory every stiffness counts.
        self.stiffness_terms = StiffnessTerms(structure, in_use) if model.is_second_order else None
        imperfection = model.imperfection or Imperfection(sway=Capacity(factor=0))
        lean = in_use.copy_of(imperfection.sway, "imperfection", "imperfection")
        super().__init__(in_use, structure.cases)
        #: The slope at which the unloaded structure leans: (variables + 1,).
        self.lean_row: Floats = imperfection.sign * self.rows([lean])[0]
        #: R⁺ and R⁻ of each element.
        self.positive_terms = self.terms([element.positive for element in self.elements])
        self.negative_terms = self.terms([element.negative for element in self.elements])
        only = np.array([element.site.only for element in self.elements])
        #: The senses in which an element cannot fail: (2, elements).
        self.impossible: Flags = np.stack([only < 0, only > 0])
        self.cracks = np.flatnonzero([element.site.kind.is_crack for element in self.elements])

    @cached_property
    def positive(self) -> Floats:
        """R⁺ as rows: (elements, variables + 1)."""
        self.check_rows_fit()
        return self.positive_terms.rows()

    @cached_property
    def negative(self) -> Floats:
        self.check_rows_fit()
        return self.negative_terms.rows()

    def check_rows_fit(self) -> None:
        """For whatever needs a row for every element at once."""
        check_dense(len(self.elements) * len(self.names), MOST_ROW_ENTRIES, "failure elements × variables")

    def _add_scatter(
        self, scatter: Scatter, elastic: ElasticSolution, further: FurtherElements, in_use: VariableSet
    ) -> None:
        if scatter is Scatter.WHERE_COLLAPSE_DEPENDS_ON_IT or not scatter_moves_forces(elastic):
            return
        self._stiffness = further.stiffness
        if scatter is Scatter.FORCES:
            loads = {case: Capacity(variable=name) for case, name in enumerate(elastic.structure.cases)}
            self._added_forces = AddedSelfStresses(elastic, further.stiffness, in_use, loads)
        else:
            self.added_swings = _added_swings(elastic.structure, further.stiffness, in_use)

    @cached_property
    def stretches(self) -> list[list[int]]:
        """The groups of several elements that stand for one failure."""
        groups: dict[object, list[int]] = {}
        for index, element in enumerate(self.elements):
            if element.stretch is not None:
                groups.setdefault((element.stretch, element.site.kind is SiteKind.RUPTURE), []).append(index)
        return [group for group in groups.values() if len(group) > 1]

    def alternatives(self, index: int) -> list[int]:
        """The element, and the stations that could stand in for it by forming a little farther along a member."""
        members = self.elements[index].members
        return [index, *(i for group in self.stretches if self.elements[group[0]].member in members for i in group)]

    def representatives(self, betas: Floats, failed: Iterable[int] = ()) -> list[int]:
        """All elements, but of a stretch only the failed ones, or if none has failed the one with the lowest β."""
        shown = set(range(len(self.elements)))
        gone = set(failed)
        for group in self.stretches:
            shown -= set(group) - (gone.intersection(group) or {group[int(betas[group].argmin())]})
        return sorted(shown)

    def field_rows(self, forces: Floats) -> Floats:
        """The 2n margins R⁺ − S and R⁻ + S of a force field (elements, variables + 1)."""
        rows = np.stack([self.positive - forces, self.negative + forces])
        rows[0, self.cracks] = self.fatigue_rows(self.cracks)
        rows[self.impossible] = 0.0
        return rows.reshape(-1, len(self.names))

    def fatigue_rows(self, cracks: Indices, damage_factors: Floats | float = 1.0) -> Floats:
        """M = life / service life − 1, where the damage grows this many times as fast as in the intact structure."""
        return np.asarray(self.positive[cracks] / np.reshape(damage_factors, (-1, 1)) - self.value_rows([None]))

    def failure_count(self, indices: Iterable[int]) -> int:
        return len({self.elements[index].stretch or index for index in indices})

    def field_planes(self, forces: Floats) -> Planes:
        return self.space.planes(self.field_rows(forces))

    def capacity(self, element: int, sense: int) -> Floats:
        return np.asarray((self.positive if sense > 0 else self.negative)[element])

    def element_ids(self, indices: Iterable[int]) -> tuple[str, ...]:
        return tuple(self.elements[index].id for index in indices)


def _added_swings(structure: Structure, stiffness: StiffnessTerms, in_use: VariableSet) -> dict[int, AddedSelfStresses]:
    ranges = load_ranges(structure)
    return {
        case: AddedSelfStresses(ranges.elastic, stiffness, in_use, {case: Capacity(variable=name)})
        for case, name in zip(ranges.swings, ranges.variables, strict=True)
        if ranges.elastic.case_sizes[case]
    }
