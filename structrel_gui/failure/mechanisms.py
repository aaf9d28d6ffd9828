"""The mechanisms found so far in a ductile structure, and the verdict on samples that they and limit analysis give."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ..arrays import Flags, Floats
from ..mechanics.limit import LimitAnalysis
from ..probability.parallel import design_point
from ..probability.space import Planes
from .modes import margin_key
from .system import FailureSystem


class Mechanism(NamedTuple):
    rates: Floats  # (elements,)
    row: Floats
    plane: Planes

    @property
    def beta(self) -> float:
        return float(self.plane.betas[0])


class KnownMechanisms:
    """One mechanism for each margin. Each is a face of the safe set, or lies behind one."""

    def __init__(self, system: FailureSystem) -> None:
        self.system = system
        self.limit = LimitAnalysis(system.elastic, system.watched)
        self.found: list[Mechanism] = []
        self.limit_analyses = 0
        self._margins: set[bytes] = set()

    def planes(self) -> Planes:
        return Planes.joined([mechanism.plane for mechanism in self.found])

    def analyse(
        self, x: Floats, keep_below: float = np.inf, strengths: Floats | float = 1.0
    ) -> tuple[float, Mechanism | None]:
        """The load factor at the physical point x, and its mechanism if that is new and the factor is low enough.

        ``strengths`` multiplies the capacities, to steer a search.
        """
        system = self.system
        self.limit_analyses += 1
        lower, upper = (strengths * limit for limit in system.limits(x))
        factor, rates = self.limit.solve(system.case_rows @ x, lower, upper)
        if rates is None or factor >= keep_below:
            return factor, None
        if margin_key(system.mechanism_margin(system.without_round_off(rates))) in self._margins:
            return factor, None
        rates = system.simplest(rates, x)  # where mechanisms tie, the simplex method may return a blend of them
        row = system.mechanism_margin(rates)
        if (key := margin_key(row)) in self._margins:
            return factor, None
        self._margins.add(key)
        self.found.append(Mechanism(rates, row, system.space.planes(row[None])))
        return factor, self.found[-1]

    def verdict_so_far(self) -> Callable[[Floats], Flags]:
        """A test of which samples (count, variables + 1) the mechanisms known now show to collapse."""
        rates = np.array([mechanism.rates for mechanism in self.found]).reshape(
            len(self.found), len(self.system.elements)
        )
        resisting, work = self.system.dissipation(rates).T, (1 - 1e-11) * self.system.load_work(rates).T
        # A capacity is a positive multiple of one variable, so it counts as zero where that variable does.
        return lambda x: np.asarray((np.maximum(x, 0.0) @ resisting < x @ work).any(axis=1))

    def undecided(self, x: Floats, forces: Floats | None = None) -> Flags:
        """Which samples the static theorem cannot quickly show to be safe, starting from these balanced force rows."""
        rows = self.system.forces if forces is None else forces
        return ~self.limit.proves_safe(x @ rows.T, *self.system.limits(x))

    def collapses(self, x: Floats) -> bool:
        """The verdict of limit analysis on one sample; a mechanism that condemns it is kept."""
        return self.analyse(x, keep_below=1.0)[0] < 1 - 1e-9

    def centre(self, mechanism: Mechanism) -> Planes:
        """The plane through the mechanism's design point, given that no capacity falls below zero.

        The failure set is then an intersection: one half-space for each choice of capacities that count as zero.
        """
        space, resisting = self.system.space, self.system.dissipation(mechanism.rates)
        plane, planes = mechanism.plane, [mechanism.plane]
        for _ in range(6 if 0 < mechanism.beta < 37 else 0):
            x = space.physical(plane.betas[0] * plane.alphas[0])
            row = mechanism.row - resisting * (x < 0)
            if row @ x <= 1e-3 * np.linalg.norm(space.gradients(row[None])):
                break
            planes.append(space.planes(row[None]))
            nearest = design_point(Planes.joined(planes)) if np.isfinite(planes[-1].betas[0]) else None
            if nearest is None:
                return Planes(np.array([np.inf]), plane.alphas)
            plane = Planes.through(nearest[0])
        return plane
