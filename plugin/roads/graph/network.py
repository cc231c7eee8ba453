"""Roads as a graph, and the little geometry that it needs."""

from __future__ import annotations

import cmath
import heapq
import math
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from itertools import count

from ..tags import Lanes, Road

_NEAR = 20.0  # meters over which a link's direction at a node is taken


def angle(first: complex, second: complex) -> float:
    """Degrees between two directions, 0 to 180."""
    return abs(turn(first, second))


def turn(first: complex, second: complex) -> float:
    """Degrees from one direction to another; to the left is positive."""
    return math.degrees(cmath.phase(second * first.conjugate()))


def unit(vector: complex) -> complex:
    return vector / abs(vector) if vector else 0j


def mean(points: Iterable[complex]) -> complex:
    listed = list(points)
    return sum(listed) / len(listed)


def length_of(points: Sequence[complex]) -> float:
    return sum(abs(second - first) for first, second in zip(points, points[1:]))


class DisjointSets:
    """Disjoint sets of points."""

    def __init__(self) -> None:
        self._parent: dict[complex, complex] = {}

    def find(self, point: complex) -> complex:
        root = point
        while root in self._parent:
            root = self._parent[root]
        while point != root:
            self._parent[point], point = root, self._parent[point]
        return root

    def join(self, kept: complex, other: complex) -> None:
        kept, other = self.find(kept), self.find(other)
        if kept != other:
            self._parent[other] = kept


class Edge:
    """A piece of one road, seen from its first point. Its ``twin`` is seen from the last."""

    def __init__(self, road: Road, points: list[complex], twin: Edge | None = None) -> None:
        self.road = road
        self.points = points
        self.length: float = twin.length if twin else length_of(points)
        #: 1 if traffic only leaves the first point, -1 if it only arrives, 0 if both.
        self.flow: int = -road.flow if twin else road.flow
        self.arriving: Lanes = road.forward if twin else road.backward
        self.twin: Edge = twin or Edge(road, points[::-1], self)


class RoadLink:
    """The edges from one node to the next at which roads meet or end."""

    def __init__(self, edges: list[Edge]) -> None:
        self.edges = edges
        self.start, self.end = edges[0].points[0], edges[-1].points[-1]
        self.road, self.flow = edges[0].road, edges[0].flow
        self.length = sum(edge.length for edge in edges)

    def reversed(self) -> RoadLink:
        return RoadLink([edge.twin for edge in reversed(self.edges)])

    def point_at(self, distance: float) -> complex:
        for edge in self.edges:
            for first, second in zip(edge.points, edge.points[1:]):
                step = abs(second - first)
                if step >= distance:
                    return first + unit(second - first) * distance
                distance -= step
        return self.end

    @cached_property
    def direction(self) -> complex:
        """The way in which it leaves its start."""
        return unit(self.point_at(_NEAR) - self.start)

    @property
    def name(self) -> str:
        return next((edge.road.name for edge in self.edges if edge.road.name), "")


class RoadNetwork:
    """A node is the point at which its edges start."""

    def __init__(self, edges: Iterable[Edge]) -> None:
        self.edges: dict[complex, list[Edge]] = {}
        for edge in edges:
            self._attach(edge)
            self._attach(edge.twin)

    def _attach(self, edge: Edge) -> None:
        self.edges.setdefault(edge.points[0], []).append(edge)

    def degree(self, node: complex) -> int:
        return len(self.edges[node])

    def meetings(self) -> list[complex]:
        """The nodes with three branches or more."""
        return [node for node, edges in self.edges.items() if len(edges) > 2]

    def follow(self, edge: Edge) -> RoadLink:
        edges = [edge]
        while len(onward := self.edges[edges[-1].points[-1]]) == 2:
            if edges[-1].points[-1] == edge.points[0]:
                break
            edges.append(onward[onward[0] is edges[-1].twin])
        return RoadLink(edges)

    def branches(self, node: complex) -> list[RoadLink]:
        return [self.follow(edge) for edge in self.edges[node]]

    def others(self, link: RoadLink) -> list[RoadLink]:
        """The other branches at a link's start."""
        return [self.follow(edge) for edge in self.edges[link.start] if edge is not link.edges[0]]

    def links(self, longest: float) -> Iterator[RoadLink]:
        """Each short link between two meetings, once."""
        seen = set()
        for node in self.meetings():
            for link in self.branches(node):
                if link.length <= longest and link.edges[0] not in seen:
                    seen.add(link.edges[-1].twin)
                    if self.degree(link.end) > 2:
                        yield link

    def holds(self, link: RoadLink) -> bool:
        """Whether a link is still whole, and still ends at meetings."""
        whole = all(edge in self.edges[edge.points[0]] for edge in link.edges)
        return whole and min(self.degree(link.start), self.degree(link.end)) > 2

    def remove(self, link: RoadLink) -> None:
        for edge in link.edges:
            for side in (edge, edge.twin):
                self.edges[side.points[0]].remove(side)

    def detach(self, edges: Sequence[Edge]) -> None:
        """Move some edges of a node to a node of their own, a hair's breadth away."""
        for edge in edges:
            self.edges[edge.points[0]].remove(edge)
            edge.points[0] = edge.twin.points[-1] = edge.points[0] + 1e-4
            self._attach(edge)

    def detour(self, link: RoadLink, longest: float) -> list[complex]:
        """The nodes on the shortest other way between a link's ends; none if it is too long."""
        order, done = count(), set()
        queue: list[tuple[float, int, list[complex]]] = [(0.0, 0, [link.start])]
        while queue:
            distance, _, path = heapq.heappop(queue)
            if path[-1] == link.end:
                return path[1:-1]
            if path[-1] not in done:
                done.add(path[-1])
                for edge in self.edges[path[-1]]:
                    if edge is not link.edges[0] and distance + edge.length <= longest:
                        step = (distance + edge.length, next(order), [*path, edge.points[-1]])
                        heapq.heappush(queue, step)
        return []
