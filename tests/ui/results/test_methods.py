import pytest
from PySide6.QtCore import QPoint

from structrel_gui.methods.registry import METHODS
from structrel_gui.ui.results.plots.convergence import ConvergencePlot
from structrel_gui.ui.results.plots.load_curve import LoadCurvePlot


@pytest.mark.parametrize("method", ["collapse", "mechanisms", "branch-and-bound", "static-bound", "simulation"])
def test_each_method_fills_the_tree_the_plot_and_the_table(user, window, method):
    user.open_example("portal-combined")
    user.run(METHODS[method].title)
    assert window.results.details.tables.modes.table.rows[0][1] == "2.206"
    user.click_mode(1)
    assert window.results.normal_space.plot.lines[0][2] == pytest.approx(2.206, abs=1e-3)
    assert window.results.structure.motion is not None
    for key in ("Left", "Right"):
        user.press(key)
        window.repaint()
    assert "β 2.21" in user.story()


def test_run_starts_with_the_checked_answer(user, window):
    user.press("F5")
    user.wait()
    assert window.run_bar.headline.text().startswith("β = 4.194")
    assert "checked" in window.run_bar.caption.text()


def test_the_estimates_follow_the_ticks(user, window):
    user.run()
    results = user.details("Tables")
    user.click_on(results.all_modes, QPoint(8, results.all_modes.height() // 2))
    assert results.estimates.table.rows == []
    for row in (0, 2):
        box = results.modes.visualRect(results.modes.model().index(row, 0))
        user.click_on(results.modes.viewport(), QPoint(box.left() + 10, box.center().y()))
    assert results.correlations.model().names == ["1", "3"]
    assert ("Simple bounds", "4.373\n4.245", "6.13×10⁻⁶\n1.09×10⁻⁵") in results.estimates.table.rows
    assert results.all_modes.text().startswith("2 of 8 modes")


def test_a_picture_in_the_gallery_shows_its_mechanism(user, window):
    user.open_example("two-storey")
    user.run("Fundamental mechanisms")
    gallery = window.results.search.gallery
    assert gallery.isVisible()
    assert gallery.count() == 10
    user.click_on(gallery.viewport(), gallery.visualItemRect(gallery.item(1)).center())
    assert "Fundamental mechanism 2" in user.story()
    assert window.results.structure.motion is not None


def test_monte_carlo_shows_its_convergence_and_its_samples(user, window):
    user.open_example("braced-panel-brittle")
    user.choose("method", "Monte Carlo")
    user.choose("samples", "10,000")
    user.run("Monte Carlo")
    assert window.results.search.charts[ConvergencePlot].isVisible()
    counts, estimates = window.results.search.charts[ConvergencePlot].curve.getData()
    assert (10 ** counts[-1], 10 ** estimates[-1]) == pytest.approx((10_000, window.analysis.result.pf))
    assert "Samples are projected" in window.results.normal_space.caption.text()


def test_static_draws_the_load_curve(user, window):
    user.run("Static, at the means")
    assert window.run_bar.headline.text() == "Load factor = 1.620"
    user.run("Static, at the means")
    assert window.results.search.charts[LoadCurvePlot].getAxis("bottom").autoSIPrefixScale == 1
    assert window.results.search.charts[LoadCurvePlot].isVisible()
    assert window.results.search.charts[LoadCurvePlot].curves[0][-1][1] == pytest.approx(1.62)


def test_compare_is_one_click(user, window):
    user.click_on(window.run_bar.compare_button)
    user.wait()
    window.results.comparison.repaint()
    rows = window.results.comparison.chart.rows
    assert window.results.comparison.isVisible()
    assert {method.title for method in METHODS.values()} - {row.name for row in rows} == {
        "Static, at the means",
        "Compare all",
        "Global stability",
        "Optimal design",
        "Calibration",
        "Parameter sweep",
        "Redundancy",
        "By hand",
    }
    assert rows[0].pf == window.analysis.result.pf


def test_a_method_that_does_not_apply_points_at_the_cause(user, window):
    user.open_example("hung-cantilever")
    user.run("Fundamental mechanisms")
    assert "member 3 is brittle" in window.banner.message.text()
    assert [ref.key for ref in window.document.problem.refs] == ["3"]
