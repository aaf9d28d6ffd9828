"""The sizes past which input is refused at once. Each lies well above real use."""

from .errors import ModelError
from .message import Message

LARGEST_FILE = 50_000_000  # bytes
DEEPEST_NESTING = 20
MOST_MEMBERS = 20_000
#: Of each list of a model.
MOST_RECORDS = {
    "members": MOST_MEMBERS,
    "nodes": 40_000,
    "loads": 100_000,
    "variables": 20_000,
    "correlations": 20_000,
    "sections": 20_000,
    "groups": 20_000,
    "shells": 20_000,
    "limit_states": 500,
}
LONGEST_FORMULA = 20_000  # characters
DEEPEST_FORMULA = 40
#: Of all of a model's formulas together.
MOST_FORMULA_VARIABLES = 300
MOST_FORMULA_CHARACTERS = 50_000

MOST_FORCES = 30_000
MOST_ELEMENTS = 15_000
MOST_VARIABLES = 8_000
#: Member forces × load variables.
MOST_CASE_FORCES = 60_000_000
# All but the limit analysis of a ductile frame holds dense matrices: forces × forces, and elements × variables.
MOST_DENSE_FORCES = 6_000
MOST_ROW_ENTRIES = 60_000_000
MOST_TRIANGLES = 12_000
MOST_STAGES = 100_000
MOST_TREE_NODES = 1_000_000


def check_count(count: int, most: int, what: str) -> None:
    if count > most:
        raise ModelError(
            Message("The model has {count:,} {what}, and the limit is {most:,}.", count=count, what=what, most=most)
        )


def check_dense(count: int, most: int, what: str) -> None:
    """A limit of the dense matrices, which is not one of the model as such."""
    if count > most:
        template = (
            "The model has {count:,} {what}; beyond {most:,}, only the probability of collapse of a ductile frame "
            "with normal variables can be worked out, in first-order theory."
        )
        raise ModelError(Message(template, count=count, what=what, most=most))
