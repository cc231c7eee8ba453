"""The layer of segments on the map, and the worksheet of the one that is clicked."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsGeometry, QgsMemoryProviderUtils, QgsPointXY, QgsProject, QgsWkbTypes
from qgis.gui import QgsMapTool
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, QSize, Qt, QTimer
from qgis.PyQt.QtWidgets import QDialog

from ....engines.common.errors import CanceledError, CapacityError
from ....engines.common.translation import tr
from ....engines.documents.markup import page
from ....engines.network.segments.analysis import SegmentResult, UngradedSegment
from ...corridors.pages import segment_html
from ...corridors.segments import (
    SEGMENT_FIELDS,
    SegmentStudy,
    keeps_left,
    line_fields,
    style_segments,
)
from ...network.mapped import network_of
from ...storage.schema import to_features
from ..forms import load_form, theme_of
from ..workspace import Workspace

_REACH_PIXELS = 12
_PAUSE_MS = 500


class SegmentMap(QObject):
    """A scratch layer that follows the current intersections while it is in the project."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._workspace = workspace
        self.layer: Any = None
        self.study: SegmentStudy | None = None
        self.window: QDialog | None = None
        self._lines: list[QgsGeometry | None] = []
        self._task: Any = None
        self._later = QTimer(self)
        self._later.setSingleShot(True)
        self._later.timeout.connect(self._follow)
        workspace.layer_changed.connect(self._outdate)
        workspace.layer_edited.connect(self._outdate)
        workspace.closing.connect(self._close)

    @classmethod
    def of(cls, workspace: Workspace) -> SegmentMap:
        return workspace.findChild(cls) or cls(workspace)

    @property
    def is_shown(self) -> bool:
        return self.layer is not None and not sip.isdeleted(self.layer)

    def analyze(self, *, quietly: bool = False) -> None:
        intersections = self._workspace.intersections()
        mapped, source = network_of(intersections), intersections.layer
        if not (mapped.network.links or quietly):
            raise CapacityError(
                tr("Segments need linked intersections. Choose Link Intersections first.")
            )
        if self._task in self._workspace.tasks:
            self._task.cancel()

        def done(study: SegmentStudy) -> None:
            if self.is_shown or not quietly:
                self._show(study, source.name())
            if not quietly:
                self._workspace.tell(tr("Click a segment to read its worksheet."))

        def failed(error: CapacityError) -> None:
            if not isinstance(error, CanceledError):
                self._workspace.warn(str(error))

        self._task = self._workspace.run(
            tr("Analyze street segments"),
            lambda feedback: SegmentStudy(mapped, feedback=feedback),
            done,
            source,
            failed,
        )

    def _show(self, study: SegmentStudy, name: str) -> None:
        self.study, records, fields = study, study.segment_records(), line_fields(SEGMENT_FIELDS)
        self._lines = [record.geometry for record in records]
        if not self.is_shown:
            shape = QgsWkbTypes.Type.LineString
            self.layer = QgsMemoryProviderUtils.createMemoryLayer(
                "", fields, shape, study.mapped.crs
            )
            self.layer.setReadOnly(True)
            self.layer.setCustomProperty("skipMemoryLayersCheck", 1)
            style_segments(self.layer, keeps_left(study.mapped))
            self._add_under_the_intersections()
        self._name = tr("{layer}: segment LOS", layer=name)
        self.layer.setName(self._name)
        self.layer.setCrs(study.mapped.crs)
        self.layer.dataProvider().truncate()
        self.layer.dataProvider().addFeatures(to_features(records, fields))
        self.layer.updateExtents()
        self.layer.triggerRepaint()

    def _add_under_the_intersections(self) -> None:
        project, source = QgsProject.instance(), self._workspace.layer
        node = project.layerTreeRoot().findLayer(source.id()) if source is not None else None
        group = project.layerTreeRoot() if node is None else node.parent()
        project.addMapLayer(self.layer, False)
        group.insertLayer(0 if node is None else group.children().index(node) + 1, self.layer)

    def _outdate(self) -> None:
        if self.is_shown:
            self.layer.setName(tr("{layer} (out of date)", layer=self._name))
            self._later.start(_PAUSE_MS)

    def _follow(self) -> None:
        if self.is_shown and self._workspace.layer is not None:
            with self._workspace.reporting():
                self.analyze(quietly=True)

    def segment_at(self, point: QgsPointXY, reach: float) -> SegmentResult | UngradedSegment | None:
        """Of a street's two directions, the one that drives on the side that was clicked."""
        if self.study is None:
            return None
        own_side, near = -1 if keeps_left(self.study.mapped) else 1, []
        for line, result in zip(self._lines, self.study.segments.values()):
            if line is not None:
                squared, _, _, side = line.closestSegmentWithContext(point, 0.0)
                if squared <= reach**2:
                    near.append((squared**0.5 + (side != own_side) * reach / 10, result))
        return min(near, key=lambda each: each[0])[1] if near else None

    def show_worksheet(self, result: SegmentResult | UngradedSegment) -> None:
        if self.study is None:
            return
        if self.window is None:
            self.window = QDialog(self._workspace.window)
            load_form("popup", self.window)
            self.window.setWindowTitle(tr("Segment Worksheet"))
            self.window.buttons.rejected.connect(self.window.reject)
            self.window.resize(
                QSize(760, 820).boundedTo(self.window.screen().availableSize() * 0.9)
            )
        facility = self.study.facility_of(result) if isinstance(result, SegmentResult) else None
        theme = theme_of(self.window)
        self.window.page.setStyleSheet(f"QTextBrowser {{ background-color: {theme.paper}; }}")
        self.window.page.setHtml(
            page(segment_html(self.study.mapped.network, result, facility), theme)
        )
        self.window.show()
        self.window.raise_()

    def _close(self) -> None:
        self._later.stop()
        if self.is_shown:
            QgsProject.instance().removeMapLayer(self.layer.id())
        if self.window is not None:
            self.window.setParent(None)
            self.window.deleteLater()


class SegmentTool(QgsMapTool):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace.iface.mapCanvas())
        self._workspace = workspace
        self.setCursor(Qt.CursorShape.PointingHandCursor)

    def canvasReleaseEvent(self, event: Any) -> None:
        segments = SegmentMap.of(self._workspace)
        if event.button() != Qt.MouseButton.LeftButton or not segments.is_shown:
            return
        clicked = event.mapPoint()
        aside = QgsPointXY(
            clicked.x(), clicked.y() + _REACH_PIXELS * self.canvas().mapUnitsPerPixel()
        )
        point, other = (self.toLayerCoordinates(segments.layer, each) for each in (clicked, aside))
        if result := segments.segment_at(point, point.distance(other)):
            segments.show_worksheet(result)
