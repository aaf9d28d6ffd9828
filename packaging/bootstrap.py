"""Set StructRel up in .venv and start it. Needs nothing but Python.

python packaging/bootstrap.py [ARGUMENTS]         run `structrel ARGUMENTS`; with none, open the window
python packaging/bootstrap.py test [ARGUMENTS]    run the tests; the arguments go to pytest
"""

from __future__ import annotations

import hashlib
import os
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
OLDEST_PYTHON = (3, 11)

# Debian names a library's package after it (libxcb-icccm.so.4 is in libxcb-icccm4), except for these.
DEBIAN_EXCEPTIONS = {
    "libdbus-1.so.3": "libdbus-1-3",
    "libglib-2.0.so.0": "libglib2.0-0",
    "libgobject-2.0.so.0": "libglib2.0-0",
    "libgthread-2.0.so.0": "libglib2.0-0",
    "libz.so.1": "zlib1g",
}
FONT = "a font"


def say(text: str) -> None:
    # Standard output belongs to structrel, whose JSON may be piped on.
    print(text, file=sys.stderr, flush=True)


def succeeds(command: list[str]) -> bool:
    return subprocess.run(command, stdout=sys.stderr, check=False).returncode == 0


def install(extra: str) -> None:
    """Make the virtual environment and install the project, unless that is done for this pyproject.toml."""
    stamp = VENV / f"installed-{extra or 'program'}"
    wanted = hashlib.sha256(bytes(ROOT) + (ROOT / "pyproject.toml").read_bytes()).hexdigest()
    if PYTHON.exists() and stamp.exists() and stamp.read_text() == wanted:
        return
    pip = [str(PYTHON), "-m", "pip"]
    if not PYTHON.exists() or subprocess.run([*pip, "--version"], capture_output=True, check=False).returncode:
        say(f"Making a virtual environment in {VENV}")
        if not succeeds([sys.executable, "-m", "venv", "--clear", str(VENV)]):
            sys.exit(
                "Python cannot make a virtual environment. On Debian and Ubuntu: sudo apt-get install python3-venv"
            )
    say("Installing StructRel and its libraries, which takes a minute the first time")
    target = f"{ROOT}[{extra}]" if extra else str(ROOT)
    if not succeeds([*pip, "install", "--quiet", "--disable-pip-version-check", "--editable", target]):
        sys.exit("The installation failed; pip's message above says why.")
    stamp.write_text(wanted)


def missing_libraries(with_screen: bool) -> list[str]:
    """What Qt needs of the system and cannot find. Its own message blames libxcb-cursor whichever is missing."""
    if sys.platform != "linux" or not shutil.which("ldd"):
        return []
    names = ["lib/libQt6Widgets.so.6", "plugins/platforms/libqoffscreen.so"]
    names += ["plugins/platforms/libqxcb.so"] if with_screen else []
    files = [str(file) for name in names for file in VENV.glob(f"lib/python*/site-packages/PySide6/Qt/{name}")]
    report = subprocess.run(["ldd", *files], capture_output=True, text=True, check=False).stdout
    has_font = any(any(Path(folder).rglob("*.[ot]t[fc]")) for folder in ("/usr/share/fonts", "/usr/local/share/fonts"))
    return sorted(set(re.findall(r"(\S+) => not found", report))) + ([] if has_font else [FONT])


def debian_package(library: str) -> str:
    if library == FONT:
        return "fonts-dejavu-core"
    stem, _, version = library.lower().partition(".so.")
    return DEBIAN_EXCEPTIONS.get(library, stem + ("-" if stem[-1].isdigit() else "") + version)


def install_commands(missing: list[str]) -> list[list[str]]:
    """The package manager's commands that bring these libraries; none if the manager is unknown."""
    if shutil.which("apt-get"):
        return [["apt-get", "update"], ["apt-get", "install", "-y", *sorted(set(map(debian_package, missing)))]]
    provides = ["dejavu-sans-fonts" if library == FONT else f"{library}()(64bit)" for library in missing]
    return [["dnf", "install", "-y", *provides]] if shutil.which("dnf") else []


def provide_libraries(with_screen: bool) -> None:
    missing = missing_libraries(with_screen)
    if not missing:
        return
    commands = install_commands(missing)
    if not commands:
        sys.exit(f"Qt needs {', '.join(missing)}. Install the packages that hold them, then run this again.")
    is_root = os.geteuid() == 0
    if is_root or (shutil.which("sudo") and not subprocess.run(["sudo", "-n", "true"], capture_output=True).returncode):
        say(f"Installing what Qt needs: {', '.join(missing)}")
        for command in commands:
            succeeds([*([] if is_root else ["sudo", "-n"]), "env", "DEBIAN_FRONTEND=noninteractive", *command])
        if not missing_libraries(with_screen):
            return
    line = " && ".join(shlex.join(command if is_root else ["sudo", *command]) for command in commands)
    sys.exit(f"Qt needs system libraries that are missing. Install them with this, then run this again:\n\n    {line}")


def main(arguments: list[str]) -> int:
    if sys.version_info < OLDEST_PYTHON:
        sys.exit(f"StructRel needs Python {'.'.join(map(str, OLDEST_PYTHON))} or newer, not {sys.version.split()[0]}.")
    if arguments[:1] == ["test"]:
        install("test")
        provide_libraries(with_screen=False)
        return subprocess.call([str(PYTHON), "-m", "pytest", *arguments[1:]], cwd=ROOT)
    install("")
    if not arguments or arguments[0] not in ("analyze", "-h", "--help", "--version"):
        provide_libraries(with_screen=True)
    return subprocess.call([str(PYTHON), "-m", "structrel_gui", *arguments])


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
