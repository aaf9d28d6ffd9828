"""The two workspaces, Model and Results: the switch between them, and how a view is brought to the front."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Literal, TypeAlias

from PySide6.QtCore import QByteArray, QSettings, QSize, Qt, Signal
from PySide6.QtWidgets import QFrame, QPushButton, QStackedWidget, QTabWidget, QWidget

from ..widgets.parts import action, column, flash, row
from ..widgets.tabbed_panel import TabbedPanel
from ..widgets.translation import tr
from .model_page import ModelPage

if TYPE_CHECKING:
    from ...library.lessons import View
    from .results_page import ResultsPage

#: A view that a lesson or the menu can point at.
Place: TypeAlias = 'View | Literal["properties"]'

_FIRST_SIZE = QSize(1500, 940)
_TITLE_BAR = QSize(0, 24)
# Keys of the settings.
_MODEL_LAYOUT = "model layout"
_RESULTS_LAYOUT = "results layout"


class Workspace(QWidget):
    switched = Signal()
    results_made = Signal()
    #: The user is about to look at the results.
    results_wanted = Signal()

    def __init__(
        self,
        model: ModelPage,
        make_results: Callable[[], ResultsPage],
        banner: QWidget,
        guide: QWidget,
        settings: QSettings,
    ) -> None:
        """The ``guide`` stands beside either workspace."""
        super().__init__()
        self.model = model
        self._make_results = make_results
        self._results: ResultsPage | None = None
        self._banner = banner
        self._settings = settings
        self._pages = QStackedWidget()
        self._pages.addWidget(model)
        self._column = column(self._pages, banner, spacing=4)
        self._column.setStretchFactor(self._pages, 1)
        layout = row(self._column, guide)
        layout.setContentsMargins(0, 0, 6, 6)
        layout.setStretch(0, 1)
        self.setLayout(layout)

        self.switch_action = action(self, "S&witch between Model and Results", self._turn_to_other, "F3")
        self.buttons = {
            "model": _switch_button("Model", "Draw and edit the structure (F3)", self.show_model),
            "results": _switch_button("Results", "See how it fails (F3)", self._go_to_results),
        }
        self.switch = QFrame()
        self.switch.setObjectName("switch")
        self.switch.setAccessibleName(tr("workspace"))
        self.switch.setLayout(row(*self.buttons.values(), margin=2, spacing=0))
        self.buttons["model"].setChecked(True)
        model.tables_action.triggered.connect(self._show_model_with_tables)

    @property
    def results(self) -> ResultsPage:
        """It is made when first needed, since its plots would take longer than all the rest of the window."""
        if self._results is None:
            self._results = self._make_results()
            self._pages.addWidget(self._results)
            self._results.reset_layout()
            self._restore_sizes(self._results, _RESULTS_LAYOUT)
            self.results_made.emit()
        return self._results

    @property
    def has_results(self) -> bool:
        """Whether that page has been made yet."""
        return self._results is not None

    @property
    def shows_results(self) -> bool:
        return self._pages.currentWidget() is not self.model

    def show_model(self) -> None:
        self._turn_to(self.model)

    def show_results(self) -> None:
        self._turn_to(self.results)

    def restore(self) -> None:
        window = self.window()
        window.resize(_FIRST_SIZE.boundedTo(window.screen().availableSize() - _TITLE_BAR))
        if isinstance(geometry := self._settings.value("geometry"), QByteArray):
            window.restoreGeometry(geometry)
        self.model.reset_layout()
        self._restore_sizes(self.model, _MODEL_LAYOUT)

    def remember(self) -> None:
        self._settings.setValue("geometry", self.window().saveGeometry())
        self._settings.setValue(_MODEL_LAYOUT, self.model.splitter.saveState())
        if self.has_results and self.results.expanded is None:
            self._settings.setValue(_RESULTS_LAYOUT, self.results.splitter.saveState())

    def reset_layout(self) -> None:
        self.model.reset_layout()
        if self.has_results:
            self.results.reset_layout()
        else:
            self._settings.remove(_RESULTS_LAYOUT)

    def view_at(self, place: Place) -> QWidget:
        if place == "properties":
            return self.model.properties
        return self.model.canvas if place == "canvas" and not self.shows_results else self.results.places()[place]

    def point_at(self, place: Place) -> None:
        """Bring a view to the front, and flash its outline."""
        view = self.view_at(place)
        if self.model.isAncestorOf(view):
            self.show_model()
        else:
            self._go_to_results()
            self.results.bring_into_view(view)
        _turn_pages_to(view)
        flash(view)

    def go_to(self, place: Place) -> None:
        self.point_at(place)
        self.view_at(place).setFocus()

    def _restore_sizes(self, page: ModelPage | ResultsPage, key: str) -> None:
        if isinstance(sizes := self._settings.value(key), QByteArray):
            page.splitter.restoreState(sizes)

    def _go_to_results(self) -> None:
        if not self.shows_results:
            self.results_wanted.emit()
        self.show_results()

    def _turn_to_other(self) -> None:
        if self.shows_results:
            self.show_model()
        else:
            self._go_to_results()

    def _show_model_with_tables(self) -> None:
        if self.shows_results:
            self.show_model()
            self.model.show_tables(True)

    def _turn_to(self, page: QWidget) -> None:
        self.buttons["model"].setChecked(page is self.model)
        self.buttons["results"].setChecked(page is not self.model)
        if self._pages.currentWidget() is page:
            return
        self._pages.setCurrentWidget(page)
        # Under the drawing, the banner can come and go without moving what is under the user's hand.
        self._column.removeWidget(self._banner)
        self._column.insertWidget(1 if page is self.model else 0, self._banner)
        self.switched.emit()


def _switch_button(text: str, tip: str, slot: Callable[[], None]) -> QPushButton:
    button = QPushButton(tr(text))
    button.setToolTip(tr(tip))
    button.setCheckable(True)
    button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
    button.clicked.connect(slot)
    return button


def _turn_pages_to(view: QWidget) -> None:
    """Turn each stack of pages that holds the view to its page."""
    page = view
    while (holder := page.parentWidget()) is not None:
        if isinstance(holder, TabbedPanel):
            holder.turn_to(page)
        elif isinstance(tabs := holder.parentWidget(), QTabWidget) and tabs.indexOf(page) >= 0:
            tabs.setCurrentWidget(page)
        page = holder
