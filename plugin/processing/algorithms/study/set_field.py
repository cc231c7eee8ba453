"""``set_field``."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from qgis.core import (
    QgsProcessingOutputVectorLayer,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterString,
)

from .....engines.common.translation import tr, tr_later
from .....engines.model.field_entry import clean_value, known_field
from ....layers.bulk import BulkChange
from ....layers.intersections import IntersectionLayer
from ...base import Algorithm, intersection_layer
from ...run_context import RunContext


class SetField(Algorithm):
    key = "set_field"
    page = "editor"
    title = tr_later("Set a field on many intersections")
    about = tr_later(
        "Sets one input, such as phf or EB_lanes, and stores the new results. Narrower fields "
        "that would override it, such as EBL_phf, are emptied."
    )
    changes_layers = True

    def declare(self) -> Iterable[Any]:
        self.addOutput(QgsProcessingOutputVectorLayer("OUTPUT", tr("Intersections")))
        yield intersection_layer()
        yield QgsProcessingParameterString("FIELD", tr("Field"))
        yield QgsProcessingParameterString("VALUE", tr("Value"), optional=True)
        yield QgsProcessingParameterBoolean("SELECTED", tr("Selected intersections only"), False)

    def execute(self, call: RunContext) -> dict[str, Any]:
        layer, name = call.layer(), known_field(call.get("String", "FIELD")).name
        value = clean_value(
            name, call.get("String", "VALUE"), IntersectionLayer(layer).settings.metric
        )
        ids = layer.selectedFeatureIds() if call.get("Boolean", "SELECTED") else None
        change = BulkChange(layer, {name: value}, ids)
        change.compute(call.feedback)
        change.store(tr("Set {fields}", fields=name))
        return {"OUTPUT": layer.id()}


ALGORITHMS = (SetField,)
