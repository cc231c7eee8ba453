"""Styling an output layer when Processing loads it."""

from __future__ import annotations

from typing import Any, Callable

from qgis.core import QgsProcessingLayerPostProcessorInterface, QgsVectorLayer

from ...layers.columns import Columns
from ...layers.intersections import IntersectionLayer
from ...styles.catalog import apply_style
from ..run_context import RunContext


class _OnLoad(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, act: Callable[[QgsVectorLayer], None]) -> None:
        super().__init__()
        self._act = act

    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        self._act(layer)
        _waiting.remove(self)


_waiting: list[_OnLoad] = []  # QGIS does not keep the Python object alive


def on_load(call: RunContext, destination: str, act: Callable[[QgsVectorLayer], None]) -> None:
    """Hand an output to ``act``, on the main thread, if Processing loads it into the project."""
    if call.context.willLoadLayerOnCompletion(destination):
        _waiting.append(_OnLoad(act))
        call.context.layerToLoadOnCompletionDetails(destination).setPostProcessor(_waiting[-1])


def style_on_load(call: RunContext, destination: str, columns: Columns, style: str = "los") -> None:
    def act(layer: QgsVectorLayer) -> None:
        intersections = IntersectionLayer(layer)
        if (
            intersections.study is None and not columns.by_row
        ):  # so that its worksheets show the figures that it holds
            intersections.save_settings(columns.settings)
        if intersections.study is None:
            intersections.save_mapping(columns.mapping)
        apply_style(layer, style)

    on_load(call, destination, act)
