"""The forces and displacements of a frame in which some elements have failed."""

import numpy as np

from ...arrays import Floats
from ...mechanics.frames.elastic.response import Response
from .stage import Stage


def response_at(stage: Stage, x: Floats) -> Response:
    """At the values x (variables + 1,), with each failed element carrying its fictitious load t.

    The failed elements F deform by v, with H[F] H[F]ᵀ v = s_el[F] − t, which adds the forces −H Hᵀ v.
    """
    system = stage.system
    elastic = system.elastic
    failed = list(stage.released.order)
    energy = system.sites.energy[failed]
    plastic = np.zeros(len(system.elements))
    plastic[failed] = np.linalg.solve(energy @ energy.T, (system.forces[failed] - stage.fictitious_loads) @ x)
    imposed = system.sites.imposed(plastic)

    case_values = system.case_rows @ x
    forces = system.basic_force_rows @ x + elastic.locked_in(imposed)
    motion = elastic.motion(elastic.deformations(case_values, forces) + imposed)
    return Response(system.structure, case_values, forces, motion + system.structure.settled(case_values))
