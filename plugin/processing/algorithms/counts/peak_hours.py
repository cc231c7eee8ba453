"""``peak_hours``."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFields,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFile,
    QgsWkbTypes,
)

from .....engines.common.translation import tr, tr_later
from .....engines.formats.count_files.peak_table import PeakTable, peak_hours
from .....engines.formats.spreadsheet.grids import count_filter
from ....compat import make_field
from ....storage.schema import Record, to_features
from ...base import Algorithm
from ...count_options import (
    peak_options,
    peak_parameters,
    reading_choices,
    reading_parameters,
)
from ...run_context import RunContext


class PeakHours(Algorithm):
    key = "peak_hours"
    title = tr_later("Peak hours of a count file")
    about = tr_later(
        "Reads a turning-movement count in CSV, TSV, XLS or XLSX, and writes a row for each site, "
        "date and period with its volumes, PHF, heavy vehicles, pedestrians and bicycles. The log "
        "says how the file was understood, and why a period has no peak hour."
    )

    def declare(self) -> Iterable[Any]:
        yield QgsProcessingParameterFile("INPUT", tr("Count file"), fileFilter=count_filter())
        yield from peak_parameters()
        yield QgsProcessingParameterBoolean("AVERAGE", tr("Average the days"), False)
        yield from reading_parameters()
        yield QgsProcessingParameterFeatureSink("OUTPUT", tr("Peak hours"))

    def execute(self, call: RunContext) -> dict[str, Any]:
        table = peak_hours(
            call.get("File", "INPUT"),
            peak_options(call),
            reading_choices(call),
            average=call.get("Boolean", "AVERAGE"),
            feedback=call.feedback,
        )
        call.log(table.facts, table.warnings)
        return {"OUTPUT": _write(call, table)}


def _write(call: RunContext, table: PeakTable) -> str | None:
    records = [
        Record(values, QgsGeometry.fromPointXY(QgsPointXY(*position)) if position else None)
        for values, position in table.rows
    ]
    fields = QgsFields()
    for name, kind in table.columns.items():
        fields.append(make_field(name, kind, 3))
    placed = any(record.geometry for record in records)
    shape = QgsWkbTypes.Type.Point if placed else QgsWkbTypes.Type.NoGeometry
    sink = call.sink("OUTPUT", fields, shape, QgsCoordinateReferenceSystem("EPSG:4326" * placed))
    if sink is None:
        return None
    sink.add(to_features(records, fields))
    return sink.close()


ALGORITHMS = (PeakHours,)
