"""The steps as buttons on the toolbar."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial

from qgis.PyQt.QtCore import QObject, Qt
from qgis.PyQt.QtWidgets import QAction, QMenu, QToolBar, QToolButton

from ....engines.common.translation import tr
from ....engines.documents.markup import element
from ..command import STEPS, Section
from .badges import badge
from .guide import StepGuide


class StepButtons(QObject):
    """A button takes its step further, and its arrow opens all the commands of the step."""

    def __init__(
        self,
        toolbar: QToolBar,
        guide: StepGuide,
        actions: Mapping[str, QAction],
        menus: Mapping[Section, QMenu],
    ) -> None:
        super().__init__(toolbar)
        self._toolbar, self._guide, self._actions = toolbar, guide, actions
        self.buttons: dict[Section, QToolButton] = {}
        self._places = []
        for step, title in STEPS.items():
            button = self.buttons[step] = QToolButton(toolbar)
            button.setText(tr(title))
            button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
            button.setPopupMode(QToolButton.ToolButtonPopupMode.MenuButtonPopup)
            button.setAutoRaise(True)
            button.setMenu(menus[step])
            button.clicked.connect(partial(self._take, step))
            self._places.append(toolbar.addWidget(button))
        guide.changed.connect(self._show)
        self._show()

    def _show(self) -> None:
        guide, appears = self._guide, not self._places[0].isVisible()
        for place in self._places:
            place.setVisible(bool(guide.statuses))
        for step, status in guide.statuses.items():
            button = self.buttons[step]
            button.setIcon(badge(guide, step))
            button.setToolTip(element("p", status.text))
            button.setAccessibleDescription(status.text)
            font = button.font()
            font.setBold(step is guide.next_step)
            button.setFont(font)
        if appears and guide.statuses:
            self._make_room()

    def _make_room(self) -> None:
        """At the end of a full row of toolbars, the steps would be out of sight."""
        toolbar, window = self._toolbar, self._toolbar.parentWidget()
        if toolbar.isVisible() and toolbar.x() + toolbar.sizeHint().width() > window.width():
            window.insertToolBarBreak(toolbar)

    def _take(self, step: Section, *_: object) -> None:
        self._guide.refresh()
        commands = self._guide.statuses[step].commands
        if commands:
            self._actions[commands[0]].trigger()
        else:
            self.buttons[step].showMenu()
