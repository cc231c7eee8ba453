"""The equations of permitted left turns. Times are seconds and flows veh/h.

The source is HCM 6, chapter 31, unless a function names another.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache
from math import exp

from .saturation import BESIDE_SHARED_LEFT, LEFT_EQUIVALENT

SNEAKERS = 2.0  #: per cycle, from a lane of their own
_CRITICAL_HEADWAY, FOLLOW_UP = 4.5, 2.5

# HCM 2000, exhibit C16-3: the equivalent at opposing flows of 1, 200, 400 and so on.
_SHARED_EQUIVALENTS = (1.4, 1.7, 2.1, 2.5, 3.1, 3.7, 4.5)
_EXCLUSIVE_EQUIVALENTS = (1.3, 1.6, 1.9, 2.3, 2.8, 3.3, 4.0)


@dataclass
class PermittedLeft:
    """The steps of the calculation, for the worksheet."""

    opposing_flow: float
    first_left: float  #: green before the first left-turner blocks a shared lane
    blocked: float  #: green during which the oncoming queue clears
    unblocked: float  #: green after both
    equivalent: float
    equivalent_in_queue: float | None  #: where oncoming left-turners open gaps in that queue
    share: float  #: of left turns in the lane
    pedestrian_factor: float


@lru_cache(maxsize=64)
def permitted_saturation_flow(opposing_flow: float, follow_up: float = FOLLOW_UP) -> float:
    """sp, the saturation flow of left turns through the gaps in opposing traffic."""
    flow = min(max(opposing_flow, 0.1), 20000.0)
    return flow * exp(-_CRITICAL_HEADWAY * flow / 3600) / (1 - exp(-follow_up * flow / 3600))


def time_to_first_left(green: float, lefts_per_cycle: float, one_lane: bool) -> float:
    """Gf, the displayed green before a left-turning vehicle blocks a shared lane."""
    if one_lane:
        return green * exp(-0.860 * lefts_per_cycle**0.629)
    return green * exp(-0.882 * lefts_per_cycle**0.717)


def most_time_to_first_left(green: float, left_share: float) -> float:
    """gf,max: the time that the expected run of through vehicles takes."""
    through = 1 - left_share
    return float(through / (0.5 * left_share) * (1 - through ** (0.5 * green)))


def equivalent_in_queue(
    opposing_left_share: float, opposing_vehicles: float, least: float = LEFT_EQUIVALENT
) -> float:
    """EL2, the through-car equivalent of a left turn opposed by a single-lane approach."""
    share = opposing_left_share
    return float(max(least, (1 - (1 - share) ** opposing_vehicles) / share))


def shared_lane_sneakers(left_share: float, sneakers: float) -> float:
    """ns = 1 + PL, in proportion where a lane of their own has other than two ``sneakers``."""
    return (1 + left_share) * sneakers / SNEAKERS


def modified_sneakers(left_share: float, sneakers: float = SNEAKERS) -> float:
    """n*s, the sneakers from a shared lane as they count in the choice of lane."""
    return left_share * shared_lane_sneakers(left_share, sneakers)


def equivalent_2000(opposing_flow: float, shared: bool, by_formula: bool = False) -> float:
    """EL1 of HCM 2000 (appendix C). The opposing flow is divided by its lane utilization.

    The exhibit is the formula rounded to a tenth. Synchro does not round it.
    """
    table = _SHARED_EQUIVALENTS if shared else _EXCLUSIVE_EQUIVALENTS
    step, part = divmod(opposing_flow / 200, 1)
    if step < len(table) - 1 and not by_formula:
        return table[int(step)] + part * (table[int(step) + 1] - table[int(step)])
    if shared:
        formula = 1900 / permitted_saturation_flow(opposing_flow, 4.5) - 1
    else:
        formula = 1900 / permitted_saturation_flow(opposing_flow)
    return formula if by_formula else max(table[-1], formula)


def opposing_queue_time_2000(
    per_lane_per_cycle: float, on_red: float, green: float, one_lane: bool
) -> float:
    """gq of HCM 2000 (appendix C), as displayed green. ``on_red`` is the share of arrivals."""
    if one_lane:
        return float(4.943 * per_lane_per_cycle**0.762 * on_red**1.061)
    arrivals = min(0.49, per_lane_per_cycle * (1 - on_red) / green)
    return per_lane_per_cycle * on_red / (0.5 - arrivals)


def left_lane_share_2000(
    left_share: float, lanes: int, green: float, first: float, unblocked: float, equivalent: float
) -> float:
    """PL of HCM 2000 (appendix C): left turns as a share of the flow in the shared lane."""
    return left_share * (1 + (lanes - 1) * green / (first + unblocked / equivalent + 4.24))


def permitted_left_factor_2000(
    left: PermittedLeft, green: float, lanes_beside: int, sneakers: float = SNEAKERS
) -> float:
    """fLT of HCM 2000 (appendix C), with ``lanes_beside`` other lanes in a shared lane's group."""
    share = left.share
    useful = left.first_left + left.unblocked / (1 + share * (left.equivalent - 1))
    if left.equivalent_in_queue:
        waiting = max(0.0, left.blocked - left.first_left)
        useful += waiting / (1 + share * (left.equivalent_in_queue - 1))
    least = 2 * shared_lane_sneakers(share, sneakers)  # s, at two for each
    factor = min(1.0, max(useful, least, 1e-6) / green)
    return (factor + BESIDE_SHARED_LEFT * lanes_beside) / (lanes_beside + 1)
