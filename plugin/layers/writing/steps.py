"""Making many writes one undo step, or one transaction."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

from qgis.core import QgsVectorLayer

from ....engines.common.errors import CapacityError
from ....engines.common.translation import tr
from ...resources import PACKAGE
from ...storage.connections import can_write, hold_for_writing
from ...storage.study import is_scenario_layer
from ..intersections import IntersectionLayer
from .batch import write_failure

#: Ids of the layers inside ``undo_step``, once for each level.
_in_a_step: list[str] = []
#: Ids of those in the middle of a write, during which a progress dialog lets events run.
_busy: list[str] = []

#: On a scenario's layer: why the study did not take the edits that were last saved.
REFUSAL_PROPERTY = f"{PACKAGE}_refusal"


def require_writable(layer: QgsVectorLayer) -> None:
    if not can_write(layer):
        message = tr(
            "{layer} is read-only. Choose New Study and copy the layer into it.", layer=layer.name()
        )
        raise CapacityError(message)
    if layer.id() in _busy:
        message = tr("{layer} is being written. Try again in a moment.", layer=layer.name())
        raise CapacityError(message)


def is_writing(layer: QgsVectorLayer) -> bool:
    """Whether the change that a layer is signaling is the plugin's own."""
    return layer.id() in _in_a_step


@contextmanager
def undo_step(layer: QgsVectorLayer, title: str) -> Iterator[None]:
    """Make all edits inside one undo step, or none if one fails. Steps may nest."""
    require_writable(layer)
    hold_for_writing(layer)
    with own_change(layer):
        if is_scenario_layer(layer) and not layer.isEditable():
            with _saved_at_once(layer):
                yield
            return
        if not layer.isEditable() or layer.isEditCommandActive():
            yield
            return
        layer.beginEditCommand(title)
        try:
            yield
        except BaseException:
            layer.destroyEditCommand()
            raise
        layer.endEditCommand()


@contextmanager
def _saved_at_once(layer: QgsVectorLayer) -> Iterator[None]:
    """A scenario stores nothing but saved edits, so a direct write becomes one."""
    layer.startEditing()
    try:
        yield
    except BaseException:
        layer.rollBack()
        raise
    layer.setProperty(REFUSAL_PROPERTY, "")
    if not layer.commitChanges():
        layer.rollBack()
        raise write_failure(layer)
    if refusal := layer.property(REFUSAL_PROPERTY):
        raise CapacityError(refusal)


@contextmanager
def one_action(intersections: IntersectionLayer) -> Iterator[None]:
    """Make all that is written to the layer's study inside one transaction."""
    if intersections.study is None:
        yield
        return
    hold_for_writing(intersections.layer)  # it cannot once the file is locked
    with intersections.study.transaction():
        yield


@contextmanager
def own_change(layer: QgsVectorLayer) -> Iterator[None]:
    """Mark what the layer signals meanwhile as the plugin's own doing."""
    with _listed(_in_a_step, layer):
        yield


@contextmanager
def being_written(layer: QgsVectorLayer) -> Iterator[None]:
    """Refuse any other write meanwhile."""
    with _listed(_busy, layer):
        yield


@contextmanager
def _listed(layer_ids: list[str], layer: QgsVectorLayer) -> Iterator[None]:
    layer_id = layer.id()
    layer_ids.append(layer_id)
    try:
        yield
    finally:
        layer_ids.remove(layer_id)
