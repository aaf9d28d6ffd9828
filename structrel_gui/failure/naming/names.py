"""The names of one structure's failure elements and modes."""

from collections.abc import Collection, Sequence
from functools import cached_property

from ...arrays import Floats
from ...mechanics.frames.plastic.sites import SiteKind
from ...model.errors import listed
from ...model.message import Message, capitalized
from ..elements.kinds import BEAM_COLUMN, BUCKLING, FATIGUE, STABILITY
from ..frames.elastic_system import ElasticSystem
from ..frames.virtual_work import VirtualWork
from ..modes import Mode
from .elements import element_words, node_at
from .kinematics import Kinematics, Movements
from .part import Part, Role, Words
from .parts import parts_of_members

_FAILURE_OF_KIND = {
    BUCKLING: "buckling of {part}",
    BEAM_COLUMN: "instability of {part}",
    FATIGUE: "fatigue of {part}",
    STABILITY: "buckling of {part}",
}
_PLURALS = {Role.COLUMN: "{count} columns", Role.BEAM: "{count} beams", Role.BAR: "{count} bars"}


class Names:
    def __init__(self, system: ElasticSystem) -> None:
        self._system = system
        self._of_modes: dict[tuple[str, tuple[str, ...]], str] = {}

    def of_element(self, element: int) -> Words:
        return element_words(self._system.structure, self._parts, self._system.elements[element])

    def refers_to_an_id(self, element: int) -> bool:
        return self._parts[self._system.elements[element].member].words.has_id

    def can_refer_to_nodes(self, failed: Collection[int]) -> bool:
        """Whether a name of these elements, or of what they make, can hold a node's id."""
        if self._system.structure.dimension == 3 or self._system.sites.is_deflection.any():
            return True
        hinges = [element for element in failed if self._is_hinge(element)]
        places = (self._system.elements[element] for element in hinges)
        nodes = {node_at(self._system.structure, hinge.member, hinge.at or 0.0) for hinge in places}
        return len(hinges) > 1 and len(nodes) == 1  # a joint that turns

    def role_of(self, member: int) -> Role:
        return self._parts[member].role

    def of_mode(self, mode: Mode) -> str:
        """Its own name, if it has one."""
        key = mode.kind, mode.elements
        if not mode.name and key not in self._of_modes:
            elements = [self._index_of[element] for element in mode.elements]
            self._of_modes[key] = self.of_failures(elements, in_order=mode.kind == "path")
        return mode.name or self._of_modes[key]

    def of_failures(self, elements: Sequence[int], in_order: bool = False) -> str:
        """A title for these elements' failing together, or one after another."""
        hinges = sum(self._are_hinges[element] for element in elements)
        # Where several members break first, they say more than the mechanism that is left at the end.
        is_told_by_motion = hinges > 0 and not (in_order and len(elements) - hinges > 1)
        mechanism = self._of_mechanism(elements) if is_told_by_motion else None
        if mechanism is None:
            return capitalized(self._of_list(elements, in_order))
        if in_order and len(elements) > 1:
            first = self._failure(elements[0])
            return capitalized(Message("{mechanism}, after {first}", mechanism=mechanism, first=first.phrase))
        return capitalized(mechanism)

    def of_instability(self, elements: Sequence[int], motion: Floats) -> str:
        """A title for the loss of stability after these failures, in which the structure starts to move like this."""
        kinematics = self._movements.kinematics(motion)
        if kinematics.swaying_storeys:
            storeys = self._sway(kinematics.swaying_storeys)
            what: str = Message("unstable {sway}", sway=storeys)
        elif kinematics.giving_way:
            what = Message("instability of {parts}", parts=_together(kinematics.giving_way).phrase)
        else:
            what = "instability"
        if not elements:
            return capitalized(Message("{what}, with nothing yielding", what=what))
        places = list(dict.fromkeys(map(self._failure, elements)))
        if not all(map(self._is_hinge, elements)):
            return capitalized(Message("{what}, after {first}", what=what, first=places[0].phrase))
        if len(places) == 1:
            return capitalized(Message("{what}, with a hinge at {place}", what=what, place=places[0].phrase))
        return capitalized(Message("{what}, with {count} hinges", what=what, count=len(places)))

    @cached_property
    def _parts(self) -> list[Part]:
        return parts_of_members(self._system.structure)

    @cached_property
    def _movements(self) -> Movements:
        return Movements(self._parts)

    @cached_property
    def _index_of(self) -> dict[str, int]:
        return {element.id: index for index, element in enumerate(self._system.elements)}

    @cached_property
    def _storey_count(self) -> int:
        return max(part.storey for part in self._parts)

    @cached_property
    def _are_hinges(self) -> list[bool]:
        return list(map(self._is_hinge, range(len(self._system.elements))))

    def _is_hinge(self, index: int) -> bool:
        element = self._system.elements[index]
        return not element.is_bar and not element.site.kind.ends_analysis and element.kind not in _FAILURE_OF_KIND

    def _failure(self, index: int) -> Words:
        """The element, with what happens to it where that is not the usual yielding or breaking."""
        words = self.of_element(index)
        template = _FAILURE_OF_KIND.get(self._system.elements[index].kind)
        if template is None:
            return words
        return Words(Message(template, part=words._replace(where="").phrase), words.where, has_id=True)

    def _of_list(self, elements: Sequence[int], in_order: bool) -> str:
        failures = list(dict.fromkeys(map(self._failure, elements)))
        first = failures[0]
        if len(failures) == 1:
            return first.title
        if self._system.elements[elements[-1]].site.kind is SiteKind.DEFLECTION:
            return Message("{limit}, after {first}", limit=failures[-1].title, first=first.phrase)
        template = "{first}, then {second}" if in_order else "{first} and {second}"
        if len(failures) > 2:
            more = Message("{count} more", count=len(failures) - 1)
            return Message(template, first=_bare(first), second=more)
        second = failures[1]
        if first.where and first.where == second.where:
            both = Message(template, first=first.noun, second=second.noun)
            return Message("{where}: {failures}", where=first.where, failures=both)
        return Message(template, first=_bare(first), second=_bare(second))

    def _of_mechanism(self, elements: Sequence[int]) -> str | None:
        """None if these failures make no mechanism."""
        work = VirtualWork(self._system)
        rates = work.mechanism_among(elements)
        if rates is None:
            return None
        shape = work.shape(rates)
        if not work.moves(rates, shape):
            hinge = self._system.elements[elements[0]]
            node = node_at(self._system.structure, hinge.member, hinge.at or 0.0)
            return Message("rotation of joint {node}", node=node)
        return self._of_kinematics(self._movements.kinematics(shape))

    def _of_kinematics(self, kinematics: Kinematics) -> str | None:
        others = _together(kinematics.giving_way) if kinematics.giving_way else None
        if not kinematics.swaying_storeys:
            if others is None:
                return None
            is_one_of_several = len(kinematics.giving_way) == 1 and self._storey_count > 1
            return others.title if is_one_of_several else Message("collapse of {parts}", parts=others.phrase)
        sway = self._sway(kinematics.swaying_storeys)
        return Message("{sway}, with {parts}", sway=sway, parts=others.phrase) if others else sway

    def _sway(self, storeys: list[int]) -> str:
        if len(storeys) == self._storey_count:
            return {1: "sway of the frame", 2: "sway of both storeys"}.get(len(storeys), "sway of all storeys")
        if len(storeys) == 1:
            return Message("sway of storey {number}", number=storeys[0])
        if storeys[-1] - storeys[0] == len(storeys) - 1:
            return Message("sway of storeys {first}–{last}", first=storeys[0], last=storeys[-1])
        return Message("sway of storeys {numbers}", numbers=listed(list(map(str, storeys)), most=4))


def _together(parts: list[Part]) -> Words:
    roles = {part.role for part in parts}
    if roles == {Role.RAFTER} and not any(part.words.has_id for part in parts):
        return Words("roof")
    if len(parts) == 1:
        return parts[0].words
    template = _PLURALS.get(roles.pop()) if len(roles) == 1 else None
    return Words(Message(template or "{count} members", count=len(parts)), has_id=True)


def _bare(words: Words) -> str:
    """In a list: with no article, and no comma."""
    return words._replace(has_id=True).phrase
