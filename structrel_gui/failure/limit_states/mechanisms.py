"""The mechanisms found so far in a ductile structure, and the verdict on samples that they and limit analysis give."""

from collections.abc import Callable, Generator, Iterable, Iterator, Sequence
from typing import Literal, NamedTuple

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
from .static_bound import THOROUGH, Effort, optimised_field

# With more variables than this, a mechanism has few of them.
_FEW_VARIABLES = 500
# For this many samples, further projections cost less than the limit analyses that they spare.
_WORTH_PATIENCE = 12

Kind = Literal["collapse", "ratcheting", "alternating plasticity"]


class Governing(NamedTuple):
    """The load factor at a point, and unless that is infinite its mode, whose margin is resisting − work."""

    factor: float
    rates: Floats | None = None  # (elements,)
    resisting: Floats | None = None
    work: Floats | None = None
    kind: Kind = "collapse"


class Mechanism(NamedTuple):
    rates: Floats
    resisting: Floats
    work: Floats
    kind: Kind
    plane: Planes

    @property
    def row(self) -> Floats:
        return self.resisting - self.work

    @property
    def beta(self) -> float:
        return float(self.plane.betas[0])

    @property
    def design_point(self) -> Floats:
        return np.asarray(self.beta * self.plane.alphas[0])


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

    def planes(self) -> Planes:
        return Planes.joined([mechanism.plane for mechanism in self.found])

    def governing(self, x: Floats, strengths: Floats | float = 1.0) -> Governing:
        """Limit analysis at the physical point x. ``strengths`` multiplies the capacities, to steer a search."""
        system = self.system
        lower, upper = system.limits(x)
        factor, rates = self.limit.solve(x[system.case_columns], strengths * lower, strengths * upper)
        if rates is None:
            return Governing(factor)
        rates = system.work.without_round_off(rates)
        resisting, work = system.work.dissipation(rates), system.work.of_loads(rates)
        if margin_key(resisting - work) in self._margins or system.work.is_simple(rates):
            return Governing(factor, rates, resisting, work)
        # Where mechanisms tie, the simplex method may return a blend of them.
        return self.by_virtual_work(system.work.simplest(rates, x))._replace(factor=factor)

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
        new = []
        for _, rates, resisting, work, kind in modes:
            if rates is None or resisting is None or work is None:
                continue
            if (key := margin_key(resisting - work)) not in self._margins:
                self._margins.add(key)
                new.append((rates, resisting, work, kind))
        if not new:
            return []
        betas, alphas = self.system.space.planes(np.array([resisting - work for _, resisting, work, _ in new]))
        kept = [Mechanism(*parts, Planes(betas[i : i + 1], alphas[i : i + 1])) for i, parts in enumerate(new)]
        self.found += kept
        return kept

    def by_virtual_work(self, rates: Floats) -> Governing:
        """A mechanism that was found without limit analysis."""
        return Governing(np.nan, rates, self.system.work.dissipation(rates), self.system.work.of_loads(rates))

    def verdict_so_far(self) -> Callable[[Floats], Flags]:
        """A test of which samples (count, variables + 1) the mechanisms known now show to fail."""
        resisting = self._stacked([mechanism.resisting for mechanism in self.found])
        margins = resisting - (1 - 1e-11) * self._stacked([mechanism.work for mechanism in self.found])
        strengths = np.flatnonzero(abs(resisting).sum(axis=0))

        def fails(x: Floats) -> Flags:
            values = x @ margins.T
            # A capacity is a positive multiple of one variable, so it counts as zero where that variable does.
            if len(floored := np.flatnonzero(x[:, strengths].min(axis=1, initial=0.0) < 0)):
                values[floored] -= np.minimum(x[floored], 0.0) @ resisting.T
            return np.asarray(values.min(axis=1, initial=0.0) < 0)

        return fails

    def _stacked(self, rows: Sequence[Floats]) -> Matrix:
        width = len(self.system.means)
        return np.reshape(rows, (len(rows), width)) if width <= _FEW_VARIABLES else _sparse_rows(rows, width)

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


def _sparse_rows(rows: Sequence[Floats], width: int) -> sparse.csr_array:
    columns = [np.flatnonzero(row) for row in rows]
    values = np.concatenate([np.zeros(0), *(row[own] for row, own in zip(rows, columns, strict=True))])
    ends = np.cumsum([0, *map(len, columns)])
    return sparse.csr_array((values, np.concatenate([ends[:0], *columns]), ends), shape=(len(rows), width))
