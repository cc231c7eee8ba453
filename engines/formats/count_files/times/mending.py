"""Times that were typed over or rubbed out, put back from the rows around them."""

from __future__ import annotations

from functools import cached_property

from ....common.translation import tr
from ....common.values import quoted, to_number
from ....counts.count import clock_text
from ..headings.blocks import HeadedTable
from ..headings.meaning import meaning_of
from ..headings.roles import LABELS
from ..notes import Notes
from .clock import Stamp
from .stamps import RowTimes

_LONGEST_STEP = 60  # minutes
_NEAR = 3  # rows
#: A row with more than this many times its neighbors' vehicles may be a sum.
_MOST_ALIKE = 1.6


def with_mended_times(block: HeadedTable, times: RowTimes, notes: Notes) -> RowTimes:
    """A row that is like its neighbors gets the time that they leave for it."""
    rows = _Rows(block, times)
    for at in rows.suspects():
        if mended := rows.mended(at):
            rows.stamps[at] = mended
            doubt = tr(
                "{place}: {value} is not a time, and was read as {time}, which follows the rows "
                "above it.",
                place=block.table.body[at].place(times.column.at),
                value=quoted(times.column.cells[at]),
                time=clock_text(mended.minute),
            )
            notes.doubt(doubt, doubt)
    return times._replace(stamps=rows.stamps)


class _Rows:
    def __init__(self, block: HeadedTable, times: RowTimes) -> None:
        self.stamps, self._cells, self._block = list(times.stamps), times.column.cells, block
        first = min((column.at for column, _ in block.counts), default=0)
        #: Its rows may share a time. A label after the counts belongs to a table beside them.
        self._is_long = any(one.at < first for one in block.having(*LABELS))
        self._read = times.stamps

    @cached_property
    def _minutes(self) -> set[int]:
        return {one.minute for one in self._read if one}

    def suspects(self) -> list[int]:
        """The rows after the first that have no time, or a bare number for one."""
        if all(self.stamps) and (self._is_long or not any(map(str.isdecimal, self._cells))):
            return []
        lines = enumerate(zip(self.stamps, self._cells))
        return [at for at, (own, cell) in lines if (not own or cell.isdecimal()) and at]

    def mended(self, at: int) -> Stamp | None:
        own, is_number = self.stamps[at], self._cells[at].isdecimal()
        if not own:
            return self._in_gap(at) or (self._next_of_run(at) if is_number else None)
        # Among times such as 0715, a number that was typed by mistake looks like one.
        gap = self._in_gap(at) if is_number else None
        return (
            gap
            if gap
            and gap.minute not in self._minutes
            and abs(gap.minute - own.minute) > _LONGEST_STEP
            else None
        )

    def _in_gap(self, at: int) -> Stamp | None:
        """The one time that the rows on both sides leave out."""
        if self._is_long or at + 1 == len(self.stamps):
            return None
        above, own, below = self.stamps[at - 1 : at + 2]
        if not (above and below) or (own and above.minute <= own.minute <= below.minute):
            return None
        near = [one.minute for one in self.stamps[max(0, at - _NEAR) : at + _NEAR + 1] if one]
        step = min((b - a for a, b in zip(near, near[1:]) if b > a), default=0)
        if not 0 < step <= _LONGEST_STEP or below.minute - above.minute != 2 * step:
            return None
        is_alike = 0 < self._size(at) <= _MOST_ALIKE * max(self._size(at - 1), self._size(at + 1))
        return _later(above, step) if is_alike and not meaning_of(self._cells[at]).kind else None

    def _next_of_run(self, at: int) -> Stamp | None:
        near = range(max(0, at - _NEAR), at)
        earlier = [(row, one) for row in near if (one := self.stamps[row])][-2:]
        if len(earlier) < 2:
            return None
        (_, first), (row, last) = earlier
        step = last.minute - first.minute
        following = next(filter(None, self.stamps[at + 1 : at + _NEAR + 1]), None)
        fits = following is None or following.minute >= last.minute + 2 * step
        is_alike = self._size(row) / 2 <= self._size(at) <= _MOST_ALIKE * self._size(row)
        return _later(last, step) if 0 < step <= _LONGEST_STEP and fits and is_alike else None

    def _size(self, at: int) -> float:
        return sum(to_number(column.cells[at]) or 0 for column, _ in self._block.counts)


def _later(stamp: Stamp, minutes: int) -> Stamp:
    end = None if stamp.end is None else stamp.end + minutes
    return stamp._replace(minute=stamp.minute + minutes, end=end)
