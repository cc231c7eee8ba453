"""Refusing an output that would destroy an input, a study or another output."""

from __future__ import annotations

import os
from collections.abc import Mapping
from contextlib import suppress
from itertools import combinations
from pathlib import Path
from typing import NamedTuple

from qgis.core import QgsDataSourceUri, QgsVectorLayer

from ....engines.common.errors import CapacityError
from ....engines.common.translation import tr
from ...storage.connections import file_of, require_not_in_project, table_of
from ...storage.format import INTERSECTIONS, SETTINGS, STUDY_TABLES
from ...storage.geopackage import reading
from ...storage.study import STUDY_PROPERTY, is_scenario_layer

_DATABASES = ("postgis", "postgres")


class DataPlace(NamedTuple):
    """Where data is kept."""

    store: object  #: a file, or a database
    table: str = ""  #: empty for all of a file

    def overlaps(self, other: DataPlace) -> bool:
        tables = {self.table.lower(), other.table.lower()}
        return self.store == other.store and (len(tables) == 1 or "" in tables)


def place_of_layer(layer: QgsVectorLayer) -> DataPlace | None:
    if is_scenario_layer(layer):
        return DataPlace(_identity(Path(layer.customProperty(STUDY_PROPERTY))), INTERSECTIONS)
    if layer.providerType() in _DATABASES:
        return _in_database(QgsDataSourceUri(layer.source()))
    path = file_of(layer)
    return None if path is None else DataPlace(_identity(path), table_of(layer) or path.stem)


def place_of(destination: str) -> DataPlace:
    """A destination as Processing spells them."""
    provider, _, rest = destination.partition(":")
    target = QgsDataSourceUri(rest)
    if provider in _DATABASES:
        return _in_database(target)
    if provider == "ogr" and target.table():
        return DataPlace(_identity(Path(target.database())), target.table())
    return DataPlace(_identity(Path(rest if provider == "ogr" else destination)))


def check_destinations(
    outputs: Mapping[str, str], inputs: Mapping[str, DataPlace], *, may_replace_study: bool
) -> None:
    """``outputs`` go by parameter, and ``inputs`` by the name to give them in a message."""
    places = {name: place_of(destination) for name, destination in outputs.items()}
    for name, place in places.items():
        for title, source in inputs.items():
            if place.overlaps(source):
                message = tr(
                    "The output would replace {layer}, which is the input. Choose another name.",
                    layer=title,
                )
                raise CapacityError(message)
        if may_replace_study and isinstance(place.store, Path):
            require_not_in_project(place.store)
        if not may_replace_study and _is_in_a_study(place):
            message = tr(
                "{parameter} would replace the study {file}. Choose another name.",
                parameter=name,
                file=Path(str(place.store)).name,
            )
            raise CapacityError(message)
    for (first, one), (second, other) in combinations(places.items(), 2):
        if one.overlaps(other):
            message = tr(
                "{first} and {second} name the same file, so one would replace the other. Give "
                "each a file of its own.",
                first=first,
                second=second,
            )
            raise CapacityError(message)


def _identity(path: Path) -> Path:
    return Path(os.path.normcase(os.path.realpath(path)))


def _in_database(uri: QgsDataSourceUri) -> DataPlace:
    return DataPlace((uri.host(), uri.database()), uri.quotedTablename())


def _is_in_a_study(place: DataPlace) -> bool:
    path = place.store
    if not isinstance(path, Path) or path.suffix.lower() != ".gpkg" or not path.is_file():
        return False
    if place.table and place.table.lower() not in STUDY_TABLES:
        return False
    with suppress(CapacityError), reading(path) as database:  # a damaged file may be replaced
        return database.has_table(SETTINGS.name)
    return False
