"""Recently used stages, so that a search pays one rank-one update for a node and not one for each step to it."""

from collections import OrderedDict

from ..frames.system import FailureSystem
from .stage import Path, Stage, standing

_MEMORY = 100e6  # bytes
# Along a path only one stage is kept for about this many bytes of a stage's size, so that the memory lasts for many
# paths. The others are soon made again from it.
_BYTES_FOR_EACH_SKIPPED = 50_000
_MOST_SKIPPED = 15


class StageCache:
    def __init__(self, system: FailureSystem, by_forces: bool = False) -> None:
        self._intact = Stage.intact(system, by_forces)
        self._stages: OrderedDict[Path, Stage] = OrderedDict()
        self._bytes = 0
        self._last = self._intact

    def __getitem__(self, path: Path) -> Stage:
        stage = self._last
        goes_on = path[:-1] == stage.path and bool(path) and path[-1].unloads is None
        if not (goes_on or path == stage.path):
            path = standing(path)
            stage = self._nearest_on(path)
        for step in path[len(stage.path) :]:
            stage = stage.after(step)
            self._remember(stage)
        self._last = stage
        return stage

    def _nearest_on(self, path: Path) -> Stage:
        for depth in range(len(path), 0, -1):
            if (stage := self._stages.get(path[:depth])) is not None:
                return stage
        return self._intact

    def _remember(self, stage: Stage) -> None:
        size = _size_of(stage)
        skipped = min(size // _BYTES_FOR_EACH_SKIPPED, _MOST_SKIPPED)
        # Powers of two, so that the gaps stay even while the stages grow.
        if len(stage.path) % (1 << skipped.bit_length()) or self._stages.setdefault(stage.path, stage) is not stage:
            return
        self._bytes += size
        while self._bytes > _MEMORY and len(self._stages) > 2:
            self._bytes -= _size_of(self._stages.popitem(last=False)[1])


def _size_of(stage: Stage) -> int:
    """With room for the fictitious loads, which are made when they are first needed."""
    return 2000 + stage.released.nbytes + len(stage.path) * stage.system.means.nbytes
