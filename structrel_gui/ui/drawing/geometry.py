"""Points, lines and directions on the screen. Lengths are pixels, and angles radians, counter-clockwise."""

import math
from typing import Any

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF
from PySide6.QtGui import QPolygonF
from shiboken6 import VoidPtr

from ...arrays import Floats
from ...model.editing.edits import projection

RIGHT = 0.0
UP = math.pi / 2
LEFT = math.pi
DOWN = -math.pi / 2
QUARTER_TURN = math.pi / 2
HALF_TURN = math.pi
#: Stands in for a length of zero that is to be divided by.
TINY = 1e-300


def heading(angle: float) -> QPointF:
    """The unit vector on the screen, where y runs down."""
    return QPointF(math.cos(angle), -math.sin(angle))


def angle_of(vector: QPointF) -> float:
    return math.atan2(-vector.y(), vector.x())


def direction_of(line: QLineF) -> float:
    return angle_of(line.p2() - line.p1())


def reversed_line(line: QLineF) -> QLineF:
    return QLineF(line.p2(), line.p1())


def distance_to(line: QLineF, point: QPointF) -> float:
    _, distance = projection((point.x(), point.y()), (line.x1(), line.y1()), (line.x2(), line.y2()))
    return distance


def along(line: QLineF, pixels: float, most: float = 0.3) -> QPointF:
    """The point so many pixels from the line's start, but no more than the share ``most`` of the way."""
    return line.pointAt(min(pixels / (line.length() or 1.0), most))


def square_around(centre: QPointF, half_side: float) -> QRectF:
    return QRectF(centre.x() - half_side, centre.y() - half_side, 2 * half_side, 2 * half_side)


def clamped(value: float, least: float, most: float) -> float:
    return min(max(value, least), most)


def middle_of_widest_gap(directions: list[float]) -> float:
    """The direction that is farthest from all of these; of equally good ones, that which points lowest."""
    starts = sorted(directions) or [UP]
    ends = [*starts[1:], starts[0] + math.tau]

    def merit(gap: tuple[float, float]) -> tuple[float, float]:
        start, end = gap
        return round(end - start, 6), -math.sin((start + end) / 2)

    start, end = max(zip(starts, ends, strict=True), key=merit)
    return (start + end) / 2


def polygon_with_array(count: int) -> tuple[QPolygonF, Floats]:
    """A polygon, and its corners (count, 2) in the same memory, so that it can be moved without a loop in Python."""
    polygon = QPolygonF()
    polygon.resize(count)
    size = 2 * count * np.dtype(float).itemsize
    memory: Any = VoidPtr(polygon.data(), size, True)  # type: ignore[call-arg, arg-type]
    return polygon, np.frombuffer(memory, dtype=float).reshape(count, 2)
