"""A land use, and the rates by which it makes trips."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from ...common.errors import CapacityError
from ...common.translation import tr
from ...common.values import quoted, to_number, to_word
from .capture import UseKind
from .rates import TripRate, standard_period

MAX_SIZE = 1_000_000
#: No site has this many thousands of square feet or meters, so such a size is in the plain unit.
_NEVER_IN_THOUSANDS = 5000
_THOUSANDS = re.compile(r"(?:1[,. ]?000|k(?=sf))\s*(\D.*)", re.IGNORECASE)
_FEET = ("sqft", "sf", "ft2", "squarefeet", "gsf")


@dataclass(frozen=True)
class LandUse:
    """It holds a copy of its rates, so a study does not depend on their library."""

    name: str
    size: float = 0.0  #: in ``unit``
    unit: str = ""
    kind: UseKind = UseKind.OTHER
    rates: Mapping[str, TripRate] = field(default_factory=dict)  #: by peak, and ``DAILY``
    source: str = ""
    removed: bool = False  #: the development replaces it, and is credited with its trips
    other_modes: float = 0.0  #: percent of its external trips that walk, bike or take transit
    occupancy: float = 1.0  #: persons per vehicle

    def rate(self, period: str) -> TripRate | None:
        wanted = to_word(standard_period(period))
        found = (r for name, r in self.rates.items() if to_word(standard_period(name)) == wanted)
        return next(found, None)

    def with_rate(self, period: str, **changes: Any) -> LandUse:
        """With fields of one period's ``TripRate`` changed."""
        period, old = standard_period(period), self.rate(period)
        if old is None and "equation" not in changes:
            message = tr(
                "Enter the {period} rate of {use} first.", period=period, use=quoted(self.name)
            )
            raise CapacityError(message)
        name = next((name for name in self.rates if to_word(name) == to_word(period)), period)
        rate = old._replace(**changes) if old else TripRate(**changes)
        return replace(self, rates={**self.rates, name: rate})

    def check(self) -> None:
        require_between(self.size, 0, MAX_SIZE, f"{self.name}: {tr('Size')}")
        require_between(self.other_modes, 0, 100, f"{self.name}: {tr('Other modes, %')}")
        require_between(self.occupancy, 1, 10, f"{self.name}: {tr('Persons per vehicle')}")
        for period, rate in self.rates.items():
            place = f"{self.name}, {period}"
            require_between(rate.entering, 0, 100, f"{place}: {tr('In, %')}")
            require_between(rate.pass_by, 0, 100, f"{place}: {tr('Pass-by, %')}")
            require_between(rate.diverted, 0, 100 - rate.pass_by, f"{place}: {tr('Diverted, %')}")


def read_size(text: str, unit: str) -> float:
    """In ``unit``. For one of 1,000 sq ft, ``40``, ``40000`` and ``40,000 sq ft`` are all 40."""
    figure, words = re.split(r"(?=[^\d\s.,+-])|$", text.strip(), maxsplit=1)
    number, thousands = to_number(figure.strip() or words or 0), _THOUSANDS.fullmatch(unit.strip())
    typed, plain = to_word(words), to_word(thousands[1]) if thousands else None
    if number is not None and thousands:
        if typed == plain or (typed in _FEET and plain in _FEET):
            return number / 1000
        if not typed and number >= _NEVER_IN_THOUSANDS:
            return number / 1000
    if number is None or typed not in ("", to_word(unit), "ksf" if plain in _FEET else ""):
        cure = tr("Enter a number.")
        raise CapacityError(
            tr("{field} is {value}. {cure}", field=tr("Size"), value=quoted(text), cure=cure)
        )
    return number


def require_between(value: float, low: float, high: float, label: str) -> None:
    if not low <= value <= high:
        cure = tr("Enter a number from {low} to {high}.", low=f"{low:g}", high=f"{high:.10g}")
        raise CapacityError(
            tr("{field} is {value}. {cure}", field=label, value=quoted(value), cure=cure)
        )
