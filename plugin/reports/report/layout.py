"""The print layout that a report's map starts from."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsExpressionContextUtils,
    QgsLayoutItem,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemPicture,
    QgsLayoutItemScaleBar,
    QgsLayoutMeasurement,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsLegendRenderer,
    QgsLegendStyle,
    QgsPrintLayout,
    QgsProject,
    QgsRectangle,
    QgsScaleBarSettings,
    QgsTextFormat,
    QgsUnitTypes,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor, QFont

from ....engines.common.translation import tr
from ....engines.documents.palette import LIGHT
from ...compat import set_label_font, set_legend_font
from ...layers.ground import has_crs
from ...layers.intersections import IntersectionLayer

#: A layout variable that holds the name of the scenario being drawn.
SCENARIO_VARIABLE = "capacity_scenario"

_PAGE = (180.0, 100.0)  # mm
_MAP = (0.5, 0.5, 140.0, 99.0)
_NORTH_ARROW = ":/images/north_arrows/layout_default_north_arrow.svg"
_WGS84, _WEB_MERCATOR = "EPSG:4326", "EPSG:3857"
_LEAST_SPAN = 400.0  # map units, for a single intersection
_LONG_METERS = 6000.0  # across the map: beyond it the scale is in miles or kilometers


def new_layout(project: QgsProject, layer: QgsVectorLayer, scenario: str) -> QgsPrintLayout:
    """A map around the layer's intersections, a scale, a north arrow and a legend."""
    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    layout.pageCollection().page(0).setPageSize(QgsLayoutSize(*_PAGE))
    QgsExpressionContextUtils.setLayoutVariable(layout, SCENARIO_VARIABLE, scenario)
    left, top, width, height = _MAP

    view = _add(layout, QgsLayoutItemMap(layout), "map", _MAP)
    crs, extent = _framed(project, layer)
    view.setCrs(crs)
    view.setExtent(QgsRectangle(0, 0, width, height))  # zooming keeps this shape
    view.zoomToExtent(extent)
    view.setMapFlags(QgsLayoutItemMap.MapItemFlags())  # no label is cut by the frame
    view.setFrameEnabled(True)
    view.setFrameStrokeColor(QColor(LIGHT.faint))
    view.setFrameStrokeWidth(QgsLayoutMeasurement(0.2))

    arrow = _add(layout, QgsLayoutItemPicture(layout), "north", (width - 8, top + 2, 6.5, 8))
    arrow.setPicturePath(_NORTH_ARROW)
    arrow.setLinkedMap(view)

    corner = (left + 2, top + height - 2)
    if has_crs(crs):
        _scale_bar(layout, view, IntersectionLayer(layer).settings.metric, corner)
    else:
        unknown = _add(
            layout, QgsLayoutItemLabel(layout), "scale", (corner[0], corner[1] - 5, 58, 6)
        )
        unknown.setText(tr("The scale is not known."))
        set_label_font(unknown, _font(8))

    legend = _add(layout, QgsLayoutItemLegend(layout), "legend", (width + 3, top, 36, 60))
    legend.setLinkedMap(view)
    legend.setAutoUpdateModel(False)
    legend.model().rootGroup().removeAllChildren()
    legend.setBackgroundEnabled(False)
    legend.setBoxSpace(0.5)
    legend.setSymbolWidth(4)
    legend.setSymbolHeight(2)
    set_legend_font(legend, QgsLegendStyle.Style.SymbolLabel, _font(7))
    legend.setStyleMargin(QgsLegendStyle.Style.Symbol, QgsLegendStyle.Side.Top, 0.7)
    show_in_legend(legend, layer)
    return layout


def show_in_legend(legend: QgsLayoutItemLegend, layer: QgsVectorLayer) -> None:
    node = legend.model().rootGroup().insertLayer(0, layer)
    QgsLegendRenderer.setNodeLegendStyle(node, QgsLegendStyle.Style.Hidden)
    legend.adjustBoxSize()
    _make_room(legend)


def _make_room(legend: QgsLayoutItemLegend) -> None:
    """Enlarge the page for a legend that more methods have made too large for it."""
    layout = legend.layout()
    page = layout.pageCollection().page(0)
    size = layout.convertToLayoutUnits(page.pageSize())
    needed = QgsLegendRenderer(legend.model(), legend.legendSettings()).minimumSize()
    corner = legend.sceneBoundingRect().topLeft()
    if corner.x() < size.width() and corner.y() < size.height():
        width = max(size.width(), corner.x() + needed.width() + 1)
        height = max(size.height(), corner.y() + needed.height() + 1)
        page.setPageSize(QgsLayoutSize(width, height, layout.units()))


def _add(layout: QgsPrintLayout, item: Any, name: str, box: tuple[float, ...]) -> Any:
    layout.addLayoutItem(item)
    item.setId(name)
    item.attemptMove(QgsLayoutPoint(*box[:2]))
    if box[2:]:
        item.attemptResize(QgsLayoutSize(*box[2:]))
    return item


def _scale_bar(
    layout: QgsPrintLayout, view: QgsLayoutItemMap, metric: bool, at: tuple[float, float]
) -> None:
    units = QgsUnitTypes.DistanceUnit
    meters = QgsUnitTypes.fromUnitToUnitFactor(view.crs().mapUnits(), units.DistanceMeters)
    long = view.extent().width() * meters > _LONG_METERS
    short_and_long = (
        (units.DistanceMeters, units.DistanceKilometers)
        if metric
        else (units.DistanceFeet, units.DistanceMiles)
    )
    bar = QgsLayoutItemScaleBar(layout)
    bar.setStyle("Single Box")
    bar.setLinkedMap(view)
    bar.setUnits(short_and_long[long])
    bar.setUnitLabel(QgsUnitTypes.toAbbreviatedString(short_and_long[long]))
    bar.setNumberOfSegments(2)
    bar.setNumberOfSegmentsLeft(0)
    bar.setSegmentSizeMode(QgsScaleBarSettings.SegmentSizeMode.SegmentSizeFitWidth)
    bar.setMinimumBarWidth(12)
    bar.setMaximumBarWidth(28)
    bar.setBackgroundEnabled(True)
    bar.setHeight(1.6)
    bar.setLabelBarSpace(1.2)
    bar.setTextFormat(QgsTextFormat.fromQFont(_font(7)))
    bar.setReferencePoint(QgsLayoutItem.ReferencePoint.LowerLeft)
    _add(layout, bar, "scale", at).update()
    bar.resizeToMinimumWidth()
    bar.attemptMove(QgsLayoutPoint(*at))
    view.addLabelBlockingItem(bar)


def _framed(
    project: QgsProject, layer: QgsVectorLayer
) -> tuple[QgsCoordinateReferenceSystem, QgsRectangle]:
    """The layer's CRS and extent; its UTM zone's, if a scale bar would be untrue in its own."""
    crs, extent = layer.crs(), QgsRectangle(layer.extent())
    if crs.isGeographic() or crs.authid() == _WEB_MERCATOR:
        with suppress(QgsCsException):
            wgs84 = QgsCoordinateReferenceSystem(_WGS84)
            center = QgsCoordinateTransform(crs, wgs84, project).transform(extent.center())
            zone = int((center.x() + 180) // 6) % 60 + 1
            utm = QgsCoordinateReferenceSystem(
                f"EPSG:{(32600 if center.y() >= 0 else 32700) + zone}"
            )
            extent = QgsCoordinateTransform(crs, utm, project).transformBoundingBox(extent)
            crs = utm
    margin = 0.12 * max(extent.width(), extent.height()) or _LEAST_SPAN / 2
    extent = extent.buffered(margin)
    extent.setYMinimum(extent.yMinimum() - 0.3 * margin)  # room for the scale bar
    return crs, extent


def _font(points: int) -> QFont:
    font = QFont()
    font.setPointSize(points)
    return font
