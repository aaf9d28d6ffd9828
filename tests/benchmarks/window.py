"""How the window answers while methods run, and what a hundred runs leave behind."""

import gc
import os
import statistics
import tempfile
import time

import psutil
from PySide6.QtCore import QEvent, QEventLoop, QSettings, Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from structrel_gui.library.examples import example_path
from structrel_gui.ui.app.preparing import steps_of_preparation
from structrel_gui.ui.app.start import open_window
from structrel_gui.ui.run.analysis import State
from structrel_gui.ui.run.engine.process import ENGINES
from tests.benchmarks import editor
from tests.benchmarks.rows import Row, at_most, seconds

_METHODS = (
    "collapse", "unzipping", "mechanisms", "branch-and-bound", "classical-paths", "hybrid-paths", "static-bound",
    "design-points", "simulation", "redundancy", "stability", "optimize", "compare",
)  # fmt: skip
_PAPERS_EXAMPLES = ("portal", "portal-combined", "two-storey", "three-span", "braced-panel", "hung-cantilever")
_WATCHED_SECONDS, _PAUSE_MS = 3, 50


def _wait(milliseconds):
    """In the event loop proper, which lets the analysis thread have the interpreter."""
    loop = QEventLoop()
    QTimer.singleShot(milliseconds, loop.quit)
    loop.exec()


def _warm_up(window):
    """As the program has done by the time that a user presses Run."""
    for pause in steps_of_preparation(window):
        _wait(pause)
    engine = ENGINES.take()
    assert engine.is_ready_within(60)
    ENGINES.give_back(engine)


def _delays(window, method, act):
    """From when an act is due until its outcome has been painted, over the first seconds of a run."""
    delays, end = [], time.perf_counter() + _WATCHED_SECONDS
    window.analysis.start(method, {})
    while time.perf_counter() < end and window.analysis.state is State.RUNNING:
        due = time.perf_counter() + _PAUSE_MS / 1000
        _wait(_PAUSE_MS)
        act(len(delays))
        QApplication.processEvents()
        delays.append(time.perf_counter() - due)
    window.analysis.shut_down()
    return delays


def _while_running(window):
    analysis, start = window.analysis, time.perf_counter()
    analysis.start("unzipping", {})
    while len(analysis.tree) < 2:
        _wait(1)
    QApplication.processEvents()
    yield at_most("First branch shown (`unzipping`, `frame-10x5`)", time.perf_counter() - start, 0.2)
    _wait(1000)
    yield at_most("Cancel in that run, until its thread has ended", seconds(analysis.shut_down, 1), 0.2)

    def click(canvas, count):
        member = list(canvas.scene.members.values())[count % 6]
        QTest.mouseClick(canvas, Qt.MouseButton.LeftButton, pos=member.center().toPoint())

    def edit(count):
        window.workspace.show_model()
        click(window.canvas, count)

    acts = {
        "A repaint of the results": lambda _: window.update(),
        "A click on a member of the drawing": edit,
        "A click that fails an element in the results": lambda count: click(window.results.structure, count),
    }
    for what, act in acts.items():
        delays = [delay for method in _METHODS for delay in _delays(window, method, act)]
        yield at_most(f"{what} while each method runs on `frame-10x5`, median", statistics.median(delays))
        yield at_most("The same, 95th percentile", statistics.quantiles(delays, n=20)[-1], 0.05)


def _live_beta(window):
    """From an edit until the checked β has been painted: the median of five, on the slowest of the papers' examples."""

    def after_an_edit():
        window.document.edit("Edit", lambda model: model.but(loads=[load.scaled(1.01) for load in model.loads]))
        while window.live.result is None:
            _wait(2)
        QApplication.processEvents()

    window.live.action.trigger()
    delays = {}
    for name in _PAPERS_EXAMPLES:
        window.document.history.setClean()
        window.files.open(example_path(name), as_example=True)
        delays[name] = seconds(after_an_edit, 5)
    window.document.history.setClean()
    window.live.action.trigger()
    slowest = max(delays, key=delays.get)
    return at_most(
        f"A checked β after an edit, the slowest of the papers' examples (`{slowest}`)", delays[slowest], 0.5
    )


def _leaks(window):
    def after(runs):
        for run in range(runs):
            window.analysis.start(("collapse", "unzipping", "mechanisms", "static", "design-points")[run % 5], {})
            while window.analysis.state is State.RUNNING:
                _wait(5)
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
        gc.collect()
        process = psutil.Process()
        return process.memory_info().rss / 1e6, process.num_threads(), len(QApplication.allWidgets())

    window.files.open(example_path("portal"), as_example=True)
    memory, threads, widgets = (late - early for early, late in zip(after(20), after(100), strict=True))
    gained = f"{memory:+.0f} MB, {threads:+} threads, {widgets:+} widgets"
    return Row(
        "A hundred runs on `portal`, after twenty", gained, "none, to 5 MB", memory < 5 and max(threads, widgets) <= 0
    )


def rows():
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    app = QApplication([])
    gc.disable()  # as in the program, which collects on a timer
    with tempfile.TemporaryDirectory() as folder:
        settings = QSettings(f"{folder}/settings.ini", QSettings.Format.IniFormat)
        settings.setValue("live beta", False)
        window = open_window(example_path("frame-10x5"), settings)
        window.resize(1366, 740)
        app.processEvents()
        _warm_up(window)
        yield from _while_running(window)
        yield _leaks(window)
        yield _live_beta(window)
        yield from (at_most(*figure) for figure in editor.figures(window))
        window.close()
