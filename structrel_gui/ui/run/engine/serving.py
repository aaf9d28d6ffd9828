"""What the engine's process does: it runs one job after another, and sends the events in batches."""

import gc
import threading
import traceback
from collections import deque
from contextlib import suppress
from importlib import import_module
from multiprocessing.connection import Connection
from pathlib import Path
from pkgutil import walk_packages

from .... import methods
from ....failure.limit_states.kept import KeptMechanisms
from ....methods.core.events import Started
from ....methods.core.process_pool import serve_parent_only
from ....methods.registry import recheck, stream
from ....model.errors import ModelError
from .protocol import EngineFault, EngineLost, Job, Report, Sign, packed

_SECONDS_PER_BATCH = 0.015
_KEPT = KeptMechanisms()


def load_libraries() -> None:
    """Those that are imported on first use, and that the first run should not have to wait for."""
    for name in ("networkx", "scipy.optimize"):
        import_module(name)
    for module in walk_packages(methods.__path__, f"{methods.__name__}."):
        import_module(module.name)


def serve(window: Connection) -> None:
    serve_parent_only()
    _offer_to_die_first()
    load_libraries()
    gc.freeze()  # the libraries stay, so the collector need not walk them after each run
    with suppress(EOFError, OSError):  # the window has gone
        window.send_bytes(packed(Sign.READY))
        while True:
            request = window.recv()
            if isinstance(request, Job):  # and not the cancelling of a run that had ended already
                _answer(request, window)
                gc.collect()


def _offer_to_die_first() -> None:
    """When memory runs out, Linux ends the process with the highest score. That must not be the window."""
    with suppress(OSError):
        Path("/proc/self/oom_score_adj").write_text("1000")


def _answer(job: Job, window: Connection) -> None:
    courier = _Courier(window)
    courier.start()
    try:
        _run(job, courier)
    except ModelError as error:
        courier.post(error)
    except MemoryError:
        courier.post(EngineLost("There is not enough memory for this run; your drawing is as it was."))
    except Exception:
        courier.post(EngineFault(traceback.format_exc()))
    courier.finish()


def _run(job: Job, courier: "_Courier") -> None:
    for event in recheck(job.model, _KEPT) if job.is_recheck else stream(job.model, job.method, **job.options):
        if courier.is_cancelled:
            return
        if isinstance(event, Started) and event.probabilistic and (frame := event.system.by_elements):
            frame.prepare_stages()
        courier.post(event)


class _Courier(threading.Thread):
    """Sends what is posted, and listens for a cancel. As a thread, it does so also during a long step of the method."""

    def __init__(self, window: Connection) -> None:
        super().__init__(daemon=True)
        self._window = window
        self._posted = deque[bytes]()
        self._finished = threading.Event()
        self.is_cancelled = False

    def post(self, report: Report) -> None:
        # It is packed at once, since the method goes on to fill the caches of what the report refers to.
        self._posted.append(packed(report))

    def finish(self) -> None:
        self._finished.set()
        self.join()
        self.post(Sign.DONE)
        self._send_batch()

    def run(self) -> None:
        with suppress(EOFError, OSError):
            while not self._finished.wait(_SECONDS_PER_BATCH):
                self._send_batch()
                if self._window.poll() and self._window.recv() is Sign.CANCEL:
                    self.is_cancelled = True

    def _send_batch(self) -> None:
        if count := len(self._posted):
            self._window.send_bytes(b"".join([self._posted.popleft() for _ in range(count)]))
