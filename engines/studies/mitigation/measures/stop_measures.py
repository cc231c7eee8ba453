"""Measures for the side street of a two-way stop: median storage, and turn restrictions.

A prohibited movement turns right, makes a U-turn at a new median opening, and comes back through
the intersection. The volumes beyond that opening do not change.
"""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial

from ....methods.inputs import Inputs
from ....model.intersection import Approach, Intersection
from ....model.revision import InputKey
from ..options import Step
from ..wording import median_storage, prohibited
from .design import Design
from .lane_measures import Measure

#: The most that is sent around by a U-turn, in veh/h; and the shortest link that has room, in ft.
MOST_REROUTED, SHORTEST_LINK = 200, 600
#: What each prohibited movement does when it comes back.
_RETURNS_AS = {"L": "T", "T": "R"}


def restrictable_approaches(
    intersection: Intersection, peaks: Sequence[Mapping[str, float]], links: Mapping[str, float]
) -> set[str]:
    """Those whose traffic can go around. ``peaks`` are the volumes that would need the U-turn."""
    found = set()
    for approach in intersection.entries:
        most = max(sum(own.get(approach.label(turn), 0.0) for turn in _RETURNS_AS) for own in peaks)
        back = intersection.from_right(approach)
        has_room = links.get(back.name, SHORTEST_LINK) >= SHORTEST_LINK
        wide = len(back.lanes_for("T")) > 1  # a car cannot turn back into a single lane
        if not most or (most <= MOST_REROUTED and has_room and wide):
            found.add(approach.name)
    return found


def stop_measures(inputs: Inputs, restrictable: Collection[str]) -> Iterator[Measure]:
    """Offer them after the lane measures, with which a restriction does not go."""
    intersection = inputs.intersection
    if inputs.procedure.key != "twsc":
        return
    for approach in intersection.entries:
        crossing = approach.left + approach.through
        street = intersection.from_left(approach), intersection.from_right(approach)
        if not crossing or not all(a.name in intersection.major and a.lanes for a in street):
            continue
        slot, legs = (approach.name, "median"), tuple(each.name for each in street)
        for vehicles in (1.0, 2.0):
            if vehicles > inputs.get("median", approach.name):
                yield Measure(slot, partial(_store_in_median, approach, legs, vehicles))
        back = street[1]
        can_return = all(
            back.lanes_for(turn) for own, turn in _RETURNS_AS.items() if approach.volume(own)
        )
        can_turn = approach.lanes_for("R") and not approach.u_turn
        if can_turn and can_return and approach.name in restrictable:
            yield Measure((approach.name, "restriction"), partial(_restrict, approach))


def rerouted(intersection: Intersection, places: Collection[int]) -> Intersection:
    """With the traffic of some approaches' left turns and through movements sent around."""
    approaches = list(intersection.approaches)
    for place in places:
        own = approaches[place]
        back = approaches[intersection.from_right(own).place]
        approaches[place] = own._replace(left=0.0, through=0.0, right=own.total)
        approaches[back.place] = back._replace(
            through=back.through + own.left, right=back.right + own.through
        )
    return replace(intersection, approaches=tuple(approaches))


def rerouted_volumes(
    intersection: Intersection, places: Collection[int], volumes: Mapping[str, float]
) -> dict[str, float]:
    """The same for volumes by movement. Only those that change are given."""
    after = dict(volumes)
    for approach in (intersection.approaches[place] for place in places):
        back = intersection.from_right(approach)
        for own, turn in _RETURNS_AS.items():
            volume, after[approach.label(own)] = volumes.get(approach.label(own), 0.0), 0.0
            for name in (approach.label("R"), back.label(turn)) if volume else ():
                after[name] = round(after.get(name, 0.0) + volume, 6)
    return {name: volume for name, volume in after.items() if volume != volumes.get(name, 0.0)}


def _store_in_median(
    approach: Approach, legs: tuple[str, ...], vehicles: float, design: Design
) -> Design:
    step = Step("median", median_storage(approach, vehicles), legs, units=vehicles)
    return design.after(step, {InputKey("median", approach.name): vehicles})


def _restrict(approach: Approach, design: Design) -> Design | None:
    in_median = InputKey("median", approach.name) in design.changes
    if in_median or design.lanes[approach.place] != approach.lanes:
        return None
    step = Step("restriction", prohibited(approach, [t for t in "LT" if approach.lanes_for(t)]))
    design = design._replace(restricted=(*design.restricted, approach.place))
    return design.with_lanes(approach.place, ("R",)).after(step)
