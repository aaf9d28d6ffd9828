"""Plays the tutorial, and renews its pictures and the README's animation.

Run it from the project's root, with Pillow installed: python -m tests.screenshots
"""

import io
import os
import tempfile
from pathlib import Path

from PySide6.QtCore import QPoint, QSettings
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from structrel_gui.ui.app.start import open_window
from structrel_gui.ui.reports.typeset import png_of
from tests.support.user import User, close_without_saving, draw_the_portal

PICTURES = Path(__file__).resolve().parents[1] / "docs" / "pictures"
FRAME_MS = 110


def play_tutorial(user, shoot):
    window = user.window
    draw_the_portal(user)
    window.canvas.fit()
    user.press("Alt+4")
    shoot("draw", window)

    user.click((5, 2))
    user.run("Collapse")
    shoot("run", window)

    user.press("Home")
    user.press("Right")
    user.press("Right")
    user.details("Working")
    shoot("step", window)

    user.details("What if")
    user.press("Ctrl+1")
    user.press("End")
    user.drag_ring(3.2, 3.6)
    shoot("what-if", window)

    user.click_on(window.run_bar.compare_button, QPoint(10, 10))
    user.wait()
    shoot("compare", window.results.comparison)


def play_animation(user, hold):
    """``hold`` takes a frame that lasts so many milliseconds."""
    window = user.window
    user.open_example("two-storey")
    user.qtbot.waitUntil(lambda: window.live.result is not None)
    hold(1500)
    user.run("Collapse")
    QTest.qWait(400)
    hold(2200)
    user.click_mode(2)
    user.press("Home")
    while window.results.stage_bar.forward.isEnabled():
        hold(1000)
        user.press("Right")
    window.results.structure.is_still = False
    for _ in range(20):
        hold(FRAME_MS)
        QTest.qWait(FRAME_MS // 2)


class _Bot:
    def waitUntil(self, condition, timeout=5000):
        while not condition():
            QTest.qWait(10)


def _save(name, view):
    QTest.qWait(1600)  # an outline has faded, and the check after the last edit is in
    view.grab().save(str(PICTURES / f"tutorial-{name}.png"))


def _save_animation(user):
    from PIL import Image

    frames, durations = [], []

    def hold(milliseconds):
        QApplication.processEvents()
        picture = Image.open(io.BytesIO(png_of(user.window.grab().toImage()))).convert("RGB")
        frames.append(picture)
        durations.append(milliseconds)

    play_animation(user, hold)
    # With one palette for all, a frame holds only what has changed.
    together = Image.new("RGB", (frames[0].width, 3 * frames[0].height))
    for row, frame in enumerate((frames[0], frames[1], frames[4])):
        together.paste(frame, (0, row * frame.height))
    palette = together.quantize(255, Image.Quantize.FASTOCTREE)
    first, *others = (frame.quantize(palette=palette, dither=Image.Dither.NONE) for frame in frames)
    first.save(PICTURES / "two-storey.gif", save_all=True, append_images=others, duration=durations, loop=0)


if __name__ == "__main__":
    os.environ["QT_QPA_PLATFORM"] = "offscreen"
    app = QApplication([])
    PICTURES.mkdir(exist_ok=True)
    for play in (lambda user: play_tutorial(user, _save), _save_animation):
        with tempfile.TemporaryDirectory() as folder:
            main = open_window(None, QSettings(f"{folder}/settings.ini", QSettings.Format.IniFormat))
            main.resize(1366, 740)
            main.workspace.reset_layout()
            main.structure.is_still = True
            play(User(_Bot(), main))
            close_without_saving(main)
