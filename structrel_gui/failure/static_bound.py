"""Upper bounds on the probability of collapse of a ductile structure, from the static theorem.

Forces in equilibrium that stay within every capacity prove the structure safe. So for any balanced force field,
collapse implies that one of its margins R⁺ − S and R⁻ + S is negative, and their union bounds Pf from above.
"""

from collections.abc import Generator

import numpy as np
from scipy.optimize import minimize
from scipy.special import log_ndtr, logsumexp

from ..arrays import Floats
from .system import FailureSystem

# The optimum has margins of no mean and no deviation, where β is not smooth. Each round blurs them less.
_BLURS = (0.3, 0.1, 0.03, 0.01)


def optimised_field(system: FailureSystem, self_stresses: Floats, steps: int = 60) -> Generator[None, None, Floats]:
    """The field S = S_el + G (y₀ + Y u) that minimises log Σ Φ(−βᵢ), found by L-BFGS with the exact gradient.

    ``self_stresses`` is G, orthonormal in scaled forces. Yields between rounds of ``steps`` iterations.
    """
    if not self_stresses.size or not system.space.dimension:
        return system.forces
    # Any field is valid, so other distributions may be stood in for by normal ones that match their dangerous tails.
    weakens = (system.positive + system.negative).any(axis=0) | (system.means < 0)
    space, scales = system.space.secant(np.where(weakens, -2.0, 3.0)[system.space.random]), system.scales[:, None]

    def standardized(rows: Floats) -> Floats:
        return np.column_stack([space.gradients(rows), rows @ space.means]) / scales

    positive, negative = standardized(system.positive - system.forces), standardized(system.negative + system.forces)
    unit = float(np.median(np.linalg.norm(positive[:, :-1], axis=1))) or float(np.abs(positive).max()) or 1.0
    margins = np.stack([positive, negative]) / unit
    # A margin's β changes 1/β times as fast with its mean as with its deviation; this evens that out.
    stretch = np.append(np.ones(space.dimension), 3.0)
    signs = np.array([-1.0, 1.0])[:, None, None]

    def objective(flat: Floats, blur: float) -> tuple[float, Floats]:
        now = margins + signs * (self_stresses @ (flat.reshape(-1, space.dimension + 1) * stretch))
        deviations = np.sqrt(np.einsum("sij,sij->si", now[..., :-1], now[..., :-1]) + blur**2)
        betas = now[..., -1] / deviations
        total = logsumexp(log_ndtr(-betas))
        pull = np.exp(-0.5 * betas**2 - total) / (np.sqrt(2 * np.pi) * deviations)
        now *= (pull * betas / deviations)[..., None]
        now[..., -1] = -pull
        return float(total), ((self_stresses.T @ (now[1] - now[0])) * stretch).ravel()

    flat = np.zeros(self_stresses.shape[1] * (space.dimension + 1))
    best, lowest = system.forces, _log_sum(system, system.forces)
    for blur in _BLURS:
        options = {"maxiter": steps, "maxcor": 8, "ftol": 1e-6}
        flat = minimize(objective, flat, (blur,), "L-BFGS-B", jac=True, options=options).x
        added = unit * scales * (self_stresses @ (flat.reshape(-1, space.dimension + 1) * stretch))
        # Projected once more, so that the way back from u to x cannot spoil equilibrium.
        forces = system.forces + scales * (self_stresses @ (self_stresses.T @ (space.rows_of(added) / scales)))
        if (value := _log_sum(system, forces)) < lowest:
            best, lowest = forces, value
        yield
    return best


def _log_sum(system: FailureSystem, forces: Floats) -> float:
    return float(logsumexp(log_ndtr(-np.minimum(system.field_planes(forces).betas, 1e6))))
