import numpy as np
import pytest

from structrel_gui.failure.frames.system import FailureSystem
from structrel_gui.failure.limit_states.mechanisms import KnownMechanisms
from structrel_gui.failure.stages.cache import StageCache
from structrel_gui.failure.stages.hinge_order import path_by_hinges, rated_by_hinges
from structrel_gui.failure.stages.paths import path_to, rate_path
from tests.support.models import example


@pytest.mark.parametrize("name", ["two-storey", "truss-6", "frame-3x2", "frame-11x3"])
def test_a_path_from_the_hinges_alone_is_the_one_from_stage_to_stage(name):
    system = FailureSystem(example(name))
    known, stages = KnownMechanisms(system), StageCache(system)
    list(known.descents(4.0, 15))
    assert known.found
    for mechanism in known.found:
        quick = rated_by_hinges(system, path_by_hinges(system, mechanism.rates), mechanism.rates)
        by_stages = rate_path(stages, quick.path)
        assert np.allclose(quick.margins, by_stages.margins, atol=1e-7)
        # Hinges with one and the same β may change places.
        likely = rate_path(stages, path_to(stages, mechanism.rates))
        assert sorted(quick.path) == sorted(likely.path)
        assert quick.planes.betas[[0, -1]] == pytest.approx(likely.planes.betas[[0, -1]])
        assert name == "frame-11x3" or quick.path == likely.path
