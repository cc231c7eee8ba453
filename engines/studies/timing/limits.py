"""The limits within which a signal is optimized: a cap on v/c, and each lane's storage."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from math import inf
from typing import NamedTuple

from ...common.errors import InputError
from ...methods.result import Result
from ...methods.signal.back_of_queue import back_of_queue, storage_of
from ...methods.signal.capacity import solve_capacities
from ...methods.signal.control_delay import mean_delay
from ...methods.signal.layout import SignalLayout
from ...methods.signal.timing.phase_settings import PhaseSettings, extended_phase
from ...methods.signal.timing.splits import Splits, SplitSearch, SplitTrial
from ...model.intersection import Control
from ...model.settings import Settings
from ..criteria import CriterionCheck, shortfalls

#: Seconds of mean delay that the search would pay to avoid each.
_FORBIDDEN, _PER_UNIT_OF_VC, _PER_STORAGE_LENGTH = 1000.0, 300.0, 100.0
#: Less than this does not show in a printed v/c, or in a queue's feet.
_UNSEEN = {"vc": 0.004, "queue": 0.4}


class TimingLimits(NamedTuple):
    """No lane group is pushed past a limit, and none that is past one gets worse."""

    max_vc: float = 1.0
    storage: bool = True
    enforce: bool = False  #: also bring down those that are past one, even if delay rises

    @classmethod
    def of(cls, settings: Settings) -> TimingLimits:
        """Those of the study's criteria, which are enforced; or else the defaults."""
        cap = settings.criterion("max_vc", Control.SIGNAL)
        return cls(cap or 1.0, True, bool(cap or settings.option("queues_fit")))

    def exceeded(self, result: Result) -> list[CriterionCheck]:
        criteria = Settings({"max_vc": self.max_vc, "queues_fit": self.storage})
        return [check for check in shortfalls(result, criteria) if check.kind != "intersection"]

    def excess(self, result: Result) -> float:
        """What the search charges for a result's lane groups that are past a limit."""
        return sum(
            _charge(check.kind, min(check.figure, 1e6), check.limit)
            for check in self.exceeded(result)
        )


class LimitedSearch(SplitSearch):
    """A trial's ``delay`` includes a charge for the limits that it passes."""

    def __init__(
        self,
        layout: SignalLayout,
        least: Mapping[int, float],
        cycles: tuple[float, float],
        settings: Mapping[int, PhaseSettings],
        limits: TimingLimits,
        present: Splits,
    ) -> None:
        """``present`` are the splits than which no lane group past a limit may get worse."""
        super().__init__(layout, least, cycles, settings)
        self._limits = limits
        self._today: dict[tuple[str, str], float] = {}
        for load in self._loads(present)[1]:
            key = load.kind, load.label
            self._today[key] = max(load.figure, self._today.get(key, 0.0))

    def _run(self, splits: Splits) -> SplitTrial:
        delay, loads = self._loads(splits)
        pressure = dict.fromkeys(splits, 0.0)
        for load in loads:
            over = load.figure > load.limit + _UNSEEN[load.kind]
            if over or load.kind == "vc":
                pressure[load.phase] = max(pressure[load.phase], load.figure / load.limit)
            if not over:
                continue
            ceiling = max(load.limit, self._today.get((load.kind, load.label), inf))
            if load.figure > ceiling + _UNSEEN[load.kind]:
                delay += _FORBIDDEN * load.figure / ceiling
            if self._limits.enforce:
                delay += _charge(load.kind, load.figure, load.limit)
        return SplitTrial(delay, splits, pressure)

    def _loads(self, splits: Splits) -> tuple[float, list[_GroupLoad]]:
        layout = self._layout
        flows = [approach.flows for approach in layout.approaches]
        try:
            operation = solve_capacities(layout, self._controller(splits), self._settings, flows)
            delays = layout.edition.control_delays(layout, operation, self._settings)
        except InputError:  # these splits let two conflicting phases overlap
            return inf, []

        def loads() -> Iterator[_GroupLoad]:
            for each in delays:
                where = each.group.label, extended_phase(each.group)
                yield _GroupLoad("vc", *where, each.vc, self._limits.max_vc)
                if self._limits.storage and each.flow and (room := storage_of(layout, each)):
                    queue = back_of_queue(layout, operation, each).length95
                    yield _GroupLoad("queue", *where, queue, room)

        return mean_delay(delays), list(loads())


class _GroupLoad(NamedTuple):
    kind: str  #: "vc" or "queue"
    label: str
    phase: int
    figure: float
    limit: float


def _charge(kind: str, figure: float, limit: float) -> float:
    """It grows faster than the excess, so that what cannot be avoided is shared out."""
    share = figure / limit - 1
    return (_PER_UNIT_OF_VC if kind == "vc" else _PER_STORAGE_LENGTH) * share * (1 + share)
