"""Adding up the classes of a site, so that no total is counted beside its parts."""

from __future__ import annotations

import re
from collections.abc import Sequence
from datetime import datetime, timedelta
from itertools import combinations, groupby
from typing import Any

from ....common.translation import tr
from ....common.values import quoted
from ....counts.count import MINUTES_PER_DAY, Figures, Interval
from ....model.headings.vocabulary import CLASSES, STREET_TYPES, RoadUser, words_of
from ...spreadsheet.grids import MisreadError
from ..choices import CorrectableError, ask
from ..headings.meaning import is_bank, meaning_of
from ..headings.roles import role_of
from ..notes import Notes
from .observations import NO_DATA
from .tally import BUSY, SiteTally, count_text

_WHOLE_CLASS = frozenset(("heavy", "heavies", "hv", "light", "lights"))
_MOST_CLASSES = 10
_ROUNDING = 0.01
_SLIP = 0.02
_FEWEST_PROOFS = 2


def to_intervals(tally: SiteTally, notes: Notes) -> list[Interval]:
    """The site's intervals; none if it has no motor vehicles."""
    classes = _Classes(tally, notes)
    vehicles, heavy = classes.motor_vehicles()
    if vehicles is None:
        return []
    tables = (
        vehicles,
        classes.crossing(RoadUser.PEDESTRIANS),
        heavy,
        classes.crossing(RoadUser.BICYCLES),
    )
    figures = [_figures(table, len(vehicles)) for table in tables]
    lengths = tally.minutes.to_dict()
    intervals = [
        Interval(_moment(start), int(lengths[start]), volumes, walkers, _whole(trucks), bikes)
        for start, volumes, walkers, trucks, bikes in zip(vehicles.index, *figures)
        if any(value is not None for value in volumes.values())
    ]
    return _without_padding(intervals, notes)


class _Classes:
    def __init__(self, tally: SiteTally, notes: Notes) -> None:
        self._tally, self._tables, self._notes = tally, tally.tables, notes
        self._repeats: set[str] = set()  # the groups that proved to be sums of others

    def motor_vehicles(self) -> tuple[Any, Any]:
        """The tables of all motor vehicles and of the heavy ones; None where there is none."""
        light, heavy = self._parts(RoadUser.LIGHT), self._parts(RoadUser.HEAVY)
        loose = self._of(RoadUser.TOTAL, RoadUser.VEHICLES, RoadUser.UNKNOWN)
        loose = [at for at in loose if self._size(at)] or ([] if light else loose[:1])
        rare = [at for at in loose if self._is_rare_class(at, light)]
        light, loose = [*light, *rare], [at for at in loose if at not in rare]
        heavies = self._sum(heavy)
        if not light and len(loose) == 1 and self._is_outnumbered(loose[0], heavy):
            light, loose = loose, []
        by_approach = [] if heavy else self._parts(RoadUser.HEAVY_BY_APPROACH)
        if not loose:
            self._require_light(light, heavy)
            for at in by_approach:
                doubt = tr(
                    "{place}: {heading} names no movement or crossing, and was not read.",
                    place=self._tally.place(at, 0, ""),
                    heading=quoted(self._label(at)),
                )
                self._notes.doubt("no movement", doubt)
            return self._sum([*light, *heavy]), heavies
        whole = max(loose, key=self._size)
        rest = [at for at in loose if self._difference(whole, [at]) is not None]
        if light:  # one total may have the bicycles in it, and another not
            rest = [at for at in rest if self._difference(at, [*light, *heavy]) is not None]
        if not light and not rest:
            self._require_within(whole, heavy)
            if by_approach:
                self._doubt_included(whole)
            return self._tables[whole], self._sum(heavy or by_approach)
        parts, bicycles = [*light, *heavy, *rest], self._of(RoadUser.BICYCLES)
        if self._difference(whole, parts) is None or self._exceeds_by(whole, parts, bicycles):
            for at in rest:
                if self._tally.series[at].kind is RoadUser.UNKNOWN:
                    self._doubt_class(at)
            self._tell_repeat(whole)
            self._repeats.update(self._tally.series[at].group for at in loose if at not in rest)
            return _completed(self._sum(parts), self._tables[whole]), heavies
        unknown = [at for at in loose if self._tally.series[at].kind is RoadUser.UNKNOWN]
        if unknown:
            raise self._unknown_class(min(unknown, key=self._size))
        raise self._disagreement(whole, parts)

    def crossing(self, kind: RoadUser) -> Any:
        """Pedestrians or bicycles. Several sheets may each print the same ones, or their sum."""
        kept: list[int] = []
        own = [at for at in self._of(kind) if self._tally.series[at].table not in self._repeats]
        for at in sorted(own if any(map(self._size, own)) else self._of(kind), key=self._size):
            filled = [one for one in kept if self._size(one)]
            motor = [one for one in filled if self._beside_vehicles(one)]
            copies = [[one] for one in filled]
            sums = [group for group in (filled, motor) if len(group) > 1]
            same = next((one for one in copies + sums if self._difference(at, one) is None), [])
            if same:  # each may have times that the other lacks
                self._tables[at] = _completed(self._tables[at], self._sum(same))
            kept = [*(one for one in kept if one not in same), at]
        return self._sum(kept)

    def _is_rare_class(self, series: int, light: Sequence[int]) -> bool:
        """A name such as "Motor vehicle" or "Van/Truck" is no total if cars far outnumber it."""
        one = self._tally.series[series]
        is_called_total = RoadUser.TOTAL in map(CLASSES.get, words_of(one.group))
        if not light or one.kind is RoadUser.UNKNOWN or is_called_total or not one.label:
            return False
        if -self._excess(series, light).to_numpy().sum() <= 3 * self._size(series):
            return False
        name = quoted(one.label)
        text = tr("{name} is too small to be a total, and was read as light vehicles.", name=name)
        if one.kind is RoadUser.TOTAL:  # its name has a heavy class in it
            self._notes.doubt(f"class {name}", text, (one.label, "trucks"))
        else:
            self._notes.tell(text)
        return True

    def _is_outnumbered(self, series: int, heavy: Sequence[int]) -> bool:
        """Vehicles that the trucks outnumber in places cannot include them."""
        if not heavy or self._tally.series[series].kind is RoadUser.TOTAL:
            return False
        excess = self._excess(series, heavy).to_numpy()
        if (excess < -_ROUNDING).sum() < _FEWEST_PROOFS or excess.sum() < sum(
            map(self._size, heavy)
        ):
            return False
        doubt = tr(
            "{place}: the heavy vehicles outnumber these in places, so they were added to them.",
            place=self._tally.place(series, 0, ""),
        )
        self._notes.doubt("included", doubt)
        return True

    def _beside_vehicles(self, series: int) -> bool:
        return len(self._tally.series[series].group.split()) > 1

    def _of(self, *kinds: RoadUser) -> list[int]:
        return [at for at in self._tables if self._tally.series[at].kind in kinds]

    def _parts(self, kind: RoadUser) -> list[int]:
        """The series of a kind, without a "Heavy" that is the sum of "Buses" and "Trucks"."""
        found = self._of(kind)
        for at in sorted(found, key=self._size, reverse=True):
            others = [one for one in found if one != at]
            if self._is_sum(at, others):
                self._tell_repeat(at)
                found = others
        return found

    def _is_sum(self, whole: int, others: Sequence[int]) -> bool:
        """A few trucks may equal a few buses by chance, so a small class needs its name too."""
        words, size = words_of(self._tally.series[whole].group), self._size(whole)
        named = len(words) > 1 or _WHOLE_CLASS.issuperset(words)
        if named and len(others) > 1 and size and self._difference(whole, others) is None:
            return True
        sizes = {at: own for at in others[:_MOST_CLASSES] if (own := self._size(at))}
        groups = (group for n in range(len(sizes)) for group in combinations(sizes, n + 1))
        return size >= BUSY and any(
            sum(map(sizes.__getitem__, group)) == size and self._difference(whole, group) is None
            for group in groups
        )

    def _sum(self, series: Sequence[int]) -> Any:
        total: Any = None
        for at in series:
            total = self._tables[at] if total is None else total.add(self._tables[at], fill_value=0)
        return total

    def _size(self, series: int) -> float:
        cells = self._tables[series].to_numpy()
        return float(cells[cells < NO_DATA].sum())

    def _excess(self, whole: int, parts: Sequence[int]) -> Any:
        """By how much a table exceeds the sum of others; 0 where either has no data."""
        first, second = self._tables[whole].align(self._sum(parts), fill_value=0)
        known = (first < NO_DATA) & (second < NO_DATA)
        return first.where(known, 0) - second.where(known, 0)

    def _difference(self, whole: int, parts: Sequence[int]) -> tuple[int, str] | None:
        """The first interval and slot in which a table is not the sum of others."""
        return _first(self._excess(whole, parts).abs() > _ROUNDING)

    def _exceeds_by(self, whole: int, parts: Sequence[int], bicycles: Sequence[int]) -> bool:
        """Whether a total is its parts plus the bicycles on the road."""
        riding = [at for at in bicycles if "crosswalk" not in self._tally.series[at].group]
        if not riding:
            return False
        excess = self._excess(whole, parts).T.groupby(lambda slot: slot[:2]).sum().T
        return _first(excess.sub(self._sum(riding), fill_value=0).abs() > _ROUNDING) is None

    def _require_light(self, light: Sequence[int], heavy: Sequence[int]) -> None:
        """Heavy vehicles on a movement that has no column of cars betray wrong headings."""
        movements = {slot for at in light for slot in self._tables[at].columns}
        for at in heavy:
            table = self._tables[at]
            stray = _first(table[[slot for slot in table if slot not in movements]] > 0)
            if stray and (not light or self._tally.lists_all_movements):
                message = tr(
                    "{place}: {movement} has heavy vehicles, but no table has its other vehicles.",
                    place=self._tally.place(at, *stray),
                    movement=stray[1],
                )
                if light:
                    raise MisreadError(f"{message} {ask('headings')}")
                raise CorrectableError(message, self._label(at))

    def _require_within(self, whole: int, heavy: Sequence[int]) -> None:
        if not heavy:
            return
        if _first(self._excess(whole, heavy) < -_ROUNDING):
            raise self._disagreement(whole, heavy, _first(self._excess(whole, heavy) < -_ROUNDING))
        label = self._label(whole)
        if self._tally.series[whole].kind is RoadUser.UNKNOWN and _may_name_a_class(label):
            message = tr(
                "{place}: the file does not show whether {name} includes the heavy vehicles.",
                place=self._tally.place(whole, 0, ""),
                name=quoted(label),
            )
            raise CorrectableError(message, label, ["cars", "total"])
        self._doubt_included(whole)

    def _doubt_included(self, whole: int) -> None:
        if self._tally.series[whole].kind is not RoadUser.TOTAL:
            doubt = tr(
                "{place}: these counts were taken to include the heavy vehicles.",
                place=self._tally.place(whole, 0, ""),
            )
            label = self._label(whole)
            self._notes.doubt("included", doubt, (label, "cars") if label else None)

    def _label(self, series: int) -> str:
        return self._tally.series[series].label

    def _tell_repeat(self, series: int) -> None:
        name = quoted(self._label(series))
        self._notes.tell(tr("{name} is the sum of other classes, and was not added.", name=name))

    def _doubt_class(self, series: int) -> None:
        label = self._label(series)
        doubt = tr(
            "{name} is part of the total, and was read as light vehicles.", name=quoted(label)
        )
        self._notes.doubt(f"class {label}", doubt, (label, "trucks"))

    def _unknown_class(self, series: int) -> MisreadError:
        label = self._label(series)
        message = tr(
            "{place}: {name} covers the same times as other counts, and is not a known class.",
            place=self._tally.place(series, 0, ""),
            name=quoted(label),
        )
        return CorrectableError(message, label, ["trucks", "cars", "bicycles", "site", "ignore"])

    def _disagreement(
        self, whole: int, parts: Sequence[int], at: tuple[int, str] | None = None
    ) -> MisreadError:
        start, slot = at or self._difference(whole, parts) or (0, "")
        value = self._tables[whole][slot][start] if slot in self._tables[whole] else 0
        message = tr(
            "{place}: {name} has {value} for {movement}, but {others} add up to {sum}.",
            place=self._tally.place(whole, start, slot),
            name=quoted(self._label(whole)),
            value=count_text(value),
            movement=slot,
            others=" + ".join(quoted(self._label(part)) for part in parts),
            sum=count_text(value - self._excess(whole, parts)[slot][start]),
        )
        # Leaving out a total that far exceeds its parts would lose a class that only it has.
        gap = abs(self._excess(whole, parts).to_numpy().sum())
        is_slip = gap <= max(BUSY, _SLIP * self._size(whole))
        return CorrectableError(message, self._label(whole), ["ignore"] if is_slip else [])


def _may_name_a_class(label: str) -> bool:
    """``Standard`` and ``Bank 1`` may; ``Sheet1``, ``Mill Ave`` and ``Site 12`` do not."""
    words = words_of(label)
    is_place = (
        not STREET_TYPES.isdisjoint(words) or any(map(str.isdecimal, words)) or role_of(label)
    )
    is_odd = len(words) <= 2 and not is_place and not re.search("[&@/-]", label)
    return is_bank(label) or bool(is_odd and meaning_of(label).other)


def _completed(table: Any, other: Any) -> Any:
    """A table, with another's figures where it has no data."""
    return table.where(table < NO_DATA, other.reindex_like(table).fillna(NO_DATA))


def _first(marked: Any) -> tuple[int, str] | None:
    rows, columns = marked.to_numpy().nonzero()
    return (int(marked.index[rows[0]]), str(marked.columns[columns[0]])) if len(rows) else None


def _figures(table: Any, length: int) -> list[Figures]:
    if table is None:
        return [{}] * length
    slots, cells = list(table.columns), table.to_numpy(float)
    values = cells.astype(object)
    values[cells == NO_DATA] = None
    return [dict(zip(slots, row)) for row in values.tolist()]


def _whole(heavy: Figures) -> Figures:
    """An interval in which a class was not counted is not classified."""
    return heavy if any(value is not None for value in heavy.values()) else {}


def _moment(start: int) -> datetime:
    days, minutes = divmod(int(start), MINUTES_PER_DAY)
    return datetime.fromordinal(days) + timedelta(minutes=minutes)


def _without_padding(intervals: Sequence[Interval], notes: Notes) -> list[Interval]:
    """Without the rows of zeros that some files have outside the counted hours."""
    runs = [list(run) for _, run in groupby(intervals, key=lambda one: one.total == 0)]
    kept = []
    for at, run in enumerate(runs):
        beside = [*runs[at - 1][-1:] * (at > 0), *(runs[at + 1][:1] if at + 1 < len(runs) else [])]
        is_long = len(beside) == 1 or sum(one.minutes for one in run) >= 60
        if run[0].total == 0 and is_long and any(one.total >= BUSY for one in beside):
            notes.tell(tr("Rows of zeros beside busy ones were read as not counted."))
        else:
            kept += run
    return kept
