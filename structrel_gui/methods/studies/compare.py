"""Every method that applies, beside the checked answer."""

import math
import time
from collections.abc import Callable, Generator, Iterator
from dataclasses import dataclass, replace
from functools import partial

from ...model.errors import ModelError
from ...model.message import Message, joined
from ...model.schema import Model
from ...probability.normal import beta_of
from ...probability.unions.series import Interval
from ..branch_and_bound import method as branch_and_bound
from ..collapse import method as collapse
from ..collapse import simulation
from ..completion.running import run_method
from ..core.checked import Checked
from ..core.estimators import Estimator
from ..core.events import Compared, Event, Events, Progress
from ..core.method import Method
from ..core.result import Bound, Result, SearchResult
from ..core.workers import WorkerOptions, results
from ..load_factors import design_points
from ..paths import method as paths
from ..unzipping import mechanisms, static_bound
from ..unzipping import method as unzipping

_RIVALS = (
    unzipping.METHOD,
    mechanisms.METHOD,
    branch_and_bound.METHOD,
    paths.CLASSICAL,
    paths.HYBRID,
    static_bound.METHOD,
    design_points.METHOD,
    simulation.METHOD,
)
_SERIES_ESTIMATES = (
    Estimator.SIMPLE,
    Estimator.DITLEVSEN,
    Estimator.PNET,
    Estimator.AVERAGE_CORRELATION,
    Estimator.EQUIVALENT_CORRELATION,
    Estimator.PLACKETT,
)
# These get a line of their own under their method's.
_FURTHER_ESTIMATES = (Estimator.PF_U, Estimator.STATIC_PUBLISHED, Estimator.SORM_UNION)
_INTEGRATION_COV = 2e-3


@dataclass(frozen=True)
class ComparisonLine:
    name: str
    remark: str
    pf: float | None
    beta: float | None
    interval: Interval | None
    #: Relative to the checked Pf.
    error: float | None
    seconds: float | None


@dataclass(frozen=True, kw_only=True)
class ComparisonResult(collapse.CollapseResult):
    comparison: list[ComparisonLine]


def run(model: Model, options: WorkerOptions) -> Events:
    checked, seconds = yield from _timed(collapse.METHOD, model, options.seed)
    assert isinstance(checked, collapse.CollapseResult)
    reference = Checked(checked.pf, checked.pf_cov)
    rows = list(_rows(collapse.METHOD, checked, seconds))
    yield from rows
    finished = 0
    for done in results(partial(_rival_runner, model, options.seed, reference), range(len(_RIVALS)), options):
        yield Progress(_RIVALS[finished].title, finished / len(_RIVALS))
        if done is not None:
            finished += 1
            yield from done.value
            rows += done.value
    fresh = list(_rows_of_series_estimates(checked, reference))
    yield from fresh
    rows += fresh
    lines = [_line(row, checked.pf) for row in rows]
    yield ComparisonResult(**vars(replace(checked, method=METHOD.name)), comparison=lines)


def _line(row: Compared, checked_pf: float) -> ComparisonLine:
    beta = None if row.pf is None else beta_of(row.pf)
    return ComparisonLine(row.name, row.remark, row.pf, beta, row.interval, row.error_against(checked_pf), row.seconds)


def _rival_runner(model: Model, seed: int, checked: Checked) -> Callable[[int], Generator[Event, None, list[Compared]]]:
    return lambda index: _rows_of_rival(_RIVALS[index], model, seed, checked)


def _rows_of_rival(method: Method, model: Model, seed: int, checked: Checked) -> Generator[Event, None, list[Compared]]:
    try:
        result, seconds = yield from _timed(method, model, seed, checked)
    except ModelError as error:
        return [Compared(method.title, str(error))]
    rows = []
    for row in _rows(method, result, seconds):
        lower = row.pf if row.bound is Bound.LOWER else None
        upper = row.pf if row.bound is Bound.UPPER else None
        rows.append(_explained(row, checked, lower, upper))
    return rows


def _rows_of_series_estimates(result: Result, checked: Checked) -> Iterator[Compared]:
    remark = "on the planes of the listed modes"
    for estimator in _SERIES_ESTIMATES:
        value = result.all_estimates().get(estimator)
        if isinstance(value, tuple):
            yield _explained(Compared(estimator.title, remark, interval=value), checked, *value)
        elif value is not None:
            yield Compared(estimator.title, remark, value)


def _explained(row: Compared, checked: Checked, lower: float | None, upper: float | None) -> Compared:
    """A bound on the wrong side of the checked answer says why."""
    above = (lower or 0.0) - checked.pf
    below = 0.0 if upper is None else checked.pf - upper
    gap = max(above, below)
    if gap <= 5e-4 * checked.pf:
        return row
    template = "{remark}; so no bound on the true Pf"
    if gap <= 3 * math.hypot(checked.cov, _INTEGRATION_COV) * checked.pf:
        template = "{remark}; equal to the checked Pf within its error"
    return replace(row, remark=Message(template, remark=row.remark), bound=None)


def _timed(
    method: Method, model: Model, seed: int, checked: Checked | None = None
) -> Generator[Event, None, tuple[Result, float]]:
    """A method's result and its own time, without what the consumer of the events takes. Only the events of the check
    itself are passed on."""
    seconds = 0.0
    resumed = time.perf_counter()
    for event in run_method(method, model, method.parse({"seed": seed}), checked):
        seconds += time.perf_counter() - resumed
        if isinstance(event, Progress):
            yield Progress(joined(": ", [method.title, event.task]), event.share)
        elif checked is None and not isinstance(event, Result):
            yield event
        resumed = time.perf_counter()
    assert isinstance(event, Result)
    return event, seconds


def _rows(method: Method, result: Result, seconds: float) -> Iterator[Compared]:
    if result.why_no_estimate:
        remark = Message("too many paths for an estimate: {label}", label=result.label)
        yield Compared(method.title, remark, seconds=seconds)
        return
    estimates = result.all_estimates()
    interval = estimates.get(Estimator.PF_INTERVAL) or estimates.get(Estimator.PATH_BOUNDS)
    assert interval is None or isinstance(interval, tuple)
    pf = None if result.met_no_failure else result.pf
    yield Compared(method.title, _remark(result), pf, interval, seconds, result.bound)
    for estimator in _FURTHER_ESTIMATES:
        value = estimates.get(estimator)
        if value is not None and not isinstance(value, tuple):
            kind = "second-order" if estimator is Estimator.SORM_UNION else _remark(result)
            yield Compared(estimator.title, kind, value, bound=result.bound)


def _remark(result: Result) -> str:
    """The label of a path method says already that it is incomplete."""
    if isinstance(result, SearchResult) and not result.complete and not isinstance(result, paths.PathsResult):
        return Message("{label}, at its budget", label=result.label)
    return result.label


METHOD = Method(
    "compare",
    "Compare all",
    "Runs every method that applies, beside the checked answer.",
    WorkerOptions,
    run,
    linearises=False,
    formulas="counts",
)
