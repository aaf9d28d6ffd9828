"""A margin on a grid in a plane: the curve on which it is zero, and the region in which it is not below."""

from collections.abc import Callable
from typing import NamedTuple, Self

import numpy as np
import pyqtgraph as pg
from numpy.typing import NDArray
from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor, QImage
from PySide6.QtWidgets import QGraphicsItem

from ....arrays import Flags, Floats
from ...widgets import theme

_GRID_NUMBERS = 3e6  # in all the points of one grid
_SIDES = (90, 300)
_TINT = 0.16


def side_for(dimension: int) -> int:
    """How many points a side of a grid can afford."""
    return int(np.clip(np.sqrt(_GRID_NUMBERS / (dimension + 20)), *_SIDES))


class Grid(NamedTuple):
    box: QRectF
    points: Floats  # (rows, columns, 2)
    #: NaN where it is undefined: (rows, columns).
    values: Floats

    @classmethod
    def of(cls, margin: Callable[[Floats], Floats], box: QRectF, side: int) -> Self:
        """``margin`` takes points (count, 2). The grid's points are the middles of the box's cells."""
        shares = (np.arange(side) + 0.5) / side
        points = np.stack(np.meshgrid(box.left() + shares * box.width(), box.top() + shares * box.height()), axis=-1)
        return cls(box, points, margin(points.reshape(-1, 2)).clip(-1e150, 1e150).reshape(side, side))

    def segments(self) -> Floats:
        """The curve as (count, 2 ends, 2), by marching squares."""
        corners = [np.s_[:-1, :-1], np.s_[:-1, 1:], np.s_[1:, 1:], np.s_[1:, :-1]]
        values = np.stack([self.values[corner] for corner in corners], axis=-1)
        is_below = values < 0
        is_cut = is_below.any(axis=-1) & ~is_below.all(axis=-1) & ~np.isnan(values).any(axis=-1)
        values = values[is_cut]
        points = np.stack([self.points[corner][is_cut] for corner in corners], axis=1)
        following = np.roll(values, -1, axis=1)
        # The sign changes on two edges of a cell or on four, so the crossings pair up in their order.
        changes = (values < 0) != (following < 0)
        shares = values[changes] / (values - following)[changes]
        crossings = points[changes] + shares[:, None] * (np.roll(points, -1, axis=1) - points)[changes]
        return np.asarray(crossings.reshape(-1, 2, 2))

    def curve(self) -> Floats:
        """The same as one line (count, 2), with NaN between its pieces."""
        segments = self.segments()
        return np.concatenate([segments, np.full((len(segments), 1, 2), np.nan)], axis=1).reshape(-1, 2)

    @property
    def is_safe(self) -> Flags:
        return self.values >= 0

    def is_safe_at(self, points: Floats) -> Flags:
        """``points`` is (..., 2). One outside the grid is not safe."""
        side = len(self.values)
        cells = np.floor((points - self.box.topLeft().toTuple()) / self.box.size().toTuple() * side)
        columns, rows = np.moveaxis(cells.clip(0, side - 1).astype(int), -1, 0)
        return np.asarray(self.is_safe[rows, columns] & ((cells >= 0) & (cells < side)).all(axis=-1))

    def safe_pixels(self) -> NDArray[np.uint8]:
        """(rows, columns, 4) bytes, tinted where it is safe."""
        tint = np.array(theme.faded(theme.colours().safe, _TINT).getRgb(), dtype=np.uint8)
        pixels = np.tile(tint, (*self.values.shape, 1))
        pixels[~self.is_safe, 3] = 0
        return pixels

    def safe_image(self) -> QImage:
        rows, columns = self.values.shape
        return QImage(self.safe_pixels().tobytes(), columns, rows, 4 * columns, QImage.Format.Format_RGBA8888).copy()

    def safe_item(self) -> QGraphicsItem:
        item: QGraphicsItem = pg.ImageItem(self.safe_pixels(), axisOrder="row-major", levels=(0, 255), rect=self.box)
        item.setZValue(-1)
        return item


def curve_item(points: Floats, colour: str | QColor, width: float = 1.0, style: object = None) -> QGraphicsItem:
    """A line through the points (count, 2), broken at each NaN."""
    pen = pg.mkPen(colour, width=width) if style is None else pg.mkPen(colour, width=width, style=style)
    item: QGraphicsItem = pg.PlotCurveItem(*points.T, connect="finite", pen=pen, antialias=True)
    return item
