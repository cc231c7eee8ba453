"""Fitting our fields and values to what a layer can hold."""

from __future__ import annotations

from collections.abc import Container, Iterable, Mapping
from itertools import count
from typing import Any, Callable

from qgis.core import QgsField, QgsFields, QgsVectorLayer

from ....engines.common.errors import CapacityError, InputError
from ....engines.common.translation import tr
from ....engines.common.values import quoted, to_number, to_text
from ....engines.methods.result import RESULT_FIELDS
from ....engines.model.fields import input_field
from ....engines.model.parameters import Kind
from ...compat import DECIMALS, is_whole
from ...storage.connections import SHAPEFILE
from ...storage.schema import field_for
from ..intersections import IntersectionLayer

SHAPEFILE_TEXT_BYTES = 254
_LONGEST_NAME = 10


class Targets:
    """The layer's own field for each standard name in some rows, and those that it lacks."""

    def __init__(
        self,
        intersections: IntersectionLayer,
        rows: Iterable[Mapping[str, Any]],
        always: Iterable[str] = (),
    ) -> None:
        layer = intersections.layer
        intersections.refresh_columns()
        position = intersections.columns.position
        needed = dict.fromkeys(always, True)  # emptying a field does not call for adding it
        for row in rows:
            for name, value in row.items():
                if not needed.get(name):
                    needed[name] = value is not None
        fields = {name: _own_field(layer, position[name]) for name in needed if name in position}
        missing = {
            name: _native(layer, field_for(name))
            for name in needed
            if needed[name] and name not in position
        }
        taken = {name.lower() for name in layer.fields().names()}
        #: The layer's column mapping once the missing fields are there.
        self.mapping = {
            ours: own for ours, own in intersections.mapping.items() if ours not in missing
        }
        for name, field in missing.items():
            if name.lower() in taken:  # by a column of the user's that means something else
                self.mapping[name] = _free_name(name, taken)
                field.setName(self.mapping[name])
            taken.add(field.name().lower())
        self.missing = list(missing.values())
        self._fitters = {
            name: (field.name(), _fitter(name, field, _is_shapefile(layer)))
            for name, field in {**fields, **missing}.items()
        }

    def fitted(self, row: Mapping[str, Any]) -> dict[str, Any]:
        """The row by the layer's own field names, with values that its fields can hold."""
        fitted = {}
        for name, value in row.items():
            if name in self._fitters:
                own, fit = self._fitters[name]
                fitted[own] = None if value is None else fit(value)
        return fitted


def _free_name(name: str, taken: Container[str]) -> str:
    numbered = (f"{name[: _LONGEST_NAME - 1 - len(str(n))]}_{n}" for n in count(1))
    return next(free for free in numbered if free.lower() not in taken)


def _own_field(layer: QgsVectorLayer, at: int) -> QgsField:
    fields, origins = layer.fields(), QgsFields.FieldOrigin
    if fields.fieldOrigin(at) not in (origins.OriginProvider, origins.OriginEdit):
        message = tr(
            "{field} is a joined or virtual field, which cannot be written.",
            field=fields[at].name(),
        )
        raise CapacityError(message)
    return fields[at]


def _native(layer: QgsVectorLayer, field: QgsField) -> QgsField:
    """The field with the provider's own type name, and a size that the provider accepts."""
    natives = [own for own in layer.dataProvider().nativeTypes() if own.mType == field.type()]
    if natives:
        best = max(natives, key=lambda own: own.mTypeName.lower() in ("text", "double precision"))
        field.setTypeName(best.mTypeName)
        unlimited = best.mMaxLen <= 0 or (not field.isNumeric() and not _is_shapefile(layer))
        # Saving edits fails unless the field comes back the same, and PostgreSQL says -1 for none.
        longest = min(best.mMaxLen, 0 if unlimited else field.length() or best.mMaxLen)
        field.setLength(longest)
        field.setPrecision(min(field.precision(), max(0, best.mMaxPrec)))
    return field


def _fitter(name: str, field: QgsField, in_shapefile: bool) -> Callable[[Any], Any]:
    """A function that makes a value fit a field, or refuses it where its meaning would change."""
    whole, prose = is_whole(field), _is_prose(name)
    decimals = 0 if whole else field.precision()
    limit = SHAPEFILE_TEXT_BYTES if in_shapefile else field.length()  # that driver widens fields
    coarse = name not in RESULT_FIELDS and (in_shapefile or decimals > 0) and decimals < DECIMALS

    def refusal(value: Any) -> InputError:
        message = tr(
            "The field {field} cannot hold {value}. Change the field's type, or the value.",
            field=field.name(),
            value=quoted(value),
        )
        return InputError(message, field.name())

    def fit_text(value: Any) -> str:
        text = to_text(value)
        if not prose and 0 < limit < len(text):
            raise refusal(value)
        return shortened(text, limit) if prose else text

    def fit_number(value: Any) -> float:
        number = to_number(value) if isinstance(value, str) else float(value)
        if number is None or ((whole or coarse) and round(number, decimals) != number):
            raise refusal(value)
        return int(number) if whole else number

    return fit_number if field.isNumeric() else fit_text


def _is_prose(name: str) -> bool:
    """Whether a field is only for people to read, so that it may be cut short."""
    meaning = input_field(name)
    parameter = meaning.parameter if meaning else None
    if parameter is None:
        return meaning is None or name == "name"
    return parameter.kind is Kind.TEXT and parameter.reader is None


def shortened(text: str, limit: int) -> str:
    """Text cut to ``limit`` bytes, with a mark that it was cut. No limit is 0 or less."""
    if limit <= 3 or len(text.encode()) <= limit:
        return text
    return text.encode()[: limit - 3].decode(errors="ignore") + "..."


def _is_shapefile(layer: QgsVectorLayer) -> bool:
    return bool(layer.storageType() == SHAPEFILE)
