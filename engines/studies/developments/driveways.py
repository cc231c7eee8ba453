"""Driveways: intersections that split a link, and whose through traffic follows their neighbors."""

from __future__ import annotations

from collections.abc import Iterator
from enum import Enum
from typing import Any, NamedTuple

from ...common.errors import CapacityError
from ...common.translation import tr, tr_later
from ...common.units import Unit
from ...common.values import rounded, to_flag, to_text
from ...model.intersection import Approach
from ...model.lanes import mirror_lanes
from ...model.legs import turned
from ...network.links import Leg
from ...network.paths import PathFinder, PathStep
from .volumes import FieldsById, arriving, leaving, volume_of

DRIVEWAY_FIELD = "driveway"
#: What a driveway's street takes from the neighbor in each peak, beside its volumes.
_OF_THE_TRAFFIC = ("phf", "hv")


class AccessType(str, Enum):
    FULL = "full"
    THREE_QUARTER = "three_quarter"  #: no left turn out
    RIGHT_IN_RIGHT_OUT = "right_in_right_out"

    @property
    def label(self) -> str:
        return tr(_LABELS[self])


_LABELS = {
    AccessType.FULL: tr_later("Full access"),
    AccessType.THREE_QUARTER: tr_later("Three-quarter access"),
    AccessType.RIGHT_IN_RIGHT_OUT: tr_later("Right-in/right-out"),
}


class NewDriveway(NamedTuple):
    changes: dict[str, dict[str, Any]]  #: its own fields and those of its neighbors, by ``int_id``
    access: Leg  #: the leg that leads into the site


def driveways_in(fields: FieldsById) -> list[str]:
    return [
        key for key, own in fields.items() if DRIVEWAY_FIELD in own and to_flag(own[DRIVEWAY_FIELD])
    ]


def split_link(
    finder: PathFinder,
    fields: FieldsById,
    leg: Leg,
    int_id: str,
    access: AccessType,
    *,
    on_right: bool,
    distance: float,
) -> NewDriveway:
    """A driveway on a leg, ``distance`` feet from the leg's intersection.

    The site is on the right or the left of traffic that arrives on the leg.
    """
    far, intersection = finder.far_end(leg), finder.network.intersections[leg.int_id]
    toward, away = leg.approach, turned(leg.approach, 180)
    side = turned(toward, -90 if on_right else 90)
    sources = {toward: leg, away: far or finder.across(leg)}
    counts = {
        toward: _through_lanes(finder, leg) if finder.steps_from(leg) else 0,
        away: _through_lanes(finder, sources[away]) if finder.steps_into(leg) else 0,
    }
    # The near side turns in without crossing traffic: to the right, where traffic keeps right.
    near, other = (toward, away) if on_right != intersection.mirrored else (away, toward)
    street = _street(fields, leg) or (_street(fields, far) if far else "")
    own: dict[str, Any] = {
        "name": tr("{street} & Driveway {id}", street=street, id=int_id) if street
        else tr("Driveway {id}", id=int_id),
        "control": "twsc",
        "major": " ".join(name for name in (toward, away) if counts[name]),
        DRIVEWAY_FIELD: "yes",
        "drive": fields[leg.int_id].get("drive"),
        "units": fields[leg.int_id].get("units"),
    }  # fmt: skip
    for name, lanes in _lanes(counts[near], counts[other], access, (near, other, side)).items():
        own[f"{name}_lanes"] = " ".join(mirror_lanes(lanes) if intersection.mirrored else lanes)
    heading = finder.network.heading(leg)
    for name, degrees in ((toward, 0), (away, 180), (side, -90 if on_right else 90)):
        if f"{toward}_bearing" in fields[leg.int_id]:
            own[f"{name}_bearing"] = (heading + degrees) % 360
    for name, source in sources.items():
        own[f"{name}_street"] = street
        own[f"{name}_speed"] = _narrowest(fields, source, "speed") or _narrowest(
            fields, leg, "speed"
        )
    changes: dict[str, dict[str, Any]] = {int_id: own}
    length = _length(finder, leg)
    if far and length and not 1 <= distance <= length - 1:
        message = tr("The driveway must lie between the two ends of the link {leg}.", leg=leg)
        raise CapacityError(message)
    for end, name, feet in ((leg, away, distance), (far, toward, length and length - distance)):
        if end is not None:
            shown = rounded(Unit.LENGTH.shown(feet, intersection.metric), 1) if feet else None
            own.update({f"{name}_from": end.int_id, f"{name}_dist": shown})
            changes[end.int_id] = {f"{end.approach}_from": int_id, f"{end.approach}_dist": shown}
            if f"{end.approach}_bend" in fields[end.int_id]:
                changes[end.int_id][f"{end.approach}_bend"] = None
    changes[int_id] = {name: value for name, value in own.items() if value not in (None, "")}
    return NewDriveway(changes, Leg(int_id, side))


def rejoined(finder: PathFinder, int_id: str, before: FieldsById) -> dict[str, dict[str, Any]]:
    """The changes that join a driveway's neighbors again, as they were ``before`` if possible."""
    legs = [leg for leg in finder.network.legs(int_id) if finder.far_end(leg)]
    ends = [finder.network.far_end[leg] for leg in legs]
    lengths = [_length(finder, leg) or 0 for leg in legs]
    changes = {}
    for end in ends:
        other = next((each.int_id for each in ends if each != end and len(ends) == 2), None)
        names = [f"{end.approach}_{name}" for name in ("from", "dist", "bend")]
        earlier = [before.get(end.int_id, {}).get(name) for name in names]
        if to_text(earlier[0]) != (other or ""):
            metric = finder.network.intersections[int_id].metric
            length = rounded(Unit.LENGTH.shown(sum(lengths), metric), 1)
            earlier = [other, length if other and all(lengths) else None, None]
        changes[end.int_id] = dict(zip(names, earlier))
    return changes


def access_of(finder: PathFinder, leg: Leg) -> AccessType | None:
    """What the lanes allow at a driveway's leg. None where there is no choice of types."""
    lefts = _left_turners(finder, leg)
    if lefts is None:
        return None
    left_in, left_out = (bool(each.lanes_for("L")) for each in lefts)
    if left_in:
        return AccessType.FULL if left_out else AccessType.THREE_QUARTER
    return None if left_out else AccessType.RIGHT_IN_RIGHT_OUT


def lanes_for_access(finder: PathFinder, leg: Leg, access: AccessType) -> dict[str, str]:
    """A driveway's lane fields with left turns added or taken away, and its other lanes kept."""
    allowed = access is not AccessType.RIGHT_IN_RIGHT_OUT, access is AccessType.FULL
    mirrored, changes = finder.network.intersections[leg.int_id].mirrored, {}
    for approach, is_allowed in zip(_left_turners(finder, leg) or (), allowed):
        if bool(approach.lanes_for("L")) is not is_allowed:
            rest = tuple(filter(None, (lane.lstrip("UL") for lane in approach.lanes))) or ("R",)
            lanes = (f"L{rest[0]}", *rest[1:]) if is_allowed else rest
            changes[f"{approach.name}_lanes"] = " ".join(mirror_lanes(lanes) if mirrored else lanes)
    return changes


def _left_turners(finder: PathFinder, leg: Leg) -> tuple[Approach, Approach] | None:
    """The approaches that would turn left in and out, at a driveway on a two-way street."""
    intersection = finder.network.intersections.get(leg.int_id)
    if leg.int_id not in finder.driveways or intersection is None or len(intersection.entries) != 3:
        return None
    site = _approach(finder, leg)
    street = (each for each in intersection.entries if intersection.exits(each).get("L") is site)
    return next(((each, site) for each in street if site.lanes), None)


def _lanes(
    near: int, other: int, access: AccessType, names: tuple[str, str, str]
) -> dict[str, tuple[str, ...]]:
    """As in right-hand traffic, from the through lanes on the near side and on the other.

    Turns share the through lanes. Beside a one-way street, they are the two turns that it allows.
    """
    left_in = access is not AccessType.RIGHT_IN_RIGHT_OUT or not near
    left_out = other and (access is AccessType.FULL or not near)
    lanes = (
        ("T",) * (near - 1) + ("TR",) if near else (),
        ("LT" if left_in else "T",) + ("T",) * (other - 1) if other else (),
        ("L" * bool(left_out) + "R" * bool(near),),
    )
    return {name: each for name, each in zip(names, lanes) if each}


def _through_lanes(finder: PathFinder, leg: Leg) -> int:
    """An approach with none, such as the stem of a T, has one away from its intersection."""
    return max(1, len(_approach(finder, leg).lanes_for("T")))


def _approach(finder: PathFinder, leg: Leg) -> Approach:
    approaches = finder.network.intersections[leg.int_id].approaches
    return next(each for each in approaches if each.name == leg.approach)


def _street(fields: FieldsById, leg: Leg) -> str:
    return to_text(fields[leg.int_id].get(f"{leg.approach}_street"))


def _narrowest(fields: FieldsById, leg: Leg, parameter: str) -> Any:
    """What an intersection's fields give for the through traffic on a leg."""
    own = fields[leg.int_id]
    names = (f"{leg.approach}T_{parameter}", f"{leg.approach}_{parameter}", parameter)
    return next((own[name] for name in names if name in own), None)


def _length(finder: PathFinder, leg: Leg) -> float | None:
    link = finder.network.links.get(leg) or finder.network.link_from(leg)
    return link.length if link else None


class _Neighbor(NamedTuple):
    """The first intersection along a street that is no driveway."""

    distance: float
    volume: float  #: of the driveway's through movement, as this neighbor implies it
    leg: Leg  #: its approach that carries this direction's traffic


def followed(finder: PathFinder, fields: FieldsById, int_id: str) -> dict[str, Any]:
    """A driveway's through volumes, PHF and heavy vehicles, from the nearer counted neighbor.

    What its own fields give is left out.
    """
    found: dict[str, Any] = {}
    for step in finder.steps_at(int_id):
        if not step.is_through or step.leg.approach not in _major(finder, int_id):
            continue
        if step.movement in fields[int_id]:
            continue
        neighbors = [each for each in _neighbors(finder, fields, step) if each.volume > 0]
        nearer = min(neighbors, key=lambda each: each.distance, default=None)
        found[step.movement] = rounded(nearer.volume, 1) if nearer else 0.0
        for parameter in _OF_THE_TRAFFIC:
            value = _narrowest(fields, nearer.leg, parameter) if nearer else None
            if value is not None and _narrowest(fields, step.leg, parameter) is None:
                found[f"{step.leg.approach}_{parameter}"] = value
    return found


def _major(finder: PathFinder, int_id: str) -> list[str]:
    """The approaches of the street: those with a neighbor at either end."""
    legs = finder.network.legs(int_id)
    return [
        leg.approach for leg in legs if finder.far_end(leg) or finder.far_end(finder.across(leg))
    ]


def _neighbors(finder: PathFinder, fields: FieldsById, through: PathStep) -> Iterator[_Neighbor]:
    """Upstream, then downstream. Turns at the driveways on the way are allowed for."""

    def turning(steps: list[PathStep]) -> float:
        return sum(volume_of(fields, step) for step in steps if not step.is_through)

    for upstream in (True, False):
        near_side, far_side = finder.steps_from, finder.steps_into
        if not upstream:
            near_side, far_side = far_side, near_side
        leg = through.leg if upstream else finder.end_of((through,))
        distance, change, passed = 0.0, 0.0, {through.int_id}
        while (far := finder.far_end(leg)) and far.int_id not in passed:
            distance += _length(finder, leg) or 0
            change -= turning(near_side(leg))
            if far.int_id not in finder.driveways:
                volume = (leaving if upstream else arriving)(finder, fields, far)
                yield _Neighbor(distance, volume + change, finder.across(far) if upstream else far)
                break
            passed.add(far.int_id)
            change += turning(far_side(far))
            leg = finder.across(far)
