"""Which street has priority, and whether the method covers the intersection."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from ....common.errors import InputError
from ....common.translation import tr
from ....model.intersection import Approach, Intersection
from ...inputs import Inputs
from ..queueing import flow_rates, too_many_lanes

MOST_LANES = 3


@dataclass
class StopLeg:
    """An approach with its flow rates in veh/h, and the crosswalk over its leg."""

    approach: Approach
    values: Mapping[str, Any]  #: its parameters
    flows: dict[str, float]  #: of the turns that have traffic
    pedestrians: float
    island: str  #: none, yield or free
    turning: float  #: left turns and U-turns
    through: float
    right: float
    open_right: float  #: right turns, unless they are behind an island
    shared_right: float  #: right turns, unless they have a lane of their own
    through_lanes: int  #: N; of the other direction where a major approach has none


@dataclass
class StopLayout:
    """The manual's picture: each minor approach crosses ``major`` of the same index first."""

    major: tuple[StopLeg, StopLeg]  #: in the places of EB and WB
    minor: tuple[StopLeg, StopLeg]  #: in the places of NB and SB
    three_legs: bool
    notes: tuple[str, ...]


def lay_out(inputs: Inputs) -> StopLayout:
    intersection = inputs.intersection
    notes: tuple[str, ...] = ()
    if intersection.major:
        first = _named_major(intersection)
    else:
        first = _evident_major(intersection)
        names = f"{first.name} {intersection.opposite(first).name}"
        notes = (
            tr(
                "The field major is empty, so the through street, {names}, is assumed to have "
                "priority.",
                names=names,
            ),
        )
    second = intersection.opposite(first)
    near, far = intersection.from_right(first), intersection.from_left(first)
    first_lanes, second_lanes = _through_lanes(first), _through_lanes(second)
    if not first_lanes and not second_lanes:
        raise _corner(intersection)
    _check_major(first)
    _check_major(second)
    _check_minor(near)
    _check_minor(far)
    return StopLayout(
        (
            _leg(inputs, first, first_lanes or second_lanes),
            _leg(inputs, second, second_lanes or first_lanes),
        ),
        (_leg(inputs, near, 0), _leg(inputs, far, 0)),
        _is_missing(intersection, near) or _is_missing(intersection, far),
        notes,
    )


def _leg(inputs: Inputs, approach: Approach, through_lanes: int) -> StopLeg:
    flows, values = flow_rates(inputs, approach), inputs.at(approach.name)
    right = flows.get("R", 0.0)
    island = values["right"] if right else "none"
    open_right = right if island == "none" else 0.0
    return StopLeg(
        approach,
        values,
        flows,
        values["peds"],
        island,
        flows.get("U", 0.0) + flows.get("L", 0.0),
        flows.get("T", 0.0),
        right,
        open_right,
        right if right and approach.lanes[-1] != "R" else 0.0,
        through_lanes,
    )


def _through_lanes(approach: Approach) -> int:
    return "".join(approach.lanes).count("T")


def _is_missing(intersection: Intersection, leg: Approach) -> bool:
    """Whether no traffic arrives or leaves by a leg."""
    return not (
        leg.lanes
        or intersection.opposite(leg).through
        or intersection.from_left(leg).right
        or intersection.from_right(leg).left
    )


def _named_major(intersection: Intersection) -> Approach:
    """The first approach of the street that ``major`` names."""
    named = [
        approach for approach in intersection.approaches if approach.name in intersection.major
    ]
    if not any(approach.lanes for approach in named):
        message = tr(
            "major is {names}, but no traffic arrives there. Name the approaches that do not "
            "stop, out of {choices}.",
            names=" ".join(intersection.major),
            choices=" ".join(approach.name for approach in intersection.entries),
        )
        raise InputError(message, "major")
    first, opposite = named[0], intersection.opposite(named[0])
    if len(named) == 2 and named[1] is not opposite:
        raise _corner(intersection)
    if len(named) == 1 and opposite.lanes:
        message = tr(
            "major names {named} but not {opposite}, which faces it. The method needs both "
            "directions of the major street to have priority: enter {named} {opposite}.",
            named=first.name,
            opposite=opposite.name,
        )
        raise InputError(message, "major")
    return first


def _evident_major(intersection: Intersection) -> Approach:
    """The first approach of the only street that runs through."""
    for first, second in intersection.streets:
        sides = intersection.from_left(first), intersection.from_right(first)
        if (
            _through_lanes(first)
            and _through_lanes(second)
            and any(_is_missing(intersection, side) for side in sides)
        ):
            return first
    message = tr(
        "major is empty, and the layout does not show which street has priority. "
        "Enter the two approaches that do not stop, such as EB WB."
    )
    raise InputError(message, "major")


def _corner(intersection: Intersection) -> InputError:
    message = tr(
        "major is {names}: the major street turns a corner, which is outside the method. "
        "If it only bends, rename the approaches so that it runs straight through.",
        names=" ".join(intersection.major),
    )
    return InputError(message, "major")


def _check_major(approach: Approach) -> None:
    letters = "".join(approach.lanes)
    if letters.count("T") > MOST_LANES:
        raise too_many_lanes(approach, tr("The method covers three through lanes at most."))
    if (approach.left and letters.count("L") > 1) or (approach.u_turn and letters.count("U") > 1):
        raise too_many_lanes(
            approach, tr("The method covers one lane for a turn off the major street.")
        )


def _check_minor(approach: Approach) -> None:
    lanes = approach.lanes
    if len(lanes) > MOST_LANES:
        raise too_many_lanes(
            approach, tr("The method covers three lanes at most on a minor approach.")
        )
    if len(lanes) > 1 and max(map(lanes.count, "LTR")) > 1:
        raise too_many_lanes(
            approach, tr("The method covers one exclusive lane for a minor movement.")
        )
    if approach.u_turn:
        message = tr(
            "{movement} has traffic, but the method has no U-turns from the minor street. "
            "Add them to {left} and empty {movement}.",
            movement=approach.label("U"),
            left=approach.label("L"),
        )
        raise InputError(message, approach.label("U"))
