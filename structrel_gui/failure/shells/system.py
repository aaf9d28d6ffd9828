"""A shell made ready for reliability analysis. Each limit analysis gives a mechanism, whose margin is a row.

The row is the mechanism's dissipation, in N₀ = fy t and M₀ = fy t²/4 of each shell, less the work of the loads. So it
holds the derivatives of the load factor by every load, yield stress and thickness, without another analysis.
"""

import math
import threading
from itertools import product
from typing import NamedTuple, Self

import numpy as np

from ...arrays import Floats
from ...mechanics.shells.limit import ShellLimit
from ...mechanics.shells.mesh import ShellMesh
from ...model.checks import check_complete
from ...model.errors import ModelError
from ...model.message import Message
from ...model.records import Capacity
from ...model.schema import Model, Shell
from ...probability.transforms.derived import Law
from ..limit_states.mechanism import Kind
from ..variables.random_set import RandomSet
from ..variables.variable_set import VariableSet

_MOST_RANGES = 3


def _plastic_moment(yield_stress: Floats, thickness: Floats) -> Floats:
    return yield_stress * thickness * np.abs(thickness) / 4


_MEMBRANE = Law("The force per length at which the shell yields.", ("N_0 = f_y t",), ("fy", "t"), np.multiply)
_BENDING = Law(
    "The moment per length at which the shell yields.",
    ("M_0 = f_y t^2 / 4",),
    ("fy", "t"),
    _plastic_moment,
)


class ShellFlow(NamedTuple):
    """A mechanism, or a cycle of plastic deformation."""

    resisting: Floats
    work: Floats
    kind: Kind
    motion: Floats  # (nodes, 3)
    density: Floats  # of the dissipation: (cells,)

    @property
    def row(self) -> Floats:
        return self.resisting - self.work

    def factor_at(self, x: Floats) -> float:
        return float(self.resisting @ x / (self.work @ x)) if self.work @ x > 0 else math.inf


class ShellSystem(RandomSet):
    """Raises ModelError if the model cannot be analysed."""

    def __init__(self, model: Model, shakedown: bool = False) -> None:
        check_complete(model)
        self.model = model
        self.mesh = ShellMesh(model)
        self.is_shakedown = shakedown
        self._limit = ShellLimit(self.mesh)
        in_use = VariableSet(model)
        products = dict[object, list[Capacity]]()

        def terms_of(shell: Shell) -> list[Capacity]:
            stress = in_use.copy_of(shell.yield_stress, shell.name, shell.name)
            t = in_use.copy_of(shell.thickness, shell.name, shell.name)
            pair = stress, t
            if t.variable is None:
                return [*pair, *(stress.but(factor=stress.factor * size) for size in (t.factor, t.factor**2 / 4))]
            if pair not in products:
                laws = (("N0", _MEMBRANE), ("M0", _BENDING))
                products[pair] = [in_use.derive(f"{name}[{shell.name}]", law, stress, t) for name, law in laws]
            return [*pair, *products[pair]]

        terms = list(map(terms_of, model.shells))
        # The loads of one variable and one range move together.
        groups = list(dict.fromkeys((load.variable, load.range) for load in model.loads))
        super().__init__(in_use, [variable for variable, _ in groups])
        self._stresses, self._thicknesses, *self._strengths = (self.rows(column) for column in zip(*terms, strict=True))
        self.loads: Floats = np.column_stack(
            [sum(self.mesh.load_vector(p) for p in model.loads if (p.variable, p.range) == group) for group in groups]
        )
        self._corners = self._corners_of(groups) if shakedown else np.ones((1, len(groups)))

    @property
    def random_set(self) -> Self:
        return self

    @property
    def by_elements(self) -> None:
        return None

    def thicknesses(self, x: Floats) -> Floats:
        """Of each shell. Far out in a normal variable's tail it is kept above zero."""
        return np.maximum(self._thicknesses @ x, 1e-2 * (self._thicknesses @ self.means))

    def analyse(self, x: Floats, stop: threading.Event | None = None) -> ShellFlow | None:
        """None if the loads at these values do no work. ``stop`` cancels it from another thread."""
        mesh = self.mesh
        values = self.case_rows @ x
        own = self.thicknesses(x)
        thicknesses = own[mesh.owners]
        stresses = np.maximum(self._stresses @ x, 1e-3 * (self._stresses @ self.means))[mesh.owners]
        elastic = mesh.elastic(own, self.loads)[1] if self.is_shakedown else None
        at_corners = None if elastic is None else (self._corners * values) @ elastic.T
        flow = self._limit.solve(thicknesses, stresses, self.loads[mesh.free] @ values, at_corners, stop)
        if flow is None:
            return None
        work = (
            flow.motion @ self.loads[mesh.free]
            if elastic is None
            else ((flow.strains @ elastic) * self._corners).sum(axis=0)
        )
        work[np.abs(work * values) < 1e-4 * abs(work @ values) * (values != 0)] = 0.0
        parts = self._limit.dissipation(flow.strains, thicknesses)
        sizes = np.array([thicknesses, thicknesses**2 / 4]) * stresses
        whole = (parts * sizes).sum()
        net = (self._limit.dissipation(flow.strains.sum(axis=0)[None], thicknesses) * sizes).sum()
        kind: Kind = "collapse"
        if self.is_shakedown:
            kind = "ratcheting" if net > 0.1 * whole else "alternating plasticity"
        motion = mesh.by_node(flow.motion) * (kind != "alternating plasticity")
        # The largest displacement is 1, as in a work equation by hand.
        unit = float(np.linalg.norm(motion, axis=1).max()) or float(np.abs(work).max())
        resisting = sum(
            np.bincount(mesh.owners, part) @ rows for part, rows in zip(parts, self._strengths, strict=True)
        )
        density = np.bincount(mesh.cells, (parts * sizes).sum(axis=0)) / np.bincount(mesh.cells, mesh.areas)
        return ShellFlow(np.asarray(resisting) / unit, work @ self.case_rows / unit, kind, motion / unit, density)

    def yielding(self, flow: ShellFlow) -> tuple[str, ...]:
        """The shells that take a notable part of the dissipation."""
        shares = np.bincount(self.mesh.owners, flow.density[self.mesh.cells] * self.mesh.areas)
        return tuple(
            shell.name for shell, share in zip(self.model.shells, shares, strict=True) if share > 0.03 * shares.sum()
        )

    def driving(self, flow: ShellFlow, x: Floats) -> list[str]:
        """The loads that do a notable part of the work."""
        shares = flow.work * x / (flow.work @ x or 1.0)
        return [self.names[i] or "fixed loads" for i in np.argsort(-shares, kind="stable") if shares[i] > 0.1]

    def notes(self) -> list[str]:
        return [
            Message(
                "The figures are those of this mesh of {cells:,} cells; a finer one shows its error.",
                cells=self.mesh.cells[-1] + 1,
            )
        ]

    @staticmethod
    def _corners_of(groups: list[tuple[str | None, tuple[float, float] | None]]) -> Floats:
        """Each group's multiple at each corner of the loads' ranges: (corners, groups)."""
        moving = list(dict.fromkeys(variable or ends for variable, ends in groups if ends))
        if not 0 < len(moving) <= _MOST_RANGES:
            raise ModelError(
                Message(
                    "Shakedown of a shell needs from 1 to {most_ranges} variables whose loads have a range.",
                    most_ranges=_MOST_RANGES,
                )
            )
        return np.array(
            [
                [ends[sides[moving.index(variable or ends)]] if ends else 1.0 for variable, ends in groups]
                for sides in product((0, 1), repeat=len(moving))
            ]
        )
