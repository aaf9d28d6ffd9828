from structrel_gui import load
from structrel_gui.reporting.tables.table import Table
from structrel_gui.ui.results.plots.load_curve import LoadCurvePlot
from tests.support.second_order import SWAY


def test_the_theory_is_switched_on_with_a_lean_and_its_paths_are_stepped_through(user, window):
    window.files.open(SWAY / "vogel-portal.json", as_example=True)
    user.tick("second-order theory")
    user.tick("sway imperfection")
    user.type("factor of imperfection sway", "0.0025")
    assert "lean 1/400" in user.canvas_labels()

    user.run("Static, at the means")
    second, first = window.results.search.charts[LoadCurvePlot].curves
    peak = max(factor for _, factor in second)
    assert second[-1][1] < peak < first[-1][1]

    user.run("Collapse")
    assert "unstable before a mechanism is complete" in user.story()
    assert window.results.structure.motion[0, -1, 0] > 0
    user.details("Working").refresh()
    events = next(block for block in window.results.details.working.blocks if isinstance(block, Table))
    assert events.rows[-1][:2] == ("Instability", "1.000")
    user.click_on(window.results.stage_bar.buttons[window.results.stage_bar.back])
    assert "% of the loads" in user.story()

    user.switch_to("Model")
    user.tick("second-order theory")
    assert user.model == load(SWAY / "vogel-portal.json")
