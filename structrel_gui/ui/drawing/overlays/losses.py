"""Colours each member by what is left without it."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import TYPE_CHECKING

import numpy as np
from PySide6.QtCore import QLineF, QPointF
from PySide6.QtGui import QColor, QPainter

from ....reporting.notation import beta_text
from ...widgets import theme
from .. import symbols
from ..geometry import direction_of
from ..labels import Labeller
from ..legend import paint_legend
from ..scene import Scene

if TYPE_CHECKING:
    from ....methods.studies.member_loss import MemberLoss

_MOST_LABELS = 40
# Well away from the middle, where braces cross.
_PLACE = 0.76
# In pixels: a member needs this length for its figure, and for its id too.
_ROOM_FOR_FIGURE = 50
_ROOM_FOR_ID = 110
_CROSS_RADIUS = 7


class LossOverlay:
    """By the β of the rest, or where that is not known for every loss, by its share of the strength."""

    def __init__(self, scene: Scene, losses: Mapping[str, MemberLoss], intact_beta: float) -> None:
        self._scene = scene
        self._losses = list(losses.values())
        betas = [loss.beta for loss in self._losses if loss.beta is not None]
        self._by_beta = len(betas) == len(self._losses)
        self._values = betas if self._by_beta else [_share_of_strength(loss) for loss in self._losses]
        self._range = (0.0, 1.0)
        if self._by_beta:
            high = min(max(round(intact_beta, 1), 1.0), 8.0)
            low = math.floor(min(max(min(betas), -2), high - 1))
            self._range = (low, high)

    def tints(self) -> dict[str, QColor]:
        levels = np.interp(self._values, self._range, theme.BETA_RANGE)
        return {loss.id: theme.beta_colour(level) for loss, level in zip(self._losses, levels, strict=True)}

    def paint(self, painter: QPainter, labels: Labeller) -> None:
        if self._by_beta:
            paint_legend(painter, labels, "β without it", [beta_text(beta, 1) for beta in np.linspace(*self._range, 3)])
        else:
            paint_legend(painter, labels, "Strength without it", ("0", "50%", "100%"))
        for loss in self._losses:
            if loss.collapses:
                self._cross_out(painter, labels, loss.id)
        for loss, value in zip(self._losses[:_MOST_LABELS], self._values, strict=False):
            self._write(painter, labels, loss, beta_text(value, 2) if self._by_beta else f"{value:.0%}")

    def _cross_out(self, painter: QPainter, labels: Labeller, member: str) -> None:
        colours = theme.colours()
        at = self._scene.members[member].pointAt(_PLACE)
        symbols.disc(painter, at, _CROSS_RADIUS, colours.paper, colours.failure, 1.6)
        painter.drawLines([QLineF(at + QPointF(-3, y), at + QPointF(3, -y)) for y in (-3, 3)])
        labels.block_around(at, _CROSS_RADIUS)

    def _write(self, painter: QPainter, labels: Labeller, loss: MemberLoss, figure: str) -> None:
        line = self._scene.members[loss.id]
        if line.length() <= _ROOM_FOR_FIGURE or not loss.load_factor:
            return
        side = direction_of(line) + math.pi / 2
        gap = 10 if loss.collapses else 5
        name = f"[{loss.id}] " if line.length() > _ROOM_FOR_ID else ""
        font = theme.font(bold=bool(name))
        labels.write(painter, figure, line.pointAt(_PLACE), side, gap, theme.colours().ink, font, name)


def _share_of_strength(loss: MemberLoss) -> float:
    return float(not loss.collapses) if math.isnan(loss.residual_strength) else loss.residual_strength
