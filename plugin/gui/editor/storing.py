"""Storing what is typed in the editor: one undo step, with the results that follow from it."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from qgis.core import QgsVectorLayer

from ....engines.common.translation import tr
from ....engines.common.values import to_text
from ....engines.model.field_entry import clean_value, confirming, known_field
from ....engines.model.fields import CHOOSE_THE_METHOD
from ...layers.adding import start_editing
from ...layers.bulk import BulkChange
from ...layers.intersections import IntersectionLayer
from ...styles.catalog import refresh_style
from ..results.neighbors import change_intersection
from ..workspace import Workspace
from .editor_state import EditorState


def store_one(
    layer: QgsVectorLayer, feature_id: int, subject: EditorState, texts: Mapping[str, str]
) -> None:
    values = subject.with_proposal(_values(subject, texts))
    changes = {
        name: value
        for name, value in confirming(subject.fields, values).items()
        if to_text(value) != to_text(subject.fields.get(name))
        or (name == "method" and subject.method_is_borrowed)
    }
    if changes:
        start_editing(layer)
        intersections = IntersectionLayer(layer)
        unstyled = "ic_los" not in intersections.columns.position
        change_intersection(intersections, feature_id, changes, _title(texts))
        after = intersections.columns.row(layer.getFeature(feature_id))
        first_letter = subject.result.los is None and intersections.columns.value(after, "ic_los")
        if unstyled or first_letter or not CHOOSE_THE_METHOD.isdisjoint(changes):
            refresh_style(layer, save=False)  # it reads the whole layer


def store_on_selection(
    workspace: Workspace, layer: QgsVectorLayer, subject: EditorState, texts: Mapping[str, str]
) -> None:
    change = BulkChange(layer, _values(subject, texts), layer.selectedFeatureIds())

    def store(_: None) -> None:
        start_editing(layer)
        count = change.store(_title(texts))
        refresh_style(layer, save=False)
        fields = ", ".join(texts)
        workspace.tell(tr("{fields} set on {count} intersections.", fields=fields, count=count))

    workspace.run(_title(texts), change.compute, store, layer)


def can_be_shared(name: str) -> bool:
    """Whether one value can make sense for many intersections."""
    field = known_field(name)
    return name in CHOOSE_THE_METHOD or bool(
        field.parameter and field.parameter.used_by and name != "guessed"
    )


def _values(subject: EditorState, texts: Mapping[str, str]) -> dict[str, Any]:
    return {
        name: clean_value(name, text, subject.intersection.metric) for name, text in texts.items()
    }


def _title(texts: Mapping[str, str]) -> str:
    return tr("Set {fields}", fields=", ".join(list(texts)[:4]) + "…" * (len(texts) > 4))
