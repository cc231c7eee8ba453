"""Steps 3 to 7: lane flows, saturation flows, phase durations and capacities.

Each depends on the others, so the manual repeats them until they converge.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from ...common.errors import InputError
from ...common.translation import tr
from ...model.parameters.phases import phases_text
from .equations.lane_flows import Flows
from .equations.polygon import GreenInterval, QueuePolygon, in_order, polygon, single_green
from .lane_group import LaneGroup, LaneGroupCapacity, main_interval, platooned
from .layout import SignalLayout
from .timing.actuated import Actuation, PhaseDemand
from .timing.conflicts import check_hazards
from .timing.controller import Controller
from .timing.phase_settings import PhaseSettings
from .timing.schedule import Schedule

MOST_ROUNDS = 80
_UNDAMPED_ROUNDS = 12
_SETTLED = 0.02  # s; the manual stops at 0.1
_CLOSE_ENOUGH = 0.1


class Operation(NamedTuple):
    controller: Controller
    schedule: Schedule  #: the average cycle
    capacities: list[LaneGroupCapacity]
    demands: Mapping[int, PhaseDemand]  #: empty if pretimed
    lanes_settled: bool = True
    unsettled: tuple[int, ...] = ()  #: phases whose duration was still moving


def solve_capacities(
    layout: SignalLayout,
    controller: Controller,
    settings: Mapping[int, PhaseSettings],
    flows: Sequence[Mapping[str, float]],
) -> Operation:
    """``flows`` are those of each approach. With no ``settings``, every phase runs its split."""
    durations = controller.splits
    schedule = Schedule(controller, durations)
    check_hazards(layout.hazards, schedule)
    streets = [layout.edition.street(layout, places, flows) for places in layout.streets]
    if not settings:
        capacities, settled = _together(layout, [serve(schedule) for serve in streets])
        return Operation(controller, schedule, capacities, {}, settled)
    actuation = Actuation(layout, controller, settings)
    # A street whose traffic ends no green can wait until the durations are known.
    heard = [at for at, places in enumerate(layout.streets) if actuation.hears(places)]
    served = {at: streets[at](schedule) for at in heard}
    for round_ in range(MOST_ROUNDS):
        demands = actuation.demands(schedule, _together(layout, served.values())[0])
        wanted = actuation.durations(demands)
        if round_ >= _UNDAMPED_ROUNDS:  # it may be swinging between two states
            step = _UNDAMPED_ROUNDS / (2 * round_)
            wanted = {p: durations[p] + step * (wanted[p] - durations[p]) for p in wanted}
        following = Schedule(controller, wanted)
        moves = {p: abs(following.duration(p) - schedule.duration(p)) for p in wanted}
        if max(moves.values()) < _SETTLED:
            break
        durations, schedule = wanted, following
        served = {at: streets[at](schedule) for at in heard}
    every = [served.get(at) or serve(schedule) for at, serve in enumerate(streets)]
    capacities, settled = _together(layout, every)
    unsettled = tuple(phase for phase, move in moves.items() if move > _CLOSE_ENOUGH)
    return Operation(controller, schedule, capacities, demands, settled, unsettled)


def _together(
    layout: SignalLayout, streets: Iterable[tuple[list[LaneGroupCapacity], bool]]
) -> tuple[list[LaneGroupCapacity], bool]:
    """The capacities of some streets, and whether the lane flows of all have converged."""
    capacities: list[LaneGroupCapacity] = []
    settled = True
    for own, own_settled in streets:
        capacities += own
        settled = settled and own_settled
    if layout.inputs.intersection.layout:
        capacities.sort(key=lambda each: (each.group.approach.given.place, each.group.positions))
    return capacities, settled


def lane_group_capacity(
    layout: SignalLayout,
    cycle: float,
    group: LaneGroup,
    flows: Flows,
    intervals: Sequence[GreenInterval],
    left_factor: float,
    right_factor: float,
) -> LaneGroupCapacity:
    """Steps 5 and 7, and the polygon: from a group's greens to its capacity and its queue."""
    flow = sum(flows.values())
    if not intervals:
        if flow:
            raise _no_green(group)
        return LaneGroupCapacity(
            group, flows, 0.0, 0.0, 0.0, (), QueuePolygon(0.0, 0.0, (), ()), 1.0, 1.0
        )
    if group.measured is not None:
        intervals = _as_measured(intervals, group.measured)
    platoon = 1.0 if layout.edition.has_progression_factor else group.platoon
    if len(intervals) == 1 and not intervals[0].steps:
        green, capacity = intervals[0].green, intervals[0].vehicles * 3600 / cycle
        carried = min(flow / group.lanes, capacity)
        shape = single_green(carried, intervals[0].rate, green, platoon, cycle)
    else:
        intervals, reds = in_order(intervals, cycle)
        green = vehicles = 0.0
        for interval in intervals:
            green += interval.green
            vehicles += interval.vehicles
        capacity = vehicles * 3600 / cycle
        carried = min(flow / group.lanes, capacity)
        shape = polygon(carried, intervals, reds, platoon, platooned(group, intervals), cycle)
    capacity *= group.lanes
    return LaneGroupCapacity(
        group, flows, flow, capacity, green, intervals, shape, left_factor, right_factor
    )


def _as_measured(intervals: Sequence[GreenInterval], measured: float) -> list[GreenInterval]:
    main = main_interval(intervals)
    scale = measured / main.rate
    return [
        replace(
            interval,
            rate=interval.rate * scale,
            vehicles=(interval.vehicles - interval.sneakers) * scale + interval.sneakers,
            steps=tuple((time, rate * scale) for time, rate in interval.steps),
        )
        if interval.protected == main.protected
        else interval
        for interval in intervals
    ]


def _no_green(group: LaneGroup) -> InputError:
    phases = group.served.phases
    message = tr(
        "Phase {phase} leaves {group} no green after its lost time. Lengthen the phase.",
        phase=phases_text(phases),
        group=group.label,
    )
    return InputError(message, f"p{phases[0]}_split")
