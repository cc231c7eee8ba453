"""The map shows the results that were written, with no need to refresh it."""

import time

from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtTest import QTest

from intersection_capacity.engines.documents.palette import LOS_COLORS
from intersection_capacity.plugin.layers.analysis import analyze_layer
from intersection_capacity.plugin.styles.catalog import apply_style
from support.desktop import settle
from support.editor import open_intersections
from support.intersections import intersection
from support.layers import file_layer
from support.studies import edit

# 950 veh/h in one lane is LOS A by ICU, and 1,900 is LOS G.
LIGHT, FULL = intersection(EB=("T", 0, 950, 0)), intersection(EB=("T", 0, 1900, 0))


def drawn(desktop, layer):
    """The letters whose colors are at the first intersection, once the map is at rest."""
    canvas, quiet = desktop.workspace.iface.mapCanvas(), 0
    settle(desktop)
    while quiet < 5:
        QTest.qWait(10)
        quiet = 0 if canvas.isDrawing() else quiet + 1
    image = canvas.viewport().grab().toImage()
    at = canvas.getCoordinateTransform().transform(next(layer.getFeatures()).geometry().asPoint())
    colors = {image.pixel(round(at.x()) + x, round(at.y())) for x in range(-8, 9)}
    return {letter for letter, color in LOS_COLORS.items() if QColor(color).rgb() in colors}


def look_at(desktop, layer):
    canvas = desktop.workspace.iface.mapCanvas()
    drawn(desktop, layer)
    canvas.setCachingEnabled(True)
    canvas.setExtent(layer.extent().buffered(100))
    canvas.refresh()
    return canvas


def test_results_written_while_the_map_is_drawing_are_shown(desktop, tmp_path):
    layer = open_intersections(desktop, tmp_path, LIGHT)
    canvas = look_at(desktop, layer)
    assert drawn(desktop, layer) == {"A"}

    def write_as_the_drawing_ends():
        canvas.renderStarting.disconnect(later)
        time.sleep(0.3)
        edit(layer, "1", EBT=1900)

    def later():
        QTimer.singleShot(0, write_as_the_drawing_ends)

    canvas.renderStarting.connect(later)
    canvas.refreshAllLayers()
    assert drawn(desktop, layer) == {"G"}


def test_a_letter_that_the_legend_lacked_is_shown_whoever_wrote_it(desktop, tmp_path):
    layer = open_intersections(desktop, tmp_path, {**FULL, "control": "awsc"})
    apply_style(layer)
    look_at(desktop, layer)
    assert drawn(desktop, layer) == {"F"}
    edit(layer, "1", control="signal")
    assert drawn(desktop, layer) == {"G"}


def test_a_layer_styled_before_it_had_results_shows_its_first(desktop, project, tmp_path):
    layer = project.addMapLayer(file_layer(tmp_path / "plain.gpkg", FULL))
    apply_style(layer, save=False)
    look_at(desktop, layer)
    assert drawn(desktop, layer) == set()
    analyze_layer(layer)
    assert drawn(desktop, layer) == {"G"}
