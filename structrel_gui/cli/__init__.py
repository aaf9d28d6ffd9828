"""The ``structrel`` command, with one file for each of its commands.
Only the one that is asked for is imported, so ``analyze`` loads no Qt and ``--help`` is quick."""

from .entry import main, program

__all__ = ["main", "program"]
