"""Vehicles whose routes add up to every turning volume, whether or not the counts balance.

Each vehicle draws its next turn from those that an approach has left. Where a link delivers more
than its far end counts, the surplus ends on it. Where it delivers less, the rest starts on it.
"""

from __future__ import annotations

from collections.abc import Iterator
from random import Random
from typing import NamedTuple

from ...model.intersection import Control
from ...network.links import Leg
from ..exported.controls import major_approaches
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
    edges: tuple[str, ...]  #: across the intersection, up to the first of the next approach
    reaches: Leg | None  #: None where it leaves the network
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
        waiting: dict[Leg, list[_Turn | None]] = {}
        sent = dict.fromkeys(self.roads.entries, 0)
        for leg in self.roads.entries:
            waiting[leg] = [*self._turns(leg, seconds / HOUR)]
            for turn in filter(None, waiting[leg]):
                if turn.reaches in sent:
                    sent[turn.reaches] += 1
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
                way = self._way(leg, Leg(leg.int_id, leaves_by.name))
                own = _Turn(*way, site.inputs.get("hv", leg.approach, turn))
                yield from [own] * round(approach.volume(turn) * hours)

    def _way(self, leg: Leg, leaves_by: Leg) -> tuple[tuple[str, ...], Leg | None]:
        """Traffic passes a two-way stop that was not counted, as it does in the analysis."""
        roads, plan = self.roads, self.roads.plan
        edges = (
            *roads.entries[leg].edges[1:],
            *roads.across(leg, leaves_by),
            roads.exit_edge(leaves_by),
        )
        far = plan.network.far_end.get(leaves_by)
        if far in roads.entries:
            site = plan.sites[far.int_id]
            approach = site.legs[far.approach]
            onward = site.exits(approach).get("T") if approach.lanes_for("T") else None
            uncounted = site.control is Control.TWSC and not site.inputs.intersection.total
            if uncounted and onward and far.approach in major_approaches(site):
                more, far = self._way(far, Leg(far.int_id, onward.name))
                edges += more
        return edges, far

    def _trip(
        self, leg: Leg, waiting: dict[Leg, list[_Turn | None]]
    ) -> tuple[str, tuple[str, ...]] | None:
        """The kind of vehicle and its edges; None if it would pass no intersection."""
        edges, first = [self.roads.entries[leg].edges[0]], None
        while waiting.get(leg) and (turn := waiting[leg].pop()):
            first = first or turn
            edges += turn.edges
            if turn.reaches is None:
                break
            leg = turn.reaches
        if first is None:
            return None
        return "truck" if 100 * self._chance.random() < first.heavy else "car", tuple(edges)
