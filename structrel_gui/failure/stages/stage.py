"""The structure after some elements have failed, and the safety margins of those that survive."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...arrays import Flags, Floats, Indices
from ...mechanics.frames.plastic.releases import Released
from ...probability.space import Planes
from ..frames.system import FailureSystem


class Step(NamedTuple):
    """One failure. The element goes on carrying ``factor`` times the capacity that it retains."""

    element: int
    sense: int  # +1 or −1
    factor: float = 1.0
    #: Where the failure would make a mechanism that turns a hinge backwards, that hinge, which unloads instead.
    unloads: int | None = None


Path = tuple[Step, ...]


def standing(path: Path) -> Path:
    """The failures of a path that have not unloaded since."""
    if all(step.unloads is None for step in path):
        return path
    steps: Path = ()
    for step in path:
        steps = (*(earlier for earlier in steps if earlier.element != step.unloads), step._replace(unloads=None))
    return steps


class Candidates(NamedTuple):
    """Every way in which a stage can fail next: entry i is element i in its positive sense, entry n + i in the other.

    β is +∞ for a failed element, and for one whose failure would free a motion on which no load does work.
    """

    rows: Floats  # (2n, variables + 1)
    planes: Planes
    closes: Flags  # (2n,): this failure makes a mechanism

    def step_at(self, index: int) -> Step:
        negative, element = divmod(index, len(self.rows) // 2)
        return Step(element, -1 if negative else 1)

    def element_betas(self) -> Floats:
        """Each element's β in its more likely sense: (n,)."""
        return np.asarray(self.planes.betas.reshape(2, -1).min(axis=0))


@dataclass(frozen=True)
class Stage:
    system: FailureSystem
    path: Path
    released: Released
    #: The last margin of a path is that of its element's force, as in the redundancy thesis, and not eq. 6.
    by_forces: bool = False

    @classmethod
    def intact(cls, system: FailureSystem, by_forces: bool = False) -> "Stage":
        return cls(system, (), Released.intact(system.sites), by_forces)

    @cached_property
    def fictitious_loads(self) -> Floats:
        """The force left in each failed element: (failed, variables + 1)."""
        system = self.system
        loads = [system.capacity(step.element, step.sense) for step in self.path]
        shares = [step.sense * step.factor * system.sites.retained[step.element] for step in self.path]
        return np.asarray(np.array(shares)[:, None] * np.reshape(loads, (len(shares), len(system.means))))

    def closes(self, step: Step) -> bool:
        return step.unloads is None and bool(self.released.determinate[step.element])

    def after(self, step: Step) -> "Stage":
        """The next stage. The step must neither close a mechanism nor unload a hinge."""
        return Stage(self.system, (*self.path, step), self.released.release(step.element), self.by_forces)

    def mechanism_rates(self, elements: Sequence[int]) -> Floats:
        """The plastic rates (len(elements), n) of the mechanism that each element closes at a rate of +1."""
        rates = np.zeros((len(elements), len(self.system.elements)))
        rates[:, list(self.released.order)] = -self.released.influence_on(elements)
        rates[self.system.sites.ends_analysis[elements]] = 0.0  # it ends a path, but frees no motion
        rates[np.arange(len(elements)), elements] = 1.0
        return self.system.work.without_round_off(rates)

    def forces(self, elements: Sequence[int] | Indices | slice = slice(None)) -> Floats:
        """S from the real and the fictitious loads: (elements, variables + 1)."""
        excess = self.fictitious_loads - self.system.forces[list(self.released.order)]
        return np.asarray(self.system.forces[elements] + self.released.influence_on(elements) @ excess)

    def margin(self, step: Step) -> Floats:
        """The margin of one next failure, as a row."""
        if step.unloads is not None:
            return np.asarray(self.system.capacity(*step[:2]) - step.sense * self.forces([step.element])[0])
        return np.asarray(self.margins(np.array([step.element]))[0 if step.sense > 0 else 1, 0])

    def candidates(self) -> Candidates:
        rows = self.candidate_rows()
        closes = self.released.determinate
        closes[list(self.released.order)] = False
        return Candidates(rows, self.system.space.planes(rows), np.concatenate([closes, closes]))

    def candidate_rows(self) -> Floats:
        """The margins of ``Candidates``."""
        system = self.system
        count = len(system.elements)
        survives = np.ones(count, dtype=bool)
        survives[list(self.released.order)] = False
        rows = np.zeros((2, count, len(system.means)))
        rows[:, survives] = self.margins(np.flatnonzero(survives))
        if system.sites.only.any():
            rows[self.barred()] = 0.0
        return rows.reshape(2 * count, len(system.means))

    def margins(self, survivors: Indices) -> Floats:
        """M = R⁺ − S and M = R⁻ + S: (2, survivors, variables + 1).

        Where a failure closes a mechanism, M = Σ |θⱼ| Rⱼ − work of the loads (Thoft-Christensen and Sørensen's eq. 6):
        every hinge resists the way that it turns, even if it failed the other way.
        """
        system = self.system
        failed = list(self.released.order)
        forces = self.forces(survivors)
        rows = np.stack([system.positive[survivors] - forces, system.negative[survivors] + forces])
        closing = np.flatnonzero((self.released.determinate & ~system.sites.ends_analysis)[survivors])
        idle = closing[:0]
        if len(closing):
            rates = self.mechanism_rates(survivors[closing].tolist())
            work = system.work.of_loads(rates)
            if not self.by_forces:
                rates[:, failed] *= system.sites.retained[failed]
                rows[0, closing] = system.work.dissipation(rates) - work
                rows[1, closing] = system.work.dissipation(-rates) + work
            idle = closing[~work.any(axis=1)]
        if len(system.cracks) and (own := system.sites.is_crack[survivors]).any():
            begun = self._flags_of(self._parts_of_cracks())[survivors[own], None]
            damage_factors = self.damage_factors()[np.searchsorted(system.cracks, survivors[own])]
            rows[:, own] = np.where(
                begun, -system.value_rows([None]), system.fatigue_rows(survivors[own], damage_factors)
            )
        if failed and (columns := system.beam_columns) and (own := self._flags_of(columns.indices)[survivors]).any():
            lost = columns.lost_capacity(failed, self.fictitious_loads - system.forces[failed])
            rows[1, own] -= lost[np.searchsorted(columns.indices, survivors[own])]
        rows[:, idle] = 0.0
        if system.sites.is_rupture.any():
            rows[self.premature()[:, survivors]] = 0.0
        return rows

    def force_margins(self) -> Floats:
        """As ``field_rows`` for this stage's forces, with the fatigue stresses and the moments of this stage."""
        system = self.system
        failed = list(self.released.order)
        rows = system.field_rows(self.forces())
        if len(system.cracks):
            rows[system.cracks] = system.fatigue_rows(system.cracks, self.damage_factors())
        if failed and (columns := system.beam_columns):
            lost = columns.lost_capacity(failed, self.fictitious_loads - system.forces[failed])
            rows[len(system.elements) + columns.indices] -= lost
        return rows

    def damage_factors(self) -> Floats:
        """How many times as fast as in the intact structure each crack grows."""
        broken = frozenset(element for element in self.released.order if self.system.brittle[element])
        return self.system.fatigue_rise.damage_factors(broken)

    def is_hastened(self, element: int) -> bool:
        """Whether it is a crack that the failures so far make grow faster."""
        cracks = self.system.cracks
        return element in cracks and bool(self.damage_factors()[np.searchsorted(cracks, element)] > 1)

    def premature(self) -> Flags:
        """The ruptures whose element has not yet yielded in that sense: (2, n)."""
        flags = np.tile(self.system.sites.is_rupture, (2, 1))
        if not flags.any():
            return flags
        for step in self.path:
            flags[int(step.sense < 0), step.element + 1 : step.element + 2] = False
        return flags

    def barred(self) -> Flags:
        """The failures that cannot come next: (2, n).

        A check needs no path, so it is only ever first, unless it is a crack that the path has hastened. A crack sets
        its member's forces free one by one, each for certain and with nothing between them.
        """
        system = self.system
        is_past = system.sites.limits_load_factor & bool(self.path)
        if len(system.cracks):
            is_past[system.cracks] &= self.damage_factors() == 1
        flags: Flags = self.premature() | system.impossible | is_past
        following = [index for group in system.stretches if system.sites.is_crack[group[0]] for index in group[1:]]
        flags[:, following] = True
        waiting = np.setdiff1d(self._parts_of_cracks(), self.released.order).astype(np.intp)
        if len(waiting):
            waiting = waiting[self.margins(waiting)[0].any(axis=1)]
        if len(waiting):
            flags[:] = True
            flags[0, waiting[0]] = False
        return flags

    def _flags_of(self, elements: Sequence[int] | Indices) -> Flags:
        flags = np.zeros(len(self.system.elements), dtype=bool)
        flags[elements] = True
        return flags

    def _parts_of_cracks(self) -> list[int]:
        """All the elements of the cracks that have begun."""
        elements = self.system.elements
        begun = {elements[index].stretch for index in self.released.order if elements[index].site.kind.is_crack}
        return [index for index in self.system.cracks.tolist() if elements[index].stretch in begun]

    def turns_back(self, rates: Floats) -> Flags:
        """Which failed elements (mechanisms, failed) these mechanisms deform against the force that they carry."""
        failed = list(self.released.order)
        senses = np.array([step.sense for step in self.path]) * (self.system.sites.retained[failed] > 0)
        return np.asarray(rates[:, failed] * senses < 0)
