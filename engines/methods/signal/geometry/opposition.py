"""The oncoming traffic to which a permitted left turn yields."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, NamedTuple

from ....model.intersection import OPPOSITE
from ..flow_rates import SignalApproach
from .paths import conflicts, opposites

if TYPE_CHECKING:
    from ..layout import SignalLayout


class Opposition(NamedTuple):
    phases: tuple[int, ...]
    flow: float
    place: int | None  #: of the approach whose queue has to clear; None if it all runs free
    elsewhere: float = 0.0  #: the part of ``flow`` that is not in that approach's lane groups


class _Stream(NamedTuple):
    approach: SignalApproach
    turn: str
    flow: float


def opposition_to(layout: SignalLayout, approach: SignalApproach) -> Opposition | None:
    left = layout.phasing[approach.place].get("L")
    if left is None or not left.permitted:
        return None
    if layout.inputs.intersection.layout:
        held, free = _among_many_legs(layout, approach, left.permitted)
    else:
        oncoming = layout.approaches[OPPOSITE[approach.place]]
        held = _from_opposite(layout, approach, oncoming)
        free = oncoming.rates.get("T", 0.0) if "T" in oncoming.free else 0.0
    if not free:
        return held
    # Traffic that runs free is there for the whole of the turn's green.
    flow, place, elsewhere = held[1:] if held else (0.0, None, 0.0)
    return Opposition(left.permitted, flow + free, place, elsewhere + free)


def _from_opposite(
    layout: SignalLayout, approach: SignalApproach, oncoming: SignalApproach
) -> Opposition | None:
    phases = layout.phasing[oncoming.place]
    rights = oncoming.flows["R"]
    if rights and not _right_opposes(layout, approach, oncoming, "R"):
        rights = 0.0
    if "T" in phases:
        return Opposition(phases["T"].phases, oncoming.flows["T"] + rights, oncoming.place)
    if not rights:
        return None
    return Opposition(phases["R"].permitted or phases["R"].protected, rights, oncoming.place)


def _right_opposes(
    layout: SignalLayout, approach: SignalApproach, oncoming: SignalApproach, turn: str
) -> bool:
    """Whether right turns into the left turn's own exit take gaps from it."""
    given = oncoming.given
    if any("R" not in given.lanes[at][0] for at in given.lanes_for(turn)):
        return True  # they are mixed with other traffic
    inputs = layout.inputs
    if inputs.follows_synchro and not inputs.is_set("opp_rt", approach.name):
        return False
    return layout.edition.right_lane_may_oppose and bool(inputs.get("opp_rt", approach.name))


def _among_many_legs(
    layout: SignalLayout, approach: SignalApproach, phases: Sequence[int]
) -> tuple[Opposition | None, float]:
    """All that crosses or joins the turn during its phases; and the flow of that which runs free.

    The manual knows one oncoming approach. That which sends the most gives the green and the queue.
    """
    across = opposites(layout.legs.layout)[approach.given.place]
    streams, free = [], 0.0
    for (place, turn), merge in dict(_rivals(layout, approach)).items():
        main = layout.approaches[place]
        if turn in main.free:
            free += main.rates.get(turn, 0.0) if turn[0] != "R" else 0.0
        other = layout.legs.carrier(place, turn)
        served = other and layout.phasing[other.place].get(turn[0])
        if not (other and served):
            continue
        flow = other.held.get(turn, 0.0)
        if not (flow or (turn == "T" and place == across)):
            continue
        if turn[0] == "R" and merge and not _right_opposes(layout, approach, other, turn):
            continue
        if layout.together(phases, served.protected if turn[0] == "L" else served.phases):
            streams.append(_Stream(other, turn, flow))
    if not streams:
        return None, free

    def sent(stream: _Stream) -> float:
        return sum(each.flow for each in streams if each.approach is stream.approach)

    lead = max(streams, key=lambda stream: (sent(stream), stream.turn == "T", stream.flow))
    served = layout.phasing[lead.approach.place][lead.turn[0]]
    running = served.permitted if lead.turn[0] == "R" and served.permitted else served.protected
    flow = sum(stream.flow for stream in streams)
    return Opposition(running, flow, lead.approach.place, flow - sent(lead)), free


def _rivals(
    layout: SignalLayout, approach: SignalApproach
) -> Iterator[tuple[tuple[int, str], bool]]:
    """The movements that conflict with an approach's left turns, and whether they only merge."""
    turns = [turn for turn in approach.members["L"] if approach.held.get(turn)]
    own = {(approach.given.place, turn) for turn in turns or [approach.turn("L")]}
    for conflict in conflicts(layout.legs.layout):
        if conflict.first in own:
            yield conflict.second, conflict.merge
        elif conflict.second in own:
            yield conflict.first, conflict.merge


def streets_of(oppositions: Sequence[Opposition | None]) -> list[tuple[int, ...]]:
    """The sets of approaches that wait for each other's queues, and so are solved together."""
    streets = [{place} for place in range(len(oppositions))]
    for place, opposition in enumerate(oppositions):
        if opposition and opposition.place is not None:
            joined = streets[place] | streets[opposition.place]
            for member in joined:
                streets[member] = joined
    return sorted({tuple(sorted(street)) for street in streets})
