"""Input fields. Each shows what a getter returns, one value for each selected thing, and hands a change to a setter."""

from collections.abc import Callable, Iterable, Mapping
from typing import Any, Protocol

from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QKeyEvent, QKeySequence, QWheelEvent
from PySide6.QtWidgets import QCheckBox, QComboBox, QLineEdit

from .translation import tr

MIXED = "mixed"


class Field(Protocol):
    def refresh(self) -> None: ...


class TextField(QLineEdit):
    """Commits on Enter or on leaving, and only if something was typed, so rounding never changes a value."""

    def __init__(self, get: Callable[[], Iterable[object]], commit: Callable[[str], object], empty: str = "") -> None:
        super().__init__()
        self._get = get
        self._commit = commit
        self._empty = empty
        self.setMinimumWidth(48)
        self.editingFinished.connect(self._finish)

    def refresh(self) -> None:
        texts = set(map(_text_of, self._get()))
        self.setPlaceholderText(tr(MIXED if len(texts) > 1 else self._empty))
        text = texts.pop() if len(texts) == 1 else ""
        if text != self.text() or self.isModified():
            self.setText(text)
            self.setCursorPosition(0)

    def event(self, event: QEvent) -> bool:
        # With nothing typed, undo and redo belong to the model.
        if event.type() == QEvent.Type.ShortcutOverride and isinstance(event, QKeyEvent) and not self.isModified():
            keys = QKeySequence.StandardKey
            if event.matches(keys.Undo) or event.matches(keys.Redo):
                return False
        return super().event(event)

    def _finish(self) -> None:
        if self.isModified():
            self.setModified(False)
            self._commit(self.text().strip())


def _text_of(value: object) -> str:
    if value is None:
        return ""
    return f"{value:.8g}" if isinstance(value, float) else str(value)


class ChoiceField(QComboBox):
    """``choices`` gives each value its text."""

    def __init__(
        self,
        choices: Callable[[], Mapping[Any, str]],
        get: Callable[[], Iterable[object]],
        commit: Callable[[Any], object],
    ) -> None:
        super().__init__()
        self._choices = choices
        self._get = get
        self._shown: Mapping[Any, str] = {}
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(5)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setPlaceholderText(tr(MIXED))
        self.setMaxVisibleItems(16)
        self.activated.connect(lambda index: commit(list(self._shown)[index]))

    def refresh(self) -> None:
        choices = self._choices()
        values = set(self._get())
        if list(choices.items()) != list(self._shown.items()):
            self._shown = choices
            self.clear()
            self.addItems(list(map(tr, choices.values())))
        value = next(iter(values), None)
        self.setCurrentIndex(list(choices).index(value) if len(values) == 1 and value in choices else -1)

    def showPopup(self) -> None:
        if self.count() > 30 and not self.styleSheet():
            self.setStyleSheet("combobox-popup: 0")  # it then scrolls, and does not fill the screen
        super().showPopup()

    def wheelEvent(self, event: QWheelEvent) -> None:
        # Scrolling a panel must not change the values that pass under the cursor.
        event.ignore()


class FlagField(QCheckBox):
    def __init__(self, text: str, get: Callable[[], Iterable[bool]], commit: Callable[[bool], object]) -> None:
        super().__init__(tr(text))
        self._get = get
        self.clicked.connect(lambda: commit(not all(get())))

    def refresh(self) -> None:
        values = set(self._get())
        self.setTristate(len(values) > 1)
        if len(values) > 1:
            self.setCheckState(Qt.CheckState.PartiallyChecked)
        else:
            self.setCheckState(Qt.CheckState.Checked if any(values) else Qt.CheckState.Unchecked)
