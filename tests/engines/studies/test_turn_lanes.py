"""Limits from NCHRP 457's spreadsheets and AASHTO's table; storage worked by hand."""

import pytest

from intersection_capacity.engines import InputError, Settings
from intersection_capacity.engines.studies.warrants import WarrantVerdict
from intersection_capacity.engines.studies.warrants import turn_lane_limits as limits
from intersection_capacity.engines.studies.warrants.turn_lanes import turn_lane_warrants
from support.intersections import intersection, mirrored, rotated

MET, NOT_MET = WarrantVerdict.MET, WarrantVerdict.NOT_MET


def driveway(lefts=90, through=510, opposing=600, rights=0, lanes=("LT", "TR"), **more):
    approaches = {"EB": (lanes[0], lefts, through), "WB": (lanes[1], 0, opposing - rights, rights)}
    return intersection("twsc", **{"major": "EB WB", "SB": ("LR", 20, 0, 20), **approaches, **more})


def turn(fields, movement):
    return turn_lane_warrants({"": fields}).by_movement()[movement][0]


def test_the_left_turn_limits():
    assert limits.two_lane_left_limit(200, 0.123, 30) == pytest.approx(467.39, abs=0.005)
    found = [limits.two_lane_left_limit(800, 0.05, speed) for speed in (40, 50, 60)]
    assert found == pytest.approx([337, 292, 239], abs=0.5)
    assert found == pytest.approx([330, 280, 230], rel=0.044)  # AASHTO
    assert limits.two_lane_left_limit(0, 0.5, 40) == pytest.approx(348.2, abs=0.05)
    found = [limits.four_lane_left_limit(opposing) for opposing in (400, 800)]
    assert found == pytest.approx([18.09, 11.19], abs=0.005)


@pytest.mark.parametrize(("lanes", "wanted"), [(2, [105.9, 30.9, 13.7]), (4, [270.8, 72.7, 25.2])])
def test_the_right_turn_limits(lanes, wanted):
    found = [limits.right_turn_limit(600, speed, lanes) for speed in (35, 45, 55)]
    assert found == pytest.approx(wanted, abs=0.05)


def test_storage_rules():
    assert [limits.unsignalized_storage(volume) for volume in (10, 90, 91)] == [50, 75, 100]
    assert [limits.signal_storage(180, 120, factor) for factor in (1.5, 2)] == [225, 300]


@pytest.mark.parametrize(
    ("fields", "movement", "verdict"),
    [
        (driveway(0.123 * 467, 0.877 * 467, 200, speed=30), "EBL", NOT_MET),
        (driveway(0.123 * 468, 0.877 * 468, 200, speed=30), "EBL", MET),
        (driveway(18, 300, 400, lanes=("LT T", "T TR")), "EBL", NOT_MET),
        (driveway(19, 300, 400, lanes=("LT T", "T TR")), "EBL", MET),
        (driveway(90, 300, 399, lanes=("LT T", "T TR")), "EBL", NOT_MET),
        (driveway(rights=30, speed=45), "WBR", NOT_MET),
        (driveway(rights=31, speed=35, WB_speed85=45), "WBR", MET),
        (driveway(rights=72, speed=45, lanes=("LT T", "T TR")), "WBR", NOT_MET),
        (driveway(rights=73, speed=45, lanes=("LT T", "T TR")), "WBR", MET),
        (driveway(rights=31, speed=72.42, units="metric"), "WBR", MET),
        (driveway(opposing=200, rights=190, speed=25), "WBR", NOT_MET),
    ],
)
def test_each_side_of_each_limit(fields, movement, verdict):
    assert turn(fields, movement).verdict is verdict


@pytest.mark.parametrize(
    ("source", "lefts", "per_lane", "more", "verdict"),
    [
        ("urban745", 10, 300, {}, MET), ("urban745", 10, 299, {}, NOT_MET),
        ("urban745", 14, 299, {}, NOT_MET), ("urban745", 15, 250, {}, MET),
        ("urban745", 49, 149, {}, NOT_MET), ("urban745", 50, 100, {}, MET),
        ("urban745", 4, 900, {}, NOT_MET), ("urban745", 60, 99, {}, NOT_MET),
        ("rural745", 5, 200, {}, MET), ("rural745", 5, 199, {}, NOT_MET),
        ("rural745", 20, 50, {}, MET), ("rural745", 19, 99, {}, NOT_MET),
        ("rural745", 5, 150, {"EB_lanes": "LT T", "WB_lanes": "T TR"}, MET),  # 75 in each of four
        ("rural745", 5, 148, {"EB_lanes": "LT T", "WB_lanes": "T TR"}, NOT_MET),
        ("urban745", 5, 50, {"NB_lanes": "R"}, MET),
        ("rural745", 5, 149, {"NB_lanes": "R"}, NOT_MET),
        ("urban745", 20, 40, {"NB_lanes": "R"}, WarrantVerdict.UNKNOWN),
    ],
)  # fmt: skip
def test_the_tables_of_nchrp_745(source, lefts, per_lane, more, verdict):
    fields = {**driveway(lefts, per_lane - lefts, per_lane), **more}
    found = turn_lane_warrants({"": fields}, Settings({"left_warrant": source}))
    assert found.by_movement()["EBL"][0].verdict is verdict
    assert any("not confirmed" in note for note in found.notes)


@pytest.mark.parametrize(
    ("rights", "finding"),
    [(40, "No lane is"), (41, "Add a taper."), (80, "Add a taper."), (81, "Add a lane.")],
)
def test_the_lines_of_nchrp_279(rights, finding):
    """At 300 veh/h the lines stand at 40 and 80 turns."""
    fields = driveway(opposing=300, rights=rights)
    found = turn_lane_warrants({"": fields}, Settings({"right_warrant": "nchrp279"}))
    assert found.recommendation("WBR").startswith(finding)


def test_a_signal_stores_a_cycle_and_a_half_or_its_queue():
    fields = intersection(
        EB=("L T", 180, 100), NB=("TR", 0, 100, 299), EBL_prot=2, EBT_prot=2, NBT_prot=4,
        p2_split=80, p4_split=40, cycle=120, EBL_bay=150,
    )  # fmt: skip
    found = turn_lane_warrants({"": fields})
    assert [lane.verdict for lane in found.lanes] == [MET, NOT_MET]
    assert found.recommendation("EBL") == "Lengthen its storage from 150 ft to 225 ft."
    assert turn({**fields, "p2_split": 16, "p4_split": 104}, "EBL").storage > 300


def test_the_worst_peak_governs():
    found = turn_lane_warrants({"AM": driveway(2), "PM": driveway(90)})
    assert [lane.verdict for lane in found.lanes] == [NOT_MET, MET]
    assert found.recommendation("EBL") == "Add a lane with 75 ft of storage."
    assert "35 mi/h is assumed" in found.notes[0]


def test_left_hand_traffic_and_diagonal_names_get_the_same_findings():
    fields = driveway(rights=120)
    findings = [
        sorted(
            (lane.volume, lane.verdict, lane.storage)
            for lane in turn_lane_warrants({"": twin}).lanes
        )
        for twin in (fields, mirrored(fields), rotated(fields, 45))
    ]
    assert findings == [[(90, MET, 75), (120, MET, None)]] * 3


@pytest.mark.parametrize(
    ("more", "reason"),
    [
        ({"control": "roundabout"}, "signal, twsc or awsc"),
        ({"major": "EB SB"}, "runs straight"),
        ({"NB_lanes": "T", "NE_lanes": "T", "NET": 5, "legs": 5}, "leg"),
    ],
)
def test_what_is_not_covered_gets_a_reason(more, reason):
    with pytest.raises(InputError, match=reason):
        turn_lane_warrants({"": {**driveway(), **more}})
