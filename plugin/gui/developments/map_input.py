"""Clicking and typing on the map."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.core import QgsPointXY
from qgis.gui import QgsMapTool
from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtWidgets import QLineEdit

from ....engines.documents.palette import ACCENT, LIGHT


class ClickTool(QgsMapTool):
    """Left clicks go to ``clicked``. A right click or Enter finishes."""

    def __init__(
        self,
        canvas: Any,
        clicked: Callable[[QgsPointXY], None],
        finished: Callable[[], None],
        pressed: Callable[[Any], object],
    ) -> None:
        """Other keys go to ``pressed``."""
        super().__init__(canvas)
        self._clicked, self._finished, self._pressed = clicked, finished, pressed
        self.setCursor(Qt.CursorShape.CrossCursor)

    def canvasReleaseEvent(self, event: Any) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self._clicked(event.mapPoint())
        elif event.button() == Qt.MouseButton.RightButton:
            self._finished()

    def keyPressEvent(self, event: Any) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._finished()
        else:
            self._pressed(event)


class MapBox(QLineEdit):
    """A box on the map for one value. Enter or leaving it takes the value, and Escape does not."""

    def __init__(self, canvas: Any) -> None:
        super().__init__(canvas)
        self._typed: Callable[[str], None] | None = None
        self.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.setFixedWidth(self.fontMetrics().horizontalAdvance("00.0 / 00.0") + 12)
        self.setStyleSheet(
            f"color: {LIGHT.ink}; background: {LIGHT.paper}; border: 2px solid {ACCENT};"
            "border-radius: 5px;"
        )
        self.editingFinished.connect(self.take)
        self.hide()

    def ask(self, at: QPoint, text: str, typed: Callable[[str], None]) -> None:
        self._typed = typed
        self.setText(text)
        self.adjustSize()
        self.move(at - self.rect().center())
        self.show()
        self.setFocus()
        self.selectAll()

    def take(self) -> None:
        typed, self._typed = self._typed, None
        if self.hasFocus():
            self.parentWidget().setFocus()
        self.hide()
        if typed:
            typed(self.text())

    def keyPressEvent(self, event: Any) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self._typed = None
            self.take()
        else:
            super().keyPressEvent(event)
        event.accept()  # the map's tool would finish too
