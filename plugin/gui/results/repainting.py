"""Drawing a layer again if it changed while the map was being drawn.

QGIS keeps each layer's last picture. A drawing that began before a change and ends after it puts
its picture of the old values back, and the map then shows those until the user refreshes it.
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QObject

from ...layers.intersections import is_intersection_layer
from ..workspace import Workspace


class Repainter(QObject):
    """For intersections, and for scratch layers such as links, segments and comparisons."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._canvas, self._project = workspace.iface.mapCanvas(), QgsProject.instance()
        self._outrun: set[str] = set()  #: ids of the layers that changed during a drawing
        self._connections = (
            (self._project.layersAdded, self._watch),
            (self._canvas.mapCanvasRefreshed, self._on_drawn),
            (workspace.closing, self._close),
        )
        for signal, slot in self._connections:
            signal.connect(slot)
        self._watch(self._project.mapLayers().values())

    def _watch(self, layers: Iterable[Any]) -> None:
        for layer in layers:  # any of them may yet be given the fields of intersections
            if isinstance(layer, QgsVectorLayer):
                layer.repaintRequested.connect(self._on_request)

    def _on_request(self, deferred: bool = False) -> None:
        if self._canvas.isDrawing() and not deferred:
            self._outrun.add(self.sender().id())

    def _on_drawn(self) -> None:
        layers, self._outrun = map(self._project.mapLayer, self._outrun), set()
        for layer in layers:
            if layer is not None and (
                layer.providerType() == "memory" or is_intersection_layer(layer)
            ):
                layer.triggerRepaint()

    def _close(self) -> None:
        for signal, slot in self._connections:
            signal.disconnect(slot)
        for layer in self._project.mapLayers().values():
            if isinstance(layer, QgsVectorLayer):
                layer.repaintRequested.disconnect(self._on_request)
