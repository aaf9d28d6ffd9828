"""The structure after some basic forces are no longer elastic but prescribed. Each release is a rank-one update."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ....arrays import Flags, Floats, Indices
from .sites import Sites

#: The squared share of a force in the remaining self-stresses, below which equilibrium alone fixes it.
DETERMINATE = 1e-10


class _Updates(NamedTuple):
    """One row for each release, and then spare ones, so that the next release along a path copies nothing."""

    #: Orthonormal bases of G[F] and H[F]: each (rows, redundancy).
    geometry: Floats
    energy: Floats
    #: A = shedᵀ mixes, with (rows, elements) and the lower triangle (rows, rows).
    shed: Floats
    mixes: Floats

    def copy_with_room(self, used: int) -> "_Updates":
        rows = max(min(2 * used + 8, self.geometry.shape[1]), used + 1)
        widths = (*(part.shape[1] for part in self[:-1]), rows)
        larger = _Updates(*(np.zeros((rows, width)) for width in widths))
        for new, old in zip(larger[:-1], self[:-1], strict=True):
            new[:used] = old[:used]
        larger.mixes[:used, :used] = self.mixes[:used, :used]
        return larger


@dataclass(frozen=True)
class Released:
    """With the forces t prescribed in the released elements F, all forces are s = s_el + A (t − s_el[F]).

    The test for a mechanism looks at the geometry alone, so neither units nor stiffness ratios can mislead it.
    """

    sites: Sites
    order: tuple[int, ...]  # F
    freedom: Floats  # the squared norm of each row of G outside the span of G[F]: (elements,)
    _updates: _Updates
    #: Holds the updates for as long as they have a spare row that no later state has taken.
    _unclaimed: list[_Updates]

    @classmethod
    def intact(cls, sites: Sites) -> "Released":
        count, redundancy = sites.geometry.shape
        nothing = _Updates(*(np.zeros((0, width)) for width in (redundancy, redundancy, count, 0)))
        return cls(sites, (), np.einsum("ij,ij->i", sites.geometry, sites.geometry), nothing, [])

    @property
    def determinate(self) -> Flags:
        """The elements whose force equilibrium fixes. Releasing one that is not yet released makes a mechanism."""
        return self.freedom < DETERMINATE

    @property
    def last_influence(self) -> Floats:
        """The last column of A."""
        return np.asarray(self._updates.shed[len(self.order) - 1])

    @property
    def nbytes(self) -> int:
        """At most, since states along a path share most of it."""
        geometry, energy, shed, mixes = self._updates
        return self.freedom.nbytes + geometry.nbytes + energy.nbytes + shed.nbytes + mixes.nbytes

    def influence_on(self, elements: int | Sequence[int] | Indices | Flags | slice) -> Floats:
        """These rows of A (elements, released)."""
        used = len(self.order)
        return np.asarray(self._updates.shed[:used, elements].T @ self._updates.mixes[:used, :used])

    def release(self, element: int) -> "Released":
        """The state with one more element released, which must not be determinate."""
        sites = self.sites
        used = len(self.order)
        try:
            updates = self._unclaimed.pop()
        except IndexError:
            updates = self._updates.copy_with_room(used)
        updates.geometry[used] = _unit_remainder(sites.geometry[element], updates.geometry[:used])
        updates.energy[used] = _unit_remainder(sites.energy[element], updates.energy[:used])
        column = sites.energy @ updates.energy[used]
        if len(sites.deflections):
            coupling = sites.energy[list(self.order)] @ sites.energy[element]
            moved = sites.deflections[:, element] + self.influence_on(sites.ends_analysis) @ coupling
            column[sites.ends_analysis] = -moved / column[element]
        updates.shed[used] = column / column[element]
        updates.mixes[used, :used] = -self.influence_on(element)
        updates.mixes[used, used] = 1.0
        freedom = self.freedom - (sites.geometry @ updates.geometry[used]) ** 2
        has_room = used + 1 < len(updates.shed)
        return Released(sites, (*self.order, element), freedom, updates, [updates] if has_room else [])


def _unit_remainder(vector: Floats, basis: Floats) -> Floats:
    # Gram–Schmidt keeps the basis orthogonal to round-off only if it is done twice.
    for _ in range(2):
        vector = vector - basis.dot(vector).dot(basis)
    return vector / math.sqrt(vector.dot(vector))
