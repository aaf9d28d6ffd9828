"""A rough β of a model with one more check turned on, where the members' own β cannot tell.

In a redundant structure one member's buckling or yielding need not be collapse, so the changed model is searched
briefly: from the baseline's likeliest failures, and from the first failures that the check adds.
"""

from collections import deque

import numpy as np

from ...arrays import Floats
from ...mechanics.frames.equilibrium.stations import FEWEST_DIVISIONS
from ...model.editing.remedies import Remedy
from ...model.errors import ModelError
from ...probability.space import Planes
from ..elements.kinds import YIELD
from ..frames.system import FailureSystem
from ..limit_states.mechanisms import KnownMechanisms
from ..stages.cache import StageCache
from ..stages.known_paths import KnownPaths
from .baseline import HIGHEST_BETA, Baseline, union_beta

_FROM_BASELINE = 3
_FROM_FIRST_FAILURES = 4
# Past these numbers of elements the search would take a notable share of the run.
_MOST_DUCTILE = 1200
_MOST_OTHERWISE = 150


def beta_with_remedy(baseline: Baseline, remedy: Remedy, of_members: float) -> float:
    """``of_members`` is the β if the members' first failure were collapse; it stands in where no search is made."""
    model = baseline.system.model
    is_ductile = baseline.system.is_ductile and not (remedy.buckling or remedy.weak_axis or remedy.beam_column)
    if len(baseline.system.elements) > (_MOST_DUCTILE if is_ductile else _MOST_OTHERWISE):
        return of_members
    try:
        system = FailureSystem(remedy.applied_to(model), None if model.is_second_order else FEWEST_DIVISIONS)
        first_failures = system.field_planes(system.forces)
        if not baseline.is_collapse:
            return union_beta(first_failures)
        if not system.space.dimension:
            return of_members
        directions = _starts(baseline, system, first_failures)
        reach = float(np.clip(baseline.beta, 0.5, HIGHEST_BETA))
        if model.is_second_order:
            return _with_other_modes(baseline, _peaks(system, reach * directions))
        if system.is_ductile:
            return _with_other_modes(baseline, _mechanisms(system, reach * directions))
        return min(baseline.beta, _nearest_collapse(system, directions, reach))
    except ModelError:  # too large, or a margin on which FORM does not converge
        return of_members


def _starts(baseline: Baseline, system: FailureSystem, first_failures: Planes) -> Floats:
    """Unit vectors in the changed model's space, which may have further axes."""
    same_axis = np.equal.outer(np.array(baseline.system.space.axis_names, dtype=object), system.space.axis_names)
    known = [failure.plane.alphas[0] @ same_axis for failure in baseline.failures[:_FROM_BASELINE]]
    old_ids = {element.id for element in baseline.system.elements if element.kind == YIELD}
    is_new = np.tile([element.id not in old_ids for element in system.elements], 2)
    added = first_failures.alphas[np.argsort(np.where(is_new, first_failures.betas, np.inf))[:_FROM_FIRST_FAILURES]]
    directions = np.array([*known, *added, *(first + added[0] for first in known)])
    directions = directions[np.unique(np.round(directions, 2) + 0.0, axis=0, return_index=True)[1]]
    return np.asarray(directions / np.maximum(np.linalg.norm(directions, axis=1, keepdims=True), 1e-9))


def _mechanisms(system: FailureSystem, starts: Floats) -> Planes:
    known = KnownMechanisms(system)
    for start in starts:
        known.descend(start)
    return known.planes()


def _peaks(system: FailureSystem, starts: Floats) -> Planes:
    from ..samples.second_order import SecondOrderSamples
    from ..second_order.known_peaks import KnownPeaks

    known = KnownPeaks(SecondOrderSamples(system))
    deque(known.search(starts), maxlen=0)
    return known.centres()


def _with_other_modes(baseline: Baseline, found: Planes) -> float:
    """A short search meets only a few of many equally likely modes, so the baseline's probability beyond its own
    first few is kept."""
    few = union_beta(Planes.joined([failure.plane for failure in baseline.failures[:_FROM_BASELINE]]))
    beta = union_beta(found)
    return min(beta, baseline.beta) if beta < few - 1.5 or few == np.inf else beta + min(baseline.beta - few, 0.0)


def _nearest_collapse(system: FailureSystem, directions: Floats, reach: float) -> float:
    """The distance to collapse along these directions, and along those of the paths that are met there."""
    paths = KnownPaths(StageCache(system))
    distances = _distances(paths, directions, reach)
    if distances.min() == np.inf:
        return np.inf
    nearest = np.argsort(distances)[:2]
    paths.learn(np.clip(distances[nearest], 0.0, reach)[:, None] * directions[nearest])
    if distances.min() <= 0:
        return min((float(path.parallel_system.betas.max()) for path in paths.found), default=0.0)
    towards_paths = np.array([path.centre.alphas[0] for path in paths.found]).reshape(-1, directions.shape[1])
    return float(min(distances.min(), _distances(paths, towards_paths, reach).min(initial=np.inf)))


def _distances(paths: KnownPaths, directions: Floats, reach: float) -> Floats:
    radii = np.linspace(0, reach, 9)
    factors = paths.load_factors((radii[:, None, None] * directions).reshape(-1, directions.shape[1]))
    excesses = (1 / np.maximum(factors, 1e-9) - 1).reshape(len(radii), len(directions))
    distances = np.full(len(directions), np.inf)
    for index in np.flatnonzero((excesses > 0).any(axis=0)):
        beyond = int((excesses[:, index] > 0).argmax())
        around = slice(max(beyond - 1, 0), beyond + 1)
        distances[index] = np.interp(0.0, excesses[around, index], radii[around])
    return distances
