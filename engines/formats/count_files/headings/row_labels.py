"""What the labels of a row in a long table say that it counts."""

from __future__ import annotations

from collections.abc import Sequence

from ....common.translation import tr
from ....common.values import quoted, to_flag, to_number, to_text
from ....model.headings.vocabulary import RoadUser, words_of
from ...spreadsheet.grids import GridRow
from ..choices import CorrectableError, ReadingChoices, ask
from ..notes import Notes
from .columns import CountColumn
from .lines import is_number
from .meaning import Meaning, class_in, meaning_of
from .roles import ColumnRole

_NAMED_AS_WRITTEN = (RoadUser.LIGHT, RoadUser.HEAVY, RoadUser.VEHICLES)


def row_meaning(
    columns: Sequence[CountColumn],
    cells: Sequence[str],
    row: GridRow,
    choices: ReadingChoices,
    notes: Notes,
) -> Meaning:
    meaning = Meaning()
    doubtful: tuple[CountColumn, str] | None = None
    unread: tuple[CountColumn, str] | None = None
    for column, cell in zip(columns, cells):
        label = _label(column, cell, choices)
        if column.role is ColumnRole.CLASS and label.kind is RoadUser.UNKNOWN:
            label = _by_last_word(label, row.place(column.at), notes)
        if label.compass and column.role in (ColumnRole.APPROACH, ColumnRole.DIRECTION):
            doubtful = column, cell
        if label.other and (column.role is ColumnRole.TURN or not label.approach):
            unread = column, cell
            if column.role is ColumnRole.TURN:
                break
        meaning = meaning.under(label) if meaning.approach else label.under(meaning)
    if (
        unread
        and not meaning.ignored
        and (unread[0].role is ColumnRole.TURN or not meaning.has_direction)
    ):
        column, cell = unread
        message = tr(
            "{place}: {value} is not a direction or a turn.",
            place=row.place(column.at),
            value=quoted(cell),
        )
        is_arm = column.role is ColumnRole.LEG and len(cell) == 1
        raise CorrectableError(message, f"Arm {cell}" if is_arm else cell)
    if doubtful and not meaning.approach and choices.compass == "auto":
        column, cell = doubtful
        as_leg = (column.role is ColumnRole.APPROACH and len(meaning.compass) == 1) or meaning.exit
        meaning = meaning.by_leg() if as_leg else meaning.by_travel()
        doubt = tr(
            "{place}: {value} may be the leg or the direction of travel, and was read as "
            "{approach}.",
            place=row.place(column.at),
            value=quoted(cell),
            approach=meaning.approach,
        )
        notes.doubt("compass", f"{doubt} {ask('compass')}")
    return meaning._replace(other="")


def _by_last_word(unknown: Meaning, place: str, notes: Notes) -> Meaning:
    """A ``Dump Truck`` is a truck, and an ``Emergency Vehicle`` a vehicle."""
    name, last = unknown.group, meaning_of(" ".join(words_of(unknown.group)[-1:]))
    if last.kind not in _NAMED_AS_WRITTEN or class_in(name).kind is not last.kind:
        return unknown
    doubt = tr(
        "{place}: {name} is not a known class, and was read by its last word.",
        place=place,
        name=quoted(name),
    )
    notes.doubt(f"last word {name}", doubt)
    return last._replace(group=name)


def _label(column: CountColumn, cell: str, choices: ReadingChoices) -> Meaning:
    """What one cell says, in the light of its column's heading."""
    if column.flags:
        return column.flags if to_flag(cell) else Meaning(kind=RoadUser.LIGHT, group="light")
    text = choices.label(cell)
    if is_number(cell) and text == cell and "fhwa" in column.heading.lower():
        text = f"FHWA {to_text(to_number(cell))}"
    elif (
        column.role in (ColumnRole.LEG, ColumnRole.EXIT)
        and choices.label(f"Arm {cell}") != f"Arm {cell}"
    ):
        text = choices.label(f"Arm {cell}")
    label = meaning_of(text)
    if column.role is ColumnRole.LANE:
        return Meaning(part=cell, ignored=label.kind is RoadUser.TOTAL)
    if column.role is ColumnRole.CLASS:
        known = (label.kind and not label.other) or (label.ignored and cell != choices.label(cell))
        if not known:
            return Meaning(kind=RoadUser.UNKNOWN, group=cell)
        return label._replace(group=cell) if label.kind in _NAMED_AS_WRITTEN else label
    if label.kind is RoadUser.TOTAL and not label.turn:
        return Meaning(ignored=True)
    if column.role is ColumnRole.EXIT:
        return Meaning(exit=label.compass or label.exit)
    if column.role is ColumnRole.TURN and cell.upper() == "S":
        return Meaning(turn="T")
    if label.other and not (label.compass and column.role in (ColumnRole.LEG, ColumnRole.APPROACH)):
        return Meaning(label.approach, other=cell)
    label = label._replace(other="")
    if cell and not (label.describes or label.ignored):
        return Meaning(other=cell)
    return label.by_leg() if column.role is ColumnRole.LEG else label
