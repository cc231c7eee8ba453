"""``analyze_segments`` and ``optimize_offsets``."""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import partial
from typing import Any

from qgis.core import (
    QgsFeature,
    QgsProcessing,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterString,
    QgsWkbTypes,
)

from .....engines.common.errors import CapacityError
from .....engines.common.translation import tr, tr_later
from .....engines.methods.result import RESULT_FIELDS
from .....engines.model.legs import APPROACHES
from .....engines.studies.coordination.options import BAND, DELAY, USUAL_STOP_SECONDS, OffsetOptions
from ....corridors.pages import offsets_verdict
from ....corridors.results import linked_results, propose_timing
from ....corridors.segments import (
    FACILITY_FIELDS,
    SEGMENT_FIELDS,
    SegmentStudy,
    keeps_left,
    line_fields,
    style_segments,
)
from ....layers.ground import Ground
from ....layers.reading import values_of
from ....network.mapped import MappedNetwork
from ....storage.schema import to_features
from ...base import Algorithm, intersection_source, method_parameter
from ...outputs.copying import ExtendedCopy
from ...outputs.styling import on_load, style_on_load
from ...parameters.choices import Choice
from ...parameters.options import number_parameter, optional_number
from ...run_context import RunContext


class _CorridorAlgorithm(Algorithm):
    def read_layers(self, call: RunContext) -> None:
        self._columns = call.columns()
        self._ground = Ground(call.source().crs)

    def _mapped(self, call: RunContext, features: Iterable[QgsFeature]) -> MappedNetwork:
        mapped = MappedNetwork.of_features(features, self._columns, call.source().crs, self._ground)
        call.log(warnings=mapped.warnings())
        return mapped


def _end_parameters() -> Iterable[Any]:
    yield QgsProcessingParameterString(
        "FROM", tr("int_id at one end of a corridor (empty: the whole network)"), optional=True
    )
    yield QgsProcessingParameterString("TO", tr("int_id at its other end"), optional=True)


def _both_or_neither(call: RunContext, first: str, second: str) -> bool:
    if call.given(first) != call.given(second):
        raise CapacityError(
            tr("Give both {first} and {second}, or neither.", first=first, second=second)
        )
    return call.given(first)


def _ends(call: RunContext) -> tuple[str, str] | None:
    if not _both_or_neither(call, "FROM", "TO"):
        return None
    return call.get("String", "FROM").strip(), call.get("String", "TO").strip()


class AnalyzeSegments(_CorridorAlgorithm):
    key = "analyze_segments"
    title = tr_later("Analyze street segments")
    about = tr_later(
        "Writes a line for each direction of each street between linked intersections, with its "
        "travel speed, stops and LOS by HCM chapter 18, and optionally the facilities of chapter "
        "16. An intersection whose method is not an HCM method is analyzed by HCM 7."
    )

    def declare(self) -> Iterable[Any]:
        yield intersection_source()
        yield method_parameter()
        yield from _end_parameters()
        yield QgsProcessingParameterFeatureSink("OUTPUT", tr("Segments"))
        kind = QgsProcessing.SourceType.TypeVectorAnyGeometry
        yield QgsProcessingParameterFeatureSink(
            "FACILITIES", tr("Facilities"), kind, None, True, False
        )

    def execute(self, call: RunContext) -> dict[str, Any]:
        mapped = self._mapped(call, call.features())
        study = SegmentStudy(mapped, call.key("METHOD"), _ends(call), call.feedback)
        shape = QgsWkbTypes.Type.LineString if mapped.points else QgsWkbTypes.Type.NoGeometry
        outputs = {}
        for name, decimals, records in (
            ("OUTPUT", SEGMENT_FIELDS, study.segment_records),
            ("FACILITIES", FACILITY_FIELDS, study.facility_records),
        ):
            fields = line_fields(decimals)
            if sink := call.sink(name, fields, shape, mapped.crs):
                sink.add(to_features(records(), fields))
                outputs[name] = sink.close()
                on_load(call, outputs[name], partial(style_segments, keeps_left=keeps_left(mapped)))
        call.log([study.summary()])
        return outputs


class OptimizeOffsets(_CorridorAlgorithm):
    key = "optimize_offsets"
    title = tr_later("Optimize offsets")
    about = tr_later(
        "Copies a layer of linked intersections, giving its signals the offsets with the least "
        "delay and stops, or a corridor the widest band. It can also choose a common cycle, splits "
        "and the order of left turns. The input is not changed."
    )

    def declare(self) -> Iterable[Any]:
        yield intersection_source()
        yield method_parameter()
        objectives = {DELAY: tr("Least delay and stops"), BAND: tr("Widest band")}
        yield Choice("OBJECTIVE", tr("Objective"), objectives, DELAY)
        yield from _end_parameters()
        label = tr("Signals to leave as they are, by int_id: 12; 14")
        yield QgsProcessingParameterString("LOCKED", label, optional=True)
        yield Choice(
            "DIRECTION", tr("Direction to favor"), {name: name for name in APPROACHES}, None
        )
        yield number_parameter("WEIGHT", tr("Weight of that direction"), 1, 100, 2)
        label = tr("Seconds of delay that a stop counts for")
        yield number_parameter("STOP_PENALTY", label, 0, 600, USUAL_STOP_SECONDS)
        label = tr("Shortest common cycle, s (empty: the cycles stay)")
        yield number_parameter("MIN_CYCLE", label, 30, 300)
        yield number_parameter("MAX_CYCLE", tr("Longest common cycle, s"), 30, 300)
        yield QgsProcessingParameterBoolean("SPLITS", tr("Optimize the splits"), False)
        label = tr("Let protected left turns lead or lag")
        yield QgsProcessingParameterBoolean("LEFT_TURNS", label, False)
        yield QgsProcessingParameterFeatureSink("OUTPUT", tr("Retimed intersections"))

    def execute(self, call: RunContext) -> dict[str, Any]:
        columns, method, features = self._columns, call.key("METHOD"), list(call.features())
        mapped = self._mapped(call, features)
        proposal = propose_timing(mapped, _options(call), method, call.feedback)
        results = linked_results(mapped.having(proposal.changes), method)
        names = dict.fromkeys(
            ["offset", *(name for own in proposal.changes.values() for name in own)]
        )
        # These are written anew, since a whole-number column could not hold a tenth of a second.
        own = [name for name in names if name not in columns.mapping]
        copy = ExtendedCopy(call, columns, [*own, *RESULT_FIELDS])
        keys = {fid: key for key, fid in mapped.feature_ids.items() if key in results}
        for feature in features:
            row, key = values_of(feature), keys.get(feature.id())
            changes = proposal.changes.get(key, {}) if key else {}
            for name in changes.keys() & columns.position.keys():
                row[columns.position[name]] = changes[name]
            result = results[key] if key else columns.analyze(row, method)
            values = [changes.get(name, columns.value(row, name)) for name in own]
            copy.add(feature, row, [*values, *result.values()])
        call.log([offsets_verdict(proposal)], proposal.notes)
        destination = copy.close()
        style_on_load(call, destination, columns)
        return {"OUTPUT": destination}


def _options(call: RunContext) -> OffsetOptions:
    cycles = optional_number(call, "MIN_CYCLE"), optional_number(call, "MAX_CYCLE")
    locked = (each.strip() for each in re.split("[;,]", call.get("String", "LOCKED")))
    return OffsetOptions(
        objective=call.key("OBJECTIVE"),
        ends=_ends(call),
        locked=frozenset(filter(None, locked)),
        direction=call.key("DIRECTION") if call.given("DIRECTION") else "",
        weight=call.get("Double", "WEIGHT"),
        stop_seconds=call.get("Double", "STOP_PENALTY"),
        cycles=cycles if _both_or_neither(call, "MIN_CYCLE", "MAX_CYCLE") else None,
        splits=call.get("Boolean", "SPLITS"),
        left_turns=call.get("Boolean", "LEFT_TURNS"),
    )


ALGORITHMS = (AnalyzeSegments, OptimizeOffsets)
