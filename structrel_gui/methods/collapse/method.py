"""The checked answer: the probability of collapse with its standard error, for any model."""

from collections.abc import Generator
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from ...model.json_data import NOT_IN_JSON
from ...model.message import Message
from ...model.periods import depends_on_time, renewed_names
from ...model.schema import Model
from ..core.checked import Checked
from ..core.estimates import by_rising_beta, mode_estimates
from ..core.events import Event, Events, started
from ..core.limit_states import LimitStateOptions
from ..core.method import Method
from ..core.options import cov_field
from ..core.over_time import notes_on_figures
from ..core.result import LimitState, Result
from ..core.wording import failure_words, with_limit_state
from ..solvers.choice import solver_for
from ..solvers.interface import CollapseSearch

_COV_OF_ONE_INTERVAL = 0.03


class CollapseOptions(LimitStateOptions):
    cov: float = cov_field(0.02, offered=[0.1, 0.05, 0.02, 0.01, 0.005, 0.002])


@dataclass(frozen=True)
class Audit:
    """How many samples were analysed afresh, and how many of them failed in a way that the search had missed."""

    checked: int
    missed: int


@dataclass(frozen=True, kw_only=True)
class CollapseResult(Result):
    pf: float = field(metadata=NOT_IN_JSON)
    pf_cov: float = field()
    limit_state: LimitState = field()
    audit: Audit


class _Claim(NamedTuple):
    label: str
    meaning: str
    warnings: tuple[str, ...] = ()


def run(model: Model, options: CollapseOptions) -> Events:
    search = solver_for(model).collapse_search(options.limit_state)
    if depends_on_time(model):
        yield (yield from _over_life(search, options))
        return
    yield started(search.system)
    checked = yield from search.check(options.cov, options.seed)
    yield (yield from search.with_mesh_error(result_of(checked, search, options)))


def _over_life(search: CollapseSearch, options: CollapseOptions) -> Generator[Event, None, Result]:
    """The search finds the modes of one interval, and the study goes on from those."""
    from ..solvers.life import LifeStudy, without_estimates

    study = LifeStudy(search.system, search.judge(), options.seed)
    yield started(search.system)
    cov_of_once = max(options.cov, _COV_OF_ONE_INTERVAL) if renewed_names(search.system.model) else options.cov
    once = yield from without_estimates(search.check(cov_of_once, options.seed))
    checked = yield from study.check(once, search.modes, options.cov)
    over_time = yield from study.over_time()
    evidence = yield from study.evidence(options.cov)
    result = result_of(checked, search, options)
    notes = (*notes_on_figures(over_time, evidence), *result.notes)
    return replace(result, notes=notes, estimates=None, over_time=over_time, evidence=evidence)


def result_of(checked: Checked, search: CollapseSearch, options: CollapseOptions) -> CollapseResult:
    claim = _claim(checked, search, options)
    modes = by_rising_beta(search.modes)
    return CollapseResult(
        method=METHOD.name,
        label=with_limit_state(claim.label, options.limit_state),
        meaning=claim.meaning,
        warnings=(*checked.warnings, *claim.warnings),
        notes=(*checked.notes, *_notes_on_audit(checked)),
        pf=checked.pf,
        pf_cov=checked.cov,
        pf_bounds=checked.bounds if search.system.random_set.space.is_linear else None,
        limit_state=options.limit_state,
        modes=modes,
        estimates=mode_estimates(modes, options.seed),
        audit=Audit(checked.audited, checked.missed),
        checked=checked,
        is_checked=True,
        is_converged=_has_converged(checked, options),
    )


def _has_converged(checked: Checked, options: CollapseOptions) -> bool:
    return not checked.cov > options.cov * (1 + 1e-9)


def _claim(checked: Checked, search: CollapseSearch, options: CollapseOptions) -> _Claim:
    words = failure_words(search.system.model, options.limit_state)
    if not checked.pf and checked.cov and search.system.model.has_only_formulas:
        return _Claim("not proved", "No values were found at which a formula is below zero.")
    if not _has_converged(checked, options):
        meaning = Message("An estimate of the probability of {event} that did not reach its target.", event=words.event)
        reached = Message("a c.o.v. of {cov:.1%}", cov=checked.cov) if checked.cov < 1 else "no useful accuracy"
        template = "Within its budget the check reached {reached}, short of the target of {target:.1%}."
        return _Claim("not converged", meaning, (Message(template, reached=reached, target=options.cov),))
    if checked.pf in (0, 1) and search.system.model.has_only_formulas:
        if checked.pf:
            return _Claim("sure to fail", "A formula is below zero at all the values that were tried.")
        return _Claim("cannot fail", "No variable is random, and no formula is below zero.")
    if checked.pf == 0:
        meaning = Message("The structure {never} under these loads (Pf is below 10⁻¹⁰⁰).", never=words.never)
        return _Claim("cannot fail", meaning)
    if checked.pf == 1:
        meaning = Message("The structure is {certainly} under these loads.", certainly=words.certainly)
        return _Claim("sure to fail", meaning)
    label = Message("{checked}, c.o.v. {cov:.1%}", checked=search.checked_label, cov=checked.cov)
    template = "The probability of {event}, with a standard error of {cov:.1%} of itself."
    return _Claim(label, Message(template, event=words.event, cov=checked.cov))


def _notes_on_audit(checked: Checked) -> list[str]:
    if not checked.audited:
        return []
    template = "The audit checked {audited:,} samples and found {missed:,} that the search had missed."
    return [Message(template, audited=checked.audited, missed=checked.missed)]


METHOD = Method(
    "collapse",
    "Collapse",
    "The probability of collapse with its error, by search, integration and audit. It needs no tuning.",
    CollapseOptions,
    run,
    linearises=False,
    formulas="counts",
    follows_time=True,
)
