"""Urban street segments and facilities."""

import pytest

from intersection_capacity.engines.common.errors import InputError
from intersection_capacity.engines.network.links import Leg
from intersection_capacity.engines.network.routes import find_corridor
from intersection_capacity.engines.network.segments import equations as eq
from intersection_capacity.engines.network.segments.analysis import analyze_segments
from intersection_capacity.engines.network.segments.facility import street_facilities
from intersection_capacity.engines.network.segments.sheet import segment_tables
from support.corridors import alone, case, changed, hcm_example, linked, signal, stop, street


def segments(sites):
    found = analyze_segments(alone(sites)[0], linked(sites))
    return {str(leg): each for leg, each in found.items()}


def test_the_manuals_example_from_its_own_flow_and_arrivals():
    want = case("hcm_segment_1.json")["want"]
    published = {"EBT": want["through"], "EBT_rp": want["p"] / 0.4863, "EB_filt_i": 0.83}
    found = segments(changed(hcm_example(), {"4": published}))
    assert set(found) == {"4:EB", "1:WB"}
    segment, running = found["4:EB"], found["4:EB"].running
    assert running.base_speed == pytest.approx(want["base_ffs"], abs=0.02)
    assert running.seconds == pytest.approx(want["run_time"], abs=0.02)
    assert eq.travel_speed(1800, running.seconds) == pytest.approx(want["run_speed"], abs=0.02)
    assert segment.through.delay == pytest.approx(want["delay"], abs=0.05)
    assert segment.through.stops == pytest.approx(want["stop_rate"], abs=0.01)
    assert segment.stops_per_mile == pytest.approx(want["stops_per_mi"], abs=0.02)
    assert segment.speed == pytest.approx(want["speed"], abs=0.02)
    assert segment.through.vc == pytest.approx(want["vc"], abs=0.005)
    assert segment.score == pytest.approx(want["score"], abs=0.01)
    assert segment.los == want["los"]
    rows = {row.symbol: row.texts() for table in segment_tables(segment) for row in table.rows}
    assert (rows["Sfo"], rows["Sf"], rows["fv"]) == (["40.78"], ["39.33"], ["1.034"])


def test_turns_into_a_stop_delay_the_through_traffic_unless_they_have_a_bay():
    def delay(lanes):
        middle = stop(EB_lanes=lanes, EBL=100, EBT=800, EBR=100)
        return segments(street(signal(), middle, signal(), feet=900))["3:EB"].running.access_delay

    assert [delay("LT TR"), delay("L T TR"), delay("L T T R")] == pytest.approx([0.25, 0.125, 0])


@pytest.mark.parametrize(
    ("speed", "base", "letter"),
    [
        (32.1, 40, "A"),
        (32, 40, "B"),
        (21.6, 42.5, "C"),
        (21.5, 42.5, "D"),
        (8, 20, "F"),
        (45, 70, "A"),
    ],
)
def test_the_speed_must_exceed_its_threshold(speed, base, letter):
    assert eq.level_of_service(speed, base, False) == letter


def test_a_segment_over_capacity_is_f_and_spills_back():
    segment = segments(street(signal(), signal(flow=2500), feet=1050))["2:EB"]
    assert segment.los == "F"
    assert segment.spillback.hours == pytest.approx(2 * 1000 / 25 / (2500 - 1748))
    assert "outgrows its storage after 6 min" in segment.notes[0]
    assert "EBT has a v/c of 1.43, so the LOS is F at any speed." in segment.notes


def test_each_kind_of_boundary():
    def end(**fields):
        return segments(street(signal(flow=400), stop(400, **fields), feet=1000))["2:EB"]

    free, signed, circle = (
        end(),
        end(control="awsc", major=None),
        end(
            control="roundabout",
            major=None,
            EB_lanes="LTR",
            WB_lanes="LTR",
            NB_lanes="LTR",
            SB_lanes="LTR",
        ),
    )
    assert (free.running.start_up, free.through.delay, free.through.stops) == (0, 0, 0)
    assert (signed.running.start_up, signed.through.stops) == (pytest.approx(1.4), 1)
    assert 0 < circle.through.stops == circle.through.vc < 1
    assert circle.running.start_up == pytest.approx(1.4 * circle.through.vc)


def test_a_segment_with_no_result_says_why():
    assert (
        "Enter EB_dist at intersection 2"
        in segments(street(signal(), signal(), feet=None))["2:EB"].reason
    )
    assert "EB_curb is" in segments(street(signal(), signal(EB_curb="x")))["2:EB"].reason
    found = segments(street(signal(), signal(p2_split=20)))
    assert "The splits do not add up" in found["2:EB"].reason
    assert found["1:WB"].los


def test_the_facility_of_chapter_29():
    assert eq.facility_speed([1320] * 3 + [660] * 2, [40.9] * 3 + [37.9] * 2) == pytest.approx(
        40.1, abs=0.05
    )


def test_a_facility_is_its_segments_in_a_row():
    sites = street(signal(), signal(30), signal(0), feet=[1800, 900])
    network = alone(sites)[0]
    found = analyze_segments(network, linked(sites))
    east = next(
        f for f in street_facilities(network, found) if f.segments[0] is found[Leg("2", "EB")]
    )
    seconds = sum(each.running.seconds + each.through.delay for each in east.segments)
    assert east.length == 2700
    assert east.speed == pytest.approx(2700 / seconds * 3600 / 5280)
    assert east.worst_los == east.segments[1].los > east.los


def test_a_corridor_needs_two_linked_ends():
    network = alone({**street(signal(), signal()), "9": {"int_id": "9", **signal()}})[0]
    assert [each.name for each in find_corridor(network, "2", "1").directions] == ["WB", "EB"]
    for last, reason in (
        ("1", "two different"),
        ("7", "No intersection has"),
        ("9", "No links lead"),
    ):
        with pytest.raises(InputError, match=reason):
            find_corridor(network, "1", last)
