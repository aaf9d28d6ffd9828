"""What a lesson and homework share: a page with a step's text, its question and a field, and Back and Next."""

import re
from collections.abc import Sequence

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtWidgets import QFrame, QLabel, QLineEdit, QPushButton, QScrollArea, QWidget

from ...library.answers.figures import with_inputs
from ...library.answers.typed import LONGEST_ANSWER
from ...library.lessons import Step, flowing
from ...model.message import Message
from ...model.schema import Model
from ..widgets import theme
from ..widgets.parts import Role, action, button_for, column, holder, label, row, set_role
from ..widgets.translation import tr
from .stage import Stage

# The spaces at which a line must not end: before a unit, and round the signs that bind a short formula.
_IN_A_FORMULA = re.compile(r" (?=(?:kN|MPa|m)\b)| (?=[=<·] )|(?<=[=<·]) ")


class StepPanel(QWidget):
    opened = Signal()
    closed = Signal()

    def __init__(self, stage: Stage, leaving: str) -> None:
        super().__init__()
        self._stage = stage
        self._name = ""
        self._steps: Sequence[Step] = ()
        self._models: Sequence[Model] = ()
        self.index = 0
        self._place = label(muted=True, wrap=True)
        self.title = label(wrap=True)
        self.title.setFont(theme.font(1.25, bold=True))
        self.text = paragraph()
        self.question = paragraph(bold=True)
        self.entry = QLineEdit(placeholderText=tr("Your answer"), maxLength=LONGEST_ANSWER)
        self.entry.setAccessibleName("answer")
        self.feedback = paragraph()
        self._verdict = QFrame()
        self._verdict.setLayout(column(self.feedback, margin=7))
        self.back = QPushButton(tr("Back"))
        self.forward = QPushButton(tr("Next"))
        self.back.clicked.connect(lambda: self.go_to(self.index - 1))
        self.forward.clicked.connect(lambda: self.go_to(self.index + 1))
        self._page = QScrollArea(widgetResizable=True)
        self._page.setFrameShape(QFrame.Shape.NoFrame)
        self._page.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        leave = button_for(action(self, leaving, self.leave, icon="close"))
        self.setLayout(column(self._page, row(self.back, self.forward, leave, margin=8)))

    @property
    def is_open(self) -> bool:
        return bool(self._steps)

    @property
    def step(self) -> Step:
        return self._steps[self.index]

    @property
    def model(self) -> Model:
        return self._models[self.index]

    def may_close(self) -> bool:
        return True

    def leave(self) -> None:
        self._steps = ()
        self._stage.end()
        self.closed.emit()

    def go_to(self, index: int) -> None:
        if index == len(self._steps):
            self._finish()
        elif self._stage.take_model(self._models[index]):
            self._turn_to(index)

    def _lay_out(self, head: QWidget, answering: QWidget, foot: QWidget) -> None:
        """What stands above the step's title, under its question, and at the foot of the page."""
        self._asking = holder(column(self.question, answering, spacing=6))
        parts = (self._place, head, self.title, self.text, self._asking, self._verdict, None, foot)
        self._page.setWidget(holder(column(*parts, margin=10, spacing=9)))

    def _play(self, name: str, steps: Sequence[Step], models: Sequence[Model], start: int = 0) -> None:
        """The stage has taken the model of the step to start on."""
        self._name = name
        self._steps = steps
        self._models = models
        self.opened.emit()
        self._turn_to(start)

    def _turn_to(self, index: int) -> None:
        self.index = index
        step = self.step
        count = len(self._steps)
        place = Message("{title} · {number} of {count}", title=self._name, number=index + 1, count=count)
        self._place.setText(tr(place))
        self.title.setText(tr(step.title))
        self.text.setText(self._worded(step.text))
        self.text.setVisible(bool(step.text))
        self.question.setText(self._worded(step.question or ""))
        self._asking.setVisible(step.question is not None)
        self._verdict.hide()
        self.back.setEnabled(index > 0)
        self.forward.setText(tr("Finish" if index + 1 == count else "Next"))
        self._page.verticalScrollBar().setValue(0)
        self._begin_step()
        self.entry.setFocus()

    def _begin_step(self) -> None:
        raise NotImplementedError

    def _finish(self) -> None:
        self.leave()

    def _worded(self, text: str) -> str:
        return _IN_A_FORMULA.sub("\N{NO-BREAK SPACE}", with_inputs(tr(flowing(text)), self.model))

    def _say(self, text: str, role: Role | None) -> None:
        self.feedback.setText(tr(text))
        set_role(self._verdict, role)
        self._verdict.show()
        # Once the page has made room for it.
        QTimer.singleShot(50, self, self._scroll_to_feedback)

    def _scroll_to_feedback(self) -> None:
        if self._verdict.isVisible():
            bar = self._page.verticalScrollBar()
            bar.setValue(min(bar.maximum(), self._asking.y() if self._asking.isVisible() else self._verdict.y()))


def paragraph(bold: bool = False) -> QLabel:
    text = label(wrap=True)
    text.setFont(theme.font(1.05, bold=bold))
    text.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    return text
