"""Imbalance between the intersections that counts were attached to."""

from __future__ import annotations

import math
from collections.abc import Collection, Sequence
from typing import NamedTuple

from ..common.units import METERS_PER_FOOT
from ..counts.nodes import MapNode, NodeIndex
from ..model.legs import APPROACHES
from ..model.settings import Settings
from .balance import NEIGHBOR_FEET, TOLERANCE_PERCENT, LinkVolumes, imbalances
from .links import Network, neighbor_id

_FEET_PER_DEGREE = 111_200 / METERS_PER_FOOT
_NEIGHBORS = tuple(f"{approach}_from" for approach in APPROACHES)


class CountImbalance(NamedTuple):
    upstream: MapNode
    downstream: MapNode
    volumes: LinkVolumes

    def __str__(self) -> str:
        return self.volumes.text(self.upstream.title, self.downstream.title)


def imbalances_around(
    nodes: Sequence[MapNode], int_ids: Collection[str], settings: Settings
) -> list[CountImbalance]:
    """Those on the links of some intersections. Only their neighbors are looked at."""
    ids = {node.int_id for node in nodes}
    links = [
        {node.int_id, neighbor_id(node.fields[name], ids)}
        for node in nodes
        for name in node.fields.keys() & _NEIGHBORS
    ]
    if links:
        ends = {int_id for link in links if not link.isdisjoint(int_ids) for int_id in link}
        near = {node.fid for node in nodes if node.int_id in ends}
    else:
        index, reach = NodeIndex(nodes), NEIGHBOR_FEET * METERS_PER_FOOT
        places = (node.position for node in nodes if node.int_id in int_ids and node.position)
        finite = (at for at in places if all(map(math.isfinite, at)))
        near = {one.node.fid for at in finite for one in index.within(at, reach)}
    return [
        link
        for link in count_imbalances([node for node in nodes if node.fid in near], settings)
        if link.upstream.int_id in int_ids or link.downstream.int_id in int_ids
    ]


def count_imbalances(
    nodes: Sequence[MapNode], settings: Settings, tolerance: float = TOLERANCE_PERCENT
) -> list[CountImbalance]:
    """By the volumes that the intersections have now. They need no ids of their own."""
    by_key: dict[str, MapNode] = {}
    for node in nodes:
        own = node.int_id and node.int_id not in by_key
        by_key[node.int_id if own else f"\0{node.fid}"] = node
    degrees = {
        key: node.position
        for key, node in by_key.items()
        if node.position and all(map(math.isfinite, node.position))
    }
    latitude = sum(y for _, y in degrees.values()) / max(len(degrees), 1)
    east = _FEET_PER_DEGREE * math.cos(math.radians(latitude))
    positions = {key: (x * east, y * _FEET_PER_DEGREE) for key, (x, y) in degrees.items()}
    network = Network.of({key: node.fields for key, node in by_key.items()}, settings, positions)
    return [
        CountImbalance(by_key[link.start.int_id], by_key[link.end.int_id], link)
        for link in imbalances(network, tolerance)
    ]
