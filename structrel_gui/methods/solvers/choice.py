"""The solver for a model. Only the one that it needs is imported."""

from ...model.schema import Model
from .interface import Solver


def solver_for(model: Model) -> Solver:
    if model.has_only_formulas:
        from .formulas.solver import FormulaSolver

        return FormulaSolver(model)
    if model.limit_states:
        from .formulas.joint import JointSolver

        return JointSolver(_solver_of_structure(model))
    return _solver_of_structure(model)


def _solver_of_structure(model: Model) -> Solver:
    if model.shells:
        from .shells.solver import ShellSolver

        return ShellSolver(model)
    from .frames.solver import FrameSolver

    return FrameSolver(model)
