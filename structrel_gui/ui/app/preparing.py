"""What the window can open without, and the first run should not have to wait for."""

import gc
import threading
from collections.abc import Iterator
from importlib import import_module
from pkgutil import walk_packages

from PySide6 import QtCore, QtGui, QtWidgets
from PySide6.QtCore import QObject, QTimer
from threadpoolctl import threadpool_limits

from ... import reporting
from .. import editor, formulas, results
from ..run.engine.process import ENGINES
from ..run.engine.serving import load_libraries
from .window import MainWindow

_BETWEEN_LOOKS_MS = 30


class Preparation(QObject):
    """It works in short steps whenever the window is idle. What the user asks for sooner is made then and there."""

    def __init__(self, window: MainWindow) -> None:
        super().__init__(window)
        self._steps = steps_of_preparation(window)
        self._timer = QTimer(self)
        self._timer.timeout.connect(self._take_step)

    def start(self) -> None:
        self._timer.start(0)

    def _take_step(self) -> None:
        if (pause_ms := next(self._steps, None)) is None:
            self._timer.stop()
        else:
            self._timer.setInterval(pause_ms)


def steps_of_preparation(window: MainWindow) -> Iterator[int]:
    """After each step, the milliseconds to wait."""
    ENGINES.warm_up()
    yield 0
    yield from _load_plots()
    # These know nothing of Qt, so they can load on a thread, and some are too long for a step.
    loading = threading.Thread(target=load_libraries, daemon=True)
    loading.start()
    while loading.is_alive():
        yield _BETWEEN_LOOKS_MS
    # The views' matrices are small, and BLAS threads that wait for work would spin on the engine's core.
    threadpool_limits(1, user_api="blas")
    for package in (reporting, editor, results, formulas):
        for module in walk_packages(package.__path__, f"{package.__name__}."):
            import_module(module.name)
            yield 0
    while window.run_bar.list_next_method():
        yield 0
    for _ in window.result_views.one_by_one():
        yield 0
    window.make_results()
    yield 0
    gc.freeze()  # all this stays, so the collector need not walk it during a run


def _load_plots() -> Iterator[int]:
    """Most of pyqtgraph's import goes to asking for every class of Qt, each of which PySide makes on first use."""
    for module in (QtCore, QtGui, QtWidgets):
        for name in dir(module):
            getattr(module, name)
            yield 0
    import_module("pyqtgraph")
    yield 0
