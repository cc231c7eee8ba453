"""Gathering the nodes that drivers see as one intersection."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from .network import DisjointSets, RoadLink, RoadNetwork, angle, mean
from .slips import Slip, median_turns, remove_slips

# Meters.
MEDIAN = 45.0  #: between the roadways of a divided road, at most
_TOUCHING = 12.0
_UNNAMED_MEDIAN = 30.0  # where only their shape says that two lines are one road
_WIDEST_RING = 80.0
_SPUI_RADIUS = 120.0
_WIDEST_SITE = 1.6  # medians; else a row of close side streets would become one intersection

_ROUNDNESS = 0.9  # area over that of a circle of the same perimeter; a square has 0.79
_ACROSS = (35, 145)  # degrees off a link, for a branch that crosses it
_PARALLEL = 40
_FORK = 75


@dataclass(eq=False)
class NodeCluster:
    nodes: list[complex]
    kind: str = ""  #: "roundabout" or "spui"
    drawn_only: bool = False  #: the kind was told from its shape
    #: The direction of the street that runs through, where its side streets are offset.
    spine: complex = 0j
    slips: list[Slip] = field(default_factory=list)
    tapers: list[complex] = field(default_factory=list)  #: where its median turn lanes begin
    middle: complex | None = None

    def absorb(self, other: NodeCluster) -> None:
        self.nodes += other.nodes
        self.slips += other.slips
        self.tapers += other.tapers

    @property
    def center(self) -> complex:
        return mean(self.nodes) if self.middle is None else self.middle


def find_sites(network: RoadNetwork, median: float = MEDIAN) -> list[NodeCluster]:
    """The candidates for intersections. Slip lanes are taken out of the network on the way."""
    wholes = [
        NodeCluster(nodes, "roundabout", middle=_middle(points))
        for nodes, points in _tagged(network, "roundabout")
    ]
    wholes += _drawn_rings(network, {node for site in wholes for node in site.nodes})
    slips = remove_slips(network, {node for site in wholes for node in site.nodes})
    wholes += _single_points(network)
    taken = {node: site for site in wholes for node in site.nodes}
    free = [node for node in network.meetings() if node not in taken]
    forks = {node for node in free if _is_fork(network.branches(node))}
    # Where one-way roads part or merge may be a part of an intersection, but is never a whole one.
    site_of = {
        node: NodeCluster([node])
        for node in free
        if node not in forks or all(edge.flow for edge in network.edges[node])
    }
    for link in sorted(network.links(median), key=lambda link: link.length):
        if link.length <= _TOUCHING or _spans_median(network, link):
            _merge(site_of, link.start, link.end, median)
    for lane, roadway in median_turns(network):
        _merge(site_of, lane.end, roadway.end, median)
        if lane.end in site_of and lane.start in forks:
            site_of[lane.end].tapers.append(lane.start)
    site_of.update(taken)
    for slip in slips:
        bypassed = [site_of[node] for node in slip.corner if node in site_of]
        if bypassed:
            max(bypassed, key=lambda site: len(site.nodes)).slips.append(slip)
    return [site for site in dict.fromkeys(site_of.values()) if not forks.issuperset(site.nodes)]


def _merge(
    site_of: dict[complex, NodeCluster], one: complex, other: complex, median: float
) -> None:
    first, second = site_of.get(one), site_of.get(other)
    if first is None or second is None or first is second or abs(one - other) > median:
        return
    if max(abs(a - b) for a in first.nodes for b in second.nodes) <= _WIDEST_SITE * median:
        first.absorb(second)
        site_of.update(dict.fromkeys(second.nodes, first))


def _tagged(network: RoadNetwork, kind: str) -> list[tuple[list[complex], list[complex]]]:
    """The nodes and the vertices of each connected set of roads that are marked as ``kind``."""
    groups = DisjointSets()
    edges = [edge for at in network.edges.values() for edge in at if edge.road.junction == kind]
    for edge in edges:
        groups.join(edge.points[0], edge.points[-1])
    found: dict[complex, tuple[list[complex], list[complex]]] = {}
    for edge in edges:
        nodes, points = found.setdefault(groups.find(edge.points[0]), ([], []))
        nodes += [] if edge.points[0] in nodes else edge.points[:1]
        points += edge.points
    return list(found.values())


def _single_points(network: RoadNetwork) -> Iterator[NodeCluster]:
    """Single-point interchanges, without the far ends of their ramps."""
    for nodes, _ in _tagged(network, "spui"):
        on_street = [n for n in nodes if any(not edge.road.freeway for edge in network.edges[n])]
        if on_street:
            middle = _middle(on_street)
            near = [node for node in nodes if abs(node - middle) <= _SPUI_RADIUS]
            between = [
                link.end
                for node in on_street
                for link in network.branches(node)
                if abs(link.end - middle) <= _SPUI_RADIUS / 2
            ]
            yield NodeCluster(
                list(dict.fromkeys(on_street + near + between)), "spui", middle=middle
            )


def _middle(points: Sequence[complex]) -> complex:
    xs, ys = [point.real for point in points], [point.imag for point in points]
    return complex(min(xs) + max(xs), min(ys) + max(ys)) / 2


def _drawn_rings(network: RoadNetwork, taken: set[complex]) -> Iterator[NodeCluster]:
    """Small round loops, for layers that do not say which roads are roundabouts."""
    from shapely.ops import polygonize

    outlines = [
        [(point.real, point.imag) for point in edge.points]
        for link in network.links(math.pi * _WIDEST_RING)
        for edge in link.edges
        if edge.road.junction != "circular"
    ]
    for face in polygonize(outlines):
        perimeter = face.exterior.length
        if (
            perimeter > math.pi * _WIDEST_RING
            or 4 * math.pi * face.area < _ROUNDNESS * perimeter**2
        ):
            continue
        points = [complex(*point) for point in face.exterior.coords[:-1]]
        nodes = [point for point in points if point in network.edges]
        if taken.isdisjoint(nodes):
            taken.update(nodes)
            yield NodeCluster(nodes, "roundabout", drawn_only=True, middle=_middle(points))


def _is_fork(branches: Sequence[RoadLink]) -> bool:
    """Whether a road only divides here: into its two roadways, or into two one-way roads."""
    if len(branches) != 3:
        return False
    for at, stem in enumerate(branches):
        first, second = branches[at - 1], branches[at - 2]
        if stem.flow == 0:
            divides = first.flow * second.flow < 0
        else:
            divides = first.flow == second.flow == -stem.flow
        if (
            divides
            and angle(first.direction, second.direction) <= _FORK
            and angle(first.direction + second.direction, stem.direction) > 180 - _PARALLEL
        ):
            return True
    return False


def _crossing(network: RoadNetwork, link: RoadLink) -> list[RoadLink]:
    low, high = _ACROSS
    return [b for b in network.others(link) if low <= angle(b.direction, link.direction) <= high]


def _spans_median(network: RoadNetwork, link: RoadLink) -> bool:
    """Whether the roads across the two ends of a link are the roadways of one road."""
    near, far = _crossing(network, link), _crossing(network, link.reversed())
    pairs = [(a, b) for a in near for b in far if angle(a.direction, b.direction) <= _PARALLEL]
    for first, second in pairs:
        named_alike = first.name == second.name or not (first.name and second.name)
        if first.flow * second.flow < 0 and (named_alike or link.length <= _UNNAMED_MEDIAN):
            return True
        if first.name and first.name == second.name and len(pairs) > 1:
            return True
    unnamed = not any(branch.name for pair in pairs for branch in pair)
    return unnamed and len(pairs) > 1 and link.length <= _UNNAMED_MEDIAN
