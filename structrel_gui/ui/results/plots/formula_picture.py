"""A model's formulas in a plane of the normalized space."""

from collections.abc import Sequence
from functools import partial
from itertools import compress

import numpy as np
from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QPainter

from ....arrays import Floats
from ....failure.formulas.design_points import FormulaPoint
from ....failure.formulas.system import FormulaSystem
from ....failure.modes import Mode
from ....model.message import Message
from ....probability.space import Planes
from ....reporting.notation import beta_text
from ...widgets import theme
from .level_sets import Grid, side_for
from .limit_states import LimitState
from .section import Section
from .section_plot import Line, SectionPlot, parabola

_MOST_MARKED = 8
# The grid reaches this far beyond the points that are shown, which is past the corners of the first view.
_BEYOND = 6.0
# Design points nearer to each other than this many deviations share a dot.
_SAME_PLACE = 0.08
_THUMBNAIL_SIDE = 90
_AROUND = np.array([(1, 1), (-1, 1), (1, -1), (-1, -1)])


def _grid(system: FormulaSystem, section: Section, point: FormulaPoint | None, box: QRectF, side: int) -> Grid:
    """Of the point's own part, or else of the whole."""

    def margin(places: Floats) -> Floats:
        u = places @ section.axes
        if point is not None:
            return np.asarray(system.values_at(point.part.cut, u, is_rough=True).max(axis=1))
        return np.asarray(system.values_at(list(system.formulas.values()), u, is_rough=True).min(axis=1))

    return Grid.of(margin, box, side)


class FormulaPicture:
    def __init__(self, system: FormulaSystem, modes: Sequence[Mode], selected: FormulaPoint | None) -> None:
        """``modes`` are all of the run's, by rising β."""
        self._system = system
        numbered = [(number, mode, mode.formula) for number, mode in enumerate(modes, start=1) if mode.formula]
        # While a run is played, a node can be selected before its mode has come.
        self._selected = next((point for _, _, point in numbered if point is selected), None)
        numbered.sort(key=lambda each: each[2] is not selected)
        self._points = [point for _, _, point in numbered[:_MOST_MARKED]]
        self._numbers = {mode.node: number for number, mode, _ in numbered}
        #: The selected one first.
        self.states = [_state(number, mode, point) for number, mode, point in numbered[:_MOST_MARKED]]

    def draw(self, plot: SectionPlot, section: Section) -> list[str]:
        """Returns the sentences of the caption."""
        colours = theme.colours()
        places = [section.axes @ point.point for point in self._points]
        in_plane = [
            np.isclose(np.linalg.norm(p), np.linalg.norm(q.point), atol=1e-3)
            for p, q in zip(places, self._points, strict=True)
        ]
        reach = max((float(np.linalg.norm(place)) for place in places[:1]), default=3.0)
        shown = [p for p, is_in in zip(places, in_plane, strict=True) if is_in and np.linalg.norm(p) < reach + 2]
        box = QRectF(-1, -1, 2, 2).adjusted(*((reach + _BEYOND) * np.array([-1, -1, 1, 1])))
        side = side_for(self._system.space.dimension)
        whole = _grid(self._system, section, None, box, side)
        plot.addItem(whole.safe_item())
        plot.curves([whole.curve()], colours.failure, 1.3)
        sentences = ["The solid curve is g = 0, and the tinted side is safe."]
        if self._selected is not None:
            own = whole if len(self._system.parts) == 1 else _grid(self._system, section, self._selected, box, side)
            plot.curves([own.curve()], colours.accent, 2.4)
            if in_plane[0]:
                sentences += self._draw_approximations(plot, section, self._selected)
            sentences.append(self._draw_steps(plot, section, self._selected))
        marked = [(state, place) for state, place, is_in in zip(self.states, places, in_plane, strict=True) if is_in]
        while marked:
            _, place = marked[0]
            is_here = [np.linalg.norm(other - place) < _SAME_PLACE for _, other in marked]
            self._mark(plot, [state for state, _ in compress(marked, is_here)], place)
            marked = [each for each, is_done in zip(marked, is_here, strict=True) if not is_done]
        plot.name_region(whole.is_safe_at, "safe", colours.safe)
        plot.dot(np.zeros(2), colours.ink, 9, "+")
        plot.frame(np.array([(-1.0, -1.0), (1.0, 1.0), *(shown or reach * _AROUND)]))
        return sentences

    def _mark(self, plot: SectionPlot, states: list[LimitState], place: Floats) -> None:
        """One dot for all the modes at this place. It can be clicked, and has their numbers if there are several."""
        state = states[0]
        colour = theme.colours().accent if state is self.states[0] and self._selected else theme.colours().failure
        distance = float(np.linalg.norm(place))
        plot.dot(place, colour)
        plot.lines.append(Line(state, place / (distance or 1.0), distance, np.array([place, place])))
        if len(self.states) > 1:
            numbers = sorted(self._numbers[each.target] for each in states)
            together = Message("modes {numbers}", numbers=", ".join(map(str, numbers)))
            name = together if len(states) > 1 else state.short_name
            plot.write(name, colour, partial(_beside, place, 20 + 10 * len(states)))

    def _draw_approximations(self, plot: SectionPlot, section: Section, point: FormulaPoint) -> list[str]:
        colour = theme.colours().accent
        place = section.axes @ point.point
        plot.curves([np.array([(0, 0), place])], colour, 1.2, Qt.PenStyle.DashLine)
        if len(point.part.cut) > 1:
            return []
        plot.write(Message("β = {beta}", beta=beta_text(point.beta, 2)), colour, partial(_off_the_ray, place))
        normal = section.normals(point.plane)[0]
        if np.linalg.norm(normal) < 0.99:  # a design point at the origin lies in every plane
            return []
        plot.curves([parabola(normal, point.beta, 0.0)], colour, 1.0, Qt.PenStyle.DashLine)
        step = 1e-2 * np.array([-normal[1], normal[0]]) @ section.axes
        values = self._system.values_at(point.part.cut, point.point + np.outer((-1, 0, 1), step))[:, 0]
        slope = np.linalg.norm(point.search.iterates[-1].gradients)
        if np.isfinite(values).all() and step.any():
            curvature = float(values @ (1, -2, 1) / (step @ step) / slope)
            plot.curves([parabola(normal, point.beta, curvature)[1:-1]], colour, 1.8, Qt.PenStyle.DotLine)
        return ["Dashed: FORM. Dotted: SORM."]

    def _draw_steps(self, plot: SectionPlot, section: Section, point: FormulaPoint) -> str:
        colour = theme.colours().caution
        steps = np.array([iterate.point for iterate in point.search.iterates]) @ section.axes.T
        plot.curves([steps], colour, 1.3)
        for number in steps_apart(steps, 0.3):
            plot.dot(steps[number], colour, 6)
            plot.write(str(number), colour, partial(_beside, steps[number], 11))
        return "Amber: FORM's steps, by number."


def steps_apart(steps: Floats, gap: float) -> list[int]:
    """The numbers of those steps that lie clear of the last one and of each other."""
    kept = [len(steps) - 1]
    for number, step in enumerate(steps):
        if (np.linalg.norm(steps[kept] - step, axis=1) > gap).all():
            kept.append(number)
    return kept[1:]


def _beside(place: Floats, pixels: float, pixel: float) -> Floats:
    offsets = np.array([(1, 0.4), (-1, -0.4), (-1, 0.4), (1, -0.4), (0, 1), (0, -1)]) * (pixels + 4, 15)
    return np.asarray(place + pixel * np.concatenate([offsets, 1.7 * offsets]))


def _off_the_ray(place: Floats, pixel: float) -> Floats:
    """Beside the middle of the ray to this place."""
    across = np.array([-place[1], place[0]]) / (np.linalg.norm(place) or 1.0)
    return np.asarray(place / 2 + pixel * np.outer((1, -1, 1.6, -1.6), across * (34, 12)))


def _state(number: int, mode: Mode, point: FormulaPoint) -> LimitState:
    name = Message("mode {number}", number=number)
    plane = point.plane if len(point.part.cut) == 1 or not point.point.any() else Planes.through(point.point)
    return LimitState(name, plane, None, "mode", mode.node, name)


def paint_formulas(painter: QPainter, room: QRectF, system: FormulaSystem, point: FormulaPoint | None) -> None:
    """The safe set round the origin, with this design point and its own curve."""
    space = system.space
    if not space.dimension:
        return
    colours = theme.colours()
    leading = [] if point is None or space.dimension <= 2 else [point.point[None]]
    section = Section.through(np.concatenate([*leading, space.directions]))
    place = np.zeros(2) if point is None else section.axes @ point.point
    scale = room.height() / 2 / max(1.35 * float(np.linalg.norm(place)), 4.5)
    box = QRectF(-room.width() / 2 / scale, -room.height() / 2 / scale, room.width() / scale, room.height() / scale)
    whole = _grid(system, section, None, box, _THUMBNAIL_SIDE * (1 + (room.height() > 100)))
    own = whole if point is None else _grid(system, section, point, box, _THUMBNAIL_SIDE)
    painter.save()
    painter.setRenderHints(QPainter.RenderHint.Antialiasing | QPainter.RenderHint.SmoothPixmapTransform)
    painter.translate(room.center())
    painter.scale(1, -1)
    painter.drawImage(room.translated(-room.center()), whole.safe_image())
    width = max(room.height() / 70, 1.25)
    painter.setPen(theme.pen(colours.ink, width))
    painter.drawLines([QLineF(*ends) for ends in (scale * own.segments()).reshape(-1, 4).tolist()])
    painter.setPen(theme.pen(colours.muted, width))
    painter.drawLine(QLineF(0, 0, *(scale * place)))
    for spot, colour, size in ((np.zeros(2), colours.muted, 2.5), (place, colours.failure, 4.0 * bool(point))):
        if size:
            painter.setPen(theme.pen(colour, size * width))
            painter.drawPoint(QLineF(0, 0, *(scale * spot)).p2())
    painter.restore()
