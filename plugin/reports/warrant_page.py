"""An intersection's warrants: the findings, the hour-by-hour table and the plotted curves."""

from __future__ import annotations

from collections.abc import Mapping
from html import escape
from typing import Any

from ...engines.common.translation import tr
from ...engines.common.values import printed
from ...engines.counts.count import day_text
from ...engines.documents.markup import cell, element, heading, table
from ...engines.documents.palette import Theme
from ...engines.model.fields import intersection_title
from ...engines.studies.warrants import Hour, Warrants, WarrantVerdict
from ...engines.studies.warrants.hours import separate
from ...engines.studies.warrants.signal import point
from ...engines.studies.warrants.stop import street_units
from .diagram import picture
from .warrant_plot import warrant_plot

_COUNTS = "●"
_CURVES = {2: "2", 3: "3B"}  # the key of the finding that each figure decides


def warrants_html(fields: Mapping[str, Any], warrants: Warrants, theme: Theme) -> str:
    """The body of a page; ``markup.page`` completes it."""
    key = tr(
        "Volumes are veh/h. ● and shading mark the hours that count; ? marks one too close to "
        "the fitted curve to call. Hours in italics overlap the others, and meet a warrant "
        "that those do not."
    )
    about = filter(None, (warrants.scenario, warrants.edition, days_text(warrants)))
    parts = [
        element("h2", intersection_title(fields)),
        element("p", " · ".join(about), "faint"),
        _findings(warrants),
        element("h3", tr("Assumptions")),
        *(element("p", note) for note in warrants.notes()),
    ]
    if warrants.site.peaks:
        parts += [element("h3", tr("Peak hours")), _peaks(warrants)]
    if not warrants.days:
        return "".join([*parts, _figure(warrants, 3, theme)])
    parts += [element("h3", tr("Hour by hour")), _hours(warrants), element("p", key, "faint")]
    return "".join(parts + [_figure(warrants, number, theme) for number in _CURVES])


def days_text(warrants: Warrants) -> str:
    days = [day_text(day) for day in warrants.days]
    if len(days) <= 1:
        return "".join(days)
    return tr(
        "Average of {count} days, {first} to {last}", count=len(days), first=days[0], last=days[-1]
    )


def _findings(warrants: Warrants) -> str:
    rows = []
    for depth, finding in warrants.outline():
        tag = "span" if depth else "b"
        shade = "critical" if finding.verdict is WarrantVerdict.MET and not depth else ""
        basis = [escape(finding.reason)] if finding.reason else []
        if finding.caution and not (depth and finding.parts):
            basis.append(element("span", finding.caution, "error"))
        rows.append(
            [
                f'<td class="cell"><div style="margin-left: {14 * depth}px;">'
                f"{element(tag, finding.title)}</div></td>",
                f'<td class="cell {shade}">{element(tag, finding.verdict.label)}</td>',
                f'<td class="cell">{" ".join(basis)}</td>',
            ]
        )
    headings = [
        heading(tr("Warrant"), "left", 'width="34%"'),
        heading(tr("Finding"), "left", 'width="17%"'),
        heading(tr("Basis"), "left"),
    ]
    return table(headings, rows)


def _peaks(warrants: Warrants) -> str:
    site = warrants.site
    rows = [
        [
            cell(hour.label, "left"),
            cell(printed(site.major_volume(hour), 0)),
            *(cell(printed(site.minor_volume(hour, approach), 0)) for approach in site.minor),
            cell(_COUNTS * warrants["3A"].uses(hour), "center"),
            _limit(warrants, 3, hour),
        ]
        for hour in site.peaks
    ]
    headings = [
        heading(tr("Hour"), "left"),
        *map(heading, (tr("Major"), *(approach.name for approach in site.minor))),
        heading("3A", "center"),
        heading(tr("Curve {warrant}", warrant=_CURVES[3])),
    ]
    return table(headings, rows, 60)


def _hours(warrants: Warrants) -> str:
    site = warrants.site
    marked = {
        "1A": "1A",
        "1B": "1B",
        "1C-A": f"A {56 if site.reduced else 80} %",
        "1C-B": f"B {56 if site.reduced else 80} %",
        "3A": "3A",
    }
    findings = [warrants[key] for key in marked]
    stop = next(each for _, each in warrants.outline() if each.key in ("stop-CV", "stop-V"))
    plain = {hour.start for hour in separate(site.hours)}
    rows = []
    for hour in sorted(warrants.listed_hours(), key=lambda hour: hour.start not in plain):
        volumes = [
            site.major_volume(hour),
            *(site.minor_volume(hour, approach) for approach in site.minor),
        ]
        units = " / ".join(printed(units, 0) for units in street_units(site, hour))
        label = hour.label + " *" * bool(hour.missing)
        rows.append(
            [
                cell(label, "left", "" if hour.start in plain else "default"),
                *(cell(printed(volume, 0)) for volume in volumes),
                *(cell(_COUNTS * finding.uses(hour), "center") for finding in findings),
                *(_limit(warrants, number, hour) for number in _CURVES),
                cell(units, css="critical" * stop.uses(hour)),
            ]
        )
    headings = [
        heading(tr("Hour"), "left"),
        *map(heading, (tr("Major"), *(approach.name for approach in site.minor))),
        *(heading(text, "center") for text in marked.values()),
        *(heading(tr("Curve {warrant}", warrant=key)) for key in _CURVES.values()),
        heading(tr("Stop: major / minor")),
    ]
    return table(headings, rows)


def _limit(warrants: Warrants, number: int, hour: Hour) -> str:
    plotted = point(warrants.site, number, hour)
    text = "? " * plotted.doubtful + printed(plotted.limit, 0)
    return cell(text, css="critical" * warrants[_CURVES[number]].uses(hour))


def _figure(warrants: Warrants, number: int, theme: Theme) -> str:
    used = warrants[_CURVES[number]].hours
    others = [
        hour
        for hour in (*separate(warrants.site.hours), *(warrants.site.peaks if number == 3 else ()))
        if not any(hour.start < other.end and other.start < hour.end for other in used)
    ]
    hours = [*others, *used]
    key = tr(
        "An unofficial fit to Figure {figure}. Filled hours lie above the curve; ringed ones are "
        "too close to call.",
        figure=point(warrants.site, number, hours[0]).curve.figure,
    )
    return (
        element("h3", warrants[str(number)].title)
        + picture(warrant_plot(warrants, number, hours, theme))
        + element("p", key, "faint")
    )
