"""The turn bays that a plan needs for its queues. Storage changes no delay, so it is sized last."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ....methods.result import LaneResult, Result
from ....model.intersection import Intersection
from ....model.revision import InputKey, Revision
from ...criteria import CriterionCheck
from ...warrants.turn_lane_limits import VEHICLE_LENGTH, whole_vehicles
from ..options import FinderOptions, Step
from ..wording import bay_storage

#: Feet. A longer queue calls for more capacity, not for a longer bay.
LONGEST_BAY = 500.0
_TAPER = 100.0  # ft of the link that a bay cannot use


class Bays(NamedTuple):
    steps: tuple[Step, ...]
    changes: Revision


NO_BAYS = Bays((), {})


class BaySizer:
    def __init__(
        self, today: Intersection, links: Mapping[str, float], options: FinderOptions
    ) -> None:
        """``links`` are the lengths of those that arrive, by approach."""
        self._today = {approach.name: approach.lanes for approach in today.approaches}
        self._metric, self._links, self._options = today.metric, links, options

    def can_cure(self, check: CriterionCheck) -> bool:
        lane = check.lane
        if check.kind != "queue" or lane is None or not _turn_of(lane):
            return False
        room = min(LONGEST_BAY, self._links.get(lane.approach.name, 1e6) - _TAPER)
        step = Step("bay", "", (lane.approach.name,))
        return whole_vehicles(check.figure) <= room and self._options.allow([step])

    def size(self, overflows: Sequence[CriterionCheck], results: Sequence[Result]) -> Bays:
        """Lengthen the bays that overflow, and size the new ones, for the worst of the peaks."""
        short = {(c.lane.approach.name, _turn_of(c.lane)) for c in overflows if c.lane}
        longest: dict[tuple[str, str], LaneResult] = {}
        for lane in (lane for result in results for lane in result.lanes):
            key = lane.approach.name, _turn_of(lane)
            if key[1] and lane.queue_length and (key in short or self._is_new(lane)):
                other = longest.get(key, lane)
                longest[key] = max(lane, other, key=lambda each: each.queue_length or 0.0)
        steps, changes = [], {}
        for (name, turn), lane in longest.items():
            length = max(2 * VEHICLE_LENGTH, whole_vehicles(round(lane.queue_length or 0.0)))
            text = bay_storage(lane.approach, turn, lane.storage, length, self._metric)
            steps.append(Step("bay", text, (name,), units=float((name, turn) in short)))
            changes[InputKey("bay", name, turn)] = length
        return Bays(tuple(steps), changes)

    def _is_new(self, lane: LaneResult) -> bool:
        if lane.storage is not None or not self._options.allow([Step("bay", "")]):
            return False
        today = {code.lstrip("U") for code in self._today[lane.approach.name]}
        return _turn_of(lane) not in today and len(lane.approach.lanes) > 1


def _turn_of(lane: LaneResult) -> str:
    """Empty for a lane that is not for one turn alone."""
    turns = lane.turns.lstrip("U")
    return turns if turns in ("L", "R") else ""
