"""A bounding rule for all the open branches at once, by the static theorem.

A pair probability does not fall along a path, so in a frame of several bays eq. 22 leaves countless orders of hinges
open, nearly all of which end in a mechanism that is selected already. Whatever else they lead to lies where no
selected mechanism forms, and yet every force field exceeds a capacity. Once that is rare, they can all be discarded.
"""

from collections.abc import Generator, Sequence
from typing import NamedTuple

import numpy as np

from ...arrays import Flags, Floats
from ...failure.frames.system import FailureSystem
from ...failure.limit_states.intersection import beyond_fitted_fields, draws_to_show, sampled_rest
from ...failure.limit_states.mechanism import Mechanism
from ...failure.limit_states.mechanisms import KnownMechanisms
from ...failure.modes import Mode
from ...probability.sampling.curved_union import cover_of_planes
from ...probability.space import Planes
from ...probability.unions.union import refine_union
from ..core.events import Event, Progress, last_of, quietly, reporting
from ..core.tree.mode_tree import ModeTree
from ..solvers.frames.mechanism_search import search_for

_TASK = "Bounding the open branches"
# For each stage of the search's budget: samples × elements, and limit analyses × elements.
_DRAWS = 8000
_ANALYSES = 100
# Up to this many elements, the budgets are the same.
_SMALL = 20
# Short rounds come first, since they find the likely mechanisms that are missing at little cost.
_FIRST_DRAWS = 500
_GROWTH = 4
# A full round is this many times as long as one without a hit would have to be, which leaves room for two hits.
_ROOM_FOR_HITS = 1.7


class Remainder(NamedTuple):
    #: The mechanisms that limit analysis found among the open branches.
    mechanisms: list[Mechanism]
    #: An upper limit on the probability of collapse by any that is neither selected nor among those.
    probability: float
    is_negligible: bool


def bound_remainder(
    system: FailureSystem, selected: Sequence[Mode], share: float, budget: int, seed: int
) -> Generator[Event, None, Remainder]:
    """Sample until the remainder is at most ``share`` of the selected mechanisms' union, or the budget is spent."""
    known = KnownMechanisms(system)
    field = yield from reporting(known.safe_field(), _TASK)
    cover = cover_of_planes(system.space.planes(field.margins))
    if cover is None:
        return Remainder([], 0.0, True)
    rng = np.random.default_rng(seed)
    size = max(len(system.elements), _SMALL)
    draws_left = budget * _DRAWS // size
    # Sampling passes over a likely mechanism that lies nearly behind others, which should be listed all the same.
    yield from quietly(search_for(known, ModeTree(system, lists=False), rng).run(), Progress(_TASK))
    most_analyses = known.limit_analyses + budget * _ANALYSES / size
    draws = _FIRST_DRAWS
    least = 1.0
    while True:
        planes = Planes.joined([mode.plane for mode in selected] + [mechanism.plane for mechanism in known.found])
        union = yield from last_of(refine_union(planes, 0.05, seed), _TASK)
        limit = share * union.pf
        draws = min(draws, draws_to_show(cover, limit / _ROOM_FOR_HITS, draws_left))
        if least <= limit or draws < 1 or known.limit_analyses >= most_analyses:
            return Remainder(known.found, least, least <= limit)
        rows = np.array([mode.row for mode in selected] + [mechanism.row for mechanism in known.found])

        def is_in_union(x: Floats, rows: Floats = rows) -> Flags:
            return np.asarray((x @ rows.T < 0).any(axis=1))

        is_in_rest = beyond_fitted_fields(known, field, is_in_union, most_analyses - known.limit_analyses, keeps=True)
        least = min(least, (yield from reporting(sampled_rest(cover, is_in_rest, draws, rng), _TASK)))
        draws_left -= draws
        draws *= _GROWTH
