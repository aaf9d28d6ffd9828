"""What the events of one run have said so far."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from ...arrays import Floats
from ...failure.formulas.system import FormulaSystem
from ...failure.frames.system import FailureSystem
from ...failure.modes import Mode
from ...failure.naming.names import Names
from ...failure.stages.cache import StageCache
from ...failure.stages.snapshot import Snapshot
from ...failure.stages.stage import Candidates
from ...failure.system import System
from ...failure.variables.random_set import RandomSet
from ...methods.core.events import (
    Branch,
    BulgePlaced,
    Compared,
    Designed,
    Event,
    ModeFound,
    Progress,
    Sampled,
    SearchStep,
    Settled,
    Started,
    Swept,
)
from ...methods.core.result import Result
from ...methods.core.tree.failure_tree import FailureTree
from ...probability.unions.faces import Faces, Sharing

if TYPE_CHECKING:
    from ...failure.formulas.design_points import FormulaPoint
    from ...methods.studies.member_loss import MemberLoss


@dataclass(eq=False)
class RunRecord:
    method: str = ""
    options: Mapping[str, object] = field(default_factory=dict)
    #: The events so far, to play again.
    log: list[Event] = field(default_factory=list)
    progress: Progress = field(default_factory=lambda: Progress("Preparing"))
    result: Result | None = None

    started_on: System | None = None
    #: The structure as it fails element by element, where it does.
    system: FailureSystem | None = None
    #: The limit states that are formulas, where the run counts any.
    formulas: FormulaSystem | None = None
    #: In a run that has probabilities.
    variables: RandomSet | None = None
    #: The frame after any failures, in a run that has probabilities.
    stages: StageCache | None = None
    sharing: Sharing | None = None
    #: Of that structure's elements and modes.
    names: Names | None = None

    tree: FailureTree = field(default_factory=FailureTree)
    batches: list[Sampled] = field(default_factory=list)
    #: The points on the way of each design-point search.
    searches: dict[int, list[Floats]] = field(default_factory=dict)
    bulges: list[BulgePlaced] = field(default_factory=list)
    sweep: list[Swept] = field(default_factory=list)
    designs: list[Designed] = field(default_factory=list)
    comparison: list[Compared] = field(default_factory=list)

    #: While a slider is dragged: the union of the known modes under the values supposed.
    supposed_pf: float | None = None

    def take(self, event: Event) -> None:
        if not isinstance(event, Progress):
            self.log.append(event)
        match event:
            case Started():
                self._take_system(event)
            case Branch():
                self.tree.add(event)
            case Settled():
                self.tree.settle(event)
            case ModeFound():
                self.tree.add_mode(event.mode)
            case Progress():
                self.progress = event
            case Sampled():
                self.batches.append(event)
            case Compared():
                self.comparison.append(event)
            case SearchStep():
                self.searches.setdefault(event.search, []).append(event.point)
            case BulgePlaced():
                self.bulges.append(event)
            case Swept():
                self.sweep.append(event)
            case Designed():
                self.designs.append(event)
            case Result():
                self.result = event
                self.tree.keep_modes(event.modes or ())

    @property
    def modes_are_fields(self) -> bool:
        """Each is a whole field of motion and dissipation, with no failures of elements to step through."""
        return self.started_on is not None and bool(self.started_on.model.shells)

    @property
    def losses(self) -> dict[str, MemberLoss]:
        """What each member's loss does, the worst first, where the run has found that."""
        return {loss.id: loss for loss in getattr(self.result, "member_loss", ())}

    @property
    def node_to_open_on(self) -> int | None:
        """The node that says most about the result, where that is not the intact structure."""
        if self.result is None or self.losses:
            return None
        if self.tree.modes:
            return self.tree.modes[0].node
        return self.tree.latest if self.result.method == "stability" or self.modes_are_fields else None

    def formula_at(self, node: int) -> FormulaPoint | None:
        """That of the node's mode once it has one, since each event brings a copy of its own from the engine."""
        combination = self.tree.combination(node)
        if combination is None or combination.formula is None:
            return None
        mode = self.tree.mode(node)
        return mode.formula if mode else combination.formula

    def name_of(self, mode: Mode) -> str:
        """Also before the result has given it one."""
        return self.names.of_mode(mode) if self.names else mode.name

    def snapshot_at(self, node: int) -> Snapshot | None:
        if self.stages is None or self.formula_at(node):
            return None
        if (combination := self.tree.combination(node)) is not None:
            return Snapshot.of_mechanism(self.stages, combination.rates, combination.row)
        if moments := self.tree.moments(node):
            return Snapshot.of_deflected(self.stages, self.tree.path(node), moments)
        return Snapshot.of_path(self.stages, self.tree.path(node), self.tree.origin(node))

    def faces_at(self, node: int) -> tuple[Candidates, Faces]:
        """What the hybrid method saw at a node that is no mechanism."""
        assert self.stages is not None
        assert self.sharing is not None
        candidates = self.stages[self.tree.path(node)].candidates()
        return candidates, Faces(candidates.planes, self.sharing.alpha, self.tree.origin(node))

    def _take_system(self, event: Started) -> None:
        self.started_on = event.system
        self.system = event.system.by_elements
        self.names = Names(self.system) if self.system else None
        self.sharing = event.sharing
        if event.system.model.limit_states:
            self.formulas = FormulaSystem(event.system.model)
        if event.probabilistic:
            self.variables = event.system.random_set
            self.stages = StageCache(self.system, event.by_forces) if self.system and self.system.has_stages else None
