"""Which movements cross or merge, and which approaches face each other."""

from __future__ import annotations

from functools import lru_cache
from itertools import combinations
from typing import NamedTuple

from ....model.exits import LegLayout
from ....model.legs import HEADINGS, angle_between, turned

#: Degrees between two approaches from which their drivers see each other as oncoming.
_ONCOMING = 135


class Conflict(NamedTuple):
    """Two movements, each as the place of its approach and its turn."""

    first: tuple[int, str]  #: the one that would yield
    second: tuple[int, str]
    merge: bool  #: they leave by one leg; otherwise they cross
    may_yield: bool  #: they may run together if one of them is only permitted


@lru_cache(maxsize=256)
def conflicts(legs: LegLayout) -> tuple[Conflict, ...]:
    """Two paths cross if their ends alternate around the intersection. U-turns are left out."""
    count = len(legs.ring)
    # Around the ring, each leg has its exit and then its entry.
    paths = {
        (place, turn): (2 * legs.ring.index(place) + 1, 2 * legs.ring.index(leg))
        for kind in "LRT"
        for place, exits in enumerate(legs.exits)
        for turn, leg in exits
        if turn[0] == kind
    }
    found = []
    for (first, (start, end)), (second, other) in combinations(paths.items(), 2):
        inside = [(at - start) % (2 * count) < (end - start) % (2 * count) for at in other]
        merge = end == other[1]
        if first[0] != second[0] and (merge or inside[0] != inside[1]):
            angle = angle_between(HEADINGS[legs.names[first[0]]], HEADINGS[legs.names[second[0]]])
            left_yields = first[1][0] == "L" and angle >= _ONCOMING
            right_yields = merge and "R" in first[1] + second[1]
            found.append(Conflict(first, second, merge, left_yields or right_yields))
    return tuple(sorted(found, key=lambda conflict: not conflict.may_yield))


@lru_cache(maxsize=256)
def opposites(legs: LegLayout) -> tuple[int | None, ...]:
    """For each place, that of the leg across from it; None where there is none."""
    places = {name: place for place, name in enumerate(legs.names)}
    return tuple(places.get(turned(name, 180)) for name in legs.names)


@lru_cache(maxsize=256)
def feeders(legs: LegLayout) -> tuple[tuple[tuple[int, str], ...], ...]:
    """For each leg, the movements that leave by it, without its own U-turn.

    Right turns come first, then left turns, and of each the squarest and then the sharpest.
    """

    def order(leg: int, place: int, turn: str) -> tuple[int, float, float]:
        angle = angle_between(HEADINGS[legs.names[leg]], HEADINGS[legs.names[place]])
        return "RLT".index(turn[0]), abs(angle - 90), angle

    return tuple(
        tuple(
            sorted(
                (
                    (place, turn)
                    for place, exits in enumerate(legs.exits)
                    for turn, exit_leg in exits
                    if exit_leg == leg != place
                ),
                key=lambda movement: order(leg, *movement),
            )
        )
        for leg in range(len(legs.names))
    )
