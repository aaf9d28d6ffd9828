"""The search for the likely mechanisms of a ductile structure. The audit makes up for what it misses."""

import math
from collections import deque
from collections.abc import Generator, Iterable
from functools import lru_cache

import numpy as np

from ....arrays import Floats
from ....failure.limit_states.boundary import gain_at, points_on_boundary
from ....failure.limit_states.directions import search_directions
from ....failure.limit_states.fields import RatedField
from ....failure.limit_states.mechanism import Mechanism
from ....failure.limit_states.mechanisms import KnownMechanisms
from ....failure.limit_states.neighbours import Neighbours
from ....model.message import Message
from ....probability.normal import FARTHEST, beta_of, pf_of
from ...core.events import Event, Progress, reporting
from ...core.tree.mode_tree import ModeTree
from .effort import SMALL

BOUNDING = "Finding the static-theorem bound"

# A mechanism with less than this share of the likeliest one's probability is not searched around.
_WORTH_A_LOOK = 1e-3
# The budget, as limit analyses × elements. It is a count and not seconds, so that a seed fixes the result.
_ANALYSES = 7e4
_QUICK_SHARE = 0.1
# Factors on the capacities that steer limit analysis to a mechanism's hinges, and away from some of them.
_WEAKER = 0.7
_STRONGER = 100.0
_FIRST_RESUMED = 5
# A walk along the boundary is judged by its latest points.
_POINTS_AT_ONCE = 20
_POINTS_REMEMBERED = 40

# A guided search sets out along so many of the field's margins, but not along one this near to an earlier direction.
_MARGINS_TRIED = 300
_SAME_DIRECTION = 0.9
_FEWEST_ANALYSES = 40
_GUIDED_ANALYSES = 8e3
# It looks for the rivals of so many mechanisms that have more than a few hinges, in so many parts.
_WITH_RIVALS = 2
_FEW_HINGES = 4
_PARTS = 6
_RIVALS_IN_TURN = 2
_SLIGHTLY_WEAKER = 0.97
# It finds between so many of the likeliest mechanisms. Its steps go in rounds, and it has so many for each one wanted.
_FEWEST_WANTED = 20
_MOST_WANTED = 120
_STEPS_AT_ONCE = 24
_STEPS_FOR_EACH = 5


class MechanismSearch:
    """By limit analysis alone, in every direction that could matter."""

    def __init__(self, known: KnownMechanisms, tree: ModeTree, rng: np.random.Generator, is_quick: bool) -> None:
        self._known = known
        self._tree = tree
        self._rng = rng
        self._system = known.system
        self._space = known.system.space
        self._share = _QUICK_SHARE if is_quick else 1.0
        self._budget = math.ceil(self._share * int(_ANALYSES / max(len(self._system.elements), SMALL)))
        self._to_look_around: list[Mechanism] = []
        self._field: RatedField | None = None
        #: The β of the likeliest mechanism so far.
        self.lowest = math.inf

    def field(self) -> Generator[Event, None, RatedField]:
        if self._field is None:
            self._field = yield from reporting(self._known.guiding_field(), BOUNDING)
        return self._field

    def run(self) -> Generator[Event, None, None]:
        """Limit analysis from the mean, then out in the direction of every element's failure and of every load."""
        yield from self._descend(np.zeros(self._space.dimension))
        directions = search_directions(self._system)
        starts = [(beyond, direction) for beyond in (1.0, 4.0) for direction in directions]
        for beyond, direction in starts[: self._budget]:
            yield from self._descend((self._reach + beyond) * direction)
        # An element that is never the weakest still has a mode, which a small structure has room to show.
        count = len(self._system.elements)
        if count <= SMALL:
            for strengths in (1 - 0.9 * np.eye(count))[: self._budget]:
                yield from self._descend(np.zeros(self._space.dimension), strengths)
        yield from self.look_around()

    def resume(self, restored: list[Mechanism]) -> Generator[Event, None, None]:
        """In place of ``run``, from the mechanisms of a like model. Only the likeliest are looked around again."""
        likeliest = sorted(restored, key=lambda mechanism: mechanism.beta)[:_FIRST_RESUMED]
        self.lowest = min(self.lowest, likeliest[0].beta)
        yield from self._descend(np.zeros(self._space.dimension))
        for mechanism in likeliest:
            if abs(mechanism.beta) < FARTHEST:
                yield from self._descend(mechanism.design_point)
        yield from self.look_around()

    def note(self, mechanisms: Iterable[Mechanism]) -> Generator[Event, None, None]:
        """Of new ones, wherever they were found."""
        for mechanism in mechanisms:
            self.lowest = min(self.lowest, mechanism.beta)
            self._to_look_around.append(mechanism)
        yield from self._tree.add_mechanisms(self._known.found, most=5)

    def look_around(self) -> Generator[Event, None, None]:
        """Look around each new likely mechanism: at random points of its face, and without each hinge."""
        allowance = self._known.limit_analyses + self._budget
        while self._known.limit_analyses < allowance and (mechanism := self._next_to_look_around()):
            yield from self._try_on_face(mechanism)
            for hinge in self._rng.permutation(np.flatnonzero(mechanism.rates))[:12].tolist():
                strengths = np.where(mechanism.rates, _WEAKER, 1.0)
                strengths[self._system.alternatives(hinge)] = _STRONGER
                yield from self._descend(mechanism.design_point, strengths)

    def walk_boundary(self, aim: float, most_analyses: float) -> Generator[Event, None, None]:
        """Limit analysis at random points of the known union's boundary, until what it finds there adds less than the
        share ``aim`` to Pf. That finds the variants of a mechanism at far less cost than the audit does."""
        allowance = self._known.limit_analyses + most_analyses
        gains: deque[float] = deque([math.inf], maxlen=_POINTS_REMEMBERED)
        while self._known.limit_analyses < allowance and 0 < self.lowest < FARTHEST and np.mean(gains) > aim:
            new: list[Mechanism] = []
            for point in points_on_boundary(self._known.planes(), _POINTS_AT_ONCE, self._rng):
                mechanism = self._known.analyse(self._space.physical(point))[1]
                gains.append(0.0 if mechanism is None else gain_at(mechanism, point))
                new += [mechanism] if mechanism else []
                yield self._progress()
            yield from self.note(new)

    @property
    def _reach(self) -> float:
        return min(max(self.lowest, 1.0), 12.0)

    @property
    def _likely(self) -> float:
        """The β up to which a mechanism is worth a look."""
        return beta_of(_WORTH_A_LOOK * pf_of(self.lowest))

    def _next_to_look_around(self) -> Mechanism | None:
        likely = self._likely
        self._to_look_around = sorted((m for m in self._to_look_around if -38 < m.beta < likely), key=lambda m: -m.beta)
        return self._to_look_around.pop() if self._to_look_around else None

    def _try_on_face(self, mechanism: Mechanism) -> Generator[Event, None, None]:
        (beta,), (alpha,) = mechanism.plane
        noise = self._rng.standard_normal(self._space.dimension)
        for sign in (1, -1):
            yield from self._descend(beta * alpha + sign * (noise - (noise @ alpha) * alpha))

    def _descend(self, point: Floats, strengths: Floats | float = 1.0) -> Generator[Event, None, None]:
        """From the mechanism that governs at a point to its design point, and on while that finds new ones."""
        while (mechanism := self._known.analyse(self._space.physical(point), strengths=strengths)[1]) is not None:
            yield from self.note([mechanism])
            if not math.isfinite(mechanism.beta):
                break
            point = mechanism.design_point
            strengths = 1.0
        yield self._progress()

    def _progress(self) -> Progress:
        return _progress_at(len(self._known.found))


class GuidedSearch(MechanismSearch):
    """For a larger structure. Limit analysis finds one mechanism of each family, where the force field is likeliest to
    exceed a capacity, and sums of mechanisms give the others."""

    def __init__(self, known: KnownMechanisms, tree: ModeTree, rng: np.random.Generator, is_quick: bool) -> None:
        super().__init__(known, tree, rng, is_quick)
        self._budget = math.ceil(self._share * max(_GUIDED_ANALYSES / len(self._system.elements), _FEWEST_ANALYSES))
        self._neighbours = Neighbours(known)
        self._faces_tried: list[Floats] = []

    def run(self) -> Generator[Event, None, None]:
        yield from self.note(self._known.found)
        yield from self._descend(np.zeros(self._space.dimension))
        field = yield from self._with_basis()
        margins = field.likeliest(_MARGINS_TRIED)[0]
        allowance = self._known.limit_analyses + 2 * self._budget
        tried = np.zeros(len(margins.betas), dtype=bool)
        seen = 0
        for index, (beta, alpha) in enumerate(zip(*margins, strict=True)):
            for mechanism in self._known.found[seen:]:
                is_alike = margins.alphas @ mechanism.plane.alphas[0] > _SAME_DIRECTION
                tried |= is_alike & (margins.betas > mechanism.beta - 0.5)
            seen = len(self._known.found)
            if self._known.limit_analyses >= allowance or beta > self._likely:
                break
            if not tried[index] and math.isfinite(beta):
                tried |= margins.alphas @ alpha > _SAME_DIRECTION
                yield from self._descend((min(max(beta, self._reach), 12.0) + 1) * alpha)
        yield from self._find_rivals()
        yield from self.look_around()

    def resume(self, restored: list[Mechanism]) -> Generator[Event, None, None]:
        yield from self._with_basis()
        yield from super().resume(restored)

    def _find_rivals(self) -> Generator[Event, None, None]:
        """A sway of other storeys fails in nearly the same direction as the likeliest, and no short sum leads to it.
        It governs once some of the likelier one's hinges cannot form."""
        is_large = (mechanism for mechanism in self._known.found if len(mechanism.packed_rates.places) > _FEW_HINGES)
        for mechanism in sorted(is_large, key=lambda other: other.beta)[:_WITH_RIVALS]:
            if not -FARTHEST < mechanism.beta < self._likely:
                continue
            hinges = mechanism.packed_rates.places
            for part in np.array_split(hinges, min(len(hinges), _PARTS)):
                strengths = np.where(mechanism.rates, _SLIGHTLY_WEAKER, 1.0)
                strengths[part] = _STRONGER
                yield from self._rivals_at(self._space.physical(mechanism.design_point), strengths)

    def _rivals_at(self, x: Floats, strengths: Floats) -> Generator[Event, None, None]:
        """The mechanism that governs, and then the next, once the hinges that the first adds cannot form either."""
        for _ in range(_RIVALS_IN_TURN):
            self._known.limit_analyses += 1
            rival = self._known.governing(x, strengths)
            yield from self.note(self._known.keep_all([rival]))
            yield self._progress()
            if rival.rates is None:
                return
            strengths = np.where((rival.rates != 0) & (strengths == 1), _STRONGER, strengths)

    def _with_basis(self) -> Generator[Event, None, RatedField]:
        field = yield from self.field()
        yield from self.note(self._neighbours.of_basis(field.space, self.lowest))
        return field

    def look_around(self) -> Generator[Event, None, None]:
        """Take the steps that lead to the likeliest mechanisms, and try random points on one face of each family."""
        allowance = self._known.limit_analyses + self._budget
        fresh = list(self._to_look_around)
        yield from self._take_steps()
        for mechanism in sorted(fresh, key=lambda mechanism: mechanism.beta):
            if self._known.limit_analyses >= allowance or not mechanism.beta < self._likely:
                break
            alpha = mechanism.plane.alphas[0]
            if mechanism.beta > -38 and all(alpha @ other < _SAME_DIRECTION for other in self._faces_tried):
                self._faces_tried.append(alpha)
                yield from self._try_on_face(mechanism)
        yield from self._take_steps()

    def _take_steps(self) -> Generator[Event, None, None]:
        """Until no step leads among the mechanisms that are wanted. Past the first few, those must be likely."""
        for _ in range(math.ceil(_STEPS_FOR_EACH * _MOST_WANTED / _STEPS_AT_ONCE)):
            betas = sorted(mechanism.beta for mechanism in self._known.found)
            fewest, most = (betas[rank] if rank < len(betas) else FARTHEST for rank in (_FEWEST_WANTED, _MOST_WANTED))
            below = min(max(self._likely, fewest), most)
            # The steps from the less likely half seldom lead to a mechanism that no likelier one leads to.
            worth_steps = min(below, betas[_MOST_WANTED // 2]) if len(betas) > _MOST_WANTED else below
            for mechanism in self._to_look_around:
                if -38 < mechanism.beta < worth_steps:
                    self._neighbours.look_from(mechanism, below)
            self._to_look_around = []
            if not self._neighbours.has_step_below(below):
                return
            yield from self.note(self._neighbours.take_steps(below, _STEPS_AT_ONCE))
            yield self._progress()


@lru_cache(maxsize=1)
def _progress_at(count: int) -> Progress:
    return Progress(Message("Searching: {count:,} mechanisms", count=count))


def search_for(
    known: KnownMechanisms, tree: ModeTree, rng: np.random.Generator, is_quick: bool = False
) -> MechanismSearch:
    is_guided = known.can_combine and len(known.system.elements) > SMALL
    return (GuidedSearch if is_guided else MechanismSearch)(known, tree, rng, is_quick)
