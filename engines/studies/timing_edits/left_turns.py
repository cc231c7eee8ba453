"""Rebuilding one street's phases for another kind of left-turn phasing.

The through phases keep their numbers, and the street keeps its share of the cycle.
"""

from __future__ import annotations

from collections.abc import Collection, Iterator
from dataclasses import dataclass
from itertools import groupby
from typing import Any

from ...methods.signal.flow_rates import SignalApproach
from ...methods.signal.geometry.paths import opposites
from ...methods.signal.timing.controller import barrier_time, standard_rings
from ...methods.signal.timing.phasing import MovementPhases
from ...methods.signal.timing.plan import TimingPlan, timing_keys
from ...model.parameters.phases import MAX_PHASE, Barriers
from ...model.revision import InputKey, Revision

#: Of a standard dual ring, by through phase: the arrow of the same approach, and the phase beside.
_ARROWS = {2: 5, 6: 1, 4: 7, 8: 3, 10: 13, 14: 9, 12: 15, 16: 11}
_BESIDE = {2: 6, 6: 2, 4: 8, 8: 4, 3: 8, 1: 6, 10: 14, 14: 10, 12: 16, 16: 12}
_ARROW_SHARE, _LEAST_ARROW = 0.25, 10.0


@dataclass
class _Side:
    """One approach of the street."""

    parts: list[SignalApproach]  #: itself, and its second turns that have lanes of their own
    through: int
    arrow: int | None
    mode: str


def with_left_phasing(plan: TimingPlan, place: int, mode: str) -> Revision:
    """``mode`` is a value of ``left``. Empty if the street's phases cannot be told apart."""
    layout = plan.layout
    own = _side(plan, place)
    if own is None or own.mode in ("", mode):
        return {}
    across = opposites(layout.legs.layout)[place]
    other = None if across is None else _side(plan, across)
    revision: dict[InputKey, Any] = {}
    if other is None:  # with nothing oncoming, the turn runs with its own approach
        own.mode = "perm" if mode == "perm" else "split"
        return dict(_phases_of(plan, own, layout.controller.clearances))
    sides = [own, other]
    old = {phase for side in sides for phase in (side.through, side.arrow) if phase}
    barriers = list(_set_apart(plan.controller.barriers, old))
    inside = [at for at, rings in enumerate(barriers) if any(old & {*ring} for ring in rings)]
    if {phase for at in inside for ring in barriers[at] for phase in ring} != old:
        return {}
    if mode == "split" or other.mode == "split":
        other.mode = "split" if mode == "split" else "perm"
        if layout.inputs.is_set("left", other.parts[0].name):
            revision[InputKey("left", other.parts[0].name)] = other.mode
    own.mode = mode
    _number(sides, set(plan.controller.splits))
    time = sum(barrier_time(barriers[at], plan.controller.splits) for at in inside)
    rings, splits = _rings(plan, sides, time)
    spare = ((),) * (len(barriers[0]) - 2)
    rebuilt = tuple(
        (*rings, *spare) if at == inside[0] else (*each, *((),) * (2 - len(each)))
        for at, each in enumerate(barriers)
        if at not in inside[1:]
    )
    running = {phase for each in rebuilt for ring in each for phase in ring}
    revision.update(_controller(plan, sides, rebuilt, running, splits))
    for side in sides:
        revision.update(_phases_of(plan, side, running))
    revision.update(_overlaps(plan, sides, running))
    return revision


def _set_apart(barriers: Barriers, phases: set[int]) -> Iterator[tuple[tuple[int, ...], ...]]:
    """The same sequence, with barriers around ``phases`` where they share a lone ring."""
    for rings in barriers:
        if sum(map(bool, rings)) > 1:
            yield rings
            continue
        for _, run in groupby(max(rings), phases.__contains__):
            own = tuple(run)
            yield tuple(own if ring else () for ring in rings)


def _side(plan: TimingPlan, place: int) -> _Side | None:
    layout = plan.layout
    parts = [own for own in layout.approaches if own.given.place == place]
    phases = layout.phasing[place]
    left = next((served for own in parts if (served := layout.phasing[own.place].get("L"))), None)
    leading = phases.get("T") or phases.get("R") or left
    if leading is None:
        return None
    through = leading.own_phase("R")
    if left is None:
        return _Side(parts, through, None, "")
    arrow = next((phase for phase in left.protected if phase != through), None)
    if arrow:
        return _Side(parts, through, arrow, "both" if left.permitted else "prot")
    return _Side(parts, through, None, "split" if left.protected else "perm")


def _number(sides: list[_Side], used: set[int]) -> None:
    """Gives the standard number to a phase that is now needed, or else the first that is free."""

    def free(wanted: int | None) -> int:
        spare = (phase for phase in range(1, MAX_PHASE + 1) if phase not in used)
        phase = wanted if wanted and wanted not in used else next(spare)
        used.add(phase)
        return phase

    own, other = sides
    if own.through == other.through:
        other.through = free(_BESIDE.get(own.through))
    for side in sides:
        wants_arrow = side.mode in ("prot", "both")
        side.arrow = (side.arrow or free(_ARROWS.get(side.through))) if wants_arrow else None


def _rings(
    plan: TimingPlan, sides: list[_Side], time: float
) -> tuple[tuple[tuple[int, ...], ...], dict[int, float]]:
    """The two rings between the street's barriers, and their splits."""
    first, second = sorted(sides, key=lambda side: side.through)
    if sides[0].mode == "split":
        half = float(round(time / 2))
        return ((first.through, second.through), ()), {
            first.through: time - half,
            second.through: half,
        }
    rings, splits = [], {}
    for side, oncoming in ((first, second), (second, first)):
        ring: tuple[int, ...] = (side.through,)
        splits[side.through] = time
        if arrow := oncoming.arrow:
            usual = min(time / 2, max(_LEAST_ARROW, round(time * _ARROW_SHARE)))
            splits[arrow] = plan.controller.splits.get(arrow, usual)
            splits[side.through] -= splits[arrow]
            lags = any((side.through, arrow) in each for each in plan.controller.barriers)
            ring = (side.through, arrow) if lags else (arrow, side.through)
        rings.append(ring)
    return tuple(rings), splits


def _controller(
    plan: TimingPlan,
    sides: list[_Side],
    barriers: Barriers,
    running: set[int],
    splits: dict[int, float],
) -> Iterator[tuple[InputKey, Any]]:
    inputs, main = plan.layout.inputs, plan.controller.main
    through = [side.through for side in sides]
    for key in timing_keys(inputs.intersection):
        if key.place[:1] == "p" and int(key.place[1:]) not in running:
            yield key, None
    if not plan.splits_proposed:
        for phase, split in splits.items():
            yield InputKey("split", f"p{phase}"), round(split, 3)
    standard = barriers == standard_rings(frozenset(running))
    yield InputKey("rings"), None if standard else barriers
    if not {*main}.isdisjoint(through):  # one main-street phase in each ring
        wanted = tuple(sorted(through))[: 1 if sides[0].mode == "split" else 2]
        if wanted != tuple(sorted(main)):
            yield InputKey("main_ph"), wanted


def _phases_of(
    plan: TimingPlan, side: _Side, running: Collection[int]
) -> Iterator[tuple[InputKey, Any]]:
    through = (side.through,)
    arrow = through if side.mode == "split" else (side.arrow,) if side.arrow else ()
    for part in side.parts:
        for kind, served in plan.layout.phasing[part.place].items():
            if kind == "L":
                wanted = MovementPhases(arrow, through if side.mode in ("perm", "both") else ())
            elif kind == "T":
                wanted = MovementPhases(through)
            else:
                overlap = tuple(p for p in served.protected if p in running and p != side.through)
                wanted = MovementPhases(overlap, through)
            if wanted != served or kind == "L":
                yield from _fields(part, kind, wanted)


def _overlaps(
    plan: TimingPlan, sides: list[_Side], running: set[int]
) -> Iterator[tuple[InputKey, Any]]:
    """The other streets' right turns lose an arrow that no longer runs."""
    street = {part.place for side in sides for part in side.parts}
    for approach, phases in zip(plan.layout.approaches, plan.layout.phasing):
        for kind, served in phases.items():
            if approach.place not in street and not running.issuperset(served.phases):
                kept = (tuple(phase for phase in own if phase in running) for own in served)
                yield from _fields(approach, kind, MovementPhases(*kept))


def _fields(
    approach: SignalApproach, kind: str, served: MovementPhases
) -> Iterator[tuple[InputKey, Any]]:
    for turn in approach.members[kind]:
        yield InputKey("prot", approach.name, turn), served.protected or None
        yield InputKey("perm", approach.name, turn), served.permitted or None
