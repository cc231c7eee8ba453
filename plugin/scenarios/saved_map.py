"""A scenario's layer in a saved project.

A memory layer is saved without its features. So saving a project copies each scenario's layer
into a table of the study, and has the project point there. QGIS then finds the study as it finds
any file, even after both were moved, and shows the map without the plugin. With the plugin, the
layer becomes a live view again as soon as it is loaded.
"""

from __future__ import annotations

import hashlib
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from osgeo import ogr
from qgis.core import QgsDataProvider, QgsFeature, QgsField, QgsMapLayer, QgsProject, QgsVectorLayer

from ..compat import is_whole, make_field
from ..layers.adding import has_points
from ..layers.reading import hidden_features, values_of
from ..layers.writing.batch import field_definition
from ..resources import PACKAGE
from ..storage.connections import file_of, table_of
from ..storage.datasets import check
from ..storage.format import INTERSECTIONS, SAVED_MAP
from ..storage.geopackage import reading, writing
from ..storage.study import STUDY_PROPERTY
from .scenario_layer import scenario_key

_FILTER_PROPERTY = f"{PACKAGE}/filter"
_RELATIVE_PATH_PROPERTY = f"{PACKAGE}/study_from_project"
_READ_ONLY_PROPERTY = f"{PACKAGE}/read_only"
#: Projects of release 1.0 name the layer of the base, and nothing else that moves with them.
_BASE_PROPERTY = f"{PACKAGE}/base_layer"
_OWN_COLUMNS = ("fid", "geom")


def prepare_for_saving(project: QgsProject, layer: QgsVectorLayer, path: Path) -> None:
    """Note what the saved project needs to make the layer live again."""
    layer.setCustomProperty(_FILTER_PROPERTY, layer.subsetString())
    layer.setCustomProperty(_READ_ONLY_PROPERTY, int(layer.readOnly()))
    layer.setCustomProperty(_RELATIVE_PATH_PROPERTY, project.writePath(str(path)))
    layer.removeCustomProperty(_BASE_PROPERTY)


def save_map(
    project: QgsProject, layer: QgsVectorLayer, path: Path, element: Any, document: Any
) -> None:
    """Store what the layer shows, and point its element of the project to that."""
    shown = list(layer.getFeatures())
    _write_table(path, layer, [*shown, *hidden_features(layer)])
    source = f"{project.writePath(str(path))}|layername={_table_name(layer)}"
    if layer.subsetString():  # by position, since the two providers' filters differ
        source += f"|subset=fid <= {len(shown)}"
    for tag, text in (("datasource", source), ("provider", "ogr")):
        child = element.firstChildElement(tag)
        child.replaceChild(document.createTextNode(text), child.firstChild())
    element.firstChildElement("provider").setAttribute("encoding", "UTF-8")
    element.setAttribute("readOnly", "1")  # edits made without the plugin would reach no scenario


def make_live(project: QgsProject, layer: QgsMapLayer) -> Path | None:
    """Turn a loaded scenario layer into an empty view. Returns its study's file; else None."""
    if not isinstance(layer, QgsVectorLayer) or not layer.customProperty(STUDY_PROPERTY):
        return None
    if layer.providerType() == "memory":
        return _study_of_memory_layer(project, layer)
    if table_of(layer) != _table_name(layer):  # it was made permanent, and is a plain copy now
        return None
    path, crs = file_of(layer), layer.crs()
    fields = [f for f in layer.dataProvider().fields() if f.name() not in _OWN_COLUMNS]
    layer.setSubsetString("")
    layer.setDataSource("Point", layer.name(), "memory", QgsDataProvider.ProviderOptions())
    layer.setCrs(crs)
    layer.dataProvider().addAttributes([_as_new(field) for field in fields])
    layer.updateFields()
    layer.setReadOnly(bool(int(layer.customProperty(_READ_ONLY_PROPERTY) or 0)))
    layer.setSubsetString(layer.customProperty(_FILTER_PROPERTY) or "")
    return path


def _study_of_memory_layer(project: QgsProject, layer: QgsVectorLayer) -> Path:
    """For a new layer, or one that was saved by release 1.0 or beside a read-only study."""
    named = Path(layer.customProperty(STUDY_PROPERTY))
    if relative := layer.customProperty(_RELATIVE_PATH_PROPERTY):
        moved = Path(project.readPath(relative))
        return moved if moved.is_file() else named
    base_id = layer.customProperty(_BASE_PROPERTY)
    if base_id is None:
        return named
    base = project.mapLayer(base_id)
    beside = Path(project.absolutePath()) / named.name
    if base is not None:
        return file_of(base) or named
    return beside if project.absolutePath() and beside.is_file() else named


def _table_name(layer: QgsMapLayer) -> str:
    return SAVED_MAP + hashlib.sha256(scenario_key(layer).encode()).hexdigest()[:12]


def _as_new(field: QgsField) -> QgsField:
    return make_field(
        field.name(), (int if is_whole(field) else float) if field.isNumeric() else str
    )


def _write_table(path: Path, layer: QgsVectorLayer, features: Sequence[QgsFeature]) -> None:
    name, own = _table_name(layer), layer.dataProvider().fields()
    fields = [_as_new(field) for field in own if field.name().lower() not in _OWN_COLUMNS]
    positions = [layer.fields().indexOf(field.name()) for field in fields]
    rows = []
    for feature in features:
        values = values_of(feature)
        place = b"" if feature.geometry().isEmpty() else bytes(feature.geometry().asWkb())
        rows.append((place, [values[at] if at >= 0 else None for at in positions]))
    digest = hashlib.sha256(repr((own.names(), rows)).encode()).hexdigest()
    with reading(path) as database:
        if [digest] in database.select("gpkg_contents", "description", {"table_name": name}):
            return
    with writing(path) as database:
        reference = database.dataset.GetLayerByName(INTERSECTIONS)
        check(reference is None, INTERSECTIONS)
        kind = ogr.wkbPoint if has_points(layer) else ogr.wkbLineString
        options = ["OVERWRITE=YES", "SPATIAL_INDEX=NO", f"DESCRIPTION={digest}"]
        table = database.dataset.CreateLayer(name, reference.GetSpatialRef(), kind, options)
        check(table is None)
        for field in fields:
            check(table.CreateField(field_definition(field)))
        for place, values in rows:
            feature = ogr.Feature(table.GetLayerDefn())
            for at, value in enumerate(values):
                if value is not None:
                    feature.SetField(at, value if isinstance(value, (int, float)) else str(value))
            if place:
                feature.SetGeometry(ogr.CreateGeometryFromWkb(place))
            check(table.CreateFeature(feature))
        check(table.SyncToDisk())
