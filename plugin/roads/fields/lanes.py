"""An approach's lanes, from its markings, its number of lanes, or neither."""

from __future__ import annotations

from collections.abc import Collection

from ....engines.model.lanes import (
    MAX_LANES,
    lane_code,
    mirror_lanes,
    other_hand,
    paths_cross,
    turns_of,
)
from ..tags import Lanes


def propose_lanes(known: Lanes, turns: str, slip: bool, mirrored: bool) -> tuple[str, bool]:
    """The lane codes, and whether any of them is a guess.

    ``turns`` are those that have a leg to leave by. A ``slip`` lane takes the curbside turn.
    """
    marked = mirror_lanes(known.markings) if mirrored else tuple(map(lane_code, known.markings))
    turns = other_hand(turns) if mirrored else turns
    lanes = _from_markings(marked, turns) if any(marked) else []
    if lanes and known.center_turn and "L" in turns and lanes[0] not in ("L", "U", "UL"):
        others = [lane.replace("L", "") for lane in lanes]
        lanes = ["L", *filter(None, others)][: MAX_LANES - 1]
    if not lanes:
        number = len(marked) or known.number or 1
        shared = turns.replace("R", "") or turns if slip else turns
        if known.center and not marked and "L" in shared and shared.strip("L"):
            lanes, shared = ["L"], shared.replace("L", "")  # a center lane is for turning
        lanes += _from_number(min(number, MAX_LANES - 1 - len(lanes)), shared)
    if slip and lanes[-1] != "R":
        lanes = [*filter(None, (lane.replace("R", "") for lane in lanes)), "R"]
    guessed = tuple(lanes) != marked or known.doubtful
    return " ".join(mirror_lanes(lanes) if mirrored else lanes), guessed


def with_second_turns(lanes: str, turns: Collection[str]) -> str:
    """The outermost lane that turns to a side also takes the sharper turn to that side."""
    codes = [set(turns_of(lane)) for lane in lanes.split()]
    for turn, order in (("L", codes), ("R", codes[::-1])):
        turning = [code for code in order if turn in code]
        if f"{turn}2" in turns and turning:
            for code in turning if turn not in turns else turning[:1]:
                code.add(f"{turn}2")
                code -= {turn}.difference(turns)
    return " ".join(map(lane_code, codes))


def without_turns(known: Lanes, banned: Collection[str]) -> Lanes:
    """Markings are followed unless a restriction forbids the turn."""
    marked = ["".join(turn for turn in lane if turn not in banned) for lane in known.markings]
    if tuple(marked) == known.markings:
        return known
    return known._replace(markings=tuple(marked), doubtful=True)


def _from_markings(marked: tuple[str, ...], turns: str) -> list[str]:
    """No lanes, if the markings make no sense here.

    A lane marked only for a turn that has no leg is kept: the layer may lack a driveway.
    """
    missing = [turn for turn in turns if turn not in "".join(marked)]
    lanes = list(marked)
    blank = [at for at, lane in enumerate(marked) if not lane]
    for at in blank:
        lanes[at] = "T" if "T" in turns else (missing or [turns[-1]])[-1]
    for turn, side in (("L", 0), ("R", -1)):
        if turn in missing and blank:
            lanes[blank[side]] = lane_code(lanes[blank[side]] + turn)
    return [] if len(lanes) >= MAX_LANES or paths_cross(tuple(lanes)) else lanes


def _from_number(number: int, turns: str) -> list[str]:
    turns = lane_code(turns)
    if number == 1 or len(turns) == 1:
        return [turns] * number
    if "T" not in turns:
        return ["L"] * (number - number // 2) + ["R"] * (number // 2)
    lanes = ["T"] * number
    if "L" in turns:
        lanes[0] = "L" if number > 2 else "LT"
    if "R" in turns:
        lanes[-1] = "TR"
    return lanes
