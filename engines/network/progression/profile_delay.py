"""The uniform delay of a movement on its flow profiles, which is what offsets are searched on."""

from __future__ import annotations

from collections.abc import Sequence

from ..platoons.arrivals import LinkedAnalysis
from ..platoons.flow_model import FlowState
from ..routes import CorridorDirection


def delay_per_vehicle(state: FlowState, rows: Sequence[int], cycle: float) -> float:
    """In seconds, of some streams that have traffic."""
    return float(state.queues[rows].sum(axis=0).mean() * cycle / state.arrivals[rows].sum())


def profile_delay(linked: LinkedAnalysis, int_id: str, movement: str) -> float | None:
    """Of a movement such as ``EBT``; None unless a coordinated signal stops it."""
    for system in linked.systems:
        if int_id in system.position and (rows := system.rows_of(int_id, movement)):
            return delay_per_vehicle(system.state, rows, system.cycle)
    return None


def corridor_delay(linked: LinkedAnalysis, direction: CorridorDirection) -> float:
    """Seconds for a vehicle that drives the whole corridor."""
    return sum(profile_delay(linked, key, m.name) or 0.0 for key, m in direction.movements.items())
