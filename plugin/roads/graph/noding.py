"""Finding where lines meet, whether or not they are split there."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from qgis.core import QgsRectangle, QgsSpatialIndex

from ....engines.common.optional_packages import require
from ....engines.common.progress import Feedback, tracked
from ..tags import Road
from .network import DisjointSets, Edge, RoadNetwork, angle

# Meters.
_SAME_POINT = 0.3
_UNDERSHOOT = 2.0
_OVERSHOOT = 5.0
_MOST_VERTICES = 32  # of a piece, so that a long line is no dearer per crossing than a short one
_STRAIGHT_ON = 135  # degrees between two branches


class Line(NamedTuple):
    road: Road
    points: list[complex]


class _Piece(NamedTuple):
    road: Road
    points: list[complex]
    shape: Any
    cuts: list[tuple[float, complex]]  #: distance along it, and the node there


def build_network(lines: Sequence[Line], feedback: Feedback | None = None) -> RoadNetwork:
    require("shapely")
    from shapely.geometry import LineString, Point

    uses = Counter(point for line in lines for point in line.points)
    ends = {line.points[at] for line in lines for at in (0, -1)}
    pieces: list[_Piece] = []
    index = QgsSpatialIndex()
    for line in lines:
        for points in _split(line.points, uses):
            shape = LineString([(point.real, point.imag) for point in points])
            index.addFeature(len(pieces), _box(points))
            pieces.append(_Piece(line.road, points, shape, []))
    for at, piece in tracked(enumerate(pieces), len(pieces), feedback):
        near = sorted(index.intersects(_box(piece.points)))
        for other in near:
            if other > at and _may_cross(piece.road, pieces[other].road):
                _cut_at_crossings(piece, pieces[other])
        for end in {piece.points[0], piece.points[-1]} & ends:
            others = [pieces[other] for other in near if other != at]
            _snap(piece.road, end, Point(end.real, end.imag), others, uses[end] == 1)
    network = RoadNetwork(_edges(pieces))
    _drop_overshoots(network)
    _separate_levels(network)
    return network


def _split(points: list[complex], uses: Counter[complex]) -> Iterator[list[complex]]:
    start = 0
    for at in range(1, len(points)):
        if uses[points[at]] > 1 or at == len(points) - 1 or at - start == _MOST_VERTICES:
            yield points[start : at + 1]
            start = at


def _box(points: Sequence[complex]) -> QgsRectangle:
    xs, ys = [point.real for point in points], [point.imag for point in points]
    return QgsRectangle(min(xs), min(ys), max(xs), max(ys)).buffered(_UNDERSHOOT / 2)


def _may_cross(first: Road, second: Road) -> bool:
    return first.level == second.level and not _is_mainline(first) and not _is_mainline(second)


def _is_mainline(road: Road) -> bool:
    return road.freeway and not road.link


def _cut_at_crossings(first: _Piece, second: _Piece) -> None:
    if first.shape.crosses(second.shape):
        common = first.shape.intersection(second.shape)
        for point in getattr(common, "geoms", [common]):
            if point.geom_type == "Point":
                for piece in (first, second):
                    piece.cuts.append((piece.shape.project(point), complex(point.x, point.y)))


def _snap(road: Road, end: complex, point: Any, others: Sequence[_Piece], loose: bool) -> None:
    """Join the end of a line to the lines that it touches, or stops just short of."""
    for other in others:
        if end in (other.points[0], other.points[-1]):
            continue
        same_level = road.level == other.road.level
        reach = _UNDERSHOOT if loose and (same_level or other.road.level == 0) else _SAME_POINT
        if (loose or same_level) and other.shape.distance(point) <= reach:
            other.cuts.append((other.shape.project(point), end))


def _edges(pieces: Sequence[_Piece]) -> Iterator[Edge]:
    nodes = DisjointSets()
    for piece in pieces:
        piece.cuts.sort(key=lambda cut: cut[0])
        piece.cuts[:] = [
            (0.0, piece.points[0]),
            *piece.cuts,
            (piece.shape.length, piece.points[-1]),
        ]
        for (before, first), (after, second) in zip(piece.cuts, piece.cuts[1:]):
            if after - before <= _SAME_POINT:
                nodes.join(first, second)
    for piece in pieces:
        along = [0.0]
        for first, second in zip(piece.points, piece.points[1:]):
            along.append(along[-1] + abs(second - first))
        for (before, first), (after, second) in zip(piece.cuts, piece.cuts[1:]):
            start, end = nodes.find(first), nodes.find(second)
            if start != end or after - before > _OVERSHOOT:
                inner = [p for p, at in zip(piece.points[1:-1], along[1:]) if before < at < after]
                yield Edge(piece.road, [start, *inner, end])


def _drop_overshoots(network: RoadNetwork) -> None:
    for node in network.meetings():
        for link in network.branches(node):
            if link.length <= _OVERSHOOT and network.degree(link.end) == 1:
                network.remove(link)


def _separate_levels(network: RoadNetwork) -> None:
    """A bridge or a freeway that runs on through a node does not meet the road that it crosses."""
    for node in network.meetings():
        levels: dict[tuple[float, bool], list[Edge]] = {}
        for edge in network.edges[node]:
            levels.setdefault((edge.road.level, _is_mainline(edge.road)), []).append(edge)
        if len(levels) == 2 and all(_run_on(network, edges) for edges in levels.values()):
            network.detach(levels[max(levels)])


def _run_on(network: RoadNetwork, edges: Sequence[Edge]) -> bool:
    directions = [network.follow(edge).direction for edge in edges]
    return len(edges) == 2 and angle(*directions) >= _STRAIGHT_ON
