"""What a line of a sheet is: counts, a heading or a title."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import lru_cache

from ....model.headings.vocabulary import is_summary
from ...spreadsheet.grids import GridRow
from ..choices import ReadingChoices
from ..times.clock import CACHED_CELLS, is_day_fraction, read_day, read_stamp
from .meaning import is_bank, meaning_of
from .roles import LABELS, WHEN, ColumnRole, role_of

_NUMBER = re.compile(r"[-+]?[\d.,]*\d[\d.,]*(%|E[-+]\d\d)?")
_MOST_HEADING_ROWS = 5


@lru_cache(maxsize=CACHED_CELLS)
def is_number(cell: str) -> bool:
    return cell.isdecimal() or bool(len(cell) < 30 and _NUMBER.fullmatch(cell))


def has_counts(row: GridRow) -> bool:
    """Whether a row has numbers, and is not a title line such as ``Site, 12``."""
    last = row.cells[-1]
    if row.cells[0][:1].isdecimal() and (last.isdecimal() or is_number(last)):
        return True
    numbers = 0
    for cell in row.cells:
        numbers += is_number(cell)
        if numbers > 2:
            return True
    first = row.first
    if first[:1].isalpha() and (role_of(first) or first.endswith(":")) and not read_stamp(first):
        return False
    return numbers > 0 or starts_with_time(row)


def worded_rows(rows: Sequence[GridRow]) -> list[int]:
    """The indexes of the rows that do not end in a number, which are few in a long count."""
    return [
        at
        for at, row in enumerate(rows)
        if not (row.cells[-1].isdecimal() or is_number(row.cells[-1]))
    ]


def is_unread(row: GridRow) -> bool:
    """Whether a line under the headings may be an interval whose time is spoilt."""
    return has_counts(row) and not role_of(row.first) and not is_number(row.first)


def starts_with_time(row: GridRow) -> bool:
    stamp = read_stamp(row.first)
    return stamp is not None and len(row.cells) > 1 and (not stamp.day or bool(read_day(stamp.day)))


def is_title(row: GridRow, choices: ReadingChoices) -> bool:
    """Whether a line among the counts starts a block: a class, a direction, a site or a date."""
    filled = [choices.label(cell) for cell in row.cells if cell]
    meaning = meaning_of(" ".join(filled))
    key = role_of(filled[0].partition(":")[0])
    if key in (ColumnRole.DATE, ColumnRole.SITE, ColumnRole.SITE_ID, ColumnRole.STUDY):
        return True
    if len(filled) == 1 and (is_summary(filled[0]) or is_bank(filled[0])):
        return True
    if len(filled) == 1 and read_day(filled[0]) and not read_stamp(filled[0]):
        return True
    return meaning.describes and not (
        meaning.other or meaning.ignored or any(map(is_number, filled))
    )


def heading_rows(lines: Sequence[GridRow], margin: int, choices: ReadingChoices) -> tuple[int, int]:
    """The span of the headings among the last lines; an empty one if there are none."""
    near = range(max(0, len(lines) - 2 * _MOST_HEADING_ROWS), len(lines))
    marked = [at for at in near if is_heading(lines[at], choices)]
    if not marked:
        return 0, 0
    first, last = marked[-1], marked[-1] + 1
    while first > max(0, last - _MOST_HEADING_ROWS):
        # Some vendors print the number of lanes between the directions and the turns.
        lanes = [cell for cell in lines[first - 1].cells[margin + 1 :] if cell]
        is_lanes = first - 2 in marked and bool(lanes) and all(map(is_number, lanes))
        if not (is_lanes or _is_upper(lines[first - 1], margin, choices)):
            break
        first -= 1
    while last < len(lines) and _is_lower(lines[last]):
        last += 1
    return first, last


def starts_with_caption(headings: Sequence[GridRow]) -> bool:
    """Whether the top row is a class for the whole table, wherever it stands in that row."""
    top, *lower = headings
    label, at = meaning_of(top.first), top.margin
    if not lower or sum(map(bool, top.cells)) > 1 or not label.is_class or label.has_direction:
        return False
    before, after = (
        {one[:2] for row in lower for one in map(meaning_of, row.cells[part]) if one.has_direction}
        for part in (slice(at), slice(at, None))
    )
    over_turns = any(meaning_of(cell).turn for row in lower for cell in row.cells[at:])
    return over_turns and bool(after) and before.isdisjoint(after)


def is_heading(row: GridRow, choices: ReadingChoices) -> bool:
    if sum(map(is_number, row.cells)) > 1 or any(read_stamp(c) for c in row.cells if ":" in c):
        return False
    cells = [choices.column(at) or choices.label(c) for at, c in enumerate(row.cells) if c]
    if choices.corrections and sum(map(bool, row.cells)) < 3 and not role_of(row.first):
        cells = [choices.label(cell) for cell in row.cells if cell]
    meanings, roles = [meaning_of(cell) for cell in cells], [role_of(cell) for cell in cells]
    movements = sum(bool(one.turn or one.has_direction) for one in meanings)
    timed = any(role in WHEN for role in roles)
    labeled = any(role in LABELS for role in roles) and any(one.kind for one in meanings)
    classes = sum(one.is_class for one in meanings)
    return movements >= 2 or classes >= 4 or (timed and (movements > 0 or labeled or classes > 1))


def _is_upper(row: GridRow, margin: int, choices: ReadingChoices) -> bool:
    """Whether a line above the headings belongs to them: directions, streets or classes."""
    filled = [cell for cell in row.cells if cell]
    if is_heading(row, choices):
        return True
    if filled[0].endswith(":") or any(is_number(c) or read_stamp(c) for c in filled[:2]):
        return False
    key = role_of(filled[0]) if row.text(margin) or len(filled) == 2 else None
    if key not in (None, *LABELS, ColumnRole.TIME, ColumnRole.END):
        return False
    beyond = [meaning_of(choices.label(cell)) for cell in row.cells[margin + 1 :] if cell]
    return len(beyond) > 1 or any(one.describes and not one.other for one in beyond)


def _is_lower(row: GridRow) -> bool:
    """Whether a line under the headings belongs to them, as one that heads the times does."""
    filled = [cell for cell in row.cells if cell]
    if any(map(is_number, filled)) or any(read_stamp(cell) or read_day(cell) for cell in filled):
        return False
    return role_of(filled[0]) in (ColumnRole.TIME, ColumnRole.END) or len(filled) > 2


def without_peak_times(rows: Sequence[GridRow], choices: ReadingChoices) -> list[GridRow]:
    """Without the hour that a summary has in the corner of its headings: 7:15, to, 8:15."""
    kept, ends = list(rows), set[int]()
    for at in worded_rows(rows[:-1]):
        row, below = rows[at : at + 2]
        if at not in ends and _is_time_beside_words(row) and is_heading(below, choices):
            kept[at] = row._replace(cells=[""] * (row.margin + 1) + [*row.cells[row.margin + 1 :]])
            ends.discard(at + 1)
            if below.first.lower() == "to":
                ends.add(at + 2)
    return [row for at, row in enumerate(kept) if at not in ends] if ends else kept


def _is_time_beside_words(row: GridRow) -> bool:
    rest = row.cells[row.margin + 1 :]
    if any(map(is_number, reversed(rest))) or len(set(rest) - {""}) < 2:
        return False
    return is_day_fraction(row.first) or read_stamp(row.first) is not None
