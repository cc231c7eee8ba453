"""Which column of a table has its times, and the time of each row."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import NamedTuple

from ....common.values import to_number, to_word
from ..headings.blocks import HeadedTable
from ..headings.columns import CountColumn
from ..headings.lines import is_number
from ..headings.roles import ColumnRole
from .clock import Stamp, is_day_fraction, numeric_stamps, read_stamp

_LONGEST_IN_MINUTES = 60
_MINUTES_ONLY = re.compile(r":([0-5]\d)")
_NOON = 12 * 60
_HALVES = {"am": "am", "pm": "pm", **dict.fromkeys(("md", "mid", "midday", "noon"), "midday")}


class RowTimes(NamedTuple):
    """The column that stamps the rows, and its stamps by row."""

    column: CountColumn
    stamps: Sequence[Stamp | None]
    at_end: bool


def read_times(block: HeadedTable) -> RowTimes | None:
    """Of several columns of times, the one that tells most intervals apart."""
    found = []
    for column in block.having(
        ColumnRole.TIME, ColumnRole.HOUR, ColumnRole.END, ColumnRole.DATE, ColumnRole.DURATION
    ):
        stamps = _stamps(column, block)
        distinct = len({stamp.minute for stamp in stamps if stamp})
        if distinct > (column.role in (ColumnRole.DATE, ColumnRole.DURATION)):
            found.append((distinct, RowTimes(column, stamps, column.role is ColumnRole.END)))
    if not found:
        return None
    clocks = [one for one in found if one[0] > 1 and not one[1].column.has_numbers]
    found = clocks or found
    found = [one for one in found if not one[1].column.is_universal] or found
    most = max(distinct for distinct, _ in found)
    first, *others = (
        times for distinct, times in found if distinct >= most - 1 and 2 * distinct > most
    )
    if first.at_end and others and not others[0].at_end:
        first, others = others[0], [first]
    for other in others:
        pairs = [(a.minute, b.minute) for a, b in zip(first.stamps, other.stamps) if a and b]
        if pairs and all(0 < (b - a) % 1440 <= _LONGEST_IN_MINUTES for a, b in pairs[:2]):
            ranges = [
                (a and b and a._replace(end=b.minute)) or a
                for a, b in zip(first.stamps, other.stamps)
            ]
            return RowTimes(first.column, ranges, False)
    return first


def _stamps(column: CountColumn, block: HeadedTable) -> list[Stamp | None]:
    known = {text: stamp for text in column.values if (stamp := read_stamp(text))}
    if 2 * len(known) < sum(map(is_number, column.values)):
        known.update(numeric_stamps(column.values))
    else:  # a few cells of a column of clock times may have become fractions of a day
        known.update(numeric_stamps(set(filter(is_day_fraction, column.values))))
    stamps = list(map(known.get, column.cells))
    minutes = block.having(ColumnRole.MINUTE)
    if minutes and column.role is ColumnRole.HOUR:
        hours = map(known.get, _filled_down(column.cells))
        return [_past(hour, past) for hour, past in zip(hours, minutes[0].cells)]
    has_bare_minutes = any(map(_MINUTES_ONLY.fullmatch, column.values))
    for at, cell in enumerate(column.cells if has_bare_minutes else ()):
        if at and (past := _MINUTES_ONLY.fullmatch(cell)):
            stamps[at] = _past(stamps[at - 1], past[1])
    halves = (one for one in block.columns if one.values and all(map(_half, one.values)))
    on_dial = all(not one.twelve_hour and 60 <= one.minute < 13 * 60 for one in known.values())
    if on_dial and (half := next(halves, None)):
        said = map(_half, _filled_down(half.cells))
        return [stamp and _in_half(stamp, text) for stamp, text in zip(stamps, said)]
    return stamps


def _filled_down(cells: Sequence[str]) -> Iterator[str]:
    return accumulate(cells, lambda above, own: own or above)


def _past(hour: Stamp | None, minutes: str) -> Stamp | None:
    """That many minutes past the hour of a stamp."""
    past = to_number(minutes)
    if hour is None or past is None or not 0 <= past <= 60:
        return None
    return hour._replace(minute=hour.minute // 60 * 60 + int(past))


def _half(cell: str) -> str:
    return _HALVES.get(to_word(cell), "")


def _in_half(stamp: Stamp, half: str) -> Stamp:
    """A time on a 12-hour clock, whose AM or PM is in a column of its own."""
    minute = stamp.minute % _NOON
    later = half == "pm" or (half == "midday" and minute < _NOON / 2)
    return stamp._replace(minute=minute + _NOON * later, end=None, twelve_hour=True)
