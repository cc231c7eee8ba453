"""The tables that agencies expect, with each scenario's peaks side by side."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ...common.translation import tr
from ...common.units import Unit
from ...common.values import rounded, some_of
from ...methods.result import Result
from ...model.legs import APPROACHES, leg_label
from ...model.method_names import control_label, method_label
from ...studies.developments.development import Development
from ...studies.mitigation.sentences import change_sentences
from ...studies.scenarios.comparison import ImpactVerdict
from ...studies.scenarios.intersections import natural_order
from ...studies.scenarios.measures import measure_text
from ...studies.scenarios.outcomes import Case
from ..field_words import in_words
from ..results import ScenarioPeak, StudyResults
from ..sheet import Column, Figure, Mark, Marked, Sheet, Value
from .developments import generation_sheet, rates_sheet
from .scenarios import graded_cells, intersection_columns, result_notes


def los_sheet(
    results: StudyResults, names: Sequence[str], title: str, keys: Sequence[str] | None = None
) -> Sheet:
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
    for key in results.keys if keys is None else keys:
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


def letters_sheet(results: StudyResults) -> Sheet:
    """Each intersection's letter in every scenario and peak."""
    periods, columns = results.periods(), intersection_columns()
    columns += [Column(one.peak or tr("LOS"), los=True, group=one.scenario) for one in periods]
    rows = [
        [*results.label(key), *((one.los or "?") if one else None for one in found)]
        for key in results.keys
        for found in [[results.result(period, key) for period in periods]]
    ]
    notes = result_notes(case.result for *_, case in results.each())
    if any("?" in row[2:] for row in rows):
        notes.append(tr("? marks a case with no result."))
    return Sheet(tr("Summary of the level of service"), columns, rows, notes)


def differing(results: StudyResults, names: Sequence[str]) -> list[str]:
    """The intersections whose rows of ``los_sheet`` differ between a scenario and its parent."""

    def rows(name: str, key: str) -> list[object]:
        cases = [results.case(period, key) for period in results.periods([name])]
        return [*_overall_rows(results, cases), *_approach_rows(cases)]

    parents = {name: results.state.scenarios[name].parent for name in names}
    if any(parent not in results.first.cases for parent in parents.values()):
        return list(results.keys)
    return [
        key
        for key in results.keys
        if any(rows(name, key) != rows(parent, key) for name, parent in parents.items())
    ]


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
                rows.append([*results.label(key), period.title, finding, in_words(change.reason)])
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
    return generation_sheet(development, _rate_periods(results, development), rates=False)


def trip_rates_sheet(results: StudyResults, development: Development) -> Sheet:
    return rates_sheet(development, _rate_periods(results, development))


def _rate_periods(results: StudyResults, development: Development) -> list[str]:
    """Those whose rates the scenarios take."""
    return [
        results.by_peak[peak].state.period_of(name) or development.hour
        for name, peak, _ in results.periods()
        if results.state.is_open(development, name)
    ]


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
