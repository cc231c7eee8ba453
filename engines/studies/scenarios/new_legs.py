"""A fifth or sixth leg renames some turns. All that a study says of them must follow."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from ...common.values import to_text
from ...model.adding_legs import renamed_turns, with_leg, with_turns_renamed
from ...model.field_reader import read_intersection
from ...network.paths import Steps
from ..developments.development import Development, PassingStream
from .by_peak import FieldsById
from .scenario import BASE, Scenario, Scenarios
from .state import StudyState


class NewLeg:
    """One that is added to an intersection in a scenario, and so in its descendants."""

    def __init__(self, state: StudyState, scenario: str, key: str, name: str) -> None:
        self._state, self._scenario, self._key, self._name = state, scenario, key, name
        self._fields = state.sites(scenario)[key].fields
        self._intersection = read_intersection(self._fields, state.settings, draft=True)
        self.renamed = renamed_turns(self._intersection, name)
        #: The scenarios that get the leg.
        self.reached = [
            each.name
            for each in state.scenarios
            if scenario in (BASE, *(own.name for own in state.scenarios.lineage(each.name)))
            if key in state.sites(each.name)
        ]

    @property
    def changes(self) -> dict[str, object]:
        """To the fields that the map shows."""
        return self._changes_to(self._fields)

    def scenarios(self) -> Scenarios:
        family = self._state.scenarios
        return family.having(self._with_leg(s) if s.name in self.reached else s for s in family)

    def developments(self) -> list[Development]:
        """Those whose drawn paths change. One that is also open without the leg keeps its own."""
        state, found = self._state, []
        others = [each.name for each in state.scenarios if each.name not in self.reached]
        for old in state.developments:
            new = replace(
                old,
                paths=tuple(path._replace(steps=self._steps(path.steps)) for path in old.paths),
                pass_by=tuple(map(self._stream, old.pass_by)),
                diverted=tuple(map(self._stream, old.diverted)),
            )
            if new != old and not any(state.is_open(old, name) for name in others):
                found.append(new)
        return found

    def _with_leg(self, scenario: Scenario) -> Scenario:
        shown, key = self._state.peak, self._key
        done = scenario
        for peak in self._state.peak_names:
            seen = scenario.at_peak(shown, peak)  # not ``done``, whose lanes are renamed already
            changes, trips = self._renamed(seen.changes), self._renamed(seen.trips)
            if scenario.name == self._scenario:
                changes = {**seen.changes, key: self._own_changes(seen, peak)}
            own = replace(done.at_peak(shown, peak), trips=trips, changes=changes)
            done = own.at_peak(peak, shown)
        return done

    def _own_changes(self, scenario: Scenario, peak: str) -> dict[str, object]:
        """An inherited volume is written out under its new name, without developments' trips."""
        typed = scenario.changes.get(self._key, {})
        if self._key in scenario.added:
            merged = {**typed, **self._changes_to(typed)}
            return {name: value for name, value in merged.items() if value is not None}
        background = self._state.at_peak(peak).background(scenario.name)
        return {**typed, **self._changes_to(background[self._key].fields)}

    def _changes_to(self, fields: Mapping[str, object]) -> dict[str, object]:
        changes = with_leg(fields, self._intersection, self._name)
        return {
            k: value for k, value in changes.items() if to_text(value) != to_text(fields.get(k))
        }

    def _renamed(self, by_id: FieldsById) -> FieldsById:
        mirrored = self._intersection.mirrored
        return {
            key: with_turns_renamed(fields, self.renamed, mirrored) if key == self._key else fields
            for key, fields in by_id.items()
        }

    def _stream(self, stream: PassingStream) -> PassingStream:
        return PassingStream(stream.share, *map(self._steps, stream[1:]))

    def _steps(self, steps: Steps) -> Steps:
        return tuple(
            step._replace(movement=self.renamed.get(step.movement, step.movement))
            if step.int_id == self._key
            else step
            for step in steps
        )
