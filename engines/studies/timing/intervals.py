"""Yellow, all-red and pedestrian times, from speeds and widths.

The equations are those of the Signal Timing Manual, 2nd edition, and the MUTCD. Speeds are mi/h,
lengths ft and times s.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from math import ceil, hypot
from typing import NamedTuple

from ...common.values import rounded
from ...methods.signal.layout import SignalLayout
from ...model.revision import InputKey, Revision

#: NCHRP 731: the approach speed over the limit, and a left turn's speed through the intersection.
OVER_THE_LIMIT, LEFT_UNDER_THE_LIMIT, TURNING_SPEED = 7.0, 5.0, 20.0
LEAST_RED, LEAST_WALK = 1.0, 7.0
SETBACK = 15.0  #: assumed from the stop line to the near edge of the cross street
WALKING_SPEED = 3.5


def yellow_change(speed: float, grade: float = 0.0) -> float:
    """``grade`` is percent, uphill positive."""
    return min(6.0, max(3.0, 1 + 1.47 * speed / (20 + 64.4 * grade / 100)))


def red_clearance(width: float, speed: float) -> float:
    """``width`` runs from the stop line to the far side of the last crossing lane."""
    return min(6.0, max(0.0, (width + 20) / (1.47 * speed) - 1))


def pedestrian_clearance(length: float, speed: float = WALKING_SPEED) -> float:
    return length / speed


def walk_interval(length: float, speed: float = WALKING_SPEED) -> float:
    """With the clearance, it lets a walker at 3 ft/s cross from 6 ft behind the curb."""
    return max(LEAST_WALK, (length + 6) / 3 - pedestrian_clearance(length, speed))


class ChangeInterval(NamedTuple):
    """What one movement needs at the end of its phase."""

    movement: str
    phase: int
    speed: float
    speed_assumed: bool
    grade: float
    clearing_speed: float
    width: float

    @property
    def yellow(self) -> float:
        return rounded(yellow_change(self.speed, self.grade), 1)

    @property
    def red(self) -> float:
        return max(LEAST_RED, rounded(red_clearance(self.width, self.clearing_speed), 1))


class CrossingInterval(NamedTuple):
    """In whole seconds. The phase's yellow and all-red finish the pedestrian clearance."""

    approach: str  #: that arrives on the leg that is crossed
    phases: tuple[int, ...]
    length: float  #: of the longer stage, if there are two
    clearance: float
    walk: float
    flashing: float


class Intervals(NamedTuple):
    movements: tuple[ChangeInterval, ...]
    phases: Mapping[int, tuple[float, float]]  #: yellow and all-red: the longest of its movements'
    crossings: tuple[CrossingInterval, ...]

    def revision(self) -> Revision:
        changes: dict[InputKey, object] = {}
        for phase, (yellow, red) in self.phases.items():
            for name, value in (("clear", None), ("yellow", yellow), ("red", red)):
                changes[InputKey(name, f"p{phase}")] = value
        for each in self.crossings:
            changes[InputKey("walk", each.approach)] = each.walk
            changes[InputKey("ped_t", each.approach)] = each.walk + each.flashing
        return changes


def computed_intervals(layout: SignalLayout) -> Intervals:
    """A phase that serves no vehicles keeps its own, and a crosswalk is timed if it is known."""
    movements = tuple(_change_intervals(layout))
    phases = {}
    for phase in sorted({each.phase for each in movements}):
        own = [each for each in movements if each.phase == phase]
        phases[phase] = max(each.yellow for each in own), max(each.red for each in own)
    buffers = {**layout.controller.clearances, **{p: sum(own) for p, own in phases.items()}}
    return Intervals(movements, phases, tuple(_crossing_intervals(layout, buffers)))


def _change_intervals(layout: SignalLayout) -> Iterator[ChangeInterval]:
    """A right turn counts only where its approach has nothing else, or a phase of its own."""
    inputs, legs = layout.inputs, layout.legs
    ahead = {p for own in layout.phasing for t, s in own.items() if t != "R" for p in s.phases}
    for approach, served in zip(layout.approaches, layout.phasing):
        name, place = approach.name, approach.given.place
        limit, measured = inputs.get("speed", name), inputs.get("speed85", name)
        assumed = measured is None and not inputs.is_set("speed", name)
        exits = inputs.intersection.exit_places(place)
        crossed = [leg for turn, leg in exits.items() if turn not in "UT" and legs.exists(leg)]
        across = SETBACK + max(map(legs.length, crossed), default=0.0)
        for turn, own in served.items():
            speed = clearing = measured or limit + OVER_THE_LIMIT
            width = across
            if turn != "T":
                speed, clearing = max(TURNING_SPEED, limit - LEFT_UNDER_THE_LIMIT), TURNING_SPEED
            if turn == "L":
                width = hypot(across, legs.length(place) / 2)
            for phase in own.phases:
                if turn != "R" or len(served) == 1 or phase not in ahead:
                    yield ChangeInterval(
                        approach.label(turn), phase, speed, assumed,
                        inputs.get("grade", name), clearing, width,
                    )  # fmt: skip


def _crossing_intervals(
    layout: SignalLayout, buffers: Mapping[int, float]
) -> Iterator[CrossingInterval]:
    for place, crosswalk in enumerate(layout.legs.crosswalks):
        if not (crosswalk and crosswalk.phases):
            continue
        name, length = layout.approaches[place].name, layout.legs.length(place)
        if len(crosswalk.phases) > 1:
            first = layout.inputs.get("stage1", name, default=length / 2)
            length = max(first, length - first)
        speed = min(WALKING_SPEED, layout.inputs.get("walk_sp", name))
        clearance = pedestrian_clearance(length, speed)
        flashing = max(1, ceil(clearance - min(buffers[p] for p in crosswalk.phases) - 1e-9))
        walk = ceil(walk_interval(length, speed) - 1e-9)
        yield CrossingInterval(
            name, crosswalk.phases, length, clearance, float(walk), float(flashing)
        )
