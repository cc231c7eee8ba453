"""The parameters behind a result, and which of them were defaults."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ...common.translation import tr
from ...common.values import to_text
from ...methods.inputs import Inputs, Origin, UsedInput
from ...model.intersection import Approach, Intersection
from ...model.lanes import mirror_lanes
from ...model.parameters import PARAMETERS, Kind, Parameter


def inputs_used(inputs: Inputs, *, codes: bool = True) -> list[tuple[str, str, Origin]]:
    """Per parameter and origin: its label, and its values with the places where they differ."""
    used = inputs.used()
    lines = []
    for parameter in PARAMETERS.values():
        own = [entry for entry in used if entry.parameter is parameter]
        unit = parameter.unit.symbol(inputs.intersection.metric)
        aside = ", ".join(filter(None, (parameter.name * codes, unit)))
        label = tr(parameter.label) + f" ({aside})" * bool(aside)
        for origin in Origin:
            entries = [entry for entry in own if entry.origin is origin]
            if entries:
                lines.append((label, _values(inputs, entries, len(entries) == len(own)), origin))
    return lines


def _values(inputs: Inputs, entries: Sequence[UsedInput], everywhere: bool) -> str:
    places: dict[str, list[str]] = {}
    for entry in entries:
        holder = Approach(entry.place, 0, mirrored=inputs.intersection.mirrored)
        text = value_text(entry.parameter, entry.value, inputs.intersection)
        places.setdefault(text, []).append(holder.label(entry.turn))
    if everywhere and len(places) == 1 and (len(entries) > 1 or not entries[0].place):
        return next(iter(places))
    return "; ".join(f"{value} ({' '.join(labels)})" for value, labels in places.items())


def value_text(parameter: Parameter, value: Any, intersection: Intersection) -> str:
    """An engine's value of a parameter, as the user would write it."""
    if parameter.kind is Kind.FLAG:
        return tr("yes") if value else tr("no")
    if parameter.kind is Kind.LANES:
        return " ".join(mirror_lanes(value) if intersection.mirrored else value)
    if isinstance(value, (int, float)):
        return to_text(float(round(parameter.unit.shown(value, intersection.metric), 3)))
    return parameter.writer(value)
