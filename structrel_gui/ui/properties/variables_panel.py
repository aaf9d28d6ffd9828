"""The list of variables, with a form for the selected ones."""

from collections.abc import Callable, Hashable
from itertools import combinations

from PySide6.QtCore import QItemSelection, QItemSelectionModel, QSignalBlocker, Qt
from PySide6.QtWidgets import QPushButton, QSplitter

from ...model.checks import pair_correlations
from ...model.editing.defaults import unused_name
from ...model.editing.variable_edits import add_variable, correlate, remove_variables
from ...model.errors import ModelError
from ...model.schema import Model, Variable
from ...reporting.notation import number_text
from ...reporting.tables.table import Table
from ..document import Document
from ..widgets.parts import column, holder, row
from ..widgets.table_view import TableView
from ..widgets.translation import tr
from .rows.form import Form, FormPanel
from .variable_rows import VariableRows, variable_outline

_COLUMNS = ("Variable", "Mean", "Deviation")


class VariablesPanel(QSplitter):
    def __init__(self, document: Document) -> None:
        super().__init__(Qt.Orientation.Vertical)
        self._document = document
        #: The names that the user selected. A renamed variable has both, so that it stays selected after an undo.
        self._wanted: list[str] = []
        self.table = TableView(many=True)
        self._form = FormPanel(document, self._outline, self._add_rows)
        self.add_button = _button("Add", self._add)
        self.remove_button = _button("Remove", self._remove)
        self.addWidget(holder(column(self.table, row(None, self.add_button, self.remove_button, margin=6))))
        self.addWidget(self._form)
        self.setChildrenCollapsible(False)
        self.setSizes([220, 340])
        self.table.selectionModel().selectionChanged.connect(self._take_selection)
        document.changed.connect(self._refresh)
        self._refresh()

    @property
    def _names(self) -> list[str]:
        return [variable.name for variable in self._document.model.variables if variable.name in self._wanted]

    def _refresh(self) -> None:
        variables = self._document.model.variables
        rows = [(variable.name, number_text(variable.mean), number_text(variable.deviation)) for variable in variables]
        if not self._names:
            self._wanted = [variable.name for variable in variables[:1]]
        with QSignalBlocker(self.table.selectionModel()):
            self.table.show_table(Table("Variables", _COLUMNS, rows))
            self._select_wanted()
        self.table.viewport().update()
        self._show_form()

    def _select_wanted(self) -> None:
        selection = QItemSelection()
        cell = self.table.model().index
        for index, variable in enumerate(self._document.model.variables):
            if variable.name in self._wanted:
                selection.select(cell(index, 0), cell(index, len(_COLUMNS) - 1))
        self.table.selectionModel().select(selection, QItemSelectionModel.SelectionFlag.ClearAndSelect)

    def _take_selection(self) -> None:
        variables = self._document.model.variables
        self._wanted = [variables[index.row()].name for index in self.table.selectionModel().selectedRows()]
        self._show_form()

    def _show_form(self) -> None:
        self.remove_button.setEnabled(bool(self._names))
        self._form.refresh()

    def _outline(self) -> Hashable:
        return tuple(self._names), variable_outline(self._document.model, self._names)

    def _add_rows(self, form: Form) -> None:
        names = self._names
        if not names:
            form.note("Members and loads bring their variables with them as you draw.")
            return
        VariableRows(form, names, on_rename=self._wanted.append).add()
        if len(names) > 1:
            rho = form.number(
                "correlation",
                lambda model: _correlations(model, names),
                lambda model, rho: correlate(model, names, rho),
            )
            form.add("Correlate these, ρ", rho, tip="Gives every pair of the selected variables this correlation.")

    def _add(self) -> None:
        variable = Variable(name=unused_name("X", self._document.model.variables_by_name()), mean=100, cov=0.1)
        self._wanted = [variable.name]
        self._document.edit("Add variable", lambda model: add_variable(model, variable))

    def _remove(self) -> None:
        self._document.edit("Remove variable", lambda model: remove_variables(model, self._names))


def _correlations(model: Model, names: list[str]) -> set[float]:
    try:
        pairs = pair_correlations(model)
    except ModelError:
        return set()
    return {pairs.get(frozenset(pair), 0.0) for pair in combinations(names, 2)}


def _button(text: str, slot: Callable[[], None]) -> QPushButton:
    button = QPushButton(tr(text))
    button.clicked.connect(slot)
    return button
