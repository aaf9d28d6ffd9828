"""The lessons and the homework, which are made when first asked for."""

from PySide6.QtWidgets import QWidget

from ..files.model_files import Files
from .guide import Guide
from .homework.commands import Homework
from .lesson_panel import LessonPanel
from .stage import Stage


class Classroom:
    def __init__(self, window: QWidget, files: Files, stage: Stage, guide: Guide) -> None:
        self.lesson = LessonPanel(stage)
        self.homework = Homework(window, files, stage)
        guide.add_panel(self.lesson)
        guide.add_panel(self.homework.panel)
