"""All that the plugin adds to the QGIS window."""

from __future__ import annotations

from itertools import groupby
from typing import Any

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QAction, QMenu, QToolButton

from ...engines.common.translation import tr
from ..discovery import offered
from ..resources import NAME, PACKAGE, icon
from . import commands
from .command import SUBMENUS, Command, Section
from .editor.dock import Dock
from .results.watcher import Watchers
from .steps.guide import StepGuide
from .steps.page import StepsPage
from .steps.toolbar import StepButtons
from .workspace import Workspace


class Desktop:
    def __init__(self, iface: Any) -> None:
        self.workspace = Workspace(iface)
        self.actions: dict[str, QAction] = {}
        self.tools: dict[str, Any] = {}
        self.menu = QMenu(NAME, iface.mainWindow())
        self.menu.setIcon(icon("plugin"))
        self.toolbar = iface.addToolBar(NAME)
        self.toolbar.setObjectName(PACKAGE)
        ordered = sorted(offered(commands, "COMMANDS"), key=lambda c: (c.section, c.order))
        menus = {}
        for section, own in groupby(ordered, key=lambda command: command.section):
            if section in (Section.EVERYDAY, Section.NETWORK):
                self.menu.addSeparator()
            menu = self.menu.addMenu(tr(SUBMENUS[section])) if section in SUBMENUS else self.menu
            for command in own:
                self._add(command, menu)
            menus[section] = menu
        iface.vectorMenu().addMenu(self.menu)
        self.guide = StepGuide.of(self.workspace)
        self.step_buttons = StepButtons(self.toolbar, self.guide, self.actions, menus)
        self.actions["steps"].setCheckable(True)
        self.guide.changed.connect(self._check_steps)
        self._check_steps()
        steps = StepsPage(self.guide, self.actions, menus)
        self.dock = Dock(self.workspace, self.actions, Watchers(self.workspace), steps)
        iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.dock)

    def close(self) -> None:
        iface = self.workspace.iface
        self.workspace.close()
        for tool in self.tools.values():
            iface.mapCanvas().unsetMapTool(tool)
            tool.deleteLater()
        iface.vectorMenu().removeAction(self.menu.menuAction())
        iface.mainWindow().removeToolBar(self.toolbar)
        iface.removeDockWidget(self.dock)
        for widget in (self.menu, self.toolbar, self.dock):
            widget.setParent(None)
            widget.deleteLater()

    def _check_steps(self) -> None:
        self.actions["steps"].setChecked(self.guide.is_shown)

    def _add(self, command: Command, menu: QMenu) -> None:
        if command.children:
            submenu = menu.addMenu(tr(command.text))
            for child in command.children:
                self._add(child, submenu)
            action = submenu.menuAction()
        else:
            action = menu.addAction(tr(command.text))
            action.triggered.connect(lambda: self._trigger(command))
        action.setObjectName(f"{PACKAGE}_{command.key}")
        self.actions[command.key] = action
        if command.icon:
            action.setIcon(icon(command.icon))
        if command.tool:
            action.setCheckable(True)
            self.tools[command.key] = command.tool(self.workspace)
            self.tools[command.key].setAction(action)
        if command.toolbar:
            self.toolbar.addAction(action)
        if command.toolbar and command.children:
            at_once = QToolButton.ToolButtonPopupMode.InstantPopup
            self.toolbar.widgetForAction(action).setPopupMode(at_once)

    def _trigger(self, command: Command) -> None:
        with self.workspace.reporting():
            if command.tool:
                self.workspace.iface.mapCanvas().setMapTool(self.tools[command.key])
                self.actions[command.key].setChecked(True)
            if command.run:
                command.run(self.workspace)
