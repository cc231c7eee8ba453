import re

import pytest
from qgis.core import QgsGeometry, QgsRectangle, QgsVectorLayer, QgsWkbTypes
from qgis.PyQt.QtCore import QPoint, Qt, QTimer
from qgis.PyQt.QtTest import QTest

from intersection_capacity.plugin.gui.commands.output.check_study import CheckDialog
from intersection_capacity.plugin.gui.network.display import LinkDisplay
from intersection_capacity.plugin.scenarios import add_scenario
from intersection_capacity.plugin.scenarios.switching import show_scenario
from intersection_capacity.plugin.storage.study import Study
from support.desktop import choose, click, click_map, press_ok, settle
from support.layers import rows
from support.roads import at
from support.streets import four_legs, main_street, neighbors, street_study
from support.studies import by_id, feature_id


@pytest.fixture
def show(desktop, project, tmp_path):
    def opened(*placed):
        layer = street_study(project, tmp_path / "study.gpkg", *placed)
        settle(desktop)
        desktop.workspace.iface.mapCanvas().setExtent(QgsRectangle(at(-100, -200), at(700, 400)))
        return layer

    return opened


def pixel(desktop, x, y):
    found = desktop.workspace.iface.mapCanvas().getCoordinateTransform().transform(at(x, y))
    return QPoint(round(found.x()), round(found.y()))


def drag(desktop, start, end):
    viewport = desktop.workspace.iface.mapCanvas().viewport()
    QTest.mousePress(viewport, Qt.MouseButton.LeftButton, pos=pixel(desktop, *start))
    QTest.mouseRelease(viewport, Qt.MouseButton.LeftButton, pos=pixel(desktop, *end))


def lines(desktop):
    """The vertices of each drawn link, once the display has caught up."""
    display = LinkDisplay.of(desktop.workspace)
    settle(desktop)
    while display.findChild(QTimer).isActive():
        settle(desktop)
    settle(desktop)
    return {
        f"{line['to_id']}:{line['approach']}": line.geometry().asPolyline()
        for line in display.layer.getFeatures('"from_id" IS NOT NULL')
    }


def test_linking_is_one_undo_step_and_the_lines_follow_the_nodes(desktop, show):
    layer = show((0, 0, four_legs()), (300, 0, four_legs()))
    press_ok(desktop, choose(desktop, "link_intersections"))
    assert neighbors(layer) == {"1:WB": "2", "2:EB": "1"}
    layer.changeGeometry(feature_id(layer, "2"), QgsGeometry.fromPointXY(at(350, 20)))
    assert lines(desktop)["2:EB"] == [at(0, 0), at(350, 20)]
    layer.undoStack().undo()
    layer.undoStack().undo()
    assert (neighbors(layer), lines(desktop)) == ({}, {})


def test_the_tool_adds_moves_bends_and_removes(desktop, show):
    layer = show((0, 0, four_legs()), (300, 300, four_legs()), (600, 0, four_legs()))
    choose(desktop, "edit_links")
    for point in ((0, 0), (300, 0), (300, 300)):
        click_map(desktop, at(*point))
    assert neighbors(layer) == {"1:WB": "2", "2:NB": "1"}
    assert lines(desktop)["2:NB"][1].distance(at(300, 0)) < 2
    drag(desktop, (300, 200), (600, 0))
    assert neighbors(layer) == {"1:WB": "3", "3:EB": "1"}
    drag(desktop, (300, 0), (300, -100))
    assert lines(desktop)["1:WB"][1].distance(at(300, -100)) < 2
    viewport = desktop.workspace.iface.mapCanvas().viewport()
    QTest.mouseClick(viewport, Qt.MouseButton.RightButton, pos=pixel(desktop, 150, -50))
    menu = desktop.tools["edit_links"].menu
    menu.actions()[0].trigger()
    menu.close()
    assert neighbors(layer) == {}
    assert layer.undoStack().count() == 4
    layer.undoStack().setIndex(1)
    assert neighbors(layer) == {"1:WB": "2", "2:NB": "1"}


def test_the_lines_follow_the_scenario_and_survive_a_saved_project(
    desktop, show, project, tmp_path
):
    layer = show(*main_street())
    add_scenario(Study.of(layer), "Closed", removed=frozenset("3"))
    choose(desktop, "style_link_volumes")
    assert len(lines(desktop)) == 4
    assert project.write(str(tmp_path / "map.qgs"))
    [source] = re.findall(
        r"<datasource>\./(.*scenario_map_.*)<", (tmp_path / "map.qgs").read_text()
    )
    saved = QgsVectorLayer(f"{tmp_path}/{source}")  # as it is without the plugin
    assert (saved.wkbType(), saved.featureCount()) == (QgsWkbTypes.Type.LineString, 12)
    assert project.read(str(tmp_path / "map.qgs"))
    desktop.workspace.use(show_scenario(project, Study(tmp_path / "study.gpkg"), "Closed"))
    assert set(lines(desktop)) == {"1:WB", "2:EB"}


def test_balancing_is_previewed_and_changes_nothing_until_ok(desktop, show):
    layer = show(*main_street(EBR=130))
    dialog = choose(desktop, "balance_volumes")
    click(dialog.choose_unbalanced)
    dialog.counts.topLevelItem(0).setCheckState(0, Qt.CheckState.Checked)
    settle(desktop)
    row = dialog.count_rows["2", "EBT"]
    assert [row.text(column) for column in (1, 2, 3)] == ["200", "143", "-57"]  # 200 * 250 / 350
    assert by_id(layer)["2"]["EBT"] == 200
    press_ok(desktop, dialog)
    assert [row["EBT"] for row in rows(layer)] == [200, 143, 200]
    layer.undoStack().undo()
    assert by_id(layer)["2"]["EBT"] == 200


def test_the_selection_is_cut_out_and_opened(desktop, show, tmp_path):
    show(*main_street()).selectByExpression("int_id > 1")
    dialog = choose(desktop, "cut_study")
    assert "2:EB" in dialog.summary.text()
    dialog.destination.setFilePath(str(tmp_path / "cut.gpkg"))
    press_ok(desktop, dialog)
    assert neighbors(desktop.workspace.layer) == {"2:WB": "3", "3:EB": "2"}


def test_an_item_zooms_to_its_place_and_is_accepted_with_a_remark(desktop, show):
    layer = show(*main_street(EBR=130))
    choose(desktop, "check_study")
    dialog = desktop.workspace.window.findChild(CheckDialog)
    dialog.items.setCurrentItem(dialog.rows[0])
    assert desktop.workspace.iface.mapCanvas().center().distance(at(300, 0)) < 1
    assert desktop.workspace.feature_id == feature_id(layer, "2")
    click(dialog.accept_item)
    assert "Say why" in dialog.problem.text()
    QTest.keyClicks(dialog.remark, "A bank driveway\r")
    click(dialog.check_again)
    settle(desktop)
    assert [item.remark for item in dialog.found] == ["A bank driveway"]
    dialog.items.setCurrentItem(dialog.rows[0])
    click(dialog.reopen_item)
    assert dialog.summary.text() == "Items that remain: 1. Accepted: 0."
