"""Setting up an impact study, its driveways, and the tables of its developments."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from qgis.core import (
    QgsProcessingOutputString,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterPoint,
)

from .....engines.common.translation import tr, tr_later
from .....engines.documents.export import export_sheets, table_filter
from .....engines.documents.tables.developments import study_sheets
from .....engines.studies.developments.driveways import AccessType
from .....engines.studies.scenarios.scenario import GROWTH_LABELS, GROWTH_LIMITS
from ....developments.driveways import add_driveway, delete_driveway
from ....developments.impact_study import STUDY_PEAKS, YEAR_LIMITS, set_up_impact_study
from ....developments.libraries import save_starter
from ....layers.intersections import IntersectionLayer
from ....scenarios import load_scenarios, state_of
from ...base import Algorithm, intersection_layer
from ...parameters.choices import Choice, growth_labels, period_labels
from ...parameters.options import number_parameter
from ...parameters.scenarios import text_parameter
from ...run_context import RunContext


class NewImpactStudy(Algorithm):
    key = "new_impact_study"
    title = tr_later("Set up an impact study")
    about = tr_later(
        "Gives a study the peaks AM and PM, and the scenarios Existing, No-Build and Build for an "
        "opening year."
    )
    changes_layers = True

    def declare(self) -> Iterable[Any]:
        self.addOutput(QgsProcessingOutputString("SCENARIOS", tr("Scenarios")))
        yield intersection_layer()
        for name, label in (("COUNT_YEAR", tr("Year of the counts")), ("YEAR", tr("Opening year"))):
            year = number_parameter(name, label, *YEAR_LIMITS, whole=True)
            year.setFlags(year.flags() & ~year.Flag.FlagOptional)
            yield year
        yield number_parameter("RATE", tr(GROWTH_LABELS["rate"]), *GROWTH_LIMITS["rate"], 0)
        yield Choice("GROWTH", tr("Kind of growth"), growth_labels(), "compound")
        yield Choice(
            "PRESENT", tr("The volumes on the map are of"), period_labels(STUDY_PEAKS), "PM"
        )

    def execute(self, call: RunContext) -> dict[str, Any]:
        *names, notes = set_up_impact_study(
            call.layer(),
            call.get("Int", "COUNT_YEAR"),
            call.get("Int", "YEAR"),
            call.get("Double", "RATE"),
            linear=call.key("GROWTH") == "linear",
            present=call.key("PRESENT"),
        )
        call.log(warnings=notes)
        return {"SCENARIOS": ";".join(names)}


class AddDriveway(Algorithm):
    key = "add_driveway"
    title = tr_later("Add driveway")
    about = tr_later(
        "Splits the street nearest to a point, in a scenario and those under it. The driveway "
        "takes the street's name, lanes and speed, and its through volumes follow its neighbors. "
        "It lies on the side of the development, or else on the side of the point."
    )
    changes_layers = True

    def declare(self) -> Iterable[Any]:
        self.addOutput(QgsProcessingOutputString("ACCESS", tr("Access leg")))
        yield intersection_layer()
        yield text_parameter("SCENARIO", tr("Scenario"), optional=False)
        yield QgsProcessingParameterPoint("POINT", tr("Point"))
        kinds = {each.value: each.label for each in AccessType}
        yield Choice("TYPE", tr("Turns allowed"), kinds, AccessType.FULL.value)
        yield text_parameter("DEVELOPMENT", tr("Development"))

    def execute(self, call: RunContext) -> dict[str, Any]:
        intersections = IntersectionLayer(call.layer())
        access = add_driveway(
            intersections,
            load_scenarios(intersections.require_study()).find(call.get("String", "SCENARIO")),
            call.get("Point", "POINT", intersections.layer.crs()),
            AccessType(call.key("TYPE")),
            call.get("String", "DEVELOPMENT"),
        )
        return {"ACCESS": str(access)}


class DeleteDriveway(Algorithm):
    key = "delete_driveway"
    title = tr_later("Delete driveway")
    about = tr_later("Deletes a driveway, and joins its neighbors again.")
    changes_layers = True

    def declare(self) -> Iterable[Any]:
        yield intersection_layer()
        yield text_parameter("INT_ID", tr("The driveway's int_id"), optional=False)

    def execute(self, call: RunContext) -> dict[str, Any]:
        delete_driveway(IntersectionLayer(call.layer()), call.get("String", "INT_ID").strip())
        return {}


class ExportDevelopments(Algorithm):
    key = "export_developments"
    title = tr_later("Export developments' trips")
    about = tr_later(
        "Writes the make-up of every volume in a scenario, and the trip generation, distribution "
        "and paths of the developments that are open in it."
    )

    def declare(self) -> Iterable[Any]:
        yield intersection_layer()
        yield text_parameter("SCENARIO", tr("Scenario"), optional=False)
        yield QgsProcessingParameterFileDestination("OUTPUT", tr("Table"), table_filter())

    def read_layers(self, call: RunContext) -> None:
        self._state = state_of(IntersectionLayer(call.layer()))

    def execute(self, call: RunContext) -> dict[str, Any]:
        path, name = call.get("FileOutput", "OUTPUT"), call.get("String", "SCENARIO")
        call.log([export_sheets(path, study_sheets(self._state, self._state.scenarios.find(name)))])
        return {"OUTPUT": path}


class ExportRateLibrary(Algorithm):
    key = "export_rate_library"
    title = tr_later("Export the starter rate library")
    about = tr_later("Writes the starter trip rates as a spreadsheet, to add your own rows to.")

    def declare(self) -> Iterable[Any]:
        yield QgsProcessingParameterFileDestination("OUTPUT", tr("Rate library"), table_filter())

    def execute(self, call: RunContext) -> dict[str, Any]:
        path = call.get("FileOutput", "OUTPUT")
        call.log([save_starter(path)])
        return {"OUTPUT": path}


ALGORITHMS = (NewImpactStudy, AddDriveway, DeleteDriveway, ExportDevelopments, ExportRateLibrary)
