"""The legs of an intersection: the roads that leave it, with the roadways of each paired up."""

from __future__ import annotations

import cmath
import math
from collections.abc import Sequence
from itertools import combinations
from typing import NamedTuple

from ..tags import Lanes
from .clusters import NodeCluster
from .network import RoadLink, RoadNetwork, angle, mean, unit

# Meters.
_REACH = 35.0  # over which a leg's bearing is taken
_LONGEST_INSIDE = 90.0  # of a link between two nodes of one intersection that is no leg
# Degrees between two links of one leg, at most.
_ANY_PAIR = 18
_IN_AND_OUT = 40
_IN_AND_OUT_OF_ONE_STREET = 70


class RoadLeg(NamedTuple):
    outward: complex  #: unit vector away from the intersection
    street: str = ""
    arrives: bool = True
    leaves: bool = True
    lanes: Lanes = Lanes()  #: of the traffic that arrives
    rank: int | None = None
    freeway: bool = False
    selected: bool = False

    @property
    def bearing(self) -> float:
        """Direction of travel on arrival, clockwise from north."""
        return (270 - math.degrees(cmath.phase(self.outward))) % 360


def legs_of(site: NodeCluster, network: RoadNetwork) -> list[RoadLeg]:
    """In clockwise order."""
    inside = dict.fromkeys(site.nodes + site.tapers)
    links = [
        link
        for node in inside
        if network.degree(node) > 2
        for link in network.branches(node)
        if link.end not in inside or _is_loop(link)
    ]
    groups = {link: [link] for link in links}
    outward = {link: _outward(link, site) for link in links}
    pairs = [(angle(outward[a], outward[b]), a, b) for a, b in combinations(links, 2)]
    for between, first, second in sorted(pairs, key=lambda pair: pair[0]):
        one, other = groups[first], groups[second]
        if one is not other and between <= _widest(one, other, site):
            one += other
            groups.update(dict.fromkeys(other, one))
    distinct = {id(group): group for group in groups.values()}.values()
    legs = [_leg(group, unit(mean(outward[link] for link in group))) for group in distinct]
    return sorted(legs, key=lambda leg: leg.bearing)


def _is_loop(link: RoadLink) -> bool:
    """Whether a link that comes back to its intersection is a street, and not a part of it."""
    long = link.length > max(_LONGEST_INSIDE, 2 * abs(link.end - link.start))
    return long and not link.road.junction


def _outward(link: RoadLink, site: NodeCluster) -> complex:
    """Entries and exits of a roundabout or interchange curve, so those are seen from its center."""
    return unit(link.point_at(_REACH) - (site.center if site.kind else link.start))


def _widest(one: Sequence[RoadLink], other: Sequence[RoadLink], site: NodeCluster) -> float:
    first, second = one[0], other[0]
    if len(one) + len(other) > 2:
        return _ANY_PAIR
    if first.end == second.end and max(first.length, second.length) <= _LONGEST_INSIDE:
        return 90 if first.flow * second.flow < 0 else _IN_AND_OUT  # around a splitter island
    if first.flow * second.flow < 0:
        same = site.kind == "spui" or (first.name and first.name == second.name)
        return _IN_AND_OUT_OF_ONE_STREET if same else _IN_AND_OUT
    return _ANY_PAIR


def _leg(links: Sequence[RoadLink], outward: complex) -> RoadLeg:
    links = sorted(links, key=lambda link: (link.flow > 0, link.road.link, -(link.road.rank or 0)))
    main = links[0]
    return RoadLeg(
        outward,
        next((link.name for link in links if link.name), ""),
        main.flow <= 0,
        any(link.flow >= 0 for link in links),
        main.edges[0].arriving,
        main.road.rank,
        all(link.road.freeway for link in links),
        any(link.road.selected for link in links),
    )
