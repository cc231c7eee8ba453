"""``analyze`` and ``analyze_in_place``."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFields,
    QgsProcessing,
    QgsProcessingOutputVectorLayer,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFile,
    QgsWkbTypes,
)

from .....engines.common.translation import tr, tr_later
from .....engines.common.units import Unit
from .....engines.common.values import rounded
from .....engines.formats.profile_text import with_profile
from .....engines.formats.profiles import profile_filter, read_profile
from .....engines.methods.result import RESULT_FIELDS, LosTally, Result
from ....compat import make_field
from ....layers.analysis import analyze_layer
from ....layers.columns import Columns
from ....layers.ground import Ground
from ....layers.linked import linked_results
from ....scenarios.study_wide import to_analyze
from ....storage.schema import Record, to_features
from ....styles.catalog import refresh_style
from ...base import Algorithm, intersection_layer, intersection_source, method_parameter
from ...outputs.copying import ExtendedCopy
from ...outputs.styling import style_on_load
from ...run_context import RunContext

#: The fields of ``LANES``, with the decimals of those that hold numbers.
LANE_FIELDS = {
    "int_id": None, "approach": None, "lanes": None, "flow": 1, "sat_flow": 1, "capacity": 1,
    "vc": 3, "delay": 1, "los": None, "queue95": 1, "queue_len": 0, "storage": 0,
    "overflow": 0, "arr_green": 3,
}  # fmt: skip


class Analyze(Algorithm):
    key = "analyze"
    page = "own-layer"
    title = tr_later("Analyze intersections")
    about = tr_later(
        "Copies a layer of intersections and adds their results in the ic_* fields. An "
        "intersection that cannot be analyzed gets the reason in ic_note, and stops no other."
    )

    def declare(self) -> Iterable[Any]:
        yield intersection_source()
        yield method_parameter()
        yield QgsProcessingParameterFeatureSink("OUTPUT", tr("Analyzed intersections"))
        yield QgsProcessingParameterFeatureSink(
            "LANES",
            tr("Lane groups"),
            QgsProcessing.SourceType.TypeVector,
            optional=True,
            createByDefault=False,
        )
        yield QgsProcessingParameterFile(
            "PROFILE", tr("Agency profile"), optional=True, fileFilter=profile_filter()
        )

    def read_layers(self, call: RunContext) -> None:
        self._columns = columns = call.columns()
        self._ground = Ground(call.source().crs)
        if call.given("PROFILE"):
            profile = read_profile(Path(call.get("File", "PROFILE")))
            settings = with_profile(columns.settings, profile)
            self._columns = Columns(call.source().fields.names(), settings, columns.mapping)

    def execute(self, call: RunContext) -> dict[str, Any]:
        method = call.key("METHOD")
        copy = ExtendedCopy(call, self._columns, list(RESULT_FIELDS))
        lane_fields = _lane_fields()
        no_geometry = QgsWkbTypes.Type.NoGeometry
        lanes = call.sink("LANES", lane_fields, no_geometry, QgsCoordinateReferenceSystem())
        tally, moved = LosTally(), 0
        rows: Iterable[tuple[QgsFeature, list[Any]]] = copy.rows()
        linked = {}
        if self._columns.has_links:
            rows = list(rows)
            features = (feature for feature, _ in rows)
            linked = linked_results(self._columns, self._ground, features, lambda _: method)
        for feature, row in rows:
            result = linked.get(feature.id()) or self._columns.analyze(row, method)
            stored = self._columns.value(row, "ic_method"), self._columns.value(row, "ic_los")
            moved += stored[0] == result.method and stored[1] not in (result.los, None, "")
            copy.add(feature, row, result.values())
            tally[result.los or ""] += 1
            if lanes is not None:
                lanes.add(to_features(_lane_records(result), lane_fields))
        call.feedback.pushInfo(tally.summary())
        if moved and not self._columns.settings.values:
            message = tr(
                "The LOS of {count} intersections differs from the one that the input holds. The "
                "input carries no study settings, so the defaults were used. If it was copied "
                "from a study, give that study's profile in PROFILE.",
                count=moved,
            )
            call.feedback.pushWarning(message)
        outputs = {"OUTPUT": copy.close()}
        style_on_load(call, outputs["OUTPUT"], self._columns)
        return outputs if lanes is None else {**outputs, "LANES": lanes.close()}


class AnalyzeInPlace(Algorithm):
    key = "analyze_in_place"
    page = "own-layer"
    title = tr_later("Analyze intersections in place")
    about = tr_later("Writes the results into the layer's own ic_* fields, and styles it.")
    changes_layers = True

    def declare(self) -> Iterable[Any]:
        self.addOutput(QgsProcessingOutputVectorLayer("OUTPUT", tr("Intersections")))
        yield intersection_layer()
        yield method_parameter()
        yield QgsProcessingParameterBoolean("SELECTED", tr("Selected intersections only"), False)

    def execute(self, call: RunContext) -> dict[str, Any]:
        layer = call.layer()
        ids = layer.selectedFeatureIds() if call.get("Boolean", "SELECTED") else None
        owner, ids = to_analyze(layer, call.key("METHOD"), ids)
        tally = analyze_layer(owner, call.key("METHOD"), ids, call.feedback)
        refresh_style(owner)
        call.feedback.pushInfo(tally.summary())
        return {"OUTPUT": layer.id()}


def _lane_fields() -> QgsFields:
    fields = QgsFields()
    for name, decimals in LANE_FIELDS.items():
        fields.append(make_field(name, str if decimals is None else float, decimals or 0))
    return fields


def _lane_records(result: Result) -> Iterable[Record]:
    if result.inputs is None:
        return
    intersection = result.inputs.intersection
    for lane in result.lanes:
        lengths = {"queue_len": lane.queue_length, "storage": lane.storage}
        values: dict[str, Any] = {
            **lane._asdict(),
            **{
                name: ft and Unit.LENGTH.shown(ft, intersection.metric)
                for name, ft in lengths.items()
            },
            "int_id": intersection.int_id or None,
            "approach": lane.approach.name,
            "lanes": lane.lanes,
            "arr_green": lane.on_green,
            "overflow": None if lane.storage is None else float(lane.overflows),
        }
        for name, decimals in LANE_FIELDS.items():
            if decimals is not None and values[name] is not None:
                values[name] = rounded(float(values[name]), decimals)
        yield Record(values)


ALGORITHMS = (Analyze, AnalyzeInPlace)
