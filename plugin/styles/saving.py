"""Keeping a style with its layer, so that it comes back in any project."""

from __future__ import annotations

from qgis.core import QgsProviderRegistry, QgsVectorLayer

from ...engines.common.errors import CapacityError
from ..compat import save_default_style
from ..resources import NAME, PACKAGE
from ..storage.connections import can_write, file_of, hold_for_writing, table_of
from ..storage.geopackage import Database, checkpoint, writing


def save_style(layer: QgsVectorLayer) -> None:
    """Inside a GeoPackage, or beside another file. A database layer's stays in the project."""
    path = file_of(layer)
    if path is None or not path.is_file() or not can_write(layer):
        return
    if layer.storageType() != "GPKG":
        sidecar = path.with_suffix(".qml")
        if not sidecar.exists() or PACKAGE.encode() in sidecar.read_bytes():  # never a user's own
            layer.saveNamedStyle(str(sidecar))
        return
    hold_for_writing(layer)
    # QGIS 3.22 asks in a message box before it replaces a style of the same name, even with no
    # screen. Its own list of styles can be out of date, so the earlier one is removed in the file.
    try:
        with writing(path) as database:
            database.delete(
                "layer_styles", {"styleName": NAME, "f_table_name": _table_name(layer, database)}
            )
    except CapacityError:  # the style stays in the project
        return
    save_default_style(layer, NAME)
    checkpoint(path)


def _table_name(layer: QgsVectorLayer, database: Database) -> str:
    source = QgsProviderRegistry.instance().decodeUri("ogr", layer.source())
    return str(table_of(layer) or database.dataset.GetLayer(source.get("layerId") or 0).GetName())
