"""The column beside the workspace for a lesson, homework or the tutorial, so that none covers what it speaks of."""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property, partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QUrl
from PySide6.QtWidgets import QStackedWidget, QWidget

from ..widgets.card import Card
from ..widgets.parts import action, button_for

if TYPE_CHECKING:
    from .manual import ManualPage
    from .step_panel import StepPanel

_WIDTH = 300


class Guide(QStackedWidget):
    def __init__(self, follow_link: Callable[[QUrl], None]) -> None:
        super().__init__()
        self._follow_link = follow_link
        self._panels: list[StepPanel] = []
        self.setFixedWidth(_WIDTH)
        self.hide()

    def add_panel(self, panel: StepPanel) -> None:
        self._panels.append(panel)
        self.addWidget(panel)
        panel.opened.connect(partial(self._show_alone, panel))
        panel.closed.connect(self.hide)

    def may_close(self) -> bool:
        return all(panel.may_close() for panel in self._panels)

    @cached_property
    def tutorial(self) -> ManualPage:
        from . import manual

        page = manual.ManualPage(shows_pictures=False)
        page.anchorClicked.connect(self._follow_link)
        return page

    def show_tutorial(self) -> None:
        self.tutorial.show_page("tutorial")
        self._show_alone(self._tutorial_card)

    @cached_property
    def _tutorial_card(self) -> Card:
        close = button_for(action(self, "Close the tutorial", self.hide, icon="close"))
        card = Card("Tutorial", self.tutorial, [close], expands=False)
        self.addWidget(card)
        return card

    def _show_alone(self, page: QWidget) -> None:
        for panel in self._panels:
            if panel is not page and panel.is_open:
                panel.leave()
        self.setCurrentWidget(page)
        self.show()
