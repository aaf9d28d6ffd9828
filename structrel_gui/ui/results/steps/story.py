"""The sentences that say what the structure is doing at the selected step: what fails, how likely, and what next."""

import math
from collections.abc import Collection
from typing import NamedTuple

import numpy as np

from ....arrays import Floats
from ....failure.elements.kinds import YIELD
from ....failure.modes import Mode
from ....failure.naming.names import Names
from ....failure.stages.snapshot import Deflected, Snapshot
from ....failure.stages.what_if import Probe
from ....methods.core.events import ROOT, Combination, Fate
from ....model.errors import listed
from ....model.message import Message, joined
from ....probability.normal import pf_of
from ....probability.unions.parallel import equivalent_plane
from ....reporting.notation import beta_text, number_text, probability_text, share_text
from ....reporting.tables.formulas import leading_axes
from ....reporting.tables.redundancy import loss_text
from ....reporting.working import LONGEST_RATED_PATH
from ...run.analysis import Analysis, State

_LONGEST_PRODUCT = 3
_MOST_VALUES = 6

_NOTES = {
    Fate.PRUNED: "The search pruned this branch.",
    Fate.OPEN: "The search has not followed this branch.",
    Fate.MISSED: "Your tree lacks this mode.",
    Fate.MERGED: "Another order of failures reached this stage first.",
}


class Story(NamedTuple):
    heading: str
    detail: str
    #: The safety margin of the step, as a row.
    margin: Floats | None = None


def story_of(analysis: Analysis, selected_members: Collection[str]) -> Story:
    snapshot = analysis.snapshot
    names = analysis.record.names
    result = analysis.result
    notes = joined(" ", result.notes if result else ())
    if analysis.stale:
        return Story("The model has changed.", "Press Run to bring the results up to date.")
    if analysis.probe is not None:
        return _of_probe(analysis.probe)
    if analysis.selection.is_on_formulas:
        return _of_formulas(analysis, notes)
    if (combination := analysis.tree.combination(analysis.node)) is not None:
        return _of_combination(analysis, combination, notes)
    if snapshot is not None and snapshot.deflected is not None and analysis.tree.is_instability(analysis.node):
        return _of_instability(analysis, snapshot.deflected)
    if snapshot is not None and names is not None and snapshot.path:
        return _of_step(analysis, snapshot, names)
    if analysis.record.modes_are_fields:
        return Story("Choose a mode to see its mechanism.", notes)
    if analysis.record.losses:
        return _of_losses(analysis, selected_members, notes)
    if snapshot is not None and names is not None:
        advice = "Step forward, or click an element to make it fail."
        if analysis.state is State.BY_HAND:
            advice = "Click elements until a mechanism forms, go back for another path, then press Check."
        first = _likeliest_next(snapshot, names, "Likeliest to fail first is {element}, with β {beta}.")
        return Story("The structure is intact.", joined(" ", [first, advice, notes]))
    if analysis.system is not None and not analysis.system.has_stages:
        return Story("This structure is too large to step through; each card shows where its mode lies.", notes)
    if result is not None:
        return Story("The deflected shape, exaggerated.", notes or result.meaning)
    return Story("No results yet.", "After a run, step through each failure path here.")


def _of_step(analysis: Analysis, snapshot: Snapshot, names: Names) -> Story:
    mode = analysis.tree.mode(analysis.node)
    step = len(analysis.tree.lineage(analysis.node)) - 1
    goal = analysis.selection.mode
    number: str = Message("Step {step}", step=step)
    if goal is not None:
        number = Message("Step {step} of {count}", step=step, count=len(analysis.tree.lineage(goal.node)) - 1)
    ends_analysis = snapshot.stage.system.elements[snapshot.path[-1].element].site.kind.ends_analysis
    template = "{number}: {failure}."
    if snapshot.rates is not None and not ends_analysis:
        template = "{number}, collapse: {failure}."
    heading = Message(template, number=number, failure=_failure(snapshot, names))
    if snapshot.deflected is not None:
        likelihood = _of_mode(analysis, mode) if mode else _of_deflected(analysis, snapshot.deflected)
        return Story(heading, likelihood, snapshot.margins[-1])
    likelihood = _product_along_path(analysis) or (_of_mode(analysis, mode) if mode else _of_stage(analysis, snapshot))
    following = _likeliest_next(snapshot, names, "Likeliest next is {element}, with β {beta}.")
    detail = joined(" ", [_unloading(analysis, names), likelihood, following, _fate(analysis)])
    return Story(heading, detail, snapshot.margins[-1])


def _of_deflected(analysis: Analysis, deflected: Deflected) -> str:
    template = "At the mode's design point it comes at {share:.1%} of the loads. By itself it has β {beta}."
    if not deflected.load_factor:
        template = "It needs no load. By itself it has β {beta}."
    elif deflected.is_sudden:
        template = "It follows at once from the break, at {share:.1%} of the loads. To first order it has β {beta}."
    return Message(template, share=deflected.load_factor, beta=beta_text(analysis.beta_at(analysis.node), 2))


def _of_instability(analysis: Analysis, deflected: Deflected) -> Story:
    tree = analysis.tree
    step = len(tree.lineage(analysis.node)) - 1
    template = "Step {step} of {step}, collapse: the structure is unstable before a mechanism is complete."
    if step == 1:
        template = "Collapse: the structure loses its stability with nothing yielding."
    mode = tree.mode(analysis.node)
    return Story(Message(template, step=step), _of_mode(analysis, mode) if mode else "", deflected.row)


def _failure(snapshot: Snapshot, names: Names) -> str:
    step = snapshot.path[-1]
    element = snapshot.stage.system.elements[step.element]
    text = Message("{subject} {verb}", subject=names.of_element(step.element).phrase, verb=element.verb)
    if element.kind == YIELD and element.is_bar:
        return Message("{failure} in {sense}", failure=text, sense=element.sense_name(step.sense))
    return text


def _of_mode(analysis: Analysis, mode: Mode) -> str:
    template = "{name}: β {beta}, a probability of {pf}."
    if mode.share is not None and len(analysis.tree.modes) > 1:
        template = "{name}: β {beta}, a probability of {pf}; with overlaps divided, {share} of Pf."
    return Message(
        template,
        name=analysis.record.name_of(mode),
        beta=beta_text(mode.beta, 2),
        pf=probability_text(pf_of(mode.beta)),
        share=share_text(mode.share or 0.0),
    )


def _of_stage(analysis: Analysis, snapshot: Snapshot) -> str:
    own = analysis.beta_at(analysis.node)
    is_rated = snapshot.rates is None and 1 < len(snapshot.margins) <= LONGEST_RATED_PATH
    beta = float(equivalent_plane(snapshot.planes).betas[0]) if is_rated else own
    template = "This failure has β {own}, a probability of {pf}."
    if is_rated:
        template = "This failure has β {own}; with those before it β {beta}, a probability of {pf}."
    return Message(template, own=beta_text(own, 2), beta=beta_text(beta, 2), pf=probability_text(pf_of(beta)))


def _product_along_path(analysis: Analysis) -> str:
    """For the methods that give each step a probability."""
    tree = analysis.tree
    branches = [tree.branch(node) for node in tree.lineage(analysis.node)[1:]]
    steps = [branch.probability for branch in branches if branch.probability is not None]
    if len(steps) < len(branches):
        return ""
    pf = probability_text(math.prod(steps))
    if 1 < len(steps) <= _LONGEST_PRODUCT:
        pf = f"{' × '.join(map(probability_text, steps))} = {pf}"
    return Message("The path has a probability of {pf}.", pf=pf)


def _likeliest_next(snapshot: Snapshot, names: Names, template: str) -> str:
    betas = np.zeros(0) if snapshot.candidates is None else snapshot.candidates.element_betas()
    if not betas.min(initial=math.inf) < math.inf:
        return ""
    sentence = Message(template, element=names.of_element(int(betas.argmin())).phrase, beta=beta_text(betas.min(), 2))
    is_second_order = snapshot.stage.system.model.is_second_order
    return joined(" ", [sentence, "The β shown here are those of first-order theory." if is_second_order else ""])


def _unloading(analysis: Analysis, names: Names) -> str:
    unloads = analysis.tree.path(analysis.node)[-1].unloads
    return "" if unloads is None else Message("That unloads {element}.", element=names.of_element(unloads).phrase)


def _fate(analysis: Analysis) -> str:
    fate = analysis.tree.fate(analysis.node)
    if analysis.state is State.RUNNING and analysis.playback.is_slow:
        return Message("It is {fate}.", fate=fate.value)
    return "" if analysis.state is State.BY_HAND else _NOTES.get(fate, "")


def _of_combination(analysis: Analysis, combination: Combination, notes: str) -> Story:
    """A whole mechanism or cycle, which no sequence of failures leads to."""
    tree = analysis.tree
    node = analysis.node
    mode = tree.mode(node)
    likelihood = _of_mode(analysis, mode) if mode else ""
    if combination.motion is not None:
        heading = Message("{flow}, coloured by where it dissipates energy.", flow=combination.name)
        return Story(heading, likelihood or notes, combination.row if analysis.variables else None)
    margin = analysis.snapshot.margins[-1] if analysis.snapshot else None
    if combination.row is not None:
        return Story(Message("No shakedown: {kind} at the elements marked.", kind=combination.name), likelihood, margin)
    heading = Message("Combination {name}.", name=combination.name)
    if tree.parent(node) == ROOT:
        heading = Message("Fundamental mechanism {number}: {kind}.", number=combination.name, kind=combination.kind)
    if tree.branch(node).beta == math.inf:
        return Story(heading, "No load does work on it, so it fails nothing alone.", margin)
    likelihood = likelihood or Message("It has β {beta}.", beta=beta_text(analysis.beta_at(node), 2))
    return Story(heading, joined(" ", [likelihood, _NOTES.get(tree.fate(node), "")]), margin)


def _of_formulas(analysis: Analysis, notes: str) -> Story:
    system = analysis.record.formulas
    point = analysis.selection.formula_point
    mode = analysis.tree.mode(analysis.node)
    if system is None or point is None or mode is None:
        advice = "Choose a mode to see its design point." if analysis.tree.modes else ""
        return Story("It fails where a formula is below 0.", joined(" ", [advice, notes]))
    space = system.space
    x = space.physical(point.point)[space.random]
    values = [f"{space.axis_names[axis]} = {number_text(x[axis])}" for axis in leading_axes(system, point, 4)]
    template = "At this design point of {name}, {values}."
    heading = Message(template, name=point.part.id, values=listed(values))
    caution = "The medians themselves fail, so β is negative." if point.beta < 0 and len(point.part.cut) == 1 else ""
    return Story(heading, joined(" ", [_of_mode(analysis, mode), "These figures are FORM's.", caution]))


def _of_probe(probe: Probe) -> Story:
    system = probe.snapshot.stage.system
    failed = len(probe.snapshot.path)
    if probe.load_factor < 1:
        verdict = "collapses"
    else:
        verdict = Message("stands with {failed} failed", failed=failed) if failed else "stays elastic"
    template = "At this point the structure {verdict}. Its load factor is {factor}."
    heading = Message(template, verdict=verdict, factor=beta_text(probe.load_factor, 2))
    moved = np.abs(probe.values - system.means) / np.where(system.space.deviations, system.space.deviations, np.inf)
    farthest = np.argsort(-moved[: len(system.variables)], kind="stable")[:_MOST_VALUES].tolist()
    return Story(heading, ",  ".join(f"{system.names[i]} = {number_text(probe.values[i])}" for i in sorted(farthest)))


def _of_losses(analysis: Analysis, selected_members: Collection[str], notes: str) -> Story:
    losses = analysis.record.losses
    member = next(iter(selected_members), None)
    if len(selected_members) != 1 or member not in losses:
        return Story("What if a member is lost? Click one to see.", notes)
    template = "What if member {member} is lost? Number {rank} of {count}, worst first."
    heading = Message(template, member=member, rank=list(losses).index(member) + 1, count=len(losses))
    return Story(heading, loss_text(losses[member]))
