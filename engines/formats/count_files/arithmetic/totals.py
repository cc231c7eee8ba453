"""The columns and rows of a table that are worked out from its counts.

They are left out whatever they are called, and they confirm the reading or contradict it.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import combinations
from typing import Any

from ....common.optional_packages import WhenUsed
from ....common.translation import tr
from ....common.values import quoted, to_text
from ....model.headings.vocabulary import RoadUser, words_of
from ..choices import ReadingChoices
from ..headings.blocks import HeadedTable
from ..headings.columns import CountColumn
from ..headings.meaning import GENERAL, Meaning, meaning_of
from ..headings.roles import ColumnRole, role_of
from ..notes import Notes
from ..times.stamps import RowTimes
from .numbers import equal, numbers_of, running

np = WhenUsed("numpy")

_SKIPPED = Meaning(ignored=True)
_OFF_ROAD = (RoadUser.PEDESTRIANS, RoadUser.BICYCLES)
#: Fewer vehicles than this may add up by chance.
_EVIDENCE = 20
#: So many different sums overrule a heading that names a movement.
_DISTINCT_SUMS = 4
_HOUR = 60
_SIDE_ROWS = 200


def settle_totals(
    block: HeadedTable, times: RowTimes, choices: ReadingChoices, notes: Notes
) -> None:
    """Mark the columns that are sums as not to be read, and check the counts against them."""
    if sum(_is_count(one, block) for one in block.columns) > 1 and any(times.stamps):
        _Totals(block, times, choices, notes).settle()


def _is_count(column: CountColumn, block: HeadedTable) -> bool:
    meaning = column.meaning
    if not meaning or meaning.ignored or meaning.other:
        return False
    if meaning.turn or meaning.exit:
        return True
    if meaning.kind not in GENERAL:
        return not column.is_total
    return meaning.has_direction and (not block.has_turns or bool(block.title.meaning.turn))


class _Totals:
    def __init__(
        self, block: HeadedTable, times: RowTimes, choices: ReadingChoices, notes: Notes
    ) -> None:
        self._block, self._times, self._choices, self._notes = block, times, choices, notes
        self._rows = [at for at, stamp in enumerate(times.stamps) if stamp]
        self._minutes = np.array([stamp.minute for stamp in times.stamps if stamp])
        self._values = {
            one.at: numbers_of(one, self._rows) for one in block.columns if not one.role
        }
        firsts: dict[object, CountColumn] = {}
        for one in block.columns:
            if _is_count(one, block):
                firsts.setdefault((one.meaning, one.street), one)
        self._counts = list(firsts.values())

    def settle(self) -> None:
        misnamed = self._misnamed_sums()
        self._counts = [one for one in self._counts if one not in misnamed]
        counted, sums, edge = {one.at for one in self._counts}, self._sums(), self._edge()
        skipped, apart, is_closed = [], self._side_labels(edge), False
        for at, column in enumerate(self._block.columns):
            if column.at in counted or self._choices.column(column.at):
                continue
            is_beside = column.at > edge and (column.at >= apart or self._is_sparse(column))
            if column.role and not is_beside:
                continue
            is_sum = not column.role and self._is_derived(column, sums)
            # The table ends at its total, which shows that no later column is part of the count.
            is_beside |= is_closed and not (column.role or column.is_understood or is_sum)
            is_closed |= bool(is_sum) and column.at > self._counts[-1].at and self._is_total(column)
            if is_sum or is_beside:
                self._block.columns[at] = replace(
                    column, role=None, meaning=_SKIPPED, is_sum=bool(is_sum)
                )
            if is_sum and not _is_called_sum(column):
                skipped.append(column.letters)
            elif (
                is_beside and not is_sum and not role_of(column.own_heading) and column.has_numbers
            ):
                self._doubt_beside(column)
            elif not is_sum and _is_called_sum(column):
                self._contradict(column, sums)
        if skipped:
            text = tr(
                "These columns are worked out from the counts, and were not added: {columns}.",
                columns=" ".join(skipped),
            )
            self._notes.tell(self._named(text))
        self._check_rows()
        if self._block.confirmed:
            self._notes.tell(self._named(tr("The file's own totals agree with the counts read.")))

    def _named(self, text: str) -> str:
        return f"{quoted(self._block.name)}: {text}" if self._block.name else text

    def _sum(self, columns: Sequence[CountColumn]) -> Any:
        return np.nansum([self._values[one.at] for one in columns], axis=0)

    def _sums(self) -> Any:
        """A column for each way in which people add up counts."""
        keys: list[Callable[[Meaning], object]] = [
            lambda one: None,
            lambda one: one[:2],
            lambda one: one.turn,
            lambda one: (one[:2], one.turn),
            lambda one: one.kind,
            lambda one: (one[:2], one.kind),
        ]
        filters: list[Callable[[Meaning], bool]] = [
            lambda one: True,
            lambda one: one.kind not in _OFF_ROAD,
            lambda one: one.kind is not RoadUser.PEDESTRIANS,
            lambda one: one.kind not in _OFF_ROAD and one.turn != "U",
            lambda one: one.kind not in _OFF_ROAD and "red" not in one.part,
        ]
        found: set[tuple[int, ...]] = set()
        for keeps in filters:
            for key in keys:
                groups: dict[object, tuple[int, ...]] = {}
                for one in self._counts:
                    if one.meaning and keeps(one.meaning):
                        groups[key(one.meaning)] = (*groups.get(key(one.meaning), ()), one.at)
                found.update(groups.values())
                if key is keys[1]:  # a street is two approaches
                    found.update(a + b for a, b in combinations(groups.values(), 2))
        self._groups = sorted(found)
        sums = [np.nansum([self._values[at] for at in group], axis=0) for group in self._groups]
        return np.column_stack(sums)

    def _misnamed_sums(self) -> list[CountColumn]:
        """The last turn of an approach or a table, if it sums the others: ``T`` for total."""
        approaches: dict[object, list[CountColumn]] = {}
        for one in self._counts:
            if one.meaning and one.meaning.turn:
                approaches.setdefault(one.meaning[:2], []).append(one)
        found = []
        everything = [one for own in approaches.values() for one in own]
        for *parts, last in [*approaches.values(), *[everything] * (len(approaches) > 1)]:
            own = self._values[last.at]
            varied = [one for one in parts if np.nansum(self._values[one.at])]
            if len(varied) < 2 or len(set(own)) < _DISTINCT_SUMS or self._choices.column(last.at):
                continue
            shares = np.nan_to_num(self._values[varied[0].at]) / np.maximum(own, 1)
            if own.sum() >= 2 * _EVIDENCE and np.ptp(shares) and equal(own, self._sum(parts)).all():
                found.append(last)
                doubt = tr(
                    "{place}: {heading} is the sum of the columns before it, and was not added.",
                    place=last.place,
                    heading=last.quoted,
                )
                self._notes.doubt("misnamed sum", doubt)
        return found

    def _edge(self) -> int:
        """The first empty column after the counts. What lies beyond it is another table."""
        taken = {one.at for one in self._block.columns}
        first = self._counts[-1].at
        return next(at for at in range(first, max(taken) + 2) if at not in taken)

    def _is_total(self, column: CountColumn) -> bool:
        return bool(equal(self._values[column.at], self._sum(self._counts)).all())

    def _side_labels(self, edge: int) -> float:
        """Where a list of movements beside the counts starts: their headings already name them."""
        named = all(one.meaning and one.meaning.has_direction for one in self._counts)
        roles = (ColumnRole.TURN, ColumnRole.APPROACH, ColumnRole.DIRECTION, ColumnRole.LEG)
        labels = [one.at for one in self._block.having(*roles) if one.at > edge]
        has_turns = any(one.meaning and one.meaning.turn for one in self._counts)
        return min(labels) if labels and named and has_turns else math.inf

    def _is_sparse(self, column: CountColumn) -> bool:
        filled = sum(bool(column.cells[at]) for at in self._rows)
        is_key = column.role and column.cells[self._rows[0]] and not self._has_side_table()
        return filled < len(self._rows) and not is_key

    def _has_side_table(self) -> bool:
        edge = self._edge()
        return any(one.at > edge and one.meaning for one in self._block.columns)

    def _is_derived(self, column: CountColumn, sums: Any) -> bool:
        own = self._values[column.at]
        known = ~np.isnan(own)
        if not own[known].any():
            return False
        is_called_sum, is_twin = _is_called_sum(column), _is_count(column, self._block)
        is_inside = self._counts[0].at < column.at < self._counts[-1].at
        if not is_twin and (own[known] % 1 != 0).mean() > 0.5:
            return True  # shares and factors
        is_slight = own[known].sum() < _EVIDENCE or len(own) < _DISTINCT_SUMS
        if is_slight and not is_called_sum and column.at < self._edge():
            several = sums[:, [len(group) > 1 for group in self._groups]]
            fits = equal(several, own[:, None]).all(axis=0).any()
            return bool(fits) and len(own) >= _DISTINCT_SUMS
        if equal(sums[known], own[known, None]).all(axis=0).any():
            self._block.confirmed |= bool(known.all()) and not is_twin
            return True
        for series in self._over_time(sums):
            # The first or last rows of a rolling sum are often left at zero.
            filled = known & (own != 0)
            if equal(series[filled], own[filled, None]).all(axis=0).any():
                return True
        if not is_inside and known.all() and len(own) > 3 and (np.diff(own) == 1).all():
            return True  # the rows are numbered
        return column.at > self._edge() and _are_run_sums(own[known], sums)

    def _over_time(self, sums: Any) -> Iterator[Any]:
        """Flow rates, running totals, and the hours that end or start at each row."""
        steps = np.diff(self._minutes)
        step = int(steps[steps > 0].min()) if (steps > 0).any() else _HOUR
        per_hour, rows, before = max(1, _HOUR // step), np.arange(len(sums)), running(sums)
        yield sums * per_hour
        yield before[1:]
        for first in (1 - per_hour, 0, -per_hour):
            yield (
                before[np.clip(rows + first + per_hour, 0, len(sums))]
                - before[np.clip(rows + first, 0, len(sums))]
            )
        # The same within each run of times that has no gap.
        starts = np.flatnonzero(np.concatenate([[True], steps != step]))
        run = np.searchsorted(starts, rows, side="right") - 1
        low, high = starts[run], np.append(starts[1:], len(sums))[run]
        yield before[rows + 1] - before[low]
        yield before[rows + 1] - before[np.maximum(rows + 1 - per_hour, low)]
        yield before[np.minimum(rows + per_hour, high)] - before[rows]

    def _doubt_beside(self, column: CountColumn) -> None:
        at = next(at for at, cell in enumerate(column.cells) if cell)
        doubt = tr(
            "{place}: the figures beside the table were left out.",
            place=self._block.table.body[at].place(column.at),
        )
        self._notes.doubt(f"beside {self._block.name}", doubt)

    def _contradict(self, column: CountColumn, sums: Any) -> None:
        """Name the first cell of a total that differs from the sum that it comes nearest to."""
        own = self._values[column.at]
        known = ~np.isnan(own)
        if not known.all() or not own.any() or (column.meaning and column.meaning.ignored):
            return
        nearest = sums[:, np.abs(sums - own[:, None]).sum(axis=0).argmin()]
        at = int(np.argmin(equal(nearest, own)))
        self._disagree(self._rows[at], column, own[at], nearest[at])

    def _disagree(self, row: int, column: CountColumn, printed: float, summed: float) -> None:
        doubt = tr(
            "{place}: the total is {value}, but the counts that were read add up to {sum}.",
            place=self._block.table.body[row].place(column.at),
            value=to_text(float(printed)),
            sum=to_text(float(summed)),
        )
        self._notes.doubt(f"total {self._block.name}", doubt)
        if not self._block.is_off_road:
            self._notes.contradiction = self._notes.contradiction or doubt

    def _check_rows(self) -> None:
        """Rows of totals, each against the run of intervals above it that fits best."""
        body, stamps = self._block.table.body, self._times.stamps
        totals = [
            at
            for at, row in enumerate(body)
            if not stamps[at] and meaning_of(row.first).kind is RoadUser.TOTAL
        ][:_SIDE_ROWS]
        if not totals:
            return
        printed = np.column_stack([numbers_of(one, totals) for one in self._counts])
        before = running(np.nan_to_num([self._values[one.at] for one in self._counts]).T)
        for row, own in zip(totals, printed):
            above = int(np.searchsorted(self._rows, row))
            if not above or np.isnan(own).any() or not own.any():
                continue
            runs = before[above] - before[:above]
            best = runs[(equal(runs, own) & (own > 0)).sum(axis=1).argmax()]
            agrees = equal(best, own)
            if agrees.all():
                self._block.confirmed = True
            elif agrees[own > 0].mean() > 2 / 3:
                at = int(np.argmin(agrees))
                self._disagree(row, self._counts[at], own[at], best[at])


def _is_called_sum(column: CountColumn) -> bool:
    return column.is_total or words_of(column.own_heading) in (("sum",), ("all",))


def _are_run_sums(values: Any, sums: Any) -> bool:
    """Whether each figure is the sum of some consecutive rows of one series, as a day's is."""
    if len(values) > _SIDE_ROWS:
        return False
    return any(
        all(np.isin(before + value, before).any() for value in values) for before in running(sums).T
    )
