"""An algorithm's input layers, taken on the main thread so that any thread can read them."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import closing

from qgis.core import QgsFeature, QgsFeatureRequest, QgsProcessingFeatureSource, QgsVectorLayer

from ...layers.reading import UNKNOWN, counts_exactly, whole


class Source:
    """What a run needs of one feature source. It holds no layer, and is read once."""

    def __init__(self, source: QgsProcessingFeatureSource, layer: QgsVectorLayer | None) -> None:
        self.name = str(source.sourceName())
        self.fields = source.fields()
        self.geometry_type = source.wkbType()
        self.crs = source.sourceCrs()
        self.count = int(source.featureCount())
        self._expected = self.count if layer is not None and counts_exactly(layer) else UNKNOWN
        keys = [] if layer is None else [layer.fields()[at] for at in layer.primaryKeyAttributes()]
        #: The names of its own numeric keys, in lower case.
        self.keys = {key.name().lower() for key in keys if key.isNumeric()}
        unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
        self._features = source.getFeatures(QgsFeatureRequest(), unchecked)
        self._source = source  # QGIS crashes if it goes before its iterator is closed

    def features(self) -> Iterator[QgsFeature]:
        """All of them, valid geometry or not."""
        with closing(self._features) as features:
            yield from whole(features, self._expected, self.name)

    def close(self) -> None:
        self._features.close()

    def __del__(self) -> None:
        if hasattr(self, "_features"):
            self.close()
