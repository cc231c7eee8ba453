"""Setting fields on many intersections: compute on any thread, store on the main one."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any

from qgis.core import QgsVectorLayer

from ...engines.common.progress import Feedback, tracked
from ...engines.model.field_entry import confirming, narrower_fields
from ...engines.network.analysis import is_linked
from .editing import change_inputs
from .intersections import IntersectionLayer
from .reading import read_layer, values_of
from .writing import require_writable, undo_step, write


class BulkChange:
    """Narrower fields are emptied, so that ``phf`` is not hidden by an earlier ``EBL_phf``."""

    def __init__(
        self, layer: QgsVectorLayer, values: Mapping[str, Any], ids: Iterable[int] | None = None
    ) -> None:
        require_writable(layer)
        intersections = IntersectionLayer(layer)
        self._layer, self._values, self._columns = layer, values, intersections.columns
        # Only what the user can see is set.
        self._rows = {f.id(): values_of(f) for f in read_layer(layer, ids)}
        self._computed: dict[int, dict[str, Any]] = {}

    def compute(self, feedback: Feedback | None = None) -> None:
        for feature_id, row in tracked(self._rows.items(), len(self._rows), feedback):
            changes = self._changes(self._columns.inputs(row))
            result = self._columns.result_after(row, changes)
            self._computed[feature_id] = {**changes, **result.fields()}

    def store(self, title: str) -> int:
        """One undo step. An intersection that changed since the snapshot is analyzed again."""
        intersections = IntersectionLayer(self._layer)
        ready, outdated = {}, {}
        linked = intersections.columns.has_links or is_linked(self._values)
        usable = intersections.settings == self._columns.settings and not linked
        for feature in intersections.features(self._rows):
            row = values_of(feature)
            if row == self._rows[feature.id()] and usable:
                ready[feature.id()] = self._computed[feature.id()]
            else:
                outdated[feature.id()] = self._changes(intersections.columns.inputs(row))
        with undo_step(self._layer, title):
            write(intersections, ready, title)
            if outdated:
                change_inputs(intersections, outdated, title)
        return len(ready) + len(outdated)

    def _changes(self, inputs: Mapping[str, Any]) -> dict[str, Any]:
        setting = [name for name, value in self._values.items() if value is not None]
        hiding = [narrow for name in setting for narrow in narrower_fields(inputs, name)]
        return confirming(inputs, {**dict.fromkeys(hiding), **self._values})
