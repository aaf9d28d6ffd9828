"""Failure modes, and the equations of their margins."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal

import numpy as np

from ..arrays import Floats
from ..probability.normal import FARTHEST
from ..probability.space import Planes
from .variables.random_set import RandomSet

if TYPE_CHECKING:
    from .formulas.design_points import FormulaPoint


@dataclass(frozen=True, eq=False)
class Mode:
    """One way for the system to fail: a mechanism with its own margin, or a path with its equivalent margin."""

    elements: tuple[str, ...]
    plane: Planes
    node: int  # where it ends in the failure tree
    parallel_system: Planes | None = None  # of a path: the margins that must all fail
    load_factor: float | None = None  # of a mechanism: the central one
    row: Floats | None = None  # its margin, unless that is an equivalent one
    #: In words. It is empty until the result is complete, unless its elements could not tell it.
    name: str = ""
    #: Its margin is not that of the facets on its path.
    is_on_true_surfaces: bool = False
    #: Of Pf, once the result is complete. Where several modes occur together, each takes an equal part.
    share: float | None = None
    #: In second-order theory: it ends with the structure unstable, before a mechanism is complete.
    is_unstable: bool = False
    #: Set where it is a design point of a formula, and no mode of the structure.
    formula: FormulaPoint | None = None

    @property
    def kind(self) -> Literal["mechanism", "path", "instability", "formula"]:
        if self.formula is not None:
            return "formula"
        if self.is_unstable:
            return "instability"
        return "mechanism" if self.parallel_system is None else "path"

    @property
    def key(self) -> object:
        """Equal for two ways to one and the same mode."""
        return self.elements if self.row is None else margin_key(self.row)

    @property
    def beta(self) -> float:
        return float(self.plane.betas[0])

    @property
    def has_design_point(self) -> bool:
        return abs(self.beta) < FARTHEST

    def as_json(self) -> dict[str, object]:
        return {
            "name": self.name,
            "elements": self.elements,
            "beta": self.beta,
            "share": self.share,
            "kind": self.kind,
            "load_factor": self.load_factor,
        }


def margin_key(row: Floats) -> bytes:
    """Equal for two margins that differ only by a positive factor."""
    digits: Floats = np.rint(row * (1e7 / (np.abs(row).max() or 1.0)))
    places = np.flatnonzero(digits)
    return np.concatenate([places, digits[places]]).astype(np.int32).tobytes()


def linear_terms(system: RandomSet, row: Floats) -> list[tuple[float, str]]:
    """A row as (coefficient, name) pairs, with what resists first; the constant's name is empty."""
    sizes = np.abs(row) * (np.abs(system.means) + system.space.deviations)
    kept = np.flatnonzero(sizes > 1e-7 * sizes.max())
    return [(float(row[i]), system.names[i]) for i in sorted(kept, key=lambda i: (row[i] < 0, -sizes[i]))]
