"""Finding the place on a street where a driveway splits it."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from qgis.core import QgsPointXY

from ...engines.common.errors import CapacityError
from ...engines.common.translation import tr
from ...engines.network.links import Leg
from ...engines.network.paths import PathFinder
from ...engines.network.shapes import Position, bends_text, length_of
from ...engines.studies.developments.driveways import AccessType, NewDriveway, split_link
from ..network.mapped import MappedNetwork

# Feet.
_GATE_LENGTH = 1320.0  # of a leg with no neighbor, along which a driveway may lie
_REACH = 300.0  # from the street
_CLEARANCE = 30.0  # from the center of an intersection


class _Spot(NamedTuple):
    """The point of a street that is nearest to a click."""

    off: float  #: feet from the click
    leg: Leg
    distance: float  #: feet from the leg's intersection
    point: QgsPointXY
    segment: tuple[Position, Position]  #: toward that intersection
    halves: tuple[list[Position], list[Position]]  #: the street before and after the point


def split_street(
    mapped: MappedNetwork,
    finder: PathFinder,
    int_id: str,
    point: QgsPointXY,
    site: QgsPointXY,
    access: AccessType = AccessType.FULL,
) -> tuple[NewDriveway, QgsPointXY]:
    """A driveway on the street nearest to ``point`` and on the side of ``site``, with its place."""
    spot = min(_spots(mapped, finder, point), key=lambda each: each.off, default=None)
    if spot is None or spot.off > _REACH:
        raise CapacityError(tr("There is no street here. Click on a link, or on a gate's leg."))
    link = mapped.network.links.get(spot.leg)
    if not _CLEARANCE <= spot.distance <= ((link and link.length) or math.inf) - _CLEARANCE:
        raise CapacityError(tr("That is inside an intersection. Click farther along the street."))
    made = split_link(
        finder,
        {key: each.fields for key, each in mapped.sites.items()},
        spot.leg,
        int_id,
        access,
        on_right=_is_on_the_right(spot, mapped.flattened([site, spot.point])[0]),
        distance=spot.distance,
    )
    _keep_bends(made.changes, spot, int_id)
    return made, spot.point


def _spots(mapped: MappedNetwork, finder: PathFinder, point: QgsPointXY) -> Iterator[_Spot]:
    network = mapped.network
    # Of a driveway's gates, only the one that carries its street on is a street.
    gates = [
        leg
        for leg in network.gates
        if leg.int_id not in finder.driveways or finder.far_end(finder.across(leg))
    ]
    for leg in (*network.links, *gates):
        link, scale = network.links.get(leg), mapped.stub(leg, _GATE_LENGTH)
        line = mapped.line(leg) if link else scale
        if line is None or scale is None:
            continue
        *flat, click, _ = mapped.flattened([*line, point, line[-1]])
        feet = _GATE_LENGTH / length_of(mapped.flattened(scale))
        off, at, part = min(_nearest(flat, click))
        foot = _between(flat[at], flat[at + 1], part)
        halves = [*flat[: at + 1], foot], [foot, *flat[at + 1 :]]
        start, end = ((each.x(), each.y()) for each in line[at : at + 2])
        length = (link and link.length) or length_of(flat) * feet
        yield _Spot(
            off * feet + (0 if link else _CLEARANCE),  # a gate's leg is only a guess at its street
            leg,
            length * length_of(halves[1]) / (length_of(flat) or 1),
            QgsPointXY(*_between(start, end, part)),
            (flat[at], flat[at + 1]),
            halves,
        )


def _nearest(line: Sequence[Position], point: Position) -> Iterator[tuple[float, int, float]]:
    """For each segment: its distance from the point, its number, and how far along it that is."""
    for at, (start, end) in enumerate(zip(line, line[1:])):
        span = complex(*end) - complex(*start)
        along = ((complex(*point) - complex(*start)) / span).real if span else 0.0
        part = min(1.0, max(0.0, along))
        yield math.dist(_between(start, end, part), point), at, part


def _between(start: Position, end: Position, part: float) -> Position:
    return start[0] + part * (end[0] - start[0]), start[1] + part * (end[1] - start[1])


def _is_on_the_right(spot: _Spot, site: Position) -> bool:
    start, end = (complex(*each) for each in spot.segment)
    across = ((complex(*site) - start) / (end - start)).imag
    if abs(across) < 1e-9:
        raise CapacityError(tr("Click beside the street, on the side where the site lies."))
    return across < 0


def _keep_bends(changes: dict[str, dict[str, Any]], spot: _Spot, int_id: str) -> None:
    for key, half in zip((int_id, spot.leg.int_id), spot.halves):
        if len(half) > 2:
            changes[key][f"{spot.leg.approach}_bend"] = bends_text(half)
