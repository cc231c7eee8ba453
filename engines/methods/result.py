"""The one result of every method. Popups, reports and tables draw any of them."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Callable, NamedTuple

from ..common.errors import InputError
from ..common.translation import tr
from ..common.values import rounded
from ..model.intersection import Approach
from .inputs import Inputs
from .scale import Scale
from .worksheet import Table


class LaneResult(NamedTuple):
    """A lane or a lane group. Figures that the method lacks are None."""

    approach: Approach
    positions: tuple[int, ...]  #: in ``approach.lanes``; empty for a lane that is not listed there
    turns: str  #: all that it carries, in the engine's terms: "TR"
    flow: float  #: veh/h
    sat_flow: float | None = None  #: veh/h, all its lanes together
    capacity: float | None = None
    vc: float | None = None
    delay: float | None = None
    los: str | None = None
    queue95: float | None = None  #: vehicles per lane
    queue_length: float | None = None  #: ft, of that queue
    storage: float | None = None  #: ft
    critical: bool = False
    on_green: float | None = None  #: at a signal, the share of arrivals during green

    @property
    def label(self) -> str:
        return self.approach.label(self.turns)

    @property
    def lanes(self) -> str:
        """Its lanes as the user writes them."""
        codes = tuple(self.approach.lanes[at] for at in self.positions)
        return self.approach.shown(codes or (self.turns,))

    @property
    def overflows(self) -> bool:
        return self.storage is not None and (self.queue_length or 0) > self.storage


class ApproachResult(NamedTuple):
    name: str
    flow: float
    delay: float | None
    los: str | None


class ApproachQueue(NamedTuple):
    """The longest 95th-percentile queue of an approach of a linked intersection, in ft."""

    approach: str
    length: float
    link_length: float | None

    @property
    def spills_back(self) -> bool:
        return self.link_length is not None and self.length > self.link_length


class CrossingResult(NamedTuple):
    """Pedestrians on the crosswalk over an approach's leg, or bicycles on the approach."""

    mode: str  #: "pedestrian" or "bicycle"
    approach: str
    delay: float | None
    los: str | None
    score: float | None = None  #: what the letter grades, where that is not the delay


class PhaseResult(NamedTuple):
    """A bar of the ring-and-barrier diagram. Times are seconds."""

    number: int
    barrier: int
    ring: int
    start: float
    duration: float  #: with its clearance
    clearance: float
    protected: tuple[str, ...]  #: labels of the movements it serves
    permitted: tuple[str, ...] = ()


class Detail(NamedTuple):
    lanes: tuple[LaneResult, ...] = ()
    crossings: tuple[CrossingResult, ...] = ()
    phases: tuple[PhaseResult, ...] = ()
    cycle: float | None = None
    proposed: bool = False  #: the timing is the engine's proposal, not the user's
    progression_assumed: bool = False  #: coordination alone gave some lane group good arrivals


#: The fields that the plugin owns, with the decimals of those that hold numbers.
RESULT_FIELDS: dict[str, int | None] = {
    "ic_method": None,
    "ic_los": None,
    "ic_icu": 1,
    "ic_clv": 0,
    "ic_vc": 3,
    "ic_delay": 1,
    "ic_worst": None,
    "ic_wdelay": 1,
    "ic_note": None,
    "ic_arms": None,
    "ic_queues": None,
    "ic_spill": None,
}
_NUMBERS = [(at, own) for at, own in enumerate(RESULT_FIELDS.values()) if own is not None]


@dataclass(frozen=True)
class Result:
    """Headline figures at once; lane rows and the worksheet when someone asks for them."""

    inputs: Inputs | None  #: None if the intersection could not be read
    los: str | None = None
    measure: float | None = None  #: the figure that the letter grades; None with no capacity
    scale: Scale | None = None
    icu: float | None = None  #: percent
    clv: float | None = None
    vc: float | None = None
    delay: float | None = None
    worst: str = ""  #: the worst lane group, or the critical movements
    worst_delay: float | None = None
    approaches: tuple[ApproachResult, ...] = ()
    notes: tuple[str, ...] = ()
    detail: Callable[[], Detail] = Detail
    sheet: Callable[[], Sequence[Table]] = tuple
    error: InputError | None = None  #: why there is no result
    attempted: str = ""  #: the method that was asked for, where there are no ``inputs``
    queues: tuple[ApproachQueue, ...] = ()

    @property
    def method(self) -> str:
        return self.inputs.method if self.inputs else self.attempted

    @property
    def title(self) -> str:
        return self.inputs.procedure.title(self.method) if self.inputs else ""

    @property
    def note(self) -> str:
        """The reason why there is no result, or else the warnings."""
        return str(self.error) if self.error else " ".join(self.notes)

    @cached_property
    def details(self) -> Detail:
        return self.detail()

    @property
    def lanes(self) -> tuple[LaneResult, ...]:
        return self.details.lanes

    @cached_property
    def worksheet(self) -> tuple[Table, ...]:
        return tuple(self.sheet())

    def meets(self, target: str) -> bool:
        """Whether there is a letter, and it is ``target`` or better."""
        return self.los is not None and self.los <= target

    def fields(self) -> dict[str, str | float | None]:
        """The ``ic_*`` values, rounded as they are stored."""
        return dict(zip(RESULT_FIELDS, self.values()))

    def values(self) -> list[str | float | None]:
        """The ``ic_*`` values in the order of ``RESULT_FIELDS``."""
        letters = " ".join(
            [f"{approach.name}:{approach.los}" for approach in self.approaches if approach.los]
        )
        queues = spills = ""
        if self.queues:
            queues = " ".join(f"{each.approach}:{each.length:.0f}" for each in self.queues)
            spills = " ".join(each.approach for each in self.queues if each.spills_back)
        values: list[Any] = [
            self.method or None, self.los or None, self.icu, self.clv, self.vc, self.delay,
            self.worst or None, self.worst_delay, self.note or None, letters or None,
            queues or None, spills or None,
        ]  # fmt: skip
        for at, decimals in _NUMBERS:
            if values[at] is not None:
                values[at] = rounded(values[at], decimals)
        return values


class LosTally(Counter[str]):
    """How many intersections got each letter; "" counts those with no result."""

    def summary(self, *, by_letter: bool = True) -> str:
        graded = sum(self.values()) - self[""]
        letters = ", ".join(f"{letter} {self[letter]}" for letter in sorted(self) if letter)
        text = tr("Intersections with a result: {count}", count=graded)
        text += f" ({letters})." if letters and by_letter else "."
        if self[""]:
            text += " " + tr(
                "Intersections without one: {count}. The field ic_note says why.", count=self[""]
            )
        return text
