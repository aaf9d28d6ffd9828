"""A structure without one of its members, and how many forces a structure has to spare."""

from typing import NamedTuple

import numpy as np

from ....model.errors import ModelError
from ....model.schema import Load, Model
from ..equilibrium.span_loads import SpanLoads
from ..equilibrium.structure import Structure
from .free_motion import factorised
from .solution import ElasticSolution

# Work below this share of what the same loads and motion could do is round-off.
_NO_WORK = 1e-8
# A self-stress of unit size whose reactions are below this has none.
_NO_REACTION = 1e-8


class Remainder(NamedTuple):
    #: None if it cannot stand under its loads at all.
    model: Model | None
    is_free_to_move: bool


_FALLS = Remainder(None, is_free_to_move=True)


def without_member(structure: Structure, index: int) -> Remainder:
    """The member's loads pass to its nodes, and its weight goes with it."""
    model = structure.model
    lost = model.members[index]
    members = [member for member in model.members if member is not lost]
    passed_on = loads_passed_to_nodes(structure, index)
    bare_nodes = set(lost.nodes) - {node for member in members for node in member.nodes}
    if not members or any(load.node in bare_nodes for load in passed_on):
        return _FALLS
    rest = model.but(members=members, loads=[load for load in model.loads if load.member != lost.id] + passed_on)
    held, is_free_to_move = standing(rest)
    if held is None:
        return _FALLS
    return Remainder(held.but(loads=[load for load in held.loads if load.node not in bare_nodes]), is_free_to_move)


def standing(rest: Model) -> Remainder:
    """A motion on which no load does work is held by a support that stays unloaded, so that it can be analysed."""
    try:
        damaged = Structure(rest, {})
    except ModelError:  # a load on a node that nothing holds
        return _FALLS

    factors = factorised(damaged)
    motions = factors.free_motions()
    loads = damaged.scaled(damaged.loads)
    greatest_work = np.outer(np.abs(motions).sum(axis=1), np.abs(loads).sum(axis=0))
    if (np.abs(motions @ loads) > _NO_WORK * greatest_work).any():
        return _FALLS

    nodes = list(rest.nodes)
    for degree in damaged.free[factors.loose_degrees].tolist():
        node, axis = divmod(degree, damaged.width)
        nodes[node] = nodes[node].but(support=(*nodes[node].support, damaged.directions[axis]))
    return Remainder(rest.but(nodes=nodes), is_free_to_move=len(motions) > 0)


def loads_passed_to_nodes(structure: Structure, index: int) -> list[Load]:
    model = structure.model
    member = model.members[index]
    on_member = [load for load in model.loads if load.member == member.id]
    span_loads = SpanLoads(model, on_member, structure.cases, structure.lengths, structure.axes)
    by_case = span_loads.end_loads().summed(len(model.members), len(structure.cases))[index]
    return [
        Load(node=node, variable=variable, **dict(zip(("fx", "fy", "fz"), force, strict=False)))
        for variable, at_ends in zip(structure.cases, by_case, strict=True)
        for node, force in zip(member.nodes, at_ends.tolist(), strict=True)
        if any(force)
    ]


def indeterminacy(elastic: ElasticSolution) -> dict[str, dict[str, int]]:
    """By count, unknown forces less equations. By rank, the self-stresses; the external ones have reactions."""
    structure = elastic.structure
    held = np.flatnonzero(structure.degrees.supported & structure.degrees.exists)
    reactions = structure.equilibrium[held] @ (structure.force_scales[:, None] * elastic.self_stresses)
    reactions[structure.degrees.turns[held]] /= structure.typical_length
    reactions = np.vstack([reactions, elastic.self_stresses[structure.spring_forces]])
    with_reactions = int(np.linalg.matrix_rank(reactions, _NO_REACTION)) if reactions.size else 0
    spare_forces = len(structure.basic_forces) - len(structure.free)
    return {
        "count": _split(total=spare_forces, external=len(reactions) - structure.width),
        "rank": _split(total=elastic.redundancy, external=with_reactions),
    }


def _split(total: int, external: int) -> dict[str, int]:
    return {"total": total, "external": external, "internal": total - external}
