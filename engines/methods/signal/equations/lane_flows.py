"""Step 3: drivers who have a choice of lane even out the flow ratios (HCM 6, chapter 31)."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import lru_cache

Flows = dict[str, float]  #: veh/h of each turn in one lane group

_SETTLED = 0.01  # veh/h
_MOST_ROUNDS = 200


def lane_change_probability(flow_per_lane: float) -> float:
    """Plc, the probability that a driver both wants to change lanes and finds a gap."""
    return max(0.0, 1 - (2 * flow_per_lane * 3.7 / 3600 - 1) ** 2)


def modified_equivalent(equivalent: float, lane_change: float) -> float:
    """Em, a turn's through-car equivalent as far as it makes drivers avoid its lane."""
    return (equivalent - 1) * lane_change + 1


def even_split(demand: Mapping[str, float], groups: Sequence[tuple[str, int]]) -> list[Flows]:
    """Each movement spread evenly over its lanes. A group is its turns and its lane count."""
    lanes = dict.fromkeys(demand, 0)
    for turns, count in groups:
        for turn in turns:
            lanes[turn] += count
    return [{turn: demand[turn] * count / lanes[turn] for turn in turns} for turns, count in groups]


def balance(flows: Sequence[Flows], costs: Sequence[Mapping[str, float]]) -> None:
    """Move flow between the groups until no driver would find a lower flow ratio in another.

    ``costs`` is what one veh/h of each turn adds to each group's ratio. This is the state on
    which the manual's iteration settles.
    """
    choices = _choices(tuple(map("".join, flows)))
    for _ in range(_MOST_ROUNDS):
        moved = 0.0
        for turn, open_to in choices:
            moved += _spread(turn, open_to, flows, costs)
        if len(choices) == 1 or moved < _SETTLED:
            return


@lru_cache(maxsize=256)
def _choices(groups: tuple[str, ...]) -> list[tuple[str, list[int]]]:
    """Each turn that has more than one of these groups, and their positions."""
    return [
        (turn, open_to)
        for turn in "LRT"
        if len(open_to := [at for at, turns in enumerate(groups) if turn in turns]) > 1
    ]


def _spread(
    turn: str, open_to: Sequence[int], flows: Sequence[Flows], costs: Sequence[Mapping[str, float]]
) -> float:
    """Pour one movement into its groups, the least loaded first. Returns the flow that moved."""
    demand = 0.0
    loads = []
    for at in open_to:
        own, cost = flows[at], costs[at]
        demand += own[turn]
        load = 0.0
        for other, flow in own.items():
            if other != turn:
                load += flow * cost[other]
        loads.append((load, at))
    loads.sort()
    room = level = 0.0
    for load, at in loads:
        if room and level <= load:
            break
        room += 1 / costs[at][turn]
        demand += load / costs[at][turn]
        level = demand / room
    moved = 0.0
    for load, at in loads:
        flow = (level - load) / costs[at][turn] if level > load else 0.0
        moved += abs(flow - flows[at][turn])
        flows[at][turn] = flow
    return moved
