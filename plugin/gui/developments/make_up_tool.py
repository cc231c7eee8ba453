"""The map tool that shows what one movement's volume is made of."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from typing import Any

from qgis.core import QgsCsException, QgsFeatureRequest, QgsGeometry, QgsPointXY, QgsRectangle
from qgis.PyQt.QtCore import QPoint, QPointF, Qt, QTimer
from qgis.PyQt.QtGui import QTransform
from qgis.PyQt.QtWidgets import QLabel

from ....engines.common.errors import CapacityError
from ....engines.common.translation import tr
from ....engines.documents.markup import element
from ....engines.documents.palette import ACCENT, LIGHT
from ....engines.model.fields import intersection_title
from ...developments.movements import make_up_hint
from ...layers.intersections import IntersectionLayer
from ...styles.catalog import STYLE_PROPERTY
from ...styles.volumes import CLOSE_SCALE, movement_marks
from ..map.picking import PickTool
from ..workspace import Workspace

# Millimeters.
_REACH = 2.0  # from an arrow or its number
_AROUND = 40.0  # from an intersection, within which its movements lie
_GAP = 14  # pixels between the click and the card


class MakeUpTool(PickTool):
    """A click on a turning volume opens a card. One on the intersection calls ``picked``."""

    def __init__(self, workspace: Workspace, picked: Callable[[], None]) -> None:
        super().__init__(workspace, picked)
        self._movement: tuple[int, str] | None = None  #: feature id and name
        self.card = QLabel(self.canvas())
        self.card.setTextFormat(Qt.TextFormat.RichText)
        self.card.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.card.setStyleSheet(
            f"color: {LIGHT.ink}; background: {LIGHT.paper}; border: 2px solid {ACCENT};"
            "border-radius: 5px; padding: 4px;"
        )
        self.card.hide()
        self._later = QTimer(self)
        self._later.setSingleShot(True)
        self._later.timeout.connect(self._fill)
        workspace.layer_edited.connect(self._later.start)
        for signal in (self.deactivated, self.canvas().extentsChanged, workspace.layer_changed):
            signal.connect(self.card.hide)
        workspace.closing.connect(self.card.deleteLater)
        workspace.closing.connect(self._later.stop)

    def canvasReleaseEvent(self, event: Any) -> None:
        self.card.hide()
        layer = self._workspace.layer
        found = None
        if event.button() == Qt.MouseButton.LeftButton and layer is not None:
            with suppress(QgsCsException):
                found = self._movement_at(IntersectionLayer(layer), event.mapPoint())
        if layer is None or found is None:
            super().canvasReleaseEvent(event)
            return
        self._movement = found
        self._workspace.use(layer, found[0])
        self.card.show()
        self._fill()
        self._place(event.pixelPoint(), self._center(layer, layer.getFeature(found[0])))

    def marks_of(self, intersections: IntersectionLayer, feature: Any) -> dict[str, QgsGeometry]:
        """The line of each arrow and its number, in pixels."""
        settings = self.canvas().mapSettings()
        center, size = self._center(intersections.layer, feature), self._pixels(1)
        turn = QTransform().translate(center.x(), center.y()).rotate(settings.rotation())
        turn.scale(size, size)
        return {
            name: QgsGeometry.fromPolylineXY([QgsPointXY(turn.map(p)) for p in (at.p1(), at.p2())])
            for name, at in movement_marks(intersections, feature, settings.scale()).items()
        }

    def _movement_at(
        self, intersections: IntersectionLayer, point: QgsPointXY
    ) -> tuple[int, str] | None:
        settings, layer = self.canvas().mapSettings(), intersections.layer
        if layer.customProperty(STYLE_PROPERTY) != "volumes" or settings.scale() > CLOSE_SCALE + 1:
            return None
        size = 2 * self._pixels(_AROUND) * settings.mapUnitsPerPixel()
        box = self.toLayerCoordinates(layer, QgsRectangle.fromCenterAndSize(point, size, size))
        click = QgsGeometry.fromPointXY(settings.mapToPixel().transform(point))
        gaps = [
            (line.distance(click), feature.id(), name)
            for feature in layer.getFeatures(QgsFeatureRequest(box))
            for name, line in self.marks_of(intersections, feature).items()
        ]
        return min(gaps)[1:] if gaps and min(gaps)[0] <= self._pixels(_REACH) else None

    def _fill(self) -> None:
        layer = self._workspace.layer
        if self.card.isHidden() or layer is None or self._movement is None:
            return
        fid, movement = self._movement
        feature, intersections = layer.getFeature(fid), IntersectionLayer(layer)
        if not feature.isValid():
            self.card.hide()
            return
        with suppress(CapacityError):
            title = f"{movement}, {intersection_title(intersections.inputs(feature))}"
            body = make_up_hint(intersections, fid, movement) or element(
                "p", tr("It is as counted. Show a scenario to see growth and trips.")
            )
            self.card.setText(element("b", title) + body)
            self.card.adjustSize()

    def _place(self, click: QPoint, center: QPointF) -> None:
        """On the side away from the intersection, and inside the map."""
        room, card = self.canvas().size(), self.card.size()
        left = click.x() + (_GAP if click.x() >= center.x() else -_GAP - card.width())
        top = click.y() + (2 * _GAP if click.y() >= center.y() else -2 * _GAP - card.height())
        self.card.move(
            max(0, min(left, room.width() - card.width())),
            max(0, min(top, room.height() - card.height())),
        )

    def _center(self, layer: Any, feature: Any) -> QPointF:
        point = self.toMapCoordinates(layer, feature.geometry().centroid().asPoint())
        return self.canvas().mapSettings().mapToPixel().transform(point).toQPointF()

    def _pixels(self, millimeters: float) -> float:
        return float(millimeters / 25.4 * self.canvas().mapSettings().outputDpi())
