import subprocess
import sys

import pytest
from qgis.core import QgsProcessingException, QgsSettings, QgsVectorLayer

from intersection_capacity.plugin.counts.stored import stored_intervals, stored_sources
from support.counts import FullLog, hour_file, text_file, two_intersections
from support.layers import memory_layer, rows, run


@pytest.fixture
def study(provider, tmp_path):
    yield two_intersections(tmp_path)
    QgsSettings().remove("intersection_capacity/count_layouts")


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "counts").mkdir()
    return tmp_path / "counts"


def attach(layer, path, **more):
    log = FullLog()
    run(
        "attach_counts",
        log,
        INPUT=layer,
        **{"FOLDER" if path.is_dir() else "FILE": str(path)},
        **more,
    )
    return log.text


def peak_hours(path, **more):
    return rows(run("peak_hours", INPUT=str(path), OUTPUT="memory:", **more)["OUTPUT"])


def test_peak_hours_has_a_row_for_each_site_date_and_period(provider, tmp_path):
    text = "Date,Time,INTID,NBT,SBT\n" + "".join(
        f"2025-03-{day},{hour}:00,{site},{day * hour},*\n"
        for site in (4, 9) for day in (18, 19) for hour in (7, 8, 16, 17)
    )  # fmt: skip
    path = text_file(tmp_path, text)
    found = peak_hours(path)
    keys = [(row["int_id"], row["date"][-2:], row["period"], row["start"]) for row in found]
    assert keys[:4] == [
        ("4", "18", "AM", "08:00"), ("4", "18", "PM", "17:00"),
        ("4", "19", "AM", "08:00"), ("4", "19", "PM", "17:00"),
    ]  # fmt: skip
    assert (len(found), found[0]["NBT"], found[0]["SBT"], found[0]["EBT"]) == (8, 144, None, 0)
    [first, *_] = peak_hours(path, AVERAGE=True, AM="6-8", FACTOR=2)
    assert (first["date"], first["NBT"]) == ("2025-03-18 2025-03-19", (18 + 19) * 7)
    assert {row["date"] for row in peak_hours(path, DAYS="Wed")} == {"2025-03-19"}


def test_peak_hours_takes_the_answer_to_its_question(provider, tmp_path):
    path = text_file(tmp_path, "Hour,North Left,Mystery,East Left\n7,1,2,3\n8,4,5,6")
    with pytest.raises(QgsProcessingException, match="Mystery"):
        peak_hours(path)
    [row] = peak_hours(path, COMPASS="leg", CORRECTIONS="C=SBT")
    assert (row["SBL"], row["SBT"], row["WBL"]) == (4, 5, 6)


@pytest.mark.parametrize(("package", "start"), [("pandas", b"a"), ("xlrd", b"\xd0\xcf\x11\xe0")])
def test_a_missing_package_is_named_with_its_cure(provider, tmp_path, monkeypatch, package, start):
    monkeypatch.setitem(sys.modules, package, None)
    (tmp_path / "count.xls").write_bytes(start)
    with pytest.raises(QgsProcessingException, match=f"package {package}.*nstall"):
        peak_hours(tmp_path / "count.xls")


def test_a_folder_is_attached_although_one_file_is_bad(study, folder):
    hour_file(folder, "a.csv", "Location,Elm Street at Mill Avenue")
    hour_file(folder, "b.csv", "Site ID,1", hour=16, through=150)
    hour_file(folder, "c.csv", "Site ID,2", hour=16)
    hour_file(folder, "d.csv", "Location,Fir St & Yew St")
    text_file(folder, "Time,EBT,EBL\n7:00,oops,1", "bad.csv")
    layer = study.intersection_layer()
    log = attach(layer, folder)
    assert "bad.csv, cell B2: “oops” is not a count" in log
    assert "d.csv (Fir St & Yew St) was not attached" in log
    first, second = rows(layer)
    assert (first["EBT"], first["phf"], second["EBT"]) == (600, 1, 400)
    assert (first["SBT"], first["EBT_phf"]) == (None, None)
    assert first["ic_los"]
    assert stored_sources(study) == {"1": "a.csv; b.csv", "2": "c.csv"}

    run("use_counts", INPUT=layer, PERIOD="AM")
    assert [row["EBT"] for row in rows(layer)] == [400, 400]
    run("remove_counts", INPUT=layer, JUNCTION="1")
    assert list(stored_intervals(study)) == ["2"]


def test_later_files_add_to_an_intersections_counts_unless_they_are_to_replace_them(study, folder):
    layer = study.intersection_layer()
    for hour, replace, kept in ((7, False, 4), (16, False, 8), (16, False, 8), (12, True, 4)):
        attach(layer, hour_file(folder, "1.csv", hour=hour), REPLACE=replace)
        assert len(stored_intervals(study)["1"]) == kept


def days_file(folder, name, hour, *days):
    """An hour on each day, from pairs of a date and its EBT in a quarter hour."""
    lines = (f"1,{day},{hour}:{at:02d},{ebt},5\n" for day, ebt in days for at in (0, 15, 30, 45))
    return text_file(folder, "Site ID,Date,Time,EBT,NBT\n" + "".join(lines), name)


def test_each_period_averages_its_own_latest_survey_with_the_days_stored_before(study, folder):
    layer = study.intersection_layer()
    attach(
        layer,
        days_file(folder, "a.csv", 16, ("2023-03-14", 900), ("2024-03-19", 60), ("2024-03-20", 80)),
    )
    attach(layer, days_file(folder, "b.csv", 7, ("2024-10-08", 900), ("2025-03-18", 100)))
    latest = days_file(folder, "c.csv", 7, ("2025-03-19", 120))
    assert "attached earlier" not in attach(layer, latest, PERIOD="AM")
    assert rows(layer)[0]["EBT"] == 4 * 110
    assert "2024-03-19, 2024-03-20, which were attached earlier" in attach(
        layer, latest, PERIOD="PM"
    )
    assert rows(layer)[0]["EBT"] == 4 * 70
    assert len(stored_intervals(study)["1"]) == 4 * 6
    table = QgsVectorLayer(f"{study.path}|layername=count_intervals")
    assert table.featureCount() == 4 * 6


def test_the_factors_of_a_table_of_peak_hours_are_kept(study, folder):
    layer = study.intersection_layer()
    table = "Site ID,Peak,EBL,EBT,NBT,PHF,HV%\n1,AM,10,300,90,0.81,7\n1,PM,20,500,80,0.95,3\n"
    attach(layer, text_file(folder, table))
    for period, want in (("AM", (300, 0.81, 7)), ("PM", (500, 0.95, 3))):
        run("use_counts", INPUT=layer, PERIOD=period)
        assert tuple(rows(layer)[0][name] for name in ("EBT", "phf", "hv")) == want


def test_two_files_that_disagree_are_not_mixed(study, folder):
    hour_file(folder, "a.csv", "Site ID,1")
    hour_file(folder, "b.csv", "Site ID,1", through=5)
    layer = study.intersection_layer()
    assert "b.csv (Site 1) was not attached. a.csv has different counts" in attach(layer, folder)
    assert rows(layer)[0]["EBT"] == 400


def test_counts_with_coordinates_create_one_intersection_with_a_free_id(study, folder):
    for hour in (7, 16):
        hour_file(folder, f"{hour}h.csv", "Site ID,2\nLatitude,40\nLongitude,-111", hour)
    layer = study.intersection_layer()
    with pytest.raises(QgsProcessingException, match="No count has an intersection"):
        attach(layer, folder, CREATE=False)
    attach(layer, folder)
    assert [(row["int_id"], row["EBT"]) for row in rows(layer)] == [("1", 1), ("2", 1), ("3", 400)]
    # The zone's central meridian, and the meridian arc to 40° times 0.9996.
    point = list(layer.getFeatures())[-1].geometry().asPoint()
    assert tuple(point) == pytest.approx((500_000, 4_427_757), abs=1)


def test_corrections_are_saved_for_the_next_such_file(study, folder):
    text = "Location,Camera 9\n,Mill Ave,\nHour,Left,Thru\n7,{0},200\n8,1,1"
    layer = study.intersection_layer()
    corrections = {"CORRECTIONS": "B:C=NB", "JUNCTION": "2", "ROTATION": "90", "REMEMBER": True}
    attach(layer, text_file(folder, text.format(30)), **corrections)
    log = attach(layer, text_file(folder, text.format(45), "next.csv"))
    assert (rows(layer)[1]["EBL"], rows(layer)[1]["EBT"]) == (45, 200)
    assert "corrections that were saved" in log


def test_a_plain_layer_gets_the_volumes(provider, folder):
    layer = memory_layer({"EBT": 1})
    assert "raw counts were not kept" in attach(layer, hour_file(folder, "1.csv"))
    assert rows(layer)[0]["EBT"] == 400


def test_a_layer_that_refuses_the_volumes_leaves_the_study_as_it_was(study, folder):
    attach(study.intersection_layer(), hour_file(folder, "2.csv"))
    refuse = "CREATE TRIGGER no BEFORE UPDATE ON junctions BEGIN SELECT RAISE(ABORT, 'no'); END"
    script = "import sqlite3, sys; sqlite3.connect(sys.argv[1]).executescript(sys.argv[2])"
    subprocess.run([sys.executable, "-c", script, study.path, refuse], check=True)
    layer = study.intersection_layer()
    before = rows(layer), stored_intervals(study), stored_sources(study)
    hour_file(folder, "2.csv", through=7)
    hour_file(folder, "new.csv", "Latitude,40\nLongitude,-111")
    with pytest.raises(QgsProcessingException, match="could not be changed"):
        attach(layer, folder)
    assert (
        rows(study.intersection_layer()),
        stored_intervals(study),
        stored_sources(study),
    ) == before


def test_check_counts_lists_each_kind_of_fault(study, folder):
    rows_of = "".join(f"{hour}:00,400,30\n" for hour in (6, 7, 9))
    text_file(folder, f"Time,EBT,EBR\n{rows_of}", "1.csv")
    hour_file(folder, "2.csv", through=10)
    layer = study.intersection_layer()
    attach(layer, folder)
    found = rows(run("check_counts", INPUT=layer, OUTPUT="memory:")["OUTPUT"])
    assert [(row["int_id"], row["check"]) for row in found] == [
        ("1", "intervals"), ("1", "lanes"), ("2", "balance"),
    ]  # fmt: skip
