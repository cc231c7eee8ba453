"""The box at the top of the panel that says what comes next, and offers to do it."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

from qgis.PyQt.QtWidgets import QAbstractButton, QFrame, QPushButton, QVBoxLayout

from ....engines.documents.palette import ACCENT
from ..forms import plain_label, theme_of
from .widgets import row_of


class NextStepBox(QFrame):
    """Its buttons stand in for others, which may be on a page that is not shown."""

    def __init__(self) -> None:
        super().__init__()
        self.setObjectName("guide")
        self.text = plain_label(self)
        self.buttons = QPushButton(self), QPushButton(self)
        self._offered: Sequence[QAbstractButton] = ()
        for at, button in enumerate(self.buttons):
            button.clicked.connect(partial(self._press, at))
        layout = QVBoxLayout(self)
        layout.setContentsMargins(10, 5, 6, 5)
        layout.setSpacing(4)
        layout.addWidget(self.text)
        layout.addLayout(row_of(*self.buttons))

    def present(self, text: str, offered: Sequence[QAbstractButton] = ()) -> None:
        theme, self._offered = theme_of(self), offered
        style = (
            f"#guide {{ background: {theme.paper}; border-left: 4px solid {ACCENT}; }}"
            f"QLabel {{ color: {theme.ink}; background: transparent; }}"
        )
        if style != self.styleSheet():
            self.setStyleSheet(style)
        self.text.setText(text)
        self.setVisible(bool(text))
        for at, button in enumerate(self.buttons):
            button.setVisible(at < len(offered))
            button.setText(offered[at].text() if at < len(offered) else "")

    def _press(self, at: int, _checked: bool = False) -> None:
        self._offered[at].click()
