"""Linked signals and stops with the platoons that their neighbors send."""

import random

import numpy as np
import pytest

from intersection_capacity.engines import analyze
from intersection_capacity.engines.methods.inputs import Origin
from intersection_capacity.engines.network.platoons import arrivals, profiles, with_platoons
from intersection_capacity.engines.network.platoons.clock import clock_of
from intersection_capacity.engines.network.platoons.system import SignalSystem
from intersection_capacity.engines.network.segments.tracing import trace_segments
from support.corridors import alone, case, changed, hcm_example, linked, signal, stop, street
from support.intersections import intersection
from support.reference import real_model
from support.signals import by_phase, figures, lanes, phases


def on_green(result, label="EBT"):
    return lanes(result)[label].on_green


def grid(offsets):
    """Two by two signals with turning traffic, so that platoons go around the block."""
    turning = {f"{name}{turn}": 120 for name in ("EB", "WB", "NB", "SB") for turn in "LR"}
    turning.update({f"{name}_lanes": "L T TR" for name in ("EB", "WB", "NB", "SB")}, left="perm")
    links = [{}, {"EB_from": "1"}, {"NB_from": "1"}, {"EB_from": "3", "NB_from": "2"}]
    return {
        str(at): {
            **signal(offset, flow=500, sig_mode="coordinated"),
            **{"int_id": str(at), **turning, **link},
            **{name.replace("from", "dist"): 900 for name in link},
        }
        for at, (offset, link) in enumerate(zip(offsets, links), 1)
    }


def test_the_manuals_example():
    given, results = case("hcm_segment_1.json"), linked(hcm_example())
    want, found = given["want"], lanes(results["4"])
    assert found["EBT"].capacity == pytest.approx(given["read"]["capacity"], abs=1)
    assert found["EBT"].on_green == pytest.approx(want["p"], abs=0.01)
    assert found["EBL"].on_green == pytest.approx(given["want_from_memory"]["p_left"], abs=0.01)
    assert found["EBR"].on_green == pytest.approx(given["want_from_memory"]["p_right"], abs=0.01)
    assert found["EBT"].delay == pytest.approx(want["delay"], abs=0.5)
    for key in "23":
        blocked = results[key].inputs.intersection.computed["block"]
        for name in ("blocked_hcm6", "blocked_hcm7"):
            one_way, either = want[name]
            assert [blocked[m] for m in ("EBL", "WBL", "NBR", "SBR")] == pytest.approx(
                [one_way] * 4, abs=0.03
            )
            assert [blocked[m] for m in ("NBL", "SBL")] == pytest.approx([either] * 2, abs=0.03)


def test_arrivals_on_green_over_an_offset_sweep():
    for row in case("sumo_sweep.csv"):
        results = linked(street(signal(), signal(row["offset"], ffs=39, mid_d=0)))
        assert on_green(results["2"]) == pytest.approx(row["model_p"], abs=0.005)


def test_synchros_progression_factor(monkeypatch):
    """Synchro lets the right turns that arrive in red go on red. With none, the factor is 0.98."""
    given = case("synchro_progression.json")
    flows, rates = given["up_flow"], given["up_saturation"]
    common = {"phf": 1, "cycle": given["cycle"], "clear": 4.5, "method": "hcm2000", "main_ph": 4}
    common.update(offset=given["down_start"], **phases(EBT=4, NBT=2, NBR="/2", SBL="/2"))
    on_red = flows["NBR"] * (1 - given["up_green"]["NBR"][1] / given["cycle"])
    upstream = {
        **intersection(
            EB=("T", 0, flows["EBT"]), NB=("R", 0, 0, flows["NBR"]), SB=("L", flows["SBL"])
        ),
        **{f"{name}_sat_m": rate for name, rate in rates.items()},
        **{**common, **by_phase("split", p2=22.5, p4=22.5), "NB_rtor": on_red},
    }
    green = given["down_green"]
    downstream = {
        **intersection(EB=("T", 0, given["down_flow"]), NB=("T", 0, 100)),
        **{**common, **by_phase("split", p2=40.5 - green, p4=green + 4.5)},
        "EBT_sat_m": given["down_saturation"],
    }
    network, results = alone(street(upstream, downstream, feet=493))
    monkeypatch.setattr(SignalSystem, "running_time", lambda *_: given["link_time"])
    system = SignalSystem(network, results, trace_segments(network, results), ["1", "2"])
    [row] = system.rows_of("2", "EBT")
    at_random = np.full(system.steps, system.state.arrivals[row].mean())
    uniform = profiles.queue(at_random, system.model.capacity[row]).mean()
    factor = system.state.queues[row].mean() / uniform
    assert factor == pytest.approx(given["want_progression_factor"], abs=0.05)


def test_synchros_offsets_are_placed_on_its_clock():
    """Each phase starts when Synchro says, whichever point its offset refers to."""
    model = {fields["int_id"]: fields for fields in real_model("tempe")}
    checked = set()
    for row in case("utdf_offsets.csv"):
        key = str(int(row["node"]))
        fields = model[key]
        volumes = {
            f"{name[:2]}T": 50
            for name, own in fields.items()
            if name.endswith("_lanes") and "T" in own
        }
        mode = "coordinated" if fields.get("sig_mode") == "coordinated" else "pretimed"
        fields = {**fields, **volumes, "sig_mode": mode}
        clock = clock_of(alone({key: fields}, "hcm7")[1][key])
        start = clock.planned.phases[int(row["phase"])].start - clock.planned_zero + clock.offset
        assert clock.offset == pytest.approx(row["want_offset"], abs=0.1)
        assert (start - row["start"] + 1) % row["cycle"] == pytest.approx(1, abs=0.1)
        checked.add(row["referenced_to"])
    assert checked == {0, 1, 2, 3}


@pytest.mark.parametrize(
    "sites",
    [
        street(signal(None), signal(None)),
        {key: {"int_id": key, **signal(10)} for key in "12"},
        street(signal(method="icu2003"), signal(method="icu2003")),
    ],
    ids=["no offsets", "no links", "not the HCM"],
)
def test_nothing_changes_without_links_and_offsets(sites):
    results = {key: analyze(fields) for key, fields in sites.items()}
    assert with_platoons(alone(sites)[0], results) == {}


def test_moving_every_offset_changes_nothing():
    chance = random.Random(16)
    for _ in range(3):
        offsets, by = [chance.randrange(100) for _ in range(4)], round(chance.uniform(-200, 200), 2)
        first, second = (linked(grid([each + own for each in offsets])) for own in (0, by))
        assert [each.values() for each in first.values()] == [
            each.values() for each in second.values()
        ]
        assert "settle" not in " ".join(each.note for each in first.values())


def test_a_grid_that_does_not_settle_says_so(monkeypatch):
    monkeypatch.setattr(arrivals, "MOST_ROUNDS", 1)
    assert "did not settle" in linked(grid([0, 20, 40, 60]))["4"].note


def test_upstream_filtering_comes_from_the_movements_that_feed_the_approach():
    near, far = (linked(street(signal(), signal(), feet=feet))["2"] for feet in (1800, 3300))
    vc = 1000 / (3800 * 0.46)
    assert figures(near, "I")["EBT"] == pytest.approx(1 - 0.91 * vc**2.68, abs=0.001)
    assert figures(near, "I")["WBT"] == figures(far, "I")["EBT"] == 1


def test_a_typed_value_wins_and_the_worksheet_says_which():
    result = linked(street(signal(), signal(30, EBT_arrive=2, EB_filt_i=0.5), signal(60)))["2"]
    assert on_green(result) == pytest.approx(2 / 3 * 0.46)
    assert figures(result, "I")["EBT"] == 0.5
    sources = figures(result, "Source", "Arrivals from upstream")
    assert sources == {"EBT": "typed", "WBT": "platoons", "NBT": "random", "SBT": "random"}
    assert figures(result, "Source", "Upstream filtering") == {"EB": "typed", "WB": "computed"}
    assert result.inputs.origin("rp", "WB", "T") is Origin.NETWORK


@pytest.mark.parametrize(
    ("upstream", "reason"),
    [
        (signal(cycle=90), "its cycle is 90 s, against 100 s here"),
        (signal(sig_mode="actuated"), "it keeps no fixed cycle"),
        (signal(None), "its offset is empty"),
        (signal(EB_lanes="X"), None),
    ],
)
def test_a_neighbor_out_of_step_gives_random_arrivals_and_a_note(upstream, reason):
    result = linked(street(upstream, signal(30, sig_mode="coordinated"), signal()))["2"]
    assert figures(result, "Rp")["EBT"] == 1
    assert "Arrival type 4" not in result.note
    assert (
        reason is None
        or f"Signal 1 upstream is not coordinated with this one: {reason}" in result.note
    )


def test_a_half_cycle_sends_two_platoons_a_cycle():
    def share(offset):
        return on_green(linked(street(signal(0, 50, 21, 600), signal(offset, 100, 21, 600)))["2"])

    assert share(30) == share(80) > 0.35
    assert share(5) == share(55) < 0.1


def test_platoons_pass_a_two_way_stop_but_not_an_all_way_stop():
    def through(middle):
        return on_green(linked(street(signal(), middle, signal(30), feet=900))["3"])

    assert through(stop()) > 0.9
    assert through(stop(control="awsc", major=None)) == pytest.approx(0.46)


def test_unbalanced_counts_are_not_rescaled():
    plain, more, fewer = (
        lanes(linked(street(signal(flow=600), signal(30, flow=flow)))["2"])["EBT"]
        for flow in (600, 1200, 300)
    )
    assert (more.flow, fewer.flow) == (1200, 300)
    assert more.on_green == pytest.approx((plain.on_green + 0.46) / 2, abs=0.001)
    assert fewer.on_green == pytest.approx(plain.on_green, abs=0.001)


def test_an_actuated_signal_releases_its_platoon_early():
    """Its green ends on time, so it equals a pretimed signal whose green starts sooner."""
    actuated = linked(street(signal(sig_mode="coordinated"), signal(30)))
    green = next(each for each in actuated["1"].details.phases if each.number == 2).duration - 4
    assert green > 70
    same = linked(street(signal(46 - green, green=green), signal(30)))
    assert on_green(actuated["2"]) == pytest.approx(on_green(same["2"]), abs=0.01)


def test_a_typed_time_blocked_wins():
    result = linked(street(signal(), stop(NBL_block=0.05), feet=600))["2"]
    used = figures(result, "Time blocked that is used")
    assert used["NBL"] == 0.05
    assert used["SBL"] == used["NBR"] == used["WBL"] > 0.2
    assert "EBL" not in used


def test_an_edit_upstream_changes_the_signal_downstream():
    sites = street(signal(), signal(30))
    assert linked(changed(sites, {"1": {"offset": 50}}))["2"].delay > linked(sites)["2"].delay + 5
