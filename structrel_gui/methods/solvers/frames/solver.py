"""The solver for trusses and frames. What a plain check of collapse does not need is imported where it is used."""

from __future__ import annotations

from collections.abc import Generator
from functools import cached_property
from typing import TYPE_CHECKING

from ....arrays import Flags, Floats
from ....failure.frames.system import FailureSystem
from ....failure.limit_states.span_hinges import with_one_hinge_per_stretch
from ....failure.modes import Mode
from ....model.periods import needs_one_interval
from ....model.schema import Model
from ...core.checked import Checked
from ...core.events import Event, Started
from ...core.limit_states import known_modes_of, scatter_for
from ...core.requirements import require_ductile
from ...core.result import LimitState
from ...core.tree.mode_tree import ModeTree
from ..interface import AnyResult, DesignPointSearch
from .checking import checked_probability

if TYPE_CHECKING:
    from ....failure.time.judges import Judge
    from ..design_points import BarrierSettings
    from ..static_result import StaticResult


class FrameCollapse:
    def __init__(self, system: FailureSystem, limit_state: LimitState, lists: bool = True) -> None:
        """Without ``lists`` it has no modes, and proves no bounds."""
        self.system = system
        self.checked_label = "second-order, checked" if system.model.is_second_order else "checked"
        self._limit_state = limit_state
        self._tree = ModeTree(system, lists=lists)

    @property
    def modes(self) -> list[Mode]:
        return self._tree.modes

    def check(self, cov: float, seed: int) -> Generator[Event, None, Checked]:
        return checked_probability(self._tree, cov, seed, self._limit_state)

    def verdicts(self, x: Floats) -> Generator[None, None, Flags]:
        return self._own_judge.fails(x)

    @cached_property
    def _own_judge(self) -> Judge:
        """Of the structure alone."""
        from ....failure.time.judges import MechanismJudge, structure_judge

        if self._limit_state == "shakedown":
            return MechanismJudge(known_modes_of(self.system, "shakedown"))
        return structure_judge(self.system)

    def judge(self) -> Judge:
        from ....failure.time.judges import judge_for

        if self._limit_state == "shakedown":
            raise needs_one_interval("Shakedown")
        return judge_for(self.system)

    def with_mesh_error(self, result: AnyResult) -> Generator[Event, None, AnyResult]:
        yield from ()
        return result


class FrameSolver:
    def __init__(self, model: Model) -> None:
        self._model = model

    def collapse_search(self, limit_state: LimitState) -> FrameCollapse:
        system = FailureSystem(self._model, scatter=scatter_for(limit_state))
        if limit_state == "shakedown":
            known_modes_of(system, limit_state)  # so that a refusal comes before the run has started
        return FrameCollapse(system, limit_state)

    def design_point_search(self, limit_state: LimitState, settings: BarrierSettings) -> DesignPointSearch:
        from .design_points import FrameDesignPoints

        system = with_one_hinge_per_stretch(self._model, scatter_for(limit_state))
        require_ductile(system, "A design-point search on the load factor")
        return FrameDesignPoints(known_modes_of(system, limit_state), settings)

    def at_means(self) -> Generator[Event, None, StaticResult]:
        from .second_order.static import second_order_static
        from .static import static_result

        system = FailureSystem(self._model)
        yield Started(system, probabilistic=False)
        return second_order_static(system) if self._model.is_second_order else static_result(system)
