"""New, open and save, the recent files and the examples. Nothing here drops unsaved work without asking."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, QSettings, Qt, Signal
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QFileDialog, QMenu, QMessageBox, QWidget

from ..formats.examples import example_names, example_path
from ..formats.model_file import load, save
from ..model.errors import ModelError
from ..model.schema import Model
from .document import Document
from .widgets import action, commit_typing

_FILTER = "StructRel models (*.json);;All files (*)"
_MOST_RECENT = 8


class Files(QObject):
    saved = Signal()
    blank_started = Signal()

    def __init__(self, window: QWidget, document: Document, settings: QSettings) -> None:
        super().__init__(window)
        self._window, self._document, self._settings = window, document, settings
        keys = QKeySequence.StandardKey
        self.new_action = action(self, "&New", self.new, keys.New, "file-outline")
        self.open_action = action(self, "&Open…", self._ask_and_open, keys.Open, "folder-open-outline")
        self.save_action = action(self, "&Save", self.save, keys.Save, "content-save-outline")
        self.save_as_action = action(self, "Save &as…", self.save_as, "Ctrl+Shift+S")
        self.recent_menu, self.examples_menu = QMenu("Open &recent", window), QMenu("E&xamples", window)
        self.examples_menu.aboutToShow.connect(self._list_examples)
        self._list_recent()

    def new(self) -> None:
        if self.may_discard():
            self._document.replace(Model(), None)
            self.blank_started.emit()

    def open(self, path: Path, as_example: bool = False) -> None:
        """An example opens as a new drawing, so that saving never overwrites it."""
        if not self.may_discard():
            return
        try:
            model = load(path)
        except ModelError as error:
            self._document.report(error)
            return
        self._document.replace(model, None if as_example else path)
        if not as_example:
            self._remember(path)

    def save(self) -> bool:
        return self._write(self._document.path) if self._document.path else self.save_as()

    def save_as(self) -> bool:
        dialog = self._dialog("Save the model")
        dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
        dialog.setDefaultSuffix("json")
        dialog.selectFile(self._document.path.name if self._document.path else "model.json")
        path = _chosen_file(dialog)
        return path is not None and self._write(path)

    def may_discard(self) -> bool:
        commit_typing()
        if self._document.history.isClean():
            return True
        buttons = QMessageBox.StandardButton
        box = QMessageBox(QMessageBox.Icon.Warning, "Unsaved changes", "Save the changes to this model?")
        box.setParent(self._window, Qt.WindowType.Dialog)
        box.setStandardButtons(buttons.Save | buttons.Discard | buttons.Cancel)
        box.button(buttons.Discard).setText("Don't save")
        answer = box.exec()
        box.deleteLater()
        return self.save() if answer == buttons.Save else answer == buttons.Discard

    def _dialog(self, title: str) -> QFileDialog:
        folder = next((Path(path).parent for path in self._recent()), Path.cwd())
        dialog = QFileDialog(self._window, title, str(self._document.path.parent if self._document.path else folder))
        dialog.setNameFilter(_FILTER)
        return dialog

    def _ask_and_open(self) -> None:
        dialog = self._dialog("Open a model")
        dialog.setFileMode(QFileDialog.FileMode.ExistingFile)
        if (path := _chosen_file(dialog)) is not None:
            self.open(path)

    def _write(self, path: Path) -> bool:
        if not self._document.commit_typing():
            return False
        try:
            save(self._document.model, path)
        except ModelError as error:
            self._document.report(error)
            return False
        self._document.path = path
        self._document.history.setClean()
        self._document.report(None)
        self._remember(path)
        self.saved.emit()
        return True

    def _recent(self) -> list[str]:
        stored = self._settings.value("recent") or []
        return (
            [stored] if isinstance(stored, str) else [str(path) for path in stored] if isinstance(stored, list) else []
        )

    def _remember(self, path: Path) -> None:
        self._settings.setValue("recent", list(dict.fromkeys([str(path.resolve()), *self._recent()]))[:_MOST_RECENT])
        self._list_recent()

    def _list_recent(self) -> None:
        for old in self.recent_menu.actions():
            self.recent_menu.removeAction(old)
            old.deleteLater()  # not at once: it may be the one that was just triggered
        for path in self._recent():
            self.recent_menu.addAction(action(self, path.replace("&", "&&"), partial(self.open, Path(path))))
        self.recent_menu.setEnabled(bool(self._recent()))

    def _list_examples(self) -> None:
        if self.examples_menu.isEmpty():
            titled = sorted((load(example_path(name)).title, name) for name in example_names())
            for title, name in titled:
                self.examples_menu.addAction(action(self, title, partial(self.open, example_path(name), True)))


def _chosen_file(dialog: QFileDialog) -> Path | None:
    path = Path(dialog.selectedFiles()[0]) if dialog.exec() else None
    dialog.deleteLater()
    return path
