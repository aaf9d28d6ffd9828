"""Plain Monte Carlo: draw every variable, analyse the structure to collapse, and count."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import partial

from pydantic import Field
from scipy.special import betaincinv

from ...failure.modes import Mode
from ...failure.screening.baseline import union_beta
from ...failure.stages.known_paths import unresolved_warnings
from ...failure.time.life import Life
from ...model.errors import ModelError
from ...model.message import Message
from ...model.periods import depends_on_time
from ...model.schema import Model
from ...probability.normal import beta_of
from ...probability.space import Planes
from ...probability.unions.series import Interval
from ..core.checked import Checked
from ..core.estimates import by_rising_beta, mode_estimates
from ..core.estimators import Estimates, Estimator
from ..core.events import Events, Progress, Sampled, started
from ..core.limit_states import LimitStateOptions
from ..core.method import Method
from ..core.result import LimitState, Result
from ..core.wording import failure_words, with_limit_state
from ..core.workers import WorkerOptions, results
from ..solvers.life import notes_on, warnings_on
from .batches import FAILED_SHOWN, SAFE_SHOWN, Batch, batches, judges_true_surfaces, life_of, sampler
from .tracing import Tracer

_FAILURES_TRACED = 300
_TRUSTED_FAILURES = 25
_MOST_INTERVALS = 20_000


class SimulationOptions(LimitStateOptions, WorkerOptions):
    samples: int = Field(
        default=100_000,
        ge=1,
        le=10**12,
        title="Samples",
        description="How many samples to draw.",
        examples=[1000, 10_000, 100_000, 1_000_000, 10_000_000],
    )


def confidence_interval(failures: int, samples: int) -> tuple[float, float]:
    """Clopper and Pearson's 95% interval, which holds also with few or no failures."""
    low = betaincinv(failures, samples - failures + 1, 0.025) if failures else 0.0
    high = betaincinv(failures + 1, samples - failures, 0.975) if failures < samples else 1.0
    return float(low), float(high)


@dataclass(frozen=True, kw_only=True)
class SimulationResult(Result):
    limit_state: LimitState = field()
    pf_interval: Interval
    samples: int
    failures: int

    def all_estimates(self) -> Estimates:
        return {Estimator.PF_INTERVAL: self.pf_interval, **super().all_estimates()}


@dataclass
class _Tally:
    drawn: int = 0
    failures: int = 0
    #: The samples whose analysis came to no verdict.
    unresolved: int = 0
    #: The samples that failed in a test, which ``drawn`` leaves out.
    rejected: int = 0

    @property
    def pf(self) -> float:
        return self.failures / (self.drawn or 1)

    @property
    def cov(self) -> float:
        return math.sqrt((1 - self.pf) / self.failures) if self.failures else math.inf

    @property
    def interval(self) -> Interval:
        return confidence_interval(self.failures, self.drawn)

    def add(self, batch: Batch) -> Sampled:
        safe = batch.safe[: max(SAFE_SHOWN - (self.drawn - self.failures), 0)].copy()
        failed = batch.failed[: max(FAILED_SHOWN - self.failures, 0)].copy()
        self.drawn += batch.size
        self.failures += batch.failures
        self.unresolved += batch.unresolved
        self.rejected += batch.rejected
        return Sampled(self.drawn, self.pf, self.interval, safe, failed)

    def progress(self, samples: int) -> Progress:
        task = Message("{failures:,} of {drawn:,} samples failed", failures=self.failures, drawn=self.drawn)
        return Progress(task, (self.drawn + self.rejected) / samples, self.pf if self.failures else None)


def run(model: Model, options: SimulationOptions) -> Events:
    tracer = Tracer(model, options.limit_state)
    system = tracer.system
    life = life_of(model, options.limit_state) if depends_on_time(model) else None
    if life is not None:
        _check_intervals(life)
    yield started(system)
    judge = partial(sampler, model, options.limit_state, options.seed)
    tally = _Tally()
    for done in results(judge, batches(options.samples, tracer.largest_batch), options, are_alike=True):
        if done is not None:
            # The modes are traced here, from the same samples whoever judged them.
            yield from tracer.trace(done.value.failed[: max(_FAILURES_TRACED - tally.failures, 0)])
            yield tally.add(done.value)
        yield tally.progress(options.samples)
    yield from tracer.list_all()
    if not tally.drawn:
        raise ModelError("No sample survived the evidence: check its values, or use the method collapse.")

    checked = None
    if tally.failures >= _TRUSTED_FAILURES:
        is_of_collapse = life is None and not model.limit_states
        baseline = tracer.baseline(beta_of(tally.pf) if is_of_collapse else _beta_of_modes(tracer.structure_modes))
        frame = system.by_elements
        checked = Checked(
            tally.pf,
            tally.cov,
            is_on_true_surfaces=frame is not None and judges_true_surfaces(frame, options.limit_state),
            baseline=baseline,
        )
    modes = by_rising_beta(tracer.modes)
    label = Message("sampled, c.o.v. {cov:.1%}", cov=tally.cov) if tally.failures else "no sample failed"
    if model.is_second_order:
        label = Message("second-order, {label}", label=label)
    yield SimulationResult(
        method=METHOD.name,
        label=with_limit_state(label, options.limit_state),
        meaning=Message(
            "The share of the samples that {failed}: {failures:,} of {drawn:,}.",
            failed=failure_words(model, options.limit_state).past,
            failures=tally.failures,
            drawn=tally.drawn,
        ),
        warnings=(
            *unresolved_warnings(tally.unresolved),
            *tracer.warnings(),
            *_warnings_on_few_failures(tally),
            *(warnings_on(life) if life else ()),
        ),
        notes=(*_notes_on_tests(tally), *notes_on(life, system)) if life else (),
        pf=tally.pf,
        pf_cov=tally.cov,
        pf_interval=tally.interval,
        limit_state=options.limit_state,
        modes=modes,
        estimates=None if life else mode_estimates(modes, options.seed),
        checked=checked,
        samples=tally.drawn,
        failures=tally.failures,
    )


def _check_intervals(life: Life) -> None:
    if (intervals := life.timeline(life.years).intervals) > _MOST_INTERVALS:
        template = "Each sample would have {intervals:,} intervals, too many to simulate; use the method collapse."
        raise ModelError(Message(template, intervals=intervals))


def _beta_of_modes(modes: Sequence[Mode]) -> float:
    """That of the structure alone in one interval, for the screening to compare with."""
    return union_beta(Planes.joined([mode.plane for mode in modes]))


def _notes_on_tests(tally: _Tally) -> list[str]:
    template = "A further {rejected:,} samples failed in the test itself, and were set aside."
    return [Message(template, rejected=tally.rejected)] if tally.rejected else []


def _warnings_on_few_failures(tally: _Tally) -> list[str]:
    if not tally.failures:
        template = (
            "No sample failed, which shows only that Pf is below {ceiling:.2g}; the method collapse goes further."
        )
        return [Message(template, ceiling=tally.interval[1])]
    if tally.failures < _TRUSTED_FAILURES:
        template = "Only {failures} of the samples failed, so Pf is rough; draw more, or use the method collapse."
        return [Message(template, failures=tally.failures)]
    return []


METHOD = Method(
    "simulation",
    "Monte Carlo",
    "Draws samples, analyses each to collapse, and counts.",
    SimulationOptions,
    run,
    linearises=False,
    formulas="counts",
    follows_time=True,
)
