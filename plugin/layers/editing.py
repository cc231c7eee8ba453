"""Changing intersections' inputs together with their results, so that the two never disagree."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from ...engines.common.progress import Feedback, check_canceled
from ...engines.methods.registry import analyze
from ...engines.model.method_names import AUTO
from ...engines.model.settings import SETUP_FIELD, setup_text
from ..storage.schema import Record
from .freshness import changed_results, has_result, was_linked
from .intersections import IntersectionLayer
from .writing import Changes, add_intersections, write


def change_inputs(
    intersections: IntersectionLayer, changes: Changes, title: str, feedback: Feedback | None = None
) -> None:
    """Set input fields, None emptying one, and store the new results in the same step.

    So do the neighbors whose results change with them.
    """
    intersections.refresh_columns()
    columns, linked = (
        intersections.columns,
        intersections.linked(changes=changes, feedback=feedback),
    )
    complete = {}
    check_canceled(feedback)
    for feature in intersections.features(None if columns.has_links else {*changes, *linked}):
        fid, row = feature.id(), columns.row(feature)
        if fid in changes:
            result = linked.get(fid) or columns.result_after(row, changes[fid])
            complete[fid] = {**changes[fid], **result.fields()}
        elif has_result(columns, row) and (fid in linked or was_linked(columns, row)):
            result = linked.get(fid) or columns.analyze(row, None)
            if own := changed_results(columns, row, result.values()):
                complete[fid] = own
    write(intersections, complete, title, feedback=feedback)


def create_intersections(
    intersections: IntersectionLayer, records: Sequence[Record], title: str
) -> None:
    """Add intersections with their results. Geometry is in the layer's CRS."""

    def with_result(fields: Mapping[str, Any]) -> dict[str, Any]:
        result = analyze(fields, AUTO, intersections.settings)
        return {**fields, **result.fields(), SETUP_FIELD: setup_text(intersections.settings)}

    analyzed = [Record(with_result(record.fields), record.geometry) for record in records]
    add_intersections(intersections, analyzed, title)
