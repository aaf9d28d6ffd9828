"""The two files of homework. The lecturer's holds how each answer is found; the student's holds nothing of that."""

import json
from pathlib import Path
from typing import Annotated, Any, Literal, Self, TypeVar

from pydantic import Field, ValidationError, model_validator

from ...io.model_file import from_data
from ...io.text_files import read_text, write_file
from ...model.errors import ModelError
from ...model.message import Message
from ...model.records import Record
from ...model.schema import Model
from ...model.validation import describe, first_fault
from ..lessons import Step, check_step
from .own_numbers import with_own_numbers
from .suffixes import ASSIGNMENT_SUFFIX, WORK_SUFFIX

GREATEST_SPREAD = 0.3

_KEPT_FOR_STUDENTS = {"title", "text", "model", "method", "options", "run", "show", "table", "question"}


class Assignment(Record):
    format: Literal["structrel-assignment"] = "structrel-assignment"
    version: Literal[1] = 1
    title: str
    #: Random, so that it tells assignments apart and gives a student other numbers in each.
    code: str
    #: The variables that differ between students, and by what share at most.
    varied: tuple[str, ...] = ()
    spread: Annotated[float, Field(ge=0, le=GREATEST_SPREAD)] = 0.1
    #: As in model files, by the names that the steps give.
    models: dict[str, dict[str, Any]]
    steps: tuple[Step, ...] = Field(min_length=1, max_length=200)

    @model_validator(mode="after")
    def _holds_its_models(self) -> Self:
        if any(step.model not in self.models for step in self.steps):
            raise ValueError("lacks the model of a step")
        return self

    @property
    def questions(self) -> list[int]:
        """The positions of the steps that ask one."""
        return [index for index, step in enumerate(self.steps) if step.question is not None]

    def handout(self) -> Self:
        """Without the answers, and all that leads to them."""
        steps = [
            Step(**step.model_dump(include=_KEPT_FOR_STUDENTS), path=step.path if step.run else ())
            for step in self.steps
        ]
        return self.but(steps=steps)

    def models_for(self, student: str) -> list[Model]:
        """Each step's, with that student's numbers."""
        own = {
            name: with_own_numbers(from_data(data, self.title), self.varied, self.spread, self.code, student)
            for name, data in self.models.items()
        }
        models = [own[step.model or ""] for step in self.steps]
        for step, model in zip(self.steps, models, strict=True):
            check_step(step, model)
        return models


class Work(Record):
    """A student's copy. It is handed out without an id, and handed in with the id and the answers as typed."""

    format: Literal["structrel-homework"] = "structrel-homework"
    version: Literal[1] = 1
    student: str = ""
    #: When an answer last changed, in UTC and the form of ISO 8601.
    saved: str = ""
    #: By the step's number, from 1.
    answers: dict[int, str] = Field(default_factory=dict)
    assignment: Assignment


_File = TypeVar("_File", Assignment, Work)


def read_assignment(file: Path) -> Assignment:
    assignment = _read(file, Assignment, "{file} is not a lecturer's assignment, whose name ends in .assignment.")
    if not assignment.questions or any(assignment.steps[index].answer is None for index in assignment.questions):
        raise ModelError(Message("{file} lacks the answers to its questions.", file=file.name))
    return assignment


def read_work(file: Path) -> Work:
    return _read(file, Work, "{file} is not a student's homework, whose name ends in .homework.")


def _read(file: Path, kind: type[_File], other_kind: str) -> _File:
    text = read_text(file)
    try:
        data = json.loads(text)
        if isinstance(data, dict) and data.get("format") == kind.model_fields["format"].default:
            return kind.model_validate(data)
    except ValidationError as error:
        raise ModelError(describe(first_fault(error), file.name)) from None
    except (ValueError, RecursionError):
        if file.suffix.lower() in (ASSIGNMENT_SUFFIX, WORK_SUFFIX):
            raise ModelError(Message("{file} is damaged or cut short.", file=file.name)) from None
    raise ModelError(Message(other_kind, file=file.name))


def write(record: Assignment | Work, file: Path) -> None:
    data = {"format": record.format, "version": record.version} | record.model_dump(mode="json", exclude_defaults=True)
    write_file(file, json.dumps(data, indent=1, ensure_ascii=False) + "\n")
