"""The map between physical variables and the normalized space, and margins as half-spaces in it."""

from collections.abc import Callable, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..arrays import Floats, Indices, blocks
from ..model.schema import Variable
from .variables.correlation import grouped_root
from .variables.grouped import GroupedMatrix

# A mean or deviation below this share of a margin's terms is their cancellation's round-off.
_CANCELLED = 1e-11
# An eigenvalue of the correlations' root below this is zero.
_SINGULAR = 1e-6


class Planes(NamedTuple):
    """Linear margins M = β − α·u. ``alphas`` (margins, dimension) has unit rows, or zero rows where β is ±∞."""

    betas: Floats
    alphas: Floats

    @classmethod
    def joined(cls, parts: Sequence["Planes"]) -> "Planes":
        if not parts:
            return cls(np.zeros(0), np.zeros((0, 0)))
        return cls(np.concatenate([part.betas for part in parts]), np.concatenate([part.alphas for part in parts]))

    @classmethod
    def through(cls, point: Floats) -> "Planes":
        """The plane whose design point this is."""
        distance = float(np.linalg.norm(point))
        return cls(np.array([distance]), point[None] / (distance or 1.0))

    def pick(self, which: object) -> "Planes":
        """By indices or by flags."""
        index = np.asarray(which)
        if not index.size:  # an empty list would be taken for floats
            index = np.zeros(0, dtype=int)
        return Planes(self.betas[index], self.alphas[index])

    def correlations(self) -> Floats:
        return np.clip(self.alphas @ self.alphas.T, -1.0, 1.0)


class NormalSpace:
    """x = μ + T u, where u is standard normal and has one axis for each variable that is not constant.

    A margin is a *row*: its coefficients on the variables, then its constant term.
    """

    #: A margin is exactly its plane.
    is_linear = True

    def __init__(self, variables: Sequence[Variable], correlation: Floats | GroupedMatrix) -> None:
        self.means = np.array([*(variable.mean for variable in variables), 1.0])
        self.deviations = np.array([*(variable.deviation for variable in variables), 0.0])
        #: The variable of each axis.
        self.random = np.flatnonzero(self.deviations)
        self.axis_names = [variables[i].name for i in self.random.tolist()]
        self.dimension = len(self.random)
        among_random = GroupedMatrix.of(correlation).among(self.random)
        self._independent = among_random.is_identity
        self._root = among_random if self._independent else grouped_root(among_random)
        self._sizes = np.abs(self.means) + self.deviations
        # A slice copies nothing, and as a rule no variable is constant.
        is_unbroken = self.dimension == 0 or self.random[-1] == self.dimension - 1
        self._axes = slice(self.dimension) if is_unbroken else self.random

    @property
    def directions(self) -> Floats:
        """Row i is the direction in which variable ``axis_names[i]`` grows: (dimension, dimension)."""
        return self._root.dense

    def correlated(self, u: Floats) -> Floats:
        """z, each variable's own standard normal value."""
        return u if self._independent else u @ self._root

    def derivatives(self, u: Floats) -> tuple[Floats, Floats]:
        """dx/dz and d²x/dz² of the random variables at one point."""
        return self.deviations[self.random], np.zeros(self.dimension)

    def slopes(self, row: Floats, u: Floats) -> Floats:
        """∂M/∂x of one margin at one point: (variables,)."""
        return row[:-1]

    def tangent(self, row: Floats, u: Floats) -> Floats:
        """∂M/∂u of one margin at one point."""
        return self.correlated(self.slopes(row, u)[self.random] * self.derivatives(u)[0])

    def hessian(self, row: Floats, u: Floats) -> Floats:
        return np.asarray(self.directions * (row[self.random] * self.derivatives(u)[1]) @ self.directions)

    def regions(self, rows: Floats, planes: Planes) -> Planes:
        """Planes through all the likely parts of these margins' failure sets, given their own planes."""
        return planes

    def secant(self, reach: Floats) -> "NormalSpace":
        """Normal variables that agree with these at z = 0 and at z = ``reach``."""
        return self

    def physical(self, u: Floats) -> Floats:
        """Points (…, dimension) as values (…, variables + 1) that a row multiplies."""
        x = np.zeros((*u.shape[:-1], len(self.means)))
        x[..., self._axes] = self.deviations[self._axes] * self.correlated(u)
        x += self.means
        return x

    def gradients(self, rows: Floats) -> Floats:
        """∂M/∂u of rows (margins, variables + 1): (margins, dimension)."""
        return self.correlated(rows[:, self._axes] * self.deviations[self._axes])

    def rows_of(self, affine: Floats) -> Floats:
        """The rows of functions given as (count, dimension + 1): their gradients in u, then their values at u = 0."""
        rows = np.zeros((len(affine), len(self.means)))
        rows[:, self.random] = affine[:, :-1] @ self.undo_directions / self.deviations[self.random]
        rows[:, -1] = affine[:, -1] - rows @ self.means
        return rows

    @cached_property
    def undo_directions(self) -> Floats:
        if self._independent:
            return self.directions
        return self._root.mapped(lambda values: (values > _SINGULAR) / np.maximum(values, _SINGULAR)).dense

    def planes(self, rows: Floats) -> Planes:
        return self.mean_value_planes(rows)

    def betas(self, rows_of: Callable[[Indices], Floats], count: int) -> Floats:
        """Of so many margins, whose rows are made a block at a time, since all at once may not fit in memory."""
        parts = [self.planes(rows_of(block)).betas for block in blocks(count, len(self.means))]
        return np.concatenate([np.zeros(0), *parts])

    def mean_value_planes(self, rows: Floats) -> Planes:
        """β = mean / deviation and α = −gradient / deviation. A constant margin of exactly zero is safe."""
        gradients = self.gradients(rows)
        means = rows @ self.means
        deviations = np.sqrt(np.einsum("ij,ij->i", gradients, gradients))
        noise = self._round_off(rows)
        constant = deviations <= noise
        deviations[constant] = np.inf
        betas = np.where(constant, np.where(means >= -noise, np.inf, -np.inf), means / deviations)
        gradients /= -deviations[:, None]
        return Planes(betas, gradients)

    def _round_off(self, rows: Floats) -> Floats:
        """The size below which each margin's value or deviation cannot be told from zero."""
        return np.asarray(_CANCELLED * (np.abs(rows) @ self._sizes))
