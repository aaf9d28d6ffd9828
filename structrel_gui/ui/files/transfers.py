"""Import and export: DXF drawings, meshes, tables, pictures of the views, and files dropped on the window."""

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import NamedTuple

from PySide6.QtWidgets import QFileDialog, QMessageBox, QWidget

from ...io.csv_tables import (
    TABLE_FILES,
    TABLE_SUFFIXES,
    export_tables,
    export_workbook,
    read_tables,
)
from ...io.dxf import export_drawing, read_drawing
from ...io.meshes import MESH_SUFFIXES, read_mesh
from ...model.errors import ModelError
from ...model.message import Message, joined
from ..dialogs.dxf_import import DxfDialog
from ..document import Remark
from ..editor.canvas import Canvas
from ..reports.report import write_report
from ..run.analysis import Analysis
from ..widgets.exporting import export_view
from ..widgets.translation import tr
from .model_files import Files

_PICTURES = "PNG picture (*.png);;SVG drawing (*.svg);;PDF page (*.pdf)"


class _RunFile(NamedTuple):
    """A kind of file that a run can be written to, as its dialog offers it."""

    title: str
    name_filter: str
    stem: str
    in_full: bool = False


_REPORT = _RunFile("Write the report", "PDF document (*.pdf);;Web page (*.html)", "report")
_RESULTS = _RunFile("Write the results", "Excel workbook (*.xlsx);;CSV table (*.csv)", "results")
_TREE = _RunFile("Write the tree", "GraphML (*.graphml);;Graphviz (*.dot)", "tree")


class Transfers:
    def __init__(self, canvas: Canvas, analysis: Analysis, files: Files, open_lesson: Callable[[Path], None]) -> None:
        self._canvas = canvas
        self._document = canvas.document
        self._analysis = analysis
        self._files = files
        self._open_lesson = open_lesson

    def take(self, paths: Sequence[Path]) -> None:
        """Open a model, or add drawings and tables to the one that is open."""
        tables = [path for path in paths if path.suffix.lower() in TABLE_SUFFIXES]
        tables += [file for path in paths if path.is_dir() for file in sorted(path.glob("*.csv"))]
        others = [path for path in paths if path not in tables and not path.is_dir()]
        if others:
            self._take_file(others[0])
        if tables:
            self._attempt(partial(self._import_tables, tables))

    def _import_tables(self, files: Sequence[Path]) -> None:
        model, notes = read_tables(self._document.model, files)
        self._document.edit("Import tables", lambda _: model)
        self._canvas.fit()
        if notes:
            self._document.report(Remark(joined(" ", notes)))

    def _take_file(self, path: Path) -> None:
        suffix = path.suffix.lower()
        if suffix == ".dxf":
            self._attempt(partial(self._import_drawing, path))
        elif suffix in MESH_SUFFIXES:
            self._attempt(partial(self._import_mesh, path))
        elif suffix == ".toml":
            self._open_lesson(path)
        else:
            self._files.open(path)

    def _import_drawing(self, path: Path) -> None:
        dialog = DxfDialog(self._document, read_drawing(path), path.name, self._canvas.window())
        dialog.accepted.connect(self._canvas.fit)
        dialog.open()

    def _import_mesh(self, path: Path) -> None:
        model, note = read_mesh(path, self._document.model.units)
        if self._files.start_on(model):
            self._document.report(Remark(note))

    def ask_and_import(self) -> None:
        suffixes = (".dxf", ".DXF", ".CSV", *TABLE_SUFFIXES, *MESH_SUFFIXES)
        patterns = " ".join(f"*{suffix}" for suffix in suffixes)
        name_filter = Message("Drawings, tables, meshes ({patterns});;All files (*)", patterns=patterns)
        self.take(self._files.ask("Import", name_filter, QFileDialog.FileMode.ExistingFiles))

    def export_drawing(self) -> None:
        if path := self._files.ask_to_write("Export the drawing", "DXF drawing (*.dxf)", "drawing"):
            self._attempt(lambda: export_drawing(self._document.model, path))

    def export_workbook(self) -> None:
        if path := self._files.ask_to_write("Export the model", "Excel workbook (*.xlsx)", "model"):
            self._attempt(partial(export_workbook, self._document.model, path))

    def export_tables(self) -> None:
        for folder in self._files.ask("Choose a folder for the tables", "", QFileDialog.FileMode.Directory):
            if self._may_write_tables_to(folder):
                self._attempt(partial(export_tables, self._document.model, folder))

    def _may_write_tables_to(self, folder: Path) -> bool:
        if not any((folder / name).exists() for name in TABLE_FILES):
            return True
        question = tr("That folder has tables of the same names. Replace them?")
        return QMessageBox.question(self._canvas.window(), tr("Export"), question) == QMessageBox.StandardButton.Yes

    def export_report(self, in_full: bool) -> None:
        self._export_run(_REPORT._replace(in_full=in_full))

    def export_results(self) -> None:
        self._export_run(_RESULTS)

    def export_tree(self) -> None:
        self._export_run(_TREE)

    def _export_run(self, kind: _RunFile) -> None:
        analysis = self._analysis
        if analysis.result is None or analysis.stale:
            self._document.report(ModelError("There is no current result to write: press Run first."))
        elif path := self._files.ask_to_write(kind.title, kind.name_filter, kind.stem):
            self._attempt(lambda: write_report(analysis, path, kind.in_full))

    def export_view(self, name: str, view: Callable[[], QWidget | None]) -> None:
        widget = view()
        stem = "-".join(name.lower().split())
        if widget and (path := self._files.ask_to_write("Export the view", _PICTURES, stem)):
            self._attempt(lambda: export_view(widget, path))

    def _attempt(self, work: Callable[[], None]) -> None:
        try:
            work()
        except ModelError as error:
            self._document.report(error)
