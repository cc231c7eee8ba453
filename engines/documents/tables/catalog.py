"""The study-area tables on offer."""

from __future__ import annotations

from dataclasses import replace
from typing import Callable, NamedTuple

from ...common.errors import CapacityError
from ...common.translation import tr, tr_later
from ...studies.scenarios.outcomes import Outcomes
from ..results import Condition, StudyResults
from ..sheet import Sheet
from .arterials import streets_sheet
from .details import crossings_sheet, lanes_sheet, loads_sheet, queues_sheet, volumes_sheet
from .fair_share import fair_share_sheet
from .scenarios import impacts_sheet, notes_sheet, summary_sheet
from .standard import gates_sheet, los_sheet, measures_sheet, trip_rates_sheet, trips_sheet
from .storage import queue_rows, storage_sheet

ALL = "all"


class TableKind(NamedTuple):
    label: str
    sheets: Callable[[StudyResults], list[Sheet]]
    why_none: str = ""  #: where it may have no sheet at all


def of_each_peak(results: StudyResults, make: Callable[[Outcomes], list[Sheet]]) -> list[Sheet]:
    """Tables of one peak each, named for it. One that is the same in every peak comes once."""
    made = [make(outcomes) for outcomes in results.by_peak.values()]
    return [
        sheet if same else replace(sheet, title=f"{sheet.title}, {peak}")
        for sheets in zip(*made)
        for same in [all(one == sheets[0] for one in sheets)]
        for peak, sheet in zip(results.peaks, sheets[:1] if same else sheets)
    ]


def _by_peak(label: str, *makers: Callable[[Outcomes], Sheet]) -> TableKind:
    return TableKind(label, lambda own: of_each_peak(own, lambda one: [m(one) for m in makers]))


def _impacts(outcomes: Outcomes) -> list[Sheet]:
    return [impacts_sheet(outcomes, name) for name in outcomes.baselines]


def _trips(results: StudyResults) -> list[Sheet]:
    return [
        make(results, development)
        for project in (True, False)
        for development, _ in results.developments(results.names, project=project)
        for make in (trips_sheet, trip_rates_sheet, gates_sheet)
    ]


def _shares(results: StudyResults) -> list[Sheet]:
    builds = results.named(Condition.BUILD)
    return [fair_share_sheet(results.state, name, results.keys, results.peaks) for name in builds]


TABLES = {
    "summary": _by_peak(tr_later("Level of service"), summary_sheet),
    "approaches": TableKind(
        tr_later("Delay and LOS by approach"),
        lambda own: [los_sheet(own, own.names, tr("Delay and LOS by approach"))],
    ),
    "impacts": TableKind(
        tr_later("Impacts"),
        lambda own: of_each_peak(own, _impacts),
        tr_later("No chosen scenario is judged against another. Set that under Scenarios."),
    ),
    "lanes": _by_peak(tr_later("Lane groups"), lanes_sheet, loads_sheet),
    "queues": _by_peak(tr_later("Queues"), queues_sheet),
    "storage": TableKind(
        tr_later("Queues against storage and links"),
        lambda own: [storage_sheet(own, own.names, queue_rows(own, own.names))],
    ),
    "mitigation": TableKind(
        tr_later("Mitigation measures"),
        lambda own: [measures_sheet(own, own.named(Condition.MITIGATED))],
    ),
    "trips": TableKind(
        tr_later("Trip generation and distribution"),
        _trips,
        tr_later("No development is open in the chosen scenarios."),
    ),
    "fair_share": TableKind(
        tr_later("Fair share"), _shares, tr_later("No chosen scenario has a project's trips.")
    ),
    "crossings": _by_peak(tr_later("Pedestrians and bicycles"), crossings_sheet),
    "volumes": _by_peak(tr_later("Volumes"), volumes_sheet),
    "notes": _by_peak(tr_later("Notes"), notes_sheet),
    "arterials": TableKind(tr_later("Arterial level of service"), lambda own: [streets_sheet(own)]),
}


def scenario_sheets(*by_peak: Outcomes, table: str = ALL) -> list[Sheet]:
    """One of ``TABLES``, or all those that have rows."""
    results = StudyResults(by_peak)
    require_intersections(len(results.keys))
    if table == ALL:
        return [sheet for kind in TABLES.values() for sheet in kind.sheets(results) if sheet.rows]
    sheets = TABLES[table].sheets(results)
    if not sheets:
        raise CapacityError(tr(TABLES[table].why_none))
    return [sheet for sheet in sheets if sheet.rows] or sheets[:1]


def require_intersections(count: int) -> None:
    if not count:
        raise CapacityError(
            tr("The study area has no intersection. Widen the selection or the area.")
        )
