"""The result of the method static, which each solver fills in as far as it can."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from ...failure.limit_states.mechanism import Kind
from ...model.json_data import IN_JSON_IF_SET, NOT_IN_JSON
from ..core.result import Result

if TYPE_CHECKING:
    from ...failure.samples.load_curve import LoadCurve
    from ...mechanics.frames.second_order.deflected import DeflectedState

#: The components at each node or in each member, by its id.
ById = dict[str, list[float]]


@dataclass(frozen=True)
class ShakedownMode:
    kind: Kind
    elements: Sequence[str]


@dataclass(frozen=True, kw_only=True)
class StaticResult(Result):
    method: str = "static"
    label: str = field(default="no probability", metadata=NOT_IN_JSON)
    meaning: str = "The elastic response and the load factor at collapse, with every variable at its mean."
    load_factor: float
    shakedown_factor: float | None = field(default=None, metadata=IN_JSON_IF_SET)
    shakedown_mode: ShakedownMode | None = field(default=None, metadata=IN_JSON_IF_SET)
    load_curve: LoadCurve | None = field(default=None, metadata=IN_JSON_IF_SET)
    #: In second-order theory, what first-order theory gives, and the elastic structure on its deflected shape.
    first_order_load_factor: float | None = field(default=None, metadata=IN_JSON_IF_SET)
    first_order_curve: LoadCurve | None = field(default=None, metadata=IN_JSON_IF_SET)
    deflected: DeflectedState | None = field(default=None, metadata=NOT_IN_JSON)
    reactions: ById
    displacements: ById
    member_forces: ById | None = field(default=None, metadata=IN_JSON_IF_SET)
    #: The reactions and the displacements end with moments and rotations.
    has_rotations: bool = field(metadata=NOT_IN_JSON)
