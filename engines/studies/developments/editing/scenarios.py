"""Writing driveways and forecasts into scenarios, beneath the developments' trips."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import replace
from typing import Any

from ....common.errors import CapacityError
from ....common.translation import tr
from ...scenarios.edits import Edit, with_edits
from ...scenarios.intersections import IntersectionInputs
from ...scenarios.scenario import PeakDifferences, Scenario, Scenarios
from ...scenarios.site_changes import with_inputs
from ...scenarios.state import StudyState


def with_changes(
    state: StudyState,
    family: Scenarios,
    name: str,
    changes: Mapping[str, Mapping[str, Any]],
    new_places: Mapping[str, str] | None = None,
) -> Scenarios:
    """``family`` with fields changed in one scenario. ``new_places`` add intersections."""
    state, edits = state.having(family), {}
    for key, own in changes.items():
        before = state.background(name).get(key)
        if before is None and key not in (new_places or ()):
            raise CapacityError(tr("Save or discard the edits to {layer} first.", layer=name))
        start = before or IntersectionInputs({"int_id": key}, (new_places or {})[key])
        edits[key] = Edit(before, with_inputs(start, own))
    inherited = state.inherited(family[name], edits, background=True)
    return family.replacing(name, with_edits(family[name], edits, inherited))


def with_intersections(scenario: Scenario, source: Scenario, ids: Collection[str]) -> Scenario:
    """Saying of some intersections, in every peak, just what ``source`` says of them."""

    def merged(own: Mapping[str, Any], other: Mapping[str, Any]) -> dict[str, Any]:
        kept = {key: value for key, value in own.items() if key not in ids}
        return {**kept, **{key: value for key, value in other.items() if key in ids}}

    both = scenario, source
    return replace(
        scenario,
        removed=scenario.removed.difference(ids) | source.removed.intersection(ids),
        added=scenario.added.difference(ids) | source.added.intersection(ids),
        own_growth=merged(scenario.own_growth, source.own_growth),
        trips=merged(scenario.trips, source.trips),
        changes=merged(scenario.changes, source.changes),
        places=merged(scenario.places, source.places),
        other_peaks={
            peak: PeakDifferences(*map(merged, *(s.other_peaks.get(peak, ({}, {})) for s in both)))
            for peak in {**scenario.other_peaks, **source.other_peaks}
        },
    )
