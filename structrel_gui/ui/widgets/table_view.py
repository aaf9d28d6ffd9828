"""Shows a table of text, with figures aligned to the right."""

from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt, Signal
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import QAbstractItemView, QApplication, QHeaderView, QTableView

from ...io.spreadsheets.grids import csv_text
from ...library.glossary import definition
from ...model.message import joined
from ...reporting.tables.table import Table
from .parts import plain_tip
from .translation import tr

Index = QModelIndex | QPersistentModelIndex
_ROWS_MEASURED = 60


class _Cells(QAbstractTableModel):
    table = Table("", (), ())
    ticks: list[bool] | None = None  # check boxes in the first column

    def flags(self, index: Index) -> Qt.ItemFlag:
        tickable = self.ticks is not None and index.column() == 0
        return super().flags(index) | (Qt.ItemFlag.ItemIsUserCheckable if tickable else Qt.ItemFlag.NoItemFlags)

    def setData(self, index: Index, value: Any, role: int = Qt.ItemDataRole.EditRole) -> bool:
        if self.ticks is None or role != Qt.ItemDataRole.CheckStateRole:
            return False
        self.ticks[index.row()] = Qt.CheckState(value) == Qt.CheckState.Checked
        self.dataChanged.emit(index, index)
        return True

    def rowCount(self, parent: Index = QModelIndex()) -> int:  # noqa: B008 - Qt's own signature
        return len(self.table.rows)

    def columnCount(self, parent: Index = QModelIndex()) -> int:  # noqa: B008
        return len(self.table.headers)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        if orientation != Qt.Orientation.Horizontal:
            return None
        if role == Qt.ItemDataRole.ToolTipRole:
            return plain_tip(definition(self.table.headers[section]))
        if role == Qt.ItemDataRole.TextAlignmentRole:
            return self._alignment(section)
        return self._indent(section) + tr(self.table.headers[section]) if role == Qt.ItemDataRole.DisplayRole else None

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        if role == Qt.ItemDataRole.DisplayRole:
            return self._indent(index.column()) + tr(self.table.rows[index.row()][index.column()])
        if role == Qt.ItemDataRole.CheckStateRole and self.ticks is not None and index.column() == 0:
            return Qt.CheckState.Checked if self.ticks[index.row()] else Qt.CheckState.Unchecked
        if role == Qt.ItemDataRole.ToolTipRole and index.column() == self.table.text_column:
            text = self.table.rows[index.row()][index.column()]
            return plain_tip(joined("\n", [text, definition(text) if self.table.lists_terms else ""]))
        return self._alignment(index.column()) if role == Qt.ItemDataRole.TextAlignmentRole else None

    def _indent(self, column: int) -> str:
        """Keeps words clear of the figures that end just left of them."""
        return "  " if column == self.table.text_column > 0 else ""

    def _alignment(self, column: int) -> Qt.AlignmentFlag:
        flags = Qt.AlignmentFlag
        return flags.AlignVCenter | (flags.AlignLeft if column == self.table.text_column else flags.AlignRight)


class TableView(QTableView):
    ticks_changed = Signal()

    def __init__(self, many: bool = False) -> None:
        super().__init__()
        self._cells = _Cells(self)
        self.setModel(self._cells)
        self._cells.dataChanged.connect(self.ticks_changed)
        self.setVerticalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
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

    @property
    def ticks(self) -> list[bool] | None:
        return self._cells.ticks

    def set_ticks(self, ticks: list[bool]) -> None:
        self._cells.ticks = ticks
        self.viewport().update()
        self.ticks_changed.emit()

    def show_table(self, table: Table, ticks: list[bool] | None = None) -> None:
        self._cells.beginResetModel()
        self._cells.table = table
        self._cells.ticks = ticks
        self._cells.endResetModel()
        for column in range(len(table.headers)):
            self._size_column(column)
        two_lines = self.verticalHeader().defaultSectionSize() + self.fontMetrics().height()
        for index, cells in enumerate(table.rows):
            if any("\n" in cell for cell in cells):
                self.setRowHeight(index, two_lines)

    def _size_column(self, column: int) -> None:
        table = self.table
        header = self.horizontalHeader()
        if column == table.text_column:
            header.setSectionResizeMode(column, QHeaderView.ResizeMode.Stretch)
            return
        measured = [*table.rows[:_ROWS_MEASURED], *table.rows[-1:]]
        texts = [tr(table.headers[column]), *(cells[column] for cells in measured)]
        widest = max(self.fontMetrics().horizontalAdvance(line) for text in texts for line in text.split("\n"))
        check_box = 22 if self.ticks is not None and column == 0 else 0
        header.setSectionResizeMode(column, QHeaderView.ResizeMode.Fixed)
        header.resizeSection(column, widest + 14 + check_box)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Copy):
            from ...reporting.result_files import sheet_rows

            QApplication.clipboard().setText(csv_text(sheet_rows(self.table), "\t"))
        else:
            super().keyPressEvent(event)
