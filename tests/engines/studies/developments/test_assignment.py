"""Paths, distribution, pass-by trips and driveways."""

from random import Random

import pytest

from intersection_capacity.engines.common.errors import CapacityError
from intersection_capacity.engines.network.links import Leg
from intersection_capacity.engines.network.paths import steps_text
from intersection_capacity.engines.studies.developments.assignment import (
    SiteDemand,
    TripKind,
    assign,
    by_movement,
)
from intersection_capacity.engines.studies.developments.development import Development, GateShare
from intersection_capacity.engines.studies.developments.distribution import counted_shares
from intersection_capacity.engines.studies.developments.driveways import (
    AccessType,
    access_of,
    followed,
    lanes_for_access,
    split_link,
)
from intersection_capacity.engines.studies.developments.notation import (
    read_gates,
    read_legs,
    read_steps,
    read_streams,
)
from intersection_capacity.engines.studies.developments.volumes import arriving, leaving
from support.developments import (
    NEW,
    PASS_BY,
    counted,
    finder_of,
    flat,
    plaza,
    random_grid,
    with_driveways,
)

DEMAND = SiteDemand(232, 188, 60)
RIGHT_TURNS_ONLY = {"EB_lanes": "T T", "SB_lanes": "R"}


def assigned(development, demand=DEMAND, **changes):
    fields = with_driveways(**changes)
    return assign(finder_of(fields), development, demand, fields)


def test_the_worked_example_movement_by_movement():
    found = assigned(plaza())
    assert flat(by_movement(found.flows, [TripKind.NEW])) == pytest.approx(flat(NEW))
    assert flat(by_movement(found.flows, [TripKind.PASS_BY])) == pytest.approx(flat(PASS_BY))
    assert found.notes == ()


def test_pass_by_drivers_come_from_the_passing_streams_by_volume():
    found = assigned(plaza(pass_by=()), SiteDemand(pass_by=220))  # a tenth of the 2,200 that pass
    assert flat(by_movement(found.flows)) == pytest.approx(
        flat(
            {
                "2": {"EBT": -77, "EBL": 77, "SBL": 77, "WBT": -58, "WBR": 58, "SBR": 58},
                "4": {"NBT": -45, "NBR": 45, "WBR": 45, "SBT": -40, "SBL": 40, "WBL": 40},
            }
        )
    )
    assert "440 pass-by trips, in plus out, are more than 10 % of the 2200" in found.notes[0]


def test_right_in_right_out_takes_no_left_turn_and_says_which_drawn_path_it_broke():
    found = assigned(plaza(pass_by=()), **RIGHT_TURNS_ONLY | {"SB_lanes": "LR"})
    assert "EBL" not in by_movement(found.flows)["2"]
    assert by_movement(found.flows, [TripKind.NEW])["1"]["EBL"] == pytest.approx(0.3 * 232)
    assert "Plaza: A path drawn for gate 1:EB (Main & Oak) is broken" in found.notes[0]
    assert "Driveway A has no lane for EBL" in found.notes[0]
    assert "2 EBT" in found.notes[1]


def test_diverted_drivers_leave_their_route_and_return_to_it():
    found = assigned(plaza(diverted=read_streams("3 NBT")), SiteDemand(diverted=10))
    assert by_movement(found.flows) == {
        "3": {"NBT": -10, "NBL": 10, "EBL": 10},
        "2": {"WBR": 10, "SBL": 10},
    }


@pytest.mark.parametrize(
    ("changes", "demand", "words"),
    [
        ({"gates": read_gates("1:EB=60, 3:WB=30")}, DEMAND, "inbound shares add up to 90 %"),
        ({"gates": read_gates("1:EB=50/50; 3:WB=50/60")}, DEMAND, "outbound shares add up to 110"),
        ({"paths": plaza().paths[1:]}, DEMAND, r"paths of gate 1:EB \(Main & Oak\) add up to 40"),
        ({"gates": read_gates("1:WB=100")}, DEMAND, "leads to Driveway A"),
        ({"gates": read_gates("9:WB=100")}, DEMAND, "No intersection has the int_id “9”"),
        ({"gates": read_gates("2:SB=100")}, DEMAND, "both an access and a gate"),
        ({"access": read_legs("2:NB")}, DEMAND, "There is no leg 2:NB"),
        ({"access": ()}, DEMAND, "no access"),
        ({}, SiteDemand(pass_by=1600), "800.0 pass-by .* EBT at Driveway A, which has only 770"),
        ({}, SiteDemand(diverted=5), "Name the streams"),
        ({}, SiteDemand(credit_entering=900), "credit for removed uses would take"),
    ],
)
def test_bad_input_names_the_development_and_the_place(changes, demand, words):
    with pytest.raises(CapacityError, match=f"^Plaza: .*{words}"):
        assigned(plaza(**changes), demand)


def test_a_gate_that_no_path_reaches_is_refused_until_a_lane_allows_a_u_turn():
    site = Development("Shop", access=read_legs("2:SB"), gates=read_gates("1:EB=100"))
    with pytest.raises(CapacityError, match=r"Shop: No path leads from gate 1:EB \(Main & Oak\)"):
        assigned(site, SiteDemand(10), **RIGHT_TURNS_ONLY)
    fields = with_driveways(**RIGHT_TURNS_ONLY)
    fields["3"]["EB_lanes"] = "UL T TR"
    [flow] = assign(finder_of(fields), site, SiteDemand(10), fields).flows
    assert steps_text(flow.steps) == "1 EBT, 2 EBT, 3 EBU, 2 WBR"


def test_a_path_is_the_shortest_or_goes_through_the_intersections_that_were_chosen():
    finder, ends = finder_of(with_driveways()), read_legs("2:SB; 4:WB")
    assert steps_text(finder.shortest([Leg("1", "NB")], ends)) == "1 NBR, 2 EBL"
    assert steps_text(finder.shortest([Leg("1", "NB")], ends, ["4"])) == "1 NBT, 4 NBR"
    assert finder.shortest([Leg("1", "NB")], ends, ["3"]) is None


def test_shares_from_the_counts_at_the_gates():
    fields = with_driveways()
    shares = counted_shares(finder_of(fields), plaza(), fields, read_legs("1:EB; 3:WB"))
    assert list(shares.values()) == [(55.3, 40.8), (44.7, 59.2)]  # 730:590 in, 510:740 out


def split(fields, driveways, leg, int_id, access=AccessType.FULL, **place):
    made = split_link(finder_of(fields, {}, driveways), fields, leg, int_id, access, **place)
    for key, own in made.changes.items():
        fields[key] = {k: v for k, v in {**fields.get(key, {}), **own}.items() if v is not None}
    driveways.append(int_id)
    return made.access


@pytest.mark.parametrize(
    ("access", "drive", "lanes"),
    [
        (AccessType.FULL, "right", ("LT T", "T TR", "LR")),
        (AccessType.THREE_QUARTER, "right", ("LT T", "T TR", "R")),
        (AccessType.RIGHT_IN_RIGHT_OUT, "right", ("T T", "T TR", "R")),
        (AccessType.RIGHT_IN_RIGHT_OUT, "left", ("LT T", "T T", "L")),
    ],
)
def test_a_driveway_takes_the_streets_name_lanes_speed_and_traffic(access, drive, lanes):
    fields, driveways = counted(), []
    for own in fields.values():
        own["drive"] = drive
    fields["3"].update(EB_dist=1200, EBT=700)
    assert split(fields, driveways, Leg("3", "EB"), "2", access, on_right=False, distance=700) == (
        "2",
        "SB",
    )
    own = fields["2"]
    assert (own["EB_lanes"], own["WB_lanes"], own["SB_lanes"]) == lanes
    assert (own["name"], own["EB_speed"], own["EB_dist"]) == ("Main & Driveway 2", 40, 500)
    finder = finder_of(fields, {}, driveways)
    assert followed(finder, fields, "2") == {"EBT": 770, "WBT": 580, "EB_phf": 0.95, "WB_phf": 0.95}
    path = finder.between([Leg("1", "EB")], [Leg("3", "WB")], read_steps("1 EBT, 3 EBT"))
    assert steps_text(path) == "1 EBT, 2 EBT, 3 EBT"

    leg = Leg("2", "SB")
    assert access_of(finder, leg) is access
    for other in (*AccessType, access):
        own.update(lanes_for_access(finder_of(fields, {}, driveways), leg, other))
        assert access_of(finder_of(fields, {}, driveways), leg) is other
    assert (own["EB_lanes"], own["WB_lanes"], own["SB_lanes"]) == lanes


def test_a_driveway_follows_a_neighbor_with_five_legs():
    fields, driveways = counted(), []
    fields["1"].update(NE_lanes="R", NER=40, WB_dist=1200)
    split(fields, driveways, Leg("3", "EB"), "2", on_right=False, distance=700)
    finder = finder_of(fields, {}, driveways)
    assert finder.across(Leg("1", "WB")) == ("1", "EB")
    assert followed(finder, fields, "2")["WBT"] == 100 + 400 + 80


def test_a_gate_moves_out_past_a_driveway_and_a_credit_stays_off_a_new_driveway():
    fields, driveways = counted(), []
    access = split(fields, driveways, Leg("1", "SB"), "4", on_right=False, distance=600)
    finder = finder_of(fields, {}, driveways)
    assert (access, finder.gate(Leg("1", "SB"))) == (("4", "WB"), ("4", "SB"))
    site = Development("Shop", access=(access,), gates=read_gates("1:NB=100"))
    found = assign(finder, site, SiteDemand(50, credit_entering=20), fields)
    assert by_movement(found.flows) == {"1": {"NBT": 30}, "4": {"NBR": 50}}


@pytest.mark.parametrize("seed", range(25))
def test_random_networks_conserve_trips_on_every_link_and_driveway_also_in_print(seed):
    random, driveways, access = Random(seed), [], []
    fields = random_grid(random, 4)
    for number in range(random.randint(1, 4)):
        links = finder_of(fields, {}).network.links
        leg = random.choice([leg for leg in links if links[leg].length > 10])
        kind = random.choice(list(AccessType)) if number else AccessType.FULL
        place = {"on_right": random.random() < 0.5, "distance": links[leg].length / 3}
        access.append(split(fields, driveways, leg, f"d{number}", kind, **place))
    finder = finder_of(fields, {}, driveways)
    assert not finder.doubts()
    fields = {**fields, **{key: fields[key] | followed(finder, fields, key) for key in driveways}}
    site = Development("Site", access=tuple(access))
    gates = counted_shares(finder, site, fields, random.sample(finder.gates[:16], 7))
    site = Development("Site", access=site.access, gates=gates, diverted=read_streams("1-1 EBT"))
    demand = SiteDemand(*(random.randint(1, top) for top in (400, 400, 90, 30)))
    flows = assign(finder, site, demand, fields).flows
    for whole in (False, True):
        trips = by_movement(flows, whole=whole)
        for leg, link in finder.network.links.items():
            assert leaving(finder, trips, link.start) == pytest.approx(arriving(finder, trips, leg))
        drivers = demand.pass_by + demand.diverted
        assert sum(leaving(finder, trips, leg) for leg in access) == pytest.approx(
            demand.entering + drivers
        )
        assert sum(arriving(finder, trips, leg) for leg in access) == pytest.approx(
            demand.exiting + drivers
        )
    new = by_movement(flows, [TripKind.NEW])
    for gate, share in gates.items():
        found = GateShare(arriving(finder, new, gate), leaving(finder, new, gate))
        assert found == pytest.approx((share[0] * demand[0] / 100, share[1] * demand[1] / 100))
    assert all(count == int(count) for count in flat(trips).values())
