"""Formulas in the window: typing one, and reading its results."""

import numpy as np

from structrel_gui.methods.registry import stream
from structrel_gui.ui.reports.report import write_report


def test_a_formula_is_typeset_as_it_is_typed_and_its_mistake_is_pointed_at(user, qtbot):
    window = user.window
    window.files.formula_action.trigger()
    [row] = window.formulas.editor.rows
    assert not window.canvas.isVisible()

    user.type("formula 1", "R/sqrt(Q) - S", enter=False)
    qtbot.waitUntil(row.complaint.isVisible)
    assert r"\frac{\textit{R}}{\sqrt{\textit{Q}}}" in row.typeset.blocks[0].parts
    assert [mark.cursor.selectedText() for mark in row.field.extraSelections()] == ["Q"]
    assert user.model.limit_states[0].formula == "R - S"

    user.click_on(row.define_button)
    assert user.model.limit_states[0].formula == "R/sqrt(Q) - S"
    assert user.model.formula_names() == {"R", "S", "Q"}
    assert not row.complaint.isVisible()

    user.type("formula 1", "R -", enter=False)
    user.press("Esc")
    assert row.field.toPlainText() == "R/sqrt(Q) - S"
    user.press("Ctrl+Z")
    user.press("Ctrl+Z")
    assert row.field.toPlainText() == "R - S"
    user.tool("Beam")
    assert window.canvas.isVisible()


def test_the_results_show_the_true_curve_and_the_steps_in_the_structures_place(user, qtbot, tmp_path):
    window = user.window
    results = window.results
    user.open_example("three-margins")
    window.analysis.take_all("design-points", {}, stream(user.model, "design-points"))
    qtbot.waitUntil(lambda: "FOSM" in results.formulas.plot.caption)
    assert not window.results.structure.isVisible()
    strength, load = results.formulas.plot.curve.T
    assert np.nanmax(np.abs(strength - load)) < 0.6  # one cell of the grid
    assert window.results.search.currentWidget().table.rows[-1][-1] == "3.1919"
    assert "FORM's steps" in window.results.normal_space.caption.text()
    assert {"safe", "modes 1, 2, 3"} <= set(results.normal_space.plot.texts)

    write_report(window.analysis, tmp_path / "report.html", in_full=True)
    report = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert all(words in report for words in ("Mean-value FOSM", "The solid curve is g = 0", "3.1919"))


def test_beside_a_portal_a_formula_takes_room_only_while_there_is_one(user):
    window = user.window
    user.open_example("portal")
    assert not window.formulas.isVisible()
    window.formulas.editor.add()
    load = user.model.loads[0].variable
    user.type("formula 1", f"{1.3 * user.model.variables_by_name()[load].mean:g} - {load}")
    assert window.canvas.isVisible()

    window.analysis.take_all("collapse", {}, stream(user.model, cov=0.1))
    kinds = [mode.kind for mode in window.analysis.tree.modes]
    for kind in ("mechanism", "formula"):
        user.click_mode(kinds.index(kind) + 1)
        assert window.results.structure.isVisible() == (kind == "mechanism")
        assert window.results.formulas.isVisible() == (kind == "formula")

    user.switch_to("Model")
    user.click_on(window.formulas.editor.rows[0].remove_button)
    assert not window.formulas.isVisible()
