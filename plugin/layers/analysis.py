"""Analyzing a layer in place: snapshot on the main thread, compute on any, store on the main."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import nullcontext
from itertools import chain
from typing import Any

from qgis.core import QgsFeature, QgsVectorLayer

from ...engines.common.errors import CapacityError
from ...engines.common.progress import Feedback, tracked
from ...engines.common.translation import tr
from ...engines.methods.result import RESULT_FIELDS, LosTally
from ...engines.model.method_names import AUTO
from ..storage.connections import hold_for_writing
from .columns import Columns
from .csv_files import require_whole_csv
from .freshness import changed_results, has_result
from .ground import Ground
from .intersections import IntersectionLayer
from .linked import linked_results
from .reading import Snapshot, read_layer, values_of
from .writing import one_action, require_writable, write

_LOS = list(RESULT_FIELDS).index("ic_los")


class LayerAnalysis:
    """``method`` None keeps the method of each intersection's stored result."""

    def __init__(
        self, layer: QgsVectorLayer, method: str | None = AUTO, ids: Iterable[int] | None = None
    ) -> None:
        require_writable(layer)
        require_whole_csv(layer)
        self._layer = layer
        self._method = method
        self._ids = None if ids is None else set(ids)
        self._columns = require_intersections(IntersectionLayer(layer).columns, layer.name())
        hold_for_writing(layer)
        if self._columns.has_links:  # the neighbors of the chosen ones count too
            self._snapshot, self._ground = Snapshot(layer, None), Ground(layer.crs())
        else:
            self._snapshot = Snapshot(layer, self._ids, geometry=False)
        #: By feature id: the row that was analyzed, and its result values. So many lists
        #: would make Python's collector hold up the desktop; it skips tuples of plain values.
        self._computed: dict[int, tuple[tuple[Any, ...], tuple[Any, ...]]] = {}

    def compute(self, feedback: Feedback | None = None) -> None:
        features: Iterable[QgsFeature] = self._snapshot.features(feedback)
        linked = {}
        if self._columns.has_links:  # ``store`` then finds the network's results remembered
            features = list(features)
            linked = linked_results(
                self._columns, self._ground, features, self._method_of, feedback=feedback
            )
        for feature in features:
            if feature.id() not in linked and self._is_chosen(feature.id()):
                row = values_of(feature)
                values = self._columns.analyze(row, self._method).values()
                self._computed[feature.id()] = tuple(row), tuple(values)

    def _is_chosen(self, fid: int) -> bool:
        return self._ids is None or fid in self._ids

    def _method_of(self, fid: int) -> str | None:
        return self._method if self._is_chosen(fid) else None

    def store(self, feedback: Feedback | None = None) -> LosTally:
        """Write the results. An intersection that changed since the snapshot is analyzed again."""
        intersections = IntersectionLayer(self._layer)
        columns, earlier = intersections.columns, self._columns
        if (columns.names, columns.settings) != (earlier.names, earlier.settings):
            self._computed.clear()
        changes, tally = {}, LosTally()
        linked = intersections.linked(self._method_of)
        ids = None if self._ids is None else {*self._ids, *linked}
        shown = read_layer(self._layer, ids, geometry=columns.has_links)  # as they are remembered
        features = chain(shown, intersections.hidden(ids))
        for feature in tracked(features, self._snapshot.count, feedback):
            fid, row = feature.id(), columns.row(feature)
            analyzed, values = self._computed.pop(fid, (None, ()))
            if fid in linked or tuple(row) != analyzed:
                values = tuple((linked.get(fid) or columns.analyze(row, self._method)).values())
            if self._is_chosen(fid):
                tally[values[_LOS] or ""] += 1
            elif not has_result(columns, row):
                continue
            if changed := changed_results(columns, row, values):
                changes[fid] = changed
        study = intersections.study if self._ids is None else None
        method = self._method if study and self._method != study.map_method else None
        with one_action(intersections) if method else nullcontext():
            if study and method:
                study.save_map_method(method)
            if changes or not columns.position.keys() >= RESULT_FIELDS.keys():
                write(intersections, changes, tr("Analyze intersections"), RESULT_FIELDS, feedback)
        return tally


def analyze_layer(
    layer: QgsVectorLayer,
    method: str | None = AUTO,
    ids: Iterable[int] | None = None,
    feedback: Feedback | None = None,
) -> LosTally:
    """Analyze a layer, or some of its features, and store the results, all on this thread."""
    analysis = LayerAnalysis(layer, method, ids)
    analysis.compute(feedback)
    return analysis.store(feedback)


def require_intersections(columns: Columns, layer_name: str) -> Columns:
    if not columns.describe_intersections:
        message = tr(
            "{layer} has no fields for volumes or lanes, such as EBT and EB_lanes. "
            "Choose Use My Own Layer to add them, or to match your own columns.",
            layer=layer_name,
        )
        raise CapacityError(message)
    return columns
