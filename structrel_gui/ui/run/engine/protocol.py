"""What the window and the engine's process say to each other.

The engine sends ``Sign.READY`` once. It answers each ``Job`` with batches of events, and ``Sign.DONE`` last of all.
A run that fails has an exception in place of its result. ``Sign.CANCEL`` asks for ``Sign.DONE`` at the next event.
"""

import io
import pickle
from collections.abc import Mapping
from dataclasses import dataclass
from enum import Enum, auto

from ....methods.core.events import Event
from ....model.errors import ModelError
from ....model.schema import Model


@dataclass(frozen=True)
class Job:
    model: Model
    method: str
    options: Mapping[str, object]
    #: Only the checked β is wanted, from the mechanisms of the last such job.
    is_recheck: bool = False


class Sign(Enum):
    READY = auto()
    CANCEL = auto()
    DONE = auto()


class EngineLost(ModelError):
    """The process died or ran out of memory, so the next run needs another."""


class EngineFault(Exception):
    """A method raised what it should not. This holds the traceback as text, since not every exception can be sent."""


Report = Event | Exception | Sign


def packed(report: Report) -> bytes:
    """A batch is any number of these, end to end."""
    return pickle.dumps(report, pickle.HIGHEST_PROTOCOL)


def unpacked(batch: bytes) -> list[Report]:
    stream = io.BytesIO(batch)
    reports = []
    while stream.tell() < len(batch):
        reports.append(pickle.load(stream))
    return reports
