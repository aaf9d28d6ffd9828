"""Where the nodes and members of a frame are, and which way their axes point."""

import numpy as np

from ....arrays import Flags, Floats, Indices
from ....model.schema import Model
from ...axes import member_axes, support_axes


class Geometry:
    """Each node has ``width`` degrees of freedom, 3 or 6, in the axes of its support: translations, then rotations."""

    def __init__(self, model: Model) -> None:
        self.model = model
        self.node_index = {node.id: index for index, node in enumerate(model.nodes)}
        self.directions = model.directions
        self.width = len(self.directions)
        self.dimension = 3 if self.width == 6 else 2
        #: (nodes, axes)
        self.points: Floats = np.array([node.point for node in model.nodes])[:, : self.dimension]
        #: The start and the end node of each member: (members, 2).
        self.ends: Indices = np.array([[self.node_index[node] for node in member.nodes] for member in model.members])
        self.is_beam: Flags = np.array([member.type == "beam" for member in model.members])

        chords = self.points[self.ends[:, 1]] - self.points[self.ends[:, 0]]
        self.lengths: Floats = np.linalg.norm(chords, axis=1)
        self.typical_length = float(np.median(self.lengths))
        self.axes = member_axes(model, chords / self.lengths[:, None])
        #: (members, axes)
        self.tangents = self.axes[:, 0]
        #: The direction across each member in each plane of bending: (members, planes, axes).
        self.normals = self.axes[:, 1:]

        self.node_axes = support_axes(model, self.dimension)
        #: From global axes to each node's own: (nodes, width, width).
        self.to_node_axes = self._rotation_of_each_node()
        #: How many degrees of freedom the nodes have in all.
        self.nodal = self.width * len(self.points)

    def in_global_axes(self, values: Floats) -> Floats:
        """Values of all degrees of freedom as a (nodes, width) table."""
        by_node = values[: self.nodal].reshape(-1, self.width)
        return np.asarray(np.einsum("nij,ni->nj", self.to_node_axes, by_node))

    def shape(self, motion: Floats, offsets: Floats) -> Floats:
        """Displacements (members, points, axes) from the nodes' and from the offsets (members, points, planes)."""
        at_ends = motion[self.ends, : self.dimension]
        along = np.linspace(0, 1, offsets.shape[1])[:, None]
        of_chords = at_ends[:, :1] * (1 - along) + at_ends[:, 1:] * along
        return np.asarray(of_chords + offsets @ self.normals)

    def _rotation_of_each_node(self) -> Floats:
        translations = slice(self.dimension)
        rotations = slice(self.dimension, None)
        matrices = np.tile(np.eye(self.width), (len(self.points), 1, 1))
        matrices[:, translations, translations] = self.node_axes
        if self.dimension == 3:
            matrices[:, rotations, rotations] = self.node_axes
        return matrices
