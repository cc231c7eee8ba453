"""Since HCM 2010, step 4: a lane group's saturation flow in each of its greens (chapter 31)."""

from __future__ import annotations

from collections.abc import Sequence

from ..equations.lane_flows import Flows
from ..equations.permitted_left import PermittedLeft, shared_lane_sneakers
from ..equations.polygon import GreenInterval, steady_interval
from ..equations.saturation import (
    LEFT_EQUIVALENT,
    RIGHT_EQUIVALENT,
    shared_lane_saturation_flow,
    turn_load,
)
from ..lane_group import LaneGroup, LaneGroupCapacity, turn_share
from ..layout import SignalLayout
from ..timing.schedule import EPSILON
from .greens import EffectiveGreens, OpposedGaps, PermittedPeriods, permitted_periods


def saturation_flows(
    layout: SignalLayout,
    cycle: float,
    group: LaneGroup,
    greens: EffectiveGreens,
    flows: Flows,
    opposed: Sequence[OpposedGaps],
) -> list[GreenInterval]:
    through_rate, intervals = group.through_rate, []
    rights = _right_turn_load(flows, greens.right_factor) if "R" in flows else 0.0
    for start, green, protected in greens.free:
        pedestrian_factor = 1.0 if protected else greens.left_factor
        if group.turns == "T":
            rate = through_rate
        elif group.turns == "L":
            rate = through_rate * layout.edition.left_factor * pedestrian_factor
        elif group.turns == "R" and protected:
            rate = through_rate / RIGHT_EQUIVALENT
        else:
            lefts = turn_load(turn_share(flows, "L"), LEFT_EQUIVALENT, pedestrian_factor)
            rate = shared_lane_saturation_flow(through_rate, lefts, rights)
        intervals.append(steady_interval(start, green, rate, protected))
    for gaps in opposed:
        periods = permitted_periods(cycle, group, gaps, flows)
        if group.turns == "L":
            intervals.append(_permitted_exclusive_left(group, gaps, periods))
        else:
            intervals.append(_permitted_shared_left(group, gaps, periods, rights))
    return intervals


def _permitted_exclusive_left(
    group: LaneGroup, gaps: OpposedGaps, periods: PermittedPeriods
) -> GreenInterval:
    """sl, which applies once the opposing queue has cleared."""
    left, window = _for_worksheet(gaps, periods), gaps.window
    factor, in_queue = left.pedestrian_factor, left.equivalent_in_queue
    rate = group.through_rate / (left.equivalent / factor)
    steps = (
        (periods.waiting, rate * factor / in_queue if in_queue else 0.0),
        (left.unblocked, rate),
    )
    vehicles = max(EPSILON, left.unblocked * rate / 3600 + group.sneakers)
    return GreenInterval(
        window.start, window.green, rate, vehicles, False, steps, group.sneakers, left
    )


def _permitted_shared_left(
    group: LaneGroup, gaps: OpposedGaps, periods: PermittedPeriods, rights: float
) -> GreenInterval:
    """ssl, the mean over the three periods. ``rights`` is the ``turn_load`` of right turns."""
    left, window, through_rate = _for_worksheet(gaps, periods), gaps.window, group.through_rate

    def with_lefts(equivalent: float) -> float:
        lefts = turn_load(left.share, equivalent, left.pedestrian_factor)
        return shared_lane_saturation_flow(through_rate, lefts, rights)

    in_queue = left.equivalent_in_queue
    steps = (
        (periods.first, shared_lane_saturation_flow(through_rate, 0.0, rights)),
        (periods.waiting, with_lefts(in_queue) if in_queue else 0.0),
        (left.unblocked, with_lefts(left.equivalent)),
    )
    passed = max(EPSILON, sum([time * rate for time, rate in steps]))
    sneakers = shared_lane_sneakers(left.share, group.sneakers)
    mean, vehicles = passed / window.green, passed / 3600 + sneakers
    return GreenInterval(window.start, window.green, mean, vehicles, False, steps, sneakers, left)


def _for_worksheet(gaps: OpposedGaps, periods: PermittedPeriods) -> PermittedLeft:
    blocked = gaps.window.green - gaps.unblocked
    unblocked = gaps.window.green - periods.first - periods.waiting
    in_queue = gaps.equivalent_in_queue(periods.waiting)
    return PermittedLeft(
        gaps.opposing_flow,
        periods.first,
        blocked,
        unblocked,
        gaps.equivalent,
        in_queue,
        periods.share,
        gaps.pedestrian_factor,
    )


def _right_turn_load(flows: Flows, pedestrian_factor: float) -> float:
    return turn_load(turn_share(flows, "R"), RIGHT_EQUIVALENT, pedestrian_factor)


def turn_factors(
    layout: SignalLayout, loaded: LaneGroupCapacity, interval: GreenInterval
) -> tuple[float, float]:
    """fLT and fRT.

    The manual has one equation for a shared lane, and no separate factors. There, fRT is the
    effect of the right turns alone and fLT that of adding the left turns, each with its
    pedestrians.
    """
    group, record = loaded.group, interval.permitted
    if group.turns == "L":
        return (1 / record.equivalent if record else layout.edition.left_factor), 1.0
    if group.turns == "R":
        return 1.0, 1 / RIGHT_EQUIVALENT
    right = 1 / (1 + _right_turn_load(loaded.flows, loaded.right_factor))
    return interval.rate / (group.through_rate * right), right
