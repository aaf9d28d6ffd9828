"""The structure at its mean values, loaded step by step to collapse."""

import math
from typing import Any

import numpy as np

from ..arrays import Floats
from ..mechanics.incremental import IncrementalAnalysis
from ..model.schema import DIRECTIONS
from .system import FailureSystem


def load_curve(system: FailureSystem) -> tuple[float, dict[str, Any]]:
    """The load factor at collapse, and the displacement and the events up to it of the node that moves most."""
    elastic, means = system.elastic, system.means
    analysis = IncrementalAnalysis(elastic, system.watched, system.brittle)
    history = analysis.history(system.forces @ means, *system.limits(means))
    cases = system.case_rows @ means
    motions, events = [], []
    senses: Floats = np.zeros(len(system.elements))
    for state in history.points:
        imposed = np.zeros(len(elastic.forces))
        imposed[system.watched] = state.deformations
        forces = state.load_factor * (elastic.forces @ cases) - elastic.energy_basis @ (
            elastic.energy_basis.T @ imposed
        )
        motions.append(elastic.motion(elastic.deformations(state.load_factor * cases, forces) + imposed))
        events.append(
            [
                {"element": system.elements[i].id, "event": _verb(state.senses[i], system.brittle[i])}
                for i in sorted(np.flatnonzero(state.senses != senses), key=lambda i: not state.senses[i])
            ]
        )
        senses = state.senses
    last = np.abs(motions[-1] if motions else np.zeros((1, 3)))
    # A beam between supports may have no node that moves at all; its ends still turn.
    moved = last[:, :2] if last[:, :2].max() > 1e-9 * last[:, 2].max() * system.structure.typical_length else last
    node, axis = np.unravel_index(moved.argmax(), moved.shape)
    points = [{"load_factor": 0.0, "displacement": 0.0, "events": []}] + [
        {"load_factor": state.load_factor, "displacement": float(motion[node, axis]), "events": happened}
        for state, motion, happened in zip(history.points, motions, events, strict=True)
    ]
    factor = history.points[-1].load_factor if history.collapses else math.inf
    return factor, {"node": system.model.nodes[node].id, "direction": DIRECTIONS[axis], "points": points}


def _verb(sense: float, brittle: bool) -> str:
    return "unloads" if not sense else "breaks" if brittle else "yields"
