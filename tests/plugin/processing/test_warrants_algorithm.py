from csv import DictReader
from itertools import product

import pytest
from qgis.core import QgsProcessingException

from intersection_capacity.engines.studies.scenarios.scenario import Growth
from intersection_capacity.plugin.counts.stored import store_intervals
from intersection_capacity.plugin.scenarios import add_scenario
from support.counts import FullLog, intervals
from support.intersections import intersection
from support.layers import memory_layer, rows, run
from support.mitigation import BUSY, MARKUP, congested_study
from support.reference import shared
from support.studies import edit, open_study

VERDICTS = ("warrant1", "warrant2", "warrant3", "multi_stop")

#: The clock hours of chattanooga_wide.csv's first site, summed apart from the plugin: Shallowford
#: Road (EB + WB), NB and SB. Every other hour has under 560 veh/h on the major street and under
#: 80 on either minor approach, which passes no test.
SHALLOWFORD = {
    6: (701, 33, 82), 7: (1322, 39, 103), 8: (1460, 43, 122), 9: (1390, 42, 99),
    10: (1608, 66, 128), 11: (1746, 53, 130), 12: (1997, 69, 133), 13: (1934, 86, 137),
    14: (1835, 69, 140), 15: (1900, 60, 120), 16: (1897, 93, 119), 17: (1861, 127, 140),
    18: (1634, 142, 146), 19: (1386, 140, 152), 20: (1234, 102, 110), 21: (901, 90, 93),
}  # fmt: skip


def warrants(layer, **parameters):
    outputs = run("warrants", INPUT=layer, OUTPUT="memory:", HOURS="memory:", **parameters)
    return rows(outputs["OUTPUT"]), rows(outputs["HOURS"])


def test_a_real_day_worked_by_hand(provider, project, tmp_path):
    """From the file to the findings, with two or more major lanes and one minor lane."""
    fields = intersection(
        name="Amin Dr./Shallowford Village Dr. & Shallowford Rd.", major="EB WB",
        EB=("L T TR",), WB=("L T TR",), NB=("LTR",), SB=("LTR",),
    )  # fmt: skip
    _, layer = open_study(project, tmp_path / "study.gpkg", fields)
    count = shared("data/counts/chattanooga_wide.csv")
    run("attach_counts", FullLog(), INPUT=layer, FILE=str(count))
    [found], table = warrants(layer)
    hours = {int(row["hour"][:2]): row for row in table if row["hour"][3:5] == "00"}

    def counting(key):
        return [hour for hour, row in hours.items() if key in (row["counts_for"] or "").split()]

    assert len(hours) == 24
    for hour, (major, north, south) in SHALLOWFORD.items():
        row = hours[hour]
        assert (row["major_vol"], row["minor_vol"]) == (major, max(north, south))
        assert row["stop_minor"] == north + south
    # Warrant 1. A asks for 600 and 150, and only 19:00 has 150.
    assert counting("1A") == [19]
    # B asks for 900 and 75: 06:00 has 701, and 21:00 just passes with 901.
    assert counting("1B") == list(range(7, 22))
    # At 80 %, A asks for 480 and 120: 15:00 has 120 exactly, and 16:00 has 119.
    assert counting("1C-A") == [8, 10, 11, 12, 13, 14, 15, 17, 18, 19]
    assert counting("1C-B") == list(range(7, 22))
    # Warrant 2: 651.506 - 0.748375 X + 0.00024023 X², and 80 from X = 1340.
    # 07:00: 651.5 - 989.4 + 419.8 = 82.0; 20:00: 651.5 - 923.5 + 365.8 = 93.8;
    # 21:00: 651.5 - 674.3 + 195.0 = 172.2, which 93 does not pass.
    assert [hours[hour]["limit2"] for hour in (7, 8, 20, 21)] == [82.0, 80, 93.8, 172.2]
    assert counting("2") == list(range(7, 21))
    # Warrant 3: 837.594 - 0.721951 X + 0.00017202 X², and 100 from X = 1759.
    # 10:00: 837.6 - 1160.9 + 444.8 = 121.5; 18:00: 837.6 - 1179.7 + 459.3 = 117.2;
    # 19:00: 837.6 - 1000.6 + 330.4 = 167.4, which 152 does not pass.
    assert [hours[hour]["limit3"] for hour in (10, 12, 18, 19)] == [121.5, 100, 117.2, 167.4]
    assert counting("3B") == list(range(10, 19))
    # The stop: (202 + 223 + 209 + 212 + 267 + 288 + 292 + 212) / 8 = 238.1, against 200.
    assert counting("stop-CV") == [12, 13, 14, 16, 17, 18, 19, 20]
    assert [found[field] for field in VERDICTS] == ["met"] * 4

    # With two minor lanes B asks for 100, which 13 hours have. The stop also needs 30 s of delay.
    [found], _ = warrants(layer, MINOR_LANES=2, MINOR_DELAY=29)
    assert (found["warrant1"], found["multi_stop"]) == ("met", "not met")


def test_a_short_count_cannot_be_determined_and_an_uncounted_intersection_has_no_row(
    provider, project, tmp_path
):
    _, layer = congested_study(project, tmp_path)
    report = tmp_path / "warrants.html"
    (short, side), hours = warrants(layer, REPORT=str(report))
    assert (short["name"], short["warrant1"]) == (MARKUP, "cannot be determined")
    assert [side[field] for field in VERDICTS] == ["met", "not met", "not met", "not met"]
    assert "Warrant 1, eight hours: Near miss" in side["note"]  # 520 against 500
    assert [row["int_id"] for row in hours] == ["1"] * 2 + ["3"] * 12
    page = report.read_text(encoding="utf-8")
    assert MARKUP not in page
    assert "&lt;b&gt;Main &amp; 1st" in page
    assert page.count("An unofficial fit to Figure") == page.count("data:image/png") == 4


@pytest.mark.parametrize(
    ("options", "field", "verdict"),
    [
        ({"RIGHT_TURNS": 50}, "warrant1", "not met"),  # 110 against 150
        ({"MAJOR_LANES": 2}, "warrant1", "not met"),  # 520 against 600
        ({"SPEED": 45}, "warrant2", "met"),  # 160 against 118.6
        ({"SMALL_TOWN": True}, "warrant2", "met"),
        ({"STOPPED_DELAY": 4}, "warrant3", "met"),  # 680 enter, against 650
        ({"FACTOR": 1.25, "EDITION": "2023"}, "multi_stop", "met"),  # 200 on the minor street
        ({"CRASHES": 5}, "multi_stop", "met"),
        ({"DAY": "2025-03-19"}, "warrant1", "cannot be determined"),
    ],
)
def test_each_option_reaches_the_findings(provider, project, tmp_path, options, field, verdict):
    _, layer = congested_study(project, tmp_path)
    assert warrants(layer, **options)[0][-1][field] == verdict


def test_bad_input_gets_a_reason(provider, project, tmp_path):
    with pytest.raises(QgsProcessingException, match="study"):
        warrants(memory_layer(BUSY))
    _, layer = open_study(project, tmp_path / "study.gpkg")
    with pytest.raises(QgsProcessingException, match="None of these intersections has counts"):
        warrants(layer)
    with pytest.raises(QgsProcessingException, match="DAY is “Tuesday”"):
        warrants(layer, DAY="Tuesday")


def test_a_scenario_is_tested_with_its_changes(provider, project, tmp_path):
    """At 520 veh/h on the major street, Warrant 3 asks for more than 411.8."""
    study, layer = congested_study(project, tmp_path)
    add_scenario(study, "Build", "", {"3": {"NBR": 352}})
    rows, hours = warrants(layer, SCENARIO="build")
    assert [row["int_id"] for row in rows] == ["1", "2", "3"]
    assert (rows[2]["warrant2"], rows[2]["warrant3"]) == ("met", "met")
    assert (hours[-1]["hour"], hours[-1]["minor_vol"]) == ("peak hour", 412)


def test_turn_lanes_get_a_row_each_and_a_plot(provider, project, tmp_path):
    study, layer = congested_study(project, tmp_path)
    add_scenario(study, "Build", "", {"3": {"EB_lanes": "TR", "EBT": 569, "EBR": 31}})
    report = tmp_path / "lanes.html"
    options = {"SCENARIO": "Build", "SPEED": 45, "REPORT": str(report), "OUTPUT": "memory:"}
    found = run("turn_lane_warrants", INPUT=layer, **options)
    row = rows(found["OUTPUT"])[-1]
    assert (row["movement"], row["warrant"], row["threshold"]) == ("EBR", "met", 30.9)
    assert report.read_text(encoding="utf-8").count("data:image/png") == 1


def test_a_main_road_that_bends_meets_no_warrant_by_mistake(provider, project, tmp_path):
    fields = {"control": "twsc", "NB_lanes": "TR", "SB_lanes": "LT", "WB_lanes": "LR"}
    study, layer = open_study(project, tmp_path / "bend.gpkg", fields)
    hourly = {"NBT": 32, "NBR": 20, "SBL": 760, "SBT": 48, "WBL": 12, "WBR": 700}
    store_intervals(study, {"1": intervals(minutes=60, **{m: [v] * 12 for m, v in hourly.items()})})
    [found], _ = warrants(layer)
    assert {found[field] for field in VERDICTS} == {"cannot be determined"}
    assert "WB SB if it does bend" in found["note"]
    edit(layer, "1", major="SB WB")
    assert {warrants(layer)[0][0][field] for field in VERDICTS[:3]} == {"not met"}


def test_so_it_is_from_the_files(provider, project, tmp_path):
    [fields] = DictReader(shared("cases/inputs/warrant_bend_junction.csv").read_text().splitlines())
    _, layer = open_study(project, tmp_path / "bend.gpkg", fields)
    count = shared("cases/inputs/warrant_bend_count.csv")
    run("attach_counts", FullLog(), INPUT=layer, FILE=str(count))
    [found], _ = warrants(layer)
    assert "met" not in [found[field] for field in VERDICTS]
    assert "the main road seems to bend" in found["note"]


SIDE = intersection("twsc", major="EB WB", EB=("LT",), WB=("TR",), SB=("LR",))


def attached(project, folder, lines, fields=SIDE):
    """Build has 10 % of growth, and 40 more vehicles leaving the side street in the peak."""
    study, layer = open_study(project, folder / "study.gpkg", fields)
    (folder / "count.csv").write_text("\n".join(lines))
    run("attach_counts", FullLog(), INPUT=layer, FILE=str(folder / "count.csv"))
    add_scenario(study, "Build", growth=Growth(factor=1.1), trips={"1": {"SBL": 40}})
    return layer


def volumes(table):
    return {row["hour"][:5]: (row["major_vol"], row["minor_vol"]) for row in table}


def test_approach_totals_by_hour_are_enough(provider, project, tmp_path):
    """Warrant 1 A asks for 500 and 150. Half as busy an hour takes half the trips."""
    hours = [
        f"1,2025-03-18,{hour:02}:00,{'300,200,100' if 7 <= hour < 15 else '150,100,50'}"
        for hour in range(6, 20)
    ]
    layer = attached(project, tmp_path, ["INTID,Date,Time,EB,WB,SB", *hours])
    [today], table = warrants(layer)
    assert (today["warrant1"], volumes(table)["07:00"]) == ("not met", (500, 100))
    [build], table = warrants(layer, SCENARIO="Build")
    assert [volumes(table)[hour] for hour in ("07:00", "16:00")] == [(550, 150), (275, 75)]
    assert build["warrant1"] == "met"
    assert "multiplied by 1.100" in build["note"] and "added trips" in build["note"]


@pytest.mark.parametrize("fault", ["spike", "low day"])
def test_a_doubtful_part_of_a_count_moves_no_warrant(provider, project, tmp_path, fault):
    """Every sound hour has 600 and 100 veh/h, and so 660 and 150 in Build."""
    lines = ["INTID,Date,Time,EBT,WBT,SBL"]
    for day, quarter in product((18, 19, 20), range(24, 80)):
        figures = "75,75,25"
        if day == 19 and (fault == "low day" or quarter == 40):
            figures = "7,7,2" if fault == "low day" else "75,75,9999"
        lines.append(f"1,2025-03-{day},{quarter // 4:02}:{quarter % 4 * 15:02},{figures}")
    layer = attached(project, tmp_path, lines)
    for scenario, wanted, verdict in (
        ("Base", (600, 100), "not met"),
        ("Build", (660, 150), "met"),
    ):
        [found], table = warrants(layer, SCENARIO=scenario)
        assert set(volumes(table).values()) == {wanted}
        assert (found["warrant1"], found["warrant3"]) == (verdict, "not met")
        assert "left out" in found["note"]
