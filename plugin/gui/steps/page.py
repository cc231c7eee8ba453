"""The steps as a page of the dock."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial
from typing import Any

from qgis.PyQt.QtCore import QEvent, QSize, Qt
from qgis.PyQt.QtWidgets import (
    QAction,
    QFrame,
    QGridLayout,
    QMenu,
    QPushButton,
    QScrollArea,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from ....engines.common.translation import tr
from ..command import STEPS, Section
from ..forms import plain_label, theme_of
from .badges import badge
from .guide import StepGuide

_MOST_BUTTONS = 2


class StepRow(QFrame):
    def __init__(self, title: str, menu: QMenu) -> None:
        super().__init__()
        self.setObjectName("step")
        side = self.fontMetrics().height() * 3 // 2
        self.heading, self.more = QToolButton(self), QToolButton(self)
        self.heading.setText(f" {title}")
        self.heading.setIconSize(QSize(side, side))
        self.heading.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.heading.setStyleSheet("font-weight: bold; border: none; background: transparent;")
        self.more.setText(tr("More"))
        self.more.setAutoRaise(True)
        self.more.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        self.more.setMenu(menu)
        self.text = plain_label(self)
        self.buttons = [QPushButton(self) for _ in range(_MOST_BUTTONS)]
        grid = QGridLayout(self)
        grid.setContentsMargins(4, 3, 6, 5)
        grid.setHorizontalSpacing(0)
        grid.setVerticalSpacing(2)
        grid.setColumnMinimumWidth(0, side + 8)
        grid.setColumnStretch(1, 1)
        grid.addWidget(self.heading, 0, 0, 1, 2, Qt.AlignmentFlag.AlignLeft)
        grid.addWidget(self.more, 0, 2)
        for row, widget in enumerate((self.text, *self.buttons), 1):
            grid.addWidget(widget, row, 1, 1, 2)


class StepsPage(QScrollArea):
    """The next step is open and shows its buttons. A click on another heading opens that one."""

    def __init__(
        self, guide: StepGuide, actions: Mapping[str, QAction], menus: Mapping[Section, QMenu]
    ) -> None:
        super().__init__()
        self._guide, self._actions = guide, actions
        self._opened: Section | None = None
        self.rows = {step: StepRow(tr(title), menus[step]) for step, title in STEPS.items()}
        body = QWidget()
        layout = QVBoxLayout(body)
        layout.setContentsMargins(0, 2, 0, 0)
        layout.setSpacing(0)
        for step, row in self.rows.items():
            layout.addWidget(row)
            row.heading.clicked.connect(partial(self._open, step))
            for at, button in enumerate(row.buttons):
                button.clicked.connect(partial(self._take, step, at))
        layout.addStretch()
        self.setWidget(body)
        self.setWidgetResizable(True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        guide.changed.connect(self._open_next)

    def showEvent(self, event: Any) -> None:
        super().showEvent(event)
        self._open_next()

    def changeEvent(self, event: Any) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange and self.widget():
            self._open(self._opened)

    def _open_next(self) -> None:
        self._open(self._guide.next_step or Section.OUTPUT)

    def _open(self, opened: Section | None, *_: Any) -> None:
        self._opened, theme = opened, theme_of(self)
        for step, status in self._guide.statuses.items():
            row, is_open = self.rows[step], step is opened
            fill = "rgba(31, 111, 208, 30)" if is_open else "transparent"
            row.setStyleSheet(f"QFrame#step {{ background: {fill}; border-radius: 6px; }}")
            row.heading.setIcon(badge(self._guide, step))
            row.text.setText(status.text)
            color = "" if is_open else f"color: {theme.faint};"
            row.text.setStyleSheet(f"background: transparent; {color}")
            row.more.setVisible(is_open)
            actions = [self._actions[key] for key in status.commands if is_open]
            for at, button in enumerate(row.buttons):
                button.setVisible(at < len(actions))
            for button, action in zip(row.buttons, actions):
                button.setText(action.text())
                button.setIcon(action.icon())

    def _take(self, step: Section, at: int, *_: Any) -> None:
        self._actions[self._guide.statuses[step].commands[at]].trigger()
