"""Paints the grid and the model."""

import math
from collections.abc import Collection, Mapping

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter

from ...formats.notation import number_text, sum_text
from ...model.errors import Ref
from ...model.schema import ENDS, Load, Model
from .. import theme
from . import symbols
from .labels import Labeller
from .scene import Scene, along

# Labels are left out where a typical member is shorter than this many pixels.
_ROOM_FOR_IDS, _ROOM_FOR_LOADS = 55.0, 26.0


def paint_grid(painter: QPainter, view: QRectF, origin: QPointF, scale: float, step: float, labels: Labeller) -> None:
    c, spacing = theme.colours(), step * scale
    major = 5 if f"{step:e}".startswith("1") else 2 if spacing > 26 else 10
    painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
    painter.setFont(theme.font(0.8))
    ticks = []
    for zero, size, vertical in ((origin.x(), view.width(), True), (origin.y(), view.height(), False)):
        for index in range(math.ceil(-zero / spacing), math.floor((size - zero) / spacing) + 1):
            at = round(zero + index * spacing)
            painter.setPen(QColor(c.grid) if index % major else theme.blend(c.grid, c.faint, 0.35))
            painter.drawLine(QLineF(at, 0, at, view.height()) if vertical else QLineF(0, at, view.width(), at))
            if index % major == 0 and 26 < at < size - 22:
                spot = QPointF(at + 3, view.height() - 4) if vertical else QPointF(4, at - 3)
                ticks.append((spot, number_text(index * step if vertical else -index * step, 6)))
    painter.setPen(QColor(c.muted))
    for spot, text in ticks:
        painter.drawText(spot, text)
        labels.block(QRectF(painter.fontMetrics().boundingRect(text)).translated(spot))
    painter.setRenderHint(QPainter.RenderHint.Antialiasing, True)


def paint_halos(painter: QPainter, scene: Scene, refs: Collection[Ref], colour: str) -> None:
    """A glow behind these things."""
    glow = theme.blend(theme.colours().paper, colour, 0.38)
    painter.setPen(theme.pen(glow, 11))
    painter.setBrush(Qt.BrushStyle.NoBrush)
    painter.drawLines([line for member, line in scene.members.items() if Ref("member", member) in refs])
    for glyph in scene.loads:
        if glyph.ref in refs:
            painter.drawLines(glyph.arrows)
            if glyph.moment_radius and glyph.load.node:
                painter.drawEllipse(scene.nodes[glyph.load.node], glyph.moment_radius, glyph.moment_radius)
    for node, place in scene.nodes.items():
        if Ref("node", node) in refs:
            symbols.disc(painter, place, 11, glow, colour)


def paint_structure(painter: QPainter, scene: Scene, labels: Labeller, ink: str, tints: Mapping[str, QColor]) -> None:
    """Members in ``ink``, or in their tint; then supports, joints and loads."""
    c, model = theme.colours(), scene.model
    size = min(max(_typical_length(scene) / 60, 0.45), 1.0)  # a dense drawing gets thinner lines
    for kind, width in (("beam", 3.2 * size), ("bar", max(1.7 * size, 1.0))):
        painter.setPen(theme.pen(ink, width))
        painter.drawLines([scene.members[m.id] for m in model.members if m.type == kind and m.id not in tints])
    for bar, tint in tints.items():
        for pen in (theme.pen(c.muted, 5.2), theme.pen(tint, 4)) if tint.alpha() else ():
            painter.setPen(pen)
            painter.drawLine(scene.members[bar])
    for line in scene.members.values():
        labels.block_line(line.p1(), line.p2())
    rigid = set()
    for member in (member for member in model.members if member.type == "beam"):
        for end, joint in zip(ENDS, member.nodes, strict=True):
            if end in member.released:
                symbols.disc(painter, along(scene.from_end(member, end), 10), 4, c.paper, ink)
            else:
                rigid.add(joint)
    for node in model.nodes:
        place = scene.nodes[node.id]
        if node.support:
            ground = scene.grounds[node.id]
            symbols.support(painter, place, node.support, ground, c.muted)
            labels.block_around(place + symbols.heading(ground) * (0 if "rotation" in node.support else 11), 12)
        pinned = node.id not in rigid
        symbols.disc(painter, place, size * (3.6 if pinned else 3), c.paper if pinned else ink, ink)
        labels.block_around(place, 4)
    _paint_loads(painter, scene, labels)


def _paint_loads(painter: QPainter, scene: Scene, labels: Labeller) -> None:
    colour, variables = theme.colours().load, scene.model.variables_by_name()
    for glyph in scene.loads:
        load = glyph.load
        for arrow in glyph.arrows:
            symbols.arrow(painter, arrow.p1(), arrow.p2(), colour, 1.2 if load.member or arrow.length() < 25 else 2.2)
            labels.block_line(arrow.p1(), arrow.p2())
        if load.member:
            painter.setPen(theme.pen(colour, 1.2))
            painter.drawLine(glyph.arrows[0].p1(), glyph.arrows[-1].p1())
        if glyph.moment_radius and load.node:
            negative = load.variable in variables and variables[load.variable].mean < 0
            sign = -load.moment if negative else load.moment
            symbols.moment(painter, scene.nodes[load.node], sign, colour, glyph.moment_radius)


def load_text(load: Load, model: Model, with_mean: bool) -> str:
    size, unit = load.size, load.unit(model.units)
    varies = f" × {number_text(load.range[0])}…{number_text(load.range[1])}" if load.range else ""
    if load.variable is None:
        return f"{number_text(size)} {unit}{varies}"
    variable, name = model.variables_by_name().get(load.variable), sum_text([(size, load.variable)])
    return name + (f" ({number_text(size * abs(variable.mean))} {unit})" if variable and with_mean else "") + varies


def label_loads(painter: QPainter, scene: Scene, labels: Labeller) -> None:
    roomy = _typical_length(scene) > 2 * _ROOM_FOR_IDS
    for glyph in scene.loads if _typical_length(scene) > _ROOM_FOR_LOADS else ():
        text = load_text(glyph.load, scene.model, with_mean=roomy)
        labels.write(painter, text, glyph.anchor, glyph.label_angle, 4, theme.colours().load, theme.font(bold=roomy))


def label_members(painter: QPainter, scene: Scene, labels: Labeller) -> None:
    for member in scene.model.members if _typical_length(scene) >= _ROOM_FOR_IDS else ():
        line = scene.members[member.id]
        side = symbols.angle_of(line.p2() - line.p1()) - math.pi / 2
        # Off centre on a bar, since braces cross at their middles.
        anchor = line.pointAt(0.5 if member.type == "beam" else 0.68)
        labels.write(painter, f"[{member.id}]", anchor, side, 6, theme.colours().muted, theme.font(0.9))


def label_nodes(painter: QPainter, scene: Scene, labels: Labeller) -> None:
    for node, place in scene.nodes.items() if _typical_length(scene) >= _ROOM_FOR_IDS else ():
        labels.write(painter, node, place, scene.open_side(node), 9, theme.colours().muted, theme.font(0.9))


def _typical_length(scene: Scene) -> float:
    lengths = sorted(line.length() for line in scene.members.values())
    return lengths[len(lengths) // 2] if lengths else math.inf
