"""The optimizer for a corridor or a network, and the diagram that follows an offset."""

import random

import pytest

from intersection_capacity.engines.common.errors import CanceledError, InputError
from intersection_capacity.engines.network.links import Network
from intersection_capacity.engines.network.progression.time_space import TimeSpace
from intersection_capacity.engines.network.routes import find_corridor
from intersection_capacity.engines.studies.coordination.optimizer import optimize_offsets
from intersection_capacity.engines.studies.coordination.options import OffsetOptions
from support.corridors import alone, case, changed, linked, signal, stop, street
from support.reference import real_model
from support.signals import EIGHT_PHASE, lanes


def optimized(sites, feedback=None, **options):
    return optimize_offsets(*alone(sites), OffsetOptions(**options), feedback)


def total_delay(sites):
    results = linked(sites).values()
    return sum(each.flow * each.delay for result in results for each in result.approaches) / 3600


def four_signals(*offsets):
    """20, 30 and 15 s apart at 30 mi/h, with the best equal band of 16 s."""
    signals = [signal(at, 80, green, speed=30) for at, green in zip(offsets, (44, 40, 48, 36))]
    return street(*signals, feet=[880, 1320, 660])


def diagram_of(sites):
    network, results = alone(sites)
    return TimeSpace(network, results, find_corridor(network, "1", str(len(sites))))


def test_the_proposal_is_what_its_fields_give_and_is_never_worse():
    chance = random.Random(16)
    for _ in range(4):
        signals = [signal(chance.randrange(100), green=chance.randrange(35, 65)) for _ in range(3)]
        sites = street(*signals, feet=[chance.randrange(400, 2600) for _ in signals])
        proposal = optimized(sites)
        after = changed(sites, proposal.changes)
        assert proposal.before.delay == pytest.approx(total_delay(sites))
        assert proposal.after.delay == pytest.approx(total_delay(after))
        assert proposal.after.delay <= proposal.before.delay
        assert optimized(after).after.delay <= proposal.after.delay


def test_the_widest_band():
    proposal = optimized(four_signals(0, 0, 0, 0), objective="band", ends=("1", "4"))
    assert proposal.before.bands == [0, 0]
    assert proposal.after.bands == pytest.approx([16, 16], abs=0.1)


@pytest.mark.parametrize("objective", ["delay", "band"])
def test_a_direction_can_be_favored_and_signals_locked(objective):
    def westbound(direction):
        sites = four_signals(0, 7, 50, 0)
        options = {"direction": direction, "weight": 5, "locked": frozenset("2")}
        proposal = optimized(sites, objective=objective, ends=("1", "4"), **options)
        assert "2" not in proposal.changes
        return sum(lanes(result)["WBT"].delay for result in proposal.after.results.values())

    assert westbound("WB") < westbound("EB") - 5


@pytest.mark.parametrize("name", ["tempe_rural_nb", "tempe_apache_eb"])
def test_the_bands_of_tempe_from_its_model(name):
    """Rural Road has a signal with timing but no volumes."""
    want, sites = case("bandwidth.json")[name], {f["int_id"]: f for f in real_model("tempe")}
    network, ends = Network.of(sites), (str(want["node"][0]), str(want["node"][-1]))
    route = find_corridor(network, *ends)
    on_route = {key: sites[key] for key in route.ids}
    diagram = TimeSpace(*alone(on_route), route)
    assert list(diagram.corridor.clocks) == [str(node) for node in want["node"]]
    for at, suffix in enumerate(("", "_in")):
        for key, start, green in zip(
            diagram.corridor.clocks, want[f"start{suffix}"], want[f"green{suffix}"]
        ):
            [shown] = diagram.corridor.greens[at][key]
            assert shown.green.later(diagram.corridor.offsets[key]).start % 110 == pytest.approx(
                start
            )
            assert shown.green.length == pytest.approx(green)
    proposal = optimized(on_route, objective="band", ends=ends)
    assert proposal.before.bands == [want["want_out"], want["want_in"]]
    assert proposal.after.bands == pytest.approx([want["want_equal_band"]] * 2, abs=0.15)


def test_two_locked_signals_keep_their_band():
    sites = four_signals(0, 42, 0, 50)
    proposal = optimized(sites, objective="band", ends=("1", "4"), locked=frozenset("12"))
    assert set(proposal.changes) == {"3", "4"}
    assert proposal.after.bands == pytest.approx([16, 16], abs=0.1)


def test_signals_on_one_controller_move_together():
    sites = street(signal(), signal(70, ctrl_with="3"), signal(70, ctrl_with="2"), feet=[1800, 200])
    changes = optimized(sites).changes
    assert changes["2"] == changes["3"] != {"offset": 70}


def test_empty_offsets_are_filled_and_free_signals_left_alone():
    proposal = optimized(street(signal(None), signal(None), signal(None, sig_mode="actuated")))
    assert set(proposal.changes) == {"1", "2"}
    assert "Signal 3 is left alone: it keeps no fixed cycle." in proposal.notes


def test_a_common_cycle_with_splits():
    sites = street(signal(0, 140, 50), signal(0, 110, 40), signal(0, 120, 40))
    assert "No two linked signals keep the same cycle" in " ".join(optimized(sites).notes)
    proposal = optimized(sites, cycles=(60, 80), splits=True)
    [cycle] = {own["cycle"] for own in proposal.changes.values()}
    assert 60 <= cycle <= 80
    assert total_delay(changed(sites, proposal.changes)) == pytest.approx(proposal.after.delay)
    assert proposal.after.delay < proposal.before.delay / 2


@pytest.mark.parametrize("objective", ["delay", "band"])
def test_lead_and_lag_help_where_offsets_alone_cannot(objective):
    fields = {**EIGHT_PHASE, "offset": 0, "method": "hcm7", "speed": 30}
    sites, options = street(fields, fields, feet=1100), {"objective": objective, "ends": ("1", "2")}
    plain, free = optimized(sites, **options), optimized(sites, left_turns=True, **options)
    assert any("rings" in own for own in free.changes.values())
    if objective == "band":
        assert min(free.after.bands) > min(plain.after.bands) + 5
    else:
        assert total_delay(changed(sites, free.changes)) < plain.after.delay


@pytest.mark.parametrize(
    ("options", "reason"),
    [
        ({"objective": "band"}, "two ends"),
        ({"locked": frozenset("9")}, "No intersection has the id"),
        ({"direction": "NB", "ends": ("1", "2")}, "travels NB"),
    ],
)
def test_options_that_cannot_be_met_are_refused(options, reason):
    with pytest.raises(InputError, match=reason):
        optimized(street(signal(), signal()), **options)


def test_it_can_be_canceled():
    class Canceled:
        def isCanceled(self):  # noqa: N802
            return True

    with pytest.raises(CanceledError):
        optimized(four_signals(0, 0, 0, 0), Canceled())


def test_a_dragged_diagram_equals_one_that_is_drawn_afresh():
    diagram = diagram_of(four_signals(0, 0, 78, 4))
    dragged = diagram.frame(diagram.shifted(diagram.corridor.offsets, "2", -38))
    fresh = diagram_of(four_signals(0, 42, 78, 4)).frame()
    assert [band.length for band in dragged.bands] == pytest.approx([16, 16])
    assert dragged.delay == pytest.approx(fresh.delay, abs=0.01)
    assert dragged.through_delay(1) == pytest.approx(fresh.through_delay(1), abs=0.05)


def test_the_diagram_says_which_signals_are_left_out():
    diagram = diagram_of(street(signal(), stop(), signal(cycle=90), signal(None)))
    assert diagram.notes == [
        "Signal 3 is left out of the bands: its cycle is 90 s.",
        "An empty offset is taken as 0 at 4.",
    ]


def test_a_corridor_is_judged_with_the_signals_beside_it():
    sites = street(*(signal(offset) for offset in (0, 70, 10, 50, 0)), signal(flow=0, NBT=0, SBT=0))
    proposal = optimized(sites, ends=("1", "3"))
    near = {key: own for key, own in linked(changed(sites, proposal.changes)).items() if key < "5"}
    delay = sum(each.flow * each.delay for own in near.values() for each in own.approaches) / 3600
    assert (proposal.beside, proposal.after.nearby_delay) == (["4"], pytest.approx(delay))
    frame = TimeSpace(*alone(changed(sites, proposal.changes)), proposal.route).frame()
    assert proposal.after.through_delays == pytest.approx(
        [frame.through_delay(at) for at in (0, 1)]
    )
    assert "Signal 6 is left alone: it has no volumes." in optimized(sites).notes


def test_an_actuated_green_starts_early_and_ends_on_time():
    diagram = diagram_of(street(signal(sig_mode="coordinated"), signal()))
    [(green, _)] = diagram.average_greens[0]["1"]
    assert green.length > 70
    assert (green.start + green.length) % 100 == pytest.approx(46)
    assert diagram.average_greens[0]["2"] == []


def test_a_common_cycle_is_not_chosen_for_its_band_if_it_overloads_a_lane():
    """Greens alternate at 60 s, but (0.42 + 0.47) x 60 / 52 is a v/c of 1.03."""
    busy = signal(0, 100, 44, 1600, speed=30, NBT=900)
    sites, options = street(busy, busy, feet=1320), {"objective": "band", "ends": ("1", "2")}
    forced, free = (optimized(sites, cycles=(60, most), **options) for most in (60, 80))
    assert "past the cap on v/c: 1:EBT (1.0" in " ".join(forced.notes)
    assert max(lane.vc for own in free.after.results.values() for lane in own.lanes) <= 1.005
