"""Event-to-event analysis of samples, and the failure paths that it has met so far."""

from collections.abc import Hashable
from typing import NamedTuple

import numpy as np

from ..arrays import Flags, Floats
from ..mechanics.incremental import IncrementalAnalysis, Outcome
from ..probability.parallel import design_point
from ..probability.space import Planes
from .modes import margin_key
from .paths import Closing, RatedPath, closing_of, rate_path
from .stage import Step
from .stage_cache import StageCache


class FailurePath(NamedTuple):
    rated: RatedPath
    closing: Closing
    #: The margins that must all fail, and the plane through their joint design point.
    parallel_system: Planes
    centre: Planes


class KnownPaths:
    def __init__(self, stages: StageCache) -> None:
        self._stages, self.system = stages, stages[()].system
        self._analysis = IncrementalAnalysis(self.system.elastic, self.system.watched, self.system.brittle)
        self.found: list[FailurePath] = []
        #: As many samples as take a small part of a second.
        self.batch = int(np.clip(3e5 / max(len(self.system.elements), 15) ** 1.5, 50, 2000))
        self._extra_centres: list[Planes] = []
        self._seen: set[Hashable] = set()
        self._unresolved = 0

    def collapse(self, points: Floats) -> Flags:
        """Which points (count, dimension) of the normalized space collapse."""
        return ~(self._run(points, limit=1.0).load_factors >= 1)

    def load_factors(self, points: Floats) -> Floats:
        return np.nan_to_num(self._run(points).load_factors, nan=0.0, posinf=1e30)

    def learn(self, points: Floats, as_centres: bool = False) -> None:
        """Load each point to collapse and keep its path. With ``as_centres`` the points' own mean is a centre too."""
        outcome = self._run(points)
        for sample in np.flatnonzero(np.isfinite(outcome.load_factors)).tolist():
            path = tuple(Step(*failure) for failure in outcome.failures(sample))
            if path not in self._seen:
                self._seen.add(path)
                self._keep(rate_path(self._stages, path))
        if as_centres:
            self._extra_centres.append(Planes.through(points.mean(axis=0)))

    def likeliest(self, most: int) -> list[FailurePath]:
        return sorted(self.found, key=lambda path: path.centre.betas[0])[:most]

    def centres(self, most: int) -> Planes:
        return Planes.joined([path.centre for path in self.likeliest(most)] + self._extra_centres)

    def warnings(self) -> list[str]:
        if not self._unresolved:
            return []
        return [
            f"The event-to-event analysis of {self._unresolved} samples did not end; they were counted as collapse."
        ]

    def _run(self, points: Floats, limit: float = np.inf) -> Outcome:
        x = self.system.space.physical(points)
        outcome = self._analysis.run(x @ self.system.forces.T, *self.system.limits(x), limit)
        self._unresolved += int(np.isnan(outcome.load_factors).sum())
        return outcome

    def _keep(self, rated: RatedPath) -> None:
        before, last = self._stages[rated.path[:-1]], rated.path[-1]
        if not before.closes(last):
            return
        closing = closing_of(before, last)
        key = (rated.path[: closing.conditions], margin_key(rated.margins[-1]))
        margins = rated.planes.pick([*range(closing.conditions), -1])
        if key in self._seen or margins.betas.max() > 37:
            return
        self._seen.add(key)
        binding = margins.pick(margins.betas > -37)
        nearest = design_point(binding) if len(binding.betas) else (np.zeros(binding.alphas.shape[1]), None)
        if nearest is not None:
            self.found.append(FailurePath(rated, closing, margins, Planes.through(nearest[0])))
