import gc
import random
import sys

import pytest
from PySide6.QtCore import QEvent, QPoint, Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QMessageBox

from structrel_gui.io.model_file import from_text, to_text
from structrel_gui.methods.registry import METHODS
from structrel_gui.ui.app.start import show_unexpected_error
from structrel_gui.ui.run.engine.run_thread import RunThread
from tests.support.user import LEFT, NONE, close_without_saving

KEYS = [
    "Ctrl+Z",
    "Ctrl+Y",
    "Del",
    "Esc",
    "Right",
    "Left",
    "Down",
    "Home",
    "Ctrl+A",
    "Ctrl+K",
    "Ctrl+M",
    "F4",
    "Alt+4",
    "Ctrl+3",
    "Ctrl+1",
    "F3",
    "End",
]


def run_method(user, place_in_list):
    """One that needs an option first opens a menu, which waits until it is left."""

    def leave_menu():
        if menu := QApplication.activePopupWidget():
            QTest.keyClick(menu, Qt.Key.Key_Escape)

    bar = user.window.run_bar
    bar.list_all_methods()
    bar.method.setCurrentIndex(place_in_list)
    looks = QTimer(interval=20)
    looks.timeout.connect(leave_menu)
    looks.start()
    user.press("F5")
    looks.stop()


def monkey(user, rng, steps):
    window = user.window

    def anywhere():
        canvas = window.canvas_in_front
        places = [*canvas.scene.nodes.values(), *(line.center() for line in canvas.scene.members.values())]
        return rng.choice([*(place.toPoint() for place in places), QPoint(rng.randrange(600), rng.randrange(60, 250))])

    def drag():
        canvas = window.canvas_in_front
        QTest.mousePress(canvas, LEFT, NONE, anywhere())
        QTest.mouseMove(canvas, end := anywhere())
        QTest.mouseRelease(canvas, LEFT, NONE, end)

    def run():
        run_method(user, rng.randrange(len(METHODS) - 2))  # compare and sweep are not in the list

    def close():
        close_without_saving(window)
        window.show()

    moves = [
        (6, lambda: user.click_on(window.canvas_in_front, anywhere())),
        (3, drag),
        (3, lambda: user.press(rng.choice("SSSBTXPRKHFUM"))),
        (8, lambda: user.press(rng.choice(KEYS))),
        (5, run),
        (1, lambda: user.press("Shift+F5")),
        (4, lambda: QTest.qWait(120)),
        (1.5, lambda: user.open_example(rng.choice(["portal", "braced-panel-brittle", "jacket", "portal-lognormal"]))),
        (0.3, close),
    ]
    for move in rng.choices([move for _, move in moves], [weight for weight, _ in moves], k=steps):
        move()
        QApplication.processEvents()


@pytest.mark.parametrize("seed", range(2))
def test_a_monkey_breaks_nothing(user, window, seed):
    monkey(user, random.Random(seed), 70)
    assert from_text(to_text(user.model)) == user.model
    user.open_example("portal")
    user.run("Collapse")
    assert window.analysis.result.beta == pytest.approx(4.194, abs=1e-3)


def test_a_method_that_lacks_its_option_asks_for_it_and_does_not_run(user, window):
    run_method(user, list(METHODS).index("calibrate"))
    assert "Choose what to vary" in window.banner.message.text()
    assert window.analysis.record.method == ""


def test_runs_leave_no_widget_and_no_thread(user, window):
    def counts():
        for method in ("Fundamental mechanisms", "Static, at the means"):
            user.run(method)
        QTest.qWait(30)
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
        gc.collect()
        return len(QApplication.allWidgets()), sum(type(thing) is RunThread for thing in gc.get_objects())

    (widgets, threads), _, last = counts(), counts(), counts()
    assert last[0] <= widgets
    assert last[1] <= threads + 1  # the latest is let go at the next start


def test_an_unexpected_exception_shows_its_details_and_the_drawing_survives(user, window, monkeypatch):
    monkeypatch.setattr(sys, "__excepthook__", lambda *_: None)
    before, seen = user.model, []
    user.when_asked(lambda box: (seen.append(box.detailedText()), box.button(QMessageBox.StandardButton.Ok).click()))
    show_unexpected_error(KeyError, KeyError("lost"), None)
    assert "KeyError: 'lost'" in seen[0]
    assert user.model is before
