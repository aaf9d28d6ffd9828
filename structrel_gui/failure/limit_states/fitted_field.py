"""A force field that seldom exceeds a capacity, found by weighted least squares.

Where Σ Φ(−βᵢ) over a field's margins is least, the part of the field that varies is the balanced one that minimises
Σ aᵢ σᵢ², with aᵢ = φ(βᵢ) βᵢ / σᵢ². So the field is fixed by its weights and its mean, which are improved in turn.
A round takes a few sparse factorisations, and the field is never written out.
"""

from collections.abc import Generator
from contextlib import suppress
from typing import NamedTuple

import numpy as np
from scipy import sparse
from scipy.special import log_ndtr

from ...arrays import Floats, Indices, blocks
from ...mechanics.frames.equilibrium.matrix import rescaled
from ...mechanics.frames.plastic.normal_equations import NormalEquations
from ...probability.space import NormalSpace
from ..frames.system import FailureSystem
from .fields import DenseField, Field, RatedField

_ROUNDS = 8
# A round moves the logarithms of the weights this share of the way. More than that makes them swing.
_PACE = 0.2
# Every margin weighs as if it had this share of the mean probability too, so that none is pushed to its limit.
_FLOOR = 0.1
_NEWTON_STEPS = 2
_MOST_HALVINGS = 12
# A deviation counts as at least this share of the capacity, since β is not smooth where it is zero.
_BLUR = 0.002
# Weights are held within this factor of their median, and a round that still misses equilibrium is dropped.
_WIDEST = 1e6
_UNBALANCED = 1e-9
# In more dimensions than the first, the deviations are estimated from so many random directions.
_FEW_DIMENSIONS = 200
_PROBES = 96
# Up to this many elements × variables, the field is the quicker to use if it is written out.
_FEW_ENTRIES = 100_000
_SENSES = np.array([[-1.0], [1.0]])


class _Sides(NamedTuple):
    """The terms of the margins at some values (variables + 1, count), in scaled forces."""

    capacities: Floats  # (2, elements, count)
    work: Floats  # (mechanisms, count)


class _Round(NamedTuple):
    log_sum: float
    weights: Floats  # (2, elements)
    mean: Floats  # (elements,)
    deviations: Floats  # (2, elements)


class FittedField:
    """S = T + A⁻¹ Cᵀ (C A⁻¹ Cᵀ)⁻¹ (W − C T) + S₀, where T = (a⁺ R⁺ − a⁻ R⁻) / A, A = a⁺ + a⁻, and W is the work."""

    def __init__(self, system: FailureSystem, weights: Floats) -> None:
        self._system = system
        basis = system.limited.basis
        self.margin_count = weights.size
        self._equations = NormalEquations(basis.matrix, weights.sum(axis=0))
        forward, backward = weights / weights.sum(axis=0) / system.scales
        self._target = rescaled(system.positive_terms.matrix(), forward) - rescaled(
            system.negative_terms.matrix(), backward
        )
        self._misfit = sparse.csr_array(basis.work @ system.case_terms.matrix() - basis.rates @ self._target)
        #: S₀, a self-stress.
        self._constant = np.zeros(len(system.elements))

    def move_to(self, scaled_forces: Floats, x: Floats) -> None:
        """Choose S₀ so that the field has these balanced forces at the values x."""
        scales = self._system.scales
        missing = scaled_forces - self.forces_at(x[None])[0] / scales
        self._constant += scales * self._system.limited.basis.self_stress_in(missing)

    def forces_at(self, x: Floats) -> Floats:
        values = np.ascontiguousarray(x.T)
        scaled = self._target @ values + self._equations.least_change(self._misfit @ values)
        return np.asarray(scaled.T * self._system.scales + self._constant)

    def margins_at(self, x: Floats) -> Floats:
        forces = self.forces_at(x)
        return np.hstack([self._system.positive_terms.at(x) - forces, self._system.negative_terms.at(x) + forces])

    def force_rows(self, elements: Indices) -> Floats:
        rows = self._target[elements].toarray() + self._equations.influences(elements) @ self._misfit
        rows *= self._system.scales[elements, None]
        rows[:, -1] += self._constant[elements]
        return np.asarray(rows)

    def margin_rows(self, which: Indices) -> Floats:
        is_backward, elements = np.divmod(which, len(self._constant))
        distinct, places = np.unique(elements, return_inverse=True)
        rows = self.force_rows(distinct)[places]
        rows *= _SENSES[is_backward]
        for sense, terms in enumerate((self._system.positive_terms, self._system.negative_terms)):
            own = np.flatnonzero(is_backward == sense)
            rows[own, terms.columns[elements[own]]] += terms.factors[elements[own]]
        return rows

    def written_out(self) -> DenseField:
        system = self._system
        system.check_rows_fit()
        forces = self.force_rows(np.arange(len(system.elements)))
        return DenseField(forces, system.field_rows(forces))


def stand_in_space(system: FailureSystem) -> NormalSpace:
    """Any field is valid, so normal variables that match the dangerous tails may stand in for other distributions."""
    weakens = system.means < 0
    for terms in (system.positive_terms, system.negative_terms):
        weakens[terms.columns[terms.factors != 0]] = True
    return system.space.secant(np.where(weakens, -2.0, 3.0)[system.space.random])


def fitted_field(system: FailureSystem) -> Generator[None, None, RatedField]:
    """Rated in the space that stands in for the system's."""
    space = stand_in_space(system)
    if len(system.limited.basis) == len(system.elements) and len(system.elements) * len(system.means) <= _FEW_ENTRIES:
        return RatedField(DenseField(system.forces, system.field_rows(system.forces)), space)
    fitting = _Fitting(system, space)
    best = yield from fitting.best_round()
    field = FittedField(system, best.weights)
    mean = best.mean
    betas = None
    if space.dimension > _FEW_DIMENSIONS:
        # The mean was fitted to estimated deviations, and the true ones are needed for the β in any case.
        deviations = yield from _deviations(field, space)
        mean = fitting.refitted_mean(mean, deviations / system.scales)
        betas = fitting.betas(mean, deviations / system.scales)
    field.move_to(mean, space.means)
    is_written = len(system.elements) * len(system.means) <= _FEW_ENTRIES or not system.space.is_linear
    usable: Field = field.written_out() if is_written else field
    return RatedField(usable, space, betas if space.is_linear else None)


def _deviations(field: FittedField, space: NormalSpace) -> Generator[None, None, Floats]:
    """(2, elements)"""
    count = field.margin_count // 2
    deviations = np.empty((2, count))
    for elements in blocks(count, 2 * len(space.means)):
        gradients = space.gradients(field.margin_rows(np.concatenate([elements, elements + count])))
        deviations[:, elements] = np.sqrt(np.vecdot(gradients, gradients)).reshape(2, -1)
        yield
    return deviations


class _Fitting:
    def __init__(self, system: FailureSystem, space: NormalSpace) -> None:
        self._system = system
        self._space = space
        self._basis = system.limited.basis
        self._rng = np.random.default_rng(0)
        at_means = self._sides(space.means[:, None])
        self._capacities = at_means.capacities[..., 0]
        self._work = at_means.work[:, 0]
        sizes = np.abs(self._capacities).mean(axis=0)
        self._sizes = np.maximum(sizes, 1e-3 * np.median(sizes) or 1.0)
        is_small = space.dimension <= _FEW_DIMENSIONS
        self._along_axes = self._sides(space.gradients(np.eye(len(space.means)))) if is_small else None

    def best_round(self) -> Generator[None, None, _Round]:
        weights = np.tile(_held(1 / self._sizes**2), (2, 1))
        evenly = NormalEquations(self._basis.matrix, np.ones(len(self._sizes)))
        best = _Round(np.inf, np.ones(weights.shape), evenly.least_change(self._work), np.ones(weights.shape))
        pace = _PACE
        for _ in range(_ROUNDS):
            trial = self._round(weights, best.mean if best.log_sum < np.inf else None)
            if trial is not None and trial.log_sum < best.log_sum:
                best = trial
            else:
                pace /= 2
            wanted = _held(self._curvatures(best.mean, best.deviations)[1])
            weights = best.weights ** (1 - pace) * wanted**pace
            yield
        return best

    def _round(self, weights: Floats, mean: Floats | None) -> _Round | None:
        """None if these weights are too uneven to be solved."""
        capacities, work = self._along_axes or self._along_probes()
        whole = weights.sum(axis=0)
        try:
            equations = NormalEquations(self._basis.matrix, whole)
        except np.linalg.LinAlgError:
            return None
        shares = (weights / whole)[..., None]
        changes = shares[0] * capacities[0] - shares[1] * capacities[1]
        changes += equations.least_change(work - self._basis.matrix @ changes)
        unbalanced = np.abs(work - self._basis.matrix @ changes).max(initial=0.0)
        if not unbalanced <= _UNBALANCED * np.abs(changes).max():
            return None
        margins = capacities + _SENSES[..., None] * changes
        deviations = self._blurred(np.sqrt(np.vecdot(margins, margins)))
        mean = self._improved(equations.least_change(self._work) if mean is None else mean, deviations, _NEWTON_STEPS)
        return _Round(self._log_sum(mean, deviations), weights, mean, deviations)

    def refitted_mean(self, mean: Floats, deviations: Floats) -> Floats:
        return self._improved(mean, self._blurred(deviations), 2 * _NEWTON_STEPS)

    def betas(self, mean: Floats, deviations: Floats) -> Floats:
        return np.asarray(((self._capacities + _SENSES * mean) / np.maximum(deviations, 1e-12 * self._sizes)).ravel())

    def _improved(self, mean: Floats, deviations: Floats, steps: int) -> Floats:
        """Newton's method, among the balanced means."""
        log_sum = self._log_sum(mean, deviations)
        for _ in range(steps):
            pulls, curvatures = self._curvatures(mean, deviations)
            whole = curvatures.sum(axis=0)
            whole = _held(whole) * np.median(whole)
            step = (_SENSES * pulls).sum(axis=0) / whole
            with suppress(np.linalg.LinAlgError):
                step -= NormalEquations(self._basis.matrix, whole).least_change(self._basis.matrix @ step)
            # Newton's step falls short on a tail, so twice that is tried first.
            step = 2 * self._basis.self_stress_in(step)
            for _ in range(_MOST_HALVINGS):
                if (lower := self._log_sum(mean + step, deviations)) <= log_sum:
                    mean = mean + step
                    log_sum = lower
                    break
                step /= 2
        return mean

    def _log_sum(self, mean: Floats, deviations: Floats) -> float:
        logs = log_ndtr(-np.minimum((self._capacities + _SENSES * mean) / deviations, 1e6))
        return float(logs.max() + np.log(np.exp(logs - logs.max()).sum()))

    def _curvatures(self, mean: Floats, deviations: Floats) -> tuple[Floats, Floats]:
        """Minus the first, and the second derivative of Σ Φ(−β) by each margin's mean, both over that sum."""
        betas = np.clip((self._capacities + _SENSES * mean) / deviations, -1e6, 1e6)
        heights = np.exp(-0.5 * betas**2 - self._log_sum(mean, deviations)) / np.sqrt(2 * np.pi)
        return heights / deviations, (heights * np.maximum(betas, 1.0) + _FLOOR / len(mean)) / deviations**2

    def _blurred(self, deviations: Floats) -> Floats:
        return np.asarray(np.hypot(deviations, _BLUR * self._sizes))

    def _along_probes(self) -> _Sides:
        space = self._space
        probes = self._rng.standard_normal((_PROBES, space.dimension)) / np.sqrt(_PROBES)
        return self._sides((space.physical(probes) - space.physical(np.zeros(space.dimension))).T)

    def _sides(self, values: Floats) -> _Sides:
        system = self._system
        capacities = np.stack([terms.at(values.T).T for terms in (system.positive_terms, system.negative_terms)])
        return _Sides(capacities / system.scales[:, None], self._basis.work @ values[system.case_columns])


def _held(weights: Floats) -> Floats:
    """Over their median."""
    return np.asarray(np.clip(weights / np.median(weights), 1 / _WIDEST, _WIDEST))
