"""Tables whose columns line up, although some kept a template's wrong headings."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ....common.translation import tr
from ....common.values import quoted, to_number
from ....model.headings.vocabulary import RoadUser
from ..choices import ReadingChoices
from ..notes import Notes
from .blocks import HeadedTable


def align_headings(blocks: Sequence[HeadedTable], choices: ReadingChoices, notes: Notes) -> None:
    """Give tables the headings of the total, where it proves that they line up by position."""
    if choices.headings == "first":
        model, wrong = blocks[0], list(blocks[1:])
    elif choices.headings == "own" or (proof := _proof(blocks)) is None:
        return
    else:
        model, mistaken = proof
        wrong = [block for block in blocks if _headings(block) in mistaken]
    headed = {column.at: column for column in model.columns if column.meaning}
    for block in wrong:
        if _headings(block) != _headings(model):
            corrected = choices.on(block.table.grid.name).column
            block.columns = [
                replace(one, meaning=headed[one.at].meaning, street=headed[one.at].street)
                if one.at in headed and not corrected(one.at)
                else one
                for one in block.columns
            ]
            notes.tell(
                tr(
                    "{name} was read by the headings of {model}, with which its columns line up.",
                    name=quoted(block.title.label),
                    model=quoted(model.title.label),
                )
            )


def _headings(block: HeadedTable) -> dict[int, str]:
    return {column.at: one.approach + one.compass + one.turn for column, one in block.counts}


def _proof(blocks: Sequence[HeadedTable]) -> tuple[HeadedTable, list[dict[int, str]]] | None:
    """The total that is the sum of the classes cell by cell, and the headings that differ."""
    total = next((one for one in blocks if one.title.meaning.kind is RoadUser.TOTAL), None)
    if total is None:
        return None
    parts = [
        block
        for block in blocks
        if block.title.meaning.kind in (RoadUser.LIGHT, RoadUser.HEAVY)
        and (block.title.site, block.title.day) == (total.title.site, total.title.day)
    ]
    right = _headings(total)
    differing = [block for block in parts if _headings(block) != right]
    # The same movements in another order are believed, unless there are counts to prove them wrong.
    mistaken = [
        _headings(block)
        for block in differing
        if sorted(_headings(block).values()) != sorted(right.values())
        or any(
            any(_numbers(block, at))
            for at, name in right.items()
            if _headings(block).get(at) != name
        )
    ]
    if not mistaken or len(differing) == len(parts):
        return None
    for at in right:
        if _numbers(total, at) != [sum(cells) for cells in zip(*(_numbers(b, at) for b in parts))]:
            return None
    return total, mistaken


def _numbers(block: HeadedTable, at: int) -> list[float]:
    return [to_number(row.text(at)) or 0 for row in block.table.body]
