"""Event-to-event analysis of samples, and the failure paths that it has met so far."""

from collections.abc import Callable, Hashable, Iterable, Sequence
from typing import NamedTuple, TypeVar

import numpy as np

from ...arrays import Flags, Floats
from ...model.errors import ModelError
from ...model.message import Message
from ...probability.space import Planes
from ...probability.unions.parallel import design_point
from ..modes import margin_key
from ..samples.analysis import SampleAnalysis
from .cache import StageCache
from .paths import Closing, RatedPath, closing_of, rate_paths
from .stage import Path, Step

_MOST_TURNINGS = 12

_Item = TypeVar("_Item")
_Rated = TypeVar("_Rated")


class FailurePath(NamedTuple):
    rated: RatedPath
    closing: Closing
    #: The margins that must all fail, and the plane through their joint design point.
    parallel_system: Planes
    centre: Planes


class KnownPaths:
    def __init__(self, stages: StageCache) -> None:
        self._stages = stages
        self.system = stages[()].system
        self._analysis = SampleAnalysis(self.system)
        self.found: list[FailurePath] = []
        #: As many samples as take a small part of a second.
        self.batch = int(np.clip(3e5 / max(len(self.system.elements), 15) ** 1.5, 50, 2000))
        self._corners: dict[bytes, tuple[Planes, Planes]] = {}
        self._seen: set[Hashable] = set()
        self._turned_from: set[Path] = set()
        self.unresolved = 0

    def collapse(self, points: Floats) -> Flags:
        """Which points (count, dimension) of the normalized space collapse."""
        return ~(self._load_factors(points, limit=1.0) >= 1)

    def load_factors(self, points: Floats) -> Floats:
        return np.nan_to_num(self._load_factors(points), nan=0.0, posinf=1e30)

    def learn(self, points: Floats) -> None:
        """Load each point to collapse and keep its path."""
        outcome = self._analysis.run(self.system.space.physical(points))
        paths = []
        for sample in np.flatnonzero(np.isfinite(outcome.load_factors)).tolist():
            path = tuple(Step(*failure) for failure in outcome.failures(sample))
            last = path[-1].element
            needs_no_path = self.system.sites.limits_load_factor[last] and not self._is_hastened(path[:-1], last)
            paths.append(path[-1:] if needs_no_path else path)
        self.add(paths)

    def add(self, paths: Iterable[Path]) -> None:
        """Keep those that are new, and that end in a mechanism."""
        new = [path for path in dict.fromkeys(paths) if path not in self._seen]
        self._seen.update(new)
        for rated in _as_far_as_form_converges(lambda some: rate_paths(self._stages, some), new):
            self._keep(rated)

    def turnings(self, paths: Iterable[FailurePath], within: float) -> list[Floats]:
        """Points that follow a path part of the way and then fail another element, no farther out than ``within``.

        Each stage offers its turnings once, whichever path leads to it.
        """
        starts = []
        for path, margins, planes in (each.rated for each in paths):
            for depth in range(1, len(path)):
                if path[:depth] not in self._turned_from:
                    self._turned_from.add(path[:depth])
                    starts.append(RatedPath(path[:depth], margins[:depth], planes.pick(range(depth))))
        points = []
        for so_far, planes in _as_far_as_form_converges(self._with_next_failures, starts):
            for index in np.argsort(planes.betas)[:_MOST_TURNINGS]:
                if planes.betas[index] >= within:
                    break
                joint = Planes.joined([so_far, planes.pick([index])])
                joint = joint.pick(joint.betas > -37)
                nearest = design_point(joint) if len(joint.betas) and joint.betas.max() < within else None
                if nearest is not None and np.linalg.norm(nearest[0]) < within:
                    points.append(1.01 * nearest[0])
        return points

    def likeliest(self, most: int) -> list[FailurePath]:
        return sorted(self.found, key=lambda path: path.centre.betas[0])[:most]

    def corners(self, most: int) -> tuple[Planes, list[Planes]]:
        """The likeliest distinct design points, as planes, and for each the margins that meet there."""
        likeliest = sorted(self._corners.values(), key=lambda pair: pair[0].betas[0])[:most]
        return Planes.joined([centre for centre, _ in likeliest]), [corner for _, corner in likeliest]

    def _with_next_failures(self, starts: Sequence[RatedPath]) -> list[tuple[Planes, Planes]]:
        """The planes of each start, and those of the candidates of the stage that it leads to."""
        rows = np.concatenate([self._stages[start.path].candidate_rows() for start in starts])
        betas, alphas = (np.split(part, len(starts)) for part in self.system.space.planes(rows))
        return list(zip((start.planes for start in starts), map(Planes, betas, alphas), strict=True))

    def _is_hastened(self, before: Path, element: int) -> bool:
        return bool(self.system.sites.is_crack[element]) and self._stages[before].is_hastened(element)

    def _load_factors(self, points: Floats, limit: float = np.inf) -> Floats:
        factors = self._analysis.load_factors(self.system.space.physical(points), limit)
        self.unresolved += int(np.isnan(factors).sum())
        return factors

    def _keep(self, rated: RatedPath) -> None:
        before = self._stages[rated.path[:-1]]
        last = rated.path[-1]
        if not before.closes(last):
            return
        closing = closing_of(before, last)
        key = (rated.path[: closing.conditions], margin_key(rated.margins[-1]))
        margins = rated.planes.pick([*range(closing.conditions), -1])
        if key in self._seen or margins.betas.max() > 37:
            return
        self._seen.add(key)
        binding = margins.pick(margins.betas > -37)
        nearest = design_point(binding) if len(binding.betas) else (np.zeros(binding.alphas.shape[1]), np.zeros(0))
        if nearest is None:
            return
        point, multipliers = nearest
        self.found.append(FailurePath(rated, closing, margins, Planes.through(point)))
        active = np.argsort(-multipliers, kind="stable")[: int((multipliers > 1e-6).sum())]
        if len(active):
            self._corners.setdefault(np.round(point, 5).tobytes(), (self.found[-1].centre, binding.pick(active)))


def _as_far_as_form_converges(rate: Callable[[Sequence[_Item]], list[_Rated]], items: Sequence[_Item]) -> list[_Rated]:
    """Rates them together. The paths only guide the sampling, so an item that FORM cannot rate is left out."""
    try:
        return rate(items) if items else []
    except ModelError:
        halves = (items[: len(items) // 2], items[len(items) // 2 :]) if len(items) > 1 else ()
        return [rated for half in halves for rated in _as_far_as_form_converges(rate, half)]


def unresolved_warnings(samples: int) -> list[str]:
    if not samples:
        return []
    template = "The event-to-event analysis of {samples} samples did not end; they were counted as collapse."
    return [Message(template, samples=samples)]
