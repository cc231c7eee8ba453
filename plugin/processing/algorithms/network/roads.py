"""``junctions_from_roads``, ``add_junctions_from_roads`` and ``add_junction``."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from qgis.core import (
    QgsGeometry,
    QgsProcessing,
    QgsProcessingOutputNumber,
    QgsProcessingOutputVectorLayer,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterExtent,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterNumber,
    QgsProcessingParameterPoint,
    QgsProcessingParameterString,
    QgsProcessingParameterVectorLayer,
    QgsWkbTypes,
)

from .....engines.common.errors import CapacityError
from .....engines.common.translation import tr, tr_later
from .....engines.model.settings import Settings
from ....layers.adding import add_numbered, numbered
from ....layers.area import area_of
from ....layers.columns import Columns
from ....layers.intersections import IntersectionLayer
from ....roads.merging import merge
from ....roads.search import KINDS, Found, Place, RoadOptions, RoadSearch
from ....roads.tags import TAGS
from ....roads.templates import TEMPLATES
from ....storage.schema import BASIC_FIELDS, Record
from ...base import Algorithm, intersection_layer
from ...outputs.styling import style_on_load
from ...parameters.choices import Choice
from ...run_context import RunContext

_KINDS = QgsProcessing.SourceType
_WIDEST = 100  # meters


class IntersectionsFromRoads(Algorithm):
    key = "junctions_from_roads"
    page = "roads"
    title = tr_later("Find intersections in roads")
    about = tr_later(
        "Makes an intersection, with its legs, street names and lanes, wherever road lines meet. "
        "The field guessed lists what the roads did not say. Fields of the roads that are left "
        "empty here are recognized by their names."
    )

    def declare(self) -> Iterable[Any]:
        yield from _search_parameters("INPUT")
        sides = {"right": tr("Right-hand traffic"), "left": tr("Left-hand traffic")}
        yield Choice("DRIVE", tr("Driving side"), sides, "right")
        yield QgsProcessingParameterFeatureSink(
            "OUTPUT", tr("Intersections"), _KINDS.TypeVectorPoint
        )

    def read_layers(self, call: RunContext) -> None:
        self._drive = {"drive": "left"} if call.key("DRIVE") == "left" else {}
        self._search, self._crs = _search(call, "INPUT", Settings(self._drive)), call.layer().crs()

    def execute(self, call: RunContext) -> dict[str, Any]:
        records = [
            Record({**record.fields, **self._drive}, record.geometry)
            for record in numbered(_run(call, self._search).records(self._crs))
        ]
        call.feedback.pushInfo(tr("Intersections added: {count}.", count=len(records)))
        output = call.write("OUTPUT", records, QgsWkbTypes.Type.Point, self._crs, BASIC_FIELDS)
        if output:
            style_on_load(call, output, Columns(BASIC_FIELDS, Settings(self._drive)))
        return {"OUTPUT": output}


class AddIntersectionsFromRoads(Algorithm):
    key = "add_junctions_from_roads"
    page = "roads"
    title = tr_later("Add intersections from roads")
    about = tr_later(
        "Finds intersections in road lines and adds those that an intersection layer lacks. The "
        "ones that it has keep their values."
    )
    changes_layers = True

    def declare(self) -> Iterable[Any]:
        self.addOutput(QgsProcessingOutputVectorLayer("OUTPUT", tr("Intersections")))
        self.addOutput(QgsProcessingOutputNumber("ADDED", tr("Intersections added")))
        yield intersection_layer()
        yield from _search_parameters("ROADS")
        label = tr("Replace values that are still marked as guessed")
        yield QgsProcessingParameterBoolean("REFRESH", label, False)
        label = tr("Add deleted intersections again")
        yield QgsProcessingParameterBoolean("RESTORE", label, False)

    def execute(self, call: RunContext) -> dict[str, Any]:
        intersections = IntersectionLayer(call.layer())
        found = _run(call, _search(call, "ROADS", intersections.settings))
        refresh = call.get("Boolean", "REFRESH")
        restore = call.get("Boolean", "RESTORE") or call.given("POINT")
        outcome = merge(
            intersections, found, refresh=refresh, restore=restore, feedback=call.feedback
        )
        call.feedback.pushInfo(outcome.summary())
        return {"OUTPUT": intersections.layer.id(), "ADDED": outcome.added}


class AddIntersection(Algorithm):
    key = "add_junction"
    page = "editor"
    title = tr_later("Add intersection from a template")
    about = tr_later("Adds one intersection with the usual lanes of a template.")
    changes_layers = True

    def declare(self) -> Iterable[Any]:
        self.addOutput(QgsProcessingOutputVectorLayer("OUTPUT", tr("Intersections")))
        yield intersection_layer()
        yield QgsProcessingParameterPoint("POINT", tr("Position"))
        yield Choice(
            "TEMPLATE", tr("Template"), {key: one.label for key, one in TEMPLATES.items()}, "signal"
        )
        yield QgsProcessingParameterString("NAME", tr("Name"), optional=True)

    def execute(self, call: RunContext) -> dict[str, Any]:
        intersections = IntersectionLayer(call.layer())
        fields = TEMPLATES[call.key("TEMPLATE")].fields(intersections.settings.mirrored)
        fields["name"] = call.get("String", "NAME") or None
        point = QgsGeometry.fromPointXY(call.get("Point", "POINT", intersections.layer.crs()))
        add_numbered(intersections, [Record(fields, point)], tr("Add intersection"))
        return {"OUTPUT": intersections.layer.id()}


def _field_parameter(tag: str) -> str:
    return f"{tag.upper().replace(':', '_')}_FIELD"


def _search_parameters(roads: str) -> Iterable[Any]:
    yield QgsProcessingParameterVectorLayer(roads, tr("Roads"), [_KINDS.TypeVectorLine])
    yield QgsProcessingParameterBoolean("SELECTED", tr("Along the selected roads"), False)
    yield QgsProcessingParameterExtent("EXTENT", tr("Extent"), optional=True)
    yield QgsProcessingParameterFeatureSource(
        "AREA", tr("Study area"), [_KINDS.TypeVectorPolygon], optional=True
    )
    yield QgsProcessingParameterPoint("POINT", tr("Only the intersection at"), optional=True)
    yield Choice("KIND", tr("Which intersections"), KINDS, "all")
    yield QgsProcessingParameterVectorLayer(
        "SIGNS", tr("Signals and signs"), [_KINDS.TypeVectorPoint], optional=True
    )
    yield QgsProcessingParameterVectorLayer("RESTRICTIONS", tr("Turn restrictions"), optional=True)
    advanced = [
        QgsProcessingParameterBoolean("SERVICE", tr("Count driveways and alleys as roads"), False)
    ]
    meters = QgsProcessingParameterNumber.Type.Double
    for name, label in (("MEDIAN", tr("Widest median, m")), ("OFFSET", tr("Widest offset, m"))):
        advanced.append(QgsProcessingParameterNumber(name, label, meters, None, True, 0, _WIDEST))
    advanced += [
        QgsProcessingParameterField(
            _field_parameter(key), tr(tag.label), None, roads, optional=True
        )
        for key, tag in TAGS.items()
    ]
    for parameter in advanced:
        parameter.setFlags(parameter.flags() | QgsProcessingParameterDefinition.Flag.FlagAdvanced)
        yield parameter


def _search(call: RunContext, name: str, settings: Settings) -> RoadSearch:
    roads = call.layer(name)
    usual = RoadOptions.of(roads)
    chosen = {key: call.get("String", _field_parameter(key)) for key in TAGS}
    options = RoadOptions(
        {**usual.columns, **{key: column for key, column in chosen.items() if column}},
        call.get("Boolean", "SERVICE"),
        call.get("Double", "MEDIAN") if call.given("MEDIAN") else usual.median,
        call.get("Double", "OFFSET") if call.given("OFFSET") else usual.offset,
    )
    selected, kind = call.get("Boolean", "SELECTED"), call.key("KIND")
    place = _place(call, roads.crs())
    signs = [call.layer(key) for key in ("SIGNS", "RESTRICTIONS") if call.given(key)]
    return RoadSearch(
        roads,
        options,
        place,
        selected=selected,
        kind=kind,
        mirrored=settings.mirrored,
        metric=settings.metric,
        signs=signs,
    )


def _place(call: RunContext, crs: Any) -> Place | None:
    if sum(map(call.given, ("EXTENT", "AREA", "POINT"))) > 1:
        raise CapacityError(tr("Give only one of EXTENT, AREA and POINT."))
    if call.given("POINT"):
        return Place(QgsGeometry.fromPointXY(call.get("Point", "POINT", crs)), crs)
    if call.given("EXTENT"):
        return Place(call.get("ExtentGeometry", "EXTENT", crs), crs)
    if call.given("AREA"):
        source, context = call.source("AREA"), call.context.transformContext()
        return Place(area_of(source.features(), source.crs, crs, context), crs)
    return None


def _run(call: RunContext, search: RoadSearch) -> Found:
    found = search.run(call.feedback)
    for note in found.notes:
        call.feedback.pushInfo(note)
    return found


ALGORITHMS = (IntersectionsFromRoads, AddIntersectionsFromRoads, AddIntersection)
