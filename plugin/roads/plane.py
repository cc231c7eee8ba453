"""A local plane in meters, so that lengths and bearings mean the same in any CRS."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsGeometry,
    QgsPointXY,
    QgsProject,
    QgsRectangle,
)

from ...engines.common.errors import CapacityError
from ...engines.common.translation import tr
from ..layers.ground import transform_to_degrees

_HIGHEST_LATITUDE = 85


class Plane:
    """Mercator, true to scale near ``center``: north is up everywhere on it.

    With no CRS, coordinates are taken as meters. Make it on the main thread.
    """

    def __init__(self, crs: QgsCoordinateReferenceSystem, center: QgsPointXY, layer: str) -> None:
        self._layer = layer
        self._context = QgsProject.instance().transformContext()
        self.crs = QgsCoordinateReferenceSystem()
        if (to_degrees := transform_to_degrees(crs)) is not None:
            with self.placing():
                at = to_degrees.transform(center)
                if not (abs(at.y()) <= _HIGHEST_LATITUDE and abs(at.x()) <= 360):
                    raise QgsCsException("")
            self.crs = QgsCoordinateReferenceSystem.fromProj(
                f"+proj=merc +lat_ts={at.y():.0f} +lon_0={at.x():.0f} +datum=WGS84 +units=m"
            )

    def transform_from(self, crs: QgsCoordinateReferenceSystem) -> QgsCoordinateTransform:
        return QgsCoordinateTransform(crs, self.crs, self._context)

    def transform_to(self, crs: QgsCoordinateReferenceSystem) -> QgsCoordinateTransform:
        return QgsCoordinateTransform(self.crs, crs, self._context)

    def take(self, geometry: QgsGeometry, transform: QgsCoordinateTransform) -> QgsGeometry:
        """A transformed copy."""
        copy = QgsGeometry(geometry)
        with self.placing():
            copy.transform(transform)
        return copy

    def box_in(self, box: QgsRectangle, crs: QgsCoordinateReferenceSystem) -> QgsRectangle:
        with self.placing():
            return self.transform_to(crs).transformBoundingBox(box)

    @contextmanager
    def placing(self) -> Iterator[None]:
        try:
            yield
        except QgsCsException as error:
            message = tr(
                "The coordinates of {layer} do not fit its CRS, or that of the intersections. Set "
                "the right CRS in each layer's properties.",
                layer=self._layer,
            )
            raise CapacityError(message) from error
