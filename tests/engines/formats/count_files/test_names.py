"""Classes, streets and times under names that the vocabulary lacks."""

import pytest

from intersection_capacity.engines.common.errors import CapacityError
from intersection_capacity.engines.formats.count_files.choices import (
    ReadingChoices,
    read_corrections,
)
from intersection_capacity.engines.formats.count_files.peak_table import peak_hours
from support.counts import count_file, read_counts

CARS = "Time,NBL,NBT\n7:00,11,400\n7:15,12,210"
TRUCKS = "Time,NBL,NBT\n7:00,1,4\n7:15,2,3"


def first(folder, content, corrections=""):
    choices = ReadingChoices(corrections=read_corrections(corrections))
    return read_counts(count_file(folder, content), choices).counts[0].intervals[0]


@pytest.mark.parametrize(
    ("name", "volume", "heavy"),
    [
        ("DumpTruck", 105, 7),
        ("PickUp", 105, 2),
        ("EmergencyVehicle", 105, 2),
        ("Non-Motorized", 100, 2),
    ],
)
def test_a_class_in_a_column(tmp_path, name, volume, heavy):
    classes = {"Car": 98, "Bus": 2, name: 5}
    rows = [f"{at},EB,T,{one},{n}" for at in ("7:00", "7:15") for one, n in classes.items()]
    found = first(tmp_path, "\n".join(["Time,Direction,Turn,Class,Count", *rows]))
    assert (found.volumes, found.heavy) == ({"EBT": volume}, {"EBT": heavy})


@pytest.mark.parametrize("name", ["Heavey Vehicles", "Trucks (not cars)", "Class 4-13", "H. Veh"])
def test_sheets_of_heavy_vehicles(tmp_path, name):
    found = first(tmp_path, {"Veh (no trucks)": CARS, name: TRUCKS})
    assert (found.volumes["NBT"], found.heavy["NBT"]) == (404, 4)


def test_an_unknown_class_beside_trucks_is_asked_about_unless_the_numbers_tell(tmp_path):
    with pytest.raises(CapacityError, match=r"Standard=cars \| Standard=total"):
        first(tmp_path, {"Standard": CARS, "Trucks": TRUCKS})
    assert first(tmp_path, {"Standard": CARS, "Trucks": TRUCKS}, "Standard=cars").total == 416
    few_lefts = "Time,NBL,NBT\n7:00,0,400\n7:15,1,210"
    assert first(tmp_path, {"Standard": few_lefts, "Trucks": TRUCKS}).total == 405


def test_a_warning_offers_only_a_correction_that_was_tried(tmp_path):
    def warning(sheets):
        [text] = read_counts(count_file(tmp_path, sheets)).warnings
        return text

    assert warning({"Vehicles": CARS, "Trucks": TRUCKS}).endswith("Vehicles=cars")
    # As cars, the sheet would no longer agree with the total, which already has the trucks.
    assert "=" not in warning({"Vehicles": CARS, "Trucks": TRUCKS, "Flow": CARS})


@pytest.mark.parametrize(
    "text",
    [
        "Time,Kiln Ln EB Left,Tanner St EB Thru\n7:00,5,50\n7:15,6,60",
        "Time,Street,Direction,Turn,Volume\n7:00,Kiln Ln,EB,L,5\n7:00,Tanner St,EB,T,50",
    ],
)
def test_two_streets_under_one_direction_are_never_added(tmp_path, text):
    with pytest.raises(CapacityError, match="“Kiln Ln” and “Tanner St” are both headed EB"):
        first(tmp_path, text)


def test_approach_totals_under_their_streets(tmp_path):
    text = "Hour,Main St NB,Oak WB\n7:00,300,70\n8:00,350,90"
    assert first(tmp_path, text).volumes == {"NB": 300, "WB": 70}


@pytest.mark.parametrize("typed", ["", "x", "250"])
def test_a_spoilt_time_is_the_one_that_its_neighbors_leave_out(tmp_path, typed):
    text = f"Time,NBL,NBT\n0700,5,50\n0715,6,60\n{typed},7,70\n0745,8,80"
    reading = read_counts(count_file(tmp_path, text))
    assert [one.minute for one in reading.counts[0].intervals] == [420, 435, 450, 465]
    assert "cell A4" in reading.warnings[0]


def test_an_odd_column_after_a_total_that_agrees_is_no_part_of_the_count(tmp_path):
    rows = "7:00,5,50,55,61\n7:15,6,60,66,61\n7:30,7,70,77,63\n7:45,9,70,79,64"
    reading = read_counts(count_file(tmp_path, f",NB\nTime,Left,Thru,Total,Temp\n{rows}"))
    assert reading.counts[0].intervals[0].volumes == {"NBL": 5, "NBT": 50}
    assert "cell E3" in reading.warnings[0]


def test_a_correction_stands_on_a_sheet_that_takes_the_headings_of_another(tmp_path):
    choices = ReadingChoices(headings="first", corrections={"Trucks!B": "ignore"})
    path = count_file(tmp_path, {"Cars": CARS, "Trucks": TRUCKS.replace("NB", "SB")})
    assert read_counts(path, choices).counts[0].intervals[0].volumes == {"NBL": 11, "NBT": 404}


def test_a_date_under_the_names_of_its_parts(tmp_path):
    found = first(tmp_path, f"Mo.,Day,Yr.\n3,18,25\n{CARS}")
    assert found.start.date().isoformat() == "2025-03-18"


def test_a_peak_hour_with_a_row_for_each_approach_keeps_the_first(tmp_path):
    text = "AM Peak Hour\nApproach,Left,Thru,Right\nNB,10,200,30\nSB,20,300,40\nEB,5,60,7"
    [row] = peak_hours(count_file(tmp_path, text)).rows
    assert (row.fields["period"], row.fields["total"]) == ("AM", 672)


@pytest.mark.parametrize(
    "text",
    [
        "Site ID,NBL,NBT,SBT,PHF\n1,9,200,300,0.81\n2,1,400,500,0.92",
        "PHF,Major St,Minor St,NBL,NBT,SBT\n0.81,Mill,Elm,9,200,300\n0.92,Mill,Oak,1,400,500",
    ],
)
def test_each_intersection_of_a_table_has_its_own_factor(tmp_path, text):
    rows = peak_hours(count_file(tmp_path, text)).rows
    assert [row.fields["phf"] for row in rows] == [0.81, 0.92]
