"""Step 6: the average duration of each phase of an actuated controller."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import chain

from ..equations.actuated import (
    CallStream,
    call_probability,
    call_stream,
    detector_occupancy_time,
    green_extension,
    unbalanced_green,
)
from ..equations.permitted_left import FOLLOW_UP
from ..equations.queues import average_speed
from ..equations.saturation import LEFT_EQUIVALENT, RIGHT_EQUIVALENT, START_UP
from ..lane_group import LaneGroup, LaneGroupCapacity
from ..layout import SignalLayout
from .controller import Controller, Mode, barrier_time
from .greens import lost_time
from .phase_settings import PhaseSettings, extended_phase
from .schedule import Schedule


@dataclass
class PhaseDemand:
    """What one phase would do if the other ring did not hold it. Times are seconds."""

    duration: float
    max_green: float
    headway: float | None = None  #: the longest that holds the green
    queue_time: float | None = None
    extension: float | None = None
    called: float = 1.0  #: probability
    maxed: float | None = None  #: probability


@dataclass
class _Detection:
    """How a lane group holds its phase."""

    phase: int
    passage: float
    occupancy: float | None  #: s that a through vehicle is on the detector; None in pulse mode


class Actuation:
    """An actuated controller, with what stays the same from one round to the next."""

    def __init__(
        self, layout: SignalLayout, controller: Controller, settings: Mapping[int, PhaseSettings]
    ) -> None:
        self._layout, self._controller, self._settings = layout, controller, settings
        self._detections: dict[LaneGroup, _Detection] = {}
        for group in chain.from_iterable(layout.groups):
            if any(map(group.approach.flows.get, group.turns)):
                self._detection(group)
        #: The phases that must gap out together.
        self._together = [
            [ring[-1] for ring in rings if ring]
            for rings in (controller.barriers if layout.inputs.get("sim_gap") else ())
        ]
        #: The phases whose detectors can end a green.
        self._heard = {phase for phase, own in settings.items() if not own.runs_whole}
        for last in self._together:
            self._heard.update(last if self._heard.intersection(last) else ())
        splits = controller.splits
        self._greens = {phase: splits[phase] - controller.clearances[phase] for phase in splits}
        self._force_offs = list(_fixed_force_offs(controller, settings))

    def hears(self, places: Sequence[int]) -> bool:
        """Whether the traffic of some approaches has a part in how long any green lasts."""
        phasing = self._layout.phasing
        return any(
            not self._heard.isdisjoint(served.phases)
            for place in places
            for served in phasing[place].values()
        )

    def demands(
        self, schedule: Schedule, capacities: Sequence[LaneGroupCapacity]
    ) -> dict[int, PhaseDemand]:
        settings, clearances = self._settings, self._controller.clearances
        streams: dict[int, list[CallStream]] = {phase: [] for phase in settings}
        queue_times = dict.fromkeys(settings, 0.0)
        start_ups: dict[int, float] = {}
        for loaded in capacities:
            if not loaded.flow:
                continue
            group = loaded.group
            detection = self._detections.get(group) or self._detection(group)
            phase = detection.phase
            if phase in self._heard:
                start_ups[phase] = max(start_ups.get(phase, 0.0), group.start_up)
                streams[phase].append(_stream(loaded, detection))
                queue_time = _queue_time(self._layout, schedule, loaded, phase)
                queue_times[phase] = max(queue_times[phase], queue_time)
        pools = dict(streams)
        for last in self._together:
            pool = [stream for phase in last for stream in streams[phase]]
            pools.update({phase: pool for phase in last if streams[phase]})
        max_greens = self._max_greens(schedule)
        return {
            phase: _demand(
                own,
                max_greens[phase],
                clearances[phase],
                queue_times[phase],
                start_ups.get(phase, START_UP),
                pools[phase],
                schedule.cycle,
            )
            for phase, own in settings.items()
        }

    def durations(self, demands: Mapping[int, PhaseDemand]) -> dict[int, float]:
        """Coordinated phases take all the time that the others leave."""
        controller = self._controller
        durations = {phase: demand.duration for phase, demand in demands.items()}
        if controller.mode is Mode.COORDINATED:
            own, cycle = self._coordination
            others = [barrier_time(each, durations) for each in controller.barriers if each != own]
            left = cycle - sum(others)
            for ring in own:
                for phase in ring:
                    if phase in controller.main:
                        durations[phase] = left - sum([durations[p] for p in ring if p != phase])
        return durations

    @cached_property
    def _coordination(self) -> tuple[Sequence[Sequence[int]], float]:
        """The rings of the coordinated phases, between their two barriers; and the cycle."""
        controller = self._controller
        own = next(r for r in controller.barriers if any(controller.main[0] in ring for ring in r))
        return own, controller.cycle

    def _max_greens(self, schedule: Schedule) -> dict[int, float]:
        """A phase with a fixed force-off may also use what was left since the coordinated phase."""
        greens = dict(self._greens)
        for phase, yielded, due in self._force_offs:
            came = schedule.since(schedule.phases[yielded].end, schedule.phases[phase].start)
            greens[phase] += max(0.0, due - came)
        return greens

    def _detection(self, group: LaneGroup) -> _Detection:
        get, name, phase = self._layout.inputs.get, group.approach.name, extended_phase(group)
        occupancy = None
        if not get("pulse", name, group.turn):
            detector, speed = get("detect", name, group.turn), average_speed(get("speed", name))
            occupancy = detector_occupancy_time(detector, group.heavy, speed)
        self._detections[group] = _Detection(phase, self._settings[phase].passage, occupancy)
        return self._detections[group]


def _fixed_force_offs(
    controller: Controller, settings: Mapping[int, PhaseSettings]
) -> Iterator[tuple[int, int, float]]:
    """Each phase that has one, the coordinated phase before it, and the planned time between."""
    if controller.mode is not Mode.COORDINATED:
        return
    planned = Schedule(controller, controller.splits)
    for index in range(len(controller.barriers[0])):
        ring = [phase for rings in controller.barriers for phase in rings[index]]
        main = next((phase for phase in ring if phase in controller.main), None)
        yielded = main or controller.main[0]
        for phase in ring:
            beside = main is None and phase in controller.concurrent[yielded]
            if settings[phase].fixed_force_off and phase != main and not beside:
                due = planned.since(planned.phases[yielded].end, planned.phases[phase].start)
                yield phase, yielded, due


def _queue_time(
    layout: SignalLayout, schedule: Schedule, loaded: LaneGroupCapacity, phase: int
) -> float:
    """From the start of the phase's effective green until the group's queue is gone."""
    group, span = loaded.group, schedule.phases[phase]
    on_arrow = group.turns == "L" and phase in group.served.protected
    origin = (
        lost_time(layout, group, span) if layout.edition.loses_time_at_start else group.start_up
    )
    longest = 0.0
    for at, interval in enumerate(loaded.intervals):
        if interval.protected or not on_arrow:
            late = schedule.since(span.start, interval.start)
            if late >= span.end - span.start:
                late -= schedule.cycle  # an overlap that began in an earlier phase
            longest = max(longest, late - origin + loaded.polygon.clearing[at])
    return longest


def _stream(loaded: LaneGroupCapacity, detection: _Detection) -> CallStream:
    headway = detection.passage
    if detection.occupancy is not None:
        headway += detection.occupancy + _turn_time(loaded, detection.phase)
    return call_stream(loaded.flow / 3600, loaded.group.lanes, headway)


def _turn_time(loaded: LaneGroupCapacity, phase: int) -> float:
    """Seconds by which turning keeps the group's mean vehicle longer on the detector."""
    group = loaded.group
    car = 3600 / group.factors.base
    time = 0.0
    if "R" in loaded.flows:
        time += loaded.share("R") * (RIGHT_EQUIVALENT / loaded.right_factor - 1) * car
    if "L" in loaded.flows:
        left = (LEFT_EQUIVALENT - 1) * car
        for interval in loaded.intervals if phase not in group.served.protected else ():
            if record := interval.permitted:
                rate = group.through_rate * record.pedestrian_factor / record.equivalent
                left = 3600 / rate - FOLLOW_UP
                break
        time += loaded.share("L") * left
    return time


def _demand(
    settings: PhaseSettings,
    max_green: float,
    clearance: float,
    queue_time: float,
    start_up: float,
    pool: Sequence[CallStream],
    cycle: float,
) -> PhaseDemand:
    if settings.runs_whole:
        return PhaseDemand(max_green + clearance, max_green)
    by_vehicle = 1.0 if settings.recall == "min" else call_probability(settings.vehicles, cycle)
    on_foot = 1.0 if settings.recall == "ped" else call_probability(settings.calls, cycle)
    called = by_vehicle + on_foot - by_vehicle * on_foot
    headway, extension, maxed = green_extension(pool, max_green - queue_time - start_up)
    needed = max(settings.min_green, start_up + queue_time + extension)
    crossing = max_green if settings.crossing_time is None else settings.crossing_time
    green = unbalanced_green(needed, crossing, by_vehicle, on_foot)
    duration = min(max_green, green) + clearance if called else 0.0
    return PhaseDemand(duration, max_green, headway, queue_time, extension, called, maxed)
