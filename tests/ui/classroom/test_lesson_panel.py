import pytest
from PySide6.QtWidgets import QLabel

from structrel_gui.library.answers.judging import answer_text
from structrel_gui.library.lessons import lesson_paths
from structrel_gui.ui.run.analysis import State
from structrel_gui.ui.run.live_beta import Status


def answer(user, text):
    panel = user.window.classroom.lesson
    user.type("answer", text)
    user.qtbot.waitUntil(lambda: panel.feedback.text() != "Calculating…", timeout=60_000)
    return panel.feedback.text()


def test_a_wrong_answer_is_told_its_mistake_then_a_hint_then_the_solution(user, window):
    panel = window.classroom.lesson
    panel.open(lesson_paths()[0])
    assert "Aim: Find the β" in panel.about.text()
    assert "mean 175\N{NO-BREAK SPACE}kN" in panel.text.text()
    assert "cannot be read" in answer(user, "3 +")
    first = answer(user, "75/35")
    assert ("added the standard deviations" in first, "Hint" in first) == (True, False)
    second = answer(user, "0.13%")
    assert ("That is the probability" in second, "Hint: The mean of M" in second) == (True, True)
    assert window.analysis.state is State.IDLE
    assert "The answer is 3.\n\nM has mean" in answer(user, "7")
    user.wait()
    assert window.run_bar.headline.text().startswith("β = 3.000")
    user.settle()
    assert min(window.results.normal_space.plot.size().toTuple()) > 340

    user.click_on(panel.forward)
    assert answer(user, "2,3 %").startswith("Right")
    user.wait()
    assert window.results.details.working.isVisible()
    user.click_on(panel.back)
    assert (panel.entry.text(), "The answer is 3." in panel.feedback.text()) == ("7", True)


def test_nothing_gives_the_answer_away_before_it_is_given(user, window):
    window.live.action.trigger()
    window.classroom.lesson.open(lesson_paths()[4])
    for keys in ("F5", "F6", "F8", "F10", "F3", "Ctrl+3"):
        user.press(keys)
        assert window.analysis.state is State.IDLE
    user.start("By hand")
    window.sweep.button.click()
    assert (window.analysis.state, window.sweep.analysis.state) == (State.IDLE, State.IDLE)
    assert "worked by hand" in window.banner.message.text()
    window.document.edit("Edit", lambda model: model.but(loads=model.loads[:1]))
    assert window.live.status is Status.SILENT
    assert window.run_bar.headline.text().startswith("β = ?")
    assert not any("β" in text for text in user.canvas_labels())
    assert not any("4.37" in label.text() for label in window.findChildren(QLabel))

    # The lesson's own model is what counts, whatever the student has drawn.
    window.document.edit("Edit", lambda model: model.but(loads=()))
    assert answer(user, "265/60.6").startswith("Right: 4.373")
    window.classroom.lesson.leave()
    assert "?" not in window.run_bar.headline.text()


def test_a_lesson_of_an_earlier_release_plays_without_its_answer_in_the_headline(user, window, tmp_path):
    step = 'title = "S"\nmodel = "portal"\ntext = "The set {a, b}."\nquestion = "β?"\nanswer = "beta"'
    (tmp_path / "old.toml").write_text(f'title = "T"\nsummary = "Old"\n[[steps]]\n{step}\n')
    window.classroom.lesson.open(tmp_path / "old.toml")
    user.wait()
    assert window.analysis.result is not None
    assert window.run_bar.headline.text().startswith("β = ?")
    assert answer(user, "4,19").startswith("Right")
    assert window.run_bar.headline.text().startswith("β = 4.194")


@pytest.mark.parametrize("number", [4, 9])
def test_a_lesson_plays_through(user, window, number):
    panel = window.classroom.lesson
    panel.open(lesson_paths()[number - 1])
    for step in panel.lesson.steps:
        assert panel.title.text() == step.title
        assert answer(user, "-99").startswith("Not yet")
        assert answer(user, answer_text(step, panel.figures).replace("×10⁻⁵", "e-5")).startswith("Right")
        user.wait()
        assert window.document.problem is None
        assert len(window.analysis.tree.path(window.analysis.node)) == len(step.path)
        tables = window.results.details.tables
        assert step.table is None or (tables.isVisible() and tables.tabText(tables.currentIndex()) == step.table)
        user.click_on(panel.forward)
    assert panel.lesson is None


@pytest.mark.parametrize(
    ("step", "words"),
    [
        ('model = "../examples/portal.json"', "neither an example nor a .json file in the lesson's folder"),
        ('model = "http://localhost/a.json"', "neither an example"),
        ('model = "portal"\nqestion = "?"', "step 1 has an unknown key 'qestion'; did you mean 'question'"),
        ('model = "portal"\nmethod = "guess"', "There is no method 'guess'"),
        ("model = ", "not valid TOML"),
    ],
)
def test_a_faulty_lesson_is_refused_with_its_cause(window, tmp_path, step, words):
    (tmp_path / "lesson.toml").write_text(f'title = "T"\n[[steps]]\ntitle = "S"\n{step}\n')
    window.classroom.lesson.open(tmp_path / "lesson.toml")
    assert words in window.banner.message.text()
    assert window.classroom.lesson.lesson is None
