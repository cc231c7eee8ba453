"""What a report's figures rest on: the scenarios, the settings and the inputs that were given."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from ...common.translation import tr
from ...common.values import some_of, to_text
from ...counts.count import clock_text, days_text
from ...counts.peaks import PeakFinding
from ...model.fields import MOVEMENTS, input_field
from ...model.legs import APPROACHES
from ...model.method_names import control_label, method_label
from ...model.parameters import PARAMETERS, Kind, Parameter, Scope
from ...model.settings import OPTIONS, Settings
from ...studies.scenarios.describing import differences_of, growth_text
from ...studies.scenarios.outcomes import Outcomes
from ...studies.scenarios.scenario import BASE, Scenario
from ..field_words import CHOICES, field_label
from ..results import StudyResults
from ..sheet import Column, Sheet
from .catalog import of_each_peak
from .scenarios import intersection_columns

#: Parameters that a figure or the timing on a worksheet shows better than a list does.
_SHOWN_ELSEWHERE = {"street", "bearing", "from", "bend", "guessed", "prot", "perm", "rings"}


def assumption_sheets(results: StudyResults) -> list[Sheet]:
    return [
        _settings(results.settings),
        *of_each_peak(results, lambda own: [_changes(own)]),
        *of_each_peak(results, lambda own: [_inputs(own)]),
    ]


def scenarios_sheet(results: StudyResults) -> Sheet:
    rows = [
        [
            scenario.name,
            " ".join(_making(results, scenario)),
            None if scenario.baseline is None else results.title(scenario.baseline),
        ]
        for scenario in _lineages(results.first)
    ]
    headings = (tr("Scenario"), tr("What it holds"), tr("Compared with"))
    return Sheet(tr("Scenarios"), [*map(Column, headings)], rows, frozen_columns=1)


def _making(results: StudyResults, scenario: Scenario) -> Iterator[str]:
    if scenario.counts:
        yield tr("The counted {period} peak hour.", period=scenario.counts)
    elif scenario.parent == BASE and BASE not in results.names:
        yield tr("The present streets and traffic.")
    else:
        yield tr("The streets and traffic of {parent}.", parent=results.title(scenario.parent))
    if scenario.growth.multiplier != 1:
        yield tr("Growth: {growth}.", growth=growth_text(scenario.growth))
    for key, own in scenario.own_growth.items():
        if key in results.keys:
            yield tr(
                "Growth at {place}: {growth}.", place=results.called(key), growth=growth_text(own)
            )
    for development in results.opened(scenario.name):
        yield tr("The trips of {name}.", name=development.name)
    if results.has_typed_trips(scenario.name):
        yield tr("Added trips.")
    if changed := [key for key in results.keys if _is_changed(scenario, key)]:
        yield tr("Changes at {list}.", list=some_of([f"#{results.label(k)[0]}" for k in changed]))


def _is_changed(scenario: Scenario, key: str) -> bool:
    changes = (scenario.changes, *(own.changes for own in scenario.other_peaks.values()))
    return (
        key in scenario.added
        or key in scenario.removed
        or any(not _is_link(field) for own in changes for field in own.get(key, ()))
    )


def _is_link(field: str) -> bool:
    """A driveway changes its neighbors' links, which is no change to those intersections."""
    meaning = input_field(field)
    return bool(
        meaning and meaning.parameter and meaning.parameter.name in ("from", "dist", "bend")
    )


def counts_sheet(outcomes: Outcomes, findings: Sequence[PeakFinding]) -> Sheet:
    peaks = [
        (key, one.peak) for key in outcomes.keys for one in findings if one.site == key and one.peak
    ]
    used = [name for name in MOVEMENTS if any(peak.volumes.get(name) for _, peak in peaks)]
    turns = [turn for turn in ("U", "L2", "L", "T", "R", "R2") if any(m[2:] == turn for m in used)]
    approaches = [name for name in APPROACHES if any(m[:2] == name for m in used)]
    days = {days_text(peak.days) for _, peak in peaks}
    columns = [*intersection_columns(), Column(tr("Date")), Column(tr("Peak hour"))]
    columns += [Column(tr("Total"), 0), Column("PHF", 2), Column(f"{tr('Heavy')}, %", 1)]
    group = tr("Volumes by approach ({turns})", turns="/".join(turns))
    columns += [Column(name, group=group) for name in approaches]

    def volumes(counted: Mapping[str, float | None], name: str) -> str | None:
        if not any(name + turn in counted for turn in turns):
            return None
        return "/".join(to_text(counted.get(name + turn)) or "–" for turn in turns)

    rows = [
        [
            *outcomes.label(key),
            days_text(peak.days) if len(days) > 1 else None,
            *(clock_text(peak.start), peak.total, peak.phf, peak.hv),
            *(volumes(peak.volumes, name) for name in approaches),
        ]
        for key, peak in peaks
    ]
    notes = [tr("Volumes are in vehicles per hour."), tr("Each hour is named by its start.")]
    if len(days) == 1:
        notes.append(tr("Dates of the counts: {days}.", days=days.pop()))
    return Sheet(tr("Counted peak hours"), columns, rows, notes)


def _lineages(outcomes: Outcomes) -> list[Scenario]:
    """The scenarios shown, and those that they descend from or are judged against."""
    family = outcomes.state.scenarios
    needed = {scenario.name for name in outcomes.cases for scenario in family.lineage(name)}
    return [scenario for scenario in family if scenario.name in needed]


def _changes(outcomes: Outcomes) -> Sheet:
    """A new intersection's inputs are on its worksheet. New timing is said once."""
    shown, metric = set(outcomes.keys), outcomes.state.settings.metric
    rows: dict[tuple[str, ...], None] = {}
    for scenario in _lineages(outcomes):
        for int_id, field, (title, _, old, new) in differences_of(outcomes.state, scenario):
            meaning = input_field(field)
            if int_id not in shown or (meaning and int_id in scenario.added):
                continue
            if field == "control":
                old, new = control_label(old), control_label(new)
            change = (_field_words(field, metric) if meaning else tr("Intersection"), old, new)
            if meaning and meaning.parameter:
                change = (change[0], _value(meaning.parameter, old), _value(meaning.parameter, new))
            if meaning and meaning.parameter and meaning.parameter.scope is Scope.PHASE:
                change = (tr("Signal timing"), "", tr("changed"))
            if not _is_link(field):
                rows.setdefault((int_id, title, scenario.name, *change))
    headings = (tr("Scenario"), tr("Input"), tr("Inherited"), tr("In this scenario"))
    columns = [*intersection_columns(), *map(Column, headings)]
    return Sheet(tr("Changed lanes, control and timing"), columns, list(rows))


def _field_words(name: str, metric: bool) -> str:
    meaning = input_field(name)
    unit = meaning.parameter.unit.symbol(metric) if meaning and meaning.parameter else ""
    return field_label(name) + f" ({unit})" * bool(unit)


def _value(parameter: Parameter, value: object) -> str:
    text = to_text(value)
    return tr(CHOICES[text]) if parameter.kind is Kind.CHOICE and text in CHOICES else text


def _settings(settings: Settings) -> Sheet:
    rows = [[tr(OPTIONS["target"].label), settings.target]]
    for key, text in settings.values.items():
        method, _, name = key.rpartition(".")
        parameter = OPTIONS.get(key) or PARAMETERS.get(name)
        if method == "method":
            control = next(control for control in settings.methods if control.value == name)
            rows.append(
                [f"{tr('Method')}: {control.label}", method_label(settings.methods[control])]
            )
        elif parameter and key != "target":
            parts = (parameter.group * (key in OPTIONS), parameter.label)
            label = ": ".join(tr(part) for part in parts if part)
            label += f" ({method_label(method)})" * bool(method)
            rows.append(
                [
                    label,
                    f"{_value(parameter, text)} {parameter.unit.symbol(settings.metric)}".strip(),
                ]
            )
    note = tr("Every other parameter has its method's default, which the full worksheets list.")
    return Sheet(tr("Study settings"), [Column(tr("Setting")), Column(tr("Value"))], rows, [note])


def _inputs(outcomes: Outcomes) -> Sheet:
    """The base's own parameters that some result used."""
    base, rows = outcomes.state.sites(BASE), []
    for key in (key for key in outcomes.keys if key in base):
        cases = (outcomes.cases[name].get(key) for name in outcomes.names)
        used = [(c.result.inputs, c.site.fields) for c in cases if c and c.result.inputs]
        given: dict[str, dict[str, list[str]]] = {}
        for name, value in base[key].fields.items():
            meaning = input_field(name)
            if meaning is None or (parameter := meaning.parameter) is None:
                continue
            if parameter.scope is Scope.PHASE or parameter.name in _SHOWN_ELSEWHERE:
                continue
            if any(
                fields.get(name) == value and parameter.applies(own.procedure.key, own.method)
                for own, fields in used
            ):
                unit = parameter.unit.symbol(outcomes.state.settings.metric)
                text = f"{_value(parameter, value)} {unit}"
                places = given.setdefault(tr(parameter.label), {}).setdefault(text.strip(), [])
                places += [meaning.place + meaning.turn] if meaning.place else []
        if given:
            rows.append([*outcomes.label(key), _described(given)])
    columns = [*intersection_columns(), Column(tr("Parameters"))]
    note = tr("Phases and their timing are on the worksheets.")
    return Sheet(tr("Inputs that are not defaults"), columns, rows, [note])


def _described(given: Mapping[str, Mapping[str, Sequence[Any]]]) -> str:
    """``Storage length: 250 ft (EBL WBL), 200 ft (NBL).``"""
    return " ".join(
        f"{label}: "
        + ", ".join(text + (f" ({' '.join(at)})" if at else "") for text, at in values.items())
        + "."
        for label, values in given.items()
    )
