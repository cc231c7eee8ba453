"""Lanes, movements and measures in an engineer's words. Turns are in the engines' terms."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import groupby

from ...common.translation import tr, tr_later
from ...model.intersection import Approach, Control, Intersection
from ...model.lanes import other_hand
from ..control_conversion import Lanes, count
from ..criteria import length_text

_DIRECTIONS = {
    "EB": tr_later("eastbound"),
    "WB": tr_later("westbound"),
    "NB": tr_later("northbound"),
    "SB": tr_later("southbound"),
    "NE": tr_later("northeastbound"),
    "SW": tr_later("southwestbound"),
    "NW": tr_later("northwestbound"),
    "SE": tr_later("southeastbound"),
}
_MOVEMENTS = {
    "U": tr_later("the {direction} U-turn"),
    "L": tr_later("the {direction} left turn"),
    "T": tr_later("the {direction} through movement"),
    "R": tr_later("the {direction} right turn"),
}
_LANES = {
    "L": tr_later("left-turn lane"),
    "T": tr_later("through lane"),
    "R": tr_later("right-turn lane"),
    "LT": tr_later("shared left/through lane"),
    "TR": tr_later("shared through/right lane"),
    "LR": tr_later("shared left/right lane"),
    "LTR": tr_later("shared left/through/right lane"),
}
_SEVERAL = {
    "L": tr_later("{count} left-turn lanes"),
    "T": tr_later("{count} through lanes"),
    "R": tr_later("{count} right-turn lanes"),
}
PHASINGS = {
    "perm": tr_later("Run {movement} permitted"),
    "prot": tr_later("Run {movement} protected"),
    "both": tr_later("Run {movement} protected and permitted"),
}
NEW_CONTROLS = {
    "signal": tr_later("Install a traffic signal"),
    "twsc": tr_later("Change to a two-way stop"),
    "awsc": tr_later("Change to an all-way stop"),
    "roundabout": tr_later("Build a single-lane roundabout"),
    "roundabout2": tr_later("Build a two-lane roundabout"),
}


def in_peak(peak: str, text: str) -> str:
    return f"{peak}: {text}" if peak else text


def direction(approach: Approach) -> str:
    return tr(_DIRECTIONS[approach.name])


def movement_words(approach: Approach, turn: str) -> str:
    """``the eastbound left turn``."""
    return tr(
        _MOVEMENTS[other_hand(turn) if approach.mirrored else turn], direction=direction(approach)
    )


def lanes_words(approach: Approach, lanes: Lanes) -> str:
    """``a left-turn lane and 2 through lanes``, from left to right."""
    parts = []
    for code, run in groupby(
        code.replace("U", "") or code for code in approach.shown(lanes).split()
    ):
        number = len(list(run))
        if number > 1 and code in _SEVERAL:
            parts.append(tr(_SEVERAL[code], count=number))
        else:
            lane = tr(_LANES[code]) if code in _LANES else tr("lane for {turns}", turns=code)
            parts += [tr("a {lane}", lane=lane)] * number
    return listed(parts)


def listed(parts: Sequence[str]) -> str:
    if len(parts) < 2:
        return "".join(parts)
    return tr("{others} and {last}", others=", ".join(parts[:-1]), last=parts[-1])


def added_lane(approach: Approach, before: Lanes, turn: str) -> str:
    """``Add an eastbound right-turn lane``."""
    side = {"L": "UL", "R": "R"}.get(turn)
    there = sum(not lane.strip(side) for lane in before) if side else count(before, "T")
    words = {"direction": direction(approach), "lane": _lane_for(approach, turn)}
    if there > 3:
        return tr("Add another {direction} {lane}", **words)
    if there == 3:
        return tr("Add a fourth {direction} {lane}", **words)
    if there == 2:
        return tr("Add a third {direction} {lane}", **words)
    if there == 1:
        return tr("Add a second {direction} {lane}", **words)
    if approach.name == "EB":
        return tr("Add an {direction} {lane}", **words)
    return tr("Add a {direction} {lane}", **words)


def restriped(approach: Approach, lanes: Lanes) -> str:
    return tr(
        "Restripe the {direction} approach as {lanes}",
        direction=direction(approach),
        lanes=lanes_words(approach, lanes),
    )


def rebuilt(approach: Approach, lanes: Lanes) -> str:
    return tr(
        "Rebuild the {direction} approach with {lanes}",
        direction=direction(approach),
        lanes=lanes_words(approach, lanes),
    )


def new_control(kind: str, before: Intersection, after: Intersection) -> str:
    """With the lanes that it changes. A single-lane roundabout's go without saying."""
    texts = [tr(NEW_CONTROLS[kind])]
    if after.control is Control.TWSC:
        stopping = [direction(each) for each in after.entries if each.name not in after.major]
        texts.append(tr("Stop the {directions} traffic", directions=listed(stopping)))
    for old, new in zip(before.approaches, after.approaches):
        if new.lanes != old.lanes and not (kind == "roundabout" and len(new.lanes) == 1):
            texts.append(rebuilt(new, new.lanes))
    return ". ".join(texts)


def turn_island(approach: Approach, kind: str, *, roundabout: bool) -> str:
    movement = movement_words(approach, "R")
    if roundabout and kind == "free":
        return tr("Give {movement} a free-running bypass", movement=movement)
    if roundabout:
        return tr("Give {movement} a yielding bypass", movement=movement)
    if kind == "free":
        return tr("Let {movement} run free behind an island", movement=movement)
    return tr("Let {movement} yield behind an island", movement=movement)


def split_phasing(street: Sequence[Approach], *, split: bool) -> str:
    names = {"first": direction(street[0]), "second": direction(street[1])}
    if split:
        return tr("Split the {first} and {second} phases", **names)
    return tr("Run the {first} and {second} approaches together", **names)


def median_storage(approach: Approach, vehicles: float) -> str:
    if vehicles == 1:
        text = tr("Provide median storage for one {direction} vehicle, to cross in two stages")
    else:
        text = tr(
            "Provide median storage for {count:g} {direction} vehicles, to cross in two stages"
        )
    return text.format(count=vehicles, direction=direction(approach))


def prohibited(approach: Approach, turns: Sequence[str]) -> str:
    movements = listed([movement_words(approach, turn) for turn in turns])
    return tr("Prohibit {movements}, and reroute that traffic", movements=movements)


def bay_storage(
    approach: Approach, turn: str, before: float | None, after: float, metric: bool
) -> str:
    words = {
        "direction": direction(approach),
        "lane": _lane_for(approach, turn),
        "length": length_text(after, metric),
    }
    if before is None or before >= after:
        return tr("Give the {direction} {lane} {length} of storage", **words)
    return tr(
        "Lengthen the {direction} {lane} from {present} to {length}",
        present=length_text(before, metric),
        **words,
    )


def _lane_for(approach: Approach, turn: str) -> str:
    return tr(_LANES[other_hand(turn) if approach.mirrored else turn])
