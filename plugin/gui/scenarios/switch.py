"""Switching to another scenario."""

from __future__ import annotations

from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QMessageBox

from ....engines.common.translation import tr
from ....engines.common.values import quoted
from ....engines.studies.scenarios.scenario import BASE
from ...layers.intersections import IntersectionLayer
from ...resources import NAME
from ...scenarios import state_of
from ...scenarios.features import feature_ids
from ...scenarios.peaks import show_peak, unsaved_layers
from ...scenarios.switching import show_scenario
from ..waiting import waiting
from ..workspace import Workspace


def switch_to(workspace: Workspace, name: str) -> QgsVectorLayer:
    """Put a scenario on the map, and in the editor."""
    layer = show_scenario(QgsProject.instance(), workspace.intersections().require_study(), name)
    follow_to(workspace, layer)
    return layer


def follow_to(workspace: Workspace, layer: QgsVectorLayer) -> None:
    """Make a scenario's layer the current one, keeping the intersection and the selection."""
    old, chosen = workspace.layer, None
    if old is layer:
        return
    if old is not None and (workspace.feature_id is not None or old.selectedFeatureCount()):
        before, after = IntersectionLayer(old), IntersectionLayer(layer)
        if before.study and after.study and before.study.path == after.study.path:
            keys, ids = {fid: key for key, fid in feature_ids(before).items()}, feature_ids(after)
            selected = [keys.get(fid) for fid in old.selectedFeatureIds()]
            layer.selectByIds([ids[key] for key in selected if key in ids])
            chosen = ids.get(keys.get(workspace.feature_id or 0, ""))
    elif old is not None:
        layer.removeSelection()
    workspace.use(layer, chosen)
    workspace.iface.setActiveLayer(layer)


def switch_peak(workspace: Workspace, name: str) -> None:
    """Put another peak on the map. The layers hold one peak, so their edits are saved first."""
    layer = workspace.intersections().layer
    if unsaved := unsaved_layers(layer):
        question = tr("Save your edits and show {name}?", name=quoted(name))
        buttons = QMessageBox.StandardButton
        box = QMessageBox(QMessageBox.Icon.Question, NAME, question, parent=workspace.window)
        box.setTextFormat(Qt.TextFormat.PlainText)
        box.setStandardButtons(buttons.Save | buttons.Cancel)
        if box.exec() != buttons.Save:
            return
        for each in unsaved:
            each.commitChanges()  # ``show_peak`` refuses if this fails
    with waiting(workspace.window, tr("Show peak")) as feedback:
        wanted = state_of(IntersectionLayer(layer)).at_peak(name)
        wanted.results_of(wanted.sites(BASE)).work_out(feedback)  # before the file is locked
        show_peak(layer, name, feedback)
    workspace.intersection_changed.emit()
