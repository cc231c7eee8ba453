"""Step 6: the equations of an actuated phase's duration (HCM 6, chapter 31).

Times are seconds, and flows are veh/s unless a function says otherwise.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from math import exp


@dataclass
class CallStream:
    """The vehicles that pass a lane group's detectors, as bunched exponential headways."""

    flow: float
    bunched: float  #: the headway within a bunch
    free: float  #: the share of vehicles outside bunches
    rate: float  #: of the exponential part
    headway: float  #: the maximum allowable headway


def call_stream(flow: float, lanes: int, headway: float) -> CallStream:
    """The flow rate parameter and the share of free vehicles of one lane group."""
    bunched = 1.5 if lanes == 1 else 0.5
    flow = min(flow, 0.98 / bunched)
    free = exp(-(0.6 if lanes == 1 else 0.5 if lanes == 2 else 0.8) * bunched * flow)
    return CallStream(flow, bunched, free, free * flow / (1 - bunched * flow), headway)


def detector_occupancy_time(detector: float, heavy: float, speed: float) -> float:
    """The time that a through vehicle spends on a detector. Feet, percent heavy and mi/h."""
    return (detector + 17 + 0.20 * heavy) / (1.47 * speed)


def call_probability(calls_per_hour: float, cycle: float) -> float:
    """pv or pp, the probability that a phase is called in a cycle."""
    return 1 - exp(-calls_per_hour * cycle / 3600)


def unbalanced_green(needed: float, crossing: float, by_vehicle: float, on_foot: float) -> float:
    """Gu, from the green that each kind of call needs and the probability of each."""
    return (
        needed * by_vehicle * (1 - on_foot)
        + crossing * on_foot * (1 - by_vehicle)
        + max(needed, crossing) * by_vehicle * on_foot
    )


def green_extension(
    pool: Sequence[CallStream], room: float
) -> tuple[float | None, float, float | None]:
    """The mean allowable headway, the green extension and the probability of a max-out."""
    if not pool:
        return None, 0.0, None
    flow = rate = bunched = headway = 0.0
    free = 1.0
    for stream in pool:
        flow += stream.flow
        rate += stream.rate
        bunched += stream.rate * stream.bunched
        headway += stream.rate * stream.headway
        free *= stream.free
    bunched, headway = bunched / rate, headway / rate
    held = 1 - free * exp(-rate * max(0.0, headway - bunched))
    held = min(max(held, 1e-9), 1 - 1e-9)
    extension = held**2 * (1 - held ** max(0.0, flow * room)) / (flow * (1 - held))
    mean = (bunched + free / rate - (max(headway, bunched) + 1 / rate) * (1 - held)) / held
    return headway, extension, held ** max(0.0, (room - headway) / max(mean, 0.1))
