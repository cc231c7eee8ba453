"""Since HCM 2010, step 3: what each lane costs a driver who has a choice (chapter 31).

Drivers do not always change lanes to avoid a turning vehicle, so the through-car equivalents
are modified by the probability of a lane change. These rates only divide the flow between lanes.
"""

from __future__ import annotations

from collections.abc import Sequence

from ..equations.lane_flows import Flows, modified_equivalent
from ..equations.permitted_left import modified_sneakers
from ..equations.saturation import (
    LEFT_EQUIVALENT,
    RIGHT_EQUIVALENT,
    shared_lane_saturation_flow,
    turn_load,
)
from ..lane_group import LaneGroup, turn_share
from ..layout import SignalLayout
from ..timing.schedule import EPSILON
from .greens import (
    EffectiveGreens,
    OpposedGaps,
    PermittedPeriods,
    permitted_periods,
)

_TRIAL_LEFTS = 0.01  # veh/h, to learn what left turns would cost a lane that has none


def lane_costs(
    layout: SignalLayout,
    cycle: float,
    group: LaneGroup,
    greens: EffectiveGreens,
    flows: Flows,
    opposed: Sequence[OpposedGaps],
    lane_change: float,
) -> dict[str, float]:
    """What a vehicle of each turn adds to the group's flow ratio, over its green."""
    through = 1 / (group.lanes * group.through_rate * max(EPSILON, greens.total))
    right = through * modified_equivalent(RIGHT_EQUIVALENT / greens.right_factor, lane_change)
    costs = {"T": through, "R": right}
    if "L" not in flows:
        return costs

    trial = {**flows, "L": max(flows["L"], _TRIAL_LEFTS)}
    rights = 0.0
    if "R" in trial:
        rights = turn_load(turn_share(trial, "R"), RIGHT_EQUIVALENT, greens.right_factor)
        rights *= lane_change
    vehicles = []
    for _, green, protected in greens.free:
        pedestrian_factor = 1.0 if protected else greens.left_factor
        lefts = turn_load(turn_share(trial, "L"), LEFT_EQUIVALENT, pedestrian_factor) * lane_change
        vehicles.append(
            green * shared_lane_saturation_flow(group.through_rate, lefts, rights) / 3600
        )
    for gaps in opposed:
        periods = permitted_periods(cycle, group, gaps, trial)
        if gaps.lane_avoided:
            waiting = periods.waiting * (1 - lane_change)
            periods = PermittedPeriods(periods.first, waiting, periods.share)
        if group.turns == "L":
            rate = group.through_rate / modified_equivalent(
                gaps.equivalent / gaps.pedestrian_factor, lane_change
            )
            rate *= layout.edition.left_factor
            vehicles.append((gaps.window.green - periods.waiting) * rate / 3600 + group.sneakers)
        else:
            vehicles.append(_shared_lane_vehicles(group, gaps, periods, rights, lane_change))
    passed = 3600 * group.lanes * max(EPSILON, sum(vehicles))
    others = sum([flow * costs[turn] for turn, flow in trial.items() if turn != "L"])
    costs["L"] = max((sum(trial.values()) / passed - others) / trial["L"], 0.1 * through)
    return costs


def _shared_lane_vehicles(
    group: LaneGroup,
    gaps: OpposedGaps,
    periods: PermittedPeriods,
    rights: float,
    lane_change: float,
) -> float:
    """Those that a shared lane seems to pass in one permitted green, with its sneakers."""

    def with_lefts(equivalent: float) -> float:
        lefts = turn_load(periods.share, equivalent, gaps.pedestrian_factor) * lane_change
        return shared_lane_saturation_flow(group.through_rate, lefts, rights)

    first, waiting = periods.first, periods.waiting
    passed = first * shared_lane_saturation_flow(group.through_rate, 0.0, rights)
    if in_queue := gaps.equivalent_in_queue(waiting):
        passed += waiting * with_lefts(in_queue)
    passed += (gaps.window.green - first - waiting) * with_lefts(gaps.equivalent)
    return max(EPSILON, passed) / 3600 + modified_sneakers(periods.share, group.sneakers)
