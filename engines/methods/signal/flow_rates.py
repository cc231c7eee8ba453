"""Step 2: the flow rates that reach the signal, and the lanes that they use.

The manual knows three kinds of movement: L, T and R. A second turn that shares a lane is counted
in its kind. One that has lanes of its own is set apart, as if on an approach of its own.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import NamedTuple

from ...common.translation import tr
from ...model.intersection import Approach
from ...model.lanes import SECOND_TURNS, lane_code, turns_of
from ..inputs import Inputs

#: A movement with an initial queue and no arrivals is given this flow, so that it is served.
TRICKLE = 0.001
_QUIET_INTERSECTION = 1000  # veh/h entering, below which the default PHF is lower

Members = Mapping[str, tuple[str, ...]]


@dataclass
class SignalApproach:
    """An approach as the signal sees it, or the lanes of its second turn.

    U-turns count with the sharpest left turn.
    """

    given: Approach  #: as the user entered it
    name: str
    place: int  #: in the list of these, where second turns come after all the approaches
    flows: dict[str, float]  #: veh/h of L, T and R
    queues: dict[str, float]  #: initial queues, veh; only those that there are
    lanes: tuple[str, ...]  #: by position, with the kinds in use; "" for a lane that is not its own
    members: Members  #: the turns that L, T and R stand for, the busiest first
    rates: Mapping[str, float]  #: veh/h that arrive, by turn, on the whole approach
    held: Mapping[str, float]  #: what the signal holds of those
    on_red: float = 0.0
    island: bool = False
    bypass: float = 0.0  #: right turns behind the island
    free: tuple[str, ...] = ()  #: the turns that run free
    at_center: bool = True  #: no second turn has lanes to its left
    at_curb: bool = True

    def turn(self, kind: str) -> str:
        """The turn whose parameters describe a kind of movement."""
        return self.members[kind][0]

    def label(self, kinds: str) -> str:
        return self.given.label(lane_code([turn for kind in kinds for turn in self.members[kind]]))

    def field(self, parameter: str, kind: str = "") -> str:
        return self.given.field(parameter, kind and self.turn(kind))

    def volume(self, turn: str) -> float:
        """The hourly volume of a turn, with the U-turns that count with it."""
        given = self.given
        return given.volume(turn) + (given.u_turn if turn == sharpest(given.lanes, "L") else 0.0)

    def lane_count(self, kind: str) -> int:
        return "".join(self.lanes).count(kind)

    def shares(self, kind: str) -> bool:
        """Whether a movement has a lane in common with another kind."""
        return self.lane_count(kind) > self.lanes.count(kind)


class _Part(NamedTuple):
    lanes: tuple[str, ...]
    members: Members
    turns: tuple[str, ...]
    at_center: bool
    at_curb: bool


def determine_flow_rates(inputs: Inputs, notes: list[str]) -> list[SignalApproach]:
    """The approaches in their places, and then the second turns that have lanes of their own."""
    intersection = inputs.intersection
    usual_phf = 0.90 if intersection.total < _QUIET_INTERSECTION else 0.92
    approaches, second_turns = [], []
    for approach in intersection.approaches:
        main, *others = _approach(inputs, approach, usual_phf, notes)
        approaches.append(main)
        second_turns += others
    for own in second_turns:
        approaches.append(replace(own, place=len(approaches)))
    return approaches


@lru_cache(maxsize=4096)
def sharpest(lanes: tuple[str, ...], kind: str) -> str:
    """The second turn to a side if it has a lane, and else the first."""
    return f"{kind}2" if f"{kind}2" in "".join(lanes) else kind


@lru_cache(maxsize=4096)
def lane_turns(lanes: tuple[str, ...]) -> tuple[tuple[str, ...], ...]:
    """The turns of each lane, with U-turns as the left turn with which they count."""
    return tuple(turns_of(lane.replace("U", sharpest(lanes, "L"))) for lane in lanes)


@lru_cache(maxsize=4096)
def listed_turns(lanes: tuple[str, ...]) -> tuple[str, ...]:
    return turns_of("".join([turn for lane in lane_turns(lanes) for turn in lane]))


def _approach(
    inputs: Inputs, approach: Approach, usual_phf: float, notes: list[str]
) -> list[SignalApproach]:
    name, given, lanes = approach.name, inputs.intersection.given, approach.lanes
    rates: dict[str, float] = {}
    for turn, volume in approach.movements:
        if volume:
            counted = sharpest(lanes, "L") if turn == "U" else turn
            rate = volume / inputs.peak_hour_factor(name, turn, usual_phf)
            rates[counted] = rates.get(counted, 0.0) + rate
    held, listed, curb = dict(rates), listed_turns(lanes), sharpest(lanes, "R")
    island = curb in listed and inputs.get("right", name) != "none"
    bypass = held.pop(curb, 0.0) if island else 0.0
    free = _free_turns(inputs, approach, held, notes) if "free" in given else ()
    for turn in free:
        held.pop(turn, None)
    unheld = (*free, curb) if island else free
    on_red = _on_red(inputs, approach, held, curb, notes) if curb in held else 0.0
    waiting = {}
    if "queue0" in given:
        for turn in listed:
            if turn not in unheld and (queue := inputs.get("queue0", name, turn)):
                waiting[turn] = queue
                held[turn] = max(held.get(turn, 0.0), TRICKLE)
    busy = [turn for turn, flow in held.items() if flow]
    if inputs.intersection.layout:
        busy.sort(key=held.__getitem__, reverse=True)
    found: list[SignalApproach] = []
    for part in _parts(lanes, tuple(busy), unheld):
        flows = {"L": 0.0, "T": 0.0, "R": 0.0}
        queues: dict[str, float] = {}
        for turn in part.turns:
            flows[turn[0]] += held.get(turn, 0.0)
            if turn in waiting:
                queues[turn[0]] = queues.get(turn[0], 0.0) + waiting[turn]
        outside = (0.0, False, 0.0, ()) if found else (on_red, island, bypass, free)
        found.append(
            SignalApproach(
                approach, name, approach.place, flows, queues, part.lanes, part.members, rates,
                held, *outside, part.at_center, part.at_curb,
            )
        )  # fmt: skip
    return found


def _on_red(
    inputs: Inputs, approach: Approach, held: dict[str, float], turn: str, notes: list[str]
) -> float:
    """Takes the turns on red out of ``held``, and returns them."""
    on_red: float = held[turn] * inputs.get("rtor", approach.name) / approach.volume(turn)
    if on_red > held[turn]:
        on_red = held[turn]
        notes.append(
            tr(
                "{field} exceeds {movement}, so all of those turns are taken as made on red.",
                field=approach.field("rtor"),
                movement=approach.label(turn),
            )
        )
    held[turn] -= on_red
    return on_red


def _free_turns(
    inputs: Inputs, approach: Approach, held: Mapping[str, float], notes: list[str]
) -> tuple[str, ...]:
    """A right turn with no phase goes with its through movement. Each needs a lane to run in."""
    name, lanes = approach.name, lane_turns(approach.lanes)
    free = [turn for turn in listed_turns(approach.lanes) if inputs.get("free", name, turn)]
    wanted = list(free)
    if "T" in free:
        free += [
            turn
            for turn in ("R", "R2")
            if turn in held and turn not in free
            if not (inputs.get("prot", name, turn) or inputs.get("perm", name, turn))
        ]
    while blocked := [
        turn
        for turn in free
        if not any(turn in lane and all(t in free or t not in held for t in lane) for lane in lanes)
    ]:
        free = [turn for turn in free if turn not in blocked]
    for turn in wanted:
        if turn not in free and turn in held:
            notes.append(
                tr(
                    "{movement} is not taken as free: it has no lane of its own in {field}.",
                    movement=approach.label(turn),
                    field=approach.field("lanes"),
                )
            )
    return tuple(free)


@lru_cache(maxsize=4096)
def _parts(
    lanes: tuple[str, ...], busy: tuple[str, ...], unheld: tuple[str, ...]
) -> tuple[_Part, ...]:
    """The approach, and then each second turn that is set apart."""
    marked = [tuple(turn for turn in lane if turn not in unheld) for lane in lane_turns(lanes)]
    turns = turns_of("".join(turn for lane in marked for turn in lane))
    apart = [
        turn
        for turn in SECOND_TURNS
        if {turn, turn[0]} <= {*turns} and all(lane == (turn,) for lane in marked if turn in lane)
    ]
    ranked = sorted(turns, key=lambda turn: busy.index(turn) if turn in busy else len(busy))
    parts: list[_Part] = []
    for own in (tuple(turn for turn in ranked if turn not in apart), *((turn,) for turn in apart)):
        in_use = tuple(_in_use([turn for turn in lane if turn in own], busy) for lane in marked)
        members = {kind: tuple(t for t in own if t[0] == kind) or (kind,) for kind in "LTR"}
        at_center, at_curb = (turn in own if turn in apart else not parts for turn in SECOND_TURNS)
        parts.append(_Part(in_use, members, own, at_center, at_curb))
    return tuple(parts)


def _in_use(turns: list[str], busy: tuple[str, ...]) -> str:
    """A lane is shared only if more than one of its movements has traffic."""
    carried = lane_code([turn[0] for turn in turns if turn in busy])
    return carried or main_turn(lane_code([turn[0] for turn in turns]))


def main_turn(turns: str) -> str:
    """The movement after which a lane is timed and measured."""
    return "T" if "T" in turns else turns[:1]
