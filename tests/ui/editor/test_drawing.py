"""Gestures, live feedback, tables, dialogs, import and export, all by mouse and keys."""

import pytest
from PySide6.QtCore import QMimeData, QPoint, QPointF, Qt, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent, QImage
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QDialog, QMessageBox

from structrel_gui import Model, save
from structrel_gui.io.dxf import export_drawing
from structrel_gui.model.errors import Ref
from structrel_gui.ui.app.start import open_window
from structrel_gui.ui.widgets.exporting import export_view
from tests.support.models import example
from tests.support.user import LEFT, NONE

SHIFT = Qt.KeyboardModifier.ShiftModifier


def type_point(text):
    for letter in text:
        QTest.keyClick(QApplication.focusWidget(), letter)
    QTest.keyClick(QApplication.focusWidget(), Qt.Key.Key_Return)
    QApplication.processEvents()


def accept(window, kind=QDialog):
    dialog = next(child for child in window.findChildren(kind) if child.isVisible())
    QTest.keyClick(dialog, Qt.Key.Key_Return)
    assert not dialog.isVisible()


def test_points_are_typed_and_shift_keeps_the_angle(user, window):
    user.press("Ctrl+N")
    for text in ("0,0", "3<90", "@2,5; 0", "10 ft; 1 m"):
        type_point(text)
    user.click((6.1, 1.2), modifier=SHIFT)
    assert list(user.model.places().values()) == [(0, 0), (0, 3), (2.5, 3), (3.048, 1), (6.048, 1)]
    type_point("4<x")
    assert "'x' is not a number" in window.banner.message.text()


def test_a_propped_cantilever_from_nothing(user, window):
    user.press("Ctrl+N")
    user.click((0, 2), (10, 2))
    assert [str(p) for p in window.problems.problems] == [
        "The structure is unstable: it has no supports.",
        "There is no load.",
    ]
    for tool, point in (("Fixed", (0, 2)), ("Roller", (10, 2)), ("Line load", (4, 2))):
        user.tool(tool)
        user.click(point)
    assert not window.problems.isVisible()
    user.press("Alt+4")
    user.press("Alt+6")
    assert {"125 kN·m", "70.3", "62.5 kN", "37.5 kN"} <= set(user.canvas_labels())
    user.run("Static, at the means")
    assert window.analysis.result.load_factor == pytest.approx(11.657 * 135 / 1000, rel=1e-3)
    user.run("Collapse")
    assert window.results.details.tables.modes.table.rows[0][3] == "Collapse of the beam\n1:start, 1@0.58"


def test_the_diagram_follows_a_drag(user):
    user.press("Alt+4")
    before = user.canvas_labels()
    user.drag((10, 5), (12, 5), release=False)
    assert "108 kN·m" in before
    assert "108 kN·m" not in user.canvas_labels()
    user.press("Esc")
    assert user.canvas_labels() == before


def test_a_click_on_a_problem_shows_it(user, window):
    user.tool("Roller")
    user.click((0, 0), (10, 0))
    user.click_on(window.problems.viewport(), QPoint(30, 10))
    assert "unstable" in window.banner.message.text()
    assert window.canvas.motion is not None


def test_split_join_and_the_context_menu(user, window):
    before = user.model
    QTest.mouseClick(window.canvas, Qt.MouseButton.RightButton, NONE, user.spot(0, 2))
    menu = window.commands.menu
    QTest.mouseClick(menu, LEFT, NONE, menu.actionGeometry(menu.actions()[0]).center())
    assert user.model.places()["6"] == (0, 2)
    user.click((0, 0.8))
    user.click((0, 3.2), modifier=SHIFT)
    user.press("Ctrl+J")
    assert user.model == before
    user.click((0, 2))
    user.press("Ctrl+K")
    assert user.model.places()["6"] == (0, 2.5)


def test_copy_paste_mirror_and_array(user, window):
    user.click((10, 2))
    user.press("Ctrl+C")
    user.press("Ctrl+V")
    user.click((5, 0))
    assert user.model.members[-1].nodes[0] == "3"
    assert user.model.nodes[-1].support == ("x", "y", "rotation")
    user.press("Ctrl+A")
    user.press("Ctrl+M")
    assert (len(user.model.members), user.model.extent()) == (9, 20)
    user.press("Ctrl+A")
    user.press("Ctrl+D")
    QTest.keyClicks(user.field("copies"), "2")
    accept(window)
    assert (len(user.model.members), user.model.extent()) == (25, 60)


def test_units_are_switched_and_typed(user, window):
    before = window.canvas.scene.nodes["4"]
    user.choose("unit of length", "ft")
    user.choose("unit of force", "kip")
    assert (window.canvas.scene.nodes["4"] - before).manhattanLength() < 1e-6
    user.click((10 / 0.3048, 5 / 0.3048))
    converted = user.model
    user.click_on(user.field("x"))
    user.press("Return")
    assert user.model is converted
    user.run("Collapse")
    assert window.run_bar.headline.text().startswith("β = 4.194")
    user.press("F3")
    user.type("x", "1200 cm")
    assert user.model.nodes[3].x == pytest.approx(12 / 0.3048)


def test_a_rolled_section_gives_the_capacity(user, window):
    user.click((0, 2))
    user.choose("catalogue", "IPE 300")
    user.click_on(user.field("capacity from the section"), QPoint(8, 8))
    user.click_on(user.field("preset"))
    user.type("nominal value", "355 MPa")
    (section,) = (section for section in user.model.sections if section.name == "IPE 300")
    assert (section.Wpl, user.model.variables[-1].mean) == pytest.approx((628.4e-6, 1.05 * 355e3), rel=1e-4)
    user.run()
    assert window.analysis.system.positive[0] @ window.analysis.system.means == pytest.approx(234.2, abs=0.1)


def test_supports_loads_and_weight_are_set_in_the_panel(user):
    user.click_on(user.field("self-weight"), QPoint(8, 8))
    user.click((10, 0))
    user.type("angle of the support", "30°")
    user.click_on(user.field("settlement"))
    user.type("mean", "15 mm")
    user.tool("Force")
    user.click((2, 5))
    user.type("load at", "1,25")
    weight, settlement, point = user.model.loads[2:]
    assert (weight.weight, settlement.dy, point.member, point.at) == (1, -1, "2", 0.25)
    assert (user.model.nodes[4].angle, user.model.variables_by_name()["s1"].mean) == (30, 0.015)
    user.run("Static, at the means")
    assert user.window.document.problem is None


def test_the_tables_are_in_step_with_the_canvas_and_a_spreadsheet(user, window):
    user.press("F4")
    table = window.workspace.model.sheets.views["nodes"]
    user.click_cell(table, 2, 2)
    assert window.document.selection == {Ref("node", "3")}
    type_point("6")
    assert user.model.nodes[2].y == 6
    user.click_cell(table, 0, 0)
    type_point("foot")
    assert user.model.members[0].nodes == ("foot", "2")
    QApplication.clipboard().setText("A\t20\t0\tpin\r\nB\t20,5\t5\t\r\n")
    user.click_cell(table, 5, 0)
    user.press("Ctrl+V")
    assert user.model.places()["B"] == (20.5, 5)
    user.press("Ctrl+A")
    user.press("Ctrl+C")
    assert QApplication.clipboard().text().splitlines()[6].startswith("A\t20\t0\tx y\t")
    user.click((10, 5))
    assert [index.row() for index in table.selectionModel().selectedRows()] == [3]
    user.run()
    assert window.results.search.tree.isVisible()
    assert not table.isVisible()


def test_a_template_is_previewed_and_runs(user, window):
    user.press("Ctrl+T")
    user.type("panels", "1", enter=False)
    dialog = QApplication.activeModalWidget()
    user.qtbot.waitUntil(lambda: "from 2 to 100" in dialog.message.text())
    user.type("panels", "4")
    assert (user.model.title, len(user.model.members)) == ("Pratt truss", 13)
    user.run("Collapse")
    assert 2 < window.analysis.result.beta < 3


def drop(window, path):
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(str(path))])
    arguments = Qt.DropAction.CopyAction, data, LEFT, NONE
    QApplication.sendEvent(window, QDragEnterEvent(QPoint(400, 200), *arguments))
    QApplication.sendEvent(window, QDropEvent(QPointF(400, 200), *arguments))
    QTest.qWait(20)


@pytest.mark.filterwarnings("ignore:.*QDragEnterEvent")  # its successor is not in every supported Qt
def test_dropped_files_are_opened_or_imported(user, window, tmp_path):
    save(Model(), tmp_path / "empty.json")
    export_drawing(example("braced-panel"), tmp_path / "panel.dxf")
    (tmp_path / "nodes.csv").write_text("id;x;y;support\n1;0;0;pin\n")
    drop(window, tmp_path / "empty.json")
    drop(window, tmp_path / "panel.dxf")
    accept(window)
    drop(window, tmp_path / "nodes.csv")
    assert ([member.type for member in user.model.members], user.model.nodes[0].support) == (["bar"] * 6, ("x", "y"))


def test_every_view_is_exported_as_a_picture_and_as_vectors(user, window, tmp_path):
    user.run("Collapse")
    for view in (
        window.results.structure,
        window.results.search.tree,
        window.results.normal_space.plot,
        user.table("Modes"),
    ):
        for suffix in ("png", "svg", "pdf"):
            export_view(view, tmp_path / f"view.{suffix}")
        assert QImage(str(tmp_path / "view.png")).size() == view.size() * 3
        assert (tmp_path / "view.svg").read_text().count("<text") > 3
        assert b"/Font" in (tmp_path / "view.pdf").read_bytes()


def test_work_is_recovered_after_a_kill(user, window, settings, qtbot):
    user.drag((10, 5), (12, 5))
    qtbot.waitUntil(window.recovery.file.exists)
    assert window.recovery.offer() is None
    window.recovery._lock.unlock()  # as the end of its process does
    second = open_window(None, settings)
    qtbot.addWidget(second, before_close_func=lambda w: w.document.history.setClean())
    accept(second, QMessageBox)
    assert second.document.model == user.model
    assert second.isWindowModified()
    second.document.history.setClean()
    second.close()
    assert not list(window.recovery.file.parent.glob("*.json"))
