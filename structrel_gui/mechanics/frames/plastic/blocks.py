"""Blocks of a large symmetric matrix whose columns are dear to work out."""

from collections.abc import Callable

import numpy as np

from ....arrays import Floats, Indices, blocks

# The entries among this many indices are kept: 32 MB.
_MOST_KEPT = 2000


class SymmetricBlocks:
    """The mechanisms of a frame share most of their hinges, so the entries that were asked for once are kept."""

    def __init__(self, size: int, times: Callable[[Floats], Floats]) -> None:
        """``times`` multiplies the matrix by columns (size, count)."""
        self._times = times
        self._places = np.full(size, -1)
        self._kept = np.zeros(0, dtype=np.intp)
        self._entries = np.empty((min(size, _MOST_KEPT),) * 2)

    def among(self, indices: Indices) -> Floats:
        """M[indices, indices]. The indices are distinct."""
        if len(indices) > len(self._entries):
            return self._part(indices, indices)
        new = indices[self._places[indices] < 0]
        if len(self._kept) + len(new) > len(self._entries):
            self._places[:] = -1
            self._kept = self._kept[:0]
            new = indices
        if len(new):
            start, stop = len(self._kept), len(self._kept) + len(new)
            self._kept = np.append(self._kept, new)
            self._places[new] = np.arange(start, stop)
            self._entries[:stop, start:stop] = self._part(self._kept, new)
            self._entries[start:stop, :start] = self._entries[:start, start:stop].T
        places = self._places[indices]
        return np.asarray(self._entries[places[:, None], places])

    def _part(self, rows: Indices, columns: Indices) -> Floats:
        part = np.empty((len(rows), len(columns)))
        for block in blocks(len(columns), len(self._places)):
            units = np.zeros((len(self._places), len(block)))
            units[columns[block], np.arange(len(block))] = 1.0
            part[:, block] = self._times(units)[rows]
        return part
