"""The worksheets of a segment and of a facility."""

from __future__ import annotations

from dataclasses import replace

from ...common.translation import tr
from ...common.units import Unit
from ...methods.worksheet import Cell, Row, Table, row
from . import equations as eq
from .analysis import SegmentResult
from .facility import Facility

_SPEED, _TIME, _LENGTH = Unit.SPEED, Unit.SECONDS, Unit.LENGTH


def _one(
    label: str, value: Cell, symbol: str = "", unit: Unit = Unit.NONE, decimals: int = 2
) -> Row:
    return row("", label, [value], symbol, unit, decimals)


def segment_tables(result: SegmentResult) -> list[Table]:
    column = (result.segment.end.approach,)
    least = eq.speed_thresholds(result.running.base_speed)
    limits = row("", tr("Travel speed must exceed"), least, unit=_SPEED, decimals=2)
    return [
        Table(tr("Free-flow speed"), column, _free_flow(result)),
        Table(tr("Running time"), column, _running(result)),
        Table(tr("Travel speed and stops"), (result.movement,), _performance(result)),
        Table(tr("LOS"), tuple("ABCDE"), (limits,), tr("A through v/c above 1 is LOS F.")),
    ]


def _free_flow(result: SegmentResult) -> tuple[Row, ...]:
    own, inputs, name = result.running.free_flow, result.inputs, result.segment.end.approach

    def given(parameter: str, line: Row) -> Row:
        return line if inputs.is_set(parameter, name) else replace(line, defaults=frozenset([0]))

    curb, divided = (inputs.get(parameter, name) for parameter in ("curb", "divided"))
    rows = (
        _one(tr("Length"), own.length, "L", _LENGTH, 0),
        _one(tr("Through lanes"), own.lanes, "N", decimals=0),
        given("speed", _one(tr("Speed limit"), own.limit, "Spl", _SPEED, 0)),
        given("curb", _one(tr("Length with a curb"), curb, "pc", Unit.PERCENT, 0)),
        given(
            "divided", _one(tr("Length with a restrictive median"), divided, "pm", Unit.PERCENT, 0)
        ),
        given("access", _one(tr("Access points per mile"), own.density, "Da", decimals=1)),
        _one(tr("Adjustment for the cross section"), own.cross_section, "fCS", _SPEED),
        _one(tr("Adjustment for access points"), own.access, "fA", _SPEED),
        _one(tr("Adjustment for parking"), own.parking, "fpk", _SPEED),
        _one(tr("Base free-flow speed"), own.base_speed, "Sfo", _SPEED),
        _one(tr("Signal spacing factor"), own.spacing_factor, "fL", decimals=3),
        _one(tr("Measured free-flow speed"), inputs.get("ffs", name), unit=_SPEED),
        _one(tr("Free-flow speed"), own.speed, "Sf", _SPEED),
    )
    return tuple(each for each in rows if each.cells[0] is not None)


def _running(result: SegmentResult) -> tuple[Row, ...]:
    own = result.running
    return (
        _one(tr("Flow at mid-segment"), own.flow, "vm", Unit.FLOW, 0),
        _one(tr("Proximity factor"), own.proximity, "fv", decimals=3),
        _one(tr("Start-up time"), own.start_up, unit=_TIME),
        _one(tr("Delay from turns into access points"), own.access_delay, "dap", _TIME),
        _one(tr("Running time"), own.seconds, "tR", _TIME),
        _one(tr("Running speed"), eq.travel_speed(own.length, own.seconds), unit=_SPEED),
    )


def _performance(result: SegmentResult) -> tuple[Row, ...]:
    through, spillback = result.through, result.spillback
    rows = (
        _one(tr("Through flow"), through.flow, "v", Unit.FLOW, 0),
        _one(tr("v/c"), through.vc, "X"),
        _one(tr("Proportion arriving during green"), through.on_green, "P", decimals=3),
        _one(tr("Through delay"), through.delay, "dt", Unit.DELAY),
        _one(tr("Stops per vehicle"), through.stops, "h", decimals=3),
        _one(tr("Stops per mile"), result.stops_per_mile, "H"),
        _one(tr("Travel speed"), result.speed, "ST", _SPEED),
        _one(tr("Perception score, from 1 (best) to 6"), result.score),
        _one(tr("Lanes that spill back first"), spillback and spillback.lanes),
        _one(tr("Storage"), spillback and spillback.storage, unit=_LENGTH, decimals=0),
        _one(tr("Time to spill back"), spillback and spillback.hours, unit=Unit.HOURS),
    )
    return tuple(each for each in rows if each.cells[0] is not None)


def facility_table(facility: Facility) -> Table:
    """A row for each segment, and a last one for all of them."""
    metric = facility.segments[0].inputs.intersection.metric

    def line(label: str, length: float, base: float, of: SegmentResult | Facility) -> Row:
        speeds = (_SPEED.shown(speed, metric) for speed in (base, of.speed))
        feet = f"{_LENGTH.shown(length, metric):.0f}"
        return row("", label, [feet, *speeds, of.stops_per_mile, of.los], decimals=2)

    rows = [
        line(
            f"{each.segment.start.int_id} → {each.segment.end.int_id}",
            each.running.length,
            each.running.base_speed,
            each,
        )
        for each in facility.segments
    ]
    whole = line(tr("Whole facility"), facility.length, facility.base_speed, facility)
    columns = (
        f"{tr('Length')}, {_LENGTH.symbol(metric)}",
        f"Sfo, {_SPEED.symbol(metric)}",
        f"ST, {_SPEED.symbol(metric)}",
        tr("Stops per mile"),
        tr("LOS"),
    )
    return Table(tr("Facility"), columns, (*rows, replace(whole, critical=frozenset([2, 4]))))
