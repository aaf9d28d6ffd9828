"""One mechanism that has been found, with its margin."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

import numpy as np

from ...arrays import Floats, Indices
from ...probability.space import Planes

Kind = Literal["collapse", "ratcheting", "alternating plasticity"]


class Packed(NamedTuple):
    """A vector without its zeros. A large frame has thousands of mechanisms, each with few of its hinges."""

    places: Indices
    values: Floats
    size: int

    @classmethod
    def of(cls, vector: Floats) -> "Packed":
        places = np.flatnonzero(vector)
        return cls(places, vector[places], len(vector))

    def unpacked(self) -> Floats:
        vector = np.zeros(self.size)
        vector[self.places] = self.values
        return vector


@dataclass(frozen=True, eq=False)
class Mechanism:
    """Its margin is resisting − work."""

    packed_rates: Packed
    packed_resisting: Packed
    packed_work: Packed
    kind: Kind
    plane: Planes
    beta: float

    @property
    def rates(self) -> Floats:
        return self.packed_rates.unpacked()

    @property
    def resisting(self) -> Floats:
        return self.packed_resisting.unpacked()

    @property
    def work(self) -> Floats:
        return self.packed_work.unpacked()

    @property
    def row(self) -> Floats:
        return self.resisting - self.work

    @property
    def design_point(self) -> Floats:
        return np.asarray(self.beta * self.plane.alphas[0])


def hinge_key(rates: Floats) -> bytes:
    """Equal for two mechanisms whose hinges are the same, and turn the same way."""
    return np.packbits([rates > 0, rates < 0]).tobytes()
