"""The window's menus and its main tool bar. Each is given the parts whose actions it lists."""

from collections.abc import Callable, Sequence
from functools import partial

from PySide6.QtCore import QSize
from PySide6.QtGui import QAction, QKeySequence, QUndoStack
from PySide6.QtWidgets import QMenu, QToolBar, QWidget

from ..drawing.camera import VIEWS, Camera
from ..editor.canvas import Canvas
from ..files.exchange import Exchange
from ..files.model_files import Files
from ..results.steps.playback_bar import PlaybackBar
from ..run.run_bar import RunBar
from ..widgets import theme
from ..widgets.parts import action, toggle
from ..widgets.translation import tr
from .workspace import Place, Workspace

_ZOOM_STEP = 1.25
_PLACES: dict[Place, str] = {
    "canvas": "&Canvas",
    "properties": "&Properties",
    "working": "&Working",
    "what-if": "What &if",
    "tree": "&Failure tree",
    "space": "&Normalized space",
    "importance": "&Variables",
    "modes": "M&odes",
    "estimates": "&Estimates",
}


class _Menu(QMenu):
    def __init__(self, title: str, window: QWidget) -> None:
        super().__init__(tr(title), window)

    def add_group(self, *actions: QAction) -> None:
        self.addSeparator()
        self.addActions(actions)


class FileMenu(_Menu):
    def __init__(self, window: QWidget, files: Files, exchange: Exchange) -> None:
        super().__init__("&File", window)
        self.add_group(files.new_action, files.template_action, files.formula_action)
        self.addActions([files.open_action, files.recent_menu.menuAction()])
        self.add_group(files.save_action, files.save_as_action)
        self.add_group(exchange.import_action, exchange.export_menu.menuAction())
        self.add_group(exchange.report_action, exchange.full_report_action)
        self.add_group(action(window, "&Quit", window.close, "Ctrl+Q"))


class EditMenu(_Menu):
    def __init__(self, window: QWidget, history: QUndoStack, commands: Sequence[Sequence[QAction]]) -> None:
        super().__init__("&Edit", window)
        self.undo = history.createUndoAction(window, tr("Undo"))
        self.undo.setShortcut("Ctrl+Z")
        self.undo.setIcon(theme.icon("undo"))
        self.redo = history.createRedoAction(window, tr("Redo"))
        self.redo.setShortcuts([QKeySequence("Ctrl+Shift+Z"), QKeySequence("Ctrl+Y")])
        self.redo.setIcon(theme.icon("redo"))
        self.add_group(self.undo, self.redo)
        for group in commands:
            self.add_group(*group)


class ViewMenu(_Menu):
    def __init__(
        self,
        window: QWidget,
        editor: Canvas,
        canvas: Callable[[], Canvas],
        workspace: Workspace,
        layers: Sequence[QAction],
        present: Callable[[], object],
        set_dark: Callable[[bool], None],
    ) -> None:
        super().__init__("&View", window)
        self._editor = editor
        self._canvas = canvas
        self._workspace = workspace
        keys = QKeySequence.StandardKey
        self.fit = action(window, "&Fit the drawing", lambda: canvas().fit(), "Ctrl+0", "fit-to-screen-outline")
        self.dark = toggle(window, "&Dark theme", theme.colours() is theme.DARK, set_dark)
        self.add_group(workspace.switch_action)
        self.add_group(
            self.fit,
            action(window, "Zoom &in", lambda: canvas().zoom(_ZOOM_STEP), keys.ZoomIn),
            action(window, "Zoom &out", lambda: canvas().zoom(1 / _ZOOM_STEP), keys.ZoomOut),
            toggle(window, "&Snap to the grid", True, partial(setattr, editor, "snaps_to_grid")),
            self._cameras_menu().menuAction(),
        )
        self.add_group(*layers)
        self._after_folding = self.addSeparator()
        workspace.results_made.connect(self._add_folding)
        reset = action(window, "Reset the layo&ut", workspace.reset_layout)
        self.addActions([workspace.model.tables_action, self._places_menu().menuAction(), reset])
        self.add_group(action(window, "&Presenter's view", present, "F11"), self.dark)

    def _add_folding(self) -> None:
        self.insertSeparator(self._after_folding)
        self.insertActions(self._after_folding, self._workspace.results.search.folding_actions)

    def _cameras_menu(self) -> QMenu:
        menu = _Menu("&Look from", self)
        for name, camera in VIEWS.items():
            menu.addAction(action(menu, "&" + tr(name), partial(self._look, camera)))
        menu.setEnabled(False)
        self._editor.space_changed.connect(lambda: menu.setEnabled(self._editor.is_spatial))
        return menu

    def _places_menu(self) -> QMenu:
        menu = _Menu("&Go to", self)
        for number, (place, text) in enumerate(_PLACES.items(), start=1):
            menu.addAction(action(menu, text, partial(self._workspace.go_to, place), f"Ctrl+{number}"))
        return menu

    def _look(self, camera: Camera) -> None:
        self._canvas().look(camera)
        self._canvas().fit()


class AnalysisMenu(_Menu):
    def __init__(
        self,
        window: QWidget,
        run_bar: RunBar,
        playback: PlaybackBar,
        workspace: Workspace,
        show_sweep: Callable[[], None],
    ) -> None:
        super().__init__("&Analysis", window)
        self.add_group(
            action(window, "Choose the m&ethod", run_bar.show_methods, "Ctrl+L"),
            action(window, "&Options of the method", run_bar.show_options, "Ctrl+,"),
            run_bar.run_action,
            run_bar.cancel_action,
            run_bar.live.action,
        )
        self.add_group(
            run_bar.compare_action,
            action(window, "Parameter &sweep…", show_sweep, "F7"),
            action(window, "What if a member is &lost?", partial(run_bar.run_method, "redundancy"), "F8"),
        )
        self._before_playback = self.addSeparator()
        self.addActions([playback.pause, playback.step, playback.replay, playback.speeds.menuAction()])
        self._workspace = workspace
        workspace.results_made.connect(self._add_actions_of_results)

    def _add_actions_of_results(self) -> None:
        results = self._workspace.results
        steps = results.stage_bar
        self.insertAction(self._before_playback, results.search.apply_action)
        self.add_group(steps.first, steps.back, steps.forward, steps.last, steps.fail_next)


def main_tool_bar(switch: QWidget, run_bar: RunBar) -> QToolBar:
    bar = QToolBar(tr("Main"), movable=False, iconSize=QSize(20, 20))
    bar.setObjectName("main")
    bar.addWidget(switch)
    bar.addWidget(run_bar)
    return bar
