"""Steps 5 and 8: arrivals and control delay. Periods are hours, flows veh/h and delays s/veh.

The source is HCM 2010, chapter 18, unless a function names another.
"""

from __future__ import annotations

from bisect import bisect_left
from dataclasses import dataclass
from functools import lru_cache
from math import sqrt

PRETIMED_FACTOR = 0.5

# HCM 2000: the highest platoon ratio of arrival types 1 to 5, and the platoon factor of each.
_ARRIVAL_TYPES = (0.50, 0.85, 1.15, 1.50, 2.00 - 1e-9)
_PLATOON_FACTORS = (1.00, 0.93, 1.00, 1.15, 1.00, 1.00)


@dataclass
class Backlog:
    """The queue that the signal cannot serve within a cycle. Vehicles are of the whole group."""

    initial: float
    hours: float  #: for which demand goes unmet
    final: float
    overflow: float  #: what ``final`` would be with no initial queue


_NO_BACKLOG = Backlog(0.0, 0.0, 0.0, 0.0)


def proportion_arriving_on_green(platoon: float, green: float, cycle: float) -> float:
    """P (step 5), from the platoon ratio. Times are in seconds."""
    share = platoon * green / cycle
    return share if share < 1.0 else 1.0


def upstream_filtering_factor(upstream_vc: float) -> float:
    """I, from the v/c of the movements that feed an approach at the signal before it."""
    return float(max(0.09, 1 - 0.91 * min(1.0, upstream_vc) ** 2.68))


def incremental_delay(
    vc: float, capacity: float, period: float, factor: float, filtering: float
) -> float:
    """d2. ``factor`` is k, and ``filtering`` is I."""
    spread = 8 * factor * filtering * vc / (capacity * period)
    return 900 * period * (vc - 1 + sqrt((vc - 1) ** 2 + spread))


def incremental_delay_factor(passage: float, vc: float) -> float:
    """k of an actuated phase. Since HCM 2010, ``vc`` is over the capacity at maximum green."""
    least = least_incremental_delay_factor(passage)
    return min(PRETIMED_FACTOR, (1 - 2 * least) * (vc - 0.5) + least) if vc > 0.5 else least


@lru_cache(maxsize=64)
def least_incremental_delay_factor(passage: float) -> float:
    """kmin, from the passage time in seconds."""
    least = -0.375 + 0.354 * passage - 0.0910 * passage**2 + 0.00889 * passage**3
    return min(PRETIMED_FACTOR, max(0.04, least))


def progression_factor_2000(platoon: float, green_ratio: float) -> float:
    """PF (HCM 2000, chapter 16), from the platoon ratio and g/C."""
    if green_ratio >= 1:
        return 1.0
    arrival_type = bisect_left(_ARRIVAL_TYPES, platoon) + 1
    on_red = max(0.0, 1 - platoon * green_ratio)
    factor = on_red * _PLATOON_FACTORS[arrival_type - 1] / (1 - green_ratio)
    return min(1.0, factor) if arrival_type >= 3 else factor


def unmet_hours(initial: float, flow: float, capacity: float, period: float) -> float:
    """t, the duration of unmet demand."""
    return period if flow >= capacity else min(period, initial / (capacity - flow))


def backlog(initial: float, flow: float, capacity: float, period: float) -> Backlog:
    """The initial queue Qb, its duration t, and the queues Qe and Qeo at the end of the period."""
    if not initial and flow < capacity:
        return _NO_BACKLOG
    hours = unmet_hours(initial, flow, capacity, period)
    final = max(0.0, initial + hours * (flow - capacity)) if hours == period else 0.0
    return Backlog(initial, hours, final, max(0.0, period * (flow - capacity)))


def initial_queue_delay(queue: Backlog, flow: float, capacity: float, period: float) -> float:
    """d3."""
    initial, hours, final, overflow = queue.initial, queue.hours, queue.final, queue.overflow
    waiting = hours * (initial + final - overflow) / 2
    waiting += (final**2 - overflow**2 - initial**2) / (2 * capacity)
    return max(0.0, 3600 * waiting / (flow * period))


def initial_queue_delay_2000(queue: Backlog, capacity: float, period: float) -> float:
    """d3 of HCM 2000 (appendix F)."""
    remaining = min(1.0, queue.final / queue.initial)
    return 1800 * queue.initial * (1 + remaining) * queue.hours / (capacity * period)
