"""What a report's figures rest on: the scenarios, the settings and the inputs that were given."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from ...common.translation import tr
from ...common.values import to_text
from ...counts.count import clock_text, days_text
from ...counts.peaks import PeakFinding
from ...model.fields import MOVEMENTS, Role, input_field
from ...model.method_names import control_label, method_label
from ...model.parameters import PARAMETERS, Scope
from ...model.settings import OPTIONS, Settings
from ...studies.scenarios.describing import differences_of, growth_text
from ...studies.scenarios.outcomes import Outcomes
from ...studies.scenarios.scenario import BASE, Scenario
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


def scenarios_sheet(outcomes: Outcomes) -> Sheet:
    rows = []
    for scenario in _lineages(outcomes):
        growth = scenario.growth
        growths = [growth_text(growth)] * (growth.multiplier != 1)
        growths += [
            f"{tr('Intersection {id}', id=key)}: {growth_text(own)}"
            for key, own in scenario.own_growth.items()
            if key in outcomes.keys
        ]
        counted = tr("Counted {period} peak hour", period=scenario.counts)
        volumes = counted if scenario.counts else tr("The parent's")
        baseline = (
            None if scenario.baseline is None else outcomes.state.scenarios.title(scenario.baseline)
        )
        parent = outcomes.state.scenarios.title(scenario.parent)
        rows.append([scenario.name, parent, volumes, "; ".join(growths), baseline])
    headings = (tr("Scenario"), tr("Parent"), tr("Volumes"), tr("Growth"), tr("Judged against"))
    note = tr("A scenario is its parent with counts, growth, trips and changes, in that order.")
    return Sheet(tr("Scenarios"), [*map(Column, headings)], rows, [note], frozen_columns=1)


def counts_sheet(outcomes: Outcomes, findings: Sequence[PeakFinding]) -> Sheet:
    peaks = [
        (key, one.peak) for key in outcomes.keys for one in findings if one.site == key and one.peak
    ]
    used = [name for name in MOVEMENTS if any(peak.volumes.get(name) for _, peak in peaks)]
    turns = [turn for turn in ("U", "L2", "L", "T", "R", "R2") if any(m[2:] == turn for m in used)]
    columns = [*intersection_columns(), Column(tr("Peak hour")), Column(tr("Total"), 0)]
    columns += [Column("PHF", 2), Column(f"{tr('Heavy')}, %", 1)]
    columns.append(Column(tr("Volumes by approach ({turns})", turns="/".join(turns))))

    def volumes(counted: Mapping[str, float | None]) -> str:
        approaches = dict.fromkeys(name[:2] for name in used if name in counted)
        return "; ".join(
            f"{name}\N{NO-BREAK SPACE}"
            + "/".join(to_text(counted.get(name + turn)) or "–" for turn in turns)
            for name in approaches
        )

    rows = [
        [
            *outcomes.label(key),
            f"{days_text(peak.days)} {clock_text(peak.start)}".replace(
                " ", "\N{NO-BREAK SPACE}", 1
            ),
            *(peak.total, peak.phf, peak.hv, volumes(peak.volumes)),
        ]
        for key, peak in peaks
    ]
    return Sheet(tr("Counted peak hours"), columns, rows, [tr("Volumes are in vehicles per hour.")])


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
            change = (_field_words(field, metric) if meaning else "", old, new)
            if meaning and meaning.parameter and meaning.parameter.scope is Scope.PHASE:
                change = (tr("Signal timing"), "", tr("changed"))
            if not (meaning and meaning.parameter and meaning.parameter.name == "bend"):
                rows.setdefault((int_id, title, scenario.name, *change))
    headings = (tr("Scenario"), tr("Input"), tr("Inherited"), tr("In this scenario"))
    columns = [*intersection_columns(), *map(Column, headings)]
    return Sheet(tr("Changed lanes, control and timing"), columns, list(rows))


def _field_words(name: str, metric: bool) -> str:
    meaning = input_field(name)
    if meaning is None or meaning.role is Role.IDENTITY:
        words = {"control": tr("Control"), "method": tr("Method"), "major": tr("Major street")}
        return words.get(name, tr("Name"))
    if meaning.parameter is None:
        label = tr("Lanes") if meaning.role is Role.LANES else tr("Volume")
    else:
        label = f"{tr(meaning.parameter.label)}, {meaning.parameter.unit.symbol(metric)}"
    return label.rstrip(", ") + (f" ({meaning.place}{meaning.turn})" if meaning.place else "")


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
            rows.append([label, f"{text} {parameter.unit.symbol(settings.metric)}".strip()])
    note = tr("Every other parameter has its method's default, which each worksheet lists.")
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
                text = f"{to_text(value)} {parameter.unit.symbol(outcomes.state.settings.metric)}"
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
