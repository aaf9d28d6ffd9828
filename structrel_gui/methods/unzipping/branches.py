"""The records that the search of β-unzipping keeps of its branches."""

from collections.abc import Hashable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from ...arrays import Flags, Floats, Indices
from ...failure.stages.stage import Path, Step
from ...probability.space import Planes

#: Keeps ±∞, the β of a constant margin, out of the arithmetic of priorities.
BETA_LIMIT = 40.0
_FEW = 8


class NextFailure(NamedTuple):
    """One of a stage's candidates."""

    candidate: int
    #: How far its β is above the lowest of the stage, with both within the limit.
    above: float
    beta: float
    closes: bool
    is_conditional: bool
    #: As in ``Rating``.
    mark: float

    @property
    def limited_beta(self) -> float:
        return min(max(self.beta, -BETA_LIMIT), BETA_LIMIT)


class NextFailures(NamedTuple):
    """The fields of ``NextFailure``, each (count,)."""

    candidates: Indices
    above: Floats
    betas: Floats
    closes: Flags
    is_conditional: Flags
    marks: Floats

    def pick(self, which: Flags | Indices) -> "NextFailures":
        return NextFailures._make([column[which] for column in self])

    def at(self, position: int) -> NextFailure:
        return NextFailure._make([column.item(position) for column in self])

    def each(self) -> Iterator[NextFailure]:
        """Most callers stop after the first few."""
        for part in (slice(_FEW), slice(_FEW, None)):
            yield from map(NextFailure._make, zip(*[column[part].tolist() for column in self], strict=True))


class Standing(NamedTuple):
    """How a branch stood among the others of its stage."""

    above: float
    interval: float
    #: Its probability decided, and not the interval.
    by_probability: bool

    @property
    def is_within(self) -> bool:
        return self.above <= self.interval + 1e-9


_AT_THE_ROOT = Standing(0.0, 0.0, False)


@dataclass(slots=True)
class Pending:
    """A branch that waits for its turn."""

    parent: int
    before: Path
    step: Step | None  # None at the root
    beta: float
    failed: int = 0  # one bit for each element and sense on the path
    margins: tuple[Planes, ...] = ()  # of every step, where conditional failures can occur
    conditions: int = 0  # how many leading steps are conditions
    floor: float = -BETA_LIMIT  # no mode down this branch has a lower β
    detour: float = 0.0  # Σ (β − lowest β) along the path
    wide: bool = False
    ends_as: tuple[str, ...] | None = None  # the mode's elements, if the path ends here
    closes: bool = False
    node: int | None = None
    standing: Standing = _AT_THE_ROOT

    @property
    def path(self) -> Path:
        # Made on demand: a large search holds many more open branches than it ever follows.
        return () if self.step is None else (*self.before, self.step)

    @property
    def stage_key(self) -> Hashable:
        """The order of failure matters only among the conditions."""
        if not (self.conditions or self.closes):
            return self.failed
        conditions = tuple(step[:2] for step in self.path[: self.conditions])
        if self.closes and self.step:
            return conditions, self.ends_as, self.step[:2]
        return conditions, self.failed
