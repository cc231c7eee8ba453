"""On a linked layer, an edit shows its own result at once, and its neighbors' a moment later.

The edited intersection keeps the arrivals that it had, and says so in its note. A task then works
out the whole network, and what that changes joins the unsaved edits without being an undo step.
Saving waits for it.
"""

from __future__ import annotations

from collections.abc import Mapping
from itertools import chain
from typing import Any, Callable

from qgis.core import QgsFeature, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, QTimer

from ....engines.common.errors import CanceledError, CapacityError, InputError
from ....engines.common.progress import Feedback, stage
from ....engines.common.translation import tr
from ....engines.methods.registry import analyze
from ....engines.methods.result import RESULT_FIELDS, Result
from ....engines.network.analysis import is_linked
from ...layers.editing import change_inputs
from ...layers.freshness import Outdated, outdated_in, was_linked
from ...layers.ground import Ground
from ...layers.intersections import IntersectionLayer, is_intersection_layer
from ...layers.linked import LayerNetwork, provisional
from ...layers.reading import Snapshot
from ...layers.writing import amend, can_amend, is_writing, write
from ...storage.connections import file_of
from ...storage.geopackage import file_stamp
from ...storage.study import is_scenario_layer
from ..waiting import waiting
from ..workspace import Workspace

#: A network of so many intersections is analyzed on the spot.
_AT_ONCE = 12
_PATIENCE_MS = 50

_Found = tuple[LayerNetwork, Outdated]
_by_layer: dict[str, NeighborKeeper] = {}


def shown_result(
    intersections: IntersectionLayer, feature: QgsFeature, method: str | None = None
) -> Result:
    """A result for the screen, at once. If a better one comes, the workspace signals it."""
    keeper = _keeper_of(intersections)
    if keeper is None:
        return intersections.result(feature, method)
    return keeper.result(intersections, feature, method)


def change_intersection(
    intersections: IntersectionLayer, feature_id: int, changes: Mapping[str, Any], title: str
) -> None:
    """``change_inputs`` for one intersection, which does not wait for a large network."""
    keeper, layer = _keeper_of(intersections), intersections.layer
    if keeper is None or not layer.isEditable():
        change_inputs(intersections, {feature_id: changes}, title)
        return
    result = keeper.result(intersections, layer.getFeature(feature_id), None, changes)
    write(intersections, {feature_id: {**changes, **result.fields()}}, title, RESULT_FIELDS)
    keeper.note_edit()


def is_being_updated(layer: QgsVectorLayer) -> bool:
    """Whether a task is working out the layer's network. Less urgent work can wait for it."""
    return layer.id() in _by_layer and _by_layer[layer.id()].is_running


def _keeper_of(intersections: IntersectionLayer) -> NeighborKeeper | None:
    layer = intersections.layer
    is_large = intersections.columns.has_links and not 0 <= layer.featureCount() <= _AT_ONCE
    return _by_layer.get(layer.id()) if is_large and can_amend(layer) else None


class NeighborKeeper(QObject):
    """Works out a layer's network again after any change to it."""

    def __init__(
        self, workspace: Workspace, layer: QgsVectorLayer, stale: Callable[[list[int], bool], None]
    ) -> None:
        """``stale`` is given the results that it cannot mend, and whether an edit caused that."""
        super().__init__()
        self._workspace, self._layer, self._report = workspace, layer, stale
        self._known: LayerNetwork | None = None
        self._stamp: object = None  #: of the layer's file when it was last read
        self._doubt: object = None
        self._changes, self._seen = 1, 0  #: counted, and how many of them ``_known`` has
        self._edited = False  #: inputs were changed in this edit session
        self._awaited = False  #: a result on the screen may not be the last word
        self._settling = False
        self._task: Any = None
        self._timer = QTimer(self)
        self._timer.setSingleShot(True)
        changes = (
            layer.layerModified, layer.dataChanged, layer.updatedFields, layer.afterRollBack,
            layer.afterCommitChanges, layer.subsetStringChanged, layer.crsChanged,
        )  # fmt: skip
        self._connections = (
            (self._timer.timeout, self._start),
            (layer.beforeCommitChanges, self._before_saving),
            (layer.editingStopped, self._on_editing_stopped),
            *((signal, self._outdate) for signal in changes),
        )
        for signal, slot in self._connections:
            signal.connect(slot)
        _by_layer[layer.id()] = self
        self._timer.start(0)

    def close(self) -> None:
        del _by_layer[self._layer.id()]
        for signal, slot in self._connections:
            signal.disconnect(slot)
        self._timer.stop()
        self._drop_task()

    def note_edit(self) -> None:
        self._edited = True

    def check(self) -> None:
        """Something may have changed the layer without a signal."""
        if not self.is_running:
            self._outdate()

    def settle(self, feedback: Feedback | None = None) -> None:
        """Give the unsaved edits all their results now."""
        if self._settling or not self._owes_results:
            return
        self._drop_task()
        self._settling = True
        try:
            with self._workspace.reporting():
                # Other tasks may change the layer while progress is shown.
                while self._owes_results and (work := self._work()):
                    changes = self._changes
                    self._take(work(feedback), changes)
        finally:
            self._settling = False

    def result(
        self,
        intersections: IntersectionLayer,
        feature: QgsFeature,
        method: str | None,
        changes: Mapping[str, Any] | None = None,
    ) -> Result:
        columns, fid, known = intersections.columns, feature.id(), self._known
        row = columns.row(feature)
        try:
            node = columns.node(row, method, changes)
        except InputError as error:
            return Result(None, error=error)
        if not (known and known.holds(fid, node) and self._stamp == self._file_stamp()):
            doubt = fid, repr(node.fields), node.method, node.settings, self._file_stamp()
            if doubt != self._doubt:  # a value that equals nothing must not start tasks forever
                self._doubt = doubt
                self.check()
        self._awaited |= self._seen != self._changes
        if known and known.is_linked(fid):
            return known.result_of(fid, node)
        linked = is_linked(node.fields) or was_linked(columns, row)
        return provisional(analyze(*node)) if linked else analyze(*node)

    @property
    def is_running(self) -> bool:
        return self._task in self._workspace.tasks

    @property
    def _has_edits(self) -> bool:
        """A scenario makes its unsaved edits again, with no results, when its parent changes."""
        layer = self._layer
        edited = self._edited or is_scenario_layer(layer)
        return bool(edited and layer.isEditable() and layer.undoStack().count())

    @property
    def _owes_results(self) -> bool:
        return self._seen != self._changes and self._has_edits and can_amend(self._layer)

    def _file_stamp(self) -> object:
        path = file_of(self._layer)
        return path and file_stamp(path)

    def _outdate(self) -> None:
        self._changes += 1
        self._timer.start(0)
        if self.is_running:
            self._task.cancel()

    def _drop_task(self) -> None:
        task, self._task = self._task, None
        if task in self._workspace.tasks:
            task.cancel()

    def _on_editing_stopped(self) -> None:
        """A rollback signals this too if the session goes on."""
        self._edited &= self._layer.isEditable()

    def _before_saving(self, *_: Any) -> None:
        """A scenario saves only its inputs."""
        if self._owes_results and not is_scenario_layer(self._layer):
            with waiting(self._workspace.window, _title(), can_cancel=False) as feedback:
                self.settle(feedback)

    def _work(self) -> Callable[[Feedback | None], _Found] | None:
        """It holds a copy of the layer, so any thread may do it. None if there are no links."""
        layer, earlier = self._layer, self._known
        intersections = IntersectionLayer(layer) if is_intersection_layer(layer) else None
        if intersections is None or not intersections.columns.has_links:
            self._known, self._seen = None, self._changes
            return None
        columns, hidden = intersections.columns, intersections.hidden()
        snapshot, ground = Snapshot(layer), Ground(layer.crs())
        self._stamp = self._file_stamp()

        def work(feedback: Feedback | None) -> _Found:
            features = chain(snapshot.features(stage(feedback, 0, 10)), hidden)
            network = LayerNetwork(columns, ground, features, feedback=feedback)
            return network, outdated_in(network, earlier, stage(feedback, 10, 100))

        return work

    def _start(self) -> None:
        layer, changes = self._layer, self._changes
        if self._seen == changes or self.is_running:
            return  # the task starts the next one as it ends
        if layer.isEditCommandActive() or is_writing(layer) or self._settling:
            self._timer.start(_PATIENCE_MS)
            return
        if is_scenario_layer(layer) and not (self._has_edits or self._awaited):
            return  # the study gives it its results

        def ended(outcome: _Found | CapacityError) -> None:
            if self._task is None or self.is_running:  # it was dropped
                return
            if not isinstance(outcome, CapacityError):
                self._take(outcome, changes)
            elif not isinstance(outcome, CanceledError):
                self._workspace.warn(str(outcome))
            if changes != self._changes:
                self._start()

        with self._workspace.reporting():
            work = self._work()
            if work and 0 <= layer.featureCount() <= _AT_ONCE:
                self._take(work(None), changes)
            elif work:
                self._task = self._workspace.run(_title(), work, ended, layer, ended)

    def _take(self, found: _Found, changes: int) -> None:
        layer, workspace = self._layer, self._workspace
        network, outdated = found
        is_mid_edit = layer.isEditCommandActive() or is_writing(layer)
        if changes != self._changes or (is_mid_edit and not self._settling):
            self._outdate()
            return
        self._known, self._seen = network, changes
        amends = self._has_edits and can_amend(layer)
        if amends and outdated.changes:
            amend(IntersectionLayer(layer), outdated.changes)
        elif not is_scenario_layer(layer):
            self._report(outdated.stale, self._has_edits)
        awaited, self._awaited = self._awaited, False
        if layer is workspace.layer and amends and outdated.changes:
            workspace.layer_edited.emit()
        if layer is workspace.layer and awaited:
            workspace.intersection_changed.emit()


def _title() -> str:
    return tr("Update linked intersections")
