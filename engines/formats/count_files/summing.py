"""From the tables of a file to its counts. Trouble in a table that they do not need is a doubt."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from copy import deepcopy
from dataclasses import dataclass, field, replace
from itertools import groupby
from operator import attrgetter

from ...common.progress import Feedback, check_canceled, tracked
from ...common.translation import tr
from ...common.values import quoted
from ...counts.count import Count
from ...model.headings.vocabulary import RoadUser, words_of
from ..spreadsheet.grids import MisreadError
from .arithmetic.digests import Timed, is_digest
from .arithmetic.sites import join_titles
from .arithmetic.totals import settle_totals
from .choices import ReadingChoices
from .column_uses import check_unread, tell_classes
from .headings.alignment import align_headings
from .headings.blocks import HeadedTable
from .headings.meaning import GENERAL
from .headings.roles import ColumnRole
from .headings.siblings import complete_headings, read_odd_headings
from .notes import Notes
from .sums.classes import to_intervals
from .sums.observations import ClassSeries, Observations
from .sums.records import CountRecord, read_records
from .sums.summaries import TimedTable, without_summaries
from .sums.tally import SiteTally
from .times.clock import read_weekday
from .times.dates import WrittenDate, date_order
from .times.mending import with_mended_times
from .times.stamps import read_times
from .times.timeline import Timeline

_SUMMARY_WORDS = frozenset(
    ("summary", "summaries", "peak", "peaks", "chart", "graph", "diagram", "hourly", "hr", "daily")
)


@dataclass
class Summing:
    """The sums of one file, and what was learned on the way, even if they fail."""

    name: str
    choices: ReadingChoices
    feedback: Feedback | None = None
    notes: Notes = field(default_factory=Notes)
    series: Sequence[ClassSeries] = ()
    movements: dict[str, str] = field(default_factory=dict)  #: the names of hard and bear turns
    used: Sequence[HeadedTable] = ()
    _culprit: HeadedTable | None = None

    def counts(self, blocks: Sequence[HeadedTable]) -> list[Count]:
        tables = self._prepared(blocks)
        while True:
            before, self._culprit = deepcopy(self.notes), None
            self.used = [block for block, _ in tables]
            try:
                return self._summed(tables)
            except MisreadError as error:
                self.notes, blamed = before, self._culprit
                if blamed is None:
                    return self._without_crossings(tables, error)
                [table] = [one for one in tables if one[0] is blamed]
                tables = [one for one in tables if one is not table]
                if not self._excused(table, tables, error):
                    raise

    def _prepared(self, blocks: Sequence[HeadedTable]) -> list[Timed]:
        """The tables that have times, without those that sum up the others by the hour."""
        notes = self.notes
        if blocks:
            _share_day(blocks)
            align_headings(blocks, self.choices, notes)
            complete_headings(blocks, notes)
        for block in blocks:
            read_odd_headings(block, blocks, notes)
        tables = [
            (block, with_mended_times(block, times, notes))
            for block in blocks
            if (times := read_times(block))
        ]
        for table in tables[::-1] if len(tables) > 1 else ():
            check_canceled(self.feedback)
            if _repeats_others(table, tables):
                self._tell_digest(table[0])
                tables = [one for one in tables if one is not table]
        for block, times in tables:
            check_canceled(self.feedback)
            settle_totals(block, times, self.choices.on(block.table.grid.name), notes)
        join_titles(tables, notes)
        return tables

    def _tell_digest(self, block: HeadedTable) -> None:
        text = tr(
            "{place}: this table sums up the others, and was not added.",
            place=block.table.headings[0].place(0),
        )
        self.notes.tell(text)

    def _excused(self, table: Timed, rest: Sequence[Timed], error: MisreadError) -> bool:
        """Whether the vehicles can be read without a table that has a problem."""
        block = table[0]
        kinds = {one.title.meaning.kind for one, _ in rest if one.has_turns}
        if not any(not one.is_off_road for one, _ in rest):
            return False
        if not block.is_off_road and is_digest(table, rest, copies=True):
            self._tell_digest(block)
            return True
        kind = block.title.meaning.kind
        is_named = not _SUMMARY_WORDS.isdisjoint(words_of(block.table.grid.name))
        is_spare = (kind is RoadUser.TOTAL and {RoadUser.LIGHT, RoadUser.HEAVY} <= kinds) or (
            is_named and kind in GENERAL and _is_covered(table, rest)
        )
        if block.is_off_road or is_spare:
            self._doubt_left_out([block], error)
        return block.is_off_road or is_spare

    def _without_crossings(self, tables: Sequence[Timed], error: MisreadError) -> list[Count]:
        """Where tables conflict, try without each table of pedestrians or bicycles, then all."""
        spare = [block for block, _ in tables if block.is_off_road]
        spare += [
            table[0]
            for table in tables
            if table[0].title.meaning.kind is RoadUser.UNKNOWN
            and is_digest(table, tables, copies=True)
        ]
        before = deepcopy(self.notes)
        for blocks in [*([one] for one in spare[:3]), *[spare] * (len(spare) > 1)]:
            rest = [one for one in tables if not any(one[0] is block for block in blocks)]
            try:
                if counts := self._summed(rest):
                    self._doubt_left_out(blocks, error)
                    return counts
            except MisreadError:
                self.notes = deepcopy(before)
        raise error

    def _doubt_left_out(self, blocks: Sequence[HeadedTable], error: MisreadError) -> None:
        names = ", ".join(dict.fromkeys(quoted(block.name) for block in blocks))
        doubt = tr("The vehicles were read without {names}.", names=names)
        self.notes.doubt(f"without {names}", f"{error} {doubt}")

    @contextmanager
    def _blaming(self, block: HeadedTable) -> Iterator[None]:
        self._culprit = block
        yield
        self._culprit = None

    def _summed(self, timed: Sequence[Timed]) -> list[Count]:
        choices, notes, feedback = self.choices, self.notes, self.feedback
        tables: list[TimedTable] = []
        for block, times in timed:
            with self._blaming(block):
                rows = read_records(block, times, choices.on(block.table.grid.name), notes)
                tables.append((block, times, list(tracked(rows, len(block.table.body), feedback))))
        tables = without_summaries(tables, notes)
        hints = [self.name, *(c for one, _ in timed for row in one.table.title for c in row.cells)]
        choices = replace(choices, dates=date_order(_dates(tables), hints, choices.dates, notes))
        by_approach = not any(
            block.has_turns or any(one.meaning.turn for one in records)
            for block, _, records in tables
        )
        found = Observations(choices, notes, by_approach=by_approach)
        self.series, self.movements = found.series, found.movements
        for block, times, records in tables:
            with self._blaming(block):
                check_unread(block, records, notes)
                for own in _by_site(records):
                    check_canceled(feedback)
                    found.add(block, own, *Timeline(block, times, choices, notes).spans(own))
        counts = []
        for key, site in tracked(found.sites.items(), len(found.sites), feedback):
            if intervals := to_intervals(SiteTally(found, key, choices, notes), notes):
                streets = found.streets.get(key, {})
                counts.append(
                    Count(self.name, site.site_id, site.name, intervals, streets, site.position)
                )
            elif len(found.sites) > 1:
                title = quoted(site.name or site.site_id)
                notes.doubt(title, tr("{site} has no counts of motor vehicles.", site=title))
        tell_classes(found.series, notes)
        return counts


def _repeats_others(table: Timed, tables: Sequence[Timed]) -> bool:
    """Whether a table sums others of its site and day by the hour, or is an undated copy.

    A dated copy is kept, since it is a total to check the classes against.
    """
    block = table[0]
    others = [
        one
        for one in tables
        if one[0].title.site == block.title.site
        and (one[0].title.day == block.title.day or not (one[0].title.day and block.title.day))
    ]
    kinds = [one.title.meaning.kind for one, _ in others]
    if block.title.meaning.kind not in GENERAL and kinds.count(block.title.meaning.kind) < 2:
        return False
    is_stray = block.title.meaning.kind in GENERAL and not _is_dated(table)
    return is_digest(table, others, copies=is_stray and any(map(_is_dated, others)))


def _is_dated(table: Timed) -> bool:
    block, times = table
    stamped = any(stamp and stamp.day for stamp in times.stamps)
    return bool(block.title.day or block.having(ColumnRole.DATE) or stamped)


def _is_covered(table: Timed, others: Sequence[Timed]) -> bool:
    """Whether other tables count the same site and day, at some of the same times."""
    block, times = table
    minutes = {stamp.minute for stamp in times.stamps if stamp}
    return any(
        other.has_turns
        and not other.is_off_road
        and (other.title.site, other.title.day) == (block.title.site, block.title.day)
        and any(stamp and stamp.minute in minutes for stamp in own.stamps)
        for other, own in others
    )


def _by_site(records: Sequence[CountRecord]) -> list[list[CountRecord]]:
    sites: dict[object, list[CountRecord]] = {}
    keys = {site: site.key for site in {record.site for record in records}}
    if len(keys) == 1:
        return [list(records)]
    for record in records:
        sites.setdefault(keys[record.site], []).append(record)
    return list(sites.values())


def _share_day(blocks: Sequence[HeadedTable]) -> None:
    """The only date in a file's titles is that of the tables before it too."""
    dated = {block.title.day: block.title.day_place for block in blocks if block.title.day}
    if len(dated) == 1:
        [(day, place)] = dated.items()
        for block in blocks:
            block.title = block.title._replace(day=day, day_place=place)


def _dates(tables: Sequence[TimedTable]) -> dict[str, WrittenDate]:
    """Each date as it is written, with the first place where it is."""
    written: dict[str, WrittenDate] = {}
    for block, times, records in tables:
        for day, alike in groupby(records, attrgetter("day")):
            if (day or block.title.day) in written:
                continue
            row = next(alike).row
            if day:
                at = row.cells.index(day) if day in row.cells else times.column.at
                written[day] = WrittenDate(row.place(at), read_weekday(row.cells))
            else:
                cells = [cell for line in block.table.title for cell in line.cells if cell]
                written[block.title.day] = WrittenDate(block.title.day_place, read_weekday(cells))
    return written
