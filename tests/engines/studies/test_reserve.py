import random

import pytest

from intersection_capacity.engines import METHODS, Control, Settings, analyze
from intersection_capacity.engines.methods.registry import REGISTRY
from intersection_capacity.engines.studies.control_conversion import CONTROLS
from intersection_capacity.engines.studies.reserve import Reserve, _clear_crossing, reserve_capacity
from support.intersections import grown, intersection, mirrored, random_intersection
from support.reference import cases, real_model

#: ICU = 100 * (v * 1425 / 1900 * 120 + 2 * 4) / 120 at v times these volumes.
TWO_STREETS = intersection(EB=("T", 0, 950), NB=("T", 0, 475))
SMALL = ("LTR", "L TR", "LT R", "LT TR")


def assert_brackets_the_target(fields, method, target):
    growth = reserve_capacity(analyze(fields, method), target).growth
    assert analyze(grown(fields, growth - 1), method).meets(target)
    assert analyze(grown(fields, growth), method).meets(target)
    assert analyze(grown(fields, growth + 1), method).los > target


@pytest.mark.parametrize(("target", "growth"), [("E", 12.5), ("D", 0.5), ("C", -11.5)])
def test_icu_by_hand(target, growth):
    """E ends where 91.05 would print as 91.1: (91.05 - 6.667) / 75 = 1.1251."""
    assert reserve_capacity(analyze(TWO_STREETS), target).growth == growth


@pytest.mark.parametrize(("method", "control"), [key for key in REGISTRY if key[1] in CONTROLS])
def test_a_point_less_meets_the_target_and_a_point_more_does_not(method, control):
    rng = random.Random(f"{method} {control.value}")
    for _ in range(2 if control is Control.SIGNAL else 3):
        fields = {**random_intersection(rng, control.value, layouts=SMALL), "peds": 0}
        if analyze(fields, method).los is None:  # HCM 2000 does not grade roundabouts
            assert reserve_capacity(analyze(fields, method), "D").reason
        else:
            assert_brackets_the_target(fields, method, rng.choice("CDE"))


def test_the_criteria_set_the_reserve():
    """NBR has 0.5 of its capacity, which its own growth alone does not change."""
    stop = intersection("twsc", major="EB WB", EB=("T", 0, 0), WB=("T", 0, 1), NB=("R", 0, 0, 545))
    stop.update(phf=1, hv=0)  # with nothing to yield to, 3600 / 3.3 s is 1,091 veh/h

    def reserve(**settings):
        return reserve_capacity(analyze(stop, settings=Settings(settings)))

    assert reserve(max_vc=0.6).growth == pytest.approx(100 * (0.605 * 1090.9 / 545 - 1), abs=0.1)
    assert reserve(max_vc=0.6).limit == "NBR has a v/c of 0.61, and the limit is 0.60."
    assert reserve(max_vc=0.6, target="F") == reserve(max_vc=0.6)
    assert reserve(**{"target.twsc": "B"}).growth == reserve(target="B").growth < reserve().growth
    assert reserve(**{"max_vc.signal": 0.6}) == reserve()


def test_so_it_is_in_every_published_example():
    for fields in cases("book").values():
        assert_brackets_the_target(fields, "auto", "D")


@pytest.mark.parametrize("name", ["tempe", "bullhead"])
@pytest.mark.parametrize("method", METHODS)
def test_so_it_is_at_real_intersections(name, method):
    step = 40 if name == "tempe" else 4
    graded = [fields for fields in real_model(name)[::step] if analyze(fields, method).los]
    assert graded
    for fields in graded:
        assert_brackets_the_target(fields, method, "D")


@pytest.mark.parametrize(
    ("failing", "level"),
    [
        (lambda level: level == 1050 or level > 1300, 1300),
        (lambda level: level >= 1000 and level != 1009, 999),
    ],
)
def test_a_lone_jump_in_delay_is_not_taken_for_the_limit(failing, level):
    """Levels are tenths of a percent. An intersection that fails today never gets a reserve."""
    assert _clear_crossing(lambda level: not failing(level), 9999) == level


def test_a_mirror_image_has_the_same_reserve():
    fields = random_intersection(random.Random(1), "twsc", layouts=SMALL)
    assert reserve_capacity(analyze(mirrored(fields)), "D") == reserve_capacity(
        analyze(fields), "D"
    )


def test_walk_times_that_fill_the_cycle_leave_no_reduction_that_helps():
    reserve = reserve_capacity(analyze({**TWO_STREETS, "peds": 50, "ped_t": 55}), "D")
    assert reserve.growth is None
    assert "No reduction" in reserve.reason
    assert "LOS F" in reserve.reason  # 2 * (55 + 4) / 120 is 98 %


def test_the_last_letter_cannot_be_passed():
    assert "no LOS worse than F" in reserve_capacity(analyze(TWO_STREETS, "clv"), "F").reason


def test_an_intersection_with_no_result_keeps_its_reason():
    assert "no left-turn lane" in reserve_capacity(analyze({**TWO_STREETS, "EBL": 5}), "D").reason


@pytest.mark.parametrize(
    ("growth", "rate", "year"),
    [(21, 10, 2028), (20.9, 10, 2027), (0, 2, 2026), (-5, 2, 2025), (10, 0, None), (None, 2, None)],
)
def test_the_year_is_the_first_that_fails(growth, rate, year):
    assert Reserve(growth).year(2025, rate) == year
