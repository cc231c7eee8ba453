"""A worksheet on one page: movements across, and the lines of the method's source down."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import groupby

from ...common.translation import tr
from ...methods.result import Result
from ...methods.worksheet import Row, Table
from ...model.lanes import ALL_TURNS, other_hand, turns_of
from ...model.legs import APPROACHES
from ..drawing import text_width
from ..field_words import in_words
from ..palette import LIGHT, LOS_COLORS
from ..printed_table import (
    PAGE_WIDTH,
    PrintedCell,
    PrintedRow,
    PrintedTable,
    heading_cell,
    letter_cell,
)

_LABEL_SHARE = 0.34
_HEIGHT = 560.0  # points that the table may take
_LARGEST, _SMALLEST, _LEADING, _PADDING = 8.0, 6.0, 1.35, 1.0
#: By procedure, the symbols of the intermediate lines that only the full worksheet shows.
_DETAIL = {
    "signal": {
        *("PL", "PR", "sth", "vo", "gp", "gf", "gq", "gu", "EL1", "EL2", "ns", "MAH", "gs", "ge"),
        *("pc", "px", "ca", "Q1", "Q2", "Q3", "Q85", "Q90", "RQ", "Rp", "PT", "Gmin", "v/s"),
    },
    "diamond": {"tPed", "tMin", "CL", "n'", "intf", "freq", "vCy", "vCy90"},
}

_PHASE = re.compile(r"^p(?=\d+$)")

Span = tuple[int, int]  # the first column, and how many


def worksheet_grid(result: Result, *, full: bool) -> PrintedTable:
    """Every table of the worksheet on the same columns. Unless ``full``, its main lines alone."""
    movements = _movements(result)
    metric = bool(result.inputs and result.inputs.intersection.metric)
    tables = list(result.sheet())  # not ``worksheet``, which would stay in memory
    if not (result.inputs and result.inputs.procedure.key == "twsc"):  # it has its own
        tables.insert(0, _lanes_table(result))
    tables = [table for table in (tables if full else _abridged(result, tables)) if table.rows]
    count = max([len(movements), 8, *(len(table.columns) for table in tables)])
    if count % len(movements):
        count = len(movements) * (count // len(movements) + 1)
    rows = []
    for table in tables:
        spans = _under_movements(table.columns, movements, count) or _even(table.columns, count)
        order = sorted(range(len(spans)), key=spans.__getitem__)
        headings = [
            heading_cell(_PHASE.sub("φ", table.columns[at]), "center", spans[at][1]) for at in order
        ]
        title = heading_cell(table.title, "left")
        cells = _laid(title, headings, sorted(spans), count, LIGHT.band)
        rows.append(PrintedRow(cells, clings=True))
        for row in table.rows:
            texts = [*row.texts(metric), *[""] * len(spans)]
            own = [_cell(row, at, texts[at], spans[at][1]) for at in order]
            rows.append(PrintedRow(_laid(_label(row, metric), own, sorted(spans), count)))
        if table.note and full:
            rows.append(
                PrintedRow([PrintedCell(in_words(table.note), span=count + 1, ink=LIGHT.faint)])
            )
    shares = [_LABEL_SHARE, *[(1 - _LABEL_SHARE) / count] * count]
    size = _LARGEST if full else max(_SMALLEST, min(_LARGEST, _HEIGHT / len(rows) / _LEADING))
    size = max(_SMALLEST - 1, min(size, _unbroken_size(rows, PAGE_WIDTH * shares[1])))
    return PrintedTable(rows, shares, int(2 * size) / 2, leading=_LEADING, padding=_PADDING)


def _unbroken_size(rows: Sequence[PrintedRow], column: float) -> float:
    """The largest print at which no number or word is divided."""
    longest = {(max(c.text.split() or ["."], key=len), c.span) for r in rows for c in r.cells[1:]}
    return min((column * span - 2 * _PADDING) / text_width(word, 1.02) for word, span in longest)


def _movements(result: Result) -> list[tuple[str, str]]:
    """Approach and turn, as the user names them. Each approach has its left, through and right."""
    entries = result.inputs.intersection.entries if result.inputs else ()
    found = []
    for approach in sorted(entries, key=lambda entry: APPROACHES.index(entry.name)):
        used = {turn for lane in approach.lanes for turn in turns_of(lane) if turn != "U"}
        used = {other_hand(turn) for turn in used} if approach.mirrored else used
        found += [(approach.name, turn) for turn in ALL_TURNS if turn in {*"LTR", *used}]
    return found


def _lanes_table(result: Result) -> Table:
    entries = result.inputs.intersection.entries if result.inputs else ()
    entries = tuple(sorted(entries, key=lambda entry: APPROACHES.index(entry.name)))
    row = Row("", tr("Lanes, from left to right"), tuple(e.shown(e.lanes) for e in entries))
    return Table(tr("Approach"), tuple(entry.name for entry in entries), (row,))


def _abridged(result: Result, tables: Sequence[Table]) -> Iterator[Table]:
    key = result.inputs.procedure.key if result.inputs else ""
    omitted = {tr("Pedestrians"), tr("Bicycles")}
    for table in tables:
        rows = [
            row
            for row in table.rows
            if row.symbol not in _DETAIL.get(key, ())
            and any(cell not in (None, "") for cell in row.cells)
            and not (row.symbol[:1] == "f" and set(row.cells) <= {1, None})
        ]
        if table.title == tr("Departure headways"):  # the iterations come first
            yield Table(table.title, table.columns, tuple(rows[-3:]))
        elif key != "signal" or table.title not in omitted:
            yield Table(table.title, table.columns, tuple(rows))


def _under_movements(
    columns: Sequence[str], movements: Sequence[tuple[str, str]], count: int
) -> list[Span] | None:
    """Each column beneath the movements that it is about; None unless all can be so placed."""
    step = count // len(movements)
    spans: list[Span] = []
    for name, run in groupby(columns, key=lambda column: column[:2]):
        turns = [column[2:].strip() for column in run]
        own = [at for at, (approach, _) in enumerate(movements) if approach == name]
        if len(turns) > len(own) or any("".join(turns_of(text)) != text for text in turns):
            return None
        covered = [
            [at for at in own if not text or movements[at][1] in turns_of(text)] for text in turns
        ]
        placed = [(places[0], places[-1] - places[0] + 1) for places in covered if places]
        if len(placed) < len(turns) or _overlap(placed):
            placed = [(own[0] + at, span) for at, span in _even(turns, len(own))]
        spans += [(step * at, step * span) for at, span in placed]
    return None if _overlap(spans) else spans


def _overlap(spans: Sequence[Span]) -> bool:
    ordered = sorted(spans)
    return any(at + span > later for (at, span), (later, _) in zip(ordered, ordered[1:]))


def _even(columns: Sequence[str], count: int) -> list[Span]:
    step = min(3, count / max(len(columns), 1))
    edges = [round(at * step) for at in range(len(columns) + 1)]
    return [(start, end - start) for start, end in zip(edges, edges[1:])]


def _laid(
    label: PrintedCell,
    cells: Sequence[PrintedCell],
    spans: Sequence[Span],
    count: int,
    fill: str = "",
) -> list[PrintedCell]:
    """The cells in their places, with empty ones between."""
    row, reached = [label], 0
    for cell, (at, span) in zip((*cells, None), (*spans, (count, 0))):
        if at > reached:
            row.append(PrintedCell("", span=at - reached, fill=fill))
        row += [cell] if cell else []
        reached = at + span
    return row


def _label(row: Row, metric: bool) -> PrintedCell:
    symbol = row.symbol if row.symbol not in row.label and row.symbol != "LOS" else ""
    aside = ", ".join(filter(None, (symbol, row.unit.symbol(metric))))
    line = f"{row.line}. " if row.line else ""
    return PrintedCell(line + row.label + (f" ({aside})" if aside else ""))


def _cell(row: Row, at: int, text: str, span: int) -> PrintedCell:
    if text in LOS_COLORS and (row.symbol == "LOS" or row.label == tr("LOS")):
        return letter_cell(text, span)
    critical = at in row.critical
    return PrintedCell(text, "center", span, critical, LIGHT.critical if critical else "")
