"""The report's map: a print layout that the user can edit, drawn once for each scenario."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any

from qgis.core import (
    QgsExpressionContextUtils,
    QgsLayoutExporter,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsMapLayer,
    QgsMemoryProviderUtils,
    QgsPrintLayout,
    QgsProject,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtGui import QImage

from ....engines.common.errors import CapacityError
from ....engines.common.progress import Feedback, tracked
from ....engines.common.translation import tr
from ....engines.documents.document import Picture
from ....engines.documents.draft import NotedPicture
from ....engines.documents.drawing import Drawing
from ....engines.documents.printed_table import PAGE_WIDTH
from ....engines.documents.results import ScenarioPeak, StudyResults
from ....engines.methods.result import RESULT_FIELDS
from ....engines.studies.scenarios.outcomes import Case
from ...layers.intersections import IntersectionLayer
from ...resources import PACKAGE
from ...scenarios import scenario_of, state_of
from ...scenarios.features import geometry_of
from ...scenarios.switching import study_layers
from ...storage.connections import file_of
from ...storage.schema import Record, fields_for, to_features
from ...styles.catalog import apply_style, style_links
from ...styles.legend import legend_of
from ...styles.los import MARKER_MM
from ...styles.symbols import labels
from .layout import SCENARIO_VARIABLE, new_layout, show_in_legend
from .painting import png_of

_OWNER_PROPERTY = f"{PACKAGE}/map_of"
_DPI = 220
_MOST_PIXELS = 4000
_MOST_LABELED = 80


def map_layout(project: QgsProject, intersections: IntersectionLayer) -> QgsPrintLayout:
    """The project's layout for the report's maps, which is added if there is none."""
    layout = _saved_layout(project, intersections)
    if layout is None:
        layer = intersections.layer
        if not any(feature.hasGeometry() for feature in intersections.features()):
            raise CapacityError(tr("{layer} has no positions to map.", layer=layer.name()))
        layout = new_layout(
            project, layer, state_of(intersections).scenarios.title(scenario_of(layer))
        )
        manager = project.layoutManager()
        name = tr("{study} report map", study=_owner(intersections))
        taken = {other.name() for other in manager.layouts()}
        names = (name, *(f"{name} {number}" for number in range(2, len(taken) + 2)))
        layout.setName(next(name for name in names if name not in taken))
        layout.setCustomProperty(_OWNER_PROPERTY, _owner(intersections))
        manager.addLayout(layout)
    return layout


def draw_maps(
    project: QgsProject,
    intersections: IntersectionLayer,
    results: StudyResults,
    layout: QgsPrintLayout | None = None,
    feedback: Feedback | None = None,
) -> dict[ScenarioPeak, NotedPicture]:
    """A map for each scenario and peak that has positions. It needs the main thread."""
    template = _saved_layout(project, intersections) if layout is None else layout
    study = intersections.study
    replaced = [intersections.layer, *(study_layers(project, study) if study else ())]
    streets = [] if template is not None else _streets(project, intersections)
    everything = _points(intersections, results, {key: case for key, _, case in results.each()})
    _shorten_legend(everything)
    maps, periods = {}, results.periods()
    for period in tracked(periods, len(periods), feedback):
        points = _points(intersections, results, results.by_peak[period.peak].cases[period.name])
        if points.featureCount():
            note = _shorten_legend(points)
            own = new_layout(project, everything, "") if template is None else template.clone()
            _swap(own, [*replaced, everything], points, streets)
            QgsExpressionContextUtils.setLayoutVariable(own, SCENARIO_VARIABLE, period.title)
            title = tr("Map of the level of service, {name}", name=period.title)
            picture = Picture(title, partial(Drawing.of_png, png_of(_image(own)), PAGE_WIDTH))
            maps[period] = NotedPicture(picture, note)
    return maps


def _owner(intersections: IntersectionLayer) -> str:
    return str(intersections.study.path.stem if intersections.study else intersections.layer.name())


def _saved_layout(project: QgsProject, intersections: IntersectionLayer) -> QgsPrintLayout | None:
    layouts = project.layoutManager().printLayouts()
    owner = _owner(intersections)
    return next((one for one in layouts if one.customProperty(_OWNER_PROPERTY) == owner), None)


def _streets(project: QgsProject, intersections: IntersectionLayer) -> list[QgsVectorLayer]:
    """The study's links, where the study is not in the project to show or hide them."""
    study = intersections.study
    if study is None or any(file_of(layer) == study.path for layer in project.mapLayers().values()):
        return []
    links = study.link_layer()
    if links is not None and links.listStylesInDatabase()[0] <= 0:
        style_links(links, save=False)
    return [] if links is None else [links]


def _points(
    intersections: IntersectionLayer, results: StudyResults, cases: Mapping[str, Case]
) -> QgsVectorLayer:
    """The report's own results as a layer, so that its maps and its tables agree."""
    records = [
        Record(
            {"int_id": site.int_id, "control": site.fields.get("control"), **result.fields()},
            geometry_of(site).centroid(),
        )
        for site, result in cases.values()
        if site.place
    ]
    fields = fields_for(records, ("int_id", "control", *RESULT_FIELDS))
    layer = QgsMemoryProviderUtils.createMemoryLayer(
        tr("Level of service"), fields, QgsWkbTypes.Type.Point, intersections.layer.crs()
    )
    layer.dataProvider().addFeatures(to_features(records, fields))
    layer.updateExtents()
    IntersectionLayer(layer).save_settings(results.settings)
    apply_style(layer, save=False)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(labels('"int_id"', MARKER_MM / 2 + 0.3)))
    layer.setLabelsEnabled(len(records) <= _MOST_LABELED)
    return layer


def _shorten_legend(points: QgsVectorLayer) -> str:
    """Where letters have different limits, take those out of the legend. Returns them as a note."""
    legend = legend_of(IntersectionLayer(points))
    if len(legend.gradings) < 2:
        return ""
    for _ in legend.headings:
        points.renderer().deleteCategory(0)
    notes = []
    for one in legend.gradings:
        limits = (part for row in one.limit_rows for part in row.strip().split(", "))
        unbroken = ", ".join(part.replace(" ", "\N{NO-BREAK SPACE}") for part in limits)
        notes.append(f"{' '.join([one.title, *one.remarks])}: {unbroken}.")
    return " ".join(notes)


def _swap(
    layout: QgsPrintLayout,
    replaced: Sequence[QgsMapLayer],
    points: QgsVectorLayer,
    beneath: Sequence[QgsMapLayer],
) -> None:
    """Put a scenario's points in place of the layers that mark the intersections."""
    gone = {layer.id() for layer in replaced}
    for item in _items(layout, QgsLayoutItemMap):
        others = [layer for layer in item.layersToRender() if layer.id() not in gone]
        item.setFollowVisibilityPreset(False)
        item.setKeepLayerSet(True)
        item.setLayers([points, *beneath, *others])
    for legend in _items(layout, QgsLayoutItemLegend):
        legend.setAutoUpdateModel(False)
        for node in legend.model().rootGroup().findLayers():
            if node.layerId() in gone or node.layer() is None:
                node.parent().removeChildNode(node)
        show_in_legend(legend, points)


def _items(layout: QgsPrintLayout, kind: type) -> list[Any]:
    return [item for item in layout.items() if isinstance(item, kind)]


def _image(layout: QgsPrintLayout) -> QImage:
    layout.refresh()
    size = layout.convertToLayoutUnits(layout.pageCollection().page(0).pageSize())
    dpi = min(_DPI, _MOST_PIXELS * 25.4 / max(size.width(), size.height()))
    image = QgsLayoutExporter(layout).renderPageToImage(0, QSize(), dpi)
    if image.isNull():
        raise CapacityError(tr("The layout {name} could not be drawn.", name=layout.name()))
    return image
