"""The equilibrium matrix B of a frame, and the rotations of its chords, which are assembled in the same way."""

from typing import NamedTuple

import numpy as np
from scipy import sparse

from ....arrays import Floats, Indices
from .basic_forces import AXIAL, TORQUE, BasicForces
from .degrees import Degrees
from .geometry import Geometry

_START = 0
_END = 1


class Entries(NamedTuple):
    """Some entries of a sparse matrix. The three are broadcast against each other."""

    rows: Indices
    columns: Indices
    values: Floats | float


def assembled(shape: tuple[int, int], entries: list[Entries]) -> sparse.csr_array:
    """The sum of the entries, without those of a force that is absent."""
    broadcast = [np.broadcast_arrays(*some) for some in entries]
    rows, columns, values = (np.concatenate(part) for part in zip(*broadcast, strict=True))
    kept = (rows >= 0) & (columns >= 0)
    return sparse.csr_array((values[kept], (rows[kept], columns[kept])), shape=shape)


def equilibrium_matrix(geometry: Geometry, forces: BasicForces, degrees: Degrees) -> sparse.csr_array:
    """B of B s = p: (degrees of freedom, basic forces), the supported ones included."""
    entries = [
        *_local_axial_equations(forces, degrees),
        *_station_equations(forces, degrees),
        Entries(forces.spring_degrees, forces.spring_forces, 1.0),
        *_between_ends(geometry, forces.slots[:, AXIAL], geometry.tangents),
    ]
    for plane in range(geometry.dimension - 1):
        entries += _end_moments(geometry, forces, plane)
    if geometry.dimension == 3:
        entries += _between_ends(geometry, forces.slots[:, TORQUE], geometry.tangents, are_moments=True)
    return assembled((degrees.count, len(forces.all)), entries)


def chord_rotation_matrix(geometry: Geometry, degrees: Degrees) -> sparse.csr_array:
    """How far each chord turns in each plane for each degree of freedom: (members × planes, degrees of freedom)."""
    planes = geometry.dimension - 1
    members = len(geometry.lengths)
    entries = []
    for plane in range(planes):
        chords = planes * np.arange(members) + plane
        across = geometry.normals[:, plane] / geometry.lengths[:, None]
        entries += [Entries(some.columns, some.rows, some.values) for some in _between_ends(geometry, chords, across)]
    return assembled((planes * members, degrees.count), entries)


def _local_axial_equations(forces: BasicForces, degrees: Degrees) -> list[Entries]:
    """N(ξ) − N = N₀(ξ)"""
    local = np.array(list(forces.local_axials.values()), dtype=np.intp)
    members = [member for member, _ in forces.local_axials]
    return [Entries(degrees.stretches, local, 1.0), Entries(degrees.stretches, forces.slots[members, AXIAL], -1.0)]


def _station_equations(forces: BasicForces, degrees: Degrees) -> list[Entries]:
    """M(ξ) − (1 − ξ) M_start − ξ M_end = M₀(ξ)"""
    start, end = forces.moment_slots[forces.span_members, forces.span_planes].T
    return [
        Entries(degrees.kinks, forces.span_forces, 1.0),
        Entries(degrees.kinks, start, forces.span_places - 1),
        Entries(degrees.kinks, end, -forces.span_places),
    ]


def _end_moments(geometry: Geometry, forces: BasicForces, plane: int) -> list[Entries]:
    """Each end moment acts on its own node, and through the shear M/L on both."""
    start, end = forces.moment_slots[:, plane].T
    normals = geometry.normals[:, plane]
    shear = normals / geometry.lengths[:, None]
    axis = np.cross(geometry.tangents, normals) if geometry.dimension == 3 else np.ones((len(shear), 1))
    return [
        *_between_ends(geometry, start, shear),
        *_between_ends(geometry, end, -shear),
        *_on_ends(geometry, _START, start, -axis, are_moments=True),
        *_on_ends(geometry, _END, end, axis, are_moments=True),
    ]


def _between_ends(geometry: Geometry, columns: Indices, vectors: Floats, are_moments: bool = False) -> list[Entries]:
    """A vector on the end of each member, and its opposite on the start."""
    on_start = _on_ends(geometry, _START, columns, -vectors, are_moments)
    return on_start + _on_ends(geometry, _END, columns, vectors, are_moments)


def _on_ends(geometry: Geometry, end: int, columns: Indices, vectors: Floats, are_moments: bool) -> list[Entries]:
    """A vector (members, its axes) in global axes on one end of each member."""
    nodes = geometry.ends[:, end]
    axes = slice(geometry.dimension, None) if are_moments else slice(geometry.dimension)
    components = np.einsum("mij,mj->im", geometry.to_node_axes[nodes, axes, axes], vectors)
    return [
        Entries(geometry.width * nodes + axis, columns, component)
        for axis, component in zip(range(geometry.width)[axes], components, strict=True)
    ]


def rescaled(matrix: sparse.csr_array, rows: Floats, columns: Floats | None = None) -> sparse.csr_array:
    """Each row and each column times its factor. Products with diagonal matrices take many times as long."""
    factors = np.repeat(rows, np.diff(matrix.indptr)) * (1.0 if columns is None else columns[matrix.indices])
    result = sparse.csr_array((factors * matrix.data, matrix.indices.copy(), matrix.indptr.copy()), shape=matrix.shape)
    result.eliminate_zeros()
    return result


def along_diagonal(block: Floats, count: int) -> sparse.csr_array:
    """So many copies of one block."""
    height, width = block.shape
    columns = width * np.repeat(np.arange(count), block.size) + np.tile(np.arange(width), count * height)
    parts = np.tile(block.ravel(), count), columns, width * np.arange(count * height + 1)
    return sparse.csr_array(parts, shape=(count * height, count * width))
