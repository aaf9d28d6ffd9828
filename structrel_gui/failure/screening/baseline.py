"""What an analysis found without the effects that are screened for."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

import numpy as np
from scipy.special import log_ndtr, logsumexp, ndtri_exp

from ...arrays import Floats, Indices, blocks
from ...model.records import Capacity
from ...probability.space import Planes
from ...probability.unions.series import pnet_leaders
from ..frames.system import FailureSystem
from ..limit_states.mechanism import Mechanism

if TYPE_CHECKING:
    from ..second_order.known_peaks import PeakMode
    from ..stages.known_paths import FailurePath

_MOST_FAILURES = 16
#: An effect that lowers β by more than this is worth a warning.
NOTABLE_DROP = 0.3
#: Above this, one β is as good as another.
HIGHEST_BETA = 15.0
# A failure with a β this far above the system's cannot lower that notably, even with many others like it.
_OUT_OF_PLAY = 0.5
_MODE_CORRELATION = 0.9
#: A rough union takes so many of the likeliest margins.
MOST_IN_UNION = 40


class Failure(NamedTuple):
    """A mechanism, or the one failure that decides a path, which then has a rate of ±1 in that element alone."""

    rates: Floats  # (elements,)
    row: Floats
    plane: Planes
    is_mechanism: bool


@dataclass(frozen=True)
class Baseline:
    system: FailureSystem
    beta: float
    #: The likeliest first.
    failures: Sequence[Failure]
    #: False where the first failure of any element counts, and not collapse.
    is_collapse: bool = True

    @classmethod
    def of_mechanisms(cls, system: FailureSystem, beta: float, mechanisms: Sequence[Mechanism]) -> Baseline:
        possible = (mechanism for mechanism in mechanisms if mechanism.beta < 37)
        likeliest = sorted(possible, key=lambda mechanism: mechanism.beta)[:_MOST_FAILURES]
        return cls(
            system, beta, [Failure(m.rates, m.row, m.plane, m.kind != "alternating plasticity") for m in likeliest]
        )

    @classmethod
    def of_paths(cls, system: FailureSystem, beta: float, paths: Sequence[FailurePath]) -> Baseline:
        failures = []
        for rated, closing, _, _ in sorted(paths, key=lambda path: path.centre.betas[0])[:_MOST_FAILURES]:
            positions = [*range(closing.conditions), len(rated.path) - 1]
            deciding = max(positions, key=lambda position: rated.planes.betas[position])
            element, sense, *_ = rated.path[deciding]
            is_mechanism = deciding == positions[-1] and not system.sites.ends_analysis[element]
            rates = closing.rates if is_mechanism else sense * np.eye(1, len(system.elements), element)[0]
            failures.append(Failure(rates, rated.margins[deciding], rated.planes.pick([deciding]), is_mechanism))
        return cls(system, beta, failures)

    @classmethod
    def of_peaks(cls, system: FailureSystem, beta: float, modes: Sequence[PeakMode]) -> Baseline:
        failures = [Failure(mode.peak.rates, mode.peak.row, mode.face.centre, False) for mode in modes[:_MOST_FAILURES]]
        return cls(system, beta, failures)

    @classmethod
    def of_first_failures(cls, system: FailureSystem, beta: float) -> Baseline:
        rows = system.field_rows(system.forces)
        planes = system.space.planes(rows)
        count = len(system.elements)
        failures = [
            Failure((1 - 2 * (i // count)) * np.eye(1, count, i % count)[0], rows[i], planes.pick([i]), False)
            for i in np.argsort(planes.betas)[:_MOST_FAILURES].tolist()
            if planes.betas[i] < 37
        ]
        return cls(system, beta, failures, is_collapse=False)

    @property
    def within_reach(self) -> float:
        """The β below which a further failure may matter."""
        return min(self.beta, HIGHEST_BETA) + _OUT_OF_PLAY

    def is_notably_above(self, beta: float) -> bool:
        return beta < min(self.beta, HIGHEST_BETA) - NOTABLE_DROP

    def beta_with(self, further: Planes) -> float:
        """The system's β if these failures could happen too."""
        return union_beta(Planes(np.array([self.beta, union_beta(further)]), np.eye(2)))

    def thrusts(self, members: Indices) -> Floats:
        """The mean compression along these members in the intact structure: (members, variables + 1)."""
        return -self.system.rows_of_basic_forces(self.system.structure.slots[members, 0])

    def thrust_blocks(self) -> Iterator[tuple[Indices, Floats]]:
        """Those of all members, so many at a time as there is room for."""
        for members in blocks(len(self.system.model.members), len(self.system.means)):
            yield members, self.thrusts(members)

    @cached_property
    def thrust_moments(self) -> Floats:
        """Each member's mean and deviation: (2, members)."""
        moments = np.zeros((2, len(self.system.model.members)))
        for members, rows in self.thrust_blocks():
            moments[:, members] = rows @ self.system.means, np.linalg.norm(self.system.space.gradients(rows), axis=1)
        return moments

    @cached_property
    def stiffness_shares(self) -> Floats:
        """Each member's EI over its mean where buckling is likeliest: about one standard deviation down."""
        model = self.system.model
        variables = model.variables_by_name()

        def cov(term: Capacity | None) -> float:
            return variables[term.variable].deviation / variables[term.variable].mean if term and term.variable else 0.0

        shares = {s.name: float(np.exp(-np.hypot(cov(s.E_factor), cov(s.I_factor)))) for s in model.sections}
        return np.array([shares[member.section] for member in model.members])

    def constants(self, values: Floats) -> Floats:
        """Numbers (count,) as rows."""
        return np.outer(values, self.system.value_rows([None])[0])

    def values_at(self, plane: Planes) -> Floats:
        """The variables at a design point."""
        return self.system.space.physical(np.clip(plane.betas[0], -8.0, 37.0) * plane.alphas[0])


def union_beta(planes: Planes) -> float:
    """Roughly: margins that are all but parallel count once, and the probabilities of the others add."""
    planes = planes.pick(np.argsort(planes.betas)[:MOST_IN_UNION])
    if not len(planes.betas) or planes.betas[0] <= 0 or planes.betas[0] == np.inf:
        return float(planes.betas.min(initial=np.inf))
    leaders = pnet_leaders(planes.correlations(), _MODE_CORRELATION)
    return max(-float(ndtri_exp(min(logsumexp(log_ndtr(-planes.betas[leaders])), -0.1))), 0.0)
