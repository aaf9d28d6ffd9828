"""The normalized space at the selected node: limit states, the safe set, and β as a distance."""

from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QPolygonF
from PySide6.QtWidgets import QGraphicsPolygonItem, QSizePolicy, QWidget

from ...arrays import Floats
from ...formats.notation import beta_text
from ...probability.space import NormalSpace, Planes
from .. import theme
from ..analysis import Analysis
from ..fields import ChoiceField
from ..widgets import column, label, plain_tip, row
from .limit_states import MOST_MODES, LimitState, limit_states
from .plot_widget import Plot
from .section import Section, safe_polygon

_FAR = 200.0  # lines are drawn this far each way
_DESIGN_POINTS = "Design points"


class NormalSpacePanel(QWidget):
    def __init__(self, analysis: Analysis) -> None:
        super().__init__()
        self._analysis = analysis
        self._axes: list[str | None] = [None, None]  # the two chosen variables
        self._drawn: object = None
        #: Each limit state drawn, with its unit normal and its distance from the origin in this section.
        self.lines: list[tuple[LimitState, Floats, float]] = []
        self._labels: list[Any] = []
        self.plot = Plot()
        self.plot.setAspectLocked(True)
        self.plot.disableAutoRange()
        self.caption = label(muted=True, wrap=True)
        self.caption.setFont(theme.font(0.9))
        self.caption.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.first_axis = ChoiceField(lambda: self._choices(0), lambda: self._axes[:1], lambda v: self._choose(0, v))
        self.second_axis = ChoiceField(lambda: self._choices(1), lambda: self._axes[1:], lambda v: self._choose(1, v))
        self.first_axis.setAccessibleName("plane, or its first variable")
        self.second_axis.setAccessibleName("second variable")
        self.first_axis.setMinimumContentsLength(9)
        #: Goes into the title bar of the dock.
        self.controls = [self.first_axis, self.second_axis]
        self.setLayout(column(self.plot, row(self.caption, margin=4)))
        self.plot.scene().sigMouseClicked.connect(self._clicked)
        self.plot.getViewBox().sigTransformChanged.connect(self._place_labels)
        analysis.reset.connect(self.redraw)
        analysis.node_changed.connect(self.redraw)
        analysis.grew.connect(self._redraw_if_outgrown)
        self.redraw()

    def redraw(self) -> None:
        self.plot.clear()
        self.plot.restyle()
        self.lines, self._labels = [], []
        space = self._space()
        if space is None or not set(self._axes) <= {None, *space.axis_names}:
            self._axes = self._axes if space is None else [None, None]
        for field in self.controls:
            field.refresh()
        self.first_axis.setVisible(space is not None and space.dimension > 2)
        self.second_axis.setVisible(space is not None and space.dimension > 2 and self._axes[0] is not None)
        self._draw_circles()
        if space is None or not space.dimension:
            self.caption.setText(
                "Limit states appear here in a reliability run." if space is None else "No variable is random."
            )
            self.plot.name_axes("", "")
            self.plot.setRange(QRectF(-4, -4, 8, 8), padding=0)
            return
        self._drawn = self._content()
        states, bounding = limit_states(self._analysis)
        section = self._section(space, states)
        if self._analysis.batches:
            self._draw_samples(section)
        self._draw(section, states, bounding)

    def _space(self) -> NormalSpace | None:
        snapshot = self._analysis.snapshot
        return snapshot.stage.system.space if snapshot else None

    def _choices(self, axis: int) -> dict[str | None, str]:
        space = self._space()
        names = [name for name in (space.axis_names if space else ()) if axis == 0 or name != self._axes[0]]
        return ({None: _DESIGN_POINTS} if axis == 0 else {}) | {name: name for name in names}

    def _choose(self, axis: int, name: str | None) -> None:
        self._axes[axis] = name
        if self._axes[1] in (None, self._axes[0]):
            self._axes[1] = next(iter(self._choices(1)), None)
        self.redraw()

    def _content(self) -> object:
        """What can change in the picture while a run goes on."""
        analysis = self._analysis
        points = sum(len(batch.safe) + len(batch.failed) for batch in analysis.batches)
        return analysis.tree.modes[:MOST_MODES], points, len(analysis.tree.children(analysis.node))

    def _redraw_if_outgrown(self) -> None:
        if self._analysis.snapshot and self._content() != self._drawn:
            self.redraw()

    def _section(self, space: NormalSpace, states: list[LimitState]) -> Section:
        """The plane to show. Says in the caption and on the axes which one it is."""
        if space.dimension > 2 and self._axes[0] is None and states:
            section = Section.through(np.concatenate([*(state.plane.alphas for state in states), space.directions]))
            names = [states[index].name for index in section.sources if index < len(states)]
            self.plot.name_axes("", "")
            caption = (
                f"The plane through the origin and the design point{'s' * (len(names) > 1)} of {' and '.join(names)}."
            )
        else:
            names = [n for n in self._axes if n] if self._axes[0] and space.dimension > 2 else space.axis_names[:2]
            directions = space.directions[[space.axis_names.index(name) for name in names]]
            section = Section.through(directions)
            correlated = len(names) > 1 and abs(directions[0] @ directions[1]) > 1e-9
            second = "" if len(section.sources) < 2 else f"u({names[1]}{f' | {names[0]}' * int(correlated)})"
            self.plot.name_axes(f"u({names[0]})", second)
            caption = f"The plane of {' and '.join(names)}"
            if len(section.sources) < 2:
                caption = f"Only the horizontal axis has a meaning: {' and '.join(names)} can vary in one direction"
            elif space.dimension > 2:
                caption += ", with the others at their means given these"
            caption += "."
        self.caption.setText(caption)
        self.setToolTip(plain_tip("Green is safe. Circles are lines of equal density, at distances 1, 2, 3 …"))
        return section

    def _draw_samples(self, section: Section) -> None:
        """Monte Carlo's samples, projected on the plane. One that lies off it can fail on every line's safe side."""
        c, batches = theme.colours(), self._analysis.batches
        for points, colour, size in (
            ([b.safe for b in batches], theme.faded(c.muted, 0.4), 2.5),
            ([b.failed for b in batches], theme.faded(c.failure, 0.85), 4),
        ):
            projected = np.concatenate(points) @ section.axes.T
            self.plot.addItem(pg.ScatterPlotItem(*projected.T, size=size, pen=None, brush=colour))
        self.caption.setText(f"{self.caption.text()} Samples are projected on it; red ones collapsed.")

    def _draw_circles(self) -> None:
        turn = np.linspace(0, 2 * np.pi, 73)
        rings = np.outer(np.arange(1, 9), np.append(np.exp(1j * turn), np.nan)).ravel()
        pen = pg.mkPen(theme.faded(theme.colours().muted, 0.25))
        self.plot.addItem(pg.PlotCurveItem(rings.real, rings.imag, connect="finite", pen=pen, antialias=True))

    def _draw(self, section: Section, states: list[LimitState], bounding: Planes) -> None:
        c = theme.colours()
        corners = safe_polygon(section.normals(bounding), np.clip(bounding.betas, -1e6, 1e6), _FAR)
        safe = QGraphicsPolygonItem(QPolygonF([QPointF(x, y) for x, y in corners]))
        safe.setBrush(theme.faded(c.safe, 0.16))
        safe.setPen(pg.mkPen(None))
        self.plot.addItem(safe)
        design_points = []
        for state in states:
            normal, beta = section.normals(state.plane)[0], float(state.plane.betas[0])
            size = float(np.linalg.norm(normal))
            if abs(beta) >= _FAR * size:
                continue
            normal, distance = normal / size, beta / size
            colour = {"selected": c.accent, "element": c.ink, "mode": c.failure}[state.role]
            ends = distance * normal + np.outer([-_FAR, _FAR], (-normal[1], normal[0]))
            pen = pg.mkPen(colour, width=2.4 if state.role == "selected" else 1.1)
            self.plot.addItem(pg.PlotCurveItem(*ends.T, pen=pen, antialias=True))
            self.lines.append((state, normal, distance))
            self._add_label(state.name, colour)
            if size > 1 - 1e-6:
                design_points.append((beta, distance * normal, colour))
        for beta, point, colour in design_points[:2]:
            pen = pg.mkPen(colour, width=1.2, style=Qt.PenStyle.DashLine)
            self.plot.addItem(pg.PlotCurveItem([0, point[0]], [0, point[1]], pen=pen, antialias=True))
            self._add_label(f"β = {beta_text(beta, 2)}", colour, point)
        spots = [{"pos": point, "brush": pg.mkBrush(colour), "size": 8} for _, point, colour in design_points]
        origin = {"pos": (0, 0), "brush": pg.mkBrush(c.ink), "size": 9, "symbol": "+"}
        self.plot.addItem(pg.ScatterPlotItem([*spots, origin], pen=None, antialias=True))
        nearest = sorted((distance * normal for _, normal, distance in self.lines), key=lambda point: point @ point)
        shown = np.array([(-1.0, -1.0), (1.0, 1.0), *nearest[:3], *(point for _, point, _ in design_points[:2])])
        low, high = shown.min(axis=0) - 1.4, shown.max(axis=0) + 1.4
        self.plot.setRange(QRectF(QPointF(*low), QPointF(*high)), padding=0.04)
        self._place_labels()

    def _add_label(self, text: str, colour: str, design_point: Floats | None = None) -> None:
        item = pg.TextItem(text, colour, anchor=(0.5, 0.5), fill=theme.faded(theme.colours().paper, 0.8))
        item.setFont(theme.font(0.85))
        item.textItem.document().setDocumentMargin(1)
        item.setZValue(1)
        self.plot.addItem(item, ignoreBounds=True)
        if design_point is None:
            _, normal, distance = self.lines[-1]
            self._labels.append((item, distance * normal, np.array([-normal[1], normal[0]]), None))
        else:
            self._labels.insert(0, (item, design_point / 2, None, design_point))

    def _place_labels(self) -> None:
        """Slide each label along its line to a free place in view; hide it if there is none."""
        view = self.plot.getViewBox()
        pixel, visible = view.viewPixelSize()[0], view.viewRect()
        spots = [point for *_, point in self._labels if point is not None]
        taken = [QRectF(x - 4 * pixel, y - 4 * pixel, 8 * pixel, 8 * pixel) for x, y in [(0, 0), *spots]]
        for item, foot, direction, design_point in self._labels:
            size = item.textItem.boundingRect()
            box = QRectF(0, 0, size.width() * pixel, size.height() * pixel)
            if direction is None:
                across = np.array([-design_point[1], design_point[0]]) / (np.linalg.norm(design_point) or 1.0)
                places = [foot + across * pixel * shift for shift in (-11, 11, -24, 24, -36, 36)]
            else:
                places = [foot + direction * pixel * shift * side for shift in range(240, 10, -12) for side in (1, -1)]
            for place in places:
                box.moveCenter(QPointF(*place))
                if visible.contains(box) and not any(box.intersects(other) for other in taken):
                    taken.append(box)
                    item.setPos(*place)
                    item.show()
                    break
            else:
                item.hide()

    def _clicked(self, event: Any) -> None:
        view = self.plot.getViewBox()
        point = view.mapSceneToView(event.scenePos())
        gaps = [abs(normal @ (point.x(), point.y()) - distance) for _, normal, distance in self.lines]
        if gaps and min(gaps) <= 6 * view.viewPixelSize()[0]:
            node = self.lines[int(np.argmin(gaps))][0].node
            if node is not None:
                self._analysis.select(node)
