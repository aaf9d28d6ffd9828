"""The textbook displacement method, which shares nothing with the engine's force method."""

import numpy as np


def solve(model):
    """Displacements and reactions (nodes, 3) at the means, for nodal loads and no releases."""
    index, sections = {n.id: i for i, n in enumerate(model.nodes)}, model.sections_by_name()
    size, places = 3 * len(index), model.places()
    stiffness, loads = np.zeros((size, size)), np.zeros(size)
    for member in model.members:
        dx, dy = np.subtract(places[member.nodes[1]], places[member.nodes[0]])
        length, section = np.hypot(dx, dy), sections[member.section]
        local = np.zeros((6, 6))
        local[np.ix_([0, 3], [0, 3])] = section.E * section.A / length * np.array([[1, -1], [-1, 1]])
        if member.type == "beam":
            shape = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
            arms = np.array([1, length, 1, length])
            local[np.ix_([1, 2, 4, 5], [1, 2, 4, 5])] = section.E * section.I / length**3 * shape * np.outer(arms, arms)
        rotation = np.kron(np.eye(2), np.array([[dx, dy, 0], [-dy, dx, 0], [0, 0, length]]) / length)
        dofs = [3 * index[node] + k for node in member.nodes for k in range(3)]
        stiffness[np.ix_(dofs, dofs)] += rotation.T @ local @ rotation
    means = {variable.name: variable.mean for variable in model.variables}
    for load in model.loads:
        at = 3 * index[load.node]
        loads[at : at + 3] += means.get(load.variable, 1) * np.array([load.fx, load.fy, load.moment])
    held = np.array([d in node.support for node in model.nodes for d in ("x", "y", "rotation")])
    free = ~held & (stiffness.diagonal() > 0)
    displacements = np.zeros(size)
    displacements[free] = np.linalg.solve(stiffness[np.ix_(free, free)], loads[free])
    return displacements.reshape(-1, 3), np.where(held, stiffness @ displacements - loads, 0).reshape(-1, 3)
