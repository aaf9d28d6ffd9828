"""Which models the theorems of limit analysis settle alone."""

from .periods import depends_on_time
from .schema import Model


def is_plainly_ductile(model: Model) -> bool:
    """A truss or a frame that only yields, in first-order theory, and with nothing that depends on time."""
    has_more = model.shells or model.limit_states or model.has_further_elements
    is_ductile = all(member.after_failure == "ductile" for member in model.members)
    return is_ductile and not (has_more or model.is_second_order or depends_on_time(model))
