"""Adding a fifth or sixth leg, so that the traffic that is there still goes where it went."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from .exits import MAX_LEGS, lay_out_legs
from .fields import Role, input_field, parameter_field
from .intersection import Intersection
from .lanes import lane_code, mirror_lanes, parse_lanes, turns_of
from .legs import APPROACHES


def spare_legs(intersection: Intersection) -> list[str]:
    """The names that one more leg could have."""
    names = [approach.name for approach in intersection.approaches]
    return [name for name in APPROACHES if name not in names and len(names) < MAX_LEGS]


def with_leg(
    fields: Mapping[str, object], intersection: Intersection, name: str
) -> dict[str, object]:
    """The changes that add a leg with one lane for all its turns. None empties a field.

    A turn that becomes the sharper of two is renamed, in its volume, lanes and parameters.
    """
    moved = with_turns_renamed(fields, renamed_turns(intersection, name), intersection.mirrored)
    emptied = {
        column: None
        for column, value in fields.items()
        if value is not None and moved.get(column) is None
    }
    filled = {
        column: value
        for column, value in moved.items()
        if value is not None and value != fields.get(column)
    }
    turns_to = _turns_with(intersection, name)
    # A leg on which nothing arrives has to be named, now that the four places do not imply it.
    for own in intersection.approaches:
        if not own.lanes and own.name not in intersection.given.get("receive", {}):
            filled[parameter_field("receive", own.name)] = max(
                1, _widest_into(intersection, own.name)
            )
    own_turns = [turn for turn in turns_to[name].values() if turn != "U"]
    return {**emptied, **filled, f"{name}_lanes": lane_code(own_turns), "legs": len(turns_to)}


def renamed_turns(intersection: Intersection, name: str) -> dict[str, str]:
    """The movements that get another name with one more leg: ``{"EBL": "EBL2"}``."""
    turns_to = _turns_with(intersection, name)
    names = {
        approach.label(turn): approach.name + turns_to[approach.name][leg.name]
        for approach in intersection.approaches
        for turn, leg in intersection.exits(approach).items()
    }
    return {old: new for old, new in names.items() if old != new}


def with_turns_renamed(
    fields: Mapping[str, Any], renamed: Mapping[str, str], mirrored: bool = False
) -> dict[str, Any]:
    """Any of an intersection's volumes, lanes and parameters, under their new names."""
    kept, moved = {}, {}
    for column, value in fields.items():
        field = input_field(column)
        new = renamed.get(field.place + field.turn) if field else None
        if field and new:
            parameter = field.parameter
            moved[parameter_field(parameter.name, field.place, new[2:]) if parameter else new] = (
                value
            )
        elif field and field.role is Role.LANES and value is not None:
            kept[column] = _lanes_renamed(field.place, str(value), renamed, mirrored)
        else:
            kept[column] = value
    return {**kept, **moved}


def _lanes_renamed(approach: str, text: str, renamed: Mapping[str, str], mirrored: bool) -> str:
    new = {old[2:]: name[2:] for old, name in renamed.items() if old[:2] == approach}
    if not new:
        return text
    lanes = parse_lanes(text, f"{approach}_lanes", mirrored)
    lanes = mirror_lanes(lanes) if mirrored else lanes
    return " ".join(lane_code([new.get(turn, turn) for turn in turns_of(lane)]) for lane in lanes)


def _turns_with(intersection: Intersection, name: str) -> dict[str, dict[str, str]]:
    """The turn from each leg to each other, once there is one more."""
    names = (*(approach.name for approach in intersection.approaches), name)
    layout = lay_out_legs(tuple((leg, ()) for leg in names))
    return {
        origin: {layout.names[leg]: turn for turn, leg in exits}
        for origin, exits in zip(layout.names, layout.exits)
    }


def _widest_into(intersection: Intersection, name: str) -> int:
    return max(
        len(approach.lanes_for(turn))
        for approach in intersection.approaches
        for turn, leg in intersection.exits(approach).items()
        if leg.name == name
    )
