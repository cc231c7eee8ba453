"""The provider ``intersection_capacity``."""

from __future__ import annotations

from qgis.core import QgsApplication, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..discovery import offered
from ..resources import NAME, PACKAGE, icon, icon_path
from . import algorithms
from .example_model import ExampleModel


class Provider(QgsProcessingProvider):
    def id(self) -> str:
        return PACKAGE

    def name(self) -> str:
        return NAME

    def icon(self) -> QIcon:
        return icon("plugin")

    def svgIconPath(self) -> str:
        return icon_path("plugin")

    def load(self) -> bool:
        """The model's steps are looked up in the registry, so all waits until this is there."""
        QgsApplication.processingRegistry().providerAdded.connect(self._on_added)
        return True

    def _on_added(self, _provider_id: str) -> None:
        QgsApplication.processingRegistry().providerAdded.disconnect(self._on_added)
        self.refreshAlgorithms()

    def loadAlgorithms(self) -> None:
        for algorithm in offered(algorithms, "ALGORITHMS"):
            self.addAlgorithm(algorithm())
        self.addAlgorithm(ExampleModel())
