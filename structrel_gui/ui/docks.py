"""Dock widgets with a slim title bar that can hold controls."""

from collections.abc import Sequence

from PySide6.QtWidgets import QDockWidget, QGraphicsOpacityEffect, QWidget

from .widgets import holder, label, row


class Dock(QDockWidget):
    def __init__(self, title: str, content: QWidget, controls: Sequence[QWidget] = ()) -> None:
        super().__init__(title)
        self.setObjectName(title)
        self.setWidget(content)
        self._fade = QGraphicsOpacityEffect(content, opacity=0.35)
        self._fade.setEnabled(False)
        content.setGraphicsEffect(self._fade)
        self._title = label(title)
        self._title.setStyleSheet("font-weight: bold")
        self._note = label(muted=True)
        bar = row(self._title, self._note, None, *controls, spacing=4)
        bar.setContentsMargins(8, 1, 4, 1)
        self.setTitleBarWidget(holder(bar))
        bar.addStrut(24)

    def set_note(self, text: str) -> None:
        self._note.setText(f" {text}")

    def set_outdated(self, outdated: bool) -> None:
        """Fade results that an edit has outdated."""
        self._title.setText(self.windowTitle() + " (outdated)" * outdated)
        self._fade.setEnabled(outdated)
