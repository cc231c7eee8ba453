"""Reserve Capacity, Compare, Find Mitigation and Warrants, through their real widgets."""

import pytest
from qgis.core import QgsExpression, QgsExpressionContext, QgsRenderContext, QgsSettings
from qgis.PyQt.QtCore import QCoreApplication, QPoint, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QDialogButtonBox, QFileDialog

from intersection_capacity.plugin.layers.analysis import analyze_layer
from intersection_capacity.plugin.scenarios import load_scenarios, scenario_of
from support.desktop import choose, click, press_ok, settle
from support.intersections import intersection
from support.layers import memory_layer, rows
from support.mitigation import BUSY, MARKUP, congested_study
from support.studies import by_id, edit, feature_id


@pytest.fixture
def study(desktop, project, tmp_path):
    study, layer = congested_study(project, tmp_path)
    desktop.workspace.use(layer)
    yield study
    QgsSettings().remove("intersection_capacity/weights")


def open_at(desktop, command, int_id="1"):
    layer = desktop.workspace.layer
    desktop.workspace.use(layer, feature_id(layer, int_id))
    return choose(desktop, command)


def tick(box):
    click(box, QPoint(8, box.height() // 2))


def enter(box, text):
    box.selectAll()
    QTest.keyClicks(box, text)
    QTest.keyClick(box, Qt.Key.Key_Return)


def listed(desktop, dialog):
    """The rows of proposals, once the search that a change sets off has ended."""
    for _ in range(100):
        if dialog.found is None:
            QTest.qWait(50)
            settle(desktop)
    table = dialog.proposals
    return [[table.item(row, at).text() for at in range(4)] for row in range(table.rowCount())]


def finding(dialog, title):
    return dialog.page.toPlainText().partition(title + "\n")[2].partition("\n")[0]


def test_reserve_capacity_is_mapped_with_its_year(desktop, project, study):
    intersections = desktop.workspace.layer
    edit(intersections, "3", NBT=5)
    dialog = choose(desktop, "reserve_capacity")
    dialog.target.setCurrentText("E")
    dialog.rate.setValue(5)
    dialog.base_year.setValue(2030)
    press_ok(desktop, dialog)
    layer = project.layerTreeRoot().findLayers()[0].layer()
    assert [row["name"] for row in rows(layer)] == [MARKUP, "=1+1", "Side"]
    classes, labels = [], []
    renderer, context = layer.renderer().clone(), QgsRenderContext()
    renderer.startRender(context, layer.fields())
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        keys = renderer.legendKeysForFeature(feature, context)
        classes += [i.label() for i in renderer.legendSymbolItems() if i.ruleKey() in keys]
        scope = QgsExpressionContext()
        scope.setFeature(feature)
        labels.append(QgsExpression(layer.labeling().settings().fieldName).evaluate(scope))
    renderer.stopRender(context)
    assert classes == ["Already worse than LOS E", "Can grow 10 to 25 %", "No result"]
    assert labels[:2] == ["−3 %", "+12 %\n2033"]  # (91.05 - 6.67) / (93.4 - 6.67) is 0.973
    assert desktop.workspace.layer is intersections
    assert "Within LOS E: 1. Already worse: 1." in desktop.workspace.iface.messages()[0]


@pytest.mark.parametrize("cause", ["edit", "edit session", "scenario"])
def test_the_reserve_layer_steps_aside_when_the_intersections_change(
    desktop, project, study, cause
):
    intersections = desktop.workspace.layer
    press_ok(desktop, choose(desktop, "reserve_capacity"))
    node = project.layerTreeRoot().findLayers()[0]
    if cause == "edit session":
        intersections.startEditing()
    assert node.isVisible()
    if cause == "scenario":
        click(open_at(desktop, "mitigate").keep)
    else:
        edit(intersections, "1", EBT=100)
    settle(desktop)
    assert not node.isVisible()
    assert node.name().endswith("(out of date)") == (cause != "scenario")


@pytest.mark.parametrize("command", ["reserve_capacity", "compare", "mitigate", "warrants"])
def test_work_is_in_the_background_and_ends_with_the_dialog(desktop, project, study, command):
    workspace, layers = desktop.workspace, project.count()
    workspace.use(workspace.layer, feature_id(workspace.layer, "1"))
    desktop.actions[command].trigger()
    dialog = QCoreApplication.instance().activeModalWidget()
    if command == "reserve_capacity":
        dialog.accept()
    [task] = workspace.tasks
    dialog.reject()
    assert task.isCanceled()
    settle(desktop)
    assert (project.count(), workspace.iface.messages()) == (layers, [])


@pytest.mark.parametrize("command", ["compare", "mitigate", "warrants"])
def test_a_name_stays_text_on_the_page_and_in_the_saved_file(
    desktop, study, tmp_path, monkeypatch, command
):
    dialog = open_at(desktop, command)
    assert MARKUP in dialog.page.toPlainText()
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(tmp_path / "page"), ""))
    click(dialog.buttons.button(QDialogButtonBox.StandardButton.Save))
    page = (tmp_path / "page.html").read_text(encoding="utf-8")
    assert MARKUP not in page
    assert "&lt;b&gt;Main &amp; 1st" in page
    assert "data:image/png" in page


@pytest.mark.parametrize("command", ["compare", "mitigate", "warrants"])
def test_with_no_intersection_selected_the_user_is_told(desktop, study, command):
    assert choose(desktop, command) is None
    assert "Click an intersection" in desktop.workspace.iface.messages()[0]


def test_compare_shows_controls_and_methods_with_what_was_assumed(desktop, study):
    text = open_at(desktop, "compare").page.toPlainText()
    for expected in (
        "Signal (in use)", "Two-way stop", "All-way stop", "Roundabout", "One lane circulates.",
        "proposed timing", "ICU 2003 (in use)", "ICU 93.4 %", "Critical lane volume", "HCM 2000",
    ):  # fmt: skip
        assert expected in text


def test_compare_does_not_pass_over_a_lane_with_no_capacity(desktop, project):
    """The major street's left turns are over capacity, so their queue never lets NB through."""
    fields = intersection(EB=("L T", 900, 500), WB=("T", 0, 1500), NB=("T", 0, 100))
    project.addMapLayer(memory_layer(fields))
    assert "No capacity (NBT)" in open_at(desktop, "compare").page.toPlainText()


def test_an_intersection_with_no_result_gives_its_reason_and_nothing_to_apply(desktop, study):
    edit(desktop.workspace.layer, "1", EBL=5)
    dialog = open_at(desktop, "compare")
    assert "no left-turn lane" in dialog.page.toPlainText()
    click(dialog.buttons.button(QDialogButtonBox.StandardButton.Save))
    assert "nothing to save" in dialog.problem.text()
    dialog.reject()
    dialog = open_at(desktop, "mitigate")
    assert "no left-turn lane" in dialog.status.text()
    assert not dialog.keep.isEnabled()
    assert not dialog.here.isEnabled()


def test_ruling_out_and_weighing_change_the_list(desktop, study):
    dialog = open_at(desktop, "mitigate")
    assert listed(desktop, dialog)[0] == [
        "Add an eastbound right-turn lane.",
        "15",
        "D",
        "ICU 75.1 %",
    ]
    assert "Now LOS F: ICU 93.4 %" in dialog.status.text()
    tick(dialog.boxes.allowed["EB"])
    assert not dialog.keep.isEnabled()  # the old list is gone at once
    assert listed(desktop, dialog)[0][0].startswith("Add a second northbound through")
    tick(dialog.boxes.allowed["EB"])
    enter(dialog.boxes.weights["turn_lane"], "45")
    assert [row[1] for row in listed(desktop, dialog)][:3] == ["40", "40", "45"]
    dialog.reject()
    dialog = open_at(desktop, "mitigate")
    assert listed(desktop, dialog)[0][1] == "40"
    click(dialog.restore)
    assert listed(desktop, dialog)[0][1] == "15"


def test_a_proposal_is_applied_as_a_scenario(desktop, study):
    base, dialog = desktop.workspace.layer, open_at(desktop, "mitigate")
    description, _, letter, result = listed(desktop, dialog)[1]
    table = dialog.proposals
    click(table.viewport(), table.visualItemRect(table.item(1, 0)).center())
    dialog.scenario.clear()
    click(dialog.keep)
    assert (dialog.problem.isVisible(), len(load_scenarios(study))) == (True, 0)
    QTest.keyClicks(dialog.scenario, "<i>Wider")
    click(dialog.keep)
    settle(desktop)
    mitigated = by_id(desktop.workspace.layer)["1"]
    assert scenario_of(desktop.workspace.layer) == "<i>Wider"
    assert (mitigated["ic_los"], f"ICU {mitigated['ic_icu']} %") == (letter, result)
    assert "right-turn" not in description
    assert by_id(base)["1"]["ic_icu"] == 93.4


def test_a_plain_layer_takes_a_proposal_in_one_undo_step(desktop, project):
    """The map's method is not the intersection's own, and goes with the proposal."""
    layer = project.addMapLayer(memory_layer({**BUSY, "NBT": 800}))
    analyze_layer(layer, "clv")
    before, dialog = rows(layer), open_at(desktop, "mitigate")
    result = listed(desktop, dialog)[0][3]
    click(dialog.keep)
    assert "study" in dialog.problem.text()
    click(dialog.here)
    [mitigated] = rows(layer)
    assert (mitigated["ic_method"], f"CLV {mitigated['ic_clv']:.0f} veh/h") == ("clv", result)
    assert mitigated["ic_los"] <= "D"
    layer.undoStack().undo()
    assert rows(layer) == before


def test_a_proposal_that_leaves_a_lane_over_capacity_says_so(desktop, project):
    """NB has 480 veh/h, and under 1900 * 26 / 100 of capacity. Widening EB lowers the average."""
    fields = intersection(
        EB=("T", 0, 1300), NB=("T", 0, 480), method="hcm7",
        EBT_prot=2, NBT_prot=4, p2_split=70, p4_split=30, cycle=100,
    )  # fmt: skip
    project.addMapLayer(memory_layer(fields))
    measures = [row[0] for row in listed(desktop, open_at(desktop, "mitigate"))]
    wider = next(text for text in measures if text.startswith("Add a second eastbound through"))
    assert "over capacity: NBT (1." in wider


def test_warrants_follow_the_options(desktop, study, monkeypatch):
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: pytest.fail("Enter saved"))
    dialog = open_at(desktop, "warrants", "3")
    text = dialog.page.toPlainText()
    for expected in ("07:00–08:00\n520\n160", "Near miss", "unofficial fit to Figure 4C-1"):
        assert expected in text
    assert finding(dialog, "Warrant 1, eight hours") == "met"
    assert finding(dialog, "Warrant 2, four hours") == "not met"
    tick(dialog.small_town)
    assert finding(dialog, "Warrant 2, four hours") == "met"
    assert "Figure 4C-2" in dialog.page.toPlainText()
    enter(dialog.factor, "0.5")
    assert finding(dialog, "Warrant 1, eight hours") == "not met"
    QTest.keyClick(dialog.edition, Qt.Key.Key_Down)
    assert "11th edition" in dialog.page.toPlainText()
    assert not dialog.crashes.isEnabled()


def test_the_major_street_can_be_chosen(desktop, study):
    dialog = open_at(desktop, "warrants", "3")
    dialog.major.setCurrentText("EB NB")
    assert "Major street: EB, NB. Minor street: WB." in dialog.page.toPlainText()


def test_turn_lanes_follow_the_speed(desktop, study):
    """With 40 of 340 turning against 220, the limit is 471 veh/h at 35 mi/h and 222 at 70."""
    edit(desktop.workspace.layer, "3", EB_lanes="LT", EBL=40)
    dialog = open_at(desktop, "turn_lanes", "3")
    assert finding(dialog, "EBL") == "No lane is warranted."
    enter(dialog.speed, "70")
    settle(desktop)
    assert finding(dialog, "EBL") == "Add a lane with 50 ft of storage."


def test_too_few_hours_or_none_give_no_verdict(desktop, study):
    dialog = open_at(desktop, "warrants", "1")
    assert finding(dialog, "Warrant 1, eight hours") == "cannot be determined"
    dialog.reject()
    dialog = open_at(desktop, "warrants", "2")
    assert finding(dialog, "Warrant 1, eight hours") == "cannot be determined"
    assert finding(dialog, "Warrant 3, peak hour") == "met"  # 475 against 224.4
    assert not dialog.day.isEnabled()
