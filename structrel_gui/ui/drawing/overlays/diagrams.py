"""The diagrams of axial force, shear force and bending moment, and the deflected shape."""

from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QPainter, QPen

from ....arrays import Floats
from ....mechanics.frames.elastic.response import Response
from ....model.records import FORCE, MOMENT
from ....reporting.notation import number_text
from ...widgets import theme
from ..geometry import angle_of, clamped, polygon_with_array
from ..labels import Labeller
from ..layout import Layout
from .layers import Layer, is_dense
from .motion import paint_motion

_MOST_FIGURES = 30
# As shares of the greatest value: what is mere rounding, what counts as no change, and what is too small to write.
_ROUNDING = 1e-9
_STEADY = 1e-6
_SMALLEST_FIGURE = 1e-3
# In pixels.
_THINNEST_AREA = 0.3
_SAME_PLACE = 24
# Upwards on the screen, and a trace to the left to decide for a column.
_UP_OR_LEFT = (-1e-6, -1)


class Figure(NamedTuple):
    """A value that is written beside a diagram."""

    place: QPointF
    side: float
    number: str
    unit: str


def paint_deflected_shape(painter: QPainter, layout: Layout, response: Response) -> list[Figure]:
    """Returns the greatest deflection, to be written."""
    shape = response.deflected_shape()
    deflections = np.linalg.norm(shape, axis=2)
    if not deflections.max():
        return []
    shifts = paint_motion(painter, layout, shape, 1.0, theme.colours().accent, 1.6)
    member, point = np.unravel_index(deflections.argmax(), deflections.shape)
    last_point = deflections.shape[1] - 1
    place = QPointF(*(layout.lines[member, 0] + layout.chords[member] * point / last_point))
    shift = QPointF(*shifts[member, point])
    return [Figure(place + shift, angle_of(shift), number_text(deflections.max(), 3), layout.model.units.length)]


def paint_force_diagram(painter: QPainter, layout: Layout, response: Response, layer: Layer) -> list[Figure]:
    """Returns the values to be written, the greatest first."""
    diagrams = response.diagrams()
    length = response.structure.typical_length
    typical_force = max(np.abs(diagrams[Layer.AXIAL_FORCE]).max(), np.abs(diagrams[Layer.MOMENT]).max() / length)
    is_moment = layer == Layer.MOMENT
    typical_value = typical_force * length if is_moment else typical_force
    if np.abs(diagrams[layer]).max() <= _ROUNDING * typical_value:
        return []
    diagram = _Diagram(layout, response.places, diagrams[layer], is_moment)
    diagram.paint(painter)
    return diagram.figures()


def write_figures(painter: QPainter, labels: Labeller, figures: list[Figure]) -> None:
    """The first gives the unit for all."""
    for rank, figure in enumerate(figures[:_MOST_FIGURES]):
        if not any(_repeats(figure, earlier) for earlier in figures[:rank]):
            text = f"{figure.number} {figure.unit}" if rank == 0 else figure.number
            labels.write(painter, text, figure.place, figure.side, 3, theme.colours().accent, theme.font(0.9))


def _repeats(figure: Figure, earlier: Figure) -> bool:
    """Two ends that meet have one value, which is written once."""
    return figure.number == earlier.number and (figure.place - earlier.place).manhattanLength() < _SAME_PLACE


class _Diagram:
    """A moment stands on the side that it stretches, and a positive force above or to the left of its member."""

    def __init__(self, layout: Layout, shares: Floats, values: Floats, is_moment: bool) -> None:
        """``values`` is (members, points), at these shares of the members' lengths."""
        self._layout = layout
        self._values = values
        self._is_moment = is_moment
        self._greatest = np.abs(values).max()
        self._pixels_per_unit = clamped(0.3 * layout.typical_length, 6.0, 40.0) / self._greatest
        #: (members, points, 2)
        self._baselines = layout.points_at(shares)
        #: The unit vector towards each member's positive values: (members, 2).
        self._positive_sides = self._sides()

    def paint(self, painter: QPainter) -> None:
        colours = theme.colours()
        if self._is_moment:
            self._paint_areas(painter, self._values, colours.accent)
        else:
            self._paint_areas(painter, np.maximum(self._values, 0.0), colours.accent)
            self._paint_areas(painter, np.minimum(self._values, 0.0), colours.failure)

    def figures(self) -> list[Figure]:
        greatest_first = np.argsort(-np.abs(self._values).max(axis=1)).tolist()
        count = 1 if is_dense(self._layout) else _MOST_FIGURES
        return [
            self._figure(member, place, value)
            for member in greatest_first[:count]
            for place, value in self._notable_values(member)
            if abs(value) > _SMALLEST_FIGURE * self._greatest
        ]

    def _sides(self) -> Floats:
        layout = self._layout
        left: Floats = layout.chords[:, ::-1] * (1, -1) / np.maximum(layout.lengths, 1e-9)[:, None]
        if self._is_moment:
            return -left
        return np.where((left @ _UP_OR_LEFT > 0)[:, None], left, -left)

    def _notable_values(self, member: int) -> list[tuple[Floats, float]]:
        """The extremes and the ends, each with its place; or the middle of a member whose value does not change."""
        values = self._values[member]
        if np.ptp(values) < _STEADY * self._greatest:
            return [(self._layout.lines[member].mean(axis=0), values[0])]
        points = [int(np.abs(values).argmax()), int(values.argmax()), int(values.argmin()), 0, len(values) - 1]
        return [(self._baselines[member, point], values[point]) for point in dict.fromkeys(points)]

    def _figure(self, member: int, on_member: Floats, value: float) -> Figure:
        side = self._positive_sides[member] * np.sign(value)
        place = on_member + side * abs(value) * self._pixels_per_unit
        number = number_text(abs(value) if self._is_moment else value, 3)
        unit = self._layout.model.units.label(MOMENT if self._is_moment else FORCE)
        return Figure(QPointF(*place), angle_of(QPointF(*side)), number, unit)

    def _paint_areas(self, painter: QPainter, values: Floats, colour: str) -> None:
        """Outlines and smooth edges cost most in a dense drawing, where they cannot be seen."""
        heights = self._pixels_per_unit * values
        curves = self._baselines + heights[..., None] * self._positive_sides[:, None]
        outlines = np.concatenate([self._baselines[:, :1], curves, self._baselines[:, -1:]], axis=1)
        is_visible = np.abs(heights).max(axis=1) > _THINNEST_AREA
        dense = is_dense(self._layout)
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, not dense)
        painter.setPen(QPen(Qt.PenStyle.NoPen) if dense else theme.pen(colour, 1.0))
        painter.setBrush(theme.faded(colour, 0.45 if dense else 0.16))
        polygon, polygon_corners = polygon_with_array(outlines.shape[1])
        for outline in outlines[is_visible]:
            polygon_corners[:] = outline
            painter.drawPolygon(polygon)
        painter.restore()
