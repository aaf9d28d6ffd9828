import numpy as np
import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from structrel_gui import analyze
from structrel_gui.library.templates import TEMPLATES
from structrel_gui.model.errors import Ref
from structrel_gui.model.schema import Units
from structrel_gui.ui.reports.report import write_report
from tests.support.user import LEFT, NONE


def start_on(window, title, **values):
    template = next(t for t in TEMPLATES if t.title.startswith(title))
    window.files.start_on(template.build(template.usual(Units()) | values, Units()))


def drag(canvas, start, end, modifier=NONE):
    QTest.mousePress(canvas, LEFT, modifier, start)
    for share in (0.5, 1):
        QTest.mouseEvent(QTest.MouseAction.MouseMove, canvas, LEFT, modifier, start + (end - start) * share)
    QTest.mouseRelease(canvas, LEFT, modifier, end)


def test_a_frame_is_extruded_run_turned_and_reported(user, window, tmp_path):
    user.open_example("portal-lognormal")
    frame = user.model
    window.commands.groups[-1][0].trigger()
    user.type("cells across", "1", enter=False)
    user.type("cells along", "20")
    assert sum(len(shell.cells) for shell in user.model.shells) == 20
    assert [action.isEnabled() for action in window.tools.actions()][:2] == [True, False]

    user.run("Design points (FORM, SORM)")
    assert window.analysis.result.pf == analyze(user.model, "design-points").pf
    assert "Sideways collapse under H" in user.story()
    assert np.abs(window.results.structure.flow.motion[:, 0]).max() == pytest.approx(1, abs=0.02)
    assert len(window.results.normal_space.plot.lines) > 1
    before = window.results.structure.camera
    drag(window.results.structure, QPoint(100, 100), QPoint(160, 120))
    assert (window.results.structure.camera.turn, window.results.structure.camera.tilt) == pytest.approx(
        (before.turn - 27, before.tilt + 9)
    )
    write_report(window.analysis, tmp_path / "shell.html")
    assert "Sideways collapse under H" in (tmp_path / "shell.html").read_text()

    user.press("Ctrl+Z")
    assert user.model == frame
    assert window.tools.actions()[1].isEnabled()


def test_a_plate_is_edited_in_the_view(user, window):
    start_on(window, "Rectangular plate, hinged", divisions=4)
    QApplication.processEvents()
    user.click_on(
        window.canvas,
        QPoint(*np.dot((0.2, 0.2, 0.5, 0.1), window.canvas.scene.seen[window.canvas.scene.cells[10]])[:2].astype(int)),
    )
    assert window.document.selection == {Ref("shell", "plate")}
    user.choose("thickness", "New variable")
    assert user.model.variables[-1].mean == 0.02
    drag(window.canvas, QPoint(2, 2), window.canvas.rect().bottomRight(), Qt.KeyboardModifier.ShiftModifier)
    assert sum(ref.kind == "node" for ref in window.document.selection) == 25


@pytest.mark.parametrize(("title", "method"), [("Tower", "β-unzipping"), ("Jacket", "Static, at the means")])
def test_a_structure_in_space_is_run_and_stepped(user, window, title, method):
    start_on(window, title, levels=1 + (title == "Jacket"))
    user.press("Alt+4")
    assert window.canvas.live.betas
    user.run(method)
    if window.analysis.tree.modes:
        user.click_mode(1)
    assert window.results.structure.motion.shape[2] == 3
    assert user.canvas_labels()
