"""The warnings that go with a signal's result."""

from __future__ import annotations

from collections.abc import Iterator

from ...common.translation import tr
from ...common.values import printed, to_text
from ...model.lanes import lane_code
from .back_of_queue import storage_of
from .calculation import SignalCalculation
from .flow_rates import sharpest
from .geometry.paths import conflicts
from .timing.controller import given_clearance
from .timing.minimums import given_minimum


def notes_of(calculation: SignalCalculation) -> Iterator[str]:
    yield from _timing(calculation)
    yield from _overruled_phasing(calculation)
    yield from _assumed_progression(calculation)
    yield from _actuation(calculation)
    yield from calculation.layout.notes
    yield from _groups(calculation)
    yield from _left_out(calculation)
    intersection = calculation.layout.inputs.intersection
    if "yellow" in intersection.given:
        yield from _unused_yellows(calculation)
    if "free" in intersection.given:
        yield from _free_movements(calculation)
    if intersection.layout:
        yield from _joined_turns(calculation)


def _timing(calculation: SignalCalculation) -> Iterator[str]:
    layout, controller, _, phasing_proposed, splits_proposed = calculation.plan
    cycle = printed(calculation.operation.schedule.cycle, 0)
    if phasing_proposed:
        yield tr("This result is based on proposed timing, with a {cycle} s cycle.", cycle=cycle)
    elif splits_proposed:
        yield tr(
            "This result is based on proposed timing for the given phases, with a {cycle} s cycle.",
            cycle=cycle,
        )
    elif {"gmin", "min_g", "ped_t"}.intersection(layout.inputs.intersection.given):
        short = [
            str(phase)
            for phase, split in sorted(controller.splits.items())
            if max(split, calculation.operation.schedule.duration(phase))
            < given_minimum(layout, phase) - 0.05
        ]
        if short:
            yield tr(
                "The split is too short for the minimum green or the pedestrian time in phase "
                "{phases}.",
                phases=", ".join(short),
            )


def _overruled_phasing(calculation: SignalCalculation) -> Iterator[str]:
    """``left`` only guides proposed phasing. Phase numbers that say otherwise come first."""
    layout = calculation.layout
    if calculation.plan.phasing_proposed or "left" not in layout.inputs.intersection.given:
        return
    for approach, phases in zip(layout.approaches, layout.phasing):
        wanted, left = layout.inputs.get("left", approach.name), phases.get("L")
        if not (wanted and left and approach.flows["L"]):
            continue
        runs = "both" if left.protected and left.permitted else "prot" if left.protected else "perm"
        is_split = runs == "prot" and phases.get("T", left) == left
        if wanted != runs and not (wanted == "split" and is_split):
            yield tr(
                "{field} is {value}, but it was not used, because the phases are given. To change "
                "how {movement} runs, change {protected} and {permitted}.",
                field=approach.field("left"),
                value=wanted,
                movement=approach.label("L"),
                protected=approach.field("prot", "L"),
                permitted=approach.field("perm", "L"),
            )


def _assumed_progression(calculation: SignalCalculation) -> Iterator[str]:
    groups = [each.group.label for each in calculation.delays if each.group.platoon_assumed]
    if groups:
        yield tr(
            "Arrival type 4, favorable progression, is assumed for the coordinated lane groups "
            "{groups}. It lowers their delay: enter the arrival type in arrive if you know it.",
            groups=", ".join(groups),
        )


def _actuation(calculation: SignalCalculation) -> Iterator[str]:
    if calculation.plan.settings and (others := calculation.layout.inputs.get("ctrl_with")):
        yield tr(
            "The controller also runs {others}, so every phase is taken to run its whole split.",
            others=others,
        )
    if not all(map(calculation.operation.schedule.duration, calculation.plan.settings)):
        idle = [str(phase.number) for phase in calculation.phases if not phase.duration]
        yield tr("Nothing calls phase {phases}, so it never runs.", phases=", ".join(idle))
    if calculation.operation.unsettled:
        yield tr(
            "The average duration of phase {phases} did not converge, so the results are "
            "approximate.",
            phases=", ".join(map(str, sorted(calculation.operation.unsettled))),
        )
    if not calculation.operation.lanes_settled:
        yield tr("The flows in shared lanes did not converge, so the results are approximate.")


def _groups(calculation: SignalCalculation) -> Iterator[str]:
    over = [result.group.label for result in calculation.delays if result.vc > 1]
    if over:
        yield tr("These lane groups are over capacity: {groups}.", groups=", ".join(over))
    overflowing = [
        result.group.label
        for result in calculation.delays
        if (storage := storage_of(calculation.layout, result))
        and calculation.queue(result).length95 > storage
    ]
    if overflowing:
        yield tr(
            "The 95th-percentile queue is longer than the storage: {groups}.",
            groups=", ".join(overflowing),
        )
    for result in calculation.delays:
        group = result.group
        if (
            group.approach is not calculation.layout.approaches[group.approach.place]
            and group.turns == "L"
        ):
            yield tr(
                "Turns fill the shared lane of {approach}, so it is analyzed as a turn lane.",
                approach=group.approach.name,
            )


def _left_out(calculation: SignalCalculation) -> Iterator[str]:
    layout = calculation.layout
    bypassing = [
        approach.given.label(sharpest(approach.given.lanes, "R"))
        for approach in layout.approaches
        if approach.bypass and calculation.bypass_delay(approach) is None
    ]
    if bypassing:
        yield tr(
            "These turns are channelized behind an island and are left out of the average delay: "
            "{movements}.",
            movements=", ".join(bypassing),
        )
    for approach, crosswalk in zip(layout.approaches, layout.legs.crosswalks):
        if crosswalk and crosswalk.pedestrians and not crosswalk.phases:
            yield tr(
                "No phase runs parallel to the {count} pedestrians of {field}. Enter their phase "
                "in {cure}.",
                count=to_text(crosswalk.pedestrians),
                field=approach.field("peds"),
                cure=approach.field("ped_ph"),
            )
    if "wz_shut" in layout.inputs.intersection.given and not layout.edition.has_work_zone_factor:
        yield tr("This edition has no work zone factor: use HCM 6 or 7 for one.")


def _unused_yellows(calculation: SignalCalculation) -> Iterator[str]:
    """A yellow alone is only a part of ``clear``, which comes before both of its parts."""
    inputs, phases = calculation.layout.inputs, []
    for phase in sorted(calculation.plan.controller.clearances):
        place = f"p{phase}"
        yellow, red = inputs.get("yellow", place), inputs.get("red", place)
        spare = given_clearance(inputs, place) - (yellow or 0.0) - (red or 0.0)
        if yellow is not None and (spare < -0.05 or (red is not None and spare > 0.05)):
            phases.append(str(phase))
    if phases:
        yield tr(
            "In phase {phases}, the yellow and all-red times do not add up to the field clear, "
            "which was used. Enter both of them and empty clear, or correct it.",
            phases=", ".join(phases),
        )


def _free_movements(calculation: SignalCalculation) -> Iterator[str]:
    layout = calculation.layout
    legs = layout.legs.approaches
    free = [(own.place, turn) for own in legs for turn in own.free if turn in own.rates]
    if not free:
        return

    def label(movement: tuple[int, str]) -> str:
        return legs[movement[0]].given.label(movement[1])

    yield tr(
        "These movements run free and are left out of the average delay: {movements}.",
        movements=", ".join(map(label, free)),
    )
    for lane in calculation.lanes:
        is_free = lane.turns == lane_code(legs[lane.approach.place].free)
        if is_free and lane.flow > len(lane.positions) * layout.inputs.get(
            "sat", lane.approach.name
        ):
            yield tr("Demand exceeds capacity: {lanes}.", lanes=lane.label)
    for conflict in conflicts(layout.legs.layout):
        pair = (conflict.first, conflict.second)
        crossing = not conflict.merge and all(turn in legs[at].rates for at, turn in pair)
        if crossing and not set(pair).isdisjoint(free):
            turning = layout.legs.carrier(*conflict.first)
            served = turning and layout.phasing[turning.place].get(conflict.first[1][0])
            if not (conflict.may_yield and served and not served.protected):
                yield tr(
                    "{first} and {second} cross, but one of them runs free. Check the field free.",
                    first=label(conflict.first),
                    second=label(conflict.second),
                )


def _joined_turns(calculation: SignalCalculation) -> Iterator[str]:
    for approach in calculation.layout.approaches:
        for turns in approach.members.values():
            if turns[1:] and approach.held.get(turns[1]):
                yield tr(
                    "{first} and {second} share a lane, so they are analyzed as one movement, "
                    "with the phases that both have and the other parameters of {first}.",
                    first=approach.given.label(turns[0]),
                    second=approach.given.label(turns[1]),
                )
