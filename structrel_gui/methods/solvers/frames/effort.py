"""What the budgets of a ductile check go by. They are counts and not seconds, so that a seed fixes the result."""

import math

from ....failure.frames.system import FailureSystem

#: Up to this many elements, the budgets are the same.
SMALL = 20
# Past this many they shrink no further, since an audit needs no fewer samples.
_LARGE = 1000
#: The most samples × elements.
DRAWS = 1.5e8
_BATCH = 2000
_BATCH_ENTRIES = 1e6


def size_of(system: FailureSystem) -> int:
    """The number of elements that a budget is divided by."""
    return min(max(len(system.elements), SMALL), _LARGE)


def batch_of(system: FailureSystem) -> int:
    """How many samples are judged at once."""
    return min(_BATCH, math.ceil(_BATCH_ENTRIES / max(len(system.elements), len(system.means))))
