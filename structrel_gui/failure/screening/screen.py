"""All the checks together."""

from collections.abc import Generator, Iterator, Sequence
from typing import NamedTuple

from ...model.errors import listed, named
from ...model.message import Message
from .baseline import Baseline
from .findings import Effect, Finding
from .frame_buckling import BucklingMode, buckling_modes
from .members import Strut, buckling_finding, squash_finding, straight_struts, weak_inertia, weak_struts
from .sway import buckling_length_finding, is_checked_by_members, sway_finding


class Screening(NamedTuple):
    #: The effects that would lower β notably, the worst first.
    findings: list[Finding]
    notes: list[str]
    #: The sections give enough to look for every effect.
    is_whole: bool


def screened(baseline: Baseline, is_second_order: bool) -> Generator[None, None, Screening]:
    """Yields between the checks, so that the caller can be cancelled. Second-order theory leaves out neither sway
    nor the buckling of a beam in a plane in which it bends."""
    modes = [] if is_second_order else buckling_modes(baseline)
    yield
    struts = [*straight_struts(baseline), *_bent_struts(baseline, modes)]
    found = [buckling_finding(baseline, Effect.BUCKLING, struts)]
    yield
    found.append(buckling_finding(baseline, Effect.WEAK_AXIS, list(weak_struts(baseline))))
    yield
    found.append(squash_finding(baseline))
    yield
    found.append(sway_finding(baseline, modes))
    yield
    notes: list[str] = []
    if (length := buckling_length_finding(baseline, modes)) is not None:
        if baseline.is_notably_above(length.beta):
            found.append(length)
        else:
            notes.append(
                Message(
                    "The frame can sway, so the effective length of 1 in {members} is too short, though the right "
                    "one would change β little.",
                    members=named("member", length.members),
                )
            )
    gaps = _what_cannot_be_screened(baseline)
    return Screening(sorted(filter(None, found), key=lambda finding: finding.beta), [*notes, *gaps], not gaps)


def _bent_struts(baseline: Baseline, modes: Sequence[BucklingMode]) -> Iterator[Strut]:
    """The beams that buckle between their ends, each in the first mode that it takes part in."""
    system = baseline.system
    if system.model.stability:
        return
    seen = set()
    for mode in sorted(modes, key=lambda mode: mode.plane.betas[0]):
        if not mode.sways and not is_checked_by_members(system, mode):
            for member, length in mode.lengths.items():
                if member not in seen:
                    seen.add(member)
                    yield Strut(member, length, 1.0, mode.softening)


def _what_cannot_be_screened(baseline: Baseline) -> list[str]:
    system = baseline.system
    sections = system.model.sections_by_name()
    means, deviations = baseline.thrust_moments
    lacking: dict[str, list[str]] = {"I": [], "Iy": [], "Wpl": []}
    for member, mean, spread in zip(system.model.members, means, 5 * deviations, strict=True):
        section = sections[member.section]
        if mean + spread > 0 and not section.I:
            lacking["I"].append(member.id)
        elif mean + spread > 0 and weak_inertia(section) is None:
            lacking["Iy"].append(member.id)
        if abs(mean) + spread > 0 and member.type == "beam" and not (section.Wpl and member.capacities):
            lacking["Wpl"].append(member.id)
    effects = {
        "I": "buckling (no I)",
        "Iy": "the weak axis (no Iy or shape)",
        "Wpl": "the squash load (no Wpl or no Mp)",
    }
    unscreened = [effects[key] for key, members in lacking.items() if members]
    members = list(dict.fromkeys(member for members in lacking.values() for member in members))
    if not members:
        return []
    whose = (
        "The sections"
        if len(members) == len(means)
        else Message("The sections of {members}", members=named("member", members))
    )
    return [
        Message(
            "{whose} give too little to screen for {unscreened}.", whose=whose, unscreened=listed(unscreened, last="or")
        )
    ]
