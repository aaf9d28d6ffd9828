import numpy as np
import pytest

from structrel_gui import ModelError
from structrel_gui.failure.frames.system import FailureSystem
from structrel_gui.failure.modes import linear_terms
from structrel_gui.failure.stages.cache import StageCache
from structrel_gui.failure.stages.known_paths import KnownPaths
from structrel_gui.failure.stages.paths import rate_path, rate_paths
from structrel_gui.failure.stages.quick_rating import QuickRater
from structrel_gui.failure.stages.snapshot import Snapshot
from structrel_gui.failure.stages.stage import Stage, Step
from tests.support.models import example, random_frame, random_truss


def steps(system, *failures):
    ids = [element.id for element in system.elements]
    return tuple(Step(ids.index(name), sense) for name, sense in failures)


@pytest.mark.parametrize("seed", range(5))
def test_breaking_a_bar_is_the_same_as_leaving_it_out(seed):
    model = random_truss(seed, brittle_share=1)
    broken = Stage.intact(FailureSystem(model)).after(Step(5, 1)).candidates()
    without = Stage.intact(FailureSystem(model.but(members=model.members[:5] + model.members[6:]))).candidates()
    assert np.delete(broken.element_betas(), 5) == pytest.approx(without.element_betas())


def test_a_stage_does_not_depend_on_the_order_of_failure():
    system = FailureSystem(example("two-storey"))
    path, stages = (Step(0, -1), Step(7, 1), Step(12, -1), Step(4, 1)), StageCache(system)
    assert stages[path].candidates().rows == pytest.approx(stages[path[::-1]].candidates().rows, abs=1e-9)


@pytest.mark.parametrize("sense_of_first", [1, -1])
def test_a_mechanisms_margin_is_the_work_equation_whichever_way_its_hinges_failed(sense_of_first):
    system = FailureSystem(example("portal"))
    path = steps(system, ("4:end", sense_of_first), ("4:start", -1), ("1:start", -1), ("1:end", 1))
    snapshot = Snapshot.of_path(StageCache(system), path)
    terms = linear_terms(system, snapshot.margins[-1])
    assert {name: value for value, name in terms} == pytest.approx({"Rc": 4, "P1": -5})
    assert system.work.shape(snapshot.rates)[1:4, 0] == pytest.approx(np.array([[5, 0]] * 3))


def test_a_joint_that_only_spins_fails_nothing():
    system = FailureSystem(example("portal"))
    first, second = steps(system, ("4:start", -1), ("3:end", -1))
    assert Stage.intact(system).after(first).candidates().element_betas()[second.element] == np.inf


def test_two_ends_are_one_hinge_unless_a_moment_acts_between_them():
    model = example("portal")
    assert "3:start" not in [element.id for element in FailureSystem(model).elements]
    twisted = model.but(loads=[*model.loads, {"node": "3", "moment": 5}])
    assert "3:start" in [element.id for element in FailureSystem(twisted).elements]


@pytest.mark.parametrize("seed", range(6))
def test_the_quick_rating_equals_that_of_the_margins(seed):
    system, rng = FailureSystem(random_frame(seed)), np.random.default_rng(seed)
    stage, rater = Stage.intact(system), QuickRater(system)
    while True:
        candidates, rating = stage.candidates(), rater.rate(stage)
        assert rating.betas == pytest.approx(candidates.planes.betas, rel=1e-7)
        if not len(open_ones := np.flatnonzero(~candidates.closes & np.isfinite(rating.betas))):
            break
        assert QuickRater(system).rate(stage).betas == pytest.approx(rating.betas, rel=1e-7)
        assert np.array_equal(rating.closes, candidates.closes)
        stage = stage.after(candidates.step_at(int(rng.choice(open_ones))))


def test_paths_rated_together_are_as_each_alone_and_one_that_form_cannot_rate_costs_no_other(monkeypatch):
    known = KnownPaths(StageCache(FailureSystem(example("jacket"))))
    known.learn(2 * np.random.default_rng(0).standard_normal((12, known.system.space.dimension)))
    paths = [path.rated.path for path in known.found]
    stages = StageCache(FailureSystem(example("jacket")))
    for together in known.found[:4]:
        assert together.rated.planes.betas == pytest.approx(
            rate_path(stages, together.rated.path).planes.betas, abs=1e-5
        )

    def but_for_the_third(stages, some):
        if paths[2] in some:
            raise ModelError("FORM did not converge.")
        return rate_paths(stages, some)

    monkeypatch.setattr("structrel_gui.failure.stages.known_paths.rate_paths", but_for_the_third)
    again = KnownPaths(stages)
    again.add(paths)
    assert [path.rated.path for path in again.found] == [*paths[:2], *paths[3:]]


def test_stages_that_branch_from_one_another_leave_each_other_as_they_were():
    system, rng = FailureSystem(example("frame-10x5")), np.random.default_rng(0)
    stages, paths = StageCache(system), [()]
    for _ in range(120):
        before = paths[-1] if rng.random() < 0.85 else paths[rng.integers(len(paths))]
        free = np.flatnonzero(~stages[before].released.determinate)
        paths.append((*before, Step(int(rng.choice(free)), int(rng.choice([1, -1])))))
    stiffness = system.sites.stiffness()
    for path in paths[::-7]:
        failed = [step.element for step in path]
        directly = np.linalg.solve(stiffness[np.ix_(failed, failed)], stiffness[failed]).T
        assert stages[path].released.influence_on(slice(None)) == pytest.approx(directly, abs=1e-8)
