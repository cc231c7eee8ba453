"""The reference cases as plain layers, through the algorithms."""

import numpy as np
import pytest
from pytest import approx

from support.corridors import case, hcm_example, signal, street
from support.layers import memory_layer, rows, run

pytestmark = pytest.mark.usefixtures("provider")


def layer_of(sites):
    return memory_layer(*sites.values())


def output(algorithm, layer, **parameters):
    return run(algorithm, INPUT=layer, OUTPUT="memory:", **parameters)["OUTPUT"]


def segments(layer):
    return {(r["from_id"], r["to_id"]): r for r in rows(output("analyze_segments", layer))}


def test_the_manuals_example_from_its_counts():
    want = case("hcm_segment_1.json")["want"]
    balanced = output("balance_volumes", layer_of(hcm_example()), RULE="downstream")
    _, first, second, last = rows(balanced)
    assert [first[f"EB{turn}"] for turn in "LTR"] == approx(want["access_1"], abs=0.005)
    assert [second[f"EB{turn}"] for turn in "LTR"] == approx(want["access_2"], abs=0.005)
    assert round(last["EBT"]) == want["through"]
    found = segments(balanced)["1", "4"]
    assert [found["base_speed"], found["run_time"]] == [want["base_ffs"], want["run_time"]]
    assert found["arr_green"] == approx(want["p"], abs=0.01)
    assert found["delay"] == approx(want["delay"], abs=0.5)
    assert found["stop_rate"] == approx(want["stops_per_mi"], abs=0.01)
    assert [found[name] for name in ("vc", "los", "score")] == [
        want[n] for n in ("vc", "los", "score")
    ]


def test_the_profile_delay_follows_sumo_with_every_default():
    sweep = case("sumo_sweep.csv")
    layers = (layer_of(street(signal(), signal(row["offset"]))) for row in sweep)
    delays = [segments(layer)["1", "2"]["prof_delay"] for layer in layers]
    losses = [row["sumo_time_loss"] for row in sweep]
    assert np.corrcoef(delays, losses)[0, 1] >= 0.95
    assert np.argmin(delays) == np.argmin(losses)


def test_the_offsets_of_four_signals_are_within_1_percent_of_the_best():
    """With ffs at 30 mi/h, the running times are the case's but for start-up and proximity."""
    given = case("offset_delay.json")
    common = {"ffs": 30, "sat_m": given["saturation"] / 2}

    def plan(starts):
        greens = zip(starts, given["effective_green"])
        signals = [signal(start, given["cycle"], green, **common) for start, green in greens]
        return layer_of(street(*signals, feet=[44 * time for time in given["link_time"]]))

    def delay(layer):
        return sum(each["prof_delay"] for each in segments(layer).values())

    best = delay(plan(given["want_best"]["start"]))
    for each in given["given"]:
        assert delay(output("optimize_offsets", plan(each["start"]))) <= 1.01 * best


@pytest.mark.parametrize("name", ["four", "ten"])
def test_the_widest_band(name):
    given = case("bandwidth.json")[name]
    cycle, times, greens = given["cycle"], np.array(given["time"]), np.array(given["green"])
    signals = [signal(0, cycle, green, speed=30) for green in given["green"]]
    layer = layer_of(street(*signals, feet=(44 * np.diff(times)).tolist()))
    retimed = output("optimize_offsets", layer, OBJECTIVE="band", FROM="1", TO=str(len(times)))
    starts = np.array([row["offset"] for row in rows(retimed)])
    for first in (starts - times, starts + times):
        band = max((greens - np.round(each - first, 6) % cycle).min() for each in first)
        assert band == approx(given["want_equal_band"], abs=0.1)  # offsets are set to 0.1 s
