"""The fields for a method's options, made from its options class."""

import re
from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any, Literal, get_args, get_origin

from pydantic.fields import FieldInfo
from PySide6.QtWidgets import QFormLayout, QWidget

from ...methods.core.method import Method
from ...methods.core.options import TargetOptions
from ...model.errors import ModelError
from ...model.message import capitalized
from ..document import Document
from ..widgets.fields import ChoiceField, TextField
from ..widgets.parts import holder, label, plain_tip, row
from ..widgets.translation import caption_of, tr


class OptionsForm(QWidget):
    """An option with ``examples`` is the method's main one: it stands in ``main``, for the tool bar, and not here."""

    def __init__(self, method: Method, document: Document) -> None:
        super().__init__()
        self._method = method
        self._document = document
        self.values: dict[str, object] = {}
        main_row = row(None)
        self.main = holder(main_row)
        layout = QFormLayout(self)
        layout.addRow(label(method.summary, muted=True, wrap=True))
        self._fields: list[ChoiceField | TextField] = []
        options = method.options.model_fields
        for name in sorted(options, key=lambda name: name == "seed"):  # the seed comes last
            option = options[name]
            field = self._field_for(name, option)
            self._fields.append(field)
            if option.examples:
                main_row.addWidget(label(" " + (option.title or name), muted=True))
                main_row.addWidget(field)
            else:
                layout.addRow(tr(option.title or name), field)
        if issubclass(method.options, TargetOptions):
            self._models_target = document.model.target_beta
            document.changed.connect(self._follow_model)

    def _follow_model(self) -> None:
        """A new target of the model takes the place of one that was chosen here."""
        if self._document.model.target_beta != self._models_target:
            self._models_target = self._document.model.target_beta
            self.values.pop("target_beta", None)
        self.show_values(self.values)

    def take_focus(self) -> None:
        next(field for field in self._fields if self.isAncestorOf(field)).setFocus()

    def show_values(self, values: Mapping[str, object]) -> None:
        self.values = dict(values)
        for field in self._fields:
            field.refresh()

    def _field_for(self, name: str, option: FieldInfo) -> ChoiceField | TextField:
        current = partial(self._current, name)
        change = partial(self._change, name)
        choices = partial(self._choices, name, option)
        field = ChoiceField(choices, current, change) if choices() else TextField(current, change, "automatic")
        field.setAccessibleName(name)
        field.setToolTip(plain_tip(option.description or ""))
        field.setMinimumWidth(112)
        field.refresh()
        return field

    def _current(self, name: str) -> list[object]:
        options = self._method.parse(self.values)
        if name == "target_beta" and isinstance(options, TargetOptions):
            return [options.target_for(self._document.model)]
        return [getattr(options, name)]

    def _choices(self, name: str, option: FieldInfo) -> dict[Any, str]:
        model = self._document.model
        if name == "parameter":
            from ...methods.studies.calibration.fitting import parameters_of

            return {None: "Choose…"} | {each.text: capitalized(each.words) for each in parameters_of(model)}
        choices: Sequence[Any] = _choices_of(option)
        if name == "target_beta":
            choices = sorted({*choices, *self._current(name), model.target_beta} - {None})
        elif choices and name in self.values:  # a lesson may choose a value that is not on offer
            choices = list(dict.fromkeys([*choices, *self._current(name)]))
        return {choice: _text_of(choice) for choice in choices}

    def _change(self, name: str, value: object) -> None:
        """An empty field gives the option its default again."""
        values = {key: old for key, old in self.values.items() if key != name}
        if value != "":
            # In a path, a comma stands between the names of elements, which may be numbers.
            values[name] = value if name == "paths" else _with_decimal_point(value)
        try:
            self._method.parse(values)
            self.values = values
            self._document.report(None)
        except ModelError as error:
            self._document.report(error)
        self.show_values(self.values)


def _choices_of(option: FieldInfo) -> Sequence[str | float]:
    if option.examples:
        return option.examples
    return get_args(option.annotation) if get_origin(option.annotation) is Literal else ()


def _text_of(choice: str | float) -> str:
    return caption_of(choice) if isinstance(choice, str) else f"{choice:,}"


def _with_decimal_point(value: object) -> object:
    has_decimal_comma = isinstance(value, str) and re.fullmatch(r"-?\d*,\d+", value)
    return str(value).replace(",", ".") if has_decimal_comma else value
