"""An output layer that is the input plus some of our fields."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any, Callable

from qgis.core import QgsFeature, QgsField, QgsFields

from ....engines.common.errors import CapacityError
from ....engines.common.translation import tr
from ....engines.model.settings import SETUP_FIELD, setup_text
from ...layers.columns import Columns
from ...storage.schema import field_for
from ..run_context import RunContext

_BATCH = 1000


class ExtendedCopy:
    """Copies ``INPUT`` to ``OUTPUT`` with the fields ``names``, which replace any that it has."""

    def __init__(
        self,
        call: RunContext,
        columns: Columns,
        names: Sequence[str],
        field_of: Callable[[str], QgsField] = field_for,
    ) -> None:
        self._call = call
        source = call.source()
        #: The settings go with every row, unless the rows have their own, which they keep.
        self._setup: list[str | None] = []
        if not columns.by_row and (columns.settings.values or SETUP_FIELD in columns.position):
            names, self._setup = [*names, SETUP_FIELD], [setup_text(columns.settings)]
        fields = QgsFields()
        self._kept = [at for at, f in enumerate(source.fields) if f.name().lower() not in names]
        self._keeps_all = len(self._kept) == len(source.fields)
        reserved = call.reserved_fields()
        for field in [*(source.fields.at(at) for at in self._kept), *map(field_of, names)]:
            while field.name().lower() in reserved or _has(fields, field.name()):
                field.setName(f"old_{field.name()}")
            fields.append(field)
        sink = call.sink("OUTPUT", fields, source.geometry_type, source.crs)
        if sink is None:
            raise CapacityError(tr("OUTPUT is missing: say where to write the result."))
        self._sink = sink
        self._pending: list[QgsFeature] = []

    def rows(self) -> Iterator[tuple[QgsFeature, list[Any]]]:
        """Each feature with its values. Pass both to ``add``."""
        return self._call.rows()

    def add(self, feature: QgsFeature, row: list[Any], added: list[Any]) -> None:
        feature.setAttributes(
            (row if self._keeps_all else [row[at] for at in self._kept]) + added + self._setup
        )
        self._pending.append(feature)
        if len(self._pending) >= _BATCH:
            self._sink.add(self._pending)
            self._pending = []

    def close(self) -> str:
        self._sink.add(self._pending)
        return self._sink.close()


def _has(fields: QgsFields, name: str) -> bool:
    """Most formats take two names that differ only in case for the same."""
    return name.lower() in map(str.lower, fields.names())
