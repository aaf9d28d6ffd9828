import pytest
from PySide6.QtCore import QPointF

from structrel_gui.ui.results.plots.damage_curve import DamageCurvePlot


def test_the_hybrid_picture_follows_the_origin_along_a_path(user, window):
    user.open_example("braced-panel")
    user.run("Hybrid paths")
    user.press("Home")
    plot = window.results.normal_space.plot
    assert [(line.state.name, round(line.distance, 3)) for line in plot.lines[:2]] == [("3", 1.674), ("1", 1.726)]
    assert "5" in [line.state.name for line in plot.lines]

    face = plot.lines[0]
    user.click_on(
        plot.viewport(), plot.mapFromScene(plot.getViewBox().mapViewToScene(QPointF(*face.distance * face.normal)))
    )
    assert "the right post yields" in user.story()
    assert (plot.lines[0].state.name, plot.lines[0].distance) == ("6", pytest.approx(0.592, abs=1e-3))
    user.click_on(window.results.stage_bar.buttons[window.results.stage_bar.forward])
    assert "0.0470 × 0.277 = 0.0130" in user.story()
    window.repaint()


def test_a_row_of_the_paths_selects_its_end(user, window):
    user.open_example("braced-panel")
    user.run("Classical paths")
    table = user.table("Paths")
    user.click_cell(table, 2)
    assert f"= {table.table.rows[2][0]}." in user.story()


def test_what_if_a_member_is_lost(user, window):
    user.open_example("braced-panel")
    user.press("F8")
    user.wait()
    losses = window.results.details.tables.currentWidget()
    assert losses.table.title == "Losses"
    worst = losses.table.rows[0]
    assert f"[{worst[0].split()[0]}] {worst[1]}" in user.canvas_labels()
    user.click_on(window.results.structure, window.results.structure.to_screen((0.5, 0)).toPoint())
    assert "What if member 4 is lost?" in user.story()
    assert window.results.search.charts[DamageCurvePlot].curves[0][-1] == pytest.approx((1.6753, 1), abs=1e-4)
    partial = user.table("Partial damage")
    user.click_cell(partial, 0)
    assert f"What if member {partial.table.rows[0][0].split()[0]} is lost?" in user.story()
    measures = dict(user.table("Measures").table.rows)
    assert measures["ASCE 7: redundancy factor ρ"] == "1.3"
    assert "System factor φs" in measures


def test_hardening_and_a_deflection_limit_are_set_in_the_panel(user, window):
    user.open_example("braced-panel")
    user.click((1, 0.5))
    user.choose("behaviour", "Hardening")
    user.type("hardening", "0,2")
    assert user.model.members[2].behaviour == {
        "after_failure": "hardening",
        "residual": None,
        "hardening": 0.2,
        "rupture": 1.3,
    }
    user.click((0, 1))
    user.type("deflection limit in x", "1e-5")
    assert user.model.nodes[1].deflection_limit == (1e-5, None)
    user.run("Collapse")
    user.click_mode(1)
    window.repaint()
    assert "the deflection of node 2 reaches its limit" in user.story()
