"""The line layer that draws the links of the current intersection layer."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import chain
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsDataProvider,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QObject, QTimer

from ....engines.common.errors import CanceledError, CapacityError
from ....engines.common.translation import tr
from ....engines.model.settings import Settings
from ...layers.ground import Ground
from ...layers.intersections import IntersectionLayer
from ...layers.reading import Snapshot
from ...layers.writing import is_writing
from ...network.drawing import link_fields, link_records
from ...resources import PACKAGE
from ...scenarios.saved_map import save_map
from ...storage.schema import Record, to_features
from ...styles.links import LINK_STYLE_PROPERTY, apply_link_style
from ..results.neighbors import is_being_updated
from ..workspace import Workspace

_LIVE_PROPERTY = f"{PACKAGE}/draws_links"
_DRAWN_FOR_PROPERTY = f"{PACKAGE}/link_style_for"
_PAUSE_MS = 150
#: So many intersections are drawn on the spot. More would hold up the desktop.
_AT_ONCE = 60


class LinkDisplay(QObject):
    """A project has one such layer at most. It follows every edit, and the choice of scenario."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._workspace, self._project = workspace, QgsProject.instance()
        self._task: Any = None
        self._drawn: object = None
        self._timer = QTimer(self)
        self._timer.setSingleShot(True)
        self._connections = (
            (self._timer.timeout, self.redraw),
            (workspace.layer_changed, self._schedule),
            (workspace.layer_edited, self._schedule),
            (workspace.closing, self._close),
            (self._project.readProject, self._schedule),
            (self._project.writeMapLayer, self._on_layer_written),
        )
        for signal, slot in self._connections:
            signal.connect(slot)
        self._schedule()

    @classmethod
    def of(cls, workspace: Workspace) -> LinkDisplay:
        return workspace.findChild(cls) or cls(workspace)

    @property
    def layer(self) -> QgsVectorLayer | None:
        layers = self._project.mapLayers().values()
        return next((layer for layer in layers if layer.customProperty(_LIVE_PROPERTY)), None)

    def show(self, style: str | None = None) -> QgsVectorLayer:
        """Put the layer on the map, just below the intersections. It keeps its style by default."""
        intersections, layer = self._workspace.intersections(), self.layer
        root = self._project.layerTreeRoot()
        if layer is None:
            layer, style = QgsVectorLayer("LineString", tr("Links"), "memory"), style or "links"
            layer.setCustomProperty(_LIVE_PROPERTY, 1)
            layer.setCustomProperty("skipMemoryLayersCheck", 1)  # nothing is lost with it
            _make_live(layer, intersections.layer.crs())
            self._project.addMapLayer(layer, False)
            self._drawn = None
        if root.findLayer(layer) is None:
            above = root.findLayer(intersections.layer)
            group = root if above is None else above.parent()
            group.insertLayer(0 if above is None else group.children().index(above) + 1, layer)
        root.findLayer(layer).setItemVisibilityChecked(True)
        if style:
            _restyle(layer, style, intersections.settings)
        self.redraw()
        return layer

    def redraw(self) -> None:
        self._timer.stop()
        source = self._workspace.layer
        if self.layer is None:
            return
        if source is None:
            self._fill([], None)
        elif source.isEditCommandActive() or is_writing(source) or self._must_wait:
            self._schedule()
        else:
            with self._workspace.reporting():
                self._draw(IntersectionLayer(source))

    @property
    def _must_wait(self) -> bool:
        """For the last drawing, or for the queues that it draws."""
        source = self._workspace.layer
        return self._task in self._workspace.tasks or (
            source is not None and is_being_updated(source)
        )

    def _draw(self, intersections: IntersectionLayer) -> None:
        source, columns = intersections.layer, intersections.columns
        snapshot, hidden, crs = Snapshot(source), intersections.hidden(), source.crs()
        ground = Ground(crs)

        def work(feedback: Any = None) -> list[Record]:
            features = chain(snapshot.features(feedback), hidden)
            return link_records(features, columns, crs, ground, feedback)

        def done(records: list[Record]) -> None:
            self._fill(records, intersections)

        def failed(error: CapacityError) -> None:
            if not isinstance(error, CanceledError):
                self._workspace.warn(str(error))

        if 0 <= snapshot.count <= _AT_ONCE:
            done(work())
        else:
            self._task = self._workspace.run(tr("Draw links"), work, done, source, failed)

    def _fill(self, records: Sequence[Record], intersections: IntersectionLayer | None) -> None:
        layer = self.layer
        if layer is None:
            return
        crs = layer.crs() if intersections is None else intersections.layer.crs()
        if layer.providerType() != "memory" or not layer.fields().count():  # from a saved project
            _make_live(layer, crs)
        drawn = layer.id(), crs, [(own, line and line.asWkb()) for own, line in records]
        if drawn != self._drawn or layer.featureCount() != len(records):
            self._drawn = drawn
            layer.setCrs(crs)
            layer.dataProvider().truncate()
            layer.dataProvider().addFeatures(to_features(records, layer.fields()))
            layer.updateExtents()
            layer.dataChanged.emit()
            layer.triggerRepaint()
        if intersections and layer.customProperty(_DRAWN_FOR_PROPERTY) != _setup(
            intersections.settings
        ):
            _restyle(layer, layer.customProperty(LINK_STYLE_PROPERTY), intersections.settings)

    def _schedule(self, *_: Any) -> None:
        self._timer.start(_PAUSE_MS)

    def _on_layer_written(self, layer: Any, element: Any, document: Any) -> None:
        """The study keeps a copy of the lines, for whoever opens the project without the plugin."""
        if layer.customProperty(_LIVE_PROPERTY) and self._workspace.layer is not None:
            with self._workspace.reporting():
                study = self._workspace.intersections().study
                if study and layer.providerType() == "memory":
                    save_map(self._project, layer, study.path, element, document)

    def _close(self) -> None:
        self._timer.stop()
        for signal, slot in self._connections:
            signal.disconnect(slot)


def _make_live(layer: QgsVectorLayer, crs: QgsCoordinateReferenceSystem) -> None:
    layer.setDataSource("LineString", layer.name(), "memory", QgsDataProvider.ProviderOptions())
    layer.setCrs(crs)
    layer.dataProvider().addAttributes(link_fields())
    layer.updateFields()
    layer.setReadOnly(True)  # links are fields of the intersections


def _restyle(layer: QgsVectorLayer, style: str, settings: Settings) -> None:
    apply_link_style(layer, style, settings)
    layer.setCustomProperty(_DRAWN_FOR_PROPERTY, _setup(settings))


def _setup(settings: Settings) -> str:
    """All that a style depends on."""
    return f"{settings.metric} {settings.mirrored}"
