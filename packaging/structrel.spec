# PyInstaller's recipe. packaging/bundle.py runs it. The parts for Windows and macOS are untried.
import sys
from pathlib import Path

from PyInstaller.utils.hooks import collect_data_files, collect_submodules, copy_metadata

root = Path(SPECPATH).parent
icon = None if sys.platform == "linux" else str(root / "build" / "structrel.png")
data = [(str(root / name), f"structrel_gui/_{name}") for name in ("resources", "docs")]
data += copy_metadata("structrel") + copy_metadata("meshio")
for package in ("ziamath", "ziafont", "latex2mathml", "qtawesome"):
    data += collect_data_files(package)
data += collect_data_files("scipy.stats", includes=["*.npz"])  # Sobol's direction numbers
# These are imported only when first used, where PyInstaller cannot see it.
late = ["networkx", "scipy.optimize", "scipy.stats", "scipy.spatial", "scipy.interpolate", "scipy.sparse.csgraph"]
sys.path.insert(0, str(root))
late += collect_submodules("structrel_gui")  # commands and methods are imported by name

found = Analysis(
    [str(root / "packaging" / "launch.py")],
    pathex=[str(root)],
    datas=data,
    hiddenimports=[*late, "qtawesome", "ziamath.fonts", "ziafont.fonts"],
    excludes=["tkinter", "matplotlib", "pandas", "IPython", "pytest", "dask", "distributed", "mypy", "PIL", "OpenGL", "h5py"],
)
code = PYZ(found.pure)
programs = [EXE(code, found.scripts, exclude_binaries=True, name="structrel", icon=icon)]
if sys.platform != "linux":
    programs.append(EXE(code, found.scripts, exclude_binaries=True, name="structrel-window", icon=icon, console=False))
folder = COLLECT(*programs, found.binaries, found.datas, name="structrel")
if sys.platform == "darwin":
    BUNDLE(folder, name="StructRel.app", icon=icon, info_plist={"CFBundleExecutable": "structrel-window"})
