"""Engineering symbols, drawn in screen pixels so that they keep their size. Angles are radians, counter-clockwise."""

import math
from collections.abc import Collection

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPainterPath, QPolygonF

from .. import theme

FORCE_LENGTH = 44.0
MOMENT_RADIUS = 19.0
SUPPORT_SIZE = 24.0


def heading(angle: float) -> QPointF:
    """The unit vector on the screen, where y runs down."""
    return QPointF(math.cos(angle), -math.sin(angle))


def angle_of(vector: QPointF) -> float:
    return math.atan2(-vector.y(), vector.x())


def arrow(painter: QPainter, tail: QPointF, tip: QPointF, colour: str, width: float = 2.0) -> None:
    angle, size = angle_of(tip - tail), 4 + 2.6 * width
    painter.setPen(theme.pen(colour, width))
    painter.drawLine(tail, tip - heading(angle) * size * 0.7)
    _arrowhead(painter, tip, angle, colour, size)


def arc_arrow(
    painter: QPainter, centre: QPointF, radius: float, start: float, sweep: float, colour: str, width: float = 2.0
) -> None:
    size, turn = 3.5 + 2.4 * width, math.copysign(1, sweep)
    box = QRectF(centre.x() - radius, centre.y() - radius, 2 * radius, 2 * radius)
    arc = QPainterPath(centre + heading(start) * radius)
    arc.arcTo(box, math.degrees(start), math.degrees(sweep - turn * 0.7 * size / radius))
    painter.strokePath(arc, theme.pen(colour, width))
    end = start + sweep
    _arrowhead(painter, centre + heading(end) * radius, end + turn * (math.pi / 2 - size / radius / 2), colour, size)


def moment(painter: QPainter, centre: QPointF, sign: float, colour: str, radius: float = MOMENT_RADIUS) -> None:
    sweep = math.copysign(1.45 * math.pi, sign)
    arc_arrow(painter, centre, radius, math.pi / 2 - sweep / 2, sweep, colour)


def _arrowhead(painter: QPainter, tip: QPointF, angle: float, colour: str, size: float) -> None:
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(QColor(colour))
    painter.drawPolygon(QPolygonF([tip, tip - heading(angle + 0.4) * size, tip - heading(angle - 0.4) * size]))


def disc(painter: QPainter, centre: QPointF, radius: float, fill: str | QColor, rim: str, width: float = 1.3) -> None:
    painter.setPen(theme.pen(rim, width))
    painter.setBrush(QColor(fill))
    painter.drawEllipse(centre, radius, radius)


def ground_angle(held: Collection[str], away: QPointF) -> float:
    """The side of a node on which its support stands; ``away`` points away from the node's members."""
    vertical, horizontal = (math.pi / 2 if away.y() < -0.9 else -math.pi / 2), (0.0 if away.x() > 0.1 else math.pi)
    if ("x" in held) != ("y" in held):
        return horizontal if "x" in held else vertical
    return horizontal if "rotation" in held and abs(away.x()) > abs(away.y()) + 0.1 else vertical


def support(painter: QPainter, at: QPointF, held: Collection[str], ground: float, colour: str) -> None:
    """A wall where rotation is held and a triangle where it is not, on wheels if the node can slide."""
    paper = theme.colours().paper
    painter.save()
    painter.translate(at)
    painter.rotate(-math.degrees(ground) - 90)
    painter.setPen(theme.pen(colour, 1.4))
    painter.setBrush(QColor(paper))
    depth = 0.0
    if set(held) == {"rotation"}:
        painter.drawRect(QRectF(-7, -7, 14, 14))
    else:
        if "rotation" not in held:
            depth = 13.0
            painter.drawPolygon(QPolygonF([QPointF(0, 0), QPointF(-8, depth), QPointF(8, depth)]))
        if not ("x" in held and "y" in held):
            painter.drawLine(QLineF(-10, depth, 10, depth))
            for x in (-5, 5):
                painter.drawEllipse(QPointF(x, depth + 2.8), 2.4, 2.4)
            depth += 5.6
        painter.drawLines([QLineF(x, depth, x - 4, depth + 5) for x in range(-9, 14, 5)])
        painter.setPen(theme.pen(colour, 1.4 if depth else 2.4))
        painter.drawLine(QLineF(-13, depth, 13, depth))
    painter.restore()
