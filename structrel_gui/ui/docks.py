"""Dock widgets with a slim title bar that can hold controls."""

from collections.abc import Sequence

from PySide6.QtWidgets import QDockWidget, QGraphicsOpacityEffect, QWidget

from .widgets import holder, label, row


class Dock(QDockWidget):
    def __init__(
        self, title: str, content: QWidget, controls: Sequence[QWidget] = (), tabs: QWidget | None = None
    ) -> None:
        """``tabs`` stand in place of the title."""
        super().__init__(title)
        self.setObjectName(title)
        self.setWidget(content)
        self._fade = QGraphicsOpacityEffect(content, opacity=0.35)
        self._fade.setEnabled(False)
        content.setGraphicsEffect(self._fade)
        heading = label(title)
        heading.setStyleSheet("font-weight: bold")
        self._note = label(muted=True)
        self._note.setMinimumWidth(1)
        bar = row(tabs or heading, self._note, None, *controls, spacing=4)
        bar.setContentsMargins(0 if tabs else 8, 1, 4, 1)
        self.setTitleBarWidget(holder(bar))
        bar.addStrut(24)

    def set_note(self, text: str) -> None:
        self._note.setText(" outdated" if self._fade.isEnabled() else f" {text}")

    def set_outdated(self, outdated: bool) -> None:
        """Fade results that an edit has outdated."""
        self._fade.setEnabled(outdated)
        self.set_note("")
