"""What must hold for any signal. The intersections are seeded."""

import random
from functools import cache

import pytest
from pytest import approx

from intersection_capacity.engines.studies.timing.limits import TimingLimits
from intersection_capacity.engines.studies.timing.optimizing import adopted_timing, optimize_timing
from support.intersections import mirrored, random_intersection, rotated
from support.signals import EDITIONS, solved

MODES = ("pretimed", "actuated", "semi", "coordinated")
LENGTHS = {"width": 11, "bay": 150, "detect": 30, "xw_len": 60, "bike_w": 5}


def untimed(seed):
    draw = random.Random(seed)
    fields = random_intersection(draw, most=draw.choice((300, 600, 1200)))
    return {**fields, **LENGTHS, "speed": 40, "bikes": draw.choice((0, 40)), "hv": 4}


@cache
def timed(seed):
    """Timed for other traffic than its own."""
    fields = untimed(seed)
    return {**fields, **adopted_timing(solved(fields, EBT=500)), "sig_mode": MODES[seed % 4]}


def outline(result):
    lanes = sorted((round(lane.flow, 3), lane.delay, lane.queue95) for lane in result.lanes)
    crossings = sorted(crossing.delay for crossing in result.details.crossings)
    return [result.delay, result.vc, *(figure for lane in lanes for figure in lane), *crossings]


@pytest.mark.parametrize("method", ["hcm2000", "hcm2010", "hcm7"])
@pytest.mark.parametrize("build", [timed, untimed])
def test_turning_mirroring_and_metric_units_change_nothing(method, build):
    for seed in range(16):
        fields = build(seed)
        metric = {name: feet * 0.3048 for name, feet in LENGTHS.items()}
        twins = {
            **{degrees: rotated(fields, degrees) for degrees in (45, 90, 180)},
            "mirror": mirrored(fields),
            "metric": {**fields, **metric, "speed": 40 * 1.609344, "units": "metric"},
        }
        expected = outline(solved(fields, method))
        for kind, twin in twins.items():
            assert outline(solved(twin, method)) == approx(expected, rel=1e-4), (seed, kind)


@pytest.mark.parametrize("method", EDITIONS)
def test_lane_groups_carry_all_of_the_traffic_and_rings_fill_the_cycle(method):
    for seed in range(40):
        result = solved(timed(seed), method, phf=1)
        assert sum(lane.flow for lane in result.lanes) == approx(result.inputs.intersection.total)
        assert max(p.start + p.duration for p in result.details.phases) == result.details.cycle
        assert all(lane.capacity > 0 and lane.queue95 >= 0 for lane in result.lanes), seed
        assert "settle" not in result.note, seed


@pytest.mark.parametrize("method", ["hcm2000", "hcm7"])
def test_more_traffic_means_more_delay_under_fixed_timing(method):
    for seed in range(0, 120, 4):
        fields = timed(seed)
        delays = [solved(fields, method, phf=factor).delay for factor in (1, 0.8, 0.5)]
        assert delays == sorted(delays), seed


@pytest.mark.parametrize("method", ["hcm2000", "hcm7"])
def test_optimized_timing_is_never_worse(method):
    assert min(optimize_timing(timed(seed), method).gain for seed in range(8)) >= 0
    free = TimingLimits(max_vc=100, storage=False)
    gains = [optimize_timing(timed(seed), method, limits=free).gain for seed in range(8)]
    assert min(gains) >= 0 and max(gains) > 1
