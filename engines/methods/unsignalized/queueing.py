"""From capacity to delay, queue and LOS: the last steps of every method without a signal."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import lru_cache
from math import sqrt
from typing import Callable

from ...common.errors import InputError
from ...common.translation import tr, tr_later
from ...common.units import SECONDS_PER_HOUR, Unit
from ...common.values import printed, quoted
from ...model.intersection import Approach
from ...model.lanes import turns_of
from ..inputs import Inputs
from ..result import ApproachResult, Detail, LaneResult, Result
from ..scale import Scale
from ..worksheet import Table

EDITIONS = ("hcm2010", "hcm6", "hcm7")
DELAY_SCALE = Scale(tr_later("Delay"), Unit.DELAY, (10, 15, 25, 35, 50))
STOP_DELAY = 5.0  #: s, to slow down to a stop and get back to speed
#: veh/h. Less prints as 0, and its delay would be a figure of no meaning.
LEAST_CAPACITY = 0.5


def too_many_lanes(approach: Approach, limit: str) -> InputError:
    """The reason for an approach beyond the method's range. ``limit`` is a sentence."""
    field, lanes = approach.field("lanes"), quoted(approach.shown(approach.lanes))
    cure = f"{limit} {tr('Check the lanes and the control type.')}"
    return InputError(tr("{field} is {value}. {cure}", field=field, value=lanes, cure=cure), field)


def flow_rates(inputs: Inputs, approach: Approach) -> dict[str, float]:
    """The peak flow rate in veh/h of each turn that has traffic."""
    flows, name, hourly = {}, approach.name, inputs.is_hourly
    for turn, volume in approach.movements:
        if volume:
            flows[turn] = volume if hourly else volume / inputs.get("phf", name, turn)
    return flows


def weighted_mean(values: dict[str, float], flows: dict[str, float]) -> float:
    """The mean of a figure by turn, over the turns in a lane."""
    weighted = total = 0.0
    for turn, flow in flows.items():
        weighted += values[turn] * flow
        total += flow
    return weighted / total


def spread_evenly(approach: Approach, flows: dict[str, float]) -> list[dict[str, float]]:
    """The flows in each lane, with every turn split equally over the lanes that serve it."""
    if len(approach.lanes) == 1:
        return [flows]
    lanes: list[dict[str, float]] = [{} for _ in approach.lanes]
    for turn, flow in flows.items():
        positions = approach.lanes_for(turn)
        for position in positions:
            lanes[position][turn] = flow / len(positions)
    return lanes


def waiting_time(flow: float, capacity: float, hours: float) -> float:
    """Seconds in the queue and at its head: control delay without the time lost in stopping."""
    service, ratio = SECONDS_PER_HOUR / capacity, flow / capacity
    excess = ratio - 1
    return service + 900 * hours * (excess + sqrt(excess**2 + service * ratio / (450 * hours)))


def queue_95(flow: float, capacity: float, hours: float) -> float:
    """The 95th-percentile queue in vehicles, multiplied out so that it holds at zero capacity."""
    excess = flow - capacity
    return hours / 4 * (excess + sqrt(excess**2 + 24 * flow / hours))


def graded_lane(
    inputs: Inputs,
    approach: Approach,
    positions: tuple[int, ...],
    turns: str,
    flow: float,
    capacity: float,
    added_delay: float = STOP_DELAY,
) -> LaneResult:
    """A lane that has traffic. ``added_delay`` is what the method adds to the waiting time."""
    hours = inputs.values["period"]
    if capacity < LEAST_CAPACITY:
        capacity, ratio, delay, los = 0.0, None, None, "F"
    else:
        ratio = flow / capacity
        delay = waiting_time(flow, capacity, hours) + added_delay
        los = "F" if ratio > 1 else DELAY_SCALE.grade(delay)
    queue = queue_95(flow, capacity, hours)
    storage = inputs.get("bay", approach.name, _measured_turn(turns))
    length = queue * inputs.values["veh_len"]
    return LaneResult(
        approach, positions, turns, flow, None, capacity, ratio, delay, los, queue, length, storage
    )


@lru_cache(maxsize=256)
def _measured_turn(turns: str) -> str:
    """The turn whose storage length is that of a lane."""
    return "T" if "T" in turns else turns_of(turns.lstrip("U") or "U")[0]


def free_lane(
    approach: Approach, positions: tuple[int, ...], flow: float, turn: str = "R"
) -> LaneResult:
    """A right turn that runs into a lane of its own. It has no capacity model and no delay."""
    return LaneResult(approach, positions, turn, flow, delay=0.0, los="A")


def island_lane(approach: Approach, turn: str = "R") -> tuple[int, ...]:
    """The position of the lane behind an island; empty if the lanes do not list it."""
    return (len(approach.lanes) - 1,) if approach.lanes[-1] == turn else ()


def mean_delay(parts: Iterable[LaneResult | ApproachResult], flow: float) -> float | None:
    """The delay of ``parts`` spread over ``flow``; None if one of them has no capacity."""
    total = 0.0
    for part in parts:
        if part.flow:
            if part.delay is None:
                return None
            total += part.flow * part.delay
    return total / flow


def graded_approach(approach: Approach, lanes: Sequence[LaneResult]) -> ApproachResult:
    """An approach that has traffic. Its letter goes by delay alone."""
    flow = 0.0
    for lane in lanes:
        flow += lane.flow
    delay = mean_delay(lanes, flow)
    return ApproachResult(approach.name, flow, delay, letter(delay))


def summarize(
    inputs: Inputs,
    lanes: Sequence[LaneResult],
    approaches: Sequence[ApproachResult],
    notes: Sequence[str],
    detail: Callable[[list[LaneResult]], Detail],
    sheet: Callable[[list[LaneResult]], Sequence[Table]],
    worst_lane_scale: Scale | None = None,
) -> Result:
    """The intersection's result, graded by its mean delay or, given a scale for it, its worst lane.

    ``detail`` and ``sheet`` receive the lanes with the worst one marked.
    """
    delay = mean_delay(approaches, sum([approach.flow for approach in approaches]))
    graded = [lane for lane in lanes if lane.los]
    worst = max(graded, key=_severity, default=None)
    los, measure = letter(delay), delay
    if worst and worst_lane_scale:
        los, measure = worst.los or los, worst.delay

    def marked() -> list[LaneResult]:
        return [lane._replace(critical=True) if lane is worst else lane for lane in lanes]

    return Result(
        inputs,
        los=los,
        measure=measure,
        scale=worst_lane_scale or DELAY_SCALE,
        vc=None if delay is None or not worst else max([lane.vc or 0.0 for lane in graded]),
        delay=delay,
        worst=worst.label if worst else "",
        worst_delay=worst.delay if worst else None,
        approaches=tuple(approaches),
        notes=(*_warnings(inputs, graded), *notes),
        detail=lambda: detail(marked()),
        sheet=lambda: sheet(marked()),
    )


def letter(delay: float | None) -> str:
    """The LOS of a mean delay; None is that of a lane with no capacity."""
    return "F" if delay is None else DELAY_SCALE.grade(delay)


def _severity(lane: LaneResult) -> tuple[str | None, bool, float]:
    return lane.los, lane.delay is None, lane.flow if lane.delay is None else lane.delay


def _warnings(inputs: Inputs, lanes: Sequence[LaneResult]) -> list[str]:
    notes = []
    failing = [lane for lane in lanes if lane.los == "F"]
    if failing:
        blocked = ", ".join(lane.label for lane in failing if lane.vc is None)
        overloaded = ", ".join(lane.label for lane in failing if (lane.vc or 0) > 1)
        if blocked:
            notes.append(
                tr(
                    "These lanes have demand but no capacity, so they are at LOS F and have no "
                    "delay figure: {lanes}.",
                    lanes=blocked,
                )
            )
        if overloaded:
            notes.append(tr("Demand exceeds capacity: {lanes}.", lanes=overloaded))
    for lane in lanes:
        if lane.storage and lane.overflows:
            metric = inputs.intersection.metric
            notes.append(
                tr(
                    "The queue of {lane} ({queue} {unit}) exceeds its storage ({storage} {unit}).",
                    lane=lane.label,
                    queue=printed(Unit.LENGTH.shown(lane.queue_length or 0, metric), 0),
                    storage=printed(Unit.LENGTH.shown(lane.storage, metric), 0),
                    unit=Unit.LENGTH.symbol(metric),
                )
            )
    return notes
