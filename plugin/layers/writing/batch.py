"""Writing to a layer that is not being edited: all of the batch or none of it.

QGIS's own batch call cannot be canceled, rewrites a Shapefile in place, and in a GeoPackage goes
on after a failed row. So files are written through OGR, and PostgreSQL in a transaction.
"""

from __future__ import annotations

import codecs
import shutil
import sys
from collections.abc import Iterable, Mapping, Sequence
from itertools import islice, zip_longest
from pathlib import Path
from typing import Any, NamedTuple

from osgeo import gdal, ogr
from qgis.core import (
    QgsFeature,
    QgsField,
    QgsFields,
    QgsProviderRegistry,
    QgsTransaction,
    QgsVectorLayer,
)
from qgis.PyQt import sip

from ....engines.common.errors import CapacityError
from ....engines.common.files import replacing
from ....engines.common.progress import Feedback, tracked
from ....engines.common.translation import tr
from ...compat import is_whole
from ...storage.connections import SHAPEFILE, file_of, reload_file
from ...storage.datasets import check, opened
from ...storage.geopackage import writing
from ...storage.schema import Record

_FLAT_FILES = {SHAPEFILE: ".dbf", "CSV": ".csv"}
_ROWS_PER_CALL = 200


class Batch(NamedTuple):
    new_fields: Sequence[QgsField]
    rows: Mapping[int, Mapping[str, Any]]  #: feature id, then the layer's field name, then value
    feedback: Feedback | None = None
    added: Sequence[Record] = ()  #: new features, by the layer's field names


def write_batch(layer: QgsVectorLayer, batch: Batch) -> None:
    path, storage = file_of(layer), layer.storageType()
    on_disk = layer.providerType() == "ogr" and path is not None and path.is_file()
    if path and on_disk and storage == "GPKG":
        _write_geopackage(layer, path, batch)
    elif batch.added:
        if batch.new_fields:
            write_batch(layer, batch._replace(added=()))
        provider = layer.dataProvider()
        if not provider.addFeatures(new_features(layer, provider.fields(), batch.added))[0]:
            raise write_failure(layer)
    elif path and on_disk and (table := _flat_table(path, storage)):
        _write_flat_file(layer, table, batch)
    elif layer.providerType() == "postgres":
        _write_in_transaction(layer, batch)
    else:
        _write_by_provider(layer, batch._replace(feedback=None), max(1, len(batch.rows)))


def write_failure(layer: QgsVectorLayer, cause: str = "") -> CapacityError:
    message = tr(
        "{layer} could not be changed. Check that it is not read-only or in use by another "
        "program, and that the disk has room.",
        layer=layer.name(),
    )
    cause = cause or next(iter(layer.dataProvider().errors()), "")
    return CapacityError(f"{message} ({' '.join(cause.split())})" if cause else message)


def new_features(
    layer: QgsVectorLayer, fields: QgsFields, records: Iterable[Record]
) -> list[QgsFeature]:
    """Empty fields are left unset, so that a database gives them their defaults."""
    features = []
    for values, geometry in records:
        feature = QgsFeature(fields)
        for name, value in values.items():
            if value is not None:
                feature[name] = value
        if geometry is not None and layer.isSpatial():
            feature.setGeometry(geometry)
        features.append(feature)
    return features


def _write_geopackage(layer: QgsVectorLayer, path: Path, batch: Batch) -> None:
    """It joins the transaction of a larger action, if one is under way."""
    source = QgsProviderRegistry.instance().decodeUri("ogr", layer.source())
    with writing(path) as database:
        table = database.dataset.GetLayer(source.get("layerName") or source.get("layerId") or 0)
        check(table is None)
        _update(table, batch)
        for values, geometry in batch.added:
            feature = ogr.Feature(table.GetLayerDefn())
            _set_values(feature, values, "UTF-8")
            if geometry is not None and layer.isSpatial():
                feature.SetGeometry(ogr.CreateGeometryFromWkb(bytes(geometry.asWkb())))
            check(table.CreateFeature(feature))
        if batch.new_fields or batch.added:
            database.after_commit.append(lambda: reload_file(layer))


def _flat_table(path: Path, storage: str) -> Path | None:
    """The file that holds the attributes of a Shapefile or a CSV layer."""
    suffix = _FLAT_FILES.get(storage)
    names = (path.with_suffix(suffix), path.with_suffix(suffix.upper())) if suffix else ()
    return next((name.resolve() for name in names if name.is_file()), None)


def _write_flat_file(layer: QgsVectorLayer, table: Path, batch: Batch) -> None:
    """Change a copy, which takes the file's place once it has been read back."""
    driver, encoding = layer.storageType(), _encoding_of(layer)
    # GDAL recodes a Shapefile's text, and leaves a CSV file's to the caller.
    options = [f"ENCODING={encoding}"] if driver == SHAPEFILE else []
    with replacing(table, in_place_if_open=True) as scratch:
        shutil.copy(table, scratch)
        with opened(scratch, gdal.OF_UPDATE, driver, options) as dataset:
            _update(dataset.GetLayer(0), batch, "UTF-8" if options else encoding)
            check(dataset.GetLayer(0).SyncToDisk())
        del dataset  # closes the file
        with (
            opened(table, gdal.OF_READONLY, driver, options) as before,
            opened(scratch, gdal.OF_READONLY, driver, options) as after,
        ):
            _read_back(before.GetLayer(0), after.GetLayer(0), batch, layer)
        del before, after
    reload_file(layer)


def _encoding_of(layer: QgsVectorLayer) -> str:
    name = str(layer.dataProvider().encoding())
    try:
        codecs.lookup(name)
    except LookupError:  # "System", which on Windows is not UTF-8
        return "mbcs" if sys.platform == "win32" else "UTF-8"
    return name


def _update(table: Any, batch: Batch, encoding: str = "UTF-8") -> None:
    for field in tracked(batch.new_fields, len(batch.new_fields), batch.feedback):
        if table.GetLayerDefn().GetFieldIndex(field.name()) < 0:  # not added earlier in the action
            check(table.CreateField(field_definition(field)))
    for fid, row in tracked(batch.rows.items(), len(batch.rows), batch.feedback):
        feature = table.GetFeature(fid)
        check(feature is None)
        _set_values(feature, row, encoding)
        check(table.SetFeature(feature))


def _set_values(feature: Any, values: Mapping[str, Any], encoding: str) -> None:
    for name, value in values.items():
        at = feature.GetFieldIndex(name)
        check(at < 0, name)
        if value is None:
            feature.SetFieldNull(at)
        elif isinstance(value, str) and encoding != "UTF-8":
            feature.SetFieldBinaryFromHexString(at, value.encode(encoding, "replace").hex())
        else:
            feature.SetField(at, value)


def field_definition(field: QgsField) -> Any:
    number = ogr.OFTInteger if is_whole(field) else ogr.OFTReal
    definition = ogr.FieldDefn(field.name(), number if field.isNumeric() else ogr.OFTString)
    definition.SetWidth(field.length())
    definition.SetPrecision(field.precision())
    return definition


def _read_back(before: Any, after: Any, batch: Batch, layer: QgsVectorLayer) -> None:
    """These drivers do not report every failed write, so compare the copy with the original."""
    names = [field.name for field in before.schema]
    for old, new in tracked(zip_longest(before, after), len(before), batch.feedback):
        row = batch.rows.get(old.GetFID(), {}) if old is not None else {}
        if (
            old is None
            or new is None
            or any(value not in (None, "") and not _text(new, name) for name, value in row.items())
            or any(_text(old, at) != _text(new, at) for at, n in enumerate(names) if n not in row)
        ):
            raise write_failure(layer)


def _text(feature: Any, field: int | str) -> str:
    return str(feature.GetFieldAsString(field))


def _write_in_transaction(layer: QgsVectorLayer, batch: Batch) -> None:
    session = QgsTransaction.create({layer})
    if session is None:
        raise write_failure(layer)
    try:
        done, cause = session.begin()
        if done:
            _write_by_provider(layer, batch, _ROWS_PER_CALL)
            done, cause = session.commit()
        if not done:
            raise write_failure(layer, cause)
    except BaseException:
        session.rollback()
        sip.delete(session)
        if batch.new_fields:  # nothing less makes the layer forget them
            layer.setDataSource(layer.source(), layer.name(), layer.providerType())
        raise
    sip.delete(session)


def _write_by_provider(layer: QgsVectorLayer, batch: Batch, rows_per_call: int) -> None:
    provider = layer.dataProvider()
    provider.clearErrors()
    if batch.new_fields:
        added = provider.addAttributes(batch.new_fields)
        layer.updateFields()
        if not added:
            raise write_failure(layer)
    position = {name: at for at, name in enumerate(provider.fields().names())}
    if any(field.name() not in position for field in batch.new_fields):
        raise write_failure(layer)
    rows = tracked(batch.rows.items(), len(batch.rows), batch.feedback)
    while part := {
        fid: {position[name]: value for name, value in row.items()}
        for fid, row in islice(rows, rows_per_call)
    }:
        if not provider.changeAttributeValues(part) or provider.hasErrors():
            raise write_failure(layer)
