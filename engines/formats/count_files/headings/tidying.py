"""Putting right the lines around a table that would be taken for counts."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

from ....common.values import to_word
from ...spreadsheet.grids import Grid, GridRow
from ..choices import ReadingChoices
from ..times.clock import is_day_fraction, read_day, read_stamp
from .lines import is_heading, is_number, worded_rows
from .roles import ColumnRole, role_of

_BANK_KEY = re.compile(r"bank(?:no|num|number|id)?")
_DATE_KEY = re.compile(r"date|fecha|month", re.IGNORECASE)
_DATE_PARTS = (ColumnRole.YEAR, ColumnRole.MONTH, ColumnRole.DATE)
_HEADING_ROWS, _TITLE_ROWS = 6, 20


def tidied(grid: Grid, choices: ReadingChoices) -> Grid:
    """With a date or a bank's number in one cell, and no stray number among the headings."""
    rows = [
        row if (row.cells[0] or row.first)[:1].isdecimal() else _with_bank(_with_date(row))
        for row in grid.rows
    ]
    for at in range(1, min(len(rows), _TITLE_ROWS)):
        rows[at - 1 : at + 1] = _with_date_below(rows[at - 1], rows[at])
    for at in worded_rows(rows[:-1]):
        if _is_interval(rows[at + 1]) and not _is_interval(rows[at]):
            above = slice(max(0, at + 1 - _HEADING_ROWS), at + 1)
            rows[above] = _without_strays(rows[above], choices)
    return replace(grid, rows=[row for row in rows if any(row.cells)])


def _with_bank(row: GridRow) -> GridRow:
    if row.first[:1] not in ("b", "B") or not _BANK_KEY.fullmatch(to_word(row.first)):
        return row
    _, *rest = filter(None, row.cells)
    return (
        row._replace(cells=[f"Bank {rest[0]}"]) if len(rest) == 1 and rest[0].isdecimal() else row
    )


def _with_date(row: GridRow) -> GridRow:
    """From ``Date, 3, 18, 25``, or from ``Month, 3, Day, 18, Year, 2025``."""
    if not _DATE_KEY.search("".join(row.cells)):
        return row
    filled = [(at, cell) for at, cell in enumerate(row.cells) if to_word(cell)]
    keyed = {role_of(key): value for (_, key), value in zip(filled, filled[1:])}
    parts = [keyed.get(role) for role in _DATE_PARTS]
    if len(found := [part for part in parts if part]) == len(parts):
        year, month, day = (text for _, text in found)
        spans = [(found, f"{'20' * (len(year) == 2)}{year}-{month}-{day}")]
    else:
        triples = [filled[at : at + 3] for at in range(1, len(filled) - 2)]
        spans = [
            (triple, "/".join(text.strip(",./-") for _, text in triple))
            for (_, key), triple in zip(filled, triples)
            if role_of(key) is ColumnRole.DATE and not any(read_day(text) for _, text in triple)
        ]
    cells = list(row.cells)
    for span, text in spans:
        if read_day(text):
            for at, _ in span:
                cells[at] = ""
            cells[span[-1 if span is found else 0][0]] = text
    return row._replace(cells=cells)


def _with_date_below(keys: GridRow, values: GridRow) -> list[GridRow]:
    """From ``Month, Day, Year`` over ``3, 18, 25``, with nothing else on those lines."""
    if not sum(map(bool, keys.cells)) == sum(map(bool, values.cells)) == len(_DATE_PARTS):
        return [keys, values]
    parts = {role_of(key): values.text(at) for at, key in enumerate(keys.cells) if key}
    year, month, day = (parts.get(role, "") for role in _DATE_PARTS)
    text = f"{'20' * (len(year) == 2)}{year}-{month}-{day}"
    dated = [keys._replace(cells=["Date:"]), values._replace(cells=["Date:", text])]
    return dated if year and month and day and read_day(text) else [keys, values]


def _is_interval(row: GridRow) -> bool:
    start = [cell for cell in row.cells[: row.margin + 3] if cell]
    if not any(is_day_fraction(cell) or (":" in cell and read_stamp(cell)) for cell in start):
        return False
    return sum(map(is_number, row.cells[: row.margin + 8])) > 2


def _without_strays(above: Sequence[GridRow], choices: ReadingChoices) -> list[GridRow]:
    """The lines above a table's first interval, without a lone number in any of its headings."""
    rows = list(above)
    for at in reversed(range(len(rows))):
        cells = rows[at].cells
        numbers = [column for column, cell in enumerate(cells) if is_number(cell)]
        if len(numbers) > 1 or any(read_stamp(cell) for cell in cells if ":" in cell):
            break
        if numbers and not any(role_of(cell) for cell in cells[: numbers[0]][-1:]):
            bare = rows[at]._replace(cells=["" if is_number(cell) else cell for cell in cells])
            under = any(is_heading(row, choices) for row in (*rows[max(0, at - 2) : at], bare))
            is_corner = numbers == [rows[at].margin] and sum(map(bool, cells)) > 2
            if (under or is_corner) and not (read_day(cells[numbers[0]]) or _is_sum(bare)):
                rows[at] = bare
    return rows


def _is_sum(row: GridRow) -> bool:
    return "total" in row.first.lower()
