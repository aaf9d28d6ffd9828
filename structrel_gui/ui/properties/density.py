"""A small plot of a variable's probability density."""

from collections.abc import Callable

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QPolygonF
from PySide6.QtWidgets import QWidget

from ...formats.notation import number_text
from ...model.schema import Variable
from ...probability.normal import beta_of, density
from .. import theme


class DensityPlot(QWidget):
    def __init__(self, get: Callable[[], Variable]) -> None:
        super().__init__()
        self._get = get
        self._variable = get()
        self.setFixedHeight(92)

    def refresh(self) -> None:
        self._variable = self._get()
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        c, variable = theme.colours(), self._variable
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.fillRect(self.rect(), QColor(c.paper))
            painter.setPen(QColor(c.muted))
            if not variable.deviation or variable.distribution != "normal":
                text = "No plot for this distribution" if variable.deviation else "A constant: it has no deviation"
                painter.drawText(self.rect(), Qt.AlignmentFlag.AlignCenter, text)
                return
            area = QRectF(self.rect()).adjusted(8, 8, -8, -30)

            def place(u: float) -> QPointF:
                height = float(density(np.array(u)) / density(np.array(0.0)))
                return QPointF(area.center().x() + u / 7 * area.width(), area.bottom() - height * area.height())

            curve = [place(u) for u in np.linspace(-3.5, 3.5, 81)]
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(theme.faded(c.accent, 0.16))
            painter.drawPolygon(QPolygonF([area.bottomLeft(), *curve, area.bottomRight()]))
            painter.setPen(theme.pen(c.accent, 1.6))
            painter.drawPolyline(curve)
            painter.setFont(theme.font(0.85))
            painter.setPen(QColor(c.muted))
            for name, u in (("5%", -beta_of(0.05)), ("mean", 0.0), ("95%", beta_of(0.05))):
                top = place(u)
                painter.drawLine(QLineF(top.x(), top.y(), top.x(), area.bottom() + 2))
                text = f"{number_text(variable.mean + u * variable.deviation)}\n{name}"
                painter.drawText(QRectF(top.x() - 40, area.bottom() + 2, 80, 28), Qt.AlignmentFlag.AlignCenter, text)
