"""Reading all of a layer or failing. QGIS ends a read without a word when its source fails."""

from __future__ import annotations

import time
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager
from itertools import islice
from typing import Any

from osgeo import gdal
from qgis.core import (
    NULL,
    QgsDataSourceUri,
    QgsFeature,
    QgsFeatureRequest,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
)
from qgis.PyQt.QtCore import QVariant

from ...engines.common.errors import CapacityError
from ...engines.common.progress import Feedback, tracked
from ...engines.common.translation import tr
from ..compat import plain
from ..storage.connections import SHAPEFILE, reconnect

UNKNOWN = -1
_READ_AHEAD = 1000
_COUNTING_PROVIDERS = ("ogr", "postgres", "spatialite")


class ShortReadError(CapacityError):
    """A read ended before the last feature."""

    def __init__(self, layer_name: str) -> None:
        message = tr(
            "{layer} could not be read to its end. Check its file or its connection, "
            "then reload the layer.",
            layer=layer_name,
        )
        super().__init__(message)


class Snapshot:
    """A layer's features, or those of ``ids``. Make it on the main thread; read it on any."""

    def __init__(
        self, layer: QgsVectorLayer, ids: Iterable[int] | None = None, *, geometry: bool = True
    ) -> None:
        ids = None if ids is None else list(ids)
        renew_if_stale(layer, recount=ids is None)
        self.count = int(layer.featureCount()) if ids is None else len(ids)
        self._expected = self.count if ids is None and counts_exactly(layer) else UNKNOWN
        self._name = layer.name()
        self._source = QgsVectorLayerFeatureSource(layer)
        self._request = _request(ids, geometry)

    def features(self, feedback: Feedback | None = None) -> Iterator[QgsFeature]:
        """With progress, until the user cancels."""
        # An iterator left open crashes QGIS when its source is deleted.
        with closing(self._source.getFeatures(self._request)) as features:
            yield from tracked(whole(features, self._expected, self._name), self.count, feedback)


def counts_exactly(layer: QgsVectorLayer) -> bool:
    """Whether a layer's feature count is more than an estimate."""
    estimated = QgsDataSourceUri(layer.source()).useEstimatedMetadata()
    counts_deleted = layer.storageType() == SHAPEFILE
    return layer.providerType() in _COUNTING_PROVIDERS and not (estimated or counts_deleted)


def renew_if_stale(layer: QgsVectorLayer, *, recount: bool = True) -> None:
    """Reconnect a file that can no longer be read, and count a shared table afresh."""
    shared = layer.providerType() == "postgres"
    if layer.isValid() and ((shared and recount) or not _answers(layer)):
        reconnect(layer)
    if not layer.isValid() or (shared and not _answers(layer)):
        raise ShortReadError(layer.name())


def _answers(layer: QgsVectorLayer) -> bool:
    if layer.providerType() not in _COUNTING_PROVIDERS:
        return True
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        features = layer.dataProvider().getFeatures(_request(None, False).setLimit(1))
        valid = features.isValid() and not features.isClosed()
        list(whole(features, UNKNOWN, ""))
    except ShortReadError:
        return False
    finally:
        gdal.PopErrorHandler()
    return bool(valid)


def whole(features: Any, expected: int, layer_name: str) -> Iterator[QgsFeature]:
    """The features of an iterator. It is an error if it fails or gives fewer than ``expected``."""
    count, reset = 0, gdal.ErrorReset
    reset()
    for feature in features:
        yield feature
        count += 1
        reset()
    if count < expected or gdal.GetLastErrorType() >= gdal.CE_Failure:
        raise ShortReadError(layer_name)


def values_of(feature: QgsFeature) -> list[Any]:
    """A feature's values, with None for NULL. Safe in any thread.

    If a thread loses its turn just as QGIS converts a NULL for it, QGIS gives all other threads 0
    or "" for theirs. So a row with no NULL is read again, with one added that must come back.
    """
    values = feature.attributes()
    if QVariant in map(type, values) or all(values):
        return plain(values)
    marked = QgsFeature(feature)
    marked.padAttributes(1)
    marked.setAttribute(len(values), NULL)
    while (values := plain(marked.attributes())).pop() is not None:
        time.sleep(0.001)
    return values


def with_values(features: Iterator[QgsFeature]) -> Iterator[tuple[QgsFeature, list[Any]]]:
    """Each feature with its values. Reading ahead keeps an engine in the processor's cache."""
    while batch := [(each, values_of(each)) for each in islice(features, _READ_AHEAD)]:
        yield from batch


def read_layer(
    layer: QgsVectorLayer, ids: Iterable[int] | None = None, *, geometry: bool = True
) -> Iterator[QgsFeature]:
    """All features, or those of ``ids`` that exist. For the main thread."""
    renew_if_stale(layer, recount=ids is None)
    expected = layer.featureCount() if ids is None and counts_exactly(layer) else UNKNOWN
    return whole(layer.getFeatures(_request(ids, geometry)), expected, layer.name())


def read_field(layer: QgsVectorLayer, at: int) -> Iterator[QgsFeature]:
    """All features, with only the field at one position. For the main thread."""
    renew_if_stale(layer)
    expected = layer.featureCount() if counts_exactly(layer) else UNKNOWN
    request = _request(None, False).setSubsetOfAttributes([at])
    return whole(layer.getFeatures(request), expected, layer.name())


def _request(ids: Iterable[int] | None, geometry: bool) -> QgsFeatureRequest:
    request = QgsFeatureRequest()
    if ids is not None:
        request.setFilterFids(list(ids))
    if not geometry:
        request.setFlags(QgsFeatureRequest.Flag.NoGeometry)
    return request


def in_order(features: Iterable[QgsFeature]) -> list[QgsFeature]:
    """As they were added, so that the same one comes first of those with the same ``int_id``."""
    return sorted(features, key=lambda feature: (feature.id() < 0, abs(feature.id())))


def hidden_features(layer: QgsVectorLayer, ids: Iterable[int] | None = None) -> list[QgsFeature]:
    """The features that the layer's filter hides, with its fields and its unsaved edits."""
    if not layer.subsetString():
        return []
    fields, buffer = layer.fields(), layer.editBuffer()
    skipped = {feature.id() for feature in layer.dataProvider().getFeatures(_request(None, False))}
    skipped.update(() if buffer is None else buffer.deletedFeatureIds())
    edited = {} if buffer is None else buffer.changedAttributeValues()
    found = []
    for stored in unfiltered(layer, _request(ids, True)):
        if stored.id() not in skipped:
            values = dict(zip(stored.fields().names(), values_of(stored)))
            row = {at: values.get(name) for at, name in enumerate(fields.names())}
            feature = QgsFeature(fields, stored.id())
            feature.setAttributes(list({**row, **edited.get(stored.id(), {})}.values()))
            feature.setGeometry(stored.geometry())
            found.append(feature)
    return found


def unfiltered(layer: QgsVectorLayer, request: QgsFeatureRequest) -> list[QgsFeature]:
    """The features as they are saved, whatever the layer's filter."""
    if layer.providerType() == "memory":
        with without_filter(layer) as provider:
            return list(provider.getFeatures(request))
    options = QgsVectorLayer.LayerOptions(loadDefaultStyle=False)
    options.skipCrsValidation = True
    twin = QgsVectorLayer(layer.source(), layer.name(), layer.providerType(), options)
    if not (twin.isValid() and twin.setSubsetString("")):
        raise ShortReadError(layer.name())
    return list(whole(twin.getFeatures(request), UNKNOWN, layer.name()))


@contextmanager
def without_filter(layer: QgsVectorLayer) -> Iterator[Any]:
    """The provider of a memory layer, with its filter lifted unseen."""
    provider, subset = layer.dataProvider(), layer.subsetString()
    if not subset:
        yield provider
        return
    blocked = provider.blockSignals(True)
    provider.setSubsetString("")
    try:
        yield provider
    finally:
        provider.setSubsetString(subset)
        provider.blockSignals(blocked)
