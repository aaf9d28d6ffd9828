"""Every candidate's β at a stage of a ductile structure with normal variables, without forming any margin as a row.

Each margin of a stage is a sum of margins of the intact structure: its own, and those of the failed elements. So one
more failure changes the means and gradients of them all by a rank-one update. A mechanism's margin no longer changes
once an element can close it, so along a path each is worked out once.
"""

from typing import NamedTuple

import numpy as np
import scipy

from ...arrays import Flags, Floats, Indices
from ..frames.system import FailureSystem
from .stage import Path, Stage

# Below this share of its terms, a variance has lost too many digits.
_CANCELLED = 1e-12
_SENSES = np.array([1.0, -1.0])
_TURNS = np.outer(_SENSES, _SENSES)[:, None]


class Rating(NamedTuple):
    """As in ``Candidates``, each (2n,)."""

    betas: Floats
    closes: Flags
    #: Where a failure closes a mechanism, a number that is equal for equal margins.
    marks: Floats


class QuickRater:
    """It is quickest when each stage follows the one that it rated last."""

    def __init__(self, system: FailureSystem) -> None:
        rows = system.field_rows(system.forces)
        self._count = len(system.elements)
        self._scales = system.scales
        #: Each intact margin's gradient, and then its mean: (2n, dimension + 1).
        self._intact = np.column_stack([system.space.gradients(rows), rows @ system.means])
        self._variances = _variances_of(self._intact)
        #: Where each element's two margins stand among those: (n, 2).
        self._both_senses = np.arange(2 * self._count).reshape(2, -1).T.copy()
        self._mixing = np.cos(np.arange(1, system.space.dimension + 1) ** 2)
        self._loads = (
            system.sites.forces
            / system.scales[:, None]
            / np.where(system.elastic.case_sizes, system.elastic.case_sizes, 1.0)
        )
        self._start_at(Stage.intact(system))

    def rate(self, stage: Stage) -> Rating | None:
        """None if a margin hardly varies, so that it must be formed after all."""
        if stage.path and stage.path[:-1] == self._path:
            self._step_to(stage)
        else:
            self._start_at(stage)
        variances = _variances_of(self._margins)
        np.maximum(self._sizes, variances, out=self._sizes)
        if self._has_flat_mechanism or (variances <= _CANCELLED * self._sizes).any():
            return None
        betas = self._betas.copy()
        betas[self._both_senses.take(self._open, axis=0)] = self._margins[..., -1] / np.sqrt(variances)
        return Rating(betas, self._closes.copy(), self._marks.copy())

    def _start_at(self, stage: Stage) -> None:
        self._path: Path = stage.path
        failed = np.array(stage.released.order, dtype=np.intp)
        closes = stage.released.determinate
        is_open = ~closes
        closes[failed] = is_open[failed] = False
        senses = np.array([step.sense for step in stage.path])
        own = failed + self._count * (senses < 0)
        #: The elements that can fail without making a mechanism, in no order.
        self._open = is_open.nonzero()[0]
        weights = stage.released.influence_on(self._open) * senses
        rows = self._both_senses[self._open]
        #: Their margins at this stage, as in ``_intact``: (open, 2, dimension + 1).
        self._margins = self._intact[rows] - _SENSES[:, None] * (weights @ self._intact[own])[:, None]
        #: The size of the terms of each one's variance: (open, 2).
        self._sizes = self._variances[rows] + (weights**2 @ self._variances[own])[:, None]
        # The rating of all the other elements.
        self._betas = np.full(2 * self._count, np.inf)
        self._closes = np.zeros(2 * self._count, dtype=bool)
        self._marks = np.zeros(2 * self._count)
        self._has_flat_mechanism = False
        if closes.any():
            self._rate_mechanisms(stage, closes.nonzero()[0])

    def _step_to(self, stage: Stage) -> None:
        self._path = stage.path
        element, sense = stage.path[-1][:2]
        place = int((self._open == element).argmax())
        own = -sense * self._margins[place, int(sense < 0)]
        self._drop(place)
        places = stage.released.determinate[self._open].nonzero()[0]
        if len(places):
            self._rate_mechanisms(stage, self._open[places])
        for place in reversed(places.tolist()):
            self._drop(place)
        shares = stage.released.last_influence[self._open][:, None] * _SENSES
        if len(shares):  # in place, which takes a third of the time
            scipy.linalg.blas.dger(1.0, own, shares.ravel(), a=self._margins.reshape(-1, len(own)).T, overwrite_a=True)

    def _drop(self, place: int) -> None:
        """An element is no longer open. The last one takes its place, so that nothing else moves."""
        for array in (self._open, self._margins, self._sizes):
            array[place] = array[-1]
        self._open, self._margins, self._sizes = self._open[:-1], self._margins[:-1], self._sizes[:-1]

    def _rate_mechanisms(self, stage: Stage, closing: Indices) -> None:
        """Eq. 6: each hinge adds its margin in the sense that it turns."""
        self._closes[self._both_senses.take(closing, axis=0)] = True
        failed = np.fromiter(stage.released.order, np.intp)
        rates = -stage.released.influence_on(closing)
        scaled = rates * self._scales[failed] / self._scales[closing][:, None]
        turning = np.abs(scaled) > 1e-8
        turning_at = np.flatnonzero(turning.any(axis=0))
        hinges = failed[turning_at]
        scaled = scaled.take(turning_at, axis=1)
        work = self._loads.take(closing, axis=0) + scaled.dot(self._loads.take(hinges, axis=0))
        works = (np.abs(work).max(axis=1, initial=0.0) > 1e-8 * (1 + np.abs(scaled).sum(axis=1))).nonzero()[0]
        if not len(works):
            return
        rates = (rates * turning).take(works, axis=0).take(turning_at, axis=1)
        # (mechanisms, the sense of the last failure, hinges × the sense in which each turns)
        turns = np.maximum(rates[:, None, :, None] * _TURNS, 0.0).reshape(len(rates), 2, -1)
        both = self._both_senses.take(hinges, axis=0).ravel()
        last = self._both_senses.take(closing[works], axis=0)
        margins = self._intact.take(last, axis=0) + _product(turns, self._intact.take(both, axis=0))
        variances = _variances_of(margins)
        if (variances <= _CANCELLED * (self._variances[last] + turns**2 @ self._variances[both])).any():
            self._has_flat_mechanism = True
            return
        deviations = np.sqrt(variances)
        betas = margins[..., -1] / deviations
        self._betas[last] = betas
        self._marks[last] = (margins[..., :-1] @ self._mixing / deviations + betas).round(8)


def _product(stacked: Floats, matrix: Floats) -> Floats:
    """As one product, and not one for each of the stack."""
    return (stacked.reshape(2 * len(stacked), -1) @ matrix).reshape(len(stacked), 2, -1)


def _variances_of(margins: Floats) -> Floats:
    return np.asarray(np.vecdot(margins[..., :-1], margins[..., :-1]))
