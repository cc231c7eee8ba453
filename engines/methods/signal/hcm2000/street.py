"""HCM 2000: saturation flows of two opposing approaches (chapter 16, appendices C to E)."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from ..capacity import lane_group_capacity
from ..crossing_factors import opposed_left_factor, unopposed_turn_factor
from ..edition import ServeStreet
from ..equations import permitted_left
from ..equations.lane_flows import Flows, balance, even_split
from ..equations.permitted_left import PermittedLeft
from ..equations.polygon import GreenInterval, steady_interval
from ..equations.saturation import (
    LEFT_EQUIVALENT,
    RIGHT_EQUIVALENT,
    left_turn_factor_2000,
    right_turn_factor_2000,
)
from ..geometry.grouping import lay_out
from ..lane_group import LaneGroup, LaneGroupCapacity, turn_share
from ..layout import SignalLayout
from ..timing.greens import effective_green, left_greens, lost_time, right_greens
from ..timing.schedule import EPSILON, Schedule, Span

_EQUIVALENTS = {"L": LEFT_EQUIVALENT, "T": 1.0, "R": RIGHT_EQUIVALENT}


class _AssignedFlows(NamedTuple):
    group: LaneGroup
    flows: Flows


def street(
    layout: SignalLayout, places: Sequence[int], demands: Sequence[Mapping[str, float]]
) -> ServeStreet:
    return partial(_serve, layout, places, demands)


def _serve(
    layout: SignalLayout,
    places: Sequence[int],
    demands: Sequence[Mapping[str, float]],
    schedule: Schedule,
) -> tuple[list[LaneGroupCapacity], bool]:
    """A shared lane that permitted left turns fill becomes a left-turn lane, and all is redone."""
    groups = {place: layout.groups[place] for place in places}
    while True:
        assigned: dict[int | None, list[_AssignedFlows]] = {None: []}
        for place, own in groups.items():
            assigned[place] = _assign_flows(own, demands[place])
        capacities = [
            _saturation_flows_and_capacity(layout, schedule, each, assigned[layout.facing(place)])
            for place in places
            for each in assigned[place]
        ]
        filled = [loaded.group.approach for loaded in capacities if _is_filled_by_lefts(loaded)]
        if not filled:
            return capacities, True
        for approach in filled:
            lanes = tuple("L" if "L" in lane else lane for lane in approach.lanes)
            groups[approach.place] = layout.groups_of(replace(approach, lanes=lanes))


def _is_filled_by_lefts(loaded: LaneGroupCapacity) -> bool:
    return (
        loaded.group.turns != "L"
        and loaded.group.lanes > 1
        and any(
            interval.permitted and interval.permitted.share >= 1 for interval in loaded.intervals
        )
    )


def _assign_flows(groups: Sequence[LaneGroup], demand: Mapping[str, float]) -> list[_AssignedFlows]:
    """A turn with both a lane of its own and a shared lane evens out the lanes' loads."""
    turns = "".join([group.turns for group in groups])
    if len(set(turns)) == len(turns):
        return [
            _AssignedFlows(group, {turn: demand[turn] for turn in group.turns}) for group in groups
        ]
    grouping = lay_out(groups[0].approach.lanes)
    flows = even_split(demand, [(turns, len(positions)) for turns, positions in grouping])
    costs = [
        {t: each / len(positions) for t, each in _EQUIVALENTS.items()} for _, positions in grouping
    ]
    balance(flows, costs)
    assigned = []
    for group in groups:
        parts = [own for own, (_, at) in zip(flows, grouping) if at[0] in group.positions]
        assigned.append(
            _AssignedFlows(group, {t: sum(own.get(t, 0.0) for own in parts) for t in group.turns})
        )
    return assigned


def _saturation_flows_and_capacity(
    layout: SignalLayout,
    schedule: Schedule,
    assigned: _AssignedFlows,
    oncoming: Sequence[_AssignedFlows],
) -> LaneGroupCapacity:
    group, flows = assigned
    place, cycle = group.approach.place, schedule.cycle
    opposed = []
    if "L" in flows:
        left = left_greens(layout, schedule, group)
        spans = left.free
        opposed = [(schedule.within([own], [other])[0], other) for own, other in left.opposed]
    else:
        spans = right_greens(schedule, group)
    ends = [span.end for span, _ in (*spans, *opposed)] if "L" in flows else []

    def timed(span: Span) -> tuple[float, float]:
        """Lost time is charged once, to the period that comes first."""
        if len(ends) > 1 and any(schedule.since(end, span.start) < EPSILON for end in ends):
            return span.start, (span.end - span.start) * layout.inputs.bias.green
        return effective_green(layout, schedule, group, span)

    free = [(*timed(span), protected) for span, protected in spans]
    windows = [(*timed(span), span, other) for span, other in opposed]
    yielding = sum([green for _, green, protected in free if not protected])
    moving = sum([each[1] for each in free]) + sum([each[1] for each in windows])
    lefts, rights = turn_share(flows, "L"), turn_share(flows, "R")
    left_factor = 1 - lefts * (
        1 - unopposed_turn_factor(layout, layout.left_crossings[place], yielding, cycle)
    )
    right_green = yielding if group.turns == "R" else moving
    right_factor = 1 - rights * (
        1 - unopposed_turn_factor(layout, layout.right_crossings[place], right_green, cycle)
    )
    rate = group.through_rate * right_turn_factor_2000(rights, _is_one_lane_approach(group))
    intervals = []
    for start, green, protected in free:
        own = rate * left_turn_factor_2000(lefts, group.turns == "L")
        own *= 1.0 if protected else left_factor
        own *= 1.0 if protected and group.turns == "R" else right_factor
        if green > EPSILON:
            intervals.append(steady_interval(start, green, own, protected))
    for start, green, span, other in windows:
        if green > EPSILON:
            record = _permitted_periods(
                layout, schedule, assigned, oncoming, start, green, span, other
            )
            intervals.append(
                _opposed_interval(group, rate * right_factor, start, green, record, bool(free))
            )
    return lane_group_capacity(layout, cycle, group, flows, intervals, left_factor, right_factor)


def _permitted_periods(
    layout: SignalLayout,
    schedule: Schedule,
    assigned: _AssignedFlows,
    oncoming: Sequence[_AssignedFlows],
    start: float,
    green: float,
    span: Span,
    other: Span,
) -> PermittedLeft:
    """Only the parts of the two queues' times that lie within the permitted green count."""
    group, flows = assigned
    cycle, shared = schedule.cycle, group.turns != "L"
    opposing_flow, busiest, queue, opposing_lefts = _oncoming_queue(layout, oncoming, other, cycle)
    if opposition := layout.oppositions[group.approach.place]:
        opposing_flow, busiest = (
            opposing_flow + opposition.elsewhere,
            busiest + opposition.elsewhere,
        )
    blocked = min(green, max(0.0, other.start + queue - start))
    by_formula = layout.inputs.follows_synchro
    equivalent = permitted_left.equivalent_2000(busiest, shared, by_formula)
    equivalent /= layout.inputs.bias.permitted_left
    first, share, lefts = 0.0, 1.0, turn_share(flows, "L")
    if shared:
        shown = max(0.0, span.end - span.start - span.clearance)
        first = permitted_left.time_to_first_left(
            shown, flows["L"] * cycle / 3600, group.lanes == 1
        )
        first = min(green, max(0.0, span.start + first - start))
    unblocked = green - max(blocked, first)
    if shared:
        share = permitted_left.left_lane_share_2000(
            lefts, group.lanes, green, first, unblocked, equivalent
        )
    in_queue = None
    if opposing_lefts:
        vehicles = max(0.0, blocked - first) / 2
        in_queue = permitted_left.equivalent_in_queue(opposing_lefts, vehicles, least=1.0)
    free = opposed_left_factor(layout, group.approach.place, green, blocked, opposing_flow, cycle)
    factor = 1 - lefts * (1 - free)
    return PermittedLeft(
        opposing_flow, first, blocked, unblocked, equivalent, in_queue, share, factor
    )


def _oncoming_queue(
    layout: SignalLayout, oncoming: Sequence[_AssignedFlows], span: Span, cycle: float
) -> tuple[float, float, float, float]:
    """The opposing flow; that flow over its lane utilization; the time that its queue takes from
    the start of ``span``; and its share of left turns, if it is all in one lane.
    """
    if not oncoming:  # it runs free
        return 0.0, 0.0, 0.0, 0.0
    through = (each for each in oncoming if each.group.turns not in ("L", "R"))
    facing, flows = next(through, oncoming[-1])  # right turns may be alone in their lane
    flow, lost = sum(flows.values()), lost_time(layout, facing, span)
    busiest = flow / facing.factors.lane_use
    green = max(EPSILON, span.end - span.start - lost)
    platoon = 1.0 if layout.inputs.follows_synchro else facing.platoon
    on_red = max(0.0, 1 - platoon * green / cycle)
    one_lane = facing.lanes == 1 and ("L" in flows or len(facing.approach.lanes) == 1)
    per_lane = busiest * cycle / (3600 * facing.lanes)
    queue = permitted_left.opposing_queue_time_2000(per_lane, on_red, green, one_lane)
    lefts = turn_share(flows, "L") if one_lane and facing.turns != "L" else 0.0
    return flow, busiest, max(queue, lost), lefts


def _opposed_interval(
    group: LaneGroup,
    rate: float,
    start: float,
    green: float,
    record: PermittedLeft,
    has_arrow: bool,
) -> GreenInterval:
    factor = permitted_left.permitted_left_factor_2000(
        record, green, _lanes_beside(group), group.sneakers
    )
    interval = steady_interval(start, green, rate * factor * record.pedestrian_factor, False)
    if group.turns != "L" or not has_arrow:
        return replace(interval, permitted=record)
    if record.unblocked < EPSILON:
        return replace(
            interval, steps=((green, 0.0),), sneakers=interval.vehicles, permitted=record
        )
    steps = ((record.blocked, 0.0), (record.unblocked, interval.rate * green / record.unblocked))
    return replace(interval, steps=steps, permitted=record)


def _lanes_beside(group: LaneGroup) -> int:
    """The lanes of a group other than the one that its left turns share."""
    return 0 if group.turns == "L" else group.lanes - 1


def _is_one_lane_approach(group: LaneGroup) -> bool:
    return len(group.approach.lanes) == 1 and group.turns != "R"


def turn_factors(
    layout: SignalLayout, loaded: LaneGroupCapacity, interval: GreenInterval
) -> tuple[float, float]:
    """fLT and fRT."""
    group, record = loaded.group, interval.permitted
    right = right_turn_factor_2000(loaded.share("R"), _is_one_lane_approach(group))
    if record is None:
        return left_turn_factor_2000(loaded.share("L"), group.turns == "L"), right
    left = permitted_left.permitted_left_factor_2000(
        record, interval.green, _lanes_beside(group), group.sneakers
    )
    return left, right


def flow_shares(loaded: LaneGroupCapacity, cycle: float) -> Sequence[float]:
    """The green that comes first is loaded first, up to its capacity."""
    flow = left = loaded.flow / loaded.group.lanes
    if len(loaded.intervals) < 2 or not flow:
        return loaded.polygon.served
    shares = []
    for interval in loaded.intervals[:-1]:
        taken = min(left, interval.vehicles * 3600 / cycle)
        shares.append(taken / flow)
        left -= taken
    return [*shares, left / flow]
