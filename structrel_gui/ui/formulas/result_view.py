"""What stands in the structure's place for a formula: the margin typeset, its indices, and the physical space."""

from collections.abc import Iterator

from PySide6.QtCore import QTimer
from PySide6.QtGui import QResizeEvent, QShowEvent
from PySide6.QtWidgets import QBoxLayout, QWidget

from ...failure.formulas.design_points import FormulaPoint
from ...failure.formulas.fosm import mean_value_index
from ...failure.formulas.system import FormulaSystem
from ...probability.normal import pf_of
from ...reporting.blocks import Block
from ...reporting.formulas.working import limit_state_blocks, margin_blocks
from ...reporting.notation import probability_text
from ...reporting.tables.formulas import index_text
from ...reporting.tables.table import Table
from ..results.formulas.physical_plot import PhysicalPlot
from ..run.analysis import Analysis
from ..widgets.parts import row
from .typeset_view import TypesetView

# With less width than this, the table would wrap beside the plot, so it stands above it.
_SIDE_BY_SIDE = 600


class FormulaView(QWidget):
    """It is drawn only while it can be seen."""

    def __init__(self, analysis: Analysis) -> None:
        super().__init__()
        self._analysis = analysis
        self.text = TypesetView(fits_content=False)
        self.text.document().setDocumentMargin(8)
        self.text.setMinimumWidth(60)
        self.plot = PhysicalPlot()
        self._layout = row(self.text, self.plot, spacing=0)
        self._layout.setStretch(0, 4)
        self._layout.setStretch(1, 5)
        self.setLayout(self._layout)
        self._soon = QTimer(self, interval=0, singleShot=True)
        self._soon.timeout.connect(self.refresh)
        for signal in (analysis.node_changed, analysis.state_changed):
            signal.connect(self._soon.start)

    def resizeEvent(self, event: QResizeEvent) -> None:
        directions = QBoxLayout.Direction
        self._layout.setDirection(directions.LeftToRight if self.width() >= _SIDE_BY_SIDE else directions.TopToBottom)

    def showEvent(self, event: QShowEvent) -> None:
        self.refresh()

    def refresh(self) -> None:
        if not self.isVisible():
            return
        system = self._analysis.record.formulas
        point = self._analysis.selection.formula_point
        self.plot.show_formulas(system, point)
        if system is None:
            self.text.show_blocks(["Press Run to see the limit states, with their design points."])
        else:
            self.text.show_blocks(limit_state_blocks(system.model) if point is None else _of_point(system, point))


def _of_point(system: FormulaSystem, point: FormulaPoint) -> Iterator[Block]:
    yield from margin_blocks(point)
    if len(point.part.cut) > 1:
        yield "It fails where all of these are below 0."
    betas = {
        "Mean-value FOSM": mean_value_index(system, point.part).beta,
        "FORM": point.beta,
        "SORM": point.second_order["hohenbichler"],
    }
    rows = [
        (name, index_text(beta), "" if beta is None else probability_text(pf_of(beta))) for name, beta in betas.items()
    ]
    yield Table("", ("This mode, by", "β", "Pf"), rows)
