"""The checked β of the drawing, worked out in the background after each edit."""

import time
from enum import Enum, auto
from typing import NamedTuple

from PySide6.QtCore import QObject, QSettings, QTimer, Signal

from ...methods.core.events import Event
from ...methods.core.result import Result
from ...methods.registry import DEFAULT_METHOD
from ...model.checks import check_complete
from ...model.errors import ModelError
from ...model.plasticity import is_plainly_ductile
from ...model.schema import Model
from ..document import Document
from ..widgets.parts import toggle
from .analysis import Analysis, State, same_but_for_title
from .engine.protocol import Job
from .engine.run_thread import RunThread

_SETTING = "live beta"
# A burst of edits starts one check, and a model that is opened is painted before its check starts.
_AFTER_AN_EDIT_MS = 25
_AFTER_OPENING_MS = 300
_BETWEEN_LOOKS_MS = 15
# It holds back on a model with more members than this, and on one whose check has once taken longer than this.
_MOST_MEMBERS = 100
_MOST_SECONDS = 5.0


class Status(Enum):
    #: It is turned off, or the model cannot be analysed yet.
    SILENT = auto()
    CHECKING = auto()
    CURRENT = auto()
    HELD_BACK = auto()


class Earlier(NamedTuple):
    """The latest checked β of a model that has been edited since."""

    beta: float
    edits_ago: int


class LiveBeta(QObject):
    changed = Signal()

    def __init__(self, document: Document, analysis: Analysis, settings: QSettings) -> None:
        super().__init__(analysis)
        self._document = document
        self._analysis = analysis
        self._settings = settings
        self._is_withheld = False
        self._thread: RunThread | None = None
        self._cancelled: list[RunThread] = []
        self._delay = QTimer(self, singleShot=True)
        self._delay.timeout.connect(self._start)
        self._looks = QTimer(self, interval=_BETWEEN_LOOKS_MS)
        self._looks.timeout.connect(self._take_events)
        is_on = bool(settings.value(_SETTING, True, type=bool))
        self.action = toggle(self, "Check β after each e&dit", is_on, self._switch)
        self._start_over()
        document.changed.connect(self._follow_edit)
        document.replaced.connect(self._start_over)
        analysis.reset.connect(self._give_way)
        analysis.state_changed.connect(self._follow_run)

    def withhold(self, withheld: bool) -> None:
        """For a lesson whose question it would answer."""
        self._is_withheld = withheld
        self._plan(_AFTER_OPENING_MS)

    def shut_down(self) -> None:
        self.withhold(True)
        for thread in self._cancelled:
            thread.join()

    def _switch(self, is_on: bool) -> None:
        self._settings.setValue(_SETTING, is_on)
        self._is_too_slow = False
        self._plan(_AFTER_AN_EDIT_MS)

    def _start_over(self) -> None:
        self._model = self._document.model
        self._is_too_slow = False
        #: The checked β of the model as it is, from here or from a run.
        self._beta: float | None = None
        self.earlier: Earlier | None = None
        self._plan(_AFTER_OPENING_MS)

    def _follow_edit(self) -> None:
        if same_but_for_title(self._model, self._document.model):
            return
        self._model = self._document.model
        if self._beta is not None:
            self.earlier = Earlier(self._beta, 1)
        elif self.earlier is not None:
            self.earlier = self.earlier._replace(edits_ago=self.earlier.edits_ago + 1)
        self._beta = None
        self._plan(_AFTER_AN_EDIT_MS)

    def _plan(self, delay_ms: int) -> None:
        """Forget what is known of an earlier model at once, and check this one soon."""
        self._stop()
        #: Those of the check, once it is current, so that the results can show it as a run. A recheck has none.
        self.events: list[Event] = []
        self.result: Result | None = None
        self.status = self._status_for(self._model)
        if self.status is Status.CHECKING:
            self._delay.start(delay_ms)
        self.changed.emit()

    def _status_for(self, model: Model) -> Status:
        if self._is_withheld or not self.action.isChecked():
            return Status.SILENT
        if self._is_too_slow or model.shells or len(model.members) > _MOST_MEMBERS:
            return Status.HELD_BACK
        try:
            check_complete(model)
        except ModelError:
            return Status.SILENT
        return Status.CHECKING

    def _give_way(self) -> None:
        """A run that the user starts gets the warm engine."""
        if self._thread is not None:
            self._plan(_AFTER_AN_EDIT_MS)

    def _follow_run(self) -> None:
        analysis = self._analysis
        result = analysis.result
        is_of_collapse = result is not None and result.is_checked and result.limit_state == "limit"
        if result is not None and is_of_collapse and analysis.describes(self._model):
            self._beta = result.beta
        is_waiting = self.status is Status.CHECKING and self._thread is None and not self._delay.isActive()
        if is_waiting:
            self._delay.start(_AFTER_AN_EDIT_MS)

    def _start(self) -> None:
        """Not beside a run, which needs the processor more, and not for a model whose β a run has just checked."""
        analysis = self._analysis
        is_known = self._beta is not None and analysis.result is not None and not analysis.stale
        if analysis.state is State.RUNNING or is_known:
            return
        self._is_recheck = self.earlier is not None and is_plainly_ductile(self._model)
        self._thread = RunThread(Job(self._model, DEFAULT_METHOD, {}, self._is_recheck))
        self._first_event_at: float | None = None
        self._thread.start()
        self._looks.start()

    def _stop(self) -> None:
        self._delay.stop()
        self._looks.stop()
        if self._thread is not None:
            self._thread.cancel()
            self._cancelled = [thread for thread in (*self._cancelled, self._thread) if thread.is_alive()]
        self._thread = None

    def _take_events(self) -> None:
        assert self._thread is not None
        queue = self._thread.queue
        if not queue:
            return
        self._first_event_at = self._first_event_at or time.monotonic()
        last = queue[-1]
        if isinstance(last, Result):
            self.events = [] if self._is_recheck else [event for event in queue if not isinstance(event, Exception)]
            self.result = last
            self._beta = last.beta
            self._end(Status.CURRENT)
        elif isinstance(last, Exception):  # Run says what is wrong, and a drawing under way is often unstable
            self._end(Status.SILENT)
        elif time.monotonic() - self._first_event_at > _MOST_SECONDS:
            self._is_too_slow = True
            self._end(Status.HELD_BACK)

    def _end(self, status: Status) -> None:
        self._stop()
        self.status = status
        self.changed.emit()
