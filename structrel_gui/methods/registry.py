"""The list of methods, and the one way to run them."""

from collections import deque

from ..model.errors import ModelError, listed
from ..model.schema import Model
from . import static, unzipping
from .events import Events
from .method import Method
from .result import Result

METHODS: dict[str, Method] = {method.name: method for method in (unzipping.METHOD, static.METHOD)}
DEFAULT_METHOD = "unzipping"


def stream(model: Model, method: str = DEFAULT_METHOD, **options: object) -> Events:
    """A method's events. To cancel it, stop iterating."""
    if method not in METHODS:
        raise ModelError(f"There is no method '{method}'; choose {listed(list(METHODS), most=20, last='or')}.")
    return METHODS[method].run(model, METHODS[method].parse(options))


def analyze(model: Model, method: str = DEFAULT_METHOD, **options: object) -> Result:
    """Run a method to its end. The options are the command line's, with underscores: ``delta_beta=0.5``.

    Raises ModelError for bad input, and for a method that does not apply to the model.
    """
    result = deque(stream(model, method, **options), maxlen=1)[0]
    assert isinstance(result, Result)
    return result
