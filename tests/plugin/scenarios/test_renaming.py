"""New names for the base, for a peak, and for the turns that a fifth leg displaces."""

import re

import pytest
from qgis.core import QgsProcessingException
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QMessageBox

from intersection_capacity.engines import CapacityError
from intersection_capacity.engines.studies.developments.development import Development
from intersection_capacity.engines.studies.developments.land_use import LandUse
from intersection_capacity.engines.studies.developments.notation import read_gates, read_legs
from intersection_capacity.engines.studies.developments.rates import TripRate, read_equation
from intersection_capacity.engines.studies.scenarios.scenario import BASE, Growth
from intersection_capacity.plugin.counts.stored import store_intervals, stored_intervals
from intersection_capacity.plugin.developments.changing import add_development
from intersection_capacity.plugin.layers.intersections import IntersectionLayer
from intersection_capacity.plugin.network.new_legs import add_leg, reaches_beyond_the_layer
from intersection_capacity.plugin.scenarios import add_scenario, load_scenarios, state_of
from intersection_capacity.plugin.scenarios.peaks import add_peak, fill_peak, rename_peak
from intersection_capacity.plugin.scenarios.switching import show_scenario
from support.counts import intervals
from support.desktop import choose, press_ok, settle
from support.editor import activate
from support.intersections import intersection
from support.layers import rows, run
from support.studies import by_id, edit, feature_id, open_study

pytestmark = pytest.mark.usefixtures("desktop")


@pytest.fixture
def study(project, tmp_path):
    """AM is on the map. Build doubles the traffic; its shop sends 10 and 20 veh/h west to south."""
    legs = dict.fromkeys(("EB", "WB", "NB", "SB"), ("L TR", 40, 100, 20))
    study, base = open_study(project, tmp_path / "s.gpkg", intersection(method="hcm7", **legs))
    build = add_scenario(study, "Build", growth=Growth(factor=2), trips={"1": {"WBL": 3}})
    add_scenario(study, "Wider", "Build", {"1": {"WB_lanes": "L L TR", "WBL_bay": 200}})
    add_peak(base, "PM", "AM")
    fill_peak(base, "PM", {"1": {"WBL": 70, "WBT": 100, "NBT": 100}})
    rates = {peak: TripRate(read_equation(f"{n} trips"), 0) for peak, n in (("AM", 10), ("PM", 20))}
    shop = Development(
        "Shop", (LandUse("Shop", rates=rates),), access=read_legs("1:WB"),
        gates=read_gates("1:NB=100"), switches={build.key: True},
    )  # fmt: skip
    add_development(study, shop)
    return study, base


def grid(layer, field):
    """By scenario, then peak."""
    state = state_of(IntersectionLayer(layer))
    return [
        state.at_peak(peak).sites(name)["1"].fields.get(field)
        for name in state.scenarios.names
        for peak in state.peak_names
    ]


LEFTS = [40, 70, 93, 160, 93, 160]


def test_the_base_takes_a_name_and_still_answers_to_base(study):
    study, base = study
    run("change_scenario", INPUT=base, NAME="Base", NEW_NAME="Existing 2026")
    run("add_scenario", INPUT=base, NAME="Later", PARENT="Base")
    add_peak(base, "MD")
    for name in ("base", "Existing 2026"):
        found = run("analyze_scenarios", INPUT=base, SCENARIOS=name, OUTPUT="memory:")["OUTPUT"]
        assert {row["scenario"] for row in rows(found)} == {"Existing 2026"}
    assert load_scenarios(study).names == [BASE, "Build", "Wider", "Later"]
    for taken in ("Base", "existing 2026"):
        with pytest.raises(CapacityError, match="already a scenario"):
            add_scenario(study, taken)
    with pytest.raises(QgsProcessingException, match="already a scenario"):
        run("change_scenario", INPUT=base, NAME="Base", NEW_NAME="build")


def test_the_report_uses_the_bases_name(study, tmp_path):
    _, base = study
    run("change_scenario", INPUT=base, NAME="Base", NEW_NAME="Today 2026")
    run("write_report", INPUT=base, OUTPUT=str(tmp_path / "report.html"))
    text = re.sub(r'data:image[^"]*', "", (tmp_path / "report.html").read_text("utf-8"))
    assert "Today 2026" in text
    assert re.findall(r".{30}\bBase\b.{30}", text) == []


def test_the_base_is_renamed_in_the_dialog(study, desktop):
    study, base = study
    desktop.workspace.use(base, 1)
    for typed, title in (("Today", "Today"), ("", "Base")):
        dialog = choose(desktop, "scenarios")
        dialog.base_name.setText(typed)
        press_ok(desktop, dialog)
        assert desktop.dock.scenario_bar.choice.itemText(0) == title


@pytest.mark.parametrize("peak", ["AM", "PM"])
def test_a_renamed_peak_keeps_its_traffic_trips_and_rates(study, peak):
    _, base = study
    assert grid(base, "WBL") == LEFTS
    run("rename_peak", INPUT=base, NAME=peak.lower(), NEW_NAME="School")
    assert state_of(IntersectionLayer(base)).peak_names == tuple(
        "School" if name == peak else name for name in ("AM", "PM")
    )
    assert grid(base, "WBL") == LEFTS
    with pytest.raises(CapacityError, match="already a peak"):
        rename_peak(base, "School", {"AM": "pm", "PM": "am"}[peak])


@pytest.mark.parametrize("scenario", [BASE, "Build"])
def test_a_fifth_leg_loses_no_traffic_in_any_peak_or_scenario(study, project, scenario):
    """A southwest leg makes the westbound turn to the south the sharper of two lefts."""
    study, base = study
    store_intervals(study, {"1": intervals(WBL=[5] * 4)})
    layer = show_scenario(project, study, scenario)
    assert reaches_beyond_the_layer(layer, feature_id(layer, "1"), "NE")
    add_leg(layer, feature_id(layer, "1"), "NE")
    QTest.qWait(5)
    kept = 2 if scenario else 0
    assert grid(base, "WBL2") == [None] * kept + LEFTS[kept:]
    assert grid(base, "WBL") == LEFTS[:kept] + [None] * (6 - kept)
    assert (grid(base, "WB_lanes")[-1], grid(base, "WBL2_bay")[-1]) == ("L2 L2 TR", 200)
    assert list(stored_intervals(study)["1"][0].volumes) == ["WBL" if scenario else "WBL2"]
    assert by_id(layer)["1"]["NE_lanes"] and by_id(layer)["1"]["ic_los"]


def test_the_editor_saves_the_edits_and_adds_the_leg_everywhere(study, desktop, monkeypatch):
    _, base = study
    desktop.workspace.use(base, feature_id(base, "1"))
    desktop.dock.show()
    activate(desktop)
    base.startEditing()
    edit(base, "1", EBT=111)
    for answer, lefts in (("Cancel", [None] * 6), ("Save", LEFTS)):
        button = getattr(QMessageBox.StandardButton, answer)
        monkeypatch.setattr(QMessageBox, "question", lambda *_, button=button: button)
        desktop.dock.editor.diagram.leg_chosen.emit("NE")
        settle(desktop)
        assert grid(base, "WBL2") == lefts
    assert (by_id(base)["1"]["EBT"], base.isModified()) == (111, False)
