"""Every cell of counts as one observation: a site, an interval, a movement and a class."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Sequence
from functools import lru_cache
from operator import itemgetter
from typing import Any, NamedTuple

from ....common.errors import InputError
from ....common.optional_packages import WhenUsed, require
from ....common.translation import tr
from ....common.values import quoted, to_word
from ....model.field_reader import read_volume
from ....model.headings.vocabulary import RoadUser
from ...spreadsheet.grids import GridRow, MisreadError
from ...spreadsheet.xlsx import UNCALCULATED
from ..choices import CorrectableError, ReadingChoices, ask
from ..headings.blocks import HeadedTable
from ..headings.columns import CountColumn
from ..headings.meaning import GENERAL, Meaning
from ..headings.titles import CountSite
from ..notes import Notes
from .records import CountRecord, are_two_streets, one_direction_text
from .skews import slot_of

np = WhenUsed("numpy")

#: An empty cell is NaN. Infinity, unlike NaN, survives the sums that pandas takes.
NO_DATA = math.inf

_NO_DATA_WORDS = frozenset(
    ("", "na", "nd", "nan", "null", "none", "nodata", "missing", "x", "ref", "value", "div0")
)
_BY_APPROACH = (RoadUser.PEDESTRIANS, RoadUser.BICYCLES, RoadUser.HEAVY_BY_APPROACH)
_DASHES = frozenset("-–—.")


Headings = Sequence[tuple[CountColumn, Meaning]]


class ClassSeries(NamedTuple):
    """A class, as the file calls it."""

    kind: RoadUser
    group: str
    label: str  #: by which the user can correct it
    table: str  #: the group of the first table that has it


class Target(NamedTuple):
    """Where the counts of a column go."""

    series: int
    slot: str  #: a movement; for pedestrians and bicycles, an approach
    part: str


class _Run(NamedTuple):
    """The observations of one column that go to one target. Each ``Any`` is an array."""

    start: Any
    minutes: Any
    series: int
    slot: str
    part: str
    value: Any
    row: Any
    column: int


class Observations:
    def __init__(self, choices: ReadingChoices, notes: Notes, *, by_approach: bool) -> None:
        """``by_approach`` is for a file that has no turns, and so counts whole approaches."""
        self._choices, self._notes, self._by_approach = choices, notes, by_approach
        self.movements: dict[str, str] = {}  #: what the slots of hard and bear turns became
        self.series: list[ClassSeries] = []
        self.sites: dict[object, CountSite] = {}
        self.streets: dict[object, dict[str, str]] = {}
        self._numbers: dict[tuple[RoadUser, str], int] = {}
        self._rows: list[GridRow] = []
        self._found: dict[object, list[_Run]] = {}

    def add(
        self, block: HeadedTable, records: Sequence[CountRecord], starts: Any, minutes: Any
    ) -> None:
        """The records of one site, with arrays of their intervals' starts and lengths."""
        site = records[0].site
        if site.key not in self.sites or not self.sites[site.key].position:
            self.sites[site.key] = next((one.site for one in records if one.site.position), site)
        found = self._found.setdefault(site.key, [])
        alike: dict[Meaning, list[int]] = defaultdict(list)
        for at, record in enumerate(records):
            alike[record.meaning].append(at)
        first, is_read = len(self._rows), False
        rows = [record.row for record in records]
        lines = [row.cells for row in rows]
        self._rows += rows
        for members in alike.values():
            own, cells = np.array(members), [lines[at] for at in members]
            start, length, numbers = starts[own], minutes[own], first + own
            for at, target in self._targets(block, records[members[0]]):
                values, is_read = self._values(cells, numbers, at, target), True
                found.append(_Run(start, length, *target, values, numbers, at))
        if block.title.label and not is_read:
            self._notes.tell(tr("Left out: {headings}.", headings=quoted(block.title.label)))

    def frame(self, site: object) -> Any:
        """A site's observations as a pandas table, in the order of the file. Take it only once."""
        runs, pandas = self._found.pop(site), require("pandas")
        if not runs:
            return pandas.DataFrame(columns=_Run._fields)
        lengths, columns = [len(run.value) for run in runs], {}
        for name, parts in zip(_Run._fields, zip(*runs)):
            if isinstance(parts[0], np.ndarray):
                columns[name] = np.concatenate(parts)
            else:
                kind = object if isinstance(parts[0], str) else np.int64
                columns[name] = np.array(parts, dtype=kind).repeat(lengths)
        order = np.argsort(columns["row"], kind="stable")
        ordered = {name: values[order] for name, values in columns.items()}
        return pandas.DataFrame(ordered, copy=False)

    def _values(self, lines: Sequence[Sequence[str]], rows: Any, at: int, target: Target) -> Any:
        """The counts in one column of some lines, whose indexes in ``_rows`` are ``rows``."""
        try:
            texts = list(map(itemgetter(at), lines))
        except IndexError:
            texts = [cells[at] if at < len(cells) else "" for cells in lines]
        values = {text: read_count(text) for text in dict.fromkeys(texts)}
        for text in [text for text, value in values.items() if value is None]:
            values[text] = self._unreadable(self._rows[rows[texts.index(text)]], at, target)
        return np.fromiter(map(values.__getitem__, texts), float, len(texts))

    def place(self, observation: Any) -> str:
        return self._rows[int(observation["row"])].place(int(observation["column"]))

    def _unreadable(self, row: GridRow, at: int, target: Target) -> float:
        """A spoilt count of pedestrians or bicycles does not stop the vehicles."""
        error = _not_a_count(row, at)
        if self.series[target.series].kind not in (RoadUser.PEDESTRIANS, RoadUser.BICYCLES):
            raise error
        self._notes.doubt("not a count", str(error))
        return NO_DATA

    def _targets(self, block: HeadedTable, record: CountRecord) -> list[tuple[int, Target]]:
        titled = block.title.meaning
        if len({one[:2] for _, one in block.counts if one.has_direction}) > 1:
            titled = titled._replace(approach="", compass="")  # it was a street: "I-75 NB Ramp"
        if any(one.turn or one.exit for _, one in block.counts) or record.meaning.exit:
            titled = titled._replace(turn="")
        wider = record.meaning.under(titled)
        if wider.ignored:
            return []
        meanings: Headings = [
            (column, self._placed(own.under(wider))) for column, own in block.counts
        ]
        meanings = _with_numbered_lanes(meanings)
        _require_one_street(meanings)
        has_crosswalks = any(
            one.kind is RoadUser.PEDESTRIANS and not one.turn for _, one in meanings
        )
        has_heavy_turns = any(one.kind is RoadUser.HEAVY and one.turn for _, one in meanings)
        parts = {(one.approach, one.kind) for column, one in meanings if not column.is_total}
        targets: dict[Target, CountColumn] = {}
        for column, meaning in meanings:
            on_foot = meaning.kind is RoadUser.PEDESTRIANS
            if meaning.kind is RoadUser.HEAVY_BY_APPROACH and has_heavy_turns and not meaning.other:
                continue
            if column.is_total and not meaning.turn and (meaning.approach, meaning.kind) in parts:
                continue
            if not column.has_numbers and not (meaning.turn and meaning.approach):
                continue
            if (on_foot and meaning.turn and has_crosswalks) or not self._is_count(column, meaning):
                continue
            if not meaning.has_direction and column.is_total and any(key[0] for key in parts):
                continue
            if not meaning.approach:
                raise _no_direction(column, meaning)
            by_approach = meaning.kind in _BY_APPROACH
            target = Target(
                self._series(meaning, block),
                meaning.approach if by_approach else slot_of(meaning),
                meaning.part + (meaning.turn + meaning.skew if by_approach else ""),
            )
            if targets.setdefault(target, column) is not column:
                raise _twice(targets[target], column, meaning)
            if column.street:
                self.streets.setdefault(record.site.key, {}).setdefault(
                    meaning.approach, column.street
                )
        return [(column.at, target) for target, column in targets.items()]

    def _placed(self, meaning: Meaning) -> Meaning:
        if self._choices.compass == "travel":
            meaning = meaning.by_travel()
        elif self._choices.compass == "leg" or meaning.exit or meaning.kind is RoadUser.PEDESTRIANS:
            meaning = meaning.by_leg()
        meaning = meaning.with_turn()
        is_sum = meaning.kind is RoadUser.HEAVY and meaning.approach and not meaning.turn
        if is_sum and not self._by_approach:
            return meaning._replace(kind=RoadUser.HEAVY_BY_APPROACH)
        return meaning

    def _is_count(self, column: CountColumn, meaning: Meaning) -> bool:
        """Whether a column counts a movement or a crossing, and is not a sum of others."""
        by_approach = meaning.kind in _BY_APPROACH
        if not meaning.turn and "total" in meaning.other.split():
            return False
        if meaning.other and column.values == {"0"} and not meaning.turn:
            return False
        if meaning.other and (meaning.turn or meaning.has_direction):
            raise unknown_heading(column)
        if meaning.turn or ((by_approach or self._by_approach) and meaning.has_direction):
            return True
        if column.meaning and column.meaning.kind not in GENERAL and not column.is_total:
            doubt = tr(
                "{place}: {heading} names no movement or crossing, and was not read.",
                place=column.place,
                heading=column.quoted,
            )
            self._notes.doubt("no movement", doubt)
        return False

    def _series(self, meaning: Meaning, block: HeadedTable) -> int:
        kind = meaning.kind or RoadUser.VEHICLES
        if (kind, meaning.group) not in self._numbers:
            self._numbers[kind, meaning.group] = len(self.series)
            titled = meaning.group == block.title.meaning.group
            label = block.title.label if titled else meaning.group
            self.series.append(ClassSeries(kind, meaning.group, label, block.title.meaning.group))
        return self._numbers[kind, meaning.group]


@lru_cache(maxsize=4096)
def read_count(text: str) -> float | None:
    """NaN for an empty cell, ``NO_DATA`` for one that says so, None for anything else."""
    if text == UNCALCULATED:
        return None
    if set(text) <= _DASHES:
        return math.nan
    if to_word(text) in _NO_DATA_WORDS:
        return NO_DATA
    try:
        return read_volume(text, "")
    except InputError:
        return None


def _with_numbered_lanes(meanings: Headings) -> Headings:
    """Beside ``NBL 1``, ``NBL 2`` is a second lane and not a second turn."""
    numbered = {(one.approach, one.turn) for _, one in meanings if one.part == "1"}
    return [
        (column, one._replace(skew="", part="2"))
        if one.skew == "second" and (one.approach, one.turn) in numbered
        else (column, one)
        for column, one in meanings
    ]


def _require_one_street(meanings: Headings) -> None:
    """Two streets under one direction are two legs, whose counts must not be added up."""
    seen: dict[tuple[object, ...], CountColumn] = {}
    for column, meaning in meanings:
        if not (meaning.turn and meaning.approach) or meaning.kind in _BY_APPROACH:
            continue
        first = seen.setdefault((meaning.approach, meaning.kind), column)
        named = are_two_streets(first.street, column.street)
        if named or (first.leg and column.leg and first.leg != column.leg):
            own = [c for c, _ in meanings if (c.street, c.leg) == (column.street, column.leg)]
            own = [c for c in own if c.meaning and c.meaning.approach == meaning.approach] or own
            names = (quoted(c.street) if named else c.quoted for c in (first, column))
            message = one_direction_text(column.place, meaning.approach, *names)
            raise CorrectableError(message, f"{own[0].letters}:{own[-1].letters}")


def unknown_heading(column: CountColumn) -> MisreadError:
    message = tr(
        "{place}: the heading {heading} is not understood.",
        place=column.place,
        heading=column.quoted,
    )
    return CorrectableError(message, column.key, ["ignore"])


def _not_a_count(row: GridRow, at: int) -> MisreadError:
    if row.text(at) == UNCALCULATED:
        message = tr(
            "{place} has a formula with no stored value. Open the workbook in a spreadsheet and "
            "save it again.",
            place=row.place(at),
        )
        return MisreadError(message)
    message = tr(
        "{place}: {value} is not a count. Write a whole number, or * for no data.",
        place=row.place(at),
        value=quoted(row.text(at)),
    )
    return MisreadError(message)


def _no_direction(column: CountColumn, meaning: Meaning) -> MisreadError:
    if meaning.compass:
        message = tr(
            "{place}: {heading} does not say whether it is the leg or the direction of travel.",
            place=column.place,
            heading=column.quoted,
        )
        return MisreadError(f"{message} {ask('compass')}")
    message = tr("{place}: {heading} has no direction.", place=column.place, heading=column.quoted)
    return CorrectableError(message, column.letters)


def _twice(first: CountColumn, second: CountColumn, meaning: Meaning) -> MisreadError:
    message = tr(
        "{place}: {heading} is {movement}, and so is column {other}.",
        place=second.place,
        heading=second.quoted,
        movement=meaning.approach + meaning.turn,
        other=first.letters,
    )
    return CorrectableError(message, second.key, ["ignore"])
