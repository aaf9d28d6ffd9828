"""The likely mechanisms of one run, kept as the start of the next.

A mechanism stays one when loads or strengths change. When nodes move, the same hinges as a rule still make one, at
other rates. So only the hinges are kept, and each set is tried on the new structure.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ...arrays import Floats

if TYPE_CHECKING:
    from .mechanism import Mechanism
    from .mechanisms import KnownMechanisms

_MOST_KEPT = 300
# Unless this share of them are mechanisms still, the structure has changed too much for them to spare a search.
_LEAST_SHARE = 0.8


class KeptMechanisms:
    def __init__(self) -> None:
        #: The ids of each one's hinges, and the sense in which the last turns.
        self._hinges: list[tuple[tuple[str, ...], float]] = []
        self._element_ids: frozenset[str] = frozenset()

    def keep(self, known: KnownMechanisms) -> None:
        system = known.system
        self._element_ids = frozenset(element.id for element in system.elements)
        self._hinges = []
        for mechanism in sorted(known.found, key=lambda mechanism: mechanism.beta)[:_MOST_KEPT]:
            hinges = np.flatnonzero(mechanism.rates).tolist()
            self._hinges.append((system.element_ids(hinges), float(np.sign(mechanism.rates[hinges[-1]]))))

    def restore(self, known: KnownMechanisms) -> list[Mechanism]:
        """Add them to those that are known. Empty unless the structure is the same one, but for its numbers."""
        system = known.system
        index_of = {element.id: index for index, element in enumerate(system.elements)}
        if index_of.keys() != self._element_ids:
            return []
        valid: list[Floats] = []
        for ids, sense in self._hinges:
            rates = system.work.mechanism_among([index_of[name] for name in ids])
            if rates is not None:
                valid.append(sense * rates)
        if len(valid) < _LEAST_SHARE * len(self._hinges):
            return []
        modes = map(known.by_virtual_work, valid)
        return known.keep_all(mode for mode in modes if mode.work is not None and mode.work.any())
