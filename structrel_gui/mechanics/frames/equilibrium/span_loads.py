"""Loads along members, and what they cause in each member if it is simply supported.

With ξ from 0 to 1 along a member, its load per unit of ξ is a sum of Macaulay terms c ⟨ξ − a⟩ᵏ / k!, where k is −1 for
a point load, 0 for a step and 1 for a ramp. Iₙ is the n-th integral of that sum, so every result is exact.
"""

import math
from collections.abc import Mapping, Sequence
from copy import copy
from typing import NamedTuple, Self

import numpy as np

from ....arrays import Floats, Indices
from ....model.schema import Load, Model

_FACTORIALS = np.array([math.factorial(n) for n in range(6)])
#: Hinges closer together than this share of a member are one.
SAME_PLACE = 1e-3
# The least distance at which they are two.
_NEXT_PLACE = 1.01 * SAME_PLACE
_FEWEST_DIVISIONS = 6
# The powers k.
_POINT = -1
_STEP = 0
_RAMP = 1


class SimplySupported(NamedTuple):
    """What the loads cause along each member."""

    axial: Floats  # N₀: (members, points)
    shear: Floats  # V₀: (members, points, planes)
    moment: Floats  # M₀: (members, points, planes)
    deflection: Floats  # times EI: (members, points, planes)


class ByTerm(NamedTuple):
    """What each term of the loads causes in its member, for a unit value of its case."""

    members: Indices
    cases: Indices
    values: Floats

    def summed(self, members: int, cases: int) -> Floats:
        """(members, cases, …)"""
        sums = np.zeros((members, cases, *self.values.shape[1:]))
        np.add.at(sums, (self.members, self.cases), self.values)
        return sums


class _Term(NamedTuple):
    member: int
    case: int
    start: float  # a
    power: int  # k
    vector: Sequence[float]  # c, in global axes


class _Distributed(NamedTuple):
    """A load over a part of a member. Its step is the term with this index, and its ramp is the next."""

    member: int
    start: float
    stop: float
    term: int


def _macaulay_terms(
    model: Model, loads: Sequence[Load], cases: Sequence[str | None]
) -> tuple[list[_Term], list[_Distributed]]:
    member_index = {member.id: index for index, member in enumerate(model.members)}
    case_of = {variable: case for case, variable in enumerate(cases)}
    sections = model.sections_by_name()
    terms: list[_Term] = []
    distributed: list[_Distributed] = []

    def distribute(
        member: int, case: int, over: tuple[float, float], first: Sequence[float], last: Sequence[float]
    ) -> None:
        start, stop = over
        slope = [(at_stop - at_start) / (stop - start) for at_start, at_stop in zip(first, last, strict=True)]
        distributed.append(_Distributed(member, start, stop, len(terms)))
        terms.append(_Term(member, case, start, _STEP, first))
        terms.append(_Term(member, case, start, _RAMP, slope))
        if stop < 1:
            terms.append(_Term(member, case, stop, _STEP, [-part for part in last]))
            terms.append(_Term(member, case, stop, _RAMP, [-part for part in slope]))

    for load in loads:
        case = case_of[load.variable]
        first, last = load.vectors
        if load.weight:
            for index, member in enumerate(model.members):
                section = sections[member.section]
                weight = (0.0, -load.weight * (section.unit_weight or 0.0) * section.A, 0.0)
                distribute(index, case, (0.0, 1.0), weight, weight)
        if load.member is None or load.is_strain:
            continue
        if load.at is None:
            distribute(member_index[load.member], case, load.over or (0.0, 1.0), first, last)
        else:
            terms.append(_Term(member_index[load.member], case, load.at, _POINT, first))
    return terms, distributed


class SpanLoads:
    """Vectors are along the member, and then across it in each of its planes of bending."""

    def __init__(
        self, model: Model, loads: Sequence[Load], cases: Sequence[str | None], lengths: Floats, axes: Floats
    ) -> None:
        self._lengths = lengths
        self._case_count = len(cases)
        self.axes = axes
        self._size = axes.shape[1]
        terms, self._distributed = _macaulay_terms(model, loads, cases)
        self._members = np.array([term.member for term in terms], dtype=np.intp)
        self._cases = np.array([term.case for term in terms], dtype=np.intp)
        self._starts = np.array([term.start for term in terms], dtype=float)
        self._powers = np.array([term.power for term in terms], dtype=np.intp)
        self._is_point = self._powers == _POINT
        given = np.array([term.vector for term in terms], dtype=float).reshape(-1, 3)[:, : self._size]
        vectors = given * np.where(self._is_point, 1.0, lengths[self._members])[:, None]
        self._vectors = np.einsum("tij,tj->ti", self.axes[self._members], vectors)
        self._vectors[np.abs(self._vectors) < 1e-12 * np.abs(vectors).sum(axis=1, keepdims=True)] = 0.0

    def __bool__(self) -> bool:
        return bool(len(self._members))

    def point_loads(self) -> dict[int, list[float]]:
        """Where point loads stand inside each member."""
        places: dict[int, list[float]] = {}
        members = self._members[self._is_point].tolist()
        for member, at in zip(members, self._starts[self._is_point].tolist(), strict=True):
            if SAME_PLACE <= at <= 1 - SAME_PLACE and at not in places.get(member, ()):
                places.setdefault(member, []).append(at)
        return places

    def bent_members(self) -> set[int]:
        """Those with a distributed load across them."""
        return set(self._members[~self._is_point & self._vectors[:, 1:].any(axis=1)].tolist())

    def stretched_members(self) -> set[int]:
        """Those with a load along them, so that their axial force varies."""
        return set(self._members[self._vectors[:, 0] != 0].tolist())

    def steps_in_axial_force(self, member: int) -> list[float]:
        """Where point loads along a member stand inside it."""
        is_along = (self._members == member) & self._is_point & (self._vectors[:, 0] != 0)
        return sorted({at for at in self._starts[is_along].tolist() if 2 * SAME_PLACE < at <= 1 - SAME_PLACE})

    def just_before_steps(self, member: int) -> list[float]:
        """At a point load's own place the axial force is the one after it."""
        return [at - _NEXT_PLACE for at in self.steps_in_axial_force(member)]

    def excess_between(self, stations: Mapping[int, Sequence[float]]) -> Floats:
        """For each member, the share of its capacity by which its moment can exceed that at the stations.

        Between stations h apart the moment rises by at most q h²/8, and a load q over a share c of the span that the
        beam can carry at all has q c (2 − c) L²/8 ≤ 2 Mp. A triangular load's peak is twice its mean.
        """
        excesses = np.zeros(len(self._lengths))
        for load in self._bending_loads():
            if load.member not in stations:
                continue
            inside = [at for at in stations[load.member] if load.start < at < load.stop]
            spacing = float(np.diff([load.start, *inside, load.stop]).max())
            is_sloping = self._vectors[load.term + 1, 1:].any()
            peak = 2.0 if is_sloping else 1.0
            covered = load.stop - load.start
            excess = 2 * peak * spacing**2 / (covered * (2 - covered))
            excesses[load.member] = max(excesses[load.member], excess)
        return excesses

    def stations(self, divisions: int, steps_in_strength: Mapping[int, float]) -> dict[int, list[float]]:
        """Where a hinge is looked for: under each point load, and under each load that bends, at even steps and on
        both sides of a step in the member's strength."""
        places = self.point_loads()
        for member in self.bent_members().intersection(steps_in_strength):
            step = steps_in_strength[member]
            places.setdefault(member, []).extend([step, step + _NEXT_PLACE])
        for load in self._bending_loads():
            parts = max(math.ceil((load.stop - load.start) * divisions), min(divisions, _FEWEST_DIVISIONS))
            places.setdefault(load.member, []).extend(np.linspace(load.start, load.stop, parts + 1).tolist())
        return {member: _distinct_inner_places(wanted) for member, wanted in places.items()}

    def end_loads(self) -> ByTerm:
        """What they put on the nodes of their member by the lever rule, in global axes: (terms, ends, axes)."""
        on_start = self._whole(2)
        shares = np.stack([on_start, self._whole(1) - on_start], axis=1)
        return ByTerm(self._members, self._cases, np.einsum("tij,tei->tej", self.axes[self._members], shares))

    def end_rotations(self) -> ByTerm:
        """EI times the rotation of each end, in the sense of a positive moment: (terms, planes, ends)."""
        second, third, fourth = (self._whole(order)[:, 1:] for order in (2, 3, 4))
        rotations = np.stack([fourth - second / 6, third - fourth - second / 3], axis=2)
        return ByTerm(self._members, self._cases, rotations * self._lengths[self._members, None, None] ** 2)

    def on_member(self, member: int) -> tuple[Self, Indices]:
        """For ``moments_at`` and ``axial_forces_at``: the loads of one member alone, and the cases that they keep."""
        own = copy(self)
        terms = self._members == member
        cases, own._cases = np.unique(self._cases[terms], return_inverse=True)
        own._case_count = len(cases)
        own._members, own._starts = self._members[terms], self._starts[terms]
        own._powers, own._vectors = self._powers[terms], self._vectors[terms]
        return own, cases

    def moments_at(self, members: Indices, places: Floats) -> Floats:
        """M₀ = L (I₂(ξ) − ξ I₂(1)) at one place for each entry: (entries, planes, cases)."""
        entry, term = np.nonzero(members[:, None] == self._members)
        shape = self._power(2, places[entry], term) - places[entry] * self._power(2, np.ones(len(term)), term)
        moments = np.zeros((len(members), self._case_count, self._size - 1))
        np.add.at(moments, (entry, self._cases[term]), shape[:, None] * self._vectors[term, 1:])
        return np.asarray(moments.transpose(0, 2, 1) * self._lengths[members, None, None])

    def axial_forces_at(self, members: Indices, places: Floats) -> Floats:
        """N₀ = I₂(1) − I₁(ξ), whose mean along the member is zero, at one place for each entry: (entries, cases)."""
        entry, term = np.nonzero(members[:, None] == self._members)
        inside = np.minimum(places[entry], 1 - 1e-12)  # a point load at the very end goes straight to the node
        shape = self._power(2, np.ones(len(term)), term) - self._power(1, inside, term)
        forces = np.zeros((len(members), self._case_count))
        np.add.at(forces, (entry, self._cases[term]), shape * self._vectors[term, 0])
        return forces

    def along(self, places: Floats, case_values: Floats) -> SimplySupported:
        """At ``places`` (members, points), whose last column must be 1."""
        vectors = self._vectors * case_values[self._cases, None]

        def integral(order: int) -> Floats:
            shapes = self._power(order, places[self._members].T, slice(None)).T
            sums = np.zeros((*places.shape, self._size))
            np.add.at(sums, self._members, shapes[..., None] * vectors[:, None])
            return sums

        first = integral(1)
        second = integral(2)
        fourth = integral(4)[..., 1:]
        on_start = second[:, -1:]
        lengths = self._lengths[:, None, None]
        at = places[..., None]
        bent = fourth - at * fourth[:, -1:] - (at**3 - at) * on_start[..., 1:] / 6
        return SimplySupported(
            axial=(on_start - first)[..., 0],
            shear=(first - on_start)[..., 1:],
            moment=lengths * (second[..., 1:] - at * on_start[..., 1:]),
            deflection=lengths**3 * bent,
        )

    def _bending_loads(self) -> list[_Distributed]:
        """The distributed loads that have a part across their member."""
        return [load for load in self._distributed if self._vectors[load.term : load.term + 2, 1:].any()]

    def _whole(self, order: int) -> Floats:
        """Iₙ(1): (terms, axes)."""
        return np.asarray(self._power(order, np.ones(len(self._members)), slice(None))[:, None] * self._vectors)

    def _power(self, order: int, places: Floats, terms: Indices | slice) -> Floats:
        """The n-th integral of each term for c = 1: ⟨ξ − a⟩ᵏ⁺ⁿ / (k + n)!."""
        reach = places - self._starts[terms]
        power = self._powers[terms] + order
        return np.where(reach >= 0, np.maximum(reach, 0.0) ** power / _FACTORIALS[power], 0.0)


def _distinct_inner_places(wanted: Sequence[float]) -> list[float]:
    """In rising order, without those that are too near an end or a place that was wanted earlier."""
    kept: list[float] = []
    for at in wanted:
        if at < 1 and all(abs(at - other) >= SAME_PLACE for other in (0.0, 1.0, *kept)):
            kept.append(at)
    return sorted(kept)
