"""The steps of an impact study, and the lists that lead through them."""

import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsGeometry, QgsPointXY
from qgis.PyQt.QtCore import QCoreApplication, QEvent, QPoint, Qt
from qgis.PyQt.QtGui import QHelpEvent
from qgis.PyQt.QtWidgets import QToolTip

from intersection_capacity.plugin.gui.command import Section
from intersection_capacity.plugin.gui.commands.output.check_study import CheckDialog
from intersection_capacity.plugin.gui.scenarios.switch import switch_peak, switch_to
from intersection_capacity.plugin.gui.steps import status
from intersection_capacity.plugin.sample import create_impact_sample
from intersection_capacity.plugin.sample.practice import MODEL_FILE, write_practice_files
from intersection_capacity.plugin.storage.crs import has_crs
from intersection_capacity.plugin.styles.volumes import CLOSE_SCALE
from support.desktop import choose, settle
from support.hand import Hand
from support.studies import by_id, edit, feature_id


@pytest.fixture
def hand(desktop):
    yield Hand(desktop)
    desktop.guide.show_steps(False)


@pytest.fixture
def sample(desktop, hand, tmp_path):
    layer = desktop.workspace.open_study(create_impact_sample(tmp_path / "town.gpkg"))
    choose(desktop, "steps")
    return layer


@pytest.fixture
def model(desktop, hand, tmp_path):
    write_practice_files(tmp_path)
    dialog = choose(desktop, "import_model")
    hand.file(dialog.source, tmp_path / MODEL_FILE)
    hand.ok()
    return desktop.workspace.layer


def done(desktop):
    desktop.guide.refresh()
    return [each.is_done for each in desktop.guide.statuses.values()]


def shown(view):
    rows = [view.topLevelItem(at) for at in range(view.topLevelItemCount())]
    return [row for row in rows if not row.isHidden()]


def test_the_steps_are_out_of_sight_until_they_are_asked_for(desktop, hand):
    buttons = desktop.step_buttons.buttons.values()
    settle(desktop)
    assert not any(button.isVisible() for button in buttons)
    assert not desktop.dock.steps.isVisible()
    hand.click(desktop.dock.form.do_steps)
    assert all(button.isVisible() for button in buttons) and desktop.actions["steps"].isChecked()
    first = desktop.dock.steps.rows[Section.NETWORK].buttons
    assert [button.text() for button in first if button.isVisible()] == [
        "Import Synchro Model…", "Add Intersections from Roads…",
    ]  # fmt: skip
    choose(desktop, "steps")
    assert desktop.dock.form.welcome.isVisible()


def test_an_analysis_holds_in_every_peak_and_scenario_until_an_input_changes(desktop, hand, sample):
    assert done(desktop) == [True, True, True, False, False, False]
    hand.click(desktop.step_buttons.buttons[Section.ANALYSIS])
    assert {"AM", "PM"} <= set(hand.dialog.page.toPlainText().split())
    hand.close()
    assert done(desktop)[3]
    switch_peak(desktop.workspace, "AM")
    switch_to(desktop.workspace, "Build 2036")
    assert done(desktop)[3]
    sample.startEditing()
    edit(sample, "8", EBT=1234)
    assert not done(desktop)[3]
    sample.rollBack()
    assert done(desktop)[3]


def test_a_model_that_was_not_placed_has_a_true_scale(desktop, model):
    """Its streets span 1,310 m, and the map is some 25 cm wide."""
    canvas = desktop.workspace.iface.mapCanvas()
    canvas.setDestinationCrs(model.crs())
    canvas.setExtent(model.extent())
    assert 1000 < canvas.scale() < CLOSE_SCALE
    degrees = QgsCoordinateReferenceSystem("EPSG:4326")  # or the desktop shows an error
    QgsCoordinateTransform(model.crs(), degrees, model.project()).transform(model.extent().center())
    assert not has_crs(model.crs())
    assert all(row["ic_los"] for row in by_id(model).values())


def test_a_study_area_is_cut_out_by_dragging_a_box(desktop, hand, model, monkeypatch):
    monkeypatch.setattr(status, "_USUAL_STUDY_AREA", 5)
    choose(desktop, "steps")
    hand.click(desktop.step_buttons.buttons[Section.NETWORK])
    first, last = (
        model.getFeature(feature_id(model, key)).geometry().asPoint() for key in ("7", "12")
    )
    hand.drag_map(
        QgsPointXY(first.x() - 99, first.y() + 99), QgsPointXY(last.x() + 99, last.y() - 99)
    )
    hand.ok()
    assert sorted(by_id(desktop.workspace.layer)) == ["11", "12", "7", "8"]
    assert done(desktop)[:2] == [True, False] and not has_crs(desktop.workspace.layer.crs())
    streets = desktop.workspace.intersections().study.link_layer()
    lines = QgsGeometry.collectGeometry([street.geometry() for street in streets.getFeatures()])
    assert streets.extent().width() == pytest.approx(lines.boundingBox().width())


def test_a_volume_in_a_scenario_shows_its_make_up_when_the_mouse_rests_on_it(desktop, sample):
    layer = switch_to(desktop.workspace, "No-Build 2036")
    desktop.workspace.use(layer, feature_id(layer, "12"))
    settle(desktop)
    cell = desktop.dock.editor.cells["EBL"]
    QCoreApplication.sendEvent(cell, QHelpEvent(QEvent.Type.ToolTip, QPoint(), QPoint()))
    QToolTip.hideText()
    assert all(figure in cell.toolTip() for figure in ("150.0", "+19.0", "169.0"))  # 1.012 ** 10


def test_long_lists_are_narrowed_by_words_and_by_the_selection(desktop, hand, sample):
    sample.selectByIds([feature_id(sample, "4")])
    dialog = choose(desktop, "balance_volumes")
    every = len(shown(dialog.counts))
    hand.type(dialog.count_filter.search, "harbor ORCHARD")
    assert every == 12 and [row.text(0) for row in shown(dialog.counts)] == [
        "Orchard St & Harbor Rd"
    ]
    hand.click(dialog.link_filter.selected_only, QPoint(8, 8))
    assert len(shown(dialog.links)) == 4  # to and from intersections 3 and 8
    dialog.reject()

    dialog = choose(desktop, "analyze_scenarios")
    hand.click(dialog.filter.selected_only, QPoint(8, 8))
    assert "Orchard St & Harbor Rd" in dialog.page.toPlainText()
    assert "Mill Ave" not in dialog.page.toPlainText()
    dialog.reject()


def test_accepting_a_heading_accepts_only_the_items_that_the_filter_shows(desktop, hand, sample):
    choose(desktop, "check_study")
    dialog = desktop.workspace.window.findChild(CheckDialog)
    hand.type(dialog.filter.search, "NBL")
    dialog.items.setCurrentItem(dialog.items.topLevelItem(0))
    hand.type(dialog.remark, "The bay will be lengthened.", Qt.Key.Key_Return)
    same = [item for item in dialog.found if item.check == dialog.found[0].check]
    accepted = [item for item in same if item.remark]
    assert accepted == [item for item in same if "NBL" in item.message] != same
    assert accepted
    remaining = len(dialog.found) - len(accepted)
    assert desktop.guide.statuses[Section.OUTPUT].text.endswith(f"remain: {remaining}.")


def test_the_steps_name_what_the_project_still_lacks(desktop, hand, model):
    choose(desktop, "steps")
    dialog = choose(desktop, "new_impact_study")
    hand.pick(dialog.method, "HCM 7")
    model.startEditing()
    edit(model, "8", EBT=800)
    hand.ok()
    desktop.guide.refresh()
    texts = [each.text for each in desktop.guide.statuses.values()]
    assert texts[1:4] == [
        "Intersections with no volumes in AM: 6.",
        "Place the project on the map.",
        "Analyze every scenario and peak. Signals go by HCM 7.",
    ]
    assert not model.isModified() and by_id(model)["8"]["EBT"] == 800
