"""``export_utdf`` and ``export_sumo``."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from qgis.core import (
    QgsProcessingParameterBoolean,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterFolderDestination,
)

from .....engines.common.translation import tr, tr_later
from .....engines.formats.sumo.export import how_to_run
from ....layers.analysis import require_intersections
from ....layers.intersections import IntersectionLayer, filter_notes
from ....synchro.exporting import ModelExport
from ...base import Algorithm, intersection_layer
from ...parameters.scenarios import peak_parameter, text_parameter
from ...run_context import RunContext


class _ExportModel(Algorithm):
    def declare(self) -> Iterable[Any]:
        yield intersection_layer()
        yield text_parameter("SCENARIO", tr("Scenario (empty: the layer's own)"))
        yield peak_parameter()
        yield QgsProcessingParameterBoolean("SELECTED", tr("Selected intersections only"), False)

    def read_layers(self, call: RunContext) -> None:
        intersections = IntersectionLayer(call.layer())
        require_intersections(intersections.columns, intersections.layer.name())
        call.log(warnings=filter_notes(intersections))
        scenario, peak = (call.get("String", name) or None for name in ("SCENARIO", "PEAK"))
        self._export = ModelExport(
            intersections, scenario, peak, selected=call.get("Boolean", "SELECTED")
        )


class ExportUtdf(_ExportModel):
    key = "export_utdf"
    page = "synchro"
    title = tr_later("Export to Synchro (UTDF)")
    about = tr_later(
        "Writes one scenario and peak as Synchro's combined CSV, with its links, lanes, volumes, "
        "signs, timing and offsets. The log lists what the file cannot hold."
    )

    def declare(self) -> Iterable[Any]:
        yield from super().declare()
        label = tr("Synchro file that the layer came from (empty: the one that its study keeps)")
        yield QgsProcessingParameterFile("ORIGINAL", label, optional=True)
        yield QgsProcessingParameterFileDestination("OUTPUT", tr("UTDF file"), "UTDF (*.csv)")

    def execute(self, call: RunContext) -> dict[str, Any]:
        path = call.get("FileOutput", "OUTPUT")
        original = call.get("File", "ORIGINAL") if call.given("ORIGINAL") else None
        call.log(warnings=self._export.write_utdf(path, original))
        return {"OUTPUT": path}


class ExportSumo(_ExportModel):
    key = "export_sumo"
    page = "sumo"
    title = tr_later("Export to SUMO")
    about = tr_later(
        "Writes one scenario and peak as a SUMO simulation, with its streets, lanes, signal plans "
        "and an hour of traffic. The log says how to run it, and what was simplified."
    )

    def declare(self) -> Iterable[Any]:
        yield from super().declare()
        yield QgsProcessingParameterFolderDestination("OUTPUT", tr("Folder"))

    def execute(self, call: RunContext) -> dict[str, Any]:
        folder = call.get("FileOutput", "OUTPUT")
        call.log([how_to_run()], self._export.write_sumo(folder))
        return {"OUTPUT": folder}


ALGORITHMS = (ExportUtdf, ExportSumo)
