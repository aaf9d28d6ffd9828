"""Decides when each event of a run is shown: as they come, slowly, or one at a time."""

import time
from collections import deque
from collections.abc import Iterator

from PySide6.QtCore import QObject, Signal

from ...methods.core.events import Branch, Event, Fate, Sampled, SearchStep, Settled

# A click that comes while events are taken has to wait for this long, and then for the views.
_SECONDS_PER_FRAME = 0.006
#: The pause after each step that can be seen.
SPEEDS = {"Full speed": 0.0, "Slow": 0.25, "Very slow": 1.2}


class Playback(QObject):
    changed = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.paused = False
        self.pause_seconds = 0.0
        self.begin(deque())

    @property
    def is_slow(self) -> bool:
        return self.paused or bool(self.pause_seconds)

    @property
    def has_shown_a_step(self) -> bool:
        return bool(self._steps_shown)

    def begin(self, queue: deque[Event | Exception]) -> None:
        self._queue = queue
        self._steps_shown = 0
        self._steps_asked_for = 0
        self._time_of_last_step = 0.0

    def set(self, paused: bool, pause_seconds: float) -> None:
        self.paused = paused
        self.pause_seconds = pause_seconds
        self.changed.emit()

    def step(self) -> None:
        self._steps_asked_for += 1
        self.set(True, self.pause_seconds)

    def due(self) -> Iterator[Event | Exception]:
        """The events for this frame. Those between two steps that can be seen never wait."""
        now = time.perf_counter()
        steps_left = self._steps_due(now)
        while self._queue and time.perf_counter() < now + _SECONDS_PER_FRAME:
            if self._is_step(self._queue[0]):
                if not steps_left:
                    return
                steps_left -= 1
                self._steps_shown += 1
                self._steps_asked_for = max(self._steps_asked_for - 1, 0)
                self._time_of_last_step = now
            yield self._queue.popleft()

    def _steps_due(self, now: float) -> int:
        if self.paused:
            return self._steps_asked_for
        if self.pause_seconds:
            return 1 if now - self._time_of_last_step >= self.pause_seconds else 0
        # A small tree is finished within one frame. It is let in slowly at first, so that it can be seen to grow.
        return 2 + self._steps_shown // 5

    def _is_step(self, event: Event | Exception) -> bool:
        is_choice = self.is_slow and isinstance(event, Settled) and event.fate is not Fate.OPEN
        return is_choice or isinstance(event, Branch | Sampled | SearchStep)
