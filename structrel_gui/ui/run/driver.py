"""Drives a run: starts and cancels its thread, and says when to take the events that are due."""

import time
from collections import deque
from collections.abc import Iterable, Mapping

from PySide6.QtCore import QObject, QTimer, Signal

from ...methods.core.events import Event
from ...methods.registry import method_named
from ...model.schema import Model
from .engine.protocol import Job
from .engine.run_thread import RunThread
from .playback import Playback

_FRAME_MS = 33
_LONGEST_FRAME_MS = 200
# Where the views are slow to follow a run, frames come less often, so that the window is mostly free for the user.
_PAUSE_PER_WORK = 8


class Driver(QObject):
    #: It is time to take what ``playback`` has due.
    frame = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.playback = Playback(self)
        self._threads: list[RunThread] = []
        self._timer = QTimer(self)
        self._timer.timeout.connect(self._give_frame)

    def start(self, model: Model, method: str, options: Mapping[str, object]) -> None:
        """Raises ModelError for an unknown method or a bad option."""
        method_named(method).parse(options)
        self.stop()
        thread = RunThread(Job(model, method, dict(options)))
        self._threads.append(thread)
        self._play(thread.queue)
        thread.start()

    def replay(self, events: Iterable[Event]) -> None:
        self._play(deque(events))

    def stop(self) -> None:
        """No more frames come. The thread ends by itself, a little later."""
        self._timer.stop()
        self._threads = [thread for thread in self._threads if thread.is_alive()]
        for thread in self._threads:
            thread.cancel()

    def wait(self) -> None:
        for thread in self._threads:
            thread.join()

    def _play(self, queue: deque[Event | Exception]) -> None:
        self.playback.begin(queue)
        self._timer.start(_FRAME_MS)

    def _give_frame(self) -> None:
        start = time.thread_time()
        self.frame.emit()
        work_ms = 1000 * (time.thread_time() - start)
        is_awaited = self.playback.is_slow or not self.playback.has_shown_a_step
        pause_ms = _FRAME_MS if is_awaited else round(_PAUSE_PER_WORK * work_ms)
        self._timer.setInterval(min(max(pause_ms, _FRAME_MS), _LONGEST_FRAME_MS))
