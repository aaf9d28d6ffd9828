"""Sobol points, for integrals that converge faster than with random ones.

The points are those of SciPy's ``qmc.Sobol``, made here from its table of Joe and Kuo's direction numbers, since
importing ``scipy.stats`` takes longer than the whole analysis of a small frame.

A replicate is the same net under a random digital shift, which is as unbiased as scrambling a new one and 25 times
quicker: 0.03 ms against 0.7 ms for 512 points in 20 dimensions.
"""

from functools import cache, lru_cache
from pathlib import Path

import numpy as np
import scipy
from numpy.typing import NDArray

from ...arrays import Floats, Indices

_BITS = 30
_TABLE = Path(scipy.__file__).parent / "stats" / "_sobol_direction_numbers.npz"

Words = NDArray[np.uint32]


def uniform_points(dimension: int, power: int, rng: np.random.Generator | None = None) -> Floats:
    """(2^power, dimension) points inside the unit cube; ``rng`` makes each call an independent replicate."""
    net = _net(dimension, power)
    if rng is not None:
        net = net ^ rng.integers(2**_BITS, size=dimension, dtype=np.uint32)
    return np.asarray((net + 0.5) / 2**_BITS)


@lru_cache(maxsize=64)
def _net(dimension: int, power: int) -> Words:
    if not _TABLE.exists():  # SciPy does not promise to keep it there
        points = scipy.stats.qmc.Sobol(dimension, scramble=True, bits=_BITS, rng=0).random_base2(power)
        return np.asarray(points * 2**_BITS, dtype=np.uint32)
    shift, directions = _scrambled(_direction_numbers(dimension, power))
    net = shift[None]
    for direction in directions.T:  # in the order of the Gray code, each half mirrors the one before
        net = np.concatenate([net, net[::-1] ^ direction])
    return net


@cache
def _table() -> tuple[Indices, Indices]:
    """Each dimension's primitive polynomial as bits, and its first direction numbers."""
    with np.load(_TABLE) as table:
        return table["poly"], table["vinit"]


def _direction_numbers(dimension: int, count: int) -> Words:
    """(dimension, count), by mⱼ = mⱼ₋ₛ ⊕ 2 a₁ mⱼ₋₁ ⊕ … ⊕ 2ˢ mⱼ₋ₛ for a polynomial of the degree s."""
    polynomials, first = _table()
    numbers = np.ones((dimension, count), dtype=np.uint32)
    numbers[1:, : first.shape[1]] = first[1:dimension, :count]
    for axis, polynomial in enumerate(polynomials[1:dimension].tolist(), start=1):
        degree = polynomial.bit_length() - 1
        own = numbers[axis].tolist()
        for j in range(degree, count):
            own[j] = own[j - degree]
            for back in range(1, degree + 1):
                own[j] ^= (polynomial >> (degree - back) & 1) * own[j - back] << back
        numbers[axis] = own
    return numbers << (_BITS - 1 - np.arange(count, dtype=np.uint32))


def _scrambled(directions: Words) -> tuple[Words, Words]:
    """Matoušek's scrambling: a digital shift, and the digits of each axis times a unit lower triangular matrix."""
    (rng,) = np.random.default_rng(0).spawn(1)
    places = np.arange(_BITS, dtype=np.uint32)
    shift = rng.integers(2, size=(len(directions), _BITS), dtype=np.uint32) @ (1 << places)
    matrices = np.tril(rng.integers(2, size=(len(directions), _BITS, _BITS), dtype=np.uint32))
    matrices[:, places, places] = 1
    digits = directions[:, None] >> places[::-1, None] & 1
    return shift, (1 << places[::-1]) @ (matrices @ digits & 1)
