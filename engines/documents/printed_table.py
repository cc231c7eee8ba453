"""A table as it is printed: texts, spans, colors and widths. Every format writes the same one."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import groupby
from typing import NamedTuple

from .drawing import text_width
from .palette import LIGHT, LOS_COLORS, ink_on
from .sheet import Column, Mark, Sheet, Value
from .sheet_html import alignment

#: Points across the page for which tables and figures are designed: Letter or A4, less margins.
PAGE_WIDTH = 504.0
CELL_PADDING = 2.5
_SIZES = (8.5, 8.0, 7.5, 7.0)
_UNBROKEN = 8  # characters, up to which a cell stays on one line
_COMFORTABLE = 22  # characters of a name, for which the print is made smaller
_BOLD = 1.14
_KEPT_WHOLE = 16  # rows, up to which a table stays on one page
_NAME_ROWS = 3  # over which a long name may run
_SENTENCE = 60  # characters: rows with more are too tall to keep together
_KEPT_ROWS = 16  # of one intersection, that stay on one page


class PrintedCell(NamedTuple):
    text: str
    align: str = "left"
    span: int = 1
    bold: bool = False
    fill: str = ""
    ink: str = ""
    divided: bool = False  #: by a rule, from the cell on its left
    down: int = 1  #: the rows that it covers; 0 where the cell above covers it


class PrintedRow(NamedTuple):
    cells: Sequence[PrintedCell]
    ruled: bool = True  #: below
    clings: bool = False  #: to the next row, on the same page
    #: The id and name that it leaves blank, to print if it starts a page.
    names: Sequence[str] = ()


class PrintedTable(NamedTuple):
    rows: Sequence[PrintedRow]
    shares: Sequence[float]  #: of the width, by column
    size: float  #: of the print, in points
    heading_rows: int = 0  #: they repeat on each page
    leading: float = 1.5  #: the height of a row of one line, over the size of the print
    padding: float = CELL_PADDING  #: on either side of a cell


def heading_cell(text: str, align: str, span: int = 1, *, divided: bool = False) -> PrintedCell:
    return PrintedCell(text, align, span, bold=True, fill=LIGHT.band, divided=divided)


def letter_cell(letter: str, span: int = 1) -> PrintedCell:
    return PrintedCell(letter, "center", span, True, LOS_COLORS[letter], ink_on(letter))


def printed_table(sheet: Sheet) -> PrintedTable:
    """Only an intersection's first row names it."""
    aligns = [alignment(sheet, at) for at in range(len(sheet.columns))]
    starts = {edge for span in sheet.spans for edge in (span[0], span[-1] + 1)}
    groups = [
        heading_cell(group, "center", len(list(run)), divided=at > 0)
        for at, (group, run) in enumerate(groupby(column.group for column in sheet.columns))
    ]
    headings = [
        heading_cell(column.heading, aligns[at], divided=at in starts)
        for at, column in enumerate(sheet.columns)
    ]
    rows = [PrintedRow(groups, ruled=False, clings=True)] if sheet.grouped else []
    rows.append(PrintedRow(headings, clings=True))
    heading_rows, run = len(rows), 0
    texts = [sheet.texts(row) for row in sheet.rows]
    whole = sum(1 + max(map(len, own)) // _SENTENCE for own in texts) <= _KEPT_WHOLE
    for number, row in enumerate(sheet.rows):
        run = run + 1 if sheet.continues(number) else 0
        names = texts[number][:2] if run else ()
        if run:
            texts[number][:2] = "", ""
        cells = [
            _cell(column, row[at], texts[number][at], aligns[at], sheet.marks.get((number, at)))
            for at, column in enumerate(sheet.columns)
        ]
        cells = [c._replace(divided=True) if at in starts else c for at, c in enumerate(cells)]
        short = max(map(len, texts[number])) < _SENTENCE
        goes_on = sheet.continues(number + 1)
        at_an_end = number == 0 or number >= len(sheet.rows) - 2  # the last clings to the notes
        clings = whole or at_an_end or (goes_on and short and run < _KEPT_ROWS)
        rows.append(PrintedRow(cells, not goes_on, clings, names))
        if 0 < run < _NAME_ROWS and all(one.clings for one in rows[-run - 1 : -1]):
            rows[-run - 1 :] = _covered(rows[-run - 1 :])
    size, shares = _fitted(sheet.columns, texts)
    return PrintedTable(rows, shares, size, heading_rows)


def _covered(rows: Sequence[PrintedRow]) -> list[PrintedRow]:
    """With the name in the first running down the others."""
    return [
        row._replace(cells=[first, name._replace(down=0 if at else len(rows)), *rest])
        for at, row in enumerate(rows)
        for first, name, *rest in [row.cells]
    ]


def _cell(column: Column, value: Value, text: str, align: str, mark: Mark | None) -> PrintedCell:
    if column.los and value in LOS_COLORS:
        return letter_cell(text)
    if mark is None:
        return PrintedCell(text, align)
    fill = LIGHT.critical if mark is Mark.IMPACT else ""
    return PrintedCell(text, align, bold=True, fill=fill, ink=LIGHT.error)


def _fitted(columns: Sequence[Column], rows: Sequence[Sequence[str]]) -> tuple[float, list[float]]:
    """The largest print at which the table is comfortable, and widths that wrap the longest."""
    least, wanted, weights = [], [], []  # widths at a size of one point
    for at, column in enumerate(columns):
        texts = {row[at] for row in rows}
        words = [w for text in texts for w in ([text] if len(text) <= _UNBROKEN else text.split())]
        longest_word = max((text_width(word[:_COMFORTABLE], 1) for word in words), default=1)
        heading = max(text_width(word, 1) for word in column.heading.split() or [""])
        above = max(text_width(word, 1) for word in column.group.split() or [""])
        sharing = sum(other.group == column.group for other in columns)
        least.append(_BOLD * max(longest_word, heading, above / sharing))
        wanted.append(max([least[-1], *(text_width(text, 1) for text in texts)]))
        mean = sum(len(row[at]) for row in rows) / max(1, len(rows))
        weights.append(max(1.0, mean / _COMFORTABLE) ** 0.7)  # sentences get more room than names
    numbers: dict[str, list[int]] = {}
    for at, column in enumerate(columns):
        if column.group and (column.los or column.decimals is not None):
            numbers.setdefault(column.heading, []).append(at)
    for alike in numbers.values():  # they are equally wide in every group
        widest = max(least[at] for at in alike)
        for at in alike:
            least[at], wanted[at] = widest, max(widest, wanted[at])
    room = PAGE_WIDTH - 2 * CELL_PADDING * len(columns)

    def widths(most: int) -> list[float]:
        limit = text_width("n" * most, 1)
        return [max(low, min(high, limit * own)) for low, high, own in zip(least, wanted, weights)]

    name = text_width("n" * _COMFORTABLE, 1)
    wanted_room = sum(max(low, min(high, name)) for low, high in zip(least, wanted))
    size = next((s for s in _SIZES if s * wanted_room <= room), _SIZES[-1])
    most = next((n for n in range(120, 0, -1) if size * sum(widths(n)) <= room), 0)
    padded = [size * width + 2 * CELL_PADDING for width in widths(most)]
    # What is left goes first to headings that would wrap.
    lacking = [
        max(0, _BOLD * text_width(column.heading, size) + 2 * CELL_PADDING - width)
        for column, width in zip(columns, padded)
    ]
    given = min(1, max(0, PAGE_WIDTH - sum(padded)) / (sum(lacking) or 1))
    padded = [width + given * more for width, more in zip(padded, lacking)]
    return size, [width / sum(padded) for width in padded]
