"""Independent pieces of work, done here, in several processes or on a Dask cluster, with the same results in order."""

import math
import multiprocessing
import threading
import time
import uuid
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from concurrent.futures import BrokenExecutor, Future, wait
from contextlib import ExitStack, suppress
from dataclasses import dataclass
from itertools import islice
from typing import Any, Generic, NamedTuple, TypeVar

from pydantic import Field
from threadpoolctl import threadpool_limits

from ...model.errors import ModelError
from .cluster import Cluster
from .events import quietly
from .options import Options
from .process_pool import ProcessPool, keep_freed_memory, usable_cores

_Value = TypeVar("_Value")
_Work = Callable[[Any], Generator[object, None, _Value]]
_SECONDS_BETWEEN_SIGNS = 0.05
# Values are taken in order, so one slow piece would leave the other workers idle unless many were handed out.
_AHEAD_PER_WORKER = 20
_ALIKE_AHEAD_PER_WORKER = 3
# Unless their number is given, workers start once the work has taken the first time, if the second is still to come.
_SECONDS_ALONE = 0.5
_SECONDS_THAT_PAY = 3.0
# Each holds the libraries and a structure in memory.
_MOST_AUTOMATIC_WORKERS = 16
# Quick pieces travel together, since handing a task to a worker takes some milliseconds.
_SECONDS_FOR_A_TASK = 0.15


class _ThisThread(threading.local):
    #: Of the run whose pieces this worker does.
    token: str | None = None
    work: _Work[Any]
    is_within_a_piece = False


_this_thread = _ThisThread()


class WorkerOptions(Options):
    workers: int | None = Field(
        default=None,
        ge=1,
        le=256,
        title="Workers",
        description="How many processes share the work. By default one a core, if the run is long enough.",
    )
    scheduler: str | None = Field(
        default=None, title="Scheduler", description="The address of a Dask scheduler that shares the work instead."
    )


@dataclass(frozen=True)
class Done(Generic[_Value]):
    value: _Value


def results(
    prepare: Callable[[], _Work[_Value]], pieces: Iterable[object], options: WorkerOptions, are_alike: bool = False
) -> Iterator[Done[_Value] | None]:
    """The value of each piece, with None now and then in between, so that the caller can report and be cancelled.

    ``prepare`` is called once by each worker, and gives what does one piece. It and the pieces must be picklable, and
    a value must not depend on which pieces its worker did before. Pieces that ``are_alike`` each take about as long
    as the one before, so quick ones can be handed out several at a time.
    """
    left = _Left(pieces)
    if options.scheduler or (options.workers or 1) > 1:
        with Cluster(options.scheduler) if options.scheduler else _Processes(options.workers or 1) as pool:
            try:
                yield from _Sharing(pool, prepare, left, are_alike).values()
            except BrokenExecutor:
                raise ModelError("A worker ended before its time, perhaps for lack of memory.") from None
        return
    work = prepare()
    # A piece leaves the cores to the run that it belongs to, and a daemon may not start processes.
    if options.workers is None and not (_this_thread.is_within_a_piece or multiprocessing.current_process().daemon):
        # If the workers cannot start, or one of them dies, the rest is done here.
        with suppress(BrokenExecutor):
            yield from _shared_once_it_pays(prepare, work, left, are_alike)
    while left.ahead(1):
        yield from _here(work, left.take(1)[0])


class _Processes(ProcessPool):
    """It answers as a ``Cluster`` does."""

    def size(self) -> int:
        return len(self._workers)

    def value_of(self, future: Future[_Value]) -> _Value:
        return future.result()


class _Left:
    """The pieces that nobody has taken. There may be too many to list."""

    def __init__(self, pieces: Iterable[object]) -> None:
        self._next = deque[object]()
        self._rest = iter(pieces)

    def ahead(self, most: int) -> int:
        """How many there are, up to ``most``."""
        self._next.extend(islice(self._rest, max(most - len(self._next), 0)))
        return min(len(self._next), most)

    def take(self, most: int) -> list[object]:
        return [self._next.popleft() for _ in range(self.ahead(most))]

    def put_back(self, pieces: list[object]) -> None:
        self._next.extendleft(reversed(pieces))


class _Outcome(NamedTuple, Generic[_Value]):
    values: list[_Value]
    seconds: float


class _Sharing(Generic[_Value]):
    """Keeps a pool's workers busy."""

    def __init__(
        self, pool: Cluster | _Processes, prepare: Callable[[], _Work[_Value]], left: _Left, are_alike: bool
    ) -> None:
        self._pool = pool
        self._prepare = prepare
        self._left = left
        self._are_alike = are_alike
        self._token = uuid.uuid4().hex
        self._together = 1
        self.waiting = deque[tuple[list[object], Future[_Outcome[_Value]]]]()

    def submit(self, pieces: list[object]) -> Future[_Outcome[_Value]]:
        return self._pool.submit(_do, self._token, self._prepare, pieces)

    def hand_out(self) -> None:
        ahead = (_ALIKE_AHEAD_PER_WORKER if self._are_alike else _AHEAD_PER_WORKER) * max(self._pool.size(), 2)
        while len(self.waiting) < ahead and (pieces := self._left.take(self._together)):
            self.waiting.append((pieces, self.submit(pieces)))

    def values(self) -> Iterator[Done[_Value] | None]:
        """If a worker dies, the pieces whose values have not been given are left again."""
        while True:
            self.hand_out()
            if not self.waiting:
                return
            future = self.waiting[0][1]
            if not wait([future], _SECONDS_BETWEEN_SIGNS).done:
                yield None
                continue
            try:
                values, seconds = self._pool.value_of(future)
            except BrokenExecutor:
                self._left.put_back([piece for pieces, _ in self.waiting for piece in pieces])
                raise
            self.waiting.popleft()
            if self._are_alike:
                self._together = math.ceil(len(values) * _SECONDS_FOR_A_TASK / max(seconds, _SECONDS_FOR_A_TASK / 4))
            yield from map(Done, values)


def _shared_once_it_pays(
    prepare: Callable[[], _Work[_Value]], work: _Work[_Value], left: _Left, are_alike: bool
) -> Iterator[Done[_Value] | None]:
    """The work goes on here while the workers start, so a run that is over before they are ready has lost little."""
    cores = min(usable_cores(), _MOST_AUTOMATIC_WORKERS)
    sharing: _Sharing[_Value] | None = None
    starts: list[Future[_Outcome[_Value]]] = []
    begun = 0
    seconds = 0.0
    with ExitStack() as pools:
        while cores > 1 and left.ahead(1) and not (sharing and sharing.waiting):
            begun += 1
            resumed = time.perf_counter()
            for done in _here(work, left.take(1)[0]):
                seconds += time.perf_counter() - resumed
                if sharing is None and _pays(left, seconds, begun):
                    pool = pools.enter_context(_Processes(left.ahead(cores)))
                    sharing = _Sharing(pool, prepare, left, are_alike)
                    starts = [sharing.submit([]) for _ in range(pool.size())]
                if sharing and any(start.done() and not start.exception() for start in starts):
                    sharing.hand_out()
                yield done
                resumed = time.perf_counter()
        if sharing:
            yield from sharing.values()


def _pays(left: _Left, seconds: float, pieces: int) -> bool:
    """Whether to start workers, given the time that so many pieces have taken."""
    if seconds <= _SECONDS_ALONE:
        return False
    enough = max(math.ceil(pieces * _SECONDS_THAT_PAY / seconds), 1)
    return left.ahead(enough) == enough


def _here(work: _Work[_Value], piece: object) -> Iterator[Done[_Value] | None]:
    steps = quietly(work(piece), None)
    while True:
        # Only for each step, since the caller may run something else between two.
        was_within, _this_thread.is_within_a_piece = _this_thread.is_within_a_piece, True
        try:
            next(steps)
        except StopIteration as finished:
            value: _Value = finished.value
            break
        finally:
            _this_thread.is_within_a_piece = was_within
        yield None
    yield Done(value)


def _do(token: str, prepare: Callable[[], _Work[_Value]], pieces: list[object]) -> _Outcome[_Value]:
    with threadpool_limits(1, user_api="blas"):
        if _this_thread.token != token:
            keep_freed_memory()
            _this_thread.work = prepare()
            _this_thread.token = token
        began = time.perf_counter()
        values = [done.value for piece in pieces for done in _here(_this_thread.work, piece) if done is not None]
        return _Outcome(values, time.perf_counter() - began)
