"""Into how many parts the loaded spans are divided, so that a large frame stays within what can be analysed.

In space each place for a hinge is 13 to 43 failure elements, one for each pair of facets, so stations add up quickly.
"""

import numpy as np

from ...arrays import Floats
from ...mechanics.frames.elastic.force_method import check_dense_forces
from ...mechanics.frames.elastic.solution import ElasticSolution
from ...mechanics.frames.equilibrium.basic_forces import AXIAL
from ...mechanics.frames.equilibrium.stations import FEWEST_DIVISIONS
from ...mechanics.frames.equilibrium.structure import Structure
from ...mechanics.frames.plastic.yield_surfaces import facets
from ...mechanics.frames.second_order.stations import with_stations_for_thrust
from ...model.limits import MOST_DENSE_FORCES, MOST_ELEMENTS
from ...model.schema import Model
from ...probability.normal import TINY
from ..elements.element_set import ElementSet

# With more failure elements than this, an analysis is slow enough for its spans to be divided more coarsely.
_AFFORDABLE_ELEMENTS = 6_000
# The divisions that are tried in turn, each with the most elements that it may have. All keep a station at mid-span.
_COARSER = (
    (12, _AFFORDABLE_ELEMENTS),
    (8, _AFFORDABLE_ELEMENTS),
    (6, _AFFORDABLE_ELEMENTS),
    (4, MOST_ELEMENTS),
    (2, MOST_ELEMENTS),
)
_AFFORDABLE_IN_SECOND_ORDER = 2_500
# A load is extreme at this many standard deviations, and a frame collapses at about this multiple of its first yield.
_EXTREME = 4.0
_PAST_FIRST_YIELD = 1.5


def affordable_structure(model: Model) -> Structure:
    """As finely divided as its size allows. If none is small enough, it is the coarsest."""
    # Event-to-event analysis pays for every station that a hinge passes on its way along a span.
    is_ductile = all(member.after_failure == "ductile" for member in model.members)
    needs_only_limit_analysis = is_ductile and not model.has_further_elements and not model.is_spatial
    needs_only_limit_analysis &= not model.is_second_order
    finest = None if needs_only_limit_analysis else FEWEST_DIVISIONS
    choices = (finest, _AFFORDABLE_ELEMENTS), *_COARSER
    # Where the members alone fill the dense matrices, it would cost much memory to try a finer division.
    is_vast = sum(3 if member.type == "beam" else 1 for member in model.members) > MOST_DENSE_FORCES
    for divisions, most_elements in choices[-1:] if is_vast else choices:
        structure = Structure(model, divisions, local_axials=True)
        if not structure.divisions:
            break
        if _fits(structure, most_elements):
            break
    return _divided_for_thrust(structure) if model.is_second_order else structure


def _divided_for_thrust(structure: Structure) -> Structure:
    """With stations along the beams that are compressed enough to have their greatest moment between their ends."""
    check_dense_forces(structure)
    thrusts, usual_forces = _thrusts_at_failure(structure)
    for most_divisions in (FEWEST_DIVISIONS, 8, 4, 2):
        stations = with_stations_for_thrust(structure, thrusts, usual_forces, most_divisions)
        divided = Structure(structure.model, stations, local_axials=True)
        if _fits(divided, _AFFORDABLE_IN_SECOND_ORDER):
            break
    divided.divisions = structure.divisions
    return divided


def _thrusts_at_failure(structure: Structure) -> tuple[Floats, Floats]:
    """A generous guess at each member's compression: under extreme loads, or under the mean loads raised well past the
    first yield. With it come the basic forces under the mean loads."""
    elastic = ElasticSolution(structure)
    plain = ElementSet(structure)
    deviations = np.pad([variable.deviation for variable in plain.variables], (0, len(plain.derived) + 1))
    usual_forces = elastic.forces @ plain.case_rows @ plain.means
    yielding = [index for index, element in enumerate(plain.elements) if not element.site.kind.ends_analysis]
    capacities = np.maximum(plain.positive[yielding] @ plain.means, TINY)
    used = np.abs(usual_forces[[plain.elements[index].site.at for index in yielding]])
    first_yield = 1 / np.max(np.minimum(used, capacities * 1e6) / capacities, initial=1e-6)
    thrusts = -elastic.forces[structure.slots[:, AXIAL]] @ plain.case_rows
    extreme = thrusts @ plain.means + _EXTREME * np.linalg.norm(thrusts * deviations, axis=1)
    return np.maximum(extreme, _PAST_FIRST_YIELD * first_yield * thrusts @ plain.means), usual_forces


def _fits(structure: Structure, most_elements: int) -> bool:
    return len(structure.basic_forces) <= MOST_DENSE_FORCES and _greatest_element_count(structure) <= most_elements


def _greatest_element_count(structure: Structure) -> int:
    count = 0
    for index, member in enumerate(structure.model.members):
        at_ends = 2 - len(member.released) if member.type == "beam" else 0
        places = at_ends + len(structure.stations.get(index, ()))
        of_yielding = places * len(facets(member.interaction, structure.dimension == 3)) if places else 1
        count += of_yielding * (2 if member.rupture else 1) + 2 * len(member.checks)
    return count
