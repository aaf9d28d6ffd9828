"""A truss or a frame made ready for reliability analysis."""

from copy import copy
from functools import cached_property
from typing import Self

from ...arrays import Floats
from ...mechanics.frames.elastic.force_method import check_dense_forces
from ...model.limits import MOST_DENSE_FORCES, MOST_ROW_ENTRIES
from ...model.schema import Model
from ..elements.element_set import ElementSet
from ..elements.surfaces import Surfaces
from .beam_columns import BeamColumns
from .elastic_system import ElasticSystem
from .fatigue import FatigueRise
from .virtual_work import VirtualWork


class FailureSystem(ElasticSystem):
    """The elastic system, and the parts that are built on it, each when it is first needed."""

    #: Its hinges inside spans stand at chosen places, and cannot form anywhere.
    has_placed_hinges = False

    @property
    def random_set(self) -> Self:
        return self

    @property
    def by_elements(self) -> Self:
        return self

    @property
    def has_stages(self) -> bool:
        """Whether it is small enough for the dense matrices from which each stage of a failure path is worked out."""
        has_room_for_rows = len(self.elements) * len(self.means) <= MOST_ROW_ENTRIES
        return has_room_for_rows and len(self.structure.basic_forces) <= MOST_DENSE_FORCES

    def check_has_stages(self) -> None:
        check_dense_forces(self.structure)
        self.check_rows_fit()

    def prepare_stages(self) -> None:
        """Make those matrices now, for a viewer that cannot wait for them later."""
        if self.has_stages:
            _ = self.sites.geometry, self.sites.energy

    @property
    def work(self) -> VirtualWork:
        return VirtualWork(self)

    @cached_property
    def surfaces(self) -> Surfaces:
        return Surfaces(self.structure, self.elements)

    @cached_property
    def beam_columns(self) -> BeamColumns | None:
        return BeamColumns(self) if any(member.beam_column for member in self.model.members) else None

    @cached_property
    def fatigue_rise(self) -> FatigueRise:
        return FatigueRise(self)

    def with_variables_of(self, model: Model) -> "FailureSystem":
        """A copy for a model that differs in its variables alone. Nothing is factored again unless they can be in
        the stiffness."""
        if self.model.has_further_elements:
            return FailureSystem(model, self.structure.stations, scatter=self.scatter)
        other = copy(self)
        structure = copy(self.structure)
        other.model = model
        structure.model = model
        for of_variables in ("space", "case_rows", "positive", "negative", "forces"):
            other.__dict__.pop(of_variables, None)
        ElementSet.__init__(other, structure)
        return other

    def buckled_shape(self, x: Floats) -> Floats | None:
        """The displacements (members, points along each, axes) under the loads at the values x, if they buckle it."""
        if self.limit_curve is None:
            return None
        modes = self.limit_curve.analysis.buckle(self.case_rows @ x).modes
        return self.limit_curve.analysis.shape(modes[:, 0]) if modes.size else None
