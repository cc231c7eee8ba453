"""A segment's through delay, stops, travel speed, spillback and level of service."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from ...common.translation import tr
from ...common.values import printed, rounded
from ...methods.inputs import Inputs
from ...methods.result import Result
from ...methods.signal.calculation import SignalCalculation
from ...model.intersection import Approach, Control
from ...model.parameters import PARAMETERS
from ...model.parameters.network import SEGMENTS
from ..links import Leg, Network
from . import equations as eq
from .running import RunningTime, lanes_of, main_movement, running_time
from .tracing import StreetSegment, has_priority, trace_segments
from .traffic import approach_named, calculation_of, turn_flows

_UNCONTROLLED_FLOW = 1800.0  # veh/h in a lane
_LONGEST = 2 * eq.FEET_PER_MILE
_PARAMETERS = {name for name, each in PARAMETERS.items() if each.group == SEGMENTS} | {"speed"}


class ThroughMovement(NamedTuple):
    """At the intersection that ends a segment."""

    flow: float
    vc: float
    delay: float
    stops: float  #: per vehicle
    on_green: float | None = None

    @property
    def over_capacity(self) -> bool:
        """By the v/c as it is printed."""
        return rounded(self.vc, 2) > 1


class Spillback(NamedTuple):
    hours: float
    lanes: str
    storage: float


@dataclass(frozen=True)
class SegmentResult:
    segment: StreetSegment
    inputs: Inputs
    movement: str  #: the label of the through movement
    running: RunningTime
    through: ThroughMovement
    spillback: Spillback | None
    left_lanes: tuple[bool, ...]  #: whether each of its intersections has a left-turn lane
    notes: tuple[str, ...]

    @property
    def speed(self) -> float:
        return eq.travel_speed(self.running.length, self.running.seconds + self.through.delay)

    @property
    def stops_per_mile(self) -> float:
        return eq.FEET_PER_MILE * self.through.stops / self.running.length

    @property
    def over_capacity(self) -> bool:
        return self.through.over_capacity

    @property
    def los(self) -> str:
        return eq.level_of_service(self.speed, self.running.base_speed, self.over_capacity)

    @property
    def score(self) -> float:
        share = sum(self.left_lanes) / len(self.left_lanes)
        return eq.perception_score(self.stops_per_mile, share)


class UngradedSegment(NamedTuple):
    segment: StreetSegment
    reason: str


def analyze_segments(
    network: Network, results: Mapping[str, Result]
) -> dict[Leg, SegmentResult | UngradedSegment]:
    """By the approach on which each ends. ``results`` are by HCM methods, with their platoons."""
    return {
        leg: _analyze(network, results, segment)
        for leg, segment in trace_segments(network, results).items()
    }


def _analyze(
    network: Network, results: Mapping[str, Result], segment: StreetSegment
) -> SegmentResult | UngradedSegment:
    end, result = segment.end, results[segment.end.int_id]
    inputs = result.inputs
    if inputs is None or result.error:
        reason = tr("Intersection {id} has no result. {reason}", id=end.int_id, reason=result.note)
        return UngradedSegment(segment, reason)
    if unmeasured := [link.end for link in segment.links if not link.length]:
        reason = tr(
            "The length is unknown. Enter {field} at intersection {id}.",
            field=f"{unmeasured[0].approach}_dist",
            id=unmeasured[0].int_id,
        )
        return UngradedSegment(segment, reason)
    for name in sorted(_PARAMETERS & inputs.intersection.faults.keys()):
        return UngradedSegment(segment, str(inputs.intersection.faults[name]))
    approach = approach_named(inputs.intersection, end.approach)
    if not approach.total:
        reason = tr("No traffic arrives {approach} at {id}.", approach=end.approach, id=end.int_id)
        return UngradedSegment(segment, reason)
    turn = main_movement(approach)
    through: ThroughMovement | None
    if calculation := calculation_of(result):
        through = _at_signal(calculation, result, approach, turn)
    else:
        through = _at_sign(result, approach, turn, has_priority(network, results, end))
    if through is None:
        reason = tr(
            "{movement} at {id} has no capacity.", movement=approach.label(turn), id=end.int_id
        )
        return UngradedSegment(segment, reason)
    running = running_time(network, results, segment)
    storage = max(running.length - inputs.get("up_wide", end.approach), running.length / 2)
    spillback = min(_spillbacks(result, inputs, approach, storage), default=None)
    ends = [
        approach_named(network.intersections[k.end.int_id], k.end.approach) for k in segment.links
    ]
    notes = [
        *_queue_notes(result, inputs, approach, storage, spillback),
        *_notes(segment, inputs, running, approach, turn),
    ]
    if through.over_capacity:
        text = tr("{movement} has a v/c of {vc}, so the LOS is F at any speed.")
        notes.append(text.format(movement=approach.label(turn), vc=printed(through.vc, 2)))
    left_lanes = tuple("L" in each.lanes or "UL" in each.lanes for each in ends)
    return SegmentResult(
        segment, inputs, approach.label(turn), running, through, spillback, left_lanes, tuple(notes)
    )


def _at_signal(
    calculation: SignalCalculation, result: Result, approach: Approach, turn: str
) -> ThroughMovement:
    kind, cycle = "L" if turn == "U" else turn[0], calculation.operation.schedule.cycle
    groups = [
        each
        for each in calculation.delays
        if each.group.approach.name == approach.name
        and each.baseline.flows.get(kind)
        and turn in each.group.approach.members[kind]
    ]
    if not groups:  # the signal never stops it
        return _uncontrolled(result, approach, turn)
    flow = delay = stops = on_green = 0.0
    for each in groups:
        own, queue = each.baseline.flows[kind], calculation.queue(each)
        later = queue.second + queue.third
        flow += own
        delay += own * each.delay
        on_green += own * calculation.on_green(each.baseline)
        stops += own * eq.signal_stop_rate(
            queue.first, later, each.flow, each.capacity, each.group.lanes, cycle
        )
    vc = sum(each.flow for each in groups) / sum(each.capacity for each in groups)
    return ThroughMovement(flow, vc, delay / flow, stops / flow, on_green / flow)


def _uncontrolled(result: Result, approach: Approach, turn: str) -> ThroughMovement:
    """Left turns that wait in a through lane take that lane for the time that they queue."""
    flow = turn_flows(result, approach.name)[turn]
    shared = [e for e in result.lanes if e.approach.name == approach.name and not e.positions]
    taken = min(0.99, max((each.vc or 0.0 for each in shared), default=0.0))
    delay = max((each.delay or 0.0 for each in shared if turn in each.turns), default=0.0)
    capacity = _UNCONTROLLED_FLOW * (max(1, len(approach.lanes_for(turn))) - taken)
    return ThroughMovement(flow, flow / capacity, delay, 0.0)


def _at_sign(
    result: Result, approach: Approach, turn: str, priority: bool
) -> ThroughMovement | None:
    lanes = lanes_of(result, approach, turn)
    if not lanes or (priority and turn[0] in "TR"):
        return _uncontrolled(result, approach, turn)
    if any(lane.delay is None for lane in lanes):
        return None
    weight = sum(lane.flow for lane in lanes)
    delay = sum(lane.flow * (lane.delay or 0.0) for lane in lanes) / weight
    vc = sum(lane.flow * (lane.vc or 0.0) for lane in lanes) / weight
    control = result.inputs.intersection.control if result.inputs else None
    stops = min(1.0, vc) if priority or control is Control.ROUNDABOUT else 1.0
    return ThroughMovement(turn_flows(result, approach.name)[turn], vc, delay, stops)


def _spillbacks(
    result: Result, inputs: Inputs, approach: Approach, length: float
) -> Iterator[Spillback]:
    for lane in result.lanes:
        if lane.approach.name != approach.name or lane.capacity is None:
            continue
        storage = length if "T" in lane.turns else min(length, lane.storage or length)
        spacing = inputs.get("veh_len")
        if lane.queue95 and lane.queue_length:
            spacing = lane.queue_length / lane.queue95
        initial = 0.0
        if calculation := calculation_of(result):
            initial = sum(
                each.backlog.initial
                for each in calculation.delays
                if each.group.approach.name == approach.name
                and each.group.positions == lane.positions
            )
        room = max(1, len(lane.positions)) * storage / spacing - initial
        hours = eq.spillback_time(room, lane.flow, lane.capacity)
        if hours is not None:
            yield Spillback(hours, lane.label, storage)


def _queue_notes(
    result: Result, inputs: Inputs, approach: Approach, length: float, spillback: Spillback | None
) -> Iterator[str]:
    if spillback and spillback.hours < inputs.get("period"):
        yield tr(
            "The queue of {lanes} outgrows its storage after {minutes} min, within the analysis "
            "period, so the method's results do not hold for this segment.",
            lanes=spillback.lanes,
            minutes=printed(60 * spillback.hours, 0),
        )
    elif any(
        e.approach.name == approach.name and (e.queue_length or 0) > length for e in result.lanes
    ):
        yield tr("The 95th-percentile queue reaches the intersection upstream.")


def _notes(
    segment: StreetSegment, inputs: Inputs, running: RunningTime, approach: Approach, turn: str
) -> Iterator[str]:
    if turn != "T":
        yield tr(
            "No traffic goes straight on, so the busiest turn, {movement}, is graded.",
            movement=approach.label(turn),
        )
    if not eq.SHORTEST <= running.length <= _LONGEST:
        yield tr("The method is meant for segments of 400 ft to 2 mi (120 m to 3.2 km).")
    if not inputs.is_set("speed", approach.name) and not all(k.speed for k in segment.links):
        yield tr("The speed limit is assumed: enter {field}.", field=approach.field("speed"))
    if not inputs.is_set("access", approach.name):
        yield tr(
            "The manual's usual density of access points is assumed: enter {field}.",
            field=approach.field("access"),
        )
