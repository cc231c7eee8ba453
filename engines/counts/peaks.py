"""Peak hours: the 60 minutes without a gap that have the most motor vehicles."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from statistics import fmean
from typing import NamedTuple

from ..common.translation import tr
from ..common.values import rounded
from ..model.fields import PERIODS, input_field
from .count import (
    UNDATED,
    Figures,
    Interval,
    by_day,
    clock_text,
    counted_movements,
    day_text,
    has_turns,
)
from .doubtful import low_days, without_spikes
from .peak_options import DEFAULT_OPTIONS, PeakOptions, Window, window_text

_MIDWEEK, _WORKING_WEEK = (1, 2, 3), (0, 1, 2, 3, 4)
#: Days this close to an intersection's latest belong to the same survey.
_SURVEY_DAYS = 31

Hour = Sequence[Interval]


@dataclass(frozen=True)
class Peak:
    """A peak hour, or the mean of that hour over several days."""

    period: str
    start: int  #: minutes after midnight
    days: tuple[date, ...]
    volumes: Figures  #: None for a movement that has no data
    phf: float | None  #: None if the intervals are too long to show it
    hv: float | None  #: percent; None if vehicles were not classified
    pedestrians: Figures
    bicycles: Figures

    @property
    def total(self) -> float:
        return sum(filter(None, self.volumes.values()))

    def fields(self) -> dict[str, float]:
        """The intersection's input fields. What was not counted is left out."""
        fields = {
            **self.volumes,
            "phf": self.phf,
            "hv": self.hv,
            **{f"{approach}_peds": value for approach, value in self.pedestrians.items()},
            **{f"{approach}_bikes": value for approach, value in self.bicycles.items()},
        }
        return {
            name: value for name, value in fields.items() if value is not None and input_field(name)
        }


class PeakFinding(NamedTuple):
    """The outcome for one site and period."""

    site: str
    period: str
    peak: Peak | None
    note: str  #: why there is no peak, or what to know about it
    counted: bool = True  #: some of the window was counted


class _Search(NamedTuple):
    site: str
    days: tuple[date, ...]
    hours: Mapping[int, Sequence[Hour]]  #: by start, an hour for each day
    note: str
    counted: bool = True


def find_peaks(
    sites: Mapping[str, Sequence[Interval]],
    options: PeakOptions = DEFAULT_OPTIONS,
    periods: Iterable[str] = PERIODS,
    *,
    each_day: bool = False,
) -> list[PeakFinding]:
    """A finding for each site and period: for ``each_day``, or else for the mean of its days."""
    counts = {
        site: (by_day(without_spikes(count)), counted_movements(count))
        for site, count in sites.items()
    }
    same_days = len({tuple(days) for days, _ in counts.values()}) == 1
    findings = []
    for period in periods:
        areas: dict[object, list[_Search]] = {}
        for site, (days, movements) in counts.items():
            chosen = options.chosen(days)
            for group in [[day] for day in chosen] if each_day and chosen else [chosen]:
                search = _search(
                    site, {day: days[day] for day in group}, movements, period, options
                )
                area = tuple(group) if each_day and same_days else ()
                areas.setdefault(area if options.common else len(areas), []).append(search)
        for searches in areas.values():
            findings += _findings(searches, period, options)
    return findings


def whole_hours(day: Sequence[Interval], movements: set[str], window: Window) -> dict[int, Hour]:
    """By start, each run of 60 minutes in the window with no gap and data for every movement."""
    usable = [one for one in _within(day, window) if is_complete(one, movements)]
    hours: dict[int, Hour] = {}
    for first, interval in enumerate(usable):
        last, reached = first, interval.minute
        while last < len(usable) and usable[last].minute == reached < interval.minute + 60:
            reached += usable[last].minutes
            last += 1
        if reached == interval.minute + 60:
            hours[interval.minute] = usable[first:last]
    return hours


def is_complete(interval: Interval, movements: set[str]) -> bool:
    """Whether it has data for each of its movements that has any at other times."""
    return None not in interval.volumes.values() or all(
        value is not None or name not in movements for name, value in interval.volumes.items()
    )


def peak_hour_factor(hour: Hour) -> float | None:
    """The hour's volume over four times that of its busiest 15 minutes."""
    minutes = {interval.minutes for interval in hour}
    totals = [interval.total for interval in hour]
    if len(minutes) > 1 or 15 % hour[0].minutes or not any(totals):
        return None
    run = 15 // hour[0].minutes
    return sum(totals) / (4 * max(sum(totals[at : at + run]) for at in range(len(totals))))


def usual_days(days: Sequence[date]) -> list[date]:
    """Of the latest survey: Tuesday to Thursday, or failing those the weekdays, or all."""
    recent = _latest_survey(days)
    midweek = [day for day in recent if day.weekday() in _MIDWEEK]
    return midweek or [day for day in recent if day.weekday() in _WORKING_WEEK] or recent


def _latest_survey(days: Sequence[date]) -> list[date]:
    latest = max(days, default=date.min)
    return [day for day in days if (latest - day).days <= _SURVEY_DAYS]


def _useful_hours(
    days: Mapping[date, Sequence[Interval]],
    movements: set[str],
    window: Window,
    *,
    every_survey: bool = False,
) -> dict[date, dict[int, Hour]]:
    """The whole hours of the days that have traffic in one, from the latest day backward."""
    useful: dict[date, dict[int, Hour]] = {}
    for day in sorted(days, reverse=True):
        if not every_survey and (next(iter(useful), day) - day).days > _SURVEY_DAYS:
            break
        hours = whole_hours(days[day], movements, window)
        if any(one.total for hour in hours.values() for one in hour):
            useful[day] = hours
    return useful


def survey_start(count: Sequence[Interval], window: Window) -> date | None:
    """No earlier day bears on the window's peak hour, unless days are chosen. None: any may."""
    movements = counted_movements(count)
    days = by_day(without_spikes(count))
    for day in sorted(days, reverse=True):
        if _useful_hours({day: days[day]}, movements, window):
            return first_survey_day(day)
    return None


def first_survey_day(last: date) -> date:
    return last - timedelta(_SURVEY_DAYS)


def _within(day: Sequence[Interval], window: Window) -> list[Interval]:
    first, last = window
    return [one for one in day if first <= one.minute <= last - one.minutes]


def _search(
    site: str,
    days: Mapping[date, Sequence[Interval]],
    movements: set[str],
    period: str,
    options: PeakOptions,
) -> _Search:
    window = options.window(period)
    if not days:
        return _Search(site, (), {}, tr("None of the chosen days was counted."))
    hours = _useful_hours(days, movements, window, every_survey=bool(options.days))
    useful = sorted(hours)
    if not useful:
        inside = [one for day in days.values() for one in _within(day, window)]
        reason = _why_none(inside, movements, period, window)
        return _Search(site, tuple(days), {}, reason, bool(inside))
    low = low_days({day: _within(days[day], window) for day in _latest_survey(useful)})
    low = low if len(low) < len(_latest_survey(useful)) else {}
    usual = useful if options.days else usual_days(useful)
    useful = [day for day in useful if day not in low]
    wanted = useful if options.days else usual_days(useful)
    starts = max((hours[day].keys() for day in wanted), key=len)
    used = tuple(day for day in wanted if hours[day].keys() == starts)
    notes = []
    if listed := ", ".join(day_text(day) for day in usual if day in low):
        notes.append(
            tr(
                "These days run far below the others and were left out of the average: {days}.",
                days=listed,
            )
        )
    asked = days if options.days else wanted
    left_out = [day for day in asked if day not in used and day not in low]
    if left_out:
        listed = ", ".join(map(day_text, left_out))
        notes.append(
            tr("These days have gaps and were left out of the average: {days}.", days=listed)
        )
    holes = [one for one in _within(days[used[0]], window) if not is_complete(one, movements)]
    if holes:
        notes.append(
            tr(
                "Hours with missing data (first at {time}) were skipped, so the true peak may be "
                "higher.",
                time=clock_text(holes[0].minute),
            )
        )
    if not has_turns(movements):
        notes.append(
            tr("The count has approach totals and no turns, so it serves only for warrants.")
        )
    by_start = {start: [hours[day][start] for day in used] for start in starts}
    return _Search(site, used, by_start, " ".join(notes))


def _why_none(inside: Sequence[Interval], movements: set[str], period: str, window: Window) -> str:
    usable = [one for one in inside if is_complete(one, movements)]
    if inside and not any(one.total for one in inside):
        return tr("No {period} peak hour: no vehicles were counted.", period=period)
    return tr(
        "No {period} peak hour: it needs 60 minutes without a gap, and {window} has {minutes} "
        "minutes with full data.",
        period=period,
        window=window_text(window),
        minutes=sum(one.minutes for one in usable),
    )


def _findings(searches: Sequence[_Search], period: str, options: PeakOptions) -> list[PeakFinding]:
    """The busiest of the hours that all these searches share; on a tie, the earliest."""
    found = [search for search in searches if search.hours]
    shared = [at for at in found[0].hours if all(at in one.hours for one in found)] if found else []

    def volume(start: int) -> float:
        return sum(
            sum(one.total for hour in search.hours[start] for one in hour) / len(search.days)
            for search in found
        )

    start = max(shared, key=volume, default=None)
    findings = []
    for search in searches:
        peak, note = None, search.note
        if search.hours and start is None:
            note = tr("No {period} hour was counted at every intersection.", period=period)
        elif search.hours and start is not None:
            peak = _peak(period, search.days, search.hours[start], options.factor)
        elif len(search.days) == 1 and search.days[0] != UNDATED:
            note = f"{day_text(search.days[0])}: {note}"
        findings.append(PeakFinding(search.site, period, peak, note, search.counted))
    return findings


def _peak(period: str, days: tuple[date, ...], hours: Sequence[Hour], factor: float) -> Peak:
    intervals = [interval for hour in hours for interval in hour]
    factors = [phf for phf in map(peak_hour_factor, hours) if phf is not None]
    vehicles = sum(one.total for one in intervals)
    heavy = sum(value or 0 for one in intervals for value in one.heavy.values())
    classified = vehicles and all(one.heavy for one in intervals)
    stated = intervals[0].stated if len(intervals) == 1 else {}
    return Peak(
        period,
        intervals[0].minute,
        days,
        _summed([one.volumes for one in intervals], factor / len(days)),
        rounded(fmean(factors), 3) if factors else stated.get("phf"),
        rounded(100 * heavy / vehicles, 1) if classified else stated.get("hv"),
        _summed([one.pedestrians for one in intervals], 1 / len(days)),
        _summed([one.bicycles for one in intervals], 1 / len(days)),
    )


def _summed(parts: Sequence[Figures], scale: float) -> dict[str, float | None]:
    """Whole numbers; None where any part has no data."""
    sums: dict[str, float] = defaultdict(float)
    missing = set()
    for figures in parts:
        for name, value in figures.items():
            sums[name] += value or 0
            if value is None:
                missing.add(name)
    return {name: None if name in missing else rounded(sums[name] * scale, 0) for name in sums}
