"""When each lane group of a signal may move, as profiles on that signal's own clock."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple
from weakref import WeakKeyDictionary

import numpy as np

from ...common.progress import Feedback, check_canceled
from ...common.units import SECONDS_PER_HOUR
from ...methods.signal.calculation import SignalCalculation
from ...methods.signal.lane_group import LaneGroupCapacity, platooned
from . import profiles
from .clock import SignalClock
from .feeds import turning_on_red
from .profiles import Array

_SNEAKING_TIME = 2.0  # s at the end of a green
_SIGNALS_AT_ONCE = 12

#: The start, the length and the height of a part of a profile.
_Block = tuple[float, float, float]


class ServiceProfiles(NamedTuple):
    """A row for each lane group."""

    greens: Array  #: the share of each step that is in the green to which P refers
    capacity: Array  #: vehicles per step


_known: WeakKeyDictionary[SignalCalculation, dict[float, ServiceProfiles]] = WeakKeyDictionary()


def service_profiles(
    signals: Sequence[tuple[SignalCalculation, SignalClock]],
    cycle: float,
    steps: int,
    feedback: Feedback | None = None,
) -> ServiceProfiles:
    """Of one signal after another, over ``cycle``, in which a signal's own may run twice."""
    new = [each for each in signals if cycle not in _known.setdefault(each[0], {})]
    for first in range(0, len(new), _SIGNALS_AT_ONCE):
        check_canceled(feedback)
        _work_out(new[first : first + _SIGNALS_AT_ONCE], cycle, steps)
    known = [_known[calculation][cycle] for calculation, _ in signals]
    return ServiceProfiles(*(np.concatenate(each) for each in zip(*known)))


def _work_out(
    signals: Sequence[tuple[SignalCalculation, SignalClock]], cycle: float, steps: int
) -> None:
    groups = [(each, clock) for own, clock in signals for each in own.operation.capacities]
    greens = _laid_out([(_greens(each), clock) for each, clock in groups], cycle, steps)
    rates = _laid_out([(_service(each), clock) for each, clock in groups], cycle, steps)
    # The rates give the shape. The sum is the capacity, whatever the edition counts in that.
    capacity = _scaled(rates, [each.capacity for each, _ in groups], cycle)
    capacity += _scaled(rates < 1e-9, [turning_on_red(each) for each, _ in groups], cycle)
    first = 0
    for calculation, _ in signals:
        rows = slice(first, first + len(calculation.operation.capacities))
        own = ServiceProfiles(np.minimum(1.0, greens[rows]), capacity[rows].copy())
        _known[calculation][cycle], first = own, rows.stop


def _scaled(shapes: Array, flows: Sequence[float], cycle: float) -> Array:
    """Profiles of these shapes and hourly flows. A shape that is empty becomes an even one."""
    shapes = shapes + 1e-12
    return shapes * (np.array(flows) * cycle / SECONDS_PER_HOUR / shapes.sum(axis=1))[:, None]


def _laid_out(
    rows: Sequence[tuple[Iterable[_Block], SignalClock]], cycle: float, steps: int
) -> Array:
    """Each row's blocks, moved onto its signal's clock and added up."""
    placed: list[_Block] = []
    firsts = []
    for blocks, clock in rows:
        firsts.append(len(placed))
        repeats = round(cycle / clock.cycle)
        stretch = cycle / repeats / clock.cycle
        for start, length, height in blocks:
            for repeat in range(repeats):
                begin = start - clock.average_zero + repeat * clock.cycle
                placed.append((begin * stretch, length * stretch, height))
        if firsts[-1] == len(placed):
            placed.append((0.0, 0.0, 0.0))
    starts, lengths, heights = np.array(placed).T
    return np.add.reduceat(
        profiles.window(starts, lengths, cycle, steps) * heights[:, None], firsts
    )


def _greens(loaded: LaneGroupCapacity) -> Iterator[_Block]:
    for interval, marked in zip(loaded.intervals, platooned(loaded.group, loaded.intervals)):
        if marked:
            yield interval.start, interval.green, 1.0


def _service(loaded: LaneGroupCapacity) -> Iterator[_Block]:
    for interval in loaded.intervals:
        start = interval.start
        for length, rate in interval.steps or ((interval.green, interval.rate),):
            if length and rate:
                yield start, length, rate
            start += length
        if interval.sneakers:
            rate = interval.sneakers * SECONDS_PER_HOUR / _SNEAKING_TIME
            yield start - _SNEAKING_TIME, _SNEAKING_TIME, rate
