"""The commands of import and export. Their work is in ``transfers``, which is imported on first use."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from functools import cached_property, partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QMenu, QWidget

from ...model.message import Message
from ..editor.canvas import Canvas
from ..run.analysis import Analysis
from ..widgets.parts import action
from ..widgets.translation import tr
from .model_files import Files

if TYPE_CHECKING:
    from .transfers import Transfers


class Exchange(QObject):
    lesson_dropped = Signal(object)

    def __init__(
        self, canvas: Canvas, analysis: Analysis, files: Files, views: Mapping[str, Callable[[], QWidget | None]]
    ) -> None:
        super().__init__(canvas)
        self._canvas = canvas
        self._analysis = analysis
        self._files = files
        self.import_action = action(
            self, "&Import DXF, tables or a mesh…", lambda: self._work.ask_and_import(), "Ctrl+I"
        )
        self.report_action = action(self, "Re&port…", lambda: self._work.export_report(False), "Ctrl+P")
        self.full_report_action = action(self, "Report with the &working…", lambda: self._work.export_report(True))
        self.export_menu = QMenu(tr("&Export"), canvas)
        self.export_menu.addAction(action(self, "&Results as Excel or CSV…", lambda: self._work.export_results()))
        self.export_menu.addAction(action(self, "&Tree as GraphML or DOT…", lambda: self._work.export_tree()))
        self.export_menu.addAction(action(self, "Drawing as &DXF…", lambda: self._work.export_drawing()))
        self.export_menu.addAction(action(self, "Model as E&xcel…", lambda: self._work.export_workbook()))
        self.export_menu.addAction(action(self, "Model as &CSV…", lambda: self._work.export_tables()))
        self.export_menu.addSection(tr("As PNG, SVG or PDF"))
        self._views = {
            action(self, Message("{view}…", view=name), partial(self._export_view, name, view)): view
            for name, view in views.items()
        }
        self.export_menu.addActions(list(self._views))
        self.export_menu.aboutToShow.connect(self._offer_views)

    def take(self, paths: Sequence[Path]) -> None:
        """Files that were dropped on the window."""
        self._work.take(paths)

    @cached_property
    def _work(self) -> Transfers:
        from . import transfers

        return transfers.Transfers(self._canvas, self._analysis, self._files, self.lesson_dropped.emit)

    def _offer_views(self) -> None:
        for entry, view in self._views.items():
            widget = view()
            entry.setEnabled(widget is not None and widget.isVisible())

    def _export_view(self, name: str, view: Callable[[], QWidget | None]) -> None:
        self._work.export_view(name, view)
