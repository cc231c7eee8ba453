"""One edit of a signal's timing, and the changes that follow from it."""

from itertools import product

import pytest

from intersection_capacity.engines.model.field_changes import with_changes
from intersection_capacity.engines.studies.timing.optimizing import splits_of
from intersection_capacity.engines.studies.timing_edits import following_changes
from support.many_legs import FIVE_LEG_SIGNAL
from support.signals import EIGHT_PHASE, EXAMPLE_1, PLAIN, UNTIMED, by_phase, phases, solved

TWO_PHASE = {
    **UNTIMED,
    **phases(EBL="/2", EBT=2, WBL="/2", WBT=2, NBL="/4", NBT=4, SBL="/4", SBT=4),
    **by_phase("split", p2=50, p4=40),
    "cycle": 90,
}


def edited(fields, **changes):
    return with_changes(fields, {**following_changes(solved(fields), changes), **changes})


@pytest.mark.parametrize(
    ("changes", "following"),
    [
        ({"p1_split": 20}, {"p2_split": 35}),
        ({"p2_split": 46}, {"p6_split": 41, "p4_split": 24, "p8_split": 24}),
        ({"p8_split": 25}, {"p4_split": 25, "p2_split": 45, "p6_split": 40}),
        # The side street's through phases stop at 8 s of green, and their arrows give the rest.
        ({"p2_split": 61}, {"p6_split": 56, **by_phase("split", p3=12, p4=12, p7=12, p8=12)}),
        ({"p2_split": 200}, {}),
        ({"p1_split": 20, "p2_split": 30}, {}),
    ],
)
def test_a_split_takes_its_time_from_what_follows(changes, following):
    found = following_changes(solved(EIGHT_PHASE), changes)
    assert {name: value for name, value in found.items() if name not in changes} == following


def test_with_no_cycle_of_its_own_the_cycle_changes():
    assert solved(edited({**EIGHT_PHASE, "cycle": None}, p2_split=50)).details.cycle == 110


def test_another_cycle_is_shared_in_proportion():
    assert splits_of(solved(edited(PLAIN, cycle=90))) == {2: 60, 4: 30}


@pytest.mark.parametrize("fields", [EIGHT_PHASE, FIVE_LEG_SIGNAL])
@pytest.mark.parametrize("cycle", [40, 57, 83.5, 140])
def test_any_cycle_that_has_room_gives_a_result(fields, cycle):
    assert solved(edited(fields, cycle=cycle)).details.cycle == pytest.approx(cycle)


def test_an_actuated_signal_has_no_sums_to_keep():
    assert following_changes(solved(EXAMPLE_1), {"p2_split": 50}) == {}


def test_an_arrow_takes_its_time_from_the_oncoming_through_phase():
    fields = edited(TWO_PHASE, EB_left="both")
    assert splits_of(solved(fields)) == {2: 50, 5: 12, 6: 38, 4: 40}
    assert [fields[name] for name in ("EBL_prot", "EBL_perm", "WBT_prot")] == ["5", "2", "6"]


MODES = ("perm", "prot", "both", "split")


@pytest.mark.parametrize(("first", "second"), list(product(MODES, MODES)))
@pytest.mark.parametrize(
    "fields",
    [
        TWO_PHASE,
        {  # phases 1 and 2 of one ring, as at many of Tempe's signals
            **UNTIMED,
            **phases(EBL="/1", EBT=1, WBL="/1", WBT=1, NBL="/2", NBT=2, SBL="/2", SBT=2),
            **{
                "p1_split": 50,
                "p2_split": 40,
                "cycle": 90,
                "sig_mode": "coordinated",
                "main_ph": 1,
            },
        },
        {
            **EIGHT_PHASE,
            "sig_mode": "coordinated",
            "rings": "2 1 | 3 4 / 5 6 | 7 8",
            "NBR_prot": 1,
            "NBR_perm": 8,
        },
    ],
)
def test_left_turn_phasing_can_be_changed_from_any_kind_to_any_other(fields, first, second):
    for name, mode in (("WB_left", first), ("WB_left", second), ("NB_left", first)):
        fields = edited(fields, **{name: mode})
        result = solved(fields)
        assert "was not used" not in result.note
        assert result.details.cycle == pytest.approx(fields["cycle"])


def test_the_field_of_the_whole_intersection_changes_every_approach():
    assert sorted(splits_of(solved(edited(TWO_PHASE, left="prot")))) == list(range(1, 9))
