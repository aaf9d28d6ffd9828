"""How often the stated error of `collapse` holds, and what screening costs."""

import time
from concurrent.futures import ProcessPoolExecutor

import numpy as np

from structrel_gui import analyze
from structrel_gui.methods.completion.screening import SCREENING
from structrel_gui.methods.core.events import Progress
from structrel_gui.methods.registry import stream
from tests.benchmarks.rows import Row
from tests.support.models import example
from tests.support.quadrature import QUADRATURE_ERROR, random_case
from tests.support.tall_frames import by_textbook, tall_frame

MODELS = 1000
TALL_FRAMES = 200
_SAMPLES = 300


def _errors(seed):
    """The actual and the stated error, each as a share of Pf."""
    model, truth = random_case(seed)
    result = analyze(model, seed=seed).to_dict()
    return result["pf"] / truth - 1, result["pf_cov"]


def _against_textbook(seed):
    """Pf over that of the textbook's limit analysis, the standard error of that ratio, and the stated error."""
    model = tall_frame(seed, has_copies=False)
    result = analyze(model, seed=seed)
    pf, error = by_textbook(model, result, _SAMPLES, seed)
    return pf / result.pf, error / result.pf, result.pf_cov


def tall_rows():
    with ProcessPoolExecutor() as pool:
        ratios, errors, stated = np.array(list(pool.map(_against_textbook, range(TALL_FRAMES), chunksize=5))).T
    converged = float(np.mean(stated <= 0.02))
    yield Row(
        f"Of {TALL_FRAMES} frames, those that reach the default c.o.v.", f"{converged:.1%}", "99%", converged >= 0.99
    )
    scores = np.abs(ratios - 1) / np.hypot(errors, stated)
    yield Row("Those within two standard errors of the reference", f"{np.mean(scores <= 2):.1%}")
    yield Row("The worst, in standard errors", f"{scores.max():.1f}", "4", bool(scores.max() <= 4))
    excess, error = ratios.mean() - 1, np.linalg.norm(errors) / len(errors)
    yield Row("The reference over Pf, on average", f"{excess:+.1%} ± {error:.1%}", "0", bool(abs(excess) <= 3 * error))


def _share_of_screening(model):
    """It is the last part of a run."""
    start, screening_starts = time.perf_counter(), None
    for event in stream(model):
        if event == Progress(SCREENING):
            screening_starts = screening_starts or time.perf_counter()
    return (time.perf_counter() - screening_starts) / (screening_starts - start)


def rows():
    with ProcessPoolExecutor() as pool:
        actual, stated = np.array(list(pool.map(_errors, range(MODELS), chunksize=20)), dtype=float).T
    scores = np.abs(actual) / np.hypot(stated, QUADRATURE_ERROR)
    converged = float(np.mean(stated <= 0.02))
    yield Row(
        f"Of {MODELS:,} random models, those that reach the default c.o.v.",
        f"{converged:.1%}",
        "99%",
        converged >= 0.99,
    )
    yield Row("Those within two stated errors", f"{np.mean(scores <= 2):.1%}")
    yield Row("The worst, in stated errors", f"{scores.max():.1f}", "4", bool(scores.max() <= 4))
    yield Row("The worst, as a share of Pf", f"{np.abs(actual).max():.1%}")
    for name in ("portal", "two-storey", "jacket", "frame-10x5"):
        share = float(np.median([_share_of_screening(example(name)) for _ in range(3)]))
        yield Row(f"What screening adds to `collapse` on `{name}`", f"{share:.0%}", "10%", share <= 0.1)
