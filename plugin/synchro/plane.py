"""A layer's places as the flat coordinates that other traffic programs need."""

from __future__ import annotations

import math
from collections.abc import Mapping
from contextlib import suppress

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsGeometry,
    QgsPointXY,
    QgsProject,
    QgsUnitTypes,
)

from ...engines.common.units import METERS_PER_FOOT
from ..layers.ground import transform_to_degrees
from .placement import utm_zone

_TRUE_TO_SCALE = 0.005
_STEP = 100.0


class ModelPlane:
    """The layer's own CRS if that is true to scale, and otherwise the UTM zone.

    With no CRS, coordinates are taken to be in the study's unit of length.
    """

    def __init__(
        self, places: Mapping[str, str], crs: QgsCoordinateReferenceSystem, metric: bool
    ) -> None:
        """``places`` are WKT by ``int_id``."""
        centers = {key: QgsGeometry.fromWkt(place).centroid() for key, place in places.items()}
        points = {key: at.asPoint() for key, at in centers.items() if not at.isEmpty()}
        self._to_plane = self._to_layer = QgsCoordinateTransform()
        self._feet = 1 / METERS_PER_FOOT if metric else 1.0
        if points and (to_degrees := transform_to_degrees(crs)) is not None:
            with suppress(QgsCsException):  # then its coordinates are not in that CRS
                near = next(iter(points.values()))
                self._choose(crs, near, to_degrees.transform(near))
        #: x + iy in feet.
        self.positions: dict[str, complex] = {}
        for key, point in points.items():
            with suppress(QgsCsException):
                at = self._to_plane.transform(point)
                self.positions[key] = complex(at.x(), at.y()) * self._feet

    def place(self, at: complex) -> str:
        """A position as WKT in the layer's CRS."""
        point = QgsPointXY(at.real / self._feet, at.imag / self._feet)
        return str(QgsGeometry.fromPointXY(self._to_layer.transform(point)).asWkt())

    def _choose(self, crs: QgsCoordinateReferenceSystem, near: QgsPointXY, at: QgsPointXY) -> None:
        """``at`` is the point ``near`` in degrees."""
        context = QgsProject.instance().transformContext()
        to_utm = QgsCoordinateTransform(crs, utm_zone(at.x(), at.y()), context)
        if not crs.isGeographic():
            units = QgsUnitTypes.DistanceUnit.DistanceMeters
            meters = QgsUnitTypes.fromUnitToUnitFactor(crs.mapUnits(), units)
            ends = (QgsPointXY(near.x() + _STEP, near.y()), QgsPointXY(near.x(), near.y() + _STEP))
            lengths = (to_utm.transform(near).distance(to_utm.transform(end)) for end in ends)
            if all(math.isclose(each, _STEP * meters, rel_tol=_TRUE_TO_SCALE) for each in lengths):
                self._feet = meters / METERS_PER_FOOT
                return
        self._to_plane, self._feet = to_utm, 1 / METERS_PER_FOOT
        self._to_layer = QgsCoordinateTransform(to_utm.destinationCrs(), crs, context)
