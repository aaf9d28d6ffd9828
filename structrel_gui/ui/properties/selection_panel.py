"""Edits whatever is selected on the canvas, one thing or many; with nothing selected, the model as a whole."""

from collections import defaultdict
from collections.abc import Hashable
from typing import NamedTuple

from ...model.editing import edits
from ...model.errors import Ref
from ...model.schema import Load
from ..document import Document
from .rows.evidence_rows import evidence_outline
from .rows.form import Form, FormPanel
from .rows.further_rows import add_further_rows, further_outline
from .rows.load_rows import LoadRows
from .rows.member_rows import MemberRows, member_outline
from .rows.model_rows import add_model_rows
from .rows.node_rows import NodeRows
from .rows.offers import offer_for
from .rows.section_rows import SectionRows, section_outline
from .rows.shell_rows import add_shell_rows
from .rows.strain_rows import add_strain_buttons
from .variable_rows import VariableRows, variable_outline

# More variables than this are edited together, in one set of rows.
_MOST_SEPARATE_VARIABLES = 2


class _Outline(NamedTuple):
    #: What is selected besides members. A form is made for just these.
    others: frozenset[Ref]
    rows: Hashable


class SelectionPanel(FormPanel):
    def __init__(self, document: Document) -> None:
        super().__init__(document, self._selection_outline, self._add_rows)
        # A form is slow to make, so one serves all members that need the same rows. Its rows hold on to these two,
        # which are changed in place as the selection changes.
        self._members: set[str] = set()
        self._variables: defaultdict[int, list[str]] = defaultdict(list)
        document.changed.connect(self.refresh)
        document.selection_changed.connect(self.refresh)
        self.refresh()

    def is_worth_keeping(self, outline: Hashable) -> bool:
        return isinstance(outline, _Outline) and not outline.others

    def _selected(self, kind: str) -> set[str]:
        return edits.keys_of(self._document.selection, kind)

    def _selected_loads(self) -> list[Load]:
        return [self._document.model.loads[int(key)] for key in self._selected("load")]

    def _selected_strengths(self) -> set[str | None]:
        model = self._document.model
        members = self._selected("member")
        shells = self._selected("shell")
        terms = [capacity for member in model.members if member.id in members for capacity in member.capacities]
        terms += [term for shell in model.shells if shell.name in shells for term, _ in shell.terms()]
        return {term.variable for term in terms}

    def _variable_groups(self) -> list[list[str]]:
        """The variables of the selection. Loads and strengths are never edited together."""
        of_loads = {load.variable for load in self._selected_loads()}
        strengths = self._selected_strengths() - of_loads
        groups = []
        for used in (of_loads, strengths):
            names = [variable.name for variable in self._document.model.variables if variable.name in used]
            if len(names) > _MOST_SEPARATE_VARIABLES:
                groups.append(names)
            else:
                groups += [[name] for name in names]
        return groups

    def _selection_outline(self) -> Hashable:
        model = self._document.model
        members = self._members
        members.clear()
        members.update(self._selected("member"))
        groups = self._variable_groups()
        for position, names in enumerate(groups):
            self._variables[position][:] = names
        rows = (
            model.units,
            offer_for(model),
            model.is_spatial,
            bool(model.stability),
            model.theory,
            evidence_outline(model),
            bool(model.imperfection),
            member_outline(model, members),
            section_outline(model, members),
            further_outline(model, members),
            frozenset((load.kind, load.variable is None) for load in self._selected_loads()),
            tuple(variable_outline(model, names) for names in groups),
        )
        return _Outline(frozenset(ref for ref in self._document.selection if ref.kind != "member"), rows)

    def _add_rows(self, form: Form) -> None:
        nodes = self._selected("node")
        members = self._members
        shells = self._selected("shell")
        loads = self._selected("load")
        if members:
            MemberRows(form, members).add()
        if shells:
            add_shell_rows(form, shells)
        if loads:
            LoadRows(form, loads).add()
        for position in range(len(self._variable_groups())):
            VariableRows(form, self._variables[position]).add()
        if members:
            SectionRows(form, members).add()
            add_further_rows(form, members)
            add_strain_buttons(form, members)
        if nodes:
            NodeRows(form, nodes).add()
        if not (nodes or members or shells or loads):
            add_model_rows(form)
