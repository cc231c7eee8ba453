"""The queue accumulation polygon: one lane's queue over an average cycle (HCM 6, chapter 31)."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from .delay import proportion_arriving_on_green

if TYPE_CHECKING:
    from .permitted_left import PermittedLeft

_EMPTY = 1e-12
#: The arrival rate, veh/s, that stands for none: the delay is then that of a lone vehicle.
_LONE_VEHICLE = 1e-7


@dataclass
class GreenInterval:
    """One stretch of effective green. Rates are veh/h per lane."""

    start: float
    green: float
    rate: float  #: the saturation flow that is reported
    vehicles: float  #: that a lane can pass in it
    protected: bool
    steps: tuple[tuple[float, float], ...] = ()  #: duration and rate, where the rate changes
    sneakers: float = 0.0  #: vehicles that leave as it ends
    permitted: PermittedLeft | None = None  #: how an opposed left turn came by these figures


def steady_interval(start: float, green: float, rate: float, protected: bool) -> GreenInterval:
    return GreenInterval(start, green, rate, green * rate / 3600, protected)


#: A time in which no rate changes: its duration, its arrival and service rates in veh/s, the
#: sneakers that leave as it ends, and the position of its green interval, or else ``_RED``.
Piece = tuple[float, float, float, float, int]
_RED = -1


@dataclass
class QueuePolygon:
    delay: float  #: uniform delay, s/veh
    on_green: float  #: the share of arrivals
    clearing: Sequence[float]  #: for each interval, seconds from its start until the queue is gone
    served: Sequence[float]  #: for each interval, the share of the vehicles that leave in it
    pieces: Sequence[Piece] = ()  #: left out for one green at one rate


def single_green(
    flow: float, rate: float, green: float, platoon: float, cycle: float
) -> QueuePolygon:
    """The triangle of one green at one rate. ``flow`` is per lane, and at most the capacity."""
    delay, on_green, clearing = triangle(flow, rate, green, platoon, cycle)
    return QueuePolygon(delay, on_green, (clearing,), (1.0,))


def triangle(
    flow: float, rate: float, green: float, platoon: float, cycle: float
) -> tuple[float, float, float]:
    """The uniform delay, P, and the queue service time."""
    on_green = proportion_arriving_on_green(platoon, green, cycle)
    if on_green >= 1.0:
        return 0.0, 1.0, 0.0
    waiting = flow * cycle * (1 - on_green)
    clearing = waiting / (rate - flow * cycle * on_green / green)
    return 0.5 * (1 - on_green) * (cycle - green + clearing), on_green, clearing


def in_order(
    intervals: Sequence[GreenInterval], cycle: float
) -> tuple[list[GreenInterval], list[float]]:
    """The intervals from the end of the longest red, and the red before each.

    The manual puts a turn's permitted green directly beside its arrow.
    """
    if len(intervals) == 1:
        return list(intervals), [max(0.0, cycle - intervals[0].green)]
    ordered = sorted(intervals, key=lambda interval: interval.start % cycle)
    reds, green, before = [], 0.0, ordered[-1]
    for interval in ordered:
        red = (interval.start - before.start) % cycle - before.green
        reds.append(red if red > 0.0 else 0.0)
        green, before = green + interval.green, interval
    if first := reds.index(max(reds)):
        ordered, reds = ordered[first:] + ordered[:first], reds[first:] + reds[:first]
    for at in range(1, len(ordered)):
        if ordered[at].protected != ordered[at - 1].protected:
            reds[at] = 0.0
    reds[0] = max(0.0, cycle - green - sum(reds[1:]))
    return ordered, reds


def arrival_rates(
    flow: float, platoon: float, green: float, cycle: float
) -> tuple[float, float, float, float]:
    """The arrivals of a cycle, P, and the veh/s in the green to which P refers and outside it."""
    mean = flow / 3600
    if mean < _LONE_VEHICLE:
        mean = _LONE_VEHICLE
    if green >= cycle:
        return mean * cycle, 1.0, mean * cycle / green, 0.0
    on_green = proportion_arriving_on_green(platoon, green, cycle)
    in_green = mean * on_green * cycle / green
    return mean * cycle, on_green, in_green, mean * (1 - on_green) * cycle / (cycle - green)


def polygon(
    flow: float,
    intervals: Sequence[GreenInterval],
    reds: Sequence[float],
    platoon: float,
    platooned: Sequence[bool],
    cycle: float,
) -> QueuePolygon:
    """``platooned`` marks the intervals to which the platoon ratio refers."""
    green = 0.0
    for at, interval in enumerate(intervals):
        green += interval.green if platooned[at] else 0.0
    vehicles, on_green, in_green, in_red = arrival_rates(flow, platoon, green, cycle)
    pieces: list[Piece] = []
    for at, interval in enumerate(intervals):
        if reds[at]:
            pieces.append((reds[at], in_red, 0.0, 0.0, _RED))
        arrivals, steps = in_green if platooned[at] else in_red, interval.steps
        for time, rate in steps[:-1]:
            if time:
                pieces.append((time, arrivals, rate / 3600, 0.0, at))
        time, rate = steps[-1] if steps else (interval.green, interval.rate)
        pieces.append((time, arrivals, rate / 3600, interval.sneakers, at))

    service_times: list[tuple[float, float]] = []
    delay, count = area(pieces, service_times) / vehicles, len(intervals)
    clearing, served, elapsed = [0.0] * count, [0.0] * count, [0.0] * count
    for (duration, _, _, _, at), (queued, leaving) in zip(pieces, service_times):
        if at != _RED:
            if queued:
                clearing[at] = elapsed[at] + queued
            elapsed[at] += duration
            served[at] += leaving / vehicles
    return QueuePolygon(delay, on_green, clearing, served, pieces)


def area(
    pieces: Sequence[Piece],
    service_times: list[tuple[float, float]] | None = None,
    carried: float = 0.0,
) -> float:
    """The vehicle-seconds in the queue over a cycle, once the cycles repeat.

    ``service_times`` collects each piece's seconds with a queue, and the vehicles that leave in it.
    """
    queue, total = carried, 0.0
    for duration, arrivals, service, sneakers, _ in pieces:
        end, queued = queue + (arrivals - service) * duration, duration
        if end <= _EMPTY:
            queued, end = (queue / (service - arrivals) if queue > _EMPTY else 0.0), 0.0
        total += 0.5 * (queue + end) * queued
        end = end - sneakers if end > sneakers else 0.0
        if service_times is not None:
            service_times.append((queued, queue + arrivals * duration - end))
        queue = end
    if carried or queue <= _EMPTY:
        return total
    if service_times:
        service_times.clear()
    return area(pieces, service_times, queue)  # what this cycle leaves is there as each one starts


def leftover(pieces: Sequence[Piece]) -> float:
    """The queue at the start of the cycle. At or below capacity, one cycle from empty finds it."""
    queue = 0.0
    for duration, arrivals, service, sneakers, _ in pieces:
        queue += (arrivals - service) * duration - sneakers
        if queue < 0.0:
            queue = 0.0
    return queue
