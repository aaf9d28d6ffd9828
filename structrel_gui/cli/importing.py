"""Makes the program's first imports quicker."""

import gc
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from importlib import import_module
from types import ModuleType

#: SciPy fetches every part of NumPy as it is imported. These are slow to load, and no analysis uses them.
_SELDOM_USED = ("f2py", "testing", "ctypeslib", "char")
#: New objects between two rounds of the garbage collector. Python's own 700 suits a script that makes few.
_YOUNG_OBJECTS = 20_000


@contextmanager
def first_imports() -> Iterator[None]:
    """It does nothing in a script that has loaded NumPy already, whose process is not ours to tune."""
    if "numpy" in sys.modules:
        yield
        return
    # The analysis keeps BLAS to one thread, so its others would only cost their start.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Pydantic would read the metadata of every installed package, in search of plugins that we do not use.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "1")
    # Imports make many objects that stay. The collector need not walk them now, nor later, nor at the end.
    gc.disable()
    try:
        _put_off_parts_of_numpy()
        yield
    finally:
        gc.freeze()
        gc.set_threshold(_YOUNG_OBJECTS)
        gc.enable()


def _put_off_parts_of_numpy() -> None:
    import numpy

    for part in _SELDOM_USED:
        vars(numpy).setdefault(part, _StandIn(f"numpy.{part}"))


class _StandIn(ModuleType):
    """Imports the module of its name when it is first used. That import puts the module itself in its place."""

    def __getattr__(self, name: str) -> object:
        return getattr(import_module(self.__name__), name)
