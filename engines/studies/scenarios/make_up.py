"""Where a movement's volume comes from: its count, growth, and each development."""

from __future__ import annotations

from typing import NamedTuple

from ...common.translation import tr
from ...common.values import to_number
from ...model.fields import MOVEMENTS
from ..developments.assignment import TripKind, by_movement
from ..developments.development import Development
from .scenario import BASE, Scenario
from .state import StudyState


class DevelopmentPart(NamedTuple):
    development: Development
    kind: TripKind
    trips: float


class MakeUp(NamedTuple):
    """Vehicles per hour. The parts add up to the volume, within its rounding to a tenth."""

    counted: float  #: or what a scenario typed in its place
    growth: float
    typed_trips: float
    from_neighbors: float  #: a driveway's through traffic, without any development's trips
    developments: tuple[DevelopmentPart, ...]
    volume: float

    @property
    def lines(self) -> list[tuple[str, float]]:
        """Each part that is not zero, under its name."""
        parts = [
            (tr("Count"), self.counted),
            (tr("Growth"), self.growth),
            (tr("Typed trips"), self.typed_trips),
            (tr("From neighbors"), self.from_neighbors),
            *((f"{each.name}: {kind.label}", trips) for each, kind, trips in self.developments),
        ]
        return [(label, trips) for label, trips in parts if trips]


def make_up(state: StudyState, name: str, key: str) -> dict[str, MakeUp]:
    """For each movement of an intersection that has any part."""
    traffic, found = state.site_traffic(name), {}
    parts: dict[str, list[DevelopmentPart]] = {}
    for each in traffic.assignments:
        for kind in TripKind:
            for movement, trips in by_movement(each.flows, [kind]).get(key, {}).items():
                parts.setdefault(movement, []).append(
                    DevelopmentPart(each.development, kind, trips)
                )
    fields, followed = state.sites(name)[key].fields, traffic.followed.get(key, {})
    for movement in filter(fields.__contains__, MOVEMENTS):
        own = (0.0, 0.0, 0.0) if movement in followed else _background(state, name, key, movement)
        volume, added = to_number(fields[movement]) or 0.0, tuple(parts.get(movement, ()))
        found[movement] = MakeUp(*own, followed.get(movement, 0.0), added, volume)
    return found


def _background(
    state: StudyState, name: str, key: str, movement: str
) -> tuple[float, float, float]:
    """The count, the growth and the typed trips."""

    def volume_in(scenario: str) -> float:
        site = state.background(scenario).get(key)
        return (site and to_number(site.fields.get(movement))) or 0.0

    count, typed = volume_in(BASE), 0.0
    for scenario in state.scenarios.lineage(name):
        own = scenario.trips.get(key, {}).get(movement, 0.0)
        if key in scenario.added:
            count, typed = volume_in(scenario.name) - own, own
        elif movement in scenario.changes.get(key, ()):
            count, typed = volume_in(scenario.name), 0.0
        elif scenario.counts:
            counted = Scenario(scenario.name, scenario.parent, counts=scenario.counts)
            site = state.inherited(counted, [key], background=True).get(key)
            count, typed = (site and to_number(site.fields.get(movement))) or 0.0, own
        else:
            typed += own
    return count, round(volume_in(name) - count - typed, 6), typed
