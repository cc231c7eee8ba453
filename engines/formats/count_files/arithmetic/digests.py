"""Tables that only repeat or sum up the others, told by their numbers."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ....common.optional_packages import WhenUsed
from ....model.headings.vocabulary import RoadUser
from ..headings.blocks import HeadedTable
from ..headings.meaning import GENERAL
from ..times.stamps import RowTimes
from .numbers import equal, numbers_of, running

np = WhenUsed("numpy")

Timed = tuple[HeadedTable, RowTimes]

_HOUR = 60
_DAY_APART = 4000  # minutes; keeps the hours around midnight out of the next day
_SAMPLE_ROWS = 100
_MOST_DAYS = 70
_EVIDENCE = 20
_MOTOR = (RoadUser.LIGHT, RoadUser.HEAVY)


def is_digest(table: Timed, others: Sequence[Timed], *, copies: bool) -> bool:
    """Whether each column of a table is a sum by the hour of what other tables count.

    With ``copies``, it may also repeat or add up their intervals one for one.
    """
    block, times = table
    stamps = [(at, stamp.minute) for at, stamp in enumerate(times.stamps) if stamp]
    columns = [one for one in block.columns if not one.role and one.has_numbers]
    others = [one for one in others if one[0] is not block and one[0].has_turns]
    if not (stamps and columns and others):
        return False
    stamps = stamps[:: 1 + len(stamps) // _SAMPLE_ROWS]
    values = np.column_stack([numbers_of(one, [at for at, _ in stamps]) for one in columns])
    is_whole = ~(values % 1 > 0)
    kept = is_whole.mean(axis=1) > 0.5  # a chart's axis of times is no row of counts
    values, minutes = values[kept], np.array([minute for _, minute in stamps])[kept]
    values = values[:, is_whole[kept].all(axis=0)]
    if np.nansum(values) < _EVIDENCE:
        return False
    moments, series, step = _series(others)
    spans = [(0, _HOUR), (-_HOUR, 0), (step - _HOUR, step)] if step < _HOUR else []
    spans += [(0, step), (-step, 0)] if copies else []
    before, days = running(series), np.unique(moments // _DAY_APART)[:_MOST_DAYS] * _DAY_APART

    def upto(offset: int) -> Any:
        return before[np.searchsorted(moments, days[:, None] + _HOUR + minutes + offset)]

    sums = [upto(last) - upto(first) for first, last in spans]  # by day, row and series
    sums += [sums[-2] * (_HOUR // step)] if copies else []
    is_copy = [] if copies else [upto(step) - upto(0)]

    def fits(own: Any, candidates: Sequence[Any]) -> bool:
        filled = own > 0
        return any(
            equal(one[:, filled], own[filled, None]).any(axis=0).all(axis=0).any()
            for one in candidates
        )

    busiest = values[:, np.nansum(values, axis=0).argmax()]
    return not fits(busiest, is_copy) and all(fits(own, sums) for own in values.T)


def _series(tables: Sequence[Timed]) -> tuple[Any, Any, int]:
    """The moments in order; each movement, approach and total by class; and the interval."""
    moments = [_moments(times) for _, times in tables]
    every = np.unique(np.concatenate(moments))
    series: dict[tuple[object, ...], Any] = {}
    for (block, times), own in zip(tables, moments):
        rows = [at for at, stamp in enumerate(times.stamps) if stamp]
        places = np.searchsorted(every, own)
        for column, said in block.counts:
            meaning = said.under(block.title.meaning)
            if meaning.other or not (meaning.turn or meaning.kind is RoadUser.PEDESTRIANS):
                continue
            counts = np.bincount(places, np.nan_to_num(numbers_of(column, rows)), len(every))
            classes: list[object] = [(meaning.kind, meaning.group)]
            classes += ["motor"] if meaning.kind in _MOTOR else []
            classes += ["road"] if meaning.kind in (*_MOTOR, RoadUser.BICYCLES) else []
            classes += ["any"] if meaning.kind in GENERAL else []
            for kind in classes:
                for slot in ((), meaning[:2], (*meaning[:2], meaning.turn, meaning.skew)):
                    series[kind, slot] = series.get((kind, slot), 0) + counts
    steps = np.diff(every)
    step = int(min(steps.min(), _HOUR)) if len(steps) else _HOUR
    return every, np.column_stack([np.zeros(len(every)), *series.values()]), step


def _moments(times: RowTimes) -> Any:
    """Where the clock goes back, another day begins."""
    minutes = np.array([stamp.minute for stamp in times.stamps if stamp])
    days = np.concatenate([[0], np.cumsum(np.diff(minutes) < 0)])
    return days * _DAY_APART + _HOUR + minutes
