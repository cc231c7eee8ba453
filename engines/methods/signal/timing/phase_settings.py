"""Each phase's own settings, and the traffic and pedestrians that call it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from ..lane_group import LaneGroup
from ..layout import SignalLayout
from .controller import Mode, role

_USUAL_MIN_GREEN = (10.0, 8.0, 6.0)  # main street, side street, turn arrow
_PUSH_THE_BUTTON = 0.51  # of pedestrians


@dataclass
class PhaseSettings:
    min_green: float
    passage: float
    recall: str
    runs_whole: bool  #: nothing that is known here ends it early
    fixed_force_off: bool
    vehicles: float  #: per hour that call it
    calls: float  #: per hour, by pedestrians
    crossing_time: float | None  #: walk plus clearance; None for the whole green


def extended_phase(group: LaneGroup) -> int:
    """The phase that a group's detectors hold. A shared lane does not hold its left arrow."""
    return group.served.own_phase("L" if group.turns == "L" else "R")


def actuated_phase(group: LaneGroup, settings: Mapping[int, PhaseSettings]) -> int | None:
    """The group's phase, if a gap in traffic can end it early."""
    if not settings:
        return None
    phase = extended_phase(group)
    return None if settings[phase].runs_whole else phase


def given_min_green(layout: SignalLayout, phase: int) -> float | None:
    """The phase's own, or else the longest of the movements that call it."""
    get = layout.inputs.get
    green: float | None = get("gmin", f"p{phase}")
    if green is not None:
        return green
    greens = [
        get("min_g", approach.name, approach.turn(turn))
        for approach, phases in zip(layout.approaches, layout.phasing)
        for turn, served in phases.items()
        if served.own_phase(turn) == phase
    ]
    return max((green for green in greens if green is not None), default=None)


def usual_min_green(layout: SignalLayout, phase: int) -> float:
    return _USUAL_MIN_GREEN[role(layout.inputs, layout.phasing, layout.controller.main, phase)]


def given_crossing_time(layout: SignalLayout, phase: int) -> float | None:
    """The longest walk plus clearance of the crosswalks that run in a phase."""
    times = [c.time for c in layout.legs.crosswalks if c and c.time and phase in c.phases]
    return max(times, default=None)


def read_phase_settings(layout: SignalLayout) -> dict[int, PhaseSettings]:
    """Empty for a pretimed controller."""
    controller, get = layout.controller, layout.inputs.get
    if controller.mode is Mode.PRETIMED:
        return {}
    vehicles = _calling_flows(layout)
    calls = {phase: _pedestrian_calls(layout, phase) for phase in controller.clearances}
    settings = {}
    for phase in controller.clearances:
        place = f"p{phase}"
        callers = [phase, *controller.concurrent[phase]] if get("dual", place) else [phase]
        recall, crossing_time = get("recall", place), given_crossing_time(layout, phase)
        elsewhere = phase not in vehicles and crossing_time is None
        green = given_min_green(layout, phase)
        settings[phase] = PhaseSettings(
            usual_min_green(layout, phase) if green is None else green,
            get("pass_t", place),
            recall,
            recall == "max" or phase in controller.main or bool(get("ctrl_with")),
            controller.mode is Mode.COORDINATED and get("fix_fo", place),
            sum(vehicles.get(caller, 0.0) for caller in callers),
            sum(calls[caller] for caller in callers) if crossing_time else calls[phase],
            None if elsewhere else crossing_time or 0.0,
        )
    return settings


def _calling_flows(layout: SignalLayout) -> dict[int, float]:
    """Of every phase that serves a movement here. A left turn in a shared lane calls two."""
    flows = {
        p: 0.0 for approach in layout.phasing for served in approach.values() for p in served.phases
    }
    for approach, phases in zip(layout.approaches, layout.phasing):
        for turn, served in phases.items():
            called = {served.own_phase(turn)}
            if turn == "L" and approach.shares("L"):
                called.add(served.own_phase("R"))
            for phase in called:
                flows[phase] += approach.flows[turn]
    return flows


def _pedestrian_calls(layout: SignalLayout, phase: int) -> float:
    calls = layout.inputs.get("calls", f"p{phase}")
    if calls is not None:
        return float(calls)
    crosswalks = [c for c in layout.legs.crosswalks if c and c.time and phase in c.phases]
    return _PUSH_THE_BUTTON * sum(crosswalk.pedestrians for crosswalk in crosswalks)
