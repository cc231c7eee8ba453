import random

import pytest

from intersection_capacity.engines import METHODS, InputError, analyze
from intersection_capacity.engines.common.errors import CanceledError
from intersection_capacity.engines.model.field_changes import with_changes
from intersection_capacity.engines.model.fields import MOVEMENTS
from intersection_capacity.engines.studies.mitigation import KINDS, FinderOptions, find_mitigation
from intersection_capacity.engines.studies.mitigation.measures.design import Design
from intersection_capacity.engines.studies.mitigation.measures.lane_measures import lane_measures
from intersection_capacity.engines.studies.mitigation.measures.lanes import (
    restripings,
    with_lane_for,
)
from support.intersections import intersection, mirrored, random_intersection, rotated
from support.reference import cases

#: EB needs 1000 / (1900 * (1 - 0.15 * 0.3)) * 120 = 66.1 s and NB 37.9 s: with 8 s lost, 93.4 %.
BUSY = intersection(EB=("TR", 0, 700, 300), NB=("T", 0, 600))
#: Equal flows on two one-way streets, with the green shared very unequally.
BADLY_TIMED = intersection(
    EB=("T", 0, 600), NB=("T", 0, 600), method="hcm7",
    EBT_prot=2, NBT_prot=4, p2_split=70, p4_split=20, p2_clear=6, p4_clear=5, cycle=90,
)  # fmt: skip
STOP = intersection(
    "twsc", EB=("LTR", 30, 330, 30), WB=("LTR", 30, 330, 30), NB=("LTR", 90, 70, 40),
    SB=("LTR", 40, 70, 40), major="EB WB",
)  # fmt: skip


def find(fields, method="auto", target=None, ruled_out=(), **options):
    options = FinderOptions(ruled_out=frozenset(ruled_out), **options)
    return find_mitigation(fields, method, target=target, options=options)


def kinds(proposal):
    return [step.kind for step in proposal.steps]


def assert_sound(fields, found):
    assert found.proposals, found.reason
    costs = [proposal.cost for proposal in found.proposals]
    assert costs == sorted(costs)
    for proposal in found.proposals:
        alone = analyze(with_changes(fields, proposal.changes))
        assert alone.meets(found.target)
        assert alone.fields() == proposal.result.fields()
        assert "restriction" in kinds(proposal) or not set(proposal.changes) & set(MOVEMENTS)
        assert proposal.cost == sum(KINDS[s.kind].weight * s.units for s in proposal.steps)


@pytest.mark.parametrize(
    ("lanes", "turn", "wider"),
    [
        ("LTR", "L", "L TR"), ("LTR", "R", "LT R"), ("LTR", "T", "LT TR"), ("LR", "L", "L R"),
        ("L LT R", "L", "L L T R"), ("ULT", "L", "UL T"), ("L T R", "T", "L T T R"),
    ],
)  # fmt: skip
def test_an_added_lane(lanes, turn, wider):
    assert " ".join(with_lane_for(tuple(lanes.split()), turn)) == wider


def test_restriping_keeps_every_turn_and_crosses_no_paths():
    found = {" ".join(lanes) for lanes in restripings(("L", "T", "R"))}
    assert found == {"LT T R", "L LT R", "L TR R", "L LTR R", "L T TR"}


def test_the_cheapest_correct_by_hand():
    """With its own lane for right turns EB needs 700 / 1900 * 120 = 44.2 s: 75.1 %."""
    found = find(BUSY)
    assert_sound(BUSY, found)
    best = found.proposals[0]
    assert (best.description, best.cost) == ("Add an eastbound right-turn lane.", 15)
    assert (best.changes, round(best.result.icu, 1)) == ({"EB_lanes": "T R"}, 75.1)


def test_weights_reorder_and_what_is_ruled_out_is_never_proposed():
    assert kinds(find(BUSY, weights={"turn_lane": 99}).proposals[0]) == [
        "through_lane",
        "exit_lane",
    ]
    assert not any("turn_lane" in kinds(p) for p in find(BUSY, ruled_out=["turn_lane"]).proposals)
    narrow = find(BUSY, "icu2003", ruled_out=["EB"]).proposals
    assert [proposal.changes for proposal in narrow] == [{"NB_lanes": "T T"}]


def test_no_proposal_holds_a_measure_that_it_can_spare():
    steps = [set(proposal.steps) for proposal in find(STOP, target="B").proposals]
    assert len(steps) > 2
    assert not any(one < other for one in steps for other in steps)


def test_retiming_comes_first_and_keeps_the_phases_and_clearances():
    found = find(BADLY_TIMED)
    assert_sound(BADLY_TIMED, found)
    best = found.proposals[0]
    assert kinds(best) == ["retime"]
    assert set(best.changes) <= {"cycle", "p2_split", "p4_split"}
    assert abs(best.fields["p2_split"] - best.fields["p4_split"]) <= 3


@pytest.mark.parametrize(("more", "ruled_out"), [({}, ["retime"]), ({"ctrl_with": "7"}, [])])
def test_timing_is_left_alone_if_ruled_out_or_shared(more, ruled_out):
    found = find({**BADLY_TIMED, **more}, ruled_out=ruled_out)
    assert found.proposals
    assert not any("p2_split" in proposal.changes for proposal in found.proposals)


def test_split_phasing_that_wastes_time_is_undone():
    """Split: 700 + 700 + 100. Together: 700 + 50 + 100."""
    fields = intersection(EB=("L T", 50, 700), WB=("L T", 50, 700), NB=("T", 0, 100), left="split")
    best = find(fields, "clv").proposals[0]
    assert (kinds(best), best.result.clv, best.fields["method"]) == (["phasing"], 850, "clv")


def test_so_it_is_where_the_approach_that_runs_alone_has_no_left_turn():
    fields = intersection(
        EB=("L T", 50, 700), WB=("T", 0, 700), NB=("T", 0, 100), EB_left="perm", WB_left="split"
    )
    assert "Run the eastbound and westbound approaches together." in [
        p.description for p in find(fields, "clv").proposals
    ]


def test_no_turn_is_made_to_yield_to_fast_traffic():
    fields = intersection(EB=("L T", 50, 700), WB=("L T", 50, 700), NB=("T", 0, 100), left="split")
    best = find({**fields, "speed": 50}, "clv").proposals[0]
    assert (best.fields["EB_left"], best.fields["WB_left"]) == ("prot", "prot")


@pytest.mark.parametrize(("lefts", "phasing"), [(70, "perm"), (72, "prot")])
def test_a_busy_left_turn_keeps_its_arrow(lefts, phasing):
    """Against 700 veh/h in one lane, the cross product passes 50,000 at 72 left turns."""
    fields = intersection(
        EB=("L T", lefts, 700), WB=("L T", lefts, 700), NB=("T", 0, 100), left="split"
    )
    best = find(fields, "clv").proposals[0]
    assert (best.fields["EB_left"] == "perm") == (phasing == "perm")
    assert any("loses protection" in text for text in best.cautions) or phasing == "prot"


@pytest.mark.parametrize(("rights", "restriped"), [(290, False), (310, True)])
def test_a_through_lane_goes_only_to_a_turn_that_is_busier(rights, restriped):
    """Each through lane has 300 veh/h."""
    fields = intersection(EB=("T T R", 0, 600, rights), NB=("T", 0, 600))
    inputs = analyze(fields).inputs
    plain = Design(tuple(approach.lanes for approach in inputs.intersection.approaches))
    designs = filter(None, (measure.apply(plain) for measure in lane_measures(inputs)))
    assert (("T", "TR", "R") in [design.lanes[0] for design in designs]) == restriped


def test_a_signal_is_never_taken_out_for_stop_signs():
    found = find({**BADLY_TIMED, "EBT": 400, "NBT": 400}, target="C", listed=50)
    assert {p.fields["control"] for p in found.proposals} == {"signal", "roundabout"}


def test_a_new_double_left_is_protected_and_gets_a_lane_to_turn_into():
    fields = intersection(EB=("L T", 900, 200), WB=("T", 0, 500), NB=("T", 0, 200), left="perm")
    found = find(fields, "clv", ruled_out=["restripe", "through_lane"])
    assert kinds(found.proposals[0]) == ["turn_lane", "exit_lane", "phasing"]
    assert found.proposals[0].fields["EB_left"] == "prot"


@pytest.mark.parametrize(("lefts", "doubled"), [(199, False), (200, True)])
def test_a_light_turn_gets_no_second_lane(lefts, doubled):
    fields = intersection(EB=("L T", lefts, 300), WB=("T", 0, 750), NB=("T", 0, 450), left="prot")
    lanes = [proposal.fields["EB_lanes"] for proposal in find(fields).proposals]
    assert lanes
    assert ("L L T" in lanes) == doubled


def test_a_phase_for_pedestrians_alone_keeps_its_time():
    fields = {**BADLY_TIMED, "p9_split": 25, "rings": "2 | 4 | 9", "cycle": 115}
    found = find(fields, ruled_out=["twsc", "awsc", "roundabout", "roundabout2"])
    assert_sound(fields, found)
    assert any("retime" in kinds(proposal) for proposal in found.proposals)
    assert {proposal.fields.get("p9_split") for proposal in found.proposals} == {25}


def test_a_larger_roundabout_is_listed_only_if_it_is_needed_and_fits():
    def sizes(*ruled_out):
        found = find(STOP, target="C", listed=50, ruled_out=ruled_out).proposals
        return [kinds(p)[0] for p in found if p.fields["control"] == "roundabout"]

    assert sizes() == ["roundabout"]
    assert sizes("roundabout") == ["roundabout2"]
    assert sizes("roundabout", "NB") == []


def test_a_turn_bay_is_not_restriped_for_through_traffic():
    fields = intersection(EB=("T R", 0, 1000, 30), NB=("T", 0, 600))
    assert find(fields).proposals[0].changes == {"EB_lanes": "T TR"}
    assert "restripe" not in kinds(find({**fields, "EBR_bay": 100}).proposals[0])


def test_a_failing_stop_is_offered_other_controls_each_by_its_own_method():
    found = find(STOP, target="C", listed=50)
    assert_sound(STOP, found)
    methods = {p.fields["control"]: p.result.method for p in found.proposals}
    assert methods.items() >= {"signal": "icu2003", "roundabout": "hcm7"}.items()
    assert {p.result.method for p in find(STOP, "hcm6", "C", listed=50).proposals} == {"hcm6"}


@pytest.mark.parametrize(
    ("method", "control"),
    [(method, "signal") for method in METHODS]
    + [("hcm6", c) for c in ("twsc", "awsc", "roundabout")],
)
def test_every_proposal_stands_by_itself(method, control):
    rng = random.Random(method + control)
    while True:
        fields = random_intersection(rng, control, 700, ("LTR", "L TR", "LT R"))
        if analyze(fields, method).los in ("E", "F"):
            break
    assert_sound(fields, find(fields, method, listed=3))


def test_interchanges_are_widened_but_keep_their_control():
    interchanges = [row for row in cases("book").values() if row["control"] in ("diamond", "spui")]
    assert interchanges
    for fields in interchanges:
        found = find(fields, target=chr(ord(analyze(fields).los) - 1))
        assert_sound(fields, found)
        assert not any("control" in proposal.changes for proposal in found.proposals)


def test_left_hand_traffic_and_diagonal_names_get_the_same_proposals():
    tee = intersection(EB=("TR", 0, 800, 250), WB=("LT", 200, 500), NB=("LR", 250, 0, 200))
    outcomes = [
        [(proposal.cost, round(proposal.result.measure, 6)) for proposal in find(twin).proposals]
        for twin in (tee, mirrored(tee), rotated(tee, 45), {**tee, "units": "metric"})
    ]
    assert outcomes[0]
    assert all(outcome == outcomes[0] for outcome in outcomes)
    assert find(mirrored(BUSY)).proposals[0].description == "Add a westbound left-turn lane."


def test_where_nothing_is_enough_the_closest_is_named():
    found = find({**BUSY, "EBT": 6000}, "icu2003", most=1)
    assert not found.proposals
    assert found.closest.changes == {"EB_lanes": "T TR"}
    assert "No proposal meets the criteria" in found.reason


def test_an_intersection_that_passes_or_has_no_result_gets_a_reason():
    assert "already meets" in find(BUSY, target="F").reason
    assert "no left-turn lane" in find({**BUSY, "EBL": 9}).reason


@pytest.mark.parametrize(
    "options", [{"ruled_out": ["bridge"]}, {"weights": {"signal": -1}}, {"weights": {"bridge": 1}}]
)
def test_bad_options_are_named(options):
    with pytest.raises(InputError, match=r"bridge|signal is “-1”"):
        find(BUSY, **options)


def test_the_search_reports_progress_and_can_be_canceled():
    told = []
    find_mitigation(BUSY, progress=told.append)
    assert told == [25, 50, 75, 100]

    def cancel():
        raise CanceledError

    with pytest.raises(CanceledError):
        find_mitigation(BUSY, pulse=cancel)
