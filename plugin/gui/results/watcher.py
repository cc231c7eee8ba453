"""Keeps results in step with inputs that are changed outside the plugin."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, QTimer

from ....engines.common.errors import CanceledError, CapacityError
from ....engines.common.translation import tr
from ....engines.methods.result import RESULT_FIELDS
from ....engines.model.field_entry import confirming
from ....engines.model.fields import CHOOSE_THE_METHOD
from ....engines.model.method_names import AUTO
from ....engines.network.analysis import is_linked
from ...layers.freshness import has_result, stale_ids
from ...layers.intersections import IntersectionLayer, is_intersection_layer
from ...layers.reading import Snapshot
from ...layers.writing import is_writing, write
from ...scenarios import ScenarioSync
from ...storage.connections import can_write
from ...storage.study import is_scenario_layer
from ...styles.catalog import STYLE_PROPERTY, refresh_style
from ..workspace import Workspace
from .long_lived import LongLived
from .neighbors import NeighborKeeper, shown_result
from .repainting import Repainter

#: So many intersections are analyzed on the spot. More would hold up the desktop.
_AT_ONCE = 50
#: The legend is made from all of a layer, so that of a larger one does not follow every edit.
_ALWAYS_RESTYLED = 2000


class Watchers(QObject):
    """One ``Watcher`` for each intersection layer of the project."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._workspace = workspace
        self._by_layer: dict[str, Watcher] = {}
        self._helpers = Repainter(workspace), LongLived(workspace)
        project = QgsProject.instance()
        self._connections = (
            (project.layersAdded, self._watch),
            (project.layersWillBeRemoved, self._forget),
            (workspace.layer_changed, self._on_current_layer),
            (ScenarioSync.of(project).wanted, self._settle),
            (workspace.closing, self._close),
        )
        for signal, slot in self._connections:
            signal.connect(slot)
        self._watch(list(project.mapLayers().values()))

    def doubt(self, layer: QgsVectorLayer) -> None:
        """A stored result was seen to be out of date, so others may be."""
        if layer.id() in self._by_layer:
            self._by_layer[layer.id()].check_all(again=False)

    def _settle(self, layer: QgsVectorLayer) -> None:
        if layer.id() in self._by_layer:
            self._by_layer[layer.id()].neighbors.settle()

    def _watch(self, layers: list[Any]) -> None:
        for layer in filter(is_intersection_layer, layers):
            if layer.id() not in self._by_layer:
                self._by_layer[layer.id()] = Watcher(self._workspace, layer)

    def _on_current_layer(self) -> None:
        self._watch([self._workspace.layer])

    def _forget(self, layers: list[Any]) -> None:
        for layer in layers:
            watcher = self._by_layer.pop(layer if isinstance(layer, str) else layer.id(), None)
            if watcher:
                watcher.close()

    def _close(self) -> None:
        for watcher in self._by_layer.values():
            watcher.neighbors.settle()  # the edits may be saved when the plugin has gone
        self._forget(list(self._by_layer))
        for signal, slot in self._connections:
            signal.disconnect(slot)


class Watcher(QObject):
    """An edit in the attribute table, a form or the field calculator gets its new result in the
    same undo step. Any other change is found by checking the layer in the background."""

    def __init__(self, workspace: Workspace, layer: QgsVectorLayer) -> None:
        super().__init__()
        self._workspace, self._layer = workspace, layer
        self.neighbors = NeighborKeeper(workspace, layer, self._update)
        self._intersections: IntersectionLayer | None = None  #: for the edits that are under way
        self._touched: set[int] = set()
        self._withdrawn: set[int] = set()
        self._whole_layer = self._warned = self._restyle = False
        self._field_count = len(layer.fields())
        self._task: Any = None
        self._timer = QTimer(self)
        self._timer.setSingleShot(True)
        self._connections = (
            (self._timer.timeout, self._check),
            (layer.attributeValueChanged, self._on_value),
            (layer.featureAdded, self._on_feature),
            (layer.geometryChanged, self._on_place),
            (layer.featureDeleted, self._on_place),
            (layer.dataChanged, self._on_data),
            (layer.attributeDeleted, self._on_data),
            (layer.layerModified, self._on_step),
            (layer.afterRollBack, self._on_step),
        )
        for signal, slot in self._connections:
            signal.connect(slot)
        if not is_scenario_layer(layer):
            self.check_all()

    def close(self) -> None:
        self.neighbors.close()
        self._timer.stop()
        for signal, slot in self._connections:
            signal.disconnect(slot)
        if self._task in self._workspace.tasks:
            self._task.cancel()

    def check_all(self, *, again: bool = True) -> None:
        if again or not (self._warned or self._task in self._workspace.tasks):
            self._whole_layer = True
            self._timer.start(0)
            if not again:
                self.neighbors.check()

    def _on_data(self, *_: Any) -> None:
        if not is_scenario_layer(self._layer):
            self._restyle_soon()
            if not is_writing(self._layer):
                self.check_all()

    def _on_step(self) -> None:
        field_count, self._field_count = self._field_count, len(self._layer.fields())
        if self._layer.featureCount() <= _ALWAYS_RESTYLED or field_count != self._field_count:
            self._restyle_soon()

    def _restyle_soon(self) -> None:
        """A letter that the legend lacks would be drawn as no result, whoever wrote it."""
        self._restyle = True
        self._timer.start(0)

    def _on_feature(self, feature_id: int) -> None:
        if not is_writing(self._layer):
            self._touched.add(feature_id)
            self.neighbors.note_edit()
            self._timer.start(0)

    def _on_place(self, feature_id: int, *_: Any) -> None:
        """Only links depend on where an intersection is, and on whether it is there."""
        if is_linked(dict.fromkeys(self._layer.fields().names())):
            self._on_feature(feature_id)

    def _on_value(self, feature_id: int, at: int, _: Any) -> None:
        layer = self._layer
        if is_writing(layer):
            return
        with self._workspace.reporting():
            if self._intersections is None or len(self._intersections.columns.names) != len(
                layer.fields()
            ):
                self._intersections = IntersectionLayer(layer)
            self._timer.start(0)
            name = self._intersections.columns.names[at]
            chooses = name in CHOOSE_THE_METHOD
            self._restyle |= chooses or name == "ic_method"
            if at in self._intersections.columns.input_positions:
                self._touched.add(feature_id)
                self.neighbors.note_edit()
                if (
                    layer.isEditCommandActive()
                    and "guessed" in self._intersections.columns.position
                ):
                    self._confirm(self._intersections, feature_id, at)
                if layer.isEditCommandActive() and (chooses or feature_id not in self._withdrawn):
                    self._join_the_edit(self._intersections, feature_id, AUTO if chooses else None)

    def _confirm(self, intersections: IntersectionLayer, feature_id: int, at: int) -> None:
        """What the user has typed is no longer a guess."""
        fields = intersections.inputs(self._layer.getFeature(feature_id))
        changes = confirming(fields, {intersections.columns.names[at]: None})
        if "guessed" in changes and intersections.columns.names[at] != "guessed":
            write(intersections, {feature_id: {"guessed": changes["guessed"]}}, "")

    def _join_the_edit(
        self, intersections: IntersectionLayer, feature_id: int, method: str | None
    ) -> None:
        """``method`` None keeps that of the stored result."""
        feature, columns = self._layer.getFeature(feature_id), intersections.columns
        row = columns.row(feature)
        if not has_result(columns, row):
            return
        if len(self._touched) <= _AT_ONCE:
            results = shown_result(intersections, feature, method).fields()
        else:
            self._withdrawn.add(feature_id)
            results = {name: None for name in RESULT_FIELDS if method or name != "ic_method"}
            results["ic_note"] = tr("The inputs have changed. Press Analyze.")
        changes = {name: v for name, v in results.items() if v != columns.value(row, name)}
        write(intersections, {feature_id: changes}, "")

    def _check(self) -> None:
        layer = self._layer
        if layer.isEditCommandActive() or is_writing(layer) or self._task in self._workspace.tasks:
            self._timer.start(100)
            return
        ids = None if self._whole_layer else list(self._touched)
        self._intersections, self._whole_layer = None, False
        self._touched, self._withdrawn = set(), set()
        if self._restyle and layer.customProperty(STYLE_PROPERTY):
            with self._workspace.reporting():
                refresh_style(layer, save=False)
        self._restyle = False
        if ids == [] or layer.fields().lookupField("ic_los") < 0:
            return
        with self._workspace.reporting():
            columns = IntersectionLayer(layer).columns
            if columns.has_links:  # ``neighbors`` checks it
                return
            snapshot = Snapshot(layer, ids, geometry=False)

            def find(feedback: Any = None) -> list[int]:
                return stale_ids(columns, snapshot.features(feedback))

            if 0 <= snapshot.count <= _AT_ONCE:
                self._update(find(), ids is not None)
            else:
                self._task = self._workspace.run(
                    tr("Check stored results"),
                    find,
                    lambda stale: self._update(stale, ids is not None),
                    layer,
                    self._on_failure,
                )

    def _update(self, stale: list[int], edited_here: bool) -> None:
        """A plain layer may have been analyzed with settings that this project lacks, so
        differences of unknown origin are reported and not overwritten."""
        layer = self._layer
        self._warned = False
        if not stale:
            return
        if can_write(layer) and (edited_here or IntersectionLayer(layer).study):
            self._workspace.analyze(layer, None, stale, quietly=edited_here)
        else:
            self._warned = True
            message = tr(
                "{layer}: the stored results of {count} intersections do not follow from their "
                "inputs and settings. Press Analyze.",
                layer=layer.name(),
                count=len(stale),
            )
            self._workspace.warn(message)

    def _on_failure(self, error: CapacityError) -> None:
        if not isinstance(error, CanceledError):
            self._workspace.warn(str(error))
