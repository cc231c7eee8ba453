"""Intersections down and scenarios across: the summary, and the impacts."""

from __future__ import annotations

from collections.abc import Iterable

from ...common.translation import tr
from ...methods.result import Result
from ...model.method_names import METHODS, control_label, method_label
from ...model.settings import Settings
from ...studies.criteria import target_of
from ...studies.scenarios.comparison import Change, ImpactVerdict, rule_text
from ...studies.scenarios.measures import measure_text, measures_text, printed_measure
from ...studies.scenarios.outcomes import Case, Outcomes
from ..field_words import in_words
from ..sheet import Column, Figure, Mark, Marked, Sheet, Value
from .crossings import crossing_measure, worst_crossing


def intersection_columns() -> list[Column]:
    return [Column(tr("Id")), Column(tr("Intersection"))]


def summary_sheet(outcomes: Outcomes) -> Sheet:
    """An intersection whose control or method differs between scenarios has a row for each.

    Its worst pedestrian crossing follows, where the method grades one.
    """
    columns = [*intersection_columns(), *map(Column, (tr("Control"), tr("Method"), tr("Measure")))]
    changes = {name: outcomes.changes(name) for name in outcomes.baselines}
    for name in outcomes.names:
        group = outcomes.state.scenarios.title(name)
        columns += [Column(tr("Value"), 1, group=group), Column(tr("LOS"), los=True, group=group)]
        if name in changes:
            columns += [Column(tr("Change"), 1, group=group), Column(tr("Impact"), group=group)]
    settings = outcomes.state.settings
    rows = []
    for key in outcomes.keys:
        cases = {n: outcomes.cases[n][key] for n in outcomes.names if key in outcomes.cases[n]}
        kinds = _kinds(cases)
        for kind in dict.fromkeys(kinds.values()):
            row: list[Value | Marked] = [*outcomes.label(key), *kind]
            for name in outcomes.names:
                result = cases[name].result if kinds.get(name) == kind else None
                row += graded_cells(result, settings)
                if name in changes:
                    row += _impact(changes[name][key], result) if result else [None, None]
            rows.append(row)
        rows += _crossing_rows(outcomes, key, cases)
    notes = [
        tr("Bold red marks an intersection that is worse than its target."),
        *_impact_notes(outcomes),
        *result_notes(case.result for _, _, case in outcomes.each()),
    ]
    return Sheet.from_marked(tr("Level of service"), columns, rows, notes)


def impacts_sheet(outcomes: Outcomes, name: str) -> Sheet:
    """One scenario against its baseline."""
    baseline, settings = outcomes.baselines[name], outcomes.state.settings
    columns = [*intersection_columns(), Column(tr("Measure"))]
    for group in map(outcomes.state.scenarios.title, (baseline, name)):
        columns += [Column(tr("Value"), 1, group=group), Column(tr("LOS"), los=True, group=group)]
    columns += [Column(tr("Change"), 1), Column(tr("Finding")), Column(tr("Reason"))]
    rows = []
    for key, change in outcomes.changes(name).items():
        before, after = outcomes.result(baseline, key), outcomes.result(name, key)
        mark = Mark.IMPACT if change.verdict is ImpactVerdict.SIGNIFICANT else None
        rows.append(
            [
                *outcomes.label(key),
                measures_text(before, after),
                *graded_cells(before, settings),
                *graded_cells(after, settings),
                _impact(change, after)[0],
                Marked(tr(change.verdict.value), mark),
                in_words(change.reason),
            ]
        )
    title = tr("Impacts, {name}", name=outcomes.state.scenarios.title(name))
    return Sheet.from_marked(title, columns, rows, [rule_text(settings)])


def notes_sheet(outcomes: Outcomes, *, warnings: bool = True) -> Sheet:
    """Reasons and, if asked, results' ``warnings``: each once, with the scenarios that have it."""
    found: dict[tuple[str, str], list[str]] = {}
    for key, name, case in outcomes.each():
        if case.result.note and (warnings or case.result.error):
            found.setdefault((key, in_words(case.result.note)), []).append(
                outcomes.state.scenarios.title(name)
            )
    rows = [
        [None, None, outcomes.state.scenarios.title(name), in_words(warning)]
        for name in outcomes.names
        for warning in outcomes.state.warnings(name)
    ]
    for (key, note), names in found.items():
        everywhere = len(names) == len(outcomes.names) > 1
        rows.append([*outcomes.label(key), tr("All") if everywhere else ", ".join(names), note])
    columns = [*intersection_columns(), Column(tr("Scenarios")), Column(tr("Note"))]
    return Sheet(tr("Notes"), columns, rows)


def method_notes(methods: Iterable[str]) -> list[str]:
    """A warning for a table whose letters come from several methods, given by their labels."""
    names = list(dict.fromkeys(methods))
    if len(names) < 2:
        return []
    note = tr(
        "Mixed methods: {names}. Their letters grade different measures.", names=", ".join(names)
    )
    return [note]


def measure_figure(result: Result | None) -> Figure | None:
    value = printed_measure(result)
    return (
        Figure(value, result.scale.decimals)
        if result and result.scale and value is not None
        else None
    )


def _kinds(cases: dict[str, Case]) -> dict[str, tuple[str, str, str]]:
    """By scenario: control, method and measure. One with no result joins its control's row."""
    kinds = {
        name: (
            control_label(site.fields.get("control")),
            method_label(result.method) if result.method in METHODS else "",
            measure_text(result),
        )
        for name, (site, result) in cases.items()
    }
    graded = {kind[0]: kind for kind in kinds.values() if kind[2]}
    return {name: kind if kind[2] else graded.get(kind[0], kind) for name, kind in kinds.items()}


def _crossing_rows(
    outcomes: Outcomes, key: str, cases: dict[str, Case]
) -> list[list[Value | Marked]]:
    """The target and the significance rules are for vehicles, so nothing is marked."""
    found: dict[tuple[str, str], dict[str, list[Value]]] = {}
    for name, (_, result) in cases.items():
        if crossing := worst_crossing(result):
            measure, value = crossing_measure(crossing)
            found.setdefault((method_label(result.method), measure), {})[name] = [
                value,
                crossing.los,
            ]
    rows = []
    for kind, cells in found.items():
        row: list[Value | Marked] = [*outcomes.label(key), tr("Pedestrians"), *kind]
        for name in outcomes.names:
            row += cells.get(name, [None, None]) + [None, None] * (name in outcomes.baselines)
        rows.append(row)
    return rows


def graded_cells(result: Result | None, settings: Settings) -> list[Value | Marked]:
    if result is None:
        return [None, None]
    if result.los is None:
        return [tr("No result"), None]
    figure = measure_figure(result)
    mark = None if result.meets(target_of(result, settings)) else Mark.FAILS
    return [Marked(tr("no capacity") if figure is None else figure, mark), result.los]


def _impact(change: Change, after: Result | None) -> list[Value | Marked]:
    figure = None
    if change.measure is not None and after and after.scale:
        figure = Figure(change.measure, after.scale.decimals, signed=True)
    if change.verdict is ImpactVerdict.SIGNIFICANT:
        return [Marked(figure, Mark.IMPACT), Marked(tr("yes"), Mark.IMPACT)]
    return [figure, "?" if change.verdict is ImpactVerdict.UNKNOWN else tr("no")]


def _impact_notes(outcomes: Outcomes) -> list[str]:
    pairs = [
        tr(
            "{name} against {baseline}",
            name=outcomes.state.scenarios.title(name),
            baseline=outcomes.state.scenarios.title(other),
        )
        for name, other in outcomes.baselines.items()
    ]
    if not pairs:
        return []
    compared = tr("Change and impact: {pairs}.", pairs="; ".join(pairs))
    verdicts = (c.verdict for name in outcomes.baselines for c in outcomes.changes(name).values())
    if ImpactVerdict.UNKNOWN in verdicts:
        compared += f" ?: {tr(ImpactVerdict.UNKNOWN.value)}."
    return [compared, rule_text(outcomes.state.settings)]


def result_notes(results: Iterable[Result]) -> list[str]:
    graded = [result for result in results if result.los]
    notes = method_notes(method_label(result.method) for result in graded)
    if any(result.inputs and result.inputs.procedure.key == "twsc" for result in graded):
        notes.append(tr("A two-way stop has no overall LOS: its figures are its worst lane's."))
    return notes
