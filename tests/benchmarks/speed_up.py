"""``structrel analyze`` against the same command at an earlier commit, by the clock, as whole processes."""

import compileall
import json
import math
import os
import statistics
import subprocess
import sys
import tarfile
import tempfile
import time
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from structrel_gui import save
from structrel_gui.failure.limit_states.kept import KeptMechanisms
from structrel_gui.library.examples import example_path
from structrel_gui.methods.registry import recheck
from tests.benchmarks.processes import peak_memory
from tests.benchmarks.rows import Row, seconds, times_as_fast
from tests.support.models import example, regular_frame
from tests.support.tall_frames import tall_frame, with_spread_loads

BASELINE = "e3e6d1a"
_ROOT = Path(__file__).parents[2]
_NO_HISTORY = Row(
    f"Against commit {BASELINE}", "not measured: this copy has no git history with that commit", "", False
)

_DUCTILE_EXAMPLES = ("portal", "portal-combined", "braced-panel", "three-span", "two-storey", "truss-6")
_OTHER_EXAMPLES = ("portal-lognormal", "portal-weibull", "braced-panel-brittle", "hung-cantilever", "truss-6-brittle")
_RANDOM_FRAMES = 10
_FROM_COLD = """
import statistics, sys, time
from structrel_gui import analyze, load
model, times = load(sys.argv[1]), []
for _ in range(8):
    start = time.perf_counter()
    analyze(model)
    times.append(time.perf_counter() - start)
print(statistics.median(times))
"""


class _Run(NamedTuple):
    seconds: float
    megabytes: float
    result: dict


@contextmanager
def _baseline():
    """A folder with the baseline's source, or None if git cannot give it."""
    with tempfile.TemporaryDirectory() as folder:
        archive = Path(folder, "baseline.tar")
        try:
            subprocess.run(["git", "archive", "-o", archive, BASELINE], cwd=_ROOT, check=True, capture_output=True)
        except (OSError, subprocess.CalledProcessError):
            yield None
            return
        with tarfile.open(archive) as source:
            source.extractall(folder, filter="data")
        for root in (Path(folder), _ROOT):
            compileall.compile_dir(root / "structrel_gui", quiet=1)
        yield Path(folder)


def _run(root, file, flags):
    line = [sys.executable, "-m", "structrel_gui", "analyze", file, "--json", *flags]
    env = os.environ | {"PYTHONPATH": str(root), "OPENBLAS_NUM_THREADS": "1"}
    start = time.perf_counter()
    # The system's own peak for a child starts from this process's size, so the child is watched instead.
    with tempfile.TemporaryFile() as output, subprocess.Popen(line, cwd=root, env=env, stdout=output) as process:
        peak = peak_memory(process)
        taken = time.perf_counter() - start
        output.seek(0)
        return _Run(taken, peak, json.load(output))


def _compared(baseline, work, file, least, repeats=1, flags=(), share_of_memory=None, has_same_pf=True):
    """The two take turns, so that a busy spell slows both."""
    pairs = [[_run(root, file, flags) for root in (baseline, _ROOT)] for _ in range(repeats)]
    before, now = (statistics.median(run.seconds for run in side) for side in zip(*pairs, strict=True))
    old, new = pairs[0]
    row = times_as_fast(work, before / now, least)
    errors = [run.result["pf"] * run.result["pf_cov"] for run in (old, new)]
    agrees = abs(old.result["pf"] - new.result["pf"]) <= 3 * math.hypot(*errors)
    covs = f"{old.result['pf_cov']:.1%} to {new.result['pf_cov']:.1%}"
    measured = f"{row.measured} ({before:.3g} s to {now:.3g} s, c.o.v. {covs}{'' if agrees else ', another Pf'})"
    yield row._replace(measured=measured, is_met=row.is_met and (agrees or not has_same_pf))
    if share_of_memory:
        share = new.megabytes / old.megabytes
        measured = f"{share:.0%} ({old.megabytes:,.0f} MB to {new.megabytes:,.0f} MB)"
        yield Row("Its peak of memory", measured, f"{share_of_memory:.0%}", share <= share_of_memory)


def _with_skewed_variables(model):
    loads = {load.variable for load in model.loads}
    skewed = [each.but(distribution="gumbel" if each.name in loads else "lognormal") for each in model.variables]
    return model.but(variables=skewed)


def _random_frames(baseline):
    ratios, scores = [], []
    for seed in range(100, 100 + _RANDOM_FRAMES):
        save(tall_frame(seed, (12, 18), (4, 7)), file := baseline / "model.json")
        old, new = (_run(root, file, ()) for root in (baseline, _ROOT))
        ratios.append(old.seconds / new.seconds)
        errors = [run.result["pf"] * run.result["pf_cov"] for run in (old, new)]
        scores.append(abs(old.result["pf"] - new.result["pf"]) / math.hypot(*errors))
    row = times_as_fast(
        f"{_RANDOM_FRAMES} irregular frames of 12 to 17 storeys, the median", statistics.median(ratios), 5
    )
    measured = f"{row.measured} ({min(ratios):.2g} to {max(ratios):.2g}; Pf within {max(scores):.1f} standard errors)"
    return row._replace(measured=measured, is_met=row.is_met and max(scores) <= 3)


def _after_edits(baseline):
    """Both sides have their libraries loaded, as the window's engine has."""
    line = [sys.executable, "-c", _FROM_COLD, example_path("frame-3x2")]
    colds = [
        float(subprocess.check_output(line, cwd=root, env=os.environ | {"PYTHONPATH": str(root)}))
        for root in (baseline, _ROOT)
    ]
    model, kept = example("frame-3x2"), KeptMechanisms()
    list(recheck(model, kept))
    (first, *variables), (*nodes, last) = model.variables, model.nodes
    for what, edit in (
        ("one mean", lambda step: model.but(variables=[first.but(mean=first.mean * (1 + step)), *variables])),
        ("one node", lambda step: model.but(nodes=[*nodes, last.but(x=last.x + 3 * step)])),
    ):
        edited = iter([edit(step / 50) for step in range(1, 10)])
        taken = seconds(lambda edited=edited: list(recheck(next(edited), kept)), 9)
        row = times_as_fast(f"A checked β after a change of {what}, `frame-3x2`", colds[0] / taken, 10)
        times = f"{colds[0]:.2g} s to {1000 * taken:.0f} ms; from cold it now takes {colds[1]:.2g} s"
        yield row._replace(measured=f"{row.measured} ({times})")


def rows():
    with _baseline() as baseline:
        if baseline is None:
            yield _NO_HISTORY
            return
        for name in (*_DUCTILE_EXAMPLES, *_OTHER_EXAMPLES):
            yield from _compared(baseline, f"`{name}`", example_path(name), 2.5, repeats=3)
        for work, model, repeats in (
            ("`frame-10x5`", example("frame-10x5"), 3),
            ("12 storeys by 4", regular_frame(12, 4), 3),
            ("20 storeys by 8", regular_frame(20, 8), 1),
            ("`frame-10x5`, lognormal and Gumbel", _with_skewed_variables(example("frame-10x5")), 1),
            ("10 storeys by 5, with distributed loads", with_spread_loads(regular_frame(10, 5)), 1),
        ):
            save(model, file := baseline / "model.json")
            # With distributed loads the baseline stops at the stations, and so its Pf is a few per cent too low.
            is_alike = not any(load.member for load in model.loads)
            yield from _compared(baseline, work, file, 5, repeats, has_same_pf=is_alike)
        yield _random_frames(baseline)
        save(regular_frame(30, 10), file := baseline / "model.json")
        yield from _compared(baseline, "30 storeys by 10", file, 4, share_of_memory=0.5)
        yield from _after_edits(baseline)


def design_rows():
    with _baseline() as baseline:
        if baseline is None:
            yield _NO_HISTORY
            return
        flags = "--method", "optimize"
        yield from _compared(baseline, "`optimize` on `jacket`", example_path("jacket"), 10, flags=flags)
