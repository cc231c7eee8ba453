"""A table ready to be written in any format."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from enum import Enum
from itertools import groupby
from typing import NamedTuple, Union

from ..common.values import printed, to_text

Value = Union[str, float, None]


class Figure(float):
    """A number with a format of its own, for a column that holds several measures."""

    decimals: int
    signed: bool

    def __new__(cls, value: float, decimals: int, *, signed: bool = False) -> Figure:
        figure = super().__new__(cls, value)
        figure.decimals, figure.signed = decimals, signed
        return figure


class Column(NamedTuple):
    heading: str
    decimals: int | None = None  #: of a column of numbers
    los: bool = False  #: it holds letters, to be colored
    group: str = ""  #: an upper heading that neighboring columns share


class Mark(Enum):
    FAILS = "fails"
    IMPACT = "impact"


class Marked(NamedTuple):
    value: Value
    mark: Mark | None


@dataclass(frozen=True)
class Sheet:
    title: str
    columns: Sequence[Column]
    rows: Sequence[Sequence[Value]]
    notes: Sequence[str] = ()  #: printed under the table
    marks: Mapping[tuple[int, int], Mark] = field(default_factory=dict)  #: by row and column
    frozen_columns: int = 2

    @classmethod
    def from_marked(
        cls,
        title: str,
        columns: Sequence[Column],
        rows: Sequence[Sequence[Value | Marked]],
        notes: Sequence[str] = (),
        frozen_columns: int = 2,
    ) -> Sheet:
        """From rows in which some cells carry their mark."""
        values = [
            [cell.value if isinstance(cell, Marked) else cell for cell in row] for row in rows
        ]
        marks = {
            (number, at): cell.mark
            for number, row in enumerate(rows)
            for at, cell in enumerate(row)
            if isinstance(cell, Marked) and cell.mark
        }
        return cls(title, columns, values, notes, marks, frozen_columns)

    @property
    def grouped(self) -> bool:
        return any(column.group for column in self.columns)

    @property
    def spans(self) -> list[list[int]]:
        """The positions of the columns of each group."""
        runs = groupby(range(len(self.columns)), key=lambda at: self.columns[at].group)
        return [list(run) for group, run in runs if group]

    def without_empty_columns(self) -> Sheet:
        """Those in a group stay, and so do the two that name a row."""
        kept = [
            at
            for at, column in enumerate(self.columns)
            if at < 2 or column.group or any(row[at] not in (None, "") for row in self.rows)
        ]
        return replace(
            self,
            columns=[self.columns[at] for at in kept],
            rows=[[row[at] for at in kept] for row in self.rows],
            marks={(r, kept.index(at)): mark for (r, at), mark in self.marks.items() if at in kept},
        )

    def continues(self, number: int) -> bool:
        """Whether a row is about the same intersection as the one before it."""
        rows = self.rows
        return (
            0 < number < len(rows)
            and any(rows[number][:2])
            and rows[number][:2] == rows[number - 1][:2]
        )

    def texts(self, row: Sequence[Value]) -> list[str]:
        """A row as it is printed."""
        return [_text(value, column) for value, column in zip(row, self.columns)]


def _text(value: Value, column: Column) -> str:
    if isinstance(value, Figure):
        return "+" * (value.signed and value > 0) + printed(value, value.decimals)
    if value is None or isinstance(value, str) or column.decimals is None:
        return to_text(value)
    return printed(value, column.decimals)
