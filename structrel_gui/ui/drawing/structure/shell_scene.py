"""How a shell looks: shaded cells, painted from the farthest to the nearest so that it needs no OpenGL."""

from collections.abc import Collection
from dataclasses import replace

import numpy as np
from PySide6.QtCore import QLineF, QPointF
from PySide6.QtGui import QColor, QPainter, QPen

from ....arrays import Floats
from ....model.editing.edits import keys_of
from ....model.errors import Ref
from ....model.schema import Direction, Load
from ...widgets import theme
from .. import symbols
from ..geometry import TINY, UP, polygon_with_array, square_around
from ..labels import Labeller
from ..layout import cell_normals
from ..legend import STOPS, paint_legend
from ..load_glyphs import LoadGlyph
from ..scene import Scene, Tints
from .loads import label_load, paint_moment

# The greatest displacement of a mechanism is drawn as this share of the shell's size.
_AMPLITUDE = 0.1
# Towards the lamp: to the right, down, and towards the eye.
_LIGHT = (0.35, -0.55, 0.76)
_AMBER = "#f6c453"
_RED = "#b3201b"
_ROTATIONS: set[Direction] = {"rotation_x", "rotation_y", "rotation"}


class ShellScene(Scene):
    """A mesh has so many nodes that they get no ids and only small symbols, and must be clicked exactly."""

    node_reach = 4.0
    symbol_reach = 3.0
    node_halo_radius = 4.5
    has_live_response = False

    @property
    def arrow_length(self) -> float:
        return 24.0

    def support_stems(self) -> dict[str, QLineF]:
        return {}

    def surface_at(self, point: QPointF) -> Ref | None:
        """Of the shells under the point, the nearest to the eye."""
        corners = self.seen[self.cells]
        arms = corners[..., :2] - (point.x(), point.y())
        previous_arms = np.roll(arms, 1, axis=1)
        # Seen from a point inside a cell, all its edges run the same way round.
        turns = arms[..., 0] * previous_arms[..., 1] - arms[..., 1] * previous_arms[..., 0]
        is_inside = ((turns >= 0).all(axis=1) | (turns <= 0).all(axis=1)) & turns.any(axis=1)
        if not is_inside.any():
            return None
        nearness = np.where(is_inside, corners[..., 2].mean(axis=1), -np.inf)
        names = [shell.name for shell in self.model.shells for _ in shell.cells]
        return Ref("shell", names[nearness.argmax()])

    def paint_surfaces(self, painter: QPainter, selection: Collection[Ref]) -> None:
        colours = theme.colours()
        fills = self._plain_fills()
        fills[self.cells_of(keys_of(selection, "shell"))] = _rgb(theme.blend(colours.paper, colours.accent, 0.4))
        _paint_cells(painter, self.seen[self.cells], fills)

    def paint_flow(self, painter: QPainter, motion: Floats, dissipation: Floats | None) -> None:
        size = np.ptp(self.seen, axis=0).max()
        to_screen = self.camera.axes.T * (1, -1, 1)
        displaced = self.seen + _AMPLITUDE * size * motion @ to_screen
        if dissipation is None:
            fills = self._plain_fills()
        else:
            fills = _dissipation_colours(np.sqrt(dissipation / (dissipation.max() or 1.0)))
        _paint_cells(painter, displaced[self.cells], fills)

    def paint_structure(self, painter: QPainter, labels: Labeller, ink: str, tints: Tints) -> None:
        self._paint_supports(painter)
        for glyph in self.loads:
            paint_moment(painter, self, glyph)
        symbols.arrows(painter, [arrow for glyph in self.loads for arrow in glyph.arrows], theme.colours().load)

    def paint_tints(self, painter: QPainter, tints: Tints) -> None:
        """A shell has no members to tint."""

    def label_loads(self, painter: QPainter, labels: Labeller) -> None:
        """On a mesh, a line load is many forces. They are named once, by their sum, above the highest."""
        for glyph in self._highest_of_each_load():
            load = self._resultant_of(glyph.load) if glyph.load.kind == "force" else glyph.load
            label_load(painter, labels, replace(glyph, load=load, label_angle=UP), self.model, is_roomy=True)

    def label_nodes(self, painter: QPainter, labels: Labeller) -> None:
        """There is no room for their ids."""

    def label_members(self, painter: QPainter, labels: Labeller, but: Collection[int] = ()) -> None:
        """A shell has none."""

    def _plain_fills(self) -> Floats:
        colours = theme.colours()
        return np.tile(_rgb(theme.blend(colours.paper, colours.muted, 0.22)), (len(self.cells), 1))

    def _paint_supports(self, painter: QPainter) -> None:
        """A square holds a rotation too, and a triangle does not."""
        painter.setPen(theme.pen(theme.colours().paper, 0.6))
        painter.setBrush(QColor(theme.colours().ink))
        for node in self.model.nodes:
            place = self.nodes[node.id]
            if _ROTATIONS.intersection(node.support):
                painter.drawRect(square_around(place, 2.5))
            elif node.support:
                painter.drawPolygon([place, place + QPointF(-3.5, 6), place + QPointF(3.5, 6)])

    def _highest_of_each_load(self) -> list[LoadGlyph]:
        """One glyph for each variable and kind of load."""
        lowest_first = sorted(self.loads, key=lambda glyph: -glyph.anchor.y())
        return list({(glyph.load.variable, glyph.load.kind): glyph for glyph in lowest_first}.values())

    def _resultant_of(self, force: Load) -> Load:
        """The sum of all forces of this one's variable; the force itself if they cancel."""
        alike = [load for load in self.model.loads if load.variable == force.variable and load.kind == "force"]
        fx, fy, fz = np.sum([load.vectors[0] for load in alike], axis=0).round(9).tolist()
        return force.but(fx=fx, fy=fy, fz=fz) if fx or fy or fz else force


def paint_dissipation_legend(painter: QPainter, labels: Labeller) -> None:
    colours = [QColor(*rgb) for rgb in _dissipation_colours(STOPS).astype(int).tolist()]
    paint_legend(painter, labels, "Dissipation", ("none", "", "most"), colours)


def _paint_cells(painter: QPainter, corners: Floats, fills: Floats) -> None:
    """``corners`` is (cells, 4, 3), and ``fills`` (cells, 3). Each cell is shaded by its slant."""
    normals = cell_normals(corners)
    light = np.abs(normals @ _LIGHT) / np.maximum(np.linalg.norm(normals, axis=1), TINY)
    shaded = np.round(fills * (0.8 + 0.2 * light[:, None])).astype(int)
    # The finer the mesh, the fainter its edges.
    typical_edge = float(np.median(np.linalg.norm(corners[:, 1, :2] - corners[:, 0, :2], axis=1)))
    painter.setPen(QPen(theme.faded(theme.colours().ink, min(0.12 + typical_edge / 100, 0.4)), 0))
    polygon, polygon_corners = polygon_with_array(4)
    farthest_first = np.argsort(corners[..., 2].mean(axis=1))
    for outline, fill in zip(corners[farthest_first, :, :2], shaded[farthest_first].tolist(), strict=True):
        polygon_corners[:] = outline
        painter.setBrush(QColor(*fill))
        painter.drawPolygon(polygon)


def _dissipation_colours(shares: Floats) -> Floats:
    """(len(shares), 3), from grey through amber to red."""
    grey = theme.blend(theme.colours().paper, theme.colours().muted, 0.16)
    stops = np.array([_rgb(grey), _rgb(QColor(_AMBER)), _rgb(QColor(_RED))])
    return np.column_stack([np.interp(shares, (0.03, 0.4, 1), channel) for channel in stops.T])


def _rgb(colour: QColor) -> Floats:
    return np.array([colour.red(), colour.green(), colour.blue()], dtype=float)
