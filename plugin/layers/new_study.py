"""Making a study from a layer, and making any layer hold intersections."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsVectorLayer

from ...engines.common.translation import tr
from ...engines.common.values import quoted
from ...engines.methods.result import RESULT_FIELDS
from ...engines.model.fields import input_field
from ...engines.model.settings import SETUP_FIELD
from ..storage.schema import BASIC_FIELDS, Record
from ..storage.study import Study, is_scenario_layer
from .csv_files import require_whole_csv
from .intersections import IntersectionLayer, filter_notes, require_one_setup
from .reading import values_of
from .writing import write

_GEOPACKAGE_COLUMNS = ("fid", "geom")


def copy_records(intersections: IntersectionLayer) -> list[Record]:
    """A layer's features for a study: our fields by their standard names, and all the others."""
    own = intersections.layer.fields().names()
    taken = {name.lower() for name in (*intersections.columns.position, *_GEOPACKAGE_COLUMNS)}
    names = [
        standard or (f"old_{name}" if name.lower() in taken or input_field(name) else name)
        for name, standard in zip(own, intersections.columns.names)
    ]
    # A study's results come along, since they tell the method that its map shows.
    left_out = {SETUP_FIELD, *(("old_fid",) if intersections.study else RESULT_FIELDS)}
    return [
        Record(
            {
                name: _storable(value)
                for name, value in zip(names, values_of(feature))
                if name not in left_out
            },
            feature.geometry().centroid() if feature.hasGeometry() else None,
        )
        for feature in intersections.features()
    ]


class StudyCopy:
    """A new study from a layer. Make it on the main thread, and ``write`` it on any."""

    def __init__(self, intersections: IntersectionLayer) -> None:
        layer = intersections.layer
        require_whole_csv(layer)
        self._crs, self._settings = layer.crs(), require_one_setup(intersections)
        self._records = copy_records(intersections)
        self._source, self._is_base = intersections.study, not is_scenario_layer(layer)
        self.notes = filter_notes(intersections)
        if self._source and not self._is_base:
            self.notes.append(
                tr(
                    "The scenario {name} is the base of the new study, so no other scenario was "
                    "copied. To keep them all, copy the study's intersection layer.",
                    name=quoted(layer.name()),
                )
            )

    def write(self, path: Path | str) -> Study:
        source = self._source
        fill = partial(source.copy_tables, scenarios=self._is_base) if source else None
        return Study.create(path, self._crs, self._records, (), self._settings, fill)


def add_input_fields(layer: QgsVectorLayer) -> None:
    """Add the basic input fields that a layer lacks."""
    write(IntersectionLayer(layer), {}, tr("Add intersection fields"), BASIC_FIELDS)


def _storable(value: Any) -> object:
    """Dates and other Qt values become text."""
    if value is None or isinstance(value, (str, int, float)):
        return value
    for convert in ("toPyDateTime", "toPyDate", "toPyTime"):
        if hasattr(value, convert):
            return None if value.isNull() else getattr(value, convert)().isoformat()
    return str(value)
