"""Following the streets of a road layer from each intersection to the next."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsGeometry,
    QgsPointXY,
    QgsRectangle,
    QgsSpatialIndex,
    QgsVectorLayer,
)

from ...engines.common.progress import Feedback, stage, tracked
from ...engines.network.proposal import StreetRoute
from ...engines.network.simplifying import nearest_on_segment
from ..layers.ground import has_crs
from ..roads.graph.clusters import MEDIAN, find_sites
from ..roads.graph.network import Edge, RoadLink, RoadNetwork, angle
from ..roads.graph.noding import build_network
from ..roads.graph.offsets import join_offsets
from ..roads.plane import Plane
from ..roads.search import CLICK_REACH, Place, RoadOptions, RoadSearch

# Meters.
_MARGIN = 1000.0  # of road around the intersections, for a street that swings wide
_LEG = 35.0  # over which a street's direction from an intersection is taken
# Degrees by which a street may turn where it meets others, and still be followed.
_ANY_STREET = 40
_SAME_NAME = 110


class Traced(NamedTuple):
    routes: list[StreetRoute]
    off_the_roads: list[str]  #: the intersections that lie on no road
    notes: list[str]


class StreetTracer(RoadSearch):
    """Make it on the main thread, and ``trace`` on any. ``points`` go by ``int_id``."""

    def __init__(
        self,
        roads: QgsVectorLayer,
        points: Mapping[str, QgsPointXY],
        crs: QgsCoordinateReferenceSystem,
    ) -> None:
        crs = crs if has_crs(crs) and has_crs(roads.crs()) else roads.crs()
        together = QgsGeometry.fromMultiPointXY(list(points.values()))
        plane = Plane(crs, together.boundingBox().center(), roads.name())
        placed = plane.take(together, plane.transform_from(crs))
        around = QgsGeometry.fromRect(placed.boundingBox().buffered(_MARGIN))
        super().__init__(roads, RoadOptions.of(roads), Place(around, plane.crs))
        placed = self._plane.take(together, self._plane.transform_from(crs))
        self._points = {
            key: complex(point.x(), point.y()) for key, point in zip(points, placed.asMultiPoint())
        }

    def trace(self, longest: float, feedback: Feedback | None = None) -> Traced:
        """The routes of up to ``longest`` meters."""
        lines = list(self._lines(stage(feedback, 0, 20)))
        graph = build_network(lines, stage(feedback, 20, 80))
        owners = self._claim_crossings(graph)
        claimed = set(owners.values())
        mid_block = {key: at for key, at in self._points.items() if key not in claimed}
        graph = _cut_at(graph, mid_block, owners)
        routes = [
            route
            for node in tracked(owners, len(owners), stage(feedback, 80, 100))
            for edge in graph.edges.get(node, ())
            if (route := self._route(_follow(graph, edge, owners, longest), owners))
        ]
        on_roads = set(owners.values())
        missed = [key for key in self._points if key not in on_roads]
        return Traced(routes, missed, self._tags.finish())

    def _claim_crossings(self, graph: RoadNetwork) -> dict[complex, str]:
        """By node of the roads, the intersection that it is a part of."""
        sites = join_offsets(find_sites(graph, self._options.median), graph, self._options.offset)
        index = QgsSpatialIndex()
        for at, site in enumerate(sites):
            index.addFeature(at, _box([site.center, *site.nodes]))
        near = {
            key: [sites[at] for at in index.intersects(_box([point]).buffered(CLICK_REACH))]
            for key, point in self._points.items()
        }
        pairs = [
            (abs(site.center - self._points[key]), key, site)
            for key, own in near.items()
            for site in own
            if min(abs(at - self._points[key]) for at in (site.center, *site.nodes)) <= CLICK_REACH
        ]
        owners: dict[complex, str] = {}
        placed = set()
        for _, key, site in sorted(pairs, key=lambda pair: pair[0]):
            if key not in placed and site.nodes[0] not in owners:
                placed.add(key)
                owners.update(dict.fromkeys(site.nodes, key))
        # Two points at one crossing, as at the roadways of a wide median, each get their own nodes.
        for _, key, site in pairs:
            for node in site.nodes if key not in placed else ():
                rival = self._points[owners[node]]
                if abs(node - self._points[key]) < abs(node - rival):
                    owners[node] = key
        return owners

    def _route(self, street: RoadLink | None, owners: Mapping[complex, str]) -> StreetRoute | None:
        if street is None or owners[street.start] == owners[street.end]:
            return None
        keys = owners[street.start], owners[street.end]
        start, end = (self._points[key] for key in keys)
        inner = [
            point
            for edge in street.edges
            for point in edge.points[1:]
            if min(abs(point - start), abs(point - end)) > _LEG
        ]
        return StreetRoute(
            keys, (_bearing(street), _bearing(street.reversed())), [start, *inner, end]
        )


def _follow(
    graph: RoadNetwork, first: Edge, owners: Mapping[complex, str], longest: float
) -> RoadLink | None:
    """A street as far as the next intersection; None if it ends, or goes on for too long."""
    edges, length, seen = [first], first.length, set()
    while length <= longest and (node := edges[-1].points[-1]) not in seen:
        if node in owners:
            return RoadLink(edges)
        seen.add(node)
        onward = _onward(graph, edges)
        if onward is None:
            break
        edges.append(onward)
        length += onward.length
    return None


def _onward(graph: RoadNetwork, so_far: Sequence[Edge]) -> Edge | None:
    """The branch that keeps the street's name, or else the one that goes straight on."""
    back = so_far[-1].twin
    branches = [edge for edge in graph.edges[back.points[0]] if edge is not back]
    if len(branches) == 1:
        return branches[0]
    behind = graph.follow(back)
    options = []
    for edge in branches:
        ahead = graph.follow(edge)
        turn = angle(-behind.direction, ahead.direction)
        same_name = bool(behind.name) and behind.name == ahead.name
        if turn <= (_SAME_NAME if same_name else _ANY_STREET):
            options.append((edge.flow * so_far[-1].flow < 0, not same_name, turn, edge))
    return min(options, key=lambda option: option[:3])[3] if options else None


def _cut_at(
    graph: RoadNetwork, points: Mapping[str, complex], owners: dict[complex, str]
) -> RoadNetwork:
    """The roads with a node for each point in the middle of a block, such as a driveway."""
    once = {frozenset((edge, edge.twin)): edge for own in graph.edges.values() for edge in own}
    edges, index = list(once.values()), QgsSpatialIndex()
    for at, edge in enumerate(edges):
        index.addFeature(at, _box(edge.points))
    cuts: dict[Edge, list[tuple[int, complex]]] = {}
    for key, point in points.items():
        near = [edges[at] for at in index.intersects(_box([point]).buffered(MEDIAN))]
        for edge, segment, foot in _roadways_at(point, near):
            owners.setdefault(foot, key)
            cuts.setdefault(edge, []).append((segment, foot))
    return RoadNetwork(piece for edge in edges for piece in _pieces(edge, cuts.get(edge, ())))


def _roadways_at(point: complex, edges: Sequence[Edge]) -> list[tuple[Edge, int, complex]]:
    """The nearest road, with its other roadway if it is divided: the segment and the spot."""
    feet = sorted(
        (
            (edge, at, nearest_on_segment(point, first, second))
            for edge in edges
            if not edge.road.freeway or edge.road.link
            for at, (first, second) in enumerate(zip(edge.points, edge.points[1:]))
        ),
        key=lambda foot: abs(foot[2] - point),
    )
    if not feet or abs(feet[0][2] - point) > CLICK_REACH:
        return []

    def travel(edge: Edge, at: int) -> complex:
        return edge.flow * (edge.points[at + 1] - edge.points[at])

    way = travel(*feet[0][:2])
    opposing = [
        (edge, at, foot)
        for edge, at, foot in feet
        if way and edge.flow and abs(foot - point) <= MEDIAN
        if angle(way, travel(edge, at)) > 180 - _ANY_STREET
    ]
    return [feet[0], *opposing[:1]]


def _pieces(edge: Edge, cuts: Sequence[tuple[int, complex]]) -> Iterator[Edge]:
    points = edge.points if edge.flow == edge.road.flow else edge.twin.points
    if points is not edge.points:  # a new edge runs the way that its road is drawn
        cuts = [(len(points) - 2 - segment, foot) for segment, foot in cuts]
    piece = [points[0]]
    for at, end in enumerate(points[1:]):
        feet = {foot for segment, foot in cuts if segment == at}
        for point in sorted({*feet, end}, key=lambda point: -abs(point - end)):
            if point != piece[-1]:
                piece.append(point)
            if point in feet and len(piece) > 1:
                yield Edge(edge.road, piece)
                piece = [point]
    if len(piece) > 1:
        yield Edge(edge.road, piece)


def _bearing(street: RoadLink) -> float:
    """The way in which a street leaves its start, clockwise from north."""
    return (90 - math.degrees(cmath.phase(street.point_at(_LEG) - street.start))) % 360


def _box(points: Sequence[complex]) -> QgsRectangle:
    xs, ys = [point.real for point in points], [point.imag for point in points]
    return QgsRectangle(min(xs), min(ys), max(xs), max(ys))
