"""The equations of an urban street segment. Units are ft, mi/h, s and veh/h."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Sequence
from math import exp

from ...common.units import SECONDS_PER_HOUR
from ...common.values import rounded

FEET_PER_MILE = 5280.0
#: The equations take a shorter segment as this long, since its start-up time has no bound.
SHORTEST = 400.0
#: The running time rises without bound as the flow nears what the lanes can carry.
_FULLEST = 0.99
_LIMITS = (25, 30, 35, 40, 45, 50, 55)
#: Access points per mile at those limits, by whether the area is urban and the median restrictive.
_ACCESS_DENSITIES = {
    (True, True): (62, 50, 41, 35, 30, 26, 22),
    (True, False): (73, 61, 52, 46, 41, 37, 33),
    (False, True): (40, 27, 19, 12, 7, 3, 0),
    (False, False): (51, 38, 30, 23, 18, 14, 11),
}
_LANE_FLOWS = (0, 200, 300, 400, 500, 600, 700)
#: Seconds at those flows per lane, on one, two and three lanes.
_ACCESS_DELAYS = (
    (0.0, 0.04, 0.08, 0.12, 0.18, 0.27, 0.39),
    (0.0, 0.04, 0.08, 0.15, 0.25, 0.41, 0.72),
    (0.0, 0.05, 0.09, 0.15, 0.15, 0.15, 0.15),
)
USUAL_TURNS = 0.10  #: the share of left turns, and of right turns, that the table assumes
#: The travel speed that A to E must exceed, at base free-flow speeds of 25 to 55 mi/h.
_LEAST_SPEEDS = (
    (20, 24, 28, 32, 36, 40, 44),
    (17, 20, 23, 27, 30, 34, 37),
    (13, 15, 18, 20, 23, 25, 28),
    (10, 12, 14, 16, 18, 20, 22),
    (8, 9, 11, 12, 14, 15, 17),
)


def _interpolated(x: float, xs: Sequence[float], ys: Sequence[float]) -> float:
    """Beyond the table, its end value holds."""
    x = min(max(x, xs[0]), xs[-1])
    at = max(1, bisect_left(xs, x))
    return ys[at - 1] + (ys[at] - ys[at - 1]) * (x - xs[at - 1]) / (xs[at] - xs[at - 1])


def usual_access_density(limit: float, urban: bool, median: float) -> float:
    """Da, points per mile. ``median`` is the share of the length with a restrictive one."""
    divided, other = (
        _interpolated(limit, _LIMITS, _ACCESS_DENSITIES[urban, kind]) for kind in (True, False)
    )
    return median * divided + (1 - median) * other


def access_density(points: float, length: float, upstream_width: float) -> float:
    """Da, from the access points on both sides."""
    return FEET_PER_MILE * points / max(length - upstream_width, length / 2)


def cross_section_adjustment(median: float, curb: float) -> float:
    """fCS, from the shares of the length with a restrictive median and with a curb."""
    return 1.5 * median - 0.47 * curb - 3.7 * curb * median


def access_adjustment(density: float, lanes: int) -> float:
    """fA."""
    return -0.078 * density / lanes


def parking_adjustment(parking: float) -> float:
    """fpk, from the share of the length with parking on the right."""
    return -3.0 * parking


def base_free_flow_speed(limit: float, adjustments: float) -> float:
    """Sfo. ``adjustments`` is fCS + fA + fpk."""
    return 25.6 + 0.47 * limit + adjustments


def signal_spacing_factor(base_speed: float, spacing: float) -> float:
    """fL."""
    return min(1.0, 1.02 - 4.7 * (base_speed - 19.5) / max(spacing, SHORTEST))


def proximity_factor(flow: float, lanes: int, free_speed: float) -> float:
    """fv, for the flow at mid-segment."""
    return float(2 / (1 + (1 - min(_FULLEST, flow / (52.8 * lanes * free_speed))) ** 0.21))


def access_point_delay(flow: float, lanes: int, left: float, right: float) -> float:
    """dap, the planning value. The shares are those of the turns that have no bay."""
    usual = _interpolated(flow / lanes, _LANE_FLOWS, _ACCESS_DELAYS[min(lanes, 3) - 1])
    return usual * (left + right) / (2 * USUAL_TURNS)


def start_up_time(length: float, lost_time: float, stopping: float) -> float:
    """The first term of the running time. ``stopping`` is fx, and ``lost_time`` is l1."""
    return stopping * (6 - lost_time) / (0.0025 * max(length, SHORTEST))


def travel_time(length: float, speed: float) -> float:
    return SECONDS_PER_HOUR * length / (FEET_PER_MILE * speed)


def travel_speed(length: float, seconds: float) -> float:
    return SECONDS_PER_HOUR * length / (FEET_PER_MILE * seconds)


def signal_stop_rate(
    first: float, later: float, flow: float, capacity: float, lanes: int, cycle: float
) -> float:
    """h, stops per vehicle. ``first`` is Q1 and ``later`` Q2 + Q3, per lane.

    The manual's min(1, X) g s is what one lane discharges in a cycle.
    """
    return SECONDS_PER_HOUR * lanes * (first / min(flow, capacity) + later / flow) / cycle


def speed_thresholds(base_speed: float) -> list[float]:
    """The travel speeds that A to E must exceed."""
    return [_interpolated(base_speed, _LIMITS, speeds) for speeds in _LEAST_SPEEDS]


def level_of_service(speed: float, base_speed: float, over_capacity: bool) -> str:
    """The letter of the figures as they are printed, so that they never disagree."""
    missed = sum(rounded(speed, 2) <= rounded(least, 2) for least in speed_thresholds(base_speed))
    return "F" if over_capacity else "ABCDEF"[missed]


def perception_score(stops_per_mile: float, left_lane_share: float) -> float:
    """How drivers rate the street, from 1 (best) to 6. It sets no letter."""
    shift = -0.253 * stops_per_mile + 0.3434 * left_lane_share
    return 1 + sum(1 / (1 + exp(a + shift)) for a in (-1.1614, 0.6234, 1.7389, 2.7047, 3.8044))


def spillback_time(room: float, flow: float, capacity: float) -> float | None:
    """Hours until a queue fills ``room`` vehicles; None if it does not keep growing."""
    return max(0.0, room) / (flow - capacity) if flow > capacity else None


def facility_speed(lengths: Sequence[float], speeds: Sequence[float]) -> float:
    """The travel speed, or the base free-flow speed, of segments in a row."""
    return sum(lengths) / sum(length / speed for length, speed in zip(lengths, speeds))
