"""What needs a fresh process: the time to start, and the peak of memory."""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from contextlib import suppress

import psutil

from structrel_gui import save
from tests.benchmarks.rows import Row, at_most, seconds
from tests.support.models import regular_frame
from tests.support.tall_frames import with_spread_loads

_SIZES = ((4, 2), (12, 4), (20, 8), (30, 10), (36, 14), (50, 20), (71, 28))
_BARE = "import os, numpy, pyqtgraph, PySide6.QtWidgets; os._exit(0)"
_WINDOW = """
import os, sys
from structrel_gui.cli.importing import first_imports
with first_imports():
    from PySide6.QtCore import QSettings
    from PySide6.QtWidgets import QApplication
    from structrel_gui.ui.app.start import open_window
app = QApplication([])
window = open_window(None, QSettings(sys.argv[1], QSettings.Format.IniFormat))
app.processEvents()
os._exit(0)
"""


def _python(*arguments):
    """Seconds, and the peak of memory in MB."""
    start, quiet = time.perf_counter(), subprocess.DEVNULL
    env = {"QT_QPA_PLATFORM": "offscreen"} | os.environ
    with subprocess.Popen([sys.executable, *arguments], stdout=quiet, stderr=quiet, env=env) as process:
        peak = peak_memory(process)
    assert process.returncode == 0
    return time.perf_counter() - start, peak


def peak_memory(process):
    """In MB, once the process has ended."""
    peak = 0
    while process.poll() is None:
        with suppress(psutil.Error):
            peak = max(peak, psutil.Process(process.pid).memory_info().rss)
        time.sleep(0.005)
    return peak / 1e6


def _processor_time(script, *arguments):
    before = os.times()
    _python("-c", script, *arguments)
    after = os.times()
    return after.children_user + after.children_system - before.children_user - before.children_system


def start_up():
    with tempfile.TemporaryDirectory() as folder:
        # In turns, so that a machine whose speed drifts treats both alike.
        pairs = [(_processor_time(_BARE), _processor_time(_WINDOW, f"{folder}/settings.ini")) for _ in range(9)]
    bare, ours = map(statistics.median, zip(*pairs, strict=True))
    yield at_most("Importing PySide6, pyqtgraph and numpy", bare)
    yield at_most("To a painted window with the first example", ours, 2 * bare)
    more = seconds(lambda: _python("-m", "structrel_gui", "--help"), 5) - seconds(lambda: _python("-c", ""), 5)
    yield at_most("`structrel --help`, beyond bare Python", more, 0.2)


def growth():
    with tempfile.TemporaryDirectory() as folder:
        for storeys, bays, is_spread in (*((*size, False) for size in _SIZES), (*_SIZES[-1], True)):
            model = regular_frame(storeys, bays)
            save(with_spread_loads(model) if is_spread else model, file := f"{folder}/frame.json")
            taken, memory = _python("-m", "structrel_gui", "analyze", file, "--json")
            hinges = storeys * (5 * bays + 2)
            work = f"{storeys} storeys by {bays}: {hinges:,} hinges, {len(model.variables):,} variables"
            target = ("300 s, 2,000 MB", taken <= 300 and memory <= 2000) if hinges >= 10_000 else ()
            yield Row(
                "The same with distributed loads" if is_spread else work, f"{taken:.2g} s, {memory:,.0f} MB", *target
            )
