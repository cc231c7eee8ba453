"""A document as pages of shapes. Qt's own paging cuts through table rows, and is slow."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache, partial
from itertools import accumulate
from typing import Callable, NamedTuple

from ....engines.documents.document import (
    Block,
    Caption,
    Contents,
    Document,
    Headline,
    Paragraph,
    Part,
    Picture,
    Voice,
    expanded,
)
from ....engines.documents.drawing import Lettering, Shape, Stroke, box
from ....engines.documents.looks import (
    CAPTION_AND_NOTE,
    CAPTION_LOOK,
    CONTENTS_LOOKS,
    HEADING_LOOKS,
    RULE_WIDTH,
    VOICE_LOOKS,
    Look,
    Pagination,
)
from ....engines.documents.palette import LIGHT
from ....engines.documents.printed_table import PrintedRow, PrintedTable
from .painting import Typesetter

_LEAST_SHRINK = 0.85  # of a figure, so that it fits what is left of a page
_SLACK = 12.0  # points that such a figure leaves, since Word's lines may fall a little lower


class Strip(NamedTuple):
    """What is never divided: a line of text, a table's row or a figure."""

    height: float
    shapes: Sequence[Shape] = ()
    clings: bool = False  #: to the next strip
    headings: Sequence[Strip] = ()  #: to print above it, if it starts a page
    anchor: str = ""
    width: float = 0.0  #: of a figure, which is centered
    scale: float = 1.0
    named: Callable[[], Strip] | None = None  #: the row with its intersection's id and name
    picture: int = 0  #: the ``id`` of a figure's
    blank: bool = False  #: it is the space around a paragraph


class Pager:
    def __init__(self, document: Document, setter: Typesetter, width: float, height: float) -> None:
        self._document, self._setter, self._width, self._height = document, setter, width, height
        self._numbers: Mapping[str, int] = {}

    def paginate(self, parts: Iterable[Part]) -> Pagination:
        """Find each heading's and caption's page, for the contents. No shape is kept."""
        light = (
            part._replace(blocks=[one for one in part.blocks if isinstance(one, Headline)])
            if part.one_page
            else part
            for part in parts
        )
        numbers, scales = {}, {}
        for number, page in enumerate(self.pages(light), 1):
            numbers.update({strip.anchor: number for strip in page if strip.anchor})
            scales.update({strip.picture: strip.scale for strip in page if strip.picture})
        self._numbers = numbers
        return Pagination(numbers, scales)

    def pages(self, parts: Iterable[Part]) -> Iterator[list[Strip]]:
        """A page that is taller than the paper is to be printed smaller."""
        page: list[Strip] = []
        for at, part in enumerate(parts):
            if part.new_page and at:
                yield page
                page = []
            strips = (strip for block in expanded(part.blocks) for strip in self._strips(block))
            for chain in self._chains(_collapsed(strips, page[-1] if page else None)):
                left = self._height - _height(page)
                if part.one_page or not page or _height(chain) <= left:
                    page += chain
                elif squeezed := _squeezed(chain, left):
                    page += squeezed
                elif any(strip.shapes for strip in chain):
                    yield page
                    page = [*chain[0].headings, *_at_the_top(chain)]
        yield page

    def _chains(self, strips: Iterable[Strip]) -> Iterator[list[Strip]]:
        chain: list[Strip] = []
        for strip in strips:
            if chain and _height([*chain[0].headings, *_at_the_top(chain), strip]) > self._height:
                yield chain
                chain = []
            chain.append(strip)
            if not strip.clings:
                yield chain
                chain = []
        if chain:
            yield chain

    def _strips(self, block: Block) -> Iterator[Strip]:
        if isinstance(block, (Headline, Caption)):
            target = self._document.target(block)
            look = CAPTION_LOOK if target.series else HEADING_LOOKS[target.level]
            yield from self._text(target.text, look, target.anchor)
        elif isinstance(block, Paragraph):
            yield from self._text(
                self._document.text(block), VOICE_LOOKS[block.voice], leads=block.leads
            )
        elif isinstance(block, Contents):
            yield from self._contents(block)
        elif isinstance(block, Picture):
            drawing = block.draw()
            tallest = self._height - CAPTION_AND_NOTE
            scale = min(1, self._width / drawing.width, tallest / drawing.height)
            height = scale * drawing.height
            yield Strip(
                height, drawing.shapes, True, width=drawing.width, scale=scale, picture=id(block)
            )
        elif isinstance(block, PrintedTable):
            yield from self._table(block)

    def _text(
        self, text: str, look: Look, anchor: str = "", *, leads: bool = False
    ) -> Iterator[Strip]:
        """Small print stays together, and no other paragraph leaves one line alone."""
        room, height, ink = self._width - look.indent, look.line, look.ink or LIGHT.ink
        lines, clings = self._setter.lines(text, look.size, look.bold, room), look.bold or leads
        yield Strip(look.before, clings=True, blank=True)
        for at, line in enumerate(lines):
            middle = complex(look.indent, height / 2)
            shapes: list[Shape] = [Lettering(middle, line, look.size, "left", look.bold, ink)]
            if look.fill:
                size = complex(self._width + 4, height + 1)
                shapes.insert(0, box(-2 - 0.5j, size, 0, fill=look.fill))
            elif look.indent and not at:
                shapes.append(Lettering(middle - 11, "•", look.size, "left"))
            joined = at in (0, len(lines) - 2) or look is VOICE_LOOKS[Voice.NOTE]
            own = clings or (joined and at < len(lines) - 1)
            yield Strip(height, shapes if line else (), own, anchor="" if at else anchor)
        yield Strip(look.after, clings=clings, blank=True)

    def _contents(self, contents: Contents) -> Iterator[Strip]:
        size, height = CONTENTS_LOOKS[1].size, CONTENTS_LOOKS[1].line
        for target in self._document.listed(contents):
            left = CONTENTS_LOOKS[target.level].indent
            *firsts, last = self._setter.lines(target.text, size, False, self._width - left - 40)
            for line in firsts:
                yield Strip(height, [Lettering(left + 0.5j * height, line, size, "left")], True)
            reached = left + self._setter.width(last, size, False) + 4
            page = str(self._numbers.get(target.anchor, ""))
            shapes: list[Shape] = [
                Lettering(left + 0.5j * height, last, size, "left"),
                Stroke((reached + 9.5j, self._width - 22 + 9.5j), 0.4, LIGHT.rule),
                Lettering(self._width + 0.5j * height, page, size, "right"),
            ]
            yield Strip(height, shapes)

    def _table(self, table: PrintedTable) -> Iterator[Strip]:
        edges = [self._width * share for share in accumulate(table.shares, initial=0.0)]
        headings = [self._row(table, row, edges) for row in table.rows[: table.heading_rows]]
        yield from headings
        for row in table.rows[table.heading_rows :]:
            strip = self._row(table, row, edges)
            cells = [cell._replace(text=name, down=1) for cell, name in zip(row.cells, row.names)]
            named = row._replace(cells=[*cells, *row.cells[len(cells) :]])
            yield strip._replace(
                headings=headings,
                named=cache(partial(self._row, table, named, edges)) if cells else None,
            )

    def _row(self, table: PrintedTable, row: PrintedRow, edges: Sequence[float]) -> Strip:
        size, padding, pitch = table.size, table.padding, 1.2 * table.size
        top, deepest, column = size * table.leading / 2, 0, 0
        texts: list[Shape] = []
        fills: list[tuple[float, float, str]] = []
        rules = []
        for cell in row.cells:
            left, right = edges[column], edges[column + cell.span]
            column += cell.span
            if fills and fills[-1][1:] == (left, cell.fill):
                fills[-1] = fills[-1][0], right, cell.fill
            elif cell.fill:
                fills.append((left, right, cell.fill))
            if cell.divided:
                rules.append(left)
            if cell.text:
                lines = self._setter.lines(
                    cell.text, size, cell.bold, right - left - 2 * padding + 1
                )
                deepest = max(deepest, len(lines) - max(1, cell.down))
                x = (left + right) / 2
                if cell.align != "center":
                    x = left + padding if cell.align == "left" else right - padding
                for at, line in enumerate(lines):
                    place = complex(x, top + pitch * at)
                    texts.append(
                        Lettering(place, line, size, cell.align, cell.bold, cell.ink or LIGHT.ink)
                    )
        height = 2 * top + pitch * deepest + RULE_WIDTH * row.ruled
        shapes: list[Shape] = [
            *(
                box(left, complex(right - left, height), 0, fill=fill)
                for left, right, fill in fills
            ),
            *(Stroke((x, x + 1j * height), 0.4, LIGHT.rule) for x in rules),
            *texts,
        ]
        if row.ruled:
            rule = 1j * (height - 0.2)
            shapes.append(Stroke((rule, rule + self._width), 0.4, LIGHT.rule))
        return Strip(height, shapes, row.clings)


def _height(strips: Iterable[Strip]) -> float:
    return sum(strip.height for strip in strips)


def _collapsed(strips: Iterable[Strip], last: Strip | None) -> Iterator[Strip]:
    """Of two spaces in a row, only the larger counts."""
    for strip in strips:
        if strip.blank and last and last.blank:
            yield strip._replace(height=max(0, strip.height - last.height))
        else:
            yield strip
        last = strip


def _at_the_top(chain: list[Strip]) -> list[Strip]:
    """A page that goes on with an intersection's rows names it again."""
    if chain[0].named:
        return [chain[0].named(), *chain[1:]]
    return chain[1:] if chain[0].blank else chain


def _squeezed(chain: Sequence[Strip], room: float) -> list[Strip]:
    """The chain with its figure a little smaller, if that makes it fit."""
    figures = _height(strip for strip in chain if strip.width)
    shrink = (room - _height(chain) + figures - _SLACK) / figures if figures else 0
    if shrink < _LEAST_SHRINK:
        return []
    return [
        strip._replace(height=shrink * strip.height, scale=shrink * strip.scale)
        if strip.width
        else strip
        for strip in chain
    ]
