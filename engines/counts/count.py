"""A count, whatever file it came from."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import date, datetime, timedelta
from types import MappingProxyType
from typing import NamedTuple, Optional, TypeVar

from ..common.translation import tr
from ..model.legs import HEADINGS, turned

#: The first day of a count whose file gives no date.
UNDATED = date(1900, 1, 1)
MINUTES_PER_DAY = 24 * 60

Figures = Mapping[str, Optional[float]]
Value = TypeVar("Value")

_NONE: Figures = MappingProxyType({})


class Interval(NamedTuple):
    """What passed in one interval. None is "no data", which is not zero."""

    start: datetime
    minutes: int
    volumes: Figures  #: motor vehicles by movement, or else by approach; heavy ones included
    pedestrians: Figures = _NONE  #: over the leg on which that approach arrives
    heavy: Figures = _NONE  #: by movement or approach; empty if vehicles were not classified
    bicycles: Figures = _NONE  #: by approach
    stated: Figures = _NONE  #: the ``phf`` and ``hv`` that a table of peak hours gives for it

    @property
    def end(self) -> datetime:
        return self.start + timedelta(minutes=self.minutes)

    @property
    def minute(self) -> int:
        """Its start, in minutes after midnight."""
        return self.start.hour * 60 + self.start.minute

    @property
    def total(self) -> float:
        return sum(filter(None, self.volumes.values()))


@dataclass(frozen=True)
class Count:
    """One site of one file."""

    source: str  #: the file's name
    site_id: str
    name: str
    intervals: Sequence[Interval]  #: in order of time
    streets: Mapping[str, str] = field(default_factory=dict)  #: by approach
    position: tuple[float, float] | None = None  #: longitude and latitude
    #: It is of peak-hour volumes with no times. Each period is one interval, at a nominal hour.
    is_untimed: bool = False

    @property
    def title(self) -> str:
        return self.name or (tr("Site {id}", id=self.site_id) if self.site_id else self.source)

    @property
    def label(self) -> str:
        """Its file and its site, for a message."""
        return f"{self.source} ({self.title})" if self.title != self.source else self.source

    def rotated(self, degrees: int) -> Count:
        """The count with its legs turned clockwise by a multiple of 45 degrees."""
        if degrees % 360 == 0:
            return self

        def turn(figures: Mapping[str, Value]) -> dict[str, Value]:
            return {turned(key[:2], degrees) + key[2:]: value for key, value in figures.items()}

        intervals = [
            Interval(start, minutes, *map(turn, figures))._replace(stated=stated)
            for start, minutes, *figures, stated in self.intervals
        ]
        return replace(self, intervals=intervals, streets=turn(self.streets))


def by_day(intervals: Iterable[Interval]) -> dict[date, list[Interval]]:
    days: dict[date, list[Interval]] = {}
    for interval in intervals:
        days.setdefault(interval.start.date(), []).append(interval)
    return days


def counted_movements(intervals: Iterable[Interval]) -> set[str]:
    """The movements that have data at some time."""
    counted: set[str] = set()
    for one in intervals:
        if not counted.issuperset(one.volumes):
            counted.update(name for name, value in one.volumes.items() if value is not None)
    return counted


def has_turns(volumes: Iterable[str]) -> bool:
    """False for a count of whole approaches, whose volumes go by names such as ``NB``."""
    return all(name not in HEADINGS for name in volumes)


def merged(earlier: Iterable[Interval], later: Sequence[Interval]) -> list[Interval]:
    """Both counts in order of time. Where they overlap, ``later`` stands."""
    overlaps = overlap_test(later)
    kept = [old for old in earlier if not overlaps(old)]
    return sorted([*kept, *later], key=lambda interval: interval.start)


def overlap_test(count: Sequence[Interval]) -> Callable[[Interval], bool]:
    """Tells whether an interval shares any time with a count."""
    ordered = sorted(count, key=lambda interval: interval.start)
    starts = [one.start for one in ordered]

    def overlaps(interval: Interval) -> bool:
        before = bisect_left(starts, interval.end)
        return before > 0 and ordered[before - 1].end > interval.start

    return overlaps


def is_dated(day: date) -> bool:
    return day.year > UNDATED.year


def day_text(day: date) -> str:
    if is_dated(day):
        return day.isoformat()
    return tr("day {number}", number=(day - UNDATED).days + 1)


def days_text(days: Sequence[date]) -> str:
    """Some days in order, as short as they can be told."""
    if len(days) > 2 and (days[-1] - days[0]).days == len(days) - 1:
        return f"{day_text(days[0])} – {day_text(days[-1])}"
    return tr("no date") if list(days) == [UNDATED] else ", ".join(map(day_text, days))


def clock_text(minute: int) -> str:
    return f"{minute // 60:02d}:{minute % 60:02d}"


def moment_text(moment: datetime) -> str:
    day = "" if moment.date() == UNDATED else day_text(moment.date())
    return f"{day} {moment:%H:%M}".strip()
