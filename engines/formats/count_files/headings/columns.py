"""What each column of a table holds, from its headings and its cells."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import chain, takewhile

from ....common.values import to_flag
from ....model.headings.vocabulary import CLASSES, RoadUser, travel_of, words_of
from ...spreadsheet.grids import GridRow
from ...spreadsheet.xlsx import column_letters
from ..choices import ReadingChoices, on_sheet
from ..times.clock import is_day_fraction, read_stamp
from .lines import is_number
from .meaning import GENERAL, Meaning, meaning_of, street_before
from .positions import read_position
from .roles import ColumnRole, role_of
from .tables import CountTable

_SAMPLE_ROWS = 200
_LONGEST_HEADING = 300
_NUMBERED_LEG = re.compile(r"\b(?:approach|appr?|leg|arm)\W*(?:no\W*)?(\d)\b", re.IGNORECASE)
#: Headings that are also given to sums.
_LIKE_SUMS = (
    ColumnRole.TIME, ColumnRole.END, ColumnRole.HOUR, ColumnRole.MINUTE, ColumnRole.DURATION,
    ColumnRole.STREET, ColumnRole.APPROACH, ColumnRole.EXIT, ColumnRole.LEG,
)  # fmt: skip
_DIRECTION_MARK = re.compile(r"^[NSEW]B\b|\(?\b([NSEW]B|\w+bound|from \w+)\)?$", re.IGNORECASE)


@dataclass(frozen=True)
class CountColumn:
    """It has a ``role``, or holds counts with a ``meaning``, or is not read."""

    at: int
    heading: str  #: from the top down
    place: str  #: of its heading
    cells: Sequence[str]
    role: ColumnRole | None = None
    meaning: Meaning | None = None
    street: str = ""
    flags: Meaning | None = None  #: the class that yes stands for, in a column of yes and no
    sheet: str = ""
    leg: str = ""  #: the number that the file gives its approach
    is_sum: bool = False  #: its numbers proved to be worked out from other columns

    @property
    def key(self) -> str:
        """What a correction calls it."""
        return on_sheet(self.sheet, self.letters)

    @property
    def own_heading(self) -> str:
        return self.heading.rpartition(" / ")[2]

    @property
    def quoted(self) -> str:
        """Its whole heading, since the last word is often the one at fault."""
        return f"“{self.heading[:_LONGEST_HEADING]}”"

    @property
    def is_understood(self) -> bool:
        return bool(self.role or (self.meaning and not self.meaning.other))

    @property
    def letters(self) -> str:
        return column_letters(self.at)

    @property
    def is_total(self) -> bool:
        """Whether its own heading calls it a total, whatever those above it say."""
        return not {"total", "totals", "tot"}.isdisjoint(words_of(self.own_heading))

    @property
    def is_universal(self) -> bool:
        return not {"utc", "gmt"}.isdisjoint(words_of(self.heading))

    @cached_property
    def values(self) -> set[str]:
        return set(self.cells) - {""}

    @property
    def has_numbers(self) -> bool:
        return any(map(is_number, self.values))


def read_columns(table: CountTable, choices: ReadingChoices) -> list[CountColumn]:
    """The columns that have a heading or a value."""
    lines = [row.cells for row in table.body]
    width = max(map(len, chain(lines, (row.cells for row in table.headings))))
    labels = _spread(table.headings, width, choices)
    columns = []
    by_column = _by_column(lines, width)
    for at in range(width):
        cells = by_column[at]
        own = [row for row in table.headings if row.text(at)]
        if own or any(cells):
            stack = [(row, line[at]) for row, line in zip(table.headings, labels) if line[at]]
            heading = " / ".join(" ".join(text.split()) for _, text in stack) if own else ""
            place, leg = (own or table.headings)[-1].place(at), _NUMBERED_LEG.search(heading)
            column = CountColumn(
                at, heading, place, cells, sheet=table.grid.name, leg=leg[1] if leg else ""
            )
            columns.append(_understood(column, stack if own else [], own, choices))
    return _with_times(_without_false_roles(_with_date_parts(columns)))


def _by_column(rows: Sequence[Sequence[str]], width: int) -> list[tuple[str, ...]]:
    if min(map(len, rows), default=width) < width:
        rows = [row if len(row) == width else [*row, *[""] * (width - len(row))] for row in rows]
    cells = tuple(chain.from_iterable(rows))
    return [cells[at::width] for at in range(width)]


def _without_false_roles(columns: list[CountColumn]) -> list[CountColumn]:
    """After the times and the counts, whole numbers under ``Hour`` or ``N+S`` are sums."""
    leading = list(takewhile(lambda one: not _names_traffic(one.meaning), columns))
    sample = (cell for one in leading for cell in one.cells[:_SAMPLE_ROWS])
    if not any(is_day_fraction(cell) or read_stamp(cell) for cell in sample):
        return columns
    return leading + [
        replace(one, role=None)
        if one.role in _LIKE_SUMS
        and len(one.values) > 2
        and all(map(str.isdecimal, one.values))
        and not one.values <= {"5", "10", "15", "30", "60", "300", "900", "3600"}
        else one
        for one in columns[len(leading) :]
    ]


def _with_date_parts(columns: list[CountColumn]) -> list[CountColumn]:
    """Where a column has the year, ``M`` and ``D`` have the month and the day."""
    names = [one.heading.partition(" / ")[0].lower() for one in columns]
    roles = {one.role for one in columns}
    for month, day in (("m", "d"), ("mm", "dd")):
        if (
            month in names
            and day in names
            and ColumnRole.YEAR in roles
            and ColumnRole.MONTH not in roles
        ):
            for name, role in ((month, ColumnRole.MONTH), (day, ColumnRole.DATE)):
                columns[names.index(name)] = replace(columns[names.index(name)], role=role)
    return columns


def _with_times(columns: list[CountColumn]) -> list[CountColumn]:
    """If no heading says so, the times are the fractions before the counts, or the first column."""
    leading = list(takewhile(lambda one: not _names_traffic(one.meaning), columns))
    if not leading or any(
        one.role in (ColumnRole.TIME, ColumnRole.END, ColumnRole.HOUR) for one in columns
    ):
        return columns
    unnamed = [one for one in leading if not (one.meaning and one.meaning.ignored)]
    found = [one for one in unnamed if _mostly(map(is_day_fraction, filter(is_number, one.values)))]
    found += [one for one in leading[:1] if not (one.heading or one.role)]
    return [
        replace(c, role=ColumnRole.TIME, meaning=None) if c in found[:1] else c for c in columns
    ]


def _names_traffic(meaning: Meaning | None) -> bool:
    return meaning is not None and bool(meaning.turn or meaning.has_direction)


def _spread(rows: Sequence[GridRow], width: int, choices: ReadingChoices) -> list[list[str]]:
    """Each row's labels over all the columns that they stand for, as merged cells would be."""
    lowest = [meaning_of(choices.label(rows[-1].text(at))) for at in range(width)]
    groups = _repeats(lowest)
    spread, breaks = [], set[int]()
    for row in rows[:-1]:
        cells = [row.text(at) if words_of(row.text(at)) else "" for at in range(width)]
        described = [
            at for at, cell in enumerate(cells) if meaning_of(choices.label(cell)).describes
        ]
        inside = [[cells[at] for at in group if cells[at]] for group in groups]
        if len(groups) > 1 and not cells[groups[0][0]] and all(len(one) == 1 for one in inside):
            for group, [label] in zip(groups, inside):  # centered over the columns, not merged
                cells[group[0] : group[-1] + 1] = [label] * len(group)
        elif len(described) == 1 and _spans_all(
            meaning_of(cells[described[0]]), lowest, described[0]
        ):
            cells = [cells[described[0]] if one.describes else c for c, one in zip(cells, lowest)]
        else:
            for at in range(1, width):
                if not cells[at] and at not in breaks and not role_of(cells[at - 1]):
                    cells[at] = cells[at - 1]
            breaks.update(described)
        spread.append(cells)
    return [*spread, [rows[-1].text(at) for at in range(width)]]


def _repeats(lowest: Sequence[Meaning]) -> list[list[int]]:
    """The runs of columns in which no turn comes twice."""
    groups: list[list[int]] = []
    for at, meaning in enumerate(lowest):
        if meaning.turn or meaning.kind is RoadUser.PEDESTRIANS:
            if not groups or any(lowest[one] == meaning for one in groups[-1]):
                groups.append([])
            groups[-1] += range(groups[-1][-1] + 1 if groups[-1] else at, at + 1)
    return groups


def _spans_all(label: Meaning, lowest: Sequence[Meaning], at: int) -> bool:
    """Whether a row's only label is over the whole table, and not over a last group of columns."""
    is_motor = label.kind in (RoadUser.LIGHT, RoadUser.HEAVY, RoadUser.BICYCLES)
    return is_motor and bool(lowest[at].turn) and not _starts_again(lowest, at)


def _starts_again(lowest: Sequence[Meaning], at: int) -> bool:
    before, after = ([one for one in part if one.turn] for part in (lowest[:at], lowest[at:]))
    return bool(before) and before == after


def _understood(
    column: CountColumn,
    stack: Sequence[tuple[GridRow, str]],
    own: Sequence[GridRow],
    choices: ReadingChoices,
) -> CountColumn:
    corrected = choices.column(column.at)
    texts = [corrected] if corrected else [choices.label(row.text(column.at)) for row in own]
    role = next(filter(None, map(role_of, [" ".join(texts), *reversed(texts)])), None)
    if corrected and meaning_of(corrected).ignored and not role:
        return replace(column, meaning=meaning_of(corrected))
    sample = [cell for cell in column.cells[:_SAMPLE_ROWS] if cell]
    bounds = role in (ColumnRole.LEG, ColumnRole.EXIT) and _mostly(
        len(c) > 2 and is_number(c) for c in sample
    )
    if bounds or _mostly(bool(not is_number(cell) and read_stamp(cell)) for cell in sample):
        words = words_of(" ".join(texts))
        is_end = (
            role is ColumnRole.END
            or "end" in words
            or (role is ColumnRole.EXIT and "from" not in words)
        )
        clock = ColumnRole.END if is_end else ColumnRole.TIME
        return replace(column, role=role if role is ColumnRole.DURATION else clock)
    if _mostly(read_position(cell) is not None for cell in sample):
        return replace(column, role=ColumnRole.POSITION)
    meaning, street = _stacked(column, stack, choices)
    under_direction = meaning.has_direction and len(stack) > 1
    if role and (corrected or not (meaning.turn or under_direction)):
        return replace(column, role=role)
    if corrected:
        meaning = _corrected(meaning_of(corrected), meaning)
    if not (meaning.turn or any(map(is_number, sample))):
        said = [meaning_of(choices.label(cell)) for cell in sample]
        if meaning.kind is RoadUser.HEAVY and _mostly(to_flag(cell) is not None for cell in sample):
            return replace(column, role=ColumnRole.CLASS, flags=meaning)
        if _mostly(bool(one.approach or one.turn) and not one.other for one in said):
            return replace(column, role=ColumnRole.TURN)
        if _mostly(one.is_class for one in said) and len({one.kind for one in said}) > 1:
            return replace(column, role=ColumnRole.CLASS)
    if meaning.describes or meaning.kind or meaning.ignored or meaning.exit:
        return replace(column, meaning=meaning, street=street)
    return column


def _mostly(answers: Iterable[bool]) -> bool:
    return sum(1 if answer else -1 for answer in answers) > 0


def _stacked(
    column: CountColumn, stack: Sequence[tuple[GridRow, str]], choices: ReadingChoices
) -> tuple[Meaning, str]:
    """The meaning of a column's headings together, and the street among them."""
    meaning, street, in_street, contrary = Meaning(), "", "", False
    for depth, (row, text) in enumerate(stack, 1):
        label, is_upper = meaning_of(choices.label(text)), depth < len(stack)
        if not is_upper and _is_straight_on(text, row, meaning.approach or in_street):
            label = Meaning(turn="T")
        elif not (is_upper or meaning.turn) and _is_walking_or_cycling(text):
            label = label._replace(kind=RoadUser.PEDESTRIANS, group="peds").by_leg()
        elif is_upper and not label.other and _is_street(row, stack):
            label = Meaning(other=text)
        if len(stack) == 1 and label.approach and (street := street_before(text, row.cells)):
            label = meaning_of(choices.label(text).removeprefix(street)) if label.other else label
        if len(label.compass) == 2 and not label.other and _names_travel(row):
            label = label.by_travel()
        if role_of(row.first) in (ColumnRole.LEG, ColumnRole.APPROACH):
            label = label.by_leg()
        elif role_of(row.first) is ColumnRole.EXIT and label.compass:
            label = Meaning(exit=label.compass)
        if label.other and is_upper:
            street = street or _DIRECTION_MARK.sub("", text.splitlines()[0]).strip()
            in_street = label.approach or in_street
            stated = "\n" in text or label.turn  # "I-75 SB Ramp" alone may be any leg
            label = label._replace(other="", ignored=False) if stated else Meaning()
        elif label.kind is RoadUser.TOTAL and is_upper and _among_directions(row):
            label = Meaning(ignored=True)
        if label.approach and meaning.approach not in ("", label.approach):
            label, contrary = label._replace(approach="", part=label.approach), True
        meaning = label.under(meaning)
    if contrary and meaning.turn:  # with no turn, it is the way that pedestrians walk
        meaning = meaning._replace(other=column.heading, part="")
    return meaning if meaning.has_direction else meaning._replace(approach=in_street), street


def _names_travel(row: GridRow) -> bool:
    """Beside ``NB``, a bare ``SW`` is a direction of travel too."""
    return any(travel_of(word) for cell in row.cells for word in words_of(cell)[:1])


def _is_straight_on(text: str, row: GridRow, approach: str) -> bool:
    """Between lefts and rights, ``S`` is straight on, and so is the approach's own name."""
    own = meaning_of(text)
    if words_of(text) not in (("s",), ("st",)) and not (approach and own == Meaning(approach)):
        return False
    return {meaning_of(cell).turn for cell in row.cells} - {"", "U"} == {"L", "R"}


def _is_walking_or_cycling(text: str) -> bool:
    """``Ped/Bike`` is those who use a crosswalk."""
    kinds = set(map(CLASSES.get, words_of(text)))
    return {RoadUser.PEDESTRIANS, RoadUser.BICYCLES} <= kinds and not meaning_of(text).turn


def _is_street(row: GridRow, stack: Sequence[tuple[GridRow, str]]) -> bool:
    """Whether a label such as ``Mall Exit`` is a street: it is among streets, over an approach."""
    if not meaning_of(stack[-1][1]).turn or not any(meaning_of(c).other for c in row.cells[1:]):
        return False
    return any(
        line is not row and meaning_of(text).approach and line.cells.count(text) == 1
        for line, text in stack[:-1]
    )


def _among_directions(row: GridRow) -> bool:
    return sum(meaning_of(cell).has_direction for cell in row.cells) > 1


def _corrected(correction: Meaning, read: Meaning) -> Meaning:
    """A correction, with what it does not say as it was read."""
    if correction.kind is RoadUser.PEDESTRIANS or (
        read.kind is RoadUser.PEDESTRIANS and correction.turn
    ):
        read = Meaning(read.approach, read.compass)
    if correction.turn and read.kind in GENERAL and not read.turn:
        read = read._replace(kind=None, group="")
    if correction.has_direction:
        read = read._replace(approach="", compass="")
    return correction.under(read._replace(ignored=False))
