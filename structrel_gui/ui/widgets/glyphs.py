"""Icons from the Material Design font that QtAwesome ships.

QtAwesome itself is not imported: it would load all of Qt's classes and a dozen fonts before the window could open.
"""

import json
from collections.abc import Callable
from functools import cache, lru_cache
from importlib.util import find_spec
from pathlib import Path

from PySide6.QtCore import QRect, QSize, Qt
from PySide6.QtGui import QColor, QFont, QFontDatabase, QIcon, QIconEngine, QPainter, QPixmap

# Of the icon's height; it leaves room for the font's bearing.
_GLYPH_SHARE = 0.875


class Glyph(QIconEngine):
    """``colour_in`` is asked at every paint, so the icon can follow the theme."""

    def __init__(self, name: str, colour_in: Callable[[QIcon.Mode], str]) -> None:
        super().__init__()
        self._character = chr(int(_codes()[name], 16))
        self._colour_in = colour_in

    def paint(self, painter: QPainter, rect: QRect, mode: QIcon.Mode, state: QIcon.State) -> None:
        _paint(painter, rect, self._character, self._colour_in(mode))

    def pixmap(self, size: QSize, mode: QIcon.Mode, state: QIcon.State) -> QPixmap:
        return _pixmap(size.width(), size.height(), self._character, self._colour_in(mode))


@lru_cache(maxsize=512)
def _pixmap(width: int, height: int, character: str, colour: str) -> QPixmap:
    pixmap = QPixmap(width, height)
    pixmap.fill(Qt.GlobalColor.transparent)
    with QPainter(pixmap) as painter:
        _paint(painter, pixmap.rect(), character, colour)
    return pixmap


def _paint(painter: QPainter, rect: QRect, character: str, colour: str) -> None:
    font = QFont(_family())
    font.setPixelSize(max(round(_GLYPH_SHARE * rect.height()), 1))
    painter.save()
    painter.setFont(font)
    painter.setPen(QColor(colour))
    painter.drawText(rect, Qt.AlignmentFlag.AlignCenter, character)
    painter.restore()


@cache
def _family() -> str:
    """Empty where the system forbids a program its own fonts."""
    number = QFontDatabase.addApplicationFontFromData(_font_file("ttf").read_bytes())
    return next(iter(QFontDatabase.applicationFontFamilies(number)), "")


@cache
def _codes() -> dict[str, str]:
    """Each icon's character, in hexadecimal."""
    return dict(json.loads(_font_file("json").read_bytes()))


def _font_file(suffix: str) -> Path:
    package = find_spec("qtawesome")
    assert package is not None
    assert package.origin is not None
    return next((Path(package.origin).parent / "fonts").glob(f"materialdesignicons6*.{suffix}"))
