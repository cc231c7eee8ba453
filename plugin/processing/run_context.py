"""One run of an algorithm: reading its parameters and sources, and making its outputs."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any, Callable

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFields,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterFeatureSource,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...engines.common.errors import CapacityError
from ...engines.common.progress import tracked
from ...engines.model.settings import DEFAULT_SETTINGS
from ..layers.analysis import require_intersections
from ..layers.columns import Columns
from ..layers.csv_files import require_whole_csv
from ..layers.intersections import IntersectionLayer, filter_warning
from ..layers.reading import renew_if_stale, with_values
from ..scenarios.layer_sync import sync_of
from ..storage.schema import Record, fields_for, to_features
from .inputs.csv_input import readable
from .inputs.sources import Source
from .outputs.destinations import DataPlace, check_destinations, place_of, place_of_layer
from .outputs.sink import FileSink, Sink
from .parameters.values import chosen_key, read_values, unknown_names

_FILE_FORMATS = (".gpkg", ".shp", ".csv", ".geojson", ".xlsx", ".ods")


class RunContext:
    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
        *,
        only_reads_input: bool = False,
    ) -> None:
        self._algorithm = algorithm
        self._typed = parameters
        self._notes = unknown_names(algorithm, parameters)
        self.parameters = read_values(algorithm, parameters)
        is_source = isinstance(
            algorithm.parameterDefinition("INPUT"), QgsProcessingParameterFeatureSource
        )
        if (is_source or only_reads_input) and parameters.get("INPUT"):
            self.parameters["INPUT"] = readable(parameters["INPUT"], self._notes)
        if context.project() is None and isinstance(parameters.get("INPUT"), str):
            # Under qgis_process, a scenario that an earlier step showed is only there.
            shown = QgsProject.instance().mapLayer(parameters["INPUT"])
            if shown is not None:
                self.parameters["INPUT"] = shown
        self.context = context
        self.feedback = feedback
        self.sinks: list[Sink] = []
        self._sources: dict[str, Source] = {}
        self._destinations: dict[str, str] = {}

    def prepare(self, *, may_replace_study: bool) -> None:
        """Take all that is needed of the input layers. This runs on the main thread."""
        self.log(warnings=self._notes)
        inputs: dict[str, DataPlace] = {}
        for definition in self._algorithm.parameterDefinitions():
            name = definition.name()
            if definition.isDestination():
                if self._names_a_place(name):
                    kind = "OutputLayer" if definition.type() == "sink" else "FileOutput"
                    self._destinations[name] = self.get(kind, name)
                continue
            typed = self._typed.get(name)
            is_layer = definition.type() in ("source", "vector")
            if (is_layer or definition.type() == "file") and _is_one_table(typed):
                inputs[Path(str(typed)).name] = place_of(str(typed))
            layer = self._layer_or_none(name) if is_layer and self.given(name) else None
            if layer is not None:
                sync_of(layer).bring_up_to_date(layer, fully=True)
                if place := place_of_layer(layer):
                    inputs[layer.name()] = place
            if definition.type() == "source" and self.given(name):
                self._take_source(name, layer)
        check_destinations(self._destinations, inputs, may_replace_study=may_replace_study)

    def finish(self) -> None:
        for each in self.sinks:
            each.discard()
        for source in self._sources.values():
            source.close()

    def _take_source(self, name: str, layer: QgsVectorLayer | None) -> None:
        if layer is not None:
            renew_if_stale(layer)
        source = self.get("Source", name)
        if source is None:
            raise CapacityError(self._algorithm.invalidSourceError(self.parameters, name))
        self._sources[name] = Source(source, layer)

    def get(self, kind: str, name: str, *more: Any) -> Any:
        """A parameter's value: ``get("String", "NAME")`` calls ``parameterAsString``."""
        read = getattr(self._algorithm, f"parameterAs{kind}")
        return read(self.parameters, name, self.context, *more)

    def given(self, name: str) -> bool:
        return self.parameters.get(name) not in (None, "")

    def log(self, facts: Iterable[str] = (), warnings: Iterable[str] = ()) -> None:
        for fact in facts:
            self.feedback.pushInfo(fact)
        for warning in warnings:
            self.feedback.pushWarning(warning)

    def key(self, name: str) -> str:
        """The key of what was chosen in a ``Choice``."""
        return chosen_key(self._algorithm.parameterDefinition(name), self.get("String", name))

    def source(self, name: str = "INPUT") -> Source:
        if name not in self._sources:
            raise CapacityError(self._algorithm.invalidSourceError(self.parameters, name))
        return self._sources[name]

    def layer(self, name: str = "INPUT") -> QgsVectorLayer:
        """The layer of a parameter, also where only its selected features were passed.

        Call it on the main thread: in ``read_layers``, or in an algorithm that changes layers.
        """
        layer = self._layer_or_none(name)
        if layer is None:
            raise CapacityError(self._algorithm.invalidSourceError(self.parameters, name))
        return layer

    def _layer_or_none(self, name: str) -> QgsVectorLayer | None:
        value = self.parameters.get(name)
        if isinstance(value, QgsProcessingFeatureSourceDefinition):
            value = value.source
        return self._algorithm.parameterAsVectorLayer({name: value}, name, self.context)

    def columns(self, name: str = "INPUT") -> Columns:
        """The meaning of a layer's fields, with its settings. For ``Algorithm.read_layers``."""
        source = self.source(name)
        layer = self._layer_or_none(name)
        if layer is None:  # a source that is no layer has only the settings that its rows carry
            columns = Columns(source.fields.names(), DEFAULT_SETTINGS, by_row=True)
        else:
            require_whole_csv(layer)
            self.log(warnings=filter_warning(layer))
            columns = IntersectionLayer(layer).columns
        return require_intersections(columns, source.name)

    def features(self, name: str = "INPUT") -> Iterator[QgsFeature]:
        """All of a source's features, valid geometry or not, with progress and cancel."""
        return self._read(name, iter)

    def rows(self, name: str = "INPUT") -> Iterator[tuple[QgsFeature, list[Any]]]:
        """The same, each with its values."""
        return self._read(name, with_values)

    def _read(self, name: str, prepare: Callable[[Any], Iterator[Any]]) -> Iterator[Any]:
        source = self.source(name)
        return tracked(prepare(source.features()), source.count, self.feedback)

    def sink(
        self, name: str, fields: QgsFields, geometry: Any, crs: QgsCoordinateReferenceSystem
    ) -> Sink | None:
        """An output layer; None if it is optional and was not asked for."""
        value = self.parameters.get(name)
        destination = self._destinations.get(name, "")
        path = Path(destination)
        if _is_one_file(path, geometry):
            options = (
                value.createOptions if isinstance(value, QgsProcessingOutputLayerDefinition) else {}
            )

            def create(scratch: str) -> Any:
                make = QgsProcessingUtils.createFeatureSink
                return make(scratch, self.context, fields, geometry, crs, options)[0]

            self.sinks.append(FileSink(path, create))
        else:
            sink, destination = self.get("Sink", name, fields, geometry, crs)
            if sink is None:
                return None
            if _is_a_lone_table(path, geometry):
                destination = str(path.with_suffix(".dbf"))
            self.sinks.append(Sink(sink, destination))
        return self.sinks[-1]

    def reserved_fields(self) -> set[str]:
        """The names that ``OUTPUT`` keeps for its own columns, which ``INPUT`` cannot fill."""
        is_geopackage = ".gpkg" in self._destinations.get("OUTPUT", "").lower()
        return {"fid", "geom"} - self.source().keys if is_geopackage else set()

    def _names_a_place(self, name: str) -> bool:
        """Whether an output goes to a file or a database that the user chose."""
        value = self.parameters.get(name)
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            if value.useRemapping():  # it appends to a layer
                return False
            value = value.sink.staticValue()
        return (
            isinstance(value, str)
            and not value.startswith(("memory:", "TEMPORARY_OUTPUT"))
            and bool(value)
        )

    def write(
        self,
        name: str,
        records: Sequence[Record],
        geometry: Any,
        crs: QgsCoordinateReferenceSystem,
        always: Sequence[str] = (),
    ) -> str | None:
        """Write records to an output layer, and return its destination."""
        fields = fields_for(records, always)
        sink = self.sink(name, fields, geometry, crs)
        if sink is None:
            return None
        sink.add(to_features(records, fields))
        return sink.close()


def _is_one_file(path: Path, geometry: Any) -> bool:
    """Whether a destination is a whole file."""
    whole_file = path.suffix.lower() in _FILE_FORMATS and not _is_a_lone_table(path, geometry)
    return whole_file and path.parent.is_dir()


def _is_a_lone_table(path: Path, geometry: Any) -> bool:
    """With no geometry, x.shp becomes x.dbf."""
    return path.suffix.lower() == ".shp" and bool(geometry == QgsWkbTypes.Type.NoGeometry)


def _is_one_table(typed: object) -> bool:
    """Whether a parameter names a file that holds one table, which may be read through a copy."""
    return isinstance(typed, str) and not typed.lower().endswith(".gpkg") and os.path.isfile(typed)  # noqa: PTH113
