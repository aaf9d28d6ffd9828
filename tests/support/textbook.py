"""The textbook displacement method and limit analysis, which share no code with the engine."""

import numpy as np
from scipy.optimize import linprog


def limit_load_factor(model, values):
    """The static theorem as one LP over member end forces, built from each member's own equilibrium."""
    index, places = {n.id: i for i, n in enumerate(model.nodes)}, model.places()
    columns, bounds = [], []

    def capacity(entry):
        return None if entry is None else max(entry.factor * values.get(entry.variable, 1), 0)

    for member in model.members:
        start, end = (3 * index[node] for node in member.nodes)
        chord = np.subtract(places[member.nodes[1]], places[member.nodes[0]])
        axial, shear = chord / np.hypot(*chord), np.array([-chord[1], chord[0]]) / (chord @ chord)
        column = np.zeros(3 * len(index))
        column[start : start + 2], column[end : end + 2] = -axial, axial
        columns.append(column)
        if member.type == "bar":
            squash = capacity(member.compression_capacity or member.tension_capacity)
            bounds.append((-squash, capacity(member.tension_capacity)))
            continue
        bounds.append((None, None))
        for at, strength in zip((start, end), map(capacity, member.moment_capacity), strict=True):
            column = np.zeros(3 * len(index))
            column[start : start + 2], column[end : end + 2], column[at + 2] = shear, -shear, 1
            columns.append(column)
            bounds.append((None, None) if strength is None else (-strength, strength))
    matrix = np.column_stack([*columns, -_loads(model, values)])[~_held(model)]
    cost = np.append(np.zeros(len(columns)), -1)
    return -linprog(cost, A_eq=matrix, b_eq=np.zeros(len(matrix)), bounds=[*bounds, (0, None)]).fun


def _loads(model, values):
    index, loads = {n.id: i for i, n in enumerate(model.nodes)}, np.zeros((len(model.nodes), 3))
    for load in model.loads:
        loads[index[load.node]] += values.get(load.variable, 1) * np.array([load.fx, load.fy, load.moment])
    return loads.ravel()


def _held(model):
    return np.array([d in node.support for node in model.nodes for d in ("x", "y", "rotation")])


def solve(model):
    """Displacements and reactions (nodes, 3) at the means, for nodal loads and no releases."""
    index, sections = {n.id: i for i, n in enumerate(model.nodes)}, model.sections_by_name()
    size, places = 3 * len(index), model.places()
    stiffness = np.zeros((size, size))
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
    loads, held = _loads(model, {variable.name: variable.mean for variable in model.variables}), _held(model)
    free = ~held & (stiffness.diagonal() > 0)
    displacements = np.zeros(size)
    displacements[free] = np.linalg.solve(stiffness[np.ix_(free, free)], loads[free])
    return displacements.reshape(-1, 3), np.where(held, stiffness @ displacements - loads, 0).reshape(-1, 3)
