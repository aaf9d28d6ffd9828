"""How the members and springs deform under their basic forces: v = f s + v₀."""

import numpy as np
from scipy import sparse

from ....arrays import Floats
from ....model.schema import DIRECTIONS
from ..equilibrium.basic_forces import ABSENT, AXIAL, TORQUE
from ..equilibrium.matrix import Entries, assembled
from ..equilibrium.structure import Structure


def flexibility_matrix(structure: Structure) -> sparse.csr_array:
    """f. A beam's end moments have the block L/6EI [[2, 1], [1, 2]]."""
    rigidities = structure.rigidities
    per_rigidity = structure.lengths[:, None] / rigidities.bending
    return _block_diagonal(
        structure,
        axial=structure.lengths / rigidities.axial,
        bending=per_rigidity[:, :2] / 3,
        carry_over=0.5,
        torsion=per_rigidity[:, -1],
        springs=1 / _spring_stiffnesses(structure),
    )


def stiffness_matrix(structure: Structure) -> sparse.csr_array:
    """The inverse of f, but for the stations, which have none. An end has 4EI/L, or 3EI/L if the other is released."""
    rigidities = structure.rigidities
    both_held = (structure.moment_slots != ABSENT).all(axis=2)
    per_length = rigidities.bending / structure.lengths[:, None]
    return _block_diagonal(
        structure,
        axial=rigidities.axial / structure.lengths,
        bending=np.where(both_held, 4, 3) * per_length[:, :2],
        carry_over=-0.5,
        torsion=per_length[:, -1],
        springs=_spring_stiffnesses(structure),
    )


def span_deformations(structure: Structure) -> sparse.csr_array:
    """The part of v₀ that the loads along members cause: (basic forces, cases)."""
    members, cases, bent = structure.span_loads.end_rotations()
    rotations = bent / structure.rigidities.bending[members, :2, None]
    entries = Entries(structure.moment_slots[members].ravel(), np.repeat(cases, 2 * bent.shape[1]), rotations.ravel())
    return assembled((len(structure.basic_forces), len(structure.cases)), [entries])


def imposed_deformations(structure: Structure) -> Floats:
    """The part of v₀ that temperature, lack of fit and settlement cause: (basic forces, cases).

    An even curvature κ turns each end of a beam by κL/2 from its chord.
    """
    imposed = np.zeros((len(structure.basic_forces), len(structure.cases)))
    stretches, curvatures = structure.imposed_strains
    imposed[structure.slots[:, AXIAL]] = stretches
    end_rotations = curvatures * structure.lengths[:, None] / 2
    for moments in structure.moment_slots[:, 0].T:
        is_held = moments != ABSENT
        imposed[moments[is_held]] = end_rotations[is_held]
    if structure.settlements.any():
        imposed[structure.spring_forces] = structure.settlements[structure.spring_degrees]
        imposed -= structure.equilibrium.T @ (structure.settlements * structure.degrees.supported[:, None])
    return imposed


def initial_deformations(structure: Structure) -> Floats:
    """v₀: (basic forces, cases)."""
    return np.asarray(span_deformations(structure).toarray() + imposed_deformations(structure))


def _spring_stiffnesses(structure: Structure) -> Floats:
    stiffnesses = []
    for degree in structure.spring_degrees.tolist():
        node, axis = divmod(degree, structure.width)
        direction = structure.directions[axis]
        stiffnesses.append(structure.model.nodes[node].springs[DIRECTIONS.index(direction)])
    return np.array(stiffnesses)


def _block_diagonal(
    structure: Structure, axial: Floats, bending: Floats, carry_over: float, torsion: Floats, springs: Floats
) -> sparse.csr_array:
    """``bending`` (members, planes) is each end's own term, and ``carry_over`` times that couples the two ends."""
    start, end = structure.moment_slots.reshape(-1, 2).T
    axial_forces = structure.slots[:, AXIAL]
    torques = structure.slots[:, TORQUE:].ravel()  # none in the plane
    direct = bending.ravel()
    entries = [
        Entries(axial_forces, axial_forces, axial),
        Entries(start, start, direct),
        Entries(end, end, direct),
        Entries(start, end, carry_over * direct),
        Entries(end, start, carry_over * direct),
        Entries(torques, torques, torsion[: len(torques)]),
        Entries(structure.spring_forces, structure.spring_forces, springs),
    ]
    size = len(structure.basic_forces)
    return assembled((size, size), entries)
