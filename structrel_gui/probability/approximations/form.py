"""FORM for many margins at once: g(u) = a · x(L u) + c, and for some a further term h(x)."""

from collections.abc import Callable
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from ...arrays import Flags, Floats, Indices
from ..normal import FARTHEST
from ..variables.marginals import Marginals

#: A margin that keeps its sign this far out is taken never to change it.
OUT_OF_REACH = 30.0
_LONGEST_STEP = 4.0
_OFF_CENTRE = 0.05
# Curvature is held back from making the step's matrix singular.
_LEAST_STIFFNESS = 0.05
_SMALL_MATRIX = 12

_MOST_HALVINGS = 12

# A search that is slow to converge grows more careful after these many steps.
_MERIT_ALWAYS_AFTER = 12
_EXACT_MATRIX_AFTER = 15
# The moves along a curved margin are shortened, so that a search that swings over a kink settles.
_DAMPED_AFTER = 25
_DAMPING = 0.9
# After a step whose square is this small, what is left is far below any digit that is shown. A search that is still
# going late creeps along a valley in which the point moves but β no longer does.
_SETTLED = 1e-11
_SETTLED_LATE = 1e-5
_LATE = 40

#: h and ∂h/∂x of the margins with these indices, each at its own x.
FurtherTerm = Callable[[Indices, Floats], tuple[Floats, Floats]]


class DesignPoints(NamedTuple):
    points: Floats  # (margins, dimension)
    gradients: Floats  # ∂g/∂u there
    converged: Flags


class _Values(NamedTuple):
    g: Floats  # (margins,)
    gradient: Floats  # ∂g/∂u: (margins, dimension)
    second: Floats  # d²x/dz²: (margins, dimension)


class _Margins(NamedTuple):
    """Those whose search is still going."""

    marginals: Marginals
    directions: Floats | None
    further: FurtherTerm | None
    rows: Indices
    slopes: Floats
    constants: Floats

    def keep(self, which: Flags) -> "_Margins":
        return self._replace(rows=self.rows[which], slopes=self.slopes[which], constants=self.constants[which])

    def at(self, u: Floats) -> _Values:
        z = u if self.directions is None else np.clip(u @ self.directions, -FARTHEST, FARTHEST)
        x, first, second = self.marginals.expansion(z)
        g = np.vecdot(self.slopes, x) + self.constants
        gradient = self.slopes * first
        if self.further is not None:
            value, by_x = self.further(self.rows, x)
            g = g + value
            gradient = gradient + by_x * first
        if self.directions is not None:
            gradient = gradient @ self.directions
        return _Values(g, gradient, second)


def find_design_points(
    marginals: Marginals,
    directions: Floats | None,
    slopes: Floats,
    constants: Floats,
    start: Floats | None = None,
    most_steps: int = 300,
    further: FurtherTerm | None = None,
) -> DesignPoints:
    """min ½‖u‖² subject to g = 0, by Newton's method on the Lagrangian, with exact derivatives.

    ``directions`` is the symmetric L, or None for independent variables. A step is halved until it lowers the merit
    ½‖u‖² + 2 |λ| |g|. Rows that have converged, or that have gone out of reach, drop out.
    """
    # A search that starts on a plane of symmetry stays on it, and can end at a saddle point. Off it, it is repelled.
    off_centre = _OFF_CENTRE * np.cos(np.arange(1, slopes.shape[1] + 1) ** 2)
    u = np.tile(off_centre, (len(slopes), 1)) if start is None else start
    found = DesignPoints(np.empty(slopes.shape), np.empty(slopes.shape), np.zeros(len(slopes), dtype=bool))
    margins = _Margins(marginals, directions, further, np.arange(len(slopes)), slopes, constants)
    values = margins.at(u)
    multiplier: Floats = np.zeros(len(u))
    with np.errstate(all="ignore"):  # a gradient can underflow to zero; that row's NaN then ends it, unconverged
        for number in range(most_steps):
            step, multiplier = _newton_step(margins, u, values, multiplier, number)
            squares = np.vecdot(step, step)
            settled = squares <= (_SETTLED if number < _LATE else _SETTLED_LATE)
            going = ~settled & np.isfinite(squares) & (np.vecdot(u, u) < OUT_OF_REACH**2)
            g = values.g
            if not going.all():
                found.points[margins.rows] = u
                found.gradients[margins.rows] = values.gradient
                found.converged[margins.rows] = settled
                if not going.any():
                    return found
                margins = margins.keep(going)
                u, g, step, squares, multiplier = (part[going] for part in (u, g, step, squares, multiplier))

            longest = squares.max()
            if longest > _LONGEST_STEP**2:
                step *= np.minimum(_LONGEST_STEP / np.sqrt(squares), 1.0)[:, None]
            # Close to the solution the merit can refuse good Newton steps, so there it is not asked.
            if longest > 0.01 or number > _MERIT_ALWAYS_AFTER:
                u, values = _line_search(margins, u, g, step, multiplier, may_halve=squares > 1e-6)
            else:
                u = u + step
                values = margins.at(u)
    found.points[margins.rows] = u
    found.gradients[margins.rows] = values.gradient
    return found


def _newton_step(
    margins: _Margins, u: Floats, values: _Values, multiplier: Floats, number: int
) -> tuple[Floats, Floats]:
    """The step −W⁻¹ (u + λ ∇g), and the new λ with which it ends on the tangent plane."""
    g, gradient, second = values
    bends = multiplier[:, None] * margins.slopes * second
    along, pull = _solve(bends, margins.directions, gradient, u, exact=number > _EXACT_MATRIX_AFTER)
    multiplier = (g - np.vecdot(gradient, pull)) / np.vecdot(gradient, along)
    step = -(pull + multiplier[:, None] * along)
    if margins.further is not None and number > _DAMPED_AFTER:
        onto_surface = gradient * (-g / np.vecdot(gradient, gradient))[:, None]
        step = onto_surface + (step - onto_surface) * _DAMPING ** (number - _DAMPED_AFTER)
    return step, multiplier


def _line_search(
    margins: _Margins, u: Floats, g: Floats, step: Floats, multiplier: Floats, may_halve: Flags
) -> tuple[Floats, _Values]:
    """The next points, and the values there. The merit is doubled here: ‖u‖² + 4 |λ| |g|."""
    penalty = 4 * np.abs(multiplier)
    merit = (np.vecdot(u, u) + penalty * np.abs(g)) * (1 + 1e-9)
    trial = u + step
    values = margins.at(trial)
    for _ in range(_MOST_HALVINGS):
        is_worse = (np.vecdot(trial, trial) + penalty * np.abs(values.g) > merit) & may_halve
        if not is_worse.any():
            break
        step[is_worse] /= 2
        trial = u + step
        for part, anew in zip(values, margins.keep(is_worse).at(trial[is_worse]), strict=True):
            part[is_worse] = anew
    return trial, values


def _solve(bends: Floats, directions: Floats | None, gradient: Floats, u: Floats, exact: bool) -> tuple[Floats, Floats]:
    """W⁻¹ ∇g and W⁻¹ u for W = I + L diag(bends) L. With correlation, its diagonal serves for the first steps."""
    count, size = u.shape
    affordable_entries = 3e6 if exact else 2e4
    if directions is not None and count * size**2 < affordable_entries:
        matrices = (directions * bends[:, None]) @ directions + np.eye(size)
        both = _solve_stiffened(np.nan_to_num(matrices, posinf=1e300, neginf=-1e300), np.stack([gradient, u], axis=2))
        return both[..., 0], both[..., 1]
    diagonal = np.maximum(1 + (bends if directions is None else bends @ directions**2), _LEAST_STIFFNESS)
    return gradient / diagonal, u / diagonal


def _solve_stiffened(matrices: Floats, sides: Floats) -> Floats:
    """With each eigenvalue raised to the least stiffness. Cholesky's method shows quickly that none needs raising."""
    if matrices.shape[1] > _SMALL_MATRIX:
        with suppress(np.linalg.LinAlgError):
            np.linalg.cholesky(matrices - _LEAST_STIFFNESS * np.eye(matrices.shape[1]))
            return np.asarray(np.linalg.solve(matrices, sides), dtype=float)
    values, vectors = np.linalg.eigh(matrices)
    scaled = vectors / np.maximum(values, _LEAST_STIFFNESS)[:, None]
    return np.asarray(scaled @ (vectors.transpose(0, 2, 1) @ sides))
