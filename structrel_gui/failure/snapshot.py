"""All that there is to show about one node of a failure tree."""

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..probability.space import Planes
from .stage import Candidates, Path, Stage
from .stage_cache import StageCache


@dataclass(frozen=True)
class Snapshot:
    path: Path
    #: The structure after the path's last failure, or just before it where that makes a mechanism.
    stage: Stage
    #: The margin of each failure on the path, as it stood then: (len(path), variables + 1).
    margins: Floats
    #: How the structure can fail next; None for a mechanism.
    candidates: Candidates | None = None
    #: A mechanism's plastic rates: (elements,).
    rates: Floats | None = None

    @classmethod
    def of(cls, stages: StageCache, path: Path) -> "Snapshot":
        stage = stages[()]
        margins = np.zeros((len(path), len(stage.system.means)))
        for depth, step in enumerate(path):
            margins[depth] = stage.margin(step)
            if stage.closes(step):
                return cls(path, stage, margins, rates=step.sense * stage.mechanism_rates([step.element])[0])
            stage = stages[path[: depth + 1]]
        return cls(path, stage, margins, stage.candidates())

    @property
    def planes(self) -> Planes:
        return self.stage.system.space.planes(self.margins)
