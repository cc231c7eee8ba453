"""``assign_trips`` and ``forecast_turns``."""

import pytest
from qgis.core import QgsProcessingException

from intersection_capacity.engines.studies.forecasts.furness import by_difference, by_ratio
from intersection_capacity.plugin.layers.intersections import IntersectionLayer
from intersection_capacity.plugin.scenarios import state_of
from support.developments import (
    GATES,
    NEW,
    PASS_BY,
    PATHS,
    STREAMS,
    TWELVE,
    flat,
    signal,
    with_driveways,
)
from support.impact_studies import main_street
from support.layers import memory_layer, rows, run

COUNT = (75, 300, 110, 80, 330, 120, 65, 240, 70, 130, 140, 95)
LEGS = {"NB": (930, 760), "SB": (750, 780), "EB": (565, 920), "WB": (765, 550)}


def assigned(**parameters):
    layer = memory_layer(*with_driveways().values())
    site = {"ACCESS": "2:SB; 4:WB", "GATES": GATES, "TRIPS_IN": 232, "TRIPS_OUT": 188}
    table = run("assign_trips", OUTPUT="memory:", **{"INPUT": layer} | site | parameters)["OUTPUT"]
    assert table.fields().names() == ["int_id", "movement", "trips"]
    return {(row["int_id"], row["movement"]): row["trips"] for row in rows(table)}


def test_the_worked_example(provider):
    new, passing = flat(NEW), flat(PASS_BY)
    expected = {key: new.get(key, 0) + passing.get(key, 0) for key in {*new, *passing}}
    assert assigned(PATHS=PATHS, PASS_BY=60, PASS_BY_FROM=STREAMS) == pytest.approx(expected)


def test_one_driveway_with_nothing_drawn(provider):
    found = assigned(
        ACCESS="2:sb", GATES="1:EB=60%; 3:WB=40%", TRIPS_IN=100, TRIPS_OUT=50, PASS_BY=27
    )
    at_driveway = {"EBL": 75.4, "SBL": 35.4, "EBT": -15.4, "WBR": 51.6, "SBR": 41.6, "WBT": -11.6}
    expected = {"1": {"EBT": 60, "WBT": 30}, "3": {"EBT": 20, "WBT": 40}, "2": at_driveway}
    assert found == pytest.approx(flat(expected))
    assert assigned(TRIPS_IN=0, TRIPS_OUT=0) == {}


@pytest.mark.parametrize(
    ("gates", "words"),
    [("1:EB=120; 3:WB=-20", "from 0 to 100"), ("1:EB", "one percentage"), ("EB=100", "not a leg")],
)
def test_gates_that_cannot_be_read(provider, gates, words):
    with pytest.raises(QgsProcessingException, match=words):
        assigned(GATES=gates)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"GATES": "1:EB=90", "TRIPS_IN": 0, "TRIPS_OUT": 0, "PASS_BY": 9}, "add up to 90 %"),
        ({"GATES": "9:EB=100", "TRIPS_IN": 0, "TRIPS_OUT": 0}, "int_id “9”"),
        ({"ACCESS": "2:SB", "PASS_BY": 1400}, "EBT at Driveway A, which has only 770"),
        ({"GATES": "1:WB=100"}, "leads to Driveway A"),
    ],
)
def test_bad_input_names_the_place(provider, changes, words):
    with pytest.raises(QgsProcessingException, match=words):
        assigned(**changes)


def test_left_in_left_out_where_traffic_keeps_left(provider):
    sites = with_driveways(EB_lanes="LT T", WB_lanes="T T", SB_lanes="L")
    layer = memory_layer(*({**own, "drive": "left"} for own in sites.values()))
    site = {"INPUT": layer, "ACCESS": "2:SB", "TRIPS_IN": 100, "TRIPS_OUT": 50, "PASS_BY": 10}
    expected = {"1": {"EBT": 100}, "2": {"EBL": 110, "EBT": -10, "SBL": 60}, "3": {"EBT": 50}}
    assert assigned(**site, GATES="1:EB=100/0; 3:WB=0/100") == flat(expected)
    with pytest.raises(QgsProcessingException, match="No path leads from gate 3:WB"):
        assigned(**site, GATES="1:EB=60; 3:WB=40")


def test_a_filtered_study_is_routed_whole_and_its_table_makes_a_scenario(
    provider, project, tmp_path
):
    layer = main_street(project, tmp_path / "study.gpkg")
    layer.setSubsetString("int_id = '1'")
    site = {"ACCESS": "3:SB", "GATES": "1:EB=100", "TRIPS_IN": 100, "TRIPS_OUT": 50}
    table = run("assign_trips", INPUT=layer, OUTPUT="memory:", **site)["OUTPUT"]
    run("add_scenario", INPUT=layer, NAME="Build", TRIPS=table)
    elm = state_of(IntersectionLayer(layer)).sites("Build")["3"].fields
    assert (elm["EBL"], elm["SBR"]) == (50 + 100, 40 + 50)


def forecast(tmp_path, lines, count=COUNT, **parameters):
    path = tmp_path / "forecasts.csv"
    path.write_text("int_id,leg,in,out,base_in,base_out\n" + "\n".join(lines))
    layer = memory_layer(signal("1", "Main & Oak", count))
    table = run("forecast_turns", INPUT=layer, FORECASTS=str(path), OUTPUT="memory:", **parameters)
    return [rows(table["OUTPUT"])[0][name] for name in TWELVE]


def test_the_furness_example(provider, tmp_path):
    found = forecast(tmp_path, [f"1,{leg},{a},{b},," for leg, (a, b) in LEGS.items()])
    converged = (251.4, 525.6, 153.1, 72.8, 414.1, 263.1, 110.5, 324.1, 130.3, 215.6, 405.6, 143.9)
    assert found == pytest.approx(converged, abs=0.11)
    published = (251, 525, 153, 73, 415, 263, 112, 324, 129, 216, 406, 143)
    assert found == pytest.approx(published, abs=1.51)


def test_a_models_error_is_corrected_first(provider, tmp_path):
    assert round(by_ratio(13_825, 11_260, 13_534)) == 16_617
    assert by_difference(13_825, 11_260, 13_534) == 16_099
    doubling = [f"1,{leg},200,200,100,100" for leg in LEGS]
    assert forecast(tmp_path, doubling, CORRECTION="ratio") == [2 * each for each in COUNT]
    assert sum(forecast(tmp_path, doubling)) == pytest.approx(sum(COUNT) + 400, abs=0.5)


def test_a_missing_leg_and_a_forecast_that_cannot_be_met_are_refused(provider, tmp_path):
    lines = [f"1,{leg},{a},{b},," for leg, (a, b) in LEGS.items()]
    with pytest.raises(QgsProcessingException, match="Main & Oak: 1:WB needs a volume"):
        forecast(tmp_path, lines[:3])
    with pytest.raises(QgsProcessingException, match="No turning volumes give the forecast"):
        forecast(tmp_path, lines, count=(0, 9, 0) * 4)
