"""What a proposal does beyond its intersection: at a U-turn opening, and to the neighbors."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import NamedTuple

from ...common.translation import tr
from ...common.values import printed
from ...methods.inputs import Inputs
from ...methods.registry import analyze_intersection
from ...methods.result import Result
from ...model.intersection import Approach
from ...model.legs import leg_label
from ...model.parameters import PARAMETERS, Scope
from ...model.settings import Settings
from ..control_conversion import count
from ..criteria import CriterionCheck, is_tolerated, length_text, shortfalls, tolerated_figure
from ..warrants.turn_lane_limits import unsignalized_storage, whole_vehicles


class UTurnOpening(NamedTuple):
    """The median opening at which a side street's prohibited traffic turns back, in one peak."""

    leg: str  #: on which it lies
    volume: float  #: veh/h
    result: Result

    @property
    def text(self) -> str:
        metric = bool(self.result.inputs and self.result.inputs.intersection.metric)
        queue = max(lane.queue_length or 0.0 for lane in self.result.lanes)
        storage = max(unsignalized_storage(self.volume), whole_vehicles(queue))
        return tr(
            "Up to {volume} veh/h turn right and come back by a U-turn at a new median opening on "
            "the {leg}. It works at LOS {los} ({delay} s/veh) and needs {storage} of storage. That "
            "delay and the extra travel are not in the intersection's result.",
            volume=printed(self.volume, 0),
            leg=leg_label(self.leg),
            los=self.result.los,
            delay=printed(self.result.measure or 0.0, 1),
            storage=length_text(storage, metric),
        )

    def objections(self, criteria: Settings) -> Iterator[str]:
        place = tr("The U-turn opening on the {leg}", leg=leg_label(self.leg))
        if self.result.los is None:
            yield f"{place}: {self.result.note}"
        yield from (f"{place}: {check.text}" for check in shortfalls(self.result, criteria)[:1])


def u_turn_opening(after: Inputs, place: int, volume: float) -> UTurnOpening:
    """It is a two-way stop with no side street and a lane for the U-turns.

    ``after`` has the rerouted volumes, and ``place`` is that of the side street. Traffic arrives
    at random, with the peak hour factor and heavy vehicles of the stream that the U-turns join.
    """
    intersection = after.intersection
    side = intersection.approaches[place]
    away, back = intersection.from_left(side), intersection.from_right(side)
    leaving = away.through + side.right + intersection.opposite(side).left + back.u_turn
    lanes = ("T",) * count(back.lanes, "T")
    approaches = [
        Approach(each.name, each.place, mirrored=each.mirrored) for each in intersection.approaches
    ]
    approaches[away.place] = approaches[away.place]._replace(
        lanes=("U", *lanes), u_turn=volume, through=max(0.0, leaving - volume)
    )
    approaches[back.place] = approaches[back.place]._replace(
        lanes=lanes, through=max(0.0, back.total - volume)
    )
    given: dict[str, Mapping[str, object]] = {
        name: values
        for name, values in intersection.given.items()
        if PARAMETERS[name].scope is Scope.INTERSECTION
    }
    given.update({name: {"": after.get(name, back.name, "T")} for name in ("phf", "hv")})
    given["nose"] = {"": after.get("nose", back.name)}
    opening = replace(intersection, approaches=tuple(approaches), given=given, computed={})
    result = analyze_intersection(opening, after.method, after.settings)
    return UTurnOpening(back.name, volume, result)


def harms(before: Result, after: Result, criteria: Settings) -> list[CriterionCheck]:
    """The criteria that a neighbor newly fails, or fails by significantly more than it did."""
    failed, found = shortfalls(before, criteria), []
    for check in shortfalls(after, criteria):
        if any(other.covers(check) and check.figure <= other.figure for other in failed):
            continue
        most = tolerated_figure(check, failed, after, criteria)
        if most is None or not is_tolerated(check, most, failed):
            found.append(check)
    return found
