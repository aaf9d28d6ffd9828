"""What other distributions, or one point of the normalized space, mean for a structure that is already analysed."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Floats
from ...model.editing.variable_edits import change_variables
from ...model.schema import Model
from ..frames.system import FailureSystem
from ..modes import Mode
from .cache import StageCache
from .paths import mode_of_path, rate_path
from .snapshot import Snapshot
from .stage import Path, Step

_MOST_MODES = 30


def supposing(system: FailureSystem, model: Model) -> FailureSystem:
    """``model`` may differ from the system's in its variables and correlations. Raises ModelError if invalid."""
    other = system.with_variables_of(model)
    _ = other.space
    return other


def rerated(stages: StageCache, modes: Sequence[Mode], path_at: Callable[[int], Path]) -> list[Mode]:
    """The likeliest of these modes in the stages' own system."""
    modes = list(modes[:_MOST_MODES])
    space = stages[()].system.space
    rows = [mode.row for mode in modes if mode.row is not None]
    planes = space.planes(np.reshape(rows, (len(rows), len(space.means))))
    positions = iter(range(len(rows)))
    for index, mode in enumerate(modes):
        if mode.row is not None:
            modes[index] = replace(mode, plane=planes.pick([next(positions)]))
        else:
            modes[index] = mode_of_path(stages, path_at(mode.node), mode.node)
    return modes


@dataclass(frozen=True)
class Probe:
    """The structure with every variable at its value in one point."""

    point: Floats
    values: Floats
    load_factor: float
    #: What has failed under the full load, or at collapse. Each β is a distance from the point.
    snapshot: Snapshot
    #: With those values as its means.
    model: Model

    @classmethod
    def at(cls, stages: StageCache, point: Floats) -> "Probe":
        system = stages[()].system
        x = system.space.physical(point[None])
        from ..samples.second_order import sample_analysis

        analysis = sample_analysis(system)
        loaded, ultimate = (analysis.run(x, limit) for limit in (1.0, math.inf))
        path = rate_path(stages, tuple(Step(*failure) for failure in loaded.failures(0))).path
        values = {variable.name: value for variable, value in zip(system.variables, x[0].tolist(), strict=False)}
        model = change_variables(system.model, values, lambda old: old.model_copy(update={"mean": values[old.name]}))
        return cls(point, x[0], float(ultimate.load_factors[0]), Snapshot.of_path(stages, path, point), model)
