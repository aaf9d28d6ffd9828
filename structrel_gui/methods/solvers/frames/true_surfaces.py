"""From the collapse of a ductile structure on flat facets and at stations, to that on its true yield surfaces."""

import math
from collections.abc import Generator
from dataclasses import replace

import numpy as np

from ....arrays import Floats
from ....failure.limit_states.mechanism import Mechanism
from ....failure.limit_states.mechanisms import KnownMechanisms
from ....failure.limit_states.true_mechanisms import TrueMechanisms
from ....failure.modes import Mode, margin_key
from ....model.message import Message
from ....probability.unions.union import Estimate
from ...core.checked import Checked
from ...core.events import Event, Progress
from ...core.tree.mode_tree import ModeTree
from ..rounded import checked_rounded

_ANALYSES_A_ROUND = 24
_MOST_REFINED = 16
_MOST_STEPS = 8
_SETTLED = 2e-3
# While a mode is refined, the hinges that are no part of it are this many times as strong.
_KEPT_RIGID = 3.0


class _Surface:
    def __init__(self, known: TrueMechanisms) -> None:
        self._known = known

    def margins(self) -> tuple[Floats, Floats]:
        return self._known.margins()

    def load_factor_at(self, point: Floats) -> Generator[Event, None, float]:
        yield Progress("Judging on the true yield surfaces")
        return self._known.analyse(self._known.system.space.physical(point))[0]


def on_true_surfaces(
    on_facets: KnownMechanisms, checked: Checked, tree: ModeTree, cov: float, rng: np.random.Generator
) -> Generator[Event, None, Checked]:
    """The audit on the facets has shown that no kind of mechanism is missing, so only their shapes are refined."""
    system = on_facets.system
    true = TrueMechanisms(system)
    if not system.space.dimension:
        pf = float(true.collapses(system.means))
        return Checked(pf, 0.0, bounds=(pf, pf), is_on_true_surfaces=True)
    mechanisms = sorted((m for m in on_facets.found if m.beta < 37), key=lambda mechanism: mechanism.beta)
    if not mechanisms or checked.pf == 0 or mechanisms[0].beta == -math.inf:
        return checked
    adopted = {margin_key(mechanism.row): true.adopt(mechanism) for mechanism in mechanisms}
    if system.surfaces.are_curved:
        for mechanism in _likeliest_of_each_mode(mechanisms, tree)[:_MOST_REFINED]:
            refined = yield from _refined(true, mechanism)
            adopted[margin_key(mechanism.row)] = refined or adopted[margin_key(mechanism.row)]
        tree.modes[:] = _with_true_margins(tree.modes, adopted)

    of_known = None if system.surfaces.are_curved else Estimate(checked.pf, 0.0)
    rounded = yield from checked_rounded(_Surface(true), system.space, 0.7 * cov, _ANALYSES_A_ROUND, rng, of_known)
    error = math.hypot(rounded.cov, checked.cov)
    bounds = None
    if checked.bounds is not None:
        lower = max(rounded.pf * (1 - 3 * error), 0.0) if system.surfaces.are_curved else checked.bounds[0]
        bounds = min(lower, rounded.pf), max(checked.bounds[1], rounded.pf)
    notes: tuple[str, ...] = ()
    if system.surfaces.are_curved:
        comparison = Message("On the flat facets that the tree shows, Pf would be {pf:.3g}.", pf=checked.pf)
        notes = ("Pf and the modes are judged on the true yield surfaces.", comparison)
    return Checked(
        rounded.pf,
        error,
        checked.audited + rounded.audited,
        checked.missed + rounded.missed,
        bounds,
        checked.warnings,
        notes,
        is_on_true_surfaces=True,
    )


def _likeliest_of_each_mode(mechanisms: list[Mechanism], tree: ModeTree) -> list[Mechanism]:
    listed = {mode.key for mode in tree.modes}
    return [mechanism for mechanism in mechanisms if not listed or margin_key(mechanism.row) in listed]


def _refined(true: TrueMechanisms, mechanism: Mechanism) -> Generator[Event, None, Mechanism | None]:
    """The likeliest true mechanism with the same hinges, by going from design point to design point."""
    system = true.system
    turning = {system.elements[index].stretch or index for index in np.flatnonzero(mechanism.rates).tolist()}
    is_part = [(element.stretch or index) in turning for index, element in enumerate(system.elements)]
    strengths = np.where(is_part, 1.0, _KEPT_RIGID)
    best = None
    point = mechanism.design_point
    for _ in range(_MOST_STEPS):
        yield Progress("Refining the modes on the true yield surfaces")
        found = true.analyse(system.space.physical(point), strengths=strengths)[1]
        if found is None or not abs(found.beta) < 37:
            break
        has_settled = best is not None and found.beta > best.beta - _SETTLED
        best = found if best is None or found.beta < best.beta else best
        if has_settled:
            break
        point = found.design_point
    return best


def _with_true_margins(modes: list[Mode], true: dict[bytes, Mechanism | None]) -> list[Mode]:
    """Modes on neighbouring facets can become one and the same, which is listed once."""
    kept: list[Mode] = []
    for mode in sorted(modes, key=lambda other: other.beta):
        mechanism = None if mode.row is None else true.get(margin_key(mode.row))
        if mechanism is None or not math.isfinite(mechanism.beta):
            continue
        is_same = (
            abs(other.beta - mechanism.beta) < 0.02 and other.plane.alphas[0] @ mechanism.plane.alphas[0] > 0.999
            for other in kept
        )
        if not any(is_same):
            kept.append(replace(mode, plane=mechanism.plane, row=mechanism.row, is_on_true_surfaces=True))
    return kept
