"""The workspace of the results: the overview, the structure, the normalized space, the steps and the tree."""

from collections.abc import Iterator
from functools import cached_property, partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QFrame, QSplitter, QToolBar, QWidget

from ...library.lessons import View
from ...model.message import Message
from ..document import Document
from ..editor.layer_bar import Layers
from ..editor.result_canvas import ResultCanvas
from ..formulas.result_view import FormulaView
from ..results.comparison import ComparisonWindow
from ..results.plots.normal_space import NormalSpacePanel
from ..results.search_panel import SearchPanel
from ..results.steps.playback_bar import PlaybackBar
from ..results.steps.stage_bar import StageBar
from ..run.analysis import Analysis, State
from ..run.run_bar import RunBar
from ..widgets import theme
from ..widgets.card import HEADER_HEIGHT, Card
from ..widgets.parts import action, button_for, column, holder, row
from ..widgets.veil import Veil
from .details import Details
from .overview import Overview

# In pixels: the gap between cards, and the least and the greatest width of the overview and of the details.
_GAP = 6
_OVERVIEW_WIDTHS = (234, 330)
_DETAILS_WIDTHS = (400, 520)
# What the buttons and the margins take of the header of the details.
_BESIDE_TABS = 70
# With less width than this beside the details, the overview gives way to them.
_ROOM_FOR_ALL = 1080
_UNLIMITED = 16_777_215  # Qt's own greatest size
_TREE_SHARE = 0.385  # of the height
_SMALL_TREE_SHARE = 0.27
_GREATEST_SPACE_SHARE = 0.46  # of the width beside the structure


class ResultViews:
    """The views that are slow to make. Each is made when first asked for, so that they can be made one at a time."""

    def __init__(self, document: Document, analysis: Analysis, run_bar: RunBar) -> None:
        self.document = document
        self.analysis = analysis
        self._run_bar = run_bar

    @cached_property
    def search(self) -> SearchPanel:
        return SearchPanel(self.analysis)

    @cached_property
    def normal_space(self) -> NormalSpacePanel:
        return NormalSpacePanel(self.analysis)

    @cached_property
    def details(self) -> Details:
        return Details(self.document, self.analysis, self._run_bar)

    @cached_property
    def formulas(self) -> FormulaView:
        return FormulaView(self.analysis)

    def one_by_one(self) -> Iterator[QWidget]:
        yield self.search
        yield self.normal_space
        yield self.details
        yield self.formulas


class ResultsPage(QWidget):
    def __init__(self, views: ResultViews, layers: Layers, playback: PlaybackBar) -> None:
        super().__init__()
        document = views.document
        analysis = views.analysis
        self._analysis = analysis
        self.structure = ResultCanvas(document, analysis)
        layers.add_results(self.structure)
        self.stage_bar = StageBar(document, analysis)
        self.search = views.search
        self.normal_space = views.normal_space
        self.comparison = ComparisonWindow(analysis, self)
        self.details = views.details
        self.formulas = views.formulas
        #: The card that fills the window.
        self.expanded: Card | None = None
        self._shows_details = False
        #: The details came up by themselves, for a run that has nothing but tables, and go with that run.
        self._details_are_unasked = False

        self._make_cards(layers.bar(), playback)
        self._lay_out()
        self._share_arrows()
        # Or the window would grow to hold all views, in the moment before one gives way to another.
        self.setMinimumSize(700, 400)

        self._escape = action(self, "", self._go_back, "Esc")
        self.addAction(self._escape)
        for card in self._cards:
            card.expansion_toggled.connect(partial(self.toggle_expansion, card))
        self.overview.page_wanted.connect(self.show_details)
        for signal in (analysis.state_changed, analysis.started, analysis.node_changed, analysis.probed):
            signal.connect(self.refresh)
        analysis.grew.connect(self._note_size_of_tree)
        self.search.currentChanged.connect(self.refresh)
        layers.changed.connect(self.refresh)
        analysis.finished.connect(self._follow_result)
        document.replaced.connect(self.start_over)
        self.refresh()

    def redraw(self) -> None:
        """In another theme."""
        self.normal_space.redraw()
        self.search.redraw()
        self.formulas.refresh()
        self.details.working.refresh()
        self.details.estimate_working.refresh()

    def places(self) -> dict[View, QWidget]:
        """The views that a lesson or the menu can point at."""
        details = self.details
        return {
            "canvas": self.structure,
            "tree": self.search.tree,
            "space": self.normal_space,
            "importance": details.importance,
            "modes": self.overview.cards,
            "estimates": details.tables.estimates,
            "results": details.tables.first_table_of_method,
            "working": details.working,
            "what-if": details.what_if,
        }

    def table_in_front(self) -> QWidget | None:
        tables = self.details.tables
        return tables.estimates if tables.estimates.isVisible() else tables.currentWidget()

    def show_details(self, page: QWidget) -> None:
        self.details.turn_to(page)
        self._shows_details = True
        self._details_are_unasked = False
        self._expand(self.expanded if self.expanded is self.details_card else None)

    def start_over(self) -> None:
        """With the usual views, for another model."""
        self._shows_details = False
        self._expand(None)

    def hide_details(self) -> None:
        self.start_over()
        if self.isVisible():
            self.structure.setFocus()

    def toggle_expansion(self, card: Card) -> None:
        self._expand(None if card is self.expanded else card)

    def bring_into_view(self, view: QWidget) -> None:
        if self.details.isAncestorOf(view):
            self.show_details(next(page for page in self.details.offered().values() if page.isAncestorOf(view)))
        elif self.overview.isAncestorOf(view) and self.overview.isHidden():
            self.hide_details()
        elif self.expanded is not None and not self.expanded.isAncestorOf(view):
            self._expand(None)

    def make_room_for(self, view: QWidget) -> None:
        """Beside a lesson the room is short, so what the last step opened is closed, and the tree gives way."""
        if not (self.details.isAncestorOf(view) or self._details_are_unasked):
            self._shows_details = False
            self._expand(None)
        self._share_height(_TREE_SHARE if self.tree_card.isAncestorOf(view) else _SMALL_TREE_SHARE)

    def reset_layout(self) -> None:
        self.hide_details()
        self._share_height(_TREE_SHARE)

    def refresh(self) -> None:
        self._note_size_of_tree()
        self.structure_card.note.set_text(self.structure.content.loads_of_diagrams)
        for veil in self._veils:
            veil.setVisible(self._analysis.stale)
        self._arrange()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._arrange()

    def _note_size_of_tree(self) -> None:
        count = len(self._analysis.tree)
        note = Message("{count:,} nodes · each β is that step's own · a line's width is its share of Pf", count=count)
        is_tree = self.search.currentWidget() is self.search.tree and count > 1
        self.tree_card.note.set_text(note if is_tree else "")

    def _make_cards(self, layers: QToolBar, playback: PlaybackBar) -> None:
        search = self.search
        self.overview = Overview(self._analysis, self.details)
        self.structure_card = Card("Structure", self.structure, [layers])
        self.formula_card = Card("Limit state, in physical space", self.formulas)
        self.space_card = Card("Normalized space", self.normal_space, [button_for(self.normal_space.about_action)])
        self.tree_card = Card(search.tabs, search, [playback, search.controls])
        playback.show()
        search.tabs.setFont(theme.font(1.05, bold=True))
        close = action(self, "Close (Esc)", self.hide_details, icon="close")
        self.details_card = Card(self.details.tabs, self.details, [button_for(close)])
        self._cards = (self.structure_card, self.formula_card, self.space_card, self.tree_card, self.details_card)
        self._strip = QFrame()
        self._strip.setObjectName("card")
        self._strip.setLayout(row(self.stage_bar))

    def _share_arrows(self) -> None:
        """They step in each view that has no use of its own for them."""
        steps = self.stage_bar
        along = [steps.first, steps.back, steps.forward, steps.last]
        for view in (self.structure, self.formulas, self.search.tree, self.normal_space):
            view.addActions([*along, steps.up, steps.down])
        for rows in (self.details.tables, self.overview.cards):
            rows.addActions(along)

    def _lay_out(self) -> None:
        self._views = _ViewRow(self.structure_card, self.formula_card, self.space_card)
        upper = column(self._views, self._strip, spacing=_GAP)
        upper.setStretchFactor(self._views, 1)
        self._upper = holder(upper)
        self.splitter = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False, handleWidth=_GAP)
        self.splitter.addWidget(self._upper)
        self.splitter.addWidget(self.tree_card)
        layout = row(self.overview, self.splitter, self.details_card, spacing=_GAP)
        layout.setContentsMargins(_GAP, 0, 0, 0)
        layout.setStretchFactor(self.splitter, 1)
        self.setLayout(layout)
        details = self.details
        outdated = (self.overview.cards, self.structure, self.formulas, self.normal_space, self.search, details.tables)
        self._veils = [
            Veil(view) for view in (*outdated, self.overview.drivers, details.tables.estimates, details.importance)
        ]

    def _share_height(self, tree_share: float) -> None:
        self.splitter.setSizes([round(1e4 * (1 - tree_share)), round(1e4 * tree_share)])

    def _go_back(self) -> None:
        if self.expanded is not None:
            self._expand(None)
        else:
            self.hide_details()

    def _expand(self, card: Card | None) -> None:
        if card is not self.expanded:
            self.expanded = card
            self.normal_space.explain(card is self.space_card)
            self.structure.fitted = True
            self.search.tree.fitted = True
        for each in self._cards:
            each.show_expanded(each is card)
        self._arrange()

    def _follow_result(self) -> None:
        """The tables are the answer of a method that has no modes, and of one that designs."""
        result = self._analysis.result
        assert result is not None
        is_in_tables = not self._has_modes or result.design is not None
        if is_in_tables and not self._shows_details:
            self.show_details(self.details.tables)
            self._details_are_unasked = True
        elif self._details_are_unasked and not is_in_tables:
            self.hide_details()

    @property
    def _has_modes(self) -> bool:
        """Or may still get some."""
        analysis = self._analysis
        return analysis.state is not State.FINISHED or (bool(analysis.tree.modes) and not analysis.record.losses)

    def _arrange(self) -> None:
        """Which views show, and how wide the two columns are."""
        analysis = self._analysis
        alone = self.expanded
        has_space = analysis.variables is not None or analysis.record.started_on is None
        # The tabs' titles are longer in some languages.
        details_width = max(
            _share_of(self.width(), 0.29, _DETAILS_WIDTHS), self.details.tabs.sizeHint().width() + _BESIDE_TABS
        )
        has_room = self._has_modes and self.width() - details_width >= _ROOM_FOR_ALL
        is_on_formulas = analysis.selection.is_on_formulas or self.structure.shown_model.has_only_formulas
        has_left = alone in (None, self.structure_card, self.formula_card)
        shown = {
            self.overview: alone is None and (has_room or not self._shows_details),
            self.structure_card: has_left and not is_on_formulas,
            self.formula_card: has_left and is_on_formulas,
            self.space_card: alone is self.space_card or (alone is None and has_space),
            self._views: alone is not self.tree_card,
            self.tree_card: alone in (None, self.tree_card),
            self.splitter: alone is not self.details_card,
            self.details_card: self._shows_details and alone in (None, self.details_card),
        }
        for view, is_shown in shown.items():
            view.setVisible(is_shown)
        self._upper.setMaximumHeight(self._strip.sizeHint().height() if alone is self.tree_card else _UNLIMITED)
        self.overview.setFixedWidth(_share_of(self.width(), 0.19, _OVERVIEW_WIDTHS))
        self.details_card.setMinimumWidth(1 if alone else details_width)
        self.details_card.setMaximumWidth(_UNLIMITED if alone else details_width)
        self._views.place_cards()
        self._escape.setEnabled(alone is not None or self._shows_details)


def _share_of(width: int, share: float, limits: tuple[int, int]) -> int:
    return min(max(round(share * width), limits[0]), limits[1])


class _ViewRow(QWidget):
    """The structure or a formula, and beside it the normalized space, as wide as makes its plot a square."""

    def __init__(self, structure: Card, formula: Card, space: Card) -> None:
        super().__init__()
        self._left = (structure, formula)
        self._space = space
        for card in (structure, formula, space):
            card.setParent(self)
        self.setMinimumSize(420, 170)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.place_cards()

    def place_cards(self) -> None:
        if all(card.isHidden() for card in self._left) or self._space.isHidden():
            for card in (*self._left, self._space):
                card.setGeometry(self.rect())
            return
        width = min(self.height() - HEADER_HEIGHT, round(_GREATEST_SPACE_SHARE * self.width()))
        width = max(width, self._space.minimumSizeHint().width())
        for card in self._left:
            card.setGeometry(0, 0, self.width() - width - _GAP, self.height())
        self._space.setGeometry(self.width() - width, 0, width, self.height())
