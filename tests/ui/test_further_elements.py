from pathlib import Path

import pytest

from structrel_gui import analyze, load
from structrel_gui.reporting.blocks import Heading
from structrel_gui.ui.results.plots.curves import DesignChart, FatigueChart
from tests.support.models import example


def test_buckling_and_fatigue_are_set_in_the_panel_and_run(user, window):
    user.click((10, 2))
    user.tick("buckling")
    user.type("buckling effective length", "8")
    user.choose("buckling uncertainty", "New variable")
    user.choose("interaction", "Linear")
    user.type("Wpl", "0.0005")
    user.tick("fatigue")
    user.choose("fatigue constant", "New variable")
    user.type("sea state 1 stress", "8.5")
    user.click_on(user.field("add a sea state"))
    member = user.model.members[3]
    assert (member.buckling.effective_length, member.buckling.uncertainty.variable) == (8, "A")
    assert (len(member.fatigue.sea_states), user.model.variables[-1].mean) == (2, 1.5e12)
    assert {"4:fatigue", "4:buckling"} <= {element.id for element, _ in window.canvas.live.betas}

    user.run("Collapse")
    assert window.analysis.result.pf == analyze(user.model).pf
    assert window.results.search.charts[FatigueChart].curves
    user.press("Home")
    window.analysis.go_to_failure([element.id for element in window.analysis.system.elements].index("4:buckling"))
    user.press("Ctrl+3")
    window.results.details.working.refresh()
    assert "the right column buckles" in user.story()
    assert Heading("Pcr[4]", 4) in window.results.details.working.blocks

    user.click((5, 2), (10, 2.5))
    user.tick("fatigue")
    assert [variable.name for variable in user.model.variables][-1] == "A"


def test_the_buckled_shape_and_the_limit_curve(user, window):
    user.open_example("portal-lognormal")
    user.run("Global stability")
    assert "the whole structure buckles" in user.story()
    assert window.results.structure.motion[0, -1, 0] != 0
    assert window.results.search.currentWidget().curves


def test_a_design_streams_and_is_applied_as_one_edit(user, window):
    user.click((2.5, 5))
    user.type("group", "left")
    user.type("group greatest area", "60 cm2")
    before = user.model
    assert before.groups[0].greatest_area == pytest.approx(6e-3)
    user.run("Optimal design")
    assert [weight for _, weight in window.results.search.charts[DesignChart].curves[0]] == [
        d.weight for d in window.analysis.record.designs
    ]
    user.click_on(window.results.search.charts[DesignChart].apply_button)
    assert len(user.model.sections) == len(example("portal").sections) + 1
    assert analyze(user.model).pf == window.analysis.result.pf
    assert not window.analysis.stale
    user.press("Ctrl+Z")
    assert user.model == before


def test_one_click_turns_on_a_check_that_governs_and_can_be_undone(user, window):
    strut = load(Path(__file__).parents[1] / "truth" / "models" / "slender-strut.json")
    window.document.replace(strut, None)
    user.run("Collapse")
    assert "checked" not in window.run_bar.caption.text()
    assert "Buckling of member 1" in window.banner.message.text()
    (button,) = window.banner.remedies
    user.click_on(button)
    assert user.model.members[0].buckling is not None
    user.wait()
    assert "checked" in window.run_bar.caption.text()
    assert not window.banner.isVisible()
    user.press("Ctrl+Z")
    assert user.model == strut
