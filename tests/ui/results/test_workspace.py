"""The two workspaces, and what the one screen of results says."""

import numpy as np
import pytest
from PySide6.QtCore import QPoint, QRect
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from structrel_gui import analyze
from structrel_gui.failure.frames import system
from structrel_gui.methods.core.events import ROOT
from structrel_gui.ui.run.analysis import State
from structrel_gui.ui.run.live_beta import Status
from tests.support.models import regular_frame
from tests.support.user import LEFT, NONE


def area_in(window, view):
    return QRect(view.mapTo(window, QPoint()), view.size())


def test_one_screen_says_how_it_fails_how_likely_and_why(user, window):
    user.open_example("two-storey")
    user.run("Collapse")
    page, tree, plot = window.results, window.results.search.tree, window.results.normal_space.plot
    assert page.overview.cards.currentIndex().data() == "Sway of both storeys, with 2 beams"
    assert window.results.structure.motion is not None
    assert page.overview.drivers.drivers[0].name == "P4"
    for size in ((1024, 740), (1920, 1050), (1366, 740)):
        window.resize(*size)
        user.settle()
        assert window.size().toTuple() == size
        areas = [
            area_in(window, view)
            for view in (page.overview, window.results.structure, plot, window.results.stage_bar, tree)
        ]
        assert all(window.rect().contains(area) for area in areas)
        assert not any(one.intersects(other) for i, one in enumerate(areas) for other in areas[:i])
        assert plot.width() == plot.height()
        assert tree.width() >= 0.74 * window.width()
        assert tree.rect().contains(tree.centre_of(window.analysis.node).toPoint())
        assert all(
            window.results.structure.rect().contains(at.toPoint())
            for at in window.results.structure.scene.nodes.values()
        )
        assert not window.results.stage_bar.heading.is_cut_short
    assert plot.getAxis("bottom").labelText.startswith("more P4")
    assert plot.getAxis("left").labelText.startswith("weaker")
    for key in ("Left", "Home"):
        assert {"still stands", "β = 2"} <= set(plot.texts)
        user.press(key)

    shown = len(tree.cells)
    fold = max(tree.folds, key=lambda each: len(each.hidden))
    user.click_on(tree, tree.centre_of(fold).toPoint())
    assert len(tree.cells) > shown


def test_a_frame_that_is_too_large_for_stages_still_shows_its_modes(user, window, monkeypatch):
    monkeypatch.setattr(system, "MOST_DENSE_FORCES", 5)
    user.run("Collapse")
    assert window.run_bar.headline.text().startswith("β = 4.194")
    assert window.results.overview.cards.model().rowCount() > 1
    for key in ("End", "Right", "Left"):
        user.press(key)
        assert window.analysis.snapshot is None
    assert "too large to step through" in window.results.stage_bar.heading.text()
    for page in ("Estimates", "Working", "Tables", "What if"):
        user.details(page)


def test_a_view_fills_the_window_and_comes_back_with_escape(user, window):
    user.run("Collapse")
    page = window.results
    user.details("Working")
    cards = (page.structure_card, page.space_card, page.tree_card, page.details_card)
    user.settle()
    before = [card.geometry() for card in cards]
    for card in cards:
        user.click_on(card.expand_button)
        user.settle()
        assert [each for each in cards if each.isVisible()] == [card]
        assert card.width() * card.height() > 0.75 * window.width() * window.height()
        user.press("Esc")
        user.settle()
        assert [each.geometry() for each in cards] == before
    user.press("Esc")
    assert page.overview.isVisible()
    user.press("B")
    assert (window.canvas.isVisible(), window.canvas.tool.title) == (True, "Beam")


def test_the_moments_redistribute_up_to_those_of_the_mechanism(user, window):
    user.run("Collapse")
    moments = window.results.structure.content.response().diagrams()["M"]
    (mode_beta,), (alpha,) = window.analysis.tree.modes[0].plane
    strength = dict(
        zip(window.analysis.system.names, window.analysis.system.space.physical(mode_beta * alpha), strict=True)
    )
    assert np.abs(moments[[0, 3]]) == pytest.approx(np.full((2, 2), strength["Rc"]))
    assert any(label.endswith("kN·m") for label in user.canvas_labels())
    user.press("Alt+4")
    assert not any(label.endswith("kN·m") for label in user.canvas_labels())


def test_a_growing_tree_moves_no_node(user, window):
    user.open_example("two-storey")
    tree, places = window.results.search.tree, {}

    def note_places():
        if window.analysis.state is State.RUNNING:
            for node, cell in tree.cells.items():
                places.setdefault(node, set()).add((cell, tree.scale))

    window.analysis.grew.connect(note_places)
    user.run("Collapse")
    assert len(places) > 5
    assert {len(seen) for seen in places.values()} == {1}


def test_a_slider_keeps_the_step_that_is_selected(user, window):
    user.run("Collapse")
    user.click_mode(5)
    user.press("Left")
    before = window.analysis.selection.mode.name, len(window.analysis.snapshot.path)
    user.details("What if")
    slider = user.field("slider of the mean")
    QTest.mousePress(slider, LEFT, NONE, slider.rect().center())
    QTest.mouseMove(slider, slider.rect().center() + QPoint(20, 0))
    QTest.mouseRelease(slider, LEFT, NONE, slider.rect().center() + QPoint(20, 0))
    user.wait()
    assert user.model.variables[0].mean > 55
    assert (window.analysis.selection.mode.name, len(window.analysis.snapshot.path)) == before


def test_beta_follows_the_drawing_and_is_never_stale(user, window, qtbot):
    bar = window.run_bar
    window.live.action.trigger()
    qtbot.waitUntil(lambda: bar.headline.text().startswith("β = 4.194"), timeout=60_000)
    user.drag((5, 5), (4, 5))
    assert (bar.headline.isEnabled(), "4.19" in bar.headline.text()) == (False, False)
    assert bar.caption.text() == "Checking… · was 4.19 before the last edit"
    qtbot.waitUntil(lambda: window.live.result is not None, timeout=60_000)
    assert window.live.result.pf == pytest.approx(analyze(user.model).pf, rel=window.live.result.pf_cov)
    assert "checked" in bar.caption.text()

    window.document.edit("One", lambda model: model.but(loads=model.loads[1:]))
    user.press("Ctrl+Z")
    assert "before the last 2 edits" in bar.caption.text()
    qtbot.waitUntil(lambda: window.live.result is not None, timeout=60_000)
    user.switch_to("Results")
    qtbot.waitUntil(lambda: window.analysis.result is not None, timeout=60_000)
    assert window.analysis.result.pf == analyze(user.model).pf  # whatever was checked before
    assert window.analysis.node != ROOT

    window.document.replace(regular_frame(12, 4), None)
    assert window.live.status is Status.HELD_BACK
    assert "Press Run" in bar.caption.text()


def test_the_tutorial_and_the_banner_cover_nothing(user, window):
    window.help.guide.show_tutorial()
    user.click((0, 2))
    user.type("mean", "100 kN")
    user.settle()
    assert "Draw" in window.help.guide.tutorial.toPlainText()
    for other in (window.banner, window.help.guide):
        assert other.isVisible()
        assert not area_in(window, other).intersects(area_in(window, window.canvas))
    assert [each for each in QApplication.topLevelWidgets() if each.isVisible()] == [window]
