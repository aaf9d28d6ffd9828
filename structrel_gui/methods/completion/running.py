"""Runs a method, and completes a result that has a probability."""

from collections.abc import Generator
from dataclasses import replace

from ...failure.importance import importance_of
from ...failure.system import System
from ...model.checks import check_consistent
from ...model.errors import ModelError, listed
from ...model.limits import MOST_TREE_NODES
from ...model.message import Message
from ...model.periods import at_one_time, depends_on_time
from ...model.schema import Model
from ..core.checked import Checked
from ..core.estimators import Estimator
from ..core.events import Branch, Event, Events, Started
from ..core.limit_states import LimitStateOptions
from ..core.method import Method
from ..core.options import Options
from ..core.result import Result
from .caveats import as_first_order, with_estimates_explained, with_limits_of_elements
from .named_modes import with_named_modes
from .periods import beside_whole_period, with_period
from .quick_check import beside_check, quick_check
from .screening import with_screening
from .theory import beside_second_order


def run_method(method: Method, model: Model, options: Options, known: Checked | None = None) -> Events:
    """A caller that has the checked answer already passes it as ``known``, which spares the result its own quick check
    and its screening."""
    if model.is_second_order or model.imperfection or model.limit_states or model.evidence:
        check_consistent(model)
    ignores_time = depends_on_time(model) and not method.follows_time
    for event in _run(method, at_one_time(model) if ignores_time else model, options, known):
        if isinstance(event, Result) and ignores_time:
            event = yield from beside_whole_period(event, model, options.seed)
        elif isinstance(event, Result) and event.pf is not None:
            event = with_period(event, event.design or model)
        yield event


def _run(method: Method, model: Model, options: Options, known: Checked | None) -> Events:
    if model.limit_states and method.formulas != "counts":
        yield from _without_formulas(method, model, options, known)
        return
    is_shakedown = isinstance(options, LimitStateOptions) and options.limit_state == "shakedown"
    ignores_theory = model.is_second_order and (method.is_first_order or is_shakedown)
    analysed = model.to_first_order() if ignores_theory else model
    system = None
    nodes = 0
    for event in method.run(analysed, options):
        if isinstance(event, Started) and event.probabilistic:
            system = event.system
        elif isinstance(event, Branch):
            nodes += 1
            _check_size_of_tree(nodes)
        elif isinstance(event, Result) and system is not None and event.importance is None:
            if method.linearises and not system.random_set.space.is_linear:
                event = as_first_order(event)
            event = yield from _completed(event, analysed, system, options.seed, known, model.is_second_order)
        if ignores_theory and isinstance(event, Result):
            event = yield from beside_second_order(event, model, options.seed, known)
        yield event


def _without_formulas(method: Method, model: Model, options: Options, known: Checked | None) -> Events:
    names = listed([state.name for state in model.limit_states])
    if model.has_only_formulas or method.formulas == "refuses":
        template = (
            "The method {method} is for a structure alone, and cannot take a limit state that is a formula ({names}); "
            "use collapse, design-points or simulation."
        )
        raise ModelError(Message(template, method=method.name, names=names))
    warning = Message("This result is of the structure alone, and leaves out the formulas ({names}).", names=names)
    for event in run_method(method, model.but(limit_states=()), options, known):
        yield replace(event, warnings=(warning, *event.warnings)) if isinstance(event, Result) else event


def _check_size_of_tree(nodes: int) -> None:
    if nodes > MOST_TREE_NODES:
        template = "The failure tree has passed the limit of {most:,} nodes; lower the budget."
        raise ModelError(Message(template, most=MOST_TREE_NODES))


def _completed(
    result: Result, model: Model, system: System, seed: int, known: Checked | None, is_second_order: bool
) -> Generator[Event, None, Result]:
    """``system`` is the one that the method ran on, which may be a simpler form of ``model``. ``is_second_order`` is
    the theory that the user has chosen, whether or not the method follows it."""
    result = with_named_modes(result, system)
    union = (result.estimates or {}).get(Estimator.UNION) if result.is_checked else None
    importance = importance_of(system.random_set, result.modes or (), union if isinstance(union, float) else None)
    result = replace(result, importance=importance)
    checked = result.checked or known
    by_elements = system.by_elements
    if by_elements is not None:
        result = with_limits_of_elements(result, by_elements)
        checked = checked or (yield from quick_check(result, model, by_elements, seed))
    ignores_theory = is_second_order and not model.is_second_order
    is_of_other_theory = ignores_theory and checked is known
    if checked is not None and result.limit_state is not None and not (result.is_sampled or is_of_other_theory):
        result = beside_check(result, checked, ignores_theory)
    result = with_estimates_explained(result, system.random_set.space, model.is_second_order)
    if by_elements is not None and known is None:
        result = yield from with_screening(result, by_elements, checked, is_second_order)
    return replace(result, checked=None)
