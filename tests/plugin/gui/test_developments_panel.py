"""An impact study made with the mouse, and the sample as one."""

from dataclasses import replace

import pytest
from qgis.core import QgsRectangle
from qgis.gui import QgsMapToolPan
from qgis.PyQt.QtGui import QTextDocument
from qgis.PyQt.QtTest import QTest

from intersection_capacity.engines.studies.scenarios.outcomes import analyze_scenarios
from intersection_capacity.plugin.developments.changing import change_development
from intersection_capacity.plugin.gui.scenarios.switch import switch_peak, switch_to
from intersection_capacity.plugin.layers.intersections import IntersectionLayer
from intersection_capacity.plugin.sample import create_impact_sample
from intersection_capacity.plugin.scenarios import scenario_of, state_of
from support.desktop import choose, press_ok
from support.hand import Hand
from support.impact_studies import at, main_street
from support.reference import shared
from support.site_plan import User, enter_site_plan, enter_tempe_plan, tempe_area
from support.studies import by_id


def start(desktop, project, tmp_path, command="new_impact_study"):
    desktop.workspace.use(main_street(project, tmp_path / "study.gpkg"))
    dialog = choose(desktop, command)
    dialog.rate.setValue(0)
    press_ok(desktop, dialog)
    desktop.workspace.iface.mapCanvas().setExtent(QgsRectangle(at(-700, -500), at(1900, 900)))


@pytest.fixture
def user(desktop, project, tmp_path):
    """Stores that make 180 trips in and 180 out, with driveway 4 on Main and 5 on Oak."""
    start(desktop, project, tmp_path)
    uses, gates = [("Strip retail", "100,000 sq ft")], {"1:EB": "60", "3:WB": ""}
    return enter_site_plan(Hand(desktop), at(400, 400), uses, [at(500, 0), at(0, 600)], gates)


def shown(user, *movements):
    found = by_id(user.desktop.workspace.layer)
    return [found[key][name] for key, name in map(str.split, movements)]


def enter(user, table, row, column, text):
    table.item(row, column).setText(text)
    user.wait()


def page(user, name):
    user.panel.tabs.setCurrentWidget(getattr(user.panel, name))
    user.wait()
    return getattr(user.panel, name)


def select(user, box, index):
    box.setCurrentIndex(index)
    box.activated.emit(index)
    user.wait()


def test_from_a_site_plan_to_build_volumes(user):
    panel = user.panel
    assert (panel.problem.text(), shown(user, "1 EBT", "4 WBR")) == ("", [600 + 108, 72])
    assert "180 trips in and 180 out" in panel.guide.text.text()
    enter(user, panel.gates.gates, 0, 2, "50")
    assert "add up to 90 %" in panel.problem.text()
    user.click(panel.header.undo)
    enter(user, page(user, "uses").uses, 0, 1, "many")
    assert "Size is “many”" in panel.problem.text() and panel.uses.uses.item(0, 1).text() == "100"

    user.click(page(user, "paths").split)
    user.click_map(at(0, 600))
    user.finish()
    assert (panel.problem.text(), panel.paths.paths.item(1, 3).text()) == ("", "1 EBL, 5 NBR")
    enter(user, panel.paths.paths, 0, 2, "75")
    assert shown(user, "1 EBT", "1 EBL", "5 NBR") == [600 + 81, 70 + 27, 27]
    user.choose(panel.header.open_in, scenario_of(user.desktop.workspace.layer))
    assert shown(user, "1 EBT") == [600] and "not open" in panel.guide.text.text()


def test_a_click_on_one_movement_shows_its_make_up(user):
    workspace, tool = user.desktop.workspace, user.desktop.tools["make_up"]
    choose(user.desktop, "make_up")
    user.canvas.setCenter(at(0, 0))
    user.canvas.zoomScale(6000)
    corner = next(each for each in workspace.layer.getFeatures() if each["int_id"] == "1")

    def card(movement):
        middle = tool.marks_of(workspace.intersections(), corner)[movement].centroid().asPoint()
        user.click(user.canvas.viewport(), middle.toQPointF().toPoint())
        text = QTextDocument()
        text.setHtml(tool.card.text())
        return " ".join(text.toPlainText().split())

    for rotation in (0, 70):
        user.canvas.setRotation(rotation)
        assert card("EBT").endswith("Count 600.0 Development 1: New trips +108.0 Volume 708.0")
        assert card("EBL") == "EBL, Main & Oak Count 70.0 Volume 70.0"
    user.click_map(at(0, 0))
    assert tool.card.isHidden()
    assert "EBT 600.0 108.0 708.0" in " ".join(user.panel.results.make_up.toPlainText().split())


def test_every_step_is_undone_and_redone(user):
    workspace, header = user.desktop.workspace, user.panel.header

    def volumes():
        names = "EBT", "WBR", "WB_from", "SB_from", "SB_lanes"
        return {k: [own.get(n) for n in names] for k, own in by_id(workspace.layer).items()}

    select(user, user.panel.gates.access.cellWidget(0, 2), 2)
    finished = volumes()
    assert finished["4"][-1] == "R"
    user.click(header.remove)
    assert sorted(volumes()) == ["1", "3"]
    steps = 0
    while header.undo.isEnabled():
        user.click(header.undo)
        steps += 1
    assert (steps, volumes()["1"]) == (9, [600, 80, "3", None, "L T TR"])
    assert state_of(workspace.intersections()).developments == ()
    for _ in range(8):
        QTest.keySequence(header.redo, "Ctrl+Shift+Z")
        user.wait()
    assert volumes() == finished

    study = workspace.intersections().require_study()
    user.click(header.undo)
    change_development(study, "Development 1", lambda each: replace(each, walk=300))
    user.click(header.undo)
    assert "changed elsewhere" in user.panel.problem.text()
    assert state_of(workspace.intersections()).developments[0].walk == 300


def test_pass_by_and_diverted_streams_are_clicked(user):
    enter(user, page(user, "uses").rates, 2, 3, "20")  # 36 drivers
    enter(user, user.panel.uses.rates, 2, 4, "10")  # 18 drivers, which leaves 126 new trips
    assert "Name the streams" in user.panel.problem.text()
    streams = page(user, "streams")
    for button, legs in (
        (streams.pass_by, ("4:EB", "4:WB", "4:WB", "4:EB")),
        (streams.diverted, ("3:NB", "3:SB")),
    ):
        user.click(button)
        for leg in legs:
            user.click_leg(leg)
    user.finish()
    assert [streams.streams.item(row, 1).text() for row in range(3)] == ["57", "43", "100"]
    enter(user, streams.streams, 0, 1, "75")
    assert user.panel.problem.text() == ""
    assert shown(user, "4 EBT", "4 WBT") == [770 - 27, 580 - 9]
    assert shown(user, "3 NBT", "3 NBL", "3 EBL") == [120 - 18, 40 + 18, 50 + 18]


def test_starting_with_a_driveway_leads_to_a_study_and_a_site(desktop, project, tmp_path):
    start(desktop, project, tmp_path, "add_driveways")
    user = User(Hand(desktop))
    user.wait()
    user.click_map(at(500, 80))
    [site] = state_of(desktop.workspace.intersections()).developments
    assert [str(leg) for leg in site.access] == ["4:SB"] and site.place
    assert shown(user, "4 EBT") == [770] and "land uses" in user.panel.guide.text.text()


def test_background_traffic_takes_its_driveways_into_no_build(user):
    select(user, user.panel.header.role, 1)
    state = state_of(user.desktop.workspace.intersections())
    no_build, build = (state.sites(name) for name in state.scenarios.names[-2:])
    assert no_build == build and no_build["4"].fields["WBR"] == 72
    user.click(user.panel.header.undo)
    state = state_of(user.desktop.workspace.intersections())
    assert sorted(state.sites(state.scenarios.names[-2])) == ["1", "3"]
    assert shown(user, "4 WBR") == [72]


def test_a_site_placed_in_no_build_is_background_and_the_panel_follows_the_peak(user):
    workspace, pan = user.desktop.workspace, QgsMapToolPan(user.canvas)
    switch_peak(workspace, "AM")
    user.wait()
    assert "AM: 72 trips in and 48 out" in user.panel.guide.text.text()
    user.canvas.setMapTool(pan)
    switch_to(workspace, state_of(workspace.intersections()).scenarios.names[-2])
    user.click(user.panel.header.add)
    user.click_map(at(1500, 400))
    assert [each.project for each in state_of(workspace.intersections()).developments] == [
        True,
        False,
    ]
    assert user.canvas.mapTool() is pan
    user.canvas.unsetMapTool(pan)


def test_turns_are_forecast_from_the_legs_into_no_build(user):
    """Half as much again on every leg gives half as much again on every turn."""
    dialog = choose(user.desktop, "forecast_turns")
    for row in range(4):
        for column in (2, 3):
            counted = float(dialog.legs.item(row, column).text())
            dialog.legs.item(row, column + 2).setText(str(1.5 * counted))
            if (row, column) == (0, 2):
                press_ok(user.desktop, dialog)
                assert (
                    "Main & Oak" in dialog.problem.text()
                    and "needs a volume" in dialog.problem.text()
                )
    assert "900" in dialog.turns.toPlainText()
    press_ok(user.desktop, dialog)
    user.wait()
    assert scenario_of(user.desktop.workspace.layer).startswith("No-Build")
    assert shown(user, "1 EBT", "1 SBL", "3 EBT") == [900, 135, 660]
    state = state_of(user.desktop.workspace.intersections())
    assert state.sites(state.scenarios.names[-1])["1"].fields["EBT"] == 900 + 108


def test_apartments_and_retail_in_tempe_take_nine_clicks_and_two_values(desktop, tmp_path):
    desktop.workspace.open_study(tempe_area(shared("data/utdf/tempe.csv"), tmp_path))
    press_ok(desktop, choose(desktop, "new_impact_study"))
    user = enter_tempe_plan(Hand(desktop), gates=None)
    assert (user.hand.done, user.panel.problem.text()) == ({"clicks": 9, "values": 2}, "")
    state = state_of(desktop.workspace.intersections())
    # By hand from the starter rates, less internal trips: 1 in AM, and 44 + 17 in PM.
    for peak, entering, exiting in (
        ("AM", 24 + 115 - 1, 96 + 77 - 1),
        ("PM", 95 + 264 - 61, 40 + 264 - 61),
    ):
        sites = state.at_peak(peak).sites(state.scenarios.names[-1])
        broadway, rural = (sites[leg.int_id].fields for leg in state.developments[0].access)
        turns_in = broadway["EBR"] + broadway["WBL"] + rural["NBR"] + rural.get("SBL", 0)
        turns_out = broadway["NBL"] + broadway["NBR"] + rural["WBL"] + rural.get("WBR", 0)
        assert (turns_in, turns_out) == pytest.approx((entering, exiting), abs=0.2)


def test_the_sample_is_an_impact_study_with_a_result_everywhere(project, tmp_path):
    state = state_of(
        IntersectionLayer(create_impact_sample(tmp_path / "a.gpkg").intersection_layer())
    )
    assert (state.peak_names, state.peak) == (("AM", "PM"), "PM")
    assert state.scenarios.reported == ["Existing", "No-Build 2036", "Build 2036", "Mitigated 2036"]
    for peak in map(state.at_peak, state.peak_names):
        outcomes = analyze_scenarios(peak)
        assert all(case.result.los for *_, case in outcomes.each())
        assert [text for name in outcomes.names for text in peak.warnings(name)] == []
        assert len(peak.sites("Build 2036")) == 14
