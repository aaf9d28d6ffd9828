import numpy as np
import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from structrel_gui import ModelError
from structrel_gui.ui.properties.fit_dialog import FitDialog, parse_column
from structrel_gui.ui.run.analysis import State

DESIGN_POINTS = "Design points (FORM, SORM)"


def select_wind(user):
    user.click_on(user.canvas, user.canvas.scene.loads[0].arrows[0].center().toPoint())


def test_a_lognormal_shows_its_median(user):
    select_wind(user)
    user.choose("distribution", "Lognormal")
    user.type("mean", "50")
    user.type("deviation", "15")
    assert user.field("density").marks["median"] == pytest.approx(47.89, abs=0.005)


def test_a_variable_by_its_parameters_and_by_a_characteristic_value(user, window):
    select_wind(user)
    user.choose("distribution", "Gumbel (maxima)")
    user.choose("given by", "Parameters")
    user.type("Location", "10")
    user.type("Scale", "2")
    assert (user.model.variables[0].mean, user.model.variables[0].deviation) == pytest.approx((11.154, 2.565), abs=5e-4)
    user.choose("given by", "Characteristic value")
    user.type("fractile", "95")
    user.type("characteristic value", "80")
    assert user.field("density").marks["95%"] == pytest.approx(80)
    user.choose("given by", "Moments")
    user.choose("distribution", "Weibull")
    user.type("mean", "-3")
    assert "P1 is weibull, so it needs a positive mean" in window.banner.message.text()


def test_pasted_results_are_fitted(user, window):
    select_wind(user)
    user.click_on(user.field("fit"))
    dialog, results = window.findChild(FitDialog), np.random.default_rng(1).lognormal(3, 0.5, 3000)
    QApplication.clipboard().setText(
        "Wind [kN]\r\n" + "\r\n".join(f"{value:.2f}".replace(".", ",") for value in results)
    )
    QTest.keyClick(dialog.text, Qt.Key.Key_V, Qt.KeyboardModifier.ControlModifier)
    dialog.repaint()
    user.click_on(dialog.use_button)
    assert user.model.variables[0].distribution == "lognormal"
    assert user.model.variables[0].mean == pytest.approx(results.mean(), abs=0.01)


def test_a_line_that_is_no_number_is_named():
    with pytest.raises(ModelError, match="Line 3: 'n/a' is not a number"):
        parse_column("1\n2\nn/a\n3")


def test_design_points_draw_curves_bulges_and_steps(user, window):
    user.open_example("portal-lognormal")
    user.run(DESIGN_POINTS)
    assert "first-order" in window.run_bar.caption.text()
    assert len(window.analysis.record.bulges) == 3
    assert window.analysis.record.searches
    user.click_mode(2)
    line = window.results.normal_space.plot.lines[0]
    points = line.points[np.isfinite(line.points).all(axis=1)]
    assert np.linalg.norm(points, axis=1).min() == pytest.approx(2.8825, abs=0.01)
    assert np.ptp(points @ line.normal) > 0.5
    assert ("2.882", "2.786", "2.770", "2.780") in [row[:4] for row in user.table("SORM").table.rows]


def test_a_range_typed_in_gives_shakedown(user, window):
    select_wind(user)
    user.type("range from", "-1")
    assert user.model.loads[0].range == (-1, 1)
    user.run("Static, at the means")
    assert "shakedown factor is" in user.story()
    user.choose("method", DESIGN_POINTS)
    user.choose("limit_state", "Shakedown")
    user.run(DESIGN_POINTS)
    user.click_mode(1)
    window.repaint()
    assert "No shakedown" in user.story()


def test_the_bars_follow_the_selected_mode(user, window):
    user.run()
    user.click_on(window.results.overview.drivers)
    assert window.results.details.importance.caption.text().startswith("The system")
    user.choose("of what", "of the selected mode")
    assert [(name, text) for name, _, text, _ in window.results.details.importance.bars.rows[:2]] == [
        ("Rc", "79.4%"),
        ("P1", "20.6%"),
    ]
    user.choose("quantity", "Design values")
    window.repaint()
    assert window.results.details.importance.bars.rows[0][2] == "82.4"


def test_a_sweep_leaves_the_main_result_alone(user, window, qtbot):
    user.run()
    user.press("F7")
    sweep = window.sweep
    assert (sweep.start.text(), sweep.stop.text()) == ("38.5", "71.5")
    user.click_on(sweep.button)
    qtbot.waitUntil(lambda: sweep.analysis.state is State.FINISHED, timeout=60_000)
    assert sweep.analysis.record.sweep[4].pf == pytest.approx(1.369e-5, rel=0.01)
    assert window.analysis.result.method == "unzipping"
