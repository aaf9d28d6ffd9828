"""The list of methods, and the one way to run them."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from importlib import import_module

from threadpoolctl import threadpool_limits

from ..model.errors import ModelError, listed
from ..model.message import Message
from ..model.schema import Model
from .core.events import ROOT, Branch, Events, Started
from .core.method import Method
from .core.result import Result, Trace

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
    from .completion.running import run_method
    from .completion.target import against_target

    chosen = method_named(method)
    return on_one_thread(against_target(run_method(chosen, model, chosen.parse(options)), model))


def on_one_thread(events: Events) -> Events:
    # NumPy and SciPy each bring a pool of BLAS threads. On matrices this small they only fight for the cores.
    with threadpool_limits(1, user_api="blas"):
        yield from events


def analyze(model: Model, method: str = DEFAULT_METHOD, **options: object) -> Result:
    """Run a method to its end. The options are the command line's, with underscores: ``delta_beta=0.5``.

    Raises ModelError for bad input, and for a method that does not apply to the model.
    """
    starts: list[Started] = []
    branches: dict[int, Branch] = {}
    for event in stream(model, method, **options):
        if isinstance(event, Started):
            starts = [event]
        elif isinstance(event, Branch):
            branches[event.node] = event
    assert isinstance(event, Result)
    return replace(event, trace=Trace(event.design or model, (*starts, *_paths_to_modes(event, branches))))


def _paths_to_modes(result: Result, branches: dict[int, Branch]) -> list[Branch]:
    on_the_way = set()
    for mode in (result.modes or ())[:MODES_TRACED]:
        node = mode.node
        while node != ROOT and node in branches:
            on_the_way.add(node)
            node = branches[node].parent
    return [branch for node, branch in branches.items() if node in on_the_way]
