"""The mechanisms found so far in a ductile structure, and the verdict on samples that they and limit analysis give."""

from collections.abc import Callable, Generator, Iterable, Iterator, Sequence
from itertools import islice
from typing import NamedTuple

import numpy as np
from scipy import sparse

from ...arrays import Flags, Floats
from ...mechanics.frames.plastic.limit import PATIENTLY, LimitAnalysis
from ...mechanics.frames.plastic.normal_equations import Matrix
from ...probability.space import Planes
from ...probability.unions.parallel import design_point
from ..frames.system import FailureSystem
from ..modes import margin_key
from .directions import search_directions
from .fields import DenseField, Field, RatedField
from .fitted_field import fitted_field
from .mechanism import Kind, Mechanism, Packed, hinge_key
from .static_bound import THOROUGH, Effort, optimised_field

# With more variables than this, a mechanism has few of them.
_FEW_VARIABLES = 500
# For this many samples, further projections cost less than the limit analyses that they spare.
_WORTH_PATIENCE = 12

_RATED_AT_ONCE = 100
# The modes of limit analysis are remembered until they hold so many rates in all.
_MOST_REMEMBERED = 1e6


class Governing(NamedTuple):
    """The load factor at a point, and unless that is infinite its mode, whose margin is resisting − work."""

    factor: float
    rates: Floats | None = None  # (elements,)
    resisting: Floats | None = None
    work: Floats | None = None
    kind: Kind = "collapse"


class Balanced(NamedTuple):
    """Forces in equilibrium, and the limits within which they prove a sample safe: each (samples, elements)."""

    forces: Floats
    lower: Floats
    upper: Floats


class KnownMechanisms:
    """One mechanism for each margin. Each is a face of the safe set, or lies behind one."""

    #: Its margins are those of virtual work, so that a sum of mechanisms is one too.
    can_combine = True

    def __init__(self, system: FailureSystem, limit: LimitAnalysis | None = None) -> None:
        self.system = system
        self.limit = limit or LimitAnalysis(system.elastic, system.limited)
        self.found: list[Mechanism] = []
        self.limit_analyses = 0
        self._margins: set[bytes] = set()
        #: A mechanism of one degree of freedom is fixed by its hinges, and limit analysis meets most again and again.
        self._simple: dict[bytes, Governing] = {}

    def planes(self, likeliest: int | None = None) -> Planes:
        """Of all in the order in which they were found, or of so many by rising β."""
        chosen = self.found if likeliest is None else sorted(self.found, key=lambda other: other.beta)[:likeliest]
        return Planes.joined([mechanism.plane for mechanism in chosen])

    def governing(self, x: Floats, strengths: Floats | float = 1.0) -> Governing:
        """Limit analysis at the physical point x. ``strengths`` multiplies the capacities, to steer a search."""
        system = self.system
        lower, upper = system.limits(x)
        factor, rates = self.limit.solve(x[system.case_columns], strengths * lower, strengths * upper)
        if rates is None:
            return Governing(factor)
        rates = system.work.without_round_off(rates)
        hinges = hinge_key(rates)
        if hinges not in self._simple:
            if not system.work.is_simple(rates):  # where mechanisms tie, the simplex method may return a blend of them
                return self.by_virtual_work(system.work.simplest(rates, x))._replace(factor=factor)
            if len(self._simple) * len(rates) > _MOST_REMEMBERED:
                self._simple.clear()
            self._simple[hinges] = self.by_virtual_work(rates)
        return self._simple[hinges]._replace(factor=factor)

    def analyse(
        self, x: Floats, keep_below: float = np.inf, strengths: Floats | float = 1.0
    ) -> tuple[float, Mechanism | None]:
        """The load factor at x, and its mechanism if that is new and the factor is low enough."""
        self.limit_analyses += 1
        governing = self.governing(x, strengths)
        return governing.factor, self.keep(governing) if governing.factor < keep_below else None

    def descents(self, distance: float, starts: int) -> Iterator[None]:
        """From points at about this distance, go from design point to design point while that finds new mechanisms."""
        for direction in search_directions(self.system)[:starts]:
            self.descend(min(max(distance, 0.0), 12.0) * direction)
            yield

    def descend(self, point: Floats) -> None:
        while (mechanism := self.analyse(self.system.space.physical(point))[1]) and abs(mechanism.beta) < 40:
            point = mechanism.design_point

    def keep(self, governing: Governing) -> Mechanism | None:
        """The mode as a new mechanism; None if it is known."""
        return next(iter(self.keep_all([governing])), None)

    def keep_all(self, modes: Iterable[Governing]) -> list[Mechanism]:
        """Those that are new. FORM rates many margins at once in little more time than one."""
        kept = []
        new = self._new_among(modes)
        while some := list(islice(new, _RATED_AT_ONCE)):
            planes = self.system.space.planes(np.array([resisting - work for _, resisting, work, _ in some]))
            for index, (rates, resisting, work, kind) in enumerate(some):
                plane = Planes(planes.betas[index : index + 1], planes.alphas[index : index + 1])
                packed = Packed.of(rates), Packed.of(resisting), Packed.of(work)
                kept.append(Mechanism(*packed, kind, plane, float(plane.betas[0])))
        self.found += kept
        return kept

    def _new_among(self, modes: Iterable[Governing]) -> Iterator[tuple[Floats, Floats, Floats, Kind]]:
        for _, rates, resisting, work, kind in modes:
            if rates is None or resisting is None or work is None:
                continue
            if (key := margin_key(resisting - work)) not in self._margins:
                self._margins.add(key)
                yield rates, resisting, work, kind

    def by_virtual_work(self, rates: Floats) -> Governing:
        """A mechanism that was found without limit analysis."""
        return Governing(np.nan, rates, self.system.work.dissipation(rates), self.system.work.of_loads(rates))

    def verdict_so_far(self, floors: bool = True) -> Callable[[Floats], Flags]:
        """A test of which samples (count, variables + 1) the mechanisms known now show to fail. Without ``floors``, a
        capacity may fall below zero, as it does in their planes."""
        width = len(self.system.means)
        resisting = _stacked([mechanism.packed_resisting for mechanism in self.found], width)
        margins = resisting - (1 - 1e-11) * _stacked([mechanism.packed_work for mechanism in self.found], width)
        strengths = np.flatnonzero(abs(resisting).sum(axis=0) * floors)

        def fails(x: Floats) -> Flags:
            values = x @ margins.T
            # A capacity is a positive multiple of one variable, so it counts as zero where that variable does.
            if len(floored := np.flatnonzero(x[:, strengths].min(axis=1, initial=0.0) < 0)):
                values[floored] -= np.minimum(x[floored], 0.0) @ resisting.T
            return np.asarray(values.min(axis=1, initial=0.0) < 0)

        return fails

    def margins(self) -> tuple[Floats, Floats]:
        """The resisting part and the work of every known mechanism: each (mechanisms, variables + 1)."""
        shape = len(self.found), len(self.system.means)
        return np.reshape([m.resisting for m in self.found], shape), np.reshape([m.work for m in self.found], shape)

    def safe_field(
        self, strengths: Floats | float = 1.0, effort: Effort = THOROUGH
    ) -> Generator[None, None, DenseField]:
        """Balanced forces that are as unlikely as can be to exceed the capacities, each times ``strengths``."""
        system = self.system
        positive, negative = (np.reshape(strengths, (-1, 1)) * rows for rows in (system.positive, system.negative))
        forces = yield from optimised_field(system, self.limit.self_stresses, system.forces, positive, negative, effort)
        return DenseField(forces, np.concatenate([positive - forces, negative + forces]))

    def guiding_field(self) -> Generator[None, None, RatedField]:
        """A field that is nearly as good, and far quicker to find."""
        return fitted_field(self.system)

    def polished(self, field: Field, effort: Effort) -> Generator[None, None, DenseField]:
        """``safe_field``, from a field that is good already."""
        system = self.system
        capacities = system.positive, system.negative
        start = system.positive - field.margin_rows(np.arange(len(system.elements)))
        forces = yield from optimised_field(system, self.limit.self_stresses, start, *capacities, effort)
        return DenseField(forces, system.field_rows(forces))

    def balanced(self, x: Floats, field: Field | None = None, strengths: Floats | float = 1.0) -> Balanced:
        """The forces of this field or the elastic one in each sample, and their limits, each times ``strengths``."""
        lower, upper = self.system.limits(x)
        return Balanced((field or self.system).forces_at(x), strengths * lower, strengths * upper)

    def undecided(self, x: Floats, field: Field | None = None) -> Flags:
        """Which samples the static theorem cannot quickly show to be safe, starting from this field."""
        balanced = self.balanced(x, field)
        is_open = ~self.limit.proves_safe(*balanced)
        if is_open.sum() >= _WORTH_PATIENCE:
            rest = Balanced(*(part[is_open] for part in balanced))
            is_open[is_open] = ~self.limit.proves_safe(*rest, *PATIENTLY)
        return is_open

    def collapses(self, x: Floats) -> bool:
        """The verdict of limit analysis on one sample; a mechanism that shows it to fail is kept."""
        return self.analyse(x, keep_below=1.0)[0] < 1 - 1e-9

    def centre(self, mechanism: Mechanism) -> Planes:
        """The plane through the mechanism's design point, given that no capacity falls below zero.

        The failure set is then an intersection: one half-space for each choice of capacities that count as zero.
        """
        space = self.system.space
        resisting = mechanism.resisting
        plane = mechanism.plane
        planes = [mechanism.plane]
        for _ in range(6 if 0 < mechanism.beta < 37 else 0):
            x = space.physical(plane.betas[0] * plane.alphas[0])
            row = mechanism.row - resisting * (x < 0)
            if row @ x <= 1e-3 * np.linalg.norm(space.gradients(row[None])):
                break
            planes.append(space.planes(row[None]))
            nearest = design_point(Planes.joined(planes)) if np.isfinite(planes[-1].betas[0]) else None
            if nearest is None:
                return Planes(np.array([np.inf]), plane.alphas)
            plane = Planes.through(nearest[0])
        return plane


def _stacked(rows: Sequence[Packed], width: int) -> Matrix:
    ends = np.cumsum([0, *(len(row.places) for row in rows)])
    places = np.concatenate([ends[:0], *(row.places for row in rows)])
    values = np.concatenate([np.zeros(0), *(row.values for row in rows)])
    matrix = sparse.csr_array((values, places, ends), shape=(len(rows), width))
    return matrix if width > _FEW_VARIABLES else matrix.toarray()
