"""Since HCM 2010: a lane group's effective greens, and the periods of a permitted green."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ..crossing_factors import opposed_left_factor, unopposed_turn_factor
from ..equations import permitted_left
from ..equations.lane_flows import Flows
from ..equations.saturation import START_UP
from ..lane_group import LaneGroup, LaneGroupCapacity, turn_share
from ..layout import SignalLayout
from ..timing.greens import effective_green, left_greens, lost_time, right_greens
from ..timing.schedule import EPSILON, Schedule, Span

_LEAST_SHARE = 1e-6


@dataclass
class OpposedGreen:
    """A left turn's green against oncoming traffic."""

    start: float  #: of the effective green
    green: float  #: effective
    shown_from: float
    shown_to: float
    start_loss: float
    extension: float
    oncoming: Span

    def unblocked(self, queue_end: float) -> float:
        """gu, given the moment at which the oncoming queue has cleared."""
        clear = self.shown_to - (queue_end if queue_end > self.shown_from else self.shown_from)
        unblocked = clear + self.extension
        if clear <= 0.0 or unblocked <= 0.0:
            return 0.0
        return unblocked if unblocked < self.green else self.green


@dataclass
class EffectiveGreens:
    """A group's effective greens. They do not depend on the flow in its lanes."""

    free: list[tuple[float, float, bool]]  #: start, length and whether it is protected
    windows: list[OpposedGreen]
    left_factor: float
    right_factor: float
    total: float


@dataclass
class OpposedGaps:
    """What the oncoming traffic leaves of a permitted green, whatever the flow in its own lane."""

    window: OpposedGreen
    opposing_flow: float  #: vo
    unblocked: float  #: gu, the seconds after the opposing queue has cleared
    equivalent: float  #: EL1
    pedestrian_factor: float  #: fLpb
    opposing_left_share: float  #: Plto, where one lane carries all of the opposing traffic
    lane_avoided: bool  #: opposing through vehicles may leave a lane that their left turns block

    def equivalent_in_queue(self, waiting: float) -> float | None:
        """EL2; None where no opposing left turn opens a gap in the queue."""
        if not self.opposing_left_share:
            return None
        return permitted_left.equivalent_in_queue(self.opposing_left_share, 0.278 * waiting)


@dataclass
class PermittedPeriods:
    """How its own left turns divide a permitted green before the gaps come. Times are seconds."""

    first: float  #: gf, before the first left-turning vehicle arrives
    waiting: float  #: gdiff, in which it waits for the opposing queue
    share: float  #: PL


def effective_greens(layout: SignalLayout, schedule: Schedule, group: LaneGroup) -> EffectiveGreens:
    place, cycle = group.approach.place, schedule.cycle
    windows = []
    if "L" in group.turns:
        left = left_greens(layout, schedule, group)
        spans = left.free
        for own, oncoming in left.opposed:
            window = opposed_green(
                layout, schedule, group, left.protected + left.unopposed, own, oncoming
            )
            if window.green > 0 and window.shown_to > window.shown_from:
                windows.append(window)
    else:
        spans = right_greens(schedule, group)
    free = []
    total = yielding = 0.0
    for span, protected in spans:
        start, green = effective_green(layout, schedule, group, span)
        if green > EPSILON:
            free.append((start, green, protected))
            total += green
            yielding += 0.0 if protected else green
    for window in windows:
        total += window.green
    left_factor = right_factor = 1.0
    if yielding and "L" in group.turns:
        left_factor = unopposed_turn_factor(layout, layout.left_crossings[place], yielding, cycle)
    if "R" in group.turns and layout.right_crossings[place]:
        green = yielding if group.turns == "R" else total
        right_factor = unopposed_turn_factor(layout, layout.right_crossings[place], green, cycle)
    return EffectiveGreens(free, windows, left_factor, right_factor, total)


def opposed_green(
    layout: SignalLayout,
    schedule: Schedule,
    group: LaneGroup,
    unopposed: Sequence[Span],
    own: Span,
    oncoming: Span,
) -> OpposedGreen:
    """The manual's table of left-turn sequences, read from the time axis.

    A turn that is already moving on its arrow has less start-up loss, and one that goes on to
    its arrow has less extension. ``unopposed`` are its arrows and its other free greens.
    """
    ending = oncoming if oncoming.end < own.end - EPSILON else own
    shown_from = oncoming.start if oncoming.start > own.start else own.start
    shown_to = ending.end - ending.clearance
    start_up = group.start_up
    usual = start_up + ending.clearance - lost_time(layout, group, ending)
    start_loss, extension, under_arrow = start_up, usual, 0.0
    for free in unopposed:
        if schedule.since(free.end, shown_from) < EPSILON:
            stopped, start_loss = own.start - (shown_from - free.clearance), 0.0
            if stopped > 0.0:
                arrow_extension = start_up + free.clearance - lost_time(layout, group, free)
                start_loss = min(start_up, max(0.0, stopped + start_up - arrow_extension))
            if layout.edition.counts_green_under_arrow and group.turns == "L":
                lead = shown_from - own.start
                if lead < free.end - free.start - EPSILON:
                    under_arrow = min(
                        lead, schedule.cycle - (own.end - own.start) - free.end + free.start
                    )
                    under_arrow = max(0.0, under_arrow)
        if schedule.since(ending.end, free.start) < EPSILON:
            extension = min(usual, max(0.0, ending.end - (own.end - own.clearance)))
    green = (
        shown_to - shown_from + under_arrow - start_loss + extension
    ) * layout.inputs.bias.green
    return OpposedGreen(
        shown_from + start_loss, green, shown_from, shown_to, start_loss, extension, oncoming
    )


def opposed_gaps(
    layout: SignalLayout,
    schedule: Schedule,
    group: LaneGroup,
    window: OpposedGreen,
    oncoming: Sequence[LaneGroupCapacity],
) -> OpposedGaps:
    place, green = group.approach.place, window.green
    opposition = layout.oppositions[place]
    opposing_flow = opposition.flow if opposition else 0.0
    lanes = opposing_lanes(oncoming)
    unblocked = window.unblocked(_queue_end(schedule, window.oncoming, lanes))
    equivalent = left_equivalent(layout, group, opposing_flow)
    factor = opposed_left_factor(
        layout, place, green, green - unblocked, opposing_flow, schedule.cycle
    )
    opposing_lefts = lanes[0].share("L") if len(lanes) == 1 else 0.0
    avoided = len(lanes) == 1 and ["T" in each.flows for each in oncoming].count(True) == 2
    return OpposedGaps(
        window, opposing_flow, unblocked, equivalent, factor, opposing_lefts, avoided
    )


def permitted_periods(
    cycle: float, group: LaneGroup, gaps: OpposedGaps, flows: Flows
) -> PermittedPeriods:
    first, share = 0.0, 1.0
    if group.turns != "L":
        share = max(_LEAST_SHARE, turn_share(flows, "L"))
        first = _first_left(cycle, group, gaps.window, flows, share)
    waiting = gaps.window.green - gaps.unblocked - first
    return PermittedPeriods(first, waiting if waiting > 0.0 else 0.0, share)


def left_equivalent(layout: SignalLayout, group: LaneGroup, opposing_flow: float) -> float:
    """EL1, the through cars that equal a left turn through the gaps in the opposing flow."""
    bias = layout.inputs.bias
    gaps = permitted_left.permitted_saturation_flow(opposing_flow) * bias.permitted_left
    return group.factors.base / bias.saturation / gaps


def opposing_lanes(oncoming: Sequence[LaneGroupCapacity]) -> list[LaneGroupCapacity]:
    """The groups whose queue holds up a left turn: a shared left lane only if it is alone."""
    for turn in "TR":
        alone: list[LaneGroupCapacity] = []
        with_lefts: list[LaneGroupCapacity] = []
        for loaded in oncoming:
            if turn in loaded.flows:
                (with_lefts if "L" in loaded.flows else alone).append(loaded)
        if alone or with_lefts:
            return alone or with_lefts
    return []


def _queue_end(schedule: Schedule, span: Span, lanes: Sequence[LaneGroupCapacity]) -> float:
    end = span.start + (lanes[0].group.start_up if lanes else START_UP)
    for loaded in lanes:
        for at, clearing in enumerate(loaded.polygon.clearing):
            start = span.start + schedule.since(span.start, loaded.intervals[at].start)
            if clearing and start < span.end and start + clearing > end:
                end = start + clearing
    return end


def _first_left(
    cycle: float, group: LaneGroup, window: OpposedGreen, flows: Flows, share: float
) -> float:
    lefts = flows["L"] * cycle / 3600
    one_lane = group.approach.lane_count("T") <= 1
    expected = permitted_left.time_to_first_left(
        window.shown_to - window.shown_from, lefts, one_lane
    )
    first = min(expected, permitted_left.most_time_to_first_left(window.green, share))
    return min(window.green, max(0.0, first - window.start_loss))
