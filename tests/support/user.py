"""Drives the window as a user does, with mouse and key events only."""

from PySide6.QtCore import QPoint, QPointF, Qt, QTimer
from PySide6.QtGui import QKeySequence, QWheelEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QToolButton, QWidget

from structrel_gui.library.examples import example_path
from structrel_gui.ui.run.analysis import State

LEFT, NONE = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier


class User:
    def __init__(self, qtbot, window):
        self.qtbot, self.window, self.canvas = qtbot, window, window.canvas

    @property
    def model(self):
        return self.window.document.model

    def open_example(self, name):
        self.window.document.history.setClean()
        self.window.files.open(example_path(name), as_example=True)

    def press(self, keys):
        window = QApplication.activeModalWidget() or self.window
        if QApplication.activeWindow() is not window:
            window.activateWindow()
            self.qtbot.waitUntil(window.isActiveWindow)
        QTest.keySequence(QApplication.focusWidget() or self.window, QKeySequence(keys))

    def tool(self, title):
        self._turn_to_model()
        self.click_on(next(b for b in self.window.tools.findChildren(QToolButton) if b.text() == title))

    def click_on(self, widget, position=None, modifier=NONE):
        QApplication.processEvents()
        widget.setFocus() if widget.focusPolicy() & Qt.FocusPolicy.ClickFocus else None
        QTest.mouseClick(widget, LEFT, modifier, widget.rect().center() if position is None else position)

    def spot(self, x, y):
        """A hand is never exact, so this is a little off the point."""
        self._turn_to_model()
        QApplication.processEvents()
        position = self.canvas.to_screen((x, y)).toPoint() + QPoint(2, -1)
        assert self.canvas.rect().contains(position)
        return position

    def click(self, *points, modifier=NONE):
        for point in points:
            QTest.mouseMove(self.canvas, self.spot(*point))
            self.click_on(self.canvas, self.spot(*point), modifier)

    def click_marker(self, element):
        self.settle()
        structure = self.window.results.structure
        self.click_on(structure, structure.overlay.markers[element].toPoint())

    def settle(self):
        """A user aims at what is painted. A banner refits the drawing, but only once the request for a new layout
        has climbed to the window, which takes a turn of the event loop for each parent."""
        widget = self.window.results.stage_bar
        while widget := widget.parentWidget():
            QApplication.processEvents()
        QApplication.processEvents()

    def drag(self, start, end, release=True, button=LEFT):
        self.canvas.setFocus()
        start, end = self.spot(*start), self.spot(*end)
        QTest.mousePress(self.canvas, button, NONE, start)
        for share in (0.5, 1):
            QTest.mouseMove(self.canvas, start + (end - start) * share)
        if release:
            QTest.mouseRelease(self.canvas, button, NONE, end)

    def drag_ring(self, x, y):
        """The ring can be grabbed only once it has been painted, since its size is in pixels."""
        plot = self.window.results.normal_space.plot
        self.settle()
        plot.viewport().repaint()
        QTest.qWait(20)
        start, end = (plot.mapFromScene(plot.getViewBox().mapViewToScene(QPointF(*at))) for at in ((0, 0), (x, y)))
        QTest.mouseMove(plot.viewport(), start)
        QTest.mousePress(plot.viewport(), LEFT, NONE, start)
        for share in (0.5, 1):
            QTest.qWait(20)  # the plot drops moves that come too close together
            QTest.mouseMove(plot.viewport(), start + (end - start) * share)
        QTest.mouseRelease(plot.viewport(), LEFT, NONE, end)

    def wheel(self, widget, position, notches):
        event = QWheelEvent(
            QPointF(position), QPointF(), QPoint(), QPoint(0, 120 * notches),
            Qt.MouseButton.NoButton, NONE, Qt.ScrollPhase.NoScrollPhase, False,
        )  # fmt: skip
        QApplication.sendEvent(widget, event)

    def field(self, name):
        QApplication.processEvents()
        return next(w for w in self.window.findChildren(QWidget) if w.accessibleName() == name and w.isVisible())

    def type(self, name, text, enter=True):
        field = self.field(name)
        self.click_on(field)
        self.press("Ctrl+A")
        QTest.keyClicks(field, text)
        if enter:
            QTest.keyClick(field, Qt.Key.Key_Return)

    def write(self, text):
        """Wherever the focus is."""
        for letter in text:
            QTest.keyClick(QApplication.focusWidget(), letter)

    def tick(self, name):
        self.click_on(self.field(name), QPoint(8, 8))

    def choose(self, name, text):
        box = self.field(name)
        self.click_on(box)
        view = box.view()
        index = view.model().index(box.findText(text), 0)
        assert index.isValid()
        view.setCurrentIndex(index)
        QTest.keyClick(view, Qt.Key.Key_Return)

    def click_cell(self, table, row, column=0, modifier=NONE):
        QApplication.processEvents()
        table.setFocus()
        self.click_on(table.viewport(), table.visualRect(table.model().index(row, column)).center(), modifier)

    def tab(self, tabs, title):
        index = [tabs.tabText(i) for i in range(tabs.count())].index(title)
        self.click_on(tabs.tabBar(), tabs.tabBar().tabRect(index).center())
        return tabs.widget(index)

    def start(self, method="β-unzipping"):
        if self.field("method").currentText() != method:
            self.choose("method", method)
        self.click_on(self.window.run_bar.button)

    def wait(self):
        self.qtbot.waitUntil(lambda: self.window.analysis.state is not State.RUNNING, timeout=120_000)

    def run(self, method="β-unzipping"):
        self.start(method)
        self.wait()

    def when_asked(self, answer):
        """Call ``answer`` with the next modal dialog."""

        def look():
            dialog = QApplication.activeModalWidget()
            answer(dialog) if dialog else QTimer.singleShot(10, self.window, look)

        QTimer.singleShot(0, self.window, look)

    def canvas_labels(self):
        canvas = self.window.canvas_in_front
        canvas.repaint()
        return [text for text, _ in canvas.labels.placed]

    def switch_to(self, workspace):
        self.click_on(next(button for button in self.window.workspace.buttons.values() if button.text() == workspace))

    def _turn_to_model(self):
        if self.window.workspace.shows_results:
            self.switch_to("Model")

    def click_mode(self, number):
        """On its card. They are numbered from 1."""
        cards = self.window.results.overview.cards
        if not cards.isVisible():
            self.press("Esc")
        QApplication.processEvents()
        cards.scrollTo(cards.model().index(number - 1, 0))
        self.click_cell(cards, number - 1)

    def details(self, title):
        """Open a page of the details, by its link or by its tab."""
        details = self.window.results.details
        if not details.isVisible():
            links = self.window.results.overview.links
            self.click_on(links.get(title, links["Tables"]))
        index = list(details.offered()).index(title)
        self.click_on(details.tabs, details.tabs.tabRect(index).center())
        return details.currentWidget()

    def table(self, title):
        self.details("Tables")
        return self.tab(self.window.results.details.tables, title)

    def story(self):
        steps = self.window.results.stage_bar
        return " ".join([steps.heading.text(), steps.detail.text, steps.detail.margin_text()])


def draw_the_portal(user):
    """As the tutorial tells it."""
    user.press("Ctrl+N")
    user.tool("Beam")
    user.click((0, 0), (0, 5), (5, 5), (10, 5), (10, 0))
    user.press("Esc")
    user.tool("Fixed")
    user.click((0, 0), (10, 0))
    user.tool("Force")
    user.drag((0, 5), (2, 5))
    user.write("55\r")
    user.type("c.o.v.", "0.1")
    user.click((5, 5))
    user.write("45\r")
    user.type("c.o.v.", "0.1")
    user.tool("Select")
    user.click((2.5, 5))
    user.click((7.5, 5), modifier=Qt.KeyboardModifier.ShiftModifier)
    user.choose("capacity", "New variable")


def close_without_saving(window):
    """What is half typed is taken first, or it would count as unsaved work, and a question would wait for ever."""
    window.document.commit_typing()
    window.document.history.setClean()
    window.close()
