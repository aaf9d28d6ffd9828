import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from structrel_gui.ui.properties.preset_dialog import PresetDialog
from tests.support.models import tie


def test_a_target_is_picked_held_against_the_run_and_calibrated_to(user, window):
    window.document.replace(tie((50, 10)), None)
    window.resize(1024, 700)
    bar = window.run_bar
    assert not bar.target.isVisible()
    user.click_on(user.field("targets of the codes"))
    choice = user.field("jcss-b2")
    user.click_on(choice, QPoint(8, 8))
    QTest.keyClick(choice, Qt.Key.Key_Return)
    assert (user.model.target_beta, user.model.reference_period, bar.target.text()) == (4.2, 1, "target 4.2")

    user.run("Collapse")
    QApplication.processEvents()
    assert bar.target.text().startswith("below")
    assert bar.target.parentWidget().rect().contains(bar.target.geometry())
    user.switch_to("Model")
    user.type("target β", "3")
    assert bar.target.text() == "target 3"

    user.choose("method", "Calibration")
    assert user.field("target_beta").currentText() == "3.0"
    bar.choose("calibrate", {"parameter": "mean:R"})
    user.run("Calibration")
    assert bar.target.text().startswith("at ")
    assert "mean of R = 92.42" in bar.caption.text()
    assert [row[0] for row in user.table("Factors").table.rows] == ["S", "R"]
    user.click_on(window.results.search.currentWidget().apply_button)
    assert user.model.variables[1].mean == pytest.approx(50 + 3 * 200**0.5, rel=1e-4)

    dialog = PresetDialog(window.document, "S", window)
    dialog.open()
    user.click_on(dialog.regions, dialog.regions.tabRect(1).center())
    (snow,) = dialog.kinds.findItems("Snow", Qt.MatchFlag.MatchStartsWith)
    user.click_on(dialog.kinds.viewport(), dialog.kinds.visualItemRect(snow).center())
    assert "new each year" in dialog.outcome.text()
    user.type("nominal value", "100")
    assert (user.model.variables[0].mean, user.model.variables[0].period) == (44, 1)
