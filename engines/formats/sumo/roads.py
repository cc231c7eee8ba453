"""SUMO's nodes, edges and connections. Its lane 0 is at the curb, and its unit is the meter."""

from __future__ import annotations

import cmath
import re
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from ...common.units import KILOMETERS_PER_MILE, METERS_PER_FOOT
from ...model.intersection import Approach, Control
from ...network.links import Leg
from ..exported.controls import major_approaches
from ..exported.streets import Site, StreetPlan, pieces
from .markup import element
from .speeds import free_flow_speeds

# Feet.
_SHORTEST_GATE = 1000.0  # room for the queue, so that traffic can enter
_INTERSECTION_DEPTH, _SHORTEST_EDGE = 50.0, 80.0
_CORNER, _LANE, _TAPER = 13.0, 10.5, 26.0  # as netconvert builds them
_CIRCLE_RADIUS, _PER_CIRCLE_LANE = 45.0, 15.0
_CIRCLE_SPEED = 20.0  # mi/h
_MINOR, _MAJOR, _CIRCULATING = 1, 2, 3
#: The share by which a link's length on the map may differ from the one that is given.
_SAME_LENGTH = 0.02


class Connection(NamedTuple):
    approach: Approach
    turn: str
    ends: dict[str, object]  #: as SUMO's attributes


class _Entry(NamedTuple):
    """The edges on which a leg's traffic arrives: the street, and perhaps its part with bays."""

    edges: list[str]
    lanes: list[int]  #: those of the approach, from the curb, that run the street's whole length


class Roads:
    def __init__(self, plan: StreetPlan, timed: Sequence[str]) -> None:
        """``timed`` are the signals that have a plan."""
        self.plan = plan
        self.names = {
            key: key if re.fullmatch(r"[A-Za-z0-9]+", key) else f"node-{at}"
            for at, key in enumerate(plan.sites, 1)
        }
        self.nodes: list[str] = []
        self.edges: list[str] = []
        self.roundabouts: list[str] = []
        self.bay_connections: list[dict[str, object]] = []
        #: The edges that leave the network, where nothing may turn back.
        self.dead_ends: list[str] = []
        self.entries: dict[Leg, _Entry] = {}
        self._speeds = free_flow_speeds(plan)
        self._rings: dict[str, list[str]] = {}
        self._joints: dict[Leg, tuple[str, complex]] = {}
        for int_id, site in plan.sites.items():
            if site.control is Control.ROUNDABOUT:
                self._add_roundabout(int_id, site)
            else:
                name, at = self.names[int_id], plan.positions[int_id]
                self._add_node(name, at, _node_type(site, int_id in timed))
                self._joints |= {Leg(int_id, leg): (name, at) for leg in site.legs}
        for leg in list(self._joints):
            self._add_leg(leg)

    def exit_edge(self, leg: Leg) -> str:
        """The first edge of the traffic that leaves by a leg."""
        far = self.plan.network.far_end.get(leg)
        return self.entries[far].edges[0] if far in self.entries else f"{self._name(leg)}_out"

    def across(self, entry: Leg, leaves_by: Leg) -> list[str]:
        """The edges within an intersection: those of a roundabout's ring."""
        ring = self._rings.get(entry.int_id)
        if not ring:
            return []
        first = ring.index(entry.approach)
        steps = (ring.index(leaves_by.approach) - first) % len(ring) or len(ring)
        passed = (ring[(first + step) % len(ring)] for step in range(steps))
        return [f"{self._name(Leg(entry.int_id, name))}_ring" for name in passed]

    def connections(self, int_id: str) -> Iterator[Connection]:
        """SUMO works out those of a roundabout."""
        site = self.plan.sites[int_id]
        for name, approach in () if int_id in self._rings else site.legs.items():
            for turn, leaves_by in site.exits(approach).items():
                own = sorted(len(approach.lanes) - 1 - at for at in approach.lanes_for(turn))
                leg = Leg(int_id, leaves_by.name)
                for lane, target in zip(own, self._target_lanes(leg, turn, len(own))):
                    ends = {
                        "from": self.entries[Leg(int_id, name)].edges[-1],
                        "to": self.exit_edge(leg),
                    }
                    yield Connection(approach, turn, {**ends, "fromLane": lane, "toLane": target})

    def _target_lanes(self, leg: Leg, turn: str, count: int) -> list[int]:
        """Turns take the nearest lanes, and through traffic avoids a lane that must turn right."""
        far = self.plan.network.far_end.get(leg)
        width, first = self.plan.sites[leg.int_id].receiving_lanes(leg.approach), 0
        if far in self.entries:
            lanes = self.plan.sites[far.int_id].legs[far.approach].lanes[::-1]
            width = len(self.entries[far].lanes)
            first = sum(lanes[at][0] == "R" for at in self.entries[far].lanes) * (turn == "T")
        spare = max(0, width - count)
        first = spare if turn[0] in "UL" else min(first, spare)
        return [min(first + at, width - 1) for at in range(count)]

    def _name(self, leg: Leg) -> str:
        return f"{self.names[leg.int_id]}_{leg.approach}"

    def _line(self, leg: Leg) -> list[complex]:
        street = self.plan.street(leg)
        if leg in self.plan.network.far_end:
            return street.points
        start, end = street.points
        return [end + (start - end) * max(1.0, _SHORTEST_GATE / street.length), end]

    def _add_leg(self, leg: Leg) -> None:
        site, far, line = (
            self.plan.sites[leg.int_id],
            self.plan.network.far_end.get(leg),
            self._line(leg),
        )
        name, (joint, at) = self._name(leg), self._joints[leg]
        origin, start = self._joints[far] if far else (f"{name}_end", line[0])
        line = [start, *line[1:-1], at]
        leaving = site.receiving_lanes(leg.approach)
        if far and self.plan.sites[far.int_id].legs[far.approach].lanes:
            leaving = 0  # the neighbor's approach is that edge
        if far is None and (leaving or site.legs[leg.approach].lanes):
            self._add_node(origin, start, "priority")
        if leaving:
            self._add_edge(f"{name}_out", joint, origin, line[::-1], leaving, leg)
            self.dead_ends.append(f"{name}_out")
        if site.legs[leg.approach].lanes:
            self._add_entry(leg, origin, joint, line)

    def _add_entry(self, leg: Leg, origin: str, joint: str, line: list[complex]) -> None:
        site, name = self.plan.sites[leg.int_id], self._name(leg)
        approach, drawn = site.legs[leg.approach], sum(pieces(line))
        given = self._length_off_the_map(leg)
        length, bays, count = given or drawn, _bays(site, approach), len(approach.lanes)
        depth = min(max(bays.values(), default=0.0) + _INTERSECTION_DEPTH, length - _SHORTEST_EDGE)
        if not bays or depth < _SHORTEST_EDGE:
            self._add_edge(name, origin, joint, line, count, leg, given)
            self.entries[leg] = _Entry([name], list(range(count)))
            return
        whole = [lane for lane in range(count) if count - 1 - lane not in bays]
        before, after = _cut(line, drawn * (1 - depth / length))
        self._add_node(f"{name}_bay", after[0], "priority")
        stored = given and depth - _INTERSECTION_DEPTH
        rest = given and given - depth + _INTERSECTION_DEPTH - _TAPER
        self._add_edge(f"{name}_street", origin, f"{name}_bay", before, len(whole), leg, rest)
        self._add_edge(name, f"{name}_bay", joint, after, count, leg, stored)
        self.entries[leg] = _Entry([f"{name}_street", name], whole)
        for lane in range(count):
            nearest = min((abs(other - lane), at) for at, other in enumerate(whole))[1]
            ends = {"from": f"{name}_street", "to": name, "fromLane": nearest, "toLane": lane}
            self.bay_connections.append(ends)

    def _length_off_the_map(self, leg: Leg) -> float | None:
        """Between the two intersections' edges, if the map does not show the given length."""
        far, street = self.plan.network.far_end.get(leg), self.plan.street(leg)
        if far is None or abs(sum(pieces(street.points)) / street.length - 1) <= _SAME_LENGTH:
            return None
        return max(_TAPER, street.length - self._reach(leg) - self._reach(far))

    def _reach(self, leg: Leg) -> float:
        """From the center of an intersection to where a leg begins."""
        site = self.plan.sites[leg.int_id]
        if leg.int_id in self._rings:
            return abs(self._joints[leg][1] - self.plan.positions[leg.int_id])
        own = site.legs[leg.approach]
        street = own, site.exits(own).get("T")
        widths = (len(each.lanes) for each in site.legs.values() if each not in street)
        return _CORNER + _LANE * max(widths, default=0)

    def _add_roundabout(self, int_id: str, site: Site) -> None:
        center, get = self.plan.positions[int_id], site.inputs.get
        lanes = int(max(get("circ", leg) or 0 for leg in site.legs))
        lanes = lanes or min(2, max(len(each.lanes) for each in site.legs.values()))
        radius = _CIRCLE_RADIUS + _PER_CIRCLE_LANE * lanes
        way = -1 if site.inputs.intersection.mirrored else 1
        angles = {leg: cmath.phase(self._line(Leg(int_id, leg))[-2] - center) for leg in site.legs}
        ring = self._rings[int_id] = sorted(site.legs, key=lambda leg: way * angles[leg])
        names = [self._name(Leg(int_id, leg)) for leg in ring]
        for at, (leg, name) in enumerate(zip(ring, names)):
            ahead = (at + 1) % len(ring)
            sweep = way * (way * (angles[ring[ahead]] - angles[leg]) % cmath.tau)
            arc = [center + cmath.rect(radius, angles[leg] + sweep * step / 8) for step in range(9)]
            self._joints[Leg(int_id, leg)] = f"{name}_joint", arc[0]
            self._add_node(f"{name}_joint", arc[0], "priority")
            ends = {"id": f"{name}_ring", "from": f"{name}_joint", "to": f"{names[ahead]}_joint"}
            self.edges.append(_edge(ends, arc, lanes, _CIRCLE_SPEED, _CIRCULATING))
        members = {
            "nodes": " ".join(f"{name}_joint" for name in names),
            "edges": " ".join(f"{name}_ring" for name in names),
        }
        self.roundabouts.append(element("roundabout", members))

    def _add_node(self, name: str, at: complex, kind: str) -> None:
        at *= METERS_PER_FOOT
        self.nodes.append(element("node", {"id": name, "x": at.real, "y": at.imag, "type": kind}))

    def _add_edge(
        self,
        name: str,
        start: str,
        end: str,
        line: list[complex],
        lanes: int,
        leg: Leg,
        length: float | None = None,
    ) -> None:
        """With no ``length``, it is as long as it is drawn."""
        site = self.plan.sites[leg.int_id]
        stops = site.control is Control.TWSC and leg.approach not in major_approaches(site)
        street, measured, limit = (
            site.inputs.get(what, leg.approach) for what in ("street", "ffs", "speed")
        )
        given = {"id": name, "from": start, "to": end, "name": street}
        given["length"] = length and length * METERS_PER_FOOT
        speed = self._speeds.get(leg) or measured or limit
        self.edges.append(_edge(given, line, lanes, speed, _MINOR if stops else _MAJOR))


def _edge(
    given: Mapping[str, object], line: list[complex], lanes: int, speed: float, rank: int
) -> str:
    points = (at * METERS_PER_FOOT for at in line)
    details = {
        "numLanes": lanes,
        "speed": speed * KILOMETERS_PER_MILE / 3.6,
        "priority": rank,
        "shape": " ".join(f"{at.real:.2f},{at.imag:.2f}" for at in points) if line[2:] else None,
    }
    return element("edge", {**given, **details})


def _node_type(site: Site, timed: bool) -> str:
    if timed:
        return "traffic_light"
    major = major_approaches(site) if site.control is Control.TWSC else ()
    if not major:
        return "allway_stop"
    minor = (name for name, each in site.legs.items() if each.lanes and name not in major)
    return (
        "priority_stop" if any(site.inputs.get("sign", n) == "stop" for n in minor) else "priority"
    )


def _bays(site: Site, approach: Approach) -> dict[int, float]:
    """The length of each lane that is a turn bay, by its place from the center line."""
    bays = {}
    for turn in ("U", "L2", "L", "R", "R2"):
        own = site.inputs.at(approach.name, turn)
        lanes = [at for at in approach.lanes_for(turn) if "T" not in approach.lanes[at]]
        if own["bay"]:
            outermost = lanes[::-1] if turn[0] == "R" else lanes
            bays.update(dict.fromkeys(outermost[: int(own["bay_n"] or len(lanes))], own["bay"]))
    if len(bays) == len(approach.lanes) and bays:  # one lane must come from somewhere
        del bays[max(bays, key=bays.__getitem__)]
    return bays


def _cut(line: list[complex], distance: float) -> tuple[list[complex], list[complex]]:
    """The two parts of a line, divided at a distance from its start."""
    for at, length in enumerate(pieces(line)):
        if distance < length:
            point = line[at] + (line[at + 1] - line[at]) * distance / length
            return [*line[: at + 1], point], [point, *line[at + 1 :]]
        distance -= length
    return line, line[-1:]
