"""The Lessons and Help menus."""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property, partial
from importlib.metadata import version
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, QSettings
from PySide6.QtWidgets import QFileDialog, QMenu, QMessageBox, QWidget

from ...model.message import Message
from ..files.model_files import Files
from ..widgets.parts import action
from ..widgets.translation import tr
from .guide import Guide

if TYPE_CHECKING:
    from .manual import Manual
    from .room import Classroom
    from .welcome import Welcome


class Help(QObject):
    def __init__(self, window: QWidget, settings: QSettings, files: Files, classroom: Callable[[], Classroom]) -> None:
        super().__init__(window)
        self._window = window
        self._settings = settings
        self._files = files
        self._classroom = classroom
        self.guide = Guide(lambda link: self.manual.follow(link))
        self.lessons_menu = QMenu(tr("&Lessons"), window)
        self.menu = QMenu(tr("&Help"), window)
        self.lessons_menu.aboutToShow.connect(self._list_lessons)
        self.menu.addActions(
            [
                action(self, "&Manual", lambda: self.manual.turn_to("window"), "F1"),
                action(self, "&Tutorial", self.guide.show_tutorial),
                action(self, "&Glossary", lambda: self.manual.turn_to("glossary")),
                action(self, "&Welcome page", self.welcome),
                action(self, "&About StructRel", self._show_about),
            ]
        )

    @cached_property
    def manual(self) -> Manual:
        from . import manual

        return manual.Manual(self._window)

    def greet(self) -> None:
        if self._settings.value("welcome", True, type=bool):
            self.welcome()

    def welcome(self) -> Welcome:
        from .welcome import Welcome

        files = self._files
        starts: dict[str, Callable[[], object]] = {
            "Ten-minute tutorial": self.guide.show_tutorial,
            "Draw a structure": files.new,
            "Start from a template": files.template_action.trigger,
            "Open a file": files.open_action.trigger,
        }
        page = Welcome(self._settings, starts, self._lessons, partial(files.open, as_example=True), self._window)
        page.show()
        return page

    @cached_property
    def _lessons(self) -> dict[str, Callable[[], object]]:
        from ...library.lessons import lesson_paths, read_lesson

        return {
            f"{number}. {read_lesson(path).title}": partial(self._open_lesson, path)
            for number, path in enumerate(lesson_paths(), start=1)
        }

    def _list_lessons(self) -> None:
        if self.lessons_menu.isEmpty():
            self.lessons_menu.addActions([action(self, title, start) for title, start in self._lessons.items()])
            self.lessons_menu.addSeparator()
            self.lessons_menu.addAction(action(self, "&Open a lesson file…", self._ask_for_lesson))
            self.lessons_menu.addSeparator()
            self.lessons_menu.addActions(self._classroom().homework.actions)

    def _ask_for_lesson(self) -> None:
        for path in self._files.ask("Open a lesson", "Lessons (*.toml)", QFileDialog.FileMode.ExistingFile):
            self._open_lesson(path)

    def _open_lesson(self, path: Path) -> None:
        self._classroom().lesson.open(path)

    def _show_about(self) -> None:
        text = Message("StructRel {version}\n\nSystem reliability of structures.", version=version("structrel"))
        QMessageBox.about(self._window, tr("About StructRel"), tr(text))
