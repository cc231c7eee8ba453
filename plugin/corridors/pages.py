"""A segment's worksheet, and the signals of a corridor or a network before and after."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, NamedTuple

from ...engines.common.translation import tr
from ...engines.common.units import Unit
from ...engines.common.values import printed
from ...engines.documents.markup import cell, element, heading, los_cell, table, worksheet_table
from ...engines.methods.result import Result
from ...engines.model.parameters.phases import rings_text
from ...engines.network.linking import title_of
from ...engines.network.links import Network
from ...engines.network.platoons.clock import clock_of
from ...engines.network.segments.analysis import SegmentResult, UngradedSegment
from ...engines.network.segments.facility import Facility
from ...engines.network.segments.sheet import facility_table, segment_tables
from ...engines.network.segments.traffic import calculation_of
from ...engines.studies.coordination.options import BAND

if TYPE_CHECKING:
    from ...engines.studies.coordination.optimizer import OffsetProposal


class _BeforeAndAfter(NamedTuple):
    label: str
    before: float
    after: float
    decimals: int = 1
    in_percent: bool = True  #: how its change is shown


def title_with_id(network: Network, int_id: str) -> str:
    """Notes name a signal by its id, so lists show both."""
    name = network.intersections[int_id].name
    return f"{name} ({int_id})" if name else title_of(network, int_id)


def segment_html(
    network: Network, result: SegmentResult | UngradedSegment, facility: Facility | None
) -> str:
    start, end = result.segment.start, result.segment.end
    title = tr(
        "{direction} from {first} to {last}",
        direction=end.approach,
        first=title_with_id(network, start.int_id),
        last=title_with_id(network, end.int_id),
    )
    if isinstance(result, UngradedSegment):
        return element("h2", title) + element("p", result.reason, "error")
    metric = result.inputs.intersection.metric
    graded: dict[str, SegmentResult | Facility] = {tr("This segment"): result}
    tables = segment_tables(result)
    if facility and len(facility.segments) > 1:
        first, last = facility.segments[0].segment.start, facility.segments[-1].segment.end
        label = tr("Its facility, from {first} to {last}", first=first.int_id, last=last.int_id)
        graded[label] = facility
        tables.append(facility_table(facility))
    speed = f"{tr('Travel speed')}, {Unit.SPEED.symbol(metric)}"
    grades = [
        [cell(label, "left"), cell(printed(Unit.SPEED.shown(e.speed, metric), 2)), los_cell(e.los)]
        for label, e in graded.items()
    ]
    parts = [
        element("h2", title),
        table([heading(""), heading(speed), heading(tr("LOS"), "center")], grades),
        *([element("p", " ".join(result.notes), "warning")] if result.notes else []),
        *(worksheet_table(each, metric) for each in tables),
    ]
    return "".join(parts)


def offsets_verdict(proposal: OffsetProposal) -> str:
    """A corridor is judged with the signals beside it, whose platoons it changes."""
    verdict = tr(
        "Signals changed: {count}. Delay at signals: {before} veh-h/h before, {after} after.",
        count=len(proposal.changes),
        before=printed(proposal.before.nearby_delay, 1),
        after=printed(proposal.after.nearby_delay, 1),
    )
    if proposal.objective != BAND or proposal.route is None:
        return verdict
    bands = zip(proposal.route.directions, proposal.after.bands)
    widths = ", ".join(f"{way.name} {printed(band or 0.0, 1)} s" for way, band in bands if way)
    return f"{tr('Bands: {widths}.', widths=widths)} {verdict}"


def offsets_html(network: Network, proposal: OffsetProposal) -> str:
    totals = [
        [
            cell(each.label, "left"),
            *(cell(printed(value, each.decimals)) for value in (each.before, each.after)),
            cell(_change(each)),
        ]
        for each in _figures(proposal)
    ]
    changes = [heading(title) for title in ("", tr("Before"), tr("After"), tr("Change"))]
    parts = [f"<p>{element('b', offsets_verdict(proposal))}</p>", table(changes, totals)]
    if proposal.beside:
        text = tr(
            "The totals include the signals beside the corridor, which keep their timing but get "
            "its platoons: {ids}.",
            ids=", ".join(proposal.beside),
        )
        parts.append(element("p", text, "faint"))
    if proposal.notes:
        parts.append(element("p", " ".join(proposal.notes), "warning"))
    parts += [element("h3", tr("Each signal, before and after")), _signals(network, proposal)]
    return "".join(parts)


def _figures(proposal: OffsetProposal) -> Iterator[_BeforeAndAfter]:
    before, after = proposal.before, proposal.after
    yield _BeforeAndAfter(tr("Control delay, veh-h/h"), before.nearby_delay, after.nearby_delay)
    label = tr("Uniform delay on the flow profiles, veh-h/h")
    yield _BeforeAndAfter(label, before.uniform_delay, after.uniform_delay)
    yield _BeforeAndAfter(tr("Stops per hour"), before.stops, after.stops, 0)
    for at, direction in enumerate(proposal.route.directions if proposal.route else ()):
        if direction:
            label = tr("Driving the corridor {direction}: delay, s/veh", direction=direction.name)
            yield _BeforeAndAfter(label, before.through_delays[at], after.through_delays[at])
            label = tr("Band {direction}, s", direction=direction.name)
            yield _BeforeAndAfter(
                label, before.bands[at] or 0.0, after.bands[at] or 0.0, in_percent=False
            )


def _change(figure: _BeforeAndAfter) -> str:
    change, unit = figure.after - figure.before, " s"
    if figure.in_percent:
        change, unit = 100 * change / figure.before if figure.before else 0.0, " %"
    return f"{change:+.1f}{unit}".replace("-", "\N{MINUS SIGN}") if abs(change) >= 0.05 else ""


def _signals(network: Network, proposal: OffsetProposal) -> str:
    pairs = {
        key: (proposal.before.results[key], proposal.after.results[key]) for key in proposal.signals
    }
    others = {key: _other_changes(*pair) for key, pair in pairs.items()}
    headings = [
        heading(tr("Signal"), "left"),
        *(
            heading(text, "center")
            for text in (tr("Offset, s"), tr("Cycle, s"), tr("Delay, s/veh"))
        ),
        heading(tr("LOS"), "center", 'colspan="2"'),
    ]
    rows = []
    for key, pair in pairs.items():
        cells = _signal_cells(pair, bool(network.intersections[key].total))
        rows.append([cell(title_with_id(network, key), "left"), *cells])
        if others[key]:
            text = element("span", others[key], "faint")
            rows.append([f'<td class="cell" colspan="6">{text}</td>'])
    return table(headings, rows)


def _signal_cells(pair: Sequence[Result], counted: bool) -> list[str]:
    def change(values: Sequence[float | None], css: str = "critical") -> str:
        old, new = ("" if value is None else printed(value, 1) for value in values)
        if css:  # timing is mostly in whole seconds
            old, new = old.removesuffix(".0"), new.removesuffix(".0")
        text = old if old == new else f"{old}\N{NO-BREAK SPACE}→\N{NO-BREAK SPACE}{new}"
        return cell(text, "center", "" if old == new else css)

    clocks = [clock_of(each) for each in pair]
    return [
        change([clock.offset if clock else None for clock in clocks]),
        change([clock.cycle if clock else None for clock in clocks]),
        change([each.delay if counted else None for each in pair], css=""),
        *(los_cell(each.los if counted else None) for each in pair),
    ]


def _other_changes(before: Result, after: Result) -> str:
    was, now = calculation_of(before), calculation_of(after)
    if was is None or now is None:
        return ""
    old, new = was.plan.controller, now.plan.controller
    splits = [
        f"φ{phase} {round(old.splits[phase], 1):g} → {round(split, 1):g}"
        for phase, split in sorted(new.splits.items())
        if abs(split - old.splits[phase]) > 0.05
    ]
    changes = [tr("Splits: {changes}.", changes=", ".join(splits))] if splits else []
    if old.barriers != new.barriers:
        order = f"{rings_text(old.barriers)} → {rings_text(new.barriers)}"
        changes.append(tr("Order of phases: {changes}.", changes=order))
    return " ".join(changes)
