"""Puts modes that were found without a tree search into the failure tree, each as a path to step through."""

import heapq
import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property, partial
from itertools import count, pairwise

import numpy as np

from ....arrays import Floats
from ....failure.frames.system import FailureSystem
from ....failure.limit_states.mechanism import Mechanism
from ....failure.modes import Mode
from ....failure.naming.names import Names
from ....failure.stages.cache import StageCache
from ....failure.stages.hinge_order import path_by_hinges, rated_by_hinges
from ....failure.stages.known_paths import FailurePath
from ....failure.stages.paths import MOST_ORDERED, RatedPath, mode_at_end, path_to, rate_path
from ....failure.stages.stage import Path
from ....model.message import Capitalized
from ....probability.space import Planes
from ....probability.unions.parallel import equivalent_plane
from ..events import ROOT, Branch, Combination, Deferred, Events, Fate, ModeFound

#: A method that may find thousands of modes lists only this many, and fewer past 300 elements.
MOST_LISTED = 100
_LISTING_WORK = 30_000
_FEWEST_LISTED = 30
# Past this many of the likeliest mechanisms, only one with few hinges has them ordered from stage to stage.
_LIKELIEST = 10
_FEW_HINGES = 12


def _in_any_order(ids: Sequence[str], but_first: int) -> list[str]:
    return [*ids[:but_first], *sorted(ids[but_first:])]


def _as_it_is(rated: RatedPath) -> RatedPath:
    return rated


class ModeTree:
    def __init__(self, system: FailureSystem, node_ids: Iterator[int] | None = None, lists: bool = True) -> None:
        """Without ``lists`` it stays empty, for a caller that wants only a probability."""
        affordable = int(np.clip(_LISTING_WORK / (len(system.elements) or 1), _FEWEST_LISTED, MOST_LISTED))
        self.most_listed = affordable if lists else 0
        self.system = system
        self.modes: list[Mode] = []
        self._names = Names(system)
        self._node_ids = node_ids or count(ROOT + 1)
        self._nodes: dict[Path, int] = {(): ROOT}
        self._listed: set[int] = set()
        self._given: set[object] | None = None
        self._placed: dict[object, tuple[float, list[str]]] = {}

    @cached_property
    def stages(self) -> StageCache:
        return StageCache(self.system)

    def next_node(self) -> int:
        return next(self._node_ids)

    def add_given(self, paths: Iterable[Path], why: str = "It was chosen by hand.") -> Events:
        """Paths that a person chose. A mode that is listed after these is marked as missed."""
        self._given = set()
        for rated in (rate_path(self.stages, path) for path in paths if path):
            ends = self.stages[rated.path[:-1]].closes(rated.path[-1])
            yield self._branches(rated.path, partial(_as_it_is, rated), Fate.MECHANISM if ends else Fate.OPEN, why)
            mode = mode_at_end(self.stages, rated, self._nodes[rated.path]) if ends else None
            if mode is not None and mode.beta < math.inf and mode.key not in self._given:
                self._given.add(mode.key)
                self.modes.append(mode)
                yield ModeFound(mode)

    def add_mechanisms(self, mechanisms: Iterable[Mechanism], most: int = MOST_LISTED) -> Events:
        """List the ``most`` likeliest of these, unless they are listed."""
        likeliest = heapq.nsmallest(min(most, self.most_listed), mechanisms, key=lambda other: other.beta)
        for rank, mechanism in enumerate(likeliest):
            if id(mechanism) not in self._listed and mechanism.beta < float("inf"):
                self._listed.add(id(mechanism))
                if not self._is_best_placed(np.flatnonzero(mechanism.rates), mechanism.rates, mechanism.beta):
                    continue
                if mechanism.kind != "collapse":
                    yield from self._add_cycle(mechanism)
                    continue
                yield from self._add_mechanism(mechanism, MOST_ORDERED if rank < _LIKELIEST else _FEW_HINGES)

    def _add_mechanism(self, mechanism: Mechanism, most_ordered: int) -> Events:
        path = path_by_hinges(self.system, mechanism.rates, most_ordered)
        if path is None and not self.system.has_stages:
            return
        if path is None:
            rated = rate_path(self.stages, path_to(self.stages, mechanism.rates))
            path = rated.path
            rating = partial(_as_it_is, rated)
        else:
            rating = partial(rated_by_hinges, self.system, path, mechanism.rates)
        factor = self.system.work.central_load_factor(mechanism.rates)
        yield from self._add(path, rating, range(len(path)), mechanism.plane, None, factor, mechanism.row)

    def add_paths(self, paths: Iterable[FailurePath], most: int = MOST_LISTED) -> Events:
        for path in sorted(paths, key=lambda other: other.centre.betas[0])[: min(most, self.most_listed)]:
            if id(path) in self._listed:
                continue
            self._listed.add(id(path))
            rated, closing, margins, centre = path
            failed = [rated.path[position].element for position in closing.positions]
            if not self._is_best_placed(failed, closing.rates, float(centre.betas[0]), closing.conditions):
                continue
            rating = partial(_as_it_is, rated)
            if not closing.conditions:
                factor = self.system.work.central_load_factor(closing.rates)
                yield from self._add(rated.path, rating, closing.positions, margins, None, factor, rated.margins[-1])
            elif (plane := equivalent_plane(margins)).betas[0] < float("inf"):
                yield from self._add(rated.path, rating, closing.positions, plane, margins)

    def _is_best_placed(self, failed: Iterable[int], rates: Floats, beta: float, in_order: int = 0) -> bool:
        """Of modes that differ only in where along a stretch its hinges are, the likeliest is listed alone.
        The order of the first ``in_order`` failures tells modes apart."""
        if not self.system.stretches:
            return True
        hinges = [(self.system.elements[index], bool(rates[index] > 0)) for index in failed]
        places = [(element.stretch or element.id, sense) for element, sense in hinges]
        key = tuple(dict.fromkeys(place for place, _ in places[:in_order])), frozenset(places)
        rival_beta, rival = self._placed.get(key, (math.inf, []))
        if beta >= rival_beta:
            return False
        self.modes[:] = [mode for mode in self.modes if _in_any_order(mode.elements, in_order) != rival]
        self._placed[key] = beta, _in_any_order([element.id for element, _ in hinges], in_order)
        return True

    def _add_cycle(self, cycle: Mechanism) -> Events:
        """A shakedown mode is reached by no one sequence of failures, so it stands directly under the root."""
        node = self.next_node()
        means = self.system.means
        ratchets = cycle.kind == "ratcheting"
        whole = Combination("ratcheting" if ratchets else "alternating", cycle.kind, cycle.rates, cycle.row, ratchets)
        yield Branch(node, ROOT, whole, cycle.beta, Fate.MECHANISM)
        factor = float(cycle.resisting @ means / (cycle.work @ means)) if cycle.work @ means > 0 else None
        elements = np.flatnonzero(cycle.rates).tolist()
        name = Capitalized("{kind}: {failures}", kind=cycle.kind, failures=self._names.of_failures(elements))
        self.modes.append(Mode(self.system.element_ids(elements), cycle.plane, node, None, factor, cycle.row, name))
        yield ModeFound(self.modes[-1])

    def _add(
        self,
        path: Path,
        rating: Callable[[], RatedPath],
        positions: Iterable[int],
        plane: Planes,
        parallel_system: Planes | None = None,
        load_factor: float | None = None,
        row: Floats | None = None,
    ) -> Events:
        """List a mode whose elements stand at these positions on the path."""
        elements = self.system.element_ids(path[position].element for position in positions)
        mode = Mode(elements, plane, ROOT, parallel_system, load_factor, row)
        if path in self._nodes or mode.key in (self._given or ()):
            return
        why = "The method found this mode directly, and lists its failures in a likely order."
        yield self._branches(path, rating, Fate.MECHANISM if self._given is None else Fate.MISSED, why)
        self.modes.append(replace(mode, node=self._nodes[path]))
        yield ModeFound(self.modes[-1])

    def _branches(self, path: Path, rating: Callable[[], RatedPath], last_fate: Fate, why: str) -> Deferred:
        """Those that the tree lacks."""
        known = 0
        while known < len(path) and path[: known + 1] in self._nodes:
            known += 1
        nodes = [self._nodes[path[:known]]]
        for depth in range(known, len(path)):
            nodes.append(self.next_node())
            self._nodes[path[: depth + 1]] = nodes[-1]

        def branches() -> Iterator[Branch]:
            betas = rating().planes.betas.tolist()
            for depth, (parent, node) in enumerate(pairwise(nodes), start=known):
                fate = last_fate if depth == len(path) - 1 else Fate.EXPLORED
                yield Branch(node, parent, path[depth], betas[depth], fate, why=why)

        return Deferred(nodes[1:], branches)
