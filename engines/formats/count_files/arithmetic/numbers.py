"""A table's cells as arrays."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

from ....common.optional_packages import WhenUsed
from ....common.values import to_number
from ..headings.columns import CountColumn

np = WhenUsed("numpy")

ROUNDING = 0.01


def numbers_of(column: CountColumn, rows: Sequence[int]) -> Any:
    """NaN for a cell that is not a number."""
    known = {
        text: math.nan if (number := to_number(text.rstrip("%"))) is None else number
        for text in column.values
    }
    cells = map(column.cells.__getitem__, rows)
    return np.fromiter(map({**known, "": math.nan}.__getitem__, cells), float, len(rows))


def running(values: Any) -> Any:
    """The sum of the rows before each, and last of all of them."""
    return np.concatenate([np.zeros((1, *values.shape[1:])), np.cumsum(values, axis=0)])


def equal(first: Any, second: Any) -> Any:
    return np.abs(first - second) < ROUNDING
