"""The coordinates of a model that was never placed on the earth."""

from __future__ import annotations

from qgis.core import QgsCoordinateReferenceSystem

from ...engines.common.units import METERS_PER_FOOT


def has_crs(crs: QgsCoordinateReferenceSystem) -> bool:
    """A GeoPackage gives a layer with no CRS one that is valid, and named "Undefined …"."""
    return bool(crs.isValid()) and not crs.description().startswith("Undefined")


def unplaced_crs(*, metric: bool) -> QgsCoordinateReferenceSystem:
    """No place, but a unit. The GeoPackage's own is in degrees, which makes nonsense of the map's
    scale, and so hides all that is drawn only at close zoom.
    """
    unit = '"metre",1' if metric else f'"foot",{METERS_PER_FOOT}'
    axes = 'AXIS["Easting",EAST],AXIS["Northing",NORTH]'
    wkt = f'LOCAL_CS["Undefined Cartesian SRS",UNIT[{unit}],{axes}]'
    return QgsCoordinateReferenceSystem.fromWkt(wkt)
