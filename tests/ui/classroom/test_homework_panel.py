import openpyxl
from PySide6.QtCore import QPoint
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QDialogButtonBox, QLineEdit, QMessageBox

from structrel_gui.library.homework.files import read_assignment, read_work
from structrel_gui.library.homework.making import write_both
from structrel_gui.ui.run.analysis import State
from tests.support.homework import all_varied, lesson_tasks
from tests.ui.files.test_files import type_path


def give_id(user, text):
    def answer(dialog):
        QTest.keyClicks(dialog.findChild(QLineEdit), text)
        user.click_on(dialog.findChild(QDialogButtonBox).buttons()[0])

    user.when_asked(answer)


def told(user):
    box = next(box for box in user.window.findChildren(QMessageBox) if box.isVisible())
    text = box.text()
    user.click_on(box.buttons()[0])
    return text


def test_homework_is_made_done_and_marked(user, window, qtbot, tmp_path, monkeypatch):
    dialog = window.classroom.homework.make()
    questions = dialog.questions
    for row in (1, 2):
        user.click_on(questions.viewport(), questions.visualItemRect(questions.item(row)).topLeft() + QPoint(10, 9))
    user.click_on(questions.viewport(), questions.visualItemRect(questions.item(0)).center())
    user.type("question", "With P1 = {mean:P1}, what is the lowest beta?", enter=False)
    assert questions.item(0).text() == "With P1 = 55, what is the lowest beta?"
    with monkeypatch.context() as patch:  # the progress bar would be taken for the file dialog
        patch.setattr(window.files, "ask_to_write", lambda *_: tmp_path / "week.assignment")
        user.click_on(dialog.save_button)
    assert "Give your students week.homework" in told(user)
    assert len(read_assignment(tmp_path / "week.assignment").steps) == 1

    panel, file = window.classroom.homework.panel, tmp_path / "week-s_42.homework"
    give_id(user, "S/42")
    window.exchange.take([tmp_path / "week.homework"])
    qtbot.waitUntil(lambda: panel.is_open)
    assert f"{user.model.variables[0].mean:g}," in panel.question.text()
    user.press("F5")
    assert window.analysis.state is State.IDLE
    p1, p2, rc, rb = (variable.mean for variable in user.model.variables)
    sway = (4 * rc - 5 * p1) / (0.16 * rc**2 + 0.25 * p1**2) ** 0.5
    combined = (4 * rc + 2 * rb - 5 * p1 - 5 * p2) / (0.16 * rc**2 + 0.04 * rb**2 + 0.25 * (p1**2 + p2**2)) ** 0.5
    beam = (4 * rb - 5 * p2) / (0.16 * rb**2 + 0.25 * p2**2) ** 0.5
    typed = f"{min(sway, combined, beam):.2f}"
    user.type("answer", typed, enter=False)
    qtbot.waitUntil(lambda: read_work(file).answers == {1: typed})
    user.click_on(panel.forward)
    assert f"Hand in the file {file.name}" in panel.feedback.text()

    panel.leave()
    give_id(user, "s/42")
    window.classroom.homework.open(tmp_path / "week.homework")
    assert panel.entry.text() == typed

    def choose_folder(dialog):
        type_path(tmp_path)(dialog)
        user.when_asked(type_path(tmp_path / "marks"))

    user.when_asked(choose_folder)
    window.classroom.homework.open(tmp_path / "week.assignment")
    assert "Files marked: 1 of 3" in told(user)
    assert [cell.value for cell in openpyxl.load_workbook(tmp_path / "marks.xlsx")["Marks"][2]][:3] == ["s/42", 1, 1]


def test_an_answer_that_cannot_be_saved_is_not_lost_in_silence(user, window, tmp_path):
    _, handout = write_both(all_varied(lesson_tasks(1)), tmp_path / "week")
    give_id(user, "a")
    window.classroom.homework.open(handout)
    panel, file = window.classroom.homework.panel, tmp_path / "week-a.homework"
    file.chmod(0o444)
    user.type("answer", "3")
    assert (panel.index, "not saved" in panel.feedback.text(), window.close()) == (0, True, False)
    file.chmod(0o644)
    user.click_on(panel.forward)
    assert (panel.index, read_work(file).answers) == (1, {1: "3"})
