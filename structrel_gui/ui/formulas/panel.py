"""The limit states in the model's workspace: their editor, and without a structure their plot beside it."""

from __future__ import annotations

from functools import cached_property
from typing import TYPE_CHECKING

from PySide6.QtCore import QTimer
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QWidget

from ...model.errors import ModelError
from ...model.formulas.parser import mistake_in
from ...model.message import joined
from ..document import Document
from ..run.analysis import Analysis
from ..run.live_beta import LiveBeta
from ..widgets import theme
from ..widgets.parts import column, holder, label, row
from ..widgets.translation import tr

if TYPE_CHECKING:
    from ...failure.formulas.design_points import FormulaPoint
    from ..results.formulas.physical_plot import PhysicalPlot
    from .editor import FormulaEditor

# The check after an edit mostly ends within this time, so the plot is then drawn only once.
_REST_MS = 150


class FormulaPanel(QWidget):
    """Its editor and its plot are made when first needed, since most models have no formula."""

    def __init__(self, document: Document, analysis: Analysis, live: LiveBeta) -> None:
        super().__init__()
        self._document = document
        self._analysis = analysis
        self._live = live
        self._caption = label(muted=True, wrap=True)
        self._caption.setFont(theme.font(0.9))
        self._figure_column = column(self._caption, margin=8, spacing=6)
        self._figure = holder(self._figure_column)
        self._row = row(spacing=0)
        self._row.addWidget(self._figure, 1)
        self.setLayout(self._row)
        self._rest = QTimer(self, interval=_REST_MS, singleShot=True)
        self._rest.timeout.connect(self._draw)
        for signal in (document.changed, live.changed, analysis.finished):
            signal.connect(self._rest.start)
        document.replaced.connect(self._draw)

    @cached_property
    def editor(self) -> FormulaEditor:
        from . import editor

        made = editor.FormulaEditor(self._document)
        self._row.insertWidget(0, made, 1)
        return made

    @cached_property
    def plot(self) -> PhysicalPlot:

        from ..results.formulas import physical_plot

        plot = physical_plot.PhysicalPlot()
        self._figure_column.insertWidget(0, plot, 1)
        return plot

    def showEvent(self, event: QShowEvent) -> None:
        self.editor.show()

    def show_plot(self, is_shown: bool) -> None:
        if is_shown == self._figure.isHidden():
            self._figure.setVisible(is_shown)
            self._draw()

    def redraw(self) -> None:
        if self._document.model.limit_states:
            self.editor.refresh()
        self._draw()

    def _draw(self) -> None:
        if self._figure.isHidden() or not self._document.model.limit_states:
            return
        from ...failure.formulas.system import FormulaSystem

        model = self._document.model
        sound = [state for state in model.limit_states if not mistake_in(state.formula, model.variables_by_name())]
        try:
            system = FormulaSystem(model.but(limit_states=sound or model.limit_states))
            self.plot.show_formulas(system, self._design_point())
            caption = self.plot.caption or "No variable of the formulas is random."
            if len(sound) < len(model.limit_states):
                caption = joined(" ", [caption, "What is unfinished or has a mistake is left out."])
        except ModelError:
            self.plot.show_formulas(None, None)
            caption = "The curve g = 0 is drawn here once the formulas and their variables have no mistake."
        self._caption.setText(tr(caption))

    def _design_point(self) -> FormulaPoint | None:
        """The nearest, if the check after an edit or a run has found it for the model as it is."""
        analysis = self._analysis
        result = self._live.result or (analysis.result if analysis.describes(self._document.model) else None)
        return next((mode.formula for mode in (result.modes if result else None) or () if mode.formula), None)
