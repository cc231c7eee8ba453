"""Mitigation against an agency's criteria, in several peaks and among neighbors."""

import pytest

from intersection_capacity.engines import Settings, analyze
from intersection_capacity.engines.model.field_changes import with_changes
from intersection_capacity.engines.studies.criteria import shortfalls
from intersection_capacity.engines.studies.developments.development import Development
from intersection_capacity.engines.studies.developments.land_use import LandUse
from intersection_capacity.engines.studies.developments.notation import read_gates, read_legs
from intersection_capacity.engines.studies.developments.rates import TripRate, read_equation
from intersection_capacity.engines.studies.mitigation import (
    KINDS,
    FinderOptions,
    MitigationSite,
    find_mitigation,
    mitigate,
)
from intersection_capacity.engines.studies.mitigation.in_study import StudySite
from intersection_capacity.engines.studies.mitigation.search.goal import MitigationGoal
from intersection_capacity.engines.studies.mitigation.sentences import change_sentences
from intersection_capacity.engines.studies.scenarios.intersections import IntersectionInputs
from intersection_capacity.engines.studies.scenarios.scenario import Scenario, Scenarios
from intersection_capacity.engines.studies.scenarios.state import StudyState
from support.counts import intervals
from support.intersections import intersection, mirrored

EVERYTHING = FinderOptions(listed=50)
#: NBL has 89 veh/h of capacity, and NBR far more.
TEE = intersection(
    "twsc",
    int_id="1",
    major="EB WB",
    EB=("T TR", 0, 900, 10),
    WB=("T T", 0, 900),
    NB=("LR", 70, 0, 20),
)
TIMING = {"method": "hcm7", "EBT_prot": 2, "NBT_prot": 4, "cycle": 90}


def only(*kinds):
    return FinderOptions(ruled_out=frozenset(KINDS) - set(kinds))


def kinds_in(found):
    return {step.kind for proposal in found.proposals for step in proposal.steps}


def state(*sites, scenarios=(), **settings):
    base = {site["int_id"]: IntersectionInputs(site) for site in sites}
    return StudyState(base, Scenarios(scenarios), Settings(settings), {})


def test_one_geometry_serves_both_peaks():
    """Each peak is at 93.4 % and needs its own right-turn lane, which gives 75.1 %."""
    lanes = {"EB": ("TR", 0, 100, 50), "WB": ("TR", 0, 100, 50), "NB": ("T", 0, 600)}
    peaks = {
        "AM": intersection(**{**lanes, "EB": ("TR", 0, 700, 300)}),
        "PM": intersection(**{**lanes, "WB": ("TR", 0, 700, 300)}),
    }
    found = mitigate(MitigationSite(peaks, Settings()))
    best = found.proposals[0]
    assert best.description == "Add an eastbound right-turn lane. Add a westbound right-turn lane."
    assert [round(own.result.icu, 1) for own in best.peaks.values()] == [75.1, 75.1]
    for proposal in found.proposals:
        assert all(
            analyze(with_changes(peaks[p], o.changes)).meets("D") for p, o in proposal.peaks.items()
        )


def test_only_the_peak_that_fails_is_retimed():
    def peak(east):
        return intersection(
            EB=("T", 0, 600), NB=("T", 0, 600), **TIMING, p2_split=east, p4_split=90 - east
        )

    best = mitigate(MitigationSite({"AM": peak(45), "PM": peak(70)}, Settings())).proposals[0]
    assert (best.description, best.peaks["AM"].changes) == ("Retime the signal.", {})
    assert best.peaks["PM"].result.meets("D")


def test_a_vc_limit_is_met_although_the_letter_already_is():
    """NB has 1900 * 26 / 90 of capacity at most, for 480 veh/h."""
    fields = intersection(EB=("T", 0, 800), NB=("T", 0, 480), **TIMING, p2_split=60, p4_split=30)
    agency = Settings({"max_vc": 0.9})
    assert "already meets" in find_mitigation(fields).reason
    found = find_mitigation(fields, settings=agency)
    assert found.failures[0].startswith("NBT has a v/c of")
    assert found.proposals[0].description == "Retime the signal."
    assert all(round(lane.vc, 2) <= 0.9 for p in found.proposals for lane in p.result.lanes)


def test_a_short_bay_is_lengthened_for_the_worse_peak_if_the_link_has_room():
    """At 40 and 60 veh/h the queues are 47 and 81 ft."""

    def peak(lefts, **more):
        return intersection(
            "twsc", int_id="1", major="EB WB", EB=("T", 0, 900), WB=("T", 0, 900),
            NB=("L R", lefts, 0, 5), NBL_bay=40, NBR_bay=99, phf=1, hv=0, **more,
        )  # fmt: skip

    agency = Settings({"target": "F", "queues_fit": "yes"})
    best = mitigate(MitigationSite({"AM": peak(40), "PM": peak(60)}, agency)).proposals
    assert "Lengthen the northbound left-turn lane from 40 ft to 100 ft." in [
        p.description for p in best
    ]
    south = intersection(int_id="2", NB=("T", 0, 65))
    cramped = state(peak(60, NB_from="2", NB_dist=150), south, **agency.values)
    assert not mitigate(StudySite(cramped, "", "1"), options=only("bay")).proposals


def test_median_storage_lets_the_left_turn_cross_in_two_stages():
    best = find_mitigation(TEE, options=only("median")).proposals[0]
    assert best.description.startswith("Provide median storage for one northbound vehicle")
    assert best.changes == {"NB_median": 1}


def test_a_prohibited_turn_comes_back_through_the_intersection():
    [best] = find_mitigation(TEE, options=only("restriction")).proposals
    assert best.description == "Prohibit the northbound left turn, and reroute that traffic."
    assert best.changes == {"NB_lanes": "R", "NBL": 0, "NBR": 90, "WBT": 970}
    assert "Up to 70 veh/h" in best.cautions[0]
    [twin] = find_mitigation(mirrored(TEE), options=only("restriction")).proposals
    assert twin.changes == {"NB_lanes": "L", "NBR": 0, "NBL": 90, "EBT": 970}


def test_the_u_turn_opening_is_analyzed_and_must_meet_the_criteria():
    """Against 900 veh/h, with 6.9 and 3.1 s, 297 veh/h can turn: 70 wait 20.8 s, 200 wait 38.8."""
    fields = {**TEE, "phf": 1, "hv": 0}
    [best] = find_mitigation(fields, options=only("restriction")).proposals
    assert "east leg (WB). It works at LOS C (20.8 s/veh) and needs 75 ft" in best.cautions[0]
    busy = find_mitigation({**fields, "NBL": 200}, options=only("restriction"))
    assert not busy.proposals
    assert "opening on the east leg (WB): The intersection is at LOS E" in busy.rejected[0]


def test_a_refused_restriction_does_not_hide_the_next_proposal():
    options = FinderOptions(ruled_out=only("restriction", "signal").ruled_out, listed=1)
    [best] = find_mitigation({**TEE, "NBL": 200, "phf": 1, "hv": 0}, options=options).proposals
    assert best.description == "Install a traffic signal."


def test_nobody_is_sent_to_turn_back_on_a_two_lane_road():
    narrow = {**TEE, "EB_lanes": "TR", "WB_lanes": "T", "EBT": 700, "WBT": 700}
    found = find_mitigation(narrow, options=only("restriction"))
    assert found.failures and not found.proposals


@pytest.mark.parametrize(("crossing", "proposed"), [(100, True), (500, False)])
def test_the_neighbor_that_takes_rerouted_site_trips_must_still_pass(crossing, proposed):
    """The site's 150 westbound trips move to its other access, a signal with one lane there."""
    tee = {**TEE, "NBL": 0, "NBR": 0, "WB_from": "2", "WB_dist": 1000}
    signal = intersection(
        int_id="2", name="Elm", EB=("T TR", 0, 900), WB=("T T", 0, 900), NB=("LR", crossing)
    )
    trips = LandUse("Shop", rates={"PM": TripRate(read_equation("150 trips"), 0)})
    build = Scenario("Build")
    shop = Development(
        "Shop", (trips,), access=read_legs("1:NB; 2:NB"), gates=read_gates("1:EB=100"),
        switches={build.key: True},
    )  # fmt: skip
    base = {site["int_id"]: IntersectionInputs(site) for site in (tee, signal)}
    study = StudyState(
        base, Scenarios([build]), Settings({"target.signal": "B"}), {}, developments=[shop]
    )
    found = mitigate(StudySite(study, "Build", "1"), options=only("restriction"))
    assert bool(found.proposals) == proposed
    if proposed:
        assert found.proposals[0].cautions[0].endswith("no significant impact at: Elm.")
    else:
        assert "It makes Elm worse: The intersection is at LOS C" in found.rejected[0]


def test_a_lane_group_is_not_starved_for_a_lower_mean():
    """NB's capacity is about 1,900 × its green over 90 s: 440 veh/h with 25 s, 230 with 15."""

    def timed(north):
        fields = intersection(EB=("T", 0, 900), NB=("T", 0, 300), **TIMING, phf=1, hv=0)
        return analyze({**fields, "p2_split": 90 - north, "p4_split": north})

    assert MitigationGoal(Settings(), timed(25), None).harm(timed(15)) > 0.2
    assert MitigationGoal(Settings(), timed(12), None).harm(timed(15)) == 0


@pytest.mark.parametrize(
    ("lanes", "offered"), [("", {"roundabout"}), ("T ", {"roundabout2"}), ("T T ", set())]
)
def test_a_roundabout_has_as_many_lanes_as_the_road(lanes, offered):
    fields = {**TEE, "EB_lanes": f"{lanes}TR", "WB_lanes": f"{lanes}T", "EBT": 700, "WBT": 700}
    found = find_mitigation(fields, target="B", options=EVERYTHING)
    assert "signal" in kinds_in(found)
    assert kinds_in(found) & {"roundabout", "roundabout2"} == offered


def test_a_signal_is_flagged_if_it_is_unwarranted_or_too_close():
    """Warrant 3 asks for more than 100 veh/h on the minor street, and Warrant 1 B for 75."""

    def flags(fields, counts=(), feet=1000):
        east = intersection(int_id="2", name="Elm", EB=("T", 0, 920), WB=("T", 0, 900))
        study = state({**fields, "WB_from": "2", "WB_dist": feet}, east)
        found = mitigate(StudySite(study, "", "1", lambda: counts), options=only("signal"))
        return " ".join(found.proposals[0].cautions)

    def day(minor):
        return intervals(minutes=60, EBT=[900] * 12, WBT=[900] * 12, NBL=[minor] * 12)

    assert "may be unwarranted" in flags(TEE)
    assert flags({**TEE, "NBR": 31}) == "Only the peak-hour signal warrant is shown to be met."
    assert "is unwarranted" in flags(TEE, day(55))
    assert flags(TEE, day(75)) == ""
    assert (
        flags(TEE, day(75), 999)
        == "The signal at Elm is only 999 ft away; the least spacing is 1000 ft."
    )


def test_an_unwarranted_signal_is_listed_but_not_recommended():
    day = intervals(minutes=60, EBT=[900] * 12, WBT=[900] * 12, NBL=[55] * 12)
    options = FinderOptions({"signal": 1}, only("signal", "median").ruled_out)
    found = mitigate(StudySite(state(TEE), "", "1", lambda: day), options=options)
    assert found.proposals[0].description == "Install a traffic signal."
    assert found.recommended.description.startswith("Provide median storage")


def test_no_worse_than_no_build_asks_for_less_than_the_target():
    """No-Build is at 109.1 %. A right-turn lane brings Build to 90.9 %, which is still LOS E."""
    fields = intersection(int_id="1", EB=("TR", 0, 700, 300), NB=("T", 0, 900))
    build = Scenario("Build", trips={"1": {"EBR": 50}}, baseline="")

    def best(scenario=build, **settings):
        found = mitigate(StudySite(state(fields, scenarios=[scenario], **settings), "Build", "1"))
        return found.proposals[0].result.los if found.proposals else found.reason

    assert best() <= "D"
    assert best(if_failing="no worse") == best(mitigate_to="baseline") == "E"
    assert "no significant impact" in best(Scenario("Build", baseline=""), if_failing="no worse")


def test_five_legs_get_a_reason():
    legs = dict.fromkeys(("EB", "WB", "NB", "SB"), ("T", 0, 900))
    found = find_mitigation(intersection(**legs, NE=("L", 900), method="hcm7"))
    assert found.failures and "four legs at most" in found.reason


@pytest.mark.parametrize(
    ("changes", "sentences"),
    [
        ({"EB_lanes": "T T R"}, ["Add an eastbound right-turn lane."]),
        ({"WB_lanes": "T T T"}, ["Add a third westbound through lane."]),
        (
            {"NB_lanes": "L R", "NBL_bay": 150},
            [
                "Add a northbound left-turn lane.",
                "Give the northbound left-turn lane 150 ft of storage.",
            ],
        ),
        (
            {"EB_lanes": "T R"},
            ["Restripe the eastbound approach as a through lane and a right-turn lane."],
        ),
        (
            {"NB_lanes": "R", "NBL": 0},
            ["Prohibit the northbound left turn, and reroute that traffic."],
        ),
        ({"control": "signal"}, ["Install a traffic signal."]),
        ({"EBT": 1000}, []),
    ],
)
def test_changes_typed_by_hand_become_sentences(changes, sentences):
    assert change_sentences(TEE, {**TEE, **changes}) == sentences


def test_every_proposal_meets_every_criterion():
    agency = Settings({"target_movement": "D", "max_vc": 0.8, "queues_fit": "yes"})
    fields = {**TEE, "NBR": 200, "method": "hcm7"}
    found = find_mitigation(fields, settings=agency, options=EVERYTHING)
    assert len(found.proposals) > 3
    for proposal in found.proposals:
        assert not shortfalls(analyze(with_changes(fields, proposal.changes)), agency)
