"""What a table's headings leave out, taken from the other tables of its file."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ....common.translation import tr
from ....model.headings.vocabulary import RoadUser, words_of
from ..notes import Notes
from .blocks import HeadedTable
from .columns import CountColumn
from .meaning import GENERAL, Meaning
from .roles import LABELS


def complete_headings(blocks: Sequence[HeadedTable], notes: Notes) -> None:
    numbered: dict[tuple[object, str], set[str]] = {}
    for block in blocks:
        for column, meaning in block.counts:
            if column.leg and meaning.approach and meaning.turn:
                numbered.setdefault((block.title.site, column.leg), set()).add(meaning.approach)
    for at, block in enumerate(blocks):
        block.columns = [
            _with_approach(one, numbered.get((block.title.site, one.leg), set()))
            for one in block.columns
        ]
        if _lacks_directions(block):
            model = next((one for one in reversed(blocks[:at]) if _is_model(one, block)), None)
            if model:
                _take_directions(block, model, notes)


def _with_approach(column: CountColumn, approaches: set[str]) -> CountColumn:
    """``Approach 2`` is the one that has that number in the other tables."""
    meaning = column.meaning
    if not meaning or meaning.has_direction or len(approaches) != 1:
        return column
    return replace(column, meaning=meaning._replace(approach=min(approaches)))


def _lacks_directions(block: HeadedTable) -> bool:
    said = [block.title.meaning, *(one for _, one in block.counts)]
    return not (block.having(*LABELS) or any(one.has_direction for one in said))


def _turns(block: HeadedTable) -> dict[int, tuple[str, str]]:
    """Or the crossings, in a table of pedestrians."""
    turns = {column.at: (one.turn, one.skew) for column, one in block.counts if one.turn}
    crossings = (column.at for column, one in block.counts if one.kind is RoadUser.PEDESTRIANS)
    return turns or dict.fromkeys(crossings, ("", ""))


def _is_model(earlier: HeadedTable, block: HeadedTable) -> bool:
    """A table with the same turns in the same columns. A block that names streets needs its own."""
    if _lacks_directions(earlier) or not _turns(block) or _turns(earlier) != _turns(block):
        return False
    streets = {one.at: one.street for one in earlier.columns}
    is_related = earlier.table.grid.name == block.table.grid.name or (
        block.title.meaning.kind not in GENERAL
    )
    return (
        is_related
        and earlier.title.site == block.title.site
        and all(one.street in ("", streets.get(one.at)) for one in block.columns)
    )


def _take_directions(block: HeadedTable, model: HeadedTable, notes: Notes) -> None:
    headed = {column.at: (column, meaning) for column, meaning in model.counts}

    def directed(column: CountColumn) -> CountColumn:
        if not column.meaning or column.at not in headed:
            return column
        other, said = headed[column.at]
        meaning = column.meaning.under(Meaning(said.approach, said.compass))._replace(
            part=said.part
        )
        return replace(column, meaning=meaning, street=other.street, leg=other.leg)

    block.columns = [directed(one) for one in block.columns]
    text = tr(
        "{place}: these turns have no directions, and were given those of the table at {other}.",
        place=block.counts[0][0].place,
        other=model.counts[0][0].place,
    )
    if block.table.grid.name == model.table.grid.name:
        notes.tell(text)
    else:
        notes.doubt("directions", text)


def _is_between_turns(column: CountColumn, block: HeadedTable) -> bool:
    """Whether it lies between its approach's left and right turns, or is ``S`` beside them."""
    approach = column.meaning and column.meaning.approach
    sides = {
        one.turn: own.at - column.at
        for own, one in block.counts
        if one.approach == approach and one.turn in ("L", "R") and not (one.skew or one.other)
    }
    is_straight = words_of(column.own_heading)[-1:] in (("s",), ("st",))
    return not column.is_total and (set(sides.values()) == {-1, 1} or (is_straight and bool(sides)))


def read_odd_headings(block: HeadedTable, blocks: Sequence[HeadedTable], notes: Notes) -> None:
    """An odd heading is the turn that its approach lacks, if other tables have that turn there.

    On a sheet of pedestrians, it is the pedestrians of an approach that has no others.
    """
    for at, column in enumerate(block.columns):
        meaning = column.meaning
        if not (meaning and meaning.other and meaning.approach) or meaning.ignored:
            continue
        read = {
            (one.turn, one.skew)
            for own, one in block.counts
            if one.approach == meaning.approach and not one.other and (one.turn or own.has_numbers)
        }
        usual = {
            (one.turn, one.skew)
            for other in blocks
            for own, one in other.counts
            if (own.at, one.approach) == (column.at, meaning.approach)
            and one.turn
            and not one.other
        }
        if block.title.meaning.kind is RoadUser.PEDESTRIANS and not read:
            turn = skew = ""
        elif len(usual) == 1 and usual.isdisjoint(read) and not column.is_total:
            [(turn, skew)] = usual
        elif ("T", "") not in read and _is_between_turns(column, block):
            turn, skew = "T", ""
        else:
            continue
        meaning = meaning._replace(other="", turn=turn, skew=skew)
        block.columns[at] = replace(column, meaning=meaning)
        doubt = tr(
            "{place}: the heading {heading} is not understood, and was read as {use}.",
            place=column.place,
            heading=column.quoted,
            use=f"{meaning.approach}{turn or '_peds'}",
        )
        notes.doubt(f"odd {block.name} {turn and column.at}", doubt)
