"""The fitted field, the guided search and the kept mechanisms."""

import numpy as np
import pytest
from scipy.stats import norm

from structrel_gui import ModelError, analyze
from structrel_gui.failure.frames.system import FailureSystem
from structrel_gui.failure.limit_states import fitted_field
from structrel_gui.failure.limit_states.kept import KeptMechanisms
from structrel_gui.failure.limit_states.mechanisms import KnownMechanisms
from structrel_gui.methods.registry import recheck
from tests.support.alone import method_alone
from tests.support.models import bundle, example, with_loads_scaled
from tests.support.tall_frames import by_textbook, long_beam, long_truss, tall_frame


def value_of(work):
    try:
        while True:
            next(work)
    except StopIteration as finished:
        return finished.value


@pytest.mark.parametrize("model", [tall_frame(1), tall_frame(3, spread_loads=True), long_truss(5)])
def test_a_field_that_is_never_written_out_is_balanced_and_rated_truly(model, monkeypatch):
    monkeypatch.setattr(fitted_field, "_FEW_ENTRIES", 0)
    monkeypatch.setattr(fitted_field, "_FEW_DIMENSIONS", 0)
    system = FailureSystem(model)
    rated = value_of(fitted_field.fitted_field(system))
    x = system.space.physical(3 * np.random.default_rng(0).normal(size=(5, system.space.dimension)))
    added = (rated.field.forces_at(x) - system.forces_at(x)) / system.scales
    self_stresses = KnownMechanisms(system).limit.self_stresses
    assert added @ self_stresses @ self_stresses.T == pytest.approx(added, abs=1e-6)

    rows = rated.field.margin_rows(np.arange(rated.field.margin_count))
    assert rated.field.margins_at(x) == pytest.approx(x @ rows.T, abs=1e-6)
    assert norm.sf(rated.betas) == pytest.approx(norm.sf(system.space.planes(rows).betas), rel=1e-6, abs=1e-20)
    assert rated.total < norm.sf(system.field_planes(system.forces).betas).sum() / 3


@pytest.mark.parametrize("seed", [6, 23])
def test_a_frame_of_several_storeys_agrees_with_the_textbook(seed):
    model = tall_frame(seed, has_copies=False)
    result = analyze(model)
    pf, error = by_textbook(model, result, 300, seed)
    assert abs(result.pf - pf) < 3 * error < 0.5 * pf


@pytest.mark.parametrize("name", ["frame-3x2", "truss-6"])
def test_every_mode_that_sums_give_is_a_mechanism_of_one_degree_of_freedom(name):
    system = FailureSystem(example(name))
    index_of = {element.id: index for index, element in enumerate(system.elements)}
    for mode in method_alone(example(name), "collapse").modes:
        hinges = system.sites.geometry[[index_of[element] for element in mode.elements]]
        assert np.linalg.matrix_rank(hinges, tol=1e-7) == len(hinges) - 1


def test_a_sway_that_lies_behind_the_likeliest_is_listed_too():
    """The three β are those that a search by limit analysis alone, in all directions, gives."""
    modes = analyze(tall_frame(92, (10, 16), (4, 7))).modes[:3]
    assert [mode.name for mode in modes] == [f"Sway of storeys 7–{top}" for top in (10, 11, 9)]
    assert [mode.beta for mode in modes] == pytest.approx([2.712, 2.921, 2.929], abs=1e-3)


def test_strengths_that_are_seldom_below_zero_are_sampled_on_their_own():
    """Two bars in parallel. By quadrature, Pf = P(max(R₁, 0) + max(R₂, 0) < S)."""
    result = method_alone(bundle(2, (40, 12), (100, 30)), "collapse", cov=0.004)
    first, second = np.meshgrid(*[np.linspace(-120, 320, 1201)] * 2)
    masses = norm.pdf(first, 100, 30) * norm.pdf(second, 100, 30) * (440 / 1200) ** 2
    truth = (masses * norm.sf(np.maximum(first, 0) + np.maximum(second, 0), 40, 12)).sum()
    assert result.pf == pytest.approx(truth, rel=3 * result.pf_cov)
    assert result.pf_cov < 0.004


@pytest.mark.parametrize("name", ["two-storey", "frame-3x2", "truss-6"])
def test_a_check_from_kept_mechanisms_does_not_depend_on_them(name, monkeypatch):
    analyses = []
    analyse = KnownMechanisms.analyse
    monkeypatch.setattr(
        KnownMechanisms, "analyse", lambda *given, **named: analyses.append(1) or analyse(*given, **named)
    )
    model = example(name)
    cold = method_alone(model, "collapse").pf
    *last, moved = model.nodes
    first, *others = model.variables
    kept = KeptMechanisms()
    counts = []
    for edited in (
        model,
        with_loads_scaled(model, 1.02),
        model.but(nodes=[*last, moved.but(x=moved.x + 0.4, y=moved.y - 0.3)]),
        model.but(variables=[first.but(mean=1.8 * first.mean), *others]),
        example("portal"),
    ):
        analyses.clear()
        *_, result = recheck(edited, kept)
        counts.append(len(analyses))
        assert result.is_checked
        assert result.pf == pytest.approx(method_alone(edited, "collapse").pf, rel=3 * result.pf_cov)
    assert counts[1] < 0.7 * counts[0]
    assert method_alone(model, "collapse").pf == cold


def test_beyond_the_dense_matrices_collapse_runs_and_other_methods_say_why_they_cannot():
    model, pf = long_beam()
    result = analyze(model)
    assert result.pf == pytest.approx(pf, rel=3 * result.pf_cov)
    for method in ("unzipping", "mechanisms"):
        with pytest.raises(
            ModelError, match=r"6,060 member forces to analyse; beyond 6,000, only the probability of coll"
        ):
            analyze(model, method)
