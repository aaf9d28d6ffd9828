"""The geometry of a plane section through the origin of the normalized space."""

from dataclasses import dataclass

import numpy as np

from ...arrays import Floats
from ...probability.space import Planes

# Directions closer than this sine are one direction, and span no plane.
_PARALLEL = 0.02


@dataclass(frozen=True)
class Section:
    axes: Floats  # orthonormal rows, or a zero row where the space has no second direction: (2, dimension)
    sources: tuple[int, ...]  # which of the offered directions span it

    @classmethod
    def through(cls, directions: Floats) -> "Section":
        """The plane of the first direction and the next one that is not parallel to it."""
        axes: list[Floats] = []
        sources = []
        for index, direction in enumerate(directions):
            rest = direction - sum((axis @ direction) * axis for axis in axes)
            if len(axes) < 2 and (size := np.linalg.norm(rest)) > _PARALLEL:
                axes.append(rest / size)
                sources.append(index)
        return cls(np.array(axes + [np.zeros(directions.shape[1])] * (2 - len(axes))), tuple(sources))

    def normals(self, planes: Planes) -> Floats:
        """(margins, 2). A limit state is the line normal · v = β; a unit normal means that its design point is here."""
        return planes.alphas @ self.axes.T


def safe_polygon(normals: Floats, betas: Floats, reach: float) -> Floats:
    """The corners (n, 2) of the square |v| ≤ reach, cut down to normal · v ≤ β for every margin."""
    corners = reach * np.array([(-1.0, -1.0), (1.0, -1.0), (1.0, 1.0), (-1.0, 1.0)])
    for normal, beta in zip(normals, betas, strict=True):
        excess = corners @ normal - beta
        if (excess > 0).any():
            kept = []
            for i in range(len(corners)):
                if (excess[i - 1] > 0) != (excess[i] > 0):
                    kept.append(
                        corners[i - 1] + (corners[i] - corners[i - 1]) * excess[i - 1] / (excess[i - 1] - excess[i])
                    )
                if excess[i] <= 0:
                    kept.append(corners[i])
            corners = np.array(kept).reshape(-1, 2)
    return np.asarray(corners)
