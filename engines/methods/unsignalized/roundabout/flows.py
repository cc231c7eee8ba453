"""Steps 1 to 4: flows in passenger cars, on the circle and in each entry lane."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

from ....model.exits import LegLayout
from ....model.intersection import Approach
from ...inputs import Inputs
from ..queueing import flow_rates
from .equations import HEAVY_VEHICLE_EQUIVALENT

#: The left lane's share where drivers have a choice, by the turn that both lanes serve.
LEFT_LANE_SHARE = {"U": 0.53, "L": 0.53, "T": 0.47, "R": 0.47}


@dataclass
class Demand:
    """Of one approach, in pc/h."""

    cars: dict[str, float]  #: by turn
    heavy_factors: dict[str, float]  #: by turn: vehicles per passenger car


def demand(inputs: Inputs, approach: Approach) -> Demand:
    cars, factors = {}, {}
    for turn, flow in flow_rates(inputs, approach).items():
        heavy = inputs.get("hv", approach.name, turn) / 100
        factors[turn] = 1 / (1 + heavy * (HEAVY_VEHICLE_EQUIVALENT - 1))
        cars[turn] = flow / factors[turn]
    return Demand(cars, factors)


Movements = tuple[tuple[int, str], ...]  #: each as the place of its approach, and its turn


@lru_cache(maxsize=1024)
def passing(legs: LegLayout, place: int) -> Movements:
    """The movements that pass in front of an entry: those that enter before it and leave after."""

    def steps(start: int, end: int) -> int:
        return (legs.ring.index(end) - legs.ring.index(start) - 1) % len(legs.ring)

    return tuple(
        (other, turn)
        for other, exits in enumerate(legs.exits)
        for turn, leg in exits
        if steps(other, place) < steps(other, leg)
    )


@lru_cache(maxsize=1024)
def exiting(legs: LegLayout, place: int, bypass: str) -> Movements:
    """The movements that leave the circle by the exit that an approach's bypass joins."""
    joined = dict(legs.exits[place])[bypass]
    return tuple(
        (other, turn)
        for other, exits in enumerate(legs.exits)
        for turn, leg in exits
        if leg == joined and other != place
    )


def flow_of(demands: Sequence[Demand], movements: Movements) -> float:
    flow = 0.0
    for place, turn in movements:
        flow += demands[place].cars.get(turn, 0.0)
    return flow


def two_lane_flows(
    inputs: Inputs, approach: Approach, cars: dict[str, float]
) -> list[tuple[float, dict[str, float]]]:
    """For the left and the right lane: its flow, and the mix of turns in it.

    Only one turn can use both lanes. A lane whose own turns outweigh all the rest is left to
    them: it is a turn lane de facto. Otherwise the lanes take the manual's fixed shares.
    """
    left, right, common = {}, {}, ""
    for turn, flow in cars.items():
        positions = approach.lanes_for(turn)
        if len(positions) > 1:
            common = turn
        elif positions[0] == 0:
            left[turn] = flow
        else:
            right[turn] = flow
    total, only_left, only_right = sum(cars.values()), sum(left.values()), sum(right.values())
    if not common:
        return [(only_left, left), (only_right, right)]
    share = inputs.get("use_l", approach.name)
    if share is not None:
        in_left = min(max(total * share / 100, only_left), total - only_right)
    elif only_left > total / 2:
        in_left = only_left
    elif only_right > total / 2:
        in_left = total - only_right
    else:
        in_left = total * LEFT_LANE_SHARE[common[0]]
    moved = min(max(in_left - only_left, 0.0), cars[common])
    for lane, flow in ((left, moved), (right, cars[common] - moved)):
        if flow > 1e-9 * total:
            lane[common] = flow
    return [(in_left, left), (total - in_left, right)]
