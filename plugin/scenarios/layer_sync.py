"""Keeping a project's scenario layers true to their study."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, Callable

from qgis.core import Qgis, QgsMapLayer, QgsMessageLog, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ...engines.common.errors import CapacityError
from ...engines.common.translation import tr
from ...engines.common.values import quoted, to_text
from ...engines.model.settings import DEFAULT_SETTINGS
from ...engines.studies.scenarios.edits import Edit
from ...engines.studies.scenarios.scenario import Scenarios
from ...engines.studies.scenarios.state import StudyState
from ..layers.ground import Ground
from ..layers.intersections import IntersectionLayer, is_intersection_layer, require_one_setup
from ..layers.writing import is_writing
from ..resources import NAME
from ..storage.connections import checkpoint_after_saving
from ..storage.geopackage import file_stamp
from ..storage.study import Study
from .base import base_layers, is_base
from .features import read_intersections
from .live_study import LiveStudy, shown_by
from .saved_map import make_live, prepare_for_saving, save_map
from .saving_edits import saving_of_base, saving_of_view
from .scenario_layer import ScenarioLayer, scenario_key
from .store import ANNOUNCER
from .view_results import RunTask, ViewResults

_PATIENCE_MS = 100
_POLL_MS = 1000
#: The layers that are shown, and this many of those last used, follow a change at once. The rest
#: follow once the user pauses, or as soon as anything shows or reads them.
_KEPT_CURRENT = 4
_PAUSE_MS = 300


class ScenarioSync(QObject):
    """Refills a scenario's layer when its study changes, and stores the edits that are saved."""

    #: A scenario's layer has new inputs or results.
    refreshed = pyqtSignal(object)
    #: A layer was put on the map in place of the other scenarios of its study.
    switched = pyqtSignal(object)
    #: Any layer's stored results are about to be read, so whoever owes it some must give them now.
    wanted = pyqtSignal(object)

    def __init__(self, project: QgsProject) -> None:
        super().__init__(project)
        self._project = project
        self._studies: dict[Path, LiveStudy] = {}
        self._views: dict[str, ScenarioLayer] = {}
        self._behind: dict[str, None] = {}  #: ids of the layers that may be out of date
        self._watched: dict[str, list[tuple[Any, Any]]] = {}
        self._warn: Callable[[str], None] | None = None
        self._said: set[str] = set()
        self._busy = self._loading = False
        self._soon = self._timer(self.refresh)
        self._later = self._timer(self._catch_up)
        self._results = ViewResults(self, self._by_recent_use, self._working)
        self._poll = self._timer(self._look_at_files)
        self._connections = (
            (project.layersAdded, self._adopt),
            (project.layersWillBeRemoved, self._release),
            (project.layerLoaded, self._on_layer_loaded),
            (project.readProject, self._on_project_read),
            (project.writeMapLayer, self._on_layer_written),
            (project.layerTreeRoot().visibilityChanged, self._on_visibility),
            (self._results.shown, self.refreshed),
            (self._results.failed, self._say),
            (ANNOUNCER.saved, self._schedule),
        )
        for signal, slot in self._connections:
            signal.connect(slot)
        self._adopt(list(project.mapLayers().values()))

    @classmethod
    def of(cls, project: QgsProject) -> ScenarioSync:
        return project.findChild(cls) or cls(project)

    def attend(self, warn: Callable[[str], None], run_task: RunTask | None = None) -> None:
        """There is a desktop: tell the user of problems, and analyze a little at a time."""
        self._warn = warn
        self._results.attend(run_task)

    def close(self) -> None:
        """Save the layers' edits and empty them, since nothing will keep them current."""
        views = list(self._views.values())
        self._release(list(self._watched))
        for view in views:
            view.layer.rollBack()
            view.layer.dataProvider().truncate()
            view.layer.triggerRepaint()
        for signal, slot in self._connections:
            signal.disconnect(slot)
        for each in (self._soon, self._later, self._results, self._poll):
            each.stop()
        self.setParent(None)

    def layers(self, study: Study) -> list[QgsVectorLayer]:
        """The project's layers of the study's base and scenarios."""
        views = self._live(study.path).views
        return [*base_layers(self._project, study.path), *(view.layer for view in views)]

    def layer_of(self, study: Study, key: str) -> QgsVectorLayer | None:
        """The project's layer of a scenario. The base's key is empty."""
        if not key:
            return next(iter(base_layers(self._project, study.path)), None)
        return next((view.layer for view in self._live(study.path).views if view.key == key), None)

    def create(self, study: Study, name: str) -> QgsVectorLayer:
        """A new layer of a scenario, in the project but not yet in its layer tree."""
        state = self.state(study)
        state.sites(name)
        base = (self.layers(study) or [study.intersection_layer()])[0]
        layer = ScenarioLayer.create(base.crs(), study.path, state.scenarios[name]).layer
        self._project.addMapLayer(layer, False)
        self.bring_up_to_date(layer)
        return layer

    def state(self, study: Study, layer: QgsVectorLayer | None = None) -> StudyState:
        """The study with the unsaved edits of all its layers, and of ``layer``."""
        outside = (
            layer is not None and layer.id() not in self._watched and is_base(layer, study.path)
        )
        with self._working():
            return self._live(study.path).current(layer if outside else None)

    def inherited(self, layer: QgsVectorLayer, int_id: str) -> dict[str, Any] | None:
        view = self._views.get(layer.id())
        if view is None:
            return None
        with suppress(CapacityError):  # ``refresh`` reports it
            state = self.state(Study(view.path))
            if scenario := shown_by(view, state.scenarios):
                site = state.inherited(scenario, [int_id]).get(int_id)
                return dict(site.fields) if site else {}
        return None

    def bring_up_to_date(self, layer: QgsMapLayer | None, *, fully: bool = False) -> None:
        """For a layer that is about to be shown or read. ``fully`` waits for all its results."""
        view = None if layer is None else self._views.get(layer.id())
        if view is not None and not (self._busy or self._loading):
            views = self._live(view.path).views
            views.insert(0, views.pop(views.index(view)))
            self._fill([view])
            self._results.analyze([view], fully=fully)
        if fully and layer is not None:
            self.wanted.emit(layer)

    def refresh(self) -> None:
        if self._busy or self._loading:
            return
        if self._is_mid_edit():
            self._soon.start(_PATIENCE_MS)
            return
        self._soon.stop()
        for layer in list(self._project.mapLayers().values()):
            self._adopt_one(layer)
        self._behind = dict.fromkeys(self._views)
        shown = {layer.id() for layer in self._project.layerTreeRoot().checkedLayers()}
        self._fill(
            [
                view
                for live in self._studies.values()
                for at, view in enumerate(live.views)
                if at < _KEPT_CURRENT or view.layer.id() in shown or view.layer.isEditable()
            ]
        )
        self._results.analyze()
        self._later.start(_PAUSE_MS)
        self._poll.start(_POLL_MS)

    def _catch_up(self) -> None:
        if self._busy or self._loading or self._is_mid_edit() or self._results.is_busy:
            self._later.start(_PATIENCE_MS)
        elif self._behind:
            self._fill([self._views[next(iter(self._behind))]])
            self._results.analyze()
            self._later.start(0)

    def _by_recent_use(self) -> list[ScenarioLayer]:
        return [view for live in self._studies.values() for view in live.views]

    def _is_mid_edit(self) -> bool:
        layers = [layer for key, layer in self._project.mapLayers().items() if key in self._watched]
        return any(layer.isEditCommandActive() or is_writing(layer) for layer in layers)

    def _fill(self, views: Sequence[ScenarioLayer]) -> None:
        states: dict[Path, StudyState] = {}
        with self._working():
            for view in views:
                self._behind.pop(view.layer.id(), None)
                if view.layer.providerType() != "memory":  # made permanent: a plain copy now
                    self._forget(view)
                    continue
                live = self._live(view.path)
                try:
                    stored = live.stored()
                    if view.path not in states:
                        states[view.path] = live.current()
                    scenario = shown_by(view, stored.scenarios)
                    if scenario is None:
                        self._forget(view)
                        self._project.removeMapLayer(view.layer.id())
                        continue
                    view.label(scenario)
                    state = states[view.path]
                    sites = state.changed(scenario)
                except CapacityError as error:
                    failure = tr("{name} cannot be brought up to date.", name=quoted(view.name))
                    self._say(f"{failure} {error}")
                    live.stamp = file_stamp(view.path)
                    live.base_changed()
                    if view.edits():
                        continue
                    sites, state = {}, StudyState({}, Scenarios(), DEFAULT_SETTINGS, {})
                if view.fill(sites, state, self._results.takes_long) and not view.waiting:
                    self._results.show(view)

    def _store(self, view: ScenarioLayer, edits: Mapping[str, Edit]) -> str:
        """Returns why the study did not take the edits, if it did not."""
        try:
            if edits:
                with self._working():
                    self._live(view.path).save(view, edits)
        except CapacityError as error:
            return f"{tr('The edits to {name} are not saved.', name=quoted(view.name))} {error}"
        return ""

    def _adopt(self, layers: Sequence[Any]) -> None:
        for layer in layers:
            if is_intersection_layer(layer) and layer.storageType() == "GPKG":
                self._watch_base(layer)
            if not self._loading:  # while it loads, a project may not have its base layer yet
                self._adopt_one(layer)
        self._schedule()

    def _adopt_one(self, layer: Any) -> None:
        if (
            layer.id() in self._views
            or not scenario_key(layer)
            or layer.project() is not self._project
        ):
            return
        self._unwatch(layer.id())
        with self._working():
            path = make_live(self._project, layer)
        if path is not None:
            view = self._views[layer.id()] = ScenarioLayer(layer, path)
            prepare_for_saving(self._project, layer, path)
            self._live(path).views.append(view)
            self._watch_view(view)

    def _release(self, layers: Sequence[Any]) -> None:
        """QGIS does not ask about a memory layer's unsaved edits when a project closes."""
        for key in [layer if isinstance(layer, str) else layer.id() for layer in layers]:
            if view := self._views.get(key):
                self._say(self._store(view, view.edits()))
                self._forget(view)
            self._unwatch(key)
        self._studies = {path: live for path, live in self._studies.items() if live.views}
        self._on_base_changed()

    def _forget(self, view: ScenarioLayer) -> None:
        del self._views[view.layer.id()]
        self._behind.pop(view.layer.id(), None)
        self._live(view.path).views.remove(view)
        self._unwatch(view.layer.id())

    def _watch_base(self, layer: QgsVectorLayer) -> None:
        checkpoint_after_saving(layer)
        changes = (
            layer.layerModified,
            layer.afterRollBack,
            layer.afterCommitChanges,
            layer.dataChanged,
            layer.updatedFields,
        )
        slots = [(signal, self._on_base_changed) for signal in changes]
        self._watch(layer, [*slots, *saving_of_base(layer)])
        self._on_base_changed()

    def _watch_view(self, view: ScenarioLayer) -> None:
        layer = view.layer

        def remember() -> None:
            prepare_for_saving(self._project, layer, view.path)

        self._watch(
            layer,
            [
                (layer.afterCommitChanges, lambda: self._said.clear()),
                *saving_of_view(view, self._store, self._say),
                (layer.afterCommitChanges, self._schedule),
                (layer.beforeEditingStarted, lambda: self.bring_up_to_date(layer)),
                (layer.layerModified, self._schedule),
                (layer.afterRollBack, self._schedule),
                (layer.subsetStringChanged, remember),
                (layer.readOnlyChanged, remember),
                (self._project.fileNameChanged, remember),
            ],
        )

    def _watch(self, layer: QgsVectorLayer, slots: list[tuple[Any, Any]]) -> None:
        self._unwatch(layer.id())
        self._watched[layer.id()] = slots
        for signal, slot in slots:
            signal.connect(slot)

    def _unwatch(self, key: str) -> None:
        for signal, slot in self._watched.pop(key, ()):
            signal.disconnect(slot)

    def _on_base_changed(self, *_: Any) -> None:
        for live in self._studies.values():
            live.base_changed()
        self._schedule()

    def _on_visibility(self, *_: Any) -> None:
        if self._behind:
            shown = self._project.layerTreeRoot().checkedLayers()
            for layer in [layer for layer in shown if layer.id() in self._behind]:
                self.bring_up_to_date(layer)

    def _on_layer_written(self, layer: Any, element: Any, document: Any) -> None:
        if layer.id() in self._views:
            self.bring_up_to_date(layer, fully=True)
        if view := self._views.get(layer.id()):
            try:
                save_map(self._project, layer, view.path, element, document)
            except CapacityError as error:
                text = tr(
                    "Without the plugin, this project will show {name} empty.",
                    name=quoted(view.name),
                )
                self._say(f"{text} {error}")

    def _look_at_files(self) -> None:
        """Counts, settings and other programs change a study without a signal."""
        studies = [live for live in self._studies.values() if live.views]
        if any(file_stamp(live.path) != live.stamp for live in studies):
            self.refresh()
        elif studies:
            self._poll.start(_POLL_MS)

    def _on_layer_loaded(self, done: int, count: int) -> None:
        self._loading = done < count

    def _on_project_read(self, *_: Any) -> None:
        self._loading = False
        self.refresh()

    def _schedule(self) -> None:
        if self._views and not self._busy:
            self._soon.start(0)

    def _live(self, path: Path) -> LiveStudy:
        return self._studies.setdefault(path.resolve(), LiveStudy(self._project, path))

    def _say(self, text: str) -> None:
        if text and text not in self._said:
            self._said.add(text)
            QgsMessageLog.logMessage(text, NAME, Qgis.MessageLevel.Warning, False)
            if self._warn:
                self._warn(text)

    def _timer(self, slot: Callable[[], None]) -> QTimer:
        timer = QTimer(self)
        timer.setSingleShot(True)
        timer.timeout.connect(slot)
        return timer

    @contextmanager
    def _working(self) -> Iterator[None]:
        """The layers' signals are our own doing meanwhile."""
        was, self._busy = self._busy, True
        try:
            yield
        finally:
            self._busy = was


def sync_of(layer: QgsMapLayer) -> ScenarioSync:
    return ScenarioSync.of(layer.project() or QgsProject.instance())


def state_of(intersections: IntersectionLayer) -> StudyState:
    """The study of a layer as the user sees it. A plain layer is a base with no scenarios."""
    if intersections.study is None:
        sites, _ = read_intersections(intersections.features(), intersections.columns)
        settings, ground = require_one_setup(intersections), Ground(intersections.layer.crs())
        return StudyState(sites, Scenarios(), settings, {}, locate=ground.positions)
    return sync_of(intersections.layer).state(intersections.study, intersections.layer)


def inherited_fields(intersections: IntersectionLayer, int_id: object) -> dict[str, Any] | None:
    """An intersection's inputs without this scenario's own changes; None outside a scenario."""
    return sync_of(intersections.layer).inherited(intersections.layer, to_text(int_id))
