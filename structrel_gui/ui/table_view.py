"""Shows a table of text, with figures aligned to the right."""

from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import QAbstractItemView, QApplication, QHeaderView, QTableView

from ..formats.tables import Table
from .widgets import plain_tip

Index = QModelIndex | QPersistentModelIndex


class _Cells(QAbstractTableModel):
    table = Table("", (), ())

    def rowCount(self, parent: Index = QModelIndex()) -> int:  # noqa: B008 - Qt's own signature
        return len(self.table.rows)

    def columnCount(self, parent: Index = QModelIndex()) -> int:  # noqa: B008
        return len(self.table.headers)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        if orientation != Qt.Orientation.Horizontal:
            return None
        if role == Qt.ItemDataRole.TextAlignmentRole:
            return self._alignment(section)
        return self.table.headers[section] if role == Qt.ItemDataRole.DisplayRole else None

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        if role == Qt.ItemDataRole.DisplayRole:
            return self.table.rows[index.row()][index.column()]
        if role == Qt.ItemDataRole.ToolTipRole and index.column() == self.table.text_column:
            return plain_tip(self.table.rows[index.row()][index.column()])
        return self._alignment(index.column()) if role == Qt.ItemDataRole.TextAlignmentRole else None

    def _alignment(self, column: int) -> Qt.AlignmentFlag:
        flags = Qt.AlignmentFlag
        return flags.AlignVCenter | (flags.AlignLeft if column == self.table.text_column else flags.AlignRight)


class TableView(QTableView):
    def __init__(self, many: bool = False) -> None:
        super().__init__()
        self._cells = _Cells(self)
        self.setModel(self._cells)
        modes = QAbstractItemView.SelectionMode
        self.setSelectionMode(modes.ExtendedSelection if many else modes.SingleSelection)
        self.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.setShowGrid(False)
        self.setWordWrap(False)
        self.setTabKeyNavigation(False)
        self.horizontalHeader().setHighlightSections(False)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 7)

    @property
    def table(self) -> Table:
        return self._cells.table

    def show_table(self, table: Table) -> None:
        self._cells.beginResetModel()
        self._cells.table = table
        self._cells.endResetModel()
        header = self.horizontalHeader()
        for column, title in enumerate(table.headers):
            if column == table.text_column:
                header.setSectionResizeMode(column, QHeaderView.ResizeMode.Stretch)
            else:
                texts = [title, *(row[column] for row in table.rows[:60])]
                header.setSectionResizeMode(column, QHeaderView.ResizeMode.Fixed)
                header.resizeSection(column, max(map(self.fontMetrics().horizontalAdvance, texts)) + 16)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Copy):
            lines = ["\t".join(line) for line in (self.table.headers, *self.table.rows)]
            QApplication.clipboard().setText("\n".join(lines))
        else:
            super().keyPressEvent(event)
