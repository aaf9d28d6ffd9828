"""The commands of the Lessons menu that make, do and mark homework."""

import os
import re
from pathlib import Path

from PySide6.QtCore import QObject, Qt
from PySide6.QtWidgets import QFileDialog, QInputDialog, QMessageBox, QWidget

from ....library.homework.files import Work, read_assignment, read_work, write
from ....library.homework.gradebook import Gradebook, check_gradebook_name
from ....library.homework.marking import Submission, mark_folder
from ....library.homework.own_numbers import student_id
from ....library.homework.suffixes import ASSIGNMENT_SUFFIX, WORK_SUFFIX
from ....model.errors import ModelError
from ....model.message import Message, joined
from ...files.model_files import Files
from ...widgets.parts import action
from ...widgets.translation import tr
from ..stage import Stage
from .maker import AssignmentDialog
from .panel import HomeworkPanel
from .waiting import wait_for

_WORK_FILTER = "Homework (*.homework)"
_Mode = QFileDialog.FileMode


class Homework(QObject):
    def __init__(self, window: QWidget, files: Files, stage: Stage) -> None:
        super().__init__(window)
        self._window = window
        self._files = files
        self._document = stage.document
        self.panel = HomeworkPanel(stage)
        self.actions = [
            action(self, "Do &homework…", lambda: self._ask_and_open("Open homework", _WORK_FILTER)),
            action(self, "&Make an assignment…", self.make),
            action(
                self,
                "Mar&k homework…",
                lambda: self._ask_and_open("Open your assignment", "Assignments (*.assignment)"),
            ),
        ]

    def open(self, file: Path) -> None:
        """A student's file is opened to work on, and a lecturer's to mark by."""
        try:
            if file.suffix.lower() == ASSIGNMENT_SUFFIX:
                self._mark_by(file)
            elif (work := read_work(file)).student:
                self.panel.open(work, file)
            else:
                self._begin(work, file)
        except ModelError as error:
            self._document.report(error)

    def make(self) -> AssignmentDialog:
        self._document.commit_typing()
        dialog = AssignmentDialog(self._document.model, self._files, self._window)
        dialog.made.connect(self._tell_of_files)
        dialog.open()
        return dialog

    def _ask_and_open(self, title: str, name_filter: str) -> None:
        for file in self._files.ask(title, name_filter, _Mode.ExistingFile):
            self.open(file)

    def _tell_of_files(self, own: Path, copy: Path) -> None:
        template = "Give your students {copy}. Keep {own} to mark their work by.\n\nBoth are in {folder}."
        self._tell(Message(template, copy=copy.name, own=own.name, folder=own.parent))

    def _begin(self, blank: Work, handout: Path) -> None:
        """In a file of the student's own beside the handout, or where they left off in that."""
        prompt = tr("Your student id. It decides your numbers, so check it well.")
        typed, is_given = QInputDialog.getText(self._window, blank.assignment.title, prompt)
        if not is_given:
            return
        if not typed.strip():
            raise ModelError("Homework needs your student id.")
        work = blank.but(student=student_id(typed))
        name = re.sub(r"[^\w.@-]", "_", work.student)
        file: Path | None = handout.with_name(f"{handout.stem}-{name}{WORK_SUFFIX}")
        assert file is not None
        if (begun := _begun_in(file, work)) is not None:
            self.panel.open(begun, file)
            return
        if file.exists() or not os.access(file.parent, os.W_OK):
            file = self._files.ask_to_write("Save your homework", _WORK_FILTER, file.stem)
        if file is not None:
            write(work, file)
            self.panel.open(work, file)

    def _mark_by(self, file: Path) -> None:
        assignment = read_assignment(file)
        for folder in self._files.ask("Choose the folder of the students' files", "", _Mode.Directory):
            output = self._files.ask_to_write(
                "Write the gradebook", "Excel workbook (*.xlsx);;CSV table (*.csv)", f"{file.stem}-marks"
            )
            if output is None:
                return
            check_gradebook_name(output)
            submissions: list[Submission] = []
            if wait_for(mark_folder(assignment, folder, submissions), self._window):
                book = Gradebook(assignment, submissions)
                book.write(output)
                self._tell(joined("\n\n", [book.summary(), Message("The gradebook is {file}.", file=output)]))

    def _tell(self, text: str) -> None:
        box = QMessageBox(QMessageBox.Icon.Information, tr("Homework"), tr(text), parent=self._window)
        box.setTextFormat(Qt.TextFormat.PlainText)
        box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        box.open()


def _begun_in(file: Path, work: Work) -> Work | None:
    """The same student's work on the same assignment, if that is what the file holds."""
    try:
        begun = read_work(file)
    except ModelError:
        return None
    return begun if (begun.student, begun.assignment.code) == (work.student, work.assignment.code) else None
