"""The tools that add members, supports, releases and loads."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

from PySide6.QtCore import QLineF, QPointF, Qt
from PySide6.QtGui import QMouseEvent, QPainter

from ...formats.notation import number_text
from ...model import edits
from ...model.errors import Ref
from ...model.schema import Direction, End, Member, MemberType, Model
from .. import theme
from . import symbols
from .scene import along
from .snapping import Snap
from .tool import Tool

if TYPE_CHECKING:
    from .canvas import Canvas

# A shorter drag, in pixels, gives no direction.
_DIRECTION_TRAVEL = 14


class MemberTool(Tool):
    def __init__(self, canvas: Canvas, kind: MemberType) -> None:
        super().__init__(canvas)
        self._kind = kind
        self._from: Snap | None = None
        self.title = kind.capitalize()
        self.hint = f"Click the start of a {kind}, then its end, and go on for a chain. Esc stops."

    def press(self, event: QMouseEvent) -> None:
        start, end = self._from, self.canvas.snap(event.position())
        if start is not None and start.point == end.point:
            self._from = None
            return
        if start is not None:

            def with_member(model: Model) -> Model:
                model, first = start.as_node(model)
                model, second = end.as_node(model)
                return edits.connect(model, self._kind, first, second)

            self.document.edit(f"Add {self._kind}", with_member)
        self._from = self.hover = end

    def cancel(self) -> bool:
        under_way, self._from = self._from is not None, None
        return under_way

    def paint(self, painter: QPainter) -> None:
        if self._from is not None:
            accent, start = theme.colours().accent, self.canvas.to_screen(self._from.point)
            symbols.disc(painter, start, 3.5, accent, accent)
            if self.hover is not None and (length := math.dist(self._from.point, self.hover.point)):
                end = self.canvas.to_screen(self.hover.point)
                painter.setPen(theme.pen(accent, 3.2 if self._kind == "beam" else 1.7))
                painter.drawLine(start, end)
                angle = f"{math.degrees(symbols.angle_of(end - start)) % 360:.0f}°"
                self.paint_tag(painter, f"{number_text(length)} {self.document.model.units.length}, {angle}", end)
        super().paint(painter)

    def paint_icon(self, painter: QPainter, ink: str) -> None:
        painter.setPen(theme.pen(ink, 3.4 if self._kind == "beam" else 1.6))
        painter.drawLine(QLineF(-9, 8, 9, -8))
        for end in (QPointF(-9, 8), QPointF(9, -8)):
            symbols.disc(painter, end, 3, ink if self._kind == "beam" else theme.colours().paper, ink)


class SupportTool(Tool):
    """Each click on a node gives it the next of ``kinds``, and after the last none."""

    def __init__(self, canvas: Canvas, title: str, *kinds: tuple[Direction, ...]) -> None:
        super().__init__(canvas)
        self._kinds, self.title = kinds, title
        again = "turn it, and once more to remove it" if len(kinds) > 1 else "remove it"
        self.hint = f"Click a node to support it. Click again to {again}."

    def press(self, event: QMouseEvent) -> None:
        place = self.canvas.snap(event.position())
        if place.node is None and place.member is None:
            return

        def supported(model: Model) -> Model:
            model, node = place.as_node(model)
            held, cycle = set(model.nodes_by_id()[node].support), [set(kind) for kind in self._kinds]
            support = (*self._kinds, ())[cycle.index(held) + 1 if held in cycle else 0]
            return edits.change_nodes(model, [node], lambda old: old.but(support=support))

        self.document.edit("Change support", supported)

    def paint_icon(self, painter: QPainter, ink: str) -> None:
        clamped = "rotation" in self._kinds[0]
        top = QPointF(0, 4 if clamped else -11)
        if clamped:
            painter.setPen(theme.pen(ink, 3.2))
            painter.drawLine(top, QPointF(0, -10))
        symbols.support(painter, top, self._kinds[0], -math.pi / 2, ink)


class ReleaseTool(Tool):
    title = "Release"
    hint = "Click a beam near one end to put a hinge there, or to take it away."

    _target: tuple[Member, End] | None = None

    def press(self, event: QMouseEvent) -> None:
        if (target := self._end_near(event.position())) is not None:
            member, end = target
            changed = edits.with_release(member, end, end not in member.released)
            self.document.edit("Change release", lambda m: edits.change_members(m, [member.id], lambda _: changed))

    def move(self, event: QMouseEvent) -> None:
        self._target = self._end_near(event.position())

    def cancel(self) -> bool:
        self._target = None
        return False

    def paint(self, painter: QPainter) -> None:
        if self._target is not None:
            accent = theme.colours().accent
            at = along(self.canvas.scene.from_end(*self._target), 10)
            symbols.disc(painter, at, 6, theme.faded(accent, 0.3), accent)

    def paint_icon(self, painter: QPainter, ink: str) -> None:
        painter.setPen(theme.pen(ink, 3.2))
        painter.drawLine(QLineF(-12, 0, 12, 0))
        symbols.disc(painter, QPointF(0, 0), 4.5, theme.colours().paper, ink, 1.5)

    def _end_near(self, position: QPointF) -> tuple[Member, End] | None:
        scene = self.canvas.scene
        member = scene.model.members_by_id().get(scene.member_near(position) or "")
        if member is None or member.type != "beam":
            return None
        line = scene.members[member.id]
        return member, "start" if QLineF(line.p1(), position).length() < line.length() / 2 else "end"


class LoadTool(Tool):
    """Press on a node or a member; a drag before the release sets the direction."""

    _at: Snap | None = None
    _angle: float | None = None

    def components(self) -> dict[str, float]:
        raise NotImplementedError

    def press(self, event: QMouseEvent) -> None:
        place = self.canvas.snap(event.position())
        self._at, self._angle = (place if place.node or place.member else None), None

    def move(self, event: QMouseEvent) -> None:
        if self._at is None:
            super().move(event)
            return
        drag = event.position() - self.canvas.to_screen(self._at.point)
        notch = math.radians(15)
        far_enough = math.hypot(drag.x(), drag.y()) > _DIRECTION_TRAVEL and event.buttons() & Qt.MouseButton.LeftButton
        self._angle = round(symbols.angle_of(drag) / notch) * notch if far_enough else None

    def release(self, event: QMouseEvent) -> None:
        place, components = self._at, self.components()
        self.cancel()
        if place and self.document.edit("Add load", lambda m: edits.add_nodal_load(*place.as_node(m), components)):
            self.document.select([Ref("load", str(len(self.document.model.loads) - 1))])

    def cancel(self) -> bool:
        under_way, self._at, self._angle = self._at is not None, None, None
        return under_way


class ForceTool(LoadTool):
    title = "Force"
    hint = "Click a node or a member for a downward force, or drag from it in the force's direction."

    def components(self) -> dict[str, float]:
        angle = -math.pi / 2 if self._angle is None else self._angle
        return {"fx": round(math.cos(angle), 6) + 0.0, "fy": round(math.sin(angle), 6) + 0.0}

    def paint(self, painter: QPainter) -> None:
        super().paint(painter)
        if self._at is not None:
            at, angle = self.canvas.to_screen(self._at.point), -math.pi / 2 if self._angle is None else self._angle
            tip = at + symbols.heading(angle) * symbols.FORCE_LENGTH
            symbols.arrow(painter, at, tip, theme.colours().accent)
            self.paint_tag(painter, f"{math.degrees(angle) % 360:.0f}°", tip)

    def paint_icon(self, painter: QPainter, ink: str) -> None:
        symbols.arrow(painter, QPointF(0, -11), QPointF(0, 12), theme.colours().load, 2.4)


class MomentTool(LoadTool):
    title = "Moment"
    hint = "Click a node or a member for a counter-clockwise moment, or drag to the right for a clockwise one."

    def components(self) -> dict[str, float]:
        return {"moment": -1.0 if self._angle is not None and math.cos(self._angle) > 0.1 else 1.0}

    def paint(self, painter: QPainter) -> None:
        super().paint(painter)
        if self._at is not None:
            at = self.canvas.to_screen(self._at.point)
            symbols.moment(painter, at, self.components()["moment"], theme.colours().accent)

    def paint_icon(self, painter: QPainter, ink: str) -> None:
        symbols.moment(painter, QPointF(0, 1), 1, theme.colours().load, 10)
