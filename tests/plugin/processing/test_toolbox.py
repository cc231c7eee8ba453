"""How the algorithms present themselves, and chain."""

import checkout
import pytest
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingUtils,
    QgsProperty,
)

from intersection_capacity.plugin.processing.help import TEXTS
from support.intersections import ICU_EXAMPLE_2
from support.layers import Log, memory_layer, rows, run
from support.studies import open_study


def parameters_of(provider):
    return [(a.name(), p) for a in provider.algorithms() for p in a.parameterDefinitions()]


def test_every_algorithm_has_a_group_tags_and_a_page_that_exists(provider):
    for algorithm in provider.algorithms():
        assert algorithm.group() and len(algorithm.tags()) > 1, algorithm.name()
        assert (checkout.ROOT / algorithm.helpUrl().split("/source/")[1]).is_file()


def test_every_parameter_has_a_sentence_of_help(provider):
    """Add it to plugin/processing/help/."""
    unhelpful = [
        f"{algorithm}.{parameter.name()}"
        for algorithm, parameter in parameters_of(provider)
        if len(parameter.help().split()) < 5 or parameter.help() == parameter.description()
    ]
    assert unhelpful == []


def test_no_help_is_kept_for_a_parameter_that_is_gone(provider):
    found = {(algorithm, parameter.name()) for algorithm, parameter in parameters_of(provider)}
    names = {name for _, name in found}
    assert {algorithm for algorithm, _ in TEXTS} - {algorithm for algorithm, _ in found} == {"*"}
    assert [name for _, name in TEXTS if name not in names and not name.endswith("*")] == []


def test_every_choice_has_labels_and_answers_to_its_key_number_and_label(provider):
    choices = [(a, p) for a, p in parameters_of(provider) if p.type() == "enum"]
    assert len(choices) > 40
    for algorithm, choice in choices:
        for number, (key, label) in enumerate(zip(choice.labels, choice.options())):
            assert not label[0].islower(), (algorithm, choice.name(), label)
            assert {choice.key_of(each) for each in (key, number, str(number), label)} == {key}
            assert key in choice.help()


@pytest.mark.parametrize(
    "value", ["clv", "CLV", 5, "5", "Critical lane volume", QgsProperty.fromExpression("'clv'")]
)
def test_a_choice_is_taken_in_any_of_its_forms(provider, value):
    output = run("analyze", INPUT=memory_layer(ICU_EXAMPLE_2), METHOD=value, OUTPUT="memory:")
    assert rows(output["OUTPUT"])[0]["ic_method"] == "clv"


@pytest.mark.parametrize("value", ["hcm8", 10, -1, QgsProperty.fromExpression("'hcm8'")])
def test_any_other_value_of_a_choice_is_refused(provider, value):
    with pytest.raises(QgsProcessingException, match="Enter one of: auto, icu2003"):
        run("analyze", INPUT=memory_layer(ICU_EXAMPLE_2), METHOD=value, OUTPUT="memory:")


def test_a_model_that_holds_a_key_is_valid(provider):
    model, step = QgsProcessingModelAlgorithm(), QgsProcessingModelChildAlgorithm()
    step.setAlgorithmId("intersection_capacity:apply_style")
    step.setChildId("style")
    for name, value in {"INPUT": "intersections", "STYLE": "delay"}.items():
        source = QgsProcessingModelChildParameterSource.fromStaticValue(value)
        step.addParameterSources(name, [source])
    model.addChildAlgorithm(step)
    assert model.validate() == (True, [])


def test_every_algorithm_that_changes_a_study_has_a_layer_to_chain(provider):
    for algorithm in provider.algorithms():
        if getattr(algorithm, "changes_layers", False) and algorithm.name() != "write_report":
            assert algorithm.outputDefinition("OUTPUT").type() == "outputVector", algorithm.name()


def test_an_algorithm_that_changes_a_study_hands_it_on(provider, project, tmp_path):
    _, base = open_study(project, tmp_path / "study.gpkg")
    changed = run("add_scenario", INPUT=base, NAME="Later", FACTOR=2)["OUTPUT"]
    assert len(rows(run("analyze_scenarios", INPUT=changed, OUTPUT="memory:")["OUTPUT"])) == 4


def test_a_scenario_is_handed_on_where_there_is_no_project(provider, project, tmp_path):
    """As under qgis_process."""
    _, base = open_study(project, tmp_path / "study.gpkg")
    run("add_scenario", INPUT=base, NAME="Later", FACTOR=2)
    context, value = QgsProcessingContext(), str(tmp_path / "study.gpkg")
    for name, more in (("show_scenario", {"NAME": "Later"}), ("analyze", {"OUTPUT": "memory:"})):
        step = QgsApplication.processingRegistry().algorithmById(f"intersection_capacity:{name}")
        value = step.run({"INPUT": value, **more}, context, Log(), {}, False)[0]["OUTPUT"]
    later = rows(QgsProcessingUtils.mapLayerFromString(value, context))
    assert [row["EBT"] for row in later] == [2 * row["EBT"] for row in rows(base)]
