"""Which limit states belong to the selected node of the failure tree."""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from ...probability.space import Planes
from ..analysis import Analysis

_MOST_ELEMENTS = 5
MOST_MODES = 4


@dataclass(frozen=True)
class LimitState:
    name: str
    plane: Planes
    role: Literal["selected", "element", "mode"]
    node: int | None  # what a click on it selects


def limit_states(analysis: Analysis) -> tuple[list[LimitState], Planes]:
    """The limit states to draw, the most telling first, and all the margins that bound the safe set.

    Safe means that no further element fails; at the end of a path it means that no mode occurs.
    """
    snapshot, tree = analysis.snapshot, analysis.tree
    assert snapshot is not None
    elements = snapshot.stage.system.elements
    numbers = {mode.node: number for number, mode in enumerate(tree.modes, start=1)}
    own_mode, states = tree.mode(analysis.node), []
    if own_mode is not None:
        states.append(LimitState(f"mode {numbers[own_mode.node]}", own_mode.plane, "selected", analysis.node))
    elif snapshot.path:
        name = "mechanism" if snapshot.rates is not None else elements[snapshot.path[-1].element].id
        states.append(LimitState(name, snapshot.planes.pick([-1]), "selected", analysis.node))
    # Samples are coloured by collapse, so with them the picture is of the modes and not of first failures.
    candidates = None if own_mode or (analysis.batches and tree.modes and not snapshot.path) else snapshot.candidates
    if candidates is None:
        bounding = Planes.joined([state.plane for state in states] + [mode.plane for mode in tree.modes[:200]])
    else:
        bounding = candidates.planes
        for index in np.argsort(np.round(bounding.betas, 9), kind="stable")[:_MOST_ELEMENTS]:
            element = candidates.step_at(index).element
            states.append(
                LimitState(elements[element].id, bounding.pick([index]), "element", analysis.node_for(element))
            )
    if candidates is None or not snapshot.path:
        # At level 1 the modes are the elements over again.
        others = [m for m in tree.modes[:MOST_MODES] if m is not own_mode and (not candidates or len(m.elements) > 1)]
        states += [LimitState(f"mode {numbers[mode.node]}", mode.plane, "mode", mode.node) for mode in others]
    return [state for state in states if np.isfinite(state.plane.betas[0])], bounding
