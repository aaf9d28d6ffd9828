"""Failure to shake down, with the interface that collapse has: its modes are cycles of plastic deformation."""

from collections.abc import Generator

import numpy as np
from scipy.special import ndtr

from ...arrays import Floats
from ...mechanics.frames.plastic.shakedown import ShakedownAnalysis, load_ranges
from ...model.errors import ModelError
from ..frames.system import FailureSystem
from .fields import DenseField, Field, RatedField
from .fitted_field import stand_in_space
from .mechanisms import Balanced, Governing, KnownMechanisms
from .static_bound import BRIEF, THOROUGH, Effort, optimised_field

# A load's variable that is less likely than this to change its sign is taken to keep it.
_NEVER_REVERSES = 1e-20


class KnownCycles(KnownMechanisms):
    """The elastic forces range over middle ± Σ |swing of each group of loads|."""

    can_combine = False

    def __init__(self, system: FailureSystem) -> None:
        if not system.model.has_load_ranges:
            raise ModelError("Shakedown needs a load that varies: give at least one load a range.")
        super().__init__(system)
        self._analysis = ShakedownAnalysis(system.structure, system.limited)
        ranges = load_ranges(system.structure)
        forces = system.limited.matrix @ ranges.elastic.forces
        values = system.value_rows(ranges.variables)
        # A random stiffness adds a self-stress to the middle, which the residual forces can undo.
        self._middle = forces[:, ranges.middles] @ values
        moving = np.flatnonzero(ranges.elastic.case_sizes[ranges.swings])
        self._values = values[moving]
        #: (groups, elements, variables + 1)
        self._swings = np.zeros((len(moving), *self._middle.shape))
        for swing, group in zip(self._swings, moving.tolist(), strict=True):
            swing += np.outer(forces[:, ranges.swings[group]], values[group])
            if (added := system.added_swings.get(ranges.swings[group])) is not None:
                swing += system.limited.matrix @ added.forces @ system.rows(added.quantities)

    def governing(self, x: Floats, strengths: Floats | float = 1.0) -> Governing:
        """By Koiter's theorem: each plastic deformation is driven by the elastic force at its worst in the cycle."""
        system = self.system
        middle = self._middle
        swing = self._swing_at(x)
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

    def safe_field(
        self, strengths: Floats | float = 1.0, effort: Effort = THOROUGH
    ) -> Generator[None, None, DenseField]:
        """By Melan's theorem. A swing is linear only while no load changes its sign, so there is a set of margins for
        the usual signs, for each load reversed, and for all reversed."""
        system = self.system
        usual = np.where(self._values @ system.means < 0, -1.0, 1.0)[:, None] * self._values
        typical = system.means + system.space.deviations * usual.sum(axis=0)
        reversible = usual[ndtr(-system.space.planes(usual).betas) > _NEVER_REVERSES].any(axis=0)
        reversals = list(np.diag(reversible)[reversible])
        if len(reversals) > 1:
            reversals.append(reversible)
        swing = self._swing_at(typical)
        positive, negative = (np.reshape(strengths, (-1, 1)) * rows for rows in (system.positive, system.negative))
        basis = self.limit.self_stresses
        forces = yield from optimised_field(system, basis, self._middle, positive - swing, negative - swing, effort)
        swings = [swing, *(self._swing_at(np.where(reversed_, -typical, typical)) for reversed_ in reversals)]
        margins = [rows - each for each in swings for rows in (positive - forces, negative + forces)]
        return DenseField(forces, np.concatenate(margins))

    def guiding_field(self) -> Generator[None, None, RatedField]:
        return RatedField((yield from self.safe_field(effort=BRIEF)), stand_in_space(self.system))

    def balanced(self, x: Floats, field: Field | None = None, strengths: Floats | float = 1.0) -> Balanced:
        lower, upper = (strengths * limit for limit in self.system.limits(x))
        swing = sum((np.abs(x @ rows.T) for rows in self._swings), np.zeros(lower.shape))
        middle = x @ self._middle.T if field is None else field.forces_at(x)
        return Balanced(middle, lower + swing, upper - swing)

    def _swing_at(self, x: Floats) -> Floats:
        """Σ |swing| as rows, with the signs that hold at the values x."""
        return np.asarray(np.einsum("ge,gev->ev", np.where(self._swings @ x < 0, -1.0, 1.0), self._swings))
