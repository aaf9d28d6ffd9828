"""The method, its options, Run, and the system's β and Pf."""

from collections.abc import Mapping

from PySide6.QtCore import QEvent, QObject, Qt, QTimer
from PySide6.QtGui import QFontMetricsF, QResizeEvent
from PySide6.QtWidgets import (
    QComboBox,
    QLabel,
    QMenu,
    QProgressBar,
    QPushButton,
    QSizePolicy,
    QStackedWidget,
    QToolButton,
    QWidget,
    QWidgetAction,
)

from ...library.glossary import definition
from ...methods.registry import DEFAULT_METHOD, METHODS
from ...model.message import Message, joined
from ..document import Document, Remark
from ..widgets import theme
from ..widgets.elided_label import ElidedLabel
from ..widgets.parts import action, button_for, column, commit_typing, holder, plain_tip, row
from ..widgets.translation import tr
from .analysis import BY_HAND, Analysis, State
from .headline import headline_for
from .live_beta import LiveBeta
from .options_form import OptionsForm
from .target_pill import TargetPill

_NARROW = 900  # pixels
_HEADLINE_SIZE = 1.65
_COMPARE = "compare"
#: These have a button or a window of their own.
_NOT_LISTED = (_COMPARE, "sweep")
# The bar keeps room for these from the start, so that nothing moves when the other methods are added.
_LONGEST_TITLE = "Design points (FORM, SORM)"
_WIDEST_OPTION = 217
_TOUCHES = (QEvent.Type.MouseButtonPress, QEvent.Type.KeyPress, QEvent.Type.Wheel)


class RunBar(QWidget):
    def __init__(self, document: Document, analysis: Analysis, live: LiveBeta) -> None:
        super().__init__()
        self.live = live
        self._document = document
        self._analysis = analysis
        self.forms: dict[str, OptionsForm] = {}
        self._menus: dict[str, QMenu] = {}
        self._make_method_choice()
        self._make_buttons()
        self._make_figures()
        layout = row(self.method, self.options_button, self._main_options, self.button, spacing=8)
        layout.setContentsMargins(8, 0, 0, 0)
        layout.addSpacing(10)
        layout.addWidget(self._figures, 1)
        layout.addWidget(self._progress)
        layout.addWidget(self.compare_button)
        self.setLayout(layout)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        self.method.currentIndexChanged.connect(self._offer_options)
        self.method.currentIndexChanged.connect(self.refresh)
        analysis.playback.changed.connect(self.refresh)
        analysis.state_changed.connect(self.refresh)
        analysis.grew.connect(self.refresh)
        live.changed.connect(self.refresh)
        self._offer_options()
        self.refresh()

    def _make_method_choice(self) -> None:
        self.method = QComboBox()
        self.method.setMaxVisibleItems(20)
        self.method.setAccessibleName("method")
        self.method.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.method.setPlaceholderText(tr(_LONGEST_TITLE))
        self.method.installEventFilter(self)
        self.options_button = QToolButton()
        self.options_button.setIcon(theme.icon("tune-variant"))
        self.options_button.setToolTip(tr("Options of the method"))
        self.options_button.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        # As wide as its widest page, so that Run stays where it is when the method changes.
        self._main_options = QStackedWidget()
        self._main_options.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Fixed)
        self._add_method(DEFAULT_METHOD)
        self.forms[DEFAULT_METHOD].main.setMinimumWidth(_WIDEST_OPTION)
        self.method.setCurrentIndex(0)

    def list_all_methods(self) -> None:
        """The window opens with the default alone, since the others take long to import."""
        while self.list_next_method():
            pass

    def list_next_method(self) -> bool:
        """False once all are there."""
        name = next((name for name in METHODS if name not in self.forms and name not in _NOT_LISTED), None)
        if name is not None:
            self._add_method(name)
        return name is not None

    def _add_method(self, name: str) -> None:
        method = METHODS[name]
        form = OptionsForm(method, self._document)
        self.forms[name] = form
        self._menus[name] = self._menu_for(form)
        self._main_options.addWidget(form.main)
        self.method.addItem(tr(method.title), name)
        self.method.setItemData(self.method.count() - 1, plain_tip(method.summary), Qt.ItemDataRole.ToolTipRole)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() in _TOUCHES:
            self.list_all_methods()
        return False

    def show_methods(self) -> None:
        self.list_all_methods()
        self.method.showPopup()

    def _make_buttons(self) -> None:
        self.run_action = action(self, "&Run", self.run, "F5", "play")
        self.cancel_action = action(self, "&Cancel", self._analysis.cancel, "Shift+F5", "stop")
        self.button = QPushButton()
        self.button.setObjectName("run")
        self.button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.button.clicked.connect(self._run_or_cancel)
        self.compare_action = action(self, "Co&mpare", self.compare, "F6", "scale-balance")
        self.compare_action.setToolTip(tr("Run every method, and set each beside the checked answer (F6)"))
        self.compare_button = button_for(self.compare_action)
        self.compare_button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)

    def _make_figures(self) -> None:
        self.headline = QLabel()
        self.headline.setFont(theme.font(_HEADLINE_SIZE, bold=True))
        self.headline.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.caption = ElidedLabel(muted=True, shrinks_to=0.85)
        self._progress = QProgressBar(textVisible=False)
        self._progress.setFixedSize(90, 8)
        self.target = TargetPill()
        self._upper_line = row(self.headline, None, spacing=14)
        self._lower_line = row(self.target, self.caption)
        self._figures = holder(column(self._upper_line, self._lower_line))
        self._figures.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)

    def run(self) -> None:
        name = self.method.currentData()
        analysis = self._analysis
        if not self._document.commit_typing():
            return
        if self._would_check_by_hand:
            analysis.check_by_hand()
        elif name == BY_HAND and not self.forms[name].values.get("paths"):
            analysis.start_by_hand()
        elif "parameter" in METHODS[name].options.model_fields and not self.forms[name].values.get("parameter"):
            self._document.report(Remark("Choose what to vary, and press Run again."))
            self.show_options()
        else:
            analysis.start(name, self.forms[name].values)

    @property
    def _would_check_by_hand(self) -> bool:
        by_hand_now = self._analysis.state is State.BY_HAND and not self._analysis.stale
        return by_hand_now and self.method.currentData() == BY_HAND

    def show_options(self) -> None:
        """For the keyboard: the main option is the next stop of Tab after the list."""
        QTimer.singleShot(0, self, self.forms[self.method.currentData()].take_focus)
        self.method.setFocus()
        self.options_button.showMenu()

    def choose(self, name: str, options: Mapping[str, object]) -> None:
        self.list_all_methods()
        if name in self.forms:
            self.method.setCurrentIndex(self.method.findData(name))
            self.forms[name].show_values(options)

    def run_method(self, name: str) -> None:
        self.list_all_methods()
        self.method.setCurrentIndex(self.method.findData(name))
        self.run()

    def compare(self) -> None:
        if self._document.commit_typing():
            self._analysis.start(_COMPARE, {})

    def refresh(self) -> None:
        analysis = self._analysis
        running = analysis.state is State.RUNNING
        start = "Check" if self._would_check_by_hand else "Run"
        self.button.setText(tr("Cancel" if running else start))
        self.button.setToolTip(tr("Stop, and keep the tree so far (Shift+F5)" if running else "Analyse the model (F5)"))
        self.cancel_action.setEnabled(running)
        self._show_progress()
        headline = headline_for(analysis, self.live)
        self.headline.setText(tr(headline.figures))
        self.target.show_check(self._document.model.target_beta, headline.result.target if headline.result else None)
        self._fit_headline()
        self.headline.setEnabled(headline.is_current)
        self.caption.set_text(headline.caption)
        meaning = [headline.result.meaning, *headline.result.warnings] if headline.result else []
        terms = Message("β: {beta}\nPf: {pf}", beta=definition("β"), pf=definition("Pf"))
        self._figures.setToolTip(plain_tip(joined("\n\n", [*meaning, terms])))

    def show_check_as_run(self) -> None:
        """Where Run would only repeat the check after the last edit, the results show that one. If that found β
        alone, the run is started."""
        method = METHODS[self.method.currentData()]
        is_the_same = method.name == DEFAULT_METHOD and method.parse(self.forms[method.name].values) == method.parse({})
        analysis = self._analysis
        if is_the_same and self.live.result is not None and (analysis.state is State.IDLE or analysis.stale):
            if self.live.events:
                analysis.take_all(DEFAULT_METHOD, {}, self.live.events)
            else:
                analysis.start(DEFAULT_METHOD, {})

    def resizeEvent(self, event: QResizeEvent) -> None:
        styles = Qt.ToolButtonStyle
        is_narrow = self.width() < _NARROW
        self.compare_button.setToolButtonStyle(
            styles.ToolButtonIconOnly if is_narrow else styles.ToolButtonTextBesideIcon
        )
        self.method.setMaximumWidth(140 if is_narrow else 400)
        QTimer.singleShot(0, self, self._fit_headline)

    def _show_progress(self) -> None:
        share = self._analysis.record.progress.share
        self._progress.setVisible(self._analysis.state is State.RUNNING)
        # A bar that is given a value paints at once, and with it all else that is due, unless its updates are off.
        self._progress.setUpdatesEnabled(False)
        self._progress.setMaximum(0 if share is None else 100)
        self._progress.setValue(round(100 * (share or 0)))
        self._progress.setUpdatesEnabled(True)

    def _fit_headline(self) -> None:
        """A figure that is cut short would read as another."""
        needed = QFontMetricsF(theme.font(_HEADLINE_SIZE, bold=True)).horizontalAdvance(self.headline.text()) + 8
        shrinking = min(max(self._figures.width() / needed, 0.5), 1.0)
        self.headline.setFont(theme.font(_HEADLINE_SIZE * shrinking, bold=True))
        self._place_target(self._figures.width() - needed - self._upper_line.spacing())

    def _place_target(self, room: float) -> None:
        """Beside the figures where it fits, and else before the caption."""
        is_beside = self.target.width_when(brief=True) <= room
        self.target.set_brief(self.target.width_when(brief=False) > room)
        line = self._upper_line if is_beside else self._lower_line
        if line.indexOf(self.target) < 0:
            (self._lower_line if is_beside else self._upper_line).removeWidget(self.target)
            line.insertWidget(int(is_beside), self.target, 0, Qt.AlignmentFlag.AlignVCenter)

    def _run_or_cancel(self) -> None:
        if self._analysis.state is State.RUNNING:
            self._analysis.cancel()
        else:
            self.run()

    def _menu_for(self, form: OptionsForm) -> QMenu:
        menu = QMenu(self)
        entry = QWidgetAction(menu)
        entry.setDefaultWidget(form)
        menu.addAction(entry)
        menu.aboutToHide.connect(commit_typing)
        return menu

    def _offer_options(self) -> None:
        self._main_options.setCurrentWidget(self.forms[self.method.currentData()].main)
        self.options_button.setMenu(self._menus[self.method.currentData()])
