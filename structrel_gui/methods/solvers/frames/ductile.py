"""The probability of collapse of a ductile structure: search for mechanisms, integrate their union, audit the rest."""

import math
from collections.abc import Callable, Generator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ....arrays import Flags, Floats
from ....failure.limit_states.fields import RatedField, WeakenedField
from ....failure.limit_states.floors import with_floors
from ....failure.limit_states.mechanisms import KnownMechanisms
from ....probability.normal import FARTHEST
from ....probability.sampling.curved_union import Cover, Tangents, least_margin, sampled_union
from ....probability.space import Planes
from ....probability.unions.union import Estimate, refine_union
from ...core.checked import Checked
from ...core.events import Event, estimating, last_of, reporting
from ...core.tree.mode_tree import ModeTree
from ...core.warm_start import kept_mechanisms
from .ceilings import beyond_union, ceiling_of, is_surely_above
from .ductile_audit import DuctileAudit, Unseen
from .effort import DRAWS, size_of
from .mechanism_search import search_for

_MOST_AUDITS = 10
# After so many limit analyses × elements, an audit with several misses will do if its error is within the target.
_PATIENCE = 5e5
# The upper bound is sampled until it could come within this share of the union.
_BRACKET_WIDTH = 0.1
# Strengths below zero that are up to this many target errors likely are sampled on their own.
_FEW_BELOW_ZERO = 25


class _Audited(NamedTuple):
    """The mechanisms that were known when the last audit began, and what that found outside them."""

    union: Estimate
    is_in_union: Callable[[Floats], Flags]
    unseen: Unseen

    @property
    def error_of_union(self) -> float:
        return self.union.pf * self.union.cov if self.union.pf else 0.0


class DuctileCollapse:
    def __init__(self, known: KnownMechanisms, tree: ModeTree, target_cov: float, rng: np.random.Generator) -> None:
        self._known = known
        self._tree = tree
        self._target = target_cov
        self._rng = rng
        self._system = known.system
        self._space = known.system.space
        self._search = search_for(known, tree, rng)
        self._audit = DuctileAudit(known, self._search, target_cov, rng)

    def run(self) -> Generator[Event, None, Checked]:
        kept = kept_mechanisms() if self._known.can_combine else None
        restored = kept.restore(self._known) if kept else []
        yield from self._search.resume(restored) if restored else self._search.run()
        rated = yield from self._audit.field()
        cover = yield from self._audit.cover(rated)
        if cover is None and self._search.lowest > FARTHEST:
            return Checked(0.0, 0.0, bounds=(0.0, 0.0))
        ceiling_seed = self._seed() if self._space.is_linear else 0
        if cover is None:
            union = yield from self._union()
            return Checked(union.pf, math.inf if union.pf else 0.0)
        audited = yield from self._audit_until_clean(rated, cover)
        if kept:
            kept.keep(self._known)
        yield from self._tree.add_mechanisms(self._known.found)
        if not self._space.is_linear:
            return self._under(audited, 1.0)
        return (yield from self._with_bounds(audited, rated, ceiling_seed))

    def run_quickly(self) -> Generator[Event, None, Checked]:
        """A shorter search, and the union of what it finds and of what was known. It can only be too low."""
        yield from search_for(self._known, self._tree, self._rng, is_quick=True).run()
        return Checked(*(yield from self._union()))

    def _audit_until_clean(self, rated: RatedField, cover: Cover) -> Generator[Event, None, _Audited]:
        for audits in range(1, _MOST_AUDITS + 1):
            yield from self._audit.prepare(cover, is_first=audits == 1)
            union = yield from self._union()
            is_in_union = self._known.verdict_so_far()
            is_tired = audits > 1 and self._known.limit_analyses * len(self._system.elements) > _PATIENCE
            may_stop = audits < _MOST_AUDITS and not is_tired
            unseen = yield from self._audit.run(rated.field, cover, is_in_union, union.pf, may_stop)
            yield from self._search.look_around()
            is_within_target = math.hypot(unseen.error, union.pf * union.cov) <= self._target * union.pf
            if unseen.pf <= self._target * union.pf / 2 or union.pf == 1 or (is_tired and is_within_target):
                break
        return _Audited(union, is_in_union, unseen)

    def _under(self, audited: _Audited, ceiling: float) -> Checked:
        """However short the audit fell, no more can be missing than this upper bound leaves room for."""
        union, _, unseen = audited
        pf = min(union.pf + unseen.pf, ceiling)
        error = math.hypot(audited.error_of_union, min(unseen.error, ceiling - min(union.pf, ceiling)))
        bounds = min(max(union.pf - 3 * audited.error_of_union, 0.0), pf), ceiling
        return Checked(pf, error / pf if pf else math.inf, self._audit.audited, self._audit.missed, bounds)

    def _with_bounds(self, audited: _Audited, rated: RatedField, seed: int) -> Generator[Event, None, Checked]:
        union, is_in_union, unseen = audited
        # A ceiling far above Pf changes nothing, unless the audit or the intersection of the fields falls short.
        far_above = (1 + 2 * _BRACKET_WIDTH) * (union.pf + unseen.pf + unseen.error)
        wants_bounds = bool(self._tree.most_listed)
        is_put_off = is_surely_above(rated, far_above) or (not wants_bounds and rated.total > 2 * far_above)
        ceiling = 1.0 if is_put_off else (yield from ceiling_of(rated, seed))
        checked = self._under(audited, ceiling)
        if not wants_bounds or checked.bounds is None:
            return replace(checked, bounds=None)
        if not self._system.surfaces.are_exact:
            rated = RatedField(WeakenedField(rated.field, self._system, self._system.surfaces.inner), self._space)
            ceiling = 1.0 if is_put_off else (yield from ceiling_of(rated, self._seed()))
        if ceiling > (1 + _BRACKET_WIDTH) * checked.pf:
            aim = _BRACKET_WIDTH * checked.pf
            rest = yield from beyond_union(self._known, rated, is_in_union, aim, self._rng.spawn(1)[0])
            ceiling = min(ceiling, max(union.pf + 3 * audited.error_of_union + rest, checked.pf))
        if is_put_off and ceiling > far_above and not is_surely_above(rated, ceiling):
            ceiling = min(ceiling, (yield from ceiling_of(rated, seed)))
        return replace(checked, bounds=(checked.bounds[0], ceiling))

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
            DRAWS / size_of(self._system) / _MOST_AUDITS,
            self._rng,
            Tangents(planes, union) if union.pf else None,
        )
        sampled = yield from estimating(sampling, task)
        self._audit.audited += sampled.audited
        self._audit.missed += sampled.missed
        return sampled.estimate
