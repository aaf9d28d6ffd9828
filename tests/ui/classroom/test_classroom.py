import re

import networkx as nx
import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from structrel_gui import analyze, save
from structrel_gui.cli import main
from structrel_gui.library.examples import DOCS, example_names, example_notes, example_path
from structrel_gui.methods.core.events import ROOT, Fate
from structrel_gui.model.editing import edits
from structrel_gui.model.errors import Ref
from structrel_gui.reporting.blocks import Formula
from structrel_gui.reporting.tables.inputs import input_tables
from structrel_gui.ui.run.analysis import State
from structrel_gui.ui.widgets import theme
from tests.screenshots import play_tutorial
from tests.support.models import example
from tests.support.user import LEFT, NONE


def formulas(page):
    page.refresh()
    return [" ".join(block.parts) for block in page.blocks if isinstance(block, Formula)]


def test_the_tutorial_gives_what_it_says(user, window):
    seen = {}
    play_tutorial(user, lambda name, _: seen.update({name: (window.run_bar.headline.text(), user.story())}))
    assert seen["run"][0] == "β = 4.194     Pf = 1.37×10⁻⁵"
    assert "collapse" in seen["run"][1]
    assert "At this point the structure" in seen["what-if"][1]
    assert all((DOCS / "pictures" / f"tutorial-{name}.png").exists() for name in seen)

    leaning = analyze(user.model.with_changed(target_beta=3.8, theory="second-order"))
    assert leaning.beta == pytest.approx(4.0, abs=0.05)
    assert leaning.to_dict()["target"]["verdict"] == "unconfirmed"


def test_the_working_has_the_models_own_numbers(user, window):
    user.run()
    working = user.details("Working")
    *system, margin, mean, variance, beta, pf, rho, _ = formulas(working)
    assert working.toPlainText().startswith("The system: β = 4.194")
    assert system[-1].endswith("= 4.194")
    assert re.fullmatch(r"M = +4.*Rc.* - 5.*P1.*", margin)
    assert (mean[-5:], variance.split("=")[2].split()) == ("= 265", ["54^2", "+", "27.5^2"])
    assert beta.endswith(r"\frac{265}{60.6} = 4.373")
    assert pf.endswith(r"6.13\times 10^{-6}")
    assert rho.startswith(r"\rho")

    window.analysis.select(next(n for n in window.analysis.tree.graph if window.analysis.tree.fate(n) is Fate.PRUNED))
    window.results.details.working.refresh()
    assert "outside the interval Δβ" in window.results.details.working.toPlainText()


@pytest.mark.parametrize(
    ("name", "method"), [("portal-weibull", "Branch and bound"), ("braced-panel-brittle", "Hybrid paths")]
)
def test_every_estimate_and_node_has_its_working(user, window, name, method):
    user.open_example(name)
    user.run(method)
    user.details("Estimates")
    table, page = window.results.details.tables.estimates, window.results.details.estimate_working
    for row, cells in enumerate(table.table.rows):
        table.setCurrentIndex(table.model().index(row, 0))
        assert formulas(page)
        assert page.blocks[0].text == cells[0]
        assert max(map(int, re.findall(r'height="(\d+)"', page.toHtml()))) < 70
    assert len(formulas(user.details("Working"))) > 4


def test_a_search_is_stepped_paused_and_replayed(user, window, qtbot):
    analysis = window.analysis
    user.choose("method", "β-unzipping")
    for count in (2, 3):
        user.press("F10")
        qtbot.waitUntil(lambda count=count: len(analysis.tree) == count)
        QTest.qWait(120)
        assert (len(analysis.tree), analysis.node) == (count, analysis.tree.latest)
    user.press("F9")
    user.wait()
    result, size = analysis.result, len(analysis.tree)
    user.press("Ctrl+R")
    QTest.qWait(150)
    assert analysis.state is State.RUNNING
    assert len(analysis.tree) < 10
    window.playback.speeds.actions()[0].trigger()
    user.wait()
    assert (analysis.result, len(analysis.tree)) == (result, size)


def test_a_tree_built_by_hand_is_told_what_it_missed(user, window):
    user.run("By hand")
    ids = [element.id for element in window.analysis.system.elements]
    for name in ("4:end", "4:start", "1:start", "1:end"):
        user.click_marker(ids.index(name))
    assert window.run_bar.headline.text().startswith("β ≈ 4.373")
    assert window.run_bar.button.text() == "Check"
    user.run("By hand")
    result = window.analysis.result.to_dict()
    assert (result["beta"], result["missed"][0]["beta"]) == pytest.approx((4.373, 4.425), abs=1e-3)
    assert result["pf"] == analyze(example("portal"), "by-hand", paths="4:end, 4:start, 1:start, 1:end").pf
    user.click_cell(user.table("Missed"), 0)
    assert "Your tree lacks this mode" in user.story()


def test_a_slider_moves_the_lines_and_then_the_model(user, window):
    user.run("Collapse")
    user.press("Ctrl+4")
    slider, before = user.field("slider of the mean"), user.model
    middle = slider.rect().center()
    QTest.mousePress(slider, LEFT, NONE, middle)
    QTest.mouseMove(slider, middle + QPoint(60, 0))
    supposed, mean = window.analysis.record.supposed_pf, window.analysis.system.means[0]
    assert user.model is before
    assert window.results.normal_space.plot.lines[0].distance == pytest.approx(
        (540 - 5 * mean) / (54**2 + (0.5 * mean) ** 2) ** 0.5
    )
    QTest.mouseRelease(slider, LEFT, NONE, middle + QPoint(60, 0))
    user.wait()
    assert 55 < mean == user.model.variables[0].mean
    assert window.analysis.result.pf == pytest.approx(supposed, rel=0.03)
    user.click_on(window.results.details.what_if.reset_button)
    assert user.model == before


def test_a_dragged_point_shows_the_structure_there(user, window):
    user.open_example("braced-panel")
    user.run("Collapse")
    user.press("Home")
    user.drag_ring(0, 2.6)
    probe = window.analysis.probe
    assert probe.load_factor == pytest.approx(1.6753 / probe.values[1], rel=1e-3)
    assert "collapses" in user.story()
    assert window.results.structure.motion is not None


def test_a_clicker_leads_through_the_presenters_view(user, window, qtbot):
    user.press("F11")
    assert theme.colours() is theme.CONTRAST
    user.press("PgDown")
    user.wait()
    first, second = (window.analysis.tree.lineage(mode.node) for mode in window.analysis.tree.modes[:2])
    visited = []
    for _ in range(5):
        user.press("PgDown")
        visited.append(window.analysis.node)
    assert visited == [*first[1:], next(node for node in second if node not in first)]
    user.press("Home")
    assert window.analysis.node == ROOT
    user.press("Esc")
    qtbot.waitUntil(lambda: theme.colours() is theme.LIGHT)


def test_a_report_is_whole_and_keeps_names_as_text(qapp, tmp_path):
    name = '<img src="x">&\\frac'
    model = edits.rename(edits.rename(example("portal"), Ref("variable", "Rc"), name), Ref("member", "4"), f"={name}")
    save(model.but(title="<script>alert(1)</script>"), tmp_path / "model.json")
    for output in ("r.html", "r.pdf", "r.graphml", "r.dot", "tables"):
        flags = ["--seed", "7", "--full"] if output == "r.html" else []
        assert main(["report", str(tmp_path / "model.json"), "-o", str(tmp_path / output), *flags]) == 0
    page = (tmp_path / "r.html").read_text()
    assert "<script" not in page
    assert all(source.startswith("data:") for source in re.findall(r'<img [^>]*src="([^"]*)"', page))
    assert all(
        words in page
        for words in (
            "β = 4.194",
            "Failure tree",
            "Mode 1: Sway of the frame, β = 4.373",
            "Ditlevsen",
            "seed 7",
            "0.1.0",
        )
    )
    assert page.index("How it is likeliest to fail") < page.index("What drives it") < page.index("page-break-before")
    assert 2 <= len(re.findall(rb"/Type /Page\b", (tmp_path / "r.pdf").read_bytes())) <= 4
    tree = nx.read_graphml(tmp_path / "r.graphml")
    assert nx.is_arborescence(tree)
    assert tree.nodes["1"]["label"] == f"={name}:end"
    assert (tmp_path / "r.dot").read_text().count("->") == len(tree.edges)
    assert (tmp_path / "tables" / "modes.csv").read_text().splitlines()[1].startswith('1,4.373,6.13e-6,40%,"Sway of')


def test_a_report_lists_the_tests_that_were_survived():
    model = example("portal").with_changed(evidence=[{"survived": {"P1": 80}}])
    tables = {table.title: table.rows for table in input_tables(model)}
    assert tables["Survived tests"] == [("1", "P1 = 80")]
    assert "Further settings" not in tables


def test_a_report_puts_further_settings_in_words():
    rows = [row[0] for row in input_tables(example("jacket"))[-1].rows]
    assert "members 1, 2, 3, 4, 5 and 6: interaction linear" in rows
    assert not any(
        mark in cell for table in input_tables(example("jacket")) for row in table.rows for cell in row for mark in '{"'
    )


@pytest.mark.parametrize("method", ["static", "redundancy", "simulation", "mechanisms", "hybrid-paths"])
def test_each_kind_of_result_can_be_reported(qapp, tmp_path, method):
    assert main(["report", str(example_path("braced-panel")), "-o", str(tmp_path / "r.html"), "--method", method]) == 0
    assert (tmp_path / "r.html").read_text().count('class="figure"') >= 3


def test_the_welcome_page_opens_an_example(user, window):
    assert sorted(example_notes()) == example_names()
    page = window.help.welcome()
    assert "Published: β = 4.19" in page.examples.item(0).text()
    user.click_on(page.examples.viewport(), page.examples.visualItemRect(page.examples.item(1)).center())
    assert user.model == example("two-storey")


def test_the_manual_and_the_tooltips(user, window):
    user.press("F1")
    assert window.help.manual.page.toPlainText().startswith("The window")
    assert "deviations" in window.results.details.tables.modes.model().headerData(
        1, Qt.Orientation.Horizontal, Qt.ItemDataRole.ToolTipRole
    )
    for page in DOCS.glob("*.md"):
        for target, anchor in re.findall(r"\]\(([\w./-]*)(?:#([\w-]+))?\)", page.read_text()):
            assert (DOCS / (target or page.name)).exists()
            headings = (
                re.findall(r"^#+ (.*)", (DOCS / (target or page.name)).read_text(), re.MULTILINE) if anchor else []
            )
            assert not anchor or anchor in [re.sub(r"[^\w-]", "", text.lower().replace(" ", "-")) for text in headings]


def test_the_manual_lists_every_page_in_the_order_of_the_readme(user, window):
    user.press("F1")
    manual = window.help.manual
    pages = re.findall(r"^\| \[.+?\]\(docs/([\w-]+\.md)\)", (DOCS.parent / "README.md").read_text(), re.MULTILINE)
    assert sorted(pages) == sorted(page.name for page in DOCS.glob("*.md"))

    user.click_cell(manual.contents, 1)
    for page in pages:
        title = (DOCS / page).read_text().partition("\n")[0].removeprefix("# ")
        assert manual.page.toPlainText().startswith(title)
        QTest.keyClick(manual.contents, Qt.Key.Key_Down)


def test_a_cantilever_by_keyboard_alone(user, window):
    user.press("Ctrl+N")
    for keys in ("0,0\r", "2,0\r"):
        for letter in keys:
            QTest.keyClick(QApplication.focusWidget(), letter)
    for keys in ("X", "]", "Return", "F", "]", "Return", "F5"):
        user.press(keys)
    user.wait()
    assert window.analysis.result.beta == pytest.approx(35 / (13.5**2 + 20**2) ** 0.5, abs=1e-3)
