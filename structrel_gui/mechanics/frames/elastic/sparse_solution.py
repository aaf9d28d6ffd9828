"""The elastic solution alone, by sparse factors: quick enough to follow the mouse."""

import numpy as np

from ....arrays import Floats
from ..equilibrium.structure import Structure
from .displacement_method import DisplacementMethod
from .members import initial_deformations, stiffness_matrix
from .response import Response

# Forces below this share of those that would hold every node still are round-off.
_ROUND_OFF = 1e-12


class SparseSolution:
    """The structure must have no stations. Raises ModelError, with the free motion, if it is unstable."""

    def __init__(self, structure: Structure) -> None:
        self.structure = structure
        initial = initial_deformations(structure)
        #: (basic forces, cases)
        self.forces, self._motions = DisplacementMethod(structure).solve(structure.loads, initial)
        is_unloaded = ~structure.loads[structure.free].any(axis=0)
        if initial[:, is_unloaded].any():
            restraining = np.abs(stiffness_matrix(structure) @ initial).max(axis=0)
            follows_freely = is_unloaded & (np.abs(self.forces).max(axis=0) < _ROUND_OFF * restraining)
            self.forces[:, follows_freely] = 0.0

    def response(self, case_values: Floats) -> Response:
        structure = self.structure
        scaled_motion = self._motions @ case_values * structure.load_scales
        motion = structure.by_node(scaled_motion) + structure.settled(case_values)
        return Response(structure, case_values, self.forces @ case_values, motion)
