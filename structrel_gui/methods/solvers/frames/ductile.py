"""The probability of collapse of a ductile structure: search for mechanisms, integrate their union, audit the rest."""

import math
from collections.abc import Callable, Generator

import numpy as np
from scipy.special import ndtr

from ....arrays import Flags, Floats
from ....failure.limit_states.fields import Field, RatedField, WeakenedField
from ....failure.limit_states.floors import with_floors
from ....failure.limit_states.intersection import beyond_fitted_fields, draws_to_show, sampled_rest
from ....failure.limit_states.mechanisms import KnownMechanisms
from ....failure.limit_states.static_bound import BRIEF, THOROUGH
from ....model.message import Message
from ....probability.normal import FARTHEST
from ....probability.sampling.audit import Widened, widened_samples
from ....probability.sampling.curved_union import Cover, Tangents, audited_cover, least_margin, sampled_union
from ....probability.sampling.mixture import Blend, weights
from ....probability.space import Planes
from ....probability.unions.series import pnet_leaders
from ....probability.unions.union import Estimate, refine_union, union_probability
from ...core.checked import Checked
from ...core.events import Event, Progress, estimating, last_of, reporting
from ...core.tree.mode_tree import ModeTree
from ...core.warm_start import kept_mechanisms
from .mechanism_search import SMALL, search_for

# An audit with this many misses has shown that the search must go on, and starts afresh after that.
_ENOUGH_MISSES = 30
_ENOUGH_IF_DEAR = 3
# An audit of up to this many draws is cheap, and one limit analysis costs about as much as so many.
_CHEAP_AUDIT = 5000
_DRAWS_AN_ANALYSIS = 80
# A field of up to this many elements × variables can be optimised entry by entry.
_MOST_POLISHED = 300_000
_MOST_AUDITS = 10
# So many of its samples stand for the target error: three, and some to spare for the error of the union.
_SAMPLES_IN_TARGET = 3.1
# Budgets, as samples × elements. They are counts and not seconds, so that a seed fixes the result.
_DRAWS = 1.5e8
_LIMIT_ANALYSES = 4e6
_BRACKET_DRAWS = 2e6
_BRACKET_ANALYSES = 2e4
# After so many limit analyses × elements, an audit with several misses will do if its error is within the target.
_PATIENCE = 5e5
# Past this many elements the budgets shrink no further, since an audit needs no fewer samples.
_LARGE = 1000
_BATCH = 2000
_BATCH_ENTRIES = 1e6
# The upper bound is sampled until it could come within this share of the union.
_BRACKET_WIDTH = 0.1
_FEW_MARGINS = 40
# The union of a field's margins is integrated for so many, and the probabilities of the others are added.
_MOST_MARGINS = 600
# With curved margins, FORM rates so many, and the others keep the plane of the normal variables that stand in.
_MOST_BY_FORM = 150
# With curved margins, this share of the audit's samples is drawn without regard to any design point.
_BLIND = 0.25
# Strengths below zero that are up to this many target errors likely are sampled on their own.
_FEW_BELOW_ZERO = 25
_BOUNDING = "Finding the static-theorem bound"


class DuctileCollapse:
    def __init__(self, known: KnownMechanisms, tree: ModeTree, target_cov: float, rng: np.random.Generator) -> None:
        self._known = known
        self._tree = tree
        self._target = target_cov
        self._rng = rng
        self._system = known.system
        self._space = known.system.space
        self._size = int(np.clip(len(self._system.elements), SMALL, _LARGE))
        self._batch = min(_BATCH, math.ceil(_BATCH_ENTRIES / max(len(self._system.elements), len(self._system.means))))
        self._search = search_for(known, tree, rng)
        self._audited = 0
        self._missed = 0

    def run(self) -> Generator[Event, None, Checked]:
        kept = kept_mechanisms() if self._known.can_combine else None
        restored = kept.restore(self._known) if kept else []
        yield from self._search.resume(restored) if restored else self._search.run()
        rated = yield from self._field()
        cover = yield from self._cover(rated)
        if cover is None and self._search.lowest > FARTHEST:
            return Checked(0.0, 0.0, bounds=(0.0, 0.0))
        ceiling_seed = self._seed() if self._space.is_linear else 0
        if cover is None:
            union = yield from self._union()
            return Checked(union.pf, math.inf if union.pf else 0.0)
        for audits in range(1, _MOST_AUDITS + 1):
            yield from self._prepare_audit(cover, is_first=audits == 1)
            union = yield from self._union()
            is_in_union = self._known.verdict_so_far()
            is_tired = audits > 1 and self._known.limit_analyses * len(self._system.elements) > _PATIENCE
            may_stop = audits < _MOST_AUDITS and not is_tired
            unseen, doubt = yield from self._audit(rated.field, cover, is_in_union, union.pf, may_stop)
            yield from self._search.look_around()
            is_within_target = math.hypot(doubt, union.pf * union.cov) <= self._target * union.pf
            if unseen <= self._target * union.pf / 2 or union.pf == 1 or (is_tired and is_within_target):
                break
        if kept:
            kept.keep(self._known)
        yield from self._tree.add_mechanisms(self._known.found)
        # A ceiling far above Pf changes nothing, unless the audit or the intersection of the fields falls short.
        far_above = (1 + 2 * _BRACKET_WIDTH) * (union.pf + unseen + doubt)
        is_put_off = self._is_surely_above(rated, far_above)
        ceiling = 1.0 if is_put_off else (yield from self._ceiling(rated, ceiling_seed))
        pf = min(union.pf + unseen, ceiling)
        known_error = union.pf * union.cov if union.pf else 0.0
        # However short the audit fell, no more can be missing than the bound leaves room for.
        cov = math.hypot(known_error, min(doubt, ceiling - min(union.pf, ceiling))) / pf if pf else math.inf
        if not self._tree.most_listed:  # the caller wants only the probability
            return Checked(pf, cov, self._audited, self._missed)
        if not self._system.surfaces.are_exact and self._space.is_linear:
            rated = RatedField(WeakenedField(rated.field, self._system, self._system.surfaces.inner), self._space)
            ceiling = 1.0 if is_put_off else (yield from self._ceiling(rated, self._seed()))
        if self._space.is_linear and ceiling > (1 + _BRACKET_WIDTH) * pf:
            rest = yield from self._beyond_union(rated, is_in_union, _BRACKET_WIDTH * pf)
            ceiling = min(ceiling, max(union.pf + 3 * known_error + rest, pf))
        if is_put_off and ceiling > far_above and not self._is_surely_above(rated, ceiling):
            ceiling = min(ceiling, (yield from self._ceiling(rated, ceiling_seed)))
        bounds = min(max(union.pf - 3 * known_error, 0.0), pf), ceiling
        return Checked(pf, cov, self._audited, self._missed, bounds)

    def run_quickly(self) -> Generator[Event, None, Checked]:
        """A shorter search, and the union of what it finds and of what was known. It can only be too low."""
        yield from search_for(self._known, self._tree, self._rng, is_quick=True).run()
        return Checked(*(yield from self._union()))

    def _field(self) -> Generator[Event, None, RatedField]:
        """The search's, or if that would make the audit dear, one that is worked on further."""
        rated = yield from self._search.field()
        draws = self._draws_expected(rated.total)
        entries = len(self._system.elements) * len(self._system.means)
        if draws <= _CHEAP_AUDIT or entries > _MOST_POLISHED or not self._known.can_combine:
            return rated
        effort = BRIEF if draws < 10 * _CHEAP_AUDIT else THOROUGH
        polished = yield from reporting(self._known.polished(rated.field, effort), _BOUNDING)
        return RatedField(polished, rated.space)

    def _cover(self, rated: RatedField) -> Generator[Event, None, Cover | None]:
        if self._space.is_linear:
            return rated.cover()
        rows = rated.field.margin_rows(np.argsort(rated.betas, kind="stable"))
        by_form = self._space.planes(rows[:_MOST_BY_FORM])
        planes = Planes.joined([by_form, rated.space.mean_value_planes(rows[_MOST_BY_FORM:])])
        return (yield from reporting(audited_cover(self._space, rows, planes, self._rng), _BOUNDING))

    def _prepare_audit(self, cover: Cover, is_first: bool) -> Generator[Event, None, None]:
        """The dearer an audit is, the more searching it is worth to pass it."""
        draws = self._draws_expected(cover.heaviest)
        if draws > _CHEAP_AUDIT or not is_first:
            yield from self._search.walk_boundary(self._target / 5, max(draws, _CHEAP_AUDIT) / _DRAWS_AN_ANALYSIS)

    def _draws_expected(self, heaviest: float) -> int:
        planes = self._known.planes(_MOST_MARGINS)
        rough_pf = float(ndtr(-planes.betas[pnet_leaders(planes.correlations())]).sum())
        return self._draws_needed(heaviest, rough_pf) if rough_pf else 0

    def _draws_needed(self, heaviest: float, pf: float) -> int:
        return math.ceil(min(_SAMPLES_IN_TARGET * heaviest / (self._target * pf), _DRAWS / self._size))

    def _is_surely_above(self, rated: RatedField, probability: float) -> bool:
        """Whether the likeliest few of many margins show that their union is likelier than this."""
        if len(rated.betas) <= 2 * _FEW_MARGINS or not self._space.is_linear:
            return False
        few = union_probability(rated.likeliest(_FEW_MARGINS)[0], 0.01)
        return few.pf * (1 - 3 * few.cov) > probability

    def _ceiling(self, rated: RatedField, seed: int) -> Generator[Event, None, float]:
        """The probability that any of a field's margins fails, which bounds Pf only if they are planes."""
        if not self._space.is_linear:
            return 1.0
        planes, of_others = rated.likeliest(_MOST_MARGINS)
        upper = yield from last_of(refine_union(planes, 0.01, seed), _BOUNDING)
        return min(upper.pf * (1 + 3 * upper.cov) + of_others, 1.0)

    def _beyond_union(
        self, rated: RatedField, is_in_union: Callable[[Floats], Flags], aim: float
    ) -> Generator[Event, None, float]:
        """An upper limit on the probability that every force field exceeds a capacity outside the union.

        It has samples of its own, since the audit's were drawn until they looked good.
        """
        cover = rated.cover()
        if cover is None:
            return 0.0
        draws = draws_to_show(cover, aim, _BRACKET_DRAWS / self._size)
        analyses = _BRACKET_ANALYSES / self._size
        is_in_rest = beyond_fitted_fields(self._known, rated.field, is_in_union, analyses, self._system.surfaces.inner)
        sampling = sampled_rest(cover, is_in_rest, draws, self._rng.spawn(1)[0], self._batch)
        return (yield from reporting(sampling, "Intersecting the force fields"))

    def _seed(self) -> int:
        return int(self._rng.integers(2**31))

    def _union(self) -> Generator[Event, None, Estimate]:
        """P(a known mechanism forms). Faces that other distributions or capacities below zero bend are sampled."""
        task = "Integrating the union"
        planes = self._known.planes()
        union = yield from last_of(refine_union(planes, self._target / 8, self._seed()), task, shown=True)
        if not self._known.found or planes.betas.min() == -math.inf:
            return union
        if self._space.is_linear:
            below_zero = self._system.negative_capacity_probability()
            if below_zero <= 1e-3 * self._target * union.pf:
                return union
            if below_zero <= min(_FEW_BELOW_ZERO * self._target, 0.5) * union.pf:
                return (yield from reporting(with_floors(union, self._known, self._target / 8, self._rng), task))
        resisting, work = self._known.margins()
        centres = Planes.joined([self._known.centre(mechanism) for mechanism in self._known.found])
        sampling = sampled_union(
            self._space,
            least_margin(self._space, resisting - (1 - 1e-11) * work, floored=resisting),
            self._space.regions(resisting - work, centres),
            self._target / 2,
            _DRAWS / self._size / _MOST_AUDITS,
            self._rng,
            Tangents(planes, union) if union.pf else None,
        )
        sampled = yield from estimating(sampling, task)
        self._audited += sampled.audited
        self._missed += sampled.missed
        return sampled.estimate

    def _audit(
        self, field: Field, cover: Cover, is_known_to_fail: Callable[[Floats], Flags], pf: float, may_stop: bool
    ) -> Generator[Event, None, tuple[float, float]]:
        """The probability of collapse that the known mechanisms miss, and the standard error of that.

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
        allowance = self._known.limit_analyses + _LIMIT_ANALYSES / self._size / 4
        drawn = 0
        misses: list[float] = []
        while drawn < draws and self._known.limit_analyses < allowance:
            is_dear = min(drawn, draws - drawn) > _CHEAP_AUDIT
            if len(misses) >= (_ENOUGH_IF_DEAR if is_dear and may_stop else _ENOUGH_MISSES):
                break
            points = density.draw(min(self._batch, draws - drawn), self._rng)
            drawn += len(points)
            x, shares = self._thinned(points, weights(density, points) / unit)
            is_open = ~is_known_to_fail(x)
            if not self._space.is_linear:  # only the density of planes keeps to where a margin fails
                is_open &= (field.margins_at(x) < 0).any(axis=1)
            progress = Progress("Auditing by limit analysis", drawn / draws, pf)
            misses += yield from self._misses_among(x[is_open], shares[is_open], field, progress)
            template = "Auditing: {audited:,} samples, {missed} missed"
            yield Progress(
                Message(template, audited=self._audited, missed=self._missed + len(misses)), drawn / draws, pf
            )
        self._missed += len(misses)
        return sum(misses) * unit / drawn, math.hypot(1, *misses) * unit / drawn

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
        self._audited += len(x)
        for index in np.flatnonzero(self._known.undecided(x, field)):
            known_before = len(self._known.found)
            if self._known.collapses(x[index]):
                misses.append(shares[index])
            if new := self._known.found[known_before:]:
                yield from self._search.note(new)
            yield progress
        return misses
