"""Segments and facilities as lines, colored by level of service."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsFields,
    QgsGeometry,
    QgsLineSymbol,
    QgsRendererCategory,
    QgsVectorLayer,
)

from ...engines.common.progress import Feedback
from ...engines.common.translation import tr
from ...engines.common.units import Unit
from ...engines.common.values import rounded
from ...engines.documents.palette import LOS_COLORS, NO_RESULT
from ...engines.network.links import Link
from ...engines.network.routes import find_corridor
from ...engines.network.segments.analysis import SegmentResult, UngradedSegment, analyze_segments
from ...engines.network.segments.facility import Facility, corridor_facilities, street_facilities
from ..compat import make_field
from ..network.mapped import MappedNetwork
from ..storage.schema import Record
from ..styles.symbols import OUTLINE
from .results import with_their_platoons

#: With the decimals of those that hold numbers. Lengths and speeds are in the study's units.
_SHARED_FIELDS: dict[str, int | None] = {
    "from_id": None, "to_id": None, "approach": None, "length": 0, "speed": 2, "los": None,
    "base_speed": 2, "stop_rate": 2, "spill_h": 2,
}  # fmt: skip
SEGMENT_FIELDS = {
    **_SHARED_FIELDS,
    "run_time": 2, "delay": 2, "vc": 2, "arr_green": 3, "score": 2, "note": None,
    "prof_delay": 2,
}  # fmt: skip
FACILITY_FIELDS = {**_SHARED_FIELDS, "segments": 0, "worst_los": None}
_WIDTH_MM, _CASING_MM = 1.3, 1.7


class SegmentStudy:
    """All of a network's segments. Any thread may make it."""

    def __init__(
        self,
        mapped: MappedNetwork,
        method: str | None = None,
        ends: tuple[str, str] | None = None,
        feedback: Feedback | None = None,
    ) -> None:
        """With ``ends``, only the segments of that corridor are kept, as one facility each way."""
        self.mapped, network = mapped, mapped.network
        route = find_corridor(network, *ends) if ends else None
        self._linked = with_their_platoons(mapped, method, feedback)
        self.segments = analyze_segments(network, self._linked.results)
        if route is None:
            self.facilities = street_facilities(network, self.segments)
        else:
            self.facilities = list(corridor_facilities(route, self.segments))
            legs = {link.end for each in route.directions if each for link in each.links}
            self.segments = {leg: each for leg, each in self.segments.items() if leg in legs}

    def facility_of(self, segment: SegmentResult) -> Facility | None:
        return next((f for f in self.facilities if any(e is segment for e in f.segments)), None)

    def summary(self) -> str:
        graded = sum(isinstance(each, SegmentResult) for each in self.segments.values())
        if not self.segments:
            return tr("There are no segments, since no intersections are linked.")
        text = tr("Segments with a result: {count}.", count=graded)
        if graded < len(self.segments):
            others = tr("Segments without one: {count}. The field note says why.")
            text += " " + others.format(count=len(self.segments) - graded)
        return text

    def segment_records(self) -> list[Record]:
        return [
            self._record(each.segment.links, self._figures(each), SEGMENT_FIELDS)
            for each in self.segments.values()
        ]

    def facility_records(self) -> list[Record]:
        return [
            self._record(
                [link for each in facility.segments for link in each.segment.links],
                _facility_figures(facility),
                FACILITY_FIELDS,
            )
            for facility in self.facilities
        ]

    def _figures(self, result: SegmentResult | UngradedSegment) -> dict[str, Any]:
        from ...engines.network.progression.profile_delay import profile_delay  # it needs numpy

        if isinstance(result, UngradedSegment):
            return {"length": result.segment.length, "note": result.reason}
        delay = profile_delay(self._linked, result.segment.end.int_id, result.movement)
        return {**_segment_figures(result), "prof_delay": delay}

    def _record(
        self, links: Sequence[Link], figures: dict[str, Any], decimals: Mapping[str, int | None]
    ) -> Record:
        metric = self.mapped.network.intersections[links[-1].end.int_id].metric
        figures["stop_rate"] = figures.get("stop_rate") and figures["stop_rate"] / Unit.SPEED.shown(
            1, metric
        )
        for name, unit in (
            ("length", Unit.LENGTH),
            ("speed", Unit.SPEED),
            ("base_speed", Unit.SPEED),
        ):
            figures[name] = figures.get(name) and unit.shown(figures[name], metric)
        figures.update(
            from_id=links[0].start.int_id,
            to_id=links[-1].end.int_id,
            approach=links[-1].end.approach,
        )
        fields = {
            name: value if digits is None or value is None else rounded(float(value), digits)
            for name, digits in decimals.items()
            for value in [figures.get(name)]
        }
        return Record(fields, self._line(links))

    def _line(self, links: Iterable[Link]) -> QgsGeometry | None:
        pieces = [self.mapped.line(link.end) or [] for link in links]
        if not all(pieces):
            return None
        return QgsGeometry.fromPolylineXY([pieces[0][0], *(at for own in pieces for at in own[1:])])


def _segment_figures(result: SegmentResult) -> dict[str, Any]:
    return {
        "length": result.running.length,
        "speed": result.speed,
        "los": result.los,
        "base_speed": result.running.base_speed,
        "stop_rate": result.stops_per_mile,
        "spill_h": result.spillback and result.spillback.hours,
        "run_time": result.running.seconds,
        "delay": result.through.delay,
        "vc": result.through.vc,
        "arr_green": result.through.on_green,
        "score": result.score,
        "note": " ".join(result.notes) or None,
    }


def _facility_figures(facility: Facility) -> dict[str, Any]:
    return {
        "length": facility.length,
        "speed": facility.speed,
        "los": facility.los,
        "base_speed": facility.base_speed,
        "stop_rate": facility.stops_per_mile,
        "spill_h": facility.spillback_hours,
        "segments": len(facility.segments),
        "worst_los": facility.worst_los,
    }


def line_fields(decimals: Mapping[str, int | None]) -> QgsFields:
    fields = QgsFields()
    for name, digits in decimals.items():
        fields.append(make_field(name, str if digits is None else float, digits or 0))
    return fields


def style_segments(layer: QgsVectorLayer, keeps_left: bool) -> None:
    """Each direction lies on its own side of the street."""
    if not layer.isSpatial():
        return

    def line(color: str) -> QgsLineSymbol:
        side = {"offset": str((-1 if keeps_left else 1) * _CASING_MM / 2), "capstyle": "flat"}
        casing, core = (
            QgsLineSymbol.createSimple({"color": own, "width": str(width), **side})
            for own, width in ((OUTLINE, _CASING_MM), (color, _WIDTH_MM))
        )
        casing.appendSymbolLayer(core.takeSymbolLayer(0))
        return casing

    categories = [
        QgsRendererCategory(letter, line(LOS_COLORS[letter]), f"{tr('LOS')} {letter}")
        for letter in "ABCDEF"
    ]
    categories.append(QgsRendererCategory("", line(NO_RESULT), tr("No result")))
    layer.setRenderer(QgsCategorizedSymbolRenderer("los", categories))
    layer.setDisplayExpression("concat(from_id, ' → ', to_id, ': ', los)")
    layer.triggerRepaint()


def keeps_left(mapped: MappedNetwork) -> bool:
    return any(each.mirrored for each in mapped.network.intersections.values())
