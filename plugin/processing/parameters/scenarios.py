"""Parameters that name scenarios, and the part of a study to take."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, ClassVar

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterString,
)

from ....engines.common.progress import stage
from ....engines.common.translation import tr
from ....engines.studies.scenarios.outcomes import Outcomes, analyze_scenarios
from ....engines.studies.scenarios.state import StudyState
from ...layers.analysis import require_intersections
from ...layers.area import area_of
from ...layers.intersections import IntersectionLayer, filter_notes
from ...scenarios import state_of
from ...scenarios.features import keys_of, scope_of
from ..base import Algorithm, intersection_layer
from ..run_context import RunContext
from .choices import Choice, method_labels


def text_parameter(name: str, label: str, *, optional: bool = True) -> QgsProcessingParameterString:
    return QgsProcessingParameterString(name, label, optional=optional)


def area_parameter() -> QgsProcessingParameterFeatureSource:
    polygons = [QgsProcessing.SourceType.TypeVectorPolygon]
    return QgsProcessingParameterFeatureSource("AREA", tr("Study area"), polygons, optional=True)


def peak_parameter() -> QgsProcessingParameterString:
    return text_parameter("PEAK", tr("Peak (empty: the one on the map)"))


def chosen_peak(call: RunContext, state: StudyState) -> StudyState:
    """The study at ``PEAK``."""
    return state.at_peak(call.get("String", "PEAK")) if call.given("PEAK") else state


def map_method_parameter() -> Any:
    return Choice("METHOD", tr("Method (empty: as on the map)"), method_labels(), None)


def chosen_method(call: RunContext) -> str | None:
    return call.key("METHOD") if call.given("METHOD") else None


def chosen_area(call: RunContext, crs: Any) -> Any:
    if not call.given("AREA"):
        return None
    polygons, context = call.source("AREA"), call.context.transformContext()
    return area_of(polygons.features(), polygons.crs, crs, context)


class StudyAlgorithm(Algorithm):
    """One that analyzes several scenarios of the study of ``INPUT``."""

    analysis_share: ClassVar[float] = 100  #: percent of the progress bar

    def study_parameters(self, *, scenarios: bool = True) -> Iterator[Any]:
        yield intersection_layer()
        if scenarios:
            yield text_parameter("SCENARIOS", tr("Scenarios, separated by ; (empty: all)"))
        yield text_parameter("PEAKS", tr("Peaks, separated by ; (empty: all)"))
        yield map_method_parameter()
        yield QgsProcessingParameterBoolean("SELECTED", tr("Selected intersections only"), False)
        yield area_parameter()

    def read_layers(self, call: RunContext) -> None:
        intersections = IntersectionLayer(call.layer())
        layer = intersections.layer
        require_intersections(intersections.columns, layer.name())
        call.log(warnings=filter_notes(intersections))
        self.state, self.crs = state_of(intersections), layer.crs()
        selected = call.get("Boolean", "SELECTED")
        keys = keys_of(intersections, layer.selectedFeatureIds()) if selected else None
        self._scope = scope_of(keys, chosen_area(call, self.crs))

    def peak_states(self, call: RunContext) -> list[StudyState]:
        """The study at each of ``PEAKS``."""
        typed = call.get("String", "PEAKS").split(";") if call.given("PEAKS") else []
        names = [name for name in typed if name.strip()] or self.state.peak_names
        return list(dict.fromkeys(map(self.state.at_peak, names)))

    def outcomes_by_peak(
        self, call: RunContext, names: list[str] | None = None, baseline: str | None = None
    ) -> list[Outcomes]:
        if names is None and call.given("SCENARIOS"):
            names = self.state.scenarios.find_all(call.get("String", "SCENARIOS")) or None
        states, found = self.peak_states(call), []
        share = self.analysis_share / len(states)
        for at, state in enumerate(states):
            feedback = stage(call.feedback, at * share, (at + 1) * share)
            found.append(
                analyze_scenarios(
                    state, names, chosen_method(call), self._scope, feedback, baseline
                )
            )
            for name in found[-1].cases:
                for warning in state.warnings(name):
                    call.feedback.pushWarning(f"{name} {state.peak}".strip() + f": {warning}")
        return found
