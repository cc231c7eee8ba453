"""The intersections of ``INPUT``, in one scenario and some of the study's peaks."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ....engines.common.progress import tracked
from ....engines.common.translation import tr
from ....engines.common.values import to_text
from ....engines.studies.scenarios.intersections import IntersectionInputs
from ...layers.intersections import IntersectionLayer
from ...scenarios import scenario_of, state_of
from ...scenarios.features import keys_of
from ..run_context import RunContext
from .scenarios import text_parameter


def scenario_parameter() -> Any:
    return text_parameter("SCENARIO", tr("Scenario (empty: that of the layer)"))


def peaks_parameter() -> Any:
    return text_parameter("PEAKS", tr("Peaks, separated by ; (empty: all)"))


class ChosenSites:
    """Make it on the main thread, in ``read_layers``."""

    def __init__(self, call: RunContext, scenario: str = "") -> None:
        """``scenario`` is as the user typed it. Empty is that of the layer."""
        intersections = IntersectionLayer(call.layer())
        self.study, self.state = intersections.study, state_of(intersections)
        own = scenario_of(intersections.layer)
        self.scenario = self.state.scenarios.find(scenario) if scenario.strip() else own
        typed = [name for name in call.get("String", "PEAKS").split(";") if name.strip()]
        named = [self.state.at_peak(name).peak for name in typed]
        self.peaks = list(dict.fromkeys(named or self.state.peak_names))
        self._sites = self.state.sites(self.scenario)
        self._keys = list(self._sites)
        ids = [feature.id() for feature in call.source().features()]
        if len(ids) < len(self.state.sites(own)):  # a selection or a filter
            chosen = keys_of(intersections, ids)
            self._keys = [key for key in self._keys if key in chosen]

    def each(self, call: RunContext) -> Iterator[tuple[str, IntersectionInputs]]:
        for key in tracked(self._keys, len(self._keys), call.feedback):
            yield key, self._sites[key]


def names_of(site: IntersectionInputs) -> dict[str, str]:
    return {name: to_text(site.fields.get(name)) for name in ("int_id", "name")}
