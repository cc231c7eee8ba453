"""Limits on optimized timing, and intervals from the Signal Timing Manual's tables."""

import random

import pytest

from intersection_capacity.engines import analyze, optimize_timing
from intersection_capacity.engines.model.field_changes import with_changes
from intersection_capacity.engines.studies.timing import intervals
from intersection_capacity.engines.studies.timing.limits import TimingLimits
from intersection_capacity.engines.studies.timing.optimizing import adopted_timing, plan_of
from intersection_capacity.engines.studies.timing.sheet import (
    at_full_splits,
    phase_table,
    short_intervals,
)
from support.intersections import intersection, random_intersection

UNLIMITED = TimingLimits(5, storage=False)
#: A light left turn beside a crowded street: its green is worth more to the mean elsewhere.
SIGNAL = intersection(
    EB=("L T T T", 110, 900), WB=("T T T", 0, 2600), NB=("T T T", 0, 2000), method="hcm7",
    EBL_prot=5, EBT_prot=2, WBT_prot=6, NBT_prot=8,
    p5_split=16, p6_split=60, p2_split=76, p8_split=44, cycle=120,
)  # fmt: skip


def left_turn(result):
    return next(lane for lane in result.lanes if lane.label == "EBL")


def test_yellow_and_red_match_the_manuals_tables():
    speeds = range(25, 61, 5)
    yellows = [round(intervals.yellow_change(speed), 1) for speed in speeds]
    assert yellows == [3.0, 3.2, 3.6, 3.9, 4.3, 4.7, 5.0, 5.4]
    reds = [round(intervals.red_clearance(90, speed), 1) for speed in speeds]
    assert reds == [2.0, 1.5, 1.1, 0.9, 0.7, 0.5, 0.4, 0.2]
    assert intervals.yellow_change(45, -4) == pytest.approx(1 + 66.15 / 17.424)


def test_pedestrian_times():
    assert [intervals.pedestrian_clearance(length) for length in (84, 140)] == [24, 40]
    assert [round(intervals.walk_interval(length), 1) for length in (84, 140)] == [7, 8.7]


def test_a_left_turn_is_not_starved_to_lower_the_mean():
    starved, capped = (
        optimize_timing(SIGNAL, keep_cycle=True, limits=own) for own in (UNLIMITED, None)
    )
    assert left_turn(starved.before).vc < 1 < left_turn(starved.after).vc
    assert round(left_turn(capped.after).vc, 2) <= 1
    assert 0 < capped.gain < starved.gain


def test_a_queue_that_fits_its_bay_still_does():
    fields = {**SIGNAL, "EBL_bay": left_turn(analyze(SIGNAL)).queue_length + 5}
    ignored = optimize_timing(fields, keep_cycle=True, limits=TimingLimits(storage=False))
    assert left_turn(ignored.after).overflows
    assert not left_turn(optimize_timing(fields, keep_cycle=True).after).overflows


def test_a_cap_is_enforced_at_a_cost_in_delay_or_the_lanes_past_it_are_named():
    fields = {**SIGNAL, "WBT": 1500, "NBT": 1200}
    fields = with_changes(
        fields, optimize_timing(fields, keep_cycle=True, limits=UNLIMITED).changes
    )
    found = optimize_timing(fields, keep_cycle=True, limits=TimingLimits(0.74, enforce=True))
    assert max(lane.vc for lane in found.before.lanes) > 0.75
    assert (found.unmet, found.gain < 0, "before delay" in found.note) == ([], True, True)
    assert optimize_timing(fields, limits=TimingLimits(0.3, enforce=True)).unmet


@pytest.mark.parametrize("seed", range(6))
def test_no_lane_past_the_cap_gets_worse_and_delay_never_rises(seed):
    fields = random_intersection(random.Random(seed), "signal", 700, ("L T TR", "L TR"))
    fields = with_changes(
        fields, optimize_timing({**fields, "cycle": 140}, keep_cycle=True).changes
    )
    found = optimize_timing(fields, limits=TimingLimits(0.8))
    assert found.gain >= 0
    for before, after in zip(found.before.lanes, found.after.lanes):
        assert after.vc <= max(0.8, before.vc) + 0.005


def test_computed_intervals_by_hand():
    """EBT at 47 mi/h: 4.45 s of yellow, and (15 + 84 + 20) / 69.1 - 1 = 0.7, so 1 s of red.

    EBL at 35 and 20 mi/h: 3.6 s, and over hypot(99, 42) = 107.5 ft, 3.3 s.
    The south crosswalk needs 24 s, of which 5.5 s are phase 2's yellow and red.
    """
    fields = {**SIGNAL, "speed": 40, "NB_xw_len": 84, "NB_peds": 10, "clear": 4}
    warnings = list(short_intervals(plan_of(analyze(fields))))
    assert "The yellow plus all-red of φ5 is 4.0 s; 6.9 s is computed." in warnings
    found = optimize_timing(fields, intervals=True)
    names = ("p2_yellow", "p2_red", "p5_yellow", "p5_red", "NB_walk", "NB_ped_t")
    assert [found.changes[name] for name in names] == [4.5, 1, 3.6, 3.3, 7, 7 + 19]
    after = analyze(with_changes(fields, found.changes))
    assert after.delay == pytest.approx(found.after.delay)
    assert not list(short_intervals(plan_of(after)))
    sheet = {row.label: row.texts()[0] for row in phase_table(plan_of(after)).rows}
    assert (sheet["Protected"], sheet["Yellow"], sheet["Flashing don't walk"]) == (
        "EBT",
        "4.5",
        "19.0",
    )


def test_a_longer_clearance_does_not_come_out_of_a_minimum_green():
    fields = {**SIGNAL, "EBL": 5, "p5_split": 10, "p6_split": 66}
    found = optimize_timing(fields, intervals=True).changes
    assert found["p5_split"] - found["p5_yellow"] - found["p5_red"] >= 6


def test_intervals_that_do_not_fit_a_kept_cycle_change_nothing():
    fields = {**SIGNAL, "xw_len": 250, "peds": 10}
    found = optimize_timing(fields, keep_cycle=True, intervals=True)
    assert not found.changes and "Lengthen the cycle" in found.note


@pytest.mark.parametrize("lanes", ["L2 L T R R2", "L2L T RR2", "L2 T R2", "L2 LT TR R2"])
def test_adopted_timing_gives_second_turns_their_phases(lanes):
    fields = intersection(
        EB=(lanes, 0, 400), WB=("L T TR", 60, 500, 40), NB=("L TR", 50, 200, 30),
        SB=("L TR", 40, 150, 30), NE=("LTR", 20, 60, 20), SW=("LTR", 20, 60, 20), method="hcm7",
    )  # fmt: skip
    fields.update(EBL2=260, EBR2=70, **({} if lanes == "L2 T R2" else {"EBL": 50, "EBR": 40}))
    proposed = analyze(fields)
    adopted = analyze(with_changes(fields, adopted_timing(proposed)))
    assert not plan_of(adopted).splits_proposed
    assert plan_of(adopted).layout.phasing == plan_of(proposed).layout.phasing
    assert adopted.delay == pytest.approx(proposed.delay)


def test_the_sheet_has_the_settings_and_not_what_the_analysis_makes_of_them():
    result = analyze({**SIGNAL, "sig_mode": "coordinated", "EBL": 10, "p2_yellow": 3, "p2_red": 1,
                      "p6_yellow": 4.5, "p6_red": 1.5})  # fmt: skip
    sheet = {row.label: row.cells[0] for row in phase_table(plan_of(result)).rows}
    assert (sheet["Maximum green"], sheet["Yellow"], sheet["All-red"]) == (72, 3, 1)
    bars = at_full_splits(plan_of(result), result.details).phases
    assert {each.number: each.duration for each in bars} == {2: 76, 5: 16, 6: 60, 8: 44}
