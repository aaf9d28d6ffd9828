"""What every method is made of."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Annotated, Any

from pydantic import BaseModel, ConfigDict, Field, ValidationError

from ..failure.system import FailureSystem
from ..model.errors import ModelError, Ref, listed
from ..model.schema import Model
from ..model.validation import complaint, first_fault
from .events import Events


class Options(BaseModel):
    """A method's options. Its command-line flags and its form are both made from the fields."""

    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False)

    seed: Annotated[int, Field(ge=0, title="Seed", description="The same seed gives the same result.")] = 0


@dataclass(frozen=True)
class Method:
    name: str
    title: str
    summary: str
    options: type[Options]
    run: Callable[[Model, Any], Events]

    def parse(self, values: Mapping[str, object]) -> Options:
        try:
            return self.options.model_validate(values)
        except ValidationError as error:
            fault = first_fault(error)
            name = str(fault["loc"][0]).replace("_", "-")
            if fault["type"] == "extra_forbidden":
                known = listed([key.replace("_", "-") for key in self.options.model_fields], most=20)
                raise ModelError(f"The method {self.name} has no option '{name}'; it takes {known}.") from None
            raise ModelError(f"The option '{name}' {complaint(fault)}, not {fault['input']!r}.") from None


def require_ductile(system: FailureSystem, what: str) -> None:
    """Refuse a model with brittle members, for a method that rests on the theorems of plasticity."""
    names = list(dict.fromkeys(system.model.members[e.member].id for e in system.elements if e.brittle))
    if names:
        subject = f"members {listed(names)} are" if len(names) > 1 else f"member {names[0]} is"
        raise ModelError(
            f"{what} needs a ductile structure, but {subject} brittle; use the method collapse or unzipping.",
            [Ref("member", name) for name in names],
        )
