"""Steps 5 to 7: the capacity of each lane of an entry, and of its bypass."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

from ....common.errors import InputError
from ....common.translation import tr
from ....common.units import SECONDS_PER_HOUR
from ....model.exits import FOUR_PLACES
from ....model.intersection import Approach
from ....model.lanes import turns_of
from ...inputs import Inputs
from ..queueing import island_lane, too_many_lanes, weighted_mean
from . import equations as eq
from .flows import Demand, Movements, exiting, flow_of, passing, two_lane_flows

MOST_LANES = 2


@dataclass
class EntryLane:
    approach: Approach
    positions: tuple[int, ...]
    turns: str  #: as marked
    used_for: str  #: the turns that it carries
    cars: float  #: pc/h
    heavy_factor: float = 1.0
    conflicting: float | None = None  #: pc/h. None, as are the rest, where no vehicle yields.
    conflicting_lanes: int | None = None
    curve: eq.CapacityCurve | None = None
    capacity_cars: float | None = None
    pedestrian_factor: float | None = None
    capacity: float | None = None  #: veh/h

    @property
    def flow(self) -> float:
        return self.cars * self.heavy_factor


def entry_lanes(inputs: Inputs, approach: Approach, demands: Sequence[Demand]) -> list[EntryLane]:
    """The lanes of an approach that has traffic, with its bypass last."""
    own, codes = demands[approach.place], approach.lanes
    cars, lanes = own.cars, []
    bypass = inputs.get("right", approach.name)
    if bypass != "none":
        # The bypass leads to the next leg.
        first = "R2" if "R2" in inputs.intersection.exit_places(approach.place) else "R"
        cars = {turn: flow for turn, flow in cars.items() if turn != first}
        codes = tuple(
            code.removesuffix(first) or code for code in codes[: -1 if codes[-1] == first else None]
        )
    if len(codes) > MOST_LANES:
        limit = tr(
            "The method covers two entry lanes at most, and a bypass, which is set in {field}.",
            field=approach.field("right"),
        )
        raise too_many_lanes(approach, limit)
    if codes:
        lanes = _to_the_circle(inputs, approach, codes, cars, demands)
    if bypass != "none" and first in own.cars:
        lanes.append(_bypass(inputs, approach, first, demands, yielding=bypass == "yield"))
    return lanes


def _lanes_sent(inputs: Inputs, movements: Movements) -> int:
    """The most lanes side by side in which any entry sends these movements into the circle."""
    intersection = inputs.intersection
    for approach in intersection.approaches:
        counts = len(approach.lanes) > 1 and (intersection.layout is None or approach.total)
        if counts and _abreast(approach.lanes, approach.place, movements):
            return MOST_LANES
    return 1


@lru_cache(maxsize=4096)
def _abreast(lanes: tuple[str, ...], place: int, movements: Movements) -> bool:
    turns = {turn for origin, turn in movements if origin == place and turn != "U"}
    return sum(not turns.isdisjoint(turns_of(lane)) for lane in lanes) > 1


def _to_the_circle(
    inputs: Inputs,
    approach: Approach,
    codes: Sequence[str],
    cars: dict[str, float],
    demands: Sequence[Demand],
) -> list[EntryLane]:
    movements = passing(inputs.intersection.layout or FOUR_PLACES, approach.place)
    conflicting = flow_of(demands, movements)
    circulating = int(inputs.get("circ", approach.name, default=_lanes_sent(inputs, movements)))
    if circulating > MOST_LANES:
        message = tr(
            "{approach} faces {count} circulating lanes, and the method covers two at most. "
            "Check {field}.",
            approach=approach.name,
            count=circulating,
            field=approach.field("circ"),
        )
        raise InputError(message, approach.field("circ"))
    pedestrians = inputs.get("peds", approach.name)
    if len(codes) == 1:
        kinds, loads = ["only"], [(sum(cars.values()), cars)]
        factor = eq.one_lane_pedestrian_factor(conflicting, pedestrians)
    else:
        kinds, loads = ["left", "right"], two_lane_flows(inputs, approach, cars)
        factor = eq.two_lane_pedestrian_factor(conflicting, pedestrians)
    factors = demands[approach.place].heavy_factors
    lanes = []
    for position, (code, kind, (flow, mix)) in enumerate(zip(codes, kinds, loads)):
        if not mix:
            lanes.append(EntryLane(approach, (position,), code, "", 0.0))
            continue
        heavy = weighted_mean(factors, mix)
        curve = _curve(inputs, approach, "L" if kind == "left" else "T", kind, circulating)
        capacity = curve.capacity(conflicting) * inputs.bias.saturation
        lanes.append(
            EntryLane(
                approach, (position,), code, "".join(mix), flow, heavy, conflicting, circulating,
                curve, capacity, factor, capacity * heavy * factor,
            )
        )  # fmt: skip
    return lanes


def _bypass(
    inputs: Inputs, approach: Approach, turn: str, demands: Sequence[Demand], yielding: bool
) -> EntryLane:
    own, positions = demands[approach.place], island_lane(approach, turn)
    flow, heavy = own.cars[turn], own.heavy_factors[turn]
    if not yielding:
        return EntryLane(approach, positions, turn, turn, flow, heavy)
    movements = exiting(inputs.intersection.layout or FOUR_PLACES, approach.place, turn)
    conflicting = flow_of(demands, movements)
    exits = int(inputs.get("exits", approach.name, default=_lanes_sent(inputs, movements)))
    curve = _curve(inputs, approach, "R", "only", exits)
    capacity = curve.capacity(conflicting) * inputs.bias.saturation
    return EntryLane(
        approach, positions, turn, turn, flow, heavy, conflicting, exits, curve, capacity, None,
        capacity * heavy,
    )  # fmt: skip


def _curve(
    inputs: Inputs, approach: Approach, turn: str, kind: str, lanes: int
) -> eq.CapacityCurve:
    """The edition's curve, with any local values. ``turn`` is where the lane's are entered."""
    values, usual = inputs.at(approach.name, turn), eq.CURVES[inputs.method][kind, lanes]
    intercept, slope = values["cap_a"], values["cap_b"]
    if intercept is None:
        follow_up = values["r_tf"]
        intercept = SECONDS_PER_HOUR / follow_up if follow_up else usual.intercept
    if slope is None:
        critical = values["r_tc"]
        slope = critical / SECONDS_PER_HOUR - 0.5 / intercept if critical else usual.slope
        if slope <= 0:
            field = inputs.field("r_tc", approach.name, turn)
            message = tr(
                "The critical headway of {field} is {value:g} s, which is not above half the "
                "follow-up headway. Check both.",
                field=field,
                value=critical,
            )
            raise InputError(message, field)
    return usual if (intercept, slope) == usual else eq.CapacityCurve(intercept, slope)
