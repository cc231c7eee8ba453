"""Any vector layer, seen as intersections."""

from __future__ import annotations

import json
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from functools import lru_cache
from itertools import chain
from typing import Any, Callable

from qgis.core import QgsFeature, QgsGeometry, QgsMapLayer, QgsVectorLayer

from ...engines.common.errors import CapacityError, InputError
from ...engines.common.progress import Feedback
from ...engines.common.translation import tr
from ...engines.common.values import quoted
from ...engines.methods.result import Result
from ...engines.model.settings import DEFAULT_SETTINGS, SETUP_FIELD, Settings, read_setup
from ...engines.network.analysis import is_linked
from ..compat import plain
from ..resources import PACKAGE
from ..storage.connections import file_of
from ..storage.schema import Record
from ..storage.study import Study
from .columns import Columns
from .ground import Ground
from .linked import linked_results
from .reading import hidden_features, read_layer, values_of

SETTINGS_PROPERTY = f"{PACKAGE}/settings"
COLUMNS_PROPERTY = f"{PACKAGE}/columns"


class IntersectionLayer:
    """A view of a layer as it is now. Make a new one after others may have changed it."""

    def __init__(self, layer: QgsVectorLayer) -> None:
        self.layer = layer
        self.study = Study.of(layer)
        owner = self.study or Study.at(file_of(layer))
        #: It has no settings of its own, so its rows' hold: it is a copy or an extract.
        self._by_row = not owner and not layer.customProperty(SETTINGS_PROPERTY)
        if owner:
            self.settings = owner.settings()
        elif self._by_row:
            self.settings = _carried_settings(layer)
        else:
            self.settings = Settings(_stored(layer, SETTINGS_PROPERTY))
        self.mapping = _stored(layer, COLUMNS_PROPERTY)
        self.refresh_columns()

    def refresh_columns(self) -> None:
        names = tuple(self.layer.fields().names())
        by_row = self._by_row and SETUP_FIELD in map(str.lower, names)
        self.columns = _columns(names, self.settings, tuple(self.mapping.items()), by_row)

    def save_settings(self, settings: Settings) -> None:
        """Into the study; for a plain layer, into the layer's part of the project."""
        if owner := self.study or Study.at(file_of(self.layer)):
            owner.save_settings(settings)
        else:
            self.layer.setCustomProperty(SETTINGS_PROPERTY, json.dumps(settings.values))
        self.settings, self._by_row = settings, False
        self.refresh_columns()

    def save_mapping(self, mapping: Mapping[str, str]) -> None:
        self.layer.setCustomProperty(COLUMNS_PROPERTY, json.dumps(dict(mapping)))
        self.mapping = dict(mapping)
        self.refresh_columns()

    def features(self, ids: Iterable[int] | None = None) -> Iterator[QgsFeature]:
        """A study's intersections are all there, even those that a filter hides."""
        ids = None if ids is None else list(ids)
        return chain(read_layer(self.layer, ids), self.hidden(ids))

    def hidden(self, ids: Iterable[int] | None = None) -> list[QgsFeature]:
        """What a filter hides of a study. On a plain layer, a filter says what the layer is."""
        return hidden_features(self.layer, ids) if self.study else []

    def inputs(self, feature: QgsFeature) -> dict[str, Any]:
        return self.columns.inputs(self.columns.row(feature))

    def result(self, feature: QgsFeature, method: str | None = None) -> Result:
        """A fresh result; by default under the method that the map shows."""
        linked = self.linked(lambda _: method).get(feature.id())
        return linked or self.columns.analyze(values_of(feature), method)

    def linked(
        self,
        method_of: Callable[[int], str | None] = lambda _: None,
        changes: Mapping[int, Mapping[str, Any]] | None = None,
        feedback: Feedback | None = None,
    ) -> dict[int, Result]:
        """Fresh results of the intersections that have links, by feature id."""
        if not (self.columns.has_links or any(map(is_linked, (changes or {}).values()))):
            return {}
        ground = Ground(self.layer.crs())
        return linked_results(self.columns, ground, self.features(), method_of, changes, feedback)

    def records(self, ids: Iterable[int] | None = None) -> list[Record]:
        """A copy of the inputs and geometry, which a task can work on."""
        return [
            Record(self.inputs(feature), QgsGeometry(feature.geometry()))
            for feature in self.features(ids)
        ]

    def require_study(self) -> Study:
        if self.study is None:
            message = tr(
                "{layer} is a plain layer, and this is kept in a study. Choose New Study and "
                "copy the layer into it.",
                layer=self.layer.name(),
            )
            raise CapacityError(message)
        return self.study


def is_intersection_layer(layer: QgsMapLayer | None) -> bool:
    """Whether a layer has volumes or lanes. Quick: it opens no file."""
    if not isinstance(layer, QgsVectorLayer) or not layer.isValid():
        return False
    mapping = tuple(_stored(layer, COLUMNS_PROPERTY).items())
    return _columns(tuple(layer.fields().names()), DEFAULT_SETTINGS, mapping).describe_intersections


@lru_cache(maxsize=32)
def _columns(
    names: tuple[str, ...],
    settings: Settings,
    mapping: tuple[tuple[str, str], ...],
    by_row: bool = False,
) -> Columns:
    return Columns(names, settings, dict(mapping), by_row=by_row)


def _stored(layer: QgsVectorLayer, key: str) -> dict[str, str]:
    return dict(json.loads(layer.customProperty(key) or "{}"))


def _carried_settings(layer: QgsVectorLayer) -> Settings:
    """Those of the first row that has any. A row whose own are damaged says so in its result."""
    at = layer.fields().lookupField(SETUP_FIELD)
    setups = plain(layer.uniqueValues(at, 3)) if at >= 0 else []
    for setup in sorted(str(text) for text in setups if text):
        with suppress(InputError):
            return read_setup(setup)
    return DEFAULT_SETTINGS


def require_one_setup(intersections: IntersectionLayer) -> Settings:
    """The settings of a layer that is to be treated as one study."""
    columns = intersections.columns
    if columns.by_row:
        found = {columns.settings_of(values_of(f)) for f in intersections.features()}
        if len(found) > 1:
            message = tr(
                "{layer} holds intersections from studies with different settings. Choose its "
                "settings under Study Settings, or use each study by itself.",
                layer=intersections.layer.name(),
            )
            raise CapacityError(message)
    return intersections.settings


def filter_notes(intersections: IntersectionLayer) -> list[str]:
    """That a plain layer's filter leaves intersections out, if it has one."""
    return [] if intersections.study else filter_warning(intersections.layer)


def filter_warning(layer: QgsVectorLayer) -> list[str]:
    if not layer.subsetString():
        return []
    message = tr(
        "{layer} has the filter {filter}, and the intersections that it hides are left out.",
        layer=layer.name(),
        filter=quoted(layer.subsetString()),
    )
    return [message]
