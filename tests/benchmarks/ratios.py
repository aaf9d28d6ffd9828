"""StructRel against other programs and against the usual ways, in the same run."""

import time

import numpy as np
import openturns as ot
from scipy import sparse
from scipy.sparse.linalg import splu
from threadpoolctl import threadpool_limits

from structrel_gui import analyze
from structrel_gui.failure.frames.system import FailureSystem
from structrel_gui.mechanics.frames.plastic.limit import LimitAnalysis
from structrel_gui.methods.core.events import ROOT, Branch, Fate, Settled
from structrel_gui.methods.unzipping.search import UnzippingSearch
from tests.benchmarks.rows import seconds, times_as_fast
from tests.support import peers, textbook
from tests.support.models import example

_STAGES, _STAGES_OF_BASELINE = 2000, 40


def _subset_work(system):
    """Time × c.o.v.² of OpenTURNS' subset sampling, with 1,000 samples a level, on our own warm LP."""
    limit, size = LimitAnalysis(system.elastic, system.limited), system.space.dimension

    def margins(points):
        samples = system.space.physical(np.array(points))
        return [[limit.solve(system.case_rows @ x, *system.limits(x)).load_factor - 1] for x in samples]

    vector = ot.CompositeRandomVector(ot.PythonFunction(size, 1, func_sample=margins), ot.RandomVector(ot.Normal(size)))
    ot.RandomGenerator.SetSeed(0)
    subset = ot.SubsetSampling(ot.ThresholdEvent(vector, ot.Less(), 0.0))
    subset.setMaximumOuterSampling(10)
    subset.setBlockSize(100)
    return seconds(subset.run, 1) * subset.getResult().getCoefficientOfVariation() ** 2


def _collapse_rows(name):
    model, start = example(name), time.perf_counter()
    result = analyze(model).to_dict()
    ours, system = (time.perf_counter() - start) * result["pf_cov"] ** 2, FailureSystem(model)
    yield times_as_fast(f"`collapse` on `{name}`, against OpenTURNS' subset sampling", _subset_work(system) / ours, 300)
    means = {variable.name: variable.mean for variable in model.variables}
    plain = seconds(lambda: textbook.limit_load_factor(model, means), 15) * (1 - result["pf"]) / result["pf"]
    yield times_as_fast("The same, against plain Monte Carlo with one `linprog` a sample", plain / ours, 3000)


def _solve_anew(model, hinges):
    """Assemble member by member with these (member, place) released, factor, and solve for loads and hinge moments."""
    index, places, sections = {n.id: i for i, n in enumerate(model.nodes)}, model.places(), model.sections_by_name()
    blocks, degrees = [], []
    for number, member in enumerate(model.members):
        released = [2 + 3 * end for end in (0, 1) if (number, end) in hinges]
        chord = np.subtract(places[member.nodes[1]], places[member.nodes[0]])
        blocks.append(textbook.member_stiffness(member, sections[member.section], chord, released))
        degrees.append([3 * index[node] + k for node in member.nodes for k in range(3)])
    where = np.repeat(degrees, 6, axis=1).ravel(), np.tile(degrees, 6).ravel()
    held = np.array([d in node.support for node in model.nodes for d in ("x", "y", "rotation")])
    stiffness = sparse.csc_array((np.ravel(blocks), where))
    free = ~held & (stiffness.diagonal() > 0)
    cases = len({load.variable for load in model.loads}) + len(hinges)
    return splu(stiffness[free][:, free]).solve(np.ones((free.sum(), cases)))


def _unzipping_row():
    model = example("frame-10x5")
    system, events = FailureSystem(model), []
    taken = seconds(lambda: events.extend(UnzippingSearch(system, None, None, False).run(_STAGES)), 1)
    hinges = {ROOT: frozenset()}
    for branch in (event for event in events if isinstance(event, Branch)):
        element = system.elements[branch.step.element]
        hinges[branch.node] = hinges[branch.parent] | {(element.member, element.at)}
    stages = [hinges[e.node] for e in events if isinstance(e, Settled) and e.fate is Fate.EXPLORED]
    some = stages[:: len(stages) // _STAGES_OF_BASELINE]
    anew = seconds(lambda: [_solve_anew(model, stage) for stage in some], 1) / len(some)
    work = "Stages a second in unzipping `frame-10x5`, against assembling and factoring each with SciPy"
    return times_as_fast(work, anew * len(stages) / taken, 20)


def _form_row():
    """Each program has its model already built."""
    space = peers.portal_space("portal-lognormal")
    events, mean = peers.openturns_events(peers.openturns_marginals("portal-lognormal"))
    pystra_model = peers.pystra_model()
    theirs = min(
        seconds(lambda: [peers.openturns_run("FORM", event, mean) for event in events], 15),
        seconds(lambda: peers.pystra_betas(pystra_model), 15),
    )
    work = "FORM on the three modes of `portal-lognormal`, against the faster of OpenTURNS and Pystra"
    return times_as_fast(work, theirs / seconds(lambda: space.planes(peers.ROWS), 15), 10)


def rows():
    for name in ("frame-3x2", "frame-10x5", "frame-11x3"):
        yield from _collapse_rows(name)
    with threadpool_limits(1, user_api="blas"):  # as in every run of a method
        unzipping = _unzipping_row()
    yield unzipping
    yield _form_row()
