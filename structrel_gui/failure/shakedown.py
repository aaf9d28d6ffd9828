"""Failure to shake down, with the interface that collapse has: its modes are cycles of plastic deformation."""

import numpy as np

from ..arrays import Flags, Floats
from ..mechanics.shakedown import ShakedownAnalysis, load_envelope
from ..model.errors import ModelError
from .mechanisms import Governing, KnownMechanisms
from .system import FailureSystem


class KnownCycles(KnownMechanisms):
    def __init__(self, system: FailureSystem) -> None:
        if not system.model.has_load_ranges:
            raise ModelError("Shakedown needs a load that varies: give at least one load a range.")
        super().__init__(system)
        self._analysis = ShakedownAnalysis(system.structure, system.watched)
        envelope = load_envelope(system.structure, system.watched)
        self._middle = envelope.middle @ system.value_rows(envelope.middle_names)
        self._swing = np.abs(envelope.swing) @ system.value_rows(envelope.swing_names)

    def governing(self, x: Floats, strengths: Floats | float = 1.0) -> Governing:
        """By Koiter's theorem: each plastic deformation is driven by the elastic force at its worst in the cycle."""
        system, middle, swing = self.system, self._middle, self._swing * np.where(x < 0, -1, 1)
        lower, upper = (strengths * limit for limit in system.limits(x))
        factor, positive, negative = self._analysis.solve((middle - swing) @ x, (middle + swing) @ x, lower, upper)
        if positive is None or negative is None:
            return Governing(factor)
        resisting = positive @ system.positive + negative @ system.negative
        work = (positive - negative) @ middle + (positive + negative) @ swing
        alternating = np.minimum(positive, negative)
        if alternating.any():
            return Governing(factor, alternating, resisting, work, "alternating plasticity")
        return Governing(factor, positive - negative, resisting, work, "ratcheting")

    def undecided(self, x: Floats, forces: Floats | None = None) -> Flags:
        (lower, upper), swing = self.system.limits(x), np.abs(x) @ self._swing.T
        return ~self.limit.proves_safe(x @ self._middle.T, lower + swing, upper - swing)
