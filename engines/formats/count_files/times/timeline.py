"""When each record's interval starts, and how long it is."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from typing import Any

from ....common.optional_packages import WhenUsed
from ....common.translation import tr
from ....common.values import quoted
from ....counts.count import MINUTES_PER_DAY, UNDATED
from ...spreadsheet.grids import MisreadError
from ..choices import AUTO, ReadingChoices, ask
from ..headings.blocks import HeadedTable
from ..notes import Notes
from ..sums.records import CountRecord
from .clock import Stamp, read_day
from .stamps import RowTimes

np = WhenUsed("numpy")

_HOUR, _HALF_DAY = 60, MINUTES_PER_DAY // 2
_USUAL_MINUTES = 15


class Timeline:
    """For the records of one site in one table."""

    def __init__(
        self, block: HeadedTable, times: RowTimes, choices: ReadingChoices, notes: Notes
    ) -> None:
        self._block, self._times, self._choices, self._notes = block, times, choices, notes

    def spans(self, records: Sequence[CountRecord]) -> tuple[Any, Any]:
        """Arrays of the starts, in minutes from day 0 of ``date.toordinal``, and of the lengths.

        ``choices.dates`` must be settled.
        """
        days = {text: self._day(text, one) for text, one in {r.day: r for r in records}.items()}
        moments = [days[record.day] + record.stamp.minute for record in records]
        moments = self._past_midnight(records, self._past_noon(records, moments))
        first = dict(zip(reversed(moments), reversed(records)))
        stated = [one.minutes if one.stamp.end is None else _range_of(one.stamp) for one in records]
        lengths = {} if all(stated) else self._lengths(sorted(first), first)
        at_end = records[0].stamp.end is None and self._stamped_at_end(sorted(first), first)
        if records[0].stamp.universal or self._times.column.is_universal:
            doubt = tr(
                "{place}: times are marked as UTC, and were taken as local time.",
                place=self._place(records[0]),
            )
            self._notes.doubt("utc", doubt)
        sizes = [own or lengths[moment] for moment, own in zip(moments, stated)]
        if any(size > _HOUR or _HOUR % size for size in set(sizes)):
            for record, size, own in zip(records, sizes, stated):
                if (size < _HOUR and _HOUR % size) or (size > _HOUR and not own):
                    raise self._uneven(record, size)
        marks, minutes = np.array(moments, np.int64), np.array(sizes, np.int64)
        if not at_end:
            return marks, minutes
        is_short = (marks % 5 == 4) & (minutes % 5 == 0)  # 07:14 ends the quarter too
        return marks + is_short - minutes, minutes

    def _place(self, record: CountRecord) -> str:
        return record.row.place(self._times.column.at)

    def _day(self, text: str, record: CountRecord) -> int:
        written = text or self._block.title.day
        day = read_day(written, self._block.table.grid.from_1904)
        found = getattr(day, self._choices.dates) if day else None
        if found is None and written:
            at = next((at for at, cell in enumerate(record.row.cells) if cell == text), None)
            place = (
                self._block.title.day_place
                if not text
                else record.row.place(at or self._times.column.at if at is None else at)
            )
            message = tr("{place}: {value} is not a date.", place=place, value=quoted(written))
            cure = ask("dates") if day else tr("Write it as 2025-03-18.")
            raise MisreadError(f"{message} {cure}")
        return int((found or UNDATED).toordinal()) * MINUTES_PER_DAY

    def _past_noon(self, records: Sequence[CountRecord], moments: list[int]) -> list[int]:
        """Afternoons on a 12-hour clock with no AM or PM: 12:45 and then 1:00."""
        clocks = (record.stamp for record in records)
        if any(
            one.twelve_hour or one.day or not _HOUR <= one.minute < 13 * _HOUR for one in clocks
        ):
            return moments
        unpadded = not records[0].row.text(self._times.column.at).startswith("0")
        later: set[int] = set()
        days: dict[int, list[int]] = {}
        for moment in dict.fromkeys(moments):
            days.setdefault(moment // MINUTES_PER_DAY, []).append(moment)
        for day in days.values():
            falls = [at for at in range(1, len(day)) if day[at] < day[at - 1]]
            if (
                len(falls) == 1
                and day[-1] < day[0] + _HALF_DAY
                and day[falls[0]] % MINUTES_PER_DAY < 6 * _HOUR
            ):
                later.update(day[falls[0] :])
            elif self._block.title.afternoon or (unpadded and _is_before_dawn(day)):
                later.update(one for one in day if one % MINUTES_PER_DAY < _HALF_DAY)
        if not later:
            return moments
        record = records[moments.index(min(later))]
        doubt = tr(
            "{place}: {value} has no AM or PM, and was read as afternoon.",
            place=self._place(record),
            value=quoted(record.row.text(self._times.column.at)),
        )
        self._notes.doubt("noon", doubt)
        # From its first afternoon row on, a time that comes again is the afternoon's too.
        shifted, passed = [], set()
        for record, moment in zip(records, moments):
            stream = (moment // MINUTES_PER_DAY, record.meaning)
            if moment in later:
                passed.add(stream)
            shifted.append(
                moment + _HALF_DAY * (stream in passed and moment % MINUTES_PER_DAY < _HALF_DAY)
            )
        return shifted

    def _past_midnight(self, records: Sequence[CountRecord], moments: list[int]) -> list[int]:
        """A count that runs in order past midnight, under the date on which it began."""
        if moments == sorted(moments):
            return moments
        streams: dict[object, list[int]] = {}
        for at, record in enumerate(records):
            streams.setdefault((record.day, record.meaning), []).append(at)
        shifted = list(moments)
        for stream in streams.values():
            falls = {
                b: moments[a] - moments[b]
                for a, b in zip(stream, stream[1:])
                if moments[b] < moments[a]
            }
            if falls and min(falls.values()) >= MINUTES_PER_DAY - _HOUR and len(stream) > 2:
                days = 0
                for at in stream:
                    days += at in falls
                    shifted[at] += days * MINUTES_PER_DAY
        collides = len(set(shifted)) < len(set(moments))
        dated = any(record.day for record in records)
        is_last_stamp = all(
            new == old or new % MINUTES_PER_DAY == 0 for new, old in zip(shifted, moments)
        )
        return moments if collides or (dated and not is_last_stamp) else shifted

    def _lengths(self, moments: Sequence[int], first: dict[int, CountRecord]) -> dict[int, int]:
        """The usual step between stamps; but an hour where a count turns hourly."""
        steps = [later - earlier for earlier, later in zip(moments, moments[1:])]
        tally, titled = Counter(step for step in steps if step <= _HOUR), self._block.title.minutes
        step = min(tally, default=titled or _USUAL_MINUTES)
        if step != (titled or min(tally, default=0)):
            doubt = tr(
                "{place}: the length of an interval is not clear, and was taken as {minutes} "
                "minutes. If that is wrong, write the times as ranges: 07:00-08:00.",
                place=self._place(first[moments[0]]),
                minutes=step,
            )
            self._notes.doubt("length", doubt)
        if step not in (5, 10, 15, 20, 30, _HOUR) and tally[step] < max(tally.values(), default=0):
            raise self._uneven(first[moments[steps.index(step) + 1]], step)
        for at, gap in enumerate(steps):
            if gap % step and gap < _HOUR:
                raise self._uneven(first[moments[at + 1]], gap)
        longer = {gap for gap, times in tally.items() if gap > step and times >= 3}
        padded = [0, *steps, 0, 0]
        lengths = {}
        for at, moment in enumerate(moments):
            before, after, following = padded[at : at + 3]
            if after in longer and after in (before, following):
                lengths[moment] = after
            else:
                is_last = before in longer and (after == 0 or after > before)
                lengths[moment] = before if is_last and lengths[moments[at - 1]] == before else step
        return lengths

    def _stamped_at_end(self, moments: Sequence[int], first: dict[int, CountRecord]) -> bool:
        if self._choices.stamps != AUTO:
            return self._choices.stamps == "end"
        if self._times.at_end or self._block.title.ending:
            return True
        if any(word in self._times.column.heading.lower() for word in ("start", "begin", "from")):
            return False
        step = min((b - a for a, b in zip(moments, moments[1:])), default=_HOUR)
        starts = [one for one in moments if one - step not in first]
        ends = [one for one in moments if one + step not in first]
        # A count runs from hour to hour, so 07:15 to 09:00 is most likely 07:00 to 09:00.
        likely = step < _HOUR and all(
            start % _HOUR == step and end % _HOUR == 0 and end - start > _HOUR
            for start, end in zip(starts, ends)
        )
        if likely or (
            first[moments[-1]].stamp.minute == MINUTES_PER_DAY and moments[0] % MINUTES_PER_DAY
        ):
            doubt = tr(
                "{place}: the heading does not say what times mark. They end on the hour, so they "
                "were read as the ends of intervals.",
                place=self._place(first[moments[0]]),
            )
            self._notes.doubt("stamps", f"{doubt} {ask('stamps')}")
            return True
        return False

    def _uneven(self, record: CountRecord, minutes: int) -> MisreadError:
        message = tr(
            "{place}: {value} makes an interval of {minutes} minutes. Intervals must divide an "
            "hour evenly, as 5, 15 and 60 minutes do.",
            place=self._place(record),
            value=quoted(record.row.text(self._times.column.at)),
            minutes=minutes,
        )
        return MisreadError(message)


def _range_of(stamp: Stamp) -> int:
    """The minutes of a range of times, such as 7:00-7:14."""
    minutes = ((stamp.end or 0) - stamp.minute) % (
        MINUTES_PER_DAY if stamp.twelve_hour else _HALF_DAY
    )
    return minutes + (minutes % 5 == 4) or MINUTES_PER_DAY


def _is_before_dawn(day: Sequence[int]) -> bool:
    """Nobody counts only from 4:00 to 7:00 in the morning."""
    first, last = min(day) % MINUTES_PER_DAY, max(day) % MINUTES_PER_DAY
    return 2 * _HOUR <= first < 5 * _HOUR and last <= 7 * _HOUR
