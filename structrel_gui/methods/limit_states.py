"""The choice between collapse and shakedown, for the methods that offer both."""

from typing import Literal

from pydantic import Field

from ..failure.mechanisms import KnownMechanisms
from ..failure.shakedown import KnownCycles
from ..failure.system import FailureSystem
from .method import Options, require_ductile

LIMIT_STATE_HELP = "Collapse under the 'limit' load, or failure to reach 'shakedown' under the loads' ranges."


class LimitStateOptions(Options):
    limit_state: Literal["limit", "shakedown"] = Field(
        default="limit",
        title="Limit state",
        description=LIMIT_STATE_HELP,
    )


def known_modes_of(system: FailureSystem, options: LimitStateOptions) -> KnownMechanisms:
    if options.limit_state == "limit":
        return KnownMechanisms(system)
    require_ductile(system, "Shakedown")
    return KnownCycles(system)
