"""Which fields the editor's grids hold. The parameter table decides."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Sequence
from itertools import groupby
from typing import NamedTuple

from ....engines.common.translation import tr
from ....engines.model.fields import input_field, parameter_field
from ....engines.model.lanes import other_hand, turn_label
from ....engines.model.parameters import Kind, Parameter, Scope
from .editor_state import EditorState

_PHASES_ACROSS = 4


class EditorRow(NamedTuple):
    """A label and fields ("" leaves a gap), or, with ``headings``, the heads of the columns."""

    label: str
    fields: tuple[str, ...] = ()
    headings: tuple[str, ...] = ()
    unfolds: str = ""  #: the parameter whose movements a click on the label shows or hides
    indented: bool = False


def movement_rows(subject: EditorState) -> list[EditorRow]:
    """Six columns of turns have room only for their letters."""
    turns = subject.turns
    rows = [
        EditorRow("", headings=(tr("Lanes"), *(turns if turns[4:] else map(turn_label, turns))))
    ]
    for name in subject.approaches:
        volumes = [name + turn if subject.has_movement(name, turn) else "" for turn in turns]
        rows.append(EditorRow(name, (f"{name}_lanes", *volumes)))
    return rows


def identity_rows() -> list[EditorRow]:
    return [EditorRow(tr("Name, id"), ("name", "int_id"))]


def sections(subject: EditorState, unfolded: Collection[str]) -> dict[str, list[EditorRow]]:
    """The rows of the common and the rare parameters, those of the timing apart."""
    timed = {one.group for one in subject.parameters if one.scope is Scope.PHASE}
    rows = {}
    for key, timing_key, common in (("common", "timing", True), ("rare", "rare_timing", False)):
        own = [parameter for parameter in subject.parameters if parameter.common is common]
        timing = [one for one in own if one.group in timed or (timed and one.name == "cycle")]
        by_phase = [parameter for parameter in timing if parameter.scope is Scope.PHASE]
        timed_names = {parameter.name for parameter in timing}
        others = [parameter for parameter in own if parameter.name not in timed_names]
        rows[key] = _parameter_rows(subject, others, unfolded, tr("Parameters") * common)
        rows[timing_key] = _phase_rows(subject, by_phase, subject.phases) + _parameter_rows(
            subject, [one for one in timing if one.scope is not Scope.PHASE], unfolded, tr("Signal")
        )
    return rows


def _parameter_rows(
    subject: EditorState,
    parameters: Iterable[Parameter],
    unfolded: Collection[str],
    title: str = "",
) -> list[EditorRow]:
    """Approaches across. With no ``title``, each group of parameters has its own heading."""
    first, *others = dict.fromkeys(parameter.group for parameter in subject.parameters)
    order = [*others, first]  # the site comes first in the table, and is changed least
    ordered = sorted(parameters, key=lambda parameter: order.index(parameter.group))
    rows = []
    for heading, members in groupby(ordered, lambda parameter: title or tr(parameter.group)):
        group = sorted(members, key=lambda parameter: parameter.scope is Scope.INTERSECTION)
        across = () if group[0].scope is Scope.INTERSECTION else subject.approaches
        rows.append(EditorRow(heading, headings=(tr("All") if across else "", *across)))
        for parameter in group:
            rows += _approach_rows(subject, parameter, parameter.name in unfolded)
    return rows


def _phase_rows(
    subject: EditorState, parameters: Sequence[Parameter], phases: Sequence[int]
) -> list[EditorRow]:
    """Phases across, a few at a time."""
    rows = []
    for start in range(0, len(phases) if parameters else 0, _PHASES_ACROSS):
        numbers = phases[start : start + _PHASES_ACROSS]
        headings = [f"φ{number}" for number in numbers]
        rows.append(
            EditorRow(tr("Phase") * (not start), headings=(tr("All") * (not start), *headings))
        )
        for parameter in parameters:
            wide = "" if start or parameter.narrow else parameter.name
            own = [parameter_field(parameter.name, f"p{number}") for number in numbers]
            rows.append(EditorRow(_label(subject, parameter), (wide, *own)))
    return rows


def choices_for(name: str) -> tuple[str, ...]:
    field = input_field(name)
    if field is None or field.parameter is None:
        return ()
    return ("yes", "no") if field.parameter.kind is Kind.FLAG else field.parameter.choices


def _approach_rows(subject: EditorState, parameter: Parameter, unfolded: bool) -> list[EditorRow]:
    name, label = parameter.name, _label(subject, parameter)
    if parameter.scope is Scope.INTERSECTION:
        return [EditorRow(label, (name,))]
    wide = "" if parameter.narrow else name
    if parameter.kind is Kind.TEXT and parameter.reader is None:  # needs the whole width
        return [
            EditorRow(f"{label} {at}", (parameter_field(name, at),)) for at in subject.approaches
        ]
    fields = (wide, *(parameter_field(name, place) for place in subject.approaches))
    if parameter.scope is Scope.APPROACH:
        return [EditorRow(label, fields)]
    rows = [EditorRow(label, fields, unfolds=name)]
    turns = other_hand(parameter.turns) if subject.intersection.mirrored else parameter.turns
    for turn in subject.turns if unfolded else ():
        own = [
            field
            if (field := parameter_field(name, place, turn)) in subject.fields
            or subject.has_movement(place, turn)
            else ""
            for place in subject.approaches
        ]
        in_use = any(subject.fields.get(place + turn) for place in subject.approaches)
        if any(field in subject.fields for field in own) or (
            turn[0] in turns and (turn != "U" or in_use)
        ):
            rows.append(EditorRow(turn_label(turn), ("", *own), indented=True))
    return rows


def _label(subject: EditorState, parameter: Parameter) -> str:
    unit = parameter.unit.symbol(subject.intersection.metric)
    return f"{tr(parameter.label)},\N{NO-BREAK SPACE}{unit}" if unit else tr(parameter.label)
