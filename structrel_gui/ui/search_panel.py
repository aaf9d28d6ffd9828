"""Shows how a method proceeds: its failure tree, and beside it whichever other view the method has."""

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtWidgets import QStackedWidget, QTabBar, QWidget

from .analysis import Analysis
from .plots.convergence import ConvergencePlot
from .plots.load_curve import LoadCurvePlot
from .tree.gallery import Gallery
from .tree.view import TreeView
from .widgets import action, button_for


class SearchPanel(QStackedWidget):
    def __init__(self, analysis: Analysis) -> None:
        super().__init__()
        self._analysis = analysis
        self.tree, self.gallery = TreeView(analysis), Gallery(analysis)
        self.convergence, self.load_curve = ConvergencePlot(analysis), LoadCurvePlot(analysis)
        self.tabs = QTabBar(expanding=False, usesScrollButtons=False)
        self.tabs.setElideMode(Qt.TextElideMode.ElideRight)
        self._titles: dict[QWidget, str] = {
            self.tree: "Failure tree",
            self.gallery: "Gallery",
            self.convergence: "Convergence",
            self.load_curve: "Load–displacement",
        }
        self._offered: list[QWidget] = []
        for page in self._titles:
            self.addWidget(page)
        #: These and the tabs go into the title bar of the dock.
        self.tree_buttons = [
            button_for(action(self, "Unfold the whole tree", self.tree.unfold_all, icon="unfold-more-horizontal")),
            button_for(action(self, "Fold to the likeliest modes", self.tree.fold_all, icon="unfold-less-horizontal")),
        ]
        self.tabs.currentChanged.connect(self._turn_to)
        analysis.reset.connect(self._clear)
        analysis.grew.connect(self._follow_samples)
        analysis.finished.connect(self._show_result)
        self._clear()

    def redraw(self) -> None:
        self.gallery.fill()
        self.convergence.redraw()
        self.load_curve.redraw()

    def _turn_to(self, index: int) -> None:
        self.setCurrentWidget(self._offered[index])
        for button in self.tree_buttons:
            button.setVisible(self.currentWidget() is self.tree)

    def _clear(self) -> None:
        self._batches_drawn = 0
        self._offer(self.tree)

    def _offer(self, *pages: QWidget) -> None:
        """Give each of these a tab, and turn to the last."""
        if list(pages) != self._offered:
            self._offered = list(pages)
            with QSignalBlocker(self.tabs):
                while self.tabs.count():
                    self.tabs.removeTab(0)
                for page in pages:
                    self.tabs.addTab(self._titles[page])
                self.tabs.setCurrentIndex(len(pages) - 1)
            self._turn_to(len(pages) - 1)

    def _follow_samples(self) -> None:
        if len(self._analysis.batches) > self._batches_drawn:
            self._batches_drawn = len(self._analysis.batches)
            self._offer(self.tree, self.convergence)
            self.convergence.redraw()

    def _show_result(self) -> None:
        details = self._analysis.result.details if self._analysis.result else {}
        self.redraw()
        if details.get("fundamental_mechanisms"):
            self._offer(self.tree, self.gallery)
        if "load_curve" in details:
            self._offer(self.load_curve)
