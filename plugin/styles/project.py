"""Putting a study into a project, styled."""

from __future__ import annotations

from qgis.core import QgsProject, QgsVectorLayer

from ...engines.common.progress import Feedback, check_canceled
from ..storage.connections import hold_for_writing, reconnect
from ..storage.study import Study
from .catalog import refresh_style, style_links


def add_study(
    project: QgsProject, study: Study, feedback: Feedback | None = None
) -> QgsVectorLayer:
    """Add the links and, above them, the intersections. Returns the intersection layer."""
    intersections, links = study.intersection_layer(), study.link_layer()
    check_canceled(feedback)
    hold_for_writing(intersections)
    if links is not None:
        reconnect(links)
    refresh_style(intersections)
    if links is not None and links.listStylesInDatabase()[0] <= 0:
        style_links(links)
    check_canceled(feedback)
    if not project.mapLayers():
        project.setCrs(intersections.crs())
    for layer in [intersections] if links is None else [links, intersections]:
        project.addMapLayer(layer, False)
        node = project.layerTreeRoot().insertLayer(0, layer)
        node.setExpanded(False)  # the Layers panel may show it folded, and follows only a change
        node.setExpanded(True)
    return intersections
