"""Upper bounds on the probability of collapse of a ductile structure, from the static theorem.

Forces in equilibrium that stay within every capacity prove the structure safe. So for any balanced force field,
collapse implies that one of its margins R⁺ − S and R⁻ + S is negative, and their union bounds Pf from above.
"""

from collections.abc import Generator
from functools import partial
from typing import NamedTuple

import numpy as np
from scipy.special import log_ndtr

from ...arrays import Floats
from ...probability.approximations.descent import minimised
from ..frames.system import FailureSystem
from .fitted_field import stand_in_space

# The optimum has margins of no mean and no deviation, where β is not smooth. Each round blurs them less.
_BLURS = (0.3, 0.1, 0.03, 0.01)
_MOST_STEPS = 60
# Up to this many elements × variables, the rounds are judged by FORM, and beyond by the normal variables that stand in.
_MOST_FOR_FORM = 2000
# Beyond this many, only the last round is judged, which is nearly always the best.
_MOST_JUDGED_EACH_ROUND = 100_000


class Effort(NamedTuple):
    """The steps of each round: as many as this many multiplications allow."""

    work: float
    fewest_steps: int


#: For a field whose bound is the result.
THOROUGH = Effort(3e10, 20)
#: For a field that guides an audit.
BRIEF = Effort(3e7, 13)


def optimised_field(
    system: FailureSystem, self_stresses: Floats, elastic: Floats, upper: Floats, lower: Floats, effort: Effort
) -> Generator[None, None, Floats]:
    """The field S = S_el + G (y₀ + Y u) that minimises log Σ Φ(−βᵢ), found by L-BFGS with the exact gradient.

    ``self_stresses`` is G, orthonormal in scaled forces. S_el and the capacities in each sense have a row for
    each element.
    """
    if not self_stresses.size or not system.space.dimension:
        return elastic
    space = stand_in_space(system)
    scales = system.scales[:, None]

    def standardized(rows: Floats) -> Floats:
        return np.column_stack([space.gradients(rows), rows @ space.means]) / scales

    positive = standardized(upper - elastic)
    negative = standardized(lower + elastic)
    unit = float(np.median(np.linalg.norm(positive[:, :-1], axis=1))) or float(np.abs(positive).max()) or 1.0
    objective = _Objective(np.stack([positive, negative]) / unit, self_stresses)

    judge = system.space if system.space.is_linear or elastic.size <= _MOST_FOR_FORM else space

    def log_sum(forces: Floats) -> float:
        betas = judge.planes(np.concatenate([upper - forces, lower + forces])).betas
        return float(np.logaddexp.reduce(log_ndtr(-np.minimum(betas, 1e6))))

    best = elastic
    lowest = log_sum(elastic)
    redundants: Floats = np.zeros((self_stresses.shape[1], space.dimension + 1), dtype=np.float32)
    steps = int(np.clip(effort.work / (self_stresses.size * (space.dimension + 1)), effort.fewest_steps, _MOST_STEPS))
    for blur in _BLURS:
        redundants = yield from minimised(partial(objective, blur), redundants, steps)
        if blur != _BLURS[-1] and elastic.size > _MOST_JUDGED_EACH_ROUND:
            continue
        added = unit * (self_stresses @ (redundants * objective.stretch))
        # Projected once more, so that the way back from u to x cannot spoil equilibrium.
        forces = elastic + scales * (self_stresses @ (self_stresses.T @ space.rows_of(added)))
        if (value := log_sum(forces)) < lowest:
            best = forces
            lowest = value
        yield
    return best


class _Objective:
    """log Σ Φ(−βᵢ) and its gradient by the redundants. Single precision is twice as quick, and is enough here."""

    def __init__(self, margins: Floats, self_stresses: Floats) -> None:
        """The margins are (2, elements, dimension + 1): each one's gradient in u, and last its mean."""
        self._margins = margins.astype(np.float32)
        self._basis = self_stresses.astype(np.float32)
        self._now = np.empty_like(self._margins)
        #: A margin's β changes 1/β times as fast with its mean as with its deviation; this evens that out.
        self.stretch = np.append(np.ones(margins.shape[2] - 1), 3.0).astype(np.float32)

    def __call__(self, blur: float, redundants: Floats) -> tuple[float, Floats]:
        now = self._now
        added = self._basis @ (redundants * self.stretch)
        np.subtract(self._margins[0], added, out=now[0])
        np.add(self._margins[1], added, out=now[1])
        deviations = np.sqrt(np.vecdot(now[..., :-1], now[..., :-1]).astype(float) + blur**2)
        betas = now[..., -1] / deviations
        total = float(np.logaddexp.reduce(log_ndtr(-betas).ravel()))
        pull = np.exp(-0.5 * betas**2 - total) / (np.sqrt(2 * np.pi) * deviations)
        pull[pull < 1e-9 * pull.max()] = 0.0
        acting = np.flatnonzero(pull.any(axis=0))
        slopes = now[:, acting] * (pull * betas / deviations)[:, acting, None].astype(np.float32)
        slopes[..., -1] = -pull[:, acting]
        return total, (self._basis[acting].T @ (slopes[1] - slopes[0])) * self.stretch
