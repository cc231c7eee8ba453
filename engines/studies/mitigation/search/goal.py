"""What a proposal must reach in one peak, and how far a result is from it."""

from __future__ import annotations

from collections.abc import Iterable
from math import inf

from ....methods.result import Result
from ....model.settings import Settings
from ...criteria import CriterionCheck, criterion_checks, is_tolerated, shortfalls, tolerated_figure
from ...scenarios.comparison import measure_of

_NO_CAPACITY = 1e6
_CAPACITY = Settings({"max_vc": 1})


class MitigationGoal:
    def __init__(self, criteria: Settings, present: Result, baseline: Result | None) -> None:
        """``baseline`` counts only where the agency asks for no more than undoing the impact."""
        self.criteria = criteria
        self._baseline = baseline if accepts_the_baseline(criteria) else None
        self._failed = shortfalls(self._baseline, criteria) if self._baseline else []
        self._over_today = over_capacity(present)

    def failures(self, result: Result) -> list[CriterionCheck]:
        """Each with the highest figure that would do as its ``limit``."""
        found = []
        for check in shortfalls(result, self.criteria):
            most = self._tolerated(check, result)
            if most is None:
                found.append(check)
            elif not is_tolerated(check, most, self._failed):
                found.append(check if check.kind == "queue" else check._replace(limit=most))
        return found

    def is_met(self, result: Result) -> bool:
        return result.los is not None and not self.failures(result)

    def harm(self, result: Result) -> float:
        """The v/c by which lane groups are pushed over capacity, or further over, summed.

        A lower mean delay is easily bought by starving a light turn, which nobody would build.
        """
        total, margin = 0.0, self.criteria.option("impact_vc")
        for check in over_capacity(result):
            today = max((each.figure for each in self._over_today if each.covers(check)), default=1)
            if check.figure > round(today + margin, 6):
                total += min(check.figure - today, _NO_CAPACITY)
        return total

    def load(self, result: Result) -> float:
        """The intersection's own figure over its limit, which orders the plans that will do."""
        limit = criterion_checks(result, self.criteria)[0].limit
        return min(1.0, (result.measure or 0.0) / limit)

    def _tolerated(self, check: CriterionCheck, result: Result) -> float | None:
        if self._baseline is None:
            return None
        if check.target and measure_of(self._baseline) != measure_of(result):
            return None
        return tolerated_figure(check, self._failed, result, self.criteria)


def over_capacity(result: Result) -> list[CriterionCheck]:
    """The lane groups that are. The planning methods know of none."""
    if result.icu is not None or result.clv is not None:
        return []
    return [check for check in shortfalls(result, _CAPACITY) if check.kind == "vc"]


def accepts_the_baseline(criteria: Settings) -> bool:
    aim = criteria.option("mitigate_to")
    return bool(
        aim == "baseline" if aim else criteria.option("if_failing") in ("noworse", "sameletter")
    )


def excess(failures: Iterable[CriterionCheck], result: Result) -> float:
    """The shares by which figures are over their limits, summed."""
    total = 0.0
    for check in failures:
        figure = check.figure
        if figure == inf:
            total += _NO_CAPACITY
            continue
        if check.kind == "intersection":
            # Where the worst lane is graded, improving another one is progress too.
            figure = (result.measure or 0.0) + (result.delay or 0.0) / 1000
        over_capacity = (check.lane.vc or 0.0) - 1 if check.lane and check.target else 0.0
        total += max(figure / check.limit - 1, over_capacity, 1e-6)
    return total
