"""The work equation of a mechanism, whose plastic deformation rates θ have one entry for each failure element."""

import math
from collections.abc import Sequence

import numpy as np
from scipy.linalg import lapack

from ...arrays import Floats
from ...mechanics.frames.elastic.response import mechanism_shape
from ...mechanics.frames.plastic.releases import DETERMINATE
from .elastic_system import ElasticSystem

# A hinge rotation or a load's work below this share of a mechanism's largest is round-off.
_ROUND_OFF = 1e-8
# A motion whose square misfit is below this fits together.
_IDLE = 1e-12
# Elements with pivots above this are far from being a mechanism.
_FIRM = 1e-5
# With fewer entries than this, a whole product is quicker than picking the rows that count.
_FEW_ENTRIES = 20_000


def _combined(rates: Floats, rows: Floats) -> Floats:
    """rates @ rows. In a large structure, few of the hinges turn."""
    if rows.size < _FEW_ENTRIES:
        return rates @ rows
    turning = np.flatnonzero(rates.reshape(-1, len(rows)).any(axis=0))
    return rates[..., turning] @ rows[turning]


def _null_vector(overlaps: Floats) -> Floats | None:
    """Of the length 1. As a rule all but the last element cannot move, and Cholesky's method then finds it quickly."""
    if len(overlaps) > 1:
        factor, others, failure = lapack.dposv(overlaps[:-1, :-1], -overlaps[:-1, -1])
        if not failure and factor.diagonal().min() ** 2 > _FIRM:
            motion = np.append(others, 1.0) / math.hypot(1.0, float(np.linalg.norm(others)))
            return motion if motion @ overlaps @ motion <= DETERMINATE else None
    values, vectors = np.linalg.eigh(overlaps)
    return vectors[:, 0] if values[0] <= DETERMINATE else None


class VirtualWork:
    def __init__(self, system: ElasticSystem) -> None:
        self._system = system

    def without_round_off(self, rates: Floats) -> Floats:
        """Rates (…, elements) with exact zeros where a hinge does not turn."""
        sizes = np.abs(rates) * self._system.scales
        largest = sizes.max(axis=-1, keepdims=True, initial=0.0)
        return np.where(sizes > _ROUND_OFF * largest, rates, 0.0)

    def of_loads(self, rates: Floats) -> Floats:
        """The loads' work on mechanisms (…, elements), as rows. By virtual work it is θ·S for any balanced S."""
        system = self._system
        if system.has_scattered_forces:
            work = _combined(rates, system.forces)
        else:
            work = system.rows_of_cases(_combined(rates, system.sites.forces))
        noise = _ROUND_OFF * (np.abs(rates) @ system.scales)[..., None] * system.load_sizes
        return np.where(np.abs(work) > noise, work, 0.0)

    def dissipation(self, rates: Floats) -> Floats:
        """Σ |θᵢ| Rᵢ as rows, each capacity in the sense in which its element deforms."""
        system = self._system
        forward = system.positive_terms.summed(np.maximum(rates, 0.0))
        return forward + system.negative_terms.summed(np.maximum(-rates, 0.0))

    def margin(self, rates: Floats) -> Floats:
        return self.dissipation(rates) - self.of_loads(rates)

    def central_load_factor(self, rates: Floats) -> float:
        """The factor on the mean loads at which the mechanism forms with mean capacities."""
        means = self._system.means
        work = float(self.of_loads(rates) @ means)
        if work <= 0 or rates[self._system.cracks].any():
            return math.inf
        return float(self.dissipation(rates) @ means) / work

    def is_simple(self, rates: Floats) -> bool:
        """Whether a mechanism has one degree of freedom, so that nothing can move once its widest hinge is held."""
        sizes = np.abs(rates) * self._system.scales
        others = np.flatnonzero(sizes > _ROUND_OFF * sizes.max(initial=0.0))
        if len(others) < 2:
            return True
        overlaps = self._system.sites.overlaps(others[others != sizes.argmax()])
        rank = lapack.dpstrf(overlaps, tol=DETERMINATE)[2]
        return bool(rank == len(overlaps) and overlaps.diagonal().min() > DETERMINATE)

    def simplest(self, rates: Floats, x: Floats) -> Floats:
        """A mechanism of one degree of freedom among these hinges, with no higher a load factor at the values x.

        While the hinges allow another motion on which the loads do no work, it is added, the way that dissipates
        less, until a hinge closes.
        """
        system = self._system
        if self.is_simple(rates):
            return self.without_round_off(rates)
        scaled = rates * system.scales
        lower, upper = system.limits(x)
        forces = system.forces_at(x) / system.scales
        dissipation = np.where(rates > 0, upper, lower) / system.scales
        while len(hinges := np.flatnonzero(np.abs(scaled) > _ROUND_OFF * np.abs(scaled).max())) > 1:
            work = forces[hinges] / (np.linalg.norm(forces[hinges]) or 1.0)
            values, vectors = np.linalg.eigh(system.sites.overlaps(hinges) + np.outer(work, work))
            if values[0] > _IDLE:
                break
            idle = vectors[:, 0] * (1 if dissipation[hinges] @ vectors[:, 0] >= 0 else -1)
            closing = idle / scaled[hinges]
            scaled[hinges] -= idle / (closing.max() if closing.max() > 0 else closing.min())
        return self.without_round_off(scaled / system.scales)

    def mechanism_among(self, elements: Sequence[int]) -> Floats | None:
        """The rates θ, with Gᵀθ = 0, at which these elements alone deform, the last positively. None if they cannot."""
        system = self._system
        if system.sites.ends_analysis[elements[-1]]:
            return None
        overlaps = system.sites.overlaps(np.array(elements))
        motion = _null_vector(overlaps)
        if motion is None:
            return None
        rates = np.zeros(len(system.elements))
        rates[list(elements)] = motion * math.copysign(1, motion[-1])
        return self.without_round_off(rates / system.scales)

    def moves(self, rates: Floats, shape: Floats) -> bool:
        """False where a joint only spins."""
        return bool(np.abs(shape).max() > 1e-6 * np.abs(rates * self._system.scales).max())

    def shape(self, rates: Floats) -> Floats:
        """The displacement rates (members, points along each, axes) of a mechanism."""
        system = self._system
        return mechanism_shape(system.structure, system.sites.motion(rates), system.sites.imposed(rates))
