"""A table of peak-hour volumes with no times, given the nominal hours that a count needs."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from ...common.translation import tr
from ...common.values import to_number, to_word
from ...counts.count import Count
from ...model.headings.vocabulary import RoadUser, words_of
from ..spreadsheet.grids import Grid, GridRow, MisreadError
from .choices import ReadingChoices
from .headings.lines import heading_rows, is_number
from .headings.meaning import meaning_of
from .headings.roles import ColumnRole, role_of
from .notes import Notes
from .times.clock import read_stamp

_NOMINAL_HOURS = {"AM": 8, "MD": 12, "PM": 17}
_PERIODS = {
    "AM": r"a\.?m\.?|morning", "MD": r"md|mid|mid-?day|noon", "PM": r"p\.?m\.?|evening|afternoon",
}  # fmt: skip
_NAMED = {
    period: re.compile(rf"(?<![a-z])({words})(?![a-z])", re.IGNORECASE)
    for period, words in _PERIODS.items()
}
_PEAK = re.compile(r"\bpeak(?= h(ou)?r|$| period| vol)", re.IGNORECASE)
_STATED = {("phf",): "phf", ("peak", "hour", "factor"): "phf"}
_HEAVY_SHARES = ({"hv"}, {"hv", "percent"}, {"heavy", "percent"}, {"heavy", "vehicles", "percent"})
_SITES = (ColumnRole.SITE, ColumnRole.SITE_ID, ColumnRole.STUDY)
_FEWEST_MOVEMENTS = 3


class UntimedTables:
    """Rewrites each row as an interval of an hour, and remembers the factors that it states."""

    def __init__(self, file: str, choices: ReadingChoices) -> None:
        self._file, self._choices = file, choices
        self._stated: list[tuple[list[str], str, dict[str, float]]] = []
        self._unnamed = False

    def grids(self, grids: Sequence[Grid]) -> list[Grid]:
        """None of them, unless they are such tables."""
        timed = [replace(grid, rows=list(self._rows(grid))) for grid in grids]
        return timed if self._stated else []

    def completed(self, counts: Sequence[Count], notes: Notes) -> list[Count]:
        notes.doubt(
            "untimed",
            tr(
                "the file has no times, so its volumes were read as those of peak hours. They are "
                "kept at 08:00 (AM), 12:00 (MD) and 17:00 (PM)."
            ),
        )
        if self._unnamed:
            doubt = tr("no row, title or file name says AM, MD or PM, so PM was taken.")
            notes.doubt("period", doubt)
        return [self._with_factors(count, is_alone=len(counts) == 1) for count in counts]

    def _with_factors(self, count: Count, *, is_alone: bool) -> Count:
        by_hour = {
            _NOMINAL_HOURS[period]: figures
            for cells, period, figures in self._stated
            if is_alone or _is_row_of(count, cells)
        }
        intervals = [
            one._replace(stated=by_hour.get(one.start.hour, {})) for one in count.intervals
        ]
        return replace(count, intervals=intervals, is_untimed=True)

    def _rows(self, grid: Grid) -> Iterator[GridRow]:
        pending: list[GridRow] = []
        headings: list[GridRow] = []
        titled = _period_in([grid.name]) or _period_in([self._file])
        for row in grid.rows:
            if sum(map(is_number, row.cells)) < _FEWEST_MOVEMENTS:
                pending.append(row)
                continue
            first, last = heading_rows(pending, row.margin, self._choices)
            lines = [*pending[:first], *pending[last:]]
            titled = _period_in([cell for line in lines for cell in line.cells]) or titled
            headings = pending[first:last] or headings
            # Here a title with "peak" in it heads the counts, and no summary of them.
            yield from (
                one._replace(cells=[_PEAK.sub("of", c) for c in one.cells]) for one in lines
            )
            pending = []
            if not headings or any(read_stamp(cell) for cell in row.cells):
                continue
            if meaning_of(row.first).kind is not RoadUser.TOTAL:
                yield from self._intervals(headings, row, titled)

    def _intervals(self, headings: Sequence[GridRow], row: GridRow, titled: str) -> list[GridRow]:
        """The headings and the row for each period that the row has, with a time after them."""
        width = max(len(line.cells) for line in (*headings, row))
        periods = _column_periods(headings, width)
        lowest = [_without_period(headings[-1].text(at)) for at in range(width)]
        if sum(bool(meaning_of(cell).turn) for cell in lowest) < _FEWEST_MOVEMENTS:
            return []
        labels = [cell for cell, own in zip(row.cells, lowest) if role_of(own) not in _SITES]
        said = _period_in(labels) or titled
        self._unnamed |= not (said or any(periods))
        sites = (role_of(_heading(own)) in (*_SITES, ColumnRole.STREET) for own in lowest)
        names = [to_word(cell) for cell, is_site in zip(row.cells, sites) if is_site and cell]
        rows = []
        for period in dict.fromkeys(filter(None, periods)) or [said or "PM"]:
            own = [at for at in range(width) if periods[at] in ("", period)]
            factors = {at: name for at in own if (name := _factor(lowest[at]))}
            figures = {name: _figure(name, row, at) for at, name in factors.items() if row.text(at)}
            self._stated.append((names, period, figures))
            kept = {
                at for at in own if at not in factors and role_of(lowest[at]) is not ColumnRole.TIME
            }
            hour = _NOMINAL_HOURS[period]
            for line in (*headings, row):
                cells = [line.text(at) if at in kept else "" for at in range(width)]
                if line is row:
                    cells = [cell if _without_period(cell) else "" for cell in cells]
                    cells += ["", f"{hour:02d}:00-{hour + 1:02d}:00"]
                else:
                    cells = [*map(_heading, cells), "", "Time" * (line is headings[-1])]
                rows += [line._replace(cells=cells)] if any(cells) else []
        return rows


def _is_row_of(count: Count, names: Sequence[str]) -> bool:
    """``names`` are a row's id, its name or its streets."""
    own = to_word(count.site_id or count.name)
    return own in names or (not count.site_id and own == "".join(names))


def _period_in(cells: Sequence[str]) -> str:
    found = [period for period, named in _NAMED.items() if any(map(named.search, cells))]
    return found[0] if len(found) == 1 else ""


def _without_period(text: str) -> str:
    if period := _period_in([text]):
        rest = _NAMED[period].sub("", text).strip(" _-")
        return "" if set(words_of(rest)) <= {"peak", "hour"} else rest
    return text


def _heading(text: str) -> str:
    return "Site ID" if words_of(text) == ("id",) else _without_period(text)


def _column_periods(headings: Sequence[GridRow], width: int) -> list[str]:
    """From ``AM_NBL``, or from ``AM Peak`` over some columns. Empty for a column of all periods."""
    periods = [_period_in([headings[-1].text(at)]) for at in range(width)]
    for line in headings[:-1]:
        period = ""
        for at in range(width):
            period = _period_in([line.text(at)]) or period
            periods[at] = periods[at] or period
    return periods


def _factor(heading: str) -> str:
    words = words_of(heading)
    return _STATED.get(words, "hv" if set(words) in _HEAVY_SHARES else "")


def _figure(name: str, row: GridRow, at: int) -> float:
    number = to_number(row.text(at).rstrip("% "), thousands=False)
    low, high = (0.25, 1) if name == "phf" else (0, 100)
    if number is None or not low <= number <= high:
        message = tr(
            "{place}: {name} must be from {low} to {high}.",
            place=row.place(at),
            name=name,
            low=low,
            high=high,
        )
        raise MisreadError(message)
    return number
