"""The checked probability of collapse of a structure of bars and beams, by whichever way suits it."""

from collections.abc import Generator, Sequence
from dataclasses import replace

import numpy as np

from ....arrays import Floats
from ....failure.frames.system import FailureSystem
from ....failure.limit_states.mechanisms import KnownMechanisms
from ....failure.screening.baseline import Baseline
from ....failure.stages.known_paths import KnownPaths
from ....probability.normal import beta_of
from ...core.checked import QUICK_COV, Checked
from ...core.events import Event, Progress
from ...core.limit_states import known_modes_of
from ...core.result import LimitState
from ...core.tree.mode_tree import ModeTree
from .ductile import DuctileCollapse


def checked_probability(
    tree: ModeTree,
    cov: float,
    seed: int,
    limit_state: LimitState = "limit",
    is_quick: bool = False,
    starts: Sequence[Floats] = (),
) -> Generator[Event, None, Checked]:
    """A quick check searches less, and does not audit for the mechanisms or paths that it missed."""
    system = tree.system
    rng = np.random.default_rng(seed)
    if limit_state == "limit" and system.model.is_second_order:
        from .second_order.collapse import SecondOrderCollapse

        return (yield from SecondOrderCollapse(tree, cov, rng, is_quick).run())
    if limit_state == "limit" and system.sites.resist_any_load():
        return Checked(0.0, 0.0, bounds=(0.0, 0.0), baseline=Baseline(system, np.inf, []))
    if system.is_ductile or limit_state == "shakedown":
        known = known_modes_of(system, limit_state)
        for start in starts:
            known.descend(start)
            yield Progress("Searching from the modes that are known")
        checked = yield from _of_mechanisms(known, tree, cov, rng, is_quick)
        if limit_state == "limit" and not system.surfaces.are_exact and (system.surfaces.are_curved or not is_quick):
            from .true_surfaces import on_true_surfaces

            checked = yield from on_true_surfaces(known, checked, tree, cov, rng)
        return replace(checked, baseline=Baseline.of_mechanisms(system, beta_of(checked.pf), known.found))
    paths = KnownPaths(tree.stages)
    checked = yield from _of_paths(paths, tree, cov, rng, is_quick)
    return replace(checked, baseline=Baseline.of_paths(system, beta_of(checked.pf), paths.found))


def rough_check(
    system: FailureSystem, seed: int, limit_state: LimitState, starts: Sequence[Floats] | None
) -> Generator[Event, None, Checked]:
    """With ``starts``, points near which another method found modes, it is a quick one."""
    tree = ModeTree(system, lists=False)
    return checked_probability(tree, QUICK_COV, seed, limit_state, starts is not None, starts or ())


def _of_mechanisms(
    known: KnownMechanisms, tree: ModeTree, cov: float, rng: np.random.Generator, is_quick: bool
) -> Generator[Event, None, Checked]:
    if known.system.space.dimension:
        # The true surfaces add an error of their own.
        collapse = DuctileCollapse(known, tree, 0.8 * cov if known.system.surfaces.are_curved else cov, rng)
        return (yield from collapse.run_quickly() if is_quick else collapse.run())
    pf = float(known.collapses(known.system.means))
    yield from tree.add_mechanisms(known.found)
    return Checked(pf, 0.0, bounds=(pf, pf))


def _of_paths(
    paths: KnownPaths, tree: ModeTree, cov: float, rng: np.random.Generator, is_quick: bool
) -> Generator[Event, None, Checked]:
    if paths.system.space.dimension:
        from .brittle import BrittleCollapse

        return (yield from BrittleCollapse(paths, tree, cov, rng, is_quick).run())
    paths.learn(np.zeros((1, 0)))
    yield from tree.add_paths(paths.found)
    return Checked(float(paths.collapse(np.zeros((1, 0)))[0]), 0.0)
