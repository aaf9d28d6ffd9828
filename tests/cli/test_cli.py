import json
import subprocess
import sys

import pytest

import structrel_gui
from structrel_gui.cli import main
from structrel_gui.library.examples import example_path
from structrel_gui.methods.registry import METHODS

PORTAL = str(example_path("portal"))


def test_json_is_alone_on_standard_output_and_no_qt_is_loaded():
    script = "import sys; from structrel_gui.cli import main; main(sys.argv[1:]); assert 'PySide6' not in sys.modules"
    arguments = ["analyze", PORTAL, "--method", "unzipping", "--level", "1", "--json", "--seed", "3"]
    done = subprocess.run([sys.executable, "-c", script, *arguments], capture_output=True, text=True, check=True)
    expected = structrel_gui.analyze(structrel_gui.load(PORTAL), "unzipping", level=1, seed=3)
    assert json.loads(done.stdout) == expected.to_dict()
    assert done.stderr == ""


def test_a_plain_frame_loads_only_what_it_needs():
    script = "import sys; from structrel_gui.cli import main; main(sys.argv[1:]); print(*sys.modules, file=sys.stderr)"
    arguments = ["analyze", PORTAL, "--cov", "0.1"]
    done = subprocess.run([sys.executable, "-c", script, *arguments], capture_output=True, text=True, check=True)
    loaded = {name.removeprefix("structrel_gui.") for name in done.stderr.split()}
    assert "methods.collapse.method" in loaded
    assert not loaded & {
        *("scipy.optimize", "scipy.stats", "scipy.spatial", "numpy.f2py", "numpy.testing"),
        *("networkx", "pint", "clarabel", "multiprocessing", "PySide6"),
        *("methods.studies", "methods.unzipping", "methods.solvers.life", "methods.solvers.frames.brittle"),
        *("failure.shells", "failure.formulas", "failure.second_order"),
    }


def test_each_method_is_listed_under_its_own_name():
    assert [method.name for method in METHODS.values()] == list(METHODS)


def test_the_parts_of_numpy_that_are_put_off_still_work():
    script = """if True:
        from structrel_gui.cli.importing import first_imports
        with first_imports():
            import numpy, scipy.special
        numpy.testing.assert_equal(numpy.char.upper("a"), "A")
        import numpy.testing as imported
        assert numpy.testing is imported
    """
    subprocess.run([sys.executable, "-c", script], check=True)


@pytest.mark.parametrize(("method", "words"), [("unzipping", "β = 4.194"), ("static", "108.1")])
def test_the_summary_is_readable(method, words, capsys):
    assert main(["analyze", PORTAL, "--method", method]) == 0
    assert words in capsys.readouterr().out


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["missing.json"], "Cannot read missing.json"),
        ([PORTAL, "--method", "guess"], "no method 'guess'"),
        ([PORTAL, "--method", "static", "--level", "2"], "static has no option 'level'"),
        ([PORTAL, "--seed", "x"], "'seed' must be a whole number"),
    ],
)
def test_bad_input_is_one_line_and_status_2(arguments, words, capsys):
    assert main(["analyze", *arguments, "--json"]) == 2
    out, err = capsys.readouterr()
    assert out == ""
    assert words in err
    assert err.count("\n") == 1


def test_the_public_api():
    assert structrel_gui.__all__ == ["Model", "ModelError", "Result", "analyze", "load", "save", "update_strength"]
    assert all(callable(getattr(structrel_gui, name)) for name in structrel_gui.__all__)


def test_a_terminal_of_80_columns_shows_the_names_of_the_variables(capsys, monkeypatch):
    monkeypatch.setenv("COLUMNS", "80")
    assert main(["analyze", str(example_path("portal"))]) == 0
    rows = capsys.readouterr().out.partition("\nVariables\n")[2].splitlines()
    assert {row.split()[0] for row in rows if "%" in row} == {"Rb", "Rc", "P1", "P2"}
    assert not any("…" in row for row in rows)
