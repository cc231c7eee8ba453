"""The box in which one field is typed."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.PyQt.QtCore import QEvent, QSize, Qt, pyqtSignal
from qgis.PyQt.QtGui import QKeySequence
from qgis.PyQt.QtWidgets import QApplication, QLineEdit, QMenu, QSizePolicy

from ....engines.common.translation import tr
from ....engines.documents.palette import Theme
from .editor_state import FieldState

_KEY = QKeySequence.StandardKey
_STEPS = {Qt.Key.Key_Up: "up", Qt.Key.Key_Down: "down"}
_ENTER = (Qt.Key.Key_Return, Qt.Key.Key_Enter)


class Cell(QLineEdit):
    """Leaving it or pressing Enter offers its text. Escape takes back what was typed."""

    entered = pyqtSignal(str)
    pasted = pyqtSignal(str)  #: several cells of a spreadsheet
    stepped = pyqtSignal(str)  #: "up", "down" or "next"
    focused = pyqtSignal()
    escaped = pyqtSignal()
    hovered = pyqtSignal()  #: its tooltip is about to show

    def __init__(self, field: str, choices: Sequence[str] = (), *, numeric: bool = False) -> None:
        super().__init__()
        self.field = field
        self.choices = tuple(choices)
        self.state = FieldState("")
        #: It holds text that was refused, which stays until it is corrected or taken back.
        self.refused = False
        self._look = ""
        self.setObjectName(field)
        self.setAccessibleName(field)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        if numeric:
            self.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)

    def show_state(self, state: FieldState, theme: Theme, *, faulty: bool) -> None:
        self.state = state
        if not (self.isModified() or self.refused) and self.text() != state.text:
            self.setText(state.text)
            self.setCursorPosition(0)
            if self.hasFocus():
                self.selectAll()
        self.setPlaceholderText(state.placeholder)
        look = {
            "guessed": f"border: 1px dashed {theme.faint}; background-color: {theme.warning};",
            "own": f"border: 1px solid {theme.faint}; background-color: {theme.critical};",
        }.get(state.mark, "")
        look = look and f"{look} color: {theme.ink};"
        look = f"border: 2px solid {theme.error};" if faulty or self.refused else look
        if look != self._look:
            self._look = look
            self.setStyleSheet(f"QLineEdit {{ {look} }}" if look else "")

    def take_back(self) -> None:
        self.refused = False
        self.setText(self.state.text)

    def offer(self) -> None:
        if self.isModified():
            self.setModified(False)
            self.entered.emit(self.text())

    def sizeHint(self) -> QSize:
        return QSize(super().sizeHint().width(), self.fontMetrics().height() + 7)

    def minimumSizeHint(self) -> QSize:
        return QSize(0, self.sizeHint().height())

    def event(self, event: Any) -> bool:
        if event.type() == QEvent.Type.ToolTip:
            self.hovered.emit()
        if event.type() == QEvent.Type.ShortcutOverride and self._is_for_the_layer(event):
            event.ignore()
            return True
        return bool(super().event(event))

    def keyPressEvent(self, event: Any) -> None:
        if self._is_for_the_layer(event):
            event.ignore()
        elif event.key() in _ENTER:
            self.offer()
            if not self.refused:
                self.stepped.emit("next")
        elif event.key() == Qt.Key.Key_Escape:
            self.take_back()
            self.escaped.emit()
        elif event.key() == Qt.Key.Key_Space and self.choices and not self.isModified():
            self._open_choices()
        elif event.key() in _STEPS:
            self.stepped.emit(_STEPS[event.key()])
        elif event.matches(_KEY.Paste) and self._is_block(QApplication.clipboard().text()):
            self.pasted.emit(QApplication.clipboard().text())
        else:
            super().keyPressEvent(event)

    def focusInEvent(self, event: Any) -> None:
        super().focusInEvent(event)
        self.focused.emit()

    def focusOutEvent(self, event: Any) -> None:
        super().focusOutEvent(event)
        if event.reason() != Qt.FocusReason.PopupFocusReason:
            self.offer()

    def mouseReleaseEvent(self, event: Any) -> None:
        super().mouseReleaseEvent(event)
        if event.button() == Qt.MouseButton.LeftButton and not self.isModified():
            self.selectAll()
            if self.choices:
                self._open_choices()

    def _open_choices(self) -> None:
        if self.isReadOnly():
            return
        menu = QMenu(self)
        for choice in (*self.choices, ""):
            action = menu.addAction(choice or tr("Default"))
            action.setCheckable(True)
            action.setChecked(choice == self.state.text)
            action.setData(choice)
        menu.triggered.connect(self._choose)
        menu.aboutToHide.connect(menu.deleteLater)
        menu.popup(self.mapToGlobal(self.rect().bottomLeft()))

    def _choose(self, action: Any) -> None:
        self.setText(action.data())
        self.entered.emit(action.data())

    def _is_for_the_layer(self, event: Any) -> bool:
        """Undo and redo belong to the layer, unless something has just been typed."""
        return not self.isModified() and (event.matches(_KEY.Undo) or event.matches(_KEY.Redo))

    def _is_block(self, text: str) -> bool:
        return not self.isReadOnly() and ("\t" in text or "\n" in text.strip())
