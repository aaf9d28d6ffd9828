"""A square matrix over the sites, of which event-to-event analysis needs only the rows of those that have failed."""

from typing import Protocol, Self

import numpy as np

from ....arrays import Flags, Floats, Indices

# For more sites than this a matrix is kept as its factors, since it would take more than 100 MB.
_MOST_DENSE = 3_500


class SiteMatrix(Protocol):
    def blocks(self, index: Indices) -> Floats:
        """M[C, C] for each sample's sites C (samples, chosen): a new array (samples, chosen, chosen)."""

    def after(self, rows: Floats) -> Floats:
        """x M for each sample's x: (samples, sites)."""

    def of_samples(self, samples: Flags) -> Self: ...


class DenseMatrix:
    def __init__(self, entries: Floats) -> None:
        """``entries`` is (sites, sites), or (samples, sites, sites) if each sample has its own."""
        self._entries = entries

    def rows(self, sites: Indices) -> Floats:
        return self._entries[sites]

    def blocks(self, index: Indices) -> Floats:
        if self._entries.ndim == 2:
            return self._entries.take(len(self._entries) * index[:, :, None] + index[:, None])
        return self._entries[np.arange(len(index))[:, None, None], index[:, :, None], index[:, None]]

    def after(self, rows: Floats) -> Floats:
        return rows @ self._entries if self._entries.ndim == 2 else (rows[:, None] @ self._entries)[:, 0]

    def of_samples(self, samples: Flags) -> Self:
        return self if self._entries.ndim == 2 else type(self)(self._entries[samples])


class FactoredMatrix:
    """M = L Rᵀ, with L and R each (sites, rank)."""

    def __init__(self, left: Floats, right: Floats) -> None:
        self._left = left
        self._right = right

    def rows(self, sites: Indices) -> Floats:
        return self._left[sites] @ self._right.T

    def blocks(self, index: Indices) -> Floats:
        return self._left[index] @ self._right[index].transpose(0, 2, 1)

    def after(self, rows: Floats) -> Floats:
        return rows @ self._left @ self._right.T

    def of_samples(self, samples: Flags) -> Self:
        return self


def product_of(left: Floats, right: Floats) -> DenseMatrix | FactoredMatrix:
    """L Rᵀ."""
    return DenseMatrix(left @ right.T) if len(left) <= _MOST_DENSE else FactoredMatrix(left, right)
