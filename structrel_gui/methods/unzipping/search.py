"""The tree search of β-unzipping.

Every stage branches on the survivors within Δβ of its lowest β. The search follows the lowest β to the end of a path,
then takes up the most promising open branch, so that good modes come early whatever the budget.

A failure is *conditional* if the mode's probability depends on its having happened: every failure at level N, and a
brittle one at mechanism level. A ductile mechanism needs no conditions, since its margin alone implies collapse.
"""

import heapq
import math
from collections.abc import Generator, Hashable, Iterator
from itertools import count

import numpy as np

from ...arrays import Floats, Indices
from ...failure.frames.system import FailureSystem
from ...failure.modes import Mode, margin_key
from ...failure.stages.cache import StageCache
from ...failure.stages.paths import Closing, closing_of
from ...failure.stages.quick_rating import QuickRater, Rating
from ...failure.stages.stage import Candidates, Path, Stage, Step
from ...model.message import Message
from ...probability.normal import beta_of, pf_of
from ...probability.space import Planes
from ...probability.unions.pairs import both_fail
from ...probability.unions.parallel import equivalent_plane
from ..core.events import ROOT, Branch, Event, Events, Fate, ModeFound, Progress, Settled
from .branches import BETA_LIMIT, NextFailure, NextFailures, Pending, Standing

# The automatic Δβ: all of the narrow interval is searched, then the wide one for as long as the tree is small.
_NARROW = 1.0
_WIDE = 3.0
_SMALL_TREE = 600
# With the automatic Δβ, a conditional path is dropped below this share of the likeliest mode's probability.
_NEGLIGIBLE = 1e-3
# Once the tree is past this size, so is one that adds less than this share to a mode that is known.
_TINY_TREE = 100
_ADDS_LITTLE = 1e-2
# Branches of a stage that are shown even if they are never followed.
_ALWAYS_SHOWN = 4


def _hinge_numbers(system: FailureSystem) -> Indices | None:
    """For each candidate, a number that the facets of one hinge share in each sense. None if there are no facets."""
    if not any(element.stretch for element in system.elements):
        return None
    firsts: dict[Hashable, int] = {}
    numbers = np.array(
        [firsts.setdefault(each.stretch, i) if each.stretch else i for i, each in enumerate(system.elements)]
    )
    return np.concatenate([numbers, numbers + len(numbers)])


class UnzippingSearch:
    def __init__(self, system: FailureSystem, level: int | None, delta_beta: float | None, scaled_loads: bool) -> None:
        self.modes: list[Mode] = []
        self.unexplored = False
        self._system = system
        self._level = level
        self._scaled_loads = scaled_loads
        self._automatic = delta_beta is None
        self._narrow = _NARROW if delta_beta is None else delta_beta
        self._wide = _WIDE if delta_beta is None else delta_beta
        self._conditional = system.conditional | (level is not None)
        self._conditional_candidates = np.tile(self._conditional, 2)
        self._keeps_margins = bool(self._conditional.any())
        self._stages = StageCache(system)
        is_plain = system.is_ductile and system.space.is_linear and not (level or scaled_loads)
        self._rater = QuickRater(system) if is_plain else None
        self._steps = [Step(element, sense) for sense in (1, -1) for element in range(len(system.elements))]
        self._hinges = _hinge_numbers(system)
        self._known_marks: set[float] = set()
        self._node_ids = count(ROOT + 1)
        self._tie_breaks = count()
        #: A branch's place in the queue, the branch, and those of its siblings that follow it there. Siblings
        #: alone stand no later than the first of them would.
        self._open: list[tuple[bool, float, int, Pending | None, Iterator[Pending] | None]] = []
        self._next: Pending | None = None
        self._visited: dict[Hashable, int] = {}
        self._known_margins: set[bytes] = set()
        self._stage_count = 1
        self._lowest_mode = math.inf
        self._cut_off = math.inf

    def run(self, budget: int) -> Events:
        yield from self._branch_from(Pending(ROOT, (), None, -math.inf, node=ROOT))
        # The first path is followed to its end even past the budget: without a mode there is no result.
        while self._next or self._open:
            diving = bool(self._next)
            branch = self._next or self._most_promising()
            self._next = None
            if branch is None:
                continue
            if (same := self._visited.get(branch.stage_key)) is not None:
                yield from self._settle(branch, Fate.MERGED, same)
            elif branch.floor > self._cut_off or (branch.wide and self._stage_count >= min(_SMALL_TREE, budget)):
                wide = Message(
                    "It lies outside Δβ = {narrow:g}, and the tree is too large for the wider interval.",
                    narrow=self._narrow,
                )
                yield from self._settle(branch, Fate.PRUNED, why=self._too_unlikely(branch) or wide)
            elif self._stage_count >= budget and (self.modes or not diving):
                self.unexplored = True
                return
            else:
                self._stage_count += 1
                yield from self._visit(branch)
                if self._stage_count % 20 == 0:
                    template = "Searching: {stages:,} stages, {modes:,} modes"
                    task = Message(template, stages=self._stage_count, modes=len(self.modes))
                    yield Progress(task, self._stage_count / budget)

    def _visit(self, branch: Pending) -> Events:
        if branch.node is None:
            yield self._show(branch, Fate.OPEN)
        assert branch.node is not None
        self._visited[branch.stage_key] = branch.node
        if branch.ends_as or branch.conditions == len(branch.path):
            # A mechanism's margin stands for all the ductile failures after the last condition.
            margins = (*branch.margins[: min(branch.conditions, len(branch.path) - 1)], branch.margins[-1])
            parallel_system = Planes.joined(margins)
            plane = equivalent_plane(parallel_system)
            branch.floor = max(branch.floor, float(plane.betas[0]))
            if branch.floor > self._cut_off or branch.floor == math.inf or self._adds_little(branch, plane):
                within = "Nearly all of its probability lies within a mode that is known."
                yield Settled(branch.node, Fate.PRUNED, why=self._too_unlikely(branch) or within)
                return
            if branch.ends_as:
                yield Settled(branch.node, Fate.MECHANISM if branch.closes else Fate.END)
                row = self._stages[()].margin(branch.path[0]) if len(branch.path) == 1 else None
                yield self._found(Mode(branch.ends_as, plane, branch.node, parallel_system, row=row))
                return
        yield Settled(branch.node, Fate.EXPLORED)
        yield from self._branch_from(branch)

    def _adds_little(self, branch: Pending, plane: Planes) -> bool:
        """Whether nearly all of an unfinished brittle path's probability lies within one mode that is known."""
        if not self._automatic or self._level or branch.ends_as or not self.modes or self._stage_count < _TINY_TREE:
            return False
        known = Planes.joined([mode.plane for mode in heapq.nsmallest(40, self.modes, key=lambda mode: mode.beta)])
        inside = float(both_fail(plane.betas, known.betas, known.alphas @ plane.alphas[0]).max())
        return pf_of(plane.betas[0]) - inside < _ADDS_LITTLE * pf_of(self._lowest_mode)

    def _branch_from(self, parent: Pending) -> Events:
        stage = self._stages[parent.path]
        rating, candidates = self._rate(stage)
        interval = self._wide if self._stage_count < _SMALL_TREE else self._narrow
        failures = self._one_facet_each(stage, self._by_rising_beta(rating))
        if candidates is not None and stage.path and self._hinges is None:
            failures = self._worth_a_look(failures, interval)
        shown: set[int] = set()
        for position, failure in enumerate(failures.each()):
            if len(shown) >= _ALWAYS_SHOWN and stage.path:
                must_show = False
                if candidates is None and (self._next or failure.above > interval + 1e-9):
                    yield from self._branch_unseen(parent, stage, failures, position, interval)
                    return
            else:
                must_show = self._steps[failure.candidate].element not in shown
            is_kept = self._keeps(failure, interval)
            if not must_show and (not is_kept or self._closes_a_known_mechanism(failure, candidates)):
                continue
            shown.add(self._steps[failure.candidate].element)
            child = self._child(parent, stage.path, failure, interval, candidates)
            if not is_kept:
                yield self._show(child, Fate.PRUNED)
            elif failure.closes and (yield from self._ends_in_mechanism(child, stage, failure.mark)):
                continue
            else:
                if must_show:
                    yield self._show(child, Fate.OPEN)
                self._queue(child, may_dive=child.wide == parent.wide)

    def _branch_unseen(
        self, parent: Pending, stage: Stage, failures: NextFailures, first: int, interval: float
    ) -> Events:
        """The quickly rated failures from this position on, which are neither followed at once nor shown for their
        own sake. Few ever get their turn, so each is made a branch only when the one before it leaves the queue."""
        before = stage.path

        def child_for(position: int) -> Pending:
            return self._child(parent, before, failures.at(position), interval, None)

        def in_turn() -> Iterator[Pending]:
            waiting = first + ((failures.above[first:] <= interval + 1e-9) & ~failures.closes[first:]).nonzero()[0]
            detours = parent.detour + np.maximum(failures.above[waiting], 0.0)
            yield from map(child_for, waiting[detours.argsort(kind="stable")].tolist())

        closing = first + failures.closes[first:].nonzero()[0]
        for position, mark in zip(closing.tolist(), failures.marks[closing].tolist(), strict=True):
            if mark not in self._known_marks:
                if not self._keeps(failures.at(position), interval):
                    break  # nor any with a higher β
                yield from self._ends_in_mechanism(child_for(position), stage, mark)
        # The order is that of rounded β, so a later one can be a little lower.
        least_above = failures.above.item(first) - 2e-9
        if least_above <= interval + 1e-9:
            is_wide = parent.wide or least_above > self._narrow + 1e-9
            heapq.heappush(self._open, (is_wide, parent.detour + least_above, next(self._tie_breaks), None, in_turn()))

    def _ends_in_mechanism(self, child: Pending, stage: Stage, mark: float) -> Generator[Event, None, bool]:
        """Show a failure that closes a mechanism. False if that has conditions, so that it must wait for its turn."""
        if mark in self._known_marks:
            yield self._show(child, Fate.MECHANISM)
            return True
        closing = self._mark_mechanism(child, stage)
        if closing.conditions:
            return False
        yield self._show(child, Fate.MECHANISM)
        if not math.isnan(mark):
            self._known_marks.add(mark)
        yield from self._mechanism(child, stage, closing)
        return True

    def _rate(self, stage: Stage) -> tuple[Rating, Candidates | None]:
        """The margins themselves are formed only where the quick rating does not serve."""
        if self._rater and (rating := self._rater.rate(stage)):
            return rating, None
        candidates = stage.candidates()
        return Rating(candidates.planes.betas, candidates.closes, np.full(len(self._steps), np.nan)), candidates

    def _by_rising_beta(self, rating: Rating) -> NextFailures:
        order = (rating.betas < math.inf).nonzero()[0]
        order = order[rating.betas[order].round(9).argsort(kind="stable")]
        betas = rating.betas[order]
        limited = np.minimum(np.maximum(betas, -BETA_LIMIT), BETA_LIMIT)
        is_conditional = self._conditional_candidates[order]
        # Conditional failures are judged by their probability, and must not crowd the others out of the interval.
        by_interval = limited[~is_conditional] if self._automatic and self._keeps_margins else limited
        above = limited - (by_interval if len(by_interval) else limited)[:1]
        return NextFailures(order, above, betas, rating.closes[order], is_conditional, rating.marks[order])

    def _worth_a_look(self, failures: NextFailures, interval: float) -> NextFailures:
        """Those that may be kept or shown. Modes found on the way only make the tests stricter."""
        is_likely = np.minimum(failures.betas, BETA_LIMIT) <= self._lowest_mode + _WIDE
        may_keep = (failures.above <= interval + 1e-9) | failures.is_conditional | (failures.closes & is_likely)
        may_keep[: 2 * _ALWAYS_SHOWN] = True
        return failures.pick(may_keep)

    def _one_facet_each(self, stage: Stage, failures: NextFailures) -> NextFailures:
        """The facets of one yield surface lie close together, and branching on each would swamp the search."""
        is_last = self._level is not None and self._system.failure_count(stage.released.order) + 1 == self._level
        if is_last or self._hinges is None:
            return failures
        is_kept = failures.closes.copy()
        others = np.flatnonzero(~is_kept)
        is_kept[others[np.unique(self._hinges[failures.candidates[others]], return_index=True)[1]]] = True
        return failures.pick(is_kept)

    def _keeps(self, failure: NextFailure, interval: float) -> bool:
        if self._automatic and failure.is_conditional:
            return failure.limited_beta <= self._cut_off
        is_likely_mechanism = self._automatic and failure.closes and failure.limited_beta <= self._lowest_mode + _WIDE
        return failure.above <= interval + 1e-9 or is_likely_mechanism

    def _closes_a_known_mechanism(self, failure: NextFailure, candidates: Candidates | None) -> bool:
        if not failure.closes:
            return False
        if candidates is None:
            return failure.mark in self._known_marks
        return margin_key(candidates.rows[failure.candidate]) in self._known_margins

    def _mechanism(self, branch: Pending, stage: Stage, closing: Closing) -> Events:
        row = self._system.work.margin(closing.rates) if self._rater else stage.margin(branch.path[-1]).copy()
        if (key := margin_key(row)) not in self._known_margins:
            self._known_margins.add(key)
            assert branch.ends_as is not None
            assert branch.node is not None
            plane = self._system.space.planes(row[None])
            factor = self._system.work.central_load_factor(closing.rates)
            yield self._found(Mode(branch.ends_as, plane, branch.node, None, factor, row))

    def _child(
        self, parent: Pending, before: Path, failure: NextFailure, interval: float, candidates: Candidates | None
    ) -> Pending:
        assert parent.node is not None
        index, above, beta, closes, is_conditional, _ = failure
        step = self._steps[index]
        if candidates and self._scaled_loads and math.isfinite(beta):
            step = self._scaled_to_design_point(step, beta * candidates.planes.alphas[index])
        child = Pending(parent.node, before, step, beta, parent.failed | 1 << index)
        child.conditions = parent.conditions
        child.floor = parent.floor
        child.closes = closes
        child.detour = parent.detour + max(above, 0.0)
        child.wide = parent.wide or (above > self._narrow + 1e-9 and not (closes or is_conditional))
        child.standing = Standing(above, interval, self._automatic and is_conditional)
        if candidates and self._keeps_margins:
            child.margins = (*parent.margins, candidates.planes.pick([index]))
            if self._conditional[step.element]:
                child.conditions = len(before) + 1
                child.floor = max(parent.floor, beta)
        if self._level and self._system.failure_count(each.element for each in child.path) == self._level:
            child.ends_as = self._system.element_ids(earlier.element for earlier in child.path)
        return child

    def _scaled_to_design_point(self, step: Step, design_point: Floats) -> Step:
        """γ = r* / μ of the element's capacity (eq. 5)."""
        capacity = self._system.capacity(step.element, step.sense)
        mean = float(capacity @ self._system.means)
        at_design_point = float(capacity @ self._system.space.physical(design_point))
        return step._replace(factor=max(at_design_point / mean, 0.0)) if mean else step

    def _mark_mechanism(self, child: Pending, stage: Stage) -> Closing:
        """Name the mechanism that the child closes. It is conditional if it needs a broken element."""
        path = child.path
        closing = closing_of(stage, path[-1])
        if closing.conditions:
            child.conditions = closing.conditions
            child.floor = max(child.floor, child.beta)
        child.ends_as = self._system.element_ids(path[position].element for position in closing.positions)
        return closing

    def _queue(self, child: Pending, may_dive: bool) -> None:
        if child.node is None and child.stage_key in self._visited:
            return
        if may_dive and self._next is None and child.stage_key not in self._visited:
            self._next = child
            return
        rank = child.detour
        if self._keeps_margins:
            rank = max(child.floor, *(float(margin.betas[0]) for margin in child.margins))
        heapq.heappush(self._open, (child.wide, rank, next(self._tie_breaks), child, None))

    def _queue_next_of(self, siblings: Iterator[Pending], tie_break: int) -> None:
        for child in siblings:
            if child.stage_key not in self._visited:
                heapq.heappush(self._open, (child.wide, child.detour, tie_break, child, siblings))
                return

    def _most_promising(self) -> Pending | None:
        _, _, tie_break, branch, siblings = heapq.heappop(self._open)
        if siblings is not None:
            self._queue_next_of(siblings, tie_break)
        return branch

    def _show(self, branch: Pending, fate: Fate) -> Branch:
        assert branch.step is not None
        branch.node = next(self._node_ids)
        return Branch(branch.node, branch.parent, branch.step, branch.beta, fate, why=self._why(branch, fate))

    def _why(self, branch: Pending, fate: Fate) -> str:
        standing = branch.standing
        if standing.by_probability:
            return (
                self._too_unlikely(branch) or "Its path may still have over 0.1% of the likeliest mode's probability."
            )
        why = Message(
            "Its β is {above:.3f} above the lowest of its stage, {side} the interval Δβ = {interval:g}.",
            above=max(standing.above, 0),
            side="within" if standing.is_within else "outside",
            interval=standing.interval,
        )
        if standing.is_within or fate is Fate.PRUNED:
            return why
        return Message(
            "{why} A mechanism within {wide:g} of the lowest mode's β is kept all the same.", why=why, wide=_WIDE
        )

    def _too_unlikely(self, branch: Pending) -> str:
        """Empty if it is not."""
        if branch.floor == math.inf:
            return "Its failures cannot all happen together."
        if branch.floor <= self._cut_off:
            return ""
        return Message(
            "No mode down this branch has a β below {floor:.3f}, and the search stops at {cut_off:.3f}, "
            "which is 0.1% of the likeliest mode's probability.",
            floor=branch.floor,
            cut_off=self._cut_off,
        )

    def _settle(self, branch: Pending, fate: Fate, same_as: int | None = None, why: str = "") -> Events:
        if branch.node is not None:
            yield Settled(branch.node, fate, same_as, why)

    def _found(self, mode: Mode) -> ModeFound:
        self.modes.append(mode)
        self._lowest_mode = min(self._lowest_mode, mode.beta)
        if self._automatic:
            self._cut_off = beta_of(_NEGLIGIBLE * pf_of(self._lowest_mode))
        return ModeFound(mode)
