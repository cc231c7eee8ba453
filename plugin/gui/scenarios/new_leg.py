"""Adding a leg whose renamed turns the study also holds in other peaks, scenarios or counts."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QMessageBox

from ....engines.common.translation import tr
from ...network.new_legs import add_leg, reaches_beyond_the_layer
from ...resources import NAME
from ...scenarios.features import feature_ids, keys_of
from ...scenarios.peaks import unsaved_layers
from ..workspace import Workspace


def add_leg_everywhere(workspace: Workspace, name: str) -> bool:
    """To the current intersection. False, with nothing done, if an edit of the layer will do."""
    intersections, feature_id = workspace.intersections(), workspace.chosen_feature().id()
    layer = intersections.layer
    if not reaches_beyond_the_layer(layer, feature_id, name):
        return False
    question = tr(
        "The new leg renames some turns, also in the study's other peaks, scenarios and counts. "
        "That is saved at once, with your edits so far, and Undo does not reverse it."
    )
    buttons = QMessageBox.StandardButton
    answer = QMessageBox.question(workspace.window, NAME, question, buttons.Save | buttons.Cancel)
    if answer == buttons.Save:
        [key] = keys_of(intersections, [feature_id])
        for each in unsaved_layers(layer):
            each.commitChanges()  # which gives a new feature another id
        add_leg(layer, feature_ids(workspace.intersections())[key], name)
        workspace.intersection_changed.emit()
    return True
