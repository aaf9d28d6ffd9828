"""Draws one section of the normalized space."""

from collections.abc import Callable, Iterable, Sequence
from functools import partial
from typing import Any, NamedTuple

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPolygonF
from PySide6.QtWidgets import QGraphicsPolygonItem

from ....arrays import Flags, Floats
from ....methods.core.events import BulgePlaced, Sampled
from ....model.message import Message
from ....probability.space import NormalSpace
from ....reporting.notation import beta_text
from ...widgets import theme
from ...widgets.translation import tr
from .limit_states import LimitState, Picture
from .plot_widget import Plot
from .section import FAR, RAYS, Section, safe_polygon, star_polygon

_DASHED = Qt.PenStyle.DashLine
_DOTTED = Qt.PenStyle.DotLine
# Along a straight line: close together near its foot, where it is clicked and labelled, and then far out.
_ALONG = np.concatenate([[-FAR], np.linspace(-14, 14, 113), [FAR]])
# The rays, in this order, on which a circle is named: from down and to the right, round through the safe side.
_ALONG_A_CIRCLE = [158, 150, 165, 143, 68, 75, 60, 112]
# A name takes at most this share of the width.
_LONGEST_NAME = 0.62
_CORNERS = np.array([(1, 1), (-1, 1), (1, -1), (-1, -1)])
_GAP = np.full((1, 2), np.nan)


class Line(NamedTuple):
    state: LimitState
    #: The unit normal and the distance from the origin of its tangent plane in this section.
    normal: Floats
    distance: float
    points: Floats  # (n, 2), with NaN where a curve is out of reach


class _Label(NamedTuple):
    item: Any
    #: Its text, and then shorter ones for where that finds no room.
    texts: Sequence[str]
    #: Its candidate positions, for the size of a pixel.
    places: Callable[[float], Floats]
    #: The corners of a region that it must stay within.
    region: Floats | None = None
    #: It has no ground of its own, and so keeps clear of the limit states.
    is_plain: bool = False


class SectionPlot(Plot):
    def __init__(self, on_pick: Callable[[LimitState], None]) -> None:
        super().__init__()
        self._on_pick = on_pick
        self.lines: list[Line] = []
        self._labels: list[_Label] = []
        self._spots: list[Floats] = []
        self.setMinimumSize(120, 120)
        for side in ("left", "bottom"):  # the circles are the scale
            self.getAxis(side).setStyle(showValues=False, tickLength=0)
        self.setAspectLocked(True)
        self.disableAutoRange()
        self.scene().sigMouseClicked.connect(self._clicked)
        self.getViewBox().sigTransformChanged.connect(self._place_labels)

    def start_over(self, centre: Floats | None = None) -> None:
        """Only the circles of equal density."""
        centre = np.zeros(2) if centre is None else centre
        self.clear()
        self.restyle()
        self.lines = []
        self._labels = []
        self._spots = [centre]
        self.curves([centre + radius * RAYS for radius in range(1, 9)], theme.faded(theme.colours().muted, 0.25))
        self.curves(
            [centre + np.outer((-FAR, FAR), axis) for axis in np.eye(2)], theme.faded(theme.colours().muted, 0.25)
        )
        self._centre = centre

    @property
    def texts(self) -> list[str]:
        """Those that have found room."""
        return [label.item.toPlainText() for label in self._labels if label.item.isVisible()]

    def show_nothing(self, why: str) -> None:
        self.name_axes("", "")
        self.write(why, theme.colours().muted, lambda _: np.zeros((1, 2)))
        self._labels[-1].item.setTextWidth(150)
        self._spots = []
        self.setRange(QRectF(-4, -4, 8, 8), padding=0)
        self._place_labels()

    def draw_samples(self, section: Section, batches: Sequence[Sampled]) -> None:
        colours = theme.colours()
        for points, colour, size in (
            ([batch.safe for batch in batches], theme.faded(colours.muted, 0.4), 2.5),
            ([batch.failed for batch in batches], theme.faded(colours.failure, 0.6), 3.5),
        ):
            self.addItem(
                pg.ScatterPlotItem(*(np.concatenate(points) @ section.axes.T).T, size=size, pen=None, brush=colour)
            )

    def draw_searches(self, section: Section, searches: Iterable[list[Floats]], bulges: Sequence[BulgePlaced]) -> None:
        """Each bulge where the plane cuts it, and each search's steps projected on the plane."""
        colour = theme.colours().caution
        circles = []
        for bulge in bulges:
            centre = section.axes @ bulge.centre
            if (square := bulge.radius**2 - bulge.centre @ bulge.centre + centre @ centre) > 0:
                circles.append(centre + np.sqrt(square) * RAYS)
        self.curves(circles, colour, 1.2, _DOTTED)
        paths = [np.array(steps) @ section.axes.T for steps in searches]
        self.curves(paths, theme.faded(colour, 0.45))
        if paths:
            self.addItem(pg.ScatterPlotItem(*np.concatenate(paths).T, size=3, pen=None, brush=theme.faded(colour, 0.7)))

    def draw_limit_states(self, section: Section, space: NormalSpace, picture: Picture) -> None:
        colours = theme.colours()
        curves = self._draw_safe_set(section, space, picture)
        design_points: list[tuple[Line, str]] = []
        for state, curve in zip(picture.states, curves, strict=True):
            normal = section.normals(state.plane)[0]
            beta = float(state.plane.betas[0])
            size = float(np.linalg.norm(normal))
            if abs(beta) >= FAR * size:
                continue
            normal = normal / size
            distance = beta / size
            line = Line(state, normal, distance, parabola(normal, distance, 0.0) if curve is None else curve)
            colour = {"selected": colours.accent, "element": colours.ink, "mode": colours.failure}[state.role]
            self.curves([line.points], colour, 2.4 if state.role == "selected" else 1.1)
            self.add_line(line, colour)
            if size > 1 - 1e-6:
                design_points.append((line, colour))
        for rank, (line, colour) in enumerate(design_points):
            rival = design_points[min(rank ^ 1, len(design_points) - 1)][0]
            self._mark_design_point(line, colour, rival if rank < 2 else None)
        if design_points and not space.is_linear:
            self._draw_approximations(section, space, *design_points[0])
        self.addItem(pg.ScatterPlotItem([0], [0], brush=colours.ink, size=9, symbol="+", pen=None, antialias=True))
        feet = sorted((line.distance * line.normal for line in self.lines), key=lambda point: point @ point)
        # A far limit state must not shrink those that matter; the first is the selected one, and always shows.
        reach = np.linalg.norm(feet[0]) + 3 if feet else 0.0
        near = [point for point in (*feet[:3], *self._spots[2:3]) if np.linalg.norm(point) <= reach]
        self.frame(np.array([(-1.0, -1.0), (1.0, 1.0), *near, *self._spots[:2]]))

    def frame(self, shown: Floats) -> None:
        """Bring these points into view. The circles are named last, where there is still room."""
        reach = np.abs(shown - self._centre).max() + 2
        for radius in range(1, min(int(reach), 8) + 1):
            places = self._centre + radius * RAYS[_ALONG_A_CIRCLE]
            item = self._text(theme.colours().muted, 0.82, is_plain=True)
            self._labels.append(_Label(item, [f"β = {radius}"], partial(_fixed, places), is_plain=True))
        labels, self._labels = self._labels, []  # or each change of the range would place them
        self.setRange(QRectF(QPointF(*shown.min(axis=0) - 1.4), QPointF(*shown.max(axis=0) + 1.4)), padding=0.04)
        self._labels = labels
        self._place_labels()

    def fill_region(self, corners: Floats, meaning: str, colour: str) -> None:
        """With its meaning written on it, as far from the limit states as the view allows."""
        safe = QGraphicsPolygonItem(QPolygonF([QPointF(x, y) for x, y in corners]))
        safe.setBrush(theme.faded(colour, 0.16))
        safe.setPen(pg.mkPen(None))
        safe.setZValue(-1)
        self.addItem(safe)
        self._labels.append(
            _Label(self._text(colour, 0.95, is_plain=True), [meaning], self._all_over, corners, is_plain=True)
        )

    def name_region(self, contains: Callable[[Floats], Flags], meaning: str, colour: str) -> None:
        """For a region of any shape. ``contains`` takes points (..., 2)."""
        item = self._text(colour, 0.95, is_plain=True)
        item.setText(tr(meaning))
        corners = _CORNERS * (np.array(item.textItem.boundingRect().size().toTuple()) / 2 + 6)

        def places(pixel: float) -> Floats:
            anywhere = self._all_over(pixel)
            return np.asarray(anywhere[contains(anywhere[:, None] + pixel * corners).all(axis=1)])

        self._labels.append(_Label(item, [meaning], places))

    def dot(self, point: Floats, colour: str, size: float = 8, symbol: str = "o") -> None:
        """A marker that labels keep clear of."""
        self._spots.append(point)
        self.addItem(
            pg.ScatterPlotItem(*point[:, None], brush=colour, size=size, symbol=symbol, pen=None, antialias=True)
        )

    def write(self, text: str, colour: str, places: Callable[[float], Floats], short: str = "") -> None:
        """``places`` gives its candidate positions for the size of a pixel."""
        self._labels.append(_Label(self._text(colour, 0.85), [text, short or text], places))

    def _all_over(self, _: float) -> Floats:
        """Points that cover the view, from its lower left corner on."""
        view = self.getViewBox().viewRect()
        shares = np.array([(x, y) for x in np.linspace(0.2, 0.8, 7) for y in np.linspace(0.08, 0.92, 10)])
        shares = shares[np.argsort(shares.sum(axis=1), kind="stable")]
        return np.asarray((view.left(), view.top()) + shares * (view.width(), view.height()))

    def _draw_safe_set(self, section: Section, space: NormalSpace, picture: Picture) -> list[Floats | None]:
        """Returns the curve of each limit state that is not straight, since the same rays give both."""
        curved = [state.row for state in picture.states if state.row is not None and not space.is_linear]
        bounding = (
            []
            if space.is_linear or picture.rows is None or picture.bounding.betas.min(initial=1) <= 0
            else list(picture.rows)
        )
        crossings = (
            section.crossings(space, np.array(curved + bounding)) if curved or bounding else np.zeros((0, len(RAYS)))
        )
        if bounding:
            corners = star_polygon(crossings[len(curved) :])
        else:
            corners = safe_polygon(section.normals(picture.bounding), picture.bounding.betas)
        if len(picture.bounding.betas):
            self.fill_region(corners, picture.meaning, theme.colours().safe)
        radii = iter(crossings)
        return [
            None if space.is_linear or state.row is None else next(radii)[:, None] * RAYS for state in picture.states
        ]

    def _draw_approximations(self, section: Section, space: NormalSpace, line: Line, colour: str) -> None:
        """FORM's tangent and SORM's parabola at one design point."""
        if line.state.row is None:
            return
        point = line.distance * line.normal @ section.axes
        across = _across(line.normal) @ section.axes
        curvature = (
            across
            @ space.hessian(line.state.row, point)
            @ across
            / np.linalg.norm(space.tangent(line.state.row, point))
        )
        self.curves([parabola(line.normal, line.distance, 0.0)], colour, 1.0, _DASHED)
        self.curves([parabola(line.normal, line.distance, float(curvature))[1:-1]], colour, 1.8, _DOTTED)

    def _mark_design_point(self, line: Line, colour: str, rival: Line | None) -> None:
        """With a ``rival``, its β is written too, on the side of its ray that faces away from the rival's."""
        point = line.distance * line.normal
        self.dot(point, colour)
        if rival is not None:
            self.curves([np.array([(0, 0), point])], colour, 1.2, _DASHED)
            side = -1 if _across(line.normal) @ rival.normal * rival.distance >= 0 else 1
            shifts = side * np.outer((11, 24, 36, -11, -24), _across(line.normal))
            text = Message("β = {beta}", beta=beta_text(line.distance, 2))
            self._labels.insert(0, _Label(self._text(colour, 0.95), [text], lambda pixel: point / 2 + pixel * shifts))

    def add_line(self, line: Line, colour: str) -> None:
        """Name a limit state, and let it be clicked."""
        self.lines.append(line)
        # The far ends come first, which keeps the middle of the picture clear.
        points = line.points[np.isfinite(line.points).all(axis=1)]
        places = points[np.argsort(-np.linalg.norm(points - line.distance * line.normal, axis=1))]
        name = line.state.short_name if line.state.role == "mode" and line.state.short_name else line.state.name
        self.write(name, colour, lambda _: places, line.state.short_name)

    def curves(
        self,
        curves: Sequence[Floats],
        colour: str | QColor,
        width: float = 1.0,
        style: Qt.PenStyle = Qt.PenStyle.SolidLine,
    ) -> None:
        if curves:
            points = np.concatenate([part for curve in curves for part in (curve, _GAP)])
            pen = pg.mkPen(colour, width=width, style=style)
            self.addItem(pg.PlotCurveItem(*points.T, connect="finite", pen=pen, antialias=True))

    def _text(self, colour: str, size: float, is_plain: bool = False) -> Any:
        """Unless it is plain, it has a ground of its own, so that it can stand on its line."""
        ground = None if is_plain else theme.faded(theme.colours().paper, 0.85)
        item = pg.TextItem("", colour, anchor=(0.5, 0.5), fill=ground)
        item.setFont(theme.font(size))
        item.textItem.document().setDocumentMargin(1)
        item.setZValue(1)
        self.addItem(item, ignoreBounds=True)
        return item

    def _place_labels(self) -> None:
        """Put each label at the first of its places that is free and in view; hide it if there is none."""
        view = self.getViewBox()
        pixel = view.viewPixelSize()[0]
        taken = [QRectF(x - 6 * pixel, y - 6 * pixel, 12 * pixel, 12 * pixel) for x, y in self._spots]
        for label in self._labels:
            box = self._free_place(label, pixel, view.viewRect(), taken)
            label.item.setVisible(box is not None)
            if box is not None:
                taken.append(box)
                label.item.setPos(box.center())

    def _free_place(self, label: _Label, pixel: float, view: QRectF, taken: list[QRectF]) -> QRectF | None:
        """This leaves the label with the text that fits there."""
        places = label.places(pixel)
        in_view = (np.abs(places - view.center().toTuple()) < np.array(view.size().toTuple()) / 2).all(axis=1)
        if not in_view.any():
            return None
        region = None if label.region is None else QPolygonF([QPointF(x, y) for x, y in label.region])
        for text in dict.fromkeys(label.texts):
            label.item.setText(tr(text))
            size = label.item.textItem.boundingRect().size() * pixel
            if size.width() > _LONGEST_NAME * view.width() and text != label.texts[-1]:
                continue
            is_clear = self._clear_of_lines(places, np.array(size.toTuple()) / 2) if label.is_plain else in_view
            for x, y in places[in_view & is_clear].tolist():
                box = QRectF(QPointF(x - size.width() / 2, y - size.height() / 2), size)
                is_free = view.contains(box) and not any(map(box.intersects, taken))
                if is_free and (region is None or QPolygonF(box).subtracted(region).isEmpty()):
                    return box
        return None

    def _clear_of_lines(self, places: Floats, half_size: Floats) -> Flags:
        """Whether a box at each of the places (count, 2) misses every limit state, each taken as its tangent."""
        normals = np.array([line.normal for line in self.lines]).reshape(-1, 2)
        distances = np.array([line.distance for line in self.lines])
        gaps = np.abs((places - self._centre) @ normals.T - distances)
        return np.asarray((gaps > np.abs(normals) @ half_size).all(axis=1))

    def _clicked(self, event: Any) -> None:
        view = self.getViewBox()
        point = np.array(view.mapSceneToView(event.scenePos()).toTuple())
        gaps = [np.inf if line.state.role == "fixed" else _distance_to(line.points, point) for line in self.lines]
        if gaps and min(gaps) <= 6 * view.viewPixelSize()[0]:
            self._on_pick(self.lines[int(np.argmin(gaps))].state)


def _fixed(places: Floats, _: float) -> Floats:
    return places


def _across(normal: Floats) -> Floats:
    return np.array([-normal[1], normal[0]])


def parabola(normal: Floats, distance: float, curvature: float) -> Floats:
    return np.outer(distance + curvature * _ALONG**2 / 2, normal) + np.outer(_ALONG, _across(normal))


def _distance_to(curve: Floats, point: Floats) -> float:
    starts = curve[:-1]
    chords = np.diff(curve, axis=0)
    shares = np.clip(np.vecdot(point - starts, chords) / (np.vecdot(chords, chords) + 1e-300), 0, 1)
    return float(np.nan_to_num(np.linalg.norm(starts + shares[:, None] * chords - point, axis=1), nan=np.inf).min())
