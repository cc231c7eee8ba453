"""``create_study``, ``add_fields`` and ``match_columns``."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from qgis.core import (
    QgsProcessingOutputVectorLayer,
    QgsProcessingParameterCrs,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterString,
    QgsProcessingParameterVectorLayer,
)

from .....engines.common.errors import CapacityError
from .....engines.common.translation import tr, tr_later
from .....engines.common.values import quoted
from ....layers.column_matching import ColumnMatcher
from ....layers.intersections import IntersectionLayer
from ....layers.new_study import StudyCopy, add_input_fields
from ....storage.study import Study
from ....styles.catalog import refresh_style
from ...base import ANY_VECTOR, Algorithm, intersection_layer
from ...run_context import RunContext


class CreateStudy(Algorithm):
    key = "create_study"
    page = "storage"
    title = tr_later("Create study")
    about = tr_later("Makes a study GeoPackage, empty or from a copy of a layer of intersections.")

    creates_study = True

    def declare(self) -> Iterable[Any]:
        label = tr("Intersections to copy")
        yield QgsProcessingParameterVectorLayer("INPUT", label, ANY_VECTOR, optional=True)
        yield QgsProcessingParameterCrs(
            "CRS", tr("CRS of an empty study"), "EPSG:4326", optional=True
        )
        yield QgsProcessingParameterFileDestination("OUTPUT", tr("Study"), "GeoPackage (*.gpkg)")

    def read_layers(self, call: RunContext) -> None:
        self._copy = StudyCopy(IntersectionLayer(call.layer())) if call.given("INPUT") else None
        self._crs = call.get("Crs", "CRS")

    def execute(self, call: RunContext) -> dict[str, Any]:
        path = call.get("FileOutput", "OUTPUT")
        if self._copy is None:
            Study.create(path, self._crs)
        else:
            self._copy.write(path)
            call.log(warnings=self._copy.notes)
        return {"OUTPUT": path}


class AddFields(Algorithm):
    key = "add_fields"
    title = tr_later("Add intersection fields")
    about = tr_later("Adds the fields for control, lanes and volumes that a layer does not have.")
    changes_layers = True

    def declare(self) -> Iterable[Any]:
        self.addOutput(QgsProcessingOutputVectorLayer("OUTPUT", tr("Intersections")))
        yield intersection_layer()

    def execute(self, call: RunContext) -> dict[str, Any]:
        layer = call.layer()
        add_input_fields(layer)
        return {"OUTPUT": layer.id()}


class MatchColumns(Algorithm):
    key = "match_columns"
    title = tr_later("Match my columns")
    about = tr_later(
        "Says which of a layer's own columns hold volumes, lanes and other inputs, without "
        "renaming them. Names such as NB_LEFT and Vol_EBT are recognized. The log lists each match."
    )
    changes_layers = True

    def declare(self) -> Iterable[Any]:
        self.addOutput(QgsProcessingOutputVectorLayer("OUTPUT", tr("Intersections")))
        yield intersection_layer()
        yield QgsProcessingParameterString("SET", tr("Set of volumes, such as AM"), optional=True)
        label = tr("Further matches, as column=field with ; between them")
        yield QgsProcessingParameterString("MATCHES", label, optional=True)

    def execute(self, call: RunContext) -> dict[str, Any]:
        intersections = IntersectionLayer(call.layer())
        matcher, given = ColumnMatcher(intersections), _matches(call.get("String", "MATCHES"))
        suggested = matcher.suggest(call.get("String", "SET") or None)
        taken = {field.lower() for field in given.values()}
        choice = {name: "" if f.lower() in taken else f for name, f in suggested.items()} | given
        intersections.save_mapping(matcher.mapping(choice))
        refresh_style(intersections.layer)
        for line in [*(f"{n} = {f}" for n, f in choice.items() if f), *matcher.doubts(choice)]:
            call.feedback.pushInfo(line)
        return {"OUTPUT": intersections.layer.id()}


def _matches(text: str) -> dict[str, str]:
    matches = {}
    for pair in filter(str.strip, text.split(";")):
        column, equals, field = pair.rpartition("=")
        if not equals:
            cure = tr("Write each match as column=field: Left_N=NBL.")
            raise CapacityError(
                tr("{field} is {value}. {cure}", field="MATCHES", value=quoted(pair), cure=cure)
            )
        matches[column.strip()] = field.strip()
    return matches


ALGORITHMS = (CreateStudy, AddFields, MatchColumns)
