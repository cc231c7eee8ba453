"""The map tool that picks an intersection."""

from __future__ import annotations

from typing import Any, Callable

from qgis.core import QgsCsException, QgsFeatureRequest, QgsGeometry, QgsPointXY, QgsRectangle
from qgis.gui import QgsMapTool
from qgis.PyQt.QtCore import Qt

from ...layers.intersections import is_intersection_layer
from ..workspace import Workspace

_REACH_MM = 4


class PickTool(QgsMapTool):
    """A click makes the nearest intersection the current one, and then calls ``picked``."""

    def __init__(self, workspace: Workspace, picked: Callable[[], None]) -> None:
        super().__init__(workspace.iface.mapCanvas())
        self._workspace = workspace
        self._picked = picked
        self.setCursor(Qt.CursorShape.PointingHandCursor)

    def canvasReleaseEvent(self, event: Any) -> None:
        if event.button() != Qt.MouseButton.LeftButton:
            return
        layers = sorted(
            self.canvas().layers(), key=lambda layer: layer is not self._workspace.layer
        )
        for layer in filter(is_intersection_layer, layers):
            feature_id = self._nearest(layer, event.mapPoint())
            if feature_id is not None:
                with self._workspace.reporting():
                    self._workspace.use(layer, feature_id)
                    self._picked()
                return

    def _nearest(self, layer: Any, point: QgsPointXY) -> int | None:
        settings = self.canvas().mapSettings()
        reach = _REACH_MM / 25.4 * settings.outputDpi() * settings.mapUnitsPerPixel()
        try:
            box = self.toLayerCoordinates(
                layer, QgsRectangle.fromCenterAndSize(point, 2 * reach, 2 * reach)
            )
        except QgsCsException:
            return None
        center = QgsGeometry.fromPointXY(box.center())
        near = layer.getFeatures(QgsFeatureRequest(box).setNoAttributes())
        nearest = min(near, key=lambda feature: feature.geometry().distance(center), default=None)
        return None if nearest is None else int(nearest.id())
