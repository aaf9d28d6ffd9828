"""Colours, pens, fonts and icons, in a light and a dark theme."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache, lru_cache

import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QFont, QIcon, QPalette, QPen
from PySide6.QtWidgets import QApplication

from .glyphs import Glyph


@dataclass(frozen=True)
class Colours:
    window: str
    paper: str
    ink: str
    muted: str
    faint: str
    grid: str
    accent: str
    load: str
    failure: str
    safe: str
    caution: str


LIGHT = Colours(
    window="#f3f4f6", paper="#ffffff", ink="#1f2937", muted="#667085", faint="#c5cad3", grid="#eef0f4",
    accent="#1d64d8", load="#0b7a75", failure="#c9372c", safe="#2f9e6b", caution="#a15c00",
)  # fmt: skip
DARK = Colours(
    window="#24282f", paper="#181b20", ink="#e3e6eb", muted="#9aa3b2", faint="#4a515d", grid="#22262d",
    accent="#6ba4ff", load="#43c6bc", failure="#ff7b6e", safe="#4cc38a", caution="#f0b24d",
)  # fmt: skip

CONTRAST = Colours(
    window="#ffffff", paper="#ffffff", ink="#000000", muted="#262b33", faint="#7d8490", grid="#f4f5f7",
    accent="#0042c4", load="#005c57", failure="#c00000", safe="#00803e", caution="#7a4300",
)  # fmt: skip
_in_use = [LIGHT]

# Red through pale yellow to blue: it runs along the one axis that every common colour blindness leaves intact.
BETA_RANGE = (0.0, 6.0)
_BETA_STOPS = np.array([(165, 15, 38), (232, 88, 52), (253, 174, 97), (250, 232, 160), (145, 195, 222), (69, 117, 180)])


def colours() -> Colours:
    return _in_use[-1]


@contextmanager
def painting_in(other: Colours) -> Iterator[None]:
    """For what is drawn to a file, whatever the window's own theme."""
    _in_use.append(other)
    try:
        yield
    finally:
        _in_use.pop()


def beta_colour(beta: float) -> QColor:
    return _beta_colour(round(min(max(float(beta), BETA_RANGE[0]), BETA_RANGE[1]), 2))


@lru_cache(maxsize=1024)
def _beta_colour(beta: float) -> QColor:
    stops = np.linspace(*BETA_RANGE, len(_BETA_STOPS))
    red, green, blue = (round(float(np.interp(beta, stops, channel))) for channel in _BETA_STOPS.T)
    return QColor(red, green, blue)


def text_on(background: QColor) -> QColor:
    luma = 0.299 * background.redF() + 0.587 * background.greenF() + 0.114 * background.blueF()
    return QColor(LIGHT.ink if luma > 0.55 else LIGHT.paper)


def faded(colour: str | QColor, opacity: float) -> QColor:
    result = QColor(colour)
    result.setAlphaF(opacity)
    return result


def blend(base: str, tint: str | QColor, share: float) -> QColor:
    under = QColor(base)
    over = QColor(tint)
    pairs = ((under.redF(), over.redF()), (under.greenF(), over.greenF()), (under.blueF(), over.blueF()))
    red, green, blue = (a + share * (b - a) for a, b in pairs)
    return QColor.fromRgbF(red, green, blue)


def pen(colour: str | QColor, width: float = 1.0, style: Qt.PenStyle = Qt.PenStyle.SolidLine) -> QPen:
    return QPen(QColor(colour), width, style, Qt.PenCapStyle.RoundCap, Qt.PenJoinStyle.RoundJoin)


def font(scale: float = 1.0, bold: bool = False) -> QFont:
    result = QApplication.font()
    result.setPointSizeF(result.pointSizeF() * scale)
    result.setBold(bold)
    return result


@cache
def icon(name: str, colour: str | None = None) -> QIcon:
    """A Material Design icon; without a colour it follows the theme, also when that changes."""

    def colour_in(mode: QIcon.Mode) -> str:
        return _in_use[0].faint if mode == QIcon.Mode.Disabled else colour or _in_use[0].ink

    return QIcon(Glyph(name, colour_in))


def apply_theme(chosen: Colours) -> None:
    use_colours(chosen)
    style_widgets()


def _application() -> QApplication:
    app = QApplication.instance()
    assert isinstance(app, QApplication)
    return app


def use_colours(chosen: Colours) -> None:
    app = _application()
    _in_use[0] = chosen
    palette = QPalette(QColor(chosen.window), QColor(chosen.window))
    role = QPalette.ColorRole
    for colour, roles in (
        (chosen.paper, (role.Base, role.ToolTipBase, role.HighlightedText)),
        (chosen.ink, (role.WindowText, role.Text, role.ButtonText, role.ToolTipText)),
        (chosen.accent, (role.Highlight, role.Link, role.Accent)),
        (chosen.muted, (role.PlaceholderText,)),
        (chosen.grid, (role.AlternateBase,)),
    ):
        for each in roles:
            palette.setColor(each, QColor(colour))
    for each in (role.WindowText, role.Text, role.ButtonText):
        palette.setColor(QPalette.ColorGroup.Disabled, each, blend(chosen.muted, chosen.window, 0.3))
    if not app.styleSheet():
        app.setStyle("Fusion")
    app.setPalette(palette)


def style_widgets() -> None:
    app = _application()
    c = _in_use[0]
    line = blend(c.window, c.faint, 0.6).name()
    chosen = blend(c.paper, c.accent, 0.18).name()
    app.setStyleSheet(f"""
        QToolBar {{ border: none; spacing: 2px; padding: 3px; background: {c.window}; }}
        QToolBar QToolButton {{ border: none; border-radius: 5px; padding: 4px; }}
        QToolBar#layers {{ border: 1px solid {line}; border-radius: 6px; padding: 1px; spacing: 0; }}
        QToolBar#layers QToolButton {{ padding: 0; font-weight: bold; }}
        QToolBar QToolButton:hover {{ background: {line}; }}
        QToolBar QToolButton:checked {{ background: {chosen}; }}
        QToolBar QToolButton::menu-indicator {{ image: none; }}
        QSplitter::handle {{ background: transparent; }}
        QFrame#card {{ background: {c.paper}; border: 1px solid {line}; border-radius: 7px; }}
        QFrame#card QToolBar, QListView#modes {{ background: transparent; }}
        QFrame#card QTabBar::tab:only-one {{ border-bottom-color: transparent; }}
        QListView#modes QScrollBar:vertical {{ background: {c.window}; width: 8px; }}
        QListView#modes QScrollBar::handle {{ background: {c.faint}; border-radius: 4px; min-height: 24px; }}
        QListView#modes QScrollBar::add-line, QListView#modes QScrollBar::sub-line {{ height: 0; }}
        QListView#modes QScrollBar::add-page, QListView#modes QScrollBar::sub-page {{ background: none; }}
        QFrame#switch {{ background: {line}; border-radius: 7px; }}
        QFrame#switch QPushButton {{ border: none; border-radius: 5px; padding: 5px 7px; min-width: 56px;
                                     color: {c.muted}; font-weight: bold; }}
        QFrame#switch QPushButton:checked {{ background: {c.paper}; color: {c.ink}; }}
        QPushButton#link {{ border: none; color: {c.accent}; padding: 4px 2px; }}
        QPushButton#link:hover, QPushButton#link:focus {{ text-decoration: underline; }}
        QFrame[role="right"] {{ background: {blend(c.paper, c.safe, 0.18).name()}; }}
        QTextBrowser {{ border: none; }}
        QStatusBar, QLabel[muted="true"] {{ color: {c.muted}; }}
        QLabel[role="heading"] {{ font-weight: bold; padding-top: 6px; }}
        QFrame[role="error"] {{ background: {blend(c.paper, c.failure, 0.16).name()}; }}
        QFrame[role="caution"] {{ background: {blend(c.paper, c.caution, 0.16).name()}; }}
        QPushButton#run {{ background: {c.accent}; color: {c.paper}; font-weight: bold; border: none;
                           border-radius: 6px; padding: 7px 0; min-width: 96px; }}
        QPushButton#run:hover {{ background: {blend(c.accent, c.ink, 0.2).name()}; }}
        QLabel[role="veil"] {{ background: {faded(c.window, 0.8).name(QColor.NameFormat.HexArgb)}; font-weight: bold; }}
        QCheckBox::indicator:unchecked, QTableView::indicator:unchecked {{
            border: 1px solid {c.muted}; background: {c.paper}; width: 12px; height: 12px; }}
        QMenu {{ border: 1px solid {c.faint}; background: {c.paper}; }}
        QMenu::item:selected {{ background: {chosen}; color: {c.ink}; }}
        QDialogButtonBox {{ dialogbuttonbox-buttons-have-icons: 0; }}
        QListWidget#problems {{ border: none; background: {blend(c.paper, c.caution, 0.1).name()}; }}
        QTableView {{ border: none; gridline-color: {line};
                      selection-background-color: {chosen}; selection-color: {c.ink}; }}
        QHeaderView::section {{ background: {c.paper}; color: {c.muted}; border: none;
                                border-bottom: 1px solid {line}; padding: 3px 6px; }}
        QHeaderView, QTableCornerButton::section {{ background: {c.paper}; border: none; }}
        QTabBar::tab {{ background: transparent; color: {c.muted}; padding: 5px 8px; border: none;
                        border-bottom: 2px solid transparent; }}
        QTabBar::tab:selected {{ color: {c.ink}; border-bottom-color: {c.accent}; }}
        QTabBar {{ qproperty-drawBase: 0; }}
        QTabWidget::pane {{ border: none; }}
    """)
