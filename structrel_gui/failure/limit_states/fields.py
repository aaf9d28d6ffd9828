"""Force fields: forces in equilibrium that are linear in the variables.

By the static theorem a structure can fail only where one of a field's margins R⁺ − S and R⁻ + S does. They come in that
order, each for all elements. Shakedown has several such sets.
"""

from typing import NamedTuple, Protocol

import numpy as np
from scipy.special import ndtr

from ...arrays import Floats, Indices
from ...probability.normal import FARTHEST
from ...probability.sampling.curved_union import Cover
from ...probability.sampling.mixture import beyond
from ...probability.space import NormalSpace, Planes
from ..frames.system import FailureSystem


class Margins(Protocol):
    @property
    def margin_count(self) -> int: ...

    def margins_at(self, x: Floats) -> Floats:
        """From values (samples, variables + 1) to (samples, margins)."""

    def margin_rows(self, which: Indices) -> Floats:
        """(len(which), variables + 1)"""


class Field(Margins, Protocol):
    def forces_at(self, x: Floats) -> Floats:
        """(samples, elements)"""


class DenseField(NamedTuple):
    forces: Floats  # (elements, variables + 1)
    margins: Floats

    @property
    def margin_count(self) -> int:
        return len(self.margins)

    def forces_at(self, x: Floats) -> Floats:
        return x @ self.forces.T

    def margins_at(self, x: Floats) -> Floats:
        return x @ self.margins.T

    def margin_rows(self, which: Indices) -> Floats:
        return self.margins[which]


class WeakenedField:
    """The same forces, against a share of each element's capacities."""

    def __init__(self, field: Field, system: FailureSystem, shares: Floats) -> None:
        self._field = field
        self.margin_count = field.margin_count
        sets = field.margin_count // (2 * len(shares))
        senses = (system.positive_terms, system.negative_terms) * sets
        columns = np.concatenate([terms.columns for terms in senses])
        factors = np.concatenate([(1 - shares) * terms.factors for terms in senses])
        self._lost = system.positive_terms._replace(columns=columns, factors=factors)

    def forces_at(self, x: Floats) -> Floats:
        return self._field.forces_at(x)

    def margins_at(self, x: Floats) -> Floats:
        return self._field.margins_at(x) - self._lost.at(x)

    def margin_rows(self, which: Indices) -> Floats:
        return self._field.margin_rows(which) - self._lost.rows(which)


class RatedMargins:
    """Margins with the β of each, in a space of normal variables. The planes are made only as they are needed.

    As a sampling density it is the mixture of the normal densities beyond each plane, each by its probability.
    """

    def __init__(self, margins: Margins, space: NormalSpace, betas: Floats | None = None) -> None:
        self._margins = margins
        self.space = space
        self.betas = space.betas(margins.margin_rows, margins.margin_count) if betas is None else betas
        self._probabilities = ndtr(-self.betas)
        #: The sum of the margins' probabilities.
        self.total = float(self._probabilities.sum())

    def cover(self) -> Cover | None:
        """None if no margin can fail."""
        return None if self.betas.min(initial=np.inf) > FARTHEST else Cover(self, self.total)

    def likeliest(self, most: int) -> tuple[Planes, float]:
        """So many planes, and the sum of the probabilities of the others."""
        order = np.argsort(self.betas, kind="stable")
        return self.planes(order[:most]), float(self._probabilities[order[most:]].sum())

    def planes(self, which: Indices) -> Planes:
        return self.space.mean_value_planes(self._margins.margin_rows(which))

    def draw(self, count: int, rng: np.random.Generator) -> Floats:
        chosen = rng.choice(len(self.betas), count, p=self._probabilities / self.total)
        distinct, places = np.unique(chosen, return_inverse=True)
        return beyond(self.planes(distinct).pick(places), rng)

    def densities(self, points: Floats) -> Floats:
        """For points that it has drawn, each of which is beyond one plane at least."""
        failing = np.count_nonzero(self._margins.margins_at(self.space.physical(points)) < 0, axis=1)
        return np.asarray(np.maximum(failing, 1)[:, None] / self.total)


class RatedField(RatedMargins):
    def __init__(self, field: Field, space: NormalSpace, betas: Floats | None = None) -> None:
        super().__init__(field, space, betas)
        self.field = field
