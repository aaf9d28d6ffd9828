"""How a mechanism moves, in the terms of its frame: which storeys sway, and which parts give way in themselves."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...arrays import Flags, Floats
from .part import Part, Role

# A movement below this share of the greatest is not spoken of. It comes from hinges that shorten as they turn.
_SLIGHT = 0.04


@dataclass(frozen=True)
class Kinematics:
    #: Those in which all columns lean the same way, from the ground up.
    swaying_storeys: list[int]
    #: The parts that kink or tip, or lean on their own.
    giving_way: list[Part]


def _greatest_of_each(values: Floats) -> Floats:
    """In size, along all axes but the first. NumPy is slow to reduce along a short last axis."""
    return np.asarray(np.abs(values.reshape(len(values), -1).T, order="C").max(axis=0))


class Movements:
    """Tells the kinematics of one frame's mechanisms."""

    def __init__(self, parts: Sequence[Part]) -> None:
        """``parts`` has an entry for each member."""
        self._parts = list(dict.fromkeys(parts))
        numbers = {part: number for number, part in enumerate(self._parts)}
        self._part_of = np.array([numbers[part] for part in parts])
        #: The shares of its part's length at which each member starts and ends: (members, 2).
        self._shares = np.zeros((len(parts), 2))
        #: The start and the end of each part, as 2 × member + its own end: (parts, 2).
        self._tips = np.zeros((len(self._parts), 2), dtype=np.intp)
        for number, part in enumerate(self._parts):
            ends: dict[float, int] = {}
            for member, start, end in part.stretches:
                self._shares[member] = start, end
                ends |= {start: 2 * member, end: 2 * member + 1}
            self._tips[number] = ends[min(ends)], ends[max(ends)]
        self._is_column = np.array([part.role is Role.COLUMN for part in self._parts])
        self._is_bar = np.array([part.role is Role.BAR for part in self._parts])
        self._columns_in = Counter(part.storey for part in self._parts)

    def kinematics(self, shape: Floats) -> Kinematics:
        """``shape`` is the displacements (members, points along each, axes)."""
        sizes = _greatest_of_each(shape)
        slight = _SLIGHT * sizes.max()
        moves = self._in_any_member(sizes > slight) & ~self._is_bar
        relative, kinks = self._movements(shape)
        tips = ~self._is_column & (np.abs(relative[:, 1]) > slight)
        gives_way = moves & (self._in_any_member(kinks > slight) | tips)
        giving_way = [self._parts[number] for number in np.flatnonzero(gives_way).tolist()]

        leaning_in = defaultdict(list)
        for number in np.flatnonzero(moves & self._is_column & (_greatest_of_each(relative) > slight)).tolist():
            leaning_in[self._parts[number].storey].append(number)
        swaying = []
        for storey, leaning in sorted(leaning_in.items()):
            drifts = relative[leaning]
            if len(leaning) == self._columns_in[storey] and (drifts @ drifts[0]).min() > 0:
                swaying.append(storey)
            elif not any(part.role is Role.RAFTER for part in giving_way):  # a roof that sinks pushes its columns out
                giving_way += [self._parts[number] for number in leaning if not gives_way[number]]
        return Kinematics(swaying, giving_way)

    def _movements(self, shape: Floats) -> tuple[Floats, Floats]:
        """That of each part's end relative to its start (parts, axes), and each member's greatest distance from the
        line between those (members,)."""
        at_start, at_end = shape[:, [0, -1]].reshape(-1, shape.shape[2])[self._tips.T]
        relative = at_end - at_start
        starts, ends = self._shares.T[..., None]
        shares = starts + (ends - starts) * np.linspace(0, 1, shape.shape[1])
        off_line = shape - at_start[self._part_of, None] - shares[..., None] * relative[self._part_of, None]
        return relative, _greatest_of_each(off_line)

    def _in_any_member(self, of_members: Flags) -> Flags:
        return np.bincount(self._part_of[of_members], minlength=len(self._parts)) > 0
