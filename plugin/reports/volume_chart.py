"""A chart of one volume against another, with limit curves and plotted hours."""

from __future__ import annotations

from collections.abc import Sequence
from math import ceil
from typing import NamedTuple

from qgis.PyQt.QtCore import QLineF, QPointF, QRectF, QSize, Qt
from qgis.PyQt.QtGui import QColor, QImage, QPainter, QPen, QPolygonF

from ...engines.documents.palette import LOS_COLORS, Theme
from .diagram import painted_image

_SIZE = QSize(620, 300)
_CENTER = Qt.AlignmentFlag.AlignCenter
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
_LINES = (Qt.PenStyle.SolidLine, Qt.PenStyle.DashLine, Qt.PenStyle.DotLine)
_DOT = 3.8


class ChartAxis(NamedTuple):
    title: str
    largest: float


class ChartCurve(NamedTuple):
    label: str
    points: Sequence[tuple[float, float]]


class ChartDot(NamedTuple):
    x: float
    y: float
    filled: bool
    ringed: bool = False
    label: str = ""


def volume_chart(
    across: ChartAxis,
    up: ChartAxis,
    curves: Sequence[ChartCurve],
    dots: Sequence[ChartDot],
    theme: Theme,
) -> QImage:
    """Curves are cut off at the frame."""

    def paint(painter: QPainter, rect: QRectF) -> None:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        chart = _Chart(painter, rect, theme, across, up)
        chart.draw_axes()
        for at, each in enumerate(curves):
            chart.draw_curve(each, at)
        for dot in dots:
            chart.draw_dot(dot)

    return painted_image(_SIZE, theme, paint)


class _Chart:
    def __init__(
        self,
        painter: QPainter,
        rect: QRectF,
        theme: Theme,
        across: ChartAxis,
        up: ChartAxis,
    ) -> None:
        self._painter, self._rect, self._theme = painter, rect, theme
        self._frame = rect.adjusted(58, 24, -20, -40)
        self._legend_at = self._frame.left()
        self._labels: list[QRectF] = []
        self._across, self._up = _ticks(across.largest, 11), _ticks(up.largest, 8)
        self._titles = across.title, up.title

    def draw_axes(self) -> None:
        painter, frame, rect = self._painter, self._frame, self._rect
        for value in self._across:
            x = self._at(value, 0).x()
            self._rule(QLineF(x, frame.top(), x, frame.bottom()))
            painter.drawText(QRectF(x - 30, frame.bottom() + 3, 60, 16), _CENTER, str(value))
        for value in self._up:
            y = self._at(0, value).y()
            self._rule(QLineF(frame.left(), y, frame.right(), y))
            painter.drawText(QRectF(frame.left() - 55, y - 8, 50, 16), _RIGHT, str(value))
        painter.setPen(QColor(self._theme.ink))
        below = QRectF(frame.left(), rect.bottom() - 18, frame.width(), 18)
        painter.drawText(below, _CENTER, self._titles[0])
        painter.save()
        painter.translate(rect.bottomLeft())
        painter.rotate(-90)
        beside = QRectF(0, 0, rect.height(), 18)
        painter.drawText(beside, _CENTER, self._titles[1])
        painter.restore()

    def draw_curve(self, curve: ChartCurve, style: int) -> None:
        painter, label = self._painter, curve.label
        painter.setPen(QPen(QColor(self._theme.ink), 1.8, _LINES[style % len(_LINES)]))
        painter.setClipRect(self._frame)
        ceiling = 3 * self._up[-1]
        painter.drawPolyline(QPolygonF([self._at(x, min(y, ceiling)) for x, y in curve.points]))
        painter.setClipping(False)
        x, y = self._legend_at, self._rect.top() + 10
        painter.drawLine(QLineF(x, y, x + 26, y))
        painter.drawText(QPointF(x + 32, y + 4), label)
        self._legend_at += 52 + painter.fontMetrics().horizontalAdvance(label)

    def draw_dot(self, dot: ChartDot) -> None:
        painter, center = self._painter, self._at(dot.x, dot.y)
        color = QColor(LOS_COLORS["F"] if dot.filled else self._theme.faint)
        painter.setPen(QPen(color, 1.3))
        painter.setBrush(color if dot.filled else QColor(self._theme.paper))
        painter.drawEllipse(center, _DOT, _DOT)
        if dot.ringed:
            painter.setPen(QPen(QColor(LOS_COLORS["E"]), 1.6))
            painter.setBrush(Qt.BrushStyle.NoBrush)
            painter.drawEllipse(center, 2 * _DOT, 2 * _DOT)
        painter.setPen(QColor(self._theme.ink))
        if dot.label:
            painter.drawText(self._beside(center, dot.label), _CENTER, dot.label)

    def _beside(self, center: QPointF, label: str) -> QRectF:
        """A place for a dot's label that is clear of the others."""
        width = self._painter.fontMetrics().horizontalAdvance(label) + 2
        places = [
            QRectF(center.x() + x, center.y() + y, width, 14)
            for y in (-20, -34, 4)
            for x in (-6 - width, 6)
        ]
        free = (
            place
            for place in places
            if self._rect.contains(place) and not any(map(place.intersects, self._labels))
        )
        self._labels.append(next(free, places[1]))
        return self._labels[-1]

    def _rule(self, line: QLineF) -> None:
        self._painter.setPen(QPen(QColor(self._theme.rule), 0.8))
        self._painter.drawLine(line)
        self._painter.setPen(QColor(self._theme.faint))

    def _at(self, x: float, y: float) -> QPointF:
        frame = self._frame
        return QPointF(
            frame.left() + frame.width() * x / self._across[-1],
            frame.bottom() - frame.height() * y / self._up[-1],
        )


def _ticks(largest: float, most: int) -> range:
    """Round numbers from 0 to past the largest value."""
    largest = max(10.0, largest) * 1.02
    wanted = largest / most
    step = next((each for each in (5, 10, 20, 50) if each >= wanted), 100 * ceil(wanted / 100))
    return range(0, step * ceil(largest / step) + 1, step)
