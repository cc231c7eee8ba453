"""``analyze_scenarios`` and ``compare_scenarios``."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from typing import Any

from qgis.core import QgsProcessingParameterFeatureSink, QgsWkbTypes

from .....engines.common.errors import CapacityError
from .....engines.common.translation import tr, tr_later
from .....engines.methods.result import RESULT_FIELDS, LosTally
from .....engines.model.settings import carried
from .....engines.studies.scenarios.scenario import BASE
from ....compat import make_field
from ....scenarios.change_layer import change_fields, change_records, style_changes
from ....scenarios.features import geometry_of
from ....storage.schema import Record, to_features
from ...outputs.styling import on_load
from ...parameters.scenarios import StudyAlgorithm, text_parameter
from ...run_context import RunContext

_POINT = QgsWkbTypes.Type.Point


class AnalyzeScenarios(StudyAlgorithm):
    key = "analyze_scenarios"
    page = "scenarios"
    title = tr_later("Analyze all scenarios")
    about = tr_later(
        "Writes a point for each intersection and scenario, with the field scenario, its inputs "
        "and its results."
    )

    def declare(self) -> Iterable[Any]:
        yield from self.study_parameters()
        yield QgsProcessingParameterFeatureSink("OUTPUT", tr("Analyzed intersections"))

    def execute(self, call: RunContext) -> dict[str, Any]:
        records, setup = [], carried(self.state.settings)
        for outcomes in self.outcomes_by_peak(call):
            peak = outcomes.state.peak
            for name in outcomes.names:
                title, cases = self.state.scenarios.title(name), outcomes.cases[name].values()
                case = {"scenario": title, **({"peak": peak} if peak else {})}
                records += [
                    Record({**case, **site.fields, **result.fields(), **setup}, geometry_of(site))
                    for site, result in cases
                ]
                tally = LosTally(result.los or "" for _, result in cases)
                call.feedback.pushInfo(f"{' '.join(case.values())}: {tally.summary()}")
        always = ("int_id", "scenario", *RESULT_FIELDS)
        return {"OUTPUT": call.write("OUTPUT", records, _POINT, self.crs, always)}


class CompareScenarios(StudyAlgorithm):
    key = "compare_scenarios"
    page = "scenarios"
    title = tr_later("Compare scenarios")
    about = tr_later(
        "Writes each intersection's change in LOS, ICU and delay from one scenario to another, and "
        "whether the study's settings make that a significant impact."
    )

    def declare(self) -> Iterable[Any]:
        yield from self.study_parameters(scenarios=False)
        yield text_parameter("BEFORE", tr("Before (empty: its baseline, or else its parent)"))
        yield text_parameter("AFTER", tr("After"), optional=False)
        yield QgsProcessingParameterFeatureSink("OUTPUT", tr("Comparison"))

    def execute(self, call: RunContext) -> dict[str, Any]:
        family = self.state.scenarios
        after = before = family.find(call.get("String", "AFTER"))
        if call.given("BEFORE"):
            before = family.find(call.get("String", "BEFORE"))
        elif after != BASE:
            before = family[after].reference
        if before == after:
            raise CapacityError(tr("Choose two different scenarios to compare."))
        records = []
        for outcomes in self.outcomes_by_peak(call, [after], before):
            peak = outcomes.state.peak
            verdicts = Counter(change.verdict for change in outcomes.changes(after).values())
            for verdict, count in verdicts.items():
                call.feedback.pushInfo(f"{peak} {tr(verdict.value)}: {count}".strip())
            own = change_records(outcomes, after)
            records += [Record({**each.fields, "peak": peak}, each.geometry) for each in own]
        fields = change_fields()
        if self.state.peak:
            fields.append(make_field("peak", str))
        sink = call.sink("OUTPUT", fields, _POINT, self.crs)
        if sink is None:
            raise CapacityError(tr("OUTPUT is missing: say where to write the result."))
        sink.add(to_features(records, fields))
        destination = sink.close()
        on_load(call, destination, style_changes)
        return {"OUTPUT": destination}


ALGORITHMS = (AnalyzeScenarios, CompareScenarios)
