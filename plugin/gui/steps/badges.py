"""The round mark of a step: its number, or a check when it is done."""

from __future__ import annotations

from qgis.PyQt.QtCore import QPointF, Qt
from qgis.PyQt.QtGui import QColor, QIcon, QPainter, QPen, QPixmap, QPolygonF

from ..command import STEPS, Section
from .guide import StepGuide

_DONE, _NEXT, _LATER = "#2e8b57", "#1f6fd0", "#6b7480"
_SIZE = 96  # pixels, enough for any screen
_CHECK = ((29, 50), (43, 64), (68, 34))


def badge(guide: StepGuide, step: Section) -> QIcon:
    is_done = guide.statuses[step].is_done
    picture = QPixmap(_SIZE, _SIZE)
    picture.fill(Qt.GlobalColor.transparent)
    painter = QPainter(picture)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(QColor(_DONE if is_done else _NEXT if step is guide.next_step else _LATER))
    painter.drawEllipse(picture.rect().adjusted(6, 6, -6, -6))
    pen = QPen(QColor("white"), 10)
    pen.setCapStyle(Qt.PenCapStyle.RoundCap)
    painter.setPen(pen)
    if is_done:
        painter.drawPolyline(QPolygonF([QPointF(*corner) for corner in _CHECK]))
    else:
        font = painter.font()
        font.setBold(True)
        font.setPixelSize(_SIZE * 5 // 9)
        painter.setFont(font)
        number = str(list(STEPS).index(step) + 1)
        painter.drawText(picture.rect(), Qt.AlignmentFlag.AlignCenter, number)
    painter.end()
    return QIcon(picture)
