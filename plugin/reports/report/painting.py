"""Drawings on a page or an image, with Qt's fonts."""

from __future__ import annotations

import struct
import zlib
from collections.abc import Iterable
from functools import cache, lru_cache, partial
from typing import Any, Callable

from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import (
    QColor,
    QFont,
    QFontInfo,
    QFontMetricsF,
    QImage,
    QPainter,
    QPen,
    QPolygonF,
    QTextLayout,
    QTextOption,
)

from ....engines.documents.drawing import (
    BLACK,
    FONTS,
    WHITE,
    Bitmap,
    Disc,
    Drawing,
    Lettering,
    Shape,
    Stroke,
)

#: The painter's units in a point. Qt's fonts come in whole units.
FINE = 10
_DPI = 300
_PNG_EFFORT = 3
_MOST_REMEMBERED = 8_000
_Fonts = Callable[[float, bool], tuple[Any, Any]]


class Typesetter:
    """It measures and paints. Qt's fonts belong to one thread, so each job makes its own."""

    def __init__(self) -> None:
        self._font = cache(_font)
        self._color = cache(QColor)
        self._pen = cache(_pen)
        self.width = lru_cache(_MOST_REMEMBERED)(partial(_width, self._font))
        self._glyphs = lru_cache(_MOST_REMEMBERED)(partial(_glyphs, self._font))

    @property
    def family(self) -> str:
        """The first of ``FONTS`` that is installed, by which it measures."""
        return str(QFontInfo(self._font(10, False)[0]).family())

    def lines(self, text: str, size: float, bold: bool, room: float) -> list[str]:
        """Broken where the script allows, or inside a word that is longer than a line."""
        if not text.isprintable():
            text = "".join(" " if letter < " " else letter for letter in text)
        if self.width(text, size, bold) <= room:
            return [text]
        layout, option = QTextLayout(text, self._font(size, bold)[0]), QTextOption()
        option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
        layout.setTextOption(option)
        units, found = text.encode("utf-16-le", "replace"), []
        layout.beginLayout()
        while (line := layout.createLine()).isValid():
            line.setLineWidth(FINE * room)
            start = 2 * line.textStart()
            found.append(
                units[start : start + 2 * line.textLength()].decode("utf-16-le").strip(" ")
            )
        layout.endLayout()
        return found

    def paint(self, painter: QPainter, shapes: Iterable[Shape]) -> None:
        ink = ""  # a PDF restates its colors after every change of pen, even to the same one
        for shape in shapes:
            if isinstance(shape, Lettering):
                if shape.color != ink:
                    painter.setPen(self._color(ink := shape.color))
                self._letter(painter, shape)
                continue
            ink = ""
            if isinstance(shape, Stroke):
                self._stroke(painter, shape)
            elif isinstance(shape, Disc):
                painter.setPen(QPen(self._color(BLACK), FINE * shape.width))
                painter.setBrush(self._color(shape.fill))
                painter.drawEllipse(_point(shape.center), FINE * shape.radius, FINE * shape.radius)
            else:
                area = QRectF(_point(shape.corner), _point(shape.corner + shape.size))
                painter.drawImage(area, QImage.fromData(shape.png))

    def png(self, drawing: Drawing) -> bytes:
        if len(drawing.shapes) == 1 and isinstance(drawing.shapes[0], Bitmap):
            return drawing.shapes[0].png
        scale = _DPI / 72
        size = round(scale * drawing.width), round(scale * drawing.height)
        image = QImage(*size, QImage.Format.Format_RGB32)
        image.fill(QColor(WHITE))
        painter = QPainter(image)
        try:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.scale(scale / FINE, scale / FINE)
            self.paint(painter, drawing.shapes)
        finally:
            painter.end()
        gray = image.convertToFormat(QImage.Format.Format_Grayscale8) if image.allGray() else image
        return png_of(gray)

    def _letter(self, painter: QPainter, shape: Lettering) -> None:
        runs, ascent = self._glyphs(shape.text, shape.size, shape.bold)
        start = complex(0, shape.drop - ascent)
        if shape.align != "left":
            start -= self.width(shape.text, shape.size, shape.bold) / (
                1 + (shape.align == "center")
            )
        if shape.upright:
            painter.save()
            painter.translate(_point(shape.at))
            painter.rotate(-90)
        corner = _point(start if shape.upright else shape.at + start)
        for run in runs:
            painter.drawGlyphRun(corner, run)
        if shape.upright:
            painter.restore()

    def _stroke(self, painter: QPainter, shape: Stroke) -> None:
        painter.setPen(self._pen(shape.color, shape.width, shape.dashed))
        points = QPolygonF([QPointF(FINE * at.real, FINE * at.imag) for at in shape.points])
        if shape.fill:
            painter.setBrush(self._color(shape.fill))
            painter.drawPolygon(points)
        else:
            painter.drawPolyline(points)


def png_of(image: QImage) -> bytes:
    """Qt's own writer tries five filters on each row, which takes longer than all the drawing."""
    gray = image.format() == QImage.Format.Format_Grayscale8
    image = image if gray else _on_white(image).convertToFormat(QImage.Format.Format_RGB888)
    pixels, step = image.constBits().asstring(image.sizeInBytes()), image.bytesPerLine()
    length = image.width() * (1 if gray else 3)
    rows = b"\0".join([b"", *(pixels[at : at + length] for at in range(0, len(pixels), step))])
    chunks = (
        b"IHDR" + struct.pack(">2I5B", image.width(), image.height(), 8, 0 if gray else 2, 0, 0, 0),
        b"IDAT" + zlib.compress(rows, _PNG_EFFORT),
        b"IEND",
    )
    return b"\x89PNG\r\n\x1a\n" + b"".join(
        struct.pack(">I", len(chunk) - 4) + chunk + struct.pack(">I", zlib.crc32(chunk))
        for chunk in chunks
    )


def _on_white(image: QImage) -> QImage:
    """A layout's page may be transparent."""
    paper = QImage(image.size(), QImage.Format.Format_RGB32)
    paper.fill(QColor(WHITE))
    painter = QPainter(paper)
    painter.drawImage(paper.rect(), image)
    painter.end()
    return paper


def _font(size: float, bold: bool) -> tuple[Any, Any]:
    font = QFont()
    font.setFamilies([*FONTS, font.family()])
    font.setPixelSize(max(1, round(FINE * size)))
    font.setBold(bold)
    font.setLetterSpacing(QFont.SpacingType.AbsoluteSpacing, 0.05)  # no ligatures to foil a search
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    return font, QFontMetricsF(font)


def _width(font: _Fonts, text: str, size: float, bold: bool) -> float:
    return float(font(size, bold)[1].horizontalAdvance(text) / FINE)


def _glyphs(font: _Fonts, text: str, size: float, bold: bool) -> tuple[list[Any], float]:
    """A text as it is set, and the points from its top to its baseline. Most texts recur."""
    layout = QTextLayout(text, font(size, bold)[0])
    layout.setTextOption(QTextOption(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignAbsolute))
    layout.beginLayout()
    line = layout.createLine()
    layout.endLayout()
    return layout.glyphRuns(), line.ascent() / FINE


def _pen(color: str, width: float, dashed: bool) -> QPen:
    pen = QPen(QColor(color), FINE * width)
    pen.setCapStyle(Qt.PenCapStyle.FlatCap)
    pen.setJoinStyle(Qt.PenJoinStyle.RoundJoin)
    if dashed:
        pen.setDashPattern([2 / width, 1.5 / width])
    return pen if width else QPen(Qt.PenStyle.NoPen)


def _point(at: complex) -> QPointF:
    return QPointF(FINE * at.real, FINE * at.imag)
