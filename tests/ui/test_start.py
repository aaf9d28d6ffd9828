import subprocess
import sys

from structrel_gui.methods.registry import METHODS
from structrel_gui.ui.app.preparing import Preparation

_OPEN = """
import os, sys
from PySide6.QtCore import QSettings
from PySide6.QtWidgets import QApplication
from structrel_gui.ui.app.start import open_window
app = QApplication([])
window = open_window(None, QSettings(sys.argv[1], QSettings.Format.IniFormat))
app.processEvents()
assert any(text.startswith("β ") for text, _ in window.canvas.labels.placed)
print(*sys.modules, flush=True)
os._exit(0)
"""


def test_the_drawing_and_its_beta_are_painted_before_the_slow_parts_are_loaded(tmp_path):
    command = [sys.executable, "-c", _OPEN, str(tmp_path / "settings.ini")]
    done = subprocess.run(command, capture_output=True, text=True, check=True)
    loaded = {name.removeprefix("structrel_gui.") for name in done.stdout.split()}
    assert not loaded & {
        *("pyqtgraph", "qtawesome", "networkx", "scipy.optimize", "ziamath", "pint"),
        *("methods.studies", "methods.unzipping", "library.lessons", "ui.app.results_page", "io.meshes"),
    }


def test_the_rest_is_made_while_the_window_is_idle_and_nothing_moves(window, qtbot, monkeypatch):
    monkeypatch.setattr("gc.freeze", lambda: None)  # or this window would never be collected
    bar = window.run_bar
    window.repaint()
    place = bar.button.pos()
    assert not window.workspace.has_results
    Preparation(window).start()
    qtbot.waitUntil(lambda: window.workspace.has_results, timeout=60_000)
    assert list(bar.forms) == [name for name in METHODS if name not in ("compare", "sweep")]
    assert abs(bar.button.x() - place.x()) <= 2
    assert not window.workspace.shows_results


def test_a_form_that_is_used_again_edits_only_the_member_now_selected(user):
    user.click((0, 2.5))
    field = user.field("factor of capacity")
    before = user.model.members
    user.click((10, 2.5))
    assert user.field("factor of capacity") is field
    user.type("factor of capacity", "2")
    changed = [new.id for new, old in zip(user.model.members, before, strict=True) if new != old]
    assert changed == [ref.key for ref in user.window.document.selection] == ["4"]
