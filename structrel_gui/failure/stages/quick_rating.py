"""Every candidate's β at a stage of a ductile structure with normal variables, without forming any margin as a row.

Each margin of a stage is a sum of margins of the intact structure: its own, and those of the failed elements. So one
more failure changes the means and gradients of them all by a rank-one update. A mechanism's margin no longer changes
once an element can close it, so along a path each is worked out once.
"""

from typing import NamedTuple

import numpy as np

from ...arrays import Flags, Floats, Indices
from ...mechanics.frames.plastic.releases import add_outer
from ..frames.system import FailureSystem
from .stage import Path, Stage

# Below this share of its terms, a variance has lost too many digits.
_CANCELLED = 1e-12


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
        closing = np.flatnonzero(stage.released.determinate & self._is_open[0])
        if len(closing):
            self._rate_mechanisms(stage, closing)
        variances = _variances_of(self._margins)
        np.maximum(self._sizes, variances, out=self._sizes)
        is_open = self._is_open.ravel()
        if self._has_flat_mechanism or ((variances <= _CANCELLED * self._sizes) & is_open).any():
            return None
        betas = np.divide(self._margins[:, -1], np.sqrt(variances), out=self._betas.flatten(), where=is_open)
        return Rating(betas, self._closes.flatten(), self._marks.flatten())

    def _start_at(self, stage: Stage) -> None:
        self._path: Path = stage.path
        failed = np.array(stage.released.order, dtype=np.intp)
        senses = np.array([step.sense for step in stage.path])
        own = failed + self._count * (senses < 0)
        weights = stage.released.influence * senses
        shed = weights @ self._intact[own]
        #: As ``_intact``, at this stage.
        self._margins = self._intact + np.concatenate([-shed, shed])
        #: The size of the terms of each variance.
        self._sizes = self._variances + np.tile(weights**2 @ self._variances[own], 2)
        # These are (2, n). An element is open until it has failed, or its mechanisms have been rated.
        self._is_open = np.ones((2, self._count), dtype=bool)
        self._is_open[:, failed] = False
        self._closes = np.zeros((2, self._count), dtype=bool)
        self._betas = np.full((2, self._count), np.inf)
        self._marks = np.zeros((2, self._count))
        self._has_flat_mechanism = False

    def _step_to(self, stage: Stage) -> None:
        self._path = stage.path
        element, sense = stage.path[-1][:2]
        shares = sense * stage.released.influence[:, -1]
        own = self._margins[element + self._count * (sense < 0)].copy()
        add_outer(self._margins, np.concatenate([-shares, shares]), own)
        self._is_open[:, element] = False

    def _rate_mechanisms(self, stage: Stage, closing: Indices) -> None:
        """Eq. 6: each hinge adds its margin in the sense that it turns."""
        self._is_open[:, closing] = False
        self._closes[:, closing] = True
        failed = np.array(stage.released.order, dtype=np.intp)
        rates = -stage.released.influence[closing]
        scaled = rates * self._scales[failed] / self._scales[closing, None]
        sizes = np.abs(scaled)
        work = np.abs(self._loads[closing] + scaled @ self._loads[failed]).max(axis=1, initial=0.0)
        works = work > 1e-8 * (1 + sizes.sum(axis=1))
        if not works.any():
            return
        turning = sizes[works] > 1e-8
        hinges = turning.any(axis=0)
        closing = closing[works]
        rates = (rates[works] * turning)[:, hinges]
        turns = np.maximum([np.hstack([rates, -rates]), np.hstack([-rates, rates])], 0.0)
        both = np.concatenate([failed[hinges], failed[hinges] + self._count])
        last = closing + np.array([[0], [self._count]])
        margins = self._intact[last] + turns @ self._intact[both]
        variances = _variances_of(margins)
        if (variances <= _CANCELLED * (self._variances[last] + turns**2 @ self._variances[both])).any():
            self._has_flat_mechanism = True
            return
        deviations = np.sqrt(variances)
        betas = margins[..., -1] / deviations
        self._betas[:, closing] = betas
        self._marks[:, closing] = np.round(margins[..., :-1] @ self._mixing / deviations + betas, 8)


def _variances_of(margins: Floats) -> Floats:
    return np.asarray(np.vecdot(margins[..., :-1], margins[..., :-1]))
