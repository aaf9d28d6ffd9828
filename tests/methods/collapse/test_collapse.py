import math

import numpy as np
import pytest
from scipy import integrate
from scipy.stats import norm

from structrel_gui import ModelError, analyze
from structrel_gui.failure.stages.cache import StageCache
from structrel_gui.failure.stages.snapshot import Snapshot
from structrel_gui.methods.core.events import ROOT, Branch, Sampled
from structrel_gui.methods.registry import METHODS, stream
from structrel_gui.methods.solvers.frames import brittle as collapse_brittle
from structrel_gui.methods.solvers.frames import ductile_audit, mechanism_search
from structrel_gui.model.editing.variable_edits import change_variables
from tests.support.alone import method_alone
from tests.support.models import (
    FIXED,
    beam,
    build,
    bundle,
    daniels,
    example,
    normal,
    random_frame,
    random_truss,
    renumbered,
    rescaled,
    tie,
    turned,
    with_loads_scaled,
)

PROBABILISTIC = [
    name for name in METHODS if name not in ("static", "sweep", "by-hand", "stability", "optimize", "calibrate")
]


def within_its_error(result, truth):
    assert result.pf_cov <= 0.02
    assert result.warnings == ()
    assert result.pf == pytest.approx(truth, rel=3 * result.pf_cov, abs=0)


@pytest.mark.parametrize("beta", [-1, 0, 3, 7.03])
def test_a_ductile_bundle_from_even_odds_to_one_in_a_trillion(beta):
    load = 400 - beta * math.hypot(15, 2 * 8)
    within_its_error(analyze(bundle(4, (load, 15), (100, 8))), norm.sf(beta))


@pytest.mark.parametrize(("count", "load"), [(3, 275), (3, 200), (3, 130), (3, 100), (8, 560), (5, 260)])
def test_a_brittle_bundle_from_even_odds_to_one_in_a_trillion(count, load):
    result = analyze(bundle(count, (load, 0), (100, 10), after_failure="brittle"))
    within_its_error(result, daniels(count, load, norm(100, 10)))


def test_a_capacity_below_zero_counts_as_zero():
    strength = norm(100, 40)
    truth = (
        strength.cdf(0) * strength.cdf(10) + integrate.quad(lambda r: strength.pdf(r) * strength.cdf(10 - r), 0, 10)[0]
    )
    model = bundle(2, (10, 0), (100, 40))
    within_its_error(analyze(model), truth)
    assert norm.sf(190 / 40 / 2**0.5) > 2 * truth
    assert "below zero" in analyze(model, "unzipping").warnings[0]


@pytest.mark.parametrize(("name", "factor"), [("two-storey", 0.2), ("frame-3x2", 0.62), ("truss-6-brittle", 0.3)])
def test_real_structures_converge_near_one_in_a_trillion(name, factor):
    first, second = (analyze(with_loads_scaled(example(name), factor), seed=seed) for seed in (1, 2))
    assert 1e-14 < first.pf < 1e-7
    assert max(first.pf_cov, second.pf_cov) <= 0.02
    assert first.pf == pytest.approx(second.pf, rel=3 * math.hypot(first.pf_cov, second.pf_cov), abs=0)


@pytest.mark.parametrize("share", [0, 0.4, 1])
@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("make", [random_frame, random_truss])
def test_bounds_and_simulation_agree_on_random_structures(make, seed, share):
    model = make(seed + 20, share)
    model = with_loads_scaled(model, analyze(model, "static").load_factor / 1.3)
    checked, sampled = analyze(model, seed=seed), method_alone(model, "simulation", samples=15_000, seed=100 + seed)
    spread = 3.5 * sampled.pf * sampled.pf_cov
    assert abs(checked.pf - sampled.pf) <= math.hypot(spread, 3.5 * checked.pf * checked.pf_cov)
    bound = method_alone(model, "branch-and-bound", budget=150).to_dict()
    assert bound["pf"] <= bound["estimates"]["pf_u1"]
    if share != 0.4:
        assert sampled.pf - spread <= bound["pf"]
    if share == 0:
        lower, upper = checked.to_dict()["pf_bounds"]
        assert lower - spread <= sampled.pf <= upper + spread
        assert method_alone(model, "mechanisms", budget=150).pf <= sampled.pf + spread


@pytest.mark.parametrize("seed", range(6))
def test_a_finished_branch_and_bound_is_tight_and_still_above_the_truth(seed):
    model = with_loads_scaled(example("portal-combined"), 0.7 + 0.1 * seed)
    model = change_variables(model, ["R2", "R6", "R8"][: seed % 4], lambda v: v.but(mean=0.7 * v.mean))
    truth, estimates = (
        analyze(model, cov=0.003).pf,
        method_alone(model, "branch-and-bound", eta=4).to_dict()["estimates"],
    )
    assert 0.995 * truth <= estimates["with_mechanisms"] <= 1.1 * truth
    assert truth <= estimates["pf_u"]


@pytest.mark.parametrize("share", [0, 0.5])
@pytest.mark.parametrize("change", [lambda m: rescaled(m, 1e3, 1e-2), lambda m: turned(m, 2.1), renumbered])
def test_renumbering_rotating_and_rescaling_change_nothing(change, share):
    model = random_frame(1, share)
    one, other = analyze(model), analyze(change(model))
    assert other.pf == pytest.approx(one.pf, rel=3 * math.hypot(one.pf_cov, other.pf_cov), abs=0)
    factors = [analyze(each, "static").load_factor for each in (model, change(model))]
    assert factors[0] == pytest.approx(factors[1])


@pytest.mark.parametrize(
    ("model", "truth"),
    [
        (bundle(3, (200, 0), (100, 10), after_failure="brittle"), daniels(3, 200, norm(100, 10))),
        (bundle(3, (200, 20), (100, 10)), norm.sf(100 / 700**0.5)),
    ],
    ids=["brittle", "ductile"],
)
def test_over_many_seeds_the_stated_error_covers_the_truth(model, truth):
    results = [method_alone(model, "collapse", cov=0.04, seed=seed) for seed in range(100)]
    scores = np.array([(r.pf - truth) / (r.pf * r.pf_cov) for r in results])
    assert np.sum(np.abs(scores) < 1.96) >= 89
    assert np.abs(scores).max() < 4


def test_the_audit_finds_what_the_search_missed(monkeypatch):
    monkeypatch.setattr(mechanism_search, "_ANALYSES", 0)
    monkeypatch.setattr(ductile_audit, "_CHEAP_AUDIT", math.inf)
    monkeypatch.setattr(ductile_audit, "_DRAWS_AN_ANALYSIS", math.inf)
    result = analyze(example("three-span-rare"))
    assert result.to_dict()["audit"]["missed"] > 0
    within_its_error(result, 3.391e-10)


def test_an_audit_that_runs_out_of_budget_claims_no_small_error(monkeypatch):
    monkeypatch.setattr(ductile_audit, "DRAWS", 2000)
    result = analyze(example("three-span-rare"))
    assert result.pf_cov > 0.1
    assert result.label == "not converged"
    assert "short of the target" in result.warnings[0]


def test_without_a_search_the_brittle_audit_still_finds_the_paths(monkeypatch):
    monkeypatch.setattr(collapse_brittle.BrittleCollapse, "_search", lambda *_: iter(()))
    result = analyze(bundle(3, (130, 0), (100, 10), after_failure="brittle"), cov=0.03)
    assert result.pf == pytest.approx(daniels(3, 130, norm(100, 10)), rel=3 * result.pf_cov, abs=0)
    assert result.to_dict()["audit"]["checked"] > 0


def test_subset_simulation_takes_over_when_sampling_does_not_converge(monkeypatch):
    monkeypatch.setattr(collapse_brittle, "_SAMPLES", 1)
    monkeypatch.setattr(collapse_brittle.KnownPaths, "corners", lambda *_: (None, []))
    result = analyze(bundle(3, (100, 0), (100, 20), after_failure="brittle"))
    assert "subset simulation" in result.warnings[0]
    assert result.pf == pytest.approx(daniels(3, 100, norm(100, 20)), rel=3.5 * result.pf_cov, abs=0)


@pytest.mark.parametrize("method", PROBABILISTIC)
@pytest.mark.parametrize(
    ("model", "pf"),
    [
        (tie((70, 0), 100), 0),
        (tie((130, 0), 100), 1),
        (tie((1000, 10)), 1),
        (tie((1, 0.1), 100), 0),
        (
            build(
                {"a": (0, 0, FIXED), "b": (0, 2)}, [beam("a", "b", "R")], [{"node": "b", "fy": -1}], [normal("R", 9, 4)]
            ),
            0,
        ),
        (build({"a": (0, 0, FIXED), "b": (2, 0)}, [beam("a", "b", None)], [{"node": "b", "fy": -1}]), 0),
    ],
)
def test_a_structure_that_cannot_fail_or_is_sure_to_gets_that_answer(model, pf, method):
    if method == "static-bound" and model.variables[:1] == (model.variables_by_name().get("R"),):
        pf = pytest.approx(0, abs=0.013)  # the bound lets the capacity fall below zero
    result = analyze(model, method).to_dict()
    assert result["pf"] == pf


@pytest.mark.parametrize(("load", "pf"), [(70, 0), (130, 1)])
def test_a_brittle_structure_without_randomness(load, pf):
    assert analyze(tie((load, 0), 100, after_failure="brittle")).pf == pf


@pytest.mark.parametrize("method", ["mechanisms", "static-bound"])
def test_a_method_that_does_not_apply_names_one_that_does(method):
    with pytest.raises(ModelError, match="member 3 is brittle; use the method collapse"):
        analyze(example("hung-cantilever"), method)


@pytest.mark.parametrize("method", PROBABILISTIC)
def test_the_seed_fixes_the_result(method):
    def figures(seed):
        result = analyze(example("braced-panel"), method, seed=seed).to_dict()
        return result["pf"], result["modes"], result["estimates"]

    assert figures(5) == figures(5)


@pytest.mark.parametrize(
    ("name", "method"),
    [("two-storey", "collapse"), ("truss-6-brittle", "collapse"), ("portal-combined", "branch-and-bound")],
)
def test_every_mode_is_a_path_that_can_be_stepped_to_its_mechanism(name, method):
    started, *events, result = stream(example(name), method)
    paths, stages = {ROOT: ()}, StageCache(started.system)
    for event in (event for event in events if isinstance(event, Branch)):
        paths[event.node] = (*paths[event.parent], event.step)
        assert Snapshot.of_path(stages, paths[event.node]).planes.betas[-1] == pytest.approx(event.beta)
    for mode in result.modes:
        snapshot = Snapshot.of_path(stages, paths[mode.node])
        assert snapshot.rates is not None
        assert mode.kind == "path" or snapshot.planes.betas[-1] == pytest.approx(mode.beta)


def test_simulation_streams_its_estimate_and_is_honest_about_no_failures():
    *events, result = stream(example("portal-combined"), "simulation", samples=30_000)
    batches = [event for event in events if isinstance(event, Sampled)]
    assert (batches[-1].count, batches[-1].pf) == (30_000, result.pf)
    assert batches[-1].interval[0] < 1.504e-2 < batches[-1].interval[1]
    empty = analyze(example("three-span-rare"), "simulation", samples=1000).to_dict()
    assert (empty["pf"], empty["pf_cov"]) == (0, None)
    assert "only that Pf is below 0.0037" in empty["warnings"][0]


def test_compare_sets_each_method_against_the_checked_answer():
    result = analyze(example("hung-cantilever"), "compare").to_dict()
    rows = {row["name"]: row for row in result["comparison"]}
    assert result["pf"] == analyze(example("hung-cantilever")).pf
    assert rows["β-unzipping"]["error"] == pytest.approx(rows["β-unzipping"]["pf"] / result["pf"] - 1)
    assert rows["Monte Carlo"]["seconds"] > 0
    assert "brittle" in rows["Fundamental mechanisms"]["remark"]
