"""Lets a caller that runs a method again and again start each check of collapse from the mechanisms of the last.

They are handed down beside the run and not through it, since the check lies many calls deep in every method. A plain
run has none, so that its result depends on its seed alone.
"""

from contextvars import ContextVar, copy_context

from ...failure.limit_states.kept import KeptMechanisms
from .events import Events

_KEPT = ContextVar[KeptMechanisms | None]("kept_mechanisms", default=None)


def warmed(events: Events, kept: KeptMechanisms) -> Events:
    """The run's checks start from these mechanisms, and leave their own in their place."""
    context = copy_context()
    context.run(_KEPT.set, kept)
    while (event := context.run(next, events, None)) is not None:
        yield event


def kept_mechanisms() -> KeptMechanisms | None:
    return _KEPT.get()
