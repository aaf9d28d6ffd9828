"""Starts the application."""

import gc
import signal
import sys
import traceback
from collections.abc import Callable
from pathlib import Path
from types import TracebackType

from PySide6.QtCore import QEvent, QObject, QSettings, Qt, QTimer
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QApplication, QMessageBox, QWidget

from ...library.examples import FIRST_EXAMPLE, RESOURCES, example_path
from ..run.engine.process import ENGINES
from ..widgets import theme
from ..widgets.translation import tr
from .language import start_in, wanted_language
from .preparing import Preparation
from .window import MainWindow

_BETWEEN_COLLECTIONS_MS = 1000


def open_window(file: str | None, settings: QSettings, greets: bool = False) -> MainWindow:
    """The window, showing this file or else the first example."""
    system_is_dark = QApplication.styleHints().colorScheme() == Qt.ColorScheme.Dark
    theme.use_colours(theme.DARK if settings.value("dark", system_is_dark, type=bool) else theme.LIGHT)
    window = MainWindow(settings)
    window.setWindowIcon(QIcon(str(RESOURCES / "structrel.svg")))
    window.files.open(Path(file) if file else example_path(FIRST_EXAMPLE), as_example=not file)
    # Only now, since under a style sheet a widget is styled anew each time that it gets a parent.
    theme.style_widgets()
    window.show()
    if window.recovery.offer() is None and greets and not file:
        _AfterFirstPaint(window, window.help.greet)
    return window


def run_window(file: str | None) -> int:
    app = QApplication(sys.argv[:1])
    app.setApplicationName("StructRel")
    app.setDesktopFileName("structrel")
    settings = QSettings("StructRel", "StructRel")
    start_in(wanted_language(settings))
    window = open_window(file, settings, greets=True)
    # Qt objects must die on the window's thread, so Python's collector must not run on the analysis thread.
    gc.disable()
    collector = QTimer(interval=_BETWEEN_COLLECTIONS_MS)
    collector.timeout.connect(_collect_garbage)
    collector.start()
    sys.excepthook = show_unexpected_error
    signal.signal(signal.SIGINT, lambda *_: window.close())
    _AfterFirstPaint(window, Preparation(window).start)
    status = app.exec()
    collector.stop()
    ENGINES.close()
    return status


def _collect_garbage() -> None:
    """The generations that Python's own collector would take now."""
    for generation, (count, threshold) in enumerate(zip(gc.get_count(), gc.get_threshold(), strict=True)):
        if count <= threshold:
            return
        gc.collect(generation)


class _AfterFirstPaint(QObject):
    def __init__(self, widget: QWidget, then: Callable[[], None]) -> None:
        super().__init__(widget)
        self._then = then
        widget.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Paint:
            watched.removeEventFilter(self)
            QTimer.singleShot(0, self, self._then)
        return False


def show_unexpected_error(kind: type[BaseException], error: BaseException, trace: TracebackType | None) -> None:
    sys.__excepthook__(kind, error, trace)
    # A fault in painting would come again while its own dialog is open.
    if QApplication.activeModalWidget() is None:
        box = QMessageBox(QMessageBox.Icon.Critical, tr("StructRel"), tr("StructRel met a fault of its own."))
        box.setInformativeText(tr("Your drawing is still there, and can be saved."))
        box.setDetailedText("".join(traceback.format_exception(error)))
        box.exec()
