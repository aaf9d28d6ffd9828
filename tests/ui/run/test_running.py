import threading

import numpy as np
import pytest
from PySide6.QtCore import QPointF
from PySide6.QtWidgets import QApplication

from structrel_gui.methods.core.events import ROOT, Fate
from structrel_gui.model.errors import Ref
from structrel_gui.ui.run.analysis import State
from structrel_gui.ui.run.engine.run_thread import RunThread
from structrel_gui.ui.widgets.veil import Veil


def running_threads():
    return [thread for thread in threading.enumerate() if isinstance(thread, RunThread)]


def test_cancel_keeps_the_partial_tree_and_claims_no_result(user, window, qtbot):
    user.open_example("frame-10x5")
    user.start()
    qtbot.waitUntil(lambda: len(window.analysis.tree) > 400, timeout=60_000)
    user.click_on(window.run_bar.button)
    assert window.analysis.state is State.CANCELLED
    assert len(window.analysis.tree) > 400
    assert "partial" in window.run_bar.caption.text()
    qtbot.waitUntil(lambda: not running_threads())
    user.click_on(window.results.stage_bar.buttons[window.results.stage_bar.forward])
    assert len(window.analysis.snapshot.path) == 1


def test_closing_in_mid_run_ends_the_thread(user, window, qtbot):
    user.open_example("frame-10x5")
    user.start()
    qtbot.waitUntil(lambda: len(window.analysis.tree) > 1, timeout=60_000)
    assert running_threads()
    assert window.close()
    assert not running_threads()


def test_an_edit_outdates_the_result_and_undo_restores_it(user, window):
    user.run()
    user.drag((5, 5), (4, 5))
    assert "Outdated" in window.run_bar.caption.text()
    assert not window.run_bar.headline.isEnabled()
    user.switch_to("Results")
    veil = window.results.structure.findChild(Veil)
    assert veil.isVisible()
    user.press("Ctrl+Z")
    assert window.run_bar.headline.isEnabled()
    assert not veil.isVisible()


def test_cards_canvas_plot_and_tree_share_one_selection(user, window):
    user.run()
    analysis, plot = window.analysis, window.results.normal_space
    user.click_mode(2)
    assert analysis.node == analysis.tree.modes[1].node
    assert analysis.node in window.results.search.tree.cells
    assert plot.plot.lines[0].state.name == "2. Sway of the frame, with the beam"
    user.click_marker(6)
    assert [step.element for step in analysis.snapshot.path] == [6]
    assert not window.results.details.tables.modes.selectionModel().hasSelection()
    user.press("Home")
    _, normal, distance, _ = next(line for line in plot.plot.lines if line.state.short_name == "3:end")
    point = distance * normal + 1.5 * np.array([-normal[1], normal[0]])
    user.click_on(plot.plot.viewport(), plot.plot.mapFromScene(plot.plot.getViewBox().mapViewToScene(QPointF(*point))))
    assert [step.element for step in analysis.snapshot.path] == [4]


def test_stepping_back_and_forth_stays_on_the_chosen_path(user, window):
    user.run()
    user.click_mode(3)
    leaf = window.analysis.node
    for key in ["Left"] * 4:
        user.press(key)
    assert window.analysis.node == ROOT
    for key in ["Right"] * 4:
        user.press(key)
    assert window.analysis.node == leaf


def test_the_plot_shows_beta_as_a_distance_and_names_its_plane(user, window):
    user.run()
    plot = window.results.normal_space
    user.press("Home")
    user.click_on(window.results.space_card.expand_button)
    user.choose("plane, or its first variable", "Two design points")
    assert [line.distance for line in plot.plot.lines[:2]] == pytest.approx([1.667, 2.550], abs=1e-3)
    assert "design points of foot of the right column and right end of the beam" in plot.caption.text()
    user.choose("plane, or its first variable", "Rc")
    user.choose("second variable", "P2")
    assert "plane of Rc and P2" in plot.caption.text()
    assert plot.plot.lines[0][2] > 1.667


def test_a_large_tree_folds_to_a_readable_size(user, window):
    user.open_example("three-span")
    user.start()
    user.qtbot.waitUntil(lambda: len(window.analysis.tree) > 10_000, timeout=120_000)
    user.click_on(window.run_bar.button)
    tree, view = window.analysis.tree, window.results.search.tree
    assert len(view.cells) < 80
    assert Fate.PRUNED in map(tree.fate, tree.graph)
    view.unfold_all()
    view.repaint()
    assert len(set(view.cells.values())) == len(tree)


def test_an_unstable_structure_is_named_and_its_motion_shown(user, window):
    user.tool("Roller")
    user.click((0, 0), (10, 0))
    user.run()
    assert "unstable" in window.banner.message.text()
    assert Ref("node", "3") in window.document.problem.refs
    assert np.abs(window.canvas.motion) == pytest.approx(np.tile([1, 0], (4, 2, 1)))
    user.press("Ctrl+Z")
    assert not window.banner.isVisible()
    assert window.canvas.motion is None


def test_static_shows_its_tables_and_the_deflected_shape(user, window):
    user.run("Static, at the means")
    assert user.table("Reactions").table.rows[1] == ("5", "−40.9", "32.81", "108.1")
    assert window.results.structure.motion[0, -1, 0] == pytest.approx(0.04146, abs=1e-5)


def test_the_dark_theme_repaints_everything(user, window):
    user.run()
    window.view_menu.dark.trigger()
    QApplication.processEvents()
    for view in (window.results.structure, window.results.search.tree, window.results.normal_space.plot):
        assert view.grab().toImage().pixelColor(2, 2).lightness() < 80


def test_any_element_can_be_failed_next_even_where_the_search_made_no_branch(user, window):
    user.run("Collapse")
    user.press("Home")
    for element in (1, 3):
        user.click_marker(element)
    assert [step.element for step in window.analysis.snapshot.path] == [1, 3]
    assert window.analysis.node in window.results.search.tree.cells


def test_run_stops_at_a_bad_entry_that_is_half_typed(user, window):
    user.click((0, 2))
    user.type("mean", "100 kN", enter=False)
    user.press("F5")
    assert window.analysis.state is State.IDLE
    assert "'kN' is the wrong kind of unit" in window.banner.message.text()


def test_neither_run_nor_the_drawing_moves_under_the_mouse(user, window):
    def places():
        return window.run_bar.button.pos(), window.canvas.mapTo(window, user.spot(0, 0))

    user.drag((5, 5), (4, 5))
    user.press("Ctrl+Z")
    before = places()
    user.choose("method", "Monte Carlo")
    user.choose("samples", "1,000")
    user.run("Monte Carlo")
    assert window.banner.isVisible()
    assert places()[0] == before[0]
    assert (places()[1] - before[1]).manhattanLength() <= 4
    assert window.run_bar.headline.text().split() == ["β", ">", "2.68", "Pf", "<", "3.68×10⁻³"]
