"""When a lane group may move under a timing, and how much of that is effective green."""

from __future__ import annotations

from dataclasses import dataclass

from ..lane_group import LaneGroup
from ..layout import SignalLayout
from .controller import Mode
from .schedule import Schedule, Span


@dataclass
class LeftGreens:
    """When a left turn may move."""

    protected: list[Span]
    unopposed: list[Span]  #: permitted, while oncoming traffic has red
    opposed: list[tuple[Span, Span]]  #: its own green, and an oncoming green that overlaps it

    @property
    def free(self) -> list[tuple[Span, bool]]:
        """The greens with nothing oncoming, and whether each is protected."""
        return [(span, True) for span in self.protected] + [(s, False) for s in self.unopposed]


def lost_time(layout: SignalLayout, group: LaneGroup, span: Span) -> float:
    """Per green. An actuated phase that is often skipped loses no more than it is given."""
    if span.endless:
        return 0.0
    lost = span.clearance + group.lost_adjustment if group.lost is None else group.lost
    lost = lost * layout.inputs.bias.lost_time if lost > 0.0 else 0.0
    if lost > span.clearance and layout.controller.mode is not Mode.PRETIMED:
        return min(lost, (span.end - span.start + span.clearance) / 2)
    return lost


def effective_green(
    layout: SignalLayout, schedule: Schedule, group: LaneGroup, span: Span
) -> tuple[float, float]:
    """Its start and its length."""
    lost = lost_time(layout, group, span)
    start = span.start + (lost if layout.edition.loses_time_at_start else group.start_up)
    green = (span.end - span.start - lost) * layout.inputs.bias.green
    return start, green if green < schedule.cycle else schedule.cycle


def left_greens(layout: SignalLayout, schedule: Schedule, group: LaneGroup) -> LeftGreens:
    """A lane shared with through traffic moves only while that has green too."""
    place = group.approach.place
    protected = schedule.spans(group.served.protected)
    permitted = schedule.spans(group.served.permitted)
    if "T" in group.turns:
        through = layout.phasing[place]["T"].phases
        if protected and group.served.protected != through:
            protected = schedule.within(protected, schedule.spans(through))
        if permitted and group.served.permitted != through:
            permitted = schedule.within(permitted, schedule.spans(through))
    if not permitted:
        return LeftGreens(protected, [], [])
    opposition = layout.oppositions[place]
    oncoming = schedule.spans(opposition.phases) if opposition else []
    opposed = [(own, other) for own in permitted for other in schedule.meetings(own, oncoming)]
    return LeftGreens(protected, schedule.outside(permitted, protected + oncoming), opposed)


def right_greens(schedule: Schedule, group: LaneGroup) -> list[tuple[Span, bool]]:
    """The greens of a group with no left turns, and whether each is protected."""
    served = group.served
    if len(phases := served.protected + served.permitted) == 1:
        return [(schedule.phases[phases[0]], bool(served.protected))]
    protected = schedule.spans(group.served.protected)
    greens = [(span, True) for span in protected]
    if group.served.permitted:
        permitted = schedule.outside(schedule.spans(group.served.permitted), protected)
        greens += [(span, False) for span in permitted]
    return greens
