"""Storing values and new intersections, with the fields that they need."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from qgis.core import QgsVectorLayer, QgsVectorLayerUndoCommandChangeAttribute

from ....engines.common.progress import Feedback, tracked
from ...storage.connections import file_of
from ...storage.geopackage import in_transaction, writing
from ...storage.schema import Record, alias_for
from ..intersections import IntersectionLayer
from .batch import Batch, new_features, write_batch, write_failure
from .fitting import Targets
from .steps import being_written, one_action, own_change, undo_step

Changes = Mapping[int, Mapping[str, Any]]  # feature id, then standard field name, then value


def write(
    intersections: IntersectionLayer,
    changes: Changes,
    title: str,
    fields: Iterable[str] = (),
    feedback: Feedback | None = None,
) -> None:
    """Store values, adding the fields that are missing; ``fields`` are added even if unused."""
    layer, stamped = intersections.layer, intersections.columns.stamped
    changes = {fid: stamped(row) for fid, row in changes.items()}
    with undo_step(layer, title), being_written(layer):
        targets = Targets(intersections, changes.values(), fields)
        changed = tracked(changes.items(), len(changes), feedback)
        rows = {fid: targets.fitted(row) for fid, row in changed}
        _store(intersections, Batch(targets.missing, rows, feedback), targets.mapping)


def can_amend(layer: QgsVectorLayer) -> bool:
    """In a transaction, edits go straight to the database, and each is a step of its own."""
    return layer.dataProvider().transaction() is None


def amend(intersections: IntersectionLayer, results: Changes) -> None:
    """Put results among a layer's unsaved edits, with no undo step and no loss of redo.

    They are saved or discarded with those edits. Undo leaves them, so the caller must work them
    out again after it. Fields that the layer lacks are left out.
    """
    layer, position = intersections.layer, intersections.columns.position
    rows = {fid: {n: v for n, v in row.items() if n in position} for fid, row in results.items()}
    targets, buffer = Targets(intersections, rows.values()), layer.editBuffer()
    at = {name: index for index, name in enumerate(layer.fields().names())}
    with own_change(layer):
        for fid, row in rows.items():
            for name, value in targets.fitted(row).items():
                QgsVectorLayerUndoCommandChangeAttribute(buffer, fid, at[name], value, None).redo()
    layer.triggerRepaint()


def add_intersections(
    intersections: IntersectionLayer, records: Sequence[Record], title: str
) -> None:
    """Add features, with geometry in the layer's CRS, and the fields that they need."""
    rows = [intersections.columns.stamped(record.fields) for record in records]
    with undo_step(intersections.layer, title):
        targets = Targets(intersections, rows)
        added = [Record(targets.fitted(row), one.geometry) for row, one in zip(rows, records)]
        _store(intersections, Batch(targets.missing, {}, added=added), targets.mapping)


def set_aliases(layer: QgsVectorLayer) -> None:
    """Readable headings for our fields, where the user has set none."""
    for at, field in enumerate(layer.fields()):
        if not field.alias() and alias_for(field.name()):
            layer.setFieldAlias(at, alias_for(field.name()))


def _store(intersections: IntersectionLayer, batch: Batch, mapping: Mapping[str, str]) -> None:
    layer = intersections.layer

    def show() -> None:
        if batch.new_fields:
            intersections.refresh_columns()
            set_aliases(layer)
        if batch.added:
            layer.updateExtents()
        if not layer.isEditable():
            with own_change(layer):
                layer.dataChanged.emit()  # open attribute tables reload
        layer.triggerRepaint()

    if layer.isEditable():
        _write_to_edit_buffer(layer, batch)
    elif batch.new_fields or batch.rows or batch.added:
        with one_action(intersections):
            write_batch(layer, batch)
    if mapping != intersections.mapping:
        intersections.save_mapping(mapping)
    path = None if layer.isEditable() else file_of(layer)
    if path and in_transaction(path):
        with writing(path) as database:
            database.after_commit.append(show)
    else:
        show()


def _write_to_edit_buffer(layer: QgsVectorLayer, batch: Batch) -> None:
    if not all(layer.addAttribute(field) for field in batch.new_fields):
        raise write_failure(layer)
    if batch.added and not layer.addFeatures(new_features(layer, layer.fields(), batch.added)):
        raise write_failure(layer)
    position = {name: at for at, name in enumerate(layer.fields().names())}
    for fid, row in tracked(batch.rows.items(), len(batch.rows), batch.feedback):
        if not layer.changeAttributeValues(fid, {position[name]: row[name] for name in row}):
            raise write_failure(layer)
