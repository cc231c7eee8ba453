"""The delays of the timings that a search tries."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import cached_property

from ..capacity import Operation, solve_capacities
from ..edition import ServeStreet, TrialDelay
from ..lane_group import LaneGroupDelay
from ..layout import SignalLayout
from .conflicts import check_hazards
from .phase_settings import PhaseSettings, extended_phase
from .schedule import Schedule


class TrialDelays:
    """With no ``settings``, every phase is taken to run its whole split."""

    def __init__(self, layout: SignalLayout, settings: Mapping[int, PhaseSettings]) -> None:
        self._layout, self._settings = layout, settings
        self._flows = [approach.flows for approach in layout.approaches]
        # Actuation and initial queues make one street's traffic change the other's delay.
        linked = settings or any(approach.queues for approach in layout.approaches)
        self._streets = [] if linked else [_Street(layout, places) for places in layout.streets]

    def of(self, splits: Mapping[int, float]) -> list[TrialDelay]:
        """Raises for splits that let conflicting phases overlap, or leave a group no green."""
        layout, settings = self._layout, self._settings
        if not self._streets:
            controller = layout.controller.with_splits(splits)
            operation = solve_capacities(layout, controller, settings, self._flows)
            return _in_brief(layout.edition.control_delays(layout, operation, settings))
        schedule = Schedule(layout.controller, splits)
        check_hazards(layout.hazards, schedule)
        delays = []
        for street in self._streets:
            delays += street.delays(schedule)
        return delays


class _Street:
    """Approaches that oppose each other. A move within the other street leaves them as they are."""

    def __init__(self, layout: SignalLayout, places: Sequence[int]) -> None:
        self._layout, edition = layout, layout.edition
        self._places = places
        self._shortcut = edition.shortcut(layout, places) if edition.shortcut else None
        phases = {p for at in places for own in layout.phasing[at].values() for p in own.phases}
        for place in places:
            opposition = layout.oppositions[place]
            phases.update(opposition.phases if opposition else ())
        self._phases = sorted(phases)
        self._known: dict[tuple[float, ...], list[TrialDelay]] = {}

    def delays(self, schedule: Schedule) -> list[TrialDelay]:
        times = [schedule.cycle]
        for phase in self._phases:
            span = schedule.phases[phase]
            times += span.start, span.end
        key = tuple(times)
        delays = self._known.get(key)
        if delays is None:
            delays = self._shortcut(schedule) if self._shortcut else None
            delays = self._known[key] = delays or self._by_the_method(schedule)
        return delays

    @cached_property
    def _serve(self) -> ServeStreet:
        layout = self._layout
        return layout.edition.street(layout, self._places, [own.flows for own in layout.approaches])

    def _by_the_method(self, schedule: Schedule) -> list[TrialDelay]:
        layout = self._layout
        operation = Operation(layout.controller, schedule, self._serve(schedule)[0], {})
        return _in_brief(layout.edition.control_delays(layout, operation, {}))


def _in_brief(delays: Sequence[LaneGroupDelay]) -> list[TrialDelay]:
    return [(extended_phase(each.group), each.flow, each.vc, each.delay) for each in delays]
