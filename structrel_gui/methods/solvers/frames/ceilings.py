"""Upper bounds on the Pf of a ductile structure, from a force field. They hold only with normal variables."""

from collections.abc import Callable, Generator

import numpy as np

from ....arrays import Flags, Floats
from ....failure.limit_states.fields import RatedField
from ....failure.limit_states.intersection import beyond_fitted_fields, draws_to_show, sampled_rest
from ....failure.limit_states.mechanisms import KnownMechanisms
from ....probability.unions.union import refine_union, union_probability
from ...core.events import Event, last_of, reporting
from .effort import batch_of, size_of
from .mechanism_search import BOUNDING

_FEW_MARGINS = 40
# The union of a field's margins is integrated for so many, and the probabilities of the others are added.
_MOST_MARGINS = 600
# Budgets, as samples × elements.
_DRAWS = 2e6
_LIMIT_ANALYSES = 2e4


def is_surely_above(rated: RatedField, probability: float) -> bool:
    """Whether the likeliest few of many margins show that their union is likelier than this."""
    if len(rated.betas) <= 2 * _FEW_MARGINS:
        return False
    few = union_probability(rated.likeliest(_FEW_MARGINS)[0], 0.01)
    return few.pf * (1 - 3 * few.cov) > probability


def ceiling_of(rated: RatedField, seed: int) -> Generator[Event, None, float]:
    """The probability that any of a field's margins fails."""
    planes, of_others = rated.likeliest(_MOST_MARGINS)
    upper = yield from last_of(refine_union(planes, 0.01, seed), BOUNDING)
    return min(upper.pf * (1 + 3 * upper.cov) + of_others, 1.0)


def beyond_union(
    known: KnownMechanisms,
    rated: RatedField,
    is_in_union: Callable[[Floats], Flags],
    aim: float,
    rng: np.random.Generator,
) -> Generator[Event, None, float]:
    """An upper limit on the probability that every force field exceeds a capacity outside the union.

    It has samples of its own, since the audit's were drawn until they looked good.
    """
    system = known.system
    cover = rated.cover()
    if cover is None:
        return 0.0
    draws = draws_to_show(cover, aim, _DRAWS / size_of(system))
    analyses = _LIMIT_ANALYSES / size_of(system)
    is_in_rest = beyond_fitted_fields(known, rated.field, is_in_union, analyses, system.surfaces.inner)
    sampling = sampled_rest(cover, is_in_rest, draws, rng, batch_of(system))
    return (yield from reporting(sampling, "Intersecting the force fields"))
