"""Places labels where they cover nothing. A label with no room is left out, never shrunk."""

import math

import numpy as np
from PySide6.QtCore import QMarginsF, QPointF, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter

from ...arrays import Floats
from ..widgets import theme
from .geometry import heading, square_around

# The view is divided into square cells of this many pixels, each of them free or taken.
_CELL = 3
_MOST_POINTS_ON_A_LINE = 4000
# A label is tried in each of these directions from the wanted one, and then again this many pixels farther out.
_TURNS = [math.radians(degrees) for degrees in (0, 45, -45, 90, -90, 135, -135, 180)]
_FARTHER = 8
# Kept free round a label. Its box ends at the baseline, and brackets reach below that.
_AIR = QMarginsF(1, 1, 1, 3)


class Labeller:
    def __init__(self, size: QSize, most: float = math.inf) -> None:
        """It writes only the first ``most`` labels that it is given."""
        self._labels_left = most
        self._taken = np.zeros((size.height() // _CELL + 1, size.width() // _CELL + 1), dtype=bool)
        self.view = QRectF(0, 0, size.width(), size.height())
        self.placed: list[tuple[str, QRectF]] = []

    def block(self, box: QRectF) -> None:
        self._taken[self._cells(box)] = True

    def block_around(self, centre: QPointF, radius: float) -> None:
        self.block(square_around(centre, radius))

    def block_lines(self, lines: Floats) -> None:
        """``lines`` is (count, ends, 2)."""
        columns, rows = _points_along(lines).T // _CELL
        row_count, column_count = self._taken.shape
        inside = (rows >= 0) & (rows < row_count) & (columns >= 0) & (columns < column_count)
        self._taken[rows[inside].astype(int), columns[inside].astype(int)] = True

    def write(
        self,
        painter: QPainter,
        text: str,
        anchor: QPointF,
        angle: float,
        gap: float,
        colour: str,
        font: QFont,
        prefix: str = "",
    ) -> None:
        """Write the text, after a quieter prefix, ``gap`` pixels from the anchor: at ``angle``, if that is free."""
        if not self.view.contains(anchor) or not self._labels_left:
            return
        self._labels_left -= 1
        metrics = QFontMetricsF(font)
        prefix_font = theme.font(0.9)
        width = metrics.horizontalAdvance(text) + QFontMetricsF(prefix_font).horizontalAdvance(prefix)
        box = self._free_place(QRectF(0, 0, width + 2, metrics.ascent()), anchor, angle, gap)
        if box is None:
            return
        self.block(box.marginsAdded(_AIR))
        self.placed.append((prefix + text, box))
        _draw_text(painter, box, Qt.AlignmentFlag.AlignLeft, prefix, prefix_font, theme.colours().muted)
        _draw_text(painter, box, Qt.AlignmentFlag.AlignRight, text, font, colour)

    def _free_place(self, box: QRectF, anchor: QPointF, angle: float, gap: float) -> QRectF | None:
        for distance in (gap, gap + _FARTHER):
            for turn in _TURNS:
                side = heading(angle + turn)
                reach = max(abs(side.x()), abs(side.y()))
                edge_to_centre = QPointF(side.x() * box.width(), side.y() * box.height()) / (2 * reach)
                box.moveCenter(anchor + side * distance + edge_to_centre)
                if self.view.contains(box) and not self._taken[self._cells(box)].any():
                    return box
        return None

    def _cells(self, box: QRectF) -> tuple[slice, slice]:
        return _cells_between(box.top(), box.bottom()), _cells_between(box.left(), box.right())


def _cells_between(start: float, end: float) -> slice:
    return slice(max(int(start // _CELL), 0), max(int(end // _CELL) + 1, 0))


def _points_along(lines: Floats) -> Floats:
    """(points, 2) on all of the lines, close enough together to miss no cell."""
    chords = lines[:, 1] - lines[:, 0]
    counts = np.minimum(np.abs(chords).sum(axis=1) // _CELL + 2, _MOST_POINTS_ON_A_LINE).astype(int)
    line_of_point = np.repeat(np.arange(len(lines)), counts)
    first_points = np.cumsum(counts) - counts
    steps = np.arange(len(line_of_point)) - first_points[line_of_point]
    shares = steps / (counts[line_of_point] - 1)
    return np.asarray(lines[line_of_point, 0] + shares[:, None] * chords[line_of_point])


def _draw_text(painter: QPainter, box: QRectF, side: Qt.AlignmentFlag, text: str, font: QFont, colour: str) -> None:
    painter.setFont(font)
    painter.setPen(QColor(colour))
    painter.drawText(box, side | Qt.AlignmentFlag.AlignVCenter | Qt.TextFlag.TextDontClip, text)
