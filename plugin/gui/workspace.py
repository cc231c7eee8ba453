"""What every command works with: the current intersection layer, messages and background tasks."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from html import escape
from pathlib import Path
from typing import Any, Callable

from qgis.core import Qgis, QgsApplication, QgsFeedback, QgsProject, QgsVectorLayer
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, pyqtSignal
from qgis.PyQt.QtWidgets import QWidget

from ...engines.common.errors import CanceledError, CapacityError
from ...engines.common.translation import tr
from ...engines.model.method_names import AUTO
from ..layers.analysis import LayerAnalysis
from ..layers.intersections import IntersectionLayer, is_intersection_layer
from ..resources import NAME
from ..scenarios.layer_sync import ScenarioSync
from ..scenarios.study_wide import to_analyze
from ..storage.connections import file_of
from ..storage.study import Study
from ..styles.catalog import refresh_style
from ..styles.project import add_study
from .map.framing import frame
from .tasks import Task
from .waiting import waiting

_MESSAGE_SECONDS = 8


class Workspace(QObject):
    #: Another layer is now the current one, or none; or its settings changed.
    layer_changed = pyqtSignal()
    #: Another intersection is now the current one, or none.
    intersection_changed = pyqtSignal()
    #: The values of the current layer may have changed. It can come many times in one edit.
    layer_edited = pyqtSignal()
    #: All the reported scenarios were analyzed by the map's methods: the ``Outcomes`` of each peak.
    analyzed = pyqtSignal(object)
    #: A ``StudyState`` was checked, and so many items remain.
    checked = pyqtSignal(object, int)
    #: The report was written to this file.
    reported = pyqtSignal(str)
    #: The plugin is unloading: whatever was added to the desktop must go.
    closing = pyqtSignal()

    def __init__(self, iface: Any) -> None:
        super().__init__()
        self.iface = iface
        #: Held here, because Python keeps an open dialog only through its parent's wrapper.
        self.window: QWidget = iface.mainWindow()
        self.layer: QgsVectorLayer | None = None
        self.feature_id: int | None = None
        self.tasks: list[Task] = []
        self._connections = (
            (iface.currentLayerChanged, self._offer),
            (QgsProject.instance().layersAdded, self._on_layers_added),
            (QgsProject.instance().layersWillBeRemoved, self._on_layers_removed),
        )
        for signal, slot in self._connections:
            signal.connect(slot)
        self._on_layers_added(list(QgsProject.instance().mapLayers().values()))

    def close(self) -> None:
        self.closing.emit()
        for signal, slot in self._connections:
            signal.disconnect(slot)
        running, self.tasks = self.tasks, []
        for task in running:
            task.cancel()
            task.waitForFinished()
        self._hold(None)

    def use(self, layer: QgsVectorLayer | None, feature_id: int | None = None) -> None:
        """Make a layer the current one, and perhaps one of its intersections."""
        other_layer = layer is not self.layer
        other_intersection = other_layer or feature_id != self.feature_id
        self.feature_id = feature_id
        if other_layer:
            ScenarioSync.of(QgsProject.instance()).bring_up_to_date(layer)
            self._hold(layer)
            self.layer_changed.emit()
        if other_intersection:
            self.intersection_changed.emit()

    def intersections(self) -> IntersectionLayer:
        """The current layer, or an error that says how to get one."""
        self._offer(self.iface.activeLayer() if self.layer is None else None)
        if self.layer is None:
            raise CapacityError(
                tr("There is no intersection layer. Open or start a study, or import a model.")
            )
        return IntersectionLayer(self.layer)

    def chosen_feature(self) -> Any:
        """The current intersection, or an error that says how to choose one."""
        layer = self.intersections().layer
        feature = None if self.feature_id is None else layer.getFeature(self.feature_id)
        if feature is None or not feature.isValid():
            raise CapacityError(tr("Click an intersection on the map first."))
        return feature

    def open_study(self, study: Study) -> QgsVectorLayer:
        with waiting(self.window, tr("Open Study"), can_cancel=False) as feedback:
            layer = add_study(QgsProject.instance(), study, feedback)
        self.iface.setActiveLayer(layer)
        self.use(layer)
        frame(self.iface.mapCanvas(), layer)
        return layer

    def require_unused(self, path: Path) -> None:
        """Refuse to replace a file that the project has open."""
        for layer in QgsProject.instance().mapLayers().values():
            source = file_of(layer)
            if source is not None and source.resolve() == path.resolve():
                message = tr("{file} is in use. Close it, or choose another name.", file=path.name)
                raise CapacityError(message)

    def analyze(
        self,
        layer: QgsVectorLayer,
        method: str | None = AUTO,
        ids: Sequence[int] | None = None,
        *,
        quietly: bool = False,
    ) -> None:
        """Analyze a layer in the background, then store and style the results."""
        layer, ids = to_analyze(layer, method, ids)
        analysis = LayerAnalysis(layer, method, ids)

        def store(_: None) -> None:
            with waiting(self.window, tr("Analyze intersections")) as feedback:
                tally = analysis.store(feedback)
            refresh_style(layer)
            if layer is self.layer:
                self.intersection_changed.emit()
            if not quietly:
                self.tell(tally.summary(by_letter=False))  # the bar has room for one line

        self.run(tr("Analyze intersections"), analysis.compute, store, layer)

    def run(
        self,
        title: str,
        work: Callable[[QgsFeedback], Any],
        done: Callable[[Any], None],
        layer: QgsVectorLayer | None = None,
        failed: Callable[[CapacityError], None] | None = None,
    ) -> Task:
        """Do ``work`` in the background, and hand its value to ``done`` if ``layer`` still exists.

        An error goes to ``failed``, or else to the message bar.
        """

        def report(task: Task) -> None:
            if task not in self.tasks:
                return
            self.tasks.remove(task)
            with self.reporting(failed):
                if task.isCanceled() or (layer is not None and sip.isdeleted(layer)):
                    raise CanceledError(tr("Canceled. Nothing was changed."))
                if task.error is not None:
                    raise task.error
                done(task.value)

        task = Task(title, work, report)
        self.tasks.append(task)
        QgsApplication.taskManager().addTask(task)
        return task

    @contextmanager
    def reporting(self, show: Callable[[CapacityError], None] | None = None) -> Iterator[None]:
        """The one place where an error that the user can correct becomes a message."""
        try:
            yield
        except CapacityError as error:
            if show:
                show(error)
            elif isinstance(error, CanceledError):
                self._push(str(error), Qgis.MessageLevel.Info, _MESSAGE_SECONDS)
            else:
                self.warn(str(error))

    def tell(self, text: str, details: Sequence[str] = ()) -> None:
        """Good news. ``details`` go behind a button, and keep the message on the screen."""
        self._push(text, Qgis.MessageLevel.Success, 0 if details else _MESSAGE_SECONDS, details)

    def warn(self, text: str, details: Sequence[str] = ()) -> None:
        self._push(text, Qgis.MessageLevel.Warning, 0, details)

    def _push(self, text: str, level: Any, seconds: int, details: Sequence[str] = ()) -> None:
        bar, text = self.iface.messageBar(), escape(text, quote=False)
        if details:
            bar.pushMessage(NAME, text, "\n\n".join(details), level, seconds)
        else:
            bar.pushMessage(NAME, text, level, seconds)

    def _hold(self, layer: QgsVectorLayer | None) -> None:
        for signal in _changes_of(self.layer):
            signal.disconnect(self._on_edit)
        self.layer = layer
        for signal in _changes_of(layer):
            signal.connect(self._on_edit)

    def _on_edit(self, *_: Any) -> None:
        self.layer_edited.emit()

    def _offer(self, layer: Any) -> None:
        if layer is not self.layer and is_intersection_layer(layer):
            self.use(layer)

    def _on_layers_added(self, layers: Sequence[Any]) -> None:
        if self.layer is None:
            self.use(next((layer for layer in layers if is_intersection_layer(layer)), None))

    def _on_layers_removed(self, removed: Sequence[Any]) -> None:
        ids = {layer if isinstance(layer, str) else layer.id() for layer in removed}
        if self.layer is not None and self.layer.id() in ids:
            self.use(None)
            layers = QgsProject.instance().mapLayers()
            self._on_layers_added([layer for key, layer in layers.items() if key not in ids])


def _changes_of(layer: QgsVectorLayer | None) -> tuple[Any, ...]:
    if layer is None:
        return ()
    return (
        layer.layerModified, layer.dataChanged, layer.updatedFields, layer.editingStopped,
        layer.afterCommitChanges, layer.afterRollBack, layer.readOnlyChanged,
    )  # fmt: skip
