"""The main window: it makes the parts and joins them. Those that it can open without are imported on first use."""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QSettings, Qt, QTimer
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QMainWindow, QWidget

from ...model.message import Message
from ..classroom.help import Help
from ..document import Document
from ..editor.canvas import Canvas
from ..editor.commands import Commands
from ..editor.layer_bar import Layers
from ..editor.problem_list import ProblemList
from ..editor.tool_bar import ToolBar
from ..files.exchange import Exchange
from ..files.model_files import Files
from ..files.recovery import Recovery
from ..formulas.panel import FormulaPanel
from ..results.steps.playback_bar import PlaybackBar
from ..run.analysis import Analysis, State
from ..run.banner import Banner
from ..run.live_beta import LiveBeta
from ..run.run_bar import RunBar
from ..widgets import theme
from ..widgets.parts import action
from ..widgets.translation import tr
from .language import LanguageMenu
from .menus import AnalysisMenu, EditMenu, FileMenu, ViewMenu, main_tool_bar
from .model_page import ModelPage
from .property_tabs import PropertyTabs
from .status_bar import StatusBar
from .workspace import Workspace

if TYPE_CHECKING:
    from ...library.lessons import Step
    from ..classroom.room import Classroom
    from ..results.sweep_window import SweepWindow
    from .results_page import ResultsPage, ResultViews


class MainWindow(QMainWindow):
    def __init__(self, settings: QSettings) -> None:
        super().__init__()
        self._settings = settings
        self.document = Document(self)
        self.analysis = Analysis(self.document, self)
        self.live = LiveBeta(self.document, self.analysis, settings)
        self._make_editor()
        self._make_run_controls()
        self._make_file_handling()
        self.help = Help(self, settings, self.files, lambda: self.classroom)
        self._lay_out()
        self._add_menus_and_bars()
        self._connect()
        self.workspace.restore()
        self._show_title()
        self.canvas.setFocus()

    @property
    def canvas_in_front(self) -> Canvas:
        return self.results.structure if self.workspace.shows_results else self.canvas

    @property
    def results(self) -> ResultsPage:
        return self.workspace.results

    @cached_property
    def result_views(self) -> ResultViews:
        from . import results_page

        return results_page.ResultViews(self.document, self.analysis, self.run_bar)

    @cached_property
    def sweep(self) -> SweepWindow:
        from ..results.sweep_window import SweepWindow

        return SweepWindow(self.document, self)

    @cached_property
    def classroom(self) -> Classroom:
        from ..classroom.room import Classroom
        from ..classroom.stage import Stage

        self.make_results()  # the views hear of a result before a lesson points at them
        stage = Stage(self.document, self.analysis, self.files, self.run_bar, self._point_for_lesson)
        return Classroom(self, self.files, stage, self.help.guide)

    def make_results(self) -> None:
        _ = self.results

    def apply_theme(self, colours: theme.Colours) -> None:
        theme.apply_theme(colours)
        self.tools.draw_icons()
        self.formulas.redraw()
        if self.workspace.has_results:
            self.results.redraw()

    def present(self) -> QWidget:
        from ..classroom.presenter import Presenter

        before = theme.colours()
        self.apply_theme(theme.CONTRAST)
        presenter = Presenter(self.document, self.analysis, self.run_bar, self)
        presenter.canvas.show_layers(self.results.structure.content.layers)
        presenter.setWindowModality(Qt.WindowModality.ApplicationModal)
        presenter.destroyed.connect(lambda: QTimer.singleShot(0, self, lambda: self.apply_theme(before)))
        presenter.setGeometry(self.screen().geometry())
        presenter.showFullScreen()
        return presenter

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        event.setAccepted(any(url.isLocalFile() for url in event.mimeData().urls()))

    def dropEvent(self, event: QDropEvent) -> None:
        paths = [Path(url.toLocalFile()) for url in event.mimeData().urls() if url.isLocalFile()]
        # Later, since a dialog must not keep the program that the files came from waiting.
        QTimer.singleShot(0, self, lambda: self.exchange.take(paths))

    def closeEvent(self, event: QCloseEvent) -> None:
        if not (self.help.guide.may_close() and self.files.may_discard()):
            event.ignore()
            return
        self.recovery.close()
        self.live.shut_down()
        for analysis in self.findChildren(Analysis):  # a sweep and a lesson have their own
            analysis.shut_down()
        self.workspace.remember()

    # The parts

    def _make_editor(self) -> None:
        self.canvas = Canvas(self.document)
        self.tools = ToolBar(self.canvas)
        self.problems = ProblemList(self.canvas)
        self.commands = Commands(self.canvas)
        self.properties = PropertyTabs(self.document)
        self.formulas = FormulaPanel(self.document, self.analysis, self.live)

    def _make_run_controls(self) -> None:
        self.layers = Layers(self.canvas, self._settings)
        self.banner = Banner(self.document, self.analysis)
        self.run_bar = RunBar(self.document, self.analysis, self.live)
        self.playback = PlaybackBar(self.analysis, self.run_bar.run)
        self.playback.setParent(self)  # until the results have a place for it; its keys work from the start
        self.playback.hide()

    def _make_results_page(self) -> ResultsPage:
        from .results_page import ResultsPage

        page = ResultsPage(self.result_views, self.layers, self.playback)
        page.addActions(self.tools.actions())  # a tool's key works in the results too
        self.analysis.started.connect(self.workspace.show_results)
        return page

    def _make_file_handling(self) -> None:
        self.files = Files(self, self.document, self._settings)
        self.recovery = Recovery(self, self.document, self._settings)
        self.exchange = Exchange(self.canvas, self.analysis, self.files, self._exportable_views())
        self.setAcceptDrops(True)

    def _exportable_views(self) -> dict[str, Callable[[], QWidget | None]]:
        return {
            "Drawing": self._drawing_in_front,
            "Failure tree panel": lambda: self.results.search.currentWidget(),
            "Normalized space": lambda: self.results.normal_space.plot,
            "Importance": lambda: self.results.details.importance.bars,
            "Table of results": lambda: self.results.table_in_front(),
            "Comparison": lambda: self.results.comparison.chart,
            "Parameter sweep": lambda: self.sweep.plot,
        }

    def _drawing_in_front(self) -> QWidget:
        """Where formulas stand in the structure's place, their plot."""
        plots = (self.formulas.plot, self.results.formulas.plot)
        return next((plot for plot in plots if plot.isVisible()), self.canvas_in_front)

    # Their places

    def _lay_out(self) -> None:
        layers = self.layers.bar()
        model = ModelPage(self.document, self.tools, self.canvas, layers, self.formulas, self.properties, self.problems)
        self.workspace = Workspace(model, self._make_results_page, self.banner, self.help.guide, self._settings)
        self.setCentralWidget(self.workspace)

    def _add_menus_and_bars(self) -> None:
        files = self.files
        add_formula = action(self, "Add a limit state as a &formula", self._add_formula)
        edit_menu = EditMenu(self, self.document.history, [*self.commands.groups, [add_formula]])
        self.view_menu = ViewMenu(
            self,
            self.canvas,
            lambda: self.canvas_in_front,
            self.workspace,
            layers=list(self.layers.toggles.values()),
            present=self.present,
            set_dark=self._set_dark,
        )
        self.language_menu = LanguageMenu(self, self._settings)
        self.view_menu.addMenu(self.language_menu)
        analysis_menu = AnalysisMenu(self, self.run_bar, self.playback, self.workspace, lambda: self.sweep.show())
        for with_results in (self.view_menu, analysis_menu):
            with_results.aboutToShow.connect(self.make_results)
        for menu in (FileMenu(self, files, self.exchange), edit_menu, self.view_menu, analysis_menu):
            self.menuBar().addMenu(menu)
        for other in (files.examples_menu, self.help.lessons_menu, self.help.menu):
            self.menuBar().addMenu(other)

        page = self.workspace.model
        page.commands.addActions([files.new_action, files.template_action, files.open_action, files.save_action])
        page.commands.addActions([edit_menu.undo, edit_menu.redo, self.view_menu.fit, page.tables_action])
        self.addToolBar(main_tool_bar(self.workspace.switch, self.run_bar))
        self.setStatusBar(StatusBar(self.canvas))
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.NoContextMenu)

    # What one part does to another

    def _connect(self) -> None:
        workspace = self.workspace
        for signal in (self.document.changed, self.document.history.cleanChanged, self.files.saved):
            signal.connect(self._show_title)
        self.document.replaced.connect(self.tools.choose_select)
        self.document.replaced.connect(workspace.show_model)
        self.document.problem_changed.connect(self._show_fault)
        workspace.model.arranged.connect(self._show_status_bar)
        self.files.blank_started.connect(self.tools.choose_beam)
        self.tools.picked.connect(workspace.show_model)
        self.tools.picked.connect(lambda: workspace.model.show_canvas(True))
        self.document.kept_back_changed.connect(self.layers.withhold_betas)
        self.document.kept_back_changed.connect(self.live.withhold)
        self.exchange.lesson_dropped.connect(lambda path: self.classroom.lesson.open(path))
        self.files.homework_opened.connect(lambda path: self.classroom.homework.open(path))
        self.analysis.beginning.connect(self.make_results)
        self.analysis.started.connect(self.tools.choose_select)
        self.banner.remedied.connect(self.run_bar.run)
        workspace.results_wanted.connect(self.run_bar.show_check_as_run)
        workspace.switched.connect(self._follow_workspace)

    def _add_formula(self) -> None:
        self.workspace.show_model()
        self.formulas.editor.add()

    def _show_status_bar(self) -> None:
        """Its hints are about drawing."""
        self.statusBar().setVisible(not (self.workspace.shows_results or self.canvas.isHidden()))

    def _follow_workspace(self) -> None:
        self.layers.follow(self.canvas_in_front)
        self._show_status_bar()
        if not self.help.guide.isAncestorOf(self.focusWidget()):
            self.canvas_in_front.setFocus()

    def _show_fault(self) -> None:
        """A fault that leaves no results is marked on the drawing."""
        if self.document.problem is not None and self.analysis.state is State.IDLE:
            self.workspace.show_model()

    def _point_for_lesson(self, step: Step) -> None:
        self.results.make_room_for(self.workspace.view_at(step.show))
        self.workspace.point_at(step.show)
        tables = self.results.details.tables
        titles = [tables.tabText(index) for index in range(tables.count())]
        if step.table is not None and tr(step.table) in titles:
            tables.setCurrentIndex(titles.index(tr(step.table)))

    def _set_dark(self, dark: bool) -> None:
        self._settings.setValue("dark", dark)
        self.apply_theme(theme.DARK if dark else theme.LIGHT)

    def _show_title(self) -> None:
        document = self.document
        name = document.path.name if document.path else document.model.title or "Untitled"
        # Qt puts its mark of unsaved changes in the place of [*].
        self.setWindowTitle(tr(Message("{name}[*] – StructRel", name=name.replace("[*]", ""))))
        self.setWindowModified(not document.history.isClean())
