"""Any count file as sheets of text cells, each of which knows where it came from."""

from __future__ import annotations

import io
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import groupby, islice
from pathlib import Path
from typing import Any, NamedTuple

from ...common.errors import CapacityError
from ...common.optional_packages import require
from ...common.progress import Feedback, check_canceled
from ...common.translation import tr
from ...common.values import quoted, to_text
from .delimited import decode, read_bytes, split_rows
from .html_tables import is_markup, read_markup
from .xlsx import SheetCells, column_letters, count_cells, read_xlsx

SUFFIXES = (".csv", ".tsv", ".txt", ".xls", ".xlsx", ".xlsm", ".pdf")
MAX_FILE_BYTES = 30_000_000
MAX_CELLS = 3_000_000
MAX_COLUMNS = 2_000

_ROWS_PER_CHECK = 64
_ZIP, _COMPOUND_FILE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_GUARD = re.compile("[=']")
_GUARDED = re.compile(r"""="(.*)"|'(\d.*)""")  # how spreadsheets keep leading zeros


class GridRow(NamedTuple):
    sheet: str
    number: int
    cells: Sequence[str]
    #: For a column that is read as a row: the sheet's row number of each cell.
    sideways: Sequence[int] = ()

    def text(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""

    @property
    def first(self) -> str:
        """Its first cell that is not empty."""
        return next(filter(None, self.cells), "")

    @property
    def margin(self) -> int:
        """The number of empty cells before the first."""
        return self.cells.index(self.first)

    def place(self, column: int) -> str:
        """A cell, as a message names it."""
        if self.sideways:
            cell = f"{column_letters(self.number)}{self.sideways[column]}"
        else:
            cell = f"{column_letters(column)}{self.number}"
        if self.sheet:
            return tr("sheet {sheet}, cell {cell}", sheet=quoted(self.sheet), cell=cell)
        return tr("cell {cell}", cell=cell)


#: From all of its fields, in half the time that calling the class takes.
_new_row = partial(tuple.__new__, GridRow)


@dataclass(frozen=True)
class Grid:
    name: str  #: empty for a text file
    rows: Sequence[GridRow]  #: those that are not empty
    from_1904: bool = False  #: the workbook counts its dates from 1904
    hidden: bool = False

    def turned_at(self, top: int) -> Grid:
        """The grid with the columns below its title as rows."""
        body = self.rows[top:]
        numbers, width = [row.number for row in body], max(len(row.cells) for row in body)
        if len(body) > MAX_COLUMNS:
            return self
        columns = [
            GridRow(self.name, at, [row.text(at) for row in body], numbers) for at in range(width)
        ]
        rows = [*self.rows[:top], *(column for column in columns if any(column.cells))]
        return replace(self, rows=rows)


class MisreadError(CapacityError):
    """Part of a file is ambiguous or wrong. The message leaves naming the file to the caller."""


def count_filter() -> str:
    """For a file dialog."""
    patterns = " ".join(f"*{suffix}" for suffix in SUFFIXES)
    return f"{tr('Count files')} ({patterns});;{tr('All files')} (*)"


def load_grids(path: Path, feedback: Feedback | None = None) -> list[Grid]:
    """The sheets of a file, whose kind is told by its content: names often lie."""
    data = read_bytes(path, MAX_FILE_BYTES)
    sheets: Iterable[SheetCells]
    may_be_guarded = True
    if data.startswith(_ZIP):
        if count_cells(data, path.name) > MAX_CELLS:
            raise _too_large(path.name)
        sheets = read_xlsx(data, path.name)
    elif data.startswith(_COMPOUND_FILE):
        sheets = _read_xls(data, path.name)
    elif is_markup(text := decode(data, path.name)):
        if text.count("<") > MAX_CELLS:
            raise _too_large(path.name)
        by_sheet = groupby(read_markup(text), key=lambda row: row[0])
        sheets = (SheetCells(name, (row[1:] for row in rows)) for name, rows in by_sheet)
    else:
        if max(map(text.count, ",;\t|")) + max(map(text.count, "\r\n")) > MAX_CELLS:
            raise _too_large(path.name)
        may_be_guarded = "=" in text or "'" in text
        sheets = [SheetCells("", enumerate(split_rows(text, path.name), 1))]
    grids, cells = [], 0
    for name, lines, from_1904, hidden in sheets:
        check_canceled(feedback)
        rows: list[GridRow] = []
        width, unread = 1, iter(lines)
        while batch := list(islice(unread, _ROWS_PER_CHECK)):
            check_canceled(feedback)
            width = max(width, *[len(line) for _, line in batch])
            rows += [
                _new_row((name, number, _unguarded(line) if may_be_guarded else line, ()))
                for number, line in batch
                if any(line)
            ]
            if width > MAX_COLUMNS or cells + width * len(rows) > MAX_CELLS:
                raise _too_large(path.name)
        cells += width * len(rows)
        grids.append(Grid(name, rows, from_1904, hidden))
    return grids


def _unguarded(line: list[str]) -> list[str]:
    return list(map(_plain, line)) if _GUARD.search("".join(line)) else line


def _plain(cell: str) -> str:
    guarded = cell[:1] in "='" and _GUARDED.fullmatch(cell)
    return (guarded[1] or guarded[2] or "").strip() if guarded else cell


def _read_xls(data: bytes, name: str) -> Iterator[SheetCells]:
    xlrd = require("xlrd")

    def text(cell: Any) -> str:
        return "#N/A" if cell.ctype == xlrd.XL_CELL_ERROR else to_text(cell.value)

    try:
        book = xlrd.open_workbook(
            file_contents=data, logfile=io.StringIO(), ragged_rows=True, on_demand=True
        )
        for at in range(book.nsheets):
            sheet = book.sheet_by_index(at)
            lines = ((row + 1, [text(c) for c in sheet.row(row)]) for row in range(sheet.nrows))
            yield SheetCells(sheet.name, lines, bool(book.datemode), bool(sheet.visibility))
            book.unload_sheet(at)
    except Exception as error:  # xlrd lets any error out of a damaged file
        message = tr(
            "{file} is damaged or has a password. Open it in a spreadsheet and save it again.",
            file=name,
        )
        raise CapacityError(message) from error


def _too_large(name: str) -> CapacityError:
    message = tr(
        "{file} has more than {cells:,} cells or {columns:,} columns. Split it into smaller files.",
        file=name,
        cells=MAX_CELLS,
        columns=MAX_COLUMNS,
    )
    return CapacityError(message)
