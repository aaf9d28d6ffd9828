"""A form whose fields read from the document and write to it, and the panel that keeps one up to date."""

from collections.abc import Callable, Collection, Container, Hashable, Iterable, Mapping
from enum import Enum, auto
from typing import Any, TypeVar, cast

from PySide6.QtCore import Qt
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QFormLayout, QFrame, QLabel, QPushButton, QScrollArea, QSizePolicy, QWidget

from ....io.quantities import OwnUnits, parse_quantity
from ....library.glossary import definition
from ....model.message import Message
from ....model.records import PLAIN, Dimension
from ....model.schema import Model
from ...document import Document
from ...widgets.fields import ChoiceField, Field, FlagField, TextField
from ...widgets.parts import column, holder, label, plain_tip, row
from ...widgets.translation import tr

_Widget = TypeVar("_Widget", bound=QWidget)
#: Reads a field's value from each of the things that it edits.
Getter = Callable[[Model], Iterable[Any]]
#: Gives them all a new value.
Setter = Callable[[Model, Any], Model]
#: The text of each value of a drop-down list.
Options = dict[Any, str]
#: Starts the caption of a row that belongs to the one above it.
INDENT = "   "
_MOST_KEPT = 6


class Option(Enum):
    """What a drop-down list offers besides names."""

    NEW = auto()
    FIXED = auto()
    NONE = auto()


def named_options(names: Iterable[str], but: Container[str] = ()) -> Options:
    return {name: name for name in names if name not in but}


class Form(QWidget):
    """A field's ``name`` is its name in the undo history and for screen readers."""

    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(parent)
        self.document = document
        self._refreshers: list[Callable[[], object]] = []
        #: While it is not, what it was made for may be gone, so it must neither read nor write.
        self._is_in_use = True
        self._layout = QFormLayout(self)
        self._layout.setContentsMargins(10, 4, 10, 8)
        self._layout.setVerticalSpacing(4)
        self._layout.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)

    @property
    def model(self) -> Model:
        return self.document.model

    def heading(self, text: str) -> QLabel:
        heading = label(text, wrap=True)
        heading.setIndent(0)
        heading.setProperty("role", "heading")
        self._layout.addRow(heading)
        return heading

    def heading_for(self, names: Collection[str], one: str, several: str) -> None:
        """``one`` is a template with {name}, and ``several`` one with {count}."""
        heading = self.heading("")

        def text() -> str:
            return Message(one, name=next(iter(names))) if len(names) == 1 else Message(several, count=len(names))

        self.on_refresh(lambda: heading.setText(tr(text())))

    def note(self, text: str) -> None:
        self._layout.addRow(label(text, muted=True, wrap=True))

    def add(self, caption: str | None, *parts: QWidget | str, tip: str = "", even: bool = False) -> QWidget:
        """A row of widgets and units; without a caption it takes the whole width, which ``even`` shares out."""
        widgets = [label(part, muted=True) if isinstance(part, str) else part for part in parts if part]
        content = widgets[0] if len(widgets) == 1 else _side_by_side(widgets, even)
        tip = plain_tip(tip or definition(caption or ""))
        content.setToolTip(tip)
        if caption is None:
            self._layout.addRow(content)
        else:
            name = label(caption)
            name.setToolTip(tip)
            self._layout.addRow(name, content)
        return content

    def show_row(self, content: QWidget, visible: bool) -> None:
        self._layout.setRowVisible(content, visible)

    def text(self, name: str, get: Getter, change: Setter, empty: str = "") -> TextField:
        return self.watch(TextField(self._reader(get), self._writer(name, change), empty), name)

    def number(
        self,
        name: str,
        get: Getter,
        change: Setter,
        dimension: Dimension | Callable[[Model], Dimension] = PLAIN,
        empty: str | None = None,
        own_units: OwnUnits | None = None,
    ) -> TextField:
        """It takes any unit of its dimension. With the text ``empty`` it may be left so, which is None."""

        def parsed(model: Model, text: str) -> Model:
            if not text and empty is not None:
                return change(model, None)
            own_dimension = dimension(model) if callable(dimension) else dimension
            return change(model, parse_quantity(text, model.units, own_dimension, own_units=own_units))

        return self.text(name, get, parsed, empty or "")

    def quantity(
        self,
        caption: str,
        name: str,
        get: Getter,
        change: Setter,
        dimension: Dimension,
        empty: str | None = None,
        tip: str = "",
    ) -> QWidget:
        """A row with one number and its unit."""
        unit = self.model.units.label(dimension)
        return self.add(caption, self.number(name, get, change, dimension, empty), unit, tip=tip)

    def button(self, text: str, name: str, slot: Callable[[], object]) -> QPushButton:
        button = QPushButton(tr(text))
        button.setAccessibleName(name)
        button.clicked.connect(lambda: slot())
        return button

    def choice(self, name: str, choices: Callable[[Model], Mapping[Any, str]], get: Getter, change: Setter) -> QWidget:
        field = ChoiceField(lambda: choices(self.model), self._reader(get), self._writer(name, change))
        return self.watch(field, name)

    def flag(self, name: str, text: str, get: Getter, change: Setter) -> QWidget:
        return self.watch(FlagField(text, self._reader(get), self._writer(name, change)), name)

    def watch(self, field: _Widget, name: str) -> _Widget:
        """Refresh this widget whenever the model changes."""
        field.setAccessibleName(name)
        self.on_refresh(cast(Field, field).refresh)
        return field

    def on_refresh(self, refresher: Callable[[], object]) -> None:
        self._refreshers.append(refresher)

    def refresh(self) -> None:
        if self._is_in_use:
            for refresher in self._refreshers:
                refresher()

    def put_away(self) -> None:
        self._is_in_use = False
        self.hide()

    def take_up(self) -> None:
        self._is_in_use = True
        self.refresh()
        self.show()

    def discard(self) -> None:
        self._refreshers.clear()
        self.deleteLater()

    def _reader(self, get: Getter) -> Callable[[], Iterable[Any]]:
        return lambda: get(self.model)

    def _writer(self, name: str, change: Setter) -> Callable[[Any], None]:
        def write(value: object) -> None:
            if self._is_in_use:
                self.document.edit(Message("Change {what}", what=name), lambda model: change(model, value))
                self.refresh()

        return write


def _side_by_side(widgets: list[QWidget], even: bool) -> QWidget:
    """Unless the width is shared evenly, a label takes no more of it than it needs."""
    for widget in widgets:
        if isinstance(widget, QLabel) and not even:
            widget.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Preferred)
    return holder(row(*widgets, spacing=4))


class FormPanel(QScrollArea):
    """Builds its form anew only when other rows are needed, so that the field being typed in keeps the focus."""

    def __init__(self, document: Document, outline: Callable[[], Hashable], add_rows: Callable[[Form], None]) -> None:
        """``outline`` gives whatever decides which rows the form has."""
        super().__init__()
        self._document = document
        self._current_outline = outline
        self._fill_form = add_rows
        self._shown_outline: Hashable = None
        self._form: Form | None = None
        #: Forms that are not shown, by their outlines, the latest last.
        self._kept: dict[Hashable, Form] = {}
        self._is_outdated = False
        self.setWidgetResizable(True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        # The forms come and go inside this, since each change of a form's parent would style all its fields anew.
        self._layout = column()
        self._page = holder(self._layout)
        self.setWidget(self._page)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        if self._is_outdated:
            self.refresh()

    def refresh(self) -> None:
        """It waits while it is out of sight, as it is in the results, since a form is slow to make."""
        self._is_outdated = not self.isVisibleTo(self.window())
        if self._is_outdated:
            return
        outline = self._current_outline()
        if self._form is not None and outline == self._shown_outline:
            self._form.refresh()
            return
        self._put_form_away()
        self._shown_outline = outline
        self._form = self._kept.pop(outline, None) or self._new_form()
        self._form.take_up()
        self.verticalScrollBar().setValue(0)

    def is_worth_keeping(self, outline: Hashable) -> bool:
        """Whether a form of this outline can be shown again, whatever has happened to the model meanwhile."""
        return False

    def _put_form_away(self) -> None:
        if self._form is None:
            return
        self._form.put_away()
        if self.is_worth_keeping(self._shown_outline):
            self._kept[self._shown_outline] = self._form
        else:
            self._form.discard()
        if len(self._kept) > _MOST_KEPT:
            self._kept.pop(next(iter(self._kept))).discard()

    def _new_form(self) -> Form:
        form = Form(self._document, self._page)
        self._fill_form(form)
        self._layout.addWidget(form)
        return form
