"""What the columns of a table mean, and the settings for its rows."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from qgis.core import QgsFeature

from ...engines.common.errors import InputError
from ...engines.common.values import is_blank
from ...engines.methods.registry import analyze, analyze_row
from ...engines.methods.result import RESULT_FIELDS, Result
from ...engines.model.field_reader import RowReader
from ...engines.model.fields import CHOOSE_THE_METHOD, Role, input_field
from ...engines.model.headings.column_names import resembled_field
from ...engines.model.method_names import AUTO, METHODS
from ...engines.model.settings import (
    DEFAULT_SETTINGS,
    SETUP_FIELD,
    Settings,
    read_setup,
    setup_text,
)
from ...engines.network.analysis import LINK_FIELDS, Node
from .reading import values_of

_NOT_INPUTS = (*RESULT_FIELDS, SETUP_FIELD)
_MOST_FEATURES, _MOST_VERSIONS = 3000, 3


class Columns:
    """What a table's columns mean, and the settings for its rows. Safe to use in any thread.

    ``mapping`` goes from our names to the user's own: ``{"NBL": "NB_LEFT"}``. With
    ``{"width": ""}``, the user's column of that name means something else.
    """

    def __init__(
        self,
        names: Sequence[str],
        settings: Settings,
        mapping: Mapping[str, str] | None = None,
        *,
        by_row: bool = False,
    ) -> None:
        """With ``by_row``, a row that carries settings in ``SETUP_FIELD`` is analyzed by those."""
        self.settings = settings
        self.by_row = by_row
        self.mapping = mapping or {}
        mapped = {theirs: ours for ours, theirs in self.mapping.items() if theirs in names}
        standard = [_standard_name(name) for name in names]
        #: Per column: the standard name of an input or a result, or "" for any other field.
        self.names = [
            mapped.get(name) or ("" if own in self.mapping else own)
            for name, own in zip(names, standard)
        ]
        self.position = {name: at for at, name in reversed(list(enumerate(self.names))) if name}
        self.input_positions = [
            at for at, name in enumerate(self.names) if name and name not in _NOT_INPUTS
        ]
        self.has_links = not LINK_FIELDS.isdisjoint(self.position)
        self._rows: dict[int, tuple[tuple[QgsFeature, list[Any]], ...]] = {}
        self._strays = {
            at: name
            for at, (name, own) in enumerate(zip(names, self.names))
            if not own and not standard[at] and resembled_field(name)
        }
        self.reader = RowReader([self._strays.get(at, name) for at, name in enumerate(self.names)])

    @property
    def describe_intersections(self) -> bool:
        """Whether there is a field for volumes or lanes."""
        meanings = (input_field(name) for name in self.position)
        return any(field and field.role in (Role.VOLUME, Role.LANES) for field in meanings)

    def row(self, feature: QgsFeature) -> list[Any]:
        """A feature's values, which the caller must not change.

        All of a linked layer is read for every edit, and comparing a feature with its earlier
        self takes a twentieth of the time that converting its values does.
        """
        if not self.has_links:
            return values_of(feature)
        if len(self._rows) > _MOST_FEATURES:
            self._rows.clear()
        fid = feature.id()
        versions = self._rows.get(fid, ())
        for earlier, values in versions:
            if earlier == feature:
                return values
        values = values_of(feature)
        self._rows[fid] = ((QgsFeature(feature), values), *versions)[:_MOST_VERSIONS]
        return values

    def analyze(self, values: Sequence[Any], method: str | None = AUTO) -> Result:
        """A row's result. With None, by the method of its stored result, as the map shows it."""
        if method is None:
            stored = self.value(values, "ic_method")
            method = stored if stored in METHODS else AUTO
        try:
            return analyze_row(self.reader, values, method, self.settings_of(values))
        except InputError as error:
            return Result(None, error=error)

    def settings_of(self, values: Sequence[Any]) -> Settings:
        """A row's settings. One that was analyzed and carries none had the defaults."""
        if not self.by_row:
            return self.settings
        setup = self.value(values, SETUP_FIELD)
        if is_blank(setup):
            return DEFAULT_SETTINGS if self.value(values, "ic_method") else self.settings
        return read_setup(str(setup))

    def stamped(self, values: Mapping[str, Any]) -> Mapping[str, Any]:
        """Values to store, with the settings that go with any results among them."""
        if self.by_row or RESULT_FIELDS.keys().isdisjoint(values):
            return values
        return {**values, SETUP_FIELD: setup_text(self.settings)}

    def result_after(self, values: Sequence[Any], changes: Mapping[str, Any]) -> Result:
        """A row's result with some inputs changed, as if it had no neighbors."""
        return analyze(*self.node(values, None, changes))

    def node(
        self, values: Sequence[Any], method: str | None, changes: Mapping[str, Any] | None = None
    ) -> Node:
        """With no method, that of the row's stored result, unless the changes choose one."""
        if method is None:
            stored = self.value(values, "ic_method")
            keeps = stored in METHODS and CHOOSE_THE_METHOD.isdisjoint(changes or ())
            method = stored if keeps else AUTO
        fields = self.inputs(values)
        if changes:
            fields = {k: v for k, v in {**fields, **changes}.items() if not is_blank(v)}
        return Node(fields, method, self.settings_of(values))

    def value(self, values: Sequence[Any], name: str) -> Any:
        at = self.position.get(name)
        return None if at is None else values[at]

    def inputs(self, values: Sequence[Any]) -> dict[str, Any]:
        """A row's filled input fields, by their standard names.

        Columns that only resemble an input are there too, so that results say they were not used.
        """
        filled = {
            self.names[at]: values[at] for at in self.input_positions if not is_blank(values[at])
        }
        filled.update({n: values[at] for at, n in self._strays.items() if not is_blank(values[at])})
        return filled


def _standard_name(name: str) -> str:
    meaning = input_field(name)
    if meaning:
        return meaning.name
    return name.lower() if name.lower() in _NOT_INPUTS else ""
