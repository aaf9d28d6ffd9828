"""The elastic buckling modes of the whole structure, each with a margin that is linear in the loads."""

import math
from dataclasses import dataclass

import numpy as np

from ...arrays import Floats
from ...mechanics.frames.elastic.stability import StabilityAnalysis
from ...probability.space import Planes
from .baseline import Baseline

_MODES = 4
# A member takes part in a mode if its compression does this share of the greatest work that any does.
_TAKES_PART = 0.15


@dataclass(frozen=True)
class BucklingMode:
    #: 1/λ by Rayleigh's quotient, as a row. The structure buckles where it reaches 1.
    softening: Floats
    plane: Planes
    #: The members' chords turn, and they do not only bend between their ends.
    sways: bool
    #: For each beam that takes part, the one with most work first: its buckling length over its own length.
    lengths: dict[int, float]
    members: tuple[int, ...]


def buckling_modes(baseline: Baseline) -> list[BucklingMode]:
    """Those under the loads of the likeliest failure, and under the loads that bring a member nearest to buckling."""
    system = baseline.system
    analysis = system.limit_curve.analysis if system.limit_curve else StabilityAnalysis(system.elastic)
    found = [
        (mode, case_values, factor)
        for case_values in _loads_to_try(baseline)
        for buckled in [analysis.buckle(case_values, _MODES)]
        for factor, mode in zip(buckled.factors, buckled.modes.T, strict=True)
    ]
    if not found:
        return []
    softening = system.rows_of_cases(np.array([analysis.softening(mode) for mode, _, _ in found]))
    softening /= baseline.stiffness_shares.min()
    planes = system.space.planes(baseline.constants(np.ones(len(found))) - softening)

    structure = system.structure
    euler_loads = (
        math.pi**2 * structure.rigidities.bending[:, : structure.dimension - 1].min(axis=1) / structure.lengths**2
    )
    modes = []
    for number, (mode, case_values, factor) in enumerate(found):
        work, of_chords = analysis.work_by_member(mode, case_values)
        members = np.argsort(-work, kind="stable")[: int((work > _TAKES_PART * work.max()).sum())]
        thrusts = -factor * analysis.axial_forces(case_values)
        beams = [i for i in members.tolist() if structure.is_beam[i] and thrusts[i] > 0]
        modes.append(
            BucklingMode(
                softening=softening[number],
                plane=planes.pick([number]),
                sways=bool(of_chords[members].sum() > 0.5 * work[members].sum()),
                lengths={i: max(round(math.sqrt(euler_loads[i] / thrusts[i]), 2), 0.01) for i in beams},
                members=tuple(members.tolist()),
            )
        )
    return modes


def _loads_to_try(baseline: Baseline) -> list[Floats]:
    system = baseline.system
    structure = system.structure
    points = [baseline.values_at(failure.plane) for failure in baseline.failures[:1]] or [system.means]
    slenderness = structure.lengths**2 / structure.rigidities.bending[:, : structure.dimension - 1].min(axis=1)
    means, deviations = baseline.thrust_moments
    reach = min(max(baseline.within_reach, 0.0), 6.0)
    high = (means + reach * deviations) * slenderness
    nearest = int(high.argmax())
    thrust = baseline.thrusts(np.array([nearest]))
    # Loads that bring that member to far less than its worst would hide its mode.
    if deviations[nearest] and thrust[0] @ points[0] * slenderness[nearest] < 0.6 * high[nearest]:
        points.append(system.space.physical(reach * system.space.gradients(thrust)[0] / deviations[nearest]))
    return [x[system.case_columns] for x in points]
