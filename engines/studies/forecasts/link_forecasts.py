"""A table of forecasts for legs, and the turning volumes that follow from it."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from ...common.errors import CapacityError
from ...common.translation import tr, tr_later
from ...common.values import is_blank, quoted, to_number, to_text, to_word
from ...network.links import Leg, Movement, Network, read_leg
from ...network.paths import PathFinder
from ..scenarios.trip_table import read_id
from .furness import TurnForecast, by_difference, by_ratio, fit_turns

CORRECTIONS = {
    "difference": tr_later("By the difference"),
    "ratio": tr_later("By the ratio"),
    "average": tr_later("By the average of both"),
}
_NEEDED = ("intid", "leg", "in", "out")
_FIGURES = {"in": "in", "out": "out", "basein": "base_in", "baseout": "base_out"}

#: By leg, the figures that a table gives: ``in`` and ``out``, and perhaps a model's base year.
LegForecasts = dict[Leg, dict[str, float]]


def read_forecasts(rows: Sequence[Sequence[Any]], file: str, network: Network) -> LegForecasts:
    words = [[to_word(to_text(cell)) for cell in row] for row in rows[:50]]
    top = next(
        (at for at, row in enumerate(words) if all(row.count(w) == 1 for w in _NEEDED)), None
    )
    if top is None:
        message = tr(
            "{file} needs a row with each of these headings once: {headings}.",
            file=file,
            headings="int_id, leg, in, out",
        )
        raise CapacityError(message)
    forecasts: LegForecasts = {}
    for line, row in enumerate(rows[top + 1 :], top + 2):
        cells = {word: cell for word, cell in zip(words[top], row) if not is_blank(cell)}
        try:
            if not all(map(is_blank, row[len(words[top]) :])):
                raise CapacityError(tr("It has more cells than there are headings."))
            if cells:
                int_id = read_id(cells.get("intid"), network.intersections)
                leg = read_leg(f"{int_id}:{to_text(cells.get('leg'))}")
                if leg in forecasts:
                    raise CapacityError(tr("{leg} already has a row.", leg=leg))
                forecasts[leg] = {
                    name: read_leg_volume(cells[word], name)
                    for word, name in _FIGURES.items()
                    if word in cells
                }
        except CapacityError as error:
            place = tr("{file}, row {row}", file=file, row=line)
            raise CapacityError(f"{place}: {error}") from error
    return forecasts


def read_leg_volume(cell: Any, column: str) -> float:
    number = to_number(cell)
    if number is None or number < 0:
        cure = tr("Enter a number.")
        raise CapacityError(
            tr("{field} is {value}. {cure}", field=column, value=quoted(cell), cure=cure)
        )
    return number


def forecast_turns(
    network: Network, forecasts: LegForecasts, correction: str = "difference"
) -> dict[str, TurnForecast]:
    """By ``int_id``. Every leg of an intersection in the table needs its forecast."""
    finder, found = PathFinder(network), {}
    for leg in forecasts:
        finder.require_leg(leg)
    for int_id in dict.fromkeys(leg.int_id for leg in forecasts):
        movements = [each for each in network.movements(int_id) if each.has_lane]
        try:
            inflows, outflows = (
                {
                    leg.approach: _target(leg, column, counted(leg), forecasts, correction)
                    for leg in network.legs(int_id)
                    if counted(leg) or forecasts.get(leg, {}).get(column)
                }
                for column, counted in (("in", network.arriving), ("out", network.leaving))
            )
            found[int_id] = fit_turns(
                {each.name: each.volume for each in movements},
                {each.name: each.exit.approach for each in movements},
                inflows,
                outflows,
            )
        except CapacityError as error:
            raise CapacityError(f"{finder.name(int_id)}: {error}") from error
    return found


def _target(
    leg: Leg,
    column: str,
    movements: Sequence[Movement],
    forecasts: Mapping[Leg, Mapping[str, float]],
    correction: str,
) -> float:
    """A model's volume is corrected if its base year is given, and the leg was counted."""
    figures, count = forecasts.get(leg, {}), sum(each.volume for each in movements)
    if column not in figures:
        raise CapacityError(
            tr("{leg} needs a volume in the column {column}.", leg=leg, column=column)
        )
    future, base = figures[column], figures.get(f"base_{column}")
    if base is None or not count:
        return future
    difference = by_difference(count, base, future)
    if correction != "difference" and not base:
        raise CapacityError(tr("{leg} has a base year of 0, which gives no ratio.", leg=leg))
    ratio = by_ratio(count, base, future) if base else difference
    volume = {"difference": difference, "ratio": ratio, "average": (difference + ratio) / 2}
    if volume[correction] < 0:
        raise CapacityError(tr("The corrected volume of {leg} is below 0. Use the ratio.", leg=leg))
    return volume[correction]
