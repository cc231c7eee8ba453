"""Reserve capacity: how far traffic can grow before an intersection breaks a criterion."""

from __future__ import annotations

from functools import cache
from math import ceil, floor, log
from typing import Callable, NamedTuple

from ..common.errors import InputError
from ..common.translation import tr
from ..common.values import printed
from ..methods.inputs import Inputs
from ..methods.registry import analyze_intersection
from ..methods.result import Result
from ..model.field_reader import MAX_VOLUME
from .criteria import criterion_checks, shortfalls, target_of

#: The search counts in tenths of a percent of today's volumes, the precision of its answer.
_TODAY = 1000
_POINT = 10
#: LOS does not always worsen steadily, so the first crossing is sought in short strides.
_STRIDE = 0.05
_MOST_RETRIES = 5


class Reserve(NamedTuple):
    growth: float | None  #: percent; negative where traffic must shrink
    reason: str = ""  #: why there is no figure
    limit: str = ""  #: the criterion that is broken first, with a little more traffic than that

    def year(self, base_year: int, rate: float) -> int | None:
        """The first year that breaks a criterion, at ``rate`` percent a year, compounded.

        That is ``base_year`` for an intersection that already fails, and None for one that never
        will.
        """
        if self.growth is None:
            return None
        if self.growth < 0:
            return base_year
        if rate <= 0:
            return None
        return base_year + floor(log(1 + self.growth / 100) / log(1 + rate / 100) + 1e-9) + 1


def reserve_capacity(result: Result, target: str | None = None) -> Reserve:
    """The most by which every vehicle volume of a result's intersection can grow.

    The criteria are those of the result's settings, in which ``target`` replaces the letter for
    the whole intersection. Pedestrians, lanes and given timing stay as they are.
    """
    inputs = result.inputs
    if inputs is None or result.scale is None:
        return Reserve(None, result.note)
    criteria = inputs.settings.with_target(target) if target else inputs.settings
    target = target_of(result, criteria)
    by_letter = len(criterion_checks(result, criteria)) < 2
    if by_letter and target >= result.scale.letters[-1]:
        return Reserve(None, tr("This method has no LOS worse than {target}.", target=target))

    @cache
    def failure(level: int) -> str:
        grown = _at(inputs, level)
        if grown.los is None:
            raise InputError(grown.note)
        return next((check.text for check in shortfalls(grown, criteria)), "")

    busiest = max(approach.total for approach in inputs.intersection.approaches)
    most = _TODAY * MAX_VOLUME / max(busiest, 1.0)
    try:
        level = _clear_crossing(lambda level: not failure(level), most)
        if level is not None:
            return Reserve(_percent(level), limit=failure(level + 1))
        if not failure(_TODAY):
            return Reserve(None, tr("No growth makes this intersection fail the criteria."))
        reason = tr(
            "No reduction in traffic is enough. With 1 % of the volumes: {problem} Look at the "
            "timing, lost time and pedestrians.",
            problem=failure(_POINT),
        )
        return Reserve(None, reason, failure(_POINT))
    except InputError as error:
        return Reserve(None, str(error))


def _clear_crossing(meets: Callable[[int], bool], most: float) -> int | None:
    """A crossing that also holds a point to either side: proposed timing makes delay jump."""
    level = _crossing(_TODAY, meets, most)
    for _ in range(_MOST_RETRIES):
        if level is None:
            break
        if meets(level + _POINT):
            other = _crossing(level + _POINT, meets, most)
        elif level >= 2 * _POINT and not meets(level - _POINT):
            other = _crossing(level - _POINT, meets, most)
        else:
            break
        if other is None or (other >= _TODAY) != meets(_TODAY):
            break
        level = other
    return level


def _crossing(level: int, meets: Callable[[int], bool], most: float) -> int | None:
    """The last level within the target, upward from one that meets it or else downward."""
    within = beyond = level
    while meets(beyond):
        if beyond >= most:
            return None
        within, beyond = beyond, ceil(beyond * (1 + _STRIDE))
    while not meets(within):
        if within <= _POINT:
            return None
        beyond, within = within, max(_POINT, within - round(_TODAY * _STRIDE))
    while beyond - within > 1:
        middle = (within + beyond) // 2
        if meets(middle):
            within = middle
        else:
            beyond = middle
    return within


def _at(inputs: Inputs, level: int) -> Result:
    intersection = inputs.intersection.scaled(level / _TODAY)
    result = analyze_intersection(intersection, inputs.method, inputs.settings)
    if result.error:
        raise InputError(
            tr(
                "With volumes changed by {growth} %: {reason}",
                growth=printed(_percent(level), 1),
                reason=result.error,
            )
        )
    return result


def _percent(level: int) -> float:
    return 100 * (level - _TODAY) / _TODAY
