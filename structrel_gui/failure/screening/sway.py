"""Second-order moments: the extra work that compressed members do on the displacements at which a failure comes."""

from collections.abc import Sequence

import numpy as np
from scipy import sparse

from ...arrays import Floats
from ...mechanics.frames.elastic.response import Response
from ...model.editing.remedies import Remedy
from ...probability.space import Planes
from ..frames.system import FailureSystem
from .baseline import Baseline, Failure, union_beta
from .findings import Effect, Finding
from .frame_buckling import BucklingMode
from .reanalysis import beta_with_remedy

# A buckling length this far above the member's own is not what an effective length of 1 means.
_NOTABLY_LONGER = 1.2


def sway_finding(baseline: Baseline, modes: Sequence[BucklingMode]) -> Finding | None:
    if not modes:
        return None
    system = baseline.system
    unchecked = [] if system.model.stability else [mode for mode in modes if mode.sways]
    unchecked = [mode for mode in unchecked if not is_checked_by_members(system, mode)]
    of_buckling = baseline.beta_with(Planes.joined([mode.plane for mode in unchecked]))
    of_moments, work = _with_second_order_moments(baseline, modes)
    beta = min(of_buckling, of_moments)
    if not baseline.is_notably_above(beta):
        return None

    leading = min(unchecked, key=lambda mode: mode.plane.betas[0]) if of_buckling < of_moments else None
    by_work = np.argsort(-work, kind="stable")[: int((work > 0.15 * work.max()).sum())].tolist()
    culprits = leading.members if leading else by_work
    members = system.model.members
    remedy = Remedy(is_second_order=True)
    return Finding(Effect.SWAY, tuple(members[index].id for index in culprits), beta, remedy)


def buckling_length_finding(baseline: Baseline, modes: Sequence[BucklingMode]) -> Finding | None:
    """For the beam-columns of a sway frame whose effective length was left at 1, whether or not that governs."""
    members = baseline.system.model.members
    lengths = {
        members[index].id: length
        for mode in reversed(modes)
        for index, length in mode.lengths.items()
        if mode.sways and length > _NOTABLY_LONGER
        if (settings := members[index].beam_column) and settings.effective_length == 1
    }
    if not lengths:
        return None
    remedy = Remedy(beam_column=lengths)
    of_buckling = baseline.beta_with(Planes.joined([mode.plane for mode in modes]))
    return Finding(Effect.BUCKLING_LENGTH, tuple(lengths), beta_with_remedy(baseline, remedy, of_buckling), remedy)


def is_checked_by_members(system: FailureSystem, mode: BucklingMode) -> bool:
    """Whether the member that leads the mode has an element of its own that buckles no later."""
    leader = system.model.members[mode.members[0]]
    given = [settings.effective_length for settings in (leader.buckling, leader.beam_column) if settings]
    is_reported = leader.beam_column is not None and leader.beam_column.effective_length == 1 and mode.sways
    return is_reported or max(given, default=0.0) >= 0.95 * mode.lengths.get(mode.members[0], np.inf)


def _with_second_order_moments(baseline: Baseline, modes: Sequence[BucklingMode]) -> tuple[float, Floats]:
    """A rough β, and each member's extra work in the failure that is then likeliest.

    Merchant and Rankine's 1/λ = 1/λ_plastic + 1/λ_critical is cautious, so it caps the extra work, and where it
    shows no notable drop nothing more is worked out.
    """
    system = baseline.system
    failures = [
        f for f in baseline.failures if not (f.rates[system.sites.limits_load_factor | system.sites.is_crack]).any()
    ]
    nothing = baseline.beta, np.zeros(len(system.model.members))
    if not failures:
        return nothing
    points = np.array([baseline.values_at(failure.plane) for failure in failures])
    rows = np.array([failure.row for failure in failures])
    softening = np.array([mode.softening for mode in modes])
    resistances = np.maximum(rows * points, 0.0).sum(axis=1)
    caps = resistances[:, None] * softening[(points @ softening.T).argmax(axis=1)]
    if not baseline.is_notably_above(_shifted_beta(baseline, failures, rows - caps)[0]):
        return nothing

    # A beam-column amplifies its own moment.
    is_plain = np.array([member.beam_column is None for member in system.model.members])
    chords = system.structure.chord_rotations()
    levers = np.array([_levers(system, chords, *pair) for pair in zip(failures, points, strict=True)]) * is_plain
    extra = np.zeros(rows.shape)
    at_points = np.zeros(levers.shape)
    for members, thrusts in baseline.thrust_blocks():
        extra += levers[:, members] @ thrusts
        at_points[:, members] = points @ thrusts.T
    done = np.vecdot(extra, points)
    most = np.vecdot(caps, points)
    shares = np.where(done > 0, np.clip(most / np.where(done > 0, done, 1.0), 0.0, 1.0), 0.0)
    beta, likeliest = _shifted_beta(baseline, failures, rows - shares[:, None] * extra)
    return beta, levers[likeliest] * at_points[likeliest]


def _shifted_beta(baseline: Baseline, failures: Sequence[Failure], rows: Floats) -> tuple[float, int]:
    """The system's β with these margins in place of the failures' own, and which of them is then likeliest."""
    before = Planes.joined([failure.plane for failure in failures])
    after = baseline.system.space.planes(rows)
    after = Planes(np.minimum(after.betas, before.betas), after.alphas)
    beta_before = union_beta(before)
    beta_after = union_beta(after)
    # Where these failures are only a small part of Pf, a change in them adds to it, and does not scale it.
    if not abs(beta_before - baseline.beta) < 1.0:
        beta = baseline.beta_with(after) if beta_after < beta_before - 0.1 else baseline.beta
    else:
        beta = baseline.beta - (beta_before - beta_after)
    return beta, int(after.betas.argmin())


def _levers(system: FailureSystem, chords: sparse.csr_array, failure: Failure, x: Floats) -> Floats:
    """∫ w′ w̄′ ds of each member, for the deflection w at the failure and its virtual deflection w̄: (members,).

    The extra work is that times the member's compression.
    """
    elastic = system.elastic
    structure = system.structure
    case_values = x[system.case_columns]
    plastic = system.sites.imposed(_at_last_hinge(system, failure, x))
    forces = elastic.forces @ case_values + elastic.locked_in(plastic)
    actual = elastic.displacements(elastic.deformations(case_values, forces) + plastic)

    kinks = system.sites.imposed(failure.rates)
    unit_forces = failure.rates[system.sites.is_deflection] @ system.sites.unit_forces
    virtual_forces = unit_forces + elastic.locked_in(kinks)
    virtual = elastic.displacements(elastic.flexibility @ virtual_forces + kinks)
    turns = ((chords @ actual) * (chords @ virtual)).reshape(len(structure.lengths), -1).sum(axis=1)
    levers: Floats = structure.lengths * turns

    inside = np.flatnonzero(kinks[structure.span_forces])
    if len(inside):
        offsets = Response(structure, case_values, forces, elastic.motion(0 * forces)).offsets()
        places = np.linspace(0, 1, offsets.shape[1])
        for station in inside.tolist():
            member = structure.span_members[station]
            plane = structure.span_planes[station]
            offset = np.interp(structure.span_places[station], places, offsets[member, :, plane])
            levers[member] -= offset * kinks[structure.span_forces[station]]
    return levers


def _at_last_hinge(system: FailureSystem, failure: Failure, x: Floats) -> Floats:
    """The plastic deformations (elements,) just as a mechanism's last hinge forms, with all else elastic."""
    deformations = np.zeros(len(system.elements))
    if not failure.is_mechanism:
        return deformations
    hinges = np.flatnonzero(failure.rates)
    rates = failure.rates[hinges]
    lower, upper = system.limits(x)
    carried = np.where(rates > 0, upper[hinges], lower[hinges]) * system.sites.retained[hinges]
    energy = system.sites.energy_rows(hinges) / system.scales[hinges, None]
    excess = (system.force_rows(hinges) @ x - carried) / system.scales[hinges]
    # A determinate hinge has no stiffness at all, but for round-off.
    stiffness = energy @ energy.T * (system.sites.overlaps(hinges).max(initial=0.0) > 1e-13)
    compatible = np.linalg.lstsq(stiffness, excess, rcond=1e-10)[0] / system.scales[hinges]
    deformations[hinges] = compatible + (-compatible / rates).max() * rates
    return deformations
