"""A segment's free-flow speed and running time: the steps that come before any delay."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

from ...common.errors import InputError
from ...methods.inputs import Inputs
from ...methods.result import LaneResult, Result
from ...model.intersection import Approach, Control
from ..links import Leg, Network
from . import equations as eq
from .tracing import StreetSegment, has_priority
from .traffic import approach_named, leaving_flows, turn_flows

_SIGNAL_LOST_TIME, _SIGN_LOST_TIME = 2.0, 2.5


class FreeFlow(NamedTuple):
    """What the street alone decides, whatever its traffic."""

    length: float
    lanes: int
    limit: float
    density: float  #: access points per mile
    cross_section: float
    access: float
    parking: float
    base_speed: float
    spacing_factor: float
    speed: float


class RunningTime(NamedTuple):
    free_flow: FreeFlow
    flow: float
    proximity: float
    start_up: float
    access_delay: float
    seconds: float

    @property
    def length(self) -> float:
        return self.free_flow.length

    @property
    def base_speed(self) -> float:
        return self.free_flow.base_speed


def main_movement(approach: Approach) -> str:
    """The through movement or, where the street ends, the busiest turn."""
    return "T" if approach.through else max(approach.movements, key=lambda each: each[1])[0]


def lanes_of(result: Result, approach: Approach, turn: str) -> list[LaneResult]:
    """The results of the lanes that carry a turn."""
    own = set(approach.lanes_for(turn))
    return [
        lane
        for lane in result.lanes
        if lane.approach.name == approach.name and own.intersection(lane.positions) and lane.flow
    ]


def segment_inputs(
    network: Network, results: Mapping[str, Result], segment: StreetSegment
) -> Inputs:
    """Those of the intersection at the end, even if it has no result. One end must have one."""
    own, upstream = (results[leg.int_id].inputs for leg in (segment.end, segment.start))
    if own:
        return own
    if upstream is None:
        raise InputError(results[segment.end.int_id].note)
    intersection = network.intersections[segment.end.int_id]
    return Inputs(intersection, upstream.procedure, upstream.method, upstream.settings)


def free_flow(inputs: Inputs, segment: StreetSegment) -> FreeFlow:
    """Every link must have a length. The segment's parameters are those of its last approach."""
    name, length = segment.end.approach, segment.length or 0.0
    values, approach = inputs.at(name), approach_named(inputs.intersection, name)
    lanes = max(1, len(approach.lanes_for(main_movement(approach))))
    limit = eq.facility_speed(
        [link.length or 0.0 for link in segment.links],
        [link.speed or values["speed"] for link in segment.links],
    )
    median = values["divided"] / 100
    if values["access"] is None:
        density = eq.usual_access_density(limit, bool(values["cbd"]), median)
    else:
        density = eq.access_density(values["access"], length, values["up_wide"])
    has_parking = 0.0 if values["parking"] is None else 100.0
    adjustments = (
        eq.cross_section_adjustment(median, values["curb"] / 100),
        eq.access_adjustment(density, lanes),
        eq.parking_adjustment(inputs.get("parked", name, default=has_parking) / 100),
    )
    base_speed = eq.base_free_flow_speed(limit, sum(adjustments))
    spacing = eq.signal_spacing_factor(base_speed, length)
    speed = values["ffs"] or max(base_speed * spacing, limit)
    return FreeFlow(length, lanes, limit, density, *adjustments, base_speed, spacing, speed)


def running_time(
    network: Network, results: Mapping[str, Result], segment: StreetSegment
) -> RunningTime:
    """Every link must have a length."""
    inputs, name = segment_inputs(network, results, segment), segment.end.approach
    values, street = inputs.at(name), free_flow(inputs, segment)
    length, lanes = street.length, street.lanes

    upstream = results.get(segment.start.int_id)
    flow = leaving_flows(upstream).get(segment.start.approach, 0.0) if upstream else 0.0
    flow = flow or sum(turn_flows(results[segment.end.int_id], name).values())
    proximity = eq.proximity_factor(flow, lanes, street.speed)
    access_delay = values["mid_d"]
    if access_delay is None:
        usual = eq.access_point_delay(flow, lanes, eq.USUAL_TURNS, eq.USUAL_TURNS)
        access_delay = values["drives"] * usual
        access_delay += sum(_delay_at(network, leg, flow, lanes) for leg in segment.stops)
    start_up = _start_up(network, results, segment.end, length)
    seconds = start_up + proximity * eq.travel_time(length, street.speed) + access_delay
    return RunningTime(street, flow, proximity, start_up, access_delay, seconds)


def _delay_at(network: Network, leg: Leg, flow: float, lanes: int) -> float:
    """From the turns at a two-way stop that are made out of a through lane."""
    approach = approach_named(network.intersections[leg.int_id], leg.approach)
    through = set(approach.lanes_for("T"))
    left, right = (
        approach.volume(turn) / approach.total
        if approach.total and through.issuperset(approach.lanes_for(turn))
        else 0.0
        for turn in "LR"
    )
    return eq.access_point_delay(flow, lanes, left, right)


def _start_up(network: Network, results: Mapping[str, Result], end: Leg, length: float) -> float:
    intersection = network.intersections[end.int_id]
    if has_priority(network, results, end):
        return 0.0
    if intersection.control is Control.ROUNDABOUT:
        approach = approach_named(intersection, end.approach)
        lanes = lanes_of(results[end.int_id], approach, main_movement(approach))
        vc = max((1.0 if lane.vc is None else lane.vc for lane in lanes), default=0.0)
        return eq.start_up_time(length, _SIGN_LOST_TIME, min(1.0, vc))
    signed = intersection.control in (Control.TWSC, Control.AWSC)
    return eq.start_up_time(length, _SIGN_LOST_TIME if signed else _SIGNAL_LOST_TIME, 1.0)
