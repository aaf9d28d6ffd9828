"""Which failed sites go on flowing, and whether one more makes a mechanism, for many samples at once."""

import numpy as np

from ....arrays import Flags, Floats, Indices
from .releases import DETERMINATE
from .site_matrix import DenseMatrix, FactoredMatrix, SiteMatrix

#: A rate below this share of the largest is round-off.
STILL = 1e-7


def closing_motion(
    overlap: DenseMatrix | FactoredMatrix, senses: Floats, site: Indices, sense: Floats
) -> tuple[Flags, Floats]:
    """Whether one more failure in each sample frees a motion, and that motion's scaled flow (samples, sites).

    ``overlap`` is G Gᵀ of the sites, and ``senses`` (samples, sites) is ±1 for those that have failed.
    """
    own = overlap.rows(site)
    shares = solve_among(overlap, senses != 0, own)
    freedom = own[np.arange(len(site)), site] - np.vecdot(shares, own)
    # Round-off in that grows with the square of the other hinges' rates.
    closes = freedom < DETERMINATE + 1e-13 * np.vecdot(shares, shares)
    motion = -sense[:, None] * shares
    motion[np.arange(len(site)), site] = sense
    return closes, motion


def turning_back(senses: Floats, flow: Floats) -> Flags:
    return np.asarray(senses * flow < -STILL * np.abs(flow).max(axis=1, keepdims=True, initial=0.0))


def solve_among(matrix: SiteMatrix, chosen: Flags, right: Floats, stiffening: float = 0.0) -> Floats:
    """For each row, x with matrix[C, C] x[C] = right[C] on its chosen set C, and zero elsewhere.
    ``stiffening`` is added to the diagonal."""
    solution = np.zeros(right.shape)
    counts = np.count_nonzero(chosen, axis=1)
    most = int(counts.max(initial=0))
    if not most:
        return solution
    # Every set is packed to the front and padded to the same size, so that one call solves them all.
    places = np.flatnonzero(chosen)
    valid = np.arange(most) < counts[:, None]
    index = np.zeros(valid.shape, dtype=np.intp)
    index[valid] = places % chosen.shape[1]
    blocks = matrix.blocks(index)
    if not valid.all():
        blocks *= valid[:, :, None] & valid[:, None]
    np.einsum("nii->ni", blocks)[:] += stiffening + ~valid
    packed_right = np.zeros((*valid.shape, 1))
    packed_right[valid, 0] = right.take(places)
    try:
        packed = np.linalg.solve(blocks, packed_right)
    except np.linalg.LinAlgError:  # round-off has let one sample's hinges make a motion on which nothing works
        packed = np.linalg.pinv(blocks, 1e-13) @ packed_right
    solution.put(places, packed[valid, 0])
    return solution
