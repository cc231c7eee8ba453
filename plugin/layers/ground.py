"""Positions on the ground, so that lengths and bearings mean the same in any CRS."""

from __future__ import annotations

import math
from collections.abc import Mapping

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsGeometry,
    QgsProject,
)

from ...engines.common.units import METERS_PER_FOOT
from ...engines.network.shapes import Position
from ..storage.crs import has_crs

_EQUATORIAL_RADIUS = 6_378_137.0 / METERS_PER_FOOT
_ECCENTRICITY_SQUARED = 0.00669438


def transform_to_degrees(crs: QgsCoordinateReferenceSystem) -> QgsCoordinateTransform | None:
    """To longitude and latitude, by which every plane is chosen; None if there is no CRS."""
    if not has_crs(crs):
        return None
    degrees = QgsCoordinateReferenceSystem("EPSG:4326")
    return QgsCoordinateTransform(crs, degrees, QgsProject.instance().transformContext())


class Ground:
    """Make it on the main thread, and use it on any."""

    def __init__(self, crs: QgsCoordinateReferenceSystem) -> None:
        self.crs, self._to_degrees = crs, transform_to_degrees(crs)
        self._known: dict[str, Position | None] = {}

    def positions(self, places: Mapping[str, str]) -> dict[str, Position]:
        """Feet east and north for places in WKT; none with no CRS, since the unit is unknown."""
        found = {key: at for key, place in places.items() if (at := self._degrees(place))}
        if not found:
            return {}
        longitude, latitude = next(iter(found.values()))
        middle = sum(at[1] for at in found.values()) / len(found)
        squeeze = 1 - _ECCENTRICITY_SQUARED * math.sin(math.radians(middle)) ** 2
        east = math.radians(_EQUATORIAL_RADIUS / math.sqrt(squeeze))
        north = east * (1 - _ECCENTRICITY_SQUARED) / squeeze
        east *= math.cos(math.radians(middle))
        return {
            key: (((x - longitude + 180) % 360 - 180) * east, (y - latitude) * north)
            for key, (x, y) in found.items()
        }

    def _degrees(self, place: str) -> Position | None:
        if place not in self._known:
            self._known[place] = None
            center = QgsGeometry.fromWkt(place).centroid()
            if self._to_degrees is not None and not center.isEmpty():
                try:
                    point = self._to_degrees.transform(center.asPoint())
                except QgsCsException:
                    return None
                if abs(point.y()) <= 90:
                    self._known[place] = point.x(), point.y()
        return self._known[place]
