"""Since HCM 2010: lane flows, saturation flows and queues of two opposing approaches.

Each depends on the others where left turns are permitted from shared lanes, so those are
repeated until they settle.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import partial
from math import inf

from ..capacity import lane_group_capacity
from ..edition import ServeStreet
from ..equations.lane_flows import (
    Flows,
    balance,
    even_split,
    lane_change_probability,
)
from ..lane_group import LaneGroupCapacity
from ..layout import SignalLayout
from ..timing.schedule import EPSILON, Schedule
from .greens import OpposedGaps, effective_greens, opposed_gaps
from .lane_choice import lane_costs
from .saturation_flow import saturation_flows

_MOST_ROUNDS = 60
_UNDAMPED_ROUNDS = 8
_SETTLED = 0.05  # veh/h of flow or capacity


class ApproachLanes:
    """The lane groups of one approach, as their flows and capacities converge."""

    def __init__(self, layout: SignalLayout, place: int, demand: Mapping[str, float]) -> None:
        self._layout = layout
        self._groups = groups = layout.groups[place]
        self._even = even_split(demand, [(group.turns, group.lanes) for group in groups])
        #: The drivers' choice where the timing has no part in it, once that is known.
        self._untimed: list[Flows] | None = None
        turns = "".join([group.turns for group in groups])
        self._shared_left = layout.approaches[place].shares("L")
        self._lane_change = None
        if len(set(turns)) < len(turns):
            # A turn that has only lanes of its own takes no part, as in the manual's example.
            sharing, lanes = "", 0
            for group in groups:
                if group.turns not in ("L", "R"):
                    sharing, lanes = sharing + group.turns, lanes + group.lanes
            flow = sum([flow for turn, flow in demand.items() if turn in sharing])
            self._lane_change = lane_change_probability(flow / lanes)
        #: The groups that have a choice or that others may choose, by position.
        self._open = [
            at for at, each in enumerate(groups) if self._shared_left or each.turns != "L"
        ]
        self._first = 1 if groups and groups[0].turns == "L" else 0

    def start(self, schedule: Schedule) -> None:
        """Begin again from even lane flows, under another timing."""
        self._schedule, self._flows = schedule, self._even
        self._greens = [effective_greens(self._layout, schedule, group) for group in self._groups]
        #: Whether a lane that other traffic uses has to wait for the oncoming queue.
        self.waits = self._shared_left and any(
            greens.windows for greens in self._greens[self._first :]
        )
        self.capacities: list[LaneGroupCapacity] = []  #: of all but the left-turn lanes

    def update(self, oncoming: Sequence[LaneGroupCapacity], damping: float = 0.0) -> float:
        """Choose lanes and serve them. Returns the largest change, in veh/h."""
        opposed: list[Sequence[OpposedGaps]] = [()] * len(self._groups)
        for at in self._open if self._shared_left else ():
            opposed[at] = self._gaps(at, oncoming)
        if self._lane_change is not None:
            untimed = self._lanes_move_alike()
            if untimed and self._untimed:
                self._flows = self._untimed
            else:
                self._flows = self._chosen_lanes(opposed, self._lane_change, damping)
                self._untimed = self._flows if untimed else self._untimed
        before = self.capacities
        self.capacities = [
            self._serve(at, opposed[at]) for at in range(self._first, len(self._groups))
        ]
        if not before:
            return inf if self.capacities else 0.0
        change = 0.0
        for old, new in zip(before, self.capacities):
            change = max(change, abs(old.flow - new.flow), abs(old.capacity - new.capacity))
        return change

    def finished(self, oncoming: Sequence[LaneGroupCapacity]) -> list[LaneGroupCapacity]:
        if not self._first:
            return self.capacities
        return [self._serve(0, self._gaps(0, oncoming)), *self.capacities]

    def _gaps(self, at: int, oncoming: Sequence[LaneGroupCapacity]) -> Sequence[OpposedGaps]:
        gaps = []
        for window in self._greens[at].windows:
            gaps.append(
                opposed_gaps(self._layout, self._schedule, self._groups[at], window, oncoming)
            )
        return gaps

    def _lanes_move_alike(self) -> bool:
        """With equal greens and no one to yield to, the length of the green favors no lane."""
        green = self._greens[-1].total
        for at in self._open:
            own = self._greens[at]
            if own.windows or own.total != green or own.left_factor * own.right_factor != 1:
                return False
        return green > EPSILON

    def _serve(self, at: int, opposed: Sequence[OpposedGaps]) -> LaneGroupCapacity:
        layout, cycle = self._layout, self._schedule.cycle
        group, greens, flows = self._groups[at], self._greens[at], self._flows[at]
        intervals = saturation_flows(layout, cycle, group, greens, flows, opposed)
        return lane_group_capacity(
            layout, cycle, group, flows, intervals, greens.left_factor, greens.right_factor
        )

    def _chosen_lanes(
        self, opposed: Sequence[Sequence[OpposedGaps]], lane_change: float, damping: float
    ) -> list[Flows]:
        layout, cycle = self._layout, self._schedule.cycle
        costs: list[Mapping[str, float]] = [{}] * len(self._groups)
        for at in self._open:
            group, greens, flows = self._groups[at], self._greens[at], self._flows[at]
            costs[at] = lane_costs(layout, cycle, group, greens, flows, opposed[at], lane_change)
        chosen = list(map(dict, self._flows))
        balance(chosen, costs)
        if not damping:
            return chosen
        return [
            {turn: flow + damping * (old[turn] - flow) for turn, flow in new.items()}
            for old, new in zip(self._flows, chosen)
        ]


def street(
    layout: SignalLayout, places: Sequence[int], demands: Sequence[Mapping[str, float]]
) -> ServeStreet:
    return partial(_serve, layout, {at: ApproachLanes(layout, at, demands[at]) for at in places})


def _serve(
    layout: SignalLayout, street: Mapping[int, ApproachLanes], schedule: Schedule
) -> tuple[list[LaneGroupCapacity], bool]:
    """The capacities of a street's approaches, and whether they converged."""

    def oncoming(place: int) -> Sequence[LaneGroupCapacity]:
        facing = layout.facing(place)
        return () if facing is None else street[facing].capacities

    waiting = []
    for place, approach in street.items():
        approach.start(schedule)
        if approach.waits:
            waiting.append(place)
        else:
            approach.update(())
    settled = True
    for round_ in range(_MOST_ROUNDS if waiting else 0):
        damping = 0.0 if round_ < _UNDAMPED_ROUNDS else 1 - _UNDAMPED_ROUNDS / (2 * round_)
        # All see the last round's queues, so that no approach's name matters.
        queues = [oncoming(place) for place in waiting]
        changes = [street[place].update(own, damping) for place, own in zip(waiting, queues)]
        settled = max(changes) < _SETTLED
        if settled:
            break
    capacities = []
    for place, approach in street.items():
        capacities += approach.finished(oncoming(place))
    return capacities, settled


def flow_shares(loaded: LaneGroupCapacity, cycle: float) -> Sequence[float]:
    """The queue polygon tells in which green the vehicles leave."""
    return loaded.polygon.served
