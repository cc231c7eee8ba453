"""All that a time-space diagram shows, quick enough to follow an offset as it is dragged."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from itertools import accumulate
from typing import NamedTuple

import numpy as np

from ...common.translation import tr
from ...methods.result import Result
from ...model.parameters.phases import Barriers
from ..links import Leg, Network
from ..platoons.arrivals import LinkedAnalysis
from ..platoons.clock import offset_of
from ..platoons.flow_model import FlowState
from ..platoons.profiles import Array
from ..platoons.system import SignalSystem, sharing_controller
from ..routes import CorridorRoute
from .bandwidth import Stretch
from .greens import (
    RINGS,
    CorridorGreens,
    ShownGreen,
    average_greens,
    other_sequence,
    phases_of,
    shown_greens,
    with_offsets,
    with_revision,
    with_uncounted,
)
from .profile_delay import delay_per_vehicle

#: Signals this far from the corridor still shape the platoons that turn into it.
SURROUNDING_SIGNALS = 2


class LeftArrow(NamedTuple):
    """The protected left turn of one direction of the corridor."""

    label: str
    greens: list[ShownGreen]
    leads: bool
    other_sequence: Barriers | None


class DiagramStream(NamedTuple):
    """One direction at one signal. Profiles span ``cycle``, from the signal's offset on."""

    cycle: float
    queue: Array  #: ft
    departures: Array  #: when each vehicle of a lane leaves for the next intersection
    delay: float  #: uniform delay of the corridor's movement, s/veh
    on_green: float


class DiagramFrame(NamedTuple):
    offsets: Mapping[str, float]
    bands: list[Stretch | None]
    streams: list[dict[str, DiagramStream]]
    delay: float  #: uniform delay of all traffic at the corridor's signals, veh-h/h

    def through_delay(self, direction: int) -> float:
        """Seconds for a vehicle that drives the whole corridor."""
        return sum(each.delay for each in self.streams[direction].values())


class _Through(NamedTuple):
    direction: int
    rows: list[int]
    leaves_by: Leg


class TimeSpace:
    """``results`` are stand-alone, for the route and ``SURROUNDING_SIGNALS`` around it."""

    def __init__(
        self, network: Network, results: Mapping[str, Result], route: CorridorRoute
    ) -> None:
        counted = with_uncounted(network, results, route.ids)
        timed = with_offsets(counted, route.ids)
        self._uncounted = [key for key in route.ids if counted[key] is not results[key]]
        self.route = route
        self.corridor = CorridorGreens(network, timed, route)
        self.names = {key: network.intersections[key].name for key in route.ids}
        self.metric = network.intersections[route.ids[0]].metric
        lengths = [length or 0.0 for length in route.lengths]
        self.distances = dict(zip(route.ids, accumulate(lengths, initial=0.0)))
        self.analysis = LinkedAnalysis(network, timed)
        self.arrows = [dict(self._arrows(timed, at)) for at in range(2)]
        #: For each direction and actuated signal, the greens in which its traffic really leaves.
        self.average_greens = [dict(self._average_greens(at)) for at in range(2)]
        #: By the two signals between which platoons travel, in seconds.
        self.running_times = {
            (system.segments[leg].start.int_id, leg.int_id): seconds
            for system in self.analysis.systems
            for leg, seconds in system.running_times.items()
        }
        #: The signals whose offset is empty.
        self.assumed = [key for key in route.ids if timed[key] is not counted[key]]
        self._states = {
            system: system.state
            for system in self.analysis.systems
            if not self.corridor.clocks.keys().isdisjoint(system.ids)
        }
        self._rows = {system: self._rows_in(system) for system in self._states}

    def _rows_in(self, system: SignalSystem) -> tuple[list[int], list[_Through]]:
        """The streams of the corridor's signals, and among them its through movements."""
        ids = [k for k in self.corridor.clocks if k in system.position and k not in self._uncounted]
        through = [
            _Through(at, rows, movement.exit)
            for at, direction in enumerate(self.route.directions)
            for key, movement in (direction.movements.items() if direction else ())
            if key in ids and (rows := system.rows_of(key, movement.name))
        ]
        return [row for key in ids for row in system.rows_of(key)], through

    @property
    def notes(self) -> list[str]:
        notes = [
            tr("Signal {id} is left out of the bands: {reason}.", id=key, reason=reason)
            for key, reason in self.corridor.left_out.items()
        ]
        if self._uncounted:
            text = tr("These signals have no volumes, so only their greens are shown: {ids}.")
            notes.append(text.format(ids=", ".join(self._uncounted)))
        if self.assumed:
            notes.append(tr("An empty offset is taken as 0 at {ids}.", ids=", ".join(self.assumed)))
        links = [link for each in self.route.directions if each for link in each.links]
        if not all(link.speed for link in links):
            notes.append(tr("Where a link has no speed limit, 35 mi/h (56 km/h) is assumed."))
        return notes

    def shifted(self, offsets: Mapping[str, float], key: str, seconds: float) -> dict[str, float]:
        """With one signal later, and with it the others on its controller."""
        moved = dict(offsets)
        for each in {key, *sharing_controller(self.analysis.alone[key])}.intersection(offsets):
            moved[each] = round((offsets[each] + seconds) % self.corridor.clocks[each].cycle, 1)
        return moved

    def offset_changes(self, frame: DiagramFrame) -> dict[str, float]:
        """What to store so that the signals have a frame's offsets.

        That includes empty ones, and intersections off the corridor that share a controller.
        """
        changes = {key: frame.offsets[key] for key in self.assumed if key in frame.offsets}
        known = self.analysis.network.intersections
        for key, clock in self.corridor.clocks.items():
            if shift := frame.offsets[key] - clock.offset:
                changes[key] = frame.offsets[key]
                for other in sharing_controller(self.analysis.alone[key]):
                    if other in known and other not in frame.offsets:
                        before = offset_of(known[other]) or 0.0
                        changes[other] = round((before + shift) % clock.cycle, 1)
        return changes

    def with_sequence(self, key: str, rings: Barriers) -> Result:
        """A signal's stand-alone result with another order of phases."""
        return with_revision(self.analysis.alone[key], {RINGS: rings})

    def frame(self, offsets: Mapping[str, float] | None = None) -> DiagramFrame:
        """By default, under the offsets that the signals have."""
        offsets = offsets or self.corridor.offsets
        streams: list[dict[str, DiagramStream]] = [{}, {}]
        delay = 0.0
        for system, before in self._states.items():
            times = [offsets.get(key, own) for key, own in zip(system.ids, system.offsets)]
            self._states[system] = state = system.model.solve(times, before)
            every, through = self._rows[system]
            delay += float(state.queues[every].mean(axis=1).sum())
            for at, rows, leg in through:
                streams[at][leg.int_id] = self._stream(system, state, rows, leg)
        bands = [
            self.corridor.band(at, offsets) if direction else None
            for at, direction in enumerate(self.route.directions)
        ]
        return DiagramFrame(offsets, bands, streams, delay)

    def _stream(
        self, system: SignalSystem, state: FlowState, rows: list[int], leg: Leg
    ) -> DiagramStream:
        groups = [system.groups[row][1].group for row in rows]
        lanes, inputs = sum(group.lanes for group in groups), self.analysis.alone[leg.int_id].inputs
        spacing = inputs.get("veh_len") if inputs else 0.0
        queue, vehicles = state.queues[rows].sum(axis=0), float(state.arrivals[rows].sum())
        left = np.cumsum(np.maximum(0.0, system.sent(state, leg))) / lanes
        return DiagramStream(
            system.cycle,
            queue * spacing / lanes,
            (np.searchsorted(left, np.arange(0.5, left[-1])) + 0.5) * system.model.step,
            delay_per_vehicle(state, rows, system.cycle),
            float((state.arrivals[rows] * system.greens[rows]).sum()) / vehicles,
        )

    def _average_greens(self, at: int) -> Iterator[tuple[str, list[ShownGreen]]]:
        direction = self.route.directions[at]
        for key in self.corridor.greens[at]:
            if direction and key not in self._uncounted:
                greens = average_greens(self.analysis.results[key], direction.movements[key].name)
                yield key, self.corridor.repeated(key, greens)

    def _arrows(self, results: Mapping[str, Result], at: int) -> Iterator[tuple[str, LeftArrow]]:
        direction = self.route.directions[at]
        for key, clock in self.corridor.clocks.items():
            inputs = results[key].inputs
            if not (direction and inputs and key in direction.movements):
                continue
            name = direction.movements[key].entry.approach
            label = name + ("R" if inputs.intersection.mirrored else "L")
            left, through = (phases_of(results[key], each) for each in (label, f"{name}T"))
            if left and left.protected and not (through and left.protected[0] in through.phases):
                phase = left.protected[0]
                other = other_sequence(results[key], phase)
                leads = bool(other) and not any(
                    ring[:1] == (phase,) for rings in other or () for ring in rings
                )
                greens = self.corridor.repeated(key, shown_greens(clock, left.protected))
                yield key, LeftArrow(label, greens, leads, other)
