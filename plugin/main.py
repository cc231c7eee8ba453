"""The object that QGIS loads."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication, QgsProject

from .network.link_keeper import LinkKeepers
from .processing.provider import Provider
from .scenarios import ScenarioSync
from .translation import Translation


class Plugin:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.provider: Provider | None = None
        self.desktop: Any = None
        self._scenarios: Any = None
        self._links: Any = None
        self._translation = Translation()

    def initProcessing(self) -> None:
        if self.provider is None:
            self.provider = Provider()
            QgsApplication.processingRegistry().addProvider(self.provider)
            self._scenarios = ScenarioSync.of(QgsProject.instance())
            self._links = LinkKeepers(QgsProject.instance())

    def initGui(self) -> None:
        from .gui.desktop import Desktop  # qgis_process never loads the widgets

        self.initProcessing()
        self.desktop = Desktop(self.iface)
        self._scenarios.attend(self.desktop.workspace.warn, self.desktop.workspace.run)

    def unload(self) -> None:
        if self.desktop is not None:
            self.desktop.close()
            self.desktop = None
        if self.provider is not None:
            self._links.close()
            self._scenarios.close()
            QgsApplication.processingRegistry().removeProvider(self.provider)
            self.provider = None
        self._translation.remove()
