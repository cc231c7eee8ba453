"""Offset intersections: two T intersections whose side streets nearly face each other."""

from __future__ import annotations

from collections.abc import Sequence

from ..fields.naming import facing
from .clusters import NodeCluster
from .legs import legs_of
from .network import RoadNetwork, angle, turn, unit

OFFSET = 25.0  #: meters between the side streets, at most
_ALONG = 45  # degrees between the through street and the link that joins the two


def join_offsets(
    sites: Sequence[NodeCluster], network: RoadNetwork, offset: float
) -> list[NodeCluster]:
    site_of = {node: site for site in sites if not site.kind for node in site.nodes}
    absorbed = set()
    for link in sorted(network.links(offset), key=lambda link: link.length):
        first, second = site_of.get(link.start), site_of.get(link.end)
        if first is None or second is None or first is second or first.spine or second.spine:
            continue
        along = unit(link.end - link.start)
        if _side(first, network, along) * _side(second, network, along) < 0:
            first.absorb(second)
            first.spine = along
            absorbed.add(second)
            site_of.update(dict.fromkeys(second.nodes, first))
    return [site for site in sites if site not in absorbed]


def _side(site: NodeCluster, network: RoadNetwork, along: complex) -> float:
    """Positive for a T with its stem to the left of a direction, negative to the right; else 0."""
    legs = legs_of(site, network)
    if len(legs) != 3:
        return 0
    [through] = facing(legs)
    if min(angle(legs[at].outward, along) for at in through) > _ALONG:
        return 0
    return turn(along, legs[3 - sum(through)].outward)
