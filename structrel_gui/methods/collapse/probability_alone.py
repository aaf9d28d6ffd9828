"""``collapse`` for a caller that shows only β and its warnings, such as the window after an edit, or a sweep."""

from dataclasses import replace

from ...failure.frames.system import FailureSystem
from ...model.plasticity import is_plainly_ductile
from ...model.schema import Model
from ..core.events import Events, started
from ..solvers.frames.solver import FrameCollapse
from . import method as collapse


def run(model: Model, options: collapse.CollapseOptions) -> Events:
    if options.limit_state != "limit" or not is_plainly_ductile(model):  # the modes then take part in the check
        yield from collapse.run(model, options)
        return
    search = FrameCollapse(FailureSystem(model), "limit", lists=False)
    yield started(search.system)
    checked = yield from search.check(options.cov, options.seed)
    yield collapse.result_of(checked, search, options)


METHOD = replace(collapse.METHOD, run=run)
