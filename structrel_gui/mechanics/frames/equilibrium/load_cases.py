"""The right-hand side p of a frame's equilibrium. A load case is one variable's loads at a value of 1."""

from collections.abc import Sequence

import numpy as np

from ....arrays import Floats
from ....model.errors import ModelError, Ref
from ....model.message import Message
from ....model.schema import Model
from .basic_forces import BasicForces
from .degrees import Degrees
from .geometry import Geometry
from .span_loads import SpanLoads


def load_cases(model: Model) -> list[str | None]:
    """The variable of each case. The last has none, and holds the fixed loads."""
    return [*dict.fromkeys(load.variable for load in model.loads if load.variable), None]


def loads_and_settlements(
    geometry: Geometry, forces: BasicForces, degrees: Degrees, span_loads: SpanLoads, cases: Sequence[str | None]
) -> tuple[Floats, Floats]:
    """Forces, and displacements of the supports: each (degrees of freedom, cases)."""
    loads = np.zeros((degrees.count, len(cases)))
    settlements = np.zeros(loads.shape)
    # Views, since a large frame with a variable for each load has no room for copies.
    on_nodes, shifts = (
        table[: geometry.nodal].reshape(-1, geometry.width, len(cases)) for table in (loads, settlements)
    )
    _add_given_at_nodes(geometry, cases, on_nodes, shifts)
    if span_loads:
        loaded, of_terms, on_ends = span_loads.end_loads()
        entries = geometry.ends[loaded, :, None], np.arange(geometry.dimension), of_terms[:, None, None]
        np.add.at(on_nodes, entries, on_ends)
        moments = span_loads.moments_at(forces.span_members, forces.span_places)
        loads[degrees.kinks] = moments[np.arange(len(moments)), forces.span_planes]
    if forces.local_axials:
        members = np.array([member for member, _ in forces.local_axials])
        places = np.array([at for _, at in forces.local_axials])
        loads[degrees.stretches] = span_loads.axial_forces_at(members, places)
    inclined = (geometry.to_node_axes != np.eye(geometry.width)).any(axis=(1, 2))
    on_nodes[inclined] = geometry.to_node_axes[inclined] @ on_nodes[inclined]
    _check_resisted(geometry, degrees, loads)
    return loads, settlements


def _add_given_at_nodes(geometry: Geometry, cases: Sequence[str | None], forces: Floats, shifts: Floats) -> None:
    """Forces in global axes, and settlements in those of the supports: each (nodes, width, cases)."""
    case_of = {variable: case for case, variable in enumerate(cases)}
    rotations = geometry.width - geometry.dimension
    for load in geometry.model.loads:
        if load.node is None:
            continue
        components = (*load.vectors[0][: geometry.dimension], *load.turn[-rotations:])
        table = forces if load.kind == "force" else shifts
        table[geometry.node_index[load.node], :, case_of[load.variable]] += components


def _check_resisted(geometry: Geometry, degrees: Degrees, loads: Floats) -> None:
    unresisted = ~degrees.exists & ~degrees.supported & loads.any(axis=1)
    if unresisted.any():
        index, degree = divmod(int(unresisted.argmax()), geometry.width)
        node = geometry.model.nodes[index].id
        axis = "xyz"[degree - geometry.width]
        template = "Node {node} carries a moment, but it is a pin that turns freely about {axis}."
        raise ModelError(Message(template, node=node, axis=axis), [Ref("node", node)])
