"""Phasing for a signal that has none, as in a planning study."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import product

from ....model.exits import FOUR_PLACES, LegLayout
from ...inputs import Inputs
from ..flow_rates import SignalApproach
from ..geometry.paths import conflicts, opposites
from .phasing import MovementPhases, Phasing

#: A left turn needs an arrow from this flow, or from this product of its own and the oncoming
#: flow against one, two and more lanes. Flows are veh/h.
_BUSY_LEFT = 240
_CROSS_PRODUCTS = (50_000, 90_000, 110_000)

_Street = dict[int, dict[str, MovementPhases]]


#: An approach, and then its second turns that have lanes of their own. Empty if there is no leg.
_Leg = Sequence[SignalApproach]

#: Ring 1's through phase of each street, between its own barriers of the standard rings.
_THROUGH_PHASES = (2, 4, 10, 12)


def propose_phasings(inputs: Inputs, approaches: Sequence[SignalApproach]) -> list[Phasing]:
    """The phasings worth timing. The busiest approach of the main street has phase 2.

    Streets run in turn, and a leg with none across from it is a street of its own.
    """
    layout = inputs.intersection.layout or FOUR_PLACES
    options = [
        _street_options(inputs, one, other, phase, _must_split(layout, one, other))
        for (one, other), phase in zip(_streets(inputs, layout, approaches), _THROUGH_PHASES)
    ]
    phasings: list[Phasing] = []
    for streets in product(*options):
        served = {place: own for street in streets for place, own in street.items()}
        phasings.append([served.get(approach.place, {}) for approach in approaches])
    return phasings


def _streets(
    inputs: Inputs, layout: LegLayout, approaches: Sequence[SignalApproach]
) -> list[tuple[_Leg, _Leg]]:
    """The busiest first. Beyond two streets, one with no traffic gets no phase."""
    major, across = inputs.intersection.major, opposites(layout)
    legs: dict[int | None, list[SignalApproach]] = {None: []}
    for approach in approaches:
        legs.setdefault(approach.given.place, []).append(approach)

    def flow(place: int) -> float:
        return _flow(legs[place], "LTR") + _flow(legs[across[place]], "LTR")

    def weight(place: int) -> tuple[object, ...]:
        own = approaches[place]
        named = any(each.name in major for each in (own, *legs[across[place]]))
        return named, flow(place), _flow(legs[place], "LTR"), own.lanes, *own.flows.values()

    places = range(len(across))
    first = max((at for at in places if any(any(own.lanes) for own in legs[at])), key=weight)
    start = layout.ring.index(first)
    leading = [first]
    for step in places:  # of the other streets, the approach from the left is in ring 1
        place = layout.ring[start - step]
        if place not in leading and across[place] not in leading:
            leading.append(place)
    others = sorted(leading[1:], key=lambda place: (-flow(place), place))
    kept = [first, *others[:1], *filter(flow, others[1:])]
    return [(legs[place], legs[across[place]]) for place in kept]


def _flow(leg: _Leg, kinds: str) -> float:
    return sum([approach.flows[kind] for approach in leg for kind in kinds])


def _must_split(layout: LegLayout, one: _Leg, other: _Leg) -> bool:
    """Whether opposite approaches have movements that cross, of which neither yields."""
    if layout is FOUR_PLACES:
        return False
    busy = {(own.given.place, turn) for own in (*one, *other) for turn in own.held}
    return any(
        not may_yield or first[1][0] == second[1][0] == "L"
        for first, second, _, may_yield in conflicts(layout)
        if first in busy and second in busy
    )


def _street_options(
    inputs: Inputs, one: _Leg, other: _Leg, phase: int, must_split: bool
) -> list[_Street]:
    """``one`` has ``phase`` in ring 1, and ``other`` the phase beside it in ring 2."""
    options = []
    for own, oncoming in product(_modes(inputs, one, other), _modes(inputs, other, one)):
        if must_split or "split" in (own, oncoming):
            plans = ((one, "split", phase, phase), (other, "split", phase - 1, phase - 1))
        else:
            plans = ((one, own, phase, phase + 3), (other, oncoming, phase + 4, phase - 1))
        option = {
            approach.place: _serve(approach, mode, through, arrow)
            for leg, mode, through, arrow in plans
            for approach in leg
        }
        if option not in options:
            options.append(option)
    return options


def _modes(inputs: Inputs, leg: _Leg, oncoming: _Leg) -> tuple[str, ...]:
    """How the left turns may be served. Where that is in doubt, the lower delay decides."""
    if not any(any(approach.lanes) for approach in leg):
        return ("perm",)
    given, shares = inputs.get("left", leg[0].name), leg[0].shares("L")
    if given == "split":
        return ("split",)
    left, opposing = _flow(leg, "L"), _flow(oncoming, "TR")
    if not left or not any(any(approach.lanes) for approach in oncoming):
        return ("split",) if left and given == "prot" else ("perm",)
    if given:
        return ("split",) if given == "prot" and shares else (given,)
    if not opposing:
        return ("perm",)
    if max(approach.lane_count("L") for approach in leg) > 1:
        return ("split",) if shares else ("prot",)
    lanes = min(len(_CROSS_PRODUCTS), max(1, oncoming[0].lane_count("T")))
    if left < _BUSY_LEFT and left * opposing <= _CROSS_PRODUCTS[lanes - 1]:
        return ("perm",)
    if shares:
        return ("perm", "split")
    return ("prot",) if lanes == len(_CROSS_PRODUCTS) else ("both",)


def _serve(
    approach: SignalApproach, mode: str, phase: int, arrow: int
) -> dict[str, MovementPhases]:
    left = MovementPhases(
        () if mode == "perm" else (arrow,), (phase,) if mode in ("perm", "both") else ()
    )
    served = {"L": left, "T": MovementPhases((phase,)), "R": MovementPhases((), (phase,))}
    return {turn: own for turn, own in served.items() if turn in "".join(approach.lanes)}
