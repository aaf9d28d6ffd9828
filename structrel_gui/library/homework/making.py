"""Makes an assignment from a lesson's steps, or from the questions that any model allows."""

import json
import re
import secrets
from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from ...failure.frames.system import FailureSystem
from ...io.model_file import to_text
from ...model.checks import check_complete
from ...model.errors import ModelError
from ...model.message import Message
from ...model.schema import Model
from ...reporting.notation import number_text
from ..lessons import Step
from .files import Assignment, Work, write
from .suffixes import ASSIGNMENT_SUFFIX, WORK_SUFFIX

_MOST_ELEMENTS = 30


class Task(NamedTuple):
    step: Step
    model: Model


def tasks_for(model: Model, translated: Callable[[str], str] = str) -> list[Task]:
    """The questions that can be asked of it, the usual ones first, in the lecturer's language."""
    check_complete(model)
    return [Task(step, model) for step in _questions_on(model, translated)]


def _questions_on(model: Model, translated: Callable[[str], str]) -> Iterator[Step]:
    def ask(title: str, question: str, answer: str, tolerance: float, **others: object) -> Step:
        step = Step(title=translated(title), question=translated(question), answer=answer, tolerance=tolerance)
        return step.but(run=False, **others)

    yield ask("The likeliest mode", "What is the β of the likeliest way to fail?", "modes/0/beta", 0.01)
    yield ask("The system's β", "What is the β of the whole system?", "beta", 0.02)
    yield ask("The system's Pf", "What is the probability that the system fails?", "pf", 0.1)
    if model.members:
        question = "Which elements fail in the likeliest mode? A beam's end is named like 1:start."
        yield ask("How it fails", question, "modes/0/elements", 0.02)
    if model.members or model.shells:
        question = "With all variables at their means, by what factor can the loads grow until collapse?"
        yield ask("The load factor", question, "load_factor", 0.02, method="static")
    for variable in model.variables:
        if variable.deviation and variable.copies is None:
            name = variable.name
            entry = f"importance/modes/0/variable={name}"
            question = Message("What is {name} at the design point of the likeliest mode?", name=name)
            yield ask("The design point", question, f"{entry}/design_value", 0.02)
            question = Message("What share α² of the likeliest mode's uncertainty belongs to {name}?", name=name)
            yield ask("Importance", question, f"{entry}/importance", 0.04)
    for element in _elements_of(model)[:_MOST_ELEMENTS]:
        question = Message("What is the β of element {element} in the intact structure?", element=element)
        yield ask(
            "First failure", question, f"elements/id={element}/beta", 0.02, method="unzipping", options={"level": 1}
        )


def _elements_of(model: Model) -> list[str]:
    with suppress(ModelError):
        if model.members:
            return [element.id for element in FailureSystem(model).elements]
    return []


def quoted_variables(tasks: Sequence[Task]) -> set[str]:
    """Those whose mean or deviation a text gives in digits, and which it would misstate if they were varied."""
    quoted = set()
    for step, model in tasks:
        # A single digit is far more often a member or a count.
        numbers = set(re.findall(r"(?<![\w.,×])(?:\d+\.\d+|\d{2,}+(?!,\d{3}))", f"{step.text} {step.question or ''}"))
        for variable in model.variables:
            if numbers & {number_text(abs(value)) for value in (variable.mean, variable.deviation) if value}:
                quoted.add(variable.name)
    return quoted


def assignment_of(title: str, tasks: Sequence[Task], varied: Collection[str], spread: float) -> Assignment:
    if not title.strip():
        raise ModelError("The assignment needs a title.")
    if all(task.step.question is None for task in tasks):
        raise ModelError("Tick at least one question.")
    names: dict[str, str] = {}
    steps = []
    for step, model in tasks:
        name = names.setdefault(to_text(model), str(len(names) + 1))
        steps.append(step.but(model=name, set={}))
    return Assignment(
        title=title.strip(),
        code=secrets.token_hex(8),
        varied=tuple(varied),
        spread=spread,
        models={name: json.loads(text) for text, name in names.items()},
        steps=tuple(steps),
    )


def write_both(assignment: Assignment, file: Path) -> tuple[Path, Path]:
    """The lecturer's file, and beside it the students' copy."""
    own = file if file.suffix.lower() == ASSIGNMENT_SUFFIX else file.with_name(file.name + ASSIGNMENT_SUFFIX)
    copy = own.with_suffix(WORK_SUFFIX)
    write(assignment, own)
    write(Work(assignment=assignment.handout()), copy)
    return own, copy
