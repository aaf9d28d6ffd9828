"""Where each part of a model is on the screen, and what lies under the cursor."""

import math
from collections import Counter, defaultdict
from collections.abc import Callable, Container
from dataclasses import dataclass
from typing import TypeVar

from PySide6.QtCore import QLineF, QPointF, QRectF

from ...model.edits import Point, projection
from ...model.errors import Ref
from ...model.schema import End, Load, Member, Model
from .symbols import FORCE_LENGTH, MOMENT_RADIUS, SUPPORT_SIZE, angle_of, ground_angle, heading

#: How near, in pixels, the cursor must be to pick a thing or snap to it.
REACH = 9.0

_Key = TypeVar("_Key")


@dataclass(frozen=True)
class LoadGlyph:
    ref: Ref
    load: Load
    arrows: list[QLineF]  # tail to tip
    moment_radius: float  # 0 if it has no moment
    anchor: QPointF  # of its label
    label_angle: float


def distance_to(line: QLineF, point: QPointF) -> float:
    return projection((point.x(), point.y()), (line.x1(), line.y1()), (line.x2(), line.y2()))[1]


def along(line: QLineF, pixels: float, most: float = 0.3) -> QPointF:
    """The point so many pixels from the line's start, but no more than the share ``most`` of the way."""
    return line.pointAt(min(pixels / (line.length() or 1.0), most))


class Scene:
    def __init__(self, model: Model, to_screen: Callable[[Point], QPointF]) -> None:
        self.model = model
        self.nodes = {node.id: to_screen((node.x, node.y)) for node in model.nodes}
        self.members = {m.id: QLineF(self.nodes[m.nodes[0]], self.nodes[m.nodes[1]]) for m in model.members}
        #: The directions in which members and a support leave each node.
        self.spokes: dict[str, list[float]] = defaultdict(list)
        for member in model.members:
            for here, there in (member.nodes, member.nodes[::-1]):
                self.spokes[here].append(angle_of(self.nodes[there] - self.nodes[here]))
        self.grounds = {n.id: ground_angle(n.support, heading(self.open_side(n.id))) for n in model.nodes if n.support}
        for node, ground in self.grounds.items():
            self.spokes[node].append(ground)
        self.loads = self._load_glyphs()

    def open_side(self, node: str) -> float:
        """The direction from the node that is farthest from all its spokes."""
        angles = sorted(self.spokes[node]) or [math.pi / 2]
        gaps = zip(angles, [*angles[1:], angles[0] + math.tau], strict=True)
        start, end = max(gaps, key=lambda gap: round(gap[1] - gap[0], 6))
        return (start + end) / 2

    def from_end(self, member: Member, end: End) -> QLineF:
        line = self.members[member.id]
        return line if end == "start" else QLineF(line.p2(), line.p1())

    def node_near(self, point: QPointF, but: Container[str] = ()) -> str | None:
        distances = {node: QLineF(place, point).length() for node, place in self.nodes.items() if node not in but}
        return _nearest(distances, REACH + 2)

    def member_near(self, point: QPointF) -> str | None:
        return _nearest({member: distance_to(line, point) for member, line in self.members.items()}, REACH)

    def pick(self, point: QPointF) -> Ref | None:
        if (node := self.node_near(point)) is not None:
            return Ref("node", node)
        distances = {Ref("member", member): distance_to(line, point) for member, line in self.members.items()}
        for glyph in self.loads:
            gaps = [distance_to(arrow, point) for arrow in glyph.arrows]
            if glyph.moment_radius and glyph.load.node:
                gaps.append(abs(QLineF(self.nodes[glyph.load.node], point).length() - glyph.moment_radius))
            distances[glyph.ref] = min(gaps, default=math.inf)
        for node, ground in self.grounds.items():
            stem = QLineF(self.nodes[node], self.nodes[node] + heading(ground) * SUPPORT_SIZE * 0.6)
            distances[Ref("node", node)] = distance_to(stem, point)
        return _nearest(distances, REACH)

    def everything(self) -> set[Ref]:
        refs = {Ref("node", node) for node in self.nodes} | {Ref("member", member) for member in self.members}
        return refs | {glyph.ref for glyph in self.loads}

    def inside(self, box: QRectF) -> set[Ref]:
        nodes = {node for node, place in self.nodes.items() if box.contains(place)}
        members = {member.id for member in self.model.members if nodes.issuperset(member.nodes)}
        loads = {g.ref for g in self.loads if g.arrows and all(box.contains(arrow.center()) for arrow in g.arrows)}
        return {Ref("node", node) for node in nodes} | {Ref("member", member) for member in members} | loads

    def _load_glyphs(self) -> list[LoadGlyph]:
        glyphs = []
        stacked: Counter[tuple[str, object]] = Counter()
        signs = {variable.name: -1.0 if variable.mean < 0 else 1.0 for variable in self.model.variables}
        shortest = sorted(line.length() for line in self.members.values())[len(self.members) // 4 :]
        length = min(FORCE_LENGTH, max(0.7 * shortest[0], 14.0)) if shortest else FORCE_LENGTH
        for index, load in enumerate(self.model.loads):
            ref, sign = Ref("load", str(index)), signs.get(load.variable or "", 1.0)
            x, y = sign * (load.fx + load.qx), sign * (load.fy + load.qy)
            angle = math.atan2(y, x) if x or y else -math.pi / 2
            direction, place = heading(angle), (load.place, round(angle, 2))
            if load.member is not None:
                line, lift = self.members[load.member], direction * (4 + 26 * stacked[place])
                steps = min(max(int(line.length() / 20), 2), 60)
                tips = [line.pointAt(step / steps) - lift for step in range(steps + 1)]
                arrows = [QLineF(tip - direction * 20, tip) for tip in tips]
                glyphs.append(LoadGlyph(ref, load, arrows, 0.0, line.center() - lift - direction * 20, angle + math.pi))
            elif load.node is not None:
                at, radius = self.nodes[load.node], 0.0
                if load.moment:
                    radius = MOMENT_RADIUS + 7 * stacked[load.place, "moment"]
                    stacked[load.place, "moment"] += 1
                if load.moment and not (x or y):
                    glyphs.append(LoadGlyph(ref, load, [], radius, at + heading(math.pi / 2) * radius, math.pi / 2))
                    continue
                # An arrow pushes on its node, unless it would then lie on a member and pulling would not.
                pulls = self._is_taken(load.node, angle + math.pi) and not self._is_taken(load.node, angle)
                side = angle if pulls else angle + math.pi
                near = at + heading(side) * (7 + (length + 3) * stacked[place])
                far = near + heading(side) * length
                arrow = QLineF(near, far) if pulls else QLineF(far, near)
                glyphs.append(LoadGlyph(ref, load, [arrow], radius, far, side))
            stacked[place] += 1
        return glyphs

    def _is_taken(self, node: str, angle: float) -> bool:
        return any(math.cos(spoke - angle) > 0.97 for spoke in self.spokes[node])


def _nearest(distances: dict[_Key, float], reach: float) -> _Key | None:
    key = min(distances, key=distances.__getitem__, default=None)
    return key if key is not None and distances[key] <= reach else None
