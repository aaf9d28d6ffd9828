"""The list of methods, and the one way to run them."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from importlib import import_module

from threadpoolctl import threadpool_limits

from ..failure.limit_states.kept import KeptMechanisms
from ..model.errors import ModelError, listed
from ..model.message import Message
from ..model.schema import Model
from .core.events import ROOT, Branch, Deferred, Events, Started, with_whole_tree
from .core.method import Method
from .core.result import Result, Trace
from .core.warm_start import warmed

#: Where each method stands, as module:name, in the order in which they are offered.
_HOMES = {
    "collapse": ".collapse.method:METHOD",
    "unzipping": ".unzipping.method:METHOD",
    "mechanisms": ".unzipping.mechanisms:METHOD",
    "branch-and-bound": ".branch_and_bound.method:METHOD",
    "by-hand": ".unzipping.by_hand:METHOD",
    "classical-paths": ".paths.method:CLASSICAL",
    "hybrid-paths": ".paths.method:HYBRID",
    "static-bound": ".unzipping.static_bound:METHOD",
    "design-points": ".load_factors.design_points:METHOD",
    "simulation": ".collapse.simulation:METHOD",
    "redundancy": ".studies.redundancy:METHOD",
    "stability": ".load_factors.stability:METHOD",
    "optimize": ".studies.optimize:METHOD",
    "calibrate": ".studies.calibration.method:METHOD",
    "static": ".load_factors.static:METHOD",
    "compare": ".studies.compare:METHOD",
    "sweep": ".studies.sweep:METHOD",
}


class _Methods(Mapping[str, Method]):
    """Each is imported when it is first asked for, since a run needs only one."""

    def __getitem__(self, name: str) -> Method:
        module, _, attribute = _HOMES[name].partition(":")
        method: Method = getattr(import_module(module, __package__), attribute)
        return method

    def __iter__(self) -> Iterator[str]:
        return iter(_HOMES)

    def __len__(self) -> int:
        return len(_HOMES)


METHODS: Mapping[str, Method] = _Methods()
DEFAULT_METHOD = "collapse"
#: A result of ``analyze`` keeps the paths to so many modes.
MODES_TRACED = 5


def method_named(name: str) -> Method:
    if name not in METHODS:
        raise ModelError(
            Message(
                "There is no method '{name}'; choose {methods}.",
                name=name,
                methods=listed(list(METHODS), most=20, last="or"),
            )
        )
    return METHODS[name]


def stream(model: Model, method: str = DEFAULT_METHOD, **options: object) -> Events:
    """A method's events. To cancel it, stop iterating."""
    return on_one_thread(with_whole_tree(_events(model, method_named(method), options)))


def stream_without_tree(model: Model, method: str = DEFAULT_METHOD, **options: object) -> Events:
    """The same, but the branches that the result does not need stay deferred."""
    return on_one_thread(_events(model, method_named(method), options))


def recheck(model: Model, kept: KeptMechanisms) -> Events:
    """The checked β alone, starting from the mechanisms of a like model. It keeps its own in their place."""
    from .collapse.probability_alone import METHOD

    return on_one_thread(warmed(_events(model, METHOD, {}), kept))


def _events(model: Model, method: Method, options: Mapping[str, object]) -> Events:
    from .completion.running import run_method
    from .completion.target import against_target

    return against_target(run_method(method, model, method.parse(options)), model)


def on_one_thread(events: Events) -> Events:
    # NumPy and SciPy each bring a pool of BLAS threads. On matrices this small they only fight for the cores.
    with threadpool_limits(1, user_api="blas"):
        yield from events


def analyze(model: Model, method: str = DEFAULT_METHOD, **options: object) -> Result:
    """Run a method to its end. The options are the command line's, with underscores: ``delta_beta=0.5``.

    Raises ModelError for bad input, and for a method that does not apply to the model.
    """
    starts: list[Started] = []
    branches: dict[int, Branch | Deferred] = {}
    for event in stream_without_tree(model, method, **options):
        if isinstance(event, Started):
            starts = [event]
        elif isinstance(event, Branch):
            branches[event.node] = event
        elif isinstance(event, Deferred):
            branches |= dict.fromkeys(event.nodes, event)
    assert isinstance(event, Result)
    return replace(event, trace=Trace(event.design or model, (*starts, *_paths_to_modes(event, branches))))


def _paths_to_modes(result: Result, branches: dict[int, Branch | Deferred]) -> list[Branch]:
    on_the_way: dict[int, Branch] = {}
    for mode in (result.modes or ())[:MODES_TRACED]:
        node = mode.node
        while node != ROOT and node in branches:
            if isinstance(branch := branches[node], Deferred):
                branches |= {rated.node: rated for rated in branch.branches()}
            else:
                on_the_way[node] = branch
                node = branch.parent
    return [on_the_way[node] for node in branches if node in on_the_way]
