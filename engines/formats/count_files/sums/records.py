"""The rows of a table as records: a site, a time as it is written, and what the row counts."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache, partial
from itertools import repeat
from typing import NamedTuple

from ....common.translation import tr
from ....common.values import quoted, to_number, to_text, to_word
from ....counts.streets import streets_in
from ....model.headings.vocabulary import CLASSES, NOT_COUNTS, words_of
from ...spreadsheet.grids import GridRow, MisreadError
from ..choices import ReadingChoices
from ..headings.blocks import HeadedTable
from ..headings.columns import CountColumn
from ..headings.lines import is_number
from ..headings.meaning import Meaning, meaning_of
from ..headings.positions import POSITIONS, position_in
from ..headings.roles import LABELS, NOT_THE_DAY, ColumnRole
from ..headings.row_labels import row_meaning
from ..headings.titles import CountSite
from ..notes import Notes
from ..times.clock import Stamp, read_day, read_stamp
from ..times.stamps import RowTimes

_WHERE = (ColumnRole.SITE_ID, ColumnRole.SITE, ColumnRole.STUDY, ColumnRole.STREET, *POSITIONS)
_LONGEST_IN_MINUTES = 60
_SUM_OF_TWO = 1.7  # times an interval; a row this large may be a sum
_STREET = re.compile(r"(approach |from )?(street|road)([ _]?name)?", re.IGNORECASE)
_HOUR_SUM = re.compile(r"\b(peak|hour|hr)", re.IGNORECASE)


class CountRecord(NamedTuple):
    row: GridRow
    site: CountSite
    stamp: Stamp
    day: str  #: as written; empty if the row has none of its own
    minutes: int | None  #: if a column gives the length
    meaning: Meaning


#: From all of its fields, in half the time that calling the class takes.
_new_record: Callable[[tuple[object, ...]], CountRecord]
_new_record = partial(tuple.__new__, CountRecord)


def read_records(
    block: HeadedTable, times: RowTimes, choices: ReadingChoices, notes: Notes
) -> Iterator[CountRecord]:
    """The rows that count an interval. An empty label is the one above, as in a merged cell."""
    where, labels = block.having(*_WHERE), block.having(*LABELS)
    days = _days(block, times)
    lengths = [one for one in block.having(ColumnRole.DURATION) if one is not times.column]
    remarks = [one for one in block.columns if not one.meaning and one not in labels]
    keys = [*where, *labels]
    above: tuple[str, ...] = ("",) * len(keys)
    stamp, day = None, ""
    sites: dict[tuple[str, ...], CountSite] = {}
    meanings: dict[tuple[str, ...], Meaning] = {}
    seen: set[object] = set()
    streets = [one for one in remarks if not one.role and _STREET.fullmatch(one.heading)]
    street_of: dict[object, str] = {}
    streams: dict[object, int] = {}
    hourly = {
        at for one in remarks for at in _rows_with(one, set(filter(_HOUR_SUM.search, one.values)))
    }
    sums = _summary_rows(block, times, remarks)
    turns = [at for at, column in enumerate(labels) if column.role is ColumnRole.TURN]
    keyed = zip(*(column.cells for column in keys)) if keys else repeat(())
    known: dict[tuple[str, ...], tuple[CountSite, Meaning, int]] = {}  # by a row's own labels
    lines = zip(block.table.body, keyed, times.column.cells, times.stamps, days)
    for at, (row, own, time, own_stamp, own_day) in enumerate(lines):
        if time or not any(own[len(where) :]):
            stamp = own_stamp
        if at in sums:
            stamp = None
            continue
        if stamp is None:
            _refuse_broken_time(block, times, at, notes)
            continue
        if labeled := known.get(own):
            above, (site, meaning, stream) = own, labeled
        else:
            above = own if all(own) else tuple(cell or last for cell, last in zip(own, above))
            place, said = above[: len(where)], above[len(where) :]
            if place not in sites:
                sites[place] = _site(block.title.site, where, place)
            if above is not own and not all(labels[turn].cells[at] for turn in turns):
                said = tuple("" if index in turns else text for index, text in enumerate(said))
            if said not in meanings:
                meanings[said] = row_meaning(labels, said, row, choices, notes)
            site, meaning = sites[place], meanings[said]
            stream = streams.setdefault((place, said), len(streams))
            if above is own:
                known[own] = site, meaning, stream
        day = own_day or day
        written = stamp.day if stamp.day and _is_date(stamp.day) else day
        if hourly:
            key = (stream, written, stamp.minute)
            if key in seen and at in hourly:
                continue  # "7 AM hour" or "Peak 07:30", after that interval's own row
            seen.add(key)
        if streets and meaning.approach and meaning.turn and streets[0].cells[at]:
            street = streets[0].cells[at]
            first = street_of.setdefault((site, meaning.approach), street)
            if are_two_streets(first, street):
                names = quoted(first), quoted(street)
                cell = row.place(streets[0].at)
                raise MisreadError(one_direction_text(cell, meaning.approach, *names))
        minutes = _length(lengths[0].cells[at]) if lengths else None
        yield _new_record((row, site, stamp, written, minutes, meaning))


def are_two_streets(first: str, second: str) -> bool:
    """``Mill Ave`` and ``Mill Avenue`` are one."""
    if not (first and second) or first == second:
        return False
    one, other = streets_in(first), streets_in(second)
    return to_word(first) != to_word(second) and not (one and one == other)


def one_direction_text(place: str, approach: str, first: str, second: str) -> str:
    return tr(
        "{place}: {first} and {second} are both headed {approach}. Give one of them the "
        "direction in which its traffic arrives, such as a diagonal one.",
        place=place,
        first=first,
        second=second,
        approach=approach,
    )


def _rows_with(column: CountColumn, texts: set[str]) -> set[int]:
    return {at for at, cell in enumerate(column.cells) if cell in texts} if texts else set()


def _summary_rows(block: HeadedTable, times: RowTimes, remarks: Sequence[CountColumn]) -> set[int]:
    rows: set[int] = set()
    for column in remarks:
        has_days = column.role is ColumnRole.DATE and column is not times.column
        texts = {
            one for one in column.values if _is_summary(one) and not (has_days and read_day(one))
        }
        rows |= _rows_with(column, texts)
    return {at for at in rows if not _is_only_annotated(block, times, at)}


def _is_only_annotated(block: HeadedTable, times: RowTimes, at: int) -> bool:
    """Whether "Total" stands only after the counts of a row that is no larger than the next."""
    turns = [column for column, meaning in block.counts if meaning.turn]
    near = [row for row in (at - 1, at + 1) if 0 <= row < len(times.stamps) and times.stamps[row]]
    if not (turns and near and times.stamps[at]):
        return False
    own, *others = (sum(to_number(one.cells[row]) or 0 for one in turns) for row in (at, *near))
    before = block.table.body[at].cells[: turns[-1].at]
    return own < _SUM_OF_TWO * max(others) and not any(map(_is_summary, before))


def _days(block: HeadedTable, times: RowTimes) -> Sequence[str]:
    years, months = block.having(ColumnRole.YEAR), block.having(ColumnRole.MONTH)
    for column in sorted(
        block.having(ColumnRole.DATE, ColumnRole.TIME), key=lambda one: one.is_universal
    ):
        dated = sum(1 for text in column.values if read_day(text))
        if column is not times.column and 2 * dated >= len(column.values):
            sums = set(filter(_is_summary, column.values))
            return ["" if cell in sums else cell for cell in column.cells] if sums else column.cells
    for column in block.having(ColumnRole.DATE):
        if years and months and all(map(is_number, column.values)):
            parts = zip(years[0].cells, months[0].cells, column.cells)
            return ["-".join(map(_plain, one)) if any(one) else "" for one in parts]
    for column in block.columns:
        texts = [text for text in column.values if not is_number(text)]
        is_spare = not (column.role or column.meaning or NOT_THE_DAY.search(column.heading))
        if is_spare and texts and all(map(read_day, texts)):
            return column.cells
    return [""] * len(block.table.body)


def _plain(cell: str) -> str:
    """``2025`` for ``2,025`` and ``2025.0``."""
    number = to_number(cell)
    return cell if number is None else to_text(number)


@lru_cache(maxsize=4096)
def _is_date(text: str) -> bool:
    day = read_day(text) if text else None
    return day is not None and any(one and one.year > 1904 for one in day)


def _is_summary(cell: str) -> bool:
    """Whether a cell says ``Total``, ``Hourly total``, ``Total 7:00`` or the like."""
    if (cell[:1].isdecimal() and cell[-1:].isdecimal()) or not cell:
        return False
    lower = cell.lower()
    if not any(word in lower for word in ("tot", "sum", "average", "phf", "%")):
        return False
    rest = [word for word in words_of(cell) if not word.isdecimal() and word not in ("for", "hr")]
    return not meaning_of(" ".join(rest)).other


def _refuse_broken_time(block: HeadedTable, times: RowTimes, at: int, notes: Notes) -> None:
    """A row with counts and no time is a summary if it has a label, and else an error."""
    row, text = block.table.body[at], times.column.cells[at]
    if not any(is_number(column.cells[at]) for column, _ in block.counts):
        return
    place = row.place(times.column.at)
    if text.lstrip(":.(*~ ")[:1].isdecimal() and not any(
        w in NOT_COUNTS or w in CLASSES or w in ("hr", "min") for w in words_of(text)
    ):
        raise MisreadError(
            tr(
                "{place}: {value} is not a time. Write it as 07:15.",
                place=place,
                value=quoted(text),
            )
        )
    labels = " ".join(cell for cell in row.cells if not is_number(cell))
    is_sum = any(word in NOT_COUNTS or word in CLASSES for word in words_of(labels))
    is_among = any(times.stamps[at + 1 : at + 2]) and not _is_summary(text)
    if not is_sum and (not text or is_among):
        notes.doubt("untimed", tr("{place}: a row with no time was left out.", place=place))


def _length(text: str) -> int | None:
    """In minutes, from minutes, seconds or ``00:15:00``."""
    stamp, number = read_stamp(text), to_number(text.lower().rstrip("minutes ."))
    if number is None:
        return stamp.minute if stamp else None
    if number < 1:
        return round(number * 1440)
    return round(number / 60 if number > _LONGEST_IN_MINUTES else number)


def _site(titled: CountSite, columns: Sequence[CountColumn], cells: Sequence[str]) -> CountSite:
    given = {column.role: cell for column, cell in reversed(list(zip(columns, cells)))}
    streets = [
        cell for column, cell in zip(columns, cells) if column.role is ColumnRole.STREET and cell
    ]
    site_id, name = given.get(ColumnRole.SITE_ID, ""), given.get(ColumnRole.SITE, "")
    if name.isdecimal() and not site_id:
        site_id, name = name, ""
    if "," in site_id or site_id.endswith(".0"):
        site_id = _plain(site_id)
    name = name or " & ".join(streets) or given.get(ColumnRole.STUDY, "")
    site = CountSite(site_id, name) if site_id or name else titled
    return site._replace(position=position_in(given) or site.position)
