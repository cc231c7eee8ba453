"""Step 10: the back of queue, in vehicles per lane."""

from __future__ import annotations

from dataclasses import dataclass

from .capacity import Operation
from .lane_group import LaneGroupDelay
from .layout import SignalLayout

_HEAVY_VEHICLE_EXTRA = 20.0  # ft more than a car


@dataclass
class BackOfQueue:
    first: float  #: from the arrivals of an average cycle
    second: float  #: from their randomness, and from overflow
    third: float  #: from the initial queue
    percentiles: tuple[float, ...]
    spacing: float  #: ft per vehicle
    storage: float | None  #: ft

    @property
    def mean(self) -> float:
        return self.first + self.second + self.third

    @property
    def length95(self) -> float:
        return self.percentiles[-1] * self.spacing


def storage_of(layout: SignalLayout, result: LaneGroupDelay) -> float | None:
    group = result.group
    storage: float | None = layout.inputs.get("bay", group.approach.name, group.turn)
    return storage


def back_of_queue(
    layout: SignalLayout, operation: Operation, result: LaneGroupDelay
) -> BackOfQueue:
    terms = layout.edition.queue_terms
    spacing = layout.inputs.get("veh_len") + _HEAVY_VEHICLE_EXTRA * result.group.heavy / 100
    return BackOfQueue(*terms(layout, operation, result), spacing, storage_of(layout, result))
