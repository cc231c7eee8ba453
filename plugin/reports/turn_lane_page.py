"""An intersection's turn-lane warrants: the findings, storage lengths and plots."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from html import escape
from math import inf
from typing import Any

from ...engines.common.translation import tr
from ...engines.common.values import printed
from ...engines.documents.markup import cell, element, heading, table
from ...engines.documents.palette import Theme
from ...engines.model.fields import intersection_title
from ...engines.studies.criteria import length_text
from ...engines.studies.warrants import WarrantVerdict
from ...engines.studies.warrants.forecast import peak_text
from ...engines.studies.warrants.turn_lanes import TurnLane, TurnLaneStudy
from .diagram import picture
from .volume_chart import ChartAxis, ChartCurve, ChartDot, volume_chart

_LEAST_ACROSS = 800  # veh/h


def turn_lanes_html(
    fields: Mapping[str, Any], study: TurnLaneStudy, theme: Theme, scenario: str = ""
) -> str:
    """The body of a page; ``markup.page`` completes it."""
    about = filter(None, (scenario, tr("Turn-lane warrants")))
    parts = [element("h2", intersection_title(fields)), element("p", " · ".join(about), "faint")]
    movements = study.by_movement()
    if not movements:
        return "".join([*parts, element("p", tr("No turn here could have a lane of its own."))])
    rows = [[cell(name, "left"), cell(study.recommendation(name), "left")] for name in movements]
    parts.append(
        table(
            [heading(tr("Movement"), "left", 'width="20%"'), heading(tr("Finding"), "left")], rows
        )
    )
    parts += [element("h3", tr("Assumptions")), *(element("p", note) for note in study.notes)]
    for name, peaks in movements.items():
        parts += [element("h3", name), _peaks(peaks, study.metric), _plot(peaks, theme)]
    return "".join(parts)


def _peaks(peaks: Sequence[TurnLane], metric: bool) -> str:
    rows = []
    for each in peaks:
        basis = [escape(each.reason), element("span", each.caution, "error")]
        met = each.verdict is WarrantVerdict.MET
        rows.append(
            [
                cell(peak_text(each.peak), "left"),
                cell(printed(each.volume, 0)),
                cell(each.verdict.label if each.verdict else "", "left", "critical" * met),
                cell(length_text(each.storage, metric) if each.storage else ""),
                f'<td class="cell">{" ".join([*basis, escape(each.storage_basis)])}</td>',
            ]
        )
    headings = [
        heading(tr("Hour"), "left", 'width="12%"'),
        heading("veh/h", "right", 'width="8%"'),
        heading(tr("Warrant"), "left", 'width="14%"'),
        heading(tr("Storage"), "right", 'width="10%"'),
        heading(tr("Basis"), "left"),
    ]
    return table(headings, rows)


def _plot(peaks: Sequence[TurnLane], theme: Theme) -> str:
    """A curve that depends on the share of turns is drawn for each peak."""
    charts = [(each, each.chart) for each in peaks if each.chart]
    if not charts:
        return ""
    widest = max(_LEAST_ACROSS, *(chart.x for _, chart in charts))
    lines: dict[tuple[tuple[float, float], ...], list[str]] = {}
    for each, chart in charts:
        points = tuple((float(x), chart.limit_at(x)) for x in range(0, int(widest * 1.3), 5))
        lines.setdefault(points, []).append(peak_text(each.peak))
    curves = [
        ChartCurve(tr("Limit") if len(lines) == 1 else ", ".join(names), points)
        for points, names in lines.items()
    ]
    dots = [
        ChartDot(chart.x, chart.y, each.verdict is WarrantVerdict.MET, label=peak_text(each.peak))
        for each, chart in charts
    ]
    near = [min(chart.limit, chart.x + chart.y) for _, chart in charts if chart.limit < inf]
    highest = 1.5 * max([dot.y for dot in dots] + near)
    first = charts[0][1]
    axes = ChartAxis(first.across, widest), ChartAxis(first.up, highest)
    return picture(volume_chart(*axes, curves, dots, theme))
