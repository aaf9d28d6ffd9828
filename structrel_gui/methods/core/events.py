"""What a method reports while it runs. A method yields these, and a Result last of all."""

from __future__ import annotations

from collections.abc import Callable, Generator, Iterator, Sequence
from dataclasses import dataclass
from enum import Enum
from typing import TYPE_CHECKING, TypeVar

from ...arrays import Floats
from ...failure.modes import Mode
from ...failure.stages.stage import Step
from ...failure.system import System
from ...probability.unions.union import Estimate
from .result import Bound, Result

if TYPE_CHECKING:
    from ...failure.formulas.design_points import FormulaPoint
    from ...failure.stages.snapshot import Deflected
    from ...probability.unions.faces import Sharing

ROOT = 0


class Fate(Enum):
    """What became of a branch of the failure tree."""

    OPEN = "not explored so far"
    EXPLORED = "explored"
    PRUNED = "pruned"
    MERGED = "the same stage as another branch"
    END = "the end of a path"
    MECHANISM = "a mechanism"
    INSTABILITY = "an instability"
    MISSED = "a mechanism that was missed"


@dataclass(frozen=True, slots=True)
class Started:
    """The model is valid. From the system, a viewer works out any stage that it wants to show."""

    system: System
    probabilistic: bool = True
    #: As in ``Stage``.
    by_forces: bool = False
    #: Set by a method that moves the origin from face to face.
    sharing: Sharing | None = None


def started(system: System, by_forces: bool = False, sharing: Sharing | None = None) -> Started:
    """The start of a reliability analysis. Raises ModelError if the variables do not allow one."""
    _ = system.random_set.space
    return Started(system, True, by_forces, sharing)


@dataclass(frozen=True, slots=True, eq=False)
class Combination:
    """A tree node that is a whole mechanism, and not one more failure."""

    label: str  # what was added to the parent
    name: str
    rates: Floats
    #: The margin of a shakedown mode.
    row: Floats | None = None
    #: False where the elements only yield back and forth.
    moves: bool = True
    #: Of a shell's nodes (nodes, 3); its ``rates`` are then each cell's dissipation per area.
    motion: Floats | None = None
    #: Of a fundamental mechanism: whether it is one of a beam, a sway or a joint.
    kind: str = ""
    #: Set where it is a design point of a formula. It then has no rates.
    formula: FormulaPoint | None = None


@dataclass(frozen=True, slots=True)
class Instability:
    """A tree node at which the structure loses its stability, with the failures before it and no further one."""

    label: str = "instability"


@dataclass(frozen=True, slots=True, eq=False)
class Branch:
    """A new node of the failure tree, whose root is the intact structure."""

    node: int
    parent: int
    step: Step | Combination | Instability
    beta: float
    fate: Fate
    #: Of this failure given the earlier ones, and the origin after it, for the methods that have them.
    probability: float | None = None
    origin: Floats | None = None
    #: The search's reason for that fate, with its figures.
    why: str = ""
    #: In second-order theory, the structure as it comes to this node.
    deflected: Deflected | None = None


@dataclass(frozen=True, slots=True, eq=False)
class Deferred:
    """New nodes whose β is worked out only for a caller that shows the tree."""

    nodes: Sequence[int]
    branches: Callable[[], Iterator[Branch]]


@dataclass(frozen=True, slots=True)
class Settled:
    """The fate of a branch that was open."""

    node: int
    fate: Fate
    same_as: int | None = None
    why: str = ""


@dataclass(frozen=True, slots=True)
class ModeFound:
    mode: Mode


@dataclass(frozen=True, slots=True)
class Progress:
    """``share`` of the present task is done, where that is known; ``pf`` is the estimate so far."""

    task: str
    share: float | None = None
    pf: float | None = None


@dataclass(frozen=True, slots=True, eq=False)
class Sampled:
    """The estimate after ``count`` samples with its 95% interval, and some of the new points (count, dimension)."""

    count: int
    pf: float
    interval: tuple[float, float]
    safe: Floats
    failed: Floats


@dataclass(frozen=True, slots=True)
class Compared:
    """One line of a comparison: an estimate, or bounds, or why the method gave neither."""

    name: str
    remark: str
    pf: float | None = None
    interval: tuple[float, float] | None = None
    seconds: float | None = None
    bound: Bound | None = None

    def error_against(self, checked: float | None) -> float | None:
        """The estimate's relative error in Pf."""
        return self.pf / checked - 1 if checked and self.pf is not None else None


@dataclass(frozen=True, slots=True, eq=False)
class SearchStep:
    """A point on the way of one design-point search."""

    search: int
    point: Floats


@dataclass(frozen=True, slots=True, eq=False)
class BulgePlaced:
    centre: Floats
    radius: float


@dataclass(frozen=True, slots=True)
class Swept:
    value: float
    pf: float


@dataclass(frozen=True, slots=True)
class Designed:
    """One iteration of an optimal design."""

    weight: float
    beta: float


Event = (
    Started
    | Branch
    | Deferred
    | Settled
    | ModeFound
    | Progress
    | Sampled
    | Compared
    | SearchStep
    | BulgePlaced
    | Swept
    | Designed
    | Result
)
Events = Iterator[Event]

_Value = TypeVar("_Value")
_Sign = TypeVar("_Sign")


def with_whole_tree(events: Events) -> Events:
    for event in events:
        yield from event.branches() if isinstance(event, Deferred) else (event,)


def last_of(estimates: Iterator[Estimate], task: str, shown: bool = False) -> Generator[Event, None, Estimate]:
    """The last of ever better estimates, with a Progress for each that carries it if it is to be ``shown``."""
    for estimate in estimates:
        yield Progress(task, pf=estimate.pf if shown else None)
    return estimate


def estimating(work: Generator[Estimate | None, None, _Value], task: str) -> Generator[Event, None, _Value]:
    """Run work that yields its estimate so far, or None, with a Progress at each, and return its value."""
    pf = None
    while True:
        try:
            estimate = next(work)
        except StopIteration as finished:
            value: _Value = finished.value
            return value
        pf = (estimate.pf or None) if estimate else pf
        yield Progress(task, pf=pf)


def reporting(work: Generator[None, None, _Value], task: str) -> Generator[Event, None, _Value]:
    """Run work that only pauses now and then, with a Progress at each pause, and return its value."""
    return quietly(work, Progress(task))


def quietly(work: Generator[object, None, _Value], progress: _Sign) -> Generator[_Sign, None, _Value]:
    """Run work with this sign of progress in place of all that it yields, and return its value."""
    while True:
        try:
            next(work)
        except StopIteration as finished:
            value: _Value = finished.value
            return value
        yield progress
