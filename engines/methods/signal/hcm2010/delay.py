"""Since HCM 2010: control delay (step 8) and the back of queue (step 10)."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from ..capacity import Operation, solve_capacities
from ..control_delay import initial_queues
from ..edition import QueueTerms
from ..equations import delay, queues
from ..lane_group import LaneGroupCapacity, LaneGroupDelay
from ..layout import SignalLayout
from ..timing.phase_settings import PhaseSettings, actuated_phase


def control_delays(
    layout: SignalLayout, operation: Operation, settings: Mapping[int, PhaseSettings]
) -> list[LaneGroupDelay]:
    """d = d1 + d2 + d3, for each lane group that gets any green."""
    capacities = [loaded for loaded in operation.capacities if loaded.intervals]
    initial = initial_queues(layout, capacities)
    if any(approach.queues for approach in layout.approaches):
        averages = _averages_with_queues(layout, operation, settings, capacities, initial)
    else:
        averages = [(loaded.capacity, loaded.polygon.delay) for loaded in capacities]

    delays, period = [], layout.period
    for loaded, queue, (capacity, uniform) in zip(capacities, initial, averages):
        flow, available, factor = loaded.flow, capacity, delay.PRETIMED_FACTOR
        if phase := actuated_phase(loaded.group, settings):
            available += _spare_capacity(operation, loaded, phase)
            factor = delay.incremental_delay_factor(settings[phase].passage, flow / available)
        vc, filtering = flow / capacity, layout.filtering[loaded.group.approach.place]
        incremental = delay.incremental_delay(vc, capacity, period, factor, filtering)
        backlog = delay.backlog(queue, flow, capacity, period)
        queued = (
            delay.initial_queue_delay(backlog, flow, capacity, period) if queue and flow else 0.0
        )
        total, progression = uniform + incremental + queued, 1.0
        delays.append(
            LaneGroupDelay(
                loaded, capacity, vc, progression, available, factor,
                uniform, incremental, queued, total, backlog,
            )
        )  # fmt: skip
    return delays


def _averages_with_queues(
    layout: SignalLayout,
    operation: Operation,
    settings: Mapping[int, PhaseSettings],
    capacities: Sequence[LaneGroupCapacity],
    initial: Sequence[float],
) -> list[tuple[float, float]]:
    """Each group's capacity and uniform delay, averaged over the period.

    While the initial queues last, the signal runs as if their groups were at capacity.
    """
    flows = [dict(approach.flows) for approach in layout.approaches]
    for loaded, queue in zip(capacities, initial):
        spare = loaded.capacity - loaded.flow
        if queue and spare > 0:
            shares = loaded.flows if loaded.flow else {loaded.group.main: 1.0}
            for turn, flow in shares.items():
                flows[loaded.group.approach.place][turn] += spare * flow / sum(shares.values())
    at_capacity = solve_capacities(layout, operation.controller, settings, flows)
    saturated = {each.group: each for each in at_capacity.capacities}
    hours = [
        queue and delay.unmet_hours(queue, each.flow, saturated[each.group].capacity, layout.period)
        for each, queue in zip(capacities, initial)
    ]
    usual = sum(hours) / max(1, sum(map(bool, hours)))
    averages = []
    for loaded, own in zip(capacities, hours):
        full, share = saturated[loaded.group], (own or usual) / layout.period
        capacity = loaded.capacity + share * (full.capacity - loaded.capacity)
        uniform = loaded.polygon.delay + share * (full.polygon.delay - loaded.polygon.delay)
        averages.append((capacity, uniform))
    return averages


def _spare_capacity(operation: Operation, loaded: LaneGroupCapacity, phase: int) -> float:
    """What the group would gain if its phase ran to its maximum green."""
    schedule = operation.schedule
    spare = max(0.0, operation.demands[phase].max_green - schedule.green(phase))
    on_arrow = phase in loaded.group.served.protected
    interval = next((b for b in loaded.intervals if b.protected == on_arrow), loaded.intervals[0])
    rate = interval.steps[-1][1] if interval.steps else interval.rate
    return loaded.group.lanes * rate * spare / schedule.cycle


def queue_terms(layout: SignalLayout, operation: Operation, result: LaneGroupDelay) -> QueueTerms:
    loaded, cycle = result.baseline, operation.schedule.cycle
    approach, lanes, polygon = loaded.group.approach, loaded.group.lanes, loaded.polygon
    slowing = queues.stopping_delay(layout.inputs.get("speed", approach.name))
    if polygon.pieces:
        first = queues.most_full_stops(polygon.pieces, slowing) if loaded.flow else 0.0
    else:
        flow, rate = min(loaded.flow, loaded.capacity) / (3600 * lanes), loaded.rate / 3600
        first = queues.full_stops(flow, rate, loaded.green, cycle, polygon.on_green, slowing)
    second = queues.second_term(result.capacity, result.incremental, lanes)
    third = queues.third_term(result.backlog, lanes, layout.period)
    low, middle, high = queues.percentile_queues(
        first + second, layout.filtering[approach.place], loaded.green / cycle, result.vc
    )
    return first, second, third, (low + third, middle + third, high + third)
