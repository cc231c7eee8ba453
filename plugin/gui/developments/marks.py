"""A development drawn on the map."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from types import MappingProxyType
from typing import Any, NamedTuple

from qgis.core import QgsCoordinateTransform, QgsCsException, QgsGeometry, QgsPointXY, QgsProject
from qgis.gui import QgsMapCanvasItem
from qgis.PyQt.QtCore import QLineF, QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QPainter, QPen, QPolygonF

from ....engines.documents.palette import ACCENT, LIGHT
from ....engines.network.links import Leg
from ....engines.network.paths import Steps
from ...network.mapped import MappedNetwork

_SITE, _CHOSEN = "#7b3fb5", "#e8590c"
# In heights of a line of text.
_GATE_OFFSET, _PAST_VOLUMES, _REACH, _WIDEST = 3.2, 4.6, 1.4, 0.55


class SiteScene(NamedTuple):
    mapped: MappedNetwork
    name: str = ""
    place: str = ""
    access: Sequence[Leg] = ()
    gates: Mapping[Leg, str] = MappingProxyType({})  #: with their labels
    loads: Mapping[Leg, float] = MappingProxyType(
        {}
    )  #: new trips, by the leg on which they leave an intersection
    chosen: Steps = ()
    marked: Sequence[Leg] = ()  #: those that have just been clicked
    offered: Sequence[Leg] = ()  #: the legs that can be clicked
    sketch: Sequence[QgsPointXY] = ()
    shows_volumes: bool = False  #: the map has turning volumes, which the gates must clear


class SiteMarks(QgsMapCanvasItem):
    """Gates are drawn a fixed way from their intersections, so they are clear at any scale."""

    def __init__(self, canvas: Any) -> None:
        super().__init__(canvas)
        self._canvas, self._unit = canvas, float(canvas.fontMetrics().height())
        self.scene_shown: SiteScene | None = None
        self.setZValue(90)

    def present(self, scene: SiteScene | None) -> None:
        self.scene_shown = scene
        self.updatePosition()

    def updatePosition(self) -> None:  # noqa: N802
        self.prepareGeometryChange()
        self.update()

    def boundingRect(self) -> QRectF:  # noqa: N802
        return QRectF(0, 0, self._canvas.width(), self._canvas.height())

    def leg_at(self, point: QgsPointXY) -> Leg | None:
        """The offered leg whose mark is at a point of the layer."""
        scene = self.scene_shown
        found = {leg: self.mark_of(leg) for leg in scene.offered} if scene else {}
        return self._nearest({leg: at for leg, at in found.items() if at is not None}, point)

    def intersection_at(self, point: QgsPointXY) -> str | None:
        points = self.scene_shown.mapped.points if self.scene_shown else {}
        return self._nearest({key: self._pixel(at) for key, at in points.items()}, point)

    def mark_of(self, leg: Leg) -> QPointF | None:
        scene = self.scene_shown
        if scene is None or leg.int_id not in scene.mapped.network.intersections:
            return None
        mapped, stub = scene.mapped, scene.mapped.stub(leg, 100)
        if stub is None:
            return None
        line = QLineF(self._pixel(stub[1]), self._pixel(stub[0]))
        line.setLength((_PAST_VOLUMES if scene.shows_volumes else _GATE_OFFSET) * self._unit)
        if street := leg in mapped.network.far_end and mapped.line(leg):
            whole = QLineF(self._pixel(street[0]), self._pixel(street[-1])).length()
            line.setLength(min(line.length(), whole / 3))  # clear of the neighbor's mark
        return line.p2()

    def paint(self, painter: QPainter, *_: Any) -> None:
        if self.scene_shown is not None:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setFont(self._canvas.font())
            with suppress(QgsCsException):  # a map in whose CRS the study cannot be drawn
                self._draw(painter, self.scene_shown)

    def _draw(self, painter: QPainter, scene: SiteScene) -> None:
        mapped, both_ways = scene.mapped, dict.fromkeys(scene.access, 0.0)
        for leg, trips in scene.loads.items():
            street = min(leg, mapped.network.far_end.get(leg, leg))
            both_ways[street] = both_ways.get(street, 0) + trips
        most = max(both_ways.values(), default=0) or 1
        for leg, trips in both_ways.items():
            self._stroke(
                painter,
                self._along(scene, leg),
                _SITE,
                2 + _WIDEST * self._unit * trips / most,
                130,
            )
        for leg in self._legs_of(scene):
            self._stroke(painter, self._along(scene, leg), _CHOSEN, 3.5, 255)
        self._stroke(painter, [self._pixel(point) for point in scene.sketch], _CHOSEN, 3.5, 255)
        for leg in {*scene.offered, *scene.access} - set(scene.gates):
            if (at := self.mark_of(leg)) is not None:
                is_access = leg in scene.access
                painter.setPen(QPen(QColor(_SITE if is_access else ACCENT), 2))
                painter.setBrush(QColor(_SITE if is_access else LIGHT.paper))
                if leg in scene.marked:
                    painter.setBrush(QColor(_CHOSEN))
                painter.drawEllipse(at, 0.4 * self._unit, 0.4 * self._unit)
        self._draw_site(painter, scene)
        for leg, text in scene.gates.items():
            if (at := self.mark_of(leg)) is not None:
                self._label(painter, at, text, ACCENT)

    def _draw_site(self, painter: QPainter, scene: SiteScene) -> None:
        place = QgsGeometry.fromWkt(scene.place)
        if place.isEmpty():
            return
        tint = QColor(_SITE)
        tint.setAlpha(45)
        painter.setPen(QPen(QColor(_SITE), 2))
        painter.setBrush(tint)
        for part in place.asGeometryCollection():
            painter.drawPolygon(QPolygonF([self._pixel(QgsPointXY(at)) for at in part.vertices()]))
        name = "" if scene.shows_volumes else scene.name  # it would cover a driveway's
        self._label(painter, self._pixel(place.centroid().asPoint()), name, _SITE)

    def _legs_of(self, scene: SiteScene) -> Iterator[Leg]:
        network = scene.mapped.network
        for step in scene.chosen:
            if step.int_id in network.intersections:
                for movement in network.movements(step.int_id):
                    yield from (
                        (movement.entry, movement.exit) if movement.name == step.movement else ()
                    )

    def _along(self, scene: SiteScene, leg: Leg) -> list[QPointF]:
        """A leg's street, less its ends, which would cover the intersections' letters."""
        mapped = scene.mapped
        if leg in mapped.network.far_end:
            points = [self._pixel(point) for point in mapped.line(leg) or ()]
        else:
            mark = self.mark_of(leg)
            points = [] if mark is None else [mark, self._pixel(mapped.points[leg.int_id])]
        for end, inner in ((0, 1), (-1, -2))[leg not in mapped.network.far_end :] if points else ():
            line = QLineF(points[end], points[inner])
            line.setLength(min(self._unit, line.length() / 2))
            points[end] = line.p2()
        return points

    def _stroke(
        self, painter: QPainter, points: Sequence[QPointF], color: str, width: float, alpha: int
    ) -> None:
        ink = QColor(color)
        ink.setAlpha(alpha)
        painter.setPen(QPen(ink, width, Qt.PenStyle.SolidLine, Qt.PenCapStyle.RoundCap))
        painter.drawPolyline(QPolygonF([*points, *points[-1:]]))

    def _label(self, painter: QPainter, at: QPointF, text: str, color: str) -> None:
        width = painter.fontMetrics().horizontalAdvance(text) + 0.7 * self._unit
        box = QRectF(0, 0, width, 1.25 * self._unit)
        box.moveCenter(at)
        painter.setPen(QPen(QColor(LIGHT.paper), 1))
        painter.setBrush(QColor(color))
        painter.drawRoundedRect(box, 5, 5)
        painter.drawText(box, Qt.AlignmentFlag.AlignCenter, text)

    def _nearest(self, pixels: Mapping[Any, QPointF], point: QgsPointXY) -> Any:
        click = self._pixel(point)
        gaps = {key: QLineF(at, click).length() for key, at in pixels.items()}
        nearest = min(gaps, key=gaps.__getitem__, default=None)
        return nearest if gaps.get(nearest, math.inf) <= _REACH * self._unit else None

    def _pixel(self, point: QgsPointXY) -> QPointF:
        settings, scene = self._canvas.mapSettings(), self.scene_shown
        if scene and scene.mapped.crs != settings.destinationCrs():
            crs = scene.mapped.crs, settings.destinationCrs()
            point = QgsCoordinateTransform(*crs, QgsProject.instance()).transform(point)
        return settings.mapToPixel().transform(point).toQPointF()
