"""Warnings of inputs that are valid, but may not mean what the user thinks."""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache
from itertools import combinations

from ..common.translation import tr
from ..common.values import some_of, to_text
from ..model.intersection import OPPOSITE, Intersection
from ..model.legs import HEADINGS, angle_between, leg_label, turned
from ..model.method_names import method_label
from ..model.parameters import PARAMETERS
from ..model.parameters.definition import CRITICAL_VOLUME, HCM, ICU_2003, LEAST_LOST_TIME
from .inputs import Inputs

#: Percent. This or less may be a fraction from a spreadsheet cell that showed 20 %.
_FEWEST_HEAVY_VEHICLES = 0.5
_NARROWEST_LANE = 8.0  # ft, where the HCM's range of lane widths ends
_NEED_A_FREE_LANE = frozenset((*ICU_2003, *CRITICAL_VOLUME))


def input_warnings(inputs: Inputs) -> Iterator[str]:
    intersection, key = inputs.intersection, inputs.procedure.key
    yield from intersection.notes
    if intersection.given or inputs.settings.values:
        yield from _unused_parameters(inputs)
    if intersection.layout:
        yield from _doubtful_exits(intersection)
    elif (parted := _parted(tuple([each.name for each in intersection.approaches]))) and (
        len(intersection.entries) == 4
    ):
        yield tr(
            "{names} do not face each other, because both other legs lie on one side. Each "
            "approach's L, T and R are taken as its three exits from left to right.",
            names=parted,
        )
    for place, share in intersection.given.get("hv", {}).items():
        if 0 < share <= _FEWEST_HEAVY_VEHICLES and PARAMETERS["hv"].applies(key, inputs.method):
            yield tr(
                "{field} is in percent, so {value} means almost no heavy vehicles.",
                field=inputs.field("hv", place[:2], place[2:]),
                value=to_text(share),
            )
            break
    if "sign" in intersection.given and key == "twsc":
        for approach in intersection.entries:
            if inputs.get("sign", approach.name) == "yield":
                yield tr(
                    "{approach} has a yield sign, and was analyzed as if it had a stop sign.",
                    approach=approach.name,
                )
    if "right" in intersection.given and key in _NEED_A_FREE_LANE:
        for approach in intersection.entries:
            free = approach.right and inputs.get("right", approach.name) == "free"
            if free and "R" not in approach.lanes:
                yield tr(
                    "{movement} is not taken as free: it has no lane of its own in {field}.",
                    movement=approach.label("R"),
                    field=approach.field("lanes"),
                )


def _doubtful_exits(intersection: Intersection) -> Iterator[str]:
    """Where a movement goes, if the user may have meant the leg beside that one."""
    doubtful = []
    for approach in intersection.entries:
        exits = intersection.exits(approach)
        for turn, leg in exits.items():
            bends = turn == "T" and leg.name != turned(approach.name, 180)
            alone = f"{turn}2" in exits and not approach.lanes_for(f"{turn}2")
            if approach.volume(turn) and (bends or alone):
                doubtful.append(f"{approach.label(turn)}: {leg_label(leg.name)}")
    if doubtful:
        yield tr(
            "Check the leg by which each of these movements is taken to leave: {list}. The "
            "sharper of two turns is L2 or R2.",
            list="; ".join(doubtful),
        )


def _unused_parameters(inputs: Inputs) -> Iterator[str]:
    """Inputs that an engineer would expect to count, and that do not or hardly can."""
    intersection, key, method = inputs.intersection, inputs.procedure.key, inputs.method
    given, names = intersection.given, tuple([each.name for each in intersection.approaches])
    if inputs.values["cbd"] and key in _NEED_A_FREE_LANE:
        yield tr(
            "{method} does not use cbd. For a central business district, lower the saturation "
            "flow in sat, where the method has one.",
            method=method_label(method),
        )
    misplaced = [
        inputs.field(name, place[:2], place[2:])
        for name, own in given.items()
        for place in _misplaced(name, tuple(own), names)
        if own[place] and PARAMETERS[name].applies(key, method) and name not in ("prot", "perm")
    ]
    if misplaced:
        yield tr(
            "These fields were not used, because the intersection has no such approach or they "
            "do not apply to that movement: {list}.",
            list=some_of(misplaced),
        )
    if PARAMETERS["width"].applies(key, method):
        for place, width in {"": inputs.values["width"], **given.get("width", {})}.items():
            if width < _NARROWEST_LANE:
                yield tr(
                    "{field} is under 8 ft (2.4 m), which is narrower than the method covers.",
                    field=inputs.field("width", place[:2], place[2:]),
                )
    if key in ICU_2003:
        lost = [inputs.values["lost"], *given.get("lost", {}).values()]
        if any(time is not None and time < LEAST_LOST_TIME for time in lost):
            yield tr("Lost times under 4 s were raised to 4 s, the least that ICU 2003 allows.")
    if key in HCM and inputs.is_hourly and (inputs.is_set("phf") or "phf" in given):
        yield tr("The analysis period is an hour or more, so phf is not used.")


@lru_cache(maxsize=4096)
def _misplaced(name: str, places: tuple[str, ...], approaches: tuple[str, ...]) -> list[str]:
    """The places of a parameter that are on no approach, or at a turn that it does not cover."""
    return [
        place
        for place in places
        if place and place[0] != "p"
        if place[:2] not in approaches or place[2:3] not in PARAMETERS[name].turns
    ]


@lru_cache(maxsize=256)
def _parted(names: tuple[str, ...]) -> str:
    """Two opposite names that are not in opposite places, as at an intersection shaped like a K."""
    for (place, name), (other_place, other) in combinations(enumerate(names), 2):
        if angle_between(HEADINGS[name], HEADINGS[other]) == 180 and OPPOSITE[place] != other_place:
            return f"{name}, {other}"
    return ""
