"""The mechanisms of a ductile structure on its true yield surfaces, with hinges anywhere along a span."""

import math
from collections.abc import Iterator

import numpy as np

from ...arrays import Floats
from ...mechanics.frames.equilibrium.matrix import Entries, assembled
from ...mechanics.frames.equilibrium.structure import Structure
from ...mechanics.frames.plastic.true_limit import CrossSections, TrueLimitAnalysis
from ..elements.element import FailureElement, Hinge
from ..frames.system import FailureSystem
from .fields import Field
from .mechanism import Mechanism
from .mechanisms import Balanced, Governing, KnownMechanisms

# A span under a distributed load is checked at this many places, which leaves 0.005% of its strength.
_PLACES_IN_A_SPAN = 193


class TrueMechanisms(KnownMechanisms):
    """Its safe set is rounded, so no number of mechanisms is all of them. Their ``rates`` are only a part of the
    plastic deformation, and cannot be drawn."""

    can_combine = False

    def __init__(self, system: FailureSystem) -> None:
        # One element for each hinge.
        self._hinges = list({e.hinge: index for index, e in enumerate(system.elements) if e.hinge}.values())
        hinges = [system.elements[index] for index in self._hinges]
        self._moments = system.terms([element.hinge.plastic_moment for element in hinges if element.hinge])
        self._analysis = TrueLimitAnalysis(system.elastic, system.limited, _cross_sections(system, hinges))
        super().__init__(system, self._analysis)

    def governing(self, x: Floats, strengths: Floats | float = 1.0) -> Governing:
        system = self.system
        strengths = np.broadcast_to(strengths, len(system.elements))
        lower, upper = (strengths * system.surfaces.outer * limit for limit in system.limits(x))
        moments = strengths[self._hinges] * self._moments.at(np.maximum(x, 0.0))
        collapse = self._analysis.collapse(x[system.case_columns], lower, upper, moments)
        if collapse is None:
            return Governing(math.inf)
        resisting = system.work.dissipation(collapse.rates * system.surfaces.outer) + self._moments.summed(
            collapse.rotations
        )
        sizes = np.abs(collapse.work) / np.where(system.elastic.case_sizes > 0, system.elastic.case_sizes, np.inf)
        work = system.rows_of_cases(np.where(sizes > 1e-8 * sizes.max(), collapse.work, 0.0))
        return Governing(collapse.load_factor, collapse.rates, resisting, work)

    def balanced(self, x: Floats, field: Field | None = None, strengths: Floats | float = 1.0) -> Balanced:
        return super().balanced(x, field, strengths * self.system.surfaces.inner)

    def adopt(self, mechanism: Mechanism) -> Mechanism | None:
        """Keep the motion of a mechanism on the facets, with a dissipation that is no less than its true one."""
        resisting = self.system.work.dissipation(mechanism.rates * self.system.surfaces.outer)
        return self.keep(Governing(math.nan, mechanism.rates, resisting, mechanism.work))


def _cross_sections(system: FailureSystem, hinges: list[FailureElement]) -> CrossSections:
    structure = system.structure
    of_member: dict[int, list[int]] = {}
    for number, element in enumerate(hinges):
        of_member.setdefault(element.member, []).append(number)
    entries: list[Entries] = []
    first_row = 0
    owners = []
    for member, numbers in of_member.items():
        own_places = np.array([hinges[number].at for number in numbers])
        places = own_places
        if system.surfaces.between_stations[member]:
            places = np.union1d(own_places, np.linspace(0, 1, _PLACES_IN_A_SPAN)[1:-1])
        # Each place takes the nearest hinge that has the same end's plastic moment.
        end_at = structure.model.members[member].governing_end
        differs = np.array([end_at(at) for at in places])[:, None] != np.array([end_at(at) for at in own_places])
        nearest = (np.abs(places[:, None] - own_places) + differs).argmin(axis=1)
        hinge = hinges[numbers[0]].hinge
        assert hinge is not None
        entries += [
            some._replace(rows=first_row + some.rows) for some in _forces_along(structure, member, places, hinge)
        ]
        first_row += 4 * len(places)
        owners.append(np.array(numbers)[nearest])
    interactions = [element.hinge.interaction for element in hinges if element.hinge]
    forces = assembled((first_row, len(structure.basic_forces) + len(structure.cases)), entries)
    return CrossSections(forces, np.concatenate(owners), interactions)


def _forces_along(structure: Structure, member: int, places: Floats, hinge: Hinge) -> Iterator[Entries]:
    """As ``CrossSections.forces``, for one member."""
    slots = structure.slots[member]
    members = np.full(len(places), member)
    planes = structure.dimension - 1
    by_slot = np.zeros((len(places), 4, len(slots)))
    loads, cases = structure.span_loads.on_member(member)
    by_case = np.zeros((len(places), 4, len(cases)))
    for plane in range(planes):
        by_slot[:, plane, 1 + 2 * plane] = 1 - places
        by_slot[:, plane, 2 + 2 * plane] = places
    by_case[:, :planes] = loads.moments_at(members, places)
    by_slot[:, 2, 5:] = 1.0
    if hinge.interaction:
        by_slot[:, 3, 0] = 1.0
        by_case[:, 3] = loads.axial_forces_at(members, places)
    for table, columns in ((by_slot, slots), (by_case, len(structure.basic_forces) + cases)):
        place, force, column = np.nonzero(table)
        yield Entries(4 * place + force, columns[column], table[place, force, column] / np.array(hinge.sizes)[force])
