"""Travel speed and level of service along streets, from the intersections' own results."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from typing import Callable, Union

from ...common.errors import InputError
from ...common.translation import tr
from ...common.units import Unit
from ...common.values import to_text
from ...methods.result import Result
from ...methods.signal.editions import EDITIONS
from ...network.links import Leg, Network
from ...network.routes import find_corridor
from ...network.segments.analysis import SegmentResult, UngradedSegment, analyze_segments
from ...network.segments.facility import Facility, corridor_facilities, street_facilities
from ..results import ScenarioPeak, StudyResults
from ..sheet import Column, Sheet, Value

#: A corridor's name, and the ids of its ends.
NamedCorridor = tuple[str, str, str]
_Segments = Mapping[Leg, Union[SegmentResult, UngradedSegment]]
_Finder = Callable[[ScenarioPeak, Network, _Segments], Iterable[tuple[str, Facility]]]


def streets_sheet(results: StudyResults) -> Sheet:
    """Every linked street, as far as it runs straight on."""

    def streets(
        period: ScenarioPeak, network: Network, segments: _Segments
    ) -> Iterator[tuple[str, Facility]]:
        sites = results.by_peak[period.peak].state.sites(period.name)
        for facility in street_facilities(network, segments):
            start, end = facility.segments[0].segment.start, facility.segments[-1].segment.end
            name = to_text(sites[end.int_id].fields.get(f"{end.approach}_street"))
            yield name or "–".join(sorted((start.int_id, end.int_id))), facility

    return _sheet(results, streets)


def corridors_sheet(results: StudyResults, corridors: Iterable[NamedCorridor]) -> Sheet:
    def named(
        _: ScenarioPeak, network: Network, segments: _Segments
    ) -> Iterator[tuple[str, Facility]]:
        for name, first, last in corridors:
            try:
                route = find_corridor(network, first, last)
            except InputError:  # the place of its time-space diagram says why
                continue
            yield from ((name, one) for one in corridor_facilities(route, segments))

    return _sheet(results, named)


def _sheet(results: StudyResults, find: _Finder) -> Sheet:
    metric, periods = results.settings.metric, results.periods()
    found: dict[tuple[str, str], dict[str, dict[ScenarioPeak, Facility]]] = {}
    for period in periods:
        network = results.by_peak[period.peak].state.network(period.name)
        for name, facility in find(period, network, _segments(results, period, network)):
            directions = [one.segment.end.approach for one in facility.segments]
            lines = found.setdefault((name, max(directions, key=directions.count)), {})
            for part in (*(Facility([one]) for one in facility.segments), facility):
                lines.setdefault(_reach(part), {})[period] = part
    columns = [*map(Column, (tr("Street"), tr("Direction"), tr("Segment")))]
    columns.append(Column(f"{tr('Length')}, {Unit.LENGTH.symbol(metric)}", 0))
    for period in periods:
        columns += [
            Column(tr("Speed"), 1, group=period.title),
            Column(tr("LOS"), los=True, group=period.title),
        ]
    rows = []
    for street, lines in sorted(found.items(), key=lambda pair: pair[0][0]):
        for reach, own in lines.items():
            length = Unit.LENGTH.shown(next(iter(own.values())).length, metric)
            row: list[Value] = [*street, reach, length]
            for one in map(own.get, periods):
                row += [Unit.SPEED.shown(one.speed, metric), one.los] if one else [None, None]
            rows.append(row)
    note = tr(
        "Speed is the travel speed of through traffic in {unit}, by the HCM's method for urban "
        "streets. A segment over capacity has LOS F, and so has its street. A segment is listed "
        "only where all its intersections have a result by an HCM method.",
        unit=Unit.SPEED.symbol(metric),
    )
    return Sheet(tr("Arterial level of service"), columns, rows, [note], frozen_columns=3)


def _segments(results: StudyResults, period: ScenarioPeak, network: Network) -> _Segments:
    graded = {
        key: case.result
        for key, case in results.by_peak[period.peak].cases[period.name].items()
        if case.result.los and case.result.method in EDITIONS
    }
    if not graded:
        return {}
    segments = analyze_segments(
        network, {key: graded.get(key) or Result(None) for key in network.intersections}
    )
    return {
        leg: one
        if all(link.start.int_id in graded for link in one.segment.links)
        else UngradedSegment(one.segment, "")
        for leg, one in segments.items()
    }


def _reach(part: Facility) -> str:
    first, last = part.segments[0].segment.start.int_id, part.segments[-1].segment.end.int_id
    if len(part.segments) > 1:
        return tr("Overall, #{first} to #{last}", first=first, last=last)
    return tr("#{first} to #{last}", first=first, last=last)
