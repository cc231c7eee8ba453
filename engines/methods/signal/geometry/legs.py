"""The legs of the intersection: the lanes that leave by each, and the crosswalk over it."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from ....common.errors import InputError
from ....common.translation import tr
from ....model.exits import FOUR_PLACES, LegLayout
from ....model.lanes import turns_of
from ...inputs import Inputs
from ..flow_rates import SignalApproach
from ..timing.phasing import Phasing
from .paths import feeders


class Crosswalk(NamedTuple):
    pedestrians: float  #: per hour, both ways
    time: float | None  #: walk plus clearance; None without pedestrian signals
    phases: tuple[int, ...]  #: one for each stage; none if it is closed
    beside_traffic: bool  #: it runs with the parallel traffic, not in a phase named for it


class Legs:
    """Legs go by the place of the approach that arrives on them."""

    def __init__(
        self, inputs: Inputs, approaches: Sequence[SignalApproach], phasing: Phasing
    ) -> None:
        self._inputs = inputs
        self._phasing = phasing
        self.layout = inputs.intersection.layout or FOUR_PLACES
        count = len(self.layout.names)
        self.approaches, self._second_turns = approaches[:count], approaches[count:]
        #: For each leg, the movements that leave by it, as the approach's place and the turn.
        self.feeders = feeders(self.layout)
        lanes = tuple([approach.given.lanes for approach in self.approaches])
        self._most_entering = _most_entering(self.layout, lanes)
        self.crosswalks = [self._crosswalk(place) for place in range(count)]

    def carrier(self, place: int, turn: str) -> SignalApproach | None:
        """The approach, or the part of it, in whose lanes a turn is counted."""
        own = [each for each in self._second_turns if each.given.place == place]
        for approach in (self.approaches[place], *own):
            if turn in approach.members[turn[0]]:
                return approach
        return None

    def beside(self, place: int, steps: int) -> int:
        """The leg so many steps to an arriving driver's right."""
        ring = self.layout.ring
        return ring[(ring.index(place) + steps) % len(ring)]

    def exists(self, place: int) -> bool:
        named = self._inputs.intersection.layout is not None
        return bool(named or self.approaches[place].lanes or self._most_entering[place])

    def receiving(self, place: int) -> int:
        name = self.approaches[place].name
        return int(self._inputs.get("receive", name, default=self._most_entering[place]))

    def lanes_crossed(self, place: int) -> int:
        return len(self.approaches[place].lanes) + self.receiving(place)

    def length(self, place: int) -> float:
        """From curb to curb, ft."""
        name = self.approaches[place].name
        lanes = max(1, self.lanes_crossed(place)) * self._inputs.get("width", name, "T")
        return float(self._inputs.get("xw_len", name, default=lanes))

    def merge_side_by_side(
        self, approach: SignalApproach, turn: str, other: SignalApproach, other_turn: str
    ) -> bool:
        """Whether two movements enter one leg, and the user says that it has lanes for both."""
        intersection = self._inputs.intersection
        leg = intersection.exit_leg(approach.given, turn)
        return leg is intersection.exit_leg(other.given, other_turn) and self.receiving(
            leg.place
        ) >= approach.lane_count(turn[0]) + other.lane_count(other_turn[0])

    def _crosswalk(self, place: int) -> Crosswalk | None:
        """None where nothing is known of pedestrians."""
        get, name = self._inputs.get, self.approaches[place].name
        pedestrians, time, phases = get("peds", name), get("ped_t", name), get("ped_ph", name)
        if not (pedestrians or time or phases is not None) or not self.exists(place):
            return None
        if not time and self._inputs.is_set("walk", name):
            time = get("walk", name) + self.length(place) / get("walk_sp", name)
        if phases is None:
            return Crosswalk(pedestrians, time or None, self.parallel_phase(place), True)
        if len(phases) > 2:
            field = self.approaches[place].field("ped_ph")
            message = tr(
                "{field} names more than two phases. Name one phase for each stage of the "
                "crossing.",
                field=field,
            )
            raise InputError(message, field)
        return Crosswalk(pedestrians if phases else 0.0, time or None, phases, False)

    def parallel_phase(self, place: int) -> tuple[int, ...]:
        """That of the traffic which has the crosswalk on its right, or else on its left."""
        for side, entering in self.feeders[place]:
            beside = self._phasing[side] if entering != "T" else {}
            for turn in "TRL":
                if turn in beside:
                    return (beside[turn].own_phase("R"),)
        return ()


@lru_cache(maxsize=4096)
def _most_entering(layout: LegLayout, lanes: tuple[tuple[str, ...], ...]) -> list[int]:
    """For each leg, the lanes of the widest movement that leaves by it."""
    return [
        max((sum(turn in turns_of(lane) for lane in lanes[at]) for at, turn in own), default=0)
        for own in feeders(layout)
    ]
