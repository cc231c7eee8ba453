"""The algorithms' base class, and the parameters that they share."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any, ClassVar

from qgis.core import (
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputVectorLayer,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterVectorLayer,
    QgsProject,
)
from qgis.PyQt.QtGui import QIcon

from ...engines.common.errors import CapacityError
from ...engines.common.translation import tr
from ...engines.model.method_names import AUTO
from ..resources import icon, manual_url
from ..scenarios.layer_sync import ScenarioSync
from .groups import group_of
from .help import help_for
from .outputs.usual_styles import style_outputs
from .parameters.choices import Choice, method_labels
from .run_context import RunContext

ANY_VECTOR = [QgsProcessing.SourceType.TypeVector]


class Algorithm(QgsProcessingAlgorithm):
    """Subclasses set the class attributes and write ``declare`` and ``execute``."""

    key: ClassVar[str]
    title: ClassVar[str]  #: marked for translation, like ``about``
    about: ClassVar[str]
    page: ClassVar[str] = ""  #: of the manual, if not its group's
    #: It changes a layer of the project, so it runs on the main thread.
    changes_layers: ClassVar[bool] = False
    #: It only reads ``INPUT``, although that is a whole layer, and its output is a study.
    creates_study: ClassVar[bool] = False
    _call: RunContext | CapacityError
    #: It has no output of its own, so it gives its input to the next step of a model.
    _hands_on = False

    def declare(self) -> Iterable[Any]:
        """The parameters."""
        raise NotImplementedError

    def read_layers(self, call: RunContext) -> None:
        """Read from layers what ``execute`` will need. This runs on the main thread."""

    def execute(self, call: RunContext) -> dict[str, Any]:
        raise NotImplementedError

    def name(self) -> str:
        return self.key

    def displayName(self) -> str:
        return tr(self.title)

    def shortHelpString(self) -> str:
        return tr(self.about)

    def group(self) -> str:
        return tr(group_of(self)[1].title)

    def groupId(self) -> str:
        return group_of(self)[0]

    def tags(self) -> list[str]:
        return [tr("traffic"), *tr(group_of(self)[1].tags).split(",")]

    def helpUrl(self) -> str:
        return manual_url(self.page or group_of(self)[1].page)

    def icon(self) -> QIcon:
        return icon("plugin")

    def flags(self) -> Any:
        flags = super().flags()
        return flags | QgsProcessingAlgorithm.Flag.FlagNoThreading if self.changes_layers else flags

    def createInstance(self) -> Algorithm:
        return type(self)()

    def initAlgorithm(self, config: Any = None) -> None:
        for parameter in self.declare():
            parameter.setHelp(help_for(self.key, parameter))
            self.addParameter(parameter)
        source = self.parameterDefinition("INPUT")
        self._hands_on = bool(source and source.type() == "vector") and not self.outputDefinition(
            "OUTPUT"
        )
        if self._hands_on:
            self.addOutput(QgsProcessingOutputVectorLayer("OUTPUT", tr("Intersections")))

    def checkParameterValues(self, parameters: Any, context: Any) -> Any:
        try:
            read = self._run_context(parameters, context, QgsProcessingFeedback()).parameters
        except CapacityError:
            return True, ""  # the run gives the reason, as it does for any other bad input
        return super().checkParameterValues(read, context)

    def _run_context(self, parameters: Any, context: Any, feedback: Any) -> RunContext:
        return RunContext(self, parameters, context, feedback, only_reads_input=self.creates_study)

    def prepareAlgorithm(self, parameters: Any, context: Any, feedback: Any) -> bool:
        try:
            self._call = call = self._run_context(parameters, context, feedback)
            call.prepare(may_replace_study=self.creates_study)
            self.read_layers(call)
            self._handed_on = {"OUTPUT": call.layer().id()} if self._hands_on else {}
        except CapacityError as error:  # raised from here, a script would not get the reason
            self._call = CapacityError(str(error))
        return True

    def processAlgorithm(self, parameters: Any, context: Any, feedback: Any) -> dict[str, Any]:
        call = self._call
        del self._call  # it refers to this algorithm, and holds the sources open
        if isinstance(call, CapacityError):
            raise QgsProcessingException(str(call))
        # In a task, QGIS gives a context of its own.
        call.context, call.feedback = context, feedback
        try:
            outputs = {**self._handed_on, **self.execute(call)}
            for sink in call.sinks:
                sink.close()
            style_outputs(call, self.key, outputs)
        except CapacityError as error:
            raise QgsProcessingException(str(error)) from None
        finally:
            call.finish()
        if self.changes_layers:  # without a desktop, no event loop would do it
            ScenarioSync.of(context.project() or QgsProject.instance()).refresh()
        return outputs


def intersection_source() -> QgsProcessingParameterFeatureSource:
    """``INPUT``, to be read."""
    return QgsProcessingParameterFeatureSource("INPUT", tr("Intersections"), ANY_VECTOR)


def intersection_layer() -> QgsProcessingParameterVectorLayer:
    """``INPUT``, to be changed in place."""
    return QgsProcessingParameterVectorLayer("INPUT", tr("Intersections"), ANY_VECTOR)


def method_parameter() -> Choice:
    return Choice("METHOD", tr("Method"), method_labels(), AUTO)
