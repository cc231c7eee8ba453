"""Signals, signs and turn restrictions, which OpenStreetMap keeps apart from its roads."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from qgis.core import QgsGeometry, QgsRectangle, QgsSpatialIndex, QgsVectorLayer

from ....engines.common.progress import Feedback
from ...layers.reading import Snapshot, values_of
from ..graph.clusters import NodeCluster
from ..graph.legs import RoadLeg
from ..graph.network import angle
from ..plane import Plane
from ..tags import TagColumns

# Meters.
_REACH = 35.0  # from a node of an intersection to its signals and signs
_AT_THE_NODE = 2.0
_ALONG = 30.0  # over which a restricted way's direction is taken
_FIT = 40  # degrees between a leg and a sign or a way that is on it

_KEYS = (
    "highway", "fclass", "stop", "traffic_signals", "direction", "restriction",
    "restriction:motorcar",
)  # fmt: skip
_KINDS = ("traffic_signals", "stop", "give_way", "mini_roundabout")
_NOT_FOR_THE_INTERSECTION = (
    "pedestrian_crossing",
    "crossing",
    "ramp_meter",
    "emergency",
    "blinker",
)


class Restriction(NamedTuple):
    only: bool  #: the turn is the only one allowed; else it is forbidden
    turn: str  #: L, T or R
    legs: tuple[int, int]  #: those of its two ways, which a layer may have in either order


@dataclass
class Signs:
    """What stands at one intersection. Legs go by their places."""

    signal: bool = False
    circle: bool = False
    all_way: bool = False
    unplaced_stop: bool = False  #: a stop on the intersection's own node, which names no leg
    by_leg: dict[int, str] = field(default_factory=dict)  #: "stop" or "yield"
    restrictions: list[Restriction] = field(default_factory=list)


class SignLayer:
    """Points or relations. Make it on the main thread, and read it on any."""

    def __init__(self, layer: QgsVectorLayer, plane: Plane) -> None:
        self._plane, self._to_plane = plane, plane.transform_from(layer.crs())
        self._tags, self._features = TagColumns(layer.fields().names(), _KEYS), Snapshot(layer)

    def read(self, feedback: Feedback | None) -> Iterator[tuple[dict[str, str], QgsGeometry]]:
        for feature in self._features.features(feedback):
            tags = self._tags.read(values_of(feature))
            if feature.hasGeometry() and (_kind(tags) or _rule(tags)):
                yield tags, self._plane.take(feature.geometry(), self._to_plane)


def place_signs(
    layers: Sequence[SignLayer],
    legs: Mapping[NodeCluster, Sequence[RoadLeg]],
    feedback: Feedback | None = None,
) -> dict[NodeCluster, Signs]:
    """Each goes to the nearest intersection within reach."""
    nodes = [(node, site) for site in legs for node in site.nodes] if layers else []
    index = QgsSpatialIndex()
    for key, (node, _) in enumerate(nodes):
        index.addFeature(key, QgsRectangle(node.real, node.imag, node.real, node.imag))

    def nearest(at: complex) -> NodeCluster | None:
        box = QgsRectangle(at.real - _REACH, at.imag - _REACH, at.real + _REACH, at.imag + _REACH)
        near = (nodes[key] for key in index.intersects(box))
        node, site = min(near, key=lambda one: abs(one[0] - at), default=(at, None))
        return site if abs(node - at) <= _REACH else None

    found: dict[NodeCluster, Signs] = {}
    for tags, geometry in (one for layer in layers for one in layer.read(feedback)):
        parts = [
            [complex(point.x(), point.y()) for point in part.vertices()]
            for part in geometry.constParts()
        ]
        ways = [part for part in parts if len(part) > 1]
        if _rule(tags) and len(ways) > 1:
            ends = _ends(ways)
            if site := nearest(ends[0][0]):
                _restrict(found.setdefault(site, Signs()), _rule(tags), ends, legs[site])
        elif parts and not ways and (site := nearest(parts[0][0])):
            _add_sign(found.setdefault(site, Signs()), tags, parts[0][0], site, legs[site])
    return found


def _kind(tags: Mapping[str, str]) -> str:
    kind = tags.get("highway", "") or tags.get("fclass", "")
    is_other = tags.get("traffic_signals") in _NOT_FOR_THE_INTERSECTION
    return kind if kind in _KINDS and not is_other else ""


def _rule(tags: Mapping[str, str]) -> str:
    return tags.get("restriction:motorcar", "") or tags.get("restriction", "")


def _leg_toward(direction: complex, legs: Sequence[RoadLeg]) -> int | None:
    misfit, at = min((angle(leg.outward, direction), at) for at, leg in enumerate(legs))
    return at if misfit <= _FIT else None


def _add_sign(
    signs: Signs, tags: Mapping[str, str], at: complex, site: NodeCluster, legs: Sequence[RoadLeg]
) -> None:
    kind = _kind(tags)
    node = min(site.nodes, key=lambda one: abs(one - at))
    signs.signal |= kind == "traffic_signals"
    signs.circle |= kind == "mini_roundabout" and abs(node - at) <= _AT_THE_NODE
    signs.all_way |= kind == "stop" and tags.get("stop") == "all"
    if kind not in ("stop", "give_way"):
        return
    if abs(node - at) <= _AT_THE_NODE:
        signs.unplaced_stop |= kind == "stop" and tags.get("stop") != "minor"
    elif (leg := _leg_toward(at - node, legs)) is not None and legs[leg].arrives:
        signs.by_leg[leg] = "stop" if kind == "stop" else "yield"


def _ends(ways: Sequence[Sequence[complex]]) -> list[tuple[complex, complex]]:
    """For the first and the last way of a relation: its end at the turn, and its direction."""

    def joins(point: complex, way: Sequence[complex]) -> float:
        return min(abs(point - one[end]) for one in ways if one is not way for end in (0, -1))

    outer = sorted(ways, key=lambda way: max(joins(way[0], way), joins(way[-1], way)))[-2:]
    ends = []
    for way in (one for one in ways if any(one is other for other in outer)):
        points = way if joins(way[0], way) <= joins(way[-1], way) else way[::-1]
        far = next((one for one in points if abs(one - points[0]) >= _ALONG), points[-1])
        ends.append((points[0], far - points[0]))
    return ends


def _restrict(
    signs: Signs, rule: str, ends: Sequence[tuple[complex, complex]], legs: Sequence[RoadLeg]
) -> None:
    first, second = (_leg_toward(direction, legs) for _, direction in ends)
    words = rule.split("_")
    turns = [turn for turn, word in zip("LTR", ("left", "straight", "right")) if word in words]
    is_on_red = "red" in words
    if first is not None and second is not None and first != second and turns and not is_on_red:
        signs.restrictions.append(Restriction(words[0] == "only", turns[0], (first, second)))
