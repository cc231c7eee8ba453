"""Steps 4 and 5: the headways of a movement that yields, and what the gaps allow it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from ....common.errors import InputError
from ....common.translation import tr
from ...inputs import Inputs
from . import equations as eq
from .equations import Headways
from .layout import StopLeg


@dataclass
class Gaps:
    """A movement in one stage, or one stage of two."""

    conflicting: float
    critical: float
    follow_up: float
    blocked: float
    unblocked: float  #: the conflicting flow between platoons
    potential: float
    pedestrians: float  #: impedance factor
    vehicles: float  #: impedance factor
    capacity: float


def accept_gaps(
    inputs: Inputs,
    conflicting: float,
    critical: float,
    follow_up: float,
    blocked: float,
    lanes: float,
    pedestrians: float = 1.0,
    vehicles: float = 1.0,
) -> Gaps:
    unblocked = eq.unblocked_flow(conflicting, blocked, lanes) if blocked else conflicting
    potential = (1 - blocked) * eq.potential_capacity(unblocked, critical, follow_up)
    potential *= inputs.bias.saturation
    capacity = potential * pedestrians * vehicles
    return Gaps(
        conflicting, critical, follow_up, blocked, unblocked, potential,
        pedestrians, vehicles, capacity,
    )  # fmt: skip


def adjusted_headways(
    values: Mapping[str, Any], base: Headways, heavy: Headways, added: float = 0.0
) -> tuple[float, float]:
    """The critical and follow-up headways: the movement's own values, or else the adjusted base."""
    share = values["hv"] / 100
    return (
        values["tc"] or base.critical + heavy.critical * share + added,
        values["tf"] or base.follow_up + heavy.follow_up * share,
    )


def across_both(table: dict[int, Headways], near: int, far: int) -> Headways:
    """Headways for crossing ``near`` lanes and then ``far`` lanes.

    The manual assumes that they are equal. If not, each stage takes the values of its own
    direction, and the whole crossing their mean.
    """
    first, second = table[near], table[far]
    if near == far:
        return first
    return Headways(
        (first.critical + second.critical) / 2,
        (first.follow_up + second.follow_up) / 2,
        first.staged,
        second.second_staged,
    )


def u_turn_headways(inputs: Inputs, leg: StopLeg, lanes: int) -> Headways:
    approach = leg.approach
    if lanes in eq.U_TURN:
        wide = round(inputs.get("nose", approach.name), 1) >= eq.WIDE_NOSE
        return (eq.WIDE_U_TURN if wide else eq.U_TURN)[lanes]
    critical, follow_up = inputs.get("tc", approach.name, "U"), inputs.get("tf", approach.name, "U")
    if critical is None or follow_up is None:
        message = tr(
            "{movement} has traffic, but the method has no headways for U-turns on a two-lane "
            "street. Add them to {left} and empty {movement}, or enter {critical} and {follow_up}.",
            movement=approach.label("U"),
            left=approach.label("L"),
            critical=approach.field("tc", "U"),
            follow_up=approach.field("tf", "U"),
        )
        raise InputError(message, approach.label("U"))
    return Headways(critical, follow_up)


def crosswalks_clear(inputs: Inputs, leg: StopLeg, turn: str, *legs: StopLeg) -> float:
    """The impedance of a movement by the pedestrians on ``legs``."""
    factor = 1.0
    for crossed in legs:
        if crossed.pedestrians:
            width = inputs.get("width", leg.approach.name, turn)
            speed = inputs.get("walk_sp", crossed.approach.name)
            factor *= eq.pedestrian_impedance(crossed.pedestrians, width, speed)
    return factor
