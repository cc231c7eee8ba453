"""Slip lanes: short roads that cut the corner of an intersection, and so are not legs of it."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from .network import RoadLink, RoadNetwork, angle, turn

# Meters. A road that is not classed as a link must be shorter to pass for a slip lane.
_LONGEST_LINK = 220.0
_LONGEST_OTHER = 110.0
_DETOUR_SLACK = 25.0
_DETOUR_RATIO = 1.6
# Degrees.
_TAPER = 55
_LEAST_TURN = 40
_STRAIGHT_ON = 140


class Slip(NamedTuple):
    corner: list[complex]  #: the nodes that it bypasses
    arrives: complex  #: the direction of travel before it
    leaves: complex  #: and after it
    one_way: bool


def remove_slips(network: RoadNetwork, rings: set[complex]) -> list[Slip]:
    """Take the slip lanes out of the network. ``rings`` are the nodes of roundabouts."""
    slips = []
    # Where a ramp forks, both branches cut a corner. The straighter one stays as the leg.
    for link in sorted(network.links(_LONGEST_LINK), key=_bend, reverse=True):
        link = link.reversed() if link.flow < 0 else link
        if link.road.junction or {link.start, link.end} & rings or not network.holds(link):
            continue
        if not (_beside(network, link) or _beside(network, link.reversed())):
            slip = _as_slip(network, link)
            if slip:
                slips.append(slip)
                network.remove(link)
    return slips


def median_turns(network: RoadNetwork) -> Iterator[tuple[RoadLink, RoadLink]]:
    """Each turn lane that is drawn across a median, with the roadway that it runs beside.

    Both are seen from the taper at which they part or merge.
    """
    for link in network.links(_LONGEST_LINK):
        for lane in (link, link.reversed()):
            if roadway := _beside(network, lane):
                yield lane, roadway


def _beside(network: RoadNetwork, link: RoadLink) -> RoadLink | None:
    if not link.flow or not link.road.link or link.road.freeway:
        return None
    beside = min(network.others(link), key=lambda other: angle(other.direction, link.direction))
    tapers = angle(beside.direction, link.direction) <= _TAPER
    if beside.flow != link.flow or beside.road.link or not tapers:
        return None
    oncoming = any(
        other.flow == link.flow and angle(other.direction, beside.direction) >= _STRAIGHT_ON
        for other in network.others(link.reversed())
    )
    return beside if oncoming else None


def _bend(link: RoadLink) -> float:
    return angle(link.direction, -link.reversed().direction)


def _as_slip(network: RoadNetwork, link: RoadLink) -> Slip | None:
    ends = (link, link.reversed())
    classed = all(edge.road.link for edge in link.edges)
    if link.start == link.end or not (classed or link.length <= _LONGEST_OTHER):
        return None
    behind = [_road_behind(network, end, classed) for end in ends]
    if behind[0] is None or behind[1] is None:
        return None
    arrives, leaves = -behind[0].direction, behind[1].direction
    if abs(turn(arrives, leaves)) < _LEAST_TURN:
        return None
    if not classed and link.name not in ("", behind[0].name, behind[1].name):
        return None  # a street in its own right
    detour = network.detour(link, link.length * _DETOUR_RATIO + _DETOUR_SLACK)
    corner = [node for node in detour if network.degree(node) > 2]
    return Slip(corner, arrives, leaves, link.flow != 0) if corner else None


def _road_behind(network: RoadNetwork, link: RoadLink, classed: bool) -> RoadLink | None:
    """The road of which a link is a fork, if it parts from another branch at a taper."""
    others = sorted(network.others(link), key=lambda other: angle(other.direction, link.direction))
    beside, behind = others[0], others[-1]
    if classed:
        return behind if angle(behind.direction, link.direction) > 90 else None
    tapers = len(others) == 2 and angle(beside.direction, link.direction) <= _TAPER
    return behind if tapers and angle(beside.direction, behind.direction) >= _STRAIGHT_ON else None
