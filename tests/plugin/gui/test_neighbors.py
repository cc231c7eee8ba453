"""An edit on a large linked layer: its own result at once, and in the end a full analysis's."""

import shutil

import pytest
from qgis.core import QgsProject
from qgis.PyQt.QtCore import QCoreApplication
from qgis.PyQt.QtTest import QTest

from intersection_capacity.engines import analyze_rows
from intersection_capacity.plugin.gui.results.neighbors import change_intersection, shown_result
from intersection_capacity.plugin.gui.scenarios.switch import switch_peak, switch_to
from intersection_capacity.plugin.layers.intersections import IntersectionLayer
from intersection_capacity.plugin.scenarios import add_scenario, view_results
from intersection_capacity.plugin.scenarios.peaks import add_peak, fill_peak
from intersection_capacity.plugin.storage.study import Study
from support.corridors import signal, street
from support.desktop import settle
from support.editor import focus, open_intersections
from support.layers import rows
from support.studies import feature_id

PENDING = "The arrivals from upstream are being worked out."


@pytest.fixture
def layer(desktop, tmp_path):
    """Fourteen coordinated signals."""
    sites = street(*(signal(offset=35 * at % 100) for at in range(14)))
    return open_intersections(desktop, tmp_path, *sites.values())


def stored(layer):
    seen = IntersectionLayer(layer)
    found = {f["int_id"]: seen.columns.row(f) for f in seen.features()}
    names = ("ic_los", "ic_delay", "ic_vc", "ic_note", "ic_queues")
    return {key: [seen.columns.value(row, name) for name in names] for key, row in found.items()}


def fresh(layer):
    """By the engines alone, from the layer's inputs."""
    seen = IntersectionLayer(layer)
    inputs = [seen.inputs(feature) for feature in seen.features()]
    names = ("ic_los", "ic_delay", "ic_vc", "ic_note", "ic_queues")
    results = (result.fields() for result in analyze_rows(inputs))
    return {own["int_id"]: [r[name] for name in names] for own, r in zip(inputs, results)}


def change(layer, int_id, **fields):
    layer.startEditing()
    change_intersection(IntersectionLayer(layer), feature_id(layer, int_id), fields, "edit")


def in_a_copy(tmp_path):
    return Study(shutil.copy(tmp_path / "s.gpkg", tmp_path / "copy.gpkg")).intersection_layer()


def test_the_edit_shows_at_once_and_its_neighbors_follow_in_the_same_step(desktop, layer):
    before = stored(layer)
    change(layer, "5", offset=90, NBT=600)
    at_once = stored(layer)
    assert at_once["5"][1] > before["5"][1]
    assert PENDING in at_once["5"][3]
    assert at_once["6"] == before["6"]
    settle(desktop)
    after = stored(layer)
    assert after == fresh(layer)
    assert after["6"] != before["6"]
    assert layer.undoStack().count() == 1
    layer.undoStack().undo()
    settle(desktop)
    assert stored(layer) == before
    layer.undoStack().redo()
    settle(desktop)
    assert stored(layer) == after
    layer.rollBack(False)
    settle(desktop)
    assert (stored(layer), layer.isModified()) == (before, False)
    assert not desktop.workspace.iface.messages()


def test_the_result_at_once_keeps_the_arrivals_unless_they_were_typed(layer):
    def on_green(**fields):
        change(layer, "5", **fields)
        feature = layer.getFeature(feature_id(layer, "5"))
        lanes = shown_result(IntersectionLayer(layer), feature).lanes
        return next(lane.on_green for lane in lanes if lane.label == "EBT")

    in_platoons = on_green(name="Fifth")
    assert in_platoons > 0.6
    assert on_green(NBT=300) == in_platoons
    assert on_green(EB_arrive=3) == pytest.approx(46 / 100)  # at random: g/C


@pytest.mark.parametrize("started", [False, True])
def test_saving_does_not_leave_the_neighbors_behind(desktop, layer, tmp_path, started):
    change(layer, "5", offset=90)
    while started and not desktop.workspace.tasks:
        QCoreApplication.processEvents()
    assert layer.commitChanges(False)
    saved = in_a_copy(tmp_path)
    assert stored(saved) == fresh(saved)
    settle(desktop)
    assert not layer.isModified()


def test_saving_straight_after_an_undo(desktop, layer, tmp_path):
    change(layer, "2", offset=5)
    change(layer, "9", offset=15)
    settle(desktop)
    layer.undoStack().undo()
    assert layer.commitChanges()
    saved = in_a_copy(tmp_path)
    assert stored(saved) == fresh(saved)


def test_a_canceled_task_is_made_up_for_on_saving(desktop, layer, tmp_path):
    change(layer, "5", offset=25)
    while not desktop.workspace.tasks:
        QCoreApplication.processEvents()
    for task in list(desktop.workspace.tasks):
        task.cancel()
    settle(desktop)
    assert layer.commitChanges()
    saved = in_a_copy(tmp_path)
    assert stored(saved) == fresh(saved)


def test_edits_in_the_table_and_a_deletion_are_one_step_each(desktop, layer):
    layer.startEditing()
    layer.beginEditCommand("Attribute changed")
    layer.changeAttributeValue(feature_id(layer, "5"), layer.fields().indexOf("offset"), 90)
    layer.endEditCommand()
    layer.beginEditCommand("Delete")
    layer.deleteFeature(feature_id(layer, "13"))
    layer.endEditCommand()
    settle(desktop)
    ends = stored(layer)
    assert ends == fresh(layer)
    assert ends["14"][4] is None  # it has no link now
    assert layer.undoStack().count() == 2


def test_a_filter_hides_no_neighbor_from_an_edit(desktop, layer):
    before = stored(layer)
    layer.setSubsetString("int_id = '5' OR fid > 6 OR fid < 4")
    change(layer, "5", offset=90)
    layer.commitChanges()
    layer.setSubsetString("")
    assert stored(layer) == fresh(layer)
    assert stored(layer)["6"] != before["6"]


def test_the_layer_may_go_while_its_task_runs(desktop, layer, tmp_path):
    before = stored(layer)
    change(layer, "5", offset=60)
    while not desktop.workspace.tasks:
        QCoreApplication.processEvents()
    QgsProject.instance().removeMapLayer(layer.id())
    settle(desktop)
    assert stored(in_a_copy(tmp_path)) == before
    assert not desktop.workspace.iface.messages()


def test_scenarios_follow_with_their_unsaved_edits(desktop, layer, monkeypatch):
    monkeypatch.setattr(view_results, "_AT_ONCE", 12)
    add_scenario(Study.of(layer), "Build", changes={"8": {"offset": 77}})
    build = switch_to(desktop.workspace, "Build")
    settle(desktop)
    assert stored(build) == fresh(build) != stored(layer)
    change(build, "3", offset=11)
    switch_to(desktop.workspace, "")
    change(layer, "4", offset=52)
    settle(desktop)
    assert [row["offset"] for row in rows(build) if row["int_id"] in ("3", "4")] == [11, 52]
    assert stored(layer) == fresh(layer)
    assert stored(build) == fresh(build)
    assert build.commitChanges()
    settle(desktop)
    assert stored(build) == fresh(build)


def test_another_peak_is_shown_with_its_own_platoons(desktop, layer):
    add_peak(layer, "PM", "AM")
    fill_peak(layer, "PM", {str(n): {"EBT": 700, "WBT": 600, "NBT": 99.5} for n in range(1, 15)})
    change(layer, "5", offset=90)
    layer.commitChanges()
    morning = stored(layer)
    switch_peak(desktop.workspace, "PM")
    assert morning != stored(layer) == fresh(layer)
    settle(desktop)
    bar = desktop.dock.peak_bar
    bar.show_letters()
    settle(desktop)
    letters = [f"AM · LOS {morning['1'][0]}", f"PM · LOS {stored(layer)['1'][0]}"]
    assert [bar.tabs.tabText(at) for at in range(2)] == letters
    switch_peak(desktop.workspace, "AM")
    assert stored(layer) == morning


def test_the_editor_shows_each_entry_at_once_and_keeps_what_is_being_typed(desktop, layer):
    editor, seen = desktop.dock.editor, set()
    for volume in ("1100", "1200", "1300"):
        focus(desktop, "EBT").selectAll()
        QTest.keyClicks(editor.cells["EBT"], volume + "\r")
        seen.add(editor.headline.text())
        QCoreApplication.processEvents()
    assert len(seen) == 3
    focus(desktop, "NBT").selectAll()
    QTest.keyClicks(editor.cells["NBT"], "27")
    settle(desktop)
    assert editor.cells["NBT"].text() == "27"
    assert PENDING not in editor.subject.result.note
    assert (stored(layer), layer.undoStack().count()) == (fresh(layer), 3)
