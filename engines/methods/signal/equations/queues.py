"""Step 10: the equations of the back of queue, in vehicles per lane.

The source is HCM 6, chapter 31, unless a function names another.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache
from math import exp, sqrt

from .delay import Backlog
from .polygon import Piece, leftover

PERCENTILES = (85, 90, 95)

_NORMAL_DEVIATES = (1.04, 1.28, 1.64)

# HCM 2000, exhibit G16-5, for the same percentiles.
_PRETIMED_2000 = ((1.4, 0.3, 5), (1.5, 0.5, 5), (1.6, 1.0, 5))

_ACTUATED_2000 = ((1.3, 0.3, 30), (1.4, 0.4, 20), (1.5, 0.6, 18))


def average_speed(speed_limit: float) -> float:
    """Sa, the average speed on the approach, in mi/h."""
    return 0.90 * (25.6 + 0.47 * speed_limit)


@lru_cache(maxsize=64)
def stopping_delay(speed_limit: float) -> float:
    """da, the seconds lost in braking and speeding up. A shorter delay is not a full stop."""
    speed = average_speed(speed_limit)
    return (1.47 * (speed - 5)) ** 2 / (2 * 1.47 * speed) * (1 / 3.5 + 1 / 4.0)


def full_stops(
    flow: float, rate: float, green: float, cycle: float, on_green: float, slowing: float
) -> float:
    """Q1, with one green at one rate. The flow and the rate are veh/s per lane."""
    red = cycle - green
    if on_green >= 1 or red <= 0:
        return 0.0
    in_red, in_green = flow * cycle * (1 - on_green) / red, flow * cycle * on_green / green
    if slowing * rate <= in_red * red:
        clearing = (in_red * red - in_green * slowing) / (rate - in_green)
        return max(0.0, in_red * red + in_green * (clearing - slowing))
    return max(0.0, in_red * (red - slowing) * rate / (rate - in_red)) if red > slowing else 0.0


def most_full_stops(pieces: Sequence[Piece], slowing: float) -> float:
    """The largest count between two moments of empty queue, with any number of greens."""
    queues = _queues(pieces, leftover(pieces))
    shortest, most = min(queues), 0.0
    for at, (_, arrivals, service, _, _) in enumerate(pieces):
        if queues[at] <= shortest + 1e-9 and arrivals > service:
            most = max(most, _stops_from([*pieces[at:], *pieces[:at]], slowing))
    return most


def _queues(pieces: Sequence[Piece], queue: float) -> list[float]:
    """At the start of each piece."""
    queues = []
    for duration, arrivals, service, sneakers, _ in pieces:
        queues.append(queue)
        queue = max(0.0, queue + (arrivals - service) * duration - sneakers)
    return queues


def _stops_from(pieces: Sequence[Piece], slowing: float) -> float:
    """Arrivals from ``slowing`` seconds after the queue starts, until it is gone."""
    queue = stops = 0.0
    for duration, arrivals, service, sneakers, _ in pieces:
        skipped = min(slowing, duration)
        slowing -= skipped
        if arrivals < service and queue <= (service - arrivals) * (duration - skipped):
            return stops + arrivals * queue / (service - arrivals)
        stops += arrivals * (duration - skipped)
        queue += (arrivals - service) * (duration - skipped) - sneakers
        if sneakers and queue <= 0:
            break
    return stops


def percentile_queues(mean: float, filtering: float, green_ratio: float, vc: float) -> list[float]:
    """Of the first two terms, for each of ``PERCENTILES``."""
    spread = sqrt(filtering / mean) if mean > 0 else 0.0
    overflow = 0.60 * green_ratio**0.33 * (1 - exp(2 - 2 * vc)) if vc >= 1 else 0.0
    queues = []
    for z in _NORMAL_DEVIATES:
        factor = 1 + z * spread + z**0.24 * overflow
        queues.append(mean * (factor if factor < 1.8 else 1.8))
    return queues


def second_term(capacity: float, incremental_delay: float, lanes: int) -> float:
    """Q2, from random arrivals and from overflow. The capacity is that of all the lanes."""
    return capacity * incremental_delay / (3600 * lanes)


def third_term(queue: Backlog, lanes: int, period: float) -> float:
    """Q3, from the initial queue."""
    return queue.hours * (queue.initial + queue.final - queue.overflow) / (2 * lanes * period)


def first_term_2000(
    flow: float, vc: float, green_ratio: float, platoon: float, cycle: float
) -> float:
    """Q1 of HCM 2000 (appendix G), with its progression factor. The flow is veh/h per lane."""
    flow_ratio, on_green = min(1.0, vc) * green_ratio, min(1.0, platoon * green_ratio)
    if on_green >= 1 or green_ratio >= 1:
        return 0.0
    progression = (1 - on_green) * (1 - flow_ratio)
    progression /= (1 - green_ratio) * (1 - platoon * flow_ratio)
    return progression * flow * cycle / 3600 * (1 - green_ratio) / (1 - flow_ratio)


def early_arrival_factor_2000(per_green: float, filtering: float, pretimed: bool) -> float:
    """kB of HCM 2000 (appendix G), from the vehicles that a lane can pass in one green."""
    return float((0.12 * per_green**0.7 if pretimed else 0.10 * per_green**0.6) * filtering)


def second_term_2000(vc: float, served: float, early: float, initial: float) -> float:
    """Q2 of HCM 2000 (appendix G). ``served`` is a lane's capacity times the period."""
    spread = 8 * early * vc / served + 16 * early * initial / served**2
    return 0.25 * served * (vc - 1 + sqrt((vc - 1) ** 2 + spread))


def percentile_queues_2000(mean: float, pretimed: bool) -> tuple[float, ...]:
    """For each of ``PERCENTILES`` (HCM 2000, appendix G)."""
    terms = _PRETIMED_2000 if pretimed else _ACTUATED_2000
    return tuple(mean * (a + b * exp(-mean / c)) for a, b, c in terms)
