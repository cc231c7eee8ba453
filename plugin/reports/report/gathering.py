"""What a report needs from the project and the study's file, gathered on the main thread."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from datetime import date
from functools import partial

from qgis.core import QgsPrintLayout, QgsProject

from ....engines.common.progress import Feedback
from ....engines.common.translation import tr
from ....engines.documents.document import Picture
from ....engines.documents.draft import DraftMaterial, Worksheets
from ....engines.documents.drawing import Drawing
from ....engines.documents.figures.catalog import StudyFigures
from ....engines.documents.palette import LIGHT
from ....engines.documents.results import StudyResults
from ....engines.documents.tables.catalog import require_intersections
from ....engines.studies.scenarios.intersections import IntersectionInputs
from ....engines.studies.scenarios.outcomes import Outcomes
from ....engines.studies.scenarios.state import StudyState
from ....engines.studies.warrants import Warrants
from ....engines.studies.warrants.signal import point
from ...corridors.saved import saved_corridors
from ...counts.stored import stored_intervals, stored_peaks
from ...layers.cover import Cover
from ...layers.intersections import IntersectionLayer
from ...network.checking import check_outcomes
from ...network.mapped import MappedNetwork
from ...resources import NAME, version
from ...storage.geopackage import TableSpec
from ..warrant_plot import warrant_plot
from .maps import draw_maps
from .painting import png_of
from .time_space import time_space_figures

CALLOUTS = TableSpec("report_callouts", {"int_id": str, "cell": int})
_PLOT_WIDTH = 360.0


def gather(
    project: QgsProject,
    intersections: IntersectionLayer,
    by_peak: Sequence[Outcomes],
    cover: Cover,
    worksheets: Worksheets = Worksheets.ONE_PAGE,
    layout: QgsPrintLayout | None = None,
    feedback: Feedback | None = None,
) -> DraftMaterial:
    graded = [own for own in by_peak if any(case.result.los for *_, case in own.each())] or by_peak
    results, study = StudyResults(graded), intersections.study
    require_intersections(len(results.keys))
    software = f"{NAME} {version()}"
    facts = {
        tr("Prepared for"): cover.client,
        tr("Prepared by"): cover.author,
        tr("Date"): date.today().isoformat(),
        tr("Study file"): cover.source,
        tr("Agency profile"): results.settings.option("profile"),
        tr("Software"): software,
    }
    return DraftMaterial(
        results,
        study_figures(intersections, results, moved_callouts(intersections)),
        report_title(cover, results.state),
        facts,
        software,
        worksheets,
        maps=draw_maps(project, intersections, results, layout, feedback),
        counts=stored_intervals(study, results.keys) if study else {},
        counted_peaks=stored_peaks(study) if study else (),
        warrant_plots=_warrant_plots,
        checks=partial(check_outcomes, study, graded),
        corridors=saved_corridors(study),
        time_space=time_space_figures(intersections, results),
        empty_peaks=[own.state.peak for own in by_peak if own.state.peak not in results.peaks],
    )


def report_title(cover: Cover, state: StudyState) -> str:
    """Until it is given one, an impact study is called by its project."""
    names = [each.name for each in state.developments if each.project]
    return (
        ", ".join(names)
        if names and cover.title == tr("Intersection capacity study")
        else cover.title
    )


def study_figures(
    intersections: IntersectionLayer, results: StudyResults, moved: Mapping[str, int]
) -> StudyFigures:
    cases = results.first.cases.values()
    sites = {key: case.site for own in cases for key, case in own.items()}
    projects = {
        each.key: IntersectionInputs({}, each.place)
        for each, _ in results.developments(results.names, project=True)
    }
    crs = intersections.layer.crs()
    positions = dict(MappedNetwork({**sites, **projects}, crs, results.settings).positions)
    places = [positions.pop(key) for key in projects if key in positions]
    return StudyFigures(results, positions, [complex(x, -y) for x, y in places], moved)


def _warrant_plots(warrants: Warrants) -> list[Picture]:
    """The peak-hour warrant's, which needs no count of the day."""
    site = warrants.site
    hours = [*(warrants.listed_hours() if warrants.days else ()), *site.peaks]
    key = tr(
        "An unofficial fit to Figure {figure}. Filled hours lie above the curve; ringed ones are "
        "too close to call.",
        figure=point(site, 3, hours[0]).curve.figure,
    )
    png = png_of(warrant_plot(warrants, 3, hours, LIGHT))
    return [Picture(f"{warrants['3'].title}. {key}", partial(Drawing.of_png, png, _PLOT_WIDTH))]


def save_callouts(intersections: IntersectionLayer, moved: Mapping[str, int]) -> None:
    intersections.require_study().write(CALLOUTS, list(moved.items()))


def moved_callouts(intersections: IntersectionLayer) -> dict[str, int]:
    rows = intersections.study.read(CALLOUTS) if intersections.study else ()
    return {row["int_id"]: row["cell"] for row in rows}
