"""The one node of the failure tree that every view shows."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, NamedTuple

from ...arrays import Floats
from ...failure.modes import Mode
from ...failure.stages.snapshot import Snapshot
from ...failure.stages.stage import Step
from ...failure.stages.what_if import Probe
from ...methods.core.events import ROOT
from .record import RunRecord

if TYPE_CHECKING:
    from ...failure.formulas.design_points import FormulaPoint
    from ...reporting.blocks import Block


class Bookmark(NamedTuple):
    """A place in a run that can be found again in a run of the same structure with other variables."""

    #: Those of the mode.
    elements: frozenset[str]
    step: int
    is_at_end: bool


INTACT = Bookmark(frozenset(), step=0, is_at_end=False)


class Selection:
    def __init__(self, record: RunRecord) -> None:
        self._record = record
        self.node = ROOT
        #: The frame at that node.
        self.snapshot: Snapshot | None = None
        #: The frame at a point of the normalized space, which is shown in the node's place.
        self.probe: Probe | None = None
        # Stepping back leaves this where it is, so that stepping on takes the same path.
        self._last_visited = ROOT

    @property
    def path_in_view(self) -> list[int]:
        """The nodes from the root through the selected one, and on as far as stepping forward would lead."""
        tree = self._record.tree
        nodes = tree.lineage(self._last_visited)
        while children := tree.children(nodes[-1]):
            nodes.append(min(children, key=tree.lowest_below))
        return nodes

    @property
    def mode(self) -> Mode | None:
        """The one that the selected node is, or is on the way to. The intact structure is on the way to all."""
        nodes = self.path_in_view
        modes = (self._record.tree.mode(node) for node in nodes[nodes.index(self.node) :])
        return None if self.node == ROOT else next(filter(None, modes), None)

    @property
    def is_on_formulas(self) -> bool:
        """The node is a formula's design point, or the run has nothing but formulas."""
        formulas = self._record.formulas
        return formulas is not None and (formulas.model.has_only_formulas or bool(self._record.formula_at(self.node)))

    @property
    def formula_point(self) -> FormulaPoint | None:
        return self._record.formula_at(self.node)

    def bookmark(self) -> Bookmark:
        tree = self._record.tree
        mode = self.mode
        return Bookmark(
            frozenset(mode.elements if mode else ()), len(tree.lineage(self.node)) - 1, tree.mode(self.node) is not None
        )

    def nodes_at(self, bookmark: Bookmark) -> list[int]:
        """Those to select in turn to come back to it: the end of its mode's path, and then its own step."""
        tree = self._record.tree
        if not bookmark.step:
            return [ROOT]
        same = (mode for mode in tree.modes if frozenset(mode.elements) == bookmark.elements)
        mode = next(same, next(iter(tree.modes), None))
        if mode is None:
            return []
        path = tree.lineage(mode.node)
        return [mode.node] if bookmark.is_at_end else [mode.node, path[min(bookmark.step, len(path) - 1)]]

    def move_to(self, node: int) -> bool:
        """False if the run has nothing to show at its nodes."""
        record = self._record
        if record.stages is None and record.formulas is None and not record.modes_are_fields:
            return False
        if node not in record.tree.lineage(self._last_visited):
            self._last_visited = node
        self.snapshot = record.snapshot_at(node)
        self.node = node
        self.probe = None
        return True

    def probe_at(self, point: Floats | None) -> bool:
        """Show the frame at this point, or the node again. False if that changes nothing."""
        stages = self._record.stages
        if stages is None or (point is None and self.probe is None):
            return False
        self.probe = None if point is None else Probe.at(stages, point)
        return True

    def working(self) -> Iterable[Block]:
        """The calculation behind the node."""
        from ...reporting.formulas.working import formula_working
        from ...reporting.working import node_working, shell_working

        record = self._record
        if record.formulas is not None and self.is_on_formulas:
            likeliest = next((mode.formula for mode in record.tree.modes), None)
            return formula_working(record.formulas, self.formula_point or likeliest)
        if self.snapshot is not None and record.names is not None:
            return node_working(record.tree, self.node, self.snapshot, record.names)
        return shell_working(record.tree, self.node, record.variables) if record.variables else ()

    def next_node(self) -> int | None:
        """One failure on: along the path last visited, or else towards the likeliest mode."""
        tree = self._record.tree
        visited = tree.lineage(self._last_visited)
        if self.node in visited[:-1]:
            return visited[visited.index(self.node) + 1]
        return min(self._branches_on(), key=tree.lowest_below, default=tree.same_as(self.node))

    def node_where_fails(self, element: int) -> int | None:
        """Earlier on the selected path, or on a branch from the selected node."""
        tree = self._record.tree
        for node in (*tree.lineage(self.node)[1:], *self._branches_on()):
            step = tree.branch(node).step
            if isinstance(step, Step) and step.element == element:
                return node
        return None

    def _branches_on(self) -> list[int]:
        """A node that is the same stage as another has its branches there."""
        tree = self._record.tree
        same = tree.same_as(self.node)
        return list(tree.children(self.node if same is None else same))
