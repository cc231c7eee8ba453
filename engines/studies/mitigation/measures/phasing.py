"""Changes of left-turn phasing: those worth trying, and those that new lanes call for."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import partial
from itertools import product

from ....common.translation import tr
from ....methods.inputs import Inputs
from ....model.intersection import Approach
from ...control_conversion import Lanes, count
from ..options import Step
from ..wording import PHASINGS, movement_words, split_phasing
from .design import Design
from .lane_measures import Measure
from .lanes import left_lanes_shared

#: No turn loses protection against more oncoming through lanes, or faster traffic, in mi/h.
_MOST_LANES_TO_CROSS, _FASTEST_TO_CROSS = 2, 45
#: Left turns times oncoming volume above which a turn keeps an arrow, against one lane and
#: more, if it has over two vehicles in a cycle of two minutes (Signal Timing Manual, 2nd edition).
_CROSS_PRODUCTS, _FEW_LEFTS = (50_000, 100_000), 60


def phasing_measures(inputs: Inputs) -> Iterator[Measure]:
    for street in inputs.intersection.streets:
        turning = [approach for approach in street if approach.left or approach.u_turn]
        if turning and all(approach.total for approach in street):
            wishes = [{approach.place: "split" for approach in street}]
            for modes in product(PHASINGS, repeat=len(turning)):
                chosen = {approach.place: mode for approach, mode in zip(turning, modes)}
                wishes.append({**{approach.place: "perm" for approach in street}, **chosen})
            for wish in wishes:
                yield Measure((street[0].name, "phasing"), partial(_rephase, inputs, street, wish))


def with_needed_phasing(inputs: Inputs, design: Design, unsaid: str | None) -> Design:
    """Protect a new double left turn, and split a street where an arrow's lane is now shared.

    ``unsaid`` is the phasing that the method takes where none is given.
    """
    for street in inputs.intersection.streets:
        if not all(approach.total for approach in street):
            continue
        wish = {}
        for approach in street:
            lanes, mode = design.lanes[approach.place], design.phasing[approach.place] or unsaid
            if (
                mode
                and not _suits(lanes, mode)
                and _left_lanes(lanes) != _left_lanes(approach.lanes)
            ):
                wish[approach.place] = "split" if left_lanes_shared(lanes) else "prot"
        if "split" in wish.values():
            wish = {approach.place: "split" for approach in street}
        if wish:
            design = _phased(street, wish, design)
    return design


def _left_lanes(lanes: Lanes) -> tuple[int, bool]:
    return count(lanes, "L"), left_lanes_shared(lanes)


def _suits(lanes: Lanes, mode: str) -> bool:
    double, shared = count(lanes, "L") > 1, left_lanes_shared(lanes)
    return {"perm": not double, "prot": not shared, "both": not (double or shared)}.get(mode, True)


def _rephase(
    inputs: Inputs, street: tuple[Approach, ...], wish: Mapping[int, str], design: Design
) -> Design | None:
    changed = loses_protection = False
    for approach, other in zip(street, street[::-1]):
        mode, before = wish[approach.place], design.phasing[approach.place]
        if mode == before or not (approach.left or approach.u_turn or "split" in (mode, before)):
            continue
        changed = True
        yields_more = mode == "perm" or (mode == "both" and before != "perm")
        loses_protection |= yields_more and before is not None and approach.left > 0
        if mode == "perm" and _needs_an_arrow(approach, other, design.lanes[other.place]):
            return None
        unsafe = (
            count(design.lanes[other.place], "T") > _MOST_LANES_TO_CROSS
            or inputs.get("speed", other.name) > _FASTEST_TO_CROSS
        )
        if not _suits(design.lanes[approach.place], mode) or (
            yields_more and unsafe and approach.left
        ):
            return None
    if loses_protection:
        design = design._replace(less_protected=True)
    return _phased(street, wish, design) if changed else None


def _needs_an_arrow(approach: Approach, oncoming: Approach, lanes: Lanes) -> bool:
    product = approach.left * (oncoming.through + oncoming.right)
    return approach.left > _FEW_LEFTS and product > _CROSS_PRODUCTS[count(lanes, "T") > 1]


def _phased(street: tuple[Approach, ...], wish: Mapping[int, str], design: Design) -> Design:
    if "split" in wish.values():
        text = split_phasing(street, split=True)
    else:
        texts = [
            tr(PHASINGS[wish[approach.place]], movement=movement_words(approach, "L"))
            for approach in street
            if wish.get(approach.place) not in (None, design.phasing[approach.place])
            and (approach.left or approach.u_turn)
        ]
        text = ". ".join(texts) or split_phasing(street, split=False)
    return design.with_phasing(wish).after(Step("phasing", text))
