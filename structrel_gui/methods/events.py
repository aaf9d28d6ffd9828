"""What a method reports while it runs. A method yields these, and a Result last of all."""

from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum

from ..failure.modes import Mode
from ..failure.stage import Step
from ..failure.system import FailureSystem
from .result import Result

ROOT = 0


class Fate(Enum):
    """What became of a branch of the failure tree."""

    OPEN = "not explored"
    EXPLORED = "explored"
    PRUNED = "pruned"
    MERGED = "the same stage as another branch"
    END = "the end of a path"
    MECHANISM = "a mechanism"


@dataclass(frozen=True, slots=True)
class Started:
    """The model is valid. From the system, a viewer works out any stage that it wants to show."""

    system: FailureSystem


@dataclass(frozen=True, slots=True)
class Branch:
    """A new node of the failure tree, whose root is the intact structure."""

    node: int
    parent: int
    step: Step
    beta: float
    fate: Fate


@dataclass(frozen=True, slots=True)
class Settled:
    """The fate of a branch that was open."""

    node: int
    fate: Fate
    same_as: int | None = None


@dataclass(frozen=True, slots=True)
class ModeFound:
    mode: Mode


@dataclass(frozen=True, slots=True)
class Progress:
    """``share`` of the present task is done, where that is known; ``pf`` is the estimate so far."""

    task: str
    share: float | None = None
    pf: float | None = None


Event = Started | Branch | Settled | ModeFound | Progress | Result
Events = Iterator[Event]
