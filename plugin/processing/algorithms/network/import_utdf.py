"""``import_utdf`` and ``add_utdf``."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessing,
    QgsProcessingOutputVectorLayer,
    QgsProcessingParameterCrs,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterPoint,
    QgsProcessingParameterString,
    QgsWkbTypes,
)

from .....engines.common.errors import CapacityError
from .....engines.common.translation import tr, tr_later
from ....storage.schema import BASIC_FIELDS
from ....synchro import Anchor, import_utdf
from ....synchro.adding import add_as_peak, add_as_scenario
from ...base import Algorithm, intersection_layer
from ...parameters.scenarios import text_parameter
from ...run_context import RunContext


class ImportUtdf(Algorithm):
    key = "import_utdf"
    page = "synchro"
    title = tr_later("Import Synchro model (UTDF)")
    about = tr_later(
        "Reads Synchro's combined CSV into a layer of intersections. To put the model on the map, "
        "give the CRS that it was drawn in, or one or two nodes of known position. The log lists "
        "what was left out."
    )

    def declare(self) -> Iterable[Any]:
        yield QgsProcessingParameterFile("INPUT", tr("UTDF file"))
        yield QgsProcessingParameterCrs("CRS", tr("CRS of the model's coordinates"), optional=True)
        for number in (1, 2):
            node = tr("Known node {number}", number=number)
            position = tr("Position of known node {number}", number=number)
            yield QgsProcessingParameterString(f"NODE_{number}", node, optional=True)
            yield QgsProcessingParameterPoint(f"POINT_{number}", position, optional=True)
        kinds = QgsProcessing.SourceType
        yield QgsProcessingParameterFeatureSink(
            "OUTPUT", tr("Intersections"), kinds.TypeVectorPoint
        )
        yield QgsProcessingParameterFeatureSink(
            "LINKS", tr("Links"), kinds.TypeVectorLine, optional=True
        )
        yield QgsProcessingParameterFileDestination(
            "STUDY",
            tr("Study, which keeps the whole model for export"),
            "GeoPackage (*.gpkg)",
            optional=True,
            createByDefault=False,
        )

    def execute(self, call: RunContext) -> dict[str, Any]:
        crs = call.get("Crs", "CRS") if call.given("CRS") else None
        model = import_utdf(call.get("File", "INPUT"), crs, _anchors(call), call.feedback)
        for note in model.notes:
            call.feedback.pushInfo(note)
        shapes = QgsWkbTypes.Type
        outputs = {
            "OUTPUT": call.write(
                "OUTPUT", model.intersections, shapes.Point, model.crs, BASIC_FIELDS
            ),
            "LINKS": call.write("LINKS", model.links, shapes.LineString, model.crs, ["name"]),
        }
        if call.given("STUDY"):
            outputs["STUDY"] = str(model.create_study(call.get("FileOutput", "STUDY")).path)
        return {name: value for name, value in outputs.items() if value is not None}


def _anchors(call: RunContext) -> list[Anchor]:
    anchors = []
    for node, point in (("NODE_1", "POINT_1"), ("NODE_2", "POINT_2")):
        if call.given(node) != call.given(point):
            raise CapacityError(
                tr("Give both {first} and {second}, or neither.", first=node, second=point)
            )
        if call.given(node):
            position = call.get("Point", point, QgsCoordinateReferenceSystem("EPSG:4326"))
            anchors.append(Anchor(call.get("String", node), position.x(), position.y()))
    return anchors


class AddUtdf(Algorithm):
    key = "add_utdf"
    page = "synchro"
    title = tr_later("Add Synchro file to study")
    about = tr_later(
        "Reads another Synchro file of the same streets into a study, by node number. Give a peak "
        "to take its traffic and timing, or a scenario to take all that differs. Either is added "
        "if the study does not have it."
    )
    changes_layers = True

    def declare(self) -> Iterable[Any]:
        self.addOutput(QgsProcessingOutputVectorLayer("OUTPUT", tr("Intersections")))
        yield intersection_layer()
        yield QgsProcessingParameterFile("FILE", tr("UTDF file"))
        yield text_parameter("PEAK", tr("Peak (empty: the one on the map)"))
        yield text_parameter("SCENARIO", tr("Scenario (empty: the base)"))
        yield text_parameter("PARENT", tr("Parent of a new scenario (empty: the base)"))
        yield text_parameter("PRESENT", tr("Name for the present peak, if the study has only one"))

    def execute(self, call: RunContext) -> dict[str, Any]:
        layer, path = call.layer(), call.get("File", "FILE")
        peak, scenario, parent, present = (
            call.get("String", name).strip() for name in ("PEAK", "SCENARIO", "PARENT", "PRESENT")
        )
        if scenario:
            call.log(add_as_scenario(layer, path, scenario, parent, peak, present))
        else:
            call.log(add_as_peak(layer, path, peak, present))
        return {"OUTPUT": layer.id()}


ALGORITHMS = (ImportUtdf, AddUtdf)
