"""Keeping links true when the user deletes an intersection, or gives it another id."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from contextlib import suppress
from dataclasses import replace
from typing import Any

from qgis.core import QgsExpression, QgsFeatureRequest, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QObject

from ...engines.common.errors import CapacityError
from ...engines.common.values import to_text
from ...engines.model.legs import APPROACHES
from ...engines.network.linking import opening_gates
from ...engines.studies.scenarios.scenario import Scenario
from ..compat import plain
from ..layers.intersections import IntersectionLayer, is_intersection_layer
from ..scenarios import scenario_of, state_of
from ..scenarios.store import change_scenarios, load_scenarios


class LinkKeepers(QObject):
    """A ``LinkKeeper`` for each intersection layer of a project."""

    def __init__(self, project: QgsProject) -> None:
        super().__init__()
        self._project = project
        self._keepers: dict[str, LinkKeeper] = {}
        project.layersAdded.connect(self._keep)
        project.layersWillBeRemoved.connect(self._release)
        self._keep(project.mapLayers().values())

    def close(self) -> None:
        self._release(list(self._keepers))
        self._project.layersAdded.disconnect(self._keep)
        self._project.layersWillBeRemoved.disconnect(self._release)

    def _keep(self, layers: Iterable[Any]) -> None:
        for layer in layers:  # any of them may yet be given the fields of intersections
            if isinstance(layer, QgsVectorLayer) and layer.id() not in self._keepers:
                self._keepers[layer.id()] = LinkKeeper(layer)

    def _release(self, layers: Iterable[Any]) -> None:
        for layer in layers:
            if keeper := self._keepers.pop(layer if isinstance(layer, str) else layer.id(), None):
                keeper.close()


class LinkKeeper(QObject):
    """The neighbors change in the user's own undo step or, where there is none, on saving."""

    def __init__(self, layer: QgsVectorLayer) -> None:
        super().__init__()
        self._layer = layer
        self._at: int | None = None  #: of int_id among the fields, while the layer is edited
        self._ids: dict[int, str] = {}
        self._deleted: set[str] = set()
        self._connections = (
            (layer.editingStarted, self._start),
            (layer.updatedFields, self._start_again),
            (layer.featureAdded, self._on_added),
            (layer.featureDeleted, self._on_deleted),
            (layer.attributeValueChanged, self._on_value),
            (layer.beforeCommitChanges, self._before_saving),
            (layer.afterCommitChanges, self._after_saving),
        )
        for signal, slot in self._connections:
            signal.connect(slot)
        self._start()

    def close(self) -> None:
        for signal, slot in self._connections:
            signal.disconnect(slot)

    def _start(self) -> None:
        self._deleted = set()
        self._start_again()

    def _start_again(self) -> None:
        layer, self._at, self._ids = self._layer, None, {}
        if layer.isEditable() and is_intersection_layer(layer):
            with suppress(CapacityError):  # a study that cannot be read is reported by its analysis
                columns = IntersectionLayer(layer).columns
                if any(f"{approach}_from" in columns.position for approach in APPROACHES):
                    self._at = columns.position.get("int_id")
        if self._at is not None:
            request = QgsFeatureRequest().setSubsetOfAttributes([self._at])
            request.setFlags(request.flags() | QgsFeatureRequest.Flag.NoGeometry)
            self._ids = {f.id(): _text(f[self._at]) for f in layer.getFeatures(request)}

    def _on_added(self, feature_id: int) -> None:
        if self._at is not None and (feature := self._layer.getFeature(feature_id)).isValid():
            self._ids[feature_id] = _text(feature[self._at])

    def _on_deleted(self, feature_id: int) -> None:
        if (int_id := self._ids.pop(feature_id, "")) and not self._is_inherited(int_id):
            self._deleted.add(int_id)
            if self._layer.isEditCommandActive():
                self._redirect([int_id], None)

    def _is_inherited(self, int_id: str) -> bool:
        """A scenario's gates follow from what it removes, so inheriting again restores links."""
        with suppress(CapacityError):
            if name := scenario_of(self._layer):
                state = state_of(IntersectionLayer(self._layer))
                return int_id in state.sites(state.scenarios[name].parent)
        return False

    def _on_value(self, feature_id: int, at: int, value: Any) -> None:
        if at == self._at:
            old, new = self._ids.pop(feature_id, ""), _text(value)
            is_free = new not in self._ids.values()
            self._ids[feature_id] = new
            if old and new and is_free and self._layer.isEditCommandActive():
                self._redirect([old], new)

    def _before_saving(self, *_: Any) -> None:
        self._deleted.difference_update(self._ids.values())
        self._redirect(self._deleted, None)

    def _after_saving(self) -> None:
        """Scenarios may have links of their own to what was deleted."""
        gone = self._deleted
        self._start()
        if gone:
            with suppress(CapacityError):  # their results then name the link that leads nowhere
                study = IntersectionLayer(self._layer).study
                if study and any(_without(s, gone) != s for s in load_scenarios(study)):
                    change_scenarios(study, lambda own: own.having(_without(s, gone) for s in own))

    def _redirect(self, ids: Collection[str], new_id: str | None) -> None:
        """Lead the links to some ids to another one, or make their legs gates."""
        layer, gone = self._layer, set(ids).difference(self._ids.values())
        if not gone or self._at is None:
            return
        intersections = IntersectionLayer(layer)
        position, names = intersections.columns.position, layer.fields().names()
        listed = ", ".join(map(QgsExpression.quotedString, gone))
        naming = " OR ".join(
            f"trim({QgsExpression.quotedColumnRef(names[position[name]])}) IN ({listed})"
            for approach in APPROACHES
            if (name := f"{approach}_from") in position
        )
        for feature in [*layer.getFeatures(naming), *intersections.hidden()]:
            for name in opening_gates(intersections.inputs(feature), gone):
                if new_id is None or name.endswith("_from"):
                    layer.changeAttributeValue(feature.id(), position[name], new_id)


def _text(value: Any) -> str:
    return to_text(plain([value])[0])


def _without(scenario: Scenario, gone: Collection[str]) -> Scenario:
    changes = {key: {**own, **opening_gates(own, gone)} for key, own in scenario.changes.items()}
    return replace(scenario, changes=changes)
