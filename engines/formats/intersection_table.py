"""A table with a row for each intersection and a column for each field, as people save it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from ..common.errors import CapacityError
from ..common.translation import tr
from ..model.fields import input_field
from .spreadsheet.delimited import decode, read_bytes, split_rows
from .spreadsheet.grids import load_grids

_TITLE_LINES = 30
_SUM_LABELS = ("total", "totals", "sum", "grand total")
_WORKBOOKS = (".xlsx", ".xlsm", ".xls")

_Line = tuple[int, Sequence[str]]  # its number in the file, and its cells


class IntersectionTable(NamedTuple):
    headings: list[str]
    rows: list[list[str]]  #: each as long as the headings
    notes: list[str]  #: what was left out

    def records(self) -> list[dict[str, str]]:
        return [dict(zip(self.headings, row)) for row in self.rows]


class NoHeadingsError(CapacityError):
    """No row of a file names the input fields."""


def read_table(path: Path | str) -> IntersectionTable:
    """A CSV file, or the first sheet of a workbook that has the headings of input fields.

    Title lines may stand above the headings. A row whose cells cannot be matched to the headings
    is an error, since its values may have shifted.
    """
    path = Path(path)
    is_workbook = path.suffix.lower() in _WORKBOOKS
    sheets: list[list[_Line]]
    if is_workbook:
        sheets = [[(row.number, row.cells) for row in grid.rows] for grid in load_grids(path)]
    else:
        rows = split_rows(decode(read_bytes(path), path.name), path.name, padded=True)
        sheets = [[(number, row) for number, row in enumerate(rows, 1) if any(row)]]
    for lines in sheets:
        scores = [_fields_named(cells) for _, cells in lines[:_TITLE_LINES]]
        if any(scores):
            return _table(lines[scores.index(max(scores)) :], path.name, not is_workbook)
    message = tr(
        "{file} has no row of headings with input fields, such as EB_lanes and EBT.", file=path.name
    )
    raise NoHeadingsError(message)


def _fields_named(cells: Sequence[str]) -> int:
    """How many cells name an input field. One alone may be a title."""
    count = sum(input_field(cell) is not None for cell in cells)
    return count if count > 1 else 0


def _table(lines: Sequence[_Line], file: str, has_every_cell: bool) -> IntersectionTable:
    (_, top), *body = lines
    headings = list(top[: _used_width(top)])
    _check_headings(headings, file)
    notes = []
    while body and len(body[-1][1]) == 1 and not body[-1][1][0].isdecimal():
        place = tr("{file}, row {row}", file=file, row=body.pop()[0])
        notes.append(
            tr("{place} is a line of text under the table, and was left out.", place=place)
        )
    if body and next(filter(None, body[-1][1])).lower().strip(" :") in _SUM_LABELS:
        place = tr("{file}, row {row}", file=file, row=body.pop()[0])
        notes.append(tr("{place} is a row of totals, and was left out.", place=place))
    body = [(number, cells) for number, cells in body if cells != top]
    last_input = max(at for at, heading in enumerate(headings) if input_field(heading))
    short = [line for line in body if len(line[1]) <= last_input] if has_every_cell else []
    # Some programs leave out the empty cells at the end of every row.
    if len(short) > 1 and all(cells[-1] for _, cells in body):
        short = []
    for number, cells in body:
        # A full row that is shifted by one cell may end in an empty one.
        shifted = has_every_cell and len(cells) > len(top) and _is_odd_width(cells, body)
        if shifted or _used_width(cells) > len(headings):
            message = tr(
                "{file}, row {row}, has {cells} cells, but there are {headings} headings. Look for "
                "a comma inside a number or a name, and remove it or put the cell in quotes.",
                file=file, row=number, cells=len(cells), headings=len(headings),
            )  # fmt: skip
            raise CapacityError(message)
    if short:
        number, cells = short[0]
        message = tr(
            "{file}, row {row}, has {cells} cells, but there are {headings} headings. Give it a "
            "cell for every heading, even an empty one.",
            file=file, row=number, cells=len(cells), headings=len(headings),
        )  # fmt: skip
        raise CapacityError(message)
    width = len(headings)
    rows = [[*cells[:width], *[""] * (width - len(cells))] for _, cells in body]
    return IntersectionTable(headings, rows, notes)


def _used_width(cells: Sequence[str]) -> int:
    return max((at for at, cell in enumerate(cells, 1) if cell), default=0)


def _is_odd_width(cells: Sequence[str], body: Sequence[_Line]) -> bool:
    """Whether a row is longer than the first or the last, unlike one of a file that pads all."""
    return len(cells) > min(len(body[0][1]), len(body[-1][1]))


def _check_headings(headings: Sequence[str], file: str) -> None:
    """Columns with the same heading cannot be told apart, so one of them would be lost."""
    names = Counter(heading.lower() for heading in headings if input_field(heading))
    twice = dict.fromkeys(heading for heading in headings if names[heading.lower()] > 1)
    if twice:
        message = tr(
            "{file} has more than one column named {names}. Keep one of each, or rename the "
            "others.",
            file=file,
            names=", ".join(twice),
        )
        raise CapacityError(message)
