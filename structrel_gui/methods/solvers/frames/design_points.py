"""The design points of a ductile frame's load factor, one after another."""

from collections.abc import Generator

import numpy as np

from ....arrays import Floats
from ....failure.limit_states.directions import search_directions
from ....failure.limit_states.mechanism import Mechanism
from ....failure.limit_states.mechanisms import KnownMechanisms
from ....failure.modes import Mode
from ....model.message import Message
from ....probability.approximations.barriers import Barriers
from ....probability.normal import FARTHEST, pf_of
from ...core.events import BulgePlaced, Event, Events, Progress, SearchStep
from ...core.tree.mode_tree import ModeTree
from ..design_points import BarrierSettings, DesignPoint, SpuriousPoint
from ..interface import AnyResult

# The budget for further starts, as analyses × elements.
_PROBE_WORK = 60_000
_NEAR_THE_SURFACE = 0.15
# A mode with less than this share of the likeliest one's probability gets no bulge and no entry.
_NEGLIGIBLE = 1e-5


class FrameDesignPoints:
    def __init__(self, known: KnownMechanisms, settings: BarrierSettings) -> None:
        self._known = known
        self._most_points = settings.most_points
        self.system = known.system
        self._space = known.system.space
        self._barriers = Barriers(self._limit_state, settings.gamma, settings.delta, settings.epsilon)
        self.tree = ModeTree(known.system)
        self.log: list[DesignPoint | SpuriousPoint] = []
        self._accepted: set[int] = set()
        self._dead_ends: list[Floats] = []
        self._searches = 0
        self.unconverged = 0

    @property
    def modes(self) -> list[Mode]:
        return self.tree.modes

    def fails_at(self, x: Floats) -> bool:
        return self._known.collapses(x)

    def rough_check(self, seed: int) -> Generator[Event, None, None]:
        yield from ()

    def with_mesh_error(self, result: AnyResult) -> Generator[Event, None, AnyResult]:
        yield from ()
        return result

    def run(self) -> Events:
        """The paper stops at the first spurious point. That misses modes, so the search is started again wherever an
        analysis out towards a load or a first failure meets a mode that it has not seen."""
        if not self._space.dimension:
            return
        yield from self._search_with_barriers()
        yield from self._search_from_probes()

    def _search_with_barriers(self) -> Events:
        has_found_another = True
        while has_found_another and self._has_room():
            has_found_another = yield from self._follow(self._barriers.restart(self._space.dimension), None)

    def _search_from_probes(self) -> Events:
        directions = search_directions(self.system, loads_first=True)
        probes = [(beyond, direction) for beyond in (1.0, 3.5) for direction in directions]
        probes = probes[: _PROBE_WORK // max(len(self.system.elements), 20)]
        for number, (beyond, direction) in enumerate(probes):
            lowest = min(max(min((mode.beta for mode in self.modes), default=2.0), 0.0), 12.0)
            mechanism = self._known.analyse(self._space.physical((lowest + beyond) * direction))[1]
            if mechanism is not None and self._matters(mechanism):
                yield from self._follow(mechanism.design_point, number / len(probes))
            yield Progress(Message("Searching: {count} design points", count=len(self.modes)), number / len(probes))

    def _has_room(self) -> bool:
        return len(self.modes) < self._most_points

    def _matters(self, mechanism: Mechanism) -> bool:
        lowest = min((mode.beta for mode in self.modes), default=mechanism.beta)
        is_notable = abs(mechanism.beta) < FARTHEST and pf_of(mechanism.beta) >= _NEGLIGIBLE * pf_of(lowest)
        return is_notable and self._has_room()

    def _limit_state(self, u: Floats) -> tuple[float, Floats]:
        """λ − 1. The LP's dual gives λ = D(x)/W(x), and so its gradient without another solve."""
        x = self._space.physical(u)
        governing = self._known.governing(x)
        if governing.resisting is None or governing.work is None or (work := float(governing.work @ x)) <= 0:
            return 1e6, np.zeros(len(u))
        if abs(governing.factor - 1) < _NEAR_THE_SURFACE:
            self._known.keep(governing)
        row = (governing.resisting * (x > 0) - governing.factor * governing.work) / work
        return governing.factor - 1, self._space.tangent(row, u)

    def _follow(self, start: Floats, share: float | None) -> Generator[Event, None, bool]:
        """One search; True if it led to a new design point."""
        self._searches += 1
        steps, fault = self._barriers.search(start)
        yield from (SearchStep(self._searches, point) for point in steps)
        yield Progress(Message("Searching: {count} design points", count=len(self.modes)), share)
        self.unconverged += fault is not None
        distance = float(np.linalg.norm(steps[-1]))
        found = len(self.modes)
        is_new = all(np.linalg.norm(steps[-1] - other) > 0.1 * distance for other in self._dead_ends)
        if fault is None and is_new and self._barriers.is_spurious(steps[-1]):
            self._dead_ends.append(steps[-1])
            self.log.append(SpuriousPoint.at(self._space, steps[-1]))
        # Two modes can lie within one bulge, so every mode that the search touched on the surface is looked at.
        for mechanism in sorted(self._known.found, key=lambda other: other.beta):
            if id(mechanism.plane) not in self._accepted and self._matters(mechanism):
                yield from self._accept(mechanism)
        return len(self.modes) > found

    def _accept(self, mechanism: Mechanism) -> Events:
        """Take the design point of the mode's own margin. It is hidden if another mode fails there first."""
        point = mechanism.design_point
        self._accepted.add(id(mechanism.plane))
        yield from self.tree.add_mechanisms([mechanism])
        yield BulgePlaced(*self._barriers.add_bulge(point)[:2])
        is_hidden = self._known.governing(self._space.physical(point)).factor < 1 - 1e-5
        elements = self.system.element_ids(np.flatnonzero(mechanism.rates))
        self.log.append(
            DesignPoint.of_margin(self.system, mechanism.kind, elements, mechanism.row, mechanism.plane, is_hidden)
        )
