"""Figures that no traffic made: a spike, and a day on which the counter saw only a part."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from datetime import date
from statistics import median, median_high
from typing import NamedTuple

from .count import Interval

#: Flows of one movement, in veh/h. Above the first it is a spike if it towers over its neighbors,
#: and above the second, which is six full lanes, whatever they are.
_HIGH_FLOW, _IMPOSSIBLE_FLOW = 1800, 12_000
_TOWERS = 5
#: A lesser flow is one if it is this many times its highest neighbor.
_LONE_FLOW, _LONE = 900, 20
_NEIGHBORS = 3
_ERROR_CODES = (999, 9999)
#: A day is low with less than this share of what its like have at the same times.
_LOW_SHARE = 0.5
_FEWEST_VEHICLES = 100
_SATURDAY = 5


class Spike(NamedTuple):
    at: int  #: the place of its interval
    movement: str
    value: float


def find_spikes(intervals: Sequence[Interval]) -> list[Spike]:
    spikes = []
    for at, one in enumerate(intervals):
        limit = min(_LONE_FLOW * one.minutes / 60, _ERROR_CODES[0])
        if max(filter(None, one.volumes.values()), default=0) < limit:
            continue
        near = [*intervals[max(0, at - _NEIGHBORS) : at], *intervals[at + 1 : at + 1 + _NEIGHBORS]]
        for name, value in one.volumes.items():
            if not value or value < limit:
                continue
            flow = value * 60 / one.minutes
            flows = [v * 60 / n.minutes for n in near if (v := n.volumes.get(name)) is not None]
            is_suspect = flow >= _HIGH_FLOW or value in _ERROR_CODES
            towers = len(flows) > 1 and is_suspect and flow > _TOWERS * median(flows)
            is_lone = len(flows) > 2 and value >= _FEWEST_VEHICLES and flow > _LONE * max(1, *flows)
            if towers or is_lone or flow > _IMPOSSIBLE_FLOW or value == _ERROR_CODES[1]:
                spikes.append(Spike(at, name, value))
    return spikes


def without_spikes(intervals: Sequence[Interval]) -> Sequence[Interval]:
    """The count with no data in the place of each spike."""
    cleaned = list(intervals)
    for at, movement, _ in find_spikes(intervals):
        cleaned[at] = cleaned[at]._replace(volumes={**cleaned[at].volumes, movement: None})
    return cleaned


def low_days(days: Mapping[date, Sequence[Interval]]) -> dict[date, float]:
    """The days that run far below their like, each with its share of the usual traffic.

    Weekdays are compared with weekdays, Saturdays with Saturdays, and Sundays with Sundays.
    """
    kinds: dict[int, dict[date, dict[tuple[int, int], float]]] = {}
    for day, intervals in days.items() if len(days) > 1 else ():
        totals = {(one.minute, one.minutes): one.total for one in intervals}
        kinds.setdefault(max(day.weekday(), _SATURDAY - 1), {})[day] = totals
    low = {}
    for alike in kinds.values():
        seen: dict[tuple[int, int], list[float]] = {}
        for totals in alike.values():
            for span, total in totals.items():
                seen.setdefault(span, []).append(total)
        usual = {span: median_high(totals) for span, totals in seen.items() if len(totals) > 1}
        for day, totals in alike.items():
            shared = totals.keys() & usual.keys()
            own, expected = (sum(one[span] for span in shared) for one in (totals, usual))
            if expected >= _FEWEST_VEHICLES and own < _LOW_SHARE * expected:
                low[day] = own / expected
    return dict(sorted(low.items()))
