"""The tables that agencies expect, with each scenario's peaks side by side."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...common.translation import tr
from ...common.units import Unit
from ...common.values import rounded, some_of
from ...methods.result import LaneResult, Result
from ...model.legs import APPROACHES, leg_label
from ...model.method_names import control_label, method_label
from ...studies.developments.development import Development
from ...studies.mitigation.sentences import change_sentences
from ...studies.scenarios.comparison import ImpactVerdict
from ...studies.scenarios.intersections import natural_order
from ...studies.scenarios.measures import measure_text
from ...studies.scenarios.outcomes import Case
from ..results import ScenarioPeak, StudyResults
from ..sheet import Column, Figure, Mark, Marked, Sheet, Value
from .details import has_queue, lane_rows
from .developments import generation_sheet
from .scenarios import graded_cells, intersection_columns, result_notes


class QueueRow(NamedTuple):
    """One lane group's queues, and the room that they have. Lengths are in feet."""

    key: str
    approach: str
    lanes: str
    storage: float | None
    link: float | None
    queues: dict[ScenarioPeak, LaneResult]

    def spills(self, period: ScenarioPeak) -> bool:
        return self.link is not None and (self.queues[period].queue_length or 0) > self.link


def los_sheet(results: StudyResults, names: Sequence[str], title: str) -> Sheet:
    """A row for the whole intersection, then one for each approach that its method grades."""
    periods = results.periods(names)
    columns = [*intersection_columns(), Column(tr("Control")), Column(tr("Approach"))]
    found = [case.result for *_, case in results.each(names)]
    by_delay = all(one.scale.unit is Unit.DELAY for one in found if one.scale)
    for period in periods:
        columns += [
            Column(tr("Delay") if by_delay else tr("Value"), 1, group=period.title),
            Column(tr("LOS"), los=True, group=period.title),
        ]
    rows = []
    for key in results.keys:
        cases = [results.case(period, key) for period in periods]
        for labels, cells in (*_overall_rows(results, cases), *_approach_rows(cases)):
            rows.append([*results.label(key), *labels, *cells])
    notes = [
        tr("Delay is in s/veh.") if by_delay else tr("Values are delays in s/veh unless named."),
        tr("Bold red marks an intersection that is worse than its target."),
        *result_notes(found),
        *_timing_notes(results, periods),
    ]
    return Sheet.from_marked(title, columns, rows, notes, frozen_columns=4)


def significance_sheet(results: StudyResults, names: Sequence[str]) -> Sheet:
    """Where a scenario falls short of the criteria, and whether that is a significant impact."""
    periods = results.periods([name for name in names if name in results.baselines])
    changes = {one: results.by_peak[one.peak].changes(one.name) for one in periods}
    notable = (ImpactVerdict.SIGNIFICANT, ImpactVerdict.FAILING, ImpactVerdict.UNKNOWN)
    rows: list[list[Value | Marked]] = []
    for key in results.keys:
        for period in periods:
            if (change := changes[period].get(key)) and change.verdict in notable:
                mark = Mark.IMPACT if change.verdict is ImpactVerdict.SIGNIFICANT else None
                finding = Marked(tr(change.verdict.value), mark)
                rows.append([*results.label(key), period.title, finding, change.reason])
    columns = [*intersection_columns(), *map(Column, (tr("Scenario"), tr("Finding"), tr("Reason")))]
    note = tr("The other intersections meet the criteria.")
    return Sheet.from_marked(tr("Impacts against the criteria"), columns, rows, [note])


def measures_by_intersection(results: StudyResults, name: str) -> dict[str, str]:
    """What a scenario changes against its parent, as sentences. Timing may differ by peak."""
    found = {}
    for key in results.keys:
        sentences: dict[str, list[str]] = {}
        for peak, outcomes in results.by_peak.items():
            state = outcomes.state
            before, after = (
                state.sites(own).get(key) for own in (state.scenarios[name].parent, name)
            )
            if before and after:
                texts = change_sentences(before.fields, after.fields, results.settings)
            else:
                texts = [tr("Add the intersection.")] if after else []
                texts += [tr("Close the intersection.")] if before else []
            for text in texts:
                sentences.setdefault(text, []).append(peak)
        if sentences:
            found[key] = " ".join(
                text if peaks == results.peaks else f"{', '.join(peaks)}: {text}"
                for text, peaks in sentences.items()
            )
    return found


def trips_sheet(results: StudyResults, development: Development) -> Sheet:
    """In the periods whose rates the scenarios take."""
    periods = [
        results.by_peak[peak].state.period_of(name) or development.hour
        for name, peak, _ in results.periods()
        if results.state.is_open(development, name)
    ]
    return generation_sheet(development, periods)


def gates_sheet(results: StudyResults, development: Development) -> Sheet:
    columns = [*intersection_columns(), Column(tr("Leg"))]
    columns += [Column(tr("In, %"), 1), Column(tr("Out, %"), 1)]
    rows: list[list[Value]] = [
        [
            *(results.label(gate.int_id) if gate.int_id in results.keys else (gate.int_id, "")),
            leg_label(gate.approach),
            *shares,
        ]
        for gate, shares in sorted(development.gates.items(), key=lambda g: natural_order(g[0][0]))
        if any(shares)
    ]
    return Sheet(tr("Trip distribution: {name}", name=development.name), columns, rows)


def measures_sheet(results: StudyResults, names: Sequence[str]) -> Sheet:
    rows = [
        [*results.label(key), name, text]
        for name in names
        for key, text in measures_by_intersection(results, name).items()
    ]
    columns = [*intersection_columns(), Column(tr("Scenario")), Column(tr("Measures"))]
    return Sheet(tr("Mitigation measures"), columns, rows)


def queue_rows(results: StudyResults, names: Sequence[str]) -> list[QueueRow]:
    """A lane group whose storage or link differs between scenarios has a row for each."""
    periods = results.periods(names)
    rows = []
    for key in results.keys:
        own = {period: results.result(period, key) for period in periods}
        for approach, lanes, storage, queues in lane_rows(own, has_queue, by_storage=True):
            by_link: dict[float | None, dict[ScenarioPeak, LaneResult]] = {}
            for period, lane in queues.items():
                found = own[period]
                lengths = {one.approach: one.link_length for one in found.queues} if found else {}
                link = lengths.get(approach)
                # Lengths from the map differ by inches between scenarios.
                alike = (seen for seen in by_link if seen and link and abs(seen - link) < 1)
                by_link.setdefault(next(alike, link), {})[period] = lane
            rows += [QueueRow(key, approach, lanes, storage, *pair) for pair in by_link.items()]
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

    def finding(row: QueueRow) -> str:
        over = any(lane.overflows for lane in row.queues.values())
        found = {tr("storage"): over, tr("link"): any(map(row.spills, row.queues))}
        return ", ".join(text for text, holds in found.items() if holds)

    columns = [*intersection_columns(), Column(tr("Approach")), Column(tr("Lanes"))]
    link, linked = Column(f"{tr('Link')}, {unit}", 0), any(row.link for row in rows)
    columns += [Column(f"{tr('Storage')}, {unit}", 0), link]
    columns += [Column(period.peak or unit, 0, group=period.scenario) for period in periods]
    cells = [
        [
            *(*results.label(row.key), row.approach, row.lanes),
            *(shown(row.storage), shown(row.link)),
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
    title = tr("Queues against storage and links")
    columns.append(Column(tr("Exceeds")))
    kept = [at for at, column in enumerate(columns) if column is not link or linked]
    cells = [[row[at] for at in kept] for row in cells]
    return Sheet.from_marked(title, [columns[at] for at in kept], cells, [note], frozen_columns=4)


def _overall_rows(
    results: StudyResults, cases: Sequence[Case | None]
) -> Iterator[tuple[tuple[str, str], list[Value | Marked]]]:
    kinds = [case and _kind(case) for case in cases]
    graded = {
        kind[0]: kind for case, kind in zip(cases, kinds) if case and kind and case.result.los
    }
    kinds = [  # one with no result joins the row of its control
        graded.get(kind[0], kind) if case and kind and not case.result.los else kind
        for case, kind in zip(cases, kinds)
    ]
    for kind in dict.fromkeys(filter(None, kinds)):
        cells: list[Value | Marked] = []
        for case, own in zip(cases, kinds):
            result = case.result if case and own == kind else None
            cells += graded_cells(result, results.settings)
        yield kind, cells


def _kind(case: Case) -> tuple[str, str]:
    """The control, and what the intersection's own figure is."""
    result, control = case.result, control_label(case.site.fields.get("control"))
    if result.scale is None or result.inputs is None:
        return control, tr("Overall")
    if result.scale.unit is not Unit.DELAY:
        named = measure_text(result)
        plain = result.icu is not None
        return control, named if plain else f"{named} ({method_label(result.method)})"
    return control, tr("Worst lane") if result.inputs.procedure.key == "twsc" else tr("Overall")


def _approach_rows(
    cases: Sequence[Case | None],
) -> Iterator[tuple[tuple[str, str], list[Value | Marked]]]:
    found = [{one.name: one for one in case.result.approaches} if case else {} for case in cases]
    for name in (name for name in APPROACHES if any(name in own for own in found)):
        cells: list[Value | Marked] = []
        for approach in (own.get(name) for own in found):
            if approach is None or approach.delay is None:
                los = approach.los if approach else None
                cells += [los and tr("no capacity"), los]
            else:
                cells += [Figure(rounded(approach.delay, 1), 1), approach.los]
        yield ("", name), cells


def _timing_notes(results: StudyResults, periods: Sequence[ScenarioPeak]) -> list[str]:
    """Part of a difference between scenarios may be one of timing, which the reader must know."""

    def timing(result: Result) -> object:
        detail = result.details
        return (
            [(p.number, round(p.duration, 1)) for p in detail.phases] if detail.proposed else None
        )

    differing = []
    for key in results.keys:
        for peak in results.peaks:
            found = (results.result(period, key) for period in periods if period.peak == peak)
            timings = [timing(result) for result in found if result and result.details.phases]
            if any(one != timings[0] for one in timings):
                differing.append(results.label(key)[0] or results.called(key))
    note = tr(
        "This table compares different proposed timings at these intersections: {ids}.",
        ids=some_of(list(dict.fromkeys(differing))),
    )
    return [note] if differing else []
