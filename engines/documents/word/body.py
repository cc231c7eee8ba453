"""A document's blocks as WordprocessingML."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import accumulate, count

from ...common.translation import tr
from ..document import (
    Block,
    Caption,
    Contents,
    Document,
    Headline,
    ListedPlace,
    Paragraph,
    Part,
    Picture,
    Reference,
    Voice,
    expanded,
)
from ..drawing import Drawing
from ..looks import RULE_WIDTH, Pagination
from ..markup import xml_text
from ..palette import LIGHT
from ..printed_table import PAGE_WIDTH, PrintedCell, PrintedRow, PrintedTable
from .styles import VOICES, lettering, shading
from .template import SCHEMAS

_TWIPS, _EMU = 20, 12700  # in a point
_AROUND_A_WORKSHEET = 135  # points of heading and notes
_LEAST_SIZE = 5.0
_RULE = f'w:val="single" w:sz="4" w:space="0" w:color="{LIGHT.rule[1:]}"'
_SVG = "http://schemas.microsoft.com/office/drawing/2016/SVG/main"
_SVG_EXTENSION = "{96DAC541-7B7A-43D3-8B79-37D633B846F1}"
_DRAWING = f"{SCHEMAS}/drawingml/2006"


class WordBody:
    def __init__(
        self,
        document: Document,
        styles: Mapping[str, str],
        room: tuple[float, float],
        pagination: Pagination,
        embed: Callable[[Drawing, str], Sequence[str]],
    ) -> None:
        """``embed`` puts a drawing in the package, and gives the relations of its PNG and SVG."""
        self._pagination = pagination
        self._document, self._styles, self._embed = document, styles, embed
        self._width, self._height = room
        self._ids = count(1000)  # past those of the template's headers
        self._page_break = False

    def part(self, part: Part) -> Iterator[str]:
        self._page_break = part.new_page and part is not self._document.parts[0]
        for block in expanded(part.blocks):
            if isinstance(block, PrintedTable):
                yield from self._table(block, one_page=part.one_page)
            else:
                yield self._block(block)

    def _block(self, block: Block) -> str:
        if isinstance(block, Headline):
            marked = self._bookmark(self._document.target(block).anchor, _run(block.text))
            return self._paragraph(f"heading {block.level}", marked)
        if isinstance(block, Caption):
            return self._caption(block)
        if isinstance(block, Paragraph):
            runs = "".join(map(self._inline, block.runs))
            kept = "<w:keepNext/>" * block.leads + "<w:keepLines/>" * (block.voice is Voice.NOTE)
            return self._paragraph(VOICES[block.voice], runs, before=kept)
        if isinstance(block, Contents):
            return self._contents(block)
        return self._picture(block) if isinstance(block, Picture) else ""

    def _paragraph(self, style: str, content: str, *, before: str = "", after: str = "") -> str:
        """The schema fixes which properties come ``before`` a page break, and which ``after``."""
        page_break, self._page_break = "<w:pageBreakBefore/>" if self._page_break else "", False
        properties = f'<w:pStyle w:val="{self._styles[style]}"/>{before}{page_break}{after}'
        return f"<w:p><w:pPr>{properties}</w:pPr>{content}</w:p>"

    def _bookmark(self, name: str, content: str) -> str:
        number = next(self._ids)
        return (
            f'<w:bookmarkStart w:id="{number}" w:name="{name}"/>{content}'
            f'<w:bookmarkEnd w:id="{number}"/>'
        )

    def _inline(self, run: str | Reference) -> str:
        if isinstance(run, str):
            return _run(run)
        target = self._document.target(run)
        return _field(rf"REF {_label_mark(target)} \h", _run(target.label))

    def _caption(self, caption: Caption) -> str:
        target = self._document.target(caption)
        number = _field(rf"SEQ {caption.series.value} \* ARABIC", _run(str(target.number)))
        label = self._bookmark(_label_mark(target), _run(f"{tr(caption.series.value)} ") + number)
        whole = self._bookmark(target.anchor, label + _run(f". {caption.text}"))
        return self._paragraph("caption", whole, before="<w:keepNext/>")

    def _contents(self, contents: Contents) -> str:
        """The page numbers are the PDF's, until a word processor updates them."""
        series, targets = contents.series, self._document.listed(contents)
        code = rf'TOC \h \z \c "{series.value}"' if series else r'TOC \o "1-2" \h \z'
        position = round(_TWIPS * self._width)
        tab = f'<w:tabs><w:tab w:val="right" w:leader="dot" w:pos="{position}"/></w:tabs>'
        lines = []
        for target in targets:
            page = _field(
                rf"PAGEREF {target.anchor} \h", _run(str(self._pagination.numbers[target.anchor]))
            )
            link = (
                f'<w:hyperlink w:anchor="{target.anchor}">{_run(target.text)}'
                f"<w:r><w:tab/></w:r>{page}</w:hyperlink>"
            )
            start = _field_start(code) if target is targets[0] else ""
            end = _field_mark("end") if target is targets[-1] else ""
            style = "table of figures" if series else f"toc {target.level}"
            lines.append(self._paragraph(style, start + link + end, after=tab))
        return "".join(lines)

    def _picture(self, picture: Picture) -> str:
        drawing, number = picture.draw(), next(self._ids)
        scale = _EMU * self._pagination.scales[id(picture)]
        image, *vector = self._embed(drawing, picture.title)
        sharper = "".join(  # Word 2016 and later show this, and others the image
            f'<a:extLst><a:ext uri="{_SVG_EXTENSION}">'
            f'<asvg:svgBlip xmlns:asvg="{_SVG}" r:embed="{own}"/></a:ext></a:extLst>'
            for own in vector
        )
        size = f'cx="{round(scale * drawing.width)}" cy="{round(scale * drawing.height)}"'
        names = f'id="{number}" name="Picture {number}" descr="{xml_text(picture.title)}"'
        inline = (
            '<wp:inline distT="0" distB="0" distL="0" distR="0" '  # or LibreOffice adds margins
            f'xmlns:wp="{_DRAWING}/wordprocessingDrawing"><wp:extent {size}/>'
            f'<wp:docPr {names}/><a:graphic xmlns:a="{_DRAWING}/main">'
            f'<a:graphicData uri="{_DRAWING}/picture"><pic:pic xmlns:pic="{_DRAWING}/picture">'
            f"<pic:nvPicPr><pic:cNvPr {names}/><pic:cNvPicPr/></pic:nvPicPr><pic:blipFill>"
            f'<a:blip r:embed="{image}">{sharper}</a:blip><a:stretch><a:fillRect/></a:stretch>'
            f'</pic:blipFill><pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext {size}/></a:xfrm>'
            '<a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr></pic:pic>'
            "</a:graphicData></a:graphic></wp:inline>"
        )
        content = f"<w:r><w:drawing>{inline}</w:drawing></w:r>"
        return self._paragraph("Figure", content, before="<w:keepNext/>")

    def _table(self, table: PrintedTable, *, one_page: bool) -> Iterator[str]:
        scale = min(1, self._width / PAGE_WIDTH + 0.04)
        if one_page:
            height = len(table.rows) * (table.size * table.leading + RULE_WIDTH)
            scale = min(scale, (self._height - _AROUND_A_WORKSHEET) / height)
        table = table._replace(size=max(_LEAST_SIZE, int(2 * table.size * scale) / 2))
        edges = [round(_TWIPS * self._width * s) for s in accumulate(table.shares, initial=0.0)]
        padding = f'w:w="{round(_TWIPS * table.padding)}" w:type="dxa"'
        columns = "".join(f'<w:gridCol w:w="{b - a}"/>' for a, b in zip(edges, edges[1:]))
        yield (
            f'<w:tbl><w:tblPr><w:tblW w:w="{edges[-1]}" w:type="dxa"/><w:tblLayout w:type="fixed"/>'
            f"<w:tblCellMar><w:left {padding}/><w:right {padding}/></w:tblCellMar></w:tblPr>"
            f"<w:tblGrid>{columns}</w:tblGrid>"
        )
        for number, row in enumerate(table.rows):
            repeats = "<w:tblHeader/>" if number < table.heading_rows else ""
            starts = accumulate((cell.span for cell in row.cells), initial=0)
            cells = "".join(
                self._cell(table, row, cell, edges[at + cell.span] - edges[at])
                for at, cell in zip(starts, row.cells)
            )
            yield f"<w:tr><w:trPr><w:cantSplit/>{repeats}</w:trPr>{cells}</w:tr>"
        yield "</w:tbl>"

    def _cell(self, table: PrintedTable, row: PrintedRow, cell: PrintedCell, width: int) -> str:
        rules = f"<w:left {_RULE}/>" * cell.divided + f"<w:bottom {_RULE}/>" * row.ruled
        properties = (
            f'<w:tcW w:w="{width}" w:type="dxa"/>'
            + (f'<w:gridSpan w:val="{cell.span}"/>' if cell.span > 1 else "")
            + (
                ""
                if cell.down == 1
                else f'<w:vMerge w:val="{"restart" if cell.down else "continue"}"/>'
            )
            + (f"<w:tcBorders>{rules}</w:tcBorders>" if rules else "")
            + (shading(cell.fill) if cell.fill else "")
        )
        line = round(_TWIPS * table.size * 1.2)
        gap = round((_TWIPS * table.size * table.leading - line) / 2)
        spacing = f'w:before="{gap}" w:after="{gap}" w:line="{line}" w:lineRule="exact"'
        text = self._paragraph(
            "Table Text",
            _run(cell.text, lettering(table.size, cell.ink, bold=cell.bold)) if cell.text else "",
            before="<w:keepNext/>" if row.clings else "",
            after=f'<w:spacing {spacing}/><w:jc w:val="{cell.align}"/>',
        )
        return f"<w:tc><w:tcPr>{properties}</w:tcPr>{text}</w:tc>"


def _label_mark(target: ListedPlace) -> str:
    """The bookmark around "Table 3" alone."""
    return target.anchor.replace("_Toc", "_Ref")


def _run(text: str, properties: str = "") -> str:
    properties = f"<w:rPr>{properties}</w:rPr>" if properties else ""
    return f'<w:r>{properties}<w:t xml:space="preserve">{xml_text(text)}</w:t></w:r>'


def _field_mark(kind: str) -> str:
    return f'<w:r><w:fldChar w:fldCharType="{kind}"/></w:r>'


def _field_start(code: str) -> str:
    instruction = f'<w:r><w:instrText xml:space="preserve"> {code} </w:instrText></w:r>'
    return _field_mark("begin") + instruction + _field_mark("separate")


def _field(code: str, shown: str) -> str:
    return _field_start(code) + shown + _field_mark("end")
