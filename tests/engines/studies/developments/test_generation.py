"""Trip generation, internal capture and the rate library."""

from dataclasses import replace
from random import Random

import pytest

from intersection_capacity.engines.common.errors import CapacityError
from intersection_capacity.engines.studies.developments.capture import (
    UseKind,
    internal_trips,
    proximity_factors,
)
from intersection_capacity.engines.studies.developments.development import Development
from intersection_capacity.engines.studies.developments.generation import generate
from intersection_capacity.engines.studies.developments.land_use import LandUse, read_size
from intersection_capacity.engines.studies.developments.library import (
    HEADINGS,
    library_rows,
    read_library,
    starter_library,
)
from intersection_capacity.engines.studies.developments.rates import DAILY, TripRate, read_equation
from support.developments import plaza, use

OFFICE, RETAIL, RESTAURANT, _, HOMES, HOTEL, _ = UseKind


def typed(kind, entering, exiting, **more):
    total = entering + exiting
    rate = TripRate(read_equation(f"{total} trips"), 100 * entering / total)
    return LandUse(kind.value, kind=kind, rates={"PM": rate}, **more)


def trips(*uses, period="PM", **more):
    return generate(Development("Site", uses, **more), period)


@pytest.mark.parametrize(
    ("text", "size", "expected"),
    [
        ("0.51", 200, 102),
        ("0,51", 200, 102),
        ("T = 0.43(X) + 20.55", 200, 107),
        ("0.5 x − 20", 100, 30),
        ("T = 0.5 X - 20 or 0.4", 10, 4),
        ("Ln(T) = 0.756 Ln(X) + 3.95", 100, 1688),
        ("1,200 trips", 0, 1200),
    ],
)
def test_each_form_of_rate_gives_its_trips_and_reads_back(text, size, expected):
    equation = read_equation(text)
    land = LandUse("Use", size, rates={"PM": TripRate(equation)})
    assert trips(land, period="p.m. peak").total("gross").total == expected
    assert read_equation(str(equation)) == equation


@pytest.mark.parametrize("text", ["", "-1", "abc", "120%", "T = X^2", "1.2.3", "nan"])
def test_anything_else_is_not_a_rate(text):
    with pytest.raises(CapacityError, match="is not a trip rate"):
        read_equation(text)


def test_a_rate_whose_comma_is_ambiguous_is_refused():
    with pytest.raises(CapacityError, match="thousands or decimals"):
        read_equation("1,200")


def test_the_worked_example_from_its_land_uses():
    found = generate(plaza(), "PM")
    assert [each.gross for each in found.uses] == [(264, 264), (76, 32)]
    assert found.captured == {(RETAIL, HOMES): 35, (HOMES, RETAIL): 13}
    assert [each.external for each in found.uses] == [(251, 229), (41, 19)]
    assert (found.total("pass_by"), found.total("new")) == ((60, 60), (232, 188))
    assert generate(plaza(), DAILY).total("new").total == 4800 + 1200


def test_a_consultants_capture_sheet_which_rounds_down():
    uses = typed(RETAIL, 32, 33), typed(RESTAURANT, 43, 28)
    assert trips(*uses, round_down=True).captured == {
        (RETAIL, RESTAURANT): 9,
        (RESTAURANT, RETAIL): 11,
    }
    assert trips(*uses, round_down=True).total("internal").total == 40
    assert trips(*uses).captured[RETAIL, RESTAURANT] == 10


def test_capture_among_four_uses_and_an_agencys_cap():
    uses = (
        typed(OFFICE, 40, 160),
        typed(RETAIL, 200, 210),
        typed(RESTAURANT, 90, 60),
        typed(HOMES, 120, 70),
    )
    found = trips(*uses)
    assert [each.external for each in found.uses] == [(31, 139), (139, 125), (49, 22), (51, 34)]
    assert found.total("internal") == (180, 180)
    capped = trips(*uses, capture_cap=20)
    assert 0.18 * 950 < capped.total("internal").total <= 0.2 * 950
    assert "37.9 %" in capped.notes[0]


def test_a_long_walk_lowers_capture_and_no_use_captures_more_than_it_has():
    assert proximity_factors(RETAIL, HOMES, 2000) == pytest.approx((0.63, 1))
    assert proximity_factors(OFFICE, RETAIL, 2000) == pytest.approx((0.32, 0.32))
    assert proximity_factors(HOMES, RESTAURANT, 3000) == (0.1, 0.1)
    many = dict.fromkeys(UseKind, 10_000)
    found = internal_trips({OFFICE: 100}, many, "PM")  # the rates add up to 124 percent
    assert 97 <= sum(found.values()) <= 100


def test_other_modes_come_before_pass_by_and_a_removed_use_is_a_credit():
    store = use("Strip retail", 100, 50, other_modes=10)  # 360 trips, 324 by car
    found = trips(store, use("Office, one tenant", 20, removed=True))
    assert (found.total("external"), found.total("pass_by")) == ((162, 162), (81, 81))
    assert (found.credit, found.net_new) == ((3, 27), (78, 54))


def test_random_mixes_never_lose_a_trip_or_go_below_zero():
    random = Random(3)
    for _ in range(200):
        uses = [
            typed(random.choice(list(UseKind)), random.randint(0, 300), random.randint(1, 300))
            for _ in range(random.randint(1, 7))
        ]
        uses = [
            replace(u, rates={"PM": u.rates["PM"]._replace(pass_by=random.choice([0, 95]))})
            for u in uses
        ]
        found = trips(*uses)
        assert found.total("internal") == (sum(found.captured.values()),) * 2
        assert min(min(each.new) for each in found.uses) >= 0


@pytest.mark.parametrize(
    ("land", "period", "words"),
    [
        (use("Office", 10), "Saturday", "Site: “Office” has no trip rate for Saturday"),
        (use("Strip retail", 40_000), "PM", "in this unit: 1,000 sq ft"),
        (
            LandUse("Shop", 1, rates={"PM": TripRate(read_equation("2 X - 9"))}),
            "PM",
            "average rate",
        ),
    ],
)
def test_trips_that_cannot_be_known_are_refused(land, period, words):
    with pytest.raises(CapacityError, match=words):
        trips(land, period=period)


def library(*rows):
    return read_library(list(enumerate(rows, 1)), "rates.csv")


def test_a_library_reads_back_and_takes_titles_merged_names_and_percent_cells():
    assert library(HEADINGS, *library_rows(starter_library())) == starter_library()
    [bank] = library(
        ["Our rates"],
        ["Land Use", "Period", "Rate", "In %", "Pass-by %", "Source"],
        ["Bank", "A.M.", "9.95", "0.58", "", "Counts of 2024"],
        ["", "PM Peak", "21", "50%", "0.35", ""],
    )
    assert (bank.rates["AM"].entering, bank.rates["PM"][1:]) == (58, (50, 35, 0))


@pytest.mark.parametrize(
    ("row", "words"),
    [
        (["Bank", "", "", "PM", "21", "50", "", "", ""], "row 2: The column source is empty"),
        (["Bank", "", "", "PM", "21", "", "", "", "Ours"], "row 2: The column in is empty"),
        (["Bank", "", "", "PM", "21", "150", "", "", "Ours"], "from 0 to 100"),
        (["Bank", "", "shop", "PM", "21", "50", "", "", "Ours"], "Enter one of: office"),
        (["Bank", "", "", "PM", "2", "1", "50", "", "", "Ours"], "10 cells"),
    ],
)
def test_a_bad_row_is_named(row, words):
    with pytest.raises(CapacityError, match=words):
        library(HEADINGS, row)


@pytest.mark.parametrize(
    ("text", "unit", "size"),
    [
        *((text, "1,000 sq ft", 40) for text in ("40", "40 ksf", "40000", "40,000 sq. ft.")),
        ("1500 SF", "ksf", 1.5),
        ("1500", "1,000 sq ft", 1500),
        ("6,000", "dwellings", 6000),
        ("250 dwellings", "dwellings", 250),
    ],
)
def test_a_size_is_typed_as_the_site_plan_gives_it(text, unit, size):
    assert read_size(text, unit) == size


@pytest.mark.parametrize("text", ["many", "3 acres", "4000 m2", "nan"])
def test_a_size_in_another_unit_is_refused(text):
    with pytest.raises(CapacityError, match="Size is"):
        read_size(text, "1,000 sq ft")
