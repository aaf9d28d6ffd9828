import numpy as np
import pytest
from scipy.optimize import brentq, newton

from structrel_gui import analyze, load, save
from structrel_gui.cli import main
from structrel_gui.model.editing.sizing import design_variables, resized, weights
from tests.support.alone import method_alone
from tests.support.models import bundle, example, random_truss, tie


def grouped_portal(**bounds):
    model = example("portal")
    members = [member.but(group="columns" if member.id in "14" else "beam") for member in model.members]
    return model.but(members=members, groups=[{"name": "columns", **bounds}])


@pytest.mark.parametrize("level", ["collapse", 1, 2])
def test_two_groups_against_a_grid_search(level):
    model = grouped_portal()
    result, variables = analyze(model, "optimize", target_beta=3.5, level=level), design_variables(model)

    def beta(design):
        return (
            method_alone(design, "mechanisms")
            if level == "collapse"
            else method_alone(design, "unzipping", level=level)
        ).beta

    def lightest(ratio):
        size = newton(lambda s: beta(resized(model, variables, [s, ratio * s])) - 3.5, 1.0, x1=1.2, tol=1e-3)
        return sum(weights(resized(model, variables, [size, ratio * size])).values())

    found = result.to_dict()
    assert found["reached"]
    assert 3.495 <= beta(result.design) < 3.53
    assert found["weight"] == pytest.approx(min(map(lightest, np.geomspace(0.55, 1.1, 7))), rel=0.01)
    assert result.pf == analyze(result.design).pf
    assert np.all(np.diff([point["weight"] for point in found["weight_curve"]]) > 0)


def test_a_tie_has_a_closed_form():
    (group,) = analyze(tie((50, 10)), "optimize", target_beta=3).to_dict()["groups"]
    assert group["factor"] == pytest.approx(brentq(lambda s: (10 * s - 5) / np.hypot(s, 1) - 3, 0.5, 2), rel=3e-3)


@pytest.mark.parametrize("load", [20, 150, 900])
def test_a_brittle_bundle_from_any_start(load):
    result = analyze(bundle(3, (load, 0.2 * load), (100, 10), after_failure="brittle"), "optimize", target_beta=3)
    assert 3 <= result.beta < 3.05


def test_a_brittle_truss_is_sized_to_its_target_with_little_in_hand():
    model = random_truss(4, brittle_share=1)
    model = model.but(members=[member.but(group=f"g{i % 3}") for i, member in enumerate(model.members)])
    result = analyze(model, "optimize", target_beta=3.5)
    assert 3.5 <= result.beta < 3.512
    variables = design_variables(result.design)
    for shift in ([1.04, 0.96, 0.98], [0.96, 1.04, 0.98], [0.97, 0.97, 1.04]):
        other = resized(result.design, variables, shift)
        assert sum(weights(other).values()) < result.weight
        assert method_alone(other, "collapse").beta < 3.5


def test_an_unreachable_target_gives_the_best_within_the_bounds():
    model = grouped_portal(greatest_area=example("portal").sections[0].A)
    result = analyze(model, "optimize", target_beta=6)
    assert result.beta == pytest.approx(4.373, abs=0.01)
    assert not result.to_dict()["reached"]
    assert "not reached within the groups' bounds" in result.warnings[0]


def test_the_command_line_saves_the_design(tmp_path, capsys):
    save(example("portal"), tmp_path / "a.json")
    options = ["--method", "optimize", "--target-beta", "3", "--save-design", str(tmp_path / "b.json")]
    assert main(["analyze", str(tmp_path / "a.json"), *options]) == 0
    assert "The design weighs" in capsys.readouterr().out
    assert 3 <= analyze(load(tmp_path / "b.json")).beta < 3.02
