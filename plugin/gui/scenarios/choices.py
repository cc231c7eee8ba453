"""The part of a form that says which scenarios and intersections go into a table or a report."""

from __future__ import annotations

from qgis.core import QgsGeometry, QgsMapLayerProxyModel, QgsProject
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QListWidgetItem, QWidget

from ....engines.common.errors import CapacityError
from ....engines.common.translation import tr
from ....engines.studies.scenarios.outcomes import StudyArea
from ....engines.studies.scenarios.scenario import Scenarios
from ...layers.area import area_of
from ...layers.intersections import IntersectionLayer
from ...scenarios.features import keys_of, scope_of
from ..forms import load_form
from ..page_dialog import offer_methods


class ScenarioChoices(QWidget):
    def __init__(self, intersections: IntersectionLayer, scenarios: Scenarios) -> None:
        super().__init__()
        load_form("study_choices", self)
        self._layer, self._names = intersections.layer, scenarios.names
        for name in self._names:
            item = QListWidgetItem(scenarios.title(name), self.scenarios)
            wanted = name in scenarios.reported
            item.setCheckState(Qt.CheckState.Checked if wanted else Qt.CheckState.Unchecked)
        rows = min(8, len(self._names))
        self.scenarios.setFixedHeight(
            rows * self.scenarios.sizeHintForRow(rows - 1) + self.fontMetrics().height() // 2
        )
        if rows == len(self._names):
            self.scenarios.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        for widget in (self.scenarios, self.scenarios_label):
            widget.setVisible(len(scenarios) > 0)
        offer_methods(self.method)
        self.area.setFilters(QgsMapLayerProxyModel.Filter.PolygonLayer)
        for widget in (self.inside, self.area):
            widget.setEnabled(self.area.count() > 0)
        self.selected.setEnabled(intersections.layer.selectedFeatureCount() > 0)

    def names(self) -> list[str]:
        states = (self.scenarios.item(at).checkState() for at in range(len(self._names)))
        names = [name for name, state in zip(self._names, states) if state == Qt.CheckState.Checked]
        if not names:
            raise CapacityError(tr("Check at least one scenario."))
        return names

    def feature_ids(self) -> list[int] | None:
        return self._layer.selectedFeatureIds() if self.selected.isChecked() else None

    def scope(self) -> StudyArea:
        ids = self.feature_ids()
        keys = None if ids is None else keys_of(IntersectionLayer(self._layer), ids)
        return scope_of(keys, self.polygon())

    def polygon(self) -> QgsGeometry | None:
        if not self.inside.isChecked():
            return None
        layer = self.area.currentLayer()
        polygons = layer.selectedFeatures() or layer.getFeatures()
        context = QgsProject.instance().transformContext()
        return area_of(polygons, layer.crs(), self._layer.crs(), context)
