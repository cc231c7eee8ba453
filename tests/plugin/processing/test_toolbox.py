"""How the algorithms present themselves, and chain."""

import checkout

from support.intersections import ICU_EXAMPLE_2
from support.layers import memory_layer, rows, run
from support.studies import open_study


def test_every_algorithm_has_a_group_tags_and_a_page_that_exists(provider):
    for algorithm in provider.algorithms():
        assert algorithm.group() and len(algorithm.tags()) > 1, algorithm.name()
        assert (checkout.ROOT / algorithm.helpUrl().split("/source/")[1]).is_file()


def test_a_choice_is_taken_by_the_number_that_qgis_process_lists(provider):
    listed = provider.algorithm("analyze").parameterDefinition("METHOD").options()
    layer = memory_layer(ICU_EXAMPLE_2)
    output = run(
        "analyze", INPUT=layer, METHOD=str(listed.index("Critical lane volume")), OUTPUT="memory:"
    )
    assert rows(output["OUTPUT"])[0]["ic_method"] == "clv"


def test_an_algorithm_that_changes_a_study_hands_it_on(provider, project, tmp_path):
    _, base = open_study(project, tmp_path / "study.gpkg")
    changed = run("add_scenario", INPUT=base, NAME="Later", FACTOR=2)["OUTPUT"]
    assert len(rows(run("analyze_scenarios", INPUT=changed, OUTPUT="memory:")["OUTPUT"])) == 4
