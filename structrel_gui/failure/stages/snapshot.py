"""All that there is to show about one node of a failure tree."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from ...arrays import Floats
from ...probability.space import Planes
from .cache import StageCache
from .paths import closing_of, rate_path
from .stage import Candidates, Path, Stage, Step

if TYPE_CHECKING:
    from ...mechanics.frames.second_order.deflected import DeflectedState


@dataclass(frozen=True, eq=False)
class Deflected:
    """One moment of a second-order analysis, at the design point of a mode."""

    load_factor: float
    state: DeflectedState
    #: The margin that touches the limit state of this event.
    row: Floats
    #: The displacements (members, points along each, axes) that set in with the event, of any size.
    motion: Floats
    #: A break brought it about at once, under the same load. Its margin is then that of first-order theory.
    is_sudden: bool = False


@dataclass(frozen=True)
class Snapshot:
    #: The elements that have failed and not unloaded.
    path: Path
    #: The structure after the path's last failure, or just before it where that makes a mechanism.
    stage: Stage
    #: The margins that led here; the last is the node's own: (count, variables + 1).
    margins: Floats
    planes: Planes
    #: How the structure can fail next; None for a mechanism.
    candidates: Candidates | None = None
    #: A mechanism's plastic rates: (elements,).
    rates: Floats | None = None
    #: False for a mechanism that was not reached by one failure after another.
    ordered: bool = True
    #: In second-order theory, whose margins these then are.
    deflected: Deflected | None = None

    @classmethod
    def of_path(cls, stages: StageCache, path: Path, origin: Floats | None = None) -> Snapshot:
        """With an ``origin``, the candidates' β are distances from there."""
        _, margins, planes = rate_path(stages, path)
        before = stages[path[:-1]]
        if path and before.closes(path[-1]):
            return cls((*before.path, path[-1]), before, margins, planes, rates=closing_of(before, path[-1]).rates)
        stage = stages[path]
        candidates = stage.candidates()
        betas, alphas = candidates.planes
        betas = betas if origin is None else betas - alphas @ origin
        shown = np.zeros(len(betas) // 2, dtype=bool)
        shown[stage.system.representatives(betas.reshape(2, -1).min(axis=0), stage.released.order)] = True
        candidates = candidates._replace(planes=Planes(np.where(np.tile(shown, 2), betas, np.inf), alphas))
        return cls(stage.path, stage, margins, planes, candidates)

    @classmethod
    def of_deflected(cls, stages: StageCache, path: Path, moments: Sequence[Deflected]) -> Snapshot:
        """``moments`` has one for each failure, and one more for an instability after them."""
        margins = np.array([moment.row for moment in moments])
        before = stages[path[:-1]]
        planes = before.system.space.planes(margins)
        if not (path and before.closes(path[-1])):
            return cls(path, stages[path], margins, planes, deflected=moments[-1])
        rates = closing_of(before, path[-1]).rates if len(moments) == len(path) else None
        return cls(path, before, margins, planes, rates=rates, deflected=moments[-1])

    @classmethod
    def of_mechanism(cls, stages: StageCache, rates: Floats, row: Floats | None = None) -> Snapshot:
        """``row`` is its margin, where that is not the work equation of collapse."""
        intact = stages[()]
        sizes = np.abs(rates[rates != 0])
        # As in a work equation by hand, the least rotation is 1, unless it is a slight one.
        unit = sizes[sizes > 0.2 * sizes.max()].min()
        hinges = tuple(Step(int(element), int(np.sign(rates[element]))) for element in np.flatnonzero(rates))
        margins = (intact.system.work.margin(rates) if row is None else row)[None] / unit
        return cls(hinges, intact, margins, intact.system.space.planes(margins), rates=rates, ordered=False)
