"""The current run as the views know it. It joins the driver, the record and the selection, and says what changed."""

from collections.abc import Iterable, Mapping
from enum import Enum, auto

from PySide6.QtCore import QObject, Signal

from ...arrays import Floats
from ...failure.frames.system import FailureSystem
from ...failure.limit_states.span_hinges import with_one_hinge_per_stretch
from ...failure.stages.snapshot import Snapshot
from ...failure.stages.what_if import Probe
from ...failure.variables.random_set import RandomSet
from ...methods.core.events import ROOT, Branch, Event, Settled, Started, started
from ...methods.core.result import Result
from ...methods.core.tree.failure_tree import FailureTree
from ...model.errors import ModelError
from ...model.schema import Model
from ..document import Document, KeptBack, Remark
from . import by_hand, supposing
from .driver import Driver
from .engine.protocol import EngineLost
from .record import RunRecord
from .selection import Bookmark, Selection

BY_HAND = "by-hand"


class State(Enum):
    IDLE = auto()
    RUNNING = auto()
    CANCELLED = auto()
    FINISHED = auto()
    BY_HAND = auto()


def same_but_for_title(first: Model, second: Model) -> bool:
    """The title has no bearing on results."""
    return first is second or first.model_copy(update={"title": second.title}) == second


class Analysis(QObject):
    beginning = Signal()  # a run is about to begin, so its views must be there
    reset = Signal()  # another run, or none
    grew = Signal()  # events were taken
    state_changed = Signal()  # also when an edit outdates the run, or an undo makes it current again
    node_changed = Signal()
    started = Signal()  # the model was accepted
    finished = Signal()
    probed = Signal()

    def __init__(self, document: Document, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._document = document
        self._driver = Driver(self)
        self._driver.frame.connect(self._take_due_events)
        self.playback = self._driver.playback
        self.clear()
        document.replaced.connect(self.clear)
        document.changed.connect(self._check_current)

    # What nearly every view reads. The rest is in ``record`` and ``selection``.

    @property
    def tree(self) -> FailureTree:
        return self.record.tree

    @property
    def result(self) -> Result | None:
        return self.record.result

    @property
    def system(self) -> FailureSystem | None:
        return self.record.system

    @property
    def variables(self) -> RandomSet | None:
        return self.record.variables

    @property
    def node(self) -> int:
        return self.selection.node

    @property
    def snapshot(self) -> Snapshot | None:
        return self.selection.snapshot

    @property
    def probe(self) -> Probe | None:
        return self.selection.probe

    @property
    def kept_back(self) -> KeptBack:
        return self._document.kept_back

    def describes(self, model: Model) -> bool:
        """Whether the run is of this model."""
        return same_but_for_title(model, self.model)

    # Starting and stopping

    def clear(self) -> None:
        self._driver.stop()
        self.state = State.IDLE
        self.model = self._document.model
        self.stale = False
        self.record = RunRecord()
        self.selection = Selection(self.record)
        self._bookmark: Bookmark | None = None
        self.reset.emit()
        self.state_changed.emit()

    def start(self, method: str, options: Mapping[str, object]) -> None:
        if not self._may_start():
            return
        self._begin_record(method, options)
        self._document.report(None)
        try:
            self._driver.start(self.model, method, options)
        except ModelError as error:
            self._document.report(error)
            return
        self._set_state(State.RUNNING)

    def return_to(self, bookmark: Bookmark) -> None:
        """Open there, and not on the likeliest mode, when the run that has just started ends."""
        self._bookmark = bookmark

    def replay(self) -> None:
        """Show the finished run again from its start."""
        finished = self.record
        if finished.result is not None and finished.supposed_pf is None and not self.stale:
            self._begin_record(finished.method, finished.options)
            self._driver.replay(finished.log)
            self._set_state(State.RUNNING)

    def take_all(self, method: str, options: Mapping[str, object], events: Iterable[Event]) -> None:
        """A whole run at once, on this thread."""
        self._begin_record(method, options)
        for event in events:
            self._take(event)
        self.grew.emit()

    def cancel(self) -> None:
        """Stop at once and keep the tree so far."""
        if self.state is State.RUNNING:
            self._driver.stop()
            self._set_state(State.CANCELLED)

    def shut_down(self) -> None:
        self.cancel()
        self._driver.wait()

    # Selecting

    def select(self, node: int) -> None:
        if self.selection.move_to(node):
            self.node_changed.emit()

    def probe_at(self, point: Floats | None) -> None:
        """Show the structure at a point of the normalized space, or the selected node again."""
        if self.selection.probe_at(point):
            self.probed.emit()

    def go_to_failure(self, element: int) -> bool:
        """Select where this element fails. If the search made no such branch, one is added; False if it cannot fail."""
        node = self.selection.node_where_fails(element)
        if node is None:
            node = by_hand.add_failure(self.record, self.selection, element)
            if node is None:
                return False
            if self.state is State.BY_HAND:
                by_hand.count_in_estimate(self.record, self.node, node)
                self.grew.emit()
        self.select(node)
        return True

    # A search that is all by hand

    def start_by_hand(self) -> None:
        if not self._may_start():
            return
        self.beginning.emit()
        self.clear()
        self._document.report(None)
        try:
            self._take(started(with_one_hinge_per_stretch(self.model)))
        except ModelError as error:
            self._document.report(error)
            return
        self._set_state(State.BY_HAND)

    def check_by_hand(self) -> None:
        self.start(BY_HAND, {"paths": by_hand.paths_taken(self.record)})

    # Other distributions, and other designs

    @property
    def can_suppose(self) -> bool:
        is_current = self.state is State.FINISHED and not self.stale
        return is_current and supposing.has_margins(self.record) and not self.can_apply

    def suppose(self, model: Model) -> None:
        """Show the known modes under other distributions, until the next run. Raises ModelError if invalid."""
        supposing.suppose(self.record, model)
        self.select(self.node)
        self.grew.emit()

    def beta_at(self, node: int) -> float:
        return supposing.beta_at(self.record, node)

    @property
    def can_apply(self) -> bool:
        design = self.result.design if self.result else None
        return design is not None and not self.stale and design != self._document.model

    def apply_design(self) -> None:
        """The results are those of the new design already, so they stay current."""
        if self.can_apply and self.result and self.result.design:
            design = self.result.design.but(title=self._document.model.title)
            self.model = design
            self._document.edit("Apply the design", lambda _: design)
            self.state_changed.emit()

    def _may_start(self) -> bool:
        if self.kept_back is KeptBack.RESULTS:
            self._document.report(
                Remark("This question is to be worked by hand, so no analysis runs while it is open.")
            )
        return self.kept_back is not KeptBack.RESULTS

    def _begin_record(self, method: str, options: Mapping[str, object]) -> None:
        self.beginning.emit()
        self.clear()
        self.record.method = method
        self.record.options = dict(options)

    def _set_state(self, state: State) -> None:
        self.state = state
        self.state_changed.emit()

    def _check_current(self) -> None:
        stale = self.state is not State.IDLE and not self.describes(self._document.model)
        if stale != self.stale:
            self.stale = stale
            self.state_changed.emit()

    def _take_due_events(self) -> None:
        latest_node = None
        has_grown = False
        for event in self.playback.due():
            if isinstance(event, Exception):
                self._fail(event)
                return
            self._take(event)
            has_grown = True
            if isinstance(event, Branch | Settled):
                latest_node = event.node
            if self.state is not State.RUNNING:
                break
        if has_grown:
            self.grew.emit()
        if latest_node is not None and self.playback.is_slow:
            self.select(latest_node)

    def _take(self, event: Event) -> None:
        self.record.take(event)
        if isinstance(event, Started):
            self.started.emit()
            if event.probabilistic:
                self.select(ROOT)
        elif isinstance(event, Result):
            self._finish()

    def _finish(self) -> None:
        self._driver.stop()
        if self._bookmark is not None:
            nodes = self.selection.nodes_at(self._bookmark)
        else:
            nodes = [] if (opening := self.record.node_to_open_on) is None else [opening]
        # The selection moves first, so that the views draw the result once.
        has_moved = [self.selection.move_to(node) for node in nodes]
        self._set_state(State.FINISHED)
        if any(has_moved):
            self.node_changed.emit()
        self.finished.emit()

    def _fail(self, error: Exception) -> None:
        was_outdated = self.stale
        self.clear()
        if not isinstance(error, ModelError):
            raise error
        # A fault of a model that has been edited since may be mended already.
        if isinstance(error, EngineLost) or not was_outdated:
            self._document.report(error)
