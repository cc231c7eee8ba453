"""Algorithms run as the toolbox runs them, and the inputs of the example model."""

import sys
from unittest import mock

from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsGeometry,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
)
from qgis.PyQt.QtTest import QSignalSpy

from intersection_capacity.plugin.storage.schema import Record
from intersection_capacity.plugin.storage.study import Study

from .counts import FullLog, text_file
from .developments import POSITIONS, TWELVE, counted
from .impact_studies import at


def run_and_load(algorithm, **parameters):
    """The layers that Processing adds to the project, by source. Every layer output is loaded."""
    sys.path.append(f"{QgsApplication.pkgDataPath()}/python/plugins")
    try:
        from processing.gui import Postprocessing
    finally:
        sys.path.pop()
    registry, project = QgsApplication.processingRegistry(), QgsProject.instance()
    instance = registry.createAlgorithmById(f"intersection_capacity:{algorithm}")
    for output in instance.destinationParameterDefinitions():
        if output.type() == "sink":
            place = parameters.get(output.name(), "TEMPORARY_OUTPUT")
            parameters[output.name()] = QgsProcessingOutputLayerDefinition(place, project)
    context, log, before = QgsProcessingContext(), FullLog(), set(project.mapLayers())
    context.setProject(project)
    valid, problem = instance.checkParameterValues(parameters, context)
    assert valid, problem
    if instance.flags() & instance.Flag.FlagNoThreading:
        instance.run(parameters, context, log, {}, False)
    else:
        task = QgsProcessingAlgRunnerTask(instance, parameters, context, log)
        ended = QSignalSpy(task.executed)
        QgsApplication.taskManager().addTask(task)
        assert ended.wait(120_000) and ended[0][0], log.text
    with mock.patch.object(Postprocessing, "iface", None, create=True):  # it has no Layers panel
        assert Postprocessing.handleAlgorithmResults(instance, context, log), log.text
    return [layer for key, layer in project.mapLayers().items() if key not in before]


def lanes_and_counts(folder):
    """Main Street's two signals in lanes.gpkg, with no links or volumes, and a folder of counts.

    Each counted hour, AM and PM, has the volumes of ``counted``.
    """
    (folder / "counts").mkdir()
    records = []
    for key, own in counted().items():
        bare = {name: own[name] for name in own if name not in TWELVE and "_from" not in name}
        records.append(Record(bare, QgsGeometry.fromPointXY(at(*POSITIONS[key]))))
        quarter = ",".join(str(own[name] // 4 + own[name] % 4) for name in TWELVE)
        other = ",".join(str(own[name] // 4) for name in TWELVE)
        rows = [
            f"{hour}:{minute:02d},{other if minute else quarter}"
            for hour in (7, 17)
            for minute in range(0, 60, 15)
        ]
        head = [f"Location:,{own['name']}", "Date:,2025-03-18", ",".join(["Start", *TWELVE])]
        text_file(folder / "counts", "\n".join([*head, *rows]), f"{key}.csv")
    Study.create(folder / "lanes.gpkg", QgsCoordinateReferenceSystem("EPSG:32612"), records)
