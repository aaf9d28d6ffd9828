"""The audit of a search for mechanisms: how much probability of collapse lies outside those that are known."""

import math
from collections.abc import Callable, Generator
from typing import NamedTuple

import numpy as np
from scipy.special import ndtr

from ....arrays import Flags, Floats
from ....failure.limit_states.fields import Field, RatedField
from ....failure.limit_states.mechanisms import KnownMechanisms
from ....failure.limit_states.static_bound import BRIEF, THOROUGH
from ....model.message import Message
from ....probability.sampling.audit import Widened, widened_samples
from ....probability.sampling.curved_union import Cover, audited_cover
from ....probability.sampling.mixture import Blend, weights
from ....probability.space import Planes
from ....probability.unions.series import pnet_leaders
from ...core.events import Event, Progress, reporting
from .effort import DRAWS, batch_of, size_of
from .mechanism_search import BOUNDING, MechanismSearch

# So many samples stand for the target error: three, and some to spare for the error of the union.
_SAMPLES_IN_TARGET = 3.1
# An audit with this many misses has shown that the search must go on, and starts afresh after that.
_ENOUGH_MISSES = 30
_ENOUGH_IF_DEAR = 3
# An audit of up to this many draws is cheap, and one limit analysis costs about as much as so many.
_CHEAP_AUDIT = 5000
_DRAWS_AN_ANALYSIS = 80
# The budget of one audit, as limit analyses × elements.
_LIMIT_ANALYSES = 1e6
# A field of up to this many elements × variables can be optimised entry by entry.
_MOST_POLISHED = 300_000
# A rough Pf takes so many of the likeliest mechanisms.
_MOST_IN_ROUGH_PF = 600
# With curved margins, FORM rates so many, and the others keep the plane of the normal variables that stand in.
_MOST_BY_FORM = 150
# With curved margins, this share of the samples is drawn without regard to any design point.
_BLIND = 0.25


class Unseen(NamedTuple):
    """The probability of collapse that the known mechanisms miss, and the standard error of that."""

    pf: float
    error: float


class DuctileAudit:
    def __init__(
        self, known: KnownMechanisms, search: MechanismSearch, target_cov: float, rng: np.random.Generator
    ) -> None:
        self._known = known
        self._search = search
        self._target = target_cov
        self._rng = rng
        self._system = known.system
        self._space = known.system.space
        #: Samples so far, in all rounds.
        self.audited = 0
        self.missed = 0

    def field(self) -> Generator[Event, None, RatedField]:
        """The search's, or if that would make the audit dear, one that is worked on further."""
        rated = yield from self._search.field()
        draws = self._draws_expected(rated.total)
        entries = len(self._system.elements) * len(self._system.means)
        if draws <= _CHEAP_AUDIT or entries > _MOST_POLISHED or not self._known.can_combine:
            return rated
        effort = BRIEF if draws < 10 * _CHEAP_AUDIT else THOROUGH
        polished = yield from reporting(self._known.polished(rated.field, effort), BOUNDING)
        return RatedField(polished, rated.space)

    def cover(self, rated: RatedField) -> Generator[Event, None, Cover | None]:
        if self._space.is_linear:
            return rated.cover()
        rows = rated.field.margin_rows(np.argsort(rated.betas, kind="stable"))
        by_form = self._space.planes(rows[:_MOST_BY_FORM])
        planes = Planes.joined([by_form, rated.space.mean_value_planes(rows[_MOST_BY_FORM:])])
        return (yield from reporting(audited_cover(self._space, rows, planes, self._rng), BOUNDING))

    def prepare(self, cover: Cover, is_first: bool) -> Generator[Event, None, None]:
        """The dearer an audit is, the more searching it is worth to pass it."""
        draws = self._draws_expected(cover.heaviest)
        if draws > _CHEAP_AUDIT or not is_first:
            yield from self._search.walk_boundary(self._target / 5, max(draws, _CHEAP_AUDIT) / _DRAWS_AN_ANALYSIS)

    def run(
        self, field: Field, cover: Cover, is_known_to_fail: Callable[[Floats], Flags], pf: float, may_stop: bool
    ) -> Generator[Event, None, Unseen]:
        """One round. If it ``may_stop``, a dear one ends at its first few misses.

        All collapse lies where the force field breaks a capacity, so that set is sampled, and limit analysis judges
        the samples that the known mechanisms call safe. Each stands for at most a third of the target error, so an
        audit without a miss shows with 95% confidence that less than the target is missing.
        """
        density, heaviest = cover
        if not self._space.is_linear:
            density = Blend((1 - _BLIND, density), (_BLIND, Widened(self._space)))
            heaviest /= 1 - _BLIND
        pf = pf or cover.heaviest
        needed = self._draws_needed(heaviest, pf)
        draws = needed if self._space.is_linear else max(needed, widened_samples(self._space))
        unit = heaviest * draws / needed
        allowance = self._known.limit_analyses + _LIMIT_ANALYSES / size_of(self._system)
        drawn = 0
        misses: list[float] = []
        while drawn < draws and self._known.limit_analyses < allowance:
            is_dear = min(drawn, draws - drawn) > _CHEAP_AUDIT
            if len(misses) >= (_ENOUGH_IF_DEAR if is_dear and may_stop else _ENOUGH_MISSES):
                break
            points = density.draw(min(batch_of(self._system), draws - drawn), self._rng)
            drawn += len(points)
            x, shares = self._thinned(points, weights(density, points) / unit)
            is_open = ~is_known_to_fail(x)
            if not self._space.is_linear:  # only the density of planes keeps to where a margin fails
                is_open &= (field.margins_at(x) < 0).any(axis=1)
            progress = Progress("Auditing by limit analysis", drawn / draws, pf)
            misses += yield from self._misses_among(x[is_open], shares[is_open], field, progress)
            template = "Auditing: {audited:,} samples, {missed} missed"
            yield Progress(Message(template, audited=self.audited, missed=self.missed + len(misses)), drawn / draws, pf)
        self.missed += len(misses)
        return Unseen(sum(misses) * unit / drawn, math.hypot(1, *misses) * unit / drawn)

    def _draws_expected(self, heaviest: float) -> int:
        planes = self._known.planes(_MOST_IN_ROUGH_PF)
        rough_pf = float(ndtr(-planes.betas[pnet_leaders(planes.correlations())]).sum())
        return self._draws_needed(heaviest, rough_pf) if rough_pf else 0

    def _draws_needed(self, heaviest: float, pf: float) -> int:
        return math.ceil(min(_SAMPLES_IN_TARGET * heaviest / (self._target * pf), DRAWS / size_of(self._system)))

    def _thinned(self, points: Floats, shares: Floats) -> tuple[Floats, Floats]:
        """The values and the weights of the points that are left. Thinning the lighter ones gives all the same weight,
        and only curved faces leave some heavier."""
        is_kept = self._rng.random(len(points)) < shares
        return self._space.physical(points[is_kept]), np.maximum(shares[is_kept], 1.0)

    def _misses_among(
        self, x: Floats, shares: Floats, field: Field, progress: Progress
    ) -> Generator[Event, None, list[float]]:
        """The weights of those samples that limit analysis finds to collapse."""
        misses = []
        self.audited += len(x)
        for index in np.flatnonzero(self._known.undecided(x, field)):
            known_before = len(self._known.found)
            if self._known.collapses(x[index]):
                misses.append(shares[index])
            if new := self._known.found[known_before:]:
                yield from self._search.note(new)
            yield progress
        return misses
