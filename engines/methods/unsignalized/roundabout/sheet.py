"""The roundabout worksheet."""

from __future__ import annotations

from collections.abc import Sequence

from ....common.translation import tr
from ....common.units import Unit
from ....model.lanes import lane_code
from ...inputs import Inputs
from ...result import ApproachResult, LaneResult
from ...worksheet import Table, row
from ..queueing_sheet import approach_table, delay_table, figures, filled, flow_tables
from .entries import EntryLane
from .flows import Demand

CARS = Unit.CARS


def roundabout_sheet(
    inputs: Inputs,
    demands: Sequence[Demand],
    lanes: Sequence[EntryLane],
    results: Sequence[LaneResult],
    approaches: Sequence[ApproachResult],
) -> list[Table]:
    factors = [factor for own in demands for factor in own.heavy_factors.values()]
    cars = [flow for own in demands for flow in own.cars.values()]
    in_cars = (
        row(2, tr("Heavy-vehicle factor"), factors, "fHV", decimals=3),
        row(2, tr("Flow in passenger cars"), cars, "vpce", CARS, 0),
    )
    return [
        *flow_tables(inputs, 1, in_cars),
        _capacities([lane for lane in lanes if lane.cars]),
        delay_table(results, (7, 8, 9, 10, 12)),
        approach_table(approaches, 11),
    ]


# fmt: off
def _capacities(lanes: Sequence[EntryLane]) -> Table:
    entering = [None if lane.pedestrian_factor is None else lane for lane in lanes]
    bypasses = [None if entry else lane for lane, entry in zip(lanes, entering)]
    kinds = [(tr("yield") if own.curve else tr("free")) if own else None for own in bypasses]
    used = [lane.approach.shown((lane_code(lane.used_for),)) for lane in lanes]
    curves = [lane.curve for lane in lanes]
    rows = (
        row("", tr("Bypass"), kinds),
        row(3, tr("Circulating flow"), figures(entering, "conflicting"), "vc", CARS, 0),
        row(3, tr("Exiting flow"), figures(bypasses, "conflicting"), "vex", CARS, 0),
        row(3, tr("Conflicting lanes"), figures(lanes, "conflicting_lanes"), decimals=0),
        row(4, tr("Used for"), used),
        row(4, tr("Flow in passenger cars"), figures(lanes, "cars"), "vpce", CARS, 0),
        row(5, tr("Intercept"), figures(curves, "intercept"), "A", CARS, 0),
        row(5, tr("Slope"), figures(curves, "slope"), "B", decimals=6),
        row(5, tr("Capacity in passenger cars"), figures(lanes, "capacity_cars"), "cpce", CARS, 0),
        row(6, tr("Pedestrian factor"), figures(lanes, "pedestrian_factor"), "fped", decimals=3),
        row(7, tr("Heavy-vehicle factor"), figures(lanes, "heavy_factor"), "fHV", decimals=3),
    )
    labels = tuple(lane.approach.label(lane.turns) for lane in lanes)
    return Table(tr("Capacity by lane"), labels, filled(rows))
# fmt: on
