"""A document, or one figure, as a PDF."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from qgis.PyQt.QtCore import QMarginsF, QSizeF
from qgis.PyQt.QtGui import QPageSize, QPainter, QPdfWriter

from ....engines.common.progress import Feedback, stage, tracked
from ....engines.common.translation import tr
from ....engines.documents.document import MARGIN, PAPERS, Document
from ....engines.documents.drawing import Drawing, Lettering, Shape, shortened
from ....engines.documents.palette import LIGHT
from ...resources import NAME
from .paging import Pager, Strip
from .painting import FINE, Typesetter

_SMALL_PRINT = 7.5


def write_pdf(path: Path, document: Document, paper: str, feedback: Feedback | None) -> None:
    sheet, setter, count = complex(*PAPERS[paper]), Typesetter(), len(document.parts)
    room = sheet - 2 * complex(MARGIN, MARGIN)
    pager = Pager(document, setter, room.real, room.imag)
    pager.paginate(tracked(document.parts, count, stage(feedback, 0, 10)))
    with _printing(path, document.title, sheet) as (writer, painter):
        pages = pager.pages(tracked(document.parts, count, stage(feedback, 10, 100)))
        for number, page in enumerate(pages, 1):
            if number > 1:
                if not writer.newPage():
                    raise OSError(tr("the file is incomplete"))
                setter.paint(painter, _frame(document, number, sheet))
            _paint_page(painter, setter, page, room)


def write_figure_pdf(path: Path, drawing: Drawing, title: str) -> None:
    with _printing(path, title, complex(drawing.width, drawing.height)) as (_, painter):
        Typesetter().paint(painter, drawing.shapes)


@contextmanager
def _printing(path: Path, title: str, size: complex) -> Iterator[tuple[QPdfWriter, QPainter]]:
    writer, painter = QPdfWriter(str(path)), QPainter()
    writer.setTitle(title)
    writer.setCreator(NAME)
    writer.setResolution(72 * FINE)
    writer.setPageSize(QPageSize(QSizeF(size.real, size.imag), QPageSize.Unit.Point))
    writer.setPageMargins(QMarginsF())
    if not painter.begin(writer):
        raise OSError(tr("the file is incomplete"))
    try:
        painter.setRenderHint(QPainter.RenderHint.LosslessImageRendering)
        yield writer, painter
    finally:
        painter.end()
    with path.open("rb") as file:  # Qt says nothing when the disk is full
        file.seek(max(0, path.stat().st_size - 32))
        if b"%%EOF" not in file.read():
            raise OSError(tr("the file is incomplete"))


def _frame(document: Document, number: int, sheet: complex) -> list[Shape]:
    foot = 1j * (sheet.imag - MARGIN + 22)
    title = shortened(document.title, _SMALL_PRINT, sheet.real - 2 * MARGIN)
    lines = (
        (complex(MARGIN, MARGIN - 22), title, "left"),
        (foot + MARGIN, document.footer, "left"),
        (foot + sheet.real - MARGIN, tr("Page {number}", number=number), "right"),
    )
    return [Lettering(at, text, _SMALL_PRINT, side, color=LIGHT.faint) for at, text, side in lines]


def _paint_page(
    painter: QPainter, setter: Typesetter, page: Sequence[Strip], room: complex
) -> None:
    shrink = room.imag / max(room.imag, sum(strip.height for strip in page))
    painter.save()
    painter.translate(FINE * MARGIN, FINE * MARGIN)
    painter.scale(shrink, shrink)
    for strip in page:
        if strip.width:
            painter.save()
            painter.translate(FINE * (room.real - strip.scale * strip.width) / 2, 0)
            painter.scale(strip.scale, strip.scale)
        setter.paint(painter, strip.shapes)
        if strip.width:
            painter.restore()
        painter.translate(0, FINE * strip.height)
    painter.restore()
