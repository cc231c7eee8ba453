"""Which legs face each other, and what their approaches are called."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import combinations, product

from ....engines.model.exits import MAX_LEGS, lay_out_legs
from ....engines.model.legs import HEADINGS, angle_between
from ..graph.legs import RoadLeg
from ..graph.network import angle, turn
from ..tags import MAIN_ROAD

# In degrees of misfit. People say northbound until a road is very nearly diagonal.
_DIAGONAL = 30
_UNLIKE_ITS_OPPOSITE = 25
_SAME_STREET = 25
_FARTHEST_NAME = 90
_GENTLE_BEND = 120  # degrees between the legs of a main road whose traffic still goes through
_NEVER = 1000
_THROUGH = 30  # degrees off straight on, where there are more than four legs


def main_road(legs: Sequence[RoadLeg]) -> tuple[int, int] | None:
    """The two legs of a main road that outranks the others, whichever way it runs."""
    first, second, third, *_ = sorted(range(len(legs)), key=lambda at: -(legs[at].rank or 0))
    lower, other = legs[second].rank or 0, legs[third].rank or 0
    is_one_road = other < MAIN_ROAD or legs[first].street == legs[second].street
    is_at_grade = not (legs[first].freeway or legs[second].freeway)
    return (
        (first, second)
        if lower >= MAIN_ROAD and lower > other and is_one_road and is_at_grade
        else None
    )


def facing(legs: Sequence[RoadLeg]) -> list[tuple[int, int]]:
    """The pairs of legs between which traffic goes straight on."""
    if len(legs) == 4:
        return [(0, 2), (1, 3)]
    main = main_road(legs)
    if main and angle(*(legs[at].outward for at in main)) >= _GENTLE_BEND:
        return [(min(main), max(main))]

    def straightness(pair: tuple[int, int]) -> float:
        first, second = (legs[at] for at in pair)
        same = bool(first.street) and first.street == second.street
        return angle(first.outward, second.outward) + _SAME_STREET * same

    return [max(combinations(range(len(legs)), 2), key=straightness)]


def turns_from(legs: Sequence[RoadLeg], names: Sequence[str], origin: int) -> dict[int, str]:
    """The turn to each other leg. The legs are in clockwise order."""
    others = [at for at in range(len(legs)) if at != origin]
    if len(legs) <= 4:
        pairs, left = facing(legs), (origin + 1) % len(legs)
        return {
            to: "T" if tuple(sorted((origin, to))) in pairs else "L" if to == left else "R"
            for to in others
        }
    bends = {to: turn(-legs[origin].outward, legs[to].outward) for to in others}
    if len(legs) > MAX_LEGS:
        return {
            to: "T" if abs(bend) <= _THROUGH else "L" if bend > 0 else "R"
            for to, bend in bends.items()
        }
    # The model names these turns from the names of the legs, and from whether a lane goes through.
    ahead = [
        to for to in others if angle_between(HEADINGS[names[to]], HEADINGS[names[origin]]) > 90
    ]
    goes_on = len(ahead) == 1 and legs[ahead[0]].leaves and abs(bends[ahead[0]]) <= _THROUGH
    layout = lay_out_legs(
        tuple((name, ("T",) if goes_on and name == names[origin] else ()) for name in names)
    )
    exits = layout.exits[layout.names.index(names[origin])]
    return {names.index(layout.names[to]): name for name, to in exits if name != "U"}


def approach_names(legs: Sequence[RoadLeg]) -> list[str]:
    """A different name for each of up to eight legs, in the same order around the intersection."""
    if len(legs) > 4:
        compass = sorted(HEADINGS, key=HEADINGS.__getitem__)
        options = [
            [*chosen[at:], *chosen[:at]]
            for chosen in combinations(compass, len(legs))
            for at in range(len(legs))
        ]
        return min(options, key=lambda names: sum(map(_misfit, legs, names)))
    pairs = facing(legs)
    near = [
        [name for name in HEADINGS if angle_between(HEADINGS[name], leg.bearing) <= _FARTHEST_NAME]
        for leg in legs
    ]
    # Engines tell from the names alone where a leg without traffic lies.
    square = not all(leg.arrives for leg in legs) or sum(leg.leaves for leg in legs) < 2
    unlike = _NEVER if square or len(legs) == 3 else _UNLIKE_ITS_OPPOSITE

    def cost(names: Sequence[str]) -> float:
        bent = sum(angle_between(HEADINGS[names[a]], HEADINGS[names[b]]) < 180 for a, b in pairs)
        if square:
            bent += len({HEADINGS[name] % 90 for name in names}) - 1
        return sum(map(_misfit, legs, names)) + unlike * bent

    nearest = [min(names, key=lambda name: _misfit(leg, name)) for leg, names in zip(legs, near)]
    if _in_order(nearest) and cost(nearest) == sum(map(_misfit, legs, nearest)):
        return nearest
    ordered = [names for names in product(*near) if _in_order(names)]
    best = min(ordered, key=cost)
    return list(best)


def _misfit(leg: RoadLeg, name: str) -> float:
    return angle_between(HEADINGS[name], leg.bearing) + _DIAGONAL * bool(HEADINGS[name] % 90)


def _in_order(names: Sequence[str]) -> bool:
    steps = [(HEADINGS[name] - HEADINGS[names[at - 1]]) % 360 for at, name in enumerate(names)]
    return all(steps) and sum(steps) == 360
