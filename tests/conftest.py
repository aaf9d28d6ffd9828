import compileall
import gc
import os
from pathlib import Path

import pytest
from hypothesis import settings

# Off screen the tests behave the same with or without a display, and never steal the focus.
os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
# Each core has a test process already, and BLAS threads that wait for work would spin on the other's.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=40)
settings.load_profile("seeded")


def pytest_sessionstart(session):
    """Many tests start processes. Where Python is set to keep no bytecode, each would compile the package anew."""
    if not hasattr(session.config, "workerinput"):
        compileall.compile_dir(Path(__file__).parents[1] / "structrel_gui", quiet=1)


def pytest_collection_finish():
    """What is imported by now lives to the end, so the garbage collector need not walk it again and again."""
    gc.freeze()
    gc.set_threshold(20_000)


@pytest.fixture(autouse=True, scope="session")
def _no_workers_unless_asked():
    """Each core has a test process already."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("structrel_gui.methods.core.workers._SECONDS_ALONE", float("inf"))
        yield
