"""The profiles of all lane groups that share a clock, swept until they agree with one another.

Each profile is kept on its own signal's clock, which starts at the signal's offset. So only the
differences between offsets enter, and moving all of them together changes nothing.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ...common.progress import Feedback, check_canceled
from . import profiles
from .profiles import Array

MOST_SWEEPS = 200
_STILL = 2e-4  # vehicles per step


class QueueStream(NamedTuple):
    """A lane group. Profiles are in vehicles per step."""

    signal: int
    capacity: Array
    steady: Array  #: the arrivals that do not depend on any offset; one number if they are even
    #: By the position of each upstream stream, the share of its discharge that comes here.
    feeds: Mapping[int, float] = {}
    running_time: float = 0.0


class FlowState(NamedTuple):
    """A row for each stream."""

    offsets: Array
    arrivals: Array
    queues: Array
    discharge: Array
    unsettled: tuple[int, ...] = ()  #: the streams that were still changing


class FlowModel:
    def __init__(self, cycle: float, streams: Sequence[QueueStream]) -> None:
        self.cycle = cycle
        self.signals = np.array([stream.signal for stream in streams])
        self.capacity = np.array([stream.capacity for stream in streams])
        self.steady = np.empty_like(self.capacity)
        self.steps: int = self.capacity.shape[1]
        self.step = cycle / self.steps
        widest = max(1, *(len(stream.feeds) for stream in streams))
        sources, shares = [], []
        for at, stream in enumerate(streams):
            self.steady[at] = stream.steady
            spare = widest - len(stream.feeds)
            sources.append([*stream.feeds, *[next(iter(stream.feeds), at)] * spare])
            shares.append([*stream.feeds.values(), *[0.0] * spare])
        self._sources, self._shares = np.array(sources), np.array(shares, dtype=float)
        self.fed = self._shares.any(axis=1)
        #: The signal that feeds each stream, or else its own.
        self.upstream = self.signals[self._sources[:, 0]]
        times, own = np.unique([stream.running_time for stream in streams], return_inverse=True)
        self._dispersion = profiles.dispersion(times, cycle, self.steps)[own]

    def solve(
        self,
        offsets: Sequence[float],
        start: FlowState | None = None,
        feedback: Feedback | None = None,
    ) -> FlowState:
        """From ``start``, only what the new offsets reach is worked out again."""
        times = np.array(offsets, dtype=float)
        gaps = self._gaps(times)
        if start is None:
            arrivals = self.steady.copy()
            queues = profiles.queue(arrivals, self.capacity)
            leaving = profiles.discharge(arrivals, queues)
            stale = self.fed
        else:
            arrivals, queues, leaving = (each.copy() for each in start[1:4])
            stale = self.fed & (np.abs(gaps - self._gaps(start.offsets)) > 1e-9)
        return self._swept(FlowState(times, arrivals, queues, leaving), stale, feedback)

    def solve_after(
        self, other: FlowModel, state: FlowState, feedback: Feedback | None = None
    ) -> FlowState:
        """At the same offsets, from the state of a model that differs in a few streams."""
        if other._sources.shape != self._sources.shape:
            return self.solve(state.offsets, feedback=feedback)
        stale = (self._sources != other._sources).any(axis=1)
        for name in ("capacity", "steady", "_shares"):
            stale |= np.abs(getattr(self, name) - getattr(other, name)).max(axis=1) > 1e-6
        return self._swept(FlowState(*(each.copy() for each in state[:4])), stale, feedback)

    def _swept(self, state: FlowState, stale: Array, feedback: Feedback | None) -> FlowState:
        times, arrivals, queues, leaving, _ = state
        # The lane groups of an approach have one gap between offsets, so few are different.
        gaps, gap_of = np.unique(self._gaps(times), return_inverse=True)
        shifts = profiles.delay_by(gaps, self.cycle, self.steps)
        for _ in range(MOST_SWEEPS):
            check_canceled(feedback)
            rows = np.flatnonzero(stale)
            if not len(rows):
                break
            platoons = self._platoons(rows, leaving, shifts[gap_of[rows]])
            arrivals[rows] = coming = self.steady[rows] + platoons
            queues[rows] = waiting = profiles.queue(coming, self.capacity[rows])
            discharge = profiles.discharge(coming, waiting)
            moved = np.zeros(len(stale), dtype=bool)
            moved[rows] = np.abs(discharge - leaving[rows]).max(axis=1) > _STILL
            leaving[rows] = discharge
            stale = self.fed & moved[self._sources].any(axis=1)
        return FlowState(times, arrivals, queues, leaving, tuple(np.flatnonzero(stale)))

    def _gaps(self, offsets: Array) -> Array:
        return np.round(offsets[self.upstream] - offsets[self.signals], 6)

    def _platoons(self, rows: Array, leaving: Array, shift: Array) -> Array:
        sent = np.einsum("rf,rfs->rs", self._shares[rows], leaving[self._sources[rows]])
        return profiles.filtered(sent, self._dispersion[rows] * shift)

    def index(self, arrivals: Array, queues: Array, stop_seconds: float) -> Array:
        """Each stream's uniform delay in veh-h/h, with a stop counted as so many seconds."""
        return queues.mean(axis=-1) + stop_seconds * profiles.stops(arrivals, queues) / self.cycle

    def index_by_shift(self, state: FlowState, stream: int, stop_seconds: float) -> Array:
        """``index`` of a stream, were its signal later by each number of steps."""
        steps = np.arange(self.steps)
        platoon = state.arrivals[stream] - self.steady[stream]
        arrivals = self.steady[stream] + platoon[(steps[:, None] + steps) % self.steps]
        return self.index(arrivals, profiles.queue(arrivals, self.capacity[stream]), stop_seconds)
