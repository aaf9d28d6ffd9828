"""The structure at its mean values, loaded step by step to collapse."""

import math
from dataclasses import dataclass, field
from itertools import pairwise

import numpy as np

from ...arrays import Floats
from ...mechanics.frames.plastic.limit import LimitAnalysis
from ...mechanics.frames.second_order.progress import Ending
from ...model.json_data import IN_JSON_IF_SET, NOT_IN_JSON
from ...model.schema import Direction
from ..frames.system import FailureSystem
from .analysis import SampleAnalysis
from .load_path import load_path, peak_factor
from .second_order import SecondOrderSamples


@dataclass(frozen=True)
class CurveEvent:
    element: str
    event: str
    is_failure: bool = field(metadata=NOT_IN_JSON)


@dataclass(frozen=True)
class CurvePoint:
    load_factor: float
    displacement: float
    events: list[CurveEvent]


@dataclass(frozen=True)
class LoadCurve:
    """Of the node that moves most, in the direction in which it does."""

    node: str
    direction: Direction
    points: list[CurvePoint]
    ends_in_collapse: bool = field(metadata=NOT_IN_JSON)
    #: In second-order theory: the points beyond the peak, and how that came about.
    falling: list[CurvePoint] | None = field(default=None, metadata=IN_JSON_IF_SET)
    ending: Ending | None = field(default=None, metadata=NOT_IN_JSON)

    @property
    def ultimate_factor(self) -> float:
        return self.points[-1].load_factor if self.ends_in_collapse else math.inf

    @property
    def first_failure_factor(self) -> float:
        return next((point.load_factor for point in self.points if point.events), math.inf)


def ultimate_factor(system: FailureSystem) -> float:
    """The load factor at collapse."""
    if system.model.is_second_order:
        return peak_factor(SecondOrderSamples(system))
    if system.is_ductile:
        limits = system.limits(system.means)
        return LimitAnalysis(system.elastic, system.limited).solve(system.case_rows @ system.means, *limits).load_factor
    history = SampleAnalysis(system).history(system.means)
    return history.points[-1].load_factor if history.collapses else math.inf


def load_curve(system: FailureSystem, like: LoadCurve | None = None) -> LoadCurve:
    """By the model's own theory. With ``like``, it is of the node and the direction of that curve."""
    if system.model.is_second_order:
        return _second_order_curve(system)
    history = SampleAnalysis(system).history(system.means)
    motions = [_displacements(system, state.load_factor, state.deformations) for state in history.points]
    node, axis = _moving_most(system, motions[-1]) if motions else (0, 0)
    if like is not None:
        node, axis = system.structure.node_index[like.node], system.structure.directions.index(like.direction)
    points = _points(
        system,
        [0.0, *(state.load_factor for state in history.points)],
        [0.0, *(float(motion[node, axis]) for motion in motions)],
        [np.zeros(len(system.elements)), *(state.senses for state in history.points)],
    )
    return LoadCurve(system.model.nodes[node].id, system.structure.directions[axis], points, history.collapses)


def _second_order_curve(system: FailureSystem) -> LoadCurve:
    path = load_path(SecondOrderSamples(system))
    node, axis = _moving_most(system, path.motions[-1])
    points = _points(system, path.factors.tolist(), path.motions[:, node, axis].tolist(), list(path.senses))
    return LoadCurve(
        node=system.model.nodes[node].id,
        direction=system.structure.directions[axis],
        points=points[: path.peak + 1],
        ends_in_collapse=path.ending is not Ending.CARRIED,
        falling=points[path.peak + 1 :],
        ending=path.ending,
    )


def _points(system: FailureSystem, factors: list[float], shifts: list[float], senses: list[Floats]) -> list[CurvePoint]:
    events = [_events(system, *pair) for pair in pairwise([0 * senses[0], *senses])]
    return list(map(CurvePoint, factors, shifts, events))


def _displacements(system: FailureSystem, load_factor: float, plastic_deformations: Floats) -> Floats:
    """(nodes, directions)"""
    elastic = system.elastic
    cases = system.case_rows @ system.means
    imposed = system.sites.imposed(plastic_deformations)
    forces = load_factor * (elastic.forces @ cases) + elastic.locked_in(imposed)
    deformations = elastic.deformations(load_factor * cases, forces) + imposed
    return elastic.motion(deformations) + system.structure.settled(load_factor * cases)


def _moving_most(system: FailureSystem, displacements: Floats) -> tuple[int, int]:
    """The node and the direction. A beam between supports may have no node that moves at all; its ends still turn."""
    sizes = np.abs(displacements)
    shifts = sizes[:, : system.structure.dimension]
    moved = shifts if shifts.max() > 1e-9 * sizes.max() * system.structure.typical_length else sizes
    node, axis = np.unravel_index(moved.argmax(), moved.shape)
    return int(node), int(axis)


def _events(system: FailureSystem, before: Floats, after: Floats) -> list[CurveEvent]:
    """From the sense in which each element has failed, 0 for none. Failures come before unloading."""
    neighbours = {index: group for group in system.stretches for index in group}
    events = []
    for index in sorted(np.flatnonzero(after != before).tolist(), key=lambda index: not after[index]):
        other_senses = after if before[index] else before
        moves_along_its_span = any(other_senses[other] for other in neighbours.get(index, ()))
        if not moves_along_its_span:
            element = system.elements[index]
            is_failure = bool(after[index])
            events.append(CurveEvent(element.subject, element.verb if is_failure else "unloads", is_failure))
    return events
