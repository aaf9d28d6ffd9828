import json
import multiprocessing
import os
import pickle
import signal
import subprocess
import sys
import threading
import time
from concurrent.futures import BrokenExecutor
from functools import partial

import numpy as np
import pytest

from structrel_gui import ModelError, analyze, save
from structrel_gui.cli import main
from structrel_gui.library.examples import example_path
from structrel_gui.methods.core import workers
from structrel_gui.methods.core.events import Sampled
from structrel_gui.methods.core.process_pool import ProcessPool
from structrel_gui.methods.registry import stream
from tests.support.models import example, tie

_RELEASED = threading.Event()


@pytest.mark.parametrize(
    ("name", "method", "options"),
    [
        ("two-storey", "simulation", {"samples": 3000}),
        ("portal", "sweep", {"parameter": "mean:P1", "steps": 3, "using": "mechanisms"}),
        ("braced-panel", "redundancy", {"budget": 3}),
    ],
)
def test_one_seed_gives_one_result_on_any_number_of_workers(name, method, options):
    before = multiprocessing.active_children()
    alone, shared = (analyze(example(name), method, seed=5, workers=count, **options).to_dict() for count in (1, 2))
    assert shared == alone
    assert set(multiprocessing.active_children()) <= set(before)


def test_a_comparison_is_the_same_on_workers_but_for_its_times():
    alone, shared = (analyze(tie((50, 10)), "compare", workers=count).to_dict() for count in (1, 2))
    for line in (*alone["comparison"], *shared["comparison"]):
        del line["seconds"]
    assert shared == alone


def _teller(parent, fatal):
    """Each piece says who did it. Here the first are slow, so that the workers get their turn."""

    def tell(number):
        yield
        if os.getpid() == parent:
            time.sleep(0.02 * (number < fatal / 5))
        elif number == fatal:
            os._exit(1)
        return number, os.getpid() == parent

    return tell


def test_a_long_run_takes_to_workers_and_goes_on_alone_if_one_dies(monkeypatch):
    monkeypatch.setattr(workers, "_SECONDS_ALONE", 0.01)
    monkeypatch.setattr(workers, "usable_cores", lambda: 2)
    before = multiprocessing.active_children()
    run = workers.results(partial(_teller, os.getpid(), 9000), range(10_000), workers.WorkerOptions(), are_alike=True)
    numbers, were_here = zip(*(done.value for done in run if done), strict=True)
    assert numbers == tuple(range(10_000))
    assert (were_here[0], all(were_here), were_here[-1]) == (True, False, True)
    assert set(multiprocessing.active_children()) <= set(before)


def test_neither_a_short_run_nor_a_run_within_a_piece_starts_workers(monkeypatch):
    monkeypatch.setattr(workers, "_SECONDS_ALONE", 0.0)
    monkeypatch.setattr(workers, "usable_cores", lambda: 2)
    monkeypatch.setattr(workers, "_Processes", lambda count: pytest.fail("Workers were started."))

    def count(pieces):
        run = workers.results(partial(_teller, os.getpid(), 0), range(pieces), workers.WorkerOptions())
        yield from ()
        return sum(map(bool, run))

    assert sum(map(bool, workers.results(partial(_teller, os.getpid(), 0), range(5), workers.WorkerOptions()))) == 5
    monkeypatch.setattr(workers, "_SECONDS_THAT_PAY", 0.0)
    assert [done.value for done in workers.results(lambda: count, [5], workers.WorkerOptions(workers=1))] == [5]


def test_a_script_needs_no_guard(tmp_path):
    lines = [
        "from structrel_gui.methods.core.process_pool import ProcessPool",
        "print('begun')",
        "with ProcessPool(1) as pool: print(pool.submit(abs, -2).result())",
    ]
    (tmp_path / "script.py").write_text("\n".join(lines))
    ran = subprocess.run([sys.executable, tmp_path / "script.py"], capture_output=True, text=True, check=True)
    assert (ran.stdout.split(), ran.stderr) == (["begun", "2"], "")


def test_a_pool_ends_even_while_its_workers_are_sending_results():
    with ProcessPool(2) as pool:
        futures = [pool.submit(bytes, 20_000_000) for _ in range(30)]
        assert len(futures[0].result()) == 20_000_000
    assert all(future.done() for future in futures)


def test_a_pool_passes_on_an_exception_and_says_when_a_worker_dies():
    with ProcessPool(1) as pool:
        with pytest.raises(ValueError, match="invalid literal"):
            pool.submit(int, "one").result()
        with pytest.raises(BrokenExecutor):
            pool.submit(os._exit, 1).result()


def test_a_cluster_loses_a_worker_in_mid_run():
    import dask
    from distributed import Client, LocalCluster

    model, options = example("braced-panel-brittle"), {"samples": 30_000, "seed": 2}
    settings = {"n_workers": 2, "threads_per_worker": 1, "host": "127.0.0.1", "dashboard_address": None}
    # Dask may ask the dead worker for a result, and by default keeps trying for half a minute.
    impatient = dask.config.set({"distributed.comm.timeouts.connect": "5s"})
    with impatient, LocalCluster(**settings, silence_logs=50) as cluster, Client(cluster) as client:
        victims = list(client.run(os.getpid).values())[:1]
        for event in stream(model, "simulation", scheduler=cluster.scheduler_address, **options):
            if victims and isinstance(event, Sampled) and event.count > 500:
                os.kill(victims.pop(), signal.SIGTERM)
    assert not victims
    assert event.to_dict() == analyze(model, "simulation", **options).to_dict()


def _waiter():
    def wait_until_released(_):
        yield
        return _RELEASED.wait(60)

    return wait_until_released


@pytest.mark.parametrize(
    ("count", "words"), [(0, "has no workers; start some"), (1, "ended every Dask worker that tried it")]
)
def test_a_cluster_that_cannot_do_the_work_says_why(count, words, monkeypatch):
    from distributed import LocalCluster

    if not count:
        monkeypatch.setattr("structrel_gui.methods.core.cluster._SECONDS_WITHOUT_WORKERS", 0.1)
    settings = {"processes": False, "protocol": "tcp://", "host": "127.0.0.1", "dashboard_address": None}
    no_second_try = {"allowed_failures": 0}

    def run_and_lose_any_worker(cluster):
        _RELEASED.clear()
        for _ in workers.results(_waiter, [1], workers.WorkerOptions(scheduler=cluster.scheduler_address)):
            for address, worker in list(cluster.scheduler.workers.items()):
                if worker.processing:
                    cluster.sync(cluster.scheduler.remove_worker, address, stimulus_id="lost")
                    _RELEASED.set()

    with (
        LocalCluster(n_workers=count, **settings, scheduler_kwargs=no_second_try, silence_logs=50) as cluster,
        pytest.raises(ModelError, match=words),
    ):
        run_and_lose_any_worker(cluster)


def test_a_faulty_address_is_refused():
    with pytest.raises(ModelError, match="No Dask scheduler answers"):
        analyze(example("portal"), "simulation", scheduler="nonsense://")


def test_a_folder_of_homework_becomes_one_table(tmp_path, capsys):
    (tmp_path / "work" / "group 2").mkdir(parents=True)
    save(example("portal"), tmp_path / "work" / "=a.json")
    save(example("braced-panel"), tmp_path / "work" / "group 2" / "b.JSON")
    (tmp_path / "work" / "c.json").write_text("{")
    assert main(["batch", str(tmp_path / "work"), "--json", "--workers", "2", "-o", str(tmp_path / "t.csv")]) == 0
    results = json.loads(capsys.readouterr().out)
    assert results["=a.json"] == analyze(example("portal")).to_dict()
    assert "not valid JSON" in results["c.json"]["error"]
    rows = (tmp_path / "t.csv").read_text().splitlines()
    assert (len(rows), rows[1][:22]) == (4, "'=a.json,4.194,1.37e-5")
    assert main(["batch", str(tmp_path / "nothing")]) == 2


_TELLS_WHEN_BUSY = """
import signal, sys
from structrel_gui.cli import main
from structrel_gui.cli import progress
from structrel_gui.methods.core.events import Sampled

def follow(events):
    for event in events:
        if isinstance(event, Sampled) and event.count == 20:
            print(flush=True)

signal.signal(signal.SIGINT, signal.default_int_handler)
progress.follow = follow
sys.exit(main())
"""


@pytest.mark.skipif(os.name == "nt", reason="It sends a POSIX signal.")
def test_ctrl_c_ends_the_command_line_and_its_workers_cleanly():
    line = [sys.executable, "-c", _TELLS_WHEN_BUSY, "analyze", str(example_path("portal")), "--method", "simulation"]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "start_new_session": True}
    with subprocess.Popen([*line, "--samples", "10000000000", "--workers", "2"], **pipes) as process:
        process.stdout.readline()
        os.killpg(process.pid, signal.SIGINT)
        assert process.communicate()[1] == b"structrel: interrupted.\n"
    assert process.returncode == 130


@pytest.mark.parametrize(
    ("name", "method"),
    [("jacket", "collapse"), ("truss-23", "collapse"), ("portal-weibull", "stability"), ("folded-frame", "static")],
)
def test_every_event_can_be_sent_to_another_process(name, method):
    started, *_, result = (pickle.loads(pickle.dumps(event)) for event in stream(example(name), method))
    assert len(started.system.space.physical(np.zeros(started.system.space.dimension))) == len(started.system.names)
    assert result.to_dict()["method"] == method
