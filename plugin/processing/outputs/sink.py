"""An algorithm's output layer. A file appears only when it is complete."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import ExitStack
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsFeature, QgsFeatureSink

from ....engines.common.errors import CapacityError
from ....engines.common.files import replacing, require_closed
from ....engines.common.translation import tr
from ....engines.common.values import to_number
from ....engines.documents.export import inert
from ...layers.reading import values_of
from ...storage.datasets import require_rows

_CHECKED = {".gpkg": "GPKG", ".csv": "CSV", ".shp": "ESRI Shapefile", ".geojson": "GeoJSON"}
#: Files beside an earlier output that would misdescribe the new one.
_INDEXES = (".qix", ".sbn", ".sbx")


class Sink:
    """It reports a failed write instead of returning False."""

    def __init__(self, sink: QgsFeatureSink, destination: str) -> None:
        self._sink = sink
        self._count = 0
        self.destination = destination

    def add(self, features: Iterable[QgsFeature]) -> None:
        features = list(features)
        self._count += len(features)
        if self.destination.lower().endswith(".csv"):
            features = [_without_formulas(feature) for feature in features]
        if not self._sink.addFeatures(features, QgsFeatureSink.Flag.FastInsert):
            raise self._failure(self._sink.lastError())

    def close(self) -> str:
        if self._sink is not None and not self._sink.flushBuffer():
            raise self._failure(self._sink.lastError())
        self._sink = None
        return self.destination

    def discard(self) -> None:
        """Let go of an output that was not closed."""
        self._sink = None

    def _failure(self, cause: str) -> CapacityError:
        message = tr("{path} could not be written: {cause}", path=self.destination, cause=cause)
        return CapacityError(message)


class FileSink(Sink):
    """Written beside its destination by the sink that ``create`` makes for a path."""

    def __init__(self, path: Path, create: Callable[[str], Any]) -> None:
        require_closed(path)
        with ExitStack() as stack:
            self._scratch = stack.enter_context(replacing(path, in_place_if_open=True))
            super().__init__(create(str(self._scratch)), str(path))
            self._replacing = stack.pop_all()

    def close(self) -> str:
        if self._sink is None:
            return self.destination
        super().close()
        with self._replacing:
            path = Path(self.destination)
            if self._count and path.suffix.lower() in _CHECKED:
                require_rows(self._scratch, self._count, driver=_CHECKED[path.suffix.lower()])
            for companion in set(self._scratch.parent.iterdir()) - {self._scratch}:
                with replacing(path.with_name(companion.name), in_place_if_open=True) as scratch:
                    companion.replace(scratch)
            if path.suffix.lower() == ".shp":
                for suffix in _INDEXES:
                    path.with_suffix(suffix).unlink(missing_ok=True)
        return self.destination

    def discard(self) -> None:
        super().discard()
        self._replacing.__exit__(CapacityError, CapacityError(), None)


def _without_formulas(feature: QgsFeature) -> QgsFeature:
    """A spreadsheet would run a cell such as ``=1+1``. A negative number stays as it is."""
    values = values_of(feature)
    guarded = [inert(v) if isinstance(v, str) and to_number(v) is None else v for v in values]
    if any(new is not old for new, old in zip(guarded, values)):
        feature.setAttributes(guarded)
    return feature
