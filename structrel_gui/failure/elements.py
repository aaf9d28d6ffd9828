"""The failure elements of a structure, and the variables that their capacities and the loads use."""

from collections import defaultdict
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats
from ..mechanics.structure import Structure
from ..model.defaults import unused_name
from ..model.schema import ENDS, Capacity, End, Member, Model, Variable
from ..probability.correlation import check_correlations, check_possible, correlation_matrix


@dataclass(frozen=True)
class FailureElement:
    """A bar, or a place in a beam where a hinge can form."""

    id: str
    member: int
    end: End | None  # None for a bar
    force: int  # its basic force
    positive: Capacity  # against tension, or a positive moment
    negative: Capacity
    brittle: bool
    twin_member: int | None = None  # the other member of a hinge that two ends share

    def sense_name(self, sense: int) -> str:
        if self.end is None:
            return "tension" if sense > 0 else "compression"
        return "positive bending" if sense > 0 else "negative bending"


class VariableSet:
    """The variables in use, with each copy of a strength as a variable of its own."""

    def __init__(self, model: Model) -> None:
        check_correlations(model)
        self._model = model
        self._declared = model.variables_by_name()
        self._copy_names: dict[tuple[str, str], str] = {}
        self._used: dict[str, list[str]] = defaultdict(list)

    def use(self, name: str, copy_name: str | None = None) -> None:
        if (copy_name or name) not in self._used[name]:
            self._used[name].append(copy_name or name)

    def own(self, capacity: Capacity, member: Member, element_id: str) -> Capacity:
        """The capacity in terms of the variable, or the copy of it, that this element gets."""
        if capacity.variable is None:
            return capacity
        copies = self._declared[capacity.variable].copies
        if copies is None:
            self.use(capacity.variable)
            return capacity
        key = (capacity.variable, member.id if copies.per == "member" else element_id)
        if key not in self._copy_names:
            self._copy_names[key] = unused_name(f"{key[0]}[{key[1]}]", self._declared, bare=True)
        self.use(capacity.variable, self._copy_names[key])
        return capacity.but(variable=self._copy_names[key])

    def expanded(self) -> tuple[list[Variable], Floats]:
        """The variables and their correlation matrix. A copy has its original's correlation with all others."""
        declared = self._model.variables
        pairs = [(i, name) for i, original in enumerate(declared) for name in self._used.get(original.name, ())]
        originals = np.array([i for i, _ in pairs], dtype=int)
        matrix = correlation_matrix(self._model)
        np.fill_diagonal(matrix, [v.copies.rho if v.copies else 1.0 for v in declared])
        matrix = matrix[np.ix_(originals, originals)]
        np.fill_diagonal(matrix, 1.0)
        if self._copy_names:
            check_possible(matrix, [declared[i].name for i in originals])
        return [declared[i].but(name=name, copies=None) for i, name in pairs], matrix


def failure_elements(structure: Structure, variables: VariableSet) -> list[FailureElement]:
    elements = []
    for force, (index, part) in enumerate(structure.basic_forces):
        member = structure.model.members[index]
        if part == "axial":
            end, name = None, member.id
            positive, negative = member.tension_capacity, member.compression_capacity or member.tension_capacity
        else:
            assert member.moment_capacity is not None
            end, name = part, f"{member.id}:{part}"
            positive = negative = member.moment_capacity[ENDS.index(part)]
        if positive is not None and negative is not None:
            positive, negative = variables.own(positive, member, name), variables.own(negative, member, name)
            brittle = member.after_failure == "brittle"
            elements.append(FailureElement(name, index, end, force, positive, negative, brittle))
    return _with_twins_merged(structure, elements)


def _with_twins_merged(structure: Structure, elements: list[FailureElement]) -> list[FailureElement]:
    """Two ends alone at a joint carry one moment, so with one capacity they are one hinge."""
    by_force = {element.force: element for element in elements}
    ends_at: dict[int, list[int]] = defaultdict(list)
    for force, (member, part) in enumerate(structure.basic_forces):
        if part != "axial":
            ends_at[structure.ends[member, ENDS.index(part)]].append(force)
    for node, forces in ends_at.items():
        rotation = 3 * node + 2
        if len(forces) != 2 or structure.supported[rotation] or structure.loads[rotation].any():
            continue
        first, second = (by_force.get(force) for force in forces)
        if first and second and (first.positive, first.brittle) == (second.positive, second.brittle):
            by_force[first.force] = replace(first, twin_member=second.member)
            del by_force[second.force]
    return list(by_force.values())
