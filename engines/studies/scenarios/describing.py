"""What a scenario assumes, in words."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from ...common.translation import tr
from ...common.values import to_text
from ...model.fields import intersection_title
from ..developments.development import Development
from .edits import WHOLE_INTERSECTION
from .intersections import IntersectionInputs
from .scenario import Growth, Scenario, Scenarios
from .state import StudyState


class Difference(NamedTuple):
    int_id: str
    field: str  #: or ``WHOLE_INTERSECTION``
    texts: tuple[str, str, str, str]  #: intersection, field, inherited value, own value


def growth_text(growth: Growth) -> str:
    parts = []
    if growth.rate:
        rate, years = to_text(growth.rate), to_text(growth.years)
        compound = tr("{rate} % a year for {years} years", rate=rate, years=years)
        parts.append(tr("{growth}, not compounded", growth=compound) if growth.linear else compound)
    if growth.factor != 1 or not parts:
        parts.append(f"× {to_text(growth.factor)}")
    return " ".join(parts)


def summary_of(
    scenario: Scenario, family: Scenarios, developments: Iterable[Development] = ()
) -> str:
    """``Existing PM + growth + trips``."""
    parts = {
        tr("{period} counts", period=scenario.counts): scenario.counts,
        tr("growth"): scenario.growth.multiplier != 1 or scenario.own_growth,
        tr("trips"): scenario.trips,
        **{each.name: each.switches.get(scenario.key) for each in developments},
        tr("changes"): scenario.changes or scenario.removed or scenario.places,
    }
    return " + ".join([family.title(scenario.parent), *(t for t, held in parts.items() if held)])


def differences_of(state: StudyState, scenario: Scenario) -> list[Difference]:
    """A scenario's changes to fields, and the intersections that it adds, moves and removes."""
    inherited, own = state.inherited(scenario), state.changed(scenario)
    sites = {**state.sites(scenario.parent), **own}

    def title(key: str) -> str:
        return intersection_title(sites.get(key, IntersectionInputs({"int_id": key})).fields)

    events = {
        **dict.fromkeys(scenario.places, tr("moved")),
        **dict.fromkeys(sorted(scenario.removed), tr("removed")),
        **dict.fromkeys(sorted(scenario.added), tr("added")),
    }
    differences = [
        Difference(key, WHOLE_INTERSECTION, (title(key), "", "", event))
        for key, event in events.items()
    ]
    for key, fields in scenario.changes.items():
        before = inherited.get(key, IntersectionInputs({})).fields
        for name, value in fields.items():
            values = (to_text(before.get(name)) or tr("empty"), to_text(value) or tr("empty"))
            differences.append(Difference(key, name, (title(key), name, *values)))
    return differences
