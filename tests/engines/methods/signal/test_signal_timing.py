"""Proposed and optimized timing."""

import pytest
from pytest import approx

from intersection_capacity.engines.model.field_changes import with_changes
from intersection_capacity.engines.studies.timing.optimizing import (
    adopted_timing,
    optimize_timing,
    splits_of,
)
from support.signals import EDITIONS, EIGHT_PHASE, EXAMPLE_1, PLAIN, UNTIMED, solved


@pytest.mark.parametrize("method", EDITIONS)
def test_a_proposal_is_labeled_and_gives_the_same_result_once_adopted(method):
    proposed = solved(UNTIMED, method)
    adopted = solved(UNTIMED, method, **adopted_timing(proposed))
    assert "proposed timing" in proposed.note and "proposed" not in adopted.note
    assert adopted.delay == approx(proposed.delay) and not adopted_timing(adopted)


@pytest.mark.parametrize(
    ("changes", "arrow", "permitted"),
    [
        ({"EBL": 50}, False, True),
        ({"EBL": 150}, True, True),  # 150 times 690 is over 90,000
        ({"EBL": 250, "WBT": 50, "WBR": 0}, True, True),
        ({"EB_lanes": "L L T T R"}, True, False),
        ({"EBL": 200, "WB_lanes": "L T T T R"}, True, False),
        ({"EBL": 50, "EB_left": "prot"}, True, False),
        ({"EBL": 400, "EB_left": "perm"}, False, True),
    ],
)
def test_which_left_turns_get_an_arrow(changes, arrow, permitted):
    timing = adopted_timing(solved(UNTIMED, **changes))
    assert ("EBL_prot" in timing, "EBL_perm" in timing) == (arrow, permitted)


def test_given_phases_and_cycle_are_kept():
    phased = {name: value for name, value in EIGHT_PHASE.items() if not name.endswith("_split")}
    result = solved(phased)
    assert result.details.cycle == 100 and len(result.details.phases) == 8
    assert "for the given phases" in result.note


@pytest.mark.parametrize(
    ("changes", "least"),
    [
        ({"p4_gmin": 20}, 24),
        ({"NB_min_g": 21}, 25),
        ({"WB_ped_t": 27}, 31),
        ({"WB_peds": 10, "WB_xw_len": 70}, 7 + 70 / 3.5),
    ],
)
def test_a_quiet_street_still_gets_its_minimum(changes, least):
    quiet = {**PLAIN, "NBT": 20, "p2_split": 20, "p4_split": 40, **changes}
    assert splits_of(solved(quiet, p2_split=None, p4_split=None))[4] == least
    assert optimize_timing(quiet, "hcm7").changes["p4_split"] == least


@pytest.mark.parametrize(("east", "north"), [(600, 300), (1000, 550), (400, 1100)])
def test_the_search_comes_close_to_the_best_of_all_timings(east, north):
    fields = {**PLAIN, "EBT": east, "NBT": north, "cycle": None, "max_cycle": 90}
    best = min(
        solved(fields, p2_split=first, p4_split=cycle - first).delay
        for cycle in range(50, 91, 2)
        for first in range(14, cycle - 11)
    )
    assert optimize_timing(fields, "hcm7").after.delay <= best + 0.05


@pytest.mark.parametrize("fields", [EIGHT_PHASE, EXAMPLE_1])
def test_the_changes_give_the_promised_delay(fields):
    proposal = optimize_timing(fields, "hcm7")
    assert proposal.gain > 1
    assert solved(with_changes(fields, proposal.changes)).delay == proposal.after.delay


def test_the_best_timing_is_left_alone():
    once = with_changes(PLAIN, optimize_timing(PLAIN).changes)
    again = optimize_timing(once)
    assert not again.changes and again.gain == 0 and "No better" in again.note


def test_a_coordinated_signal_keeps_its_cycle():
    coordinated = {**EIGHT_PHASE, "sig_mode": "coordinated", "NBT": 550}
    assert optimize_timing(coordinated).changes["cycle"] == 100
    assert optimize_timing(coordinated, keep_cycle=False).changes["cycle"] != 100


def test_a_limit_on_the_cycle_is_kept_to_and_never_at_a_loss():
    busy = {**PLAIN, "EBT": 1100, "NBT": 650, "cycle": 160, "p2_split": 80, "p4_split": 80}
    assert optimize_timing({**busy, "max_cycle": 90}).changes["cycle"] <= 90
    balanced = {**busy, "p2_split": 100, "p4_split": 60, "max_cycle": 30}
    assert not optimize_timing(balanced).changes


def test_splits_that_are_too_short_are_corrected_even_at_a_loss():
    proposal = optimize_timing({**PLAIN, "WB_ped_t": 45})
    assert proposal.changes["p4_split"] == 49 and proposal.gain < 0
    assert "too short" in proposal.note


def test_splits_that_do_not_add_up_are_replaced():
    proposal = optimize_timing({**EIGHT_PHASE, "p2_split": 33})
    assert proposal.before.error and proposal.after.los and proposal.gain is None


@pytest.mark.parametrize(
    ("changes", "words"),
    [({"ctrl_with": "7"}, "also runs 7"), ({"control": "roundabout"}, "Only a signal")],
)
def test_what_is_left_alone_has_a_reason(changes, words):
    proposal = optimize_timing({**PLAIN, **changes})
    assert not proposal.changes and words in proposal.note
