"""The coordinates of a model that was never placed on the earth."""

from __future__ import annotations

from qgis.core import QgsCoordinateReferenceSystem

from ...engines.common.units import METERS_PER_FOOT

_WGS_84 = (
    'GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563]],'
    'PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433]]'
)


def has_crs(crs: QgsCoordinateReferenceSystem) -> bool:
    """A GeoPackage gives a layer with no CRS one that is valid, and named "Undefined …"."""
    return bool(crs.isValid()) and not crs.description().startswith("Undefined")


def unplaced_crs(*, metric: bool) -> QgsCoordinateReferenceSystem:
    """No true place, but a unit. The GeoPackage's own is in degrees, which makes nonsense of the
    map's scale, and so hides all that is drawn only at close zoom.

    It is a projection, because QGIS complains of a local CRS that it cannot turn into degrees.
    """
    unit = '"metre",1' if metric else f'"foot",{METERS_PER_FOOT}'
    wkt = f'PROJCS["Undefined place",{_WGS_84},PROJECTION["Transverse_Mercator"],UNIT[{unit}]]'
    return QgsCoordinateReferenceSystem.fromWkt(wkt)
