"""Signs that a count is faulty, or does not fit its intersection."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from datetime import timedelta
from itertools import groupby
from statistics import fmean
from typing import Any

from ..common.errors import InputError
from ..common.translation import tr
from ..common.values import to_text
from ..model.field_reader import read_intersection
from ..model.fields import Role, input_field
from ..model.legs import turned
from ..model.settings import Settings
from .count import Count, Interval, by_day, counted_movements, day_text, has_turns, moment_text
from .doubtful import find_spikes, low_days, without_spikes
from .peak_options import PeakOptions
from .peaks import PeakFinding, find_peaks
from .streets import streets_in

#: A gap this long in a part-day count is the break between two survey periods.
_BREAK = timedelta(hours=2)
_PART_DAY_MINUTES = 14 * 60
#: A leg is dead where it has nothing, and its flow on both sides promised this many vehicles.
_MISSED_VEHICLES = 25
_LIVELY_PER_HOUR = 40
_MOST_LISTED = 4


def check_intervals(intervals: Sequence[Interval]) -> list[str]:
    """Missing intervals, missing data, legs that go dead, spikes and low days."""
    counted = counted_movements(intervals)
    never = sorted({name for one in intervals for name in one.volumes} - counted)
    found = []
    if gaps := list(_gaps(intervals)):
        found.append(tr("Intervals are missing: {times}.", times=_listed(gaps)))
    if never:
        found.append(tr("There is no data at all for {movements}.", movements=" ".join(never)))
    holes: dict[str, list[str]] = {}
    partial = (one.volumes for one in intervals if None in one.volumes.values())
    lacking = {name for volumes in partial for name, value in volumes.items() if value is None}
    for name in sorted(counted & lacking):
        runs = [
            _span(intervals[a:b])
            for a, b in _runs(intervals, lambda one, name=name: one.volumes.get(name, 0) is None)
        ]
        if runs:
            holes.setdefault(_listed(runs), []).append(name)
    found += [
        tr("There is no data for {movements}: {times}.", movements=" ".join(names), times=times)
        for times, names in holes.items()
    ]
    for approach in sorted({name[:2] for name in counted}):
        if dead := list(_dead_spells(intervals, approach)):
            message = tr(
                "{approach} has no vehicles in {times}, so its counter may have failed.",
                approach=approach,
                times=_listed(dead),
            )
            found.append(message)
    return [*found, *_running_totals(intervals, counted), *_doubtful(intervals)]


def check_lanes(
    intervals: Sequence[Interval],
    options: PeakOptions,
    fields: Mapping[str, Any],
    settings: Settings,
) -> list[str]:
    """Peak-hour volume on a movement with no lane. An intersection with no lanes yet has none."""
    return check_peak_lanes(find_peaks({"": intervals}, options), fields, settings)


def check_peak_lanes(
    findings: Iterable[PeakFinding], fields: Mapping[str, Any], settings: Settings
) -> list[str]:
    """The same, for peak hours that are already found."""
    lanes = {k: v for k, v in fields.items() if (f := input_field(k)) and f.role is Role.LANES}
    if not lanes:
        return []
    peaks = [one.peak for one in findings if one.peak]
    layout = {**lanes, **{name: fields.get(name) for name in ("control", "drive", "major")}}
    found = []
    for movement in sorted({name for peak in peaks for name in peak.volumes if has_turns([name])}):
        volume = max(peak.volumes.get(movement) or 0 for peak in peaks)
        try:
            read_intersection({**layout, movement: volume}, settings, draft=not volume)
        except InputError as error:
            found.append(str(error))
    return list(dict.fromkeys(found))


def check_orientation(count: Count, fields: Mapping[str, Any]) -> list[str]:
    """Whether the count's streets would lie on the intersection's better if it were rotated."""

    def agreeing(degrees: int) -> int:
        pairs = (
            (street, to_text(fields.get(f"{turned(approach, degrees)}_street")))
            for approach, street in count.streets.items()
        )
        return sum(
            any(a.fits(b) for a in streets_in(one) for b in streets_in(other))
            for one, other in pairs
        )

    best = max((0, 90, 270, 45, 315, 180, 135, 225), key=agreeing)
    if best == 0:
        return []
    return [
        tr(
            "The count's streets fit the intersection's better if it is rotated by {degrees}°.",
            degrees=best,
        )
    ]


def _doubtful(intervals: Sequence[Interval]) -> Iterator[str]:
    spikes = [
        f"{movement} {to_text(value)} ({moment_text(intervals[at].start)})"
        for at, movement, value in find_spikes(intervals)
    ]
    if spikes:
        yield tr(
            "These counts are far above their neighbors or any real flow, and peak hours leave "
            "them out: {spikes}.",
            spikes=_listed(spikes),
        )
    days = by_day(without_spikes(intervals) if spikes else intervals)
    if low := [f"{day_text(day)} ({share:.0%})" for day, share in low_days(days).items()]:
        yield tr(
            "These days have under half the traffic of the others, through a holiday or a faulty "
            "counter: {days}.",
            days=_listed(low),
        )


def _gaps(intervals: Sequence[Interval]) -> Iterator[str]:
    for day in by_day(intervals).values():
        all_day = sum(one.minutes for one in day) > _PART_DAY_MINUTES
        for before, after in zip(day, day[1:]):
            if before.end < after.start and (all_day or after.start - before.end < _BREAK):
                yield f"{moment_text(before.end)}–{after.start:%H:%M}"


def _dead_spells(intervals: Sequence[Interval], approach: str) -> Iterator[str]:
    def flow(interval: Interval) -> float | None:
        own = [v for name, v in interval.volumes.items() if name[:2] == approach and v is not None]
        return sum(own) * 60 / interval.minutes if own else None

    def is_dead(interval: Interval) -> bool:
        return not interval.volumes.get(f"{approach}T") and flow(interval) == 0

    for first, last in _runs(intervals, is_dead):
        sides = (intervals[max(0, first - 2) : first], intervals[last : last + 2])
        usual = min((fmean(flow(one) or 0 for one in side) for side in sides if side), default=0)
        hours = sum(one.minutes for one in intervals[first:last]) / 60
        if usual >= _LIVELY_PER_HOUR and usual * hours >= _MISSED_VEHICLES:
            yield _span(intervals[first:last])


def _running_totals(intervals: Sequence[Interval], counted: set[str]) -> list[str]:
    """Hand counters are read without being reset."""
    rising = all(
        (before.volumes.get(name) or 0) <= (after.volumes.get(name) or 0)
        for before, after in zip(intervals, intervals[1:])
        for name in counted
    )
    if (
        rising
        and len(intervals) >= 8
        and len(counted) > 2
        and intervals[-1].total > 4 * intervals[0].total
    ):
        return [tr("No movement's count ever decreases, so these may be running totals.")]
    return []


def _runs(intervals: Sequence[Interval], test: Callable[..., bool]) -> Iterator[tuple[int, int]]:
    """The slices in which ``test`` holds."""
    first = 0
    for holds, run in groupby(intervals, key=test):
        last = first + len(list(run))
        if holds:
            yield first, last
        first = last


def _span(run: Sequence[Interval]) -> str:
    start, end = run[0].start, run[-1].end
    return (
        f"{moment_text(start)}–{f'{end:%H:%M}' if end.date() == start.date() else moment_text(end)}"
    )


def _listed(spans: Sequence[str]) -> str:
    shown = ", ".join(spans[:_MOST_LISTED])
    more = len(spans) - _MOST_LISTED
    return tr("{items} and {count} more", items=shown, count=more) if more > 0 else shown
