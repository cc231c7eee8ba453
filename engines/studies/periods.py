"""Consecutive periods at one intersection, each inheriting the queues that the last one left."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace

from ..common.errors import InputError
from ..common.translation import tr
from ..methods.registry import analyze_intersection
from ..methods.result import Result
from ..methods.signal.analysis import SignalResult
from ..model.field_reader import read_intersection, with_traffic
from ..model.intersection import Intersection
from ..model.method_names import AUTO, read_method
from ..model.revision import InputKey, Revision, revised, without
from ..model.settings import DEFAULT_SETTINGS, Settings
from .timing.optimizing import proposed_timing


def analyze_periods(
    fields: Mapping[str, object],
    periods: Sequence[Mapping[str, float]],
    method: str = AUTO,
    settings: Settings = DEFAULT_SETTINGS,
    hours: float = 0.25,
) -> list[Result]:
    """A result for each period: a mapping of movements, such as ``EBL``, to flow rates in veh/h.

    A movement that a period does not name keeps the intersection's own volume. A signal with no
    timing runs, throughout, on what is proposed for each movement's highest flow. Only the HCM
    signal method carries queues on; the others take each period alone.
    """
    method = read_method(method)
    attempted = "" if method == AUTO else method
    try:
        given = read_intersection(fields, settings, draft=True)
    except InputError as error:
        return [Result(None, error=error, attempted=attempted) for _ in periods]

    def result_of(intersection: Intersection, flows: Mapping[str, float]) -> Result:
        try:
            return analyze_intersection(with_traffic(intersection, flows), method, settings)
        except InputError as error:
            return Result(None, error=error, attempted=attempted)

    steady = revised(
        without(given, "phf", "period"),
        {InputKey("phf"): 1.0 if hours < 1 else None, InputKey("period"): hours},
    )
    movements = {name for period in periods for name in period}
    highest = {name: max(period.get(name, 0.0) for period in periods) for name in movements}
    timing = proposed_timing(result_of(steady, highest))
    current = steady = revised(steady, timing)
    results = []
    for period in periods:
        result = result_of(current, period)
        if timing and not result.error:
            note = tr(
                "This result is based on proposed timing, with a {cycle} s cycle.",
                cycle=f"{timing[InputKey('cycle')]:.0f}",
            )
            result = replace(result, notes=(note, *result.notes))
        results.append(result)
        current = revised(without(steady, "queue0"), _queues_left(result))
    return results


def _queues_left(result: Result) -> Revision:
    """Each lane group's unserved vehicles, shared among its movements by their flows."""
    queues: dict[InputKey, float] = {}
    if isinstance(result, SignalResult) and result.calculation:
        for each in result.calculation.delays:
            for turn in each.baseline.flows if each.backlog.final else ():
                approach = each.group.approach
                key = InputKey("queue0", approach.name, approach.turn(turn))
                queues[key] = queues.get(key, 0.0) + each.backlog.final * each.baseline.share(turn)
    return queues
