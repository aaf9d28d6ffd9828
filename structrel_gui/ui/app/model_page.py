"""The workspace in which the model is drawn: the tools, a large canvas, the properties, and the tables on demand."""

from __future__ import annotations

from functools import cached_property
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QSplitter, QToolBar, QWidget

from ..document import Document
from ..formulas.panel import FormulaPanel
from ..widgets import theme
from ..widgets.card import Card
from ..widgets.parts import column, holder, row, toggle
from ..widgets.translation import tr

if TYPE_CHECKING:
    from ..properties.sheet_view import SheetsPanel

_PROPERTIES_WIDTH = 310
# Of the height.
_TABLES_SHARE = 0.38
_FORMULAS_SHARE = 0.3


class ModelPage(QWidget):
    #: The canvas or the formulas may have come or gone.
    arranged = Signal()

    def __init__(
        self,
        document: Document,
        tools: QToolBar,
        canvas: QWidget,
        layers: QToolBar,
        formulas: FormulaPanel,
        properties: QWidget,
        problems: QWidget,
    ) -> None:
        super().__init__()
        self._document = document
        self.canvas = canvas
        self.properties = properties
        self._layers = layers
        self._formulas = formulas
        self._tables: Card | None = None
        #: A tool has been picked, so a model of formulas alone shows its empty canvas.
        self._is_drawing = False
        self._views = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        self._views.addWidget(canvas)
        self._views.addWidget(formulas)
        #: For the commands that act on the file and the drawing.
        self.commands = QToolBar()
        self.tables_action = toggle(self, "&Tables", False, self.show_tables)
        self.tables_action.setShortcut("F4")
        self.tables_action.setIcon(theme.icon("table"))
        self.tables_action.setToolTip(tr("Tables of the model (F4)"))
        self._drawing = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        self._drawing.addWidget(Card(self.commands, self._views, [layers], expands=False))
        self.splitter = QSplitter(Qt.Orientation.Horizontal)
        self.splitter.addWidget(self._drawing)
        self.splitter.addWidget(holder(column(properties, problems)))
        self.splitter.setCollapsible(0, False)
        self.splitter.setStretchFactor(0, 1)
        self.setLayout(row(tools, holder(column(self.splitter)), spacing=0))
        self.reset_layout()
        document.changed.connect(self._arrange)
        document.replaced.connect(lambda: self.show_canvas(False))
        self._arrange()

    @cached_property
    def sheets(self) -> SheetsPanel:
        """They are made when first shown."""
        from ..properties import sheet_view

        return sheet_view.SheetsPanel(self._document)

    def show_canvas(self, is_wanted: bool) -> None:
        """Beside formulas that have no structure yet."""
        self._is_drawing = is_wanted
        self._arrange()

    def _arrange(self) -> None:
        """Formulas take no room in a model without any, and all of it in a model without a drawing."""
        model = self._document.model
        has_canvas = not model.limit_states or bool(model.nodes) or self._is_drawing
        was_split = not (self.canvas.isHidden() or self._formulas.isHidden())
        self.canvas.setVisible(has_canvas)
        self._layers.setVisible(has_canvas)
        self._formulas.setVisible(bool(model.limit_states))
        self._formulas.show_plot(not has_canvas)
        if has_canvas and model.limit_states and not was_split:
            self._views.setSizes([round(1e4 * (1 - _FORMULAS_SHARE)), round(1e4 * _FORMULAS_SHARE)])
        self.arranged.emit()

    def reset_layout(self) -> None:
        self.splitter.setSizes([max(self.splitter.width() - _PROPERTIES_WIDTH, 1), _PROPERTIES_WIDTH])
        self.show_tables(False)

    def show_tables(self, shown: bool) -> None:
        self.tables_action.setChecked(shown)
        if self._tables is None:
            if not shown:
                return
            self._tables = self._add_tables()
        if shown and self._tables.isHidden():
            height = self._drawing.height()
            self._tables.show()
            self._drawing.setSizes([round((1 - _TABLES_SHARE) * height), round(_TABLES_SHARE * height)])
        self._tables.setVisible(shown)

    def _add_tables(self) -> Card:
        card = Card(self.sheets.tabs, self.sheets, expands=False)
        card.note.set_text("Type or paste in the last row to add; Delete removes whole rows.")
        card.hide()
        self._drawing.addWidget(card)
        return card
