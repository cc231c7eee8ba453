"""The work that turns one version of an intersection into another, however it was entered."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from itertools import combinations_with_replacement
from typing import Any

from ...common.errors import InputError
from ...common.translation import tr
from ...model.field_reader import read_intersection
from ...model.intersection import Approach, Control, Intersection
from ...model.settings import DEFAULT_SETTINGS, Settings
from ..control_conversion import Lanes
from . import wording
from .measures.lanes import with_lane_for

_TIMING = ("cycle", "split", "gmax", "offset")
_PHASES = ("prot", "perm", "rings")
_MOST_ADDED = 4


def change_sentences(
    before: Mapping[str, Any], after: Mapping[str, Any], settings: Settings = DEFAULT_SETTINGS
) -> list[str]:
    """A sentence for each change of control, lanes, storage, phasing or timing.

    There are none if either version cannot be read: its result says why.
    """
    try:
        old, new = (read_intersection(fields, settings, draft=True) for fields in (before, after))
    except InputError:
        return []
    return [f"{text}." for text in dict.fromkeys(_changes(old, new))]


def _changes(old: Intersection, new: Intersection) -> Iterator[str]:
    round_now = new.control is Control.ROUNDABOUT
    if new.control and new.control is not old.control:
        double = round_now and max(new.given.get("circ", {}).values(), default=1) > 1
        text = wording.NEW_CONTROLS.get(new.control.value + "2" * double)
        yield tr(text) if text else f"{tr('Control')}: {new.control.label}"
    earlier = {approach.name: approach.lanes for approach in old.approaches}
    for approach in new.approaches:
        lanes = earlier.get(approach.name, ())
        if round_now and old.control is not Control.ROUNDABOUT and len(approach.lanes) == 1:
            continue
        if lanes != approach.lanes and (new.layout or old.layout) and approach.lanes:
            yield wording.rebuilt(approach, approach.lanes)
        elif lanes != approach.lanes:
            yield from _lane_changes(approach, lanes)
    for approach in new.entries:
        yield from _other_changes(old, new, approach)
    if new.control is old.control is Control.SIGNAL:
        if _differ(old, new, _PHASES) and "prot" in old.given and not _differ(old, new, ("left",)):
            yield tr("Change the signal's phasing")
        if _differ(old, new, _TIMING):
            yield tr("Retime the signal")


def _lane_changes(approach: Approach, before: Lanes) -> Iterator[str]:
    after = approach.lanes
    lost = [turn for turn in "LTR" if turn in "".join(before) and turn not in "".join(after)]
    if lost:
        yield wording.prohibited(approach, lost)
    if lost and (
        not after or after == tuple(filter(None, (_without(lane, lost) for lane in before)))
    ):
        return
    added = len(after) - len(before)
    for turns in combinations_with_replacement("LRT", added) if 0 < added <= _MOST_ADDED else ():
        lanes, texts = before, []
        for turn in (turn for turn in turns if turn != "T" or "T" in "".join(before)):
            texts.append(wording.added_lane(approach, lanes, turn))
            lanes = with_lane_for(lanes, turn)
        if lanes == after:
            yield from texts
            return
    if after:
        yield (wording.rebuilt if added else wording.restriped)(approach, after)


def _without(lane: str, turns: list[str]) -> str:
    return "".join(turn for turn in lane if turn not in turns)


def _other_changes(old: Intersection, new: Intersection, approach: Approach) -> Iterator[str]:
    def changed(name: str, turn: str = "") -> Any:
        before, after = (_given(each, name, approach.name, turn) for each in (old, new))
        return None if before == after else after

    if changed("right") in ("yield", "free"):
        roundabout = new.control is Control.ROUNDABOUT
        yield wording.turn_island(approach, changed("right"), roundabout=roundabout)
    if changed("median"):
        yield wording.median_storage(approach, changed("median"))
    if changed("receive"):
        text = tr("Provide {count:g} receiving lanes beside the {direction} approach")
        yield text.format(count=changed("receive"), direction=wording.direction(approach))
    for turn in "LR":
        if approach.lanes_for(turn) and changed("bay", turn):
            before = _given(old, "bay", approach.name, turn)
            yield wording.bay_storage(approach, turn, before, changed("bay", turn), new.metric)
    if changed("left") == "split" and not new.layout:
        street = next(street for street in new.streets if approach in street)
        yield wording.split_phasing(street, split=True)
    elif changed("left") in wording.PHASINGS and approach.lanes_for("L"):
        yield tr(wording.PHASINGS[changed("left")], movement=wording.movement_words(approach, "L"))


def _given(intersection: Intersection, name: str, approach: str, turn: str) -> Any:
    given = intersection.given.get(name, {})
    return given.get(approach + turn, given.get(approach, given.get("")))


def _differ(old: Intersection, new: Intersection, names: tuple[str, ...]) -> bool:
    return any(old.given.get(name) != new.given.get(name) for name in names)
