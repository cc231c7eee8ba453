"""The example model, as an entry of the toolbox."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingModelAlgorithm
from qgis.PyQt.QtGui import QIcon

from ...engines.common.translation import tr
from ..resources import ROOT, icon, manual_url

MODEL_FILE = ROOT / "plugin" / "processing" / "whole_study.model3"


class ExampleModel(QgsProcessingModelAlgorithm):
    """Make it only when the provider is in the registry, where its steps are looked up."""

    def __init__(self) -> None:
        super().__init__()
        self.fromFile(str(MODEL_FILE))
        for parameter in self.parameterDefinitions():  # its texts are those of the algorithms
            parameter.setDescription(tr(parameter.description()))
            parameter.setHelp(tr(parameter.help()))

    def name(self) -> str:
        return MODEL_FILE.stem

    def displayName(self) -> str:
        return tr("Whole study, from counts to report")

    def shortHelpString(self) -> str:
        return tr(
            "Links the intersections, attaches a folder of counts, adds the future scenarios and a "
            "development, checks the study and writes the report. To make it your own, open this "
            "file in the Model Designer and save a copy: {file}",
            file=MODEL_FILE,
        )

    def group(self) -> str:
        return tr("Example model")

    def groupId(self) -> str:
        return "example"

    def tags(self) -> list[str]:
        return [tr("traffic"), *tr("trips,impact,site,land use").split(",")]

    def helpUrl(self) -> str:
        return manual_url("scripting")

    def icon(self) -> QIcon:
        return icon("plugin")

    def createInstance(self, *_: Any) -> ExampleModel:
        return ExampleModel()
