"""Names for the array types that the numerical packages exchange, and the blocks in which large ones are made."""

from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.floating[Any]]
Indices = NDArray[np.intp]
Flags = NDArray[np.bool_]

# A block of this many numbers stays in the processor's cache, and is long enough to pay for a call.
_BLOCK = 400_000


def blocks(count: int, width: int) -> Iterator[Indices]:
    """The numbers below ``count`` in runs, for rows that are ``width`` long."""
    length = max(_BLOCK // max(width, 1), 1)
    return (np.arange(start, min(start + length, count)) for start in range(0, count, length))
