"""Output layers: the input with some of its inputs changed, and tables with fixed fields."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsFeature, QgsFields

from ....engines.methods.result import RESULT_FIELDS
from ....engines.network.linking import FieldChanges
from ...layers.freshness import has_result
from ...layers.ground import Ground
from ...layers.linked import linked_results
from ...layers.reading import values_of
from ...network.mapped import MappedNetwork
from ...storage.schema import Record, to_features
from ..run_context import RunContext
from .copying import ExtendedCopy
from .styling import style_on_load


class RevisedCopy:
    """Make it in ``read_layers``. Results that the input holds follow the changes."""

    def __init__(self, call: RunContext) -> None:
        self._columns, crs = call.columns(), call.source().crs
        self._ground = Ground(crs)
        self._features: list[QgsFeature] = list(call.features())
        self.mapped = MappedNetwork.of_features(self._features, self._columns, crs, self._ground)

    def write(self, call: RunContext, changes: FieldChanges) -> str:
        columns = self._columns
        by_feature = {self.mapped.feature_ids[key]: own for key, own in changes.items()}
        revised = self._with_results(by_feature)
        filled = {name for own in revised.values() for name in own if own[name] is not None}
        added = sorted(filled - columns.position.keys())
        copy = ExtendedCopy(call, columns, added)
        for feature in self._features:
            row, own = values_of(feature), revised.get(feature.id(), {})
            for name in own.keys() & columns.position.keys():
                row[columns.position[name]] = own[name]
            copy.add(feature, row, [own.get(name) for name in added])
        destination = copy.close()
        style_on_load(call, destination, columns)
        return destination

    def _with_results(self, changes: dict[int, dict[str, Any]]) -> dict[int, dict[str, Any]]:
        columns = self._columns
        if RESULT_FIELDS.keys().isdisjoint(columns.position):
            return changes
        linked = linked_results(columns, self._ground, self._features, changes=changes)
        revised = dict(changes)
        for feature in self._features:
            fid, row = feature.id(), values_of(feature)
            if has_result(columns, row) and (fid in changes or fid in linked):
                own = changes.get(fid, {})
                result = linked.get(fid) or columns.result_after(row, own)
                revised[fid] = {**own, **result.fields()}
        return revised


def write_records(
    call: RunContext,
    name: str,
    fields: QgsFields,
    records: Iterable[Record],
    geometry: Any,
    crs: QgsCoordinateReferenceSystem,
) -> str | None:
    """``RunContext.write`` for a table whose fields are fixed."""
    sink = call.sink(name, fields, geometry, crs)
    if sink is None:
        return None
    sink.add(to_features(records, fields))
    return sink.close()
