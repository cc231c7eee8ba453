"""Adding intersections to a layer that may already have some."""

from __future__ import annotations

import errno
import os
from collections.abc import Iterable, Sequence
from contextlib import nullcontext
from itertools import chain

from qgis.core import QgsGeometry, QgsVectorLayer, QgsWkbTypes

from ...engines.common.errors import CapacityError
from ...engines.common.translation import tr
from ...engines.common.values import to_text
from ..storage.connections import SHAPEFILE, file_of, hold_for_writing
from ..storage.geopackage import writing
from ..storage.schema import Record
from .editing import create_intersections
from .intersections import IntersectionLayer
from .reading import hidden_features, read_layer, values_of
from .writing import one_action, require_writable
from .writing.batch import write_failure


def has_points(layer: QgsVectorLayer) -> bool:
    return bool(layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry)


def require_points(layer: QgsVectorLayer) -> None:
    if not has_points(layer):
        message = tr(
            "{layer} is not a layer of points. Choose New Study and copy the layer into it.",
            layer=layer.name(),
        )
        raise CapacityError(message)


def require_addable(layer: QgsVectorLayer) -> None:
    """Refuse a layer to which no intersection can be added on the map."""
    require_writable(layer)
    require_points(layer)


def start_editing(layer: QgsVectorLayer) -> None:
    """Begin an edit session, so that the next change can be undone."""
    require_writable(layer)
    hold_for_writing(layer)
    if not layer.isEditable():
        _require_free_file(layer)
        if not layer.startEditing():
            raise CapacityError(tr("{layer} cannot be edited.", layer=layer.name()))


def _require_free_file(layer: QgsVectorLayer) -> None:
    """QGIS would take edits to a locked or protected file, and fail only on saving them."""
    path = file_of(layer)
    if path is None or not path.is_file():
        return
    parts = (path, path.with_suffix(".dbf")) if layer.storageType() == SHAPEFILE else (path,)
    if any(part.exists() and not os.access(part, os.W_OK) for part in parts):
        raise write_failure(layer, os.strerror(errno.EACCES))
    if layer.storageType() == "GPKG":
        with writing(path):
            pass  # it takes the lock


def numbered(records: Iterable[Record], first: int = 1) -> list[Record]:
    return [
        Record({"int_id": str(number), **record.fields}, record.geometry)
        for number, record in enumerate(records, first)
    ]


#: By study, the highest id given out here. It may so far be only in another layer's unsaved edits.
_issued: dict[object, int] = {}


def next_id(intersections: IntersectionLayer, count: int) -> int:
    """The first of ``count`` ids that the layer, and its study, have never had."""
    layer, study = intersections.layer, intersections.study
    features = chain(read_layer(layer, geometry=False), hidden_features(layer))
    used = {to_text(intersections.columns.value(values_of(f), "int_id")) for f in features}
    used |= study.used_ids() if study else set()
    highest = max((int(text) for text in used if text.isdecimal()), default=0)
    if study:
        key = study.path.resolve(), study.path.stat().st_ino
        highest = max(highest, _issued.get(key, 0))
        if layer.isEditable():
            _issued[key] = highest + count
    return highest + 1


def add_numbered(
    intersections: IntersectionLayer, records: Sequence[Record], title: str
) -> list[int]:
    """Add intersections, numbered on from the highest ``int_id`` that was ever used.

    Returns their feature ids if the layer is being edited.
    """
    layer = intersections.layer
    require_addable(layer)
    fitted = [Record(record.fields, _fitted(record.geometry, layer)) for record in records]
    ids: list[int] = []
    connection = layer.featureAdded.connect(ids.append)
    try:
        # The lock keeps another process from taking the same ids.
        with nullcontext() if layer.isEditable() else one_action(intersections):
            first = next_id(intersections, len(fitted))
            create_intersections(intersections, numbered(fitted, first), title)
    finally:
        layer.featureAdded.disconnect(connection)
    return ids


def _fitted(point: QgsGeometry, layer: QgsVectorLayer) -> QgsGeometry:
    """The point with the parts and dimensions that the layer needs."""
    return point.coerceToType(layer.wkbType())[0]
