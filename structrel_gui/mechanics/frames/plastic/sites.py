"""The sites at which a structure can fail, and how the forces in them depend on each other.

Hardening is a spring beside the slider that yields. The slider feels the force less the spring's, so to it the spring
is one more redundant force. Rupture is a second site on the same basic force, which feels the whole of it.
A site can also limit a displacement, or the load factor itself; reaching such a limit ends the analysis.
"""

from collections.abc import Sequence
from contextlib import suppress
from enum import Enum, auto
from functools import cached_property
from typing import NamedTuple

import numpy as np
from scipy import linalg

from ....arrays import Floats, Indices
from ..elastic.solution import ElasticSolution
from .blocks import SymmetricBlocks
from .limited_forces import LimitedForces, Mix

_MANY_REDUNDANTS = 100
_SMALL_SINGULAR_VALUE = 1e-2


class SiteKind(Enum):
    #: A force that yields or breaks at its capacity.
    FORCE = auto()
    #: The rupture of the site before it.
    RUPTURE = auto()
    #: A force that a fatigue crack sets free, whatever its size.
    CRACK = auto()
    DEFLECTION = auto()
    #: The whole structure fails at a certain factor on the loads.
    LOAD_FACTOR = auto()
    #: A crack in a member that the rest cannot stand without.
    FATAL_CRACK = auto()

    @property
    def limits_load_factor(self) -> bool:
        return self in (SiteKind.LOAD_FACTOR, SiteKind.FATAL_CRACK)

    @property
    def ends_analysis(self) -> bool:
        """Its failure is the structure's, and sets no force free."""
        return self is SiteKind.DEFLECTION or self.limits_load_factor

    @property
    def is_crack(self) -> bool:
        return self in (SiteKind.CRACK, SiteKind.FATAL_CRACK)


class Site(NamedTuple):
    #: Its basic force, or the degree of freedom of a deflection.
    at: int
    kind: SiteKind = SiteKind.FORCE
    #: The share of its capacity that it keeps once it has failed.
    retained: float = 1.0
    #: Force per plastic deformation.
    modulus: float = 0.0
    mix: Mix = ()
    #: The one sense in which it can fail, or 0 for both.
    only: int = 0


class Sites:
    """The forces must come first, then the deflections, then the load factors. Every array has a row for each site."""

    def __init__(self, elastic: ElasticSolution, sites: Sequence[Site], typical_force: float = 1.0) -> None:
        self._elastic = elastic
        self.ends_analysis = np.array([site.kind.ends_analysis for site in sites], dtype=bool)
        self.limits_load_factor = np.array([site.kind.limits_load_factor for site in sites], dtype=bool)
        self.is_deflection = self.ends_analysis & ~self.limits_load_factor
        self.is_rupture = np.array([site.kind is SiteKind.RUPTURE for site in sites], dtype=bool)
        self.is_crack = np.array([site.kind.is_crack for site in sites], dtype=bool)
        self.retained: Floats = np.array([site.retained for site in sites], dtype=float)
        self.moduli: Floats = np.array([site.modulus for site in sites], dtype=float)
        self.only: Floats = np.array([site.only for site in sites], dtype=float)
        on_forces = [site for site in sites if not site.kind.ends_analysis]
        limited = LimitedForces(elastic.structure, [site.at for site in on_forces], [site.mix for site in on_forces])
        self.limited = limited
        self._to_basic_forces = limited.matrix.T

        load_factors = int(self.limits_load_factor.sum())
        degrees = [site.at for site in sites if site.kind is SiteKind.DEFLECTION]
        deflections, unit = elastic.deflections_at(np.array(degrees, dtype=np.intp))
        #: The basic forces under a unit load at each deflection: (deflections, basic forces).
        self.unit_forces: Floats = unit
        own_flexibility = np.einsum("ij,ji->i", unit, elastic.flexibility @ unit.T)
        #: What a site's force is divided by to compare it with the others.
        self.scales: Floats = np.concatenate(
            [limited.scales, own_flexibility, np.full(load_factors, 1 / typical_force)]
        )
        cases = elastic.forces.shape[1]
        fixed_case = np.tile(np.eye(1, cases, cases - 1), (load_factors, 1))
        #: The intact structure's forces and displacements: (sites, cases).
        self.forces: Floats = limited.matrix @ elastic.forces
        if self.ends_analysis.any():
            self.forces = np.concatenate([self.forces, deflections, fixed_case])
        endings = len(degrees) + load_factors
        #: Each limited displacement for a unit plastic deformation of each site: (sites that end it, sites).
        self.deflections: Floats = np.pad(unit @ limited.matrix.T, ((0, load_factors), (0, endings)))

        self._is_sparse = elastic.is_sparse and self.are_plastic

    @cached_property
    def geometry(self) -> Floats:
        """G of ``ElasticSolution``, with one more column for each spring."""
        return self._with_springs(self.limited.scaled @ self._elastic.self_stresses, np.ones(len(self.moduli)))

    @cached_property
    def energy(self) -> Floats:
        """H, likewise."""
        return self._with_springs(self.limited.matrix @ self._elastic.energy_basis, np.sqrt(self.moduli))

    def _with_springs(self, of_forces: Floats, factors: Floats) -> Floats:
        springs = np.arange(len(factors))[:, None] == np.flatnonzero(self.moduli)
        return np.hstack([np.pad(of_forces, ((0, len(factors) - len(of_forces)), (0, 0))), factors[:, None] * springs])

    def overlaps(self, sites: Indices) -> Floats:
        """A matrix among these sites, with eigenvalues from 0 to about 1, whose null space is their mechanisms in
        scaled rates. It is G Gᵀ, unless the structure is large."""
        if self._is_sparse:
            return self._overlaps.among(sites)
        return self.geometry[sites] @ self.geometry[sites].T

    def energy_rows(self, sites: Indices) -> Floats:
        """Rows that have the same products with each other as ``energy[sites]``."""
        if not self._is_sparse:
            return self.energy[sites]
        values, vectors = np.linalg.eigh(self._couplings.among(sites) / np.outer(*[self.scales[sites]] * 2))
        return np.asarray(self.scales[sites, None] * vectors * np.sqrt(np.maximum(values, 0.0)))

    @cached_property
    def _overlaps(self) -> SymmetricBlocks:
        return SymmetricBlocks(len(self.limited), self.limited.basis.self_stress_in)

    @cached_property
    def _couplings(self) -> SymmetricBlocks:
        return SymmetricBlocks(len(self.limited), self._forces_relieved)

    def _forces_relieved(self, deformations: Floats) -> Floats:
        return np.asarray(-(self.limited.matrix @ self._elastic.locked_in(self._to_basic_forces @ deformations)))

    @property
    def are_plastic(self) -> bool:
        """Whether all are perfectly plastic, so that the theorems of limit analysis hold."""
        return not (self.ends_analysis.any() or self.moduli.any() or self.only.any() or (self.retained < 1).any())

    def stiffness(self) -> Floats:
        """How much a unit plastic deformation of each site lowers the force in each: (sites, sites)."""
        left, right = self.stiffness_factors()
        return left @ right.T

    def stiffness_factors(self) -> tuple[Floats, Floats]:
        """L and R of ``stiffness`` = L Rᵀ: each (sites, redundancy + springs + sites that end the analysis)."""
        endings = np.arange(len(self.scales))[:, None] == np.flatnonzero(self.ends_analysis)
        return np.hstack([self.energy, -self.deflections.T]), np.hstack([self.energy, endings])

    def resist_any_load(self) -> bool:
        """Whether every load case is in equilibrium with no force in any site that can give way."""
        if self.ends_analysis.any():
            return False
        sizes = self._elastic.case_sizes
        if self._is_sparse:
            work = self.limited.basis.work / np.where(sizes > 0, sizes, 1.0)
            return bool(np.abs(work.data).max(initial=0.0) < 1e-9)
        basis = span_of(self.geometry)
        forces = self.forces / self.scales[:, None] / np.where(sizes > 0, sizes, 1.0)
        unavoidable = forces - basis @ (basis.T @ forces)
        return bool(np.abs(unavoidable).max(initial=0.0) < 1e-9)

    def motion(self, rates: Floats) -> Floats:
        """The displacement rates (nodes, width) of a mechanism."""
        if not self._is_sparse:
            return self._elastic.motion(self.imposed(rates))
        return self._elastic.structure.in_global_axes(self.limited.basis.displacements(rates * self.scales))

    def imposed(self, deformations: Floats) -> Floats:
        """The sites' plastic deformations as those of the basic forces."""
        return np.asarray(self._to_basic_forces @ deformations[..., : len(self.limited)].T).T


def span_of(self_stresses: Floats) -> Floats:
    """An orthonormal basis (rows, rank) of some rows of G."""
    if self_stresses.shape[1] > _MANY_REDUNDANTS:
        # Where no singular value is small, Cholesky's factor of GᵀG gives a basis in a tenth of the time.
        overlaps = self_stresses.T @ self_stresses
        with suppress(np.linalg.LinAlgError):
            np.linalg.cholesky(overlaps - _SMALL_SINGULAR_VALUE**2 * np.eye(len(overlaps)))
            return np.asarray(linalg.solve_triangular(np.linalg.cholesky(overlaps), self_stresses.T, lower=True).T)
    left, sizes, _ = linalg.svd(self_stresses, full_matrices=False)
    return np.asarray(left[:, sizes > 1e-7])
