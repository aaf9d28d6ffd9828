"""The sparse ways of a large structure, against the dense ones and the textbook's."""

import pickle

import numpy as np
import pytest

from structrel_gui import ModelError
from structrel_gui.failure.frames.system import FailureSystem
from structrel_gui.mechanics.frames.elastic import solution
from structrel_gui.mechanics.frames.elastic.solution import ElasticSolution
from structrel_gui.mechanics.frames.equilibrium.structure import Structure
from structrel_gui.mechanics.frames.plastic import blocks
from structrel_gui.mechanics.frames.plastic.limit import LimitAnalysis
from tests.support.models import example, loaded_every_way, random_frame, random_truss, regular_frame, strained
from tests.support.tall_frames import long_truss, tall_frame
from tests.support.textbook import limit_load_factor

MODELS = [
    *(strained(loaded_every_way(seed), seed) for seed in range(4)),
    strained(random_truss(0), 0),
    example("hung-cantilever"),
]


@pytest.mark.parametrize("model", MODELS)
def test_the_displacement_method_gives_all_that_the_force_method_does(model, monkeypatch):
    structure = Structure(model, 4, local_axials=True)
    dense = ElasticSolution(structure)
    monkeypatch.setattr(solution, "_MANY_FORCES", 0)
    monkeypatch.setattr(solution, "_NARROW_SPREAD", np.inf)
    sparse = pickle.loads(pickle.dumps(ElasticSolution(structure)))
    assert (dense.is_sparse, sparse.is_sparse) == (False, True)

    def assert_same(of):
        assert of(sparse) == pytest.approx(of(dense), abs=1e-8 * np.abs(of(dense)).max())

    plastic = np.random.default_rng(0).normal(size=len(structure.basic_forces))
    assert_same(lambda elastic: elastic.forces)
    assert_same(lambda elastic: elastic.locked_in(plastic))
    assert_same(lambda elastic: elastic.displacements(plastic + elastic.flexibility @ elastic.locked_in(plastic)))
    shifts = structure.free[(structure.free < structure.nodal) & ~structure.degrees.turns[structure.free]]
    assert_same(lambda elastic: elastic.deflections_at(shifts)[0])
    forces = range(len(plastic))
    assert list(map(sparse.is_redundant, forces)) == list(map(dense.is_redundant, forces))


def test_a_large_frame_without_enough_supports_is_refused_with_its_motion():
    model = regular_frame(8, 5)
    on_rollers = model.but(nodes=[node.but(support=["y"]) if node.support else node for node in model.nodes])
    with pytest.raises(ModelError, match=r"unstable: .* is free in x"):
        FailureSystem(on_rollers)


@pytest.mark.parametrize("seed", range(6))
@pytest.mark.parametrize("make", [random_frame, long_truss, tall_frame])
def test_limit_analysis_without_the_axial_forces_is_that_of_the_textbook(make, seed):
    model = make(seed)
    system = FailureSystem(model.but(variables=[variable.but(copies=None) for variable in model.variables]))
    basis = system.limited.basis
    assert np.abs(basis.rates @ system.sites.geometry).max() < 1e-9
    assert len(basis) == len(system.elements) - np.linalg.matrix_rank(system.sites.geometry, tol=1e-7)
    x = system.space.physical(2 * np.random.default_rng(seed).normal(size=system.space.dimension))
    found = LimitAnalysis(system.elastic, system.limited).solve(x[system.case_columns], *system.limits(x))
    assert found.load_factor == pytest.approx(limit_load_factor(model, dict(zip(system.names, x, strict=True))))


def test_a_mechanism_of_a_large_frame_moves_as_its_hinges_make_it():
    system = FailureSystem(tall_frame(90, (10, 16), (4, 7)))
    assert system.elastic.is_sparse
    rates = (
        LimitAnalysis(system.elastic, system.limited)
        .solve(system.case_rows @ system.means, *system.limits(system.means))
        .rates
    )
    motion = system.elastic.motion(system.sites.imposed(rates))
    assert system.sites.motion(rates) == pytest.approx(motion, abs=1e-8 * np.abs(motion).max())


def test_blocks_stay_right_when_the_store_of_entries_overflows(monkeypatch):
    monkeypatch.setattr(blocks, "_MOST_KEPT", 12)
    rng = np.random.default_rng(0)
    matrix = rng.normal(size=(30, 30))
    matrix += matrix.T
    store = blocks.SymmetricBlocks(30, matrix.__matmul__)
    for size in rng.integers(1, 16, 40):
        indices = rng.permutation(30)[:size]
        assert store.among(indices) == pytest.approx(matrix[np.ix_(indices, indices)])
