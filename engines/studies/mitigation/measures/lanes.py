"""Ways to change one approach's lanes. Each keeps the turns that the approach allows."""

from __future__ import annotations

from collections.abc import Iterator

from ....model.lanes import lane_code, paths_cross
from ...control_conversion import Lanes, count

_CODES = ("L", "LT", "T", "TR", "R", "LR", "LTR")


def with_lane_for(lanes: Lanes, turn: str) -> Lanes:
    """One more lane. A turn that gains a lane of its own leaves the one that it shared."""
    if turn == "T":
        at = next(at for at, lane in enumerate(lanes) if "T" in lane)
        cut = lanes[at].index("T")
        return (*lanes[:at], lanes[at][: cut + 1], lanes[at][cut:], *lanes[at + 1 :])
    side = "UL" if turn == "L" else "R"
    own = [lane for lane in lanes if not lane.strip(side)]
    shared = [lane for lane in lanes if lane.strip(side)]
    others = [lane.strip(side) for lane in shared]
    if turn == "R":
        return (*others, *own, "R")
    return (*own, "UL" if "U" in "".join(shared) else "L", *others)


def restripings(lanes: Lanes) -> Iterator[Lanes]:
    """The same number of lanes, one of them marked otherwise."""
    turns = set("".join(lanes))
    for at, lane in enumerate(lanes):
        for code in _CODES:
            marked = lane_code(code + "U" * ("U" in lane))
            changed = (*lanes[:at], marked, *lanes[at + 1 :])
            if marked != lane and set("".join(changed)) == turns and not paths_cross(changed):
                yield changed


def within(lanes: Lanes, before: Lanes, most: dict[str, int]) -> bool:
    """Whether no turn has gained lanes beyond its limit."""
    return all(
        count(lanes, turn) <= max(limit, count(before, turn)) for turn, limit in most.items()
    )


def left_lanes_shared(lanes: Lanes) -> bool:
    return any("L" in lane and lane.strip("UL") != "" for lane in lanes)


def has_own_left(lanes: Lanes) -> bool:
    return "L" in lanes or "UL" in lanes
