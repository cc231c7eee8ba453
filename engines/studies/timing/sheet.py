"""A signal's timing as a technician enters it, and the intervals that its geometry calls for."""

from __future__ import annotations

from collections.abc import Iterator

from ...common.translation import tr
from ...common.units import Unit
from ...common.values import printed
from ...methods.result import Detail
from ...methods.signal.timing.controller import given_clearance
from ...methods.signal.timing.phase_settings import given_min_green, usual_min_green
from ...methods.signal.timing.plan import TimingPlan
from ...methods.signal.timing.schedule import Schedule
from ...methods.worksheet import Cell, Row, Table, row
from ...model.legs import leg_label
from ...model.parameters.phases import rings_text
from ..criteria import length_text
from .intervals import SETBACK, Intervals, computed_intervals

_SECONDS = Unit.SECONDS
_MOST_ACROSS = 8


def plan_summary(plan: TimingPlan) -> str:
    inputs, controller = plan.layout.inputs, plan.controller
    parts = [f"{tr('Controller')}: {controller.mode.label}"]
    if controller.mode.has_fixed_cycle:
        parts.append(f"{tr('Cycle')}: {controller.cycle:g} s")
    if controller.main:
        parts.append(tr("Main phases: {phases}", phases=", ".join(map(str, controller.main))))
    if (offset := inputs.get("offset")) is not None:
        point = {
            "green": tr("to the first start of green"),
            "lastgreen": tr("to the last start of green"),
            "yellow": tr("to the first start of yellow"),
            "red": tr("to the first end of all-red"),
        }[inputs.get("offset_ref")]
        parts.append(f"{tr('Offset')}: {offset:g} s, {point}")
    rings = rings_text(controller.barriers).replace(" ", "\N{NO-BREAK SPACE}")
    return " · ".join([*parts, f"{tr('Rings and barriers')}: {rings}"])


def at_full_splits(plan: TimingPlan, average: Detail) -> Detail:
    """The ring-and-barrier diagram of the settings, where a result has the average cycle."""
    schedule, clearances = Schedule(plan.controller, plan.controller.splits), _clearances(plan)
    phases = tuple(
        each._replace(
            start=span.start, duration=span.end - span.start, clearance=clearances[each.number]
        )
        for each in average.phases
        if (span := schedule.phases.get(each.number))
    )
    return average._replace(phases=phases, cycle=schedule.cycle)


def phase_table(plan: TimingPlan) -> Table:
    """What is not known, such as how a clearance divides into yellow and all-red, stays empty."""
    layout, controller = plan.layout, plan.controller
    phases, get = sorted(controller.splits), layout.inputs.get
    changes, walks = [_yellow_and_red(plan, p) for p in phases], [_walk(plan, p) for p in phases]
    minimums = [given_min_green(layout, phase) for phase in phases]
    least = [usual_min_green(layout, p) if own is None else own for p, own in zip(phases, minimums)]
    clearances = _clearances(plan)
    greens = [
        controller.splits[p] - (clearances if get("split", f"p{p}") else controller.clearances)[p]
        for p in phases
    ]
    rows = [
        row("", tr("Protected"), (_served(plan, phase, 0) for phase in phases)),
        row("", tr("Permitted"), (_served(plan, phase, 1) for phase in phases)),
        row("", tr("Split"), (controller.splits[phase] for phase in phases), unit=_SECONDS),
        row("", tr("Maximum green") if plan.settings else tr("Green"), greens, unit=_SECONDS),
    ]
    if plan.settings:
        assumed = frozenset(at for at, own in enumerate(minimums) if own is None)
        rows += [
            Row("", tr("Minimum green"), tuple(least), unit=_SECONDS, defaults=assumed),
            row("", tr("Passage time"), (get("pass_t", f"p{p}") for p in phases), unit=_SECONDS),
            row("", tr("Recall"), (get("recall", f"p{phase}") for phase in phases)),
        ]
    rows += [
        row("", tr("Yellow"), (each[0] for each in changes), unit=_SECONDS),
        row("", tr("All-red"), (each[1] for each in changes), unit=_SECONDS),
        row("", tr("Yellow plus all-red"), map(clearances.get, phases), unit=_SECONDS),
        row("", tr("Walk"), (each[0] for each in walks), unit=_SECONDS),
        row("", tr("Flashing don't walk"), (each[1] for each in walks), unit=_SECONDS),
    ]
    filled = tuple(each for each in rows if any(cell not in (None, "") for cell in each.cells))
    return Table(tr("Phase"), tuple(f"φ{phase}" for phase in phases), filled)


def interval_tables(intervals: Intervals, metric: bool) -> Iterator[Table]:
    """How each interval was computed."""
    every = intervals.movements
    note = tr(
        "Widths are the lanes of the cross street, or its crosswalk, plus {setback} from the stop "
        "line. Check them against a plan.",
        setback=length_text(SETBACK, metric),
    )
    if any(each.speed_assumed for each in every):
        note += " " + tr("Speeds in italics rest on the default speed limit. Enter the real one.")
    for first in range(0, len(every), _MOST_ACROSS):
        own = every[first : first + _MOST_ACROSS]
        assumed = frozenset(at for at, each in enumerate(own) if each.speed_assumed)
        speeds = tuple(each.speed for each in own)
        rows = (
            row("", tr("Phase"), (str(each.phase) for each in own)),
            Row("", tr("Approach speed"), speeds, "v", Unit.SPEED, 0, defaults=assumed),
            row("", tr("Grade"), (each.grade for each in own), "g", Unit.PERCENT),
            row("", tr("Yellow"), (each.yellow for each in own), unit=_SECONDS),
            row("", tr("Width to clear"), (each.width for each in own), "W", Unit.LENGTH, 0),
            row("", tr("Clearing speed"), (e.clearing_speed for e in own), "", Unit.SPEED, 0),
            row("", tr("All-red"), (each.red for each in own), unit=_SECONDS),
        )
        last = first + _MOST_ACROSS >= len(every)
        yield Table(tr("Movement"), tuple(each.movement for each in own), rows, note * last)
    if crossings := intervals.crossings:
        rows_of_crossings = (
            row("", tr("Phase"), ("+".join(map(str, each.phases)) for each in crossings)),
            row("", tr("Crosswalk length"), (e.length for e in crossings), "", Unit.LENGTH, 0),
            row("", tr("Pedestrian clearance"), (e.clearance for e in crossings), unit=_SECONDS),
            row("", tr("Walk"), (each.walk for each in crossings), unit=_SECONDS),
            row("", tr("Flashing don't walk"), (e.flashing for e in crossings), unit=_SECONDS),
        )
        legs = tuple(leg_label(each.approach) for each in crossings)
        yield Table(tr("Crosswalk"), legs, rows_of_crossings)


def short_intervals(plan: TimingPlan) -> Iterator[str]:
    """A sentence for each interval of the plan that is shorter than the computed one."""
    computed, clearances = computed_intervals(plan.layout), _clearances(plan)
    short: dict[tuple[bool, str, str], list[str]] = {}
    for phase, (yellow, red) in computed.phases.items():
        own = _yellow_and_red(plan, phase)[0]
        if own is not None and own < yellow - 0.05:
            short.setdefault((True, printed(own, 1), printed(yellow, 1)), []).append(f"φ{phase}")
        elif clearances[phase] < yellow + red - 0.05:
            both = False, printed(clearances[phase], 1), printed(yellow + red, 1)
            short.setdefault(both, []).append(f"φ{phase}")
    for (is_yellow, given, needed), phases in short.items():
        text = (
            tr("The yellow of {phases} is {own} s; {computed} s is computed.")
            if is_yellow
            else tr("The yellow plus all-red of {phases} is {own} s; {computed} s is computed.")
        )
        yield text.format(phases=", ".join(phases), own=given, computed=needed)
    for each in computed.crossings:
        own = plan.layout.inputs.get("ped_t", each.approach)
        buffer = min(clearances[phase] for phase in each.phases)
        walk = plan.layout.inputs.get("walk", each.approach)
        if own and own - walk + buffer < each.clearance - 0.05:
            yield tr(
                "The {leg} has {own} s of pedestrian clearance; {computed} s is computed.",
                leg=leg_label(each.approach),
                own=printed(own - walk + buffer, 1),
                computed=printed(each.clearance, 1),
            )


def _served(plan: TimingPlan, phase: int, kind: int) -> str:
    return " ".join(
        approach.label(turn)
        for approach, served in zip(plan.layout.approaches, plan.layout.phasing)
        for turn, own in served.items()
        if phase in own[kind]
    )


def _clearances(plan: TimingPlan) -> dict[int, float]:
    """As they are entered. The analysis gives phases that end together the longest of theirs."""
    return {p: given_clearance(plan.layout.inputs, f"p{p}") for p in plan.controller.splits}


def _yellow_and_red(plan: TimingPlan, phase: int) -> tuple[float | None, float | None]:
    yellow, whole = plan.layout.inputs.get("yellow", f"p{phase}"), _clearances(plan)[phase]
    return (None, None) if yellow is None or yellow > whole else (yellow, whole - yellow)


def _walk(plan: TimingPlan, phase: int) -> tuple[Cell, Cell]:
    """Those of the longest crossing that runs in the phase."""
    layout = plan.layout
    timed = [
        (crosswalk.time, layout.inputs.get("walk", layout.approaches[place].name))
        for place, crosswalk in enumerate(layout.legs.crosswalks)
        if crosswalk and crosswalk.time and phase in crosswalk.phases
    ]
    if not timed:
        return None, None
    time, walk = max(timed)
    return min(walk, time), max(0.0, time - walk)
