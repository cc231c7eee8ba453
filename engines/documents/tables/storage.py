"""Queues against their storage and their link, with each scenario's peaks side by side."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ...common.translation import tr
from ...common.units import Unit
from ...common.values import printed
from ...methods.result import LaneResult
from ..results import ScenarioPeak, StudyResults
from ..sheet import Column, Mark, Marked, Sheet, Value
from .details import has_queue, lane_rows
from .scenarios import intersection_columns


class QueueRow(NamedTuple):
    """One lane group's queues, and the room that they have. Lengths are in feet."""

    key: str
    approach: str
    lanes: str
    storage: float | None
    links: dict[ScenarioPeak, float]
    queues: dict[ScenarioPeak, LaneResult]

    def spills(self, period: ScenarioPeak) -> bool:
        return period in self.links and (self.queues[period].queue_length or 0) > self.links[period]


def queue_rows(results: StudyResults, names: Sequence[str]) -> list[QueueRow]:
    """A lane group whose storage differs between scenarios has a row for each."""
    periods = results.periods(names)
    rows = []
    for key in results.keys:
        own = {period: results.result(period, key) for period in periods}
        for approach, lanes, storage, queues in lane_rows(own, has_queue, by_storage=True):
            links = {
                period: one.link_length
                for period, result in own.items()
                if result and period in queues
                for one in result.queues
                if one.approach == approach and one.link_length
            }
            rows.append(QueueRow(key, approach, lanes, storage, links, queues))
    return rows


def storage_sheet(results: StudyResults, names: Sequence[str], rows: Sequence[QueueRow]) -> Sheet:
    metric, periods = results.settings.metric, results.periods(names)
    unit = Unit.LENGTH.symbol(metric)

    def shown(feet: float | None) -> float | None:
        return None if feet is None else Unit.LENGTH.shown(feet, metric)

    def queue(row: QueueRow, period: ScenarioPeak) -> Value | Marked:
        lane = row.queues.get(period)
        if lane is None or lane.queue_length is None:
            return lane and Marked(tr("no capacity"), Mark.FAILS)
        mark = Mark.IMPACT if row.spills(period) else Mark.FAILS if lane.overflows else None
        return Marked(shown(lane.queue_length), mark)

    def lengths(row: QueueRow) -> Value:
        found: list[float] = []
        for feet in row.links.values():  # lengths from the map differ by inches between scenarios
            found += [feet] if all(abs(feet - seen) >= 1 for seen in found) else []
        if len(found) > 1:
            return "→".join(printed(Unit.LENGTH.shown(feet, metric), 0) for feet in found)
        return shown(found[0]) if found else None

    def finding(row: QueueRow) -> str:
        over = any(lane.overflows for lane in row.queues.values())
        found = {tr("storage"): over, tr("link"): any(map(row.spills, row.queues))}
        return ", ".join(text for text, holds in found.items() if holds)

    columns = [*intersection_columns(), Column(tr("Approach")), Column(tr("Lanes"))]
    link, linked = Column(f"{tr('Link')}, {unit}", 0), any(row.links for row in rows)
    columns += [Column(f"{tr('Storage')}, {unit}", 0), link]
    columns += [Column(period.peak or unit, 0, group=period.scenario) for period in periods]
    cells = [
        [
            *(*results.label(row.key), row.approach, row.lanes),
            *(shown(row.storage), lengths(row)),
            *(queue(row, period) for period in periods),
            finding(row),
        ]
        for row in rows
    ]
    note = tr(
        "Queues are the 95th percentile in each lane, in {unit}. Bold red marks one that is longer "
        "than its storage, and shading one that spills back past the next intersection.",
        unit=unit,
    )
    notes = [note, tr("Each group of the letters L, T and R (left, through, right) is a lane.")]
    if any(isinstance(row[5], str) for row in cells):
        notes.append(tr("→ marks a link whose length changes, as where a driveway divides it."))
    title = tr("Queues against storage and links")
    columns.append(Column(tr("Exceeds")))
    kept = [at for at, column in enumerate(columns) if column is not link or linked]
    cells = [[row[at] for at in kept] for row in cells]
    return Sheet.from_marked(title, [columns[at] for at in kept], cells, notes, frozen_columns=4)
