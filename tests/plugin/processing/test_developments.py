"""A whole impact study by algorithms, from land uses to Build volumes."""

import shutil

import pytest
from qgis.core import QgsProcessingException

from intersection_capacity.engines.common.errors import CapacityError
from intersection_capacity.engines.formats.spreadsheet.grids import load_grids
from intersection_capacity.engines.network.links import Leg
from intersection_capacity.engines.studies.developments.assignment import TripKind
from intersection_capacity.engines.studies.developments.library import starter_library
from intersection_capacity.engines.studies.scenarios.make_up import make_up
from intersection_capacity.engines.studies.scenarios.scenario import Growth
from intersection_capacity.plugin.developments.libraries import load_library
from intersection_capacity.plugin.layers.intersections import IntersectionLayer
from intersection_capacity.plugin.scenarios import add_scenario, load_scenarios, state_of
from intersection_capacity.plugin.scenarios.peaks import fill_peak
from intersection_capacity.plugin.scenarios.switching import show_scenario
from intersection_capacity.plugin.storage.developments import load_developments
from intersection_capacity.plugin.storage.study import Study
from support.developments import BUILD, GATES, PATHS, STREAMS, TWELVE, counted, flat
from support.impact_studies import at, main_street
from support.layers import run
from support.studies import by_id, edit

#: The driveways get the next free ids.
RENAMED = {"1": "1", "3": "3", "2": "4", "4": "5"}
CENTER = "Neighborhood shopping center"


def renamed(text):
    for old in ("4", "2"):
        text = text.replace(f"{old}:", f"{RENAMED[old]}:")
        for approach in ("EB", "WB", "NB", "SB"):
            text = text.replace(f"{old} {approach}", f"{RENAMED[old]} {approach}")
    return text


@pytest.fixture
def layer(provider, project, tmp_path):
    """The worked example. The approved project is a development on the north leg of Elm."""
    base = main_street(project, tmp_path / "study.gpkg")

    def do(algorithm, **parameters):
        return run(algorithm, INPUT=base, **parameters)

    made = do("new_impact_study", COUNT_YEAR=2026, YEAR=2031, RATE=2)
    assert made["SCENARIOS"] == "Existing;No-Build 2031;Build 2031"
    site = {
        "ROLE": "background",
        "SCENARIOS": "no-build 2031",
        "ACCESS": "3:SB",
        "GATES": "1:EB=100",
    }
    do("add_development", DEVELOPMENT="Approved", **site)
    for period in ("AM", "PM"):
        do(
            "set_land_use",
            DEVELOPMENT="Approved",
            USE="Study",
            PERIOD=period,
            TRIPS="50 trips",
            ENTERING=60,
        )
    plaza = {"DEVELOPMENT": "Plaza"}
    do("add_development", **plaza, SCENARIOS="Build 2031", PLACE=at(400, 400).asWkt())
    for point in (at(500, -10), at(0, 600)):
        do("add_driveway", **plaza, SCENARIO="Build 2031", POINT=point)
    do("set_land_use", **plaza, USE=CENTER, SIZE=40, PERIOD="PM", PASS_BY=25)
    do("set_land_use", **plaza, USE="Apartments, over 20 an acre", SIZE=200)
    gates = GATES.replace("4:SB", "1:SB")  # as it was before the driveway
    do(
        "change_development",
        **plaza,
        GATES=gates,
        PATHS=renamed(PATHS),
        PASS_BY_FROM=renamed(STREAMS),
    )
    return base


def state(layer):
    return state_of(IntersectionLayer(layer))


def build_layer(project, layer):
    return show_scenario(project, Study.of(layer), "Build 2031")


def test_the_worked_example_reaches_the_map_movement_by_movement(project, layer):
    shown = by_id(build_layer(project, layer))
    found = {(key, name): shown[RENAMED[key]][name] for key, name in flat(BUILD)}
    assert found == pytest.approx(flat(BUILD), abs=0.11)  # volumes are kept to a tenth at each step
    assert all(row["ic_los"] for row in shown.values())
    assert shown["4"]["name"] == "Main & Driveway 4" and shown["5"]["SB_street"] == "Oak"
    assert state(layer).warnings("Build 2031") == []
    parts = make_up(state(layer), "Build 2031", "1")["EBT"]
    assert (parts.counted, parts.growth, parts.volume) == pytest.approx((600, 62.4, 734.2))
    assert [(p.development.name, p.kind, round(p.trips, 2)) for p in parts.developments] == [
        ("Approved", TripKind.NEW, 30),
        ("Plaza", TripKind.NEW, 41.76),
    ]


def test_growth_never_reaches_trips_and_driveways_follow_in_every_scenario_and_peak(layer):
    add_scenario(Study.of(layer), "Later", "Build 2031", growth=Growth(10, 10, linear=True))
    later = state(layer).sites("Later")
    assert later["1"].fields["EBT"] == pytest.approx(2 * 662.4 + 30 + 41.76, abs=0.1)
    assert later["4"].fields["EBT"] == pytest.approx(2 * 850.1 + 30 - 30, abs=0.2)
    morning = state(layer).at_peak("AM")
    assert all(morning.result_in("Build 2031", key).los is None for key in "1345")
    fill_peak(layer, "AM", {key: {m: own[m] / 2 for m in TWELVE} for key, own in counted().items()})
    morning = state(layer).at_peak("AM").sites("Build 2031")
    assert morning["4"].fields["EBT"] == pytest.approx(850.1 / 2 + 30, abs=0.2)
    # 115 + 19 enter, less 1 internal; 30 % come from the west, and 60 % of those on Main.
    assert morning["4"].fields["EBL"] == pytest.approx(133 * 0.18, abs=0.1)
    run("change_development", INPUT=layer, DEVELOPMENT="plaza", CLOSED="Later")
    assert state(layer).sites("Later")["1"].fields["EBT"] == pytest.approx(2 * 662.4 + 30)


def test_a_typed_volume_stays_as_typed_and_still_follows_the_development(project, layer):
    build = build_layer(project, layer)
    edit(build, "1", EBT=800)
    edit(build, "3", SB_lanes="L T T R")
    assert by_id(build)["1"]["EBT"] == 800
    assert set(load_scenarios(Study.of(layer))["Build 2031"].changes["3"]) == {
        "EB_from",
        "EB_dist",
        "SB_lanes",
    }
    with pytest.raises(CapacityError, match=r"developments alone put 71\.8 veh/h"):
        edit(build, "1", EBT=50)
    run("delete_development", INPUT=layer, DEVELOPMENT="Approved")
    assert by_id(build)["1"]["EBT"] == 770


def test_a_development_that_cannot_be_assigned_holds_every_result_and_says_why(project, layer):
    build = build_layer(project, layer)
    run("change_development", INPUT=layer, DEVELOPMENT="Plaza", GATES="1:EB=60", PATHS="-")
    for row in by_id(build).values():
        assert (
            row["ic_los"] is None
            and "Plaza: The gates' inbound shares add up to 60 %" in row["ic_note"]
        )
    run("change_development", INPUT=layer, DEVELOPMENT="Plaza", COUNTED=True)
    assert all(row["ic_los"] for row in by_id(build).values())


def test_deleting_the_driveways_leaves_the_street_as_it_was(layer):
    for int_id in "45":
        run("delete_driveway", INPUT=layer, INT_ID=int_id)
    build = load_scenarios(Study.of(layer))["Build 2031"]
    assert (build.added, build.changes, build.places) == (frozenset(), {}, {})
    assert state(layer).site_traffic("Build 2031").problems[0].startswith("Plaza: It has no access")


@pytest.mark.parametrize(
    ("algorithm", "parameters", "words"),
    [
        ("add_development", {"DEVELOPMENT": "plaza"}, "already a development"),
        ("add_development", {"DEVELOPMENT": "Shop", "SCENARIOS": "Base"}, "only counted traffic"),
        ("set_land_use", {"DEVELOPMENT": "Plaza", "USE": "Zoo"}, "has no land use “Zoo”"),
        ("set_land_use", {"DEVELOPMENT": "Plaza", "USE": CENTER, "PASS_BY": 5}, "in PERIOD"),
        ("add_driveway", {"SCENARIO": "Build 2031", "POINT": at(700, 900)}, "no street here"),
        ("add_driveway", {"SCENARIO": "Build 2031", "POINT": at(10, 5)}, "inside an intersection"),
        ("new_impact_study", {"COUNT_YEAR": 2026, "YEAR": 2020}, "before the year of the counts"),
    ],
)
def test_bad_input_changes_nothing(layer, algorithm, parameters, words):
    study = Study.of(layer)
    before = load_developments(study), list(load_scenarios(study))
    with pytest.raises(QgsProcessingException, match=words):
        run(algorithm, INPUT=layer, **parameters)
    assert (load_developments(study), list(load_scenarios(study))) == before


def test_copies_keep_the_developments_and_the_workbook_traces_them(project, layer, tmp_path):
    held = load_developments(Study.of(layer))
    assert load_developments(Study(shutil.copy(Study.of(layer).path, tmp_path / "a.gpkg"))) == held
    assert (
        load_developments(
            Study(run("create_study", INPUT=layer, OUTPUT=str(tmp_path / "b.gpkg"))["OUTPUT"])
        )
        == held
    )
    run("create_study", INPUT=build_layer(project, layer), OUTPUT=str(tmp_path / "c.gpkg"))
    assert load_developments(Study(tmp_path / "c.gpkg")) == ()  # its volumes hold their trips
    run(
        "export_developments",
        INPUT=layer,
        SCENARIO="Build 2031",
        OUTPUT=str(tmp_path / "trips.xlsx"),
    )
    lines = [list(row.cells) for grid in load_grids(tmp_path / "trips.xlsx") for row in grid.rows]
    assert any(
        line[0] == "Net new trips" and {"232", "188", "420", "6000"} <= set(line) for line in lines
    )


@pytest.mark.parametrize("suffix", [".xlsx", ".csv"])
def test_the_starter_library_reads_back(provider, tmp_path, suffix):
    path = run("export_rate_library", OUTPUT=str(tmp_path / f"rates{suffix}"))["OUTPUT"]
    assert load_library(path) == starter_library()


def test_the_agencys_caps_come_from_the_settings_unless_a_development_has_its_own(layer):
    def plaza():
        found = state(layer).site_traffic("Build 2031").assignments[-1]
        return found.generation.total("internal").entering, " ".join(found.notes)

    assert plaza() == (48, "")
    run("change_settings", INPUT=layer, SETTINGS="capture_cap = 0\npass_by_cap = 2")
    assert plaza()[0] == 0 and "more than 2 %" in plaza()[1]
    run("change_development", INPUT=layer, DEVELOPMENT="Plaza", CAPTURE_CAP=100, PASS_BY_CAP=10)
    assert plaza() == (48, "")


def chain(layer, scenario):
    """The intersections along Main, from west to east. Every link must be sound."""
    network, ids = state(layer).finder(scenario).network, ["1"]
    assert network.problems == {}
    while far := network.far_end.get((ids[-1], "WB")):
        ids.append(far.int_id)
    assert sum(network.length(Leg(key, "WB")) for key in ids[:-1]) == pytest.approx(1200, abs=8)
    return ids


@pytest.mark.parametrize(("east", "build"), [(250, "1643"), (850, "1463")])
def test_an_earlier_driveway_on_a_link_that_build_splits_too(layer, east, build):
    before = state(layer).sites("Build 2031")
    run("add_driveway", INPUT=layer, SCENARIO="No-Build 2031", POINT=at(east, -40))
    assert (chain(layer, "No-Build 2031"), chain(layer, "Build 2031")) == (list("163"), list(build))
    for key in "13":
        assert state(layer).sites("Build 2031")[key].fields["EBT"] == before[key].fields["EBT"]
    run("delete_driveway", INPUT=layer, INT_ID="6")
    assert (chain(layer, "No-Build 2031"), chain(layer, "Build 2031")) == (list("13"), list("143"))


def test_a_second_horizon_year_has_the_developments_with_their_driveways(layer):
    run("new_impact_study", INPUT=layer, COUNT_YEAR=2026, YEAR=2036, RATE=0)
    assert (chain(layer, "No-Build 2036"), chain(layer, "Build 2036")) == (list("13"), list("143"))
    later = state(layer).sites("Build 2036")
    assert later["1"].fields["EBT"] == pytest.approx(600 + 30 + 41.76, abs=0.05)
    assert (later["4"].fields["SBL"], later["5"].fields["WBR"]) == (95.8, 49.6)
    run("delete_driveway", INPUT=layer, INT_ID="4")
    assert chain(layer, "Build 2031") == chain(layer, "Build 2036") == list("13")
