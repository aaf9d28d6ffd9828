"""Damaged and oversized input gives a result or a refusal, and nothing else."""

import json
import random
from contextlib import suppress

import pytest

from structrel_gui import Model, ModelError, analyze, load, save
from structrel_gui.failure.frames.system import FailureSystem
from structrel_gui.failure.shells.system import ShellSystem
from structrel_gui.io.csv_tables import export_tables, import_tables
from structrel_gui.io.model_file import from_text, to_text
from structrel_gui.library.lessons import lesson_paths, load_lesson
from structrel_gui.model.meshing.extrusion import extruded
from tests.support.fuzzing import damaged, mesh_round, table_round
from tests.support.mesh_files import WRITERS
from tests.support.models import cantilever, example, normal, regular_frame, tie
from tests.support.tall_frames import long_beam

MODELS = {
    "jacket": lambda: example("jacket").but(stability={}, groups=[{"name": "leg", "least_area": 0.01}]),
    "shell": lambda: extruded(example("portal"), 1, 0.4, 1, 4),
    "space": lambda: cantilever({"fz": 1}, interaction="I", up=(0, 1, 1), beam_column={}),
}


@pytest.mark.parametrize("name", MODELS)
def test_damaged_model_files(name):
    text, rng, spaces = to_text(MODELS[name]()), random.Random(name), []
    for _ in range(250):
        with suppress(ModelError):
            model = from_text(damaged(text, rng))
            spaces.append((ShellSystem(model) if model.shells else FailureSystem(model.but(stability=None))).space)
    assert 0 < len(spaces) < 200


def test_damaged_tables(tmp_path):
    export_tables(example("jacket"), tmp_path)
    files, rng, models = sorted(tmp_path.iterdir()), random.Random(0), []
    for _ in range(100):
        file = rng.choice(files)
        whole = file.read_text()
        file.write_text(damaged(whole, rng), errors="replace")
        with suppress(ModelError):
            models.append(import_tables(Model(), files))
        file.write_text(whole)
    assert 0 < len(models) < 80
    assert all(from_text(to_text(model)) == model for model in models)


@pytest.mark.parametrize("suffix", WRITERS)
def test_meshes_in_random_dialects_and_damaged(suffix, tmp_path):
    for seed in range(12):
        mesh_round(suffix, seed, tmp_path)


def test_tables_in_random_styles_and_damaged(tmp_path):
    for seed in range(60):
        table_round(seed, tmp_path)


def test_damaged_lessons(tmp_path):
    texts, rng, accepted = [path.read_text() for path in lesson_paths()[3:6]], random.Random(0), 0
    for _ in range(150):
        (tmp_path / "a.toml").write_text(damaged(rng.choice(texts), rng), errors="replace")
        with suppress(ModelError):
            accepted += bool(load_lesson(tmp_path / "a.toml"))
    assert 0 < accepted < 140


def test_a_lesson_cannot_reach_a_scheduler(tmp_path):
    step = 'title = "S"\nmodel = "portal"\nmethod = "simulation"\noptions = { scheduler = "x" }'
    (tmp_path / "a.toml").write_text(f'title = "T"\n[[steps]]\n{step}')
    with pytest.raises(ModelError, match="cannot ask for workers or a scheduler"):
        load_lesson(tmp_path / "a.toml")


@pytest.mark.parametrize(
    ("attempt", "words"),
    [
        (lambda: from_text("[" * 21 + "]" * 21), "the limit of 20"),
        (
            lambda: from_text(json.dumps({"format": "structrel", "version": 1, "members": [0] * 20_001})),
            "20,001 members",
        ),
        (
            lambda: analyze(tie((1, 1)).but(variables=[normal(name, 1, 1) for name in ("R", "S", *range(7999))])),
            "8,001 variables",
        ),
        (lambda: analyze(regular_frame(40, 17), "unzipping"), "member forces to analyse; beyond 6,000"),
        (lambda: analyze(long_beam(5001)[0]), "member forces to analyse, and the limit is 30,000"),
        (lambda: analyze(example("portal"), "unzipping", budget=100_001), "at most 100000"),
    ],
)
def test_what_is_too_large_is_refused(attempt, words):
    with pytest.raises(ModelError, match=words):
        attempt()


@pytest.mark.parametrize(("call", "number"), [("pathlib.Path.open", 13), ("os.fsync", 28)], ids=["read-only", "full"])
def test_a_save_that_the_disk_refuses_leaves_the_old_file(tmp_path, monkeypatch, call, number):
    def refuse(*_):
        raise OSError(number, "Refused")

    save(example("portal"), tmp_path / "a.json")
    other = example("jacket")
    with monkeypatch.context() as patch:
        patch.setattr(call, refuse)
        with pytest.raises(ModelError, match="Cannot save"):
            save(other, tmp_path / "a.json")
    assert (load(tmp_path / "a.json"), len(list(tmp_path.iterdir()))) == (example("portal"), 1)
