"""What the methods collapse, design-points and static ask of a structure, whatever its kind."""

from __future__ import annotations

from collections.abc import Generator, Sequence
from typing import TYPE_CHECKING, Protocol, TypeVar

from ...arrays import Flags, Floats
from ...failure.modes import Mode
from ...failure.system import System
from ..core.checked import Checked
from ..core.events import Event, Events
from ..core.result import LimitState, Result

if TYPE_CHECKING:
    from ...failure.time.judges import Judge
    from .design_points import BarrierSettings, DesignPoint, SpuriousPoint
    from .static_result import StaticResult

AnyResult = TypeVar("AnyResult", bound=Result)


class ModeSearch(Protocol):
    @property
    def system(self) -> System: ...

    @property
    def modes(self) -> Sequence[Mode]:
        """Those found so far."""

    def with_mesh_error(self, result: AnyResult) -> Generator[Event, None, AnyResult]:
        """The result with the error of the mesh, if there is one."""


class CollapseSearch(ModeSearch, Protocol):
    @property
    def checked_label(self) -> str:
        """What the check is a check of, in a few words."""

    def check(self, cov: float, seed: int) -> Generator[Event, None, Checked]:
        """Search, integrate and audit until Pf has this c.o.v., or the budget is spent."""

    def verdicts(self, x: Floats) -> Generator[None, None, Flags]:
        """Whether it fails at each of the values (samples, variables + 1), once it has been checked."""

    def judge(self) -> Judge:
        """For the samples of a whole reference period, and of tests. Raises ModelError if there can be none."""


class DesignPointSearch(ModeSearch, Protocol):
    #: In the order in which they were found.
    log: list[DesignPoint | SpuriousPoint]
    #: How many searches were dropped.
    unconverged: int

    def run(self) -> Events: ...

    def fails_at(self, x: Floats) -> bool: ...

    def rough_check(self, seed: int) -> Generator[Event, None, Checked | None]:
        """A sampled Pf from what the search has learnt; None where the usual quick check serves."""


class Solver(Protocol):
    """Each of these raises ModelError if the model does not allow it."""

    def collapse_search(self, limit_state: LimitState) -> CollapseSearch: ...

    def design_point_search(self, limit_state: LimitState, settings: BarrierSettings) -> DesignPointSearch: ...

    def at_means(self) -> Generator[Event, None, StaticResult]: ...
