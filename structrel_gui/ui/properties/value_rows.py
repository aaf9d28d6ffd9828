"""The rows that give a variable its size and spread. The list *Given by* picks those that show."""

from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum, auto
from functools import partial

from PySide6.QtWidgets import QWidget

from ...io.quantities import KELVINS, parse_number
from ...model.errors import ModelError
from ...model.message import Message
from ...model.records import PLAIN, Dimension
from ...model.schema import BOUNDED, Model, Variable
from ...probability.variables.distributions import FAMILIES, Distribution
from ...probability.variables.marginals import distribution_of, with_fractile, with_parameter
from ..widgets.fields import ChoiceField
from .rows.form import Form
from .rows.record_rows import Records

# The two ends of a variable's bounds.
_LOWER = 0
_UPPER = 1


class _GivenBy(Enum):
    MOMENTS = auto()
    CHARACTERISTIC_VALUE = auto()
    PARAMETERS = auto()


@dataclass
class _Habit:
    """How the user last chose to enter a variable. It is no part of the model, and outlives each form."""

    given_by: _GivenBy = _GivenBy.MOMENTS
    fractile: float = 0.05


_habit = _Habit()


def temperature_names(model: Model) -> set[str | None]:
    return {load.variable for load in model.loads if load.kind == "temperature" and load.size == 1}


class ValueRows:
    def __init__(self, form: Form, variables: Records[Variable], dimension: Dimension) -> None:
        self._form = form
        self._variables = variables
        self._dimension = dimension
        names = {variable.name for variable in variables.of(form.model)}
        self._own_units = KELVINS if names <= temperature_names(form.model) and dimension == PLAIN else None
        self._unit = "°C" if self._own_units else form.model.units.label(dimension)
        self._families = {variable.distribution for variable in variables.of(form.model)}
        self._titles = {_GivenBy.MOMENTS: "Moments", _GivenBy.CHARACTERISTIC_VALUE: "Characteristic value"}
        if len(self._families) == 1:
            self._titles[_GivenBy.PARAMETERS] = "Parameters"
        #: The ways for which each row shows.
        self._shown_for: dict[QWidget, set[_GivenBy]] = {}

    def add(self) -> None:
        form = self._form
        given_by = ChoiceField(lambda: self._titles, lambda: [self._given_by], self._choose)
        form.add("Given by", form.watch(given_by, "given by"))
        self._add_mean_row()
        self._add_characteristic_rows()
        self._add_spread_rows()
        if _GivenBy.PARAMETERS in self._titles:
            self._add_parameter_rows()
        if self._families.issubset(BOUNDED):
            form.add("Bounds", self._bound("lower bound", _LOWER), "to", self._bound("upper bound", _UPPER))
        form.on_refresh(self._show_rows)

    @property
    def _given_by(self) -> _GivenBy:
        return _habit.given_by if _habit.given_by in self._titles else _GivenBy.MOMENTS

    def _choose(self, given_by: _GivenBy) -> None:
        _habit.given_by = given_by
        self._show_rows()

    def _show_rows(self) -> None:
        for content, ways in self._shown_for.items():
            self._form.show_row(content, self._given_by in ways)

    def _add_row(self, ways: set[_GivenBy], caption: str, field: QWidget, unit: str = "", tip: str = "") -> None:
        self._shown_for[self._form.add(caption, field, unit, tip=tip)] = ways

    def _number(
        self,
        name: str,
        get: Callable[[Variable], float | None],
        with_value: Callable[[Variable, float], Variable],
        dimension: Dimension,
    ) -> QWidget:
        variables = self._variables
        put = variables.setter_by(with_value)
        return self._form.number(
            name, lambda model: map(get, variables.of(model)), put, dimension, own_units=self._own_units
        )

    def _add_mean_row(self) -> None:
        mean = self._number(
            "mean", lambda variable: variable.mean, lambda old, mean: old.but(mean=mean), self._dimension
        )
        self._add_row({_GivenBy.MOMENTS}, "Mean", mean, self._unit)

    def _add_characteristic_rows(self) -> None:
        ways = {_GivenBy.CHARACTERISTIC_VALUE}
        value = self._number("characteristic value", _characteristic_value, _with_characteristic_value, self._dimension)
        self._add_row(ways, "Value", value, self._unit, "The mean follows from this value and the spread.")
        fractile = self._form.text("fractile", self._percentages, self._variables.setter_by(_with_fractile))
        tip = "The probability of a value below it. Partial factors are based on it too."
        self._add_row(ways, "Fractile", fractile, "%", tip)

    def _percentages(self, model: Model) -> list[float]:
        return [100 * _fractile(variable) for variable in self._variables.of(model)]

    def _add_spread_rows(self) -> None:
        ways = {_GivenBy.MOMENTS, _GivenBy.CHARACTERISTIC_VALUE}
        cov = self._number("c.o.v.", _cov, _with_cov, PLAIN)
        self._add_row(ways, "C.o.v.", cov, tip="The coefficient of variation: deviation / |mean|, so 0.1 is 10%.")
        deviation = self._number("deviation", lambda variable: variable.deviation, _with_deviation, self._dimension)
        tip = "The standard deviation. Zero makes the variable a constant."
        self._add_row(ways, "Deviation", deviation, self._unit, tip)

    def _add_parameter_rows(self) -> None:
        (family,) = self._families
        for index, name in enumerate(FAMILIES[family].parameter_names):
            field = self._number(name, partial(_parameter, index), partial(_with_parameter, index), PLAIN)
            self._add_row({_GivenBy.PARAMETERS}, name, field)

    def _bound(self, name: str, end: int) -> QWidget:
        def bounds(model: Model) -> list[float | None]:
            return [variable.bounds[end] for variable in self._variables.of(model) if variable.bounds]

        put = self._variables.setter_by(partial(_with_bound, end))
        return self._form.number(name, bounds, put, self._dimension, empty="none")


def _of_distribution(variable: Variable, get: Callable[[Distribution], float]) -> float | None:
    """None while the variable's moments give no distribution."""
    try:
        return float(get(distribution_of(variable)))
    except ModelError:
        return None


def _characteristic_value(variable: Variable) -> float | None:
    return _of_distribution(variable, lambda distribution: distribution.fractile(_fractile(variable)))


def _with_characteristic_value(variable: Variable, value: float) -> Variable:
    fractile = _fractile(variable)
    return with_fractile(variable, fractile, value).but(characteristic_fractile=fractile)


def _fractile(variable: Variable) -> float:
    return variable.characteristic_fractile or _habit.fractile


def _with_fractile(variable: Variable, text: str) -> Variable:
    percent = parse_number(text.removesuffix("%"))
    if not 0 < percent < 100:
        raise ModelError("A fractile lies between 0 and 100%.")
    _habit.fractile = percent / 100
    return variable.but(characteristic_fractile=_habit.fractile)


def _parameter(index: int, variable: Variable) -> float | None:
    return _of_distribution(variable, lambda distribution: distribution.second if index else distribution.first)


def _with_parameter(index: int, variable: Variable, value: float) -> Variable:
    return with_parameter(variable, index, value)


def _with_bound(end: int, variable: Variable, value: float | None) -> Variable:
    bounds = list(variable.bounds or (None, None))
    bounds[end] = value
    return variable.but(bounds=tuple(bounds))


def _with_deviation(variable: Variable, deviation: float) -> Variable:
    return variable.but(std=deviation, cov=None)


def _cov(variable: Variable) -> float | None:
    if variable.cov is not None:
        return variable.cov
    return variable.deviation / abs(variable.mean) if variable.mean else None


def _with_cov(variable: Variable, cov: float) -> Variable:
    if not variable.mean:
        template = "Variable {variable} has a mean of zero, so it has no c.o.v.; give its deviation."
        raise ModelError(Message(template, variable=variable.name))
    return variable.but(cov=cov, std=None)
