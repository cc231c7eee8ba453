"""Lane groups, queues against storage, crossings and volumes, scenario by scenario."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from typing import TypeVar

from ...common.translation import tr
from ...common.units import Unit
from ...common.values import is_blank, rounded, to_number, to_text
from ...methods.result import LaneResult, Result
from ...model.fields import MOVEMENTS
from ...studies.scenarios.outcomes import Outcomes
from ..sheet import Column, Mark, Marked, Sheet, Value
from .crossings import crossing_delay, crossing_score
from .scenarios import intersection_columns

Key = TypeVar("Key")


def lanes_sheet(outcomes: Outcomes) -> Sheet:
    target = outcomes.state.settings.target
    columns = _lane_columns()
    for group in map(outcomes.state.scenarios.title, outcomes.names):
        columns += [
            Column(tr("Flow"), 0, group=group),
            Column(tr("v/c"), 2, group=group),
            Column(tr("Delay"), 1, group=group),
            Column(tr("LOS"), los=True, group=group),
        ]
    rows = []
    for start, _, lanes in _named_rows(outcomes, _is_graded):
        row: list[Value | Marked] = list(start)
        for lane in map(lanes.get, outcomes.names):
            if lane is None:
                row += [None] * 4
            else:
                over = Mark.FAILS if rounded(lane.vc or 0, 2) > 1 else None
                fails = Mark.FAILS if (lane.los or "") > target else None
                delay = tr("no capacity") if lane.los and lane.delay is None else lane.delay
                row += [lane.flow, Marked(lane.vc, over), Marked(delay, fails), lane.los]
        rows.append(row)
    note = tr(
        "Flow is in veh/h and delay in s/veh. Red marks a lane group over capacity or worse than "
        "LOS {target}. Methods that grade only the whole intersection have a table of their own.",
        target=target,
    )
    return Sheet.from_marked(tr("Lane groups"), columns, rows, [note], frozen_columns=4)


def loads_sheet(outcomes: Outcomes) -> Sheet:
    """The lane groups of methods, such as ICU, that grade only the whole intersection."""
    columns = _lane_columns()
    for group in map(outcomes.state.scenarios.title, outcomes.names):
        columns += [
            Column(tr("Flow"), 0, group=group),
            Column(tr("Sat. flow"), 0, group=group),
            Column(tr("Critical"), group=group),
        ]
    rows = []
    for start, _, lanes in _named_rows(outcomes, _is_load):
        row: list[Value] = list(start)
        for lane in map(lanes.get, outcomes.names):
            row += [lane.flow, lane.sat_flow, tr("yes") * lane.critical] if lane else [None] * 3
        rows.append(row)
    note = tr("Flows are in veh/h. The critical lane groups set the intersection's result.")
    return Sheet(tr("Lane groups, planning methods"), columns, rows, [note], frozen_columns=4)


def queues_sheet(outcomes: Outcomes) -> Sheet:
    metric = outcomes.state.settings.metric

    def shown(feet: float | None) -> float | None:
        return None if feet is None else Unit.LENGTH.shown(feet, metric)

    unit = Unit.LENGTH.symbol(metric)
    columns = _lane_columns()
    columns.append(Column(f"{tr('Storage')}, {unit}", 0))
    for group in map(outcomes.state.scenarios.title, outcomes.names):
        columns += [
            Column(f"{tr('Queue')}, {unit}", 0, group=group),
            Column(tr("Fits"), group=group),
        ]
    rows = []
    for start, storage, lanes in _named_rows(outcomes, has_queue, by_storage=True):
        row: list[Value | Marked] = [*start, shown(storage)]
        for lane in map(lanes.get, outcomes.names):
            if lane is None:
                row += [None, None]
            elif lane.queue_length is None:
                row += [Marked(tr("no capacity"), Mark.FAILS), None]
            else:
                mark = Mark.FAILS if lane.overflows else None
                fits = None if storage is None else tr("no") if mark else tr("yes")
                row += [Marked(shown(lane.queue_length), mark), Marked(fits, mark)]
        rows.append(row)
    note = tr("95th percentile queue in each lane. Methods that give no queue have no rows.")
    return Sheet.from_marked(tr("Queues"), columns, rows, [note], frozen_columns=5)


def crossings_sheet(outcomes: Outcomes) -> Sheet:
    columns = [*intersection_columns(), Column(tr("Mode")), Column(tr("Approach"))]
    for group in map(outcomes.state.scenarios.title, outcomes.names):
        columns += [
            Column(tr("Delay"), 1, group=group),
            Column(tr("Score"), 2, group=group),
            Column(tr("LOS"), los=True, group=group),
        ]
    modes = {"pedestrian": tr("Pedestrians"), "bicycle": tr("Bicycles")}
    found: dict[tuple[str, str, str], dict[str, list[Value]]] = {}
    for key, name, case in outcomes.each():
        for one in case.result.details.crossings:
            figures: list[Value] = [crossing_delay(one), crossing_score(one), one.los]
            found.setdefault((key, modes[one.mode], one.approach), {})[name] = figures
    rows = [
        [
            *outcomes.label(key),
            *kind,
            *(value for name in outcomes.names for value in own.get(name, [None] * 3)),
        ]
        for (key, *kind), own in found.items()
    ]
    note = tr(
        "Delay is in seconds. Pedestrians cross the leg on which that approach arrives. The letter "
        "grades the score where there is one; at a two-way stop that is the share dissatisfied."
    )
    return Sheet(tr("Pedestrians and bicycles"), columns, rows, [note], frozen_columns=4)


def volumes_sheet(outcomes: Outcomes) -> Sheet:
    cases = list(outcomes.each())
    used = [name for name in MOVEMENTS if any(case.site.fields.get(name) for *_, case in cases)]
    columns = [*intersection_columns(), Column(tr("Scenario"))]
    columns += [Column(name, 0) for name in (*used, tr("Total"))]
    rows = []
    for key, name, case in cases:
        volumes = [_volume(case.site.fields.get(movement)) for movement in used]
        numbers = [volume for volume in volumes if isinstance(volume, float)]
        whole = numbers and not any(isinstance(volume, str) for volume in volumes)
        total = sum(numbers) if whole else None
        rows.append([*outcomes.label(key), outcomes.state.scenarios.title(name), *volumes, total])
    note = tr("Vehicles per hour. Grown volumes are analyzed to a tenth of a vehicle.")
    return Sheet(tr("Volumes"), columns, rows, [note], frozen_columns=3)


def _lane_columns() -> list[Column]:
    return [*intersection_columns(), Column(tr("Approach")), Column(tr("Lanes"))]


def _is_load(result: Result, _: LaneResult) -> bool:
    return result.icu is not None or result.clv is not None


def _is_graded(_: Result, lane: LaneResult) -> bool:
    return (lane.vc, lane.delay, lane.los) != (None, None, None)


def has_queue(_: Result, lane: LaneResult) -> bool:
    return lane.queue_length is not None or (lane.los is not None and lane.delay is None)


def lane_rows(
    results: Mapping[Key, Result | None],
    wanted: Callable[[Result, LaneResult], bool],
    *,
    by_storage: bool = False,
) -> Iterator[tuple[str, str, float | None, dict[Key, LaneResult]]]:
    """Per lane group of one intersection: its approach, lanes and storage, and its results."""
    groups: dict[tuple[int, str, str, float | None, int], dict[Key, LaneResult]] = {}
    for name, found in results.items():
        result = found or Result(None)
        seen: Counter[object] = Counter()  # twin lanes that are analyzed one by one
        for lane in [lane for lane in result.lanes if wanted(result, lane)]:
            storage = lane.storage if by_storage else None
            kind = (lane.approach.place, lane.approach.name, _lanes_text(result, lane), storage)
            groups.setdefault((*kind, seen[kind]), {})[name] = lane
            seen[kind] += 1
    for group in sorted(groups, key=lambda group: group[0]):
        yield group[1], group[2], group[3], groups[group]


def _named_rows(
    outcomes: Outcomes, wanted: Callable[[Result, LaneResult], bool], *, by_storage: bool = False
) -> Iterator[tuple[list[str], float | None, dict[str, LaneResult]]]:
    """Per lane group: the cells that name it, its storage, and its results by scenario."""
    for key in outcomes.keys:
        results = {name: outcomes.result(name, key) for name in outcomes.names}
        for approach, lanes, storage, own in lane_rows(results, wanted, by_storage=by_storage):
            yield [*outcomes.label(key), approach, lanes], storage, own


def _lanes_text(result: Result, lane: LaneResult) -> str:
    diamond = result.inputs is not None and result.inputs.procedure.key == "diamond"
    return tr("{lanes}, inner", lanes=lane.lanes) if diamond and not lane.positions else lane.lanes


def _volume(value: object) -> Value:
    """What is not a number stays as it was typed."""
    if is_blank(value):
        return None
    number = to_number(value)
    return to_text(value) if number is None else number
