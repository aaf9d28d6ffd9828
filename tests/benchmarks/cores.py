"""What more cores gain by the clock: by default, and on a local Dask cluster that loses a worker half-way."""

import json
import os
import signal
import tempfile
import time
from contextlib import contextmanager
from functools import partial
from pathlib import Path

from distributed import Client, LocalCluster

from structrel_gui import ModelError, save
from structrel_gui.methods.core.events import Progress
from structrel_gui.methods.core.process_pool import keep_freed_memory, usable_cores
from structrel_gui.methods.registry import on_one_thread, stream
from structrel_gui.reporting.folder import analyse_folder
from structrel_gui.ui.run.engine.serving import load_libraries
from tests.benchmarks.rows import times_as_fast
from tests.support.models import example, random_frame, regular_frame

_MODELS = 40


def _method(model, method, on_progress, **options):
    for event in stream(model, method, **options):
        if isinstance(event, Progress):
            on_progress(event)
    result = event.to_dict()
    for line in result.get("comparison", ()):
        del line["seconds"]
    return result


def _batch(folder, on_progress, **options):
    outcomes = {}
    for progress in on_one_thread(analyse_folder(folder, "collapse", options, outcomes)):
        on_progress(progress)
    return {name: str(each) if isinstance(each, ModelError) else each.to_dict() for name, each in outcomes.items()}


def _timed(work, on_progress=lambda progress: None, **options):
    start = time.perf_counter()
    result = work(on_progress, **options)
    return time.perf_counter() - start, json.dumps(result)


def _row(work, alone, shared):
    is_same = alone[1] == shared[1]
    row = times_as_fast(work, alone[0] / shared[0])
    measured = f"{row.measured} ({alone[0]:.3g} s to {shared[0]:.3g} s), {'the same' if is_same else 'another'} result"
    return row._replace(measured=measured, target="the same result", is_met=is_same)


@contextmanager
def _works():
    keep_freed_memory()  # as workers do, so that only the cores make the difference
    with tempfile.TemporaryDirectory() as folder:
        for seed in range(_MODELS):
            save(random_frame(seed), Path(folder, f"{seed:02}.json"))
        yield {
            f"`batch`, {_MODELS} random frames": partial(_batch, Path(folder)),
            "`simulation`, 10⁷ samples of `frame-3x2`": partial(
                _method, example("frame-3x2"), "simulation", samples=10**7
            ),
        }


def default_rows():
    studies = {
        "`sweep`, `frame-10x5`": partial(
            _method, frame := example("frame-10x5"), "sweep", parameter=f"mean:{frame.loads[0].variable}"
        ),
        "`redundancy`, 4 storeys by 3": partial(_method, regular_frame(4, 3), "redundancy"),
        "`compare`, `two-storey`": partial(_method, example("two-storey"), "compare"),
    }
    with _works() as works:
        for name, work in (works | studies).items():
            yield _row(f"{name}, on {usable_cores()} cores", _timed(work, workers=1), _timed(work))


def _killer(victims):
    def kill_half_way(progress):
        if victims and (progress.share or 0) >= 0.5:
            os.kill(victims.pop(), getattr(signal, "SIGKILL", signal.SIGTERM))

    return kill_half_way


def cluster_rows():
    """The cluster's workers have loaded the libraries, as has this process. Dask starts a killed one anew."""
    count = max(min(usable_cores(), 8), 2)
    settings = {"n_workers": count, "threads_per_worker": 1, "host": "127.0.0.1", "dashboard_address": None}
    with _works() as works, LocalCluster(**settings, silence_logs=50) as cluster, Client(cluster) as client:
        for name, work in works.items():
            alone = _timed(work, workers=1)
            client.wait_for_workers(count)
            client.run(load_libraries)
            yield _row(f"{name}, on {count} Dask workers", alone, _timed(work, scheduler=cluster.scheduler_address))
            victims = list(client.run(os.getpid).values())[:1]
            wounded = _timed(work, _killer(victims), scheduler=cluster.scheduler_address)
            assert not victims
            yield _row("The same, with one of them killed half-way", alone, wounded)
