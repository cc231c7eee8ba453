"""One site's observations as a table of intervals for each class, with nothing in it twice."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import date
from typing import Any

from ....common.translation import tr
from ....common.values import to_text
from ....counts.count import MINUTES_PER_DAY
from ....model.headings.vocabulary import RoadUser
from ...spreadsheet.grids import MAX_CELLS, MisreadError
from ..choices import CorrectableError, ReadingChoices, ask
from ..headings.meaning import GENERAL
from ..notes import Notes
from .observations import NO_DATA, Observations
from .skews import with_ranked_turns

#: Between two counts as high as this, an empty cell is no data: zero would be a freak.
BUSY = 20
MAX_CLASSES = 50

_CELL = ["start", "series", "slot", "part"]


class SiteTally:
    def __init__(
        self, found: Observations, site: object, choices: ReadingChoices, notes: Notes
    ) -> None:
        self.series, self._found, self._choices, self._notes = found.series, found, choices, notes
        self._frame = self._joined(with_ranked_turns(found.frame(site), found.movements, notes))
        self._frame = self._finest(self._frame)
        written, cells = _written(self._frame)
        if cells.index.has_duplicates:
            self._frame = self._once(self._frame, written)
            written, cells = _written(self._frame)
        #: Whether every movement is there even when nothing passed, as it is in a wide table.
        self.lists_all_movements = bool((written["value"] == 0).any())
        #: By start, the length of each interval.
        self.minutes = written.groupby("start")["minutes"].first()
        #: By the number of a series: a row for each start and a column for each slot.
        self.tables: dict[int, Any] = {}
        if len(written):
            self._check_size(written, cells.index.levshape)
            table = self._filled(cells.unstack(_CELL[1:]).sort_index())
            unknown = table == NO_DATA  # kept out of the sum, where pandas makes NaN of it
            sums, gaps = (
                one.T.groupby(level=["series", "slot"]).sum().T
                for one in (table.mask(unknown, 0), unknown)
            )
            table = sums.mask(gaps > 0, NO_DATA)
            self.tables = {int(at): table[at] for at in table.columns.unique("series")}

    def place(self, series: int, start: int, slot: str) -> str:
        """The cell of an observation, or else the nearest of its series."""
        own = self._frame[self._frame["series"] == series]
        distance = (own["start"] - start).abs() + (own["slot"] != slot) / 2
        return self._found.place(own.loc[distance.idxmin()])

    def _check_size(self, written: Any, distinct: Sequence[int]) -> None:
        """Each class is compared with the others, and has a cell for each lane and interval."""
        starts, classes, slots, parts = distinct
        cells = starts * classes * slots * parts  # at most
        if cells > 2 * MAX_CELLS:
            cells = starts * len(written.drop_duplicates(_CELL[1:]))
        if classes > MAX_CLASSES or cells > 2 * MAX_CELLS:
            message = tr(
                "{place}: this site has more than {classes} classes, or too many lanes and "
                "intervals. Split the file, or leave out the column that names them.",
                place=self._found.place(written.iloc[0]),
                classes=MAX_CLASSES,
            )
            raise MisreadError(message)

    def _joined(self, frame: Any) -> Any:
        """Sheets of no class that cover different times, such as AM and PM, are one series."""
        loose = [
            at
            for at in frame["series"].unique()
            if self.series[at].kind in (RoadUser.UNKNOWN, RoadUser.VEHICLES)
        ]
        own = frame["series"].isin(loose)
        if len(loose) > 1 and frame[own].groupby(["start", "slot"])["series"].nunique().max() == 1:
            starts = frame[own].groupby("start")["series"].nunique()
            if starts.max() == 1 or len(loose) == frame["series"].nunique():
                frame.loc[own, "series"] = loose[0]
        return frame

    def _finest(self, frame: Any) -> Any:
        """Without the hourly sums that are printed beside shorter intervals."""
        if _is_even(frame):
            return frame
        frame = frame[frame["minutes"] <= 60] if frame["minutes"].min() <= 60 else frame
        kept: list[tuple[int, int]] = []
        covered: set[int] = set()
        spans = frame.loc[frame["value"].notna(), ["minutes", "start"]].drop_duplicates()
        for minutes, start in sorted(spans.itertuples(index=False)):
            span = range(start, start + minutes)
            if covered.isdisjoint(span) and minutes <= 60:
                kept.append((minutes, start))
                covered.update(span)
            elif not kept or minutes == kept[0][0]:
                at = frame[(frame["start"] == start) & (frame["minutes"] == minutes)].iloc[0]
                message = tr(
                    "{place}: this interval overlaps another, or is longer than an hour. Use the "
                    "counts by 5, 15 or 60 minutes.",
                    place=self._found.place(at),
                )
                raise MisreadError(message)
        if len(kept) == len(spans):
            return frame
        is_kept = frame.set_index(["minutes", "start"]).index.isin(kept)
        for series in set(frame.loc[~is_kept, "series"]) - set(frame.loc[is_kept, "series"]):
            if self.series[series].kind not in GENERAL:
                message = tr(
                    "{place}: this class has longer intervals than the others.",
                    place=self._found.place(frame[frame["series"] == series].iloc[0]),
                )
                raise CorrectableError(message, self.series[series].label, ["ignore"])
        self._notes.tell(tr("Rows that sum several intervals were not counted twice."))
        return frame[is_kept]

    def _once(self, frame: Any, written: Any) -> Any:
        """Without rows that repeat others. Two different counts of one thing are an error."""
        repeats = written.duplicated(_CELL)
        distinct = written.drop_duplicates([*_CELL, "value"])
        for _, second in distinct[distinct.duplicated(_CELL)].iterrows():
            if _is_clock_change(int(second["start"])):
                continue
            first = distinct[(distinct[_CELL] == second[_CELL]).all(axis=1)].iloc[0]
            message = tr(
                "{place} has {value} for the same site, time, movement and class for which {other} "
                "has {first}. Remove one, or name the column or title that tells them apart under "
                "“Corrections”.",
                place=self._found.place(second),
                value=count_text(second["value"]),
                other=self._found.place(first),
                first=count_text(first["value"]),
            )
            raise MisreadError(message)
        place = self._found.place(written[repeats].iloc[0])
        doubt = tr("{place}: intervals that appear twice were counted once.", place=place)
        self._notes.doubt("repeats", doubt)
        return frame.drop(written.index[repeats])

    def _filled(self, table: Any) -> Any:
        """Empty cells and absent rows as zero where the file writes no zeros; else as no data."""
        empty = table.isna()
        if not empty.to_numpy().any():
            return table
        if self._choices.blanks != "auto":
            return table.fillna(0 if self._choices.blanks == "zero" else NO_DATA)
        counts = table.where(table < NO_DATA)
        zero = empty & ((counts.ffill() < BUSY) | (counts.bfill() < BUSY))
        if self.lists_all_movements:  # but one class may still leave its zeros blank
            frame = self._frame
            with_zeros = frame["series"].isin(frame.loc[frame["value"] == 0, "series"])
            blank = frame[frame["value"].isna() & ~with_zeros].groupby(_CELL).size()
            zero &= blank.unstack(_CELL[1:]).reindex_like(table).notna() if len(blank) else False
        unknown = empty & ~zero
        if zero.to_numpy().any():
            self._notes.tell(tr("The file writes no zeros, so empty cells were read as zero."))
        if unknown.to_numpy().any():
            start = unknown.any(axis=1).idxmax()
            series, slot, _ = unknown.loc[start].idxmax()
            doubt = tr(
                "{place}: counts that are empty or absent, here or nearby, were read as no data.",
                place=self.place(series, start, slot),
            )
            self._notes.doubt("blanks", f"{doubt} {ask('blanks')}")
        return table.mask(unknown, NO_DATA).fillna(0)


def _written(frame: Any) -> tuple[Any, Any]:
    """The observations that are not empty, and their values by ``_CELL``."""
    written = frame[frame["value"].notna()] if frame["value"].hasnans else frame
    return written, written[[*_CELL, "value"]].set_index(_CELL)["value"]


def _is_even(frame: Any) -> bool:
    """Whether all intervals have one length of at most an hour, and none overlaps the next."""
    lengths = frame["minutes"].unique()
    if len(lengths) != 1 or lengths[0] > 60:
        return False
    return not (frame["start"].drop_duplicates().sort_values().diff() < lengths[0]).any()


def count_text(value: float) -> str:
    return "*" if value == NO_DATA else to_text(float(value))


def _is_clock_change(start: int) -> bool:
    """Whether this may be the hour that comes twice on the autumn night when clocks go back."""
    day = date.fromordinal(start // MINUTES_PER_DAY)
    return day.weekday() == 6 and day.month in (4, 10, 11) and 60 <= start % MINUTES_PER_DAY < 180
