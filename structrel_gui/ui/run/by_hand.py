"""Branches that the user adds to the failure tree, by choosing which element fails next."""

import math

from ...failure.stages.paths import mode_at_end, rate_path
from ...failure.stages.stage import Candidates
from ...methods.core.events import ROOT, Branch, Fate, Progress, Settled
from ...probability.space import Planes
from ...probability.unions.faces import Sharing
from ...probability.unions.union import union_probability
from .record import RunRecord
from .selection import Selection


def add_failure(record: RunRecord, selection: Selection, element: int) -> int | None:
    """The new node at which this element fails after the selected one; None if it cannot fail there."""
    candidates = selection.snapshot.candidates if selection.snapshot else None
    if candidates is None:
        return None
    if record.sharing is None:
        branch = _branch_in_likelier_sense(record, selection.node, element, candidates)
    else:
        branch = _branch_on_face(record, selection.node, element, record.sharing)
    if branch is None:
        return None
    record.tree.add(branch)
    return branch.node


def count_in_estimate(record: RunRecord, parent: int, node: int) -> None:
    """In a search that is all by hand, each mechanism that is reached joins the union."""
    assert record.stages is not None
    tree = record.tree
    if parent != ROOT:
        tree.settle(Settled(parent, Fate.EXPLORED))
    if tree.fate(node) is not Fate.MECHANISM:
        return
    mode = mode_at_end(record.stages, rate_path(record.stages, tree.path(node)), node)
    if mode.key not in {known.key for known in tree.modes}:
        tree.add_mode(mode)
    union = union_probability(Planes.joined([known.plane for known in tree.modes]))
    record.progress = Progress("By hand", pf=union.pf)


def paths_taken(record: RunRecord) -> str:
    """Every path of the tree, as the option ``paths`` of the method that checks them."""
    assert record.system is not None
    tree = record.tree
    ids = [element.id for element in record.system.elements]
    paths = [tree.path(node) for node in tree.graph if not tree.children(node)]
    from ...methods.unzipping.by_hand import paths_text

    return paths_text([[(ids[step.element], step.sense) for step in path] for path in paths])


def _branch_in_likelier_sense(record: RunRecord, parent: int, element: int, candidates: Candidates) -> Branch | None:
    betas = candidates.planes.betas
    in_other_sense = element + len(betas) // 2
    index = min((element, in_other_sense), key=betas.__getitem__)
    if not betas[index] < math.inf:
        return None
    step = candidates.step_at(index)
    fate = _fate_of(candidates, index)
    return Branch(_unused_node(record), parent, step, float(betas[index]), fate, why="It was chosen by hand.")


def _branch_on_face(record: RunRecord, parent: int, element: int, sharing: Sharing) -> Branch | None:
    candidates, faces = record.faces_at(parent)
    for position, index in enumerate(faces.kept.tolist()):
        step = candidates.step_at(index)
        if step.element == element:
            return Branch(
                _unused_node(record),
                parent,
                step,
                beta=float(faces.betas[index]),
                fate=_fate_of(candidates, index),
                probability=float(faces.probabilities(sharing.rule, sharing.seed)[position]),
                origin=faces.failure_point(position),
            )
    return None


def _fate_of(candidates: Candidates, index: int) -> Fate:
    return Fate.MECHANISM if candidates.closes[index] else Fate.OPEN


def _unused_node(record: RunRecord) -> int:
    """Methods number their nodes upwards from the root."""
    return -len(record.tree)
