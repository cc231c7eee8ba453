"""A signal's timing sheet: a plan for each peak, and the computed intervals."""

from __future__ import annotations

from collections.abc import Mapping
from html import escape
from typing import Any

from ...engines.common.translation import tr
from ...engines.documents.markup import element, worksheet_table
from ...engines.documents.palette import Theme
from ...engines.methods.result import Result
from ...engines.methods.signal.timing.plan import TimingPlan
from ...engines.model.fields import intersection_title
from ...engines.studies.timing.intervals import computed_intervals
from ...engines.studies.timing.optimizing import plan_of
from ...engines.studies.timing.sheet import (
    at_full_splits,
    interval_tables,
    phase_table,
    plan_summary,
    short_intervals,
)
from ...engines.studies.warrants.forecast import peak_text
from .diagram import picture, rings_image

_RINGS_WIDTH = 620


def timing_sheet_html(
    fields: Mapping[str, Any], peaks: Mapping[str, Result], theme: Theme, scenario: str = ""
) -> str:
    """The body of a page. The results are by an HCM method."""
    about = filter(None, (scenario, tr("Timing sheet")))
    parts = [element("h2", intersection_title(fields)), element("p", " · ".join(about), "faint")]
    computed = []
    for peak, result in peaks.items():
        parts += [element("h3", peak_text(peak))] if peak else []
        plan = plan_of(result)
        if plan is None:
            parts.append(element("p", result.note, "error"))
            continue
        parts += [element("p", plan_summary(plan)), worksheet_table(phase_table(plan), False)]
        warnings = [tr("This timing is proposed: none was entered.")] * plan.splits_proposed
        parts.append(
            picture(rings_image(at_full_splits(plan, result.details), theme, _RINGS_WIDTH))
        )
        if warnings := [*warnings, *short_intervals(plan)]:
            parts.append(f'<p class="warning">{"<br>".join(map(escape, warnings))}</p>')
        computed.append(intervals_html(plan))
    return "".join([*parts, *dict.fromkeys(computed)])


def intervals_html(plan: TimingPlan) -> str:
    metric = plan.layout.inputs.intersection.metric
    tables = interval_tables(computed_intervals(plan.layout), metric)
    heading = element("h3", tr("Computed intervals"))
    return heading + "".join(worksheet_table(each, metric) for each in tables)
