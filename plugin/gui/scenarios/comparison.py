"""The window that compares two scenarios, and puts the change on the map."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime
from typing import Callable

from qgis.core import QgsFeedback, QgsMemoryProviderUtils, QgsProject, QgsWkbTypes
from qgis.PyQt.QtWidgets import QDialogButtonBox

from ....engines.common.errors import CapacityError
from ....engines.common.translation import tr
from ....engines.documents.sheet import Sheet
from ....engines.documents.tables.scenarios import impacts_sheet
from ....engines.studies.scenarios.outcomes import Outcomes, analyze_scenarios
from ....engines.studies.scenarios.scenario import BASE
from ...layers.intersections import IntersectionLayer
from ...scenarios import scenario_of
from ...scenarios.change_layer import change_fields, change_records, style_changes
from ...scenarios.switching import show_comparison
from ...storage.schema import to_features
from ..workspace import Workspace
from .results import ResultsDialog


class ComparisonDialog(ResultsDialog):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace, tr("Compare Scenarios"))

    def prepare(self) -> None:
        scenarios = self._state.scenarios
        name = scenario_of(self._layer)
        judged = [scenario.name for scenario in scenarios if scenario.baseline is not None]
        after = scenarios[name if name != BASE else (judged or scenarios.names)[-1]]
        for box, chosen in ((self.before, after.reference), (self.after, after.name)):
            for name in scenarios.names:
                box.addItem(scenarios.title(name), name)
            box.setCurrentIndex(scenarios.names.index(chosen))
            box.activated.connect(self.run)
        self.to_map = self.buttons.addButton(
            tr("Show on Map"), QDialogButtonBox.ButtonRole.ActionRole
        )
        self.to_map.clicked.connect(self._map)
        self._needing_results.append(self.to_map)

    def analysis(self, method: str | None) -> Callable[[QgsFeedback], list[Outcomes]]:
        """Of the peak on the map."""
        state, before, after = self._state, self.before.currentData(), self.after.currentData()
        if before == after:
            raise CapacityError(tr("Choose two different scenarios to compare."))
        return lambda feedback: [
            analyze_scenarios(state, [after], method, feedback=feedback, baseline=before)
        ]

    def sheets(self, by_peak: Sequence[Outcomes]) -> list[Sheet]:
        [outcomes] = by_peak
        sheet = impacts_sheet(outcomes, outcomes.names[0])
        return [replace(sheet, title=", ".join(filter(None, (sheet.title, outcomes.state.peak))))]

    def verdict(self, by_peak: Sequence[Outcomes]) -> str:
        return ""

    def announce(self) -> None:
        """Two scenarios in one peak are not the study's analysis."""

    def _map(self) -> None:
        """A layer of this moment's comparison, in place of the scenario on the map."""
        [outcomes] = self._by_peak
        project, name = QgsProject.instance(), outcomes.names[0]
        title = tr(
            "{name} against {baseline}",
            name=outcomes.state.scenarios.title(name),
            baseline=outcomes.state.scenarios.title(outcomes.baselines[name]),
        )
        layer = QgsMemoryProviderUtils.createMemoryLayer(
            f"{title} ({datetime.now():%Y-%m-%d %H:%M})",
            change_fields(),
            QgsWkbTypes.Type.Point,
            self._layer.crs(),
        )
        records = change_records(outcomes, name)
        layer.dataProvider().addFeatures(to_features(records, layer.fields()))
        style_changes(layer)
        show_comparison(project, IntersectionLayer(self._layer).require_study(), layer)
        self.reject()
