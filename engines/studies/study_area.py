"""What a study's scenarios and developments become when some intersections are cut out of it."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace
from typing import Any, NamedTuple

from ..common.values import rounded, to_number, to_text
from ..model.fields import MOVEMENTS
from ..model.legs import APPROACHES
from .developments.assignment import by_movement
from .developments.development import Development
from .scenarios.by_peak import FieldsById
from .scenarios.scenario import BASE, PeakDifferences, Scenario, Scenarios
from .scenarios.site_changes import with_inputs
from .scenarios.state import Locate, StudyPeaks, StudyState

_NEIGHBORS = frozenset(f"{approach}_from" for approach in APPROACHES)
_ROUNDING = 0.25  # veh/h


class Extract(NamedTuple):
    scenarios: Scenarios
    #: Those that reach outside. Their trips are now typed in the scenarios.
    dropped: list[Development]
    #: The scenarios that could not be given the volumes that they had.
    changed: list[str]


def with_driveways(state: StudyState, keys: Collection[str]) -> set[str]:
    """With what scenarios add between the chosen intersections, or on their gates."""
    kept, base = set(keys), state.sites(BASE).keys()
    for scenario in state.scenarios:
        far_ends = state.network(scenario.name).far_end if scenario.added else {}
        for key in scenario.added:
            group, reached = {key}, {key}
            while (
                fresh := {far.int_id for leg, far in far_ends.items() if leg.int_id in group}
                - reached
            ):
                reached |= fresh
                group |= fresh - base
            if reached - group and reached - group <= kept:
                kept |= group
    return kept


def extract(state: StudyState, kept: Collection[str], gates: FieldsById, locate: Locate) -> Extract:
    """Every scenario keeps its volumes in every peak. ``gates`` are changes to the base's links."""
    dropped = [each for each in state.developments if _reaches_outside(state, each, kept)]
    scenarios = state.scenarios.having(_within(scenario, kept) for scenario in state.scenarios)
    changed: list[str] = []
    for peak in state.peak_names if len(scenarios) else ():
        whole = state.at_peak(peak)
        part = StudyState(
            {
                k: with_inputs(s, gates.get(k, {}))
                for k, s in whole.sites(BASE).items()
                if k in kept
            },
            scenarios.at_peak(state.peak, peak),
            state.settings,
            state.peaks,
            study_peaks=StudyPeaks(state.peak_names, peak),
            locate=locate,
            developments=[each for each in state.developments if each not in dropped],
        )
        for name in sorted(scenarios.names[1:], key=lambda name: len(scenarios.lineage(name))):
            for driveways in (False, True):  # they follow their neighbors, so they come last
                if missing := list(_missing(whole, part, name, driveways=driveways)):
                    part = part.having(part.scenarios.replacing(name, _adding(part, name, missing)))
            if any(any(_missing(whole, part, name, driveways=kind)) for kind in (False, True)):
                changed.append(f"{name} {peak}".strip())
        scenarios = part.scenarios.at_peak(peak, state.peak)
    return Extract(scenarios, dropped, changed)


def _reaches_outside(state: StudyState, development: Development, kept: Collection[str]) -> bool:
    """One that is open but cannot be assigned stays, so that its scenarios still say why."""
    used = {leg.int_id for leg in (*development.access, *development.gates)}
    for peak in map(state.at_peak, state.peak_names):
        for name in (each.name for each in peak.scenarios if peak.is_open(development, each.name)):
            own = [a for a in peak.site_traffic(name).assignments if a.development == development]
            if not own:
                return False
            used.update(by_movement(own[0].flows))
    return not used.issubset(kept)


def _within(scenario: Scenario, kept: Collection[str]) -> Scenario:
    def only(by_id: Mapping[str, Any]) -> dict[str, Any]:
        return {key: value for key, value in by_id.items() if key in kept}

    changes = {
        key: {
            name: None if name in _NEIGHBORS and to_text(value) not in kept else value
            for name, value in own.items()
        }
        for key, own in only(scenario.changes).items()
    }
    return replace(
        scenario,
        removed=scenario.removed.intersection(kept),
        added=scenario.added.intersection(kept),
        own_growth=only(scenario.own_growth),
        trips=only(scenario.trips),
        changes=changes,
        places=only(scenario.places),
        other_peaks={
            peak: PeakDifferences(only(own.trips), only(own.changes))
            for peak, own in scenario.other_peaks.items()
        },
    )


def _missing(
    whole: StudyState, part: StudyState, name: str, *, driveways: bool
) -> Iterator[tuple[str, str, float]]:
    """The veh/h that each movement lacks, at the driveways or else at the other intersections."""
    following = part.site_traffic(name).followed
    for key, site in part.sites(name).items():
        wanted = whole.sites(name)[key].fields
        for movement in MOVEMENTS if (key in following) == driveways else ():
            before, now = (to_number(each.get(movement)) or 0.0 for each in (wanted, site.fields))
            if abs(before - now) > _ROUNDING:
                yield key, movement, before - now


def _adding(part: StudyState, name: str, missing: list[tuple[str, str, float]]) -> Scenario:
    """As trips, except where a typed or a followed volume would take their place."""
    scenario, followed = part.scenarios[name], part.site_traffic(name).followed
    trips = {key: dict(own) for key, own in scenario.trips.items()}
    changes = {key: dict(own) for key, own in scenario.changes.items()}
    for key, movement, count in missing:
        if movement in followed.get(key, ()):
            typed = trips.get(key, {}).get(movement, 0.0) if key in scenario.added else 0.0
            volume = followed[key][movement] - typed
        elif movement in changes.get(key, ()) and key not in scenario.added:
            volume = to_number(changes[key][movement]) or 0.0
        else:
            own = trips.setdefault(key, {})
            own[movement] = rounded(own.get(movement, 0.0) + count, 1)
            continue
        changes.setdefault(key, {})[movement] = rounded(volume + count, 1)
    return replace(scenario, trips=trips, changes=changes)
