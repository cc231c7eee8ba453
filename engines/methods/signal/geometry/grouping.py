"""Step 1: dividing an approach into lane groups, with the saturation flow factors of each."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from functools import lru_cache
from math import prod

from ....common.translation import tr
from ....common.values import to_text
from ...inputs import Inputs
from ..edition import Edition
from ..equations import saturation
from ..equations.saturation import Factors
from ..flow_rates import SignalApproach, lane_turns, main_turn
from ..lane_group import LaneGroup, turns_in
from ..timing.phasing import MovementPhases

#: The platoon ratio of arrival types 1 to 6.
PLATOON_RATIOS = (1 / 3, 2 / 3, 1.0, 4 / 3, 5 / 3, 2.0)
_WIDEST_LANE = 16.0

Grouping = tuple[tuple[str, tuple[int, ...]], ...]  #: each group's turns and lane positions


@lru_cache(maxsize=4096)
def lay_out(lanes: tuple[str, ...], whole: bool = False) -> Grouping:
    """Like lanes make a group. With ``whole``, shared lanes join the through lanes."""
    groups: dict[str, list[int]] = {}
    for at, lane in enumerate(lanes):
        if lane:
            groups.setdefault("T" if whole and lane not in ("L", "R") else lane, []).append(at)
    return tuple((turns_in(lanes, own), own) for own in map(tuple, groups.values()))


def lane_groups(
    inputs: Inputs,
    edition: Edition,
    approach: SignalApproach,
    phases: Mapping[str, MovementPhases],
    coordinated: Collection[int],
    notes: list[str],
) -> list[LaneGroup]:
    """From the center line to the curb. Lanes with neither traffic nor a phase are left out."""
    if not phases:
        return []
    bias, name, own = inputs.bias, approach.name, inputs.at(approach.name)
    grouping = lay_out(approach.lanes, not edition.models_lane_choice)
    grade = _grade(inputs, edition, approach, notes)
    area = saturation.CBD_FACTOR if inputs.values["cbd"] else 1.0
    work_zone = _work_zone(inputs, approach) if edition.has_work_zone_factor else 1.0
    shared = "".join([turns for turns, _ in grouping if turns not in ("L", "R")])
    shared_heavy = _heavy(inputs, approach, shared) if shared else 0.0
    blockable = "L" in shared and bool(phases["L"].permitted) and edition.models_lane_choice
    near, far, buses = own["parking"], own["park_l"], own["buses"]
    any_measured = "sat_m" in inputs.intersection.given or inputs.is_set("sat_m")
    by_main_movement = inputs.follows_synchro and edition.models_lane_choice
    groups = []
    for at, (turns, positions) in enumerate(grouping):
        main, lanes = main_turn(turns), len(positions)
        if main not in phases:
            continue
        turn, *joined = approach.members[main]
        values = inputs.at(name, turn)
        if turns not in ("L", "R") and not by_main_movement:
            heavy = shared_heavy
        else:
            heavy = _heavy(inputs, approach, main) if joined else values["hv"]
        at_curb = at == len(grouping) - 1 and approach.at_curb
        beside = near if at_curb and values["park_m"] is None else values["park_m"]
        factors = Factors(
            values["sat"] * bias.saturation,
            _width(edition, approach, values["width"], notes),
            _heavy_factor(edition, approach, heavy, grade, notes),
            1.0 if edition.joins_heavy_and_grade else saturation.grade_factor(grade),
            _parking(lanes, beside, far if at == 0 and approach.at_center else None),
            saturation.bus_blockage_factor(lanes, buses) if at_curb else 1.0,
            area,
            _lane_use(inputs, edition, approach, grouping, at)
            if lanes > 1 or main in shared
            else 1.0,
            work_zone,
            saturation.BESIDE_SHARED_LEFT if blockable and turns in ("T", "TR") else 1.0,
        )
        platoon = _platoon_ratio(inputs, name, turn, phases[main], coordinated)
        assumed = platoon != 1 and values["rp"] is None and values["arrive"] is None
        if coordinated or platoon != 1:  # random arrivals at an isolated signal are not in doubt
            platoon *= bias.platoon
        adjustment = values["lost_a"]
        groups.append(
            LaneGroup(
                approach,
                positions,
                lanes,
                turns,
                main,
                phases["L" if "L" in turns else main],
                factors,
                prod(factors),
                _measured(inputs, approach, turns) if any_measured else None,
                heavy,
                platoon,
                assumed,
                values["lost"],
                values["lost_s"] - values["extend"] if adjustment is None else adjustment,
                values["lost_s"],
                own["sneak"],
            )
        )
    return groups


def _heavy(inputs: Inputs, approach: SignalApproach, turns: str) -> float:
    """Percent heavy vehicles of some kinds of movement together, as in the shared lanes."""
    if turns == "T":
        return float(inputs.get("hv", approach.name, "T"))
    heavy = total = 0.0
    for kind, flow in approach.flows.items():
        for turn in approach.members[kind] if flow and kind in turns else ():
            own = approach.held.get(turn, 0.0)
            heavy += own * inputs.get("hv", approach.name, turn)
            total += own
    return heavy / total if total else float(inputs.get("hv", approach.name, "T"))


def _heavy_factor(
    edition: Edition, approach: SignalApproach, heavy: float, grade: float, notes: list[str]
) -> float:
    if not edition.joins_heavy_and_grade:
        return saturation.heavy_vehicle_factor(heavy)
    if heavy > saturation.MOST_HEAVY + 1e-9:
        notes.append(_beyond(approach.field("hv"), round(heavy, 1), saturation.MOST_HEAVY))
    return saturation.heavy_vehicle_and_grade_factor(min(heavy, saturation.MOST_HEAVY), grade)


def _grade(inputs: Inputs, edition: Edition, approach: SignalApproach, notes: list[str]) -> float:
    given: float = inputs.get("grade", approach.name)
    grade = min(10.0, max(edition.steepest_downgrade, given))
    if grade != given:
        notes.append(_beyond(approach.field("grade"), given, grade))
    return grade


def _beyond(field: str, value: float, limit: float) -> str:
    return tr(
        "{field} is {value} %, beyond the method's range, and was taken as {limit} %.",
        field=field,
        value=to_text(value),
        limit=to_text(limit),
    )


def _width(edition: Edition, approach: SignalApproach, width: float, notes: list[str]) -> float:
    if width > _WIDEST_LANE:
        notes.append(
            tr(
                "The lanes of {approach} are wide enough to work as two. If they do, list both.",
                approach=approach.name,
            )
        )
    return edition.width_factor(width)


def _parking(lanes: int, near: float | None, far: float | None) -> float:
    if near is None and far is None:
        return 1.0
    return saturation.parking_factor(lanes, (near or 0.0) + (far or 0.0))


def _lane_use(
    inputs: Inputs, edition: Edition, approach: SignalApproach, grouping: Grouping, at: int
) -> float:
    """fLU, by the kind and number of lanes over which a group's traffic spreads unevenly.

    HCM 2000 has no model of lane choice, so groups that share a movement count as one. Synchro
    counts them so for a group of through lanes in the later editions too.
    """
    turns, positions = grouping[at]
    main, lanes = main_turn(turns), len(positions)
    if not edition.models_lane_choice or (turns == "T" and inputs.follows_synchro):
        lanes = sum([len(others) for other, others in grouping if set(other) & set(turns)])
    if lanes == 1:
        return 1.0
    kind = main if lanes == len(positions) else "T"
    usual = saturation.lane_utilization_factor(kind, lanes, inputs.follows_synchro)
    if approach.members[main][1:] and approach.flows[main] and approach.lane_count(main) == lanes:
        # Of two turns in one group, one may be kept to fewer lanes than it needs.
        busiest = max(
            approach.held.get(turn, 0.0)
            / sum(turn in own for own in lane_turns(approach.given.lanes))
            for turn in approach.members[main]
        )
        usual = min(usual, approach.flows[main] / lanes / busiest)
    return float(
        inputs.get("lane_u", approach.name, approach.turn(main), usual) * inputs.bias.lane_use
    )


def _work_zone(inputs: Inputs, approach: SignalApproach) -> float:
    name = approach.name
    closed = inputs.get("wz_shut", name)
    if closed is None:
        return 1.0
    width = sum(
        inputs.get("width", name, approach.turn(main_turn(lane))) for lane in approach.lanes if lane
    )
    return saturation.work_zone_factor(width, closed)


def _measured(inputs: Inputs, approach: SignalApproach, turns: str) -> float | None:
    """A shared lane takes the value of a turn that has no other lane, or else the through's."""
    own = [turn for turn in turns if turn != "T" and turn not in approach.lanes]
    for turn in (*own, main_turn(turns)):
        rate = inputs.get("sat_m", approach.name, approach.turn(turn))
        if rate is not None:
            return float(rate * inputs.bias.saturation)
    return None


def _platoon_ratio(
    inputs: Inputs, name: str, turn: str, served: MovementPhases, coordinated: Collection[int]
) -> float:
    ratio = inputs.get("rp", name, turn)
    if ratio is not None:
        return float(ratio)
    favored = coordinated and turn == "T" and any(p in coordinated for p in served.protected)
    usual = 4 if favored and not inputs.follows_synchro else 3
    return PLATOON_RATIOS[int(inputs.get("arrive", name, turn, usual)) - 1]
