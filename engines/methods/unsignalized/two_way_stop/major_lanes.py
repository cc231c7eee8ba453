"""The lanes of a major approach: its left turns, and the traffic that they hold up."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ...inputs import Inputs
from ...result import ApproachResult, LaneResult
from ..queueing import graded_lane, mean_delay
from . import equations as eq
from .layout import StopLeg
from .movements import YieldingMovement


class Blocking(NamedTuple):
    """Left turns that wait in a through lane, or in a pocket too short for their queue."""

    pocket: float  #: vehicles; 0 for a shared lane
    left_lane_share: float
    through_saturation: float
    own_lane_free: float  #: the chance of no queue, were the lane long enough
    queue_free: float
    delay: float | None  #: to the rank 1 traffic
    capacity: float | None  #: HCM 7: of the whole approach


@dataclass
class MajorApproach:
    leg: StopLeg
    lanes: list[LaneResult]
    queue_free: float  #: as the minor movements feel it
    blocking: Blocking | None = None

    def outcome(self) -> ApproachResult:
        """The manual gives a major approach a delay but no letter."""
        flow = self.leg.turning + self.leg.through + self.leg.right
        return ApproachResult(self.leg.approach.name, flow, mean_delay(self.lanes, flow), None)


def major_approach(
    inputs: Inputs, leg: StopLeg, turns: Sequence[YieldingMovement]
) -> MajorApproach:
    approach = leg.approach
    by_lane: dict[int, list[YieldingMovement]] = {}
    for movement in turns:
        by_lane.setdefault(approach.lanes_for(movement.turn)[0], []).append(movement)
    lanes, free, blocking = [], 1.0, None
    for position, movements in by_lane.items():
        flow = sum([movement.flow for movement in movements])
        capacity = eq.shared_capacity([(each.flow, each.capacity) for each in movements])
        code = approach.lanes[position]
        shared = code[-1] in "TR"
        if shared:  # the row is for the turning traffic alone
            code = "".join([movement.turn for movement in movements])
        lane = graded_lane(inputs, approach, () if shared else (position,), code, flow, capacity)
        pocket = 0 if shared else leg.values["pocket"]
        lane_free = eq.queue_free(flow, capacity)
        if pocket is not None and position == max(by_lane):
            blocking = _blocking(inputs, leg, lane, lane_free, pocket)
            lane_free = blocking.queue_free
            if pocket and lane.storage is None:
                lane = lane._replace(storage=pocket * inputs.values["veh_len"])
        lanes.append(lane)
        free *= lane_free
    if blocking:
        with_right = inputs.method == "hcm7" and leg.shared_right
        held_up = leg.through + (leg.shared_right if with_right else 0.0)
        if held_up:
            code = "T" * bool(leg.through) + "R" * bool(with_right)
            lanes.append(LaneResult(approach, (), code, held_up, delay=blocking.delay))
    return MajorApproach(leg, lanes, free, blocking)


def _blocking(
    inputs: Inputs, leg: StopLeg, left: LaneResult, own_lane_free: float, pocket: float
) -> Blocking:
    """Steps 7 and 11b."""
    hcm7, lanes = inputs.method == "hcm7", leg.through_lanes
    share = eq.LEFT_LANE_SHARE[lanes] if hcm7 else 1.0
    through_load = leg.through / eq.THROUGH_SATURATION_FLOW
    right_load = leg.shared_right / eq.RIGHT_SATURATION_FLOW
    saturation = share * (through_load + right_load)
    free, capacity = 0.0, None
    if saturation < 1:
        spillback = eq.spillback_factor(saturation, pocket)
        free = max(0.0, 1 - (1 - own_lane_free) * spillback)
        passing = leg.through + leg.shared_right
        if hcm7 and left.vc and passing:
            capacity = min(
                (left.flow + passing) / (left.vc * spillback),
                passing / (through_load / lanes + right_load),
            )
    delay = None if left.delay is None else (1 - free) * left.delay
    if delay and not pocket and inputs.values["follow"] == "synchro":
        delay = 0.0
    elif delay and lanes > 1:
        if hcm7:
            behind = share * (leg.through + leg.shared_right)
            delay *= behind / (behind + left.flow)
        else:  # the lanes enter twice, in the manual and in its example
            behind = leg.through / lanes
            delay *= behind / lanes / (behind + left.flow)
    return Blocking(pocket, share, saturation, own_lane_free, free, delay, capacity)
