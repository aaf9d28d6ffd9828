"""New, open and save, the recent files and the examples. Nothing here drops unsaved work without asking."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, QSettings, Qt, QTimer, Signal
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QFileDialog, QMenu, QMessageBox, QWidget

from ...io.model_file import load, save
from ...io.text_files import is_read_only
from ...library.examples import example_names, example_path
from ...library.homework.suffixes import ASSIGNMENT_SUFFIX, WORK_SUFFIX
from ...model.editing.formula_edits import first_formula_model
from ...model.errors import ModelError
from ...model.message import Message
from ...model.schema import Model
from ..document import Document
from ..widgets.parts import action, commit_typing
from ..widgets.translation import tr

_FILTER = "StructRel models (*.json);;All files (*)"
_MOST_RECENT = 8


class Files(QObject):
    saved = Signal()
    blank_started = Signal()
    #: The file to be opened is no model, but homework or an assignment.
    homework_opened = Signal(Path)

    def __init__(self, window: QWidget, document: Document, settings: QSettings) -> None:
        super().__init__(window)
        self._window = window
        self._document = document
        self._settings = settings
        keys = QKeySequence.StandardKey
        self.new_action = action(self, "&New", self.new, keys.New, "file-outline")
        self.template_action = action(self, "New from a &template…", self._ask_for_template, "Ctrl+T", "bridge")
        self.formula_action = action(self, "New from a &formula", lambda: self.start_on(first_formula_model()))
        self.open_action = action(self, "&Open…", self._ask_and_open, keys.Open, "folder-open-outline")
        self.save_action = action(self, "&Save", self.save, keys.Save, "content-save-outline")
        self.save_as_action = action(self, "Save &as…", self.save_as, "Ctrl+Shift+S")
        self.recent_menu = QMenu(tr("Open &recent"), window)
        self.examples_menu = QMenu(tr("E&xamples"), window)
        self.examples_menu.aboutToShow.connect(self._list_examples)
        self._list_recent()

    def new(self) -> None:
        if self.start_on(Model()):
            self.blank_started.emit()

    def open(self, path: Path, as_example: bool = False) -> None:
        """An example opens as a new drawing, so that saving never overwrites it."""
        if path.suffix.lower() in (WORK_SUFFIX, ASSIGNMENT_SUFFIX):
            # Later, since it may ask something, and at the start the window is not shown yet.
            QTimer.singleShot(0, self, lambda: self.homework_opened.emit(path))
            return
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
        path = self._document.path
        if path is None:
            return self.save_as()
        if is_read_only(path):
            title = Message("{file} is read-only; save a copy", file=path.name)
            return self._write_to_chosen_file(title, tr(Message("{name} copy", name=path.stem)))
        return self._write(path)

    def save_as(self) -> bool:
        stem = self._document.path.stem if self._document.path else "model"
        return self._write_to_chosen_file("Save the model", stem)

    def start_on(self, model: Model) -> bool:
        """Begin an unsaved model."""
        if not self.may_discard():
            return False
        self._document.replace(model, None)
        return True

    def ask(self, title: str, name_filter: str, mode: QFileDialog.FileMode) -> list[Path]:
        dialog = self._dialog(title, name_filter)
        dialog.setFileMode(mode)
        return _chosen_files(dialog)

    def ask_to_write(self, title: str, name_filter: str, stem: str) -> Path | None:
        """A name without a suffix gets that of the chosen filter."""
        dialog = self._dialog(title, name_filter)

        def take_suffix_of(chosen: str) -> None:
            dialog.setDefaultSuffix(chosen.partition("*.")[2].partition(")")[0])

        dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
        dialog.filterSelected.connect(take_suffix_of)
        take_suffix_of(name_filter)
        dialog.selectFile(f"{stem}.{dialog.defaultSuffix()}")
        return next(iter(_chosen_files(dialog)), None)

    def may_discard(self) -> bool:
        commit_typing()
        if self._document.history.isClean():
            return True
        buttons = QMessageBox.StandardButton
        box = QMessageBox(QMessageBox.Icon.Warning, tr("Unsaved changes"), tr("Save the changes to this model?"))
        box.setParent(self._window, Qt.WindowType.Dialog)
        box.setStandardButtons(buttons.Save | buttons.Discard | buttons.Cancel)
        box.button(buttons.Discard).setText(tr("Don't save"))
        answer = box.exec()
        box.deleteLater()
        return self.save() if answer == buttons.Save else answer == buttons.Discard

    def _dialog(self, title: str, name_filter: str) -> QFileDialog:
        dialog = QFileDialog(self._window, tr(title), str(self._likeliest_folder()))
        dialog.setNameFilter(name_filter)
        return dialog

    def _likeliest_folder(self) -> Path:
        if self._document.path:
            return self._document.path.parent
        recent = self._recent()
        return Path(recent[0]).parent if recent else Path.cwd()

    def _ask_and_open(self) -> None:
        for path in self.ask("Open a model", _FILTER, QFileDialog.FileMode.ExistingFile):
            self.open(path)

    def _ask_for_template(self) -> None:
        from ..dialogs.template import TemplateDialog

        TemplateDialog(self._document.model.units, self.start_on, self._window).open()

    def _write_to_chosen_file(self, title: str, stem: str) -> bool:
        path = self.ask_to_write(title, _FILTER, stem)
        return path is not None and self._write(path)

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
        if isinstance(stored, str):  # as which the settings give back a list of one
            return [stored]
        return [str(path) for path in stored] if isinstance(stored, list) else []

    def _remember(self, path: Path) -> None:
        latest = str(path.resolve())
        earlier = [other for other in self._recent() if other != latest]
        self._settings.setValue("recent", [latest, *earlier][:_MOST_RECENT])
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


def _chosen_files(dialog: QFileDialog) -> list[Path]:
    paths = [Path(name) for name in dialog.selectedFiles()] if dialog.exec() else []
    dialog.deleteLater()
    return paths
