"""Spikes and low days are reported, and stay out of peak hours."""

import pytest

from intersection_capacity.engines.counts.checks import check_intervals
from intersection_capacity.engines.counts.doubtful import find_spikes
from intersection_capacity.engines.counts.peaks import find_peaks
from support.counts import intervals


def morning(count):
    [finding] = find_peaks({"": count}, periods=["AM"])
    return finding


def test_a_day_with_a_spike_is_reported_and_left_out_of_the_average():
    count = intervals(EBT=[100] * 6) + intervals("2025-03-19 07:00", EBT=[90, 9999, 90, 90, 90, 90])
    assert (morning(count).peak.total, "2025-03-19" in morning(count).note) == (400, True)
    assert "EBT 9999 (2025-03-19 07:15)" in check_intervals(count)[0]


@pytest.mark.parametrize(
    ("values", "spikes"),
    [
        ([40, 999, 50], 1),
        ([60, 9999, 9999, 9999], 3),
        ([5, 180, 10], 0),
        ([900, 999, 950], 0),
        ([10, 12, 400, 9], 1),
        ([10, 30, 400, 60], 0),
    ],
)
def test_a_school_letting_out_and_a_busy_road_are_no_spikes(values, spikes):
    assert len(find_spikes(intervals(EBT=values))) == spikes


def test_a_quiet_sunday_is_no_fault_but_a_quiet_wednesday_is():
    week = intervals("2025-03-16 07:00", EBT=[10] * 4) + intervals(EBT=[100] * 4)
    assert check_intervals(week) == []
    week += intervals("2025-03-19 07:00", EBT=[10] * 4)
    assert "2025-03-19 (10%)" in check_intervals(week)[0]
    assert morning(week).peak.total == 400
