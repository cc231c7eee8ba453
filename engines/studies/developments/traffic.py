"""The traffic that a scenario's open developments and its driveways add to its background."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping
from types import MappingProxyType
from typing import Any, NamedTuple

from ...common.errors import CapacityError
from ...common.values import rounded, to_number
from ...network.paths import PathFinder
from .assignment import Assignment, SiteDemand, TripKind, assign, by_movement
from .development import Development, named
from .driveways import followed
from .generation import generate
from .volumes import FieldsById, TripsById

_NONE: FieldsById = MappingProxyType({})


class SiteTraffic(NamedTuple):
    assignments: tuple[Assignment, ...] = ()
    problems: tuple[str, ...] = ()  #: why a development could not be assigned
    notes: tuple[str, ...] = ()
    followed: FieldsById = _NONE  #: what each driveway takes from its neighbors
    fields: FieldsById = _NONE  #: all the inputs of each intersection that gains anything
    added: Mapping[str, Mapping[str, float]] = _NONE  #: all the trips, by ``int_id`` and movement

    def trips(
        self,
        project: bool | None = None,
        kinds: Collection[TripKind] = tuple(TripKind),
        *,
        whole: bool = False,
    ) -> TripsById:
        """Of the project, of background developments, or with None of both."""
        chosen = (each for each in self.assignments if project in (None, each.development.project))
        return by_movement((flow for each in chosen for flow in each.flows), kinds, whole=whole)

    def on_top_of(self, int_id: str, fields: Mapping[str, Any]) -> dict[str, Any]:
        """Other inputs for an intersection, with what it follows and the trips that it gains."""
        gained = {**self.followed.get(int_id, {}), **fields}
        for movement, count in self.added.get(int_id, {}).items():
            gained[movement] = rounded((to_number(gained.get(movement)) or 0) + count, 1) + 0.0
        return gained


def site_traffic(
    finder: PathFinder, background: FieldsById, developments: Iterable[Development], period: str
) -> SiteTraffic:
    """Background developments come first, so the project's pass-by drivers include their trips.

    With no ``period``, each development has the rates of its own ``hour``.
    """
    through = {key: followed(finder, background, key) for key in sorted(finder.driveways)}
    gained: dict[str, dict[str, Any]] = {
        key: {**background[key], **through[key]} for key in through
    }
    fields = {**background, **gained}
    assignments, problems = [], []
    notes: list[str] = []
    added: TripsById = {}
    for development in sorted(developments, key=lambda each: each.project):
        try:
            generation = generate(development, period or development.hour)
            assignment = assign(finder, development, SiteDemand.of(generation), fields)
        except CapacityError as error:
            problems.append(str(error))
            continue
        assignments.append(assignment._replace(generation=generation))
        notes += [*(named(development, note) for note in generation.notes), *assignment.notes]
        for key, trips in by_movement(assignment.flows).items():
            if key not in gained:
                fields[key] = gained[key] = dict(background[key])
            own = added.setdefault(key, {})
            for movement, count in trips.items():
                own[movement] = own.get(movement, 0.0) + count
                gained[key][movement] = (to_number(gained[key].get(movement)) or 0) + count
    for key, trips in added.items():
        gained[key].update({name: rounded(gained[key][name], 1) + 0.0 for name in trips})
    notes += finder.doubts() if any(each.flows for each in assignments) else []
    return SiteTraffic(tuple(assignments), tuple(problems), tuple(notes), through, gained, added)
