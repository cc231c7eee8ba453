"""Scenarios, tables and the report, through the real widgets."""

import pytest
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication

from intersection_capacity.engines.studies.scenarios.scenario import Growth
from intersection_capacity.plugin.counts.stored import store_intervals
from intersection_capacity.plugin.gui.scenarios.scenario_bar import ScenarioBar
from intersection_capacity.plugin.scenarios import add_scenario, load_scenarios, scenario_of
from support.counts import intervals, text_file
from support.desktop import choose, click, press_ok, settle
from support.editor import CONTROL, activate, enter, headline, pick
from support.reports import Html, csv_rows, impact_study, pdf_pages
from support.studies import by_id, crossing, icu


@pytest.fixture
def study(desktop, project, tmp_path):
    study, layer = impact_study(project, tmp_path, crossing("First", 665), crossing("<b>2nd", 190))
    desktop.workspace.use(layer, 1)
    desktop.dock.show()
    activate(desktop)
    return study


def switch(desktop, name):
    bar = desktop.dock.findChild(ScenarioBar)
    pick(desktop, bar.choice, name)
    return bar


def manage(desktop, name):
    dialog = choose(desktop, "scenarios")
    dialog.list.setCurrentRow(
        load_scenarios(desktop.workspace.intersections().study).names.index(name)
    )
    return dialog


def cell(grid, row, heading):
    headings = [grid.horizontalHeaderItem(at).text() for at in range(grid.columnCount())]
    return grid.item(row, headings.index(heading))


def test_switching_in_the_dock_switches_the_map_and_the_editor_shows_what_is_inherited(
    desktop, project, study
):
    switch(desktop, "Project")
    assert list(map(scenario_of, project.layerTreeRoot().checkedLayers())) == ["Project"]
    assert headline(desktop) == ("E", f"ICU {icu(988, 570)} %")
    enter(desktop, "EB_lanes", "T T")
    cells = desktop.dock.editor.cells
    assert "(inherited)" in cells["EBT"].state.hint
    assert "this scenario's own; inherited: T)" in cells["EB_lanes"].state.hint
    switch(desktop, "")
    assert headline(desktop) == ("C", f"ICU {icu(665)} %")


def test_trips_typed_from_the_editor_stay_on_top_of_the_parent(desktop, study):
    click(switch(desktop, "Project").trips)
    dialog = QApplication.activeModalWidget()
    assert cell(dialog.grid, 0, "Through").text() == "190"
    cell(dialog.grid, 1, "Left").setText("20")
    press_ok(desktop, dialog)
    assert "First: NBL has 20 veh/h" in dialog.problem.text()
    assert load_scenarios(study)["Project"].trips == {"1": {"EBT": 190}}
    cell(dialog.grid, 1, "Left").setText("")
    dialog.grid.setCurrentItem(cell(dialog.grid, 1, "Through"))
    QTest.keyClick(dialog.grid, "2")
    QTest.keyClick(dialog.grid.indexWidget(dialog.grid.currentIndex()), "5")
    press_ok(desktop, dialog)
    assert load_scenarios(study)["Project"].trips == {"1": {"EBT": 190, "NBT": 25}}
    assert headline(desktop)[1] == f"ICU {icu(988, 595)} %"


def test_a_new_scenario_with_growth_and_pasted_trips(desktop, study):
    dialog = manage(desktop, "")
    click(dialog.add)
    QTest.keyClicks(dialog.name, "2030")
    dialog.rate.setValue(100 / 19)
    dialog.years.setValue(1)
    cell(dialog.grid, 1, "Factor").setText("2")
    dialog.grid.setCurrentItem(cell(dialog.grid, 0, "EBT"))
    QApplication.clipboard().setText("10\t20\n30\t\n")
    QTest.keyClick(dialog.grid, Qt.Key.Key_V, CONTROL)
    press_ok(desktop, dialog)
    shown = by_id(desktop.workspace.layer)
    assert scenario_of(desktop.workspace.layer) == "2030"
    assert [(row["EBT"], row["NBT"]) for row in shown.values()] == [(710, 520), (410, 950)]


def test_opening_the_manager_rounds_nothing(desktop, study):
    exact = add_scenario(study, "Exact", growth=Growth(1.23456, 2.25, 1.123456))
    press_ok(desktop, manage(desktop, "Exact"))
    assert load_scenarios(study)["Exact"] == exact


def test_scenarios_from_counts(desktop, study):
    count = intervals(EBT=[10, 20, 30, 40], NBT=[5] * 4)
    store_intervals(study, {"1": count})
    dialog = manage(desktop, "")
    click(dialog.from_counts)
    assert "no volumes: 2." in dialog.notes.text()
    press_ok(desktop, dialog)
    assert scenario_of(desktop.workspace.layer) == "Existing AM"
    assert by_id(desktop.workspace.layer)["1"]["EBT"] == 100


def test_the_manager_refuses_bad_input_and_changes_nothing(desktop, study, tmp_path):
    before = list(load_scenarios(study))
    dialog = manage(desktop, "Future")
    click(dialog.remove)
    assert "“Future” is the parent of “Project”" in dialog.problem.text()
    dialog.import_table(text_file(tmp_path, "int_id,EBT\n1,5\n77,5\n"))
    assert "no intersection with the int_id “77”" in dialog.problem.text()
    dialog.parent_choice.setCurrentText("Project")
    press_ok(desktop, dialog)
    assert "loop: Future → Project → Future" in dialog.problem.text()
    dialog.parent_choice.setCurrentText("Base")
    press_ok(desktop, dialog)
    assert list(load_scenarios(study)) == before and QApplication.activeModalWidget() is None


def test_all_scenarios_are_shown_and_copied_as_a_table(desktop, study):
    dialog = choose(desktop, "analyze_scenarios")
    assert "<b>2nd" in dialog.page.toPlainText()
    click(dialog.copy)
    first = Html(QApplication.clipboard().mimeData().html()).rows[2]
    QApplication.clipboard().clear()
    assert first[-4:] == [str(icu(988, 570)), "E", "+10.0", "yes"]


def test_a_comparison_takes_the_scenarios_place_on_the_map(desktop, project, study):
    dialog = choose(desktop, "compare_scenarios")
    assert (dialog.before.currentText(), dialog.after.currentText()) == ("Future", "Project")
    assert "LOS goes from D to E, past the target." in dialog.page.toPlainText()
    click(dialog.to_map)
    settle(desktop)
    [layer] = project.layerTreeRoot().checkedLayers()
    assert layer.renderer().classAttribute() == "verdict"
    assert [row["verdict"] for row in by_id(layer).values()] == ["significant", "same"]


def test_the_selections_table(desktop, study, tmp_path):
    desktop.workspace.layer.selectByExpression("int_id = '2'")
    dialog = choose(desktop, "export_table")
    dialog.table.setCurrentIndex(0)
    dialog.choices.selected.setChecked(True)
    dialog.destination.setFilePath(str(tmp_path / "t.csv"))
    press_ok(desktop, dialog)
    assert [(r["Id"], r["Value"]) for r in csv_rows(tmp_path / "t.csv")] == [("2", str(icu(190)))]


def test_the_report_of_the_ticked_scenarios_remembers_its_title(desktop, study, tmp_path):
    dialog = choose(desktop, "report")
    dialog.title.setText("Depot study")
    dialog.choices.scenarios.item(0).setCheckState(Qt.CheckState.Unchecked)
    dialog.worksheets.setCurrentText("None")
    dialog.destination.setFilePath(str(tmp_path / "study.pdf"))
    press_ok(desktop, dialog)
    cover, contents, summary, *_ = pdf_pages(tmp_path / "study.pdf")
    assert cover[0] == "Depot study" and any("Under Future conditions" in line for line in summary)
    assert not any("Base" in line or "Worksheets" in line for line in contents)
    assert choose(desktop, "report").title.text() == "Depot study"
