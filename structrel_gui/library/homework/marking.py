"""Marks a folder of homework. Of a student's file only the id and the typed answers count: the questions come from
the lecturer's own file, and each answer is computed anew."""

from collections import defaultdict
from collections.abc import Callable, Generator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import NamedTuple

from ...methods.core.events import Progress, Started, quietly
from ...methods.core.result import Result
from ...methods.core.workers import WorkerOptions, results
from ...methods.registry import stream
from ...model.errors import ModelError, listed
from ...model.message import Message, joined
from ...model.schema import Model
from ..answers.figures import Figures, needs_result
from ..answers.judging import answer_text, judge
from ..lessons import Step
from .files import Assignment, read_work
from .own_numbers import student_id
from .suffixes import ASSIGNMENT_SUFFIX

_NOT_HANDED_IN = (ASSIGNMENT_SUFFIX, ".csv", ".xlsx")


class Mark(NamedTuple):
    given: str
    #: Empty where the question has no answer with this student's numbers. It then does not count.
    expected: str
    is_right: bool = False
    remark: str = ""


@dataclass(frozen=True)
class Submission:
    file: str
    student: str = ""
    saved: str = ""
    #: One for each question, or none if the file does not count.
    marks: tuple[Mark, ...] = ()
    remark: str = ""

    @property
    def points(self) -> int:
        return sum(mark.is_right for mark in self.marks)

    @property
    def out_of(self) -> int:
        return sum(bool(mark.expected) for mark in self.marks)


def mark_folder(
    assignment: Assignment, folder: Path, submissions: list[Submission], workers: int | None = None
) -> Generator[Progress, None, None]:
    """Fills ``submissions``, by the students' ids. A faulty file stops nothing."""
    files = [file for file in sorted(folder.rglob("*")) if _is_handed_in(file, folder)]
    if not files:
        raise ModelError(Message("There is no homework in {folder}.", folder=folder))
    assignment.models_for("anyone")  # a fault here is the lecturer's, and no student's
    marked: list[Submission] = []
    for done in results(partial(_marker, assignment, folder), files, WorkerOptions(workers=workers)):
        if done is not None:
            marked.append(done.value)
        number = min(len(marked) + 1, len(files))
        yield Progress(Message("File {number} of {count}", number=number, count=len(files)), len(marked) / len(files))
    submissions += sorted(_one_for_each_student(marked), key=lambda each: (not each.student, each.student, each.file))


def _is_handed_in(file: Path, folder: Path) -> bool:
    """A learning platform may rename a file, so its suffix need not be ours."""
    is_hidden = any(part.startswith((".", "__MACOSX")) for part in file.relative_to(folder).parts)
    return file.is_file() and not is_hidden and file.suffix.lower() not in _NOT_HANDED_IN


def _marker(assignment: Assignment, folder: Path) -> Callable[[Path], Generator[object, None, Submission]]:
    handout = assignment.handout()

    def mark(file: Path) -> Generator[object, None, Submission]:
        name = file.relative_to(folder).as_posix()
        try:
            work = read_work(file)
            student = student_id(work.student)
            if work.assignment.code != assignment.code:
                raise ModelError(Message("It is of another assignment, '{title:.60}'.", title=work.assignment.title))
            answers = [work.answers.get(index + 1, "") for index in assignment.questions]
            marks = yield from marks_of(assignment, student, answers)
        except ModelError as error:
            return Submission(name, remark=str(error))
        remarks = ["Its questions or models were altered; it is marked by yours."] if work.assignment != handout else []
        if void := [str(number) for number, each in enumerate(marks, start=1) if not each.expected]:
            remarks.append(Message("With these numbers, question {numbers} cannot be marked.", numbers=listed(void)))
        return Submission(name, student, work.saved, tuple(marks), joined(" ", remarks))

    return mark


def marks_of(assignment: Assignment, student: str, answers: Sequence[str]) -> Generator[object, None, list[Mark]]:
    """``answers`` has one for each question. Questions on the same analysis share it."""
    models = assignment.models_for(student)
    analysed: dict[object, Figures] = {}
    marks = []
    for index, given in zip(assignment.questions, answers, strict=True):
        step = assignment.steps[index]
        key = (step.model, step.method, *sorted(step.options.items()))
        try:
            if key not in analysed and needs_result(step.answer or ""):
                analysed[key] = yield from figures_of(step, models[index])
            marks.append(_mark(step, replace(analysed.get(key) or Figures(models[index]), path=step.path), given))
        except ModelError as error:
            marks.append(Mark(given, "", remark=str(error)))
    return marks


def try_out(assignment: Assignment) -> Generator[Progress, None, None]:
    """Raises ModelError for a question that has no answer with a student's numbers."""
    progress = Progress("Trying the questions", 0.5)
    marks = yield from quietly(marks_of(assignment, "anyone", [""] * len(assignment.questions)), progress)
    for index, mark in zip(assignment.questions, marks, strict=True):
        if not mark.expected:
            template = "'{question:.80}' cannot be asked here. {reason}"
            raise ModelError(Message(template, question=assignment.steps[index].question, reason=mark.remark))


def figures_of(step: Step, model: Model) -> Generator[object, None, Figures]:
    system = None
    for event in stream(model, step.method, **step.options):
        if isinstance(event, Started):
            system = event.system.by_elements
        yield event
    assert isinstance(event, Result)
    return Figures(model, event, system, step.path)


def _mark(step: Step, figures: Figures, given: str) -> Mark:
    expected = answer_text(step, figures)
    if not given.strip():
        return Mark("", expected)
    try:
        return Mark(given, expected, *judge(step, figures, given))
    except ModelError as error:
        return Mark(given, expected, remark=str(error))


def _one_for_each_student(submissions: Sequence[Submission]) -> list[Submission]:
    """Of several files with one id the last saved counts, so that handing in many guesses gains nothing."""
    by_student = defaultdict(list)
    for submission in submissions:
        by_student[submission.student].append(submission)
    kept = by_student.pop("", [])
    for own in by_student.values():
        *earlier, last = sorted(own, key=lambda each: each.saved)
        template = "Not counted: {file} has the same id, and was saved last. This one would get {points}."
        kept += [
            replace(each, marks=(), remark=Message(template, file=last.file, points=each.points)) for each in earlier
        ]
        if earlier:
            remark = Message("The same id is in {files}.", files=listed([each.file for each in earlier]))
            last = replace(last, remark=joined(" ", [last.remark, remark]))
        kept.append(last)
    return kept
