"""The rows of a form that edit one or many variables."""

from collections.abc import Callable, Hashable, Sequence
from typing import Literal

from ...model.editing.variable_edits import change_variables, rename_variable
from ...model.records import PLAIN, Dimension
from ...model.schema import Copies, Model, Variable
from ...model.units import variable_dimensions
from ...probability.variables.distributions import FAMILIES
from ...probability.variables.marginals import distribution_of, with_family
from .density import DensityPlot
from .rows.form import Form
from .rows.record_rows import Records
from .value_rows import ValueRows, temperature_names

_SHARING = {None: "One shared value", "member": "A copy per member", "end": "A copy per end"}


def variable_outline(model: Model, names: Sequence[str]) -> Hashable:
    """What decides which rows these variables get."""
    variables = model.variables_by_name()
    strengths = model.strength_names()
    dimensions = variable_dimensions(model)
    temperatures = temperature_names(model)

    def outline_of(name: str) -> Hashable:
        variable = variables[name]
        return name in temperatures, name in strengths, variable.copies is None, variable.distribution, dimensions[name]

    return model.units, _has_time(model), tuple(map(outline_of, names))


def _has_time(model: Model) -> bool:
    return bool(model.reference_period or any(variable.period for variable in model.variables))


class VariableRows:
    def __init__(self, form: Form, names: Sequence[str], on_rename: Callable[[str], None] | None = None) -> None:
        self._form = form
        self._names = names
        self._on_rename = on_rename
        self._variables = Records(self._chosen, self._change_chosen)

    def add(self) -> None:
        form = self._form
        is_single = len(self._names) == 1
        form.heading_for(self._names, one="Variable {name}", several="{count} variables")
        if is_single:
            form.add("Name", form.text("name", lambda _: self._names, self._renamed))
        self._add_distribution_row()
        ValueRows(form, self._variables, self._common_dimension()).add()
        if _has_time(form.model):
            self._add_period_row()
        if form.model.strength_names().issuperset(self._names):
            self._add_sharing_row()
        if all(variable.copies for variable in self._chosen(form.model)):
            self._add_correlation_row()
        if is_single:
            self._add_density_and_buttons()

    def _add_distribution_row(self) -> None:
        titles = {name: family.title for name, family in FAMILIES.items()}
        get = self._variables.getter("distribution")
        field = self._form.choice("distribution", lambda _: titles, get, self._variables.setter_by(with_family))
        self._form.add("Distribution", field)

    def _add_period_row(self) -> None:
        get = self._variables.getter("period")
        field = self._form.number("period", get, self._variables.setter("period"), empty="never")
        tip = "It takes a new, independent value after so many years. Its distribution is that of one such period."
        self._form.add("Renewed after", field, "years", tip=tip)

    def _add_sharing_row(self) -> None:
        def sharings(model: Model) -> list[str | None]:
            return [variable.copies.per if variable.copies else None for variable in self._chosen(model)]

        field = self._form.choice("sharing", lambda _: _SHARING, sharings, self._variables.setter_by(_with_copies))
        tip = "Whether the members that use this strength have one value or each its own."
        self._form.add("Sharing", field, tip=tip)

    def _add_correlation_row(self) -> None:
        copies = self._variables.parts("copies")
        field = self._form.number("correlation of copies", copies.getter("rho"), copies.setter("rho"))
        self._form.add("ρ of copies", field, tip="The correlation of any two copies.")

    def _add_density_and_buttons(self) -> None:
        form = self._form
        names = self._names
        form.add(None, form.watch(DensityPlot(lambda: form.model.variables_by_name()[names[0]]), "density"))
        preset = form.button("Preset…", "preset", self._ask_for_preset)
        form.add(None, preset, form.button("Fit to tests…", "fit", self._ask_for_tests))

    def _ask_for_preset(self) -> None:
        from .preset_dialog import PresetDialog

        PresetDialog(self._form.document, self._names[0], self._form.window()).open()

    def _ask_for_tests(self) -> None:
        from .fit_dialog import FitDialog

        FitDialog(self._form.document, self._names[0], self._form.window()).open()

    def _common_dimension(self) -> Dimension:
        """Variables of different dimensions are typed as plain numbers."""
        of_all = variable_dimensions(self._form.model)
        dimensions = {of_all[name] for name in self._names}
        return dimensions.pop() if len(dimensions) == 1 else PLAIN

    def _chosen(self, model: Model) -> list[Variable]:
        return [variable for variable in model.variables if variable.name in self._names]

    def _change_chosen(self, model: Model, change: Callable[[Variable], Variable]) -> Model:
        def checked(variable: Variable) -> Variable:
            changed = change(variable)
            distribution_of(changed)  # refuses moments that its family cannot have
            return changed

        return change_variables(model, self._names, checked)

    def _renamed(self, model: Model, new_name: str) -> Model:
        model = rename_variable(model, self._names[0], new_name)
        if self._on_rename:
            self._on_rename(new_name)
        return model


def _with_copies(variable: Variable, per: Literal["member", "end"] | None) -> Variable:
    if per is None:
        return variable.but(copies=None)
    rho = variable.copies.rho if variable.copies else 0.0
    return variable.but(copies=Copies(per=per, rho=rho))
