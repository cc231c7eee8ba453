"""The export to SUMO. The tests that run it skip where SUMO is not installed."""

from collections import Counter
from xml.etree import ElementTree

import pytest
from pytest import approx

from intersection_capacity.engines import CapacityError
from intersection_capacity.engines.formats.sumo.export import write_sumo
from support.corridors import signal, stop, street
from support.reference import shared
from support.sumo import simulate
from support.utdf import DRIVEWAY, SIGNAL, UNTIMED, sites_of

PAIR = {"1": {**SIGNAL, "WB_from": "2", "WB_dist": 900, "EBL_bay": 150}, "2": DRIVEWAY}


def elements(folder, name, tag):
    return ElementTree.parse(folder / f"study.{name}.xml").getroot().findall(tag)


def test_the_routes_give_every_volume_although_the_link_does_not_balance(tmp_path):
    write_sumo(tmp_path, PAIR)
    routes = {
        each.get("id"): each.get("edges").split() for each in elements(tmp_path, "rou", "route")
    }
    turns = Counter()
    for vehicle in elements(tmp_path, "rou", "vehicle"):
        edges = routes[vehicle.get("route")]
        turns.update(zip(edges, edges[1:]) if float(vehicle.get("depart")) >= 900 else ())
    assert (turns["1_EB", "2_EB"], turns["1_EB", "1_SB_out"]) == (SIGNAL["EBT"], SIGNAL["EBL"])
    assert (turns["2_EB", "2_WB_out"], turns["2_WB", "1_WB"]) == (DRIVEWAY["EBT"], DRIVEWAY["WBT"])
    assert turns["1_WB", "1_EB_out"] == SIGNAL["WBT"]


def test_the_lights_follow_the_system_clock(tmp_path):
    write_sumo(tmp_path, {"1": {**SIGNAL, "offset": 70}})
    [program] = elements(tmp_path, "tll", "tlLogic")

    def seconds(start, end):
        [link, *_] = (
            int(each.get("linkIndex"))
            for each in elements(tmp_path, "tll", "connection")
            if (each.get("from"), each.get("to")) == (start, end)
        )
        return "".join(
            each.get("state")[link] * int(float(each.get("duration"))) for each in program
        )

    # Phase 2 starts at 70 and lasts 40 s of a 90 s cycle, after the 15 s of the arrow.
    assert seconds("1_EB", "1_WB_out") == "G" * 16 + "yyy" + "r" * 51 + "G" * 20
    assert seconds("1_EB", "1_SB_out") == "g" * 16 + "yyy" + "r" * 36 + "G" * 11 + "yyyr" + "g" * 20


def test_a_bay_is_a_second_edge_with_one_more_lane(tmp_path):
    write_sumo(tmp_path, PAIR)
    lanes = {edge.get("id"): edge.get("numLanes") for edge in elements(tmp_path, "edg", "edge")}
    assert (lanes["1_EB_street"], lanes["1_EB"]) == ("2", "3")


@pytest.mark.parametrize(("given", "mph"), [({"curb": 70, "access": 8}, 39.33), ({"ffs": 30}, 30)])
def test_drivers_cruise_at_the_free_flow_speed_of_the_analysis(tmp_path, given, mph):
    """The first is the street of HCM chapter 30, example 1."""
    write_sumo(tmp_path, street(signal(), stop(), signal(**given), feet=900))
    speeds = {
        edge.get("id"): float(edge.get("speed")) for edge in elements(tmp_path, "edg", "edge")
    }
    assert [speeds["2_EB"], speeds["3_EB"]] == approx([mph * 0.44704] * 2, abs=0.01)


@pytest.mark.parametrize("bay", [None, 200])
def test_a_link_has_its_given_length_whatever_the_map_shows(tmp_path, bay):
    def driven(feet_on_the_map):
        sites = {**PAIR, "1": {**PAIR["1"], "WBL_bay": bay}}
        write_sumo(tmp_path, sites, {"1": (0, 0), "2": (feet_on_the_map, 0)})
        simulate(tmp_path, end=1)
        edges = (e for e in elements(tmp_path, "net", "edge") if e.get("id").startswith("1_WB"))
        return sum(float(edge[0].get("length")) for edge in edges)

    assert driven(3000) == approx(driven(900), rel=0.03)


def test_traffic_passes_a_stop_that_was_not_counted(tmp_path):
    uncounted = {name: own for name, own in stop().items() if name[2:] not in tuple("LTR")}
    write_sumo(tmp_path, street(signal(), uncounted, signal()))
    routes = [each.get("edges") for each in elements(tmp_path, "rou", "route")]
    assert [each for each in routes if "3_EB" in each.split()] == ["1_EB 2_EB 3_EB 3_WB_out"]


def test_two_driving_sides_are_refused(tmp_path):
    with pytest.raises(CapacityError, match="one driving side"):
        write_sumo(tmp_path, {"1": SIGNAL, "2": {**SIGNAL, "drive": "left"}})


@pytest.mark.parametrize(
    "changes",
    [
        {"EB_street": 'Peña & <Main> "St"', "EBU": 10},
        {"control": "awsc", "EBT": 200, "WBT": 200},
        {"control": "roundabout", "EB_lanes": "LT TR", "WB_lanes": "LT TR"},
        {"drive": "left", "EB_lanes": "LT T R", "WB_lanes": "LT T R", **UNTIMED},
    ],
    ids=["signal", "all-way stop", "roundabout", "left-hand traffic"],
)  # fmt: skip
def test_it_runs_and_traffic_flows(tmp_path, changes):
    second = {**DRIVEWAY, "drive": changes.get("drive")}
    write_sumo(tmp_path, {"Main & 1st": {**SIGNAL, "WB_from": "2", **changes}, "2": second})
    vehicles, warnings = simulate(tmp_path, end=300)
    assert "eleport" not in warnings and "incompatible" not in warnings
    assert vehicles["inserted"] > 100 and vehicles["running"] < vehicles["inserted"] / 2


def test_a_real_model_carries_its_volumes(tmp_path):
    sites, positions = sites_of(shared("data/utdf/new_york_5.csv"))
    write_sumo(tmp_path, sites, positions)
    simulate(tmp_path)
    edges = ElementTree.parse(tmp_path / "results.xml").iter("edge")
    left = {edge.get("id"): int(edge.get("left")) for edge in edges}
    for name in ("EB", "WB", "NB", "SB"):
        counted = sum(sites["4"].get(name + turn, 0) for turn in "LTR")
        assert left[f"4_{name}"] == approx(counted, abs=15)
