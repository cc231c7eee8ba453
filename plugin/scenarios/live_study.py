"""One study as a project sees it: the file, with the unsaved edits of its layers on top."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

from qgis.core import QgsProject, QgsVectorLayer

from ...engines.common.errors import CapacityError
from ...engines.studies.scenarios.edits import Edit, with_edits
from ...engines.studies.scenarios.scenario import BASE, Scenario, Scenarios
from ...engines.studies.scenarios.state import StudyState
from ..layers.ground import Ground
from ..storage.developments import load_developments
from ..storage.geopackage import file_stamp, reading
from ..storage.peaks import load_peaks
from ..storage.study import Study
from .base import base_layers, peaks_of, read_base
from .scenario_layer import ScenarioLayer
from .store import change_scenarios, load_scenarios


class LiveStudy:
    def __init__(self, project: QgsProject, path: Path) -> None:
        self.path = path
        self.views: list[ScenarioLayer] = []  #: the most recently used first
        self.stamp: object = None  #: of the file when it was last read
        self._project = project
        self._stored: StudyState | None = None
        self._ground: Ground | None = None
        self._base_is_known = False

    def base_changed(self) -> None:
        self._base_is_known = False

    def stored(self, layer: QgsVectorLayer | None = None) -> StudyState:
        """With the base as it is on the screen, and the scenarios as they are in the file.

        ``layer`` is a layer of the base that may be outside the project.
        """
        stamp, earlier = file_stamp(self.path), self._stored
        if earlier and self._base_is_known and stamp == self.stamp and layer is None:
            return earlier
        with reading(self.path):  # opens it once for all of its parts
            self._stored = self._read(layer, earlier)
        self.stamp, self._base_is_known = stamp, layer is None
        return self._stored

    def _read(self, layer: QgsVectorLayer | None, earlier: StudyState | None) -> StudyState:
        study = Study(self.path)
        layers = [*([] if layer is None else [layer]), *base_layers(self._project, self.path)]
        layers.sort(key=lambda each: not each.isModified())
        base = read_base(study, next(iter(layers), None), earlier.sites(BASE) if earlier else {})
        scenarios = load_scenarios(study)
        if self._ground is None or (layers and layers[0].crs() != self._ground.crs):
            self._ground = Ground((layers or [study.intersection_layer()])[0].crs())
        peaks = peaks_of(study) if any(scenario.counts for scenario in scenarios) else {}
        return StudyState(
            base,
            scenarios,
            study.settings(),
            peaks,
            method=study.map_method,
            study_peaks=load_peaks(study),
            locate=self._ground.positions,
            developments=load_developments(study),
            earlier=earlier,
        )

    def current(self, layer: QgsVectorLayer | None = None) -> StudyState:
        """``stored``, with the unsaved edits of the scenarios too."""
        state = self.stored(layer)
        edited = [
            (scenario, edits)
            for view in self.views
            if (edits := view.edits()) and (scenario := shown_by(view, state.scenarios))
        ]
        for scenario, edits in sorted(
            edited, key=lambda pair: len(state.scenarios.lineage(pair[0].name))
        ):
            with suppress(CapacityError):  # it is said when the user saves
                state = state.having(_with(state, state.scenarios, scenario.name, edits))
        return state

    def save(self, view: ScenarioLayer, edits: Mapping[str, Edit]) -> None:
        """Apply edits to the scenario as the file has it now, whoever changed it last."""
        state = self.stored()
        others = self.current() if len(self.views) > 1 else state

        def edited(scenarios: Scenarios) -> Scenarios:
            name = (shown_by(view, scenarios) or scenarios[view.name]).name
            parents = (
                others if others.scenarios.names == scenarios.names else state.having(scenarios)
            )
            return _with(parents, scenarios, name, edits)

        change_scenarios(Study(self.path), edited)


def shown_by(view: ScenarioLayer, scenarios: Scenarios) -> Scenario | None:
    """A layer's scenario, even if it was renamed; None if it was deleted."""
    found = [s for s in scenarios if s.key == view.key] or [
        s for s in scenarios if s.name == view.name
    ]
    return found[0] if found else None


def _with(
    state: StudyState, scenarios: Scenarios, name: str, edits: Mapping[str, Edit]
) -> Scenarios:
    scenario = scenarios[name]
    inherited, trips = state.inherited(scenario, edits), state.loading(scenario).traffic.added
    return scenarios.replacing(name, with_edits(scenario, edits, inherited, trips))
