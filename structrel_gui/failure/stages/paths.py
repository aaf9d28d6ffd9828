"""Failure paths: the one that leads to a given mechanism, and the event that a given path stands for."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...arrays import Floats
from ...model.errors import ModelError, listed
from ...model.message import Message
from ...probability.space import Planes
from ...probability.unions.parallel import equivalent_plane
from ..elements.kinds import BEAM_COLUMN
from ..modes import Mode
from .cache import StageCache
from .stage import Path, Stage, Step

#: A mechanism with more hinges than this has them in the order of their first β, which is far quicker to find.
MOST_ORDERED = 40


class Closing(NamedTuple):
    """What the last failure of a path makes."""

    #: Positions on the path of the failures that define the mode.
    positions: list[int]
    #: How many leading failures must have happened: up to the last broken element that the mechanism needs.
    conditions: int
    rates: Floats


def closing_of(stage: Stage, step: Step) -> Closing:
    failed = [*stage.released.order, step.element]
    rates = step.sense * stage.mechanism_rates([step.element])[0]
    sites = stage.system.sites
    if sites.limits_load_factor[step.element] and not stage.is_hastened(step.element):
        return Closing([len(failed) - 1], 0, rates)
    # These margins hold only after the very failures that came before.
    is_beam_column = stage.system.elements[step.element].kind == BEAM_COLUMN
    if sites.ends_analysis[step.element] or sites.is_crack[step.element] or is_beam_column:
        return Closing(list(range(len(failed))), len(failed) - 1, rates)
    moving = np.flatnonzero(rates[failed]).tolist()
    conditions = max((position + 1 for position in moving[:-1] if stage.system.brittle[failed[position]]), default=0)
    return Closing(sorted({*moving, *range(conditions)}), conditions, rates)


class RatedPath(NamedTuple):
    path: Path
    margins: Floats  # of each failure, as it stood then: (len(path), variables + 1)
    planes: Planes


def rate_path(stages: StageCache, path: Path) -> RatedPath:
    """The margins along a path, which is cut short at the first mechanism."""
    return rate_paths(stages, [path])[0]


def rate_paths(stages: StageCache, paths: Sequence[Path]) -> list[RatedPath]:
    """As ``rate_path``. Paths that start alike share those margins, and one run of FORM serves them all."""
    system = stages[()].system
    margins: list[Floats] = []
    index_of: dict[Path, int] = {}
    along_each = []
    for path in paths:
        along = []
        for depth, step in enumerate(path):
            stage = stages[path[:depth]]
            along.append(index_of.setdefault(path[: depth + 1], len(margins)))
            if along[-1] == len(margins):
                margins.append(stage.margin(step))
            if stage.closes(step):
                break
        along_each.append(along)
    rows = np.array(margins).reshape(len(margins), len(system.means))
    planes = system.space.planes(rows)
    return [
        RatedPath(path[: len(along)], rows[along], planes.pick(along))
        for path, along in zip(paths, along_each, strict=True)
    ]


def mode_at_end(stages: StageCache, rated: RatedPath, node: int) -> Mode:
    """Of a path that ends in a mechanism."""
    stage = stages[rated.path[:-1]]
    path = rated.path
    closing = closing_of(stage, path[-1])
    system = stage.system
    elements = system.element_ids(path[position].element for position in closing.positions)
    margins = rated.planes.pick([*range(closing.conditions), -1])
    if closing.conditions:
        return Mode(elements, equivalent_plane(margins), node, margins)
    return Mode(elements, margins, node, None, system.work.central_load_factor(closing.rates), rated.margins[-1])


def mode_of_path(stages: StageCache, path: Path, node: int) -> Mode:
    """Of a path that ends in a mechanism, or at a level."""
    return mode_of_rated(stages, rate_path(stages, path), node)


def mode_of_rated(stages: StageCache, rated: RatedPath, node: int) -> Mode:
    if stages[rated.path[:-1]].closes(rated.path[-1]):
        return mode_at_end(stages, rated, node)
    elements = stages[()].system.element_ids(step.element for step in rated.path)
    return Mode(elements, equivalent_plane(rated.planes), node, rated.planes)


def path_of(stages: StageCache, names: Sequence[tuple[str, int]]) -> Path:
    """From element ids, each with its sense or with 0 for the likelier."""
    path = Path()
    ids = [element.id for element in stages[()].system.elements]
    for name, sense in names:
        if name not in ids:
            raise ModelError(
                Message("There is no failure element '{name}'; there are {ids}.", name=name, ids=listed(ids, most=12))
            )
        if path and stages[path[:-1]].closes(path[-1]):
            raise ModelError(Message("The path is a mechanism already before {name} fails.", name=name))
        element = ids.index(name)
        betas = stages[path].candidates().planes.betas[element :: len(ids)]
        if betas.min() == np.inf:
            raise ModelError(Message("Element {name} cannot fail at that point of the path.", name=name))
        path = (*path, Step(element, sense or (1 if betas[0] <= betas[1] else -1)))
    return path


def path_to(stages: StageCache, rates: Floats) -> Path:
    """A mechanism's hinges in a likely order: at each stage, the one with the lowest β in the sense that it turns."""
    left = np.flatnonzero(rates)
    path = Path()
    if len(left) > MOST_ORDERED:
        intact = stages[()].system.space.mean_value_planes(
            stages[()].margins(left)[(rates[left] < 0) * 1, np.arange(len(left))]
        )
        return tuple(Step(element, int(np.sign(rates[element]))) for element in left[np.argsort(intact.betas)].tolist())
    while len(left):
        stage = stages[path]
        rows = stage.margins(left)[(rates[left] < 0).astype(int), np.arange(len(left))]
        betas = np.round(np.minimum(stage.system.space.mean_value_planes(rows).betas, 1e9), 9)
        # Whatever closes a mechanism goes last.
        chosen = int(np.lexsort((betas, stage.released.determinate[left]))[0])
        step = Step(int(left[chosen]), int(np.sign(rates[left[chosen]])))
        left = np.delete(left, chosen)
        path = (*path, step)
        if stage.closes(step):
            break
    return path
