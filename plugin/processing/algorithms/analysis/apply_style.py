"""``apply_style``."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from qgis.core import (
    QgsProcessingOutputVectorLayer,
)

from .....engines.common.translation import tr, tr_later
from ....styles.catalog import STYLES, apply_style
from ...base import Algorithm, intersection_layer
from ...parameters.choices import Choice
from ...run_context import RunContext


class ApplyStyle(Algorithm):
    key = "apply_style"
    title = tr_later("Style intersections")
    about = tr_later("Gives an analyzed layer one of the map styles, and saves it with the layer.")
    page = "map-styles"
    changes_layers = True

    def declare(self) -> Iterable[Any]:
        self.addOutput(QgsProcessingOutputVectorLayer("OUTPUT", tr("Intersections")))
        yield intersection_layer()
        yield Choice(
            "STYLE", tr("Style"), {key: style.label for key, style in STYLES.items()}, "los"
        )

    def execute(self, call: RunContext) -> dict[str, Any]:
        layer = call.layer()
        apply_style(layer, call.key("STYLE"))
        return {"OUTPUT": layer.id()}


ALGORITHMS = (ApplyStyle,)
