"""Matching the columns of a user's own layer to our fields, without renaming any."""

from __future__ import annotations

import re
from collections.abc import Mapping
from itertools import islice
from typing import Any

from ...engines.common.errors import CapacityError, InputError
from ...engines.common.translation import tr
from ...engines.common.values import is_blank, quoted, to_number, to_text
from ...engines.methods.result import RESULT_FIELDS
from ...engines.model.fields import Field, Role, input_field
from ...engines.model.headings.column_names import read_name
from ...engines.model.method_names import read_control, read_method
from ...engines.model.parameters import Kind
from ...engines.model.settings import SETUP_FIELD
from ..compat import plain
from .intersections import IntersectionLayer
from .reading import values_of

_SAMPLE = 200  # features


class ColumnMatcher:
    """A choice goes from the user's column to our field, or to "" if it is not used."""

    def __init__(self, intersections: IntersectionLayer) -> None:
        self._intersections = intersections
        names = intersections.layer.fields().names()
        rows = [values_of(feature) for feature in islice(intersections.features(), _SAMPLE)]
        #: Some values of each column but those that hold our results.
        self.samples: dict[str, list[Any]] = {
            name: [row[at] for row in rows if not is_blank(row[at])]
            for at, name in enumerate(names)
            if name.lower() not in (*RESULT_FIELDS, SETUP_FIELD)
        }
        for name, values in self.samples.items():
            if not values and len(rows) == _SAMPLE and read_name(name):  # filled further down?
                distinct = plain(intersections.layer.uniqueValues(names.index(name), _SAMPLE))
                values += [value for value in distinct if not is_blank(value)]
        self._own = {name: field.name for name in self.samples if (field := self._as_named(name))}
        self._readings = {
            name: reading
            for name in self.samples
            if name not in self._own and (reading := read_name(name))
            if reading.field == "control" or self._fits(name, input_field(reading.field))
        }

    @property
    def sets(self) -> list[str]:
        """The sets of volume columns to choose from, such as AM and PM."""
        plain_set = [""] if any(map(_is_volume, self._own.values())) else []
        named = [reading.set for reading in self._readings.values() if _is_volume(reading.field)]
        return list(dict.fromkeys(plain_set + named))

    def current(self) -> dict[str, str]:
        """The choice by which the layer is read now."""
        names = zip(self._intersections.layer.fields().names(), self._intersections.columns.names)
        return {column: field for column, field in names if column in self.samples}

    def current_set(self) -> str:
        used = (self._readings.get(name) for name, f in self.current().items() if _is_volume(f))
        return next((reading.set for reading in used if reading), "")

    def suggest(self, chosen_set: str | None = None) -> dict[str, str]:
        """Volumes come from one set only. Where there are several, one must be chosen."""
        sets = self.sets
        chosen = chosen_set.strip().upper() if chosen_set is not None else None
        if (chosen is None and len(sets) > 1) or (chosen and chosen not in sets):
            message = tr(
                "{layer} has these sets of volume columns: {sets}. Choose one.",
                layer=self._intersections.layer.name(),
                sets=", ".join(map(set_label, sets)),
            )
            raise CapacityError(message)
        chosen = next(iter(sets), "") if chosen is None else chosen
        plain_set = {**self._own}
        plain_set.update({name: r.field for name, r in self._readings.items() if not r.set})
        candidates = {name: r.field for name, r in self._readings.items() if r.set == chosen != ""}
        candidates.update({n: f for n, f in plain_set.items() if not (chosen and _is_volume(f))})
        choice = dict.fromkeys(self.samples, "")
        for name in sorted(candidates, key=lambda name: name.lower() == "id"):  # a last resort
            if candidates[name] not in choice.values():
                choice[name] = candidates[name]
        return choice

    def mapping(self, choice: Mapping[str, str]) -> dict[str, str]:
        """A choice, checked, in the form that ``IntersectionLayer.save_mapping`` takes."""
        columns: dict[str, str] = {}
        for column, text in choice.items():
            if column not in self.samples:
                layer = self._intersections.layer.name()
                message = tr("{layer} has no field {field}.", layer=layer, field=quoted(column))
                raise CapacityError(message)
            if not is_blank(text):
                field = _known(text, column)
                if columns.setdefault(field, column) != column:
                    message = tr(
                        "{first} and {second} are both matched to {field}. Keep one.",
                        first=columns[field],
                        second=column,
                        field=field,
                    )
                    raise CapacityError(message)
        mapping = {field: column for field, column in columns.items() if field != _name_of(column)}
        for column, text in choice.items():
            if is_blank(text) and (field := _name_of(column)) and field not in columns:
                mapping[field] = ""
        return mapping

    def doubts(self, choice: Mapping[str, str]) -> list[str]:
        """What the user should know of a choice before relying on it."""
        fields = {column: input_field(text) for column, text in choice.items()}
        roles = {field.role for field in fields.values() if field}
        doubts = [
            tr(
                "{column} holds values such as {value}, which do not suit {field}.",
                column=column,
                value=quoted(self.samples[column][0]),
                field=field.name,
            )
            for column, field in fields.items()
            if field and not self._fits(column, field)
        ]
        named_like_ours = [column for column in choice if not fields[column] and _name_of(column)]
        if named_like_ours:
            columns = ", ".join(named_like_ours)
            doubts.append(tr("Named like input fields, but not used: {columns}.", columns=columns))
        if Role.VOLUME not in roles:
            doubts.append(tr("No column is matched to a volume."))
        if Role.LANES not in roles:
            doubts.append(tr("No column holds lanes such as L T TR: enter them in the editor."))
        return doubts

    def _as_named(self, column: str) -> Field | None:
        """Its own meaning, unless its values say otherwise: NB_LEFT may hold a volume.

        A control, method or volume that cannot be read must stop the analysis, so those stay.
        """
        field = input_field(column)
        if field is None or field.role in (Role.VOLUME, Role.IDENTITY):
            return field
        if field.name.endswith(("_left", "_right")) and not self.samples[column]:
            return None if self._intersections.layer.fields().field(column).isNumeric() else field
        return field if self._fits(column, field) else None

    def _fits(self, column: str, field: Field | None) -> bool:
        """Whether most values make sense. A few bad ones are for the analysis to report."""
        values = self.samples[column]
        if field is not None and field.role is Role.VOLUME:  # the rest may be dashes
            return not values or any(_reads(field, value) for value in values)
        return field is not None and 2 * sum(_reads(field, v) for v in values) >= len(values)


def set_label(name: str) -> str:
    return name or tr("(no prefix)")


def _reads(field: Field, value: object) -> bool:
    text = to_text(value)
    try:
        if field.parameter:
            if to_number(text) is None or field.parameter.kind not in (Kind.NUMBER, Kind.WHOLE):
                field.parameter.read(value, field.name)
        elif field.role is Role.LANES:
            return set(re.sub("[LR]2", "L", text.upper())) <= set("ULTR ,;|/")
        elif field.name == "control":
            read_control(text)
        elif field.name == "method":
            read_method(text)
    except InputError:
        return False
    return field.role is not Role.VOLUME or to_number(text) is not None


def _name_of(column: str) -> str:
    field = input_field(column)
    return field.name if field else ""


def _is_volume(name: str) -> bool:
    field = input_field(name)
    return field is not None and field.role is Role.VOLUME


def _known(text: str, column: str) -> str:
    if not _name_of(text):
        message = tr(
            "{column} is matched to {value}, which is not an input field. Use a name such as NBL, "
            "EB_lanes or phf.",
            column=column,
            value=quoted(text),
        )
        raise CapacityError(message)
    return _name_of(text)
