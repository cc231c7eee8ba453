"""What a signal sends down a segment, and how much of it is still there at each intersection."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

from ...methods.result import Result
from ...methods.signal.lane_group import LaneGroupCapacity
from ..segments.tracing import StreetSegment
from ..segments.traffic import calculation_of, exit_shares, remembered, turn_flows

#: Feet, or 0.6 mi. A signal that is farther away neither filters arrivals nor blocks a stop.
REACH = 3168.0


class Feeder(NamedTuple):
    """The traffic that one lane group sends by one turn."""

    group: int  #: its position among the signal's capacities
    kind: str  #: L, T or R
    share: float  #: of the group's discharge
    flow: float  #: veh/h, at most what the group can discharge
    vc: float


def turning_on_red(loaded: LaneGroupCapacity) -> float:
    """veh/h that leave a right-turn lane in red. The signal method leaves them out of its flow."""
    approach = loaded.group.approach
    if loaded.group.turns != "R" or not loaded.flow:
        return 0.0
    return approach.on_red * loaded.flow / approach.flows["R"]


def carried_flow(loaded: LaneGroupCapacity) -> float:
    """What a lane group discharges. Demand above its capacity is held back."""
    return min(loaded.flow, loaded.capacity) + turning_on_red(loaded)


@remembered
def feeders_of(result: Result) -> dict[str, list[Feeder]]:
    """By the leg on which the traffic leaves."""
    calculation = calculation_of(result)
    feeders: dict[str, list[Feeder]] = {}
    if calculation is None:
        return feeders
    intersection = calculation.layout.inputs.intersection
    for at, loaded in enumerate(calculation.operation.capacities):
        if not loaded.flow:
            continue
        vc, carried = loaded.flow / loaded.capacity, carried_flow(loaded)
        for kind, flow in loaded.flows.items():
            for leg, part in exit_shares(intersection, loaded.group.approach, kind):
                share = part * flow / loaded.flow
                feeders.setdefault(leg, []).append(Feeder(at, kind, share, share * carried, vc))
    return feeders


def upstream_vc(feeders: list[Feeder]) -> float | None:
    """Xu, the flow-weighted v/c of the movements that feed a segment."""
    flow = sum(each.flow for each in feeders)
    return sum(each.flow * each.vc for each in feeders) / flow if flow else None


def surviving_shares(
    segment: StreetSegment, results: Mapping[str, Result], sent: float
) -> list[float]:
    """The share of ``sent`` that reaches the end of each link.

    Counts are never rescaled. Where fewer arrive than were sent, the platoon is thinned. Where more
    do, the rest joined between the intersections, at an even rate.
    """
    shares, share, on_link = [], 1.0, sent
    for link in segment.links:
        result = results.get(link.end.int_id)
        flows = turn_flows(result, link.end.approach) if result else {}
        arriving = sum(flows.values())
        if arriving:  # an intersection that was not counted lets the platoon pass as it is
            share *= min(1.0, arriving / on_link) if on_link else 0.0
        shares.append(share)
        if arriving:
            share, on_link = share * flows.get("T", 0.0) / arriving, flows.get("T", 0.0)
    return shares
