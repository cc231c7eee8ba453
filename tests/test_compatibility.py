"""The two promises: released public names keep working, and stored studies keep opening."""

import shutil
from pathlib import Path

import pytest
from public_names import PAGE, algorithm_table, is_required, public_names, recorded

from intersection_capacity.plugin.corridors.saved import saved_corridors
from intersection_capacity.plugin.counts.saved_corrections import saved_matches
from intersection_capacity.plugin.counts.stored import (
    stored_intervals,
    stored_options,
    stored_sources,
)
from intersection_capacity.plugin.layers.cover import stored_cover
from intersection_capacity.plugin.layers.intersections import IntersectionLayer
from intersection_capacity.plugin.network.checking import REMARKS
from intersection_capacity.plugin.scenarios import load_scenarios, state_of
from intersection_capacity.plugin.storage.format import FORMAT_VERSION
from intersection_capacity.plugin.storage.study import Study
from intersection_capacity.plugin.styles.project import add_study
from support.layers import rows

FIXTURES = Path(__file__).parent / "fixtures"


def test_no_recorded_name_has_gone_or_changed(provider):
    assert "algorithm analyze parameter METHOD enum" in recorded()
    assert sorted(recorded() - set(public_names(provider))) == []


def test_a_recorded_algorithm_requires_no_new_parameter(provider):
    names = recorded()
    for algorithm in provider.algorithms():
        prefix = f"algorithm {algorithm.name()}"
        for parameter in filter(is_required, algorithm.parameterDefinitions()):
            line = f"{prefix} parameter {parameter.name()} {parameter.type()}"
            assert line in names or prefix not in names


def test_the_docs_list_every_algorithm(provider):
    listed = PAGE.read_text(encoding="utf-8")
    assert listed.endswith(algorithm_table(provider)), "run scripts/public_names.py"


@pytest.fixture(params=range(1, FORMAT_VERSION + 1))
def stored(request, project, tmp_path):
    """A study as each released format wrote it. These files are never written again."""
    study = Study(shutil.copy(FIXTURES / f"study_format_{request.param}.gpkg", tmp_path))
    return IntersectionLayer(add_study(project, study))


def test_a_stored_study_has_its_layers_style_and_settings(stored):
    # Two one-lane streets at the study's 2000 veh/h: ICU is their volume / 20 + 6.67.
    found = [(row["name"], row["ic_icu"]) for row in rows(stored.layer)]
    assert found == [("Peña & First", 54.2), ("Second", 77.9)]
    assert [round(stored.result(each).icu, 1) for each in stored.features()] == [54.2, 77.9]
    assert stored.study.intersection_layer().renderer().classAttribute() == "ic_los"
    assert [row["name"] for row in rows(stored.study.link_layer())] == ["Main St"]
    assert stored.settings.target == "C"
    assert stored_cover(stored)[:2] == ("Main St study", "Invented town")


def test_a_stored_study_has_its_counts(stored):
    count = stored_intervals(stored.study)["1"]
    assert [interval.volumes["EBT"] for interval in count] == [100, 150, 200, 150]
    assert f"{count[1].start:%Y-%m-%d %H:%M}" == "2024-05-07 07:15"
    assert count[1][3:6] == ({"NB": 0}, {"EBT": 10, "NBT": 0}, {"EB": 2})
    assert stored_options(stored.study)["1"].days == ("tue",)
    assert stored_sources(stored.study) == {"1": "first.csv", "2": "second.csv"}
    assert saved_matches(stored.study) == {"17/first": ("1", 90)}


def test_a_stored_study_has_its_scenarios(stored):
    state = state_of(stored)

    def eastbound(name):
        return {key: site.fields["EBT"] for key, site in state.sites(name).items()}

    assert eastbound("AM") == {"1": 660, "2": 880}  # 600 and 800 counted, seasonal factor 1.1
    assert eastbound("2035") == pytest.approx({"1": 660 * 1.1**2, "2": 880 * 0.8}, abs=0.5)
    assert eastbound("Project") == pytest.approx({"1": 660 * 1.1**2 + 50, "3": 300}, abs=0.5)
    assert state.sites("Project")["1"].fields["EB_lanes"] == "T T"
    assert round(state.result(state.sites("Project")["3"]).icu, 1) == 31.7
    project = load_scenarios(stored.study)["Project"]
    assert (project.baseline, project.places) == ("2035", {"3": "Point (400600 3700000)"})


def test_a_stored_impact_study_has_its_peaks_developments_corridors_and_remarks(project, tmp_path):
    """These came with format 2."""
    study = Study(shutil.copy(FIXTURES / "impact_study_format_2.gpkg", tmp_path))
    state = state_of(IntersectionLayer(add_study(project, study)))
    assert (state.peak_names, state.peak) == (("AM", "PM"), "PM")
    for peak, counted in (("AM", 128), ("PM", 150)):
        grown = state.at_peak(peak).sites("No-Build 2036")["12"].fields["EBL"]
        assert grown == pytest.approx(counted * 1.012**10, abs=0.05)

    approved, wharf = state.developments
    assert (approved.project, wharf.name) == (False, "Canal Wharf")
    assert [use.size for use in wharf.uses] == [90, 120, 15]
    assert [share.inbound for share in wharf.gates.values()] == [20, 25, 25, 10, 20]
    # 80 apartments make 8 trips a day each, 10 % of them in the PM peak, and 70 % of those enter.
    before, after = (state.sites(name)["3"].fields for name in ("Existing", "No-Build 2036"))
    entering = sum(after[name] - before[name] * 1.012**10 for name in ("EBL", "NBT", "WBR"))
    assert entering == pytest.approx(45, abs=0.2)
    assert state.sites("Build 2036").keys() - state.sites("Existing").keys() == {"13", "14"}
    assert state.sites("Mitigated 2036")["4"].fields["control"] == "roundabout"
    assert saved_corridors(study) == [("Market St", "5", "9")]
    assert [row["remark"] for row in study.read(REMARKS)] == ["The city will lengthen it."]
