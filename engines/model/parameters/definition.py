"""What a row of the parameter table says, and how its values are read."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import Enum
from typing import Any, Callable

from ...common.errors import InputError
from ...common.translation import tr, tr_later
from ...common.units import Unit
from ...common.values import quoted, to_flag, to_number, to_text, to_word
from ..lanes import parse_lanes


class Scope(Enum):
    """The narrowest place at which a parameter can be set."""

    JUNCTION = tr_later("intersection")  # the released name of the next
    INTERSECTION = JUNCTION
    APPROACH = tr_later("approach")
    MOVEMENT = tr_later("movement")
    PHASE = tr_later("phase")


class Kind(Enum):
    NUMBER = "number"
    WHOLE = "whole"
    FLAG = "flag"
    CHOICE = "choice"
    LANES = "lanes"
    TEXT = "text"


_NUMBERS = (Kind.NUMBER, Kind.WHOLE)

# Keys of the procedures, for ``Parameter.used_by``.
ICU_2003 = ("icu", "diamond", "spui")
CRITICAL_VOLUME = ("c212_plan", "c212_ops", "classic", "clv")
UNSIGNALIZED = ("twsc", "awsc", "roundabout")
HCM = (*UNSIGNALIZED, "signal")
EVERY = (*ICU_2003, *CRITICAL_VOLUME, *HCM)

#: Seconds. ICU 2003, line 10, allows no shorter lost time.
LEAST_LOST_TIME = 4.0


@dataclass(frozen=True, eq=False)
class Parameter:
    """One input other than lanes and volumes. Defaults and ranges are in US units."""

    name: str
    label: str
    scope: Scope
    used_by: tuple[str, ...]  #: keys of procedures
    kind: Kind = Kind.NUMBER
    unit: Unit = Unit.NONE
    default: Any = None  #: None: the engine works it out, or does without
    #: Other defaults, by procedure key or by "procedure.method".
    defaults: Mapping[str, Any] = field(default_factory=dict)
    low: float = 0.0
    high: float = 1e6
    choices: tuple[str, ...] = ()
    synonyms: Mapping[str, str] = field(default_factory=dict)  #: other words for the choices
    help: str = ""
    common: bool = False  #: shown at once in the editor; the rest are folded away
    narrow: bool = (
        False  #: needs its approach, movement or phase: there is no intersection-wide field
    )
    turns: str = "ULTR"  #: the movements to which it applies; L and R include L2 and R2
    methods: tuple[str, ...] = ()  #: the editions that use it, if not all
    group: str = ""  #: heading under which the editor and the reference list it
    #: Reads a TEXT value that has a grammar of its own, given the text and the field's name.
    reader: Callable[[str, str], Any] | None = None
    writer: Callable[[Any], str] = to_text  #: the other way round

    def default_for(self, procedure: str, method: str) -> Any:
        fallback = self.defaults.get(procedure, self.default)
        return self.defaults.get(f"{procedure}.{method}", fallback)

    def applies(self, procedure: str, method: str) -> bool:
        return procedure in self.used_by and (not self.methods or method in self.methods)

    def read(self, value: object, name: str, metric: bool = False, mirrored: bool = False) -> Any:
        """The engine's value for what a user typed in the field ``name``."""
        if self.kind in _NUMBERS:
            return self._read_number(value, name, metric)
        if self.kind is Kind.FLAG:
            flag = to_flag(value)
            if flag is None:
                raise _refusal(name, value, tr("Enter yes or no."))
            return flag
        if self.kind is Kind.CHOICE:
            word = to_word(to_text(value))
            word = self.synonyms.get(word, word)
            if word not in self.choices:
                cure = tr("Enter one of: {choices}.", choices=", ".join(self.choices))
                raise _refusal(name, value, cure)
            return word
        if self.kind is Kind.LANES:
            return parse_lanes(to_text(value), name, mirrored)
        # An apostrophe guards text that starts with a dash in a CSV file.
        return self.reader(to_text(value).lstrip("'"), name) if self.reader else to_text(value)

    def out_of_range(self, name: str, value: object, metric: bool) -> InputError:
        return _refusal(name, value, self._range(metric))

    def _read_number(self, value: object, name: str, metric: bool) -> float:
        number: float | None
        if type(value) is float or type(value) is int:
            number = float(value)
        elif str(value).strip().endswith("%"):
            number = self._read_percentage(str(value).strip()[:-1])
        else:
            number = to_number(value, thousands=self.high >= 1000)
        if number is not None and metric:
            number = self.unit.from_metric(number)
        if number is None or not self.low <= number <= self.high:
            raise self.out_of_range(name, value, metric)
        if not number.is_integer() and self.kind is Kind.WHOLE:
            raise self.out_of_range(name, value, metric)
        return number

    def _read_percentage(self, text: str) -> float | None:
        number = to_number(text, thousands=False)
        if number is None or self.unit is Unit.PERCENT:
            return number
        return number / 100 if self.high <= 1 else None

    def _range(self, metric: bool) -> str:
        low, high = (f"{self.unit.shown(limit, metric):.6g}" for limit in (self.low, self.high))
        high = f"{high} {self.unit.symbol(metric)}".strip()
        if self.kind is Kind.WHOLE:
            return tr("Enter a whole number from {low} to {high}.", low=low, high=high)
        return tr("Enter a number from {low} to {high}.", low=low, high=high)


def _refusal(name: str, value: object, cure: str) -> InputError:
    message = tr("{field} is {value}. {cure}", field=name, value=quoted(value), cure=cure)
    return InputError(message, name)
