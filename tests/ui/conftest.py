import gc

import pytest
from PySide6.QtCore import QCoreApplication, QEvent, QSettings

from structrel_gui.ui.app.start import open_window
from structrel_gui.ui.run import driver
from tests.support.user import User, close_without_saving


@pytest.fixture
def settings(tmp_path):
    """The check after each edit is off, since it would take a core from the other tests."""
    settings = QSettings(str(tmp_path / "settings.ini"), QSettings.Format.IniFormat)
    settings.setValue("live beta", False)
    return settings


@pytest.fixture
def window(qapp, qtbot, settings, monkeypatch):
    """The window as it starts, on a small laptop's screen. As in the program, only this thread collects garbage."""
    gc.disable()
    # A run is played through the same steps, but with shorter pauses for the eye and the hand.
    monkeypatch.setattr(driver, "_FRAME_MS", 10)
    monkeypatch.setattr(driver, "_PAUSE_PER_WORK", 1)
    # Or the theme would be applied to the last test's window too, which takes longer than opening this one.
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    qapp.setStyleSheet("")
    window = open_window(None, settings)
    qtbot.addWidget(window, before_close_func=close_without_saving)
    window.resize(1366, 740)
    window.workspace.reset_layout()
    window.activateWindow()
    qtbot.waitUntil(window.isActiveWindow)
    yield window
    gc.enable()


@pytest.fixture
def user(qtbot, window):
    return User(qtbot, window)
