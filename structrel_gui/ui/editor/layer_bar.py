"""The buttons that choose what is drawn over the structure. The model and the results each keep their own choice."""

from collections.abc import Collection
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import QObject, QSettings, Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QToolBar

from ..drawing.overlays.layers import DIAGRAMS, Layer
from ..drawing.structure.scenes import scene_type
from ..widgets.parts import action
from ..widgets.translation import tr
from .canvas import Canvas


class _Button(NamedTuple):
    letter: str
    name: str
    shortcut: str


_BUTTONS = {
    Layer.BETA: _Button("β", "Each element's β", "Alt+1"),
    Layer.AXIAL_FORCE: _Button("N", "Axial force", "Alt+2"),
    Layer.SHEAR_FORCE: _Button("V", "Shear force", "Alt+3"),
    Layer.MOMENT: _Button("M", "Bending moment", "Alt+4"),
    Layer.SHAPE: _Button("δ", "Deflected shape", "Alt+5"),
    Layer.REACTIONS: _Button("R", "Reactions", "Alt+6"),
}


class Layers(QObject):
    """One set of actions, which act on the canvas that is in front."""

    changed = Signal()

    def __init__(self, editor: Canvas, settings: QSettings) -> None:
        super().__init__(editor)
        self._editor = editor
        self._in_front = editor
        self._settings = settings
        self._withholds_betas = False
        self._keys: dict[Canvas, str] = {}
        self._chosen: dict[Canvas, set[Layer]] = {}
        self.toggles = {layer: self._toggle_for(layer) for layer in Layer}
        self._add(editor, "layers", Layer.BETA)
        self._refresh()
        editor.live_changed.connect(self._refresh)

    def add_results(self, canvas: Canvas) -> None:
        self._add(canvas, "result layers", Layer.MOMENT)

    def bar(self) -> QToolBar:
        bar = QToolBar()
        bar.setObjectName("layers")
        for toggle in self.toggles.values():
            bar.addAction(toggle)
            bar.widgetForAction(toggle).setFixedSize(26, 22)
        return bar

    def follow(self, canvas: Canvas) -> None:
        self._in_front = canvas
        if canvas is not self._editor:
            self._show_on(canvas)
        self._refresh()
        self.changed.emit()

    def withhold_betas(self, withheld: bool) -> None:
        self._withholds_betas = withheld
        self._show_on(self._editor)

    def _add(self, canvas: Canvas, key: str, default: Layer) -> None:
        """With the layers that the settings keep under this key."""
        names = str(self._settings.value(key, default.value)).split()
        self._keys[canvas] = key
        self._chosen[canvas] = {layer for layer in Layer if layer in names}
        self._show_on(canvas)

    def _toggle_for(self, layer: Layer) -> QAction:
        button = _BUTTONS[layer]
        toggle = action(self, button.name, partial(self._toggled, layer), button.shortcut)
        toggle.setCheckable(True)
        toggle.setIconText(tr(button.letter))
        return toggle

    def _toggled(self, layer: Layer) -> None:
        chosen = self._chosen[self._in_front]
        if layer in chosen:
            chosen.remove(layer)
        else:
            chosen.difference_update(DIAGRAMS if layer in DIAGRAMS else ())
            chosen.add(layer)
        self._settings.setValue(self._keys[self._in_front], " ".join(sorted(chosen)))
        self._show_on(self._in_front)
        self._refresh()
        self.changed.emit()

    def _show_on(self, canvas: Canvas) -> None:
        layers = self._chosen[canvas] - ({Layer.BETA} if self._withholds_betas else set())
        canvas.show_layers(layers if canvas is self._editor else layers.intersection(self._possible()))

    def _possible(self) -> Collection[Layer]:
        """A button that is lit is always shown, so one that could show nothing cannot be lit."""
        model = self._editor.document.model
        if not scene_type(model).has_live_response:
            return ()
        possible = set(Layer)
        if self._withholds_betas:
            possible.remove(Layer.BETA)
        if model.is_spatial:
            possible.remove(Layer.REACTIONS)
        if model.members and all(member.type == "bar" for member in model.members):
            possible -= {Layer.SHEAR_FORCE, Layer.MOMENT}
        return possible

    def _refresh(self) -> None:
        possible = self._possible()
        for layer, toggle in self.toggles.items():
            toggle.setEnabled(layer in possible)
            toggle.setChecked(layer in possible and layer in self._chosen[self._in_front])
        # The results always colour the elements by their β.
        self.toggles[Layer.BETA].setVisible(self._in_front is self._editor)
