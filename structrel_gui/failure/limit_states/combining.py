"""The fundamental mechanisms of a system, and the useful ways to add one of them to a mechanism."""

from typing import NamedTuple

import numpy as np

from ...arrays import Floats, Indices
from ...mechanics.frames.plastic.fundamental import fundamental_mechanisms, truss_mechanisms
from ...probability.space import Planes
from ..frames.system import FailureSystem

_MOST = 20


class Combinations(NamedTuple):
    added: Indices  # which fundamental mechanism
    amounts: Floats
    rates: Floats  # (count, elements)
    planes: Planes


class Combiner:
    def __init__(self, system: FailureSystem) -> None:
        system.check_has_stages()
        self._system = system
        size = len(system.elements)
        if all(member.type == "bar" for member in system.model.members):
            betas = system.first_betas()
            found = truss_mechanisms(system.sites.geometry, np.argsort(np.round(betas, 9), kind="stable"))
        else:
            found = fundamental_mechanisms(system.structure, system.limited)
        self.kinds = [mechanism.kind for mechanism in found]
        rates = np.array([mechanism.rates for mechanism in found]).reshape(len(found), size)
        self.fundamentals, self.planes = self._in_likelier_direction(rates)

    def combine(self, rates: Floats) -> Combinations:
        """Add each fundamental mechanism in every amount that closes a shared hinge.

        In a gabled or braced frame such a sum can still move in several ways. It is then cut down to the one of them
        that is weakest at its design point; only the likeliest sums are worth that, and the others are left out.
        """
        system = self._system
        size = np.abs(rates * system.scales).max()
        added, shared = np.nonzero((self.fundamentals != 0) & (rates != 0))
        amounts = -rates[shared] / self.fundamentals[added, shared]
        distinct = np.unique(np.column_stack([added, np.round(amounts / size, 8)]), axis=0, return_index=True)[1]
        added = added[distinct]
        amounts = amounts[distinct]
        sums = rates + amounts[:, None] * self.fundamentals[added]
        sums[np.abs(sums) * system.scales < 1e-8 * size] = 0.0
        forward, planes = self._in_likelier_direction(sums)
        best = np.argsort(np.round(planes.betas, 9), kind="stable")[: min(_MOST, int((planes.betas < np.inf).sum()))]
        points = system.space.physical(np.clip(planes.betas[best], -8, 8)[:, None] * planes.alphas[best])
        simple = np.array([system.work.simplest(blend, x) for blend, x in zip(forward[best], points, strict=True)])
        return Combinations(
            added[best], amounts[best], *self._in_likelier_direction(simple.reshape(len(best), len(rates)))
        )

    def _in_likelier_direction(self, rates: Floats) -> tuple[Floats, Planes]:
        system = self._system
        both = np.concatenate([rates, -rates])
        # A mechanism on which no load does work fails nothing, which a margin of zero says.
        work = system.work.of_loads(both)
        planes = system.space.planes((system.work.dissipation(both) - work) * work.any(axis=1, keepdims=True))
        forward, backward = planes.betas.reshape(2, len(rates))
        chosen = np.arange(len(rates)) + len(rates) * (backward < forward - 1e-9)
        return both[chosen], planes.pick(chosen)
