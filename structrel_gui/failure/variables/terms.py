"""Rows that have one entry each, as capacities do, kept without their zeros."""

import math
from typing import NamedTuple

import numpy as np
from scipy import sparse

from ...arrays import Floats, Indices


class Terms(NamedTuple):
    """Term i is ``factors[i]`` times the value in ``columns[i]``, of a row that is ``width`` long."""

    columns: Indices
    factors: Floats
    width: int

    def rows(self, which: Indices | slice = slice(None)) -> Floats:
        columns = self.columns[which]
        rows = np.zeros((len(columns), self.width))
        rows[np.arange(len(columns)), columns] = self.factors[which]
        return rows

    def matrix(self) -> sparse.csr_array:
        count = len(self.columns)
        return sparse.csr_array((self.factors, self.columns, np.arange(count + 1)), shape=(count, self.width))

    def at(self, x: Floats) -> Floats:
        """From values (…, width) to (…, terms)."""
        return x[..., self.columns] * self.factors

    def summed(self, weights: Floats) -> Floats:
        """``weights`` (…, terms) @ ``rows()``."""
        if weights.ndim == 1:
            return np.bincount(self.columns, weights * self.factors, self.width).astype(float, copy=False)
        flat = weights.reshape(math.prod(weights.shape[:-1]), len(self.columns))
        owners, terms = np.nonzero(flat)
        places = owners * self.width + self.columns[terms]
        sums = np.bincount(places, flat[owners, terms] * self.factors[terms], len(flat) * self.width)
        return sums.astype(float, copy=False).reshape(*weights.shape[:-1], self.width)
