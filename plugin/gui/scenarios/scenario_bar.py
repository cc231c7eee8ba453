"""The line in the dock that switches scenario."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtWidgets import QComboBox, QHBoxLayout, QLabel, QToolButton, QWidget

from ....engines.common.errors import CapacityError
from ....engines.common.translation import tr
from ....engines.studies.scenarios.scenario import BASE
from ...resources import icon
from ...scenarios import ScenarioSync, load_scenarios, scenario_of
from ...scenarios.store import ANNOUNCER
from ...storage.study import Study
from ..workspace import Workspace
from .intersection_trips import IntersectionTrips
from .manager import ScenarioManager
from .switch import follow_to, switch_to


class ScenarioBar(QWidget):
    """Hidden for a plain layer."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self.choice, self.manage = QComboBox(self), QToolButton(self)
        self.choice.setSizeAdjustPolicy(
            QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
        )
        self.choice.setMaxVisibleItems(20)
        self.manage.setIcon(icon("scenarios"))
        self.manage.setToolTip(tr("Scenarios"))
        self.manage.setAccessibleName(tr("Scenarios"))
        self.trips = QToolButton(self)
        self.trips.setText(tr("Trips…"))
        self.trips.setToolTip(tr("The project trips that this scenario adds at this intersection"))
        self.trips.clicked.connect(self._open_trips)
        self.choice.setAccessibleName(tr("Scenario"))
        self._label = label = QLabel(tr("Scenario"), self)
        label.setBuddy(self.choice)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        for widget, stretch in ((label, 0), (self.choice, 1), (self.trips, 0), (self.manage, 0)):
            layout.addWidget(widget, stretch)
        self.choice.activated.connect(self._switch)
        self.manage.clicked.connect(self._open_manager)
        project = QgsProject.instance()
        self._sync = ScenarioSync.of(project)
        self._connections = (
            (workspace.layer_changed, self._fill),
            (workspace.closing, self._close),
            (ANNOUNCER.saved, self._fill),
            (self._sync.refreshed, self._on_refreshed),
            (self._sync.switched, self._follow),
            (project.readProject, self._take_the_visible),
        )
        for signal, slot in self._connections:
            signal.connect(slot)
        self._fill()

    def _fill(self) -> None:
        layer, titles = self._workspace.layer, {}
        with suppress(CapacityError):  # whatever uses the study next says what is wrong
            if layer is not None and (study := Study.of(layer)):
                family = load_scenarios(study)
                titles = {name: family.title(name) for name in family.names}
        names = list(titles)
        self.choice.clear()
        for name, title in titles.items():
            self.choice.addItem(title, name)
        if scenario_of(layer) in names:
            self.choice.setCurrentIndex(names.index(scenario_of(layer)))
        self.trips.setVisible(scenario_of(layer) != BASE)
        self._label.setVisible(scenario_of(layer) == BASE)  # a scenario's name needs the room
        if self.parent() is not None or not names:  # it must not show as a window of its own
            self.setVisible(bool(names))

    def _switch(self, at: int) -> None:
        with self._workspace.reporting():
            switch_to(self._workspace, self.choice.itemData(at))
        self._fill()

    def _open_manager(self) -> None:
        with self._workspace.reporting():
            ScenarioManager(self._workspace).open()

    def _open_trips(self) -> None:
        with self._workspace.reporting():
            IntersectionTrips(self._workspace).open()

    def _on_refreshed(self, layer: Any) -> None:
        if layer is self._workspace.layer:
            if self.choice.currentData() != scenario_of(layer):
                self._fill()
            self._workspace.intersection_changed.emit()

    def _follow(self, layer: QgsVectorLayer) -> None:
        """An algorithm has put another scenario on the map."""
        with self._workspace.reporting():
            follow_to(self._workspace, layer)

    def _take_the_visible(self, *_: Any) -> None:
        """A project opens on the scenario that its map shows."""
        with suppress(CapacityError):
            study = self._workspace.intersections().require_study()
            shown = QgsProject.instance().layerTreeRoot().checkedLayers()
            layers = [layer for layer in self._sync.layers(study) if layer in shown]
            if layers and self._workspace.layer not in layers:
                self._workspace.iface.setActiveLayer(layers[0])

    def _close(self) -> None:
        for signal, slot in self._connections:
            signal.disconnect(slot)
