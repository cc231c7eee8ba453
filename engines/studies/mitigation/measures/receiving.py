"""The lanes that a proposal needs beyond the stop line: on the exits, and around a roundabout."""

from __future__ import annotations

from collections.abc import Sequence

from ....common.translation import tr
from ....methods.inputs import Inputs
from ....model.intersection import Approach, Intersection
from ....model.revision import InputKey
from ...control_conversion import Lanes, circulating_lanes, count
from ..options import Step
from ..wording import direction, movement_words
from .design import Design


def with_receiving_lanes(inputs: Inputs, design: Design) -> Design:
    """Widen each exit that a movement now enters with more lanes than it has.

    Unless ``receive`` says, an exit is as wide as the widest movement into it, or as the through
    lanes that arrive on its leg.
    """
    intersection = inputs.intersection
    today = [approach.lanes for approach in intersection.approaches]
    for leg in intersection.approaches:
        fed, _ = _widest_into(intersection, leg, today)
        needed, movement = _widest_into(intersection, leg, design.lanes)
        given = intersection.given.get("receive", {})
        stated = given.get(leg.name, given.get(""))
        there = max(fed, count(leg.lanes, "T") if stated is None else int(stated))
        movements = [movement] * (needed - there)
        turning = intersection.from_left(leg)  # its right turn leaves by this leg
        if design.changes.get(InputKey("right", turning.name)) == "free" and needed >= there:
            movements.append((turning, "R"))
        for added, movement in enumerate(movements, 1):
            text = tr("Add a receiving lane for {movement}", movement=movement_words(*movement))
            changes = None if stated is None else {InputKey("receive", leg.name): there + added}
            design = design.after(Step("exit_lane", text, (leg.name,)), changes)
    return design


def with_circulating_lanes(inputs: Inputs, design: Design) -> Design:
    """Widen the circle where an entry now sends two lanes along it."""
    intersection = inputs.intersection
    today = circulating_lanes(
        intersection, [approach.lanes for approach in intersection.approaches]
    )
    for approach, needed in zip(
        intersection.approaches, circulating_lanes(intersection, design.lanes)
    ):
        if approach.lanes and needed > max(
            today[approach.place], inputs.get("circ", approach.name, default=1)
        ):
            text = tr(
                "Add a circulating lane at the {direction} entry", direction=direction(approach)
            )
            design = design.after(
                Step("exit_lane", text), {InputKey("circ", approach.name): needed}
            )
    return design


def _widest_into(
    intersection: Intersection, leg: Approach, lanes: Sequence[Lanes]
) -> tuple[int, tuple[Approach, str]]:
    """The lanes, and the approach and turn, of the widest movement that leaves by a leg."""
    sources = (
        intersection.from_right(leg),
        intersection.opposite(leg),
        intersection.from_left(leg),
    )
    return max(
        (count(lanes[approach.place], turn), (approach, turn))
        for approach, turn in zip(sources, "LTR")
    )
