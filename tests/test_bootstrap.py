import importlib.util
from pathlib import Path

import pytest


@pytest.fixture
def bootstrap():
    spec = importlib.util.spec_from_file_location("bootstrap", Path(__file__).parents[1] / "packaging/bootstrap.py")
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


def test_libraries_map_to_debian_packages(bootstrap):
    packages = {
        "libEGL.so.1": "libegl1",
        "libX11-xcb.so.1": "libx11-xcb1",
        "libX11.so.6": "libx11-6",
        "libxkbcommon-x11.so.0": "libxkbcommon-x11-0",
        "libxcb-render-util.so.0": "libxcb-render-util0",
        "libglib-2.0.so.0": "libglib2.0-0",
    }
    assert {library: bootstrap.debian_package(library) for library in packages} == packages


def test_without_the_right_to_install_it_prints_the_one_command(bootstrap, monkeypatch):
    monkeypatch.setattr(bootstrap, "missing_libraries", lambda with_screen: ["libxcb-cursor.so.0", bootstrap.FONT])
    monkeypatch.setattr(bootstrap.shutil, "which", lambda name: name == "apt-get")
    monkeypatch.setattr(bootstrap.os, "geteuid", lambda: 1000, raising=False)
    with pytest.raises(
        SystemExit, match="sudo apt-get update && sudo apt-get install -y fonts-dejavu-core libxcb-cursor0"
    ):
        bootstrap.provide_libraries(with_screen=True)
