"""The rows of a form that edit one or many variables."""

from collections.abc import Callable, Hashable, Sequence
from typing import Any

from ...model.errors import ModelError
from ...model.schema import Copies, Model, Variable
from ...model.variable_edits import change_variables, rename_variable
from .density import DensityPlot
from .form import Form, Setter

_SHARING = {None: "One for all", "member": "A copy per member", "end": "A copy per end"}


def variable_shape(model: Model, names: Sequence[str]) -> Hashable:
    """What decides which rows these variables get."""
    variables, strengths = model.variables_by_name(), model.strength_names()
    return tuple((name, name in strengths, variables[name].copies is None, unit_of(model, name)) for name in names)


def unit_of(model: Model, name: str) -> str:
    """The variable's unit, where every use of it has a factor of size 1 and they agree."""
    units, found = model.units, set()
    for member in model.members:
        for capacity in (c for c in member.capacities if c.variable == name):
            found.add("" if capacity.factor != 1 else units.moment if member.type == "beam" else units.force)
    for load in (load for load in model.loads if load.variable == name):
        found.add(load.unit(units) if abs(load.size - 1) < 1e-4 else "")
    return found.pop() if len(found) == 1 else ""


def add_variable_rows(form: Form, names: Sequence[str], on_rename: Callable[[str], None] | None = None) -> None:
    model = form.document.model
    units = {unit_of(model, name) for name in names}
    unit = units.pop() if len(units) == 1 else ""

    def chosen(model: Model) -> list[Variable]:
        return [variable for variable in model.variables if variable.name in names]

    def each(change: Callable[[Variable, Any], Variable]) -> Setter:
        return lambda model, value: change_variables(model, names, lambda variable: change(variable, value))

    def renamed(model: Model, new: str) -> Model:
        model = rename_variable(model, names[0], new)
        if on_rename:
            on_rename(new)
        return model

    form.heading(f"Variable {names[0]}" if len(names) == 1 else f"{len(names)} variables")
    if len(names) == 1:
        form.add("Name", form.text("name", lambda _: names, renamed))
    distribution = form.choice(
        "distribution",
        lambda model: {kind: kind.capitalize() for kind in ("normal", *(v.distribution for v in chosen(model)))},
        lambda model: [v.distribution for v in chosen(model)],
        each(lambda v, kind: v.but(distribution=kind)),
    )
    form.add("Distribution", distribution)
    mean = form.number("mean", lambda model: [v.mean for v in chosen(model)], each(lambda v, x: v.but(mean=x)))
    form.add("Mean", mean, unit)
    cov = form.number("c.o.v.", lambda model: map(_cov, chosen(model)), each(_with_cov))
    form.add("C.o.v.", cov, tip="The coefficient of variation: deviation / |mean|, so 0.1 is 10%.")
    deviation = form.number(
        "deviation", lambda model: [v.deviation for v in chosen(model)], each(lambda v, x: v.but(std=x, cov=None))
    )
    form.add("Deviation", deviation, unit, tip="The standard deviation. Zero makes the variable a constant.")
    if model.strength_names().issuperset(names):
        sharing = form.choice(
            "sharing",
            lambda _: _SHARING,
            lambda model: [v.copies.per if v.copies else None for v in chosen(model)],
            each(lambda v, per: v.but(copies=per and Copies(per=per, rho=v.copies.rho if v.copies else 0.0))),
        )
        form.add("Sharing", sharing, tip="Whether the members that use this strength have one value or each its own.")
    if all(variable.copies for variable in chosen(model)):
        rho = form.number(
            "correlation of copies",
            lambda model: [v.copies.rho for v in chosen(model) if v.copies],
            each(lambda v, x: v.but(copies=v.copies and v.copies.but(rho=x))),
        )
        form.add("ρ of copies", rho, tip="The correlation of any two copies.")
    if len(names) == 1:
        form.add(None, form.watch(DensityPlot(lambda: chosen(form.document.model)[0]), "density"))


def _cov(variable: Variable) -> float | None:
    if variable.cov is not None:
        return variable.cov
    return variable.deviation / abs(variable.mean) if variable.mean else None


def _with_cov(variable: Variable, cov: float) -> Variable:
    if not variable.mean:
        raise ModelError(f"Variable {variable.name} has a mean of zero, so it has no c.o.v.; give its deviation.")
    return variable.but(cov=cov, std=None)
