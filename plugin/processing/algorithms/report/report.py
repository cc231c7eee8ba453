"""``write_report`` and ``add_map_layout``."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingOutputString,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterFolderDestination,
    QgsProcessingParameterLayout,
    QgsProject,
)

from .....engines.common.errors import CapacityError
from .....engines.common.progress import stage
from .....engines.common.translation import tr, tr_later
from .....engines.common.values import quoted
from .....engines.documents.document import PAPERS
from .....engines.documents.draft import SECTIONS, Worksheets, read_sections
from ....layers.cover import stored_cover
from ....layers.intersections import IntersectionLayer
from ....reports.report import (
    gather,
    map_layout,
    report_filter,
    require_report_path,
    template_for,
    write_report,
)
from ...base import Algorithm, intersection_layer
from ...parameters.choices import Choice
from ...parameters.scenarios import StudyAlgorithm, text_parameter
from ...run_context import RunContext


class WriteReport(StudyAlgorithm):
    key = "write_report"
    title = tr_later("Write report")
    about = tr_later(
        "Drafts the study as a PDF, a Word document or one HTML file: findings, the standard "
        "tables and figures, and a worksheet for each intersection, scenario and peak."
    )
    changes_layers = True  # it changes none, but a layout too needs the main thread
    analysis_share = 5

    def declare(self) -> Iterable[Any]:
        yield from self.study_parameters()
        yield text_parameter("TITLE", tr("Title"))
        yield text_parameter("CLIENT", tr("Prepared for"))
        yield text_parameter("AUTHOR", tr("Prepared by"))
        yield QgsProcessingParameterLayout("LAYOUT", tr("Map layout"), optional=True)
        label = tr("A worksheet for each intersection, scenario and peak")
        yield QgsProcessingParameterBoolean("WORKSHEETS", label, True)
        label = tr("Full worksheets, of several pages each")
        yield QgsProcessingParameterBoolean("FULL_WORKSHEETS", label, False, optional=True)
        label = tr("Sections to leave out, separated by ; ({keys})", keys=", ".join(SECTIONS))
        yield text_parameter("OMIT", label)
        yield QgsProcessingParameterFile(
            "TEMPLATE", tr("Word template"), optional=True, fileFilter="Word (*.docx *.dotx)"
        )
        yield Choice("PAPER", tr("Paper"), {name: name for name in PAPERS}, None)
        yield QgsProcessingParameterFileDestination("OUTPUT", tr("Report"), report_filter())
        yield QgsProcessingParameterFolderDestination(
            "FIGURES", tr("Figures as SVG and PDF"), optional=True, createByDefault=False
        )

    def execute(self, call: RunContext) -> dict[str, Any]:
        path = require_report_path(call.get("FileOutput", "OUTPUT"))
        intersections = IntersectionLayer(call.layer())
        typed = {name: call.get("String", name.upper()) for name in ("title", "client", "author")}
        cover = stored_cover(intersections)._replace(
            **{k: text for k, text in typed.items() if text}
        )
        layout = call.get("Layout", "LAYOUT") if call.given("LAYOUT") else None
        if call.given("LAYOUT") and layout is None:
            name = quoted(call.get("String", "LAYOUT"))
            raise CapacityError(tr("The project has no layout {name}.", name=name))
        omitted = read_sections(call.get("String", "OMIT"))
        template = template_for(
            path, call.get("File", "TEMPLATE") if call.given("TEMPLATE") else ""
        )
        if template and call.given("PAPER"):
            call.log(warnings=[tr("PAPER was not used: the template has its own.")])
        figures = Path(call.get("FileOutput", "FIGURES")) if call.given("FIGURES") else None
        by_peak, drawing = self.outcomes_by_peak(call), stage(call.feedback, 5, 15)
        write_report(
            path,
            gather(
                _project(call), intersections, by_peak, cover, _worksheets(call), layout, drawing
            ),
            omitted=omitted,
            paper=call.key("PAPER") if call.given("PAPER") else "",
            template=template,
            figures=figures,
            feedback=stage(call.feedback, 15, 100),
        )
        return {"OUTPUT": str(path), **({"FIGURES": str(figures)} if figures else {})}


class AddMapLayout(Algorithm):
    key = "add_map_layout"
    title = tr_later("Add the report's map layout")
    about = tr_later("Adds to the project the print layout from which the report draws its maps.")
    changes_layers = True

    def declare(self) -> Iterable[Any]:
        self.addOutput(QgsProcessingOutputString("LAYOUT", tr("Map layout")))
        yield intersection_layer()

    def execute(self, call: RunContext) -> dict[str, Any]:
        return {"LAYOUT": map_layout(_project(call), IntersectionLayer(call.layer())).name()}


def _worksheets(call: RunContext) -> Worksheets:
    if call.get("Boolean", "FULL_WORKSHEETS"):
        return Worksheets.FULL
    return Worksheets.ONE_PAGE if call.get("Boolean", "WORKSHEETS") else Worksheets.NONE


def _project(call: RunContext) -> QgsProject:
    return call.context.project() or QgsProject.instance()


ALGORITHMS = (WriteReport, AddMapLayout)
