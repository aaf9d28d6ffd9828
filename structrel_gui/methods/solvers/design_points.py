"""What a search for design points is given, and the record of each point that it finds."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple, Self

import numpy as np

from ...arrays import Floats
from ...failure.formulas.design_points import FormulaPoint
from ...failure.formulas.system import FormulaSystem
from ...failure.limit_states.mechanism import Kind
from ...failure.variables.random_set import RandomSet
from ...model.json_data import IN_JSON_IF_SET
from ...probability.approximations.sorm import second_order_of
from ...probability.space import NormalSpace, Planes

# A point is hidden if another formula fails this share of the way nearer to the origin.
_JUST_INSIDE = 0.01


class BarrierSettings(NamedTuple):
    """γ, δ and ε of ``Barriers``, and the most design points to find."""

    gamma: float
    delta: float
    epsilon: float
    most_points: int


@dataclass(frozen=True)
class SpuriousPoint:
    """A search ended on a bulge, and not on the limit state."""

    kind: str = field(default="spurious", init=False)
    beta: float
    u: dict[str, float]

    @classmethod
    def at(cls, space: NormalSpace, point: Floats) -> Self:
        return cls(float(np.linalg.norm(point)), _by_axis(space, point))


@dataclass(frozen=True)
class Iteration:
    """One point on the way to a formula's design point."""

    u: dict[str, float]
    #: The margin there; of several in parallel, the greatest.
    g: float
    distance: float


@dataclass(frozen=True)
class DesignPoint:
    kind: Kind | Literal["formula"]
    elements: Sequence[str]
    #: Another mode fails there first.
    hidden: bool
    beta: float
    #: The second-order indices; None where the surface bends too sharply for the formula.
    breitung: float | None
    hohenbichler: float | None
    tvedt: float | None
    paraboloid: float | None
    curvatures: list[float]
    #: The point in the normalized space, and each variable's value there.
    u: dict[str, float]
    x: dict[str, float]
    iterations: list[Iteration] | None = field(default=None, metadata=IN_JSON_IF_SET)

    @classmethod
    def of_formula(cls, system: FormulaSystem, found: FormulaPoint) -> Self:
        space = system.space
        betas = found.second_order
        inside = system.least_margin((1 - _JUST_INSIDE) * found.point[None])[0]
        return cls(
            kind="formula",
            elements=[found.part.id],
            hidden=bool(found.beta > _JUST_INSIDE and inside < 0),
            beta=found.beta,
            breitung=betas["breitung"],
            hohenbichler=betas["hohenbichler"],
            tvedt=betas["tvedt"],
            paraboloid=betas["paraboloid"],
            curvatures=[] if found.curvatures is None else found.curvatures.tolist(),
            u=_by_axis(space, found.point),
            x=dict(zip(system.names[:-1], space.physical(found.point).tolist(), strict=False)),
            iterations=[
                Iteration(_by_axis(space, each.point), float(each.values.max()), float(np.linalg.norm(each.point)))
                for each in found.search.iterates
            ],
        )

    @classmethod
    def of_margin(
        cls, system: RandomSet, kind: Kind, elements: Sequence[str], row: Floats, plane: Planes, is_hidden: bool
    ) -> Self:
        point = plane.betas[0] * plane.alphas[0]
        betas, curvatures = second_order_of(system.space, row, plane)
        values = system.space.physical(point).tolist()
        return cls(
            kind=kind,
            elements=elements,
            hidden=is_hidden,
            beta=float(plane.betas[0]),
            breitung=betas["breitung"],
            hohenbichler=betas["hohenbichler"],
            tvedt=betas["tvedt"],
            paraboloid=betas["paraboloid"],
            curvatures=curvatures.tolist(),
            u=_by_axis(system.space, point),
            x={variable.name: value for variable, value in zip(system.variables, values, strict=False)},
        )


def _by_axis(space: NormalSpace, point: Floats) -> dict[str, float]:
    return dict(zip(space.axis_names, point.tolist(), strict=True))
