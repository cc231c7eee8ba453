"""Making, changing and deleting scenarios."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputString,
    QgsProcessingOutputVectorLayer,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterFeatureSource,
    QgsProject,
)

from .....engines.common.errors import CapacityError
from .....engines.common.progress import check_canceled
from .....engines.common.translation import tr, tr_later
from .....engines.formats.spreadsheet.delimited import read_rows
from .....engines.studies.scenarios.change_table import with_table_changes
from .....engines.studies.scenarios.scenario import (
    BASE,
    GROWTH_LABELS,
    GROWTH_LIMITS,
    Scenario,
    Scenarios,
)
from .....engines.studies.scenarios.state import StudyState, with_counted
from .....engines.studies.scenarios.trip_table import read_additions
from .....engines.studies.scenarios.trips import check_additions, with_additions
from ....layers.csv_files import checked_table
from ....layers.intersections import IntersectionLayer
from ....layers.reading import values_of
from ....scenarios import delete_scenario, load_scenarios, state_of
from ....scenarios.base import peaks_of
from ....scenarios.store import change_scenarios
from ....scenarios.switching import show_scenario
from ....storage.connections import file_of
from ...base import Algorithm, intersection_layer
from ...parameters.choices import Choice, growth_labels, period_labels
from ...parameters.options import number_parameter, optional_number
from ...parameters.scenarios import chosen_peak, peak_parameter, text_parameter
from ...run_context import RunContext

_TABLE = [QgsProcessing.SourceType.TypeVector]


class _ScenarioAlgorithm(Algorithm):
    changes_layers = True

    def declare(self) -> Iterable[Any]:
        self.addOutput(QgsProcessingOutputString("SCENARIO", tr("Scenario")))
        yield intersection_layer()
        yield text_parameter("NAME", tr("Scenario"), optional=False)


class AddScenario(_ScenarioAlgorithm):
    key = "add_scenario"
    title = tr_later("Add scenario")
    about = tr_later(
        "Adds a scenario to a study: its parent with counted volumes, growth, project trips and "
        "changes. The table of trips has int_id and a column for each movement, and may have rate "
        "or factor for an intersection's own growth. The table of changes has int_id and input "
        "fields."
    )

    def declare(self) -> Iterable[Any]:
        yield from super().declare()
        yield text_parameter("PARENT", tr("Parent"))
        yield Choice("COUNTS", tr("Volumes from the counted peak hour"), period_labels(), None)
        for name, limits in GROWTH_LIMITS.items():
            yield number_parameter(name.upper(), tr(GROWTH_LABELS[name]), *limits)
        yield Choice("GROWTH", tr("Kind of growth"), growth_labels(), None)
        for name, label in (("TRIPS", tr("Project trips")), ("CHANGES", tr("Changed inputs"))):
            yield QgsProcessingParameterFeatureSource(name, label, _TABLE, optional=True)
        yield text_parameter("BASELINE", tr("Impacts against"))
        yield peak_parameter()

    def execute(self, call: RunContext) -> dict[str, Any]:
        intersections = IntersectionLayer(call.layer())
        study, seen = intersections.require_study(), chosen_peak(call, state_of(intersections))
        tables = {name: _table(call, name) for name in ("CHANGES", "TRIPS") if call.given(name)}
        peaks = peaks_of(study) if call.given("COUNTS") else seen.peaks
        name = call.get("String", "NEW_NAME" if call.given("NEW_NAME") else "NAME").strip()

        def state_with(family: Scenarios) -> StudyState:
            state = seen.having(family)
            state.peaks = peaks
            return state

        def changed(family: Scenarios) -> Scenarios:
            old = self.existing(call, family)
            scenario = self._as_asked(call, family, old)
            scenario = _with_tables(call, state_with(family), scenario, tables, is_new=old is None)
            family = family.replacing(old.name, scenario) if old else family.adding(scenario)
            check_additions(state_with(family), scenario, old)
            check_canceled(call.feedback)
            return family

        family = change_scenarios(study, changed, seen.peak)
        name = family.find(name)
        call.log(warnings=state_with(family).warnings(name))
        if tables and len(seen.peak_names) > 1:
            text = tr("Trips, volumes and timing were given to the peak {name}.", name=seen.peak)
            call.feedback.pushInfo(text)
        if (baseline := family[name].baseline) is not None:
            call.feedback.pushInfo(
                tr("{name} against {baseline}", name=name, baseline=family.title(baseline))
            )
        return {"SCENARIO": name}

    def existing(self, call: RunContext, family: Scenarios) -> Scenario | None:
        return None

    def _as_asked(self, call: RunContext, family: Scenarios, old: Scenario | None) -> Scenario:
        scenario = old or Scenario(call.get("String", "NAME").strip())
        if call.given("NEW_NAME"):
            scenario = replace(scenario, name=call.get("String", "NEW_NAME").strip())
        if call.given("PARENT"):
            scenario = replace(scenario, parent=family.find(call.get("String", "PARENT")))
        if call.given("BASELINE"):
            scenario = replace(scenario, baseline=family.find(call.get("String", "BASELINE")))
        elif old is None:
            scenario = replace(scenario, baseline=family.baseline_under(scenario.parent))
        if call.given("COUNTS"):
            scenario = replace(scenario, counts=call.key("COUNTS"))
        numbers = {name: optional_number(call, name.upper()) for name in GROWTH_LIMITS}
        growth = scenario.growth._replace(**{k: n for k, n in numbers.items() if n is not None})
        if call.given("GROWTH"):
            growth = growth._replace(linear=call.key("GROWTH") == "linear")
        own = {key: one.over(growth) for key, one in scenario.own_growth.items()}
        return replace(scenario, growth=growth, own_growth=own)


class ChangeScenario(AddScenario):
    key = "change_scenario"
    title = tr_later("Change scenario")
    about = tr_later(
        "Takes the parameters of Add scenario. What is left empty stays as it is. The base takes "
        "only a new name."
    )

    def declare(self) -> Iterable[Any]:
        yield from super().declare()
        yield QgsProcessingParameterBoolean("ADD", tr("Add the trips to those it has"), False)
        yield text_parameter("NEW_NAME", tr("New name"))

    def execute(self, call: RunContext) -> dict[str, Any]:
        study, name = IntersectionLayer(call.layer()).require_study(), call.get("String", "NAME")
        others = ("PARENT", "COUNTS", "GROWTH", "TRIPS", "CHANGES", "BASELINE", *GROWTH_LIMITS)
        renames = call.given("NEW_NAME") and not any(call.given(each.upper()) for each in others)
        if not renames or load_scenarios(study).find(name) != BASE:
            return super().execute(call)
        new_name = call.get("String", "NEW_NAME")
        family = change_scenarios(study, lambda own: own.with_base_name(new_name))
        return {"SCENARIO": family.title(BASE)}

    def existing(self, call: RunContext, family: Scenarios) -> Scenario | None:
        name = family.find(call.get("String", "NAME"))
        if name == BASE:
            raise CapacityError(tr("The base is the intersection layer itself. Edit that."))
        return family[name]


class DeleteScenario(_ScenarioAlgorithm):
    key = "delete_scenario"
    title = tr_later("Delete scenario")
    about = tr_later("Deletes a scenario that has no children.")

    def execute(self, call: RunContext) -> dict[str, Any]:
        study = IntersectionLayer(call.layer()).require_study()
        name = load_scenarios(study).find(call.get("String", "NAME"))
        check_canceled(call.feedback)
        delete_scenario(study, name)
        return {"SCENARIO": name}


class ShowScenario(_ScenarioAlgorithm):
    key = "show_scenario"
    title = tr_later("Show scenario on the map")
    about = tr_later("Adds a scenario's layer to the project, and hides the other scenarios.")

    def declare(self) -> Iterable[Any]:
        self.addOutput(QgsProcessingOutputVectorLayer("OUTPUT", tr("Intersections")))
        yield from super().declare()

    def execute(self, call: RunContext) -> dict[str, Any]:
        study = IntersectionLayer(call.layer()).require_study()
        name = load_scenarios(study).find(call.get("String", "NAME"))
        layer = show_scenario(call.context.project() or QgsProject.instance(), study, name)
        return {"SCENARIO": name, "OUTPUT": layer.id()}


class ScenariosFromCounts(Algorithm):
    key = "scenarios_from_counts"
    title = tr_later("Add scenarios from counts")
    about = tr_later("Adds a scenario for each peak hour in the study's counts: AM, midday and PM.")
    changes_layers = True

    def declare(self) -> Iterable[Any]:
        self.addOutput(QgsProcessingOutputString("SCENARIOS", tr("Scenarios")))
        yield intersection_layer()

    def execute(self, call: RunContext) -> dict[str, Any]:
        study = IntersectionLayer(call.layer()).require_study()
        with study.transaction():
            before, peaks = load_scenarios(study), peaks_of(study)
            check_canceled(call.feedback)
            after = change_scenarios(study, lambda family: with_counted(family, peaks))
        return {"SCENARIOS": ";".join(after.names[len(before.names) :])}


def _with_tables(
    call: RunContext,
    state: StudyState,
    scenario: Scenario,
    tables: Mapping[str, tuple[list[list[Any]], str]],
    *,
    is_new: bool,
) -> Scenario:
    if "TRIPS" in tables:
        additions = read_additions(*tables["TRIPS"], state.ids)
        (call.feedback.pushWarning if additions.unused else call.feedback.pushInfo)(
            additions.summary()
        )
        add, chosen = not is_new and call.get("Boolean", "ADD"), scenario.baseline
        scenario = with_additions(scenario, additions, state.scenarios, add=add)
        if call.given("BASELINE"):
            scenario = replace(scenario, baseline=chosen)
    if "CHANGES" in tables:
        changes = with_table_changes(state, scenario, *tables["CHANGES"])
        call.log(changes.facts(), changes.warnings())
        scenario = changes.scenario
    return scenario


def _table(call: RunContext, name: str) -> tuple[list[list[Any]], str]:
    """A table's rows and its name. Text files go through our reader, which knows more of them."""
    source, layer = call.source(name), call.layer(name)
    path = file_of(layer)
    whole = source.count == layer.featureCount() and not (
        layer.isModified() or layer.subsetString()
    )
    if not (path and path.suffix.lower() in (".csv", ".tsv", ".txt") and whole):
        rows = [values_of(feature) for feature in call.features(name)]
        return [source.fields.names(), *rows], source.name
    table = checked_table(path) if name == "CHANGES" else None
    return [table.headings, *table.rows] if table else list(read_rows(path)), path.name


ALGORITHMS = (AddScenario, ChangeScenario, DeleteScenario, ShowScenario, ScenariosFromCounts)
