"""A lane group at each stage: before the timing, with its capacity, and with its delay.

These records, and the others that every round of the iteration makes, are never changed. They are
plain dataclasses only because those are much quicker than frozen ones or named tuples.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

from ...model.lanes import lane_code
from .equations.delay import Backlog
from .equations.lane_flows import Flows
from .equations.polygon import GreenInterval, QueuePolygon
from .equations.saturation import Factors
from .flow_rates import SignalApproach
from .timing.phasing import MovementPhases


@dataclass(eq=False)
class LaneGroup:
    """Lanes that are analyzed together, with all that is known of them before the timing."""

    approach: SignalApproach
    positions: tuple[int, ...]
    lanes: int
    turns: str  #: those in use: "TR"
    main: str
    served: MovementPhases  #: the left turn's phases if it carries one, else the main movement's
    factors: Factors
    through_rate: float  #: saturation flow of a through car, veh/h per lane
    measured: float | None
    heavy: float  #: percent
    platoon: float
    platoon_assumed: bool  #: coordination alone gave it a platoon ratio above 1
    lost: float | None  #: s; None for the clearance of its phase, with the adjustment
    lost_adjustment: float  #: s
    start_up: float  #: lost time at the start of green, s
    sneakers: float  #: per cycle, if its left turns had a lane of their own

    @property
    def label(self) -> str:
        return self.approach.given.label(self.listed_turns)

    @property
    def turn(self) -> str:
        """The turn whose parameters describe it: ``main``, or the second turn of that kind."""
        return self.approach.members[self.main][0]

    @property
    def listed_turns(self) -> str:
        """With the turns that have no traffic."""
        return turns_in(self.approach.given.lanes, self.positions)


@lru_cache(maxsize=4096)
def turns_in(lanes: tuple[str, ...], positions: tuple[int, ...]) -> str:
    return lane_code("".join([lanes[at] for at in positions]))


@dataclass
class LaneGroupCapacity:
    """A lane group under one timing: its flow, its greens and its capacity (steps 3 to 7)."""

    group: LaneGroup
    flows: Flows
    flow: float
    capacity: float
    green: float  #: effective, of all its intervals
    intervals: Sequence[GreenInterval]  #: in the order in which they follow the longest red
    polygon: QueuePolygon
    left_factor: float  #: for pedestrians, where the left turn yields to them alone
    right_factor: float  #: for pedestrians and bicycles

    @property
    def rate(self) -> float:
        """Saturation flow per lane: on the arrow, where the group has one."""
        return main_interval(self.intervals).rate

    @property
    def platoon_green(self) -> float:
        """The effective green to which the platoon ratio refers."""
        if len(self.intervals) == 1:
            return self.green
        marks = platooned(self.group, self.intervals)
        return sum(each.green for each, marked in zip(self.intervals, marks) if marked)

    def share(self, turn: str) -> float:
        return turn_share(self.flows, turn)


@dataclass
class LaneGroupDelay:
    """The control delay of a lane group, and its terms (step 8). Delays are in s/veh."""

    baseline: LaneGroupCapacity  #: with no initial queue
    capacity: float  #: averaged over the period, where an initial queue changes it
    vc: float
    progression: float  #: HCM 2000's factor; later editions have it in the uniform delay
    available: float  #: capacity at maximum green
    factor: float  #: of incremental delay
    uniform: float
    incremental: float
    initial: float
    delay: float
    backlog: Backlog

    @property
    def group(self) -> LaneGroup:
        return self.baseline.group

    @property
    def flow(self) -> float:
        return self.baseline.flow


def turn_share(flows: Flows, turn: str) -> float:
    if turn not in flows:
        return 0.0
    return 1.0 if len(flows) == 1 else flows[turn] / (sum(flows.values()) or 1.0)


def main_interval(intervals: Sequence[GreenInterval]) -> GreenInterval:
    if len(intervals) == 1:
        return intervals[0]
    return max(intervals, key=lambda interval: (interval.protected, interval.green))


def platooned(group: LaneGroup, intervals: Sequence[GreenInterval]) -> list[bool]:
    """The platoon ratio describes a left-turn lane's arrow, and a right-turn lane's green ball."""
    if len(intervals) > 1 and group.turns in ("L", "R"):
        marks = [interval.protected == (group.turns == "L") for interval in intervals]
        if any(marks):
            return marks
    return [True] * len(intervals)
