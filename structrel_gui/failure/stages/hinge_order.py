"""The path to a known mechanism, worked out on its own hinges alone.

With Hⱼ the row of hinge j in the energy basis, its failure changes the margin of hinge i by the share (Hᵢ·Hⱼ)/(Hⱼ·Hⱼ)
of its own, and leaves of each Hᵢ the part at right angles to Hⱼ. So the margins along a path come from one QR
factorisation, and no stage of the whole structure is formed.
"""

import numpy as np
from scipy import linalg

from ...arrays import Floats, Indices
from ..frames.system import FailureSystem
from .paths import MOST_ORDERED, RatedPath
from .stage import Path, Step

# A mean or deviation below this share of the greatest is round-off.
_ROUND_OFF = 1e-11
# The others may make a mechanism without a hinge that turns by less than this share of the widest.
_HARDLY_TURNS = 1e-5


def path_by_hinges(system: FailureSystem, rates: Floats, most_ordered: int = MOST_ORDERED) -> Path | None:
    """The hinges that turn at these rates, in a likely order. More than ``most_ordered`` stand in the order of their
    first β. None unless the structure is plainly plastic, and only the last hinge makes the mechanism."""
    is_plain = system.is_ductile and not (len(system.cracks) or system.beam_columns)
    if not is_plain or not system.work.is_simple(rates):
        return None
    hinges = np.flatnonzero(rates)
    sizes = np.abs(rates[hinges]) * system.scales[hinges]
    if sizes.min() < _HARDLY_TURNS * sizes.max():
        return None
    senses = np.sign(rates[hinges])
    intact = _intact_margins(system, hinges, senses)
    margins = np.column_stack([system.space.gradients(intact), intact @ system.space.means])
    noise = _ROUND_OFF * np.abs(margins).max(axis=1)
    if 1 < len(hinges) <= most_ordered:
        order = _likely_order(margins, noise, senses[:, None] * system.sites.energy_rows(hinges))
    else:
        order = np.argsort(_betas(margins, noise), kind="stable")
    return tuple(map(Step, hinges[order].tolist(), senses[order].astype(int).tolist()))


def rated_by_hinges(system: FailureSystem, path: Path, rates: Floats) -> RatedPath:
    """Such a path, with the margin of each hinge as it fails."""
    margins = system.work.margin(rates / abs(rates[path[-1].element]))[None]
    if len(path) > 1:
        hinges = np.array([step.element for step in path[:-1]])
        senses = np.sign(rates[hinges])
        shares = _lower_factor(senses[:, None] * system.sites.energy_rows(hinges))
        intact = _intact_margins(system, hinges, senses)
        earlier = linalg.solve_triangular(shares / shares.diagonal(), intact, lower=True, check_finite=False)
        margins = np.vstack([earlier, margins])
    return RatedPath(path, margins, system.space.planes(margins))


def _intact_margins(system: FailureSystem, hinges: Indices, senses: Floats) -> Floats:
    capacities = np.where(senses[:, None] > 0, system.positive_terms.rows(hinges), system.negative_terms.rows(hinges))
    return np.asarray(capacities - senses[:, None] * system.force_rows(hinges))


def _lower_factor(rows: Floats) -> Floats:
    """The L of rows = L Q, where Q has orthonormal rows."""
    return np.asarray(np.linalg.qr(rows.T, mode="r")).T


def _likely_order(margins: Floats, noise: Floats, energy: Floats) -> Indices:
    """At each stage the lowest β. ``margins`` is (hinges, dimension + 1): each one's gradient in u, and its mean."""
    # Only the products of the rows with each other count, and those need no more columns than there are rows.
    margins = np.column_stack([_lower_factor(margins[:, :-1]), margins[:, -1]])
    energy = _lower_factor(energy)
    left = list(range(len(margins)))
    order = []
    while len(left) > 1:
        failed = left.pop(int(_betas(margins, noise)[left].argmin()))
        order.append(failed)
        coupling = energy @ energy[failed]
        shares = coupling[:, None] / (coupling[failed] or 1.0)
        margins -= shares * margins[failed]
        energy -= shares * energy[failed]
    return np.array(order + left)


def _betas(margins: Floats, noise: Floats) -> Floats:
    """Rounded, so that of two equal hinges the first fails first. A constant margin of zero is safe."""
    deviations = np.sqrt(np.vecdot(margins[:, :-1], margins[:, :-1]))
    means = margins[:, -1]
    betas = np.where(means >= -noise, np.inf, -np.inf)
    return np.divide(means, deviations, out=betas, where=deviations > noise).round(9)
