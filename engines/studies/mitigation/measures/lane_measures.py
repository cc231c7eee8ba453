"""The single measures that are worth trying at an intersection."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import Callable, NamedTuple

from ....common.translation import tr
from ....methods.inputs import Inputs
from ....model.intersection import Approach
from ....model.lanes import lane_code, paths_cross
from ....model.parameters import PARAMETERS
from ....model.revision import InputKey
from ...control_conversion import Lanes, count, two_lane_entry
from .. import wording
from ..options import Step
from .design import Design
from .lanes import has_own_left, restripings, with_lane_for, within

#: The most lanes that a proposal gives a turn.
_AT_A_SIGNAL = {"U": 1, "L": 2, "T": 4, "R": 2}
_AT_A_STOP = {"U": 1, "L": 1, "T": 3, "R": 1}
#: A lighter turn, in veh/h, gets no second lane, whatever a formula would gain by it.
LEAST_FOR_TWO_LANES = 200


class Measure(NamedTuple):
    """A proposal applies its measures in the order in which they are offered."""

    slot: tuple[str, str]  #: measures with the same slot exclude each other
    apply: Callable[[Design], Design | None]  #: None where it does not fit the design


def lane_measures(inputs: Inputs) -> Iterator[Measure]:
    key = inputs.procedure.key
    approaches = [approach for approach in inputs.intersection.entries if approach.total]
    if key == "roundabout":
        for approach in approaches:
            yield from _entry_measures(inputs, approach)
        return
    for approach in approaches:
        most = _AT_A_STOP if key in ("twsc", "awsc") else _most_at_a_signal(approach)
        for lanes in restripings(approach.lanes):
            fits = within(lanes, approach.lanes, most) and _paint_is_enough(inputs, approach, lanes)
            if fits and _follows_the_traffic(approach, lanes):
                yield Measure((approach.name, "restripe"), _restripe(approach, lanes))
        for turn in "LRT":
            if approach.lanes_for(turn) and (
                approach.volume(turn) or (turn == "L" and approach.u_turn)
            ):
                yield Measure((approach.name, turn), partial(_add_lane, approach, turn, most))
        if _can_run_free(inputs, approach):
            yield Measure((approach.name, "island"), partial(_free_turn, approach))
        if key == "diamond":
            yield from _inner_measures(inputs, approach)


def _most_at_a_signal(approach: Approach) -> dict[str, int]:
    turning = {"L": approach.left + approach.u_turn, "R": approach.right}
    light = {turn: 1 for turn, volume in turning.items() if volume < LEAST_FOR_TWO_LANES}
    return {**_AT_A_SIGNAL, **light}


def _paint_is_enough(inputs: Inputs, approach: Approach, lanes: Lanes) -> bool:
    """A turn bay is too short to carry through traffic, and a left turn keeps a lane of its own."""
    if has_own_left(approach.lanes) and not has_own_left(lanes):
        return False
    bays = inputs.intersection.given.get("bay", {})
    return not any(
        "T" in new and "T" not in old and approach.name + old[-1] in bays
        for old, new in zip(approach.lanes, lanes)
    )


def _follows_the_traffic(approach: Approach, lanes: Lanes) -> bool:
    """One of several through lanes goes to a turn only if the turn is the busier, lane for lane.

    A left turn may always get its first lane of its own: in a shared one it blocks the traffic.
    """
    before, through = approach.lanes, count(approach.lanes, "T")
    old, new = next(pair for pair in zip(before, lanes) if pair[0] != pair[1])
    if through < 2 or "T" not in old:
        return True
    gaining = [turn for turn in "LR" if turn in new and (turn not in old or "T" not in new)]
    return all(
        (turn == "L" and not has_own_left(before) and "T" not in new)
        or approach.volume(turn) / count(before, turn) > approach.through / through
        for turn in gaining
    )


def _restripe(approach: Approach, lanes: Lanes) -> Callable[[Design], Design]:
    step = Step("restripe", wording.restriped(approach, lanes))
    return lambda design: design.with_lanes(approach.place, lanes).after(step)


def _add_lane(approach: Approach, turn: str, most: dict[str, int], design: Design) -> Design | None:
    lanes = with_lane_for(design.lanes[approach.place], turn)
    if paths_cross(lanes) or not within(lanes, approach.lanes, most):
        return None
    if turn != "T" and count(lanes, "T") > count(approach.lanes, "T"):
        return None  # after that restriping it is a through lane by another name
    text = wording.added_lane(approach, design.lanes[approach.place], turn)
    return design.with_lanes(approach.place, lanes).after(
        Step(_lane_kind(turn), text, (approach.name,))
    )


def _lane_kind(turn: str) -> str:
    return "through_lane" if turn == "T" else "turn_lane"


def _can_run_free(inputs: Inputs, approach: Approach) -> bool:
    """A free turn would cross a crosswalk unchecked, so it is offered only at a signal."""
    signal = inputs.procedure.key not in ("twsc", "awsc")
    applies = PARAMETERS["right"].applies(inputs.procedure.key, inputs.method)
    return (
        signal and applies and approach.right > 0 and inputs.get("right", approach.name) != "free"
    )


def _free_turn(approach: Approach, design: Design) -> Design | None:
    lanes = design.lanes[approach.place]
    if lanes[-1] != "R" or count(lanes, "R") > 1:
        return None
    text = wording.turn_island(approach, "free", roundabout=False)
    return design.after(
        Step("island", text, (approach.name,)), {InputKey("right", approach.name): "free"}
    )


def _inner_measures(inputs: Inputs, approach: Approach) -> Iterator[Measure]:
    """Lanes between a diamond's terminals. Storage stays as entered, which is on the safe side."""
    inner = inputs.get("inner", approach.name) or ()

    def widen(turn: str, design: Design) -> Design | None:
        lanes = with_lane_for(inner, turn)
        if paths_cross(lanes) or not within(lanes, inner, _AT_A_SIGNAL):
            return None
        text = tr("{add} between the terminals", add=wording.added_lane(approach, inner, turn))
        step = Step(_lane_kind(turn), text, (approach.name,))
        return design.after(step, {InputKey("inner", approach.name): lanes})

    for turn in "LT":
        if count(inner, turn):
            yield Measure((approach.name, "inner"), partial(widen, turn))


def _entry_measures(inputs: Inputs, approach: Approach) -> Iterator[Measure]:
    island = inputs.get("right", approach.name)
    circling = approach.lanes if island == "none" else _without_right(approach.lanes)
    if not circling:
        return
    bypass = ("R",) if circling != approach.lanes else ()
    turns = lane_code("".join(circling))
    double = two_lane_entry(approach, turns)
    for lanes in dict.fromkeys((double, *restripings(double), *restripings(circling))):
        if len(lanes) == 2 and lanes != circling:
            change = _restripe if len(circling) == 2 else _widen_entry
            yield Measure((approach.name, "entry"), change(approach, (*lanes, *bypass)))
    if approach.right and island != "free":
        for kind in ("yield", "free") if island == "none" else ("free",):
            yield Measure((approach.name, "island"), partial(_bypass, approach, kind))


def _without_right(lanes: Lanes) -> Lanes:
    return tuple(filter(None, (lane.rstrip("R") for lane in lanes)))


def _widen_entry(approach: Approach, lanes: Lanes) -> Callable[[Design], Design]:
    step = Step("through_lane", wording.rebuilt(approach, lanes), (approach.name,))
    return lambda design: design.with_lanes(approach.place, lanes).after(step)


def _bypass(approach: Approach, kind: str, design: Design) -> Design | None:
    circling = _without_right(design.lanes[approach.place])
    if not circling:
        return None
    text = wording.turn_island(approach, kind, roundabout=True)
    step = Step("island", text, (approach.name,))
    return design.with_lanes(approach.place, (*circling, "R")).after(
        step, {InputKey("right", approach.name): kind}
    )
