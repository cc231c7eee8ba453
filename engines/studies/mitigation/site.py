"""The intersection that is to be mitigated: its peaks, and what surrounds it."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, NamedTuple

from ...methods.registry import analyze
from ...methods.result import Result
from ...model.field_changes import with_changes
from ...model.method_names import AUTO
from ...model.settings import Settings
from ..volume_parts import VolumeParts, volumes_of
from ..warrants import Warrants, check_warrants
from ..warrants.forecast import TrafficForecast


class Neighbor(NamedTuple):
    title: str
    before: Result
    after: Result


class PeakOutcome(NamedTuple):
    """A proposal in one peak."""

    changes: Mapping[str, object]  #: by field; None empties one
    fields: Mapping[str, object]  #: the whole intersection
    result: Result
    others: tuple[str, ...] = ()  #: the other intersections whose volumes it changes
    neighbors: tuple[Neighbor, ...] = ()  #: those, and the ones next to it


class NearbySignal(NamedTuple):
    title: str
    distance: float  #: ft
    linked: bool  #: the distance is along links, and not a straight line


class MitigationSite:
    """One that stands alone. ``in_study.StudySite`` has a baseline, counts and neighbors."""

    def __init__(self, peaks: Mapping[str, Mapping[str, Any]], settings: Settings) -> None:
        """``peaks`` are its fields by peak. The first is the one that is shown."""
        self.peaks, self.settings = peaks, settings

    def present(self, peak: str, method: str) -> Result:
        return analyze(self.peaks[peak], method, self.settings)

    def baseline(self, peak: str, method: str) -> Result | None:
        """The result against which its impact is judged."""
        return None

    def links(self) -> Mapping[str, float]:
        """The lengths in feet of the links that arrive, by approach."""
        return {}

    def nearest_signal(self) -> NearbySignal | None:
        return None

    def own_volumes(self, peak: str) -> Mapping[str, float]:
        """The traffic that a turn restriction has to move: all but what finds its own route."""
        return volumes_of(self.peaks[peak])

    def outcome(
        self, peak: str, changes: Mapping[str, object], reroutes: bool
    ) -> PeakOutcome | None:
        """None if some traffic would be left with no route."""
        fields = changed_fields(self.peaks[peak], changes)
        return PeakOutcome(changes, fields, analyze(fields, AUTO, self.settings))

    def warrants(self, fields: Mapping[str, object]) -> Warrants:
        """Its traffic, tested on the lanes of ``fields``."""
        volumes = {peak: volumes_of(own) for peak, own in self.peaks.items()}
        parts = {peak: VolumeParts(own, own) for peak, own in volumes.items()}
        return check_warrants(fields, (), self.settings, forecast=TrafficForecast("", parts))


def changed_fields(
    fields: Mapping[str, object], changes: Mapping[str, object]
) -> dict[str, object]:
    return {
        name: value for name, value in with_changes(fields, changes).items() if value is not None
    }
