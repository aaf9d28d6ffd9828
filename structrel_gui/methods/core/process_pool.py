"""Child processes that end with their parent, and a pool of them that can be ended at any moment."""

import ctypes
import math
import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Callable
from concurrent.futures import BrokenExecutor, Executor, Future, ThreadPoolExecutor
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from multiprocessing.connection import Connection
from multiprocessing.process import BaseProcess
from pathlib import Path
from queue import SimpleQueue
from types import ModuleType
from typing import ParamSpec, TypeVar

_Arguments = ParamSpec("_Arguments")
_Value = TypeVar("_Value")
_starting = threading.Lock()
# Settings of glibc's mallopt, and the largest block that it takes from the heap.
_TRIM_THRESHOLD = -1
_MMAP_THRESHOLD = -3
_LARGEST_BLOCK = 32 * 2**20


def usable_cores() -> int:
    """Those that this process may run on, and no more than its container's share."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    with suppress(OSError, ValueError):  # there is no such file, or its quota is "max"
        quota, period = map(int, Path("/sys/fs/cgroup/cpu.max").read_text().split())
        cores = min(cores, math.ceil(quota / period))
    return cores


def keep_freed_memory() -> None:
    """By default glibc gives a batch's arrays back to the system, and Dask makes it quicker still to do so. Fetching
    them again for each batch can take as long as the analysis. The limits here are the highest that it sets itself."""
    if sys.platform == "linux" and (mallopt := getattr(ctypes.CDLL(None), "mallopt", None)):
        mallopt(_MMAP_THRESHOLD, _LARGEST_BLOCK)
        mallopt(_TRIM_THRESHOLD, 2 * _LARGEST_BLOCK)


def start_without_main(process: BaseProcess) -> None:
    """A spawned process runs its parent's script again, unless that is hidden. Ours need nothing from it, and so a
    script needs no guard."""
    with _starting:
        main = sys.modules["__main__"]
        sys.modules["__main__"] = ModuleType("__main__")
        try:
            process.start()
        finally:
            sys.modules["__main__"] = main


class ProcessPool(Executor):
    """Each worker has a pipe of its own, which closes when the worker ends.

    Python's own pool reads all results from one pipe that it keeps open itself, so it waits for ever if a worker ends
    half-way through sending one. It also allows only 61 workers on Windows.
    """

    def __init__(self, count: int) -> None:
        self._workers = [_Worker() for _ in range(count)]
        self._idle = SimpleQueue[_Worker]()
        for worker in self._workers:
            self._idle.put(worker)
        self._waiting_threads = ThreadPoolExecutor(count)

    def submit(
        self, function: Callable[_Arguments, _Value], /, *args: _Arguments.args, **kwargs: _Arguments.kwargs
    ) -> Future[_Value]:
        """The future raises BrokenExecutor if its worker has died."""
        return self._waiting_threads.submit(self._on_idle_worker, partial(function, *args, **kwargs))

    def shutdown(self, wait: bool = True, *, cancel_futures: bool = True) -> None:
        """Work that is under way is dropped."""
        for worker in self._workers:
            worker.kill()
        self._waiting_threads.shutdown(wait, cancel_futures=cancel_futures)

    def _on_idle_worker(self, task: Callable[[], _Value]) -> _Value:
        worker = self._idle.get()
        try:
            return worker.do(task)
        finally:
            self._idle.put(worker)


@dataclass(frozen=True)
class _Raised:
    """A task may also return an exception, as its value."""

    error: Exception


class _Worker:
    def __init__(self) -> None:
        # A fork would copy the window's threads in mid-step.
        context = multiprocessing.get_context("spawn")
        self._connection, far_end = context.Pipe()
        self._process = context.Process(target=_do_tasks, args=(far_end,), daemon=True)
        # One that cannot be started is as one that has died.
        with far_end, suppress(OSError):
            start_without_main(self._process)

    def do(self, task: Callable[[], _Value]) -> _Value:
        try:
            self._connection.send(task)
            outcome: _Value | _Raised = self._connection.recv()
        except (EOFError, OSError):
            raise BrokenExecutor from None
        if isinstance(outcome, _Raised):
            raise outcome.error
        return outcome

    def kill(self) -> None:
        if self._process.pid is not None:
            self._process.kill()
            self._process.join()


def _do_tasks(parent: Connection) -> None:
    serve_parent_only()
    with suppress(EOFError, OSError):  # the parent has gone
        while True:
            task = parent.recv()
            try:
                outcome = task()
            except Exception as error:
                outcome = _Raised(error)
            parent.send(outcome)


def serve_parent_only() -> None:
    """For a child process: leave Ctrl+C to the parent, and end when the parent does, even if that is killed."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    parent = multiprocessing.parent_process()
    assert parent is not None

    def end_with_parent() -> None:
        parent.join()
        os._exit(1)

    threading.Thread(target=end_with_parent, daemon=True).start()
    if sys.platform == "linux":
        import fcntl

        # That thread cannot run while a library holds the interpreter's lock. So the kernel is also asked for SIGIO,
        # which ends a process, when the pipe from the parent closes.
        signal.signal(signal.SIGIO, signal.SIG_DFL)
        fcntl.fcntl(parent.sentinel, fcntl.F_SETOWN, os.getpid())
        fcntl.fcntl(parent.sentinel, fcntl.F_SETFL, os.O_ASYNC)
