"""A study: one GeoPackage with the intersections, links, settings and a format version."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import lru_cache
from pathlib import Path
from typing import Any, Callable

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFields,
    QgsMapLayer,
    QgsVectorFileWriter,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...engines.common.errors import CapacityError, InputError
from ...engines.common.files import replacing, require_closed
from ...engines.common.translation import tr
from ...engines.common.values import to_text
from ...engines.methods.result import RESULT_FIELDS
from ...engines.model.method_names import AUTO, METHODS
from ...engines.model.settings import DEFAULT_SETTINGS, Settings, carried
from ..resources import PACKAGE
from .connections import file_of, require_not_in_project, table_of
from .crs import has_crs, unplaced_crs
from .datasets import require_rows
from .format import (
    COUNTS_PART,
    DEVELOPMENT_TABLES,
    DIFFERENCES,
    FORMAT_VERSION,
    INTERSECTIONS,
    INTERVALS,
    LINKS,
    MATCHES,
    PEAK_VALUES,
    PEAKS,
    RETIRED_IDS,
    REVISIONS,
    SAVED_MAP,
    SCENARIOS,
    SETTINGS,
    SITES,
    VERSION_KEY,
    upgrade,
)
from .geopackage import (
    Database,
    TableSpec,
    Where,
    file_stamp,
    literal,
    reading,
    writing,
)
from .schema import BASIC_FIELDS, Record, fields_for, to_features

#: On a memory layer that shows part of a study: the study's file.
STUDY_PROPERTY = f"{PACKAGE}/study"

#: Beside the settings: the one method by which the whole study was last analyzed, if any.
_MAP_METHOD_KEY = "map_method"
#: Tables that belong to one file's layers and projects, and that a copy makes anew.
_NOT_COPIED = (INTERSECTIONS, SETTINGS.name, "layer_styles")
#: Tables that mean nothing beside a scenario's intersections.
_OF_THE_BASE = (
    SCENARIOS.name,
    DIFFERENCES.name,
    PEAKS.name,
    PEAK_VALUES.name,
    *(table.name for table in DEVELOPMENT_TABLES),
)


class Study:
    """Opening one checks its format, so a study from a newer plugin is refused untouched."""

    def __init__(self, path: Path | str) -> None:
        self.path = Path(path)
        stored = self._stored_settings()
        if not stored:
            message = tr(
                "{file} is not an Intersection Capacity study. Add it as an ordinary layer.",
                file=self.path.name,
            )
            raise NotAStudyError(message)
        version = stored[VERSION_KEY]
        if not (version.isdecimal() and int(version) <= FORMAT_VERSION):
            message = tr(
                "{file} has study format {version}, and this plugin reads up to {known}. "
                "Upgrade the plugin. The file was not changed.",
                file=self.path.name,
                version=version,
                known=FORMAT_VERSION,
            )
            raise CapacityError(message)

    @classmethod
    def of(cls, layer: QgsVectorLayer) -> Study | None:
        """The study whose intersections a layer shows, in the base or a scenario; else None."""
        if is_scenario_layer(layer):
            return cls.at(Path(layer.customProperty(STUDY_PROPERTY)))
        return cls.at(file_of(layer)) if table_of(layer) in ("", INTERSECTIONS) else None

    @classmethod
    def at(cls, path: Path | None) -> Study | None:
        """The study in a file; None for any other file."""
        if path is None or path.suffix.lower() != ".gpkg" or not path.is_file():
            return None
        try:
            return cls(path)
        except NotAStudyError:
            return None

    @classmethod
    def create(
        cls,
        path: Path | str,
        crs: QgsCoordinateReferenceSystem,
        intersections: Sequence[Record] = (),
        links: Sequence[Record] = (),
        settings: Settings = DEFAULT_SETTINGS,
        fill: Callable[[Database], None] | None = None,
    ) -> Study:
        """Write a new study. A file already at ``path`` is replaced only if all goes well.

        ``fill`` may add further tables before the file takes its place.
        """
        path = Path(path)
        require_closed(path)
        require_not_in_project(path)
        setup = carried(settings)
        intersections = [Record({**own, **setup}, place) for own, place in intersections]
        fields = fields_for(intersections, (*BASIC_FIELDS, *RESULT_FIELDS))
        with replacing(path) as scratch:
            _write_layer(scratch, INTERSECTIONS, QgsWkbTypes.Type.Point, crs, fields, intersections)
            if links:
                line = QgsWkbTypes.Type.LineString
                _write_layer(scratch, LINKS, line, crs, fields_for(links), links)
            with writing(scratch) as database:
                database.insert(SETTINGS, [(VERSION_KEY, "1"), *settings.values.items()])
                upgrade(database, 1)
                if fill:
                    fill(database)
        _read_settings.cache_clear()
        return cls(path)

    @property
    def version(self) -> int:
        return int(self._stored_settings()[VERSION_KEY])

    @contextmanager
    def transaction(self) -> Iterator[Database]:
        """One user action. A study of an earlier format is brought up to date by its first one."""
        with writing(self.path) as database:
            version = Study(self.path).version  # a newer plugin may have written it meanwhile
            if version < FORMAT_VERSION:
                upgrade(database, version)
            yield database

    def copy_tables(self, target: Database, *, scenarios: bool) -> None:
        """Give a new study this one's links, counts and other tables, but not its intersections."""
        left_out = (*_NOT_COPIED, *(() if scenarios else _OF_THE_BASE))
        specs = SCENARIOS, DIFFERENCES, INTERVALS, SITES, PEAKS, PEAK_VALUES, *DEVELOPMENT_TABLES
        own = {table.name: table for table in specs}
        with reading(self.path) as source:
            for [name] in source.select("gpkg_contents", "table_name"):
                layer = source.dataset.GetLayerByName(name)
                if layer is None or name in left_out or name.startswith(SAVED_MAP):
                    continue
                if name in own:
                    target.insert(own[name], [list(row.values()) for row in source.rows(own[name])])
                else:
                    target.copy_layer(layer)
        upgrade(target, self.version)
        for int_id in self.used_ids():
            target.query(f"INSERT OR IGNORE INTO {RETIRED_IDS} VALUES ({literal(int_id)})")  # noqa: S608  # nosec
        if self.map_method != AUTO:
            target.insert(SETTINGS, [(_MAP_METHOD_KEY, self.map_method)])

    def used_ids(self) -> set[str]:
        """Every ``int_id`` that the study has, had, or holds anything for."""
        ids: set[str] = set()
        with reading(self.path) as database:
            for table in (INTERSECTIONS, RETIRED_IDS, DIFFERENCES.name, SITES.name, MATCHES.name):
                if "int_id" in database.columns_of(table):
                    ids.update(to_text(row[0]) for row in database.select(table, "DISTINCT int_id"))
        return ids - {""}

    def revisions(self) -> Mapping[str, object]:
        """By a scenario's key or ``COUNTS_PART``, a value that changes whenever its rows do."""
        stamp = self.path, file_stamp(self.path)
        with reading(self.path) as database:
            tokens = (
                database.select(REVISIONS, "part, token") if database.has_table(REVISIONS) else []
            )
        default = "" if tokens else stamp  # with no tokens, any change to the file counts
        return defaultdict(lambda: default, {part or COUNTS_PART: token for part, token in tokens})

    @property
    def map_method(self) -> str:
        method = self._stored_settings().get(_MAP_METHOD_KEY, AUTO)
        return method if method in METHODS else AUTO

    def save_map_method(self, method: str) -> None:
        if method != self.map_method:
            rows = [] if method == AUTO else [(_MAP_METHOD_KEY, method)]
            with self.transaction() as database:
                database.replace(SETTINGS, rows, {"key": _MAP_METHOD_KEY})

    def settings(self) -> Settings:
        stored = self._stored_settings()
        for key in (VERSION_KEY, _MAP_METHOD_KEY):
            stored.pop(key, None)
        try:
            return Settings(stored)
        except InputError as error:
            place = f"{self.path.name}, {SETTINGS.name}"
            raise CapacityError(f"{place}: {error}") from error

    def save_settings(self, settings: Settings) -> None:
        with self.transaction() as database:
            stored = self._stored_settings()
            own = {*stored, *settings.values} - {VERSION_KEY, _MAP_METHOD_KEY}
            changed = {key for key in own if stored.get(key) != settings.values.get(key)}
            rows = [item for item in settings.values.items() if item[0] in changed]
            database.replace(SETTINGS, rows, {"key": changed})

    def read(self, table: TableSpec, where: Where | None = None) -> list[dict[str, Any]]:
        """A table's rows; none if the study does not have it yet."""
        with reading(self.path) as database:
            return database.rows(table, where)

    def write(
        self, table: TableSpec, rows: Iterable[Sequence[Any]], where: Where | None = None
    ) -> None:
        """Put ``rows`` in place of the table's rows, or of those that match."""
        with self.transaction() as database:
            database.replace(table, rows, where)

    def intersection_layer(self) -> QgsVectorLayer:
        layer = self._layer(INTERSECTIONS, self.path.stem)
        if not layer.isValid():
            raise CapacityError(tr("{file} has lost its intersections layer.", file=self.path.name))
        return layer

    def link_layer(self) -> QgsVectorLayer | None:
        layer = self._layer(LINKS, tr("{study} streets", study=self.path.stem))
        return layer if layer.isValid() else None

    def _layer(self, table: str, title: str) -> QgsVectorLayer:
        options = QgsVectorLayer.LayerOptions()
        options.skipCrsValidation = True  # a model that was never placed has no CRS
        layer = QgsVectorLayer(f"{self.path}|layername={table}", title, "ogr", options)
        if layer.isValid() and not has_crs(layer.crs()):
            layer.setCrs(unplaced_crs(metric=self._stored_settings().get("units") == "metric"))
        return layer

    def _stored_settings(self) -> dict[str, str]:
        return dict(_read_settings(self.path, file_stamp(self.path)))


class NotAStudyError(CapacityError):
    """The file is a GeoPackage without our settings."""


def is_scenario_layer(layer: QgsMapLayer) -> bool:
    return bool(layer.providerType() == "memory" and layer.customProperty(STUDY_PROPERTY))


@lru_cache(maxsize=32)
def _read_settings(path: Path, stamp: tuple[object, ...]) -> Mapping[str, str]:
    """Kept until the file changes, since every click on an intersection needs them."""
    with reading(path) as database:
        rows = database.rows(SETTINGS)
    stored = {str(row.get("key")): str(row.get("value") or "") for row in rows}
    return stored if VERSION_KEY in stored else {}


def _write_layer(
    path: Path,
    name: str,
    geometry: Any,
    crs: QgsCoordinateReferenceSystem,
    fields: QgsFields,
    records: Sequence[Record],
) -> None:
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = "GPKG"
    options.layerName = name
    if path.exists():
        existing = QgsVectorFileWriter.ActionOnExistingFile
        options.actionOnExistingFile = existing.CreateOrOverwriteLayer
    context = QgsCoordinateTransformContext()
    writer = QgsVectorFileWriter.create(str(path), fields, geometry, crs, context, options)
    failed = writer.hasError() or not writer.addFeatures(to_features(records, fields))
    cause = writer.errorMessage()
    del writer  # closes the file
    if failed:
        raise OSError(cause)
    require_rows(path, len(records), name)
