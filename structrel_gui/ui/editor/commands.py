"""The commands that act on the selection, for the Edit menu and the canvas's own menu."""

from collections.abc import Callable, Collection
from dataclasses import dataclass
from functools import partial
from typing import Literal

from PySide6.QtCore import QObject, QPointF, Qt
from PySide6.QtGui import QAction, QCursor, QKeySequence
from PySide6.QtWidgets import QApplication, QMenu

from ...io.model_file import from_text, to_text
from ...model.editing import edits, fragments, topology
from ...model.errors import ModelError, Ref
from ...model.message import Message
from ...model.schema import Model
from ...model.units import converted
from ..widgets.parts import action
from ..widgets.translation import tr
from .canvas import Canvas
from .tools.paste_tool import PasteTool

_SPLIT_COUNTS = (2, 3, 4, 5, 6, 8, 10)


@dataclass(frozen=True)
class _Needs:
    """A command applies once so many things are selected, of this kind if it names one."""

    least: int
    kind: Literal["node", "member"] | None = None
    works_in_space: bool = False

    def are_met(self, selection: Collection[Ref], is_spatial: bool) -> bool:
        if is_spatial and not self.works_in_space:
            return False
        fitting = [ref for ref in selection if self.kind is None or ref.kind == self.kind]
        return len(fitting) >= self.least


_NOTHING = _Needs(0)
_ANYTHING = _Needs(1)
_A_MEMBER = _Needs(1, "member")
_TWO_MEMBERS = _Needs(2, "member")
_TWO_NODES = _Needs(2, "node")


class Commands(QObject):
    def __init__(self, canvas: Canvas) -> None:
        super().__init__(canvas)
        self._canvas = canvas
        self._document = canvas.document
        self._needs: dict[QAction, _Needs] = {}
        #: The menus show a line between two groups.
        self.groups = [
            self._clipboard_commands(),
            [self._mirror_menu(), self._command("Arra&y…", self._array, "Ctrl+D", _ANYTHING)],
            [self._split_menu(), *self._joining_commands()],
            [self._command("E&xtrude to a folded shell…", self._extrude, None, _NOTHING)],
        ]
        self.menu = QMenu(canvas)
        canvas.menu_requested.connect(self._show_menu)
        self._document.selection_changed.connect(self._enable)
        self._document.changed.connect(self._enable)
        self._enable()

    def _clipboard_commands(self) -> list[QAction]:
        delete = self._command("&Delete", self._delete, "Del", _Needs(1, works_in_space=True))
        delete.setShortcuts([QKeySequence("Del"), QKeySequence("Backspace")])
        return [
            self._command("Cu&t", self._cut, "Ctrl+X", _ANYTHING),
            self._command("&Copy", self._copy, "Ctrl+C", _ANYTHING),
            self._command("&Paste", self._paste, "Ctrl+V", _NOTHING),
            delete,
            self._command("Select &all", self._select_all, "Ctrl+A", _Needs(0, works_in_space=True)),
        ]

    def _mirror_menu(self) -> QAction:
        sides = [
            self._command("To the &right", partial(self._mirror, "x", max), "Ctrl+M", _ANYTHING),
            self._command("To the &left", partial(self._mirror, "x", min), None, _ANYTHING),
            self._command("&Upwards", partial(self._mirror, "y", max), None, _ANYTHING),
            self._command("&Downwards", partial(self._mirror, "y", min), None, _ANYTHING),
        ]
        return self._submenu("M&irror a copy", sides, _ANYTHING)

    def _split_menu(self) -> QAction:
        commands = []
        for parts in _SPLIT_COUNTS:
            text = Message("In {parts} equal parts", parts=parts)
            split = partial(self._edit_members, "Split", partial(topology.divide, parts=parts))
            commands.append(self._command(text, split, "Ctrl+K" if parts == 2 else None, _A_MEMBER))
        return self._submenu("&Split", commands, _A_MEMBER)

    def _joining_commands(self) -> list[QAction]:
        join = partial(self._edit_members, "Join", topology.join_members)
        join_crossings = partial(self._edit_members, "Join crossings", topology.join_crossings)
        return [
            self._command("&Join into one member", join, "Ctrl+J", _TWO_MEMBERS),
            self._command("Join &where they cross", join_crossings, "Ctrl+Shift+J", _TWO_MEMBERS),
            self._command("&Merge nodes", self._merge, "Ctrl+G", _TWO_NODES),
        ]

    def _command(self, text: str, slot: Callable[[], object], keys: str | None, needs: _Needs) -> QAction:
        command = action(self, text, slot, keys)
        command.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        self._canvas.addAction(command)
        self._needs[command] = needs
        return command

    def _submenu(self, title: str, commands: list[QAction], needs: _Needs) -> QAction:
        menu = QMenu(tr(title), self._canvas)
        menu.addActions(commands)
        self._needs[menu.menuAction()] = needs
        return menu.menuAction()

    def _enable(self) -> None:
        for command, needs in self._needs.items():
            command.setEnabled(needs.are_met(self._document.selection, self._canvas.is_spatial))

    def _show_menu(self, position: QPointF) -> None:
        clicked = self._canvas.scene.pick(position)
        place = self._canvas.snap(position)
        if clicked is not None and clicked not in self._document.selection:
            self._document.select([clicked])
        self.menu.clear()
        if place.member is not None and not self._canvas.is_spatial:
            split = partial(self._document.edit, "Split", lambda model: place.as_node(model)[0])
            self.menu.addAction(tr("Split &here"), split)
        for group in self.groups:
            self.menu.addSeparator()
            self.menu.addActions([command for command in group if command.isEnabled()])
        self.menu.popup(self._canvas.mapToGlobal(position.toPoint()))

    def _edit_members(self, title: str, edit: Callable[[Model, set[str]], Model]) -> None:
        members = edits.keys_of(self._document.selection, "member")
        self._document.edit(title, lambda model: edit(model, members))

    def _select_all(self) -> None:
        self._document.select(self._canvas.scene.everything())

    def _delete(self) -> None:
        self._document.edit("Delete", lambda model: edits.delete(model, self._document.selection))

    def _merge(self) -> None:
        """A supported node stays where it is."""
        nodes = [node for node in self._document.model.nodes if Ref("node", node.id) in self._document.selection]
        held_first = [node.id for node in sorted(nodes, key=lambda node: not node.is_held)]
        self._document.edit("Merge nodes", lambda model: topology.merge_nodes(model, held_first))

    def _copy(self) -> bool:
        try:
            text = to_text(fragments.fragment_of(self._document.model, self._document.selection))
        except ModelError as error:
            self._document.report(error)
            return False
        QApplication.clipboard().setText(text)
        return True

    def _cut(self) -> None:
        if self._copy():
            self._delete()

    def _paste(self) -> None:
        fragment = self._fragment_on_clipboard()
        if not fragment.nodes:
            self._document.report(ModelError("The clipboard holds no part of a drawing: copy members or nodes first."))
            return
        canvas = self._canvas
        canvas.set_tool(PasteTool(canvas, fragment))
        canvas.tool.hover = canvas.snap(QPointF(canvas.mapFromGlobal(QCursor.pos())))
        canvas.setFocus()

    def _fragment_on_clipboard(self) -> Model:
        try:
            return converted(from_text(QApplication.clipboard().text()), self._document.model.units)
        except ModelError:
            return Model()

    def _array(self) -> None:
        from ..dialogs.array import ArrayDialog

        dialog = ArrayDialog(self._document, self._canvas.window())
        dialog.accepted.connect(self._canvas.reveal)
        dialog.open()

    def _extrude(self) -> None:
        from ..dialogs.extrude import ExtrudeDialog

        ExtrudeDialog(self._document, self._canvas.window()).open()

    def _mirror(self, axis: Literal["x", "y"], edge: Callable[[list[float]], float]) -> None:
        """``edge`` picks, from the selection's coordinates, the one about which it is mirrored."""

        def with_mirrored(model: Model) -> tuple[Model, set[Ref]]:
            fragment = fragments.fragment_of(model, self._document.selection)
            mirror_at = edge([getattr(node, axis) for node in fragment.nodes])
            return fragments.pasted(model, fragments.mirrored(fragment, axis, mirror_at))

        if self._document.add("Mirror", with_mirrored):
            self._canvas.reveal()
