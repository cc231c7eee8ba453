"""Reserve capacity as fields, and as a map layer of its own."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

from qgis.core import (
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsMemoryProviderUtils,
    QgsVectorLayer,
)

from ...engines.common.progress import Feedback, check_canceled
from ...engines.common.translation import tr
from ...engines.common.values import to_text
from ...engines.methods.result import Result
from ...engines.model.settings import Settings
from ...engines.studies.criteria import sole_target, unchecked
from ...engines.studies.reserve import reserve_capacity
from ..compat import make_field
from ..storage.schema import Record, field_for, to_features
from .columns import Columns
from .reading import Snapshot, values_of

RESERVE_FIELDS = ("ic_growth", "ic_year", "ic_limit")
_MAP_FIELDS = ("int_id", "name", "ic_method", "ic_los", *RESERVE_FIELDS, "ic_note")


class Outlook(NamedTuple):
    target: str | None  #: in place of the criteria's letter for whole intersections
    base_year: int  #: of the volumes
    rate: float | None = None  #: percent a year

    def letter(self, settings: Settings) -> str:
        """The target, if there is no other criterion; otherwise empty."""
        return sole_target(settings.with_target(self.target) if self.target else settings)

    def fields(self, result: Result) -> dict[str, Any]:
        """The result's ``ic_*`` values, then ``RESERVE_FIELDS``. ``ic_note`` gets any reason."""
        reserve = reserve_capacity(result, self.target)
        fields: dict[str, Any] = result.fields()
        if result.inputs and not result.error:
            notes = [reserve.reason, *unchecked(result, result.inputs.settings)]
            if any(notes):
                fields["ic_note"] = " ".join(filter(None, [*notes, result.note]))
        year = reserve.year(self.base_year, self.rate) if self.rate else None
        return {
            **fields,
            "ic_growth": reserve.growth,
            "ic_year": year,
            "ic_limit": reserve.limit or None,
        }


def reserve_field(name: str) -> QgsField:
    if name == "ic_limit":
        return make_field(name, str)
    if name in RESERVE_FIELDS:
        return make_field(name, float if name == "ic_growth" else int, 1)
    return field_for(name)


def reserve_records(
    snapshot: Snapshot,
    columns: Columns,
    method: str | None,
    outlook: Outlook,
    feedback: Feedback,
) -> list[Record]:
    records = []
    for feature in snapshot.features(feedback):
        check_canceled(feedback)
        row = values_of(feature)
        names = {name: to_text(columns.value(row, name)) for name in ("int_id", "name")}
        fields = {**names, **outlook.fields(columns.analyze(row, method))}
        records.append(Record(fields, QgsGeometry(feature.geometry())))
    return records


def reserve_layer(source: QgsVectorLayer, records: Sequence[Record], target: str) -> QgsVectorLayer:
    """A scratch layer of the figures alone, so that nobody takes it for the intersections."""
    fields = QgsFields()
    for name in _MAP_FIELDS:
        fields.append(reserve_field(name))
    text = (
        tr("{layer}: reserve capacity to LOS {target}")
        if target
        else tr("{layer}: reserve capacity")
    )
    title = text.format(layer=source.name(), target=target)
    layer = QgsMemoryProviderUtils.createMemoryLayer(title, fields, source.wkbType(), source.crs())
    layer.dataProvider().addFeatures(to_features(records, fields))
    layer.updateExtents()
    return layer


def reserve_summary(growths: Sequence[float | None], target: str) -> str:
    known = [growth for growth in growths if growth is not None]
    if target:
        text = tr("Within LOS {target}: {spare}. Already worse: {failing}.")
    else:
        text = tr("Within the criteria: {spare}. Already failing: {failing}.")
    text = text.format(
        target=target,
        spare=sum(growth >= 0 for growth in known),
        failing=sum(growth < 0 for growth in known),
    )
    if len(known) < len(growths):
        text += " " + tr(
            "Intersections with no figure: {count}. The field ic_note says why.",
            count=len(growths) - len(known),
        )
    return text
