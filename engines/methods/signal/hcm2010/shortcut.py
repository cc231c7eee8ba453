"""Since HCM 2010: the delays of a common street, for the many trials of a search for splits.

On most streets each through lane has one green, and a left turn that yields has its own lane and
at most a leading arrow. A new timing then changes few figures. This takes the others from the whole
method, and skips all that only a worksheet needs. It gives the same delays, but no result is ever
taken from it: the splits that win are analyzed like any others.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

from ..crossing_factors import opposed_left_factor
from ..edition import Shortcut, TrialDelay
from ..equations.delay import PRETIMED_FACTOR, incremental_delay
from ..equations.polygon import (
    area,
    arrival_rates,
    triangle,
)
from ..geometry.opposition import Opposition
from ..lane_group import LaneGroup
from ..layout import SignalLayout
from ..timing.greens import effective_green
from ..timing.phase_settings import extended_phase
from ..timing.schedule import EPSILON, Schedule
from .greens import left_equivalent, opposed_green, opposing_lanes
from .street import ApproachLanes


def shortcut(layout: SignalLayout, places: Sequence[int]) -> Shortcut | None:
    """None unless the street is of that kind. Every phase is taken to run its whole split."""
    if not all(_is_common(layout, place) for place in places):
        return None
    steady = []
    for place in places:
        left, others = _left_and_others(layout, place)
        if left and not layout.oppositions[place]:
            steady.append(_SteadyLanes(layout, [left]))
        if others:
            steady.append(_SteadyLanes(layout, others))
    curb_lanes = {lanes.place: lanes for lanes in steady}
    lefts = [
        _YieldingLeft(layout, layout.groups[place][0], opposition, curb_lanes[opposition.place])
        for place in places
        if (opposition := layout.oppositions[place]) and opposition.place is not None
    ]
    return partial(_delays, steady, lefts)


def _left_and_others(layout: SignalLayout, place: int) -> tuple[LaneGroup | None, list[LaneGroup]]:
    """The left-turn lanes, if the turn has no others; and the rest of the approach's groups."""
    groups = layout.groups[place]
    if groups and groups[0].turns == "L" and not layout.approaches[place].shares("L"):
        return groups[0], groups[1:]
    return None, groups


def _is_common(layout: SignalLayout, place: int) -> bool:
    left, others = _left_and_others(layout, place)
    if len(_phases(layout, others)) > 1:
        return False
    if any(group.measured is not None for group in layout.groups[place]):
        return False
    opposition = layout.oppositions[place]
    if opposition is None:
        return left is None or len(left.served.phases) == 1
    if left is None or opposition.place is None or max(map(len, left.served)) > 1:
        return False
    oncoming = _left_and_others(layout, opposition.place)[1]
    return _phases(layout, oncoming) == {*opposition.phases} and not any(
        "L" in group.turns for group in oncoming
    )


def _phases(layout: SignalLayout, groups: Sequence[LaneGroup]) -> set[int]:
    """Those of every movement in these groups."""
    return {
        phase
        for group in groups
        for turn, served in layout.phasing[group.approach.place].items()
        if turn in group.turns
        for phase in served.phases
    }


def _delays(
    steady: Sequence[_SteadyLanes], lefts: Sequence[_YieldingLeft], schedule: Schedule
) -> list[TrialDelay] | None:
    delays: list[TrialDelay] = []
    for lanes in steady:
        if (served := lanes.serve(schedule)) is None:
            return None
        delays += served
    for left in lefts:
        if (delay := left.delay(schedule)) is None:
            return None
        delays.append(delay)
    return delays


class _SteadyLanes:
    """Lane groups of one approach that move in one phase, each at one rate."""

    def __init__(self, layout: SignalLayout, groups: Sequence[LaneGroup]) -> None:
        self._layout, self._groups = layout, groups
        self.place, self.phase = groups[0].approach.place, extended_phase(groups[0])
        self._method = ApproachLanes(layout, self.place, groups[0].approach.flows)
        turns = "".join([group.turns for group in groups])
        #: Whether the flows and the saturation flows of the lanes depend on the timing.
        self._varies = bool(
            len({(group.lost, group.lost_adjustment) for group in groups}) > 1
            or ("L" in turns and layout.left_crossings[self.place])
            or ("R" in turns and layout.right_crossings[self.place])
        )
        #: Each group with its flow, its saturation flow, and whether it holds up a left turn.
        self._lanes: list[tuple[LaneGroup, float, float, bool]] = []
        #: In the timing last served, the seconds from the start of the phase until the queue that
        #: holds up an oncoming left turn has cleared.
        self.cleared = 0.0
        #: The delays and that time, by the cycle and the phase's duration.
        self._known: dict[tuple[float, float], tuple[list[TrialDelay], float]] = {}

    def serve(self, schedule: Schedule) -> list[TrialDelay] | None:
        """None if the timing leaves a group no green."""
        layout, cycle, span = self._layout, schedule.cycle, schedule.phases[self.phase]
        if known := self._known.get((cycle, span.end - span.start)):
            delays, self.cleared = known
            return delays
        if self._varies or not self._lanes:
            self._lanes = self._by_the_method(schedule)
        delays, cleared = [], None
        for group, flow, rate, opposes in self._lanes:
            green = effective_green(layout, schedule, group, span)[1]
            if green <= EPSILON:
                return None
            capacity = green * rate / cycle * group.lanes
            carried = (flow if flow < capacity else capacity) / group.lanes
            uniform, _, clearing = triangle(carried, rate, green, group.platoon, cycle)
            delays.append(_trial_delay(layout, self.place, self.phase, flow, capacity, uniform))
            if opposes and (cleared is None or (clearing and group.start_up + clearing > cleared)):
                cleared = group.start_up + clearing
        if not delays:
            return None
        self.cleared = cleared or 0.0
        self._known[cycle, span.end - span.start] = delays, self.cleared
        return delays

    def _by_the_method(self, schedule: Schedule) -> list[tuple[LaneGroup, float, float, bool]]:
        self._method.start(schedule)
        self._method.update(())
        has_left = self._groups[0].turns == "L"
        served = self._method.finished(()) if has_left else self._method.capacities
        served = [each for each in served if each.group in self._groups]
        if not all(each.intervals for each in served):
            return []
        opposing = [each.group for each in opposing_lanes(served)]
        return [(each.group, each.flow, each.rate, each.group in opposing) for each in served]


class _YieldingLeft:
    """A left-turn lane that is permitted, perhaps after an arrow."""

    def __init__(
        self, layout: SignalLayout, group: LaneGroup, opposition: Opposition, oncoming: _SteadyLanes
    ) -> None:
        self._layout, self._group, self._oncoming = layout, group, oncoming
        self._place, self._flow = group.approach.place, group.approach.flows["L"]
        self._opposing_flow = opposition.flow
        self._gap_rate = group.through_rate / left_equivalent(layout, group, opposition.flow)
        self._arrow_rate = group.through_rate * layout.edition.left_factor
        self._arrows, self._ball = group.served.protected, group.served.permitted[0]
        self._phase = extended_phase(group)

    def delay(self, schedule: Schedule) -> TrialDelay | None:
        """None unless the oncoming green follows any arrow, and runs to the end of its own."""
        layout, group, cycle, spans = self._layout, self._group, schedule.cycle, schedule.phases
        ball, oncoming = spans[self._ball], spans[self._oncoming.phase]
        arrow = spans[self._arrows[0]] if self._arrows else None
        if (
            ball.end != oncoming.end
            or (arrow or oncoming).start > ball.start
            or (arrow and arrow.end != oncoming.start)
        ):
            return None
        window = opposed_green(layout, schedule, group, (arrow,) if arrow else (), ball, oncoming)
        green = window.green
        if green <= 0.0 or window.shown_to <= window.shown_from:
            return None

        unblocked = window.unblocked(oncoming.start + self._oncoming.cleared)
        blocked = green - unblocked
        rate = self._gap_rate * opposed_left_factor(
            layout, self._place, green, blocked, self._opposing_flow, cycle
        )
        vehicles = unblocked * rate / 3600 + group.sneakers
        protected = 0.0
        if arrow:
            start, protected = effective_green(layout, schedule, group, arrow)
            # The polygon starts after the longer of the two reds.
            gap = (window.start - start) % cycle - protected
            red = (start - window.start) % cycle - green
            if protected <= EPSILON or red <= 0.0 or red <= gap + EPSILON:
                return None
        if vehicles < EPSILON:
            return None

        capacity = (vehicles * 3600 + protected * self._arrow_rate) / cycle * group.lanes
        carried = (self._flow if self._flow < capacity else capacity) / group.lanes
        arriving, _, in_green, in_red = arrival_rates(
            carried, group.platoon, protected or green, cycle
        )
        red, yielding = cycle - protected - green, in_red if arrow else in_green
        pieces = (
            (red if red > 0.0 else 0.0, in_red, 0.0, 0.0, 0),
            (protected, in_green, self._arrow_rate / 3600, 0.0, 0),
            (blocked, yielding, 0.0, 0.0, 0),
            (unblocked, yielding, rate / 3600, group.sneakers, 0),
        )
        uniform = area(pieces) / arriving
        return _trial_delay(layout, self._place, self._phase, self._flow, capacity, uniform)


def _trial_delay(
    layout: SignalLayout, place: int, phase: int, flow: float, capacity: float, uniform: float
) -> TrialDelay:
    vc, filtering = flow / capacity, layout.filtering[place]
    incremental = incremental_delay(vc, capacity, layout.period, PRETIMED_FACTOR, filtering)
    return phase, flow, vc, uniform + incremental
