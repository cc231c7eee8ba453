"""Tags that say more than the lines do: access, speed limits, signs and turn restrictions."""

import csv

import pytest
from qgis.core import QgsFeature, QgsGeometry, QgsVectorLayer

from intersection_capacity.engines.methods.registry import analyze
from intersection_capacity.engines.model.lanes import turns_of
from support.layers import rows, run
from support.reference import shared
from support.roads import at, crossroads, found_in, lanes, ring, road, road_layer, spoke


def northbound(**tags):
    """The fields of a crossroads whose south leg has these tags."""
    [fields] = found_in(
        road((-200, 0), (200, 0)), road((0, 0), (0, 200)), road((0, -200), (0, 0), **tags)
    )
    return fields


def tagged(kind, key, *features):
    layer = QgsVectorLayer(f"{kind}?crs=EPSG:32612&field={key}&field=stop", "signs", "memory")
    for geometry, *values in features:
        feature = QgsFeature(layer.fields())
        feature.setAttributes([*values, None][:2])
        feature.setGeometry(geometry)
        layer.dataProvider().addFeature(feature)
    return layer


def signs(*points):
    placed = ((QgsGeometry.fromPointXY(at(x, y)), *tags) for x, y, *tags in points)
    return tagged("Point", "highway", *placed)


def test_the_reference_roads(provider):
    with shared("cases/inputs/expected_other.csv").open(encoding="utf-8") as file:
        cases = [case for case in csv.DictReader(file) if case["run"] == "junctions_from_roads"]
    assert len(cases) == 4
    for case in cases:
        path = str(shared(f"cases/inputs/{case['file']}"))
        [row] = rows(run("junctions_from_roads", INPUT=path, OUTPUT="memory:")["OUTPUT"])
        assert row[case["field"]] == case["want"], case


# fmt: off
@pytest.mark.parametrize(("tags", "want", "guessed"), [
    ({"lanes": "2", "turn__lanes": "left|through|through;right",
      "bicycle__lanes": "|designated|"}, "L TR", False),
    ({"lanes": "2", "turn__lanes": "left|through;right", "bicycle__lanes": "|designated"},
     "L TR", True),
    ({"lanes": "2", "turn__lanes": "left|through;right|through", "cycleway__right": "lane"},
     "L TR", True),
    ({"lanes": "4", "turn__lanes": "left|through|through|right", "lanes__bus": "1"}, "L T R", True),
    ({"lanes": "3", "turn__lanes": "left|through;right|through", "access__lanes": "||private"},
     "L TR", False),
    ({"lanes": "2", "turn__lanes": "left;through|through;right", "hov__lanes": "designated|"},
     "LT TR", True),
    ({"lanes": "3", "cycleway__right": "share_busway"}, "LT TR", True),
    ({"lanes": "3", "lanes__bus__backward": "1"}, "LT TR", True),
    ({"lanes": "3", "busway__left": "opposite_lane"}, "LT TR", True),
    ({"lanes": "1", "turn": "right"}, "R", False),
    ({"oneway": "no", "lanes": "5", "lanes__forward": "3", "lanes__psv": "1"}, "LT TR", True),
    ({"oneway": "no", "lanes": "4", "center_turn_lane": "yes"}, "L T TR", True),
    ({"lanes": "3", "turn__lanes": "through|left|through;right", "bus__lanes": "designated||"},
     "L TR", False),
    ({"lanes": "3", "lanes__psv": "1"}, "LT TR", True),
    ({"lanes": "3", "busway__right": "lane"}, "LT TR", True),
    ({"lanes": "2", "turn__lanes": "left|through|right"}, "L T R", True),
    ({"oneway": "no", "lanes": "3", "turn__lanes__both_ways": "left",
      "turn__lanes__forward": "through;right"}, "L TR", True),
    ({"oneway": "no", "lanes": "5", "lanes__both_ways": "1", "lanes__forward": "2"},
     "L T TR", True),
])
def test_only_general_lanes_count_and_a_center_turn_lane_is_kept(tags, want, guessed):
    fields = northbound(**{"oneway": "yes", **tags})
    assert (fields["NB_lanes"], "NB_lanes" in fields["guessed"]) == (want, guessed)


@pytest.mark.parametrize("tags", [
    {"highway": "busway"}, {"highway": "planned"}, {"access": "no"}, {"motor_vehicle": "no"},
    {"disused": "yes"}, {"area": "yes"}, {"vehicle": "agricultural;forestry"},
    {"proposed__highway": "primary"}, {"motor_vehicle__forward": "no"},
    {"oneway": "yes", "access__forward": "no"},
])
def test_a_way_that_is_closed_to_cars_is_no_leg(tags):
    assert set(lanes(northbound(**tags))) == {"EB", "WB", "SB"}
# fmt: on


def test_tags_are_read_from_the_column_in_which_gdal_packs_them():
    packed = r'"oneway"=>"yes","note"=>"a \"b\", c","turn:lanes"=>"left|through;right"'
    [fields] = found_in(
        road((-200, 0), (200, 0), highway="primary"),
        road((0, 0), (0, 200), highway="primary"),
        road((0, -200), (0, 0), highway="primary", other_tags=packed),
    )
    assert fields["NB_lanes"] == "L TR"


def test_the_narrowest_access_tag_decides():
    assert "NB" in lanes(northbound(access="no", motor_vehicle="yes"))


def test_a_traffic_circle_is_no_roundabout():
    found = found_in(ring(35, junction="circular"), *(spoke(way, 35) for way in (0, 90, 180, 270)))
    assert [fields["control"] for fields in found] == ["twsc"] * 4


@pytest.mark.parametrize(
    ("tags", "metric", "speed", "guessed"),
    [
        ({"maxspeed": "45 mph"}, False, 45, False),
        ({"maxspeed": "45 mph"}, True, 72, False),
        ({"maxspeed": "50"}, True, 50, False),
        ({"maxspeed": "56"}, False, 35, True),
        ({"SPEED_LIMIT": "40"}, False, 40, True),
        ({"maxspeed": "walk"}, False, None, False),
    ],
)
def test_speed_limits(tags, metric, speed, guessed):
    [fields] = found_in(*crossroads(**tags), metric=metric)
    assert (fields.get("EB_speed"), "EB_speed" in fields["guessed"]) == (speed, guessed)


@pytest.mark.parametrize(
    ("points", "want"),
    [
        ([(0, 0, "traffic_signals")], {"control": "signal"}),
        ([(0, 0, "stop", "all")], {"control": "awsc"}),
        ([(x, y, "stop") for x, y in ((9, 0), (-9, 0), (0, 9), (0, -9))], {"control": "awsc"}),
        (
            [(12, 0, "stop"), (-12, 0, "give_way"), (0, 150, "traffic_signals")],
            {"control": "twsc", "major": "NB SB", "EB_sign": "yield"},
        ),
    ],
)
def test_signals_and_signs_are_no_guess(points, want):
    [fields] = found_in(*crossroads(), signs=[signs(*points)])
    assert want.items() <= fields.items()
    assert not set(want) & set(fields["guessed"].split())


@pytest.mark.parametrize("step", [1, -1])
@pytest.mark.parametrize(
    ("rule", "want"), [("no_left_turn", {"NB": "TR"}), ("only_right_turn", {"EB": "R"})]
)
def test_a_restriction_applies_to_the_leg_that_makes_its_turn(provider, rule, want, step):
    south_and_west = [[at(0, -200), at(0, 0)], [at(-200, 0), at(0, 0)]][::step]
    geometry = QgsGeometry.fromMultiPolylineXY(south_and_west)
    restrictions = tagged("MultiLineString", "restriction", (geometry, rule))
    roads = road_layer(*crossroads())
    made = run("junctions_from_roads", INPUT=roads, RESTRICTIONS=restrictions, OUTPUT="memory:")
    [row] = rows(made["OUTPUT"])
    assert lanes(row) == {**dict.fromkeys(("NB", "SB", "EB", "WB"), "LTR"), **want}


def test_five_legs_get_second_turns_and_a_result():
    [fields] = found_in(*(spoke(way) for way in (0, 90, 180, 225, 270)))
    assert lanes(fields) == {
        "NB": "L2LTR", "SB": "LTRR2", "EB": "LTRR2", "WB": "L2LTR", "NE": "L2LRR2"
    }  # fmt: skip
    volumes = {name + turn: 20 for name, code in lanes(fields).items() for turn in turns_of(code)}
    assert analyze({**fields, **volumes, "control": "roundabout"}, "hcm7").los == "A"
