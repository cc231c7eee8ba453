"""What the title lines and the sheet's name say about a table: its site, date and class."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ....common.values import to_word
from ....model.headings.vocabulary import COMPASS, STREET_TYPES, RoadUser, is_summary, words_of
from ...spreadsheet.grids import Grid, GridRow
from ..choices import ReadingChoices
from ..times.clock import read_day, read_stamp
from .lines import is_number
from .meaning import GENERAL, Meaning, class_in, is_bank, meaning_of
from .positions import Position, position_in
from .roles import NOT_THE_DAY, ColumnRole, role_of
from .tables import CountTable

_JOINED_STREETS = re.compile(r"\w ?(&|@| at | and | / ) ?\w", re.IGNORECASE)
_LENGTH = re.compile(r"\b(\d\d?)[- ]?min", re.IGNORECASE)
_ENDING = re.compile(
    r"\b((period|interval|time|minute)s? ending|end of (each |the )?(period|interval))",
    re.IGNORECASE,
)
_FIGURE = re.compile(r"\d ?%|: \d")
_REMARK = re.compile(r"\(.*")
_SIDES = frozenset((*COMPASS, "ns", "ew", "nb", "sb", "eb", "wb"))
_COVER_LINES = 40
_CAPTION_WORDS = frozenset(("volume", "volumes", "count", "counts", "summary", "summaries", "data"))
_PROSE_WORDS = frozenset(("note", "no", "not", "with", "include", "including", "excluding"))


class CountSite(NamedTuple):
    site_id: str = ""
    name: str = ""
    position: Position | None = None

    @property
    def key(self) -> tuple[object, ...]:
        """What tells it from the other sites of a file."""
        named = (to_word(self.site_id), to_word(self.name))
        return named if any(named) else (self.position,)


class Title(NamedTuple):
    site: CountSite = CountSite()
    day: str = ""  #: as written
    day_place: str = ""
    meaning: Meaning = Meaning()
    label: str = ""  #: the text that gave its class, by which the user can correct it
    minutes: int | None = None  #: the length of an interval
    ending: bool = False  #: times mark the end of an interval
    afternoon: bool = False
    summary: str = ""  #: the text by which it may be a summary of other tables


def read_cover(grid: Grid, choices: ReadingChoices) -> Title:
    """The site and the date that a sheet with no counts gives for those after it."""
    given = [one for one in _entries(grid.rows[:_COVER_LINES], choices) if not role_of(one[1])]
    return Title(_site(given) or CountSite(), *(_stated_day(given) or ()))


def read_title(
    table: CountTable, before: Title, same_sheet: bool, choices: ReadingChoices
) -> Title:
    """A table's title. What it does not say is as for the table before."""
    sheet = table.grid.name
    given = list(_entries(table.title, choices))
    site = _site(given) or _site_in_name(table, choices) or before.site
    if all(own in ("", None, earlier) for own, earlier in zip(site, before.site)):
        site = before.site  # a later table may say less about it
    day, day_place = _stated_day(given) or _mentioned_day(table) or (before.day, before.day_place)
    meaning, label = _meaning(table, before if same_sheet else None, choices)
    text = " ".join([sheet, *(cell for row in table.title[-20:] for cell in row.cells)])
    length = _LENGTH.search(text)
    short = [words_of(one) for one in (sheet, *(row.first for row in table.title[-2:]))]
    afternoon = any("pm" in words and not any(map(str.isdecimal, words)) for words in short)
    ending = bool(_ENDING.search(text)) or (same_sheet and before.ending)
    minutes = int(length[1]) or None if length else None
    names = (name for name in (_caption(table), sheet) if is_summary(choices.label(name)))
    return Title(site, day, day_place, meaning, label, minutes, ending, afternoon, next(names, ""))


def _caption(table: CountTable) -> str:
    """The line just above the headings, if it is one cell and not a sentence."""
    filled = [cell for row in table.title[-1:] for cell in row.cells if cell]
    if len(filled) != 1 or _FIGURE.search(filled[0]):
        return ""
    return filled[0] if _PROSE_WORDS.isdisjoint(words_of(filled[0])) else ""


def _entries(
    lines: Sequence[GridRow], choices: ReadingChoices
) -> Iterator[tuple[ColumnRole, str, GridRow, int]]:
    """Each ``Key: value`` of the lines, in one cell or in two."""
    for row in lines:
        filled = [(at, cell) for at, cell in enumerate(row.cells) if cell]
        for (at, cell), (after, following) in zip(filled, [*filled[1:], (0, "")]):
            key, _, value = (part.strip() for part in cell.partition(":"))
            role = role_of(choices.label(key))
            if _is_street_key(cell, following):
                role = ColumnRole.STREET
            if role and value:
                yield role, value, row, at
            elif role and following and not following.endswith(":"):
                yield role, _joined(role, following.lstrip(": "), row.text(after + 1)), row, after


def _is_street_key(cell: str, following: str) -> bool:
    """Whether a cell says on which sides a street lies: ``W: Alder St``, ``N/SW:``."""
    key, colon, value = cell.partition(":")
    sides, named = words_of(key), value.strip() or following
    is_name = bool(meaning_of(named).other)
    return bool(colon and sides) and all(side in _SIDES for side in sides) and is_name


def _joined(role: ColumnRole, value: str, following: str) -> str:
    """A value with the next cell, where a position or a pair of streets takes two."""
    if role is ColumnRole.POSITION and is_number(following):
        return f"{value} {following}"
    streets = all(not STREET_TYPES.isdisjoint(words_of(text)) for text in (value, following))
    is_pair = role is ColumnRole.SITE and streets and not (role_of(following) or ":" in following)
    return f"{value} & {following}" if is_pair else value


def _site(given: Sequence[tuple[ColumnRole, str, GridRow, int]]) -> CountSite | None:
    values: dict[ColumnRole | None, str] = {role: value for role, value, _, _ in given}
    streets = dict.fromkeys(value for role, value, _, _ in given if role is ColumnRole.STREET)
    name = " & ".join(streets) if len(streets) > 1 else ""
    name = name or values.get(ColumnRole.SITE) or _without_class(values.get(ColumnRole.STUDY, ""))
    site = CountSite(values.get(ColumnRole.SITE_ID, ""), name, position_in(values))
    return site if any(site) else None


def _without_class(study: str) -> str:
    """``Mill-Orchard Cars`` and ``Mill-Orchard Trucks`` are one site."""
    last = re.fullmatch(r"(.+?)[\W_]+([A-Za-z]{3,})", study[:200])
    return last[1] if last and meaning_of(last[2]).is_class else study


def _site_in_name(table: CountTable, choices: ReadingChoices) -> CountSite | None:
    """A sheet or a title line that is called ``Mill Ave & 5th St``."""
    sheet = table.grid.name
    if role_of(choices.label(sheet)) in (ColumnRole.SITE, ColumnRole.SITE_ID) and not role_of(
        sheet
    ):
        return CountSite(name=sheet)
    numbered = re.fullmatch(r"(?:site|int|intersection|junction|node)\W*(\d+)\b.*", sheet.lower())
    if numbered:
        return CountSite(numbered[1])
    lines = [row.cells[-1] for row in table.title if sum(map(bool, row.cells)) == 1]
    for text in (*reversed(lines), sheet):
        is_street = text == sheet or not STREET_TYPES.isdisjoint(words_of(text))
        named = meaning_of(text).other and not class_in(text).is_class
        if _JOINED_STREETS.search(text) and is_street and named:
            return CountSite(name=text)
    return None


def _stated_day(given: Sequence[tuple[ColumnRole, str, GridRow, int]]) -> tuple[str, str] | None:
    for role, value, row, at in reversed(given):
        is_start = role is ColumnRole.TIME and not NOT_THE_DAY.search(row.first)
        if (role is ColumnRole.DATE or is_start) and read_day(value):
            return value, row.place(at)
    return None


def _mentioned_day(table: CountTable) -> tuple[str, str] | None:
    for row in reversed(table.title):
        for at, cell in enumerate(row.cells):
            plain = not is_number(cell) and not NOT_THE_DAY.search(" ".join(row.cells[: at + 1]))
            if plain and read_day(cell) and role_of(row.first) is not ColumnRole.SITE_ID:
                return cell, row.place(at)
    sheet = table.grid.name
    if not is_number(sheet[:5]) or len(sheet) > 5:
        return (sheet, table.headings[0].place(0)) if read_day(sheet) else None
    return None


def _meaning(
    table: CountTable, before: Title | None, choices: ReadingChoices
) -> tuple[Meaning, str]:
    """The class, and perhaps the direction or the turn, of the whole table."""
    sheet = table.grid.name
    named = meaning_of(choices.label(sheet))
    if named.other or (named.ignored and choices.label(sheet) == sheet):
        named = class_in(sheet)
    named = named._replace(part="")
    if not named.is_class and sheet:
        general = named.kind is RoadUser.VEHICLES and not meaning_of(sheet).other
        named = named._replace(kind=RoadUser.VEHICLES if general else RoadUser.UNKNOWN, group=sheet)
    meaning, label = (before.meaning, before.label) if before else (named, sheet)
    for text in _labels(table):
        line = meaning_of(choices.label(text))._replace(part="")
        corrected = choices.label(text) != text
        if line.other and text == _caption(table):
            line = _class_in_caption(text, before is None) or line
        if (line.other and not line.approach) or (line.ignored and not corrected):
            continue
        if line.approach and (not line.other or before or not named.has_direction):
            meaning = meaning._replace(approach=line.approach)
        if (line.turn or line.approach) and not line.other:
            meaning = meaning._replace(turn=line.turn)
        says_more = line.kind not in GENERAL or named.kind in GENERAL or before is not None
        if corrected or is_bank(text) or (line.is_class and says_more and not line.other):
            meaning = line._replace(
                approach=meaning.approach, compass=meaning.compass, turn=meaning.turn
            )
            label = text
    return meaning, label


def _class_in_caption(text: str, is_first: bool) -> Meaning | None:
    """From ``Table 2: Truck Volumes``. A sheet's first title may list all that was counted."""
    named = class_in(text)
    if _CAPTION_WORDS.isdisjoint(words_of(text)) or not named.is_class:
        return None
    return named if named.kind is RoadUser.LIGHT or not is_first else None


def _labels(table: CountTable) -> Iterator[str]:
    """The title lines, and the corner of the headings, that are not ``Weather: light``."""
    corners = [row.text(table.body[0].margin) for row in table.headings]
    for cells in (
        *(row.cells for row in table.title),
        *([one] for one in corners if not meaning_of(one).describes or meaning_of(one).is_class),
    ):
        filled = [cell for cell in cells if cell]
        if not 0 < len(filled) < 5 or any(is_number(cell) or read_stamp(cell) for cell in filled):
            continue
        if len(filled) > 1 and not any(cells[1:3]) and meaning_of(cells[0]).is_class:
            filled = filled[:1]  # the rest is a page number or a remark
        key, colon, value = " ".join(filled).partition(":")
        role = role_of(key if colon else filled[0])
        value = value.strip() if colon else " ".join(filled[1:])
        if role in (ColumnRole.APPROACH, ColumnRole.LEG) and meaning_of(value).compass:
            yield meaning_of(value).by_leg().approach
        elif role in (ColumnRole.CLASS, ColumnRole.DIRECTION, ColumnRole.APPROACH):
            yield (
                _REMARK.sub("", value)
                if role is ColumnRole.CLASS and meaning_of(value).other
                else value
            )
        elif not colon or not meaning_of(key).other or filled == [_caption(table)]:
            text = " ".join(filled)
            if not meaning_of(text).other or not meaning_of(text).approach or len(filled) == 1:
                yield text
