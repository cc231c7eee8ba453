"""``export_table`` and ``export_scenario_tables``."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from qgis.core import (
    QgsProcessingParameterFileDestination,
)

from .....engines.common.progress import tracked
from .....engines.common.translation import tr, tr_later
from .....engines.documents.export import export_sheets, table_filter
from .....engines.documents.sheet import Sheet
from .....engines.documents.tables.catalog import ALL, TABLES, scenario_sheets
from .....engines.studies.scenarios.outcomes import analyze_scenarios
from ....layers.ground import Ground
from ....layers.intersections import IntersectionLayer
from ....layers.linked import linked_results
from ....reports.study_table import peaks_table, study_table
from ....scenarios import scenario_of, state_of
from ....scenarios.features import keys_of, scope_of
from ...base import Algorithm, intersection_source
from ...parameters.choices import Choice
from ...parameters.scenarios import (
    StudyAlgorithm,
    area_parameter,
    chosen_area,
    chosen_method,
    map_method_parameter,
    text_parameter,
)
from ...run_context import RunContext


class ExportTable(Algorithm):
    key = "export_table"
    title = tr_later("Export study-area table")
    about = tr_later(
        "Writes a row per intersection with its control, method, measure, LOS and notes. Results "
        "are computed afresh; with no method chosen, by the one that each intersection last had."
    )

    def declare(self) -> Iterable[Any]:
        yield intersection_source()
        yield map_method_parameter()
        yield area_parameter()
        yield text_parameter("PEAKS", tr("Peaks, separated by ; (empty: the one on the map)"))
        yield QgsProcessingParameterFileDestination("OUTPUT", tr("Table"), table_filter())

    def read_layers(self, call: RunContext) -> None:
        self._columns, self._ground = call.columns(), Ground(call.source().crs)
        if call.given("PEAKS"):
            intersections = IntersectionLayer(call.layer())
            state, self._scenario = state_of(intersections), scenario_of(intersections.layer)
            names = [name for name in call.get("String", "PEAKS").split(";") if name.strip()]
            self._states = list(dict.fromkeys(map(state.at_peak, names))) or [state]
            self._keys = keys_of(intersections, (f.id() for f in call.source().features()))

    def execute(self, call: RunContext) -> dict[str, Any]:
        area = chosen_area(call, call.source().crs)
        method = chosen_method(call)
        if call.given("PEAKS"):
            scope = scope_of(self._keys, area)
            by_peak = [
                analyze_scenarios(state, [self._scenario], method, scope)
                for state in tracked(self._states, len(self._states), call.feedback)
            ]
            return _saved(call, [peaks_table(by_peak)])
        features, linked = list(call.source().features()), {}
        if self._columns.has_links:
            linked = linked_results(self._columns, self._ground, features, lambda _: method)
        sheet = study_table(features, self._columns, method, area, call.feedback, linked)
        return _saved(call, [sheet])


class ExportScenarioTables(StudyAlgorithm):
    key = "export_scenario_tables"
    title = tr_later("Export scenario tables")
    about = tr_later(
        "Writes tables with intersections down and scenarios across: level of service, impacts, "
        "approaches, lane groups, queues against storage, mitigation, crossings, volumes and "
        "notes. A CSV file holds one table."
    )

    def declare(self) -> Iterable[Any]:
        yield from self.study_parameters()
        tables = {ALL: tr("All tables"), **{key: kind.label for key, kind in TABLES.items()}}
        yield Choice("TABLE", tr("Table"), tables, ALL)
        yield QgsProcessingParameterFileDestination("OUTPUT", tr("Table"), table_filter())

    def execute(self, call: RunContext) -> dict[str, Any]:
        return _saved(call, scenario_sheets(*self.outcomes_by_peak(call), table=call.key("TABLE")))


def _saved(call: RunContext, sheets: list[Sheet]) -> dict[str, Any]:
    path = call.get("FileOutput", "OUTPUT")
    call.feedback.pushInfo(export_sheets(path, sheets))
    return {"OUTPUT": path}


ALGORITHMS = (ExportTable, ExportScenarioTables)
