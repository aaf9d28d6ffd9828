"""Mechanisms that need no limit analysis: those of the basis, and sums of a known one and one of those.

Adding a mechanism of the basis in just the amount that closes a hinge is one step of the simplex method. All such steps
from a known mechanism are rated at its design point, and the likeliest are taken first.
"""

import heapq
from collections.abc import Iterator
from itertools import count
from typing import NamedTuple

import numpy as np
from scipy import sparse
from scipy.special import ndtr

from ...arrays import Floats, Indices
from ...probability.space import NormalSpace
from .mechanism import Mechanism, hinge_key
from .mechanisms import Governing, KnownMechanisms

# Mechanisms of the basis are left out while their probabilities sum to less than this share of the greatest.
_NEGLIGIBLE = 1e-3
_MOST_STEPS_FROM_ONE = 60
# Rating the steps from one mechanism takes at most this many entries of the basis, those of its shortest rows.
_MOST_ENTRIES = 100_000


class _Step(NamedTuple):
    #: To first order.
    beta: float
    number: int
    start: Mechanism
    added: int
    amount: float


class Neighbours:
    def __init__(self, known: KnownMechanisms) -> None:
        self._known = known
        self._system = known.system
        self._basis = known.system.limited.basis
        self._by_hinge = sparse.csc_array(self._basis.rates)
        self._steps: list[_Step] = []
        self._numbers = count()
        self._hinge_sets: set[bytes] = set()
        #: Of mechanisms that differ only in where along a stretch their hinges are, the lowest β so far.
        self._lowest_in_place: dict[bytes, float] = {}
        #: For each element, the first of those that stand for the same failure.
        self._places = np.arange(len(self._system.elements))
        for stretch in self._system.stretches:
            self._places[stretch] = stretch[0]
        #: A number that is the same for mechanisms of the basis whose hinges are in the same places.
        self._families = abs(self._basis.rates.sign()) @ np.sqrt(2.0 + self._places)

    def of_basis(self, stand_in: NormalSpace, lowest: float) -> list[Mechanism]:
        """Keep the likely mechanisms of the basis, in either sense. ``lowest`` is the β of the likeliest known."""
        system = self._system
        rates = sparse.vstack([self._basis.rates, -self._basis.rates], format="csr") / system.scales
        rates = sparse.csr_array(rates)
        work = sparse.vstack([self._basis.work, -self._basis.work], format="csr") @ system.case_terms.matrix()
        resisting = (
            rates.maximum(0) @ system.positive_terms.matrix() - rates.minimum(0) @ system.negative_terms.matrix()
        )
        loaded = np.flatnonzero(abs(work).sum(axis=1))
        margins = sparse.csr_array(resisting - work)[loaded]
        betas = stand_in.betas(lambda which: margins[which].toarray(), len(loaded))
        order = np.argsort(betas, kind="stable")
        remaining = np.cumsum(ndtr(-betas[order])[::-1])[::-1]
        likely = order[remaining > _NEGLIGIBLE * ndtr(-min(lowest, betas.min(initial=np.inf)))]
        sums = ((self._added(np.zeros(len(system.elements)), loaded[index]), betas[index]) for index in likely.tolist())
        return self._kept(sums, system.means)

    def look_from(self, mechanism: Mechanism, below: float) -> None:
        """Rate the steps from this mechanism, and note those that lead below this β."""
        system = self._system
        self._is_new(mechanism.rates, mechanism.beta)
        point = mechanism.design_point
        x = system.space.physical(point)
        deviation = float(np.linalg.norm(system.space.tangent(mechanism.row, point)))
        rates = mechanism.rates * system.scales
        added, amounts = self._closing_steps(rates)
        if not len(added) or not deviation > 0:
            return
        owners, entries = _ranges(self._basis.rates.indptr, added)
        hinges = self._basis.rates.indices[entries]
        before = rates[hinges]
        after = before + amounts[owners] * self._basis.rates.data[entries]
        lower, upper = (limit[hinges] / system.scales[hinges] for limit in system.limits(x))
        gained = np.maximum(after * upper, after * lower) - np.maximum(before * upper, before * lower)
        work = self._basis.work @ x[system.case_columns]
        betas = mechanism.beta + (np.bincount(owners, gained) - amounts * work[added]) / deviation
        betas = betas.round(9)
        best = np.argsort(betas, kind="stable")[: np.count_nonzero(betas < below)]
        if system.stretches:
            kinds = np.copysign(self._families[added[best]].round(9), amounts[best])
            best = best[np.sort(np.unique(kinds, return_index=True)[1])]
        best = best[:_MOST_STEPS_FROM_ONE]
        for beta, row, amount in zip(betas[best].tolist(), added[best].tolist(), amounts[best].tolist(), strict=True):
            heapq.heappush(self._steps, _Step(beta, next(self._numbers), mechanism, row, amount))

    def has_step_below(self, beta: float) -> bool:
        return bool(self._steps) and self._steps[0].beta < beta

    def take_steps(self, below: float, most: int) -> list[Mechanism]:
        """Take up to so many of the likeliest steps, and keep the mechanisms that are new."""
        steps: list[_Step] = []
        while len(steps) < most and self.has_step_below(below):
            steps.append(heapq.heappop(self._steps))
        sums = ((self._added(step.start.rates, step.added, step.amount), step.beta) for step in steps)
        return self._kept(sums, self._system.space.physical(steps[0].start.design_point))

    def _closing_steps(self, rates: Floats) -> tuple[Indices, Floats]:
        """Each mechanism of the basis that shares a hinge with these scaled rates, and the amount that closes it."""
        hinges = np.flatnonzero(rates)
        owners, entries = _ranges(self._by_hinge.indptr, hinges)
        added = self._by_hinge.indices[entries]
        amounts = -rates[hinges[owners]] / self._by_hinge.data[entries]
        distinct = np.unique(added + 1j * (amounts / np.abs(rates).max()).round(8), return_index=True)[1]
        lengths = np.diff(self._basis.rates.indptr)[added[distinct]]
        shortest_first = np.argsort(lengths, kind="stable")
        affordable = distinct[shortest_first[np.cumsum(lengths[shortest_first]) <= _MOST_ENTRIES]]
        return added[affordable], amounts[affordable]

    def _added(self, rates: Floats, number: int, amount: float = 1.0) -> Floats:
        """The rates with a mechanism of the basis added. A second run of numbers stands for their reverse."""
        basis = self._basis.rates
        is_reverse, row = divmod(int(number), len(self._basis))
        entries = slice(basis.indptr[row], basis.indptr[row + 1])
        hinges = basis.indices[entries]
        change = (-amount if is_reverse else amount) * basis.data[entries] / self._system.scales[hinges]
        total = rates.copy()
        total[hinges] = np.where(np.abs(total[hinges] + change) > 1e-8 * np.abs(change), total[hinges] + change, 0.0)
        return total

    def _kept(self, sums: Iterator[tuple[Floats, float]], x: Floats) -> list[Mechanism]:
        """Each sum comes with its rough β. One that can move in several ways is cut down to its weakest at x,
        or left out where hinges can move along stretches, and such sums are many."""
        return self._known.keep_all(self._modes(sums, x))

    def _modes(self, sums: Iterator[tuple[Floats, float]], x: Floats) -> Iterator[Governing]:
        work = self._system.work
        for rates, beta in sums:
            if not rates.any() or not self._is_new(rates, beta):
                continue
            mode = self._known.by_virtual_work(rates)
            if mode.work is None or not mode.work.any():
                continue
            if work.is_simple(rates):
                yield mode
            elif mode.work @ x > 0 and not self._system.stretches:
                yield self._known.by_virtual_work(work.simplest(rates, x))

    def _is_new(self, rates: Floats, beta: float) -> bool:
        """Notes it as seen."""
        key = hinge_key(rates)
        if key in self._hinge_sets:
            return False
        self._hinge_sets.add(key)
        if not self._system.stretches:
            return True
        hinges = np.flatnonzero(rates)
        places = np.unique(2 * self._places[hinges] + (rates[hinges] > 0))
        if len(places) < len(hinges):  # two hinges in one stretch are, as a rule, a blend of two mechanisms
            return False
        place = places.tobytes()
        if beta >= self._lowest_in_place.get(place, np.inf):
            return False
        self._lowest_in_place[place] = beta
        return True


def _ranges(starts: Indices, which: Indices) -> tuple[Indices, Indices]:
    """For the chosen rows of a compressed matrix, all their entries, each with its row's place in ``which``."""
    lengths = starts[which + 1] - starts[which]
    owners = np.repeat(np.arange(len(which)), lengths)
    return owners, np.arange(len(owners)) + (starts[which] - np.cumsum(lengths) + lengths)[owners]
