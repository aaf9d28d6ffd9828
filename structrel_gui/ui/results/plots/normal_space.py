"""The normalized space at the selected node: limit states, the safe set, and β as a distance."""

import time
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPointF, QRectF, Qt, QTimer
from PySide6.QtGui import QKeyEvent, QShowEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from ....failure.naming.directions import DirectionWords
from ....failure.variables.random_set import RandomSet
from ....model.message import joined
from ....probability.space import NormalSpace
from ...run.analysis import Analysis, State
from ...widgets import theme
from ...widgets.fields import ChoiceField
from ...widgets.parts import column, holder, label, plain_tip, row, toggle
from ...widgets.square_box import SquareBox
from ...widgets.translation import tr
from .faces import FacePicture
from .formula_picture import FormulaPicture
from .limit_states import MOST_MODES, LimitState, picture_of
from .planes import Plane, View, of_load_and_strength, of_variables, through_design_points
from .section import Section
from .section_plot import SectionPlot

_SEARCHES_SHOWN = 8
_CIRCLES = "The origin is the likeliest point. Each circle is one standard deviation farther from it."
# Seconds: a picture that is drawn faster than the first is never put off.
_QUICK = 0.02
_AFTER_THE_CANVAS = 0.5
_LONGEST_WAIT = 2.0
# During a run, a slower picture may take this share of the window's time.
_SHARE_OF_TIME = 0.02


class NormalSpacePanel(QWidget):
    def __init__(self, analysis: Analysis) -> None:
        super().__init__()
        self._analysis = analysis
        #: A plane that follows the selection, or two variables. With None the run decides.
        self._axes: list[Plane | str | None] = [None, None]
        self._drawn: object = None
        self.plot = SectionPlot(self._pick)
        self.plot.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.caption = label(muted=True, wrap=True)
        self.caption.setFont(theme.font(0.9))
        self.caption.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.first_axis = ChoiceField(lambda: self._choices(0), lambda: [self._plane], partial(self._choose, 0))
        self.second_axis = ChoiceField(lambda: self._choices(1), lambda: self._axes[1:], partial(self._choose, 1))
        self.first_axis.setAccessibleName("plane, or its first variable")
        self.second_axis.setAccessibleName("second variable")
        self._about = holder(column(row(self.first_axis, self.second_axis), self.caption, margin=4, spacing=3))
        self._about.hide()
        self.about_action = toggle(self, "Choose the plane, and read what is drawn", False, self.explain)
        self.about_action.setIcon(theme.icon("tune-variant"))
        self.setLayout(column(SquareBox(self.plot), self._about))
        analysis.reset.connect(self.redraw)
        self._put_off = QTimer(self, singleShot=True)
        self._put_off.timeout.connect(self.redraw)
        analysis.started.connect(self._expect_slow_picture)
        analysis.node_changed.connect(self._follow_node)
        analysis.grew.connect(self._redraw_if_outgrown)
        analysis.finished.connect(self._catch_up)
        self.redraw()

    def explain(self, is_shown: bool) -> None:
        """Show the choice of plane and the caption below the plot."""
        self.about_action.setChecked(is_shown)
        self._about.setVisible(is_shown)

    def redraw(self) -> None:
        self._put_off.stop()
        self._is_outdated = False
        start = time.perf_counter()
        self._draw(self.plot.getViewBox().viewRect())
        self._seconds = time.perf_counter() - start

    def showEvent(self, event: QShowEvent) -> None:
        if self._is_outdated:
            self.redraw()

    def _expect_slow_picture(self) -> None:
        self._seconds = 1.5 * _QUICK

    def _follow_node(self) -> None:
        self._put_off.stop()  # it waits for the last of several clicks
        self._redraw_within(_AFTER_THE_CANVAS)

    def _redraw_within(self, seconds: float) -> None:
        """At once, unless that would hold up the window during a run."""
        if self.window().isVisible() and not self.isVisible():
            self._is_outdated = True
        elif self._seconds < _QUICK or self._analysis.state is not State.RUNNING or self._analysis.playback.is_slow:
            self.redraw()
        elif not 0 <= self._put_off.remainingTime() <= 1000 * seconds:
            self._put_off.start(round(1000 * seconds))

    def _catch_up(self) -> None:
        if self._put_off.isActive():
            self.redraw()

    def _draw(self, held: QRectF) -> None:
        analysis = self._analysis
        space = self._space()
        self.plot.start_over()
        self.handle: Any = None
        if space is not None and not set(self._axes) <= {None, *Plane, *space.axis_names}:
            self._axes = [None, None]
        has_choice = space is not None and space.dimension > 2
        self.first_axis.refresh()
        self.second_axis.refresh()
        self.first_axis.setVisible(has_choice)
        self.second_axis.setVisible(has_choice and isinstance(self._plane, str))
        self._drawn = self._content()
        if space is None or not space.dimension:
            sentences = ["No variable is random." if space else "Limit states appear here in a reliability run."]
            self.plot.show_nothing(sentences[0])
        elif analysis.selection.is_on_formulas:
            sentences = self._draw_formulas(space)
        elif analysis.record.sharing:
            sentences = self._draw_faces(space)
        else:
            sentences = self._draw_limit_states(space, held)
        self.caption.setText(tr(joined(" ", sentences)))
        self.plot.setToolTip(plain_tip(joined(" ", [*sentences, _CIRCLES])))

    def _draw_faces(self, space: NormalSpace) -> list[str]:
        """Returns the sentences of the caption."""
        faces = FacePicture(self._analysis)
        section, which_plane = self._view(space, faces.states)
        faces.draw(self.plot, section)
        return [which_plane, faces.caption] if space.dimension > 2 else [faces.caption]

    def _draw_formulas(self, space: NormalSpace) -> list[str]:
        """Returns the sentences of the caption."""
        record = self._analysis.record
        assert record.formulas is not None
        assert record.variables is not None
        picture = FormulaPicture(record.formulas, record.tree.modes, self._analysis.selection.formula_point)
        section, which_plane = self._view(space, picture.states)
        sentences = [which_plane]
        if record.batches:
            among_all = replace(section, axes=section.axes @ record.formulas.embedding_in(record.variables))
            self.plot.draw_samples(among_all, record.batches)
            sentences.append("Samples are projected; red ones failed.")
        return sentences + picture.draw(self.plot, section)

    def _draw_limit_states(self, space: NormalSpace, held: QRectF) -> list[str]:
        """Returns the sentences of the caption."""
        record = self._analysis.record
        picture = picture_of(self._analysis)
        section, which_plane = self._view(space, picture.states)
        sentences = [which_plane]
        if space.dimension > 2:
            sentences.append("A line without a dot looks farther away than its β.")
        if record.batches:
            self.plot.draw_samples(section, record.batches)
            sentences.append("Samples are projected; red ones failed.")
        if record.searches:
            self.plot.draw_searches(section, list(record.searches.values())[-_SEARCHES_SHOWN:], record.bulges)
            sentences.append("Amber: steps and bulges.")
        self.plot.draw_limit_states(section, space, picture)
        if record.supposed_pf is not None:  # so that the lines move, and not the view
            self.plot.setRange(held, padding=0)
        if self._analysis.snapshot is not None:
            self._add_handle(section)
        if record.formulas is not None:
            sentences.append("A formula is drawn as its tangent plane; select its mode to see its curve.")
        if not space.is_linear:
            sentences.append("Dashed: FORM. Dotted: SORM.")
        return sentences

    def _add_handle(self, section: Section) -> None:
        """The point that can be dragged, which starts at the origin."""
        colours = theme.colours()
        probe = self._analysis.probe
        place = (0.0, 0.0) if probe is None else tuple(section.axes @ probe.point)
        self.handle = pg.TargetItem(
            place,
            size=13,
            symbol="o",
            pen=pg.mkPen(colours.accent, width=1.5),
            brush=theme.faded(colours.accent, 0.15),
            hoverBrush=theme.faded(colours.accent, 0.4),
            hoverPen=pg.mkPen(colours.accent, width=3),
        )
        self.handle.setToolTip(tr("Drag to see the structure under these loads and strengths"))
        self.handle.setZValue(5)
        self.handle.sigPositionChanged.connect(
            lambda item: self._analysis.probe_at(np.clip(item.pos().toTuple(), -12, 12) @ section.axes)
        )
        self.plot.addItem(self.handle)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Shift and an arrow move the point."""
        steps = {Qt.Key.Key_Left: (-1, 0), Qt.Key.Key_Right: (1, 0), Qt.Key.Key_Up: (0, 1), Qt.Key.Key_Down: (0, -1)}
        step = next((step for key, step in steps.items() if key == event.key()), None)
        if self.handle is not None and step and event.modifiers() & Qt.KeyboardModifier.ShiftModifier:
            self.handle.setPos(self.handle.pos() + QPointF(*step) * 0.25)
        else:
            super().keyPressEvent(event)

    @property
    def _variables(self) -> RandomSet | None:
        """A formula is shown in the space of the formulas' own variables."""
        analysis = self._analysis
        return analysis.record.formulas if analysis.selection.is_on_formulas else analysis.variables

    def _space(self) -> NormalSpace | None:
        return self._variables.space if self._variables else None

    @property
    def _plane(self) -> Plane | str:
        """A search among several design points is best seen in their plane."""
        record = self._analysis.record
        is_of_points = record.searches or record.sharing or self._analysis.selection.is_on_formulas
        return self._axes[0] or (Plane.DESIGN_POINTS if is_of_points else Plane.LOAD_AND_STRENGTH)

    def _choices(self, axis: int) -> dict[Plane | str, str]:
        space = self._space()
        names: dict[Plane | str, str] = {name: name for name in (space.axis_names if space else [])}
        if axis == 0:
            return {**{plane: plane.value for plane in Plane}, **names}
        return {name: text for name, text in names.items() if name != self._axes[0]}

    def _choose(self, axis: int, choice: Plane | str) -> None:
        self._axes[axis] = choice
        if self._axes[1] in (None, self._axes[0]):
            self._axes[1] = next(iter(self._choices(1)), None)
        self.redraw()

    def _content(self) -> object:
        """What can change in the picture while a run goes on."""
        analysis = self._analysis
        points = sum(len(batch.safe) + len(batch.failed) for batch in analysis.record.batches)
        points += sum(map(len, analysis.record.searches.values())) + len(analysis.record.bulges)
        return analysis.tree.modes[:MOST_MODES], points, len(analysis.tree.children(analysis.node))

    def _redraw_if_outgrown(self) -> None:
        if self._analysis.variables and self._content() != self._drawn:
            self._redraw_within(min(self._seconds / _SHARE_OF_TIME, _LONGEST_WAIT))

    def _view(self, space: NormalSpace, states: list[LimitState]) -> View:
        """The plane to show. This also names its axes."""
        analysis = self._analysis
        assert self._variables is not None
        words = DirectionWords(analysis.model, self._variables, analysis.record.names)
        if space.dimension > 2 and isinstance(self._plane, str):
            view = of_variables(space, [name for name in self._axes if isinstance(name, str)])
        elif space.dimension <= 2 or not states:
            view = of_variables(space, space.axis_names[:2])
        elif self._plane is Plane.DESIGN_POINTS:
            view = through_design_points(space, states)
        else:
            view = of_load_and_strength(words, space, states)
        across, up = (words.of(axis) for axis in view.section.axes)
        self.plot.name_axes(across and across + " →", up and up + " →")
        return view

    def _pick(self, state: LimitState) -> None:
        if state.role == "element":
            self._analysis.go_to_failure(state.target)
        else:
            self._analysis.select(state.target)
