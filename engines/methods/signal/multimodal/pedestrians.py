"""Pedestrians: delay, space on corners and crosswalks, and score. Lengths are feet."""

from __future__ import annotations

from math import log
from typing import NamedTuple

from ..capacity import Operation
from ..geometry.legs import Crosswalk
from ..layout import SignalLayout
from ..timing.schedule import Schedule

_LATE_STARTERS = 4.0  # s of flashing don't walk in which people still step off


class Walk(NamedTuple):
    """The crosswalk over one leg, and the corner beside that approach's curb lane."""

    place: int
    pedestrians: float
    length: float
    effective_walk: float | None  #: None if the crosswalk is closed
    delay: float
    turning: float | None = None  #: veh/h across it during its phase
    space: float | None = None  #: ft² per pedestrian
    lanes: int = 0
    vehicles: float | None = None  #: per lane in 15 minutes
    score: float | None = None
    corner_space: float | None = None


def pedestrian_delay(effective_walk: float, cycle: float) -> float:
    """dp, in seconds (HCM 2010, chapter 18)."""
    return (cycle - effective_walk) ** 2 / (2 * cycle)


def two_stage_delay(first: float, second: float, offset: float, cycle: float) -> float:
    """``first`` and ``second`` are effective walks. ``offset`` is from reaching the median at
    the head of the first walk until the second starts."""
    after_waiting = offset if offset < cycle - second else 0.0
    if offset < first:
        spare = first - second - offset
        if offset + second < first:
            on_arrival = (0.5 * (spare + offset) ** 2 + spare * (cycle - first)) / first
        else:
            on_arrival = 0.5 * min(offset, cycle - second) ** 2 / first
    elif offset + second < cycle:
        on_arrival = offset - 0.5 * first
    else:
        spare = max(0.0, first - second - offset + cycle)
        on_arrival = (0.5 * spare**2 + spare * (offset - first)) / first
    on_median = (after_waiting * (cycle - first) + on_arrival * first) / cycle
    return pedestrian_delay(first, cycle) + on_median


def corner_space(
    sidewalks: tuple[float, float], radius: float, cycle: float, waiting: float, passing: float
) -> float:
    """``waiting`` is pedestrian-seconds a cycle, and ``passing`` pedestrians a cycle."""
    area = sidewalks[0] * sidewalks[1] - 0.215 * min(radius, *sidewalks) ** 2
    return max(0.0, cycle * area - 5 * waiting) / (4 * passing)


def crossing_time(length: float, width: float, speed: float, platoon: float) -> float:
    """For a platoon of so many pedestrians to get across."""
    return 3.2 + length / speed + 2.7 * platoon / max(10.0, width)


def pedestrian_score(
    lanes: int, turning: float, islands: int, vehicles: float, speed: float, delay: float
) -> float:
    """Ip (HCM 2010, chapter 18). ``turning`` is right turns on red and permitted lefts, veh/h."""
    return float(
        0.5997
        + 0.681 * lanes**0.514
        + 0.00569 * turning / 4
        - islands * (0.0027 * vehicles - 0.1946)
        + 0.00013 * vehicles * speed
        + (0.0401 * log(delay) if delay > 0 else 0.0)
    )


def walks(layout: SignalLayout, operation: Operation) -> list[Walk]:
    """The crosswalks of which pedestrians or times are given."""
    found = {
        place: _walk(layout, operation, place, crosswalk)
        for place, crosswalk in enumerate(layout.legs.crosswalks)
        if crosswalk and crosswalk.phases
    }
    cycle = operation.schedule.cycle
    for place, walk in found.items():
        found[place] = walk._replace(corner_space=_corner(layout, found, place, cycle))
    for place, crosswalk in enumerate(layout.legs.crosswalks):
        if crosswalk and not crosswalk.phases and not crosswalk.beside_traffic:
            found[place] = _detour(layout, operation.schedule, place)
    return [found[place] for place in sorted(found)]


def _effective_walk(layout: SignalLayout, schedule: Schedule, place: int, phase: int) -> float:
    get, name = layout.inputs.get, layout.approaches[place].name
    crosswalk, green = layout.legs.crosswalks[place], schedule.green(phase)
    if crosswalk is None or crosswalk.time is None:
        return green
    walk = min(get("walk", name), crosswalk.time)
    if get("rest_w", name):
        walk = max(walk, green - (crosswalk.time - walk))
    return float(min(schedule.cycle, walk + _LATE_STARTERS))


def _detour(layout: SignalLayout, schedule: Schedule, place: int) -> Walk:
    """By the other legs. Of three, one has a wait like the closed crosswalk's."""
    delay, count = 0.0, len(layout.legs.approaches)
    waits = [(place, 1), (layout.legs.beside(place, 1), 2)]
    if layout.inputs.intersection.layout:
        waits = [(leg, 1) for leg in range(count) if leg != place]
    for leg, times in waits:
        for phase in layout.legs.parallel_phase(leg):
            walk = _effective_walk(layout, schedule, leg, phase)
            delay += times * pedestrian_delay(walk, schedule.cycle)
    return Walk(place, 0.0, layout.legs.length(place), None, delay)


def _walk(layout: SignalLayout, operation: Operation, place: int, crosswalk: Crosswalk) -> Walk:
    get, approach, schedule = layout.inputs.get, layout.approaches[place], operation.schedule
    name, cycle, length = approach.name, schedule.cycle, layout.legs.length(place)
    speed = get("walk_sp", name)
    greens = [max(1e-6, _effective_walk(layout, schedule, place, p)) for p in crosswalk.phases]
    delay = pedestrian_delay(greens[0], cycle)
    if len(greens) == 2:
        first, second = (schedule.phases[phase].start for phase in crosswalk.phases)
        offset = (second - first - get("stage1", name, default=length / 2) / speed) % cycle
        delay = two_stage_delay(greens[0], greens[1], offset, cycle)
    lefts, rights = _turning_across(layout, operation, place)
    space = None
    if crosswalk.pedestrians:
        width, occupied = get("xw_wide", name), 0.0
        for flow in _directions(layout, place):
            people = flow * cycle / 3600
            occupied += people * crossing_time(
                length, width, speed, people * (1 - greens[0] / cycle)
            )
        taken = 40 * width * (lefts + rights) * cycle / 3600
        space = max(0.0, length * width * greens[0] - taken) / occupied
    lanes = max(1, layout.legs.lanes_crossed(place))
    feeders = layout.legs.feeders[place]
    entering = sum(layout.approaches[at].rates.get(turn, 0.0) for at, turn in feeders)
    vehicles = 0.25 * (sum(approach.rates.values()) + entering) / lanes
    score = None
    if layout.edition.scores_crossings:
        islands = approach.island + layout.approaches[layout.legs.beside(place, -1)].island
        fast = get("speed85", name, default=get("speed", name))
        score = pedestrian_score(lanes, approach.on_red + lefts, islands, vehicles, fast, delay)
    return Walk(
        place, crosswalk.pedestrians, length, greens[0], delay,
        lefts + rights, space, lanes, vehicles, score,
    )  # fmt: skip


def _turning_across(layout: SignalLayout, operation: Operation, leg: int) -> tuple[float, float]:
    """The left and the right turns, in veh/h, that cross a leg's crosswalk during its phase."""
    lefts = rights = 0.0
    for place, turn in layout.legs.feeders[leg]:
        approach = layout.legs.carrier(place, turn)
        if (
            approach
            and (flow := approach.held.get(turn))
            and layout.crosses(approach, turn[0], leg)
        ):
            if turn[0] == "R":
                rights += flow
            else:
                lefts += _permitted_lefts(operation, approach.place) * flow / approach.flows["L"]
    return lefts, rights


def _permitted_lefts(operation: Operation, place: int) -> float:
    return sum(
        loaded.flows["L"] * share
        for loaded in operation.capacities
        if loaded.group.approach.place == place and "L" in loaded.flows
        for interval, share in zip(loaded.intervals, loaded.polygon.served)
        if not interval.protected
    )


def _directions(layout: SignalLayout, place: int) -> tuple[float, float]:
    """Pedestrians per hour from the corner beside the approach's curb lane, and toward it."""
    crosswalk = layout.legs.crosswalks[place]
    if crosswalk is None:
        return 0.0, 0.0
    name, total = layout.approaches[place].name, crosswalk.pedestrians
    leaving = min(total, layout.inputs.get("ped_out", name, default=total / 2))
    return leaving, total - leaving


def _corner(layout: SignalLayout, found: dict[int, Walk], place: int, cycle: float) -> float | None:
    get, name = layout.inputs.get, layout.approaches[place].name
    sidewalk = get("side_a", name)
    if sidewalk is None:
        return None
    beside = layout.legs.beside(place, 1)
    own, other = _directions(layout, place), _directions(layout, beside)
    waiting = own[0] * found[place].delay + (
        other[1] * found[beside].delay if beside in found else 0
    )
    passing = sum(own) + sum(other) + get("ped_rnd", name)
    if not passing:
        return None
    sidewalks = (sidewalk, get("side_b", name, default=sidewalk))
    per_cycle = cycle / 3600
    return corner_space(
        sidewalks, get("kerb_r", name), cycle, waiting * per_cycle, passing * per_cycle
    )
