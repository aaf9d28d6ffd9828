"""Chooses the command, and turns what can go wrong into one sentence and an exit status."""

import atexit
import io
import os
import sys
from collections.abc import Sequence
from contextlib import suppress
from importlib import import_module
from typing import NoReturn

from ..model.errors import ModelError
from ..reporting.spelling import SPELT_OUT
from .importing import first_imports

BAD_INPUT = 2
INTERRUPTED = 130
#: Each has a file of its name here, with a function ``run``.
_COMMANDS = ("analyze", "batch", "report", "convert", "update", "grade", "presets")


def program() -> NoReturn:
    """What the ``structrel`` command runs. One that has no window ends without Python's taking every module apart."""
    status: int | None = None

    @atexit.register  # the first to be registered runs last, after the libraries have closed their files and workers
    def leave_at_once() -> None:
        if status == 0 and "PySide6" not in sys.modules:
            with suppress(OSError, AttributeError):  # Python's own exit deals with a stream that is broken or missing
                sys.stdout.flush()
                sys.stderr.flush()
                os._exit(0)

    status = main()
    sys.exit(status)


def main(argv: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors=SPELT_OUT)  # a legacy console has no β
    try:
        return _run_command(sys.argv[1:] if argv is None else list(argv))
    except ModelError as error:
        print(f"structrel: {error}", file=sys.stderr)
        return BAD_INPUT
    except KeyboardInterrupt:
        print("structrel: interrupted.", file=sys.stderr)
        return INTERRUPTED
    except MemoryError:
        print("structrel: there is not enough memory for this model.", file=sys.stderr)
        return BAD_INPUT
    except BrokenPipeError:
        # The reader, such as `head`, has had enough. Python would complain once more when it flushes at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0


def _run_command(arguments: list[str]) -> int:
    if not arguments or arguments[0] not in _COMMANDS:
        from .window import open_window

        return open_window(arguments)
    with first_imports():
        command = import_module(f".{arguments[0]}", __package__)
    command.run(arguments[1:])
    return 0
