"""Bringing a layer into view."""

from __future__ import annotations

from contextlib import suppress

from qgis.core import QgsCsException, QgsPointXY, QgsRectangle, QgsUnitTypes, QgsVectorLayer
from qgis.gui import QgsMapCanvas

_MARGIN = 1.5
_FIRST_VIEW_METERS = 2000


def frame(canvas: QgsMapCanvas, layer: QgsVectorLayer) -> None:
    """A new project's map has no scale and draws nothing, so it gets one even if it is empty."""
    if layer.featureCount() and not layer.extent().isNull():
        extent = QgsRectangle(canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent()))
        extent.scale(_MARGIN)
        canvas.setExtent(extent)
    elif canvas.extent().isEmpty():
        crs = canvas.mapSettings().destinationCrs()
        units = (crs if crs.isValid() else layer.crs()).mapUnits()
        meter = QgsUnitTypes.fromUnitToUnitFactor(QgsUnitTypes.DistanceUnit.DistanceMeters, units)
        size = _FIRST_VIEW_METERS * meter
        canvas.setExtent(QgsRectangle.fromCenterAndSize(QgsPointXY(0, 0), size, size))
    canvas.refresh()


def bring_into_view(canvas: QgsMapCanvas, layer: QgsVectorLayer, feature_id: int) -> None:
    """The map moves only if the intersection is not on it."""
    geometry = layer.getFeature(feature_id).geometry()
    if geometry.isEmpty():
        return
    with suppress(QgsCsException):
        point = canvas.mapSettings().layerToMapCoordinates(layer, geometry.boundingBox().center())
        if not canvas.extent().contains(point):
            canvas.setCenter(point)
            canvas.refresh()
