"""``analyze_periods``."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Any

from qgis.core import (
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterString,
)

from .....engines.common.errors import InputError
from .....engines.common.progress import tracked
from .....engines.common.translation import tr, tr_later
from .....engines.common.values import rounded, to_text
from .....engines.counts.count import clock_text
from .....engines.counts.peak_options import DEFAULT_OPTIONS, read_days, read_window
from .....engines.documents.markup import element
from .....engines.methods.result import RESULT_FIELDS
from .....engines.model.fields import intersection_title
from .....engines.model.method_names import AUTO
from .....engines.studies.counted_periods import DELAY_METHODS, PeriodRun, analyze_counts
from ....counts.stored import stored_intervals, stored_options
from ....counts.study_counts import no_counts
from ....layers.intersections import IntersectionLayer
from ....layers.reading import values_of
from ....reports.periods_page import periods_html
from ....reports.saved_page import HTML_FILTER, save_page
from ....storage.schema import Record
from ...base import Algorithm, intersection_source
from ...parameters.choices import Choice, method_labels, period_labels
from ...run_context import RunContext


class AnalyzePeriods(Algorithm):
    key = "analyze_periods"
    page = "counts"
    title = tr_later("Multi-period analysis")
    about = tr_later(
        "Analyzes each intersection that has counts one quarter hour after another. At a signal, "
        "each period inherits the queues that the last one left. The window and the days are those "
        "with which the count was attached, unless they are given here."
    )

    def declare(self) -> Iterable[Any]:
        yield intersection_source()
        yield Choice("PERIOD", tr("Period"), period_labels(), "PM")
        yield Choice("METHOD", tr("Method"), method_labels(DELAY_METHODS), AUTO)
        yield QgsProcessingParameterString("WINDOW", tr("Window, as 16:00-18:00"), optional=True)
        yield QgsProcessingParameterString(
            "DAYS", tr("Days, as 2025-11-18 or Tue Wed Thu"), optional=True
        )
        yield QgsProcessingParameterFeatureSink("OUTPUT", tr("Periods"))
        yield QgsProcessingParameterFileDestination(
            "REPORT", tr("Report"), HTML_FILTER, optional=True
        )

    def read_layers(self, call: RunContext) -> None:
        self._columns = call.columns()
        self._study = IntersectionLayer(call.layer()).require_study()

    def execute(self, call: RunContext) -> dict[str, Any]:
        source, period = call.source(), call.key("PERIOD")
        counts, stored = stored_intervals(self._study), stored_options(self._study)
        window = read_window(period, call.get("String", "WINDOW")) if call.given("WINDOW") else None
        days, records, pages = read_days(call.get("String", "DAYS")), [], []
        for feature in tracked(source.features(), source.count, call.feedback):
            fields = self._columns.inputs(values_of(feature))
            names = {name: to_text(fields.get(name)) for name in ("int_id", "name")}
            if names["int_id"] not in counts:
                continue
            options = stored.get(names["int_id"], DEFAULT_OPTIONS).narrowed(period, window, days)
            try:
                run = analyze_counts(
                    fields,
                    counts[names["int_id"]],
                    options,
                    period,
                    call.key("METHOD"),
                    self._columns.settings,
                )
            except InputError as error:
                rows: Iterable[dict[str, Any]] = [{"ic_note": str(error)}]
                pages.append(
                    element("h2", intersection_title(fields)) + element("p", str(error), "error")
                )
            else:
                rows = _rows(run)
                pages.append(periods_html(fields, run) if call.given("REPORT") else "")
            records += [Record({**names, **row}, feature.geometry()) for row in rows]
        if not records:
            raise no_counts()
        outputs = {
            "OUTPUT": call.write(
                "OUTPUT", records, source.geometry_type, source.crs, list(RESULT_FIELDS)
            )
        }
        if call.given("REPORT"):
            outputs["REPORT"] = path = call.get("FileOutput", "REPORT")
            save_page(path, "<br>".join(pages), tr("Multi-period analysis"))
        return outputs


def _rows(run: PeriodRun) -> Iterator[dict[str, Any]]:
    for step in run.steps:
        yield {
            "start": clock_text(step.start),
            "minutes": run.minutes,
            "flow": rounded(step.flow, 0),
            "queue_left": None if step.queue_left is None else rounded(step.queue_left, 1),
            **step.result.fields(),
            "ic_note": " ".join([*run.notes, step.result.note]).strip() or None,
        }


ALGORITHMS = (AnalyzePeriods,)
