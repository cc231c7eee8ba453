"""Keeping the layers of one file readable while it is written.

QGIS reads a GeoPackage without locks, and switches it to a write-ahead log when anything first
writes to it. A connection opened before that switch finds no rows after it, and reports nothing.
"""

from __future__ import annotations

from functools import lru_cache
from pathlib import Path

from qgis.core import (
    QgsProject,
    QgsProviderRegistry,
    QgsVectorDataProvider,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QCoreApplication, QThread

from ...engines.common.files import in_use
from ..resources import PACKAGE
from .geopackage import checkpoint, in_transaction

SHAPEFILE = "ESRI Shapefile"
_HELD = f"{PACKAGE}_held"

_CHECKPOINTS = f"{PACKAGE}_checkpoints"


def file_of(layer: QgsVectorLayer) -> Path | None:
    """The file behind a layer, if there is one."""
    return _decoded(layer.providerType(), layer.source())[0]


def table_of(layer: QgsVectorLayer) -> str:
    """The name of a layer's table in its file; empty if its source names none."""
    return _decoded(layer.providerType(), layer.source())[1]


@lru_cache(maxsize=256)
def _decoded(provider: str, source: str) -> tuple[Path | None, str]:
    """Every edit asks many times, and QGIS takes most of a millisecond."""
    parts = QgsProviderRegistry.instance().decodeUri(provider, source)
    return Path(parts["path"]) if parts.get("path") else None, str(parts.get("layerName") or "")


def can_write(layer: QgsVectorLayer) -> bool:
    needed = QgsVectorDataProvider.Capability.ChangeAttributeValues
    usable = layer.isValid() and not layer.readOnly()
    return usable and bool(layer.dataProvider().capabilities() & needed)


def hold_for_writing(layer: QgsVectorLayer) -> None:
    """Make a GeoPackage's switch now, and reconnect its other layers. Call it before a write.

    The layer keeps the log until it is closed, so every write ends with a ``checkpoint``.
    """
    if not (can_write(layer) and layer.storageType() == "GPKG" and _on_main_thread()):
        return
    checkpoint_after_saving(layer)
    provider, path = layer.dataProvider(), file_of(layer)
    if (
        provider.property(_HELD)
        or (path and in_transaction(path))
        or not provider.enterUpdateMode()
    ):
        return
    provider.setProperty(_HELD, True)
    for other in _others_in_file(layer):
        if not other.dataProvider().property(_HELD):
            reconnect(other)


def checkpoint_after_saving(layer: QgsVectorLayer) -> None:
    """From now on, saving the layer's edits leaves them in the GeoPackage, and not in its log."""
    path = file_of(layer)
    if path is not None and not layer.property(_CHECKPOINTS):
        layer.setProperty(_CHECKPOINTS, True)
        layer.afterCommitChanges.connect(lambda: checkpoint(path))


def reconnect(layer: QgsVectorLayer) -> None:
    """Open a layer's source again, without telling those who watch it for changes."""
    provider = layer.dataProvider()
    blocked = provider.blockSignals(True)
    provider.reloadData()
    provider.blockSignals(blocked)


def reload_file(layer: QgsVectorLayer) -> None:
    """Show a change that went past the layer's own connection, in every layer of its file."""
    for each in (layer, *_others_in_file(layer)):
        each.reload()
        each.updateFields()


def require_not_in_project(path: Path) -> None:
    """Refuse to replace a file whose layers would go on showing what it held."""
    for layer in QgsProject.instance().mapLayers().values() if _on_main_thread() else ():
        source = file_of(layer) if layer.providerType() == "ogr" and layer.isValid() else None
        if source is not None and source.resolve() == path.resolve():
            raise in_use(path)


def _others_in_file(layer: QgsVectorLayer) -> list[QgsVectorLayer]:
    """The project's other layers of the same file, but for those being edited."""
    path = file_of(layer) if _on_main_thread() else None
    return [
        other
        for other in (QgsProject.instance().mapLayers().values() if path else ())
        if isinstance(other, QgsVectorLayer) and other is not layer
        if other.isValid() and not other.isEditable() and file_of(other) == path
    ]


def _on_main_thread() -> bool:
    return bool(QThread.currentThread() == QCoreApplication.instance().thread())
