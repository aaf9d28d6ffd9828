"""The random variables of an analysis, and rows over them."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from ...arrays import Floats
from ...model.records import Capacity
from ...probability.space import NormalSpace
from ...probability.transforms.derived import Derived, DerivedSpace, Laws
from ...probability.transforms.nataf import space_of
from ...probability.variables.grouped import GroupedMatrix
from .terms import Terms
from .variable_set import VariableSet


class RandomSet:
    """A row has a factor for each variable, then for each derived quantity, and last a constant."""

    def __init__(self, in_use: VariableSet, cases: Sequence[str | None]) -> None:
        for name in filter(None, cases):
            in_use.use(name)
        self.variables, correlation = in_use.expanded()
        self._correlation = GroupedMatrix.of(correlation)
        #: For each variable the name that the model gives it, which its copies share.
        self.originals = in_use.originals()
        self.names = [*(variable.name for variable in self.variables), *in_use.derived, ""]
        self._columns = {name: index for index, name in enumerate(self.names)}
        #: Each load case's value, and where that stands in a row.
        self.case_terms = self.terms([Capacity(variable=name) for name in cases])
        self.case_columns = self.case_terms.columns
        own = np.r_[: len(self.variables), -1]
        self.derived = [
            Derived(
                name,
                law,
                np.array([self.rows([i])[0] if isinstance(i, Capacity) else i @ self.case_rows for i in inputs])[
                    :, own
                ],
            )
            for name, (law, inputs) in in_use.derived.items()
        ]
        means = np.array([*(variable.mean for variable in self.variables), 1.0])
        self.means: Floats = np.insert(means, -1, Laws(self.derived, means).at(means))

    @property
    def correlation(self) -> Floats:
        return self._correlation.dense

    @cached_property
    def case_rows(self) -> Floats:
        """Each load case's value: (cases, len(names))."""
        return self.case_terms.rows()

    def rows_of_cases(self, factors: Floats) -> Floats:
        """``factors`` (…, cases) @ ``case_rows``."""
        rows = np.zeros((*factors.shape[:-1], len(self.names)))
        rows[..., self.case_columns] = factors
        return rows

    @cached_property
    def space(self) -> NormalSpace:
        if self.derived:
            return DerivedSpace(self.variables, self.correlation, self.derived)
        return space_of(self.variables, self._correlation)

    def value_rows(self, names: Sequence[str | None]) -> Floats:
        """The rows that pick these variables' values; None picks the constant 1."""
        return self.rows([Capacity(variable=name) for name in names])

    def rows(self, terms: Sequence[Capacity]) -> Floats:
        return self.terms(terms).rows()

    def terms(self, terms: Sequence[Capacity]) -> Terms:
        columns = np.array([self._columns[term.variable or ""] for term in terms], dtype=np.intp)
        return Terms(columns, np.array([term.factor for term in terms], dtype=float), len(self.names))
