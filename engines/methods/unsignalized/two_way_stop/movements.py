"""Steps 3 and 6 to 9: the conflicting flow and the capacity of each movement, rank by rank.

Comments use the manual's numbers for the northbound minor approach (7, 8, 9) and the eastbound
major one (1, 2, 3). ``near`` is the direction that a minor approach crosses first.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from ...inputs import Inputs
from . import equations as eq
from .gaps import (
    Gaps,
    accept_gaps,
    across_both,
    adjusted_headways,
    crosswalks_clear,
    u_turn_headways,
)
from .layout import StopLayout, StopLeg


@dataclass
class YieldingMovement:
    """A movement that has traffic and yields."""

    leg: StopLeg
    turn: str
    flow: float
    whole: Gaps  #: as if in one stage
    capacity: float
    queue_free: float
    stages: tuple[Gaps, Gaps] | None = None
    two_stage: eq.TwoStage | None = None


class DriverView(NamedTuple):
    """The intersection as a driver on a minor approach sees it."""

    own: StopLeg
    near: StopLeg
    far: StopLeg
    opposite: StopLeg
    three_legs: bool


def views(site: StopLayout) -> tuple[DriverView, DriverView]:
    (first, second), (own, opposite) = site.major, site.minor
    return (
        DriverView(own, first, second, opposite, site.three_legs),
        DriverView(opposite, second, first, own, site.three_legs),
    )


def minor_right(inputs: Inputs, view: DriverView) -> YieldingMovement | None:
    """Movement 9."""
    own, near, far, _, _ = view
    if not own.right or own.island == "free":
        return None
    lanes, values = near.through_lanes, inputs.at(own.approach.name, "R")
    conflicting = eq.AGAINST_RIGHT[lanes] * near.through + 0.5 * near.shared_right
    conflicting += far.pedestrians + own.pedestrians
    grade = eq.GRADE["R"] * own.values["grade"]
    critical, follow_up = adjusted_headways(
        values, eq.MINOR_RIGHT[lanes], eq.HEAVY_VEHICLES[lanes], grade
    )
    blocked, clear = values["block"], crosswalks_clear(inputs, own, "R", own, far)
    gaps = accept_gaps(inputs, conflicting, critical, follow_up, blocked, lanes, clear)
    return _in_one_stage(own, "R", gaps)


def major_turns(
    inputs: Inputs, view: DriverView, right: YieldingMovement | None
) -> list[YieldingMovement]:
    """Movements 4U and 4, which cross ``near``. ``right`` is movement 9."""
    leg, oncoming, own, _, _ = view
    if not own.turning:
        return []
    lanes = oncoming.through_lanes
    heavy, blocked = eq.HEAVY_VEHICLES[lanes], inputs.get("block", own.approach.name, "L")
    turns = []
    if "U" in own.flows:
        conflicting = eq.AGAINST_U_TURN[lanes] * (oncoming.through + oncoming.shared_right)
        base = u_turn_headways(inputs, own, lanes)
        critical, follow_up = adjusted_headways(inputs.at(own.approach.name, "U"), base, heavy)
        free = right.queue_free if right else 1.0
        gaps = accept_gaps(inputs, conflicting, critical, follow_up, blocked, lanes, 1.0, free)
        turns.append(_in_one_stage(own, "U", gaps))
    if "L" in own.flows:
        conflicting = oncoming.through + oncoming.open_right + leg.pedestrians
        critical, follow_up = adjusted_headways(
            inputs.at(own.approach.name, "L"), eq.MAJOR_LEFT[lanes], heavy
        )
        clear = crosswalks_clear(inputs, own, "L", leg)
        gaps = accept_gaps(inputs, conflicting, critical, follow_up, blocked, lanes, clear)
        turns.append(_in_one_stage(own, "L", gaps))
    return turns


def minor_through(
    inputs: Inputs, view: DriverView, near_free: float, far_free: float
) -> YieldingMovement | None:
    """Movement 8. The last two are the chances of no queue in movements 1 and 4."""
    own, _, far, opposite, _ = view
    if not own.through:
        return None
    second = 2 * far.turning + far.through + far.open_right + opposite.pedestrians
    impedances = (near_free * far_free, near_free, far_free)
    return _crossing(inputs, view, "T", second, opposite, impedances)


def minor_left(
    inputs: Inputs,
    view: DriverView,
    near_free: float,
    far_free: float,
    through: YieldingMovement | None,
    right: YieldingMovement | None,
) -> YieldingMovement | None:
    """Movement 7. ``through`` and ``right`` are the opposing movements 11 and 12."""
    own, near, far, opposite, three_legs = view
    if not own.turning:
        return None
    hcm7 = inputs.method == "hcm7"
    second = 2 * far.turning + eq.AGAINST_LEFT[far.through_lanes] * far.through
    second += 0.5 * opposite.through + near.pedestrians
    if far.through_lanes == 1 and not hcm7:
        second += 0.5 * (far.right + opposite.open_right)
    lefts_free = near_free * far_free
    if three_legs and inputs.values["follow"] == "synchro":
        return _crossing(inputs, view, "L", second, near, (lefts_free, near_free, far_free))
    if three_legs:  # as chapter 32's example 5 has it
        return _crossing(inputs, view, "L", second, near, (lefts_free, lefts_free, 1.0))
    right_free = right.queue_free if right else 1.0
    through_free = first_stage_free = through.queue_free if through else 1.0
    if through and through.stages:
        first_stage_free = eq.queue_free(through.flow, through.stages[0].capacity)
    dependent = eq.dependent_queues_7 if hcm7 else eq.dependent_queues_2010
    impedances = (
        dependent(lefts_free, through_free) * right_free,
        near_free,
        far_free * right_free * first_stage_free,
    )
    return _crossing(inputs, view, "L", second, near, impedances)


def _crossing(
    inputs: Inputs,
    view: DriverView,
    turn: str,
    second: float,
    exit_leg: StopLeg,
    impedances: tuple[float, float, float],
) -> YieldingMovement:
    """A minor movement that meets both directions.

    ``second`` is its conflicting flow in stage II, and ``impedances`` are by vehicles: in one
    stage, in stage I and in stage II.
    """
    own, near, far, _, three_legs = view
    values = inputs.at(own.approach.name, turn)
    near_lanes, far_lanes = near.through_lanes, far.through_lanes
    first = 2 * near.turning + near.through + 0.5 * near.shared_right + own.pedestrians
    base = across_both(eq.MINOR_LEFT if turn == "L" else eq.MINOR_THROUGH, near_lanes, far_lanes)
    heavy = across_both(eq.HEAVY_VEHICLES, near_lanes, far_lanes)
    added = eq.GRADE[turn] * own.values["grade"] - eq.THREE_LEG_REDUCTION * three_legs
    critical, follow_up = adjusted_headways(values, base, heavy, added)
    entry_clear = crosswalks_clear(inputs, own, turn, own)
    exit_clear = crosswalks_clear(inputs, own, turn, exit_leg)
    whole = accept_gaps(
        inputs, first + second, critical, follow_up, values["block"],
        (near_lanes + far_lanes) / 2, entry_clear * exit_clear, impedances[0],
    )  # fmt: skip
    storage = int(own.values["median"])
    if not storage:
        return _in_one_stage(own, turn, whole)
    # Each stage is blocked for as long as the major left turn that crosses the same traffic.
    adjustment = critical - base.critical
    one = accept_gaps(
        inputs, first, base.staged + adjustment, follow_up,
        inputs.get("block", far.approach.name, "L"), near_lanes, entry_clear, impedances[1],
    )  # fmt: skip
    two = accept_gaps(
        inputs, second, base.second_staged + adjustment, follow_up,
        inputs.get("block", near.approach.name, "L"), far_lanes, exit_clear, impedances[2],
    )  # fmt: skip
    # At a T the manual's example counts the major left turn in stage I and again in the median.
    in_median = far.turning if three_legs and inputs.values["follow"] == "book" else near.turning
    total = eq.two_stage(whole.capacity, one.capacity, two.capacity, in_median, storage)
    flow = own.flows[turn]
    free = eq.queue_free(flow, total.capacity)
    return YieldingMovement(own, turn, flow, whole, total.capacity, free, (one, two), total)


def _in_one_stage(leg: StopLeg, turn: str, gaps: Gaps) -> YieldingMovement:
    flow = leg.flows[turn]
    return YieldingMovement(
        leg, turn, flow, gaps, gaps.capacity, eq.queue_free(flow, gaps.capacity)
    )
