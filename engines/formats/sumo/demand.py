"""Vehicles whose routes add up to every turning volume, whether or not the counts balance.

Each vehicle draws its next turn from those that an approach has left. Where a link delivers more
than its far end counts, the surplus ends on it. Where it delivers less, the rest starts on it.
"""

from __future__ import annotations

from collections.abc import Iterator
from random import Random
from typing import NamedTuple

from ...network.links import Leg
from .markup import element
from .roads import Roads

WARM_UP, HOUR = 900, 3600  # s
#: Seconds of headway that give about 1,900 veh/h per lane of green.
_HEADWAY = 1.3
#: The spread of drivers' speeds. With SUMO's own 0.1, a platoon keeps to its slowest drivers and
#: takes 2 s more than the manual's running time over 1,800 ft.
_SPEED_DEVIATION = 0.05
_SEED = 1


class _Turn(NamedTuple):
    leaves_by: Leg
    heavy: float  #: percent


class VehicleTrips:
    def __init__(self, roads: Roads) -> None:
        self.roads = roads
        self._chance = Random(_SEED)  # noqa: S311  # nosec
        self.vehicles = sorted([*self._period(0, WARM_UP), *self._period(WARM_UP, HOUR)])

    def elements(self) -> Iterator[str]:
        driver = {"tau": _HEADWAY, "speedDev": _SPEED_DEVIATION}
        yield element("vType", {"id": "car", **driver})
        yield element("vType", {"id": "truck", "vClass": "truck", "length": 12, **driver})
        routes = dict.fromkeys(edges for _, _, edges in self.vehicles)
        names = {edges: f"r{at}" for at, edges in enumerate(routes)}
        for edges, name in names.items():
            yield element("route", {"id": name, "edges": " ".join(edges)})
        for at, (time, kind, edges) in enumerate(self.vehicles):
            start = {"depart": time, "departLane": "best", "departSpeed": "max"}
            yield element("vehicle", {"id": at, "type": kind, "route": names[edges], **start})

    def _period(self, begin: int, seconds: int) -> Iterator[tuple[float, str, tuple[str, ...]]]:
        far_end = self.roads.plan.network.far_end
        waiting: dict[Leg, list[_Turn | None]] = {}
        sent = dict.fromkeys(self.roads.entries, 0)
        for leg in self.roads.entries:
            waiting[leg] = [*self._turns(leg, seconds / HOUR)]
            for turn in filter(None, waiting[leg]):
                if (far := far_end.get(turn.leaves_by)) in sent:
                    sent[far] += 1
        starts = []
        for leg, turns in waiting.items():
            starts += [leg] * (len(turns) - sent[leg])
            turns += [None] * (sent[leg] - len(turns))  # these end here
            self._chance.shuffle(turns)
        self._chance.shuffle(starts)
        # What is left after those circles among the blocks, and starts where it is found.
        circling = (leg for leg, turns in waiting.items() for _ in iter(turns.__len__, 0))
        for legs in (starts, circling):
            for leg in legs:
                if trip := self._trip(leg, waiting):
                    yield begin + seconds * self._chance.random(), *trip

    def _turns(self, leg: Leg, hours: float) -> Iterator[_Turn]:
        site = self.roads.plan.sites[leg.int_id]
        approach = site.legs[leg.approach]
        for turn, leaves_by in site.exits(approach).items():
            if approach.lanes_for(turn):
                own = _Turn(
                    Leg(leg.int_id, leaves_by.name), site.inputs.get("hv", leg.approach, turn)
                )
                yield from [own] * round(approach.volume(turn) * hours)

    def _trip(
        self, leg: Leg, waiting: dict[Leg, list[_Turn | None]]
    ) -> tuple[str, tuple[str, ...]] | None:
        """The kind of vehicle and its edges; None if it would pass no intersection."""
        roads, edges, first = self.roads, [self.roads.entries[leg].edges[0]], None
        while waiting.get(leg) and (turn := waiting[leg].pop()):
            first = first or turn
            edges += [*roads.entries[leg].edges[1:], *roads.across(leg, turn.leaves_by)]
            edges.append(roads.exit_edge(turn.leaves_by))
            if turn.leaves_by not in roads.plan.network.far_end:
                break
            leg = roads.plan.network.far_end[turn.leaves_by]
        if first is None:
            return None
        return "truck" if 100 * self._chance.random() < first.heavy else "car", tuple(edges)
