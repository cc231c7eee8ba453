"""What the drafted study says of mitigation, peaks, corridors and faulty inputs."""

import re

import pytest

from intersection_capacity.engines.common.values import printed
from intersection_capacity.plugin.corridors.saved import SavedCorridor, save_corridor
from intersection_capacity.plugin.scenarios import add_scenario
from intersection_capacity.plugin.scenarios.peaks import add_peak
from support.layers import rows, run
from support.reports import (
    Html,
    captioned_rows,
    csv_rows,
    field_codes,
    impact_study,
    report,
    workbook,
)
from support.studies import crossing, open_study


@pytest.fixture
def impact(provider, project, tmp_path):
    return impact_study(project, tmp_path, crossing("First", 665))


def test_mitigation_is_told_in_sentences_and_marked_in_the_figure(impact, tmp_path):
    study, layer = impact
    add_scenario(study, "Widened", "Project", {"1": {"EB_lanes": "T T"}})
    source = report(layer, tmp_path, WORKSHEETS=False)
    assert ["1", "First", "Widened", "Add a second eastbound through lane."] in Html(source).rows
    assert "Compared with Future, no significant impact was found in Widened." in source
    [figure] = re.findall("<title>Lanes and control, Widened.*?</svg>", source)
    assert figure.count(">*<") == 1
    assert "EB_lanes" not in source


def test_a_peak_with_no_volumes_is_left_out_with_a_word(impact, tmp_path):
    add_peak(impact[1], "AM", present="PM")
    source = report(impact[1], tmp_path, WORKSHEETS=False)
    assert "no intersection has a result in AM" in source
    assert len(captioned_rows(source, "Fair share")) == 3  # two of headings, and PM
    assert "Project PM" in source and "Project AM" not in source


def test_a_saved_corridor_gets_its_diagram_or_the_reason_why_not(provider, project, tmp_path):
    timing = {"method": "hcm7", "cycle": 60, "EBT_prot": 2, "NBT_prot": 4, "offset": 0}
    timing |= {"p2_split": 30, "p4_split": 30}
    first, second = crossing("A", 500, **timing), crossing("B", 500, EB_from="1", **timing)
    study, layer = open_study(project, tmp_path / "s.gpkg", first, second)
    save_corridor(study, SavedCorridor("Main", "1", "2"))
    save_corridor(study, SavedCorridor("Gone", "1", "9"))
    source = report(layer, tmp_path, WORKSHEETS=False)
    assert "<title>Time-space diagram, Main, Base</title>" in source
    assert '<p class="body">Time-space diagram, Gone, Base: ' in source
    assert "EB_from" not in source
    segments = rows(run("analyze_segments", INPUT=layer, METHOD="hcm7", OUTPUT="memory:")["OUTPUT"])
    [segment] = [one for one in segments if one["approach"] == "EB"]
    figures = [printed(segment["length"], 0), printed(segment["speed"], 1), segment["los"]]
    assert captioned_rows(source, "Arterial")[2:] == [["Main", "EB", "#1 to #2", *figures]]
    run("export_scenario_tables", INPUT=layer, TABLE="arterials", OUTPUT=str(tmp_path / "t.csv"))
    assert [list(row.values())[3:6] for row in csv_rows(tmp_path / "t.csv")] == [figures]


@pytest.mark.parametrize("full", [False, True])
def test_no_note_or_finding_names_a_field_by_its_code(provider, project, tmp_path, full):
    timed = {"method": "hcm7", "cycle": 60, "EBT_prot": 2, "NBT_prot": 4, "p4_split": 30}
    study, layer = open_study(
        project,
        tmp_path / "s.gpkg",
        crossing("No lane", 500, EBL=98),
        crossing("No split", 500, **timed),
        crossing("Odd", 500, **timed, p2_split=30, EB_hv=0.05, EB_width=7, guessed="EB_lanes phf"),
        crossing("Unlinked", 500, cbd="yes", EB_from="99"),
        crossing("Stop", 200, 100, control="twsc", NB_grade="steep"),
        crossing("Assumed", 200, 100, control="awsc"),
    )
    add_scenario(study, "Build", changes={"3": {"EBT_bay": 90, "p2_clear": 5}}, baseline="")
    source = report(layer, tmp_path, FULL_WORKSHEETS=full)
    text = " ".join(Html(source).texts)
    assert field_codes(text) == []
    for worded in ("“Lanes, EB” (T) has no left-turn lane", "“Split, phase 2”", "“Linked to, EB”"):
        assert worded in text
    run("export_scenario_tables", INPUT=layer, OUTPUT=str(tmp_path / "t.xlsx"))
    assert field_codes(str(workbook(tmp_path / "t.xlsx"))) == []
    findings = rows(run("check_study", INPUT=layer, OUTPUT="memory:")["OUTPUT"])
    assert "EB_lanes" in field_codes(" ".join(one["message"] for one in findings))  # for correcting
