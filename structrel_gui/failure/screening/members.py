"""What single members would do under their elastic axial forces: buckle, or yield."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...arrays import Floats, Indices, blocks
from ...mechanics.frames.equilibrium.structure import Structure
from ...model.editing.remedies import Remedy
from ...model.failure_settings import Interaction
from ...model.records import Capacity
from ...model.schema import Member, Section
from ...probability.space import Planes
from .baseline import MOST_IN_UNION, Baseline
from .findings import Effect, Finding
from .reanalysis import beta_with_remedy

# Below this share of the squash load, no usual section loses 2% of its plastic moment.
_HARMLESS_AXIAL_FORCE = 0.12
_CURVES: dict[str, Interaction] = {"I": "I", "rectangle": "rectangle", "circle": "rectangle", "tube": "tube"}


@dataclass(frozen=True)
class Strut:
    """A member that may buckle, with its buckling length over its own length."""

    member: int
    length: float
    #: Its margin is this less its demand, which is its own thrust unless another row is given.
    resistance: float
    demand: Floats | None = None


def weak_inertia(section: Section) -> float | None:
    """None unless the section tells it."""
    return section.in_space["Iy"] if section.Iy or section.shape else None


def straight_struts(baseline: Baseline) -> Iterator[Strut]:
    """The bars, which an analysis of the whole structure keeps straight."""
    model = baseline.system.model
    sections = model.sections_by_name()
    for index, member in enumerate(model.members):
        section = sections[member.section]
        if member.type == "bar" and section.I and not member.buckling:
            yield _strut(baseline, index, section.I, 1.0)


def weak_struts(baseline: Baseline) -> Iterator[Strut]:
    """The members whose buckling about the weak axis nothing else looks at."""
    structure = baseline.system.structure
    sections = structure.model.sections_by_name()
    for index, member in enumerate(structure.model.members):
        section = sections[member.section]
        inertia = weak_inertia(section)
        if inertia is None or not section.I or inertia > 0.98 * section.I:
            continue
        if structure.dimension == 3:
            if member.type == "bar" and not member.buckling:
                yield _strut(baseline, index, inertia, 1.0)
        elif not (member.buckling and member.buckling.weak_length):
            given = member.buckling or member.beam_column
            is_restrained = given is not None and given.effective_length < 1
            length = given.effective_length if given and is_restrained else _unbraced_length(structure, index)
            yield _strut(baseline, index, inertia, length)


def buckling_finding(baseline: Baseline, effect: Effect, struts: list[Strut]) -> Finding | None:
    if not struts:
        return None
    system = baseline.system
    betas = system.space.betas(lambda which: _margins(baseline, [struts[i] for i in which]), len(struts))
    suspects = [i for i in np.argsort(betas, kind="stable") if betas[i] < baseline.within_reach]
    suspects = [i for i in suspects if _can_reach_its_buckling_load(baseline, struts[i])]
    if not suspects:
        return None
    beta = baseline.beta_with(system.space.planes(_margins(baseline, [struts[i] for i in suspects[:MOST_IN_UNION]])))
    if not baseline.is_notably_above(beta):
        return None
    lengths = {system.model.members[struts[i].member].id: round(struts[i].length, 2) for i in suspects}
    remedy = Remedy(weak_axis=lengths) if effect is Effect.WEAK_AXIS else Remedy(buckling=lengths)
    first = system.structure.slots[struts[suspects[0]].member, 0]
    if baseline.is_collapse and system.elastic.is_redundant(first):
        beta = beta_with_remedy(baseline, remedy, beta)
    return Finding(effect, tuple(lengths), beta, remedy) if baseline.is_notably_above(beta) else None


def squash_finding(baseline: Baseline) -> Finding | None:
    system = baseline.system
    sections = system.model.sections_by_name()
    members = system.model.members
    beams = [
        index
        for index, member in enumerate(members)
        if member.capacities and member.type == "beam" and sections[member.section].Wpl
        if not (member.interaction or member.beam_column)
    ]
    if not beams:
        return None
    moments = _plastic_moments(baseline)
    to_squash = np.array([sections[members[i].section].A / (sections[members[i].section].Wpl or 1.0) for i in beams])
    plastic_moments = system.terms([moments[index] for index in beams])

    def passing(share: float, which: Indices) -> Planes:
        limits = share * to_squash[which, None] * plastic_moments.rows(which)
        return _likeliest(baseline, limits, _axial_forces_at_ends(baseline, np.array(beams)[which]))

    def betas_of(share: float) -> Floats:
        return np.concatenate([passing(share, which).betas for which in blocks(len(beams), 2 * len(system.means))])

    reaching = betas_of(_HARMLESS_AXIAL_FORCE)
    if reaching.min() > baseline.within_reach:
        return None
    order = np.lexsort((reaching, betas_of(1.0)))
    squashing = passing(1.0, order[:MOST_IN_UNION])
    suspects = [members[beams[i]] for i in order if reaching[i] <= baseline.within_reach]
    remedy = Remedy(
        interaction={m.id: _curve_of(sections[m.section]) for m in suspects if m.after_failure == "ductile"},
        beam_column={m.id: 1.0 for m in suspects if m.after_failure != "ductile"},
    )
    beta = beta_with_remedy(baseline, remedy, baseline.beta_with(squashing))
    if not baseline.is_notably_above(beta):
        return None
    return Finding(Effect.SQUASH, tuple(member.id for member in suspects), beta, remedy)


def _strut(baseline: Baseline, index: int, inertia: float, length: float) -> Strut:
    model = baseline.system.model
    section = model.sections_by_name()[model.members[index].section]
    rigidity = section.E * inertia * model.mean_of(section.E_factor) * model.mean_of(section.I_factor)
    buckling_length = length * float(baseline.system.structure.lengths[index])
    euler = math.pi**2 * rigidity * baseline.stiffness_shares[index] / buckling_length**2
    return Strut(index, length, euler)


def _margins(baseline: Baseline, struts: list[Strut]) -> Floats:
    rows = -baseline.thrusts(np.array([strut.member for strut in struts]))
    for row, strut in zip(rows, struts, strict=True):
        if strut.demand is not None:
            row[:] = -strut.demand
        row[-1] += strut.resistance
    return rows


def _unbraced_length(structure: Structure, index: int) -> float:
    """Over the member's own. The frame is taken to be held out of its plane at every support, corner and junction,
    but not at a node that only divides a straight beam. A free end doubles the length."""
    length = float(structure.lengths[index])
    factor = 1.0
    for node in structure.ends[index].tolist():
        member = index
        while structure.is_beam[member] and not structure.model.nodes[node].is_held:
            others = [other for other in np.flatnonzero((structure.ends == node).any(axis=1)) if other != member]
            if not others:
                factor = 2.0
            if len(others) != 1 or abs(structure.tangents[others[0]] @ structure.tangents[index]) < 0.999:
                break
            member = int(others[0])
            length += float(structure.lengths[member])
            node = int(structure.ends[member].sum()) - node
    return factor * length / float(structure.lengths[index])


def _can_reach_its_buckling_load(baseline: Baseline, strut: Strut) -> bool:
    """A bar that yields or breaks first never does, whatever its elastic force would be."""
    system = baseline.system
    member = system.model.members[strut.member]
    if member.type != "bar" or member.after_failure == "hardening":
        return True
    own = next(i for i, element in enumerate(system.elements) if element.member == strut.member and element.is_bar)
    buckling_load = baseline.constants(np.array([strut.resistance]))
    return bool(
        system.space.planes(buckling_load - system.negative_terms.rows(np.array([own]))).betas[0]
        < baseline.within_reach
    )


def _plastic_moments(baseline: Baseline) -> dict[int, Capacity]:
    """Each beam's lesser plastic moment. One that has no hinge of its own gets the mean."""
    system = baseline.system
    model = system.model
    sections = model.sections_by_name()
    moments = {}
    least: dict[int, float] = {}
    hinges = [(element.members, element.hinge.plastic_moment) for element in system.elements if element.hinge]
    means = system.terms([moment for _, moment in hinges]).at(system.means).tolist()
    for (members, moment), mean in zip(hinges, means, strict=True):
        for index in members:
            if mean < least.get(index, math.inf):
                least[index] = mean
                moments[index] = moment
    for index, member in enumerate(model.members):
        if member.type == "beam" and member.capacities and index not in moments:
            moments[index] = _low_constant(baseline, member, sections[member.section])
    return moments


def _low_constant(baseline: Baseline, member: Member, section: Section) -> Capacity:
    """Its variable is then not among those of the analysis, so it is taken 1.5 standard deviations down."""
    model = baseline.system.model
    variables = model.variables_by_name()

    def low(capacity: Capacity) -> float:
        deviation = variables[capacity.variable].deviation * capacity.factor if capacity.variable else 0.0
        return (model.mean_of(capacity) - 1.5 * deviation) * ((section.Wpl or 0.0) if capacity.times else 1.0)

    return Capacity(factor=max(min(map(low, member.capacities)), 0.0))


def _axial_forces_at_ends(baseline: Baseline, beams: Indices) -> Floats:
    """(ends, beams, variables + 1); one end is enough where no load acts along a member."""
    system = baseline.system
    loads = system.structure.span_loads
    if loads.stretched_members().isdisjoint(beams.tolist()):
        return -baseline.thrusts(beams)[None]
    varying = [loads.axial_forces_at(beams, np.full(len(beams), at)) for at in (0.0, 1.0)]
    return system.rows_of_cases(np.array(varying)) - baseline.thrusts(beams)


def _likeliest(baseline: Baseline, limits: Floats, forces: Floats) -> Planes:
    """For each member, the likeliest way in which |N| passes its limit."""
    rows = np.concatenate([limits - forces, limits + forces])
    planes = baseline.system.space.planes(rows.reshape(-1, rows.shape[2]))
    which = planes.betas.reshape(len(rows), -1).argmin(axis=0)
    return planes.pick(which * len(limits) + np.arange(len(limits)))


def _curve_of(section: Section) -> Interaction:
    return _CURVES[section.shape.kind] if section.shape else "I"
