"""The table of modes, which fills as they are found, and the result's other tables."""

from functools import partial

from PySide6.QtCore import QModelIndex, QSignalBlocker
from PySide6.QtWidgets import QTabWidget

from ..failure.modes import Mode
from ..formats.tables import detail_tables, modes_table
from ..methods.events import ROOT
from ..model.errors import Ref
from .analysis import Analysis, State
from .document import Document
from .table_view import TableView

# While the search runs, only the likeliest modes are listed, to keep each frame short.
_MOST_LIVE_MODES = 100


class ResultsPanel(QTabWidget):
    def __init__(self, document: Document, analysis: Analysis) -> None:
        super().__init__()
        self._document, self._analysis = document, analysis
        self._listed: list[Mode] = []
        self.modes = TableView()
        self.addTab(self.modes, "Modes")
        self.modes.selectionModel().currentRowChanged.connect(self._pick_mode)
        self.modes.clicked.connect(self._pick_mode)
        analysis.reset.connect(self._clear)
        analysis.grew.connect(self._list_modes)
        analysis.state_changed.connect(self._add_result_tables)
        analysis.node_changed.connect(self._mark_selected)
        self._clear()

    def _clear(self) -> None:
        while self.count() > 1:
            page = self.widget(1)
            self.removeTab(1)
            if page is not None:
                page.deleteLater()
        self.setTabVisible(0, True)
        self._listed = []
        self.modes.show_table(modes_table([]))

    def _list_modes(self) -> None:
        modes = self._analysis.tree.modes[: _MOST_LIVE_MODES if self._analysis.state is State.RUNNING else None]
        if modes != self._listed:
            self._listed = modes
            self.modes.show_table(modes_table(modes))
            self._mark_selected()

    def _add_result_tables(self) -> None:
        self._list_modes()
        result = self._analysis.result
        if result is None or self.count() > 1:
            return
        for table in detail_tables(result, self._analysis.model):
            view = TableView()
            view.show_table(table)
            view.clicked.connect(partial(self._pick_row, view))
            self.addTab(view, table.title)
        self.setTabVisible(0, result.modes is not None)

    def _pick_mode(self, index: QModelIndex) -> None:
        if index.isValid() and self._listed[index.row()].node != self._analysis.node:
            self._analysis.select(self._listed[index.row()].node)

    def _pick_row(self, view: TableView, index: QModelIndex) -> None:
        """A row about an element, a member or a node selects it in the other views."""
        analysis, subject, name = self._analysis, view.table.headers[0], view.table.rows[index.row()][0]
        if subject == "Element" and analysis.system is not None:
            analysis.select(ROOT)
            node = analysis.node_for([element.id for element in analysis.system.elements].index(name))
            analysis.select(ROOT if node is None else node)
        elif subject in ("Member", "Node") and not analysis.stale:
            self._document.select([Ref("member" if subject == "Member" else "node", name)])

    def _mark_selected(self) -> None:
        row = next((i for i, mode in enumerate(self._listed) if mode.node == self._analysis.node), None)
        if row is None:
            self.modes.clearSelection()
        else:
            with QSignalBlocker(self.modes.selectionModel()):
                self.modes.selectRow(row)
            self.modes.scrollTo(self.modes.model().index(row, 0))
            self.modes.viewport().update()
