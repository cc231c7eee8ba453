"""The study-area table: a row per intersection."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from qgis.core import QgsFeature, QgsGeometry

from ...engines.common.progress import Feedback, tracked
from ...engines.common.translation import tr
from ...engines.common.values import to_text
from ...engines.documents.results import StudyResults
from ...engines.documents.sheet import Column, Sheet
from ...engines.documents.tables.catalog import require_intersections
from ...engines.documents.tables.crossings import crossing_delay, crossing_score, worst_crossing
from ...engines.documents.tables.scenarios import measure_figure, method_notes
from ...engines.methods.result import Result
from ...engines.model.legs import leg_label
from ...engines.model.method_names import METHODS, control_label, method_label
from ...engines.studies.scenarios.intersections import natural_order
from ...engines.studies.scenarios.measures import measure_text
from ...engines.studies.scenarios.outcomes import Outcomes
from ..layers.columns import Columns
from ..layers.reading import values_of


def study_table(
    features: Iterable[QgsFeature],
    columns: Columns,
    method: str | None = None,
    area: QgsGeometry | None = None,
    feedback: Feedback | None = None,
    linked: Mapping[int, Result] | None = None,
) -> Sheet:
    """Fresh results, by default under the method that the map shows. ``area`` is in their CRS.

    ``linked`` has, by feature id, the results of those that depend on their neighbors.
    """
    inside = [f for f in features if area is None or f.geometry().intersects(area)]
    require_intersections(len(inside))
    rows = []
    for feature in tracked(inside, len(inside), feedback):
        values = values_of(feature)
        result = (linked or {}).get(feature.id()) or columns.analyze(values, method)
        rows.append(_row(columns.inputs(values), "", result))
    return _sheet(rows)


def peaks_table(by_peak: Sequence[Outcomes]) -> Sheet:
    """The same for one scenario in several peaks, with a row for each."""
    results = StudyResults(by_peak)
    require_intersections(len(results.keys))
    return _sheet(
        [_row(site.fields, one.peak, result) for _, one, (site, result) in results.each()]
    )


def _sheet(rows: Sequence[Sequence[Any]]) -> Sheet:
    columns, rows = _columns(), sorted(rows, key=lambda row: natural_order(row[0]))
    method, los = map([column.heading for column in columns].index, (tr("Method"), tr("LOS")))
    notes = method_notes(row[method] for row in rows if row[los] is not None)
    optional = [Column(tr("Peak")), Column(tr("Spillback")), *_crossing_columns()]
    kept = [
        at
        for at, column in enumerate(columns)
        if column not in optional or any(row[at] is not None for row in rows)
    ]
    cells = [[row[at] for at in kept] for row in rows]
    return Sheet(tr("Study area"), [columns[at] for at in kept], cells, notes)


def _columns() -> list[Column]:
    return [
        Column(tr("Id")),
        Column(tr("Intersection")),
        Column(tr("Peak")),
        Column(tr("Control")),
        Column(tr("Method")),
        Column(tr("Measure")),
        Column(tr("Value"), decimals=1),
        Column(tr("LOS"), los=True),
        Column(tr("Critical or worst movements")),
        Column(tr("Spillback")),
        *_crossing_columns(),
        Column(tr("Notes")),
    ]


def _crossing_columns() -> list[Column]:
    """Each is left out where no intersection fills it."""
    return [
        Column(tr("Worst crossing")),
        Column(tr("Pedestrian delay, s"), decimals=1),
        Column(tr("Pedestrian score"), decimals=2),
        Column(tr("Pedestrian LOS"), los=True),
    ]


def _row(inputs: Mapping[str, Any], peak: str, result: Result) -> list[Any]:
    return [
        to_text(inputs.get("int_id")),
        to_text(inputs.get("name")),
        peak or None,
        control_label(inputs.get("control")),
        method_label(result.method) if result.method in METHODS else None,
        measure_text(result) or None,
        measure_figure(result),
        result.los,
        result.worst,
        " ".join(queue.approach for queue in result.queues if queue.spills_back) or None,
        *_crossing_cells(result),
        result.note,
    ]


def _crossing_cells(result: Result) -> list[Any]:
    worst = worst_crossing(result)
    if worst is None:
        return [None] * len(_crossing_columns())
    return [leg_label(worst.approach), crossing_delay(worst), crossing_score(worst), worst.los]
