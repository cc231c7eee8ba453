"""Flow profiles: one average cycle in steps of about a second, in vehicles per step.

A function takes one profile, or many as the rows of a matrix.
"""

from __future__ import annotations

from functools import lru_cache
from typing import Any

import numpy as np

from ...common.units import SECONDS_PER_HOUR

Array = Any  #: a numpy array

#: The share of each origin (a column) that is first taken to go to each destination (a row).
#: Both are left, through, right, and all access points as one.
_SEEDS = np.array(
    [
        [0.02, 0.10, 0.05, 0.02],
        [0.91, 0.78, 0.92, 0.97],
        [0.05, 0.10, 0.02, 0.01],
        [0.02, 0.02, 0.01, 0.00],
    ]
)
_FITTING_ROUNDS = 50
#: veh/h in each lane above which a platoon leaves no gap. It is fitted to the manual's example.
BLOCKING_FLOW = SECONDS_PER_HOUR / 4.12


def window(start: Array, length: Array, cycle: float, steps: int) -> Array:
    """The share of each step that lies in a stretch of time, which may run past the cycle's end."""
    first = np.asarray(start, dtype=float)[..., None] % cycle * steps / cycle
    last = first + np.asarray(length, dtype=float)[..., None] * steps / cycle
    edges = np.arange(steps + 1.0)
    covered = np.minimum(np.maximum(edges, first), last)
    covered += np.minimum(edges + steps, last)
    return covered[..., 1:] - covered[..., :-1]


def queue(arrivals: Array, capacity: Array) -> Array:
    """Vehicles waiting at the end of each step, once the cycles repeat.

    This is Q += in - min(Q + in, capacity), run twice around the cycle from an empty queue.
    """
    surplus = np.cumsum(arrivals - capacity, axis=-1)
    lowest = np.minimum.accumulate(surplus, axis=-1)
    carried = surplus[..., -1:] - np.minimum(0.0, lowest[..., -1:])
    return surplus - np.minimum(lowest, -carried)


def discharge(arrivals: Array, waiting: Array) -> Array:
    """What leaves the stop line: nothing in red, then the queue, then whatever arrives."""
    return arrivals + np.concatenate((waiting[..., -1:], waiting[..., :-1]), axis=-1) - waiting


def stops(arrivals: Array, waiting: Array) -> Array:
    """The vehicles of one cycle that meet red or a queue."""
    return np.minimum(arrivals, waiting).sum(axis=-1)


def smoothing_factor(running_time: Array, step: float = 1.0) -> Array:
    """F of the manual's platoon dispersion model. Times are seconds."""
    return 1 / (1 + 0.138 * running_time / step + 0.315 / step)


def platoon_lag(running_time: Array, step: float = 1.0) -> Array:
    """t', the whole steps after which the head of a platoon arrives."""
    return np.floor(running_time / step - 1 / smoothing_factor(running_time, step) + 1.25 + 0.5)


def dispersion(running_time: Array, cycle: float, steps: int) -> Array:
    """a[i + t'] = F out[i] + (1 - F) a[i + t' - 1], as a factor on a profile's spectrum."""
    times, shifts = np.asarray(running_time, dtype=float), _shifts(steps)
    factor = np.asarray(smoothing_factor(times, cycle / steps))[..., None]
    lag = platoon_lag(times, cycle / steps).astype(int) % steps
    return factor * shifts[lag] / (1 - (1 - factor) * shifts[1])


def delay_by(seconds: Array, cycle: float, steps: int) -> Array:
    """The factor on a spectrum that makes a profile later. Part of a step is interpolated."""
    later = np.asarray(seconds, dtype=float) % cycle * steps / cycle
    whole, shifts = np.floor(later), _shifts(steps)
    return shifts[whole.astype(int) % steps] * (1 + (later - whole)[..., None] * (shifts[1] - 1))


def filtered(profile: Array, factor: Array) -> Array:
    """A profile after ``dispersion`` or ``delay_by``."""
    return np.fft.irfft(np.fft.rfft(profile) * factor, profile.shape[-1])


@lru_cache(maxsize=16)
def _shifts(steps: int) -> Array:
    """The factors on a spectrum that make a profile later by each number of steps."""
    return np.exp(-2j * np.pi * np.outer(np.arange(steps), np.arange(steps // 2 + 1)) / steps)


def origins_to_destinations(origins: Array, destinations: Array) -> Array:
    """The flow to each destination (a row) from each origin (a column), for many segments."""
    sent, arriving = origins.T.copy(), destinations.T.copy()  # sums are quick with segments last
    flows = _SEEDS[:, :, None] * sent
    for _ in range(_FITTING_ROUNDS):
        flows *= _ratio(arriving, flows.sum(axis=1))[:, None]
        flows *= _ratio(sent, flows.sum(axis=0))
    return flows.transpose(2, 0, 1)


def _ratio(wanted: Array, present: Array) -> Array:
    return wanted / np.maximum(present, 1e-12)


def blocked_steps(profile: Array, lanes: int, step: float) -> Array:
    """The steps in which a platoon passes. Traffic at its mean rate is no platoon."""
    threshold = max(lanes * BLOCKING_FLOW * step / SECONDS_PER_HOUR, profile.mean() + 1e-9)
    return profile > threshold
